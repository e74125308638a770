"""`scramble`, `census`, `show`, `moves` and `tables`, and commands that make no sense."""

import csv
import re
import subprocess
import unittest
from xml.etree import ElementTree

from support import (EXAMPLE, ROOT, SOLVED, SOLVED_POCKET, ProgramTest, face_turns, has_cross,
                     in_domino, is_solved, run, solved_slots, turn)


def filled_in(document):
    return subprocess.run([ROOT / "build" / "reference"], input=document, encoding="utf-8",
                          capture_output=True, check=True).stdout


class Scramble(ProgramTest):
    def test_a_seed_repeats_whatever_the_threads_and_the_start(self):
        for goal in (("cube",), ("2x2",), ("xcross", "--depth", 7), ("domino", "--depth", 4)):
            same = ("scramble", "--seed", 5, "--goal", *goal)
            whole = self.output(*same, "--count", 30, "--threads", 3).splitlines()
            self.assertEqual(len(set(whole)), 30)
            part = self.output(*same, "--count", 10, "--start", 20, "--threads", 1)
            self.assertEqual(part.splitlines(), whole[20:])

    def test_without_a_seed_cases_differ_but_can_be_drawn_again(self):
        case = self.objects("scramble", "--count", 3)[2]
        self.assertNotEqual(self.objects("scramble", "--count", 3)[2]["facelets"], case["facelets"])
        again = self.objects("scramble", "--seed", case["seed"], "--start", case["index"])
        self.assertEqual(again, [case])
        self.assertIsNone(case["depth"])
        self.assert_solves(case, case["facelets"])

    def test_the_depth_is_exact_and_the_scramble_does_not_show_it(self):
        goals = {
            "cube": is_solved, "domino": in_domino, "2x2": is_solved,
            "cross": lambda cube: has_cross(cube, "white"),
            "xcross": lambda cube: has_cross(cube, "white") and "FR" in solved_slots(cube),
            "xxcross": lambda cube: has_cross(cube, "white") and {"BL", "BR"} <= solved_slots(cube),
        }
        for goal, reached in goals.items():
            solved, full = (SOLVED_POCKET, 11) if goal == "2x2" else (SOLVED, 18)
            for depth in (2, 8):
                cases = self.objects("scramble", "--goal", goal, "--depth", depth, "--count", 4,
                                     "--seed", 1, "--tables", "small")
                self.assertEqual(len(cases), 4)
                for case in cases:
                    self.assertEqual(turn(case["scramble"], solved), case["facelets"])
                    self.assertTrue(reached(turn(case["solution"], case["facelets"])), case)
                    self.assertEqual([case["depth"], face_turns(case["solution"])], [depth] * 2)
                    self.assertIn(face_turns(case["scramble"]), range(full, 23))

    def test_a_case_too_rare_is_an_error_and_not_another_case(self):
        [answer] = self.objects("scramble", "--depth", 20, "--timeout", 0.1, status=1)
        self.assertEqual(answer["error"]["code"], "timeout")


class Census(ProgramTest):
    def test_the_three_forms_agree(self):
        [cross] = self.objects("census", "cross")
        self.assertEqual(sum(cross["counts"]), 24 * 22 * 20 * 18)
        numbered = [[str(depth), str(count)] for depth, count in enumerate(cross["counts"])]
        rows = list(csv.reader(self.output("census", "cross", "--csv").splitlines()))
        self.assertEqual(rows, [["depth", "count"], *numbered])
        words = [line.split() for line in self.output("census", "cross").splitlines()]
        self.assertEqual(words, [*rows, ["total", "190080"]])

    def test_depth_stops_the_count(self):
        for goal, moves in (("domino", 4), ("cross", 15), ("xcross", 15), ("2x2", 9)):
            self.assertEqual(self.objects("census", goal, "--depth", 1), [{"counts": [1, moves]}])

    def test_stats_give_the_cost_of_each_layer(self):
        ask = ("census", "xxcross", "--depth", 4, "--stats")
        [census] = self.objects(*ask)
        rows = list(csv.DictReader(self.output(*ask, "--csv").splitlines()))
        self.assertEqual([int(row["count"]) for row in rows], census["counts"])
        for layer in (census["layers"][4], rows[4]):
            self.assertGreaterEqual(int(layer["bytes"]), 8 * int(layer["count"]))
            self.assertGreater(int(layer["resident"]), int(layer["bytes"]))
            self.assertTrue(0 < float(layer["load_factor"]) < 1)
            self.assertGreater(float(layer["seconds"]), 0)


class ShowAndMoves(ProgramTest):
    def test_show_agrees_with_the_stickers(self):
        moves = "r U' M2 x " + EXAMPLE
        self.assertEqual(self.objects("show", moves)[0]["facelets"], turn(moves))
        pocket = turn(EXAMPLE, SOLVED_POCKET)
        self.assertEqual(self.objects("show", EXAMPLE, "--goal", "2x2")[0]["facelets"], pocket)
        self.assertEqual(len(self.objects("show", pocket)[0]["facelets"]), 24)

    def test_steps(self):
        [shown] = self.objects("show", "R U", "--steps", "(R U)'")
        self.assertEqual([(step["move"], step["facelets"]) for step in shown["steps"]],
                         [("U'", turn("R")), ("R'", SOLVED)])
        done = run("show", "R U", "--steps", "F F Q")
        self.assertEqual(done.returncode, 1)
        self.assertIn("  F F Q\n      ^", done.stderr)

    def test_a_picture_is_one_document_or_nothing(self):
        picture = ElementTree.fromstring(self.output("show", "R // <&", "--svg", "--steps", "R'"))
        self.assertTrue(picture.tag.endswith("svg"))
        self.assertEqual(self.output("show", "R Q", "--svg", status=1), "")

    def test_moves(self):
        self.assertEqual(self.output("moves", "[R, U]2"), "R U R' U' R U R' U'\n")
        self.assertEqual(self.output("moves", "R U U F F'", "--invert", "--simplify", "--mirror"),
                         "U2 L\n")
        self.assertEqual(self.output("moves", "--invert", lines=["1. R U", "Q", "x"], status=1),
                         "U' R'\nERROR\nx'\n")
        sheet = ["no;grade;scramble", "1;B;r U2 F"]
        self.assertEqual(self.output("moves", lines=sheet), "r U2 F\n")


class Tables(ProgramTest):
    def test_the_life_of_a_table(self):
        where = ("--table-dir", self.folder())

        def built():
            return [t["name"] for t in self.objects("tables", "list", *where) if t["built"]]

        self.assertEqual(built(), [])
        self.output("tables", "verify", *where)
        self.output("tables", "verify", "xcross", *where, status=1)
        self.output("tables", "build", "xcross", "nonsense", *where, status=2)
        self.assertEqual(built(), [])
        self.output("tables", "build", "xcross", *where)
        self.assertEqual(built(), ["xcross"])
        self.assertRegex(self.output("tables", "verify", *where), "xcross +sound")
        for file in where[1].glob("*.table"):
            file.write_bytes(b"")
        self.assertRegex(self.output("tables", "verify", *where, status=1), "xcross +damaged")
        self.output("tables", "remove", "all", *where)
        self.assertEqual(built(), [])

    def test_a_first_solve_writes_nothing(self):
        folder = self.folder()
        self.output("solve", EXAMPLE, "--table-dir", folder)
        self.assertEqual(list(folder.iterdir()), [])

    def test_too_little_memory_is_the_machine_s_failure(self):
        for ask in (("solve", "R"), ("solve", "R", "--goal", "xcross"), ("scramble",),
                    ("solve", "R", "--tables", "large"), ("tables", "build", "twophase")):
            done = run(*ask, "--memory", "8M", "--table-dir", self.folder())
            self.assertEqual((done.returncode, done.stdout), (3, ""), ask)
            self.assertRegex(done.stderr, r"needs .*\d+ [MG]B")


class Usage(ProgramTest):
    # Each wrong command, and a word that its message must contain.
    WRONG = """
        slove R: slove
        --json solve R: after the command
        solve R --frobnicate: --frobnicate
        solve R --depth 9: scramble
        solve R --goal: --goal
        solve R --goal cross --goal f2l: --goal
        solve R --goal pll: oll
        solve R --color red: colour
        solve R --goal cross --color pink: pink
        solve R --goal cross --slots FR: slots
        solve R --goal xcross --slots UR: slot
        solve R --goal xxcross --slots FR: slots
        solve R --each: each colour
        solve R --metric etm: aqtm
        solve R --goal xcross --time 5: time
        solve R --optimal --time 5: optimal
        solve R --goal cross --to U: pattern
        solve R --to Q: --to
        solve R --max-length -1: --max-length
        solve R --count 0: --count
        solve R --threads 2.5: --threads
        solve R --timeout nan: --timeout
        solve R --memory lots: --memory
        solve R --tables huge: --tables
        solve R --quiet --progress: --quiet
        solve R --faces URF: face
        solve --faces URF: face
        solve R --format moves --faces ULFRBD: --faces
        solve R --input cubes.txt: --input
        solve --input no/such/file: no/such/file
        solve --input /: folder
        solve -ft UUUU: --back
        scramble R: no use
        scramble --start 5: --seed
        scramble --seed -1: --seed
        scramble --depth 21: 20
        scramble --goal cross --depth 9: 8
        scramble --goal 2x2 --depth 12: 11
        scramble --goal f2l --depth 21: f2l
        census: cross
        census cube: too many
        census cross --json --csv: --csv
        census 2x2 --metric stm: 3x3x3
        show R --depth 3: --depth
        show R --svg --json: --svg
        show --svg: one cube
        tables polish: verify
        tables build: twophase
        tables remove everything: everything
    """

    def test_nonsense_is_refused_with_a_reason(self):
        for line in self.WRONG.strip().splitlines():
            words, reason = line.split(": ")
            with self.subTest(words):
                done = run(*words.split())
                self.assertEqual((done.returncode, done.stdout), (2, ""))
                self.assertIn(reason, done.stderr)

    def test_help_and_version(self):
        self.assertRegex(self.output("--version"), r"^cubeweb \d+\.\d+\.\d+\n$")
        general = self.output("--help")
        self.assertEqual(self.output(), general)
        for command in ("solve", "scramble", "census", "show", "moves", "tables"):
            self.assertIn(f"\n  {command} ", general)
            text = self.output(command, "--help")
            self.assertEqual(self.output("help", command), text)
            self.assertIn(f"\n  cubeweb {command} ", text)
            self.assertLessEqual(max(map(len, text.splitlines())), 80)

    def test_the_manual_is_current_and_names_every_option(self):
        manual = (ROOT / "doc" / "commands.md").read_text("utf-8")
        self.assertEqual(filled_in(manual), manual, "run `make manual`")
        self.assertEqual(filled_in(manual.replace("|`--sort", "|`--sorted")), manual)
        for command in ("solve", "scramble", "census", "show", "moves", "tables"):
            for option in re.findall(r"--[a-z-]+", self.output(command, "--help")):
                self.assertIn(option, manual)


if __name__ == "__main__":
    unittest.main()
