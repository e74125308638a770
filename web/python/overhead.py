"""Times the calls of extension_bench from C++ and from Python, in turn, and subtracts."""

import argparse
import importlib
import json
import statistics
import subprocess
import timeit
from collections import deque
from itertools import repeat
from typing import Callable

cubeweb = importlib.import_module("cubeweb")  # the built package, whose functions have no source

CALLS: dict[str, Callable[[], object]] = {
    "solve/cube": lambda: cubeweb.solve("R U F", tables="small", threads=1),
    "solve/pocket": lambda: cubeweb.solve("R U F", goal="2x2", tables="small", threads=1),
    "solve/crosses": lambda: cubeweb.solve("R U F", goal="cross", color="all", max_length=8,
                                           each=True, tables="small", threads=1),
    "scramble/pocket": lambda: cubeweb.scramble(goal="2x2", depth=5, seed=1, tables="small",
                                                threads=1),
}
REPEATS = 10000


def native(program: str) -> dict[str, float]:
    """Microseconds a call."""
    printed = subprocess.run([program, "--benchmark_format=json", "--benchmark_min_time=0.1"],
                             capture_output=True, check=True).stdout
    return {row["name"]: row["real_time"] / 1000 for row in json.loads(printed)["benchmarks"]}


def batch() -> None:
    deque(cubeweb.solve_many(repeat("R U F", REPEATS), goal="2x2"), maxlen=0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the native benchmark")
    parser.add_argument("--rounds", type=int, default=7)
    given = parser.parse_args()
    for call in [*CALLS.values(), batch]:
        call()
    rows: dict[str, list[tuple[float, float]]] = {}
    for _ in range(given.rounds):
        before = native(given.program)
        for name, call in CALLS.items():
            seconds = timeit.timeit(call, number=REPEATS)
            rows.setdefault(name, []).append((before[name], seconds / REPEATS * 1e6))
        rows.setdefault("solve_many/pocket", []).append(
            (before["solve/pocket"], timeit.timeit(batch, number=1) / REPEATS * 1e6))
    print(f"{'microseconds':20}{'C++':>8}{'Python':>8}{'added':>8}{'at worst':>10}")
    for name, pairs in rows.items():
        ours, theirs = map(statistics.median, zip(*pairs))
        added = [python - cpp for cpp, python in pairs]
        print(f"{name:20}{ours:8.1f}{theirs:8.1f}{statistics.median(added):8.1f}{max(added):10.1f}")


if __name__ == "__main__":
    main()
