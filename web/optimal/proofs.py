"""Times `solve --optimal`, and vcube beside it, and prints Markdown tables.

Every run is a child process on one thread. It is sent one cube at a time, after a first that makes
it load its tables. vcube is the program vc-optimal of Voltara/vcube, built by you, with its table
112 beside it; it reports its own times, and its lengths must be the same as ours. The tables
`twophase` and `optimal` should be built, and `optimal-large` only if it is to be timed.
"""

import argparse
import json
import os
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

FIRST = "F L F U' R U F2 L2 U' L' B D' B' L2 U"  # deep enough for a search to fetch its table


@dataclass
class Run:
    loading: float
    seconds: list[float]
    lengths: list[int]

    def cells(self) -> list[str]:
        return [f"{statistics.mean(self.seconds):.3g} s", f"{max(self.seconds):.3g} s",
                f"{self.loading:.1f} s"]


def ours(command: list[str], first: str, cubes: list[str]) -> tuple[Run, int]:
    """The times, and the most bytes that were resident."""
    times, lengths, start = [], [], time.perf_counter()
    child = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    assert child.stdin and child.stdout
    for cube in (first, *cubes):
        print(cube, file=child.stdin, flush=True)
        lengths.append(json.loads(child.stdout.readline())["length"])
        times.append(time.perf_counter() - start)
        start += times[-1]
    child.stdin.close()
    return Run(times[0], times[1:], lengths[1:]), 1024 * os.wait4(child.pid, 0)[2].ru_maxrss


def theirs(vcube: Path, cubes: list[str]) -> Run:
    start = time.perf_counter()
    done = subprocess.run([vcube, "--coord=112", "--workers=1", "--ordered"], cwd=vcube.parent,
                          input="\n".join(cubes) + "\n", capture_output=True, text=True, check=True)
    fields = [line.split() for line in done.stdout.splitlines()]
    seconds = [float(line[1]) for line in fields]
    return Run(time.perf_counter() - start - sum(seconds), seconds,
               [int(line[2]) for line in fields])


def row(title: str, cubes: list[str], solve: list[str], vcube: Path | None,
        first: str = FIRST) -> None:
    run, peak = ours(solve, first, cubes)
    cells = [f"{len(cubes)} {title}", *run.cells(), f"{peak / 1e9:.1f} GB"]
    if vcube:
        peer = theirs(vcube, cubes)
        if peer.lengths != run.lengths:
            raise SystemExit(f"{title}: the lengths differ")
        cells += [*peer.cells(), f"{sum(peer.seconds) / sum(run.seconds):.1f}x",
                  f"{max(peer.seconds) / max(run.seconds):.1f}x"]
    print("|", " | ".join(cells), "|", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="scrambles, one a line")
    parser.add_argument("--random", type=int, default=30, help="so many random cubes as well")
    parser.add_argument("--last-layers", type=int, default=100, help="and so many last layers")
    parser.add_argument("--seed", default="2026")
    parser.add_argument("--program", default="build/cubeweb")
    parser.add_argument("--vcube", type=lambda text: Path(text).resolve(strict=True))
    parser.add_argument("--threads", default="1", help="for cubeweb")
    options = parser.parse_args()
    solve = [options.program, "solve", "--optimal", "--json", "--quiet",
             "--threads", options.threads]

    def dealt(count: int, *words: str) -> list[str]:
        command = [options.program, "scramble", "--seed", options.seed, "--count", str(count)]
        return subprocess.check_output([*command, *words], text=True).splitlines()

    print("| cubes | cubeweb: mean | slowest | loading | memory | vcube: mean | slowest | loading "
          "| ratio of means | of the slowest |\n" + "| --- " * 10 + "|")
    if options.random > 0:
        row("random cubes", dealt(options.random), solve, options.vcube)
    for file in options.files:
        row(f"of {file.name}", file.read_text().strip().splitlines(), solve, options.vcube)
    for flags in ("--auf", "--metric qtm", "--metric stm") if options.last_layers > 0 else ():
        first, *cubes = dealt(options.last_layers + 1, "--goal=f2l", "--depth=0", "--color=yellow")
        row(f"last layers, {flags}", cubes, solve + flags.split(), None, first)


if __name__ == "__main__":
    main()
