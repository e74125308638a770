"""Times cubeweb's two-phase solver, and other solvers beside it, and prints a Markdown table.

Every solver runs as a child process, one at a time. Its loading is the time from its start to its
answer for one cube, and is left out of its time for solving. The other solvers are programs that
you have built yourself; each is run in a folder of its own, where it keeps its tables.
"""

import argparse
import json
import os
import random
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

UNDONE = {"": "3", "2": "2", "'": "1"}
MOVE = re.compile(r"[URFDLB][123']?")
ROBOTS = {  # by the name of their large tables
    "qtm": "--metric qtm",
    "atm": "--metric atm",
    "aqtm": "--metric aqtm",
    "stm": "--metric stm",
    "five": "--metric htm --moves URFDL",
    "five-qtm": "--metric qtm --moves URFDL",
    "five-atm": "--metric atm --moves URFDL",
    "five-aqtm": "--metric aqtm --moves URFDL",
}
BARE_LOOP = """import sys, time
for line in sys.stdin:
    end = time.perf_counter() + 0.01
    while time.perf_counter() < end:
        pass
    print("U", flush=True)
"""


@dataclass
class Solver:
    """A program that answers each line that it is sent."""

    command: list[str]
    question: Callable[[str], str] = str
    is_answer: Callable[[str], bool] = lambda line: True
    folder: Path | None = None
    length: Callable[[str], int] = lambda line: len(MOVE.findall(line))  # 0 if it found nothing


@dataclass
class Run:
    total: float = 0  # seconds, from starting the program to its last answer
    each: list[float] = field(default_factory=list)
    lengths: list[int] = field(default_factory=list)
    peak: int = 0  # bytes resident


def converse(solver: Solver, cubes: list[str], most: int | None = None) -> Run:
    """Sends one cube at a time, as a robot would. The first also pays for the start."""
    run, start = Run(), time.perf_counter()
    with subprocess.Popen(solver.command, cwd=solver.folder, text=True, bufsize=1,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        assert child.stdin and child.stdout
        for question in map(solver.question, cubes):
            asked = time.perf_counter()
            print(question, file=child.stdin, flush=True)
            answer = next((line for line in child.stdout if solver.is_answer(line)), None)
            if answer is None:
                sys.exit(f"{solver.command[0]} gave no answer to {question}")
            run.each.append(time.perf_counter() - asked)
            run.lengths.append(solver.length(answer))
        run.total = time.perf_counter() - start
        child.kill()
    if most and not all(0 < length <= most for length in run.lengths):
        sys.exit(f"{solver.command[0]} did not answer within {most} moves")
    return run


def batch(solver: Solver, cubes: list[str]) -> Run:
    """Hands over all the cubes at once, and waits for the program to end."""
    with tempfile.TemporaryFile("w+") as questions:
        questions.writelines(solver.question(cube) + "\n" for cube in cubes)
        questions.seek(0)
        start = time.perf_counter()
        child = subprocess.Popen(solver.command, cwd=solver.folder, text=True, stdin=questions,
                                 stdout=subprocess.PIPE)
        assert child.stdout
        answers = [time.perf_counter() for line in child.stdout if solver.is_answer(line)]
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0 or len(answers) < len(cubes):
        sys.exit(f"{solver.command[0]} answered {len(answers)} of {len(cubes)} cubes")
    return Run((answers[-1] if cubes else time.perf_counter()) - start, peak=usage.ru_maxrss * 1024)


def apart(solver: Solver, cubes: list[str], runs: int = 1) -> tuple[float, float]:
    """The seconds to load, and the milliseconds to solve a cube: medians of so many batches."""
    batch(solver, cubes[:1])  # fills the page cache, and builds any table that is missing
    loading = statistics.median(batch(solver, cubes[:1]).total for _ in range(runs))
    total = statistics.median(batch(solver, cubes).total for _ in range(runs))
    return loading, 1e3 * (total - loading) / (len(cubes) - 1)


class Contest:
    def __init__(self, options: argparse.Namespace, tables: str) -> None:
        self.options, self.tables = options, tables
        self.program = str(options.build / "cubeweb")
        if options.cubes:
            self.cubes = options.cubes.read_text().split()
        else:
            drawn = self.output("scramble", "--seed", "1", "--count", "10000", "--json")
            self.cubes = [json.loads(line)["facelets"] for line in drawn.splitlines()]
        self.scrambles: dict[str, str] = {}

    def output(self, *words: str, text: str = "") -> str:
        return subprocess.run([self.program, *words], input=text, text=True, check=True,
                              stdout=subprocess.PIPE).stdout

    def ours(self, flags: str, threads: int = 1, size: str = "large") -> Solver:
        solver = Solver([self.program, "solve", *flags.split(), "--threads", str(threads),
                         "--quiet", "--tables", size, "--table-dir", self.tables])
        if "--json" in flags:
            solver.length = lambda line: int(json.loads(line)["length"])
        return solver

    def build(self, table: str) -> Run:
        return batch(Solver([self.program, "tables", "build", table, "--quiet", "--threads", "2",
                             "--table-dir", self.tables]), [])

    def rob(self, flags: str, robot: str = "") -> Solver:
        """It prints its time, and then its solution; or, having none, that it is ready again."""
        program = self.options.robots[robot] if robot else self.options.rob
        folder, previous = Path(self.tables, "rob" + robot), [""]
        folder.mkdir(exist_ok=True)

        def is_answer(line: str) -> bool:
            before, previous[0] = previous[0], line
            return before.endswith("ms\n")

        return Solver([str(program), *flags.split()], lambda cube: f"solve {cube}", is_answer,
                      folder,
                      lambda line: int((re.findall(r"\((\d+)\)$", line) or [0])[0]))

    def cube20(self, most: int) -> Solver:
        """It reads a cube as moves, so we give it the inverse of a solution."""
        if not self.scrambles:
            solved = self.output("solve", "--table-dir", self.tables, text="\n".join(self.cubes))
            for cube, line in zip(self.cubes, solved.splitlines()):
                self.scrambles[cube] = "".join(
                    move[0] + UNDONE[move[1:]] for move in reversed(line.split()))
        return Solver([str(self.options.cube20), "-s", str(most)], self.scrambles.__getitem__,
                      lambda line: bool(re.fullmatch(r" ?([URFDLB][123])+\n", line)),
                      self.options.cube20.parent)

    def micro(self, name: str, pattern: str) -> list[float]:
        command = [self.options.build / "bench" / name, f"--benchmark_filter={pattern}",
                   "--benchmark_format=json"]
        results = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
        return [result["real_time"] for result in results["benchmarks"]]


def row(work: str, unit: str, ours: float, peers: dict[str, float]) -> None:
    theirs = ", ".join(f"{name} {figure:.4g}" for name, figure in peers.items())
    ratio = f"{min(peers.values()) / ours:.1f}x" if peers and unit != "moves" else ""
    print(f"| {work} | {ours:.4g} {unit} | {theirs} | {ratio} |", flush=True)


def building(contest: Contest) -> None:
    build, peers = contest.build("twophase"), {}
    if contest.options.rob:
        peers["rob-twophase"] = converse(contest.rob("-l 22 -m 1000 -t 2"), contest.cubes[:1]).total
    row("building the large tables, two cores", "s", build.total, peers)
    row("peak memory of that build", "MB", build.peak / 1e6, {})


def solving(contest: Contest, most: int, cubes: list[str]) -> None:
    flags, times, talks = f"--max-length {most}", {}, {}
    if contest.options.rob:  # it takes one cube at a time in any case
        talk = talks["rob-twophase"] = converse(contest.rob(f"-l {most} -m 1000000"), cubes, most)
        times["rob-twophase"] = talk.each[0], 1e3 * statistics.mean(talk.each[1:])
    if contest.options.cube20:
        times["cube20src"] = apart(contest.cube20(most), cubes)
    (loading, one), (_, two) = (apart(contest.ours(flags, threads), cubes, 5) for threads in (1, 2))
    row(f"{len(cubes):,} cubes, at most {most} moves", "ms a cube", one,
        {name: pair[1] for name, pair in times.items()})
    row("... loading", "s", loading, {name: pair[0] for name, pair in times.items()})
    row("... on two threads", "times as fast", one / two, {})
    each = converse(contest.ours(flags), cubes, most).each[1:]
    if most < 20:
        hardest = each.index(max(each))
        shared = converse(contest.ours(flags, 2), cubes, most).each[1:]
        row("... the hardest alone, on two threads", "times as fast",
            each[hardest] / shared[hardest], {})
        return
    if contest.options.cube20:
        talks["cube20src"] = converse(contest.cube20(most), cubes, most)
    row("... one at a time through a pipe, median", "ms", 1e3 * statistics.median(each),
        {name: 1e3 * statistics.median(run.each[1:]) for name, run in talks.items()})
    row("... the same, worst", "ms", 1e3 * max(each),
        {name: 1e3 * max(run.each[1:]) for name, run in talks.items()})


def limits(contest: Contest) -> None:
    solving(contest, 20, contest.cubes)
    solving(contest, 19, contest.cubes[:500])


def half_turns(contest: Contest) -> None:
    rng = random.Random(1)
    cubes = [" ".join(rng.choice("URFDLB") + "2" for _ in range(40)) for _ in range(2000)]
    cost = apart(contest.ours(""), cubes, 5)[1] / apart(contest.ours(""), contest.cubes, 5)[1]
    row("a cube of half turns alone", "times a random one", cost, {})


def mean_lengths(contest: Contest, work: str, flags: str, peer: Solver | None) -> None:
    """In so short a time the peer now and then has no answer; its mean is over the rest."""
    cubes, peers = contest.cubes[:300], {}
    if peer:
        peers["rob-twophase"] = statistics.mean(filter(None, converse(peer, cubes).lengths))
    for size in ("large", "small"):
        run = converse(contest.ours(f"{flags} --time 10 --json", size=size), cubes)
        row(f"{work}, 10 ms, {size} tables", "moves", statistics.mean(run.lengths), peers)
    row("... the first answer on those", "s", run.each[0], {})
    row("... answered within 11 ms", "%", 100 * statistics.mean(t <= 0.011 for t in run.each[1:]),
        {})


def against_the_clock(contest: Contest) -> None:
    mean_lengths(contest, "htm", "", contest.rob("-m 10") if contest.options.rob else None)
    solvers = {"`--time 10`": contest.ours("--time 10"),
               "a bare loop of 10 ms": Solver([sys.executable, "-c", BARE_LOOP])}
    times: dict[str, list[float]] = {name: [] for name in solvers}
    for first in range(0, 3000, 300):
        for name, solver in solvers.items():
            times[name] += converse(solver, contest.cubes[first:first + 301]).each[1:]
    for name, each in times.items():
        row(f"{name}: over 1 ms late", "%", 100 * statistics.mean(t > 0.011 for t in each), {})
        row("... the median is late by", "ms", 1e3 * statistics.median(each) - 10, {})
        row("... the worst", "ms", 1e3 * max(each) - 10, {})


def robots(contest: Contest) -> None:
    for name, flags in ROBOTS.items():
        peer, builds = contest.rob("-m 10", name) if name in contest.options.robots else None, {}
        if peer:
            builds["rob-twophase"] = converse(peer, contest.cubes[:1]).total
        row(f"building twophase-{name}, two cores", "s", contest.build(f"twophase-{name}").total,
            builds)
        mean_lengths(contest, name, flags, peer)
        contest.output("tables", "remove", f"twophase-{name}", "--table-dir", contest.tables)


def small_tables(contest: Contest) -> None:
    cubes, peers = contest.cubes[:2000], {}
    if contest.options.min2phase:
        peers["min2phase"] = converse(Solver(shlex.split(contest.options.min2phase)), cubes, 20)
    run = converse(contest.ours("--max-length 20", size="small"), cubes, 20)
    row(f"small tables, {len(cubes):,} cubes, at most 20", "ms a cube",
        1e3 * statistics.mean(run.each[1:]),
        {name: 1e3 * statistics.mean(p.each[1:]) for name, p in peers.items()})
    row("... the first answer", "s", run.each[0], {name: p.each[0] for name, p in peers.items()})


def lookups(contest: Contest) -> None:
    row("phase-one lookup with its advice, in batches", "ns",
        contest.micro("phase1prune", "in_batches")[0], {})
    dependent, overlapped = contest.micro("agenda", "random_reads")
    row("the machine: a random read of 680 MB, overlapped", "ns", overlapped, {})
    row("the machine: the same, each waiting for the last", "ns", dependent, {})


def main() -> None:
    def path(text: str) -> Path:
        return Path(text).resolve(strict=True)

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=path, default="build")
    parser.add_argument("--cube20", type=path, help="the twophase program of rokicki/cube20src")
    parser.add_argument("--rob", type=path, help="the twophase program of efrantar/rob-twophase")
    parser.add_argument("--min2phase", help="a command that answers each line of 54 stickers "
                        "with at most 20 moves from cs0x7f/min2phase")
    parser.add_argument("--cubes", type=path, help="a file of cubes, 54 stickers each; "
                        "the default is 10,000 random ones")
    parser.add_argument("--robot", action="append", default=[], metavar="NAME=PATH",
                        help=f"rob-twophase as built for one of {', '.join(ROBOTS)}")
    parts = {part.__name__: part for part in (building, limits, half_turns, against_the_clock,
                                              small_tables, lookups, robots)}
    parser.add_argument("--only", nargs="+", choices=parts, default=list(parts))
    options = parser.parse_args()
    options.robots = {name: path(text) for name, _,
                      text in (r.partition("=") for r in options.robot)}
    with tempfile.TemporaryDirectory() as tables:
        contest = Contest(options, tables)
        print("| work | cubeweb | peers | ratio |\n| --- | --- | --- | --- |")
        for name in options.only:
            parts[name](contest)


if __name__ == "__main__":
    main()
