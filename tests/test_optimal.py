"""Shortest solutions of the whole cube: lists, timeouts, progress, and the choice of tables."""

import json

from support import (EXAMPLE, ProgramTest, face_turns, is_solved, peak_memory, random_walks, run,
                     turn)

SMALL = ("--tables", "small")
# A cube in a cube needs 15 moves, which is enough for the search to fetch a table.
NESTED = "F L F U' R U F2 L2 U' L' B D' B' L2 U"


class Optimal(ProgramTest):
    def test_the_answer_does_not_depend_on_the_threads(self):
        [one], [three] = (self.objects("solve", NESTED, "--optimal", "--threads", threads, *SMALL)
                          for threads in (1, 3))
        self.assertEqual(one, three)
        self.assert_solves(one, turn(NESTED))
        self.assertEqual((one["length"], one["optimal"]), (15, True))

    def test_a_list_begins_with_all_the_shortest(self):
        answers = self.objects("solve", "R2 L2 U2 D2 F2 B2", "--optimal", "--count", 9, *SMALL)
        self.assertEqual([(answer["length"], answer["optimal"]) for answer in answers],
                         [(6, True)] * 6 + [(8, False)] * 3)
        self.assertEqual(len({answer["solution"] for answer in answers}), 9)

    def test_the_easiest_is_chosen_from_all_the_shortest(self):
        ask = ("solve", "R2 U2 R2 U2 R2 U2", "--optimal", "--sort", "ease", *SMALL)
        every = [a["ease"] for a in self.objects(*ask, "--count", 50) if a["optimal"]]
        self.assertGreater(len(set(every)), 1)
        self.assertEqual(self.objects(*ask)[0]["ease"], min(every))

    def test_other_ways_of_counting_agree_with_the_general_solver(self):
        """That is the one that takes `--then`. Walks of over six moves get past its first look."""
        cubes = [*random_walks(6, 8), "R U R' U R U2 R'", "F R U R' U' F' U", "U D2", "U'",
                 "R2 U F B' R2 F' B U R2", "U R2 L2 D R2 L2 U2 R2 L2 D' R2 L2"]
        for options in ("--auf", "--metric qtm", "--metric stm", "--auf --metric qtm"):
            ask = ("solve", "--optimal", *options.split(), *SMALL)
            ours, theirs = (self.objects(*ask, *more, lines=cubes[:-1 if "qtm" in options else 99])
                            for more in ((), ("--then", "")))
            self.assertEqual([(a["length"], a["optimal"]) for a in ours],
                             [(a["length"], True) for a in theirs], options)
            for cube, answer in zip(cubes, ours):
                self.assertTrue(is_solved(turn(f"{cube} {answer['solution']}")), answer)

    def test_lists_with_free_turns_are_those_of_the_general_solver(self):
        cubes = ["R U R' U R U2 R'", "U F R U R' U' F'", "D", "U R2 U2 R2 U2 R2", "U2 R L' F2 R' L"]
        for metric, longest in (("htm", 9), ("qtm", 10)):
            ask = ("solve", "--optimal", "--auf", "--metric", metric, "--count", 9999,
                   "--max-length", longest, *SMALL)
            ours, theirs = ({(a["line"], a["solution"], a["length"], a["optimal"])
                             for a in self.objects(*ask, *more, lines=cubes)}
                            for more in ((), ("--then", "")))
            self.assertEqual(ours, theirs)
            self.assertGreater(len(ours), len(cubes))

    def test_a_timeout_tells_both_bounds_and_claims_nothing(self):
        for scramble, pattern in ((EXAMPLE, ""), (EXAMPLE + " x", "R")):
            to = ("--to", pattern) if pattern else ()
            [answer] = self.objects("solve", scramble, "--optimal", "--timeout", 0.3, *to, *SMALL,
                                    status=1)
            error = answer["error"]
            self.assertEqual((error["code"], list(answer)), ("timeout", ["line", "error"]))
            self.assertEqual(turn(f"{scramble} {error['best']}"), turn(pattern))
            self.assertEqual(face_turns(error["best"]), error["best_length"])
            self.assertTrue(10 < error["lower_bound"] < error["best_length"] <= 20, error)
            self.assertIn(f"fewer than {error['lower_bound']} moves", error["message"])
            self.assertIn(error["best"], error["message"])

    def test_a_limit_is_proved_impossible(self):
        [answer] = self.objects("solve", NESTED, "--max-length", 14, *SMALL, status=1)
        self.assertEqual(answer["error"]["code"], "no-solution")

    def test_a_table_that_cannot_fit_is_refused_beforehand(self):
        folder = self.folder()
        for name, size in (("optimal", "2.6 GB"), ("optimal-large", "7.8 GB")):
            done = run("tables", "build", name, "--memory", "1G", "--table-dir", folder, timeout=10)
            self.assertEqual(done.returncode, 3)
            self.assertIn(size, done.stderr)
        self.assertEqual(list(folder.glob("*.table")), [])

    def test_a_damaged_table_is_passed_over_and_not_rebuilt(self):
        folder = self.folder()
        (folder / "optimal.table").write_text("eggs")
        done = run("solve", NESTED, "--optimal", "--json", "--table-dir", folder)
        self.assertTrue(is_solved(turn(f"{NESTED} {json.loads(done.stdout)['solution']}")))
        self.assertIn("optimal.table", done.stderr)
        self.assertEqual([path.read_text() for path in folder.iterdir()], ["eggs"])

    def test_a_low_ceiling_is_kept_by_doing_without_a_table(self):
        status, peak = peak_memory("solve", "R U F D L B R U2 F' D L2 B R' U", "--optimal",
                                   "--memory", "40M", *SMALL)
        self.assertEqual(status, 0)
        self.assertLess(peak, 40e6)
