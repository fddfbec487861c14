"""The other solvers. Each gives the minimum, and the seconds spent in its solving calls alone."""

import subprocess
import time
from pathlib import Path
from typing import TypeAlias

import numpy as np
import numpy.typing as npt
import thinhpf
from ortools.graph.python import max_flow

from families import Network

Column: TypeAlias = npt.NDArray[np.int64]


def stand_in(network: Network) -> int:
    """A finite capacity that no minimum flow needs to reach."""
    return 1 + sum(lower for _, _, lower, _ in network.arcs)


def columns(network: Network) -> tuple[Column, Column, Column, Column, Column]:
    """Each arc's tail, head, lower bound and finite capacity, and what the lower bounds leave at each node."""
    huge = stand_in(network)
    rows = [(tail, head, lower, huge if capacity is None else capacity) for tail, head, lower, capacity in network.arcs]
    tail, head, lower, capacity = np.array(rows, dtype=np.int64).T
    excess = np.zeros(network.nodes, dtype=np.int64)
    np.add.at(excess, head, lower)
    np.subtract.at(excess, tail, lower)
    return tail, head, lower, capacity, excess


def ortools(network: Network) -> tuple[int, float]:
    """SimpleMaxFlow twice: from s* to t* for a feasible flow, then from t to s in its residual network."""
    huge, n, m = stand_in(network), network.nodes, len(network.arcs)
    tail, head, lower, capacity, excess = columns(network)
    fed, drained = np.flatnonzero(excess > 0), np.flatnonzero(excess < 0)

    first = max_flow.SimpleMaxFlow()
    first.add_arcs_with_capacity(tail, head, capacity - lower)
    back = first.add_arc_with_capacity(n - 1, 0, huge)
    first.add_arcs_with_capacity(np.full(len(fed), n), fed, excess[fed])
    first.add_arcs_with_capacity(drained, np.full(len(drained), n + 1), -excess[drained])
    started = time.perf_counter()
    first.solve(n, n + 1)
    seconds = time.perf_counter() - started
    if first.optimal_flow() != excess[fed].sum():
        raise ValueError("OR-Tools finds no feasible flow")

    above = first.flows(np.arange(m))
    spare = capacity - lower - above
    second = max_flow.SimpleMaxFlow()
    second.add_arcs_with_capacity(tail[spare > 0], head[spare > 0], spare[spare > 0])
    second.add_arcs_with_capacity(head[above > 0], tail[above > 0], above[above > 0])
    second.add_arc_with_capacity(n, n - 1, first.flow(back))  # The value may not fall below 0.
    started = time.perf_counter()
    second.solve(n, 0)
    seconds += time.perf_counter() - started
    return first.flow(back) - second.optimal_flow(), seconds


def pseudoflow(network: Network) -> tuple[int, float]:
    """The value alone: what one maximum flow cannot carry from the surpluses of the lower bounds to their deficits."""
    n = network.nodes
    tail, head, lower, capacity, excess = columns(network)
    fed, drained = np.flatnonzero(excess > 0), np.flatnonzero(excess < 0)

    solver = thinhpf.hpf(n + 2, len(tail) + n, capacity_type="int32")
    solver.add_node(n + 2)
    solver.set_source(n)
    solver.set_sink(n + 1)
    for tails, heads, room in (
        (np.full(len(fed), n), fed, excess[fed]),
        (drained, np.full(len(drained), n + 1), -excess[drained]),
        (tail, head, capacity - lower),
    ):
        solver.add_edges(tails.astype(np.uint32), heads.astype(np.uint32), room.astype(np.int32))
    started = time.perf_counter()
    solver.mincut()
    carried = solver.compute_maxflow()
    seconds = time.perf_counter() - started
    return int(excess[fed].sum()) - carried, seconds


def lemon(network: Network, program: Path) -> tuple[int, float]:
    """Circulation, then Preflow: `program` is lemon.cpp, built."""
    huge = stand_in(network)
    rows = (f"{tail} {head} {low} {huge if high is None else high}" for tail, head, low, high in network.arcs)
    text = "\n".join([f"{network.nodes} {len(network.arcs)} {huge}", *rows])
    value, seconds = subprocess.run([program], input=text, capture_output=True, text=True, check=True).stdout.split()
    return int(value), float(seconds)
