"""Times cubeweb's two-phase solver, and other solvers beside it, and prints a Markdown table.

Every solver runs as a child process, one at a time, and its times include starting it and loading
its tables. The other solvers are programs that you have built yourself; each is run in its own
folder, where it keeps its tables.
"""

import argparse
import json
import os
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

UNDONE = {"": "3", "2": "2", "'": "1"}
MOVE = re.compile(r"[URFDLB][123']?")


class Silence(Exception):
    """A solver ended, or was stopped, without answering."""


@dataclass
class Solver:
    """A program that answers each line that it is sent."""

    command: list[str]
    question: Callable[[str], str] = str
    is_answer: Callable[[str], bool] = lambda line: True
    folder: Path | None = None


@dataclass
class Run:
    total: float = 0  # seconds, from starting the program to its last answer
    each: list[float] = field(default_factory=list)
    lengths: list[int] = field(default_factory=list)
    peak: int = 0  # bytes resident


def converse(solver: Solver, cubes: list[str], most: int = 30, patience: float = 3600) -> Run:
    """Sends one cube at a time, as a robot would. The first also pays for the start."""
    run, start = Run(), time.perf_counter()
    with subprocess.Popen(solver.command, cwd=solver.folder, text=True, bufsize=1,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        assert child.stdin and child.stdout
        watchdog = threading.Timer(patience, child.kill)
        watchdog.daemon = True
        watchdog.start()
        for question in map(solver.question, cubes):
            asked = time.perf_counter()
            print(question, file=child.stdin, flush=True)
            answer = next((line for line in child.stdout if solver.is_answer(line)), None)
            if answer is None:
                raise Silence(f"{solver.command[0]} gave no answer to {question}")
            run.each.append(time.perf_counter() - asked)
            run.lengths.append(len(MOVE.findall(answer)))
        run.total = time.perf_counter() - start
        watchdog.cancel()
        child.kill()
    if not all(0 < length <= most for length in run.lengths):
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


def typical_batch(solver: Solver, cubes: list[str]) -> Run:
    """The median of five, for runs so short that one of them says little."""
    return sorted((batch(solver, cubes) for _ in range(5)), key=lambda run: run.total)[2]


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
        return Solver([self.program, "solve", *flags.split(), "--threads", str(threads), "--quiet",
                       "--tables", size, "--table-dir", self.tables])

    def rob(self, flags: str) -> Solver:
        return Solver([str(self.options.rob), *flags.split()], lambda cube: f"solve {cube}",
                      lambda line: bool(re.search(r"\(\d+\)$", line)),
                      Path(self.tables, "rob"))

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
    build = batch(Solver([contest.program, "tables", "build", "twophase", "--quiet", "--threads",
                          "2", "--table-dir", contest.tables]), [])
    peers = {}
    if contest.options.rob:
        Path(contest.tables, "rob").mkdir()
        peers["rob-twophase"] = converse(contest.rob("-l 22 -m 1000 -t 2"), contest.cubes[:1]).total
    if contest.options.cube20:
        batch(contest.cube20(22), contest.cubes[:1])  # builds its tables if it has none
    row("building the large tables, two cores", "s", build.total, peers)
    row("peak memory of that build", "MB", build.peak / 1e6, {})


def solving(contest: Contest, most: int, cubes: list[str]) -> None:
    flags, runs, talks = f"--max-length {most}", {}, {}
    if contest.options.rob:  # it takes one cube at a time in any case
        talks["rob-twophase"] = converse(contest.rob(f"-l {most} -m 1000000"), cubes, most)
        runs["rob-twophase"] = talks["rob-twophase"]
    if contest.options.cube20:
        runs["cube20src"] = batch(contest.cube20(most), cubes)
    one, two = (typical_batch(contest.ours(flags, threads), cubes) for threads in (1, 2))
    row(f"{len(cubes):,} cubes, at most {most} moves", "ms a cube", 1e3 * one.total / len(cubes),
        {name: 1e3 * run.total / len(cubes) for name, run in runs.items()})
    row("... peak memory", "MB", one.peak / 1e6, {})
    row("... on two threads", "times as fast", one.total / two.total, {})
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


def against_the_clock(contest: Contest) -> None:
    cubes, peers = contest.cubes[:500], {}
    if contest.options.rob:
        try:
            theirs = converse(contest.rob("-m 10"), cubes, patience=25)
            peers["rob-twophase"] = statistics.mean(theirs.lengths)
        except Silence as silence:  # in so short a time it now and then has none
            print(silence, file=sys.stderr)
    run = converse(contest.ours("--time 10"), cubes)
    row(f"`--time 10`, {len(cubes)} cubes", "moves", statistics.mean(run.lengths), peers)
    punctual = statistics.mean(seconds <= 0.011 for seconds in run.each[1:])
    row("... answered within 11 ms", "%", 100 * punctual, {})


def small_tables(contest: Contest) -> None:
    cubes, peers = contest.cubes[:2000], {}
    if contest.options.min2phase:
        peers["min2phase"] = converse(Solver(shlex.split(contest.options.min2phase)), cubes, 20)
    run = converse(contest.ours("--max-length 20", size="small"), cubes, 20)
    row(f"small tables, {len(cubes):,} cubes, at most 20", "ms a cube",
        1e3 * run.total / len(cubes),
        {name: 1e3 * p.total / len(cubes) for name, p in peers.items()})
    row("... the first answer", "s", run.each[0], {name: p.each[0] for name, p in peers.items()})


def lookups(contest: Contest) -> None:
    row("phase-one lookup with its mask, in batches", "ns",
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
    with tempfile.TemporaryDirectory() as tables:
        contest = Contest(parser.parse_args(), tables)
        print("| work | cubeweb | peers | ratio |\n| --- | --- | --- | --- |")
        building(contest)
        solving(contest, 20, contest.cubes)
        solving(contest, 19, contest.cubes[:500])
        against_the_clock(contest)
        small_tables(contest)
        lookups(contest)


if __name__ == "__main__":
    main()
