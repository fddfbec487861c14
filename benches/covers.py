"""Times covers of long, narrow graphs, and prints their table in docs/performance.md. Run it with scripts/bench."""

import random
from pathlib import Path
from statistics import median

from solver import WORK, Solved, heading, minflow, row

SIZES = (100_000, 1_000_000)
ROUNDS = 5
# Beside its chains, a graph has this many arcs for each node.
EXTRA_ARCS = 2
# Each family has its number of chains, which bounds its width, and the most nodes that an extra arc spans.
FAMILIES = {
    "width 5, near arcs": (5, 20),
    "width 5, far arcs": (5, 10**9),
    "width 50, near arcs": (50, 200),
}


def narrow_graph(name: str, nodes: int) -> Path:
    """Each node joins one of the chains. The file has the nodes' names and the arcs in no order."""
    chains, reach = FAMILIES[name]
    rng = random.Random(f"{name} {nodes}")
    arcs: list[tuple[int, int]] = []
    last_of_chain: dict[int, int] = {}
    for node in range(nodes):
        chain = rng.randrange(chains)
        if chain in last_of_chain:
            arcs.append((last_of_chain[chain], node))
        last_of_chain[chain] = node
    for _ in range(EXTRA_ARCS * nodes):
        tail = rng.randrange(nodes - 1)
        arcs.append((tail, rng.randint(tail + 1, min(nodes - 1, tail + reach))))
    rng.shuffle(arcs)
    names = rng.sample(range(nodes), nodes)
    path = WORK / f"{name} {nodes}.txt"
    path.write_text("".join(f"n{names[tail]} n{names[head]}\n" for tail, head in arcs), encoding="utf-8")
    return path


def covered(path: Path) -> Solved:
    result = minflow(path, "--cover", "nodes")
    if result is None:
        raise TimeoutError(path)
    return result


def spread(seconds: list[float]) -> str:
    return f"{median(seconds):.3f} ({min(seconds):.3f} to {max(seconds):.3f})"


def main() -> None:
    heading("graph", "routes", *(f"{nodes:,} nodes, s" for nodes in SIZES), "growth", "whole command, s")
    for name in FAMILIES:
        paths = [narrow_graph(name, nodes) for nodes in SIZES]
        small, large = zip(*([covered(path) for path in paths] for _ in range(ROUNDS)), strict=True)
        small_seconds, large_seconds = ([run.seconds for run in runs] for runs in (small, large))
        growth = median(large_seconds) / median(small_seconds)
        whole = spread([run.wall_seconds for run in large])
        row(name, large[0].value, spread(small_seconds), spread(large_seconds), f"{growth:.1f}", whole)
        for path in paths:
            path.unlink()


if __name__ == "__main__":
    main()
