"""Times `solve --optimal`, and vcube beside it, and prints a Markdown table.

Every run is a child process on one thread, and its time includes starting it and loading its
tables, which are first brought into the page cache. vcube is the program vc-optimal of
Voltara/vcube, built by you, with its table 112; its lengths must be the same as ours. The tables
`twophase` and `optimal` should be in the folder, and `optimal-large` only if it is to be timed.
"""

import argparse
import json
import subprocess
import time
from pathlib import Path


def timed(command: list[str], cubes: list[str]) -> tuple[float, list[str]]:
    text, start = "".join(cube + "\n" for cube in cubes), time.perf_counter()
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    if done.returncode > 1:
        raise SystemExit(done.stderr)
    return time.perf_counter() - start, done.stdout.splitlines()


def loading(command: list[str], cubes: list[str]) -> float:
    """The second of two runs; the first warms the page cache."""
    timed(command, cubes)
    return timed(command, cubes)[0]


def row(title: str, cubes: list[str], ours: list[str], vcube: list[str]) -> None:
    brief = 0.1  # long enough for a search to ask for its table
    load = loading([*ours, "--timeout", str(brief)], cubes[:1]) - brief
    total, answers = timed(ours, cubes)
    lengths = [json.loads(answer)["length"] for answer in answers]
    cells = [f"{len(cubes)} {title}", f"{(total - load) / len(cubes):.2f} s", f"{load:.1f} s"]
    if vcube:
        their_load = loading([*vcube, "--no-input"], [])
        their_total, lines = timed(vcube, cubes)
        if [int(line.split()[2]) for line in lines] != lengths:
            raise SystemExit(f"{title}: the lengths differ")
        cells += [f"{(their_total - their_load) / len(cubes):.1f} s", f"{their_load:.1f} s",
                  f"{their_total / total:.1f}x"]
    print("|", " | ".join(cells), "|", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="scrambles, one a line")
    parser.add_argument("--random", type=int, default=25, help="so many random cubes as well")
    parser.add_argument("--program", default="build/cubeweb")
    parser.add_argument("--vcube")
    parser.add_argument("--threads", default="1", help="for cubeweb")
    options = parser.parse_args()
    ours = [options.program, "solve", "--optimal", "--json", "--threads", options.threads]
    vcube = [options.vcube, "--coord=112", "--workers=1", "--ordered"] if options.vcube else []
    print("| cubes | cubeweb, a cube | loading | vcube, a cube | loading | ratio, with loading |")
    print("| --- " * 6 + "|")
    if options.random > 0:
        deal = [options.program, "scramble", "--seed", "1", "--count", str(options.random)]
        row("random cubes", timed(deal, [])[1], ours, vcube)
    for file in options.files:
        row(f"of {file.name}", file.read_text().strip().splitlines(), ours, vcube)


if __name__ == "__main__":
    main()
