"""`cubeweb solve`, for every goal, judged on the tests' own cube."""

import unittest

from support import (COLORS, EXAMPLE, SOLVED, SOLVED_POCKET, ProgramTest, face_turns, has_cross,
                     in_domino, is_solved, random_walks, run, solved_slots, turn)

SMALL = ("--tables", "small")


class WholeCube(ProgramTest):
    def test_random_cubes_keep_the_promised_length(self):
        cubes = [turn(walk) for walk in random_walks(40, 60)]
        answers = self.objects("solve", "--max-length", 20, *SMALL, lines=cubes)
        self.assertEqual([answer["line"] for answer in answers], list(range(1, 41)))
        for cube, answer in zip(cubes, answers):
            self.assert_solves(answer, cube, 20)

    def test_answers_do_not_depend_on_the_threads(self):
        walks = random_walks(30, 40)
        outputs = {self.output("solve", "--threads", n, *SMALL, lines=walks) for n in (1, 2, 5)}
        self.assertEqual(len(outputs), 1)
        alone = self.output("solve", walks[0], "--threads", 3, *SMALL)
        self.assertEqual(alone, outputs.pop().splitlines(keepends=True)[0])

    def test_an_answer_is_for_the_cube_as_held(self):
        for moves in ("x R U", "M2 U M' E S'", "r u' z2 " + EXAMPLE):
            self.assert_solves(self.objects("solve", moves, *SMALL)[0], turn(moves))

    def test_a_solved_cube_gets_an_empty_line(self):
        self.assertEqual(self.output("solve", *SMALL, lines=["R R'", "F", SOLVED]), "\nF'\n\n")
        self.assertEqual(self.output("solve", "", *SMALL, lines=["F"]), "\n")

    def test_count_gives_distinct_solutions_shortest_first(self):
        answers = self.objects("solve", EXAMPLE, "--count", 5, *SMALL)
        self.assertEqual(len({answer["solution"] for answer in answers}), 5)
        self.assertEqual(answers, sorted(answers, key=lambda answer: answer["length"]))
        for answer in answers:
            self.assert_solves(answer, turn(EXAMPLE))

    def test_optimal_and_the_length_below_it(self):
        moves = "R U2 F' L D2 B R' U F2 D'"
        [best] = self.objects("solve", moves, "--optimal", *SMALL)
        self.assert_solves(best, turn(moves), 10)
        self.assertTrue(best["optimal"])
        [none] = self.objects("solve", moves, "--max-length", best["length"] - 1, *SMALL, status=1)
        self.assertEqual(none["error"]["code"], "no-solution")
        self.assertIn("none exists", none["error"]["message"])

    def test_a_timeout_costs_only_its_own_cube(self):
        slow, quick = self.objects("solve", "--optimal", "--timeout", 1, *SMALL,
                                   lines=[EXAMPLE, "R"], status=1)
        self.assertEqual(slow["error"]["code"], "timeout")
        self.assertIn("timed out", slow["error"]["message"])
        self.assertEqual(quick["solution"], "R'")

    def test_time_never_lengthens_an_answer(self):
        [first] = self.objects("solve", EXAMPLE, *SMALL)
        [better] = self.objects("solve", EXAMPLE, "--time", 500, *SMALL)
        self.assert_solves(better, turn(EXAMPLE), first["length"])

    def test_a_pattern_is_reached_sticker_for_sticker(self):
        for goal, solved in (("cube", SOLVED), ("2x2", SOLVED_POCKET)):
            for pattern in ("R U", "M E M' E'", "x " + EXAMPLE):
                starts = ["F2 D", "z2 " + EXAMPLE, "y"]
                answers = self.objects("solve", "--goal", goal, "--to", pattern, *SMALL,
                                       lines=starts)
                ends = [turn(f"{s} {a['solution']}", solved) for s, a in zip(starts, answers)]
                self.assertEqual(ends, [turn(pattern, solved)] * 3)

    def test_domino(self):
        walks = ["U R2 D F2", "U R", *random_walks(5, 30)]
        answers = self.objects("solve", "--goal", "domino", *SMALL, lines=walks)
        self.assertEqual([answer["length"] for answer in answers[:2]], [0, 1])
        for walk, answer in zip(walks, answers):
            self.assertTrue(in_domino(turn(f"{walk} {answer['solution']}")), walk)
            self.assertTrue(answer["optimal"])


class Crosses(ProgramTest):
    def assert_reaches(self, answer, cube, pairs):
        end = turn(answer["solution"], cube)
        self.assertTrue(has_cross(end, answer["color"]), answer)
        self.assertEqual(len(answer["slots"]), pairs)
        self.assertLessEqual(set(answer["slots"]), solved_slots(end))
        self.assertEqual(face_turns(answer["solution"]), answer["length"])

    def test_each_colour_however_the_cube_is_held(self):
        for pairs, goal in enumerate(("cross", "xcross", "xxcross")):
            lengths = set()
            for moves in (EXAMPLE, EXAMPLE + " x y"):
                answers = self.objects("solve", moves, "--goal", goal, "--color", "all", "--each")
                self.assertEqual([answer["color"] for answer in answers], list(COLORS))
                for answer in answers:
                    self.assert_reaches(answer, turn(moves), pairs)
                lengths.add(tuple(answer["length"] for answer in answers))
            self.assertEqual(len(lengths), 1)
            [best] = self.objects("solve", EXAMPLE, "--goal", goal, "--color", "all")
            self.assertEqual(best["length"], min(lengths.pop()))

    def test_the_larger_goals(self):
        moves = "R U2 F' L D2 B R' U F2"
        for pairs, goal in ((3, "xxxcross"), (4, "f2l")):
            self.assert_reaches(self.objects("solve", moves, "--goal", goal)[0], turn(moves), pairs)

    def test_slots_are_named_after_the_rotation(self):
        for slots, named in (("adjacent", {"BL", "BR"}), ("opposite", {"BL", "FR"}),
                             ("fr,lf", {"FR", "FL"})):
            [answer] = self.objects("solve", EXAMPLE, "--goal", "xxcross", "--slots", slots,
                                    "--color", "red")
            self.assertEqual(set(answer["slots"]), named)
            self.assert_reaches(answer, turn(EXAMPLE), 2)

    def test_white_means_the_white_stickers(self):
        cube = turn(EXAMPLE + " z2")
        painted = cube.translate(str.maketrans("URFDLB", "WRGYOB"))
        self.assert_reaches(self.objects("solve", painted, "--goal", "cross")[0], cube, 0)

    def test_the_plain_form(self):
        got = self.output("solve", "--goal", "xcross", "--slots", "FR", lines=["L", "D"])
        self.assertEqual(got, "z2 R' // white xcross FR, 1 move\nz2 // white xcross FR, 0 moves\n")

    def test_a_colour_without_an_answer_is_not_passed_over(self):
        done = run("solve", "D", "--goal", "cross", "--color", "white,yellow", "--each",
                   "--max-length", 0)
        self.assertEqual((done.returncode, done.stdout), (1, "z2 // white cross, 0 moves\nERROR\n"))
        self.assertIn("yellow", done.stderr)


class Pocket(ProgramTest):
    def test_both_metrics(self):
        cubes = [turn(walk, SOLVED_POCKET) for walk in random_walks(50, 30)]
        halves = self.objects("solve", "--goal", "2x2", lines=cubes)
        quarters = self.objects("solve", "--goal", "2x2", "--metric", "qtm", lines=cubes)
        self.assertEqual((len(halves), len(quarters)), (50, 50))
        for cube, half, quarter in zip(cubes, halves, quarters):
            self.assert_solves(half, cube, min(11, quarter["length"]))
            self.assert_solves(quarter, cube, min(14, half["length"] + half["solution"].count("2")))

    def test_one_flag_a_face(self):
        short = ("-ft", "-fr", "-ff", "-fb", "-fl", "-fbk")
        long = ("--top", "--right", "--front", "--bottom", "--left", "--back")
        for flags, solved in ((short, SOLVED_POCKET), (long, SOLVED)):
            cube, area = turn(EXAMPLE, solved), len(solved) // 6
            words = [word for face in (5, 0, 3, 1, 4, 2)
                     for word in (flags[face], cube[face * area:][:area])]
            self.assertTrue(is_solved(turn(self.output("solve", *words, *SMALL), cube)))
            words[1] += "U"
            [refusal] = self.objects("solve", *words, status=1)
            self.assertEqual(refusal["error"]["code"], "sticker-count")


if __name__ == "__main__":
    unittest.main()
