"""Counts the crossings in our layouts and in those of Graphviz's dot, on networks that need none."""

import json
import random
import re
import subprocess
import time
from itertools import combinations, pairwise

Pair = tuple[int, int]
Polyline = list[complex]

NETWORKS = 100


def cross(a: complex, b: complex, c: complex, d: complex) -> bool:
    """Whether the line from a to b crosses the line from c to d."""

    def separates(start: complex, end: complex, one: complex, other: complex) -> bool:
        turn = (end - start).conjugate()
        return ((one - start) * turn).imag * ((other - start) * turn).imag < 0

    return separates(a, b, c, d) and separates(c, d, a, b)


def planar(rng: random.Random, nodes: int) -> list[Pair]:
    """About 2n of the shortest pairs of random points that do not cross, from left to right and shuffled."""
    at = [
        0.5j,
        *(complex(x, rng.random()) for x in sorted(rng.uniform(0.2, 1.8) for _ in range(nodes - 2))),
        2 + 0.5j,
    ]
    kept: list[Pair] = []
    for i, j in sorted(combinations(range(nodes), 2), key=lambda pair: abs(at[pair[0]] - at[pair[1]])):
        if not any(cross(at[i], at[j], at[u], at[v]) for u, v in kept if {i, j}.isdisjoint((u, v))):
            kept.append((i, j))
    # Every node keeps an arc in and an arc out.
    firsts = {pair[0]: pair for pair in reversed(kept)}
    lasts = {pair[1]: pair for pair in reversed(kept)}
    needed = sorted({*firsts.values(), *lasts.values()})
    pairs = [*needed, *(pair for pair in kept if pair not in needed)][: max(2 * nodes - 2, len(needed))]
    rng.shuffle(pairs)
    return pairs


def flattened(controls: Polyline) -> Polyline:
    """A straight line as it is, and a chain of cubic curves as short lines."""
    if len(controls) <= 2:
        return controls
    points = []
    for a, b, c, d in zip(controls[::3], controls[1::3], controls[2::3], controls[3::3], strict=False):
        shares = (step / 9 for step in range(10))
        points += [(1 - t) ** 3 * a + 3 * (1 - t) * t * ((1 - t) * b + t * c) + t**3 * d for t in shares]
    return points


def crossings(command: list[str], text: str) -> int:
    """Counts the pairs of arcs that cross in the SVG that `command` makes of `text`. Arcs are its unfilled paths."""
    svg = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
    lines = []
    for tag in re.findall(r"<path [^>]*>", svg):
        if 'fill="none"' not in tag:
            continue
        path = re.sub(r'.* d="([^"]*)".*', r"\1", tag)
        numbers = [float(number) for number in re.findall(r"-?[\d.]+", path)]
        controls = [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=False)]
        lines.append(flattened(controls))
    return sum(
        any(cross(*first, *second) for first in pairwise(one) for second in pairwise(other))
        for one, other in combinations(lines, 2)
    )


def main() -> None:
    print("| nodes | crossings: minflow | dot | drawn with none: minflow | dot | minflow's slowest picture |")
    print("| --- | --- | --- | --- | --- | --- |")
    for fewest, most in [(6, 14), (15, 24)]:
        rng, ours, theirs, slowest = random.Random(fewest), [], [], 0.0
        for _ in range(NETWORKS):
            sink = rng.randint(fewest, most) - 1
            pairs = planar(rng, sink + 1)
            arcs = [{"from": str(i), "to": str(j), "capacity": 9, "flow": 0} for i, j in pairs]
            command = ["target/release/minflow", "convert", "-", "--to", "svg"]
            text = json.dumps({"source": "0", "sink": str(sink), "arcs": arcs})
            started = time.perf_counter()
            subprocess.run(command, input=text, capture_output=True, text=True, check=True)
            slowest = max(slowest, time.perf_counter() - started)
            ours.append(crossings(command, text))
            edges = "".join(f'{i} -> {j} [label="0 ≤ 0 ≤ 9"];' for i, j in pairs)
            graph = f"digraph {{ rankdir=LR; node [shape=circle]; {{rank=source; 0}} {{rank=sink; {sink}}} {edges} }}"
            theirs.append(crossings(["dot", "-Tsvg"], graph))
        figures = [sum(ours), sum(theirs), ours.count(0), theirs.count(0), f"{slowest * 1000:.0f} ms"]
        print(f"| {fewest} to {most} | {' | '.join(map(str, figures))} |")


if __name__ == "__main__":
    main()
