"""Times the general solver, and twsearch beside it, and prints Markdown tables.

Every run is a child process on one thread, and its time includes starting it. twsearch is the C++
program of cubing/twsearch, which you have built yourself; its lengths must be the same as ours.
"""

import argparse
import json
import random
import re
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

# The stickers of each place, in the order of its name, as in cubepos.w.
EDGES = dict(zip("UR UF UL UB DR DF DL DB FR FL BL BR".split(), [
    (5, 10), (7, 19), (3, 37), (1, 46), (32, 16), (28, 25),
    (30, 43), (34, 52), (23, 12), (21, 41), (50, 39), (48, 14)]))
CORNERS = dict(zip("URF UFL ULB UBR DFR DLF DBL DRB".split(), [
    (8, 9, 20), (6, 18, 38), (0, 36, 47), (2, 45, 11),
    (29, 26, 15), (27, 44, 24), (33, 53, 42), (35, 17, 51)]))
KINDS: list[tuple[str, dict[str, tuple[int, ...]]]] = [
    ("EDGE", dict(EDGES)), ("CORNER", dict(CORNERS))]
CROSS = "DR DF DL DB"
HELD = "--color yellow --facing green"


@dataclass
class Race:
    title: str
    count: int
    options: str
    home: str  # the pieces that must come home
    oriented: bool = False  # and whether the other edges must be oriented
    faces: str = "URFDLB"


RACES = [
    Race("eocross", 20000, f"--goal eocross {HELD}", CROSS, True),
    Race("block-223", 5000, f"--goal block-223 {HELD}", "DL DB DF BL FL DBL DLF"),
    Race("eoxcross, FR", 2000, f"--goal eoxcross --slots FR {HELD}", f"{CROSS} FR DFR", True),
    Race("eoxxcross, FR and FL", 100, f"--goal eoxxcross --slots FR,FL {HELD}",
         f"{CROSS} FR FL DFR DLF", True),
    Race("whole cubes in R and U", 5000, "--moves R,U", " ".join([*EDGES, *CORNERS]), faces="RU")]


def timed(command: list[str], lines: list[str]) -> tuple[float, str]:
    text, start = "".join(line + "\n" for line in lines), time.perf_counter()
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=True)
    return time.perf_counter() - start, done.stdout


def walks(count: int, faces: str, length: int) -> list[str]:
    """Seeded random sequences in which no face is turned twice running."""
    rng, lines = random.Random(2026), []
    for _ in range(count):
        turned = [rng.choice(faces)]
        while len(turned) < length:
            turned.append(rng.choice(faces.replace(turned[-1], "")))
        lines.append(" ".join(face + rng.choice(["", "2", "'"]) for face in turned))
    return lines


class Ours:
    def __init__(self, program: Path) -> None:
        self.program = str(program)

    def run(self, words: str, folder: str, lines: list[str]) -> tuple[float, list[str]]:
        seconds, out = timed([self.program, *words.split(), "--threads", "1", "--json",
                              "--table-dir", folder], lines)
        return seconds, out.splitlines()

    def stickers(self, moves: str) -> str:
        return str(json.loads(timed([self.program, "show", moves, "--json"], [])[1])["facelets"])

    def definition(self, race: Race) -> str:
        """The goal and the moves in the ksolve format, where ? is any orientation."""
        text = "Name cube\nSet EDGE 12 2\nSet CORNER 8 3\nSolved\n"
        for kind, places in KINDS:
            home = [name for name in places if name in race.home.split()]
            numbers = [home.index(name) + 1 if name in home else len(home) + 1 for name in places]
            turns = ["0" if name in home or race.oriented and kind == "EDGE" else "?"
                     for name in places]
            text += f"{kind}\n{' '.join(map(str, numbers))}\n{' '.join(turns)}\n"
        for face in race.faces:
            text += f"End\nMoveTransformation {face}\n"
            stickers = self.stickers(face)
            for kind, places in KINDS:
                shown = ["".join(stickers[i] for i in place) for place in places.values()]
                names = [next(name for name in places if set(name) == set(s)) for s in shown]
                text += f"{kind}\n{' '.join(str(list(places).index(n)) for n in names)}\n"
                text += " ".join(str(s.index(n[0])) for s, n in zip(shown, names)) + "\n"
        return text + "End\n"


def beside(ours: Ours, twsearch: Path | None) -> None:
    print("| work | from nothing | tables on disk | of that, loading | twsearch from nothing "
          "| its tables on disk | of that, loading |\n" + "| --- " * 7 + "|")
    for race in RACES:
        lines, words = walks(race.count, race.faces, 25), f"solve {race.options} --memory 1G"
        with tempfile.TemporaryDirectory() as folder:
            cold, answers = ours.run(words, folder, lines)
            times = [cold, *(sorted(ours.run(words, folder, some)[0] for _ in range(3))[1]
                             for some in (lines, lines[:1]))]
            if twsearch:
                (Path(folder) / "cube.tws").write_text(ours.definition(race))
                command = [str(twsearch), "-t", "1", "-M", "1000", "--quiet", "--cachedir", folder,
                           "-s", f"{folder}/cube.tws"]
                seconds, out = timed([command[0], "--nowrite", *command[1:]], lines)
                found = re.findall(r"(?m)^(?: +[URFDLB][2']?)* *$", out.rstrip("\n"))
                if [len(line.split()) for line in found] != [
                        json.loads(answer)["length"] for answer in answers]:
                    raise SystemExit(f"{race.title}: the lengths differ")
                timed([command[0], "--writeprunetables", "always", *command[1:]], lines)
                times += [seconds, timed(command, lines)[0], timed(command, lines[:1])[0]]
        print(f"| {race.count:,} {race.title} |", " | ".join(f"{t:.2f} s" for t in times), "|",
              flush=True)


def permutation_cases(ours: Ours, folder: str) -> list[str]:
    """A scramble for each of the 21 PLL cases: those that differ by turns of U are one."""
    drawn = ours.run("scramble --goal oll --depth 0 --count 500 --seed 1", folder, [])[1]
    scrambles = [json.loads(line)["scramble"] for line in drawn]
    turned = [f"{'U ' * (k // 4)}{moves} {'U ' * (k % 4)}" for moves in ["R R'", *scrambles]
              for k in range(16)]
    shown = timed([ours.program, "show", "--json"], turned)[1].splitlines()
    names = [min(json.loads(line)["facelets"] for line in shown[i:i + 16])
             for i in range(0, len(shown), 16)]
    return list({name: moves for name, moves in zip(names[1:], scrambles)
                 if name != names[0]}.values())


def alone(ours: Ours) -> None:
    print("\n| work | measured |\n| --- | --- |")
    cubes = walks(20000, "URFDLB", 25)
    for goal in ("eocross", "pseudo-xcross"):
        with tempfile.TemporaryDirectory() as folder:
            seconds = [ours.run(f"solve --goal {goal} --color all", folder, cubes)[0] for _ in "12"]
        print(f"| best {goal} of all colours, {len(cubes):,} cubes | "
              f"{1e3 * seconds[0] / len(cubes):.3f} ms from nothing, "
              f"{1e3 * seconds[1] / len(cubes):.3f} ms on disk |", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        total = ours.run("solve --goal eof2l", folder, cubes[:10])[0]
        print(f"| eof2l, one colour, 10 cubes, from nothing | {total / 10:.1f} s a cube |")
    with tempfile.TemporaryDirectory() as folder:
        cases = permutation_cases(ours, folder)
    with tempfile.TemporaryDirectory() as folder:
        total = ours.run("solve --moves R,U,F --auf", folder, cases)[0]
        print(f"| {len(cases)} PLL cases in R,U,F, from nothing | {total:.1f} s |", flush=True)
    for goal, deepest in (("eocross", 10), ("block-123", 9), ("pseudo-xcross", 10),
                          ("cross+pair", 9)):
        first, later = [], []
        for depth in range(deepest + 1):
            words = f"scramble --goal {goal} --depth {depth} --seed 1"
            with tempfile.TemporaryDirectory() as folder:
                first.append(ours.run(words, folder, [])[0])
            with tempfile.TemporaryDirectory() as folder:
                later.append((ours.run(f"{words} --count 101", folder, [])[0] - first[-1]) / 100)
        print(f"| a case of {goal}, at the slowest depth | {max(first):.2f} s from nothing, "
              f"{1e3 * max(later):.1f} ms each for the next 100 |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default="build/cubeweb")
    parser.add_argument("--twsearch", type=Path)
    parser.add_argument("--only", choices=["beside", "alone"])
    options = parser.parse_args()
    if options.only != "alone":
        beside(Ours(options.program), options.twsearch)
    if options.only != "beside":
        alone(Ours(options.program))


if __name__ == "__main__":
    main()
