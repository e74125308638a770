"""Cubes as people write and save them, through the built program."""

import json
import select
import subprocess
import unittest
from xml.etree import ElementTree

from support import (
    EXAMPLE, ROOT, SOLVED, SOLVED_POCKET, ProgramTest, command, environment, peak_memory,
    random_walks, run, turn)

FILES = ROOT / "tests" / "files"
CUBE = turn(EXAMPLE)


def spelled(cube, symbols):
    return "".join(symbols["URFDLB".index(sticker)] for sticker in cube)


def cycled(cube, *places):
    """The cube with the stickers at those places passed round."""
    stickers = list(cube)
    for place, source in zip(places, places[1:] + places[:1]):
        stickers[place] = cube[source]
    return "".join(stickers)


class TypedTest(ProgramTest):
    def seen(self, text, *args):
        return self.objects("show", text, *args)[0]["facelets"]

    def refusal(self, text, *args):
        return self.objects("solve", text, *args, status=1)[0]["error"]

    def test_every_way_of_writing_moves(self):
        for text, plain in {
            "R’\u00a0U′ F` D´": "R' U' F' D'",
            "（Ｒ\u3000Ｕ’）２、Ｆ": "R U' R U' F",
            "R&#39;&nbsp;U²": "R' U2",
            "RwUiM2'x3": "r U' M2 x'",
            "[F: [R, U]]' /* sune? */ [D, l2]": "F U R U' R' F' D l2 D' l2",
            "R1 U3 . F2 (3f*)": "R U' F2",
            "(R U)x2 (F D) x3 12.34": "R U R U F D F D F D",
            "<b>R-U2-F</b>": "R U2 F",
            "Scramble 7: (E S)x3": "E S E S E S",
            "Ub M2 U' M U2 M' U' M2": "M2 U' M U2 M' U' M2",
            "https://alpha.twizzle.net/edit/?alg=R+U%27": "R U'",
            "UF FR UB UL DF BR DB DL DR FL UR BL FDR FRU UBL ULF BRD DFL DLB BUR": "R",
        }.items():
            with self.subTest(text):
                self.assertEqual(self.seen(text), turn(plain))

    def test_every_way_of_writing_stickers(self):
        for symbols in ("urfdlb", "YOGWRB", "123456", "#*+.ox", "⬜🟥🟩🟨🟧🟦"):
            for separator in ("", " ", ", "):
                with self.subTest(symbols=symbols, separator=separator):
                    self.assertEqual(self.seen(separator.join(spelled(CUBE, symbols))), CUBE)

    def test_another_face_order_is_suggested_and_accepted(self):
        text = "".join(CUBE[9 * i:9 * i + 9] for i in (0, 4, 2, 1, 5, 3))
        self.assertIn("--faces ULFRBD", self.refusal(text)["message"])
        self.assertEqual(self.seen(text, "--faces", "ULFRBD"), CUBE)

    def test_a_face_read_upside_down_is_named(self):
        error = self.refusal(CUBE[:27] + CUBE[27:36][::-1] + CUBE[36:])
        self.assertIn("bottom face turned upside down", error["message"])

    def test_each_fault_has_its_code(self):
        for text, code in {
            "R U Q": "syntax",
            "((R U)9999)9999": "too-large",
            "(" * 50000: "too-large",
            CUBE[1:]: "sticker-count",
            "R" + CUBE[1:]: "color-count",
            cycled(CUBE, 8, 9): "impossible-piece",
            cycled(CUBE, 7, 19): "flipped-edge",
            cycled(CUBE, 8, 9, 20): "twisted-corner",
            cycled(cycled(CUBE, 7, 5), 19, 10): "swapped-pieces",
        }.items():
            with self.subTest(code):
                self.assertEqual(self.refusal(text)["code"], code)

    def test_an_error_is_marked_under_its_place(self):
        line, mark = run("show", "R’ U Q F").stderr.splitlines()[-2:]
        self.assertEqual(line[mark.index("^")], "Q")

    def test_a_pocket_cube_in_mirrored_colours(self):
        cube = spelled(turn(EXAMPLE, SOLVED_POCKET), "WOGYRB")
        self.assert_solves(self.objects("solve", cube, "--goal", "2x2")[0], cube, most=8)

    def test_what_is_shown_can_be_read(self):
        self.assertEqual(self.seen(self.output("show", EXAMPLE)), CUBE)

    def test_text_stays_text(self):
        picture = ElementTree.fromstring(self.output("show", "R // <script>&\x01", "--svg"))
        self.assertFalse([part for part in picture.iter() if "script" in part.tag])
        self.assertNotIn("\x1b", run("show", "R \x1b]0;title\x07").stderr)


class FileTest(ProgramTest):
    def saved(self, data):
        path = self.folder() / "cubes"
        path.write_bytes(data)
        return path

    def cubes(self, path):
        return [shown["facelets"] for shown in self.objects("show", "--input", path)]

    def test_every_file_holds_the_same_cubes(self):
        cubes = [turn(line) for line in (FILES / "clean.txt").read_text().splitlines()]
        for path in sorted(FILES.iterdir()):
            with self.subTest(path.name):
                self.assertEqual(self.cubes(path), cubes)

    def test_encodings_and_line_ends(self):
        lines = ["Séance,,", "Nº,Scramble,Durée", f"1,{EXAMPLE.replace(chr(39), '’')},9", "2,R,8"]
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"):
            for end in ("\n", "\r\n", "\r"):
                with self.subTest(encoding=encoding, end=end):
                    path = self.saved(end.join(lines).encode(encoding))
                    self.assertEqual(self.cubes(path), [CUBE, turn("R")])

    def test_a_skipped_line_is_mentioned(self):
        done = run("show", "--quiet", lines=["F2L", "id,scramble", "1,R", f"# {EXAMPLE}"])
        self.assertEqual(done.returncode, 0)
        self.assertRegex(done.stderr, r'line 1: .*"F2L"\n.*line 4: .*"# F2 D')

    def test_a_list_kept_by_hand(self):
        text = f"Monday practice\n{EXAMPLE} 12.34\nE1. {EXAMPLE} (DNF)\n"
        self.assertEqual(self.cubes(self.saved(text.encode())), [CUBE, CUBE])

    def test_a_bad_line_costs_only_itself(self):
        lines = ["hello", "R", "", "R Q", "R " * 600000, "R R'"]
        got = self.objects("show", lines=lines, status=1)
        self.assertEqual([one.get("facelets") or (one["line"], one["error"]["code"])
                          for one in got],
                         [(1, "syntax"), turn("R"), (4, "syntax"), (5, "too-large"), SOLVED])

    def test_other_puzzles_are_counted_in_one_notice(self):
        rows = ["Puzzle,Scramble", "skewb,R L", "333,R", "222,U", "skewb,L B", "444,Rw"]
        for goal, cube, others in (
                ("cube", turn("R"), "2x2x2 (1), 4x4x4 (1), skewb (2)"),
                ("2x2", turn("U", SOLVED_POCKET), "3x3x3 (1), 4x4x4 (1), skewb (2)")):
            done = run("show", "--json", "--goal", goal, lines=rows)
            self.assertEqual((done.returncode, json.loads(done.stdout)["facelets"]), (0, cube))
            [notice] = done.stderr.splitlines()
            self.assertIn(others, notice)

    def test_every_layout_of_json_is_read_alike(self):
        records = [{"scramble": EXAMPLE}, {"scramble": None}, {"facelets": list(turn("R"))}]
        for indent in (None, 0, 2, "\t"):
            for separators in ((",", ":"), ("\n, ", " :\n")):
                with self.subTest(indent=indent, separators=separators):
                    text = json.dumps(records, indent=indent, separators=separators)
                    got = self.objects("show", lines=[text, "U"], status=1)
                    self.assertEqual([one.get("facelets") for one in got],
                                     [CUBE, None, turn("R"), turn("U")])

    def test_a_refusal_in_an_export_names_the_solve(self):
        export = {"session1": [[[0, 1], "R"]], "session7": [[[0, 1], "R"], [[0, 1], "1) R\n2) Q"]]}
        done = run("show", lines=[json.dumps(export)])
        self.assertIn('session 7, solve 2, cube 2: "Q" is not a move', done.stderr)

    def test_an_export_may_be_longer_than_a_line_may(self):
        for indent in (None, 1):
            solves = json.dumps([[[0, 1], EXAMPLE, "x" * 2_000_000]])
            text = json.dumps({"session1": solves}, indent=indent)
            self.assertEqual(self.cubes(self.saved(text.encode())), [CUBE])

    def test_nets_can_be_piped_on(self):
        shown = self.output("show", lines=["R", EXAMPLE]) + self.output("show", "R", "--steps", "U")
        self.assertEqual(self.cubes(self.saved(shown.encode())),
                         [turn("R"), CUBE, turn("R"), turn("R U")])

    def test_a_workbook_is_named(self):
        got = self.objects("show", "--input", self.saved(b"PK\3\4\n" * 99), status=1)
        self.assertEqual(len(got), 1)
        self.assertIn("CSV", got[0]["error"]["message"])

    def test_a_pipe_is_answered_line_by_line(self):
        with subprocess.Popen(command("show", "--json"), stdin=subprocess.PIPE, bufsize=0,
                              stdout=subprocess.PIPE, env=environment()) as program:
            for moves, end in (("R", "\n"), (EXAMPLE, "\r"), ("U", "\n# wait\n")):
                program.stdin.write((moves + end).encode())
                self.assertTrue(select.select([program.stdout], [], [], 30)[0])
                self.assertEqual(json.loads(program.stdout.readline())["facelets"], turn(moves))

    def test_memory_does_not_grow_with_the_input(self):
        lines = "".join(f"7,{walk}\n" for walk in random_walks(1000, 20)).encode()
        _, base = peak_memory("show", "--json", "--input", self.saved(lines))
        others = b"puzzle,scramble\n" + b"skewb,R L\n" * 1_000_000
        for data, status in ((lines * 100, 0), (others, 0), (b"R " * 20_000_000, 1)):
            done, peak = peak_memory("show", "--json", "--input", self.saved(data))
            self.assertEqual(done, status)
            self.assertLess(peak, base + 5_000_000)


if __name__ == "__main__":
    unittest.main()
