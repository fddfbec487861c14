"""Times `minflow schedule` on seeded timetables of growing size. Run it with scripts/bench."""

import json
import random
import subprocess
import time
from pathlib import Path
from statistics import median

WORK = Path("target/bench")
SIZES = (10_000, 100_000, 1_000_000)
PLACES = 20
ROUNDS = 3
# The name of each kind of timetable, whether it has places, and whether it has travel times.
KINDS = (("one setup time", False, False), ("places", True, False), ("places and travel", True, True))


def write_tasks(path: Path, count: int, *, has_places: bool, is_one_day: bool) -> None:
    """Trips of 20 to 150 minutes, to the second. Unless they share one day, about 200 are under way at any time."""
    rng = random.Random(count)
    seconds = 86_400 if is_one_day else 25 * count

    def clock(time: int) -> str:
        return f"{time // 3600}:{time // 60 % 60:02}:{time % 60:02}"

    with path.open("w", encoding="utf-8") as file:
        file.write("trip,start,end,origin,destination\n" if has_places else "trip,start,end\n")
        for trip in range(count):
            start = rng.randrange(seconds)
            places = f",P{rng.randrange(PLACES)},P{rng.randrange(PLACES)}" if has_places else ""
            file.write(f"T{trip},{clock(start)},{clock(start + rng.randint(1200, 9000))}{places}\n")


def write_travel(path: Path) -> None:
    """The places lie on a ring, and a worker can go to either neighbour."""
    rows = [f"P{place},P{(place + step) % PLACES},30\n" for place in range(PLACES) for step in (1, -1)]
    path.write_text("from,to,minutes\n" + "".join(rows), encoding="utf-8")


def measure(*arguments: str | Path) -> str:
    """The median seconds of the whole command, and its peak memory."""
    times = []
    for _ in range(ROUNDS):
        started = time.perf_counter()
        command = ["/usr/bin/time", "--format=%M", "target/release/minflow", "schedule", *arguments, "--json"]
        done = subprocess.run(command, capture_output=True, check=True)
        times.append(time.perf_counter() - started)
    json.loads(done.stdout)
    return f"{median(times):.3f} s, {int(done.stderr.split()[-1]) / 1024:.0f} MB"


def main() -> None:
    tasks, travel = WORK / "tasks.csv", WORK / "travel.csv"
    write_travel(travel)
    print("\n| timetable |", " | ".join(f"{size:,} tasks" for size in SIZES), "|\n| --- |" + " --: |" * len(SIZES))
    for is_one_day in (True, False):
        for name, has_places, has_travel in KINDS:
            options: list[str | Path] = ["--travel-table", travel] if has_travel else []
            cells = []
            for size in SIZES:
                write_tasks(tasks, size, has_places=has_places, is_one_day=is_one_day)
                cells.append(measure(tasks, "--setup", "10", *options))
            print(f"| {name}, {'one day' if is_one_day else 'many days'} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
