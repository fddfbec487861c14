"""Seeded families of large networks for the benchmarks."""

import json
import random
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

Pair = tuple[int, int]
# From, to, lower bound, and capacity or None for unlimited.
Arc = tuple[int, int, int, int | None]


@dataclass
class Network:
    """Nodes are numbered from 0. The source is the first and the sink the last."""

    nodes: int
    arcs: list[Arc]

    def write_json(self, path: Path) -> None:
        with path.open("w", encoding="utf-8") as file:
            file.write(f'{{"format": "minflow", "version": 1, "source": "0", "sink": "{self.nodes - 1}",\n"nodes": [')
            file.write(",\n".join(f'{{"id": "{node}"}}' for node in range(self.nodes)))
            file.write('],\n"arcs": [')
            file.write(
                ",\n".join(
                    f'{{"from": "{tail}", "to": "{head}", "lower": {lower}, "capacity": {json.dumps(capacity)}}}'
                    for tail, head, lower, capacity in self.arcs
                )
            )
            file.write("]}\n")

    def write_csv(self, path: Path) -> None:
        ends = {0: "s", self.nodes - 1: "t"}
        rows = (
            f"{ends.get(tail, tail)},{ends.get(head, head)},{lower},{'' if capacity is None else capacity}\n"
            for tail, head, lower, capacity in self.arcs
        )
        path.write_text("from,to,lower,capacity\n" + "".join(rows), encoding="utf-8")

    def write_dimacs(self, path: Path) -> None:
        top = f"p min {self.nodes} {len(self.arcs)}\nn 1 1\nn {self.nodes} -1\n"
        rows = (
            f"a {tail + 1} {head + 1} {lower} {10**9 if capacity is None else capacity} 0\n"
            for tail, head, lower, capacity in self.arcs
        )
        path.write_text(top + "".join(rows), encoding="utf-8")


def around(rng: random.Random, nodes: int, pairs: list[Pair], walks: list[list[int]], slack: int = 50) -> Network:
    """Bounds around a planted flow, so that the network is feasible."""
    flow = dict.fromkeys(pairs, 0)
    for walk in walks:
        amount = rng.randint(1, 20)
        for pair in pairwise(walk):
            flow[pair] = flow.get(pair, 0) + amount
    return Network(nodes, [(*pair, rng.randint(0, f), f + rng.randint(0, slack)) for pair, f in flow.items()])


def layered(rng: random.Random, width: int, depth: int) -> Network:
    """Each node has four arcs to the next layer."""
    sink = width * depth + 1
    onward = {0: list(range(1, width + 1))}
    for node in range(1, sink):
        first = ((node - 1) // width + 1) * width + 1
        onward[node] = [sink] if first == sink else rng.sample(range(first, first + width), 4)
    walks = []
    for _ in range(3 * width):
        walk = [0]
        while walk[-1] != sink:
            walk.append(rng.choice(onward[walk[-1]]))
        walks.append(walk)
    return around(rng, sink + 1, [(tail, head) for tail, heads in onward.items() for head in heads], walks)


def grid(rng: random.Random, side: int, *, both_ways: bool) -> Network:
    """From the left edge to the right. Arcs go right and down; with `both_ways`, left and up too."""
    sink = side * side + 1

    def cell(row: int, column: int) -> int:
        return 1 + row * side + column

    pairs = [pair for row in range(side) for pair in ((0, cell(row, 0)), (cell(row, side - 1), sink))]
    for line in range(side):
        for place in range(side - 1):
            for pair in ((cell(line, place), cell(line, place + 1)), (cell(place, line), cell(place + 1, line))):
                pairs += [pair, (pair[1], pair[0])] if both_ways else [pair]
    walks = []
    for _ in range(2 * side):
        row, column, walk = rng.randrange(side), 0, [0]
        while column < side:
            walk.append(cell(row, column))
            turn = rng.choice((-1, 0, 0, 1) if both_ways else (0, 0, 0, 1))
            row, column = (row + turn, column) if turn and 0 <= row + turn < side else (row, column + 1)
        walks.append([*walk, sink])
    return around(rng, sink + 1, pairs, walks)


def machine_setup(rng: random.Random, tasks: int) -> Network:
    """Tasks through a day, with a setup time for each pair."""
    times = [(start, start + rng.randint(20, 150)) for start in (rng.randrange(1300) for _ in range(tasks))]
    sink = 2 * tasks + 1
    arcs: list[Arc] = []
    for task, (_, end) in enumerate(times, 1):
        arcs += [(0, task, 0, 1), (task, tasks + task, 1, 1), (tasks + task, sink, 0, 1)]
        arcs += [
            (tasks + task, to, 0, 1) for to, (start, _) in enumerate(times, 1) if end + rng.randint(0, 60) <= start
        ]
    return Network(sink + 1, arcs)


def path_cover(rng: random.Random, nodes: int, reach: int) -> Network:
    """The fewest paths that cover every arc of a sparse acyclic graph, whose arcs span up to `reach` nodes."""
    arcs: list[Arc] = [(0, node, 0, None) for node in range(1, nodes + 1)]
    for _ in range(3 * nodes):
        tail = rng.randint(1, nodes - 1)
        arcs.append((tail, rng.randint(tail + 1, min(nodes, tail + reach)), 1, None))
    arcs += [(node, nodes + 1, 0, None) for node in range(1, nodes + 1)]
    return Network(nodes + 2, arcs)


def tangle(rng: random.Random, nodes: int) -> Network:
    """Arcs anywhere and in any order, with little slack."""
    walks = [[0, *rng.sample(range(1, nodes - 1), 40), nodes - 1] for _ in range(nodes // 14)]
    idle = [(rng.randrange(nodes), rng.randrange(nodes)) for _ in range(2 * nodes)]
    network = around(rng, nodes, idle, walks, slack=5)
    rng.shuffle(network.arcs)
    return network


# Each takes a random source and a factor on the number of arcs.
FAMILIES: dict[str, Callable[[random.Random, float], Network]] = {
    "wide layers": lambda rng, size: layered(rng, round(2000 * size), 25),
    "long layers": lambda rng, size: layered(rng, 50, round(1000 * size)),
    "grid": lambda rng, size: grid(rng, round(280 * size**0.5), both_ways=False),
    "two-way grid": lambda rng, size: grid(rng, round(230 * size**0.5), both_ways=True),
    "machine setup": lambda rng, size: machine_setup(rng, round(1000 * size**0.5)),
    "path cover": lambda rng, size: path_cover(rng, round(50_000 * size), 10**9),
    "deep path cover": lambda rng, size: path_cover(rng, round(50_000 * size), 200),
    "tangle": lambda rng, size: tangle(rng, round(40_000 * size)),
}


def build(name: str, size: float) -> Network:
    return FAMILIES[name](random.Random(f"{name} {size}"), size)
