"""The cross goals as a user meets them: solutions, practice scrambles, censuses and memory.

The counts are those published by the cuberoot.me project.
"""

import csv
import itertools
import resource

from support import (
    COLORS, EXAMPLE, ProgramTest, face_turns, has_cross, peak_memory, random_walks, run,
    solved_slots, turn)

PAIRS = {"cross": 0, "xcross": 1, "xxcross": 2, "xxxcross": 3, "f2l": 4}
ROTATIONS = {"white": "z2", "yellow": "", "red": "z", "orange": "z'", "green": "x'", "blue": "x"}
MOVES = [face + turns for face in "URFDLB" for turns in ("", "2", "'")]
COUNTS = {
    "cross": [1, 15, 158, 1394, 9809, 46381, 97254, 34966, 102],
    "xcross": [1, 15, 172, 1950, 21535, 220368, 1989591, 13431990, 40963892, 16325184, 36022],
    "adjacent": [1, 15, 182, 2286, 28611, 349811, 4169855],
    "opposite": [1, 15, 184, 2306, 29005, 356588, 4265037],
}
MEGABYTE = 10**6


def reached(cube, color, pairs, slots=("FR", "FL", "BL", "BR")):
    return has_cross(cube, color) and len(solved_slots(cube) & set(slots)) >= pairs


def undo(moves):
    return " ".join(move[0] + {"": "'", "2": "2", "'": ""}[move[1:]] for move in reversed(moves))


class CrossTest(ProgramTest):
    def assert_reaches(self, answer, cube, goal):
        self.assertEqual(len(answer["slots"]), PAIRS[goal])
        self.assertEqual(face_turns(answer["solution"]), answer["length"])
        end = turn(answer["solution"], cube)
        self.assertTrue(reached(end, answer["color"], PAIRS[goal], answer["slots"]), answer)


class Solving(CrossTest):
    def test_every_goal_in_every_colour(self):
        walks = random_walks(3, 9)
        for goal in PAIRS:
            frame = ("solve", "--goal", goal, "--color", "all")
            each = self.objects(*frame, "--each", lines=walks)
            for k, best in enumerate(self.objects(*frame, lines=walks)):
                six = each[6 * k:6 * k + 6]
                self.assertEqual({answer["color"] for answer in six}, set(COLORS))
                self.assertEqual(best["length"], min(answer["length"] for answer in six))
                for answer in six:
                    self.assert_reaches(answer, turn(walks[k]), goal)
                    rotation = [move for move in answer["solution"].split() if move[0] in "xyz"]
                    self.assertEqual(rotation, ROTATIONS[answer["color"]].split())

    def test_the_plain_form(self):
        self.assertEqual(self.output("solve", EXAMPLE, "--goal", "xcross"),
                         "z2 F' B U2 F2 R' D' F' B' // white xcross BR, 8 moves\n")

    def test_slots_are_obeyed(self):
        named = {"FL": ["FL"], "FR,BR": ["BR", "FR"], "adjacent": ["BL", "BR"],
                 "opposite": ["BL", "FR"], "FR,FL,BL": ["BL", "FL", "FR"]}
        for slots, expected in named.items():
            goal = list(PAIRS)[len(expected)]
            answer, = self.objects("solve", EXAMPLE, "--goal", goal, "--slots", slots)
            self.assertEqual(sorted(answer["slots"]), expected)
            self.assert_reaches(answer, turn(EXAMPLE), goal)
        self.output("solve", EXAMPLE, "--goal", "xxcross", "--slots", "FR", status=2)

    def test_a_cube_held_another_way(self):
        for held in ("x", "y z'", "x2 y"):
            moves = f"{EXAMPLE} {held}"
            answer, = self.objects("solve", moves, "--goal", "xcross")
            self.assertEqual((answer["color"], answer["length"]), ("white", 8))
            self.assert_reaches(answer, turn(moves), "xcross")

    def test_count_gives_what_brute_force_finds(self):
        """All sequences of up to three turns are tried on the stickers."""
        cube, ends = turn("R L"), set()
        for length in (1, 2, 3):
            for moves in itertools.product(MOVES, repeat=length):
                end = turn(" ".join(moves), cube)
                if has_cross(end, "yellow") and not self.stops_late(moves, cube):
                    ends.add(end)
        answers = self.objects("solve", "R L", "--goal", "cross", "--color", "yellow",
                               "--count", 500, "--max-length", 3)
        self.assertCountEqual([turn(answer["solution"], cube) for answer in answers], ends)
        self.assertEqual([answer["optimal"] for answer in answers],
                         [True] + [False] * (len(ends) - 1))
        self.assertGreater(len(ends), 1)

    @staticmethod
    def stops_late(moves, cube):
        """Whether the last turn, or one that commutes with it, could be left out."""
        axes = ["URFDLB".index(move[0]) % 3 for move in moves]
        return any(has_cross(turn(" ".join(moves[:k] + moves[k + 1:]), cube), "yellow")
                   for k in range(len(moves)) if len(set(axes[k:])) == 1)

    def test_limits_are_kept(self):
        for code, *limit in (("no-solution", "--max-length", 11), ("timeout", "--timeout", 1e-4)):
            refusal, = self.objects("solve", EXAMPLE, "--goal", "f2l", *limit, status=1)
            self.assertEqual(refusal["error"]["code"], code)


class Scrambling(CrossTest):
    def check(self, goal, depth, *frame):
        frame = ("--goal", goal, *frame)
        cases = self.objects("scramble", *frame, "--depth", depth, "--count", 2, "--seed", depth)
        answers = self.objects("solve", *frame, lines=[case["scramble"] for case in cases])
        self.assertEqual([answer["length"] for answer in cases + answers], [depth] * 4)
        for case in cases:
            self.assertEqual(turn(case["scramble"]), case["facelets"])
            self.assertIn(face_turns(case["scramble"]), range(17, 23))
            self.assert_reaches(case, case["facelets"], goal)

    def test_the_ends_of_every_range(self):
        for goal, slots, depths in (("cross", (), (1, 8)), ("xcross", ("--slots", "BL"), (1, 10)),
                                    ("xxcross", ("--slots", "opposite"), (1, 6, 12))):
            for depth in depths:
                self.check(goal, depth, *slots)
            done = run("scramble", "--goal", goal, *slots, "--depth", depths[-1] + 1)
            self.assertEqual((done.returncode, done.stdout), (2, ""))

    def test_any_slots_and_several_colours(self):
        self.check("cross", 7, "--color", "all")
        self.check("xcross", 10, "--slots", "any", "--color", "blue")
        self.check("xxcross", 4, "--slots", "any", "--color", "all")
        self.check("xxcross", 10, "--slots", "any", "--color", "white,yellow")

    def test_a_hopeless_case_is_an_error(self):
        refusal, = self.objects("scramble", "--goal", "xxcross", "--slots", "any", "--color", "all",
                                "--depth", 12, "--timeout", 0.2, status=1)
        self.assertEqual(refusal["error"]["code"], "timeout")

    def test_undoing_the_scramble_s_end_is_not_the_answer(self):
        frame = ("scramble", "--goal", "xxcross", "--color", "yellow", "--count", 100, "--seed", 1)
        for depth, by_chance in ((1, 20), (3, 1)):
            undone = [turn(undo(case["scramble"].split()[-depth:]), case["facelets"])
                      for case in self.objects(*frame, "--depth", depth)]
            self.assertLessEqual(sum(reached(cube, "yellow", 2) for cube in undone), by_chance)

    def test_a_seed_ignores_memory_threads_and_tables(self):
        deeper = self.folder()
        self.output("tables", "build", "xxcross", "--table-dir", deeper)
        for depth in (5, 6):
            frame = ("scramble", "--goal", "xxcross", "--depth", depth, "--count", 5, "--seed", 7)
            self.assertEqual(self.output(*frame, "--memory", "100M", "--threads", 1),
                             self.output(*frame, "--table-dir", deeper, "--threads", 3))


class Counting(CrossTest):
    def test_the_counts_are_the_published_ones(self):
        for goal in ("cross", "xcross"):
            self.assertEqual(self.objects("census", goal)[0]["counts"], COUNTS[goal])
        for slots in ("adjacent", "opposite"):
            census, = self.objects("census", "xxcross", "--slots", slots, "--depth", 6)
            self.assertEqual(census["counts"], COUNTS[slots])

    def test_stats_tell_of_each_layer(self):
        text = self.output("census", "xxcross", "--depth", 5, "--stats", "--csv")
        rows = list(csv.DictReader(text.splitlines()))
        self.assertEqual([int(row["count"]) for row in rows], COUNTS["adjacent"][:6])
        last = {key: float(value) for key, value in rows[5].items()}
        self.assertAlmostEqual(last["load_factor"], 16 * last["count"] / last["bytes"], places=2)
        self.assertGreater(last["resident"], last["bytes"])
        self.assertGreater(last["seconds"], 0)

    def test_a_depth_out_of_reach_is_refused(self):
        for depth, remedy in ((7, "--memory"), (9, "tables build xxcross-adjacent")):
            done = run("census", "xxcross", "--depth", depth)
            self.assertEqual((done.returncode, done.stdout), (3, ""))
            self.assertIn(remedy, done.stderr)


class Memory(CrossTest):
    def test_the_database_keeps_under_the_ceiling(self):
        for megabytes, depth in ((100, 5), (200, 6), (300, 6)):
            where = ("--table-dir", self.folder(), "--memory", f"{megabytes}M")
            status, peak = peak_memory("census", "xxcross", *where)
            self.assertEqual(status, 0)
            self.assertLess(peak, megabytes * MEGABYTE)
            self.assertEqual(self.objects("census", "xxcross", *where)[0]["counts"],
                             COUNTS["adjacent"][:depth + 1])

    def test_a_first_scramble_fits_in_100_megabytes(self):
        status, peak = peak_memory("scramble", "--goal", "xxcross", "--slots", "any", "--depth", 5,
                                   "--table-dir", self.folder(), "--memory", "100M")
        self.assertEqual(status, 0)
        self.assertLess(peak, 100 * MEGABYTE)

    def test_too_little_is_refused_before_the_work(self):
        folder = self.folder()
        for *command, ceiling in (("census", "xxcross", "15M"),
                                  ("scramble", "--goal", "xxcross", "--depth", 9, "40M"),
                                  ("tables", "build", "xxcross-adjacent", "2G")):
            done = run(*command, "--memory", ceiling, "--table-dir", folder)
            self.assertEqual((done.returncode, done.stdout), (3, ""))
            self.assertRegex(done.stderr, r"needs [\d.]+ [MG]B of memory")
        self.assertEqual(list(folder.iterdir()), [])

    def test_too_little_disk_is_refused_before_the_work(self):
        def small_files():
            resource.setrlimit(resource.RLIMIT_FSIZE, (MEGABYTE, MEGABYTE))
        done = run("tables", "build", "xxcross-opposite", preexec_fn=small_files, timeout=5)
        self.assertEqual(done.returncode, 3)
        self.assertIn("1.4 GB of disk", done.stderr)
