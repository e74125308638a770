"""The limits that the manual promises hold, and a list that falls short says so."""

import json
import random
import select
import subprocess

from support import (EXAMPLE, ProgramTest, command, environment, in_domino, peak_memory,
                     random_walks, run, turn)


class Limits(ProgramTest):
    def assert_within(self, megabytes, *args, status=0, **more):
        done, peak = peak_memory(*args, "--memory", f"{megabytes}M", **more)
        self.assertEqual(done, status, args)
        self.assertLess(peak, megabytes * 10**6, args)

    def lines(self, count):
        path = self.folder() / "cubes.txt"
        path.write_text("\n".join(random_walks(count, 25)) + "\n")
        return path

    def slow_a_million_solutions_fit_under_the_ceiling(self):
        for goal in ("2x2", "cross", "eoline"):
            self.assert_within(50, "solve", "R U F", "--goal", goal, "--count", 400000)
        self.assert_within(50, "solve", "--goal", "cross", "--count", 3000, "--threads", 3,
                           "--input", self.lines(100))

    def test_lists_that_must_be_kept_are_refused_instead(self):
        self.assert_within(50, "solve", "R U", "--count", 1000000, status=3)
        self.assert_within(50, "solve", "R U", "--goal", "2x2", "--count", 1000000,
                           "--sort", "ease", status=3)

    def test_many_threads_fit_under_the_ceiling(self):
        self.assert_within(40, "solve", "--threads", 1000, "--tables", "small",
                           "--input", self.lines(2000))

    def test_tables_that_choose_themselves_fit_under_the_ceiling(self):
        self.assert_within(60, "solve", "--goal", "eoxxcross", "--table-dir", self.folder(),
                           "--input", self.lines(10))

    def test_odd_masks_and_moves_keep_to_the_limits(self):
        rng = random.Random(1)
        sets = ["r,L", "R,L,M", "U,D,E", "f,B,S", "E,M2,U2,l2,D2,S", "S,l,R", "E,S,M,b2,u2"]
        sets += [",".join(move + rng.choice(["", "", "2"]) for move in
                          rng.sample("URFDLBurfdlbMES", rng.randint(1, 4))) for _ in range(23)]
        for moves in sets:
            mask = ["."] * 54
            for place in rng.sample(range(54), rng.choice([1, 3, 8, 20])):
                mask[place] = rng.choice("ABC")
            walk = " ".join(rng.choices(moves.split(","), k=5))
            words = ("solve", walk, "--mask", "".join(mask), "--moves", moves, "--timeout", 1)
            status, peak = peak_memory(*words, "--memory", "30M", timeout=20)
            self.assertIn(status, (0, 1), words)
            self.assertLess(peak, 30e6, words)

    def test_json_keeps_under_the_ceiling(self):
        path, records = self.folder() / "many.json", ",".join(['{"scramble":"R U"}'] * 700000)
        for text, status in ((f"[{records}]", 0), (f'{{"solves":[{records}]}}', 1)):
            path.write_text(text)
            self.assert_within(20, "solve", "--goal", "2x2", "--input", path, status=status)

    def test_a_census_to_a_depth_makes_do_with_little_memory(self):
        self.assert_within(30, "census", "cube", "--depth", 5)
        self.assert_within(30, "census", "cube", "--depth", 9, status=3)
        [census] = self.objects("census", "domino", "--depth", 4, "--memory", "30M")
        self.assertEqual(census["counts"], [1, 4, 50, 592, 7156])

    def test_the_whole_cube_is_counted_to_a_depth(self):
        [census] = self.objects("census", "cube", "--depth", 6, "--memory", "100M")
        self.assertEqual(census["counts"][4:], [43239, 574908, 7618438])

    def test_a_long_list_is_printed_as_it_goes(self):
        words = command("solve", "R U R'", "--goal", "f2l", "--color", "yellow", "--count", 1000000)
        with subprocess.Popen(words, stdout=subprocess.PIPE, env=environment()) as process:
            ready = select.select([process.stdout], [], [], 120)[0]
            first, running = process.stdout.readline() if ready else b"", process.poll() is None
            process.kill()
        self.assertTrue(first.startswith(b"R U' R' //") and running, first)

    def test_a_list_that_time_cuts_short_says_so(self):
        for goal in ("cube", "domino", "xxcross", "eocross", "2x2"):
            done = run("solve", "R U F", "--goal", goal, "--count", 1000000, "--timeout", 0.2,
                       "--json")
            *answers, last = map(json.loads, done.stdout.splitlines())
            self.assertEqual((done.returncode, last["error"]["code"]), (1, "timeout"), goal)
            self.assertTrue(all("solution" in answer for answer in answers) and answers)
            for said in (last["error"]["message"], done.stderr):
                self.assertIn(f"after {len(answers)} solution", said)
        self.assertRegex(run("solve", EXAMPLE, "--count", 1000, "--time", 1).stderr,
                         r"time was up after \d+ of 1000 solutions")

    def test_a_list_of_domino_solutions_goes_past_twelve_moves(self):
        words = ("solve", EXAMPLE, "--goal", "domino", "--count", 10600)
        answers = self.objects(*words)
        self.assertEqual([len(answers), answers[-1]["length"]], [10600, 13])
        self.assertTrue(in_domino(turn(f"{EXAMPLE} {answers[-1]['solution']}")))
        self.assertEqual(len(self.objects(*words, "--max-length", 12)), 56 + 704 + 9764)

    def test_the_large_tables_are_judged_whole_before_any_is_touched(self):
        home = self.folder()
        (home / "twophase-1.table").write_text("this would be reported if it were opened")
        done = run("solve", EXAMPLE, "--tables", "large", "--memory", "700M", "--table-dir", home)
        self.assertEqual(done.returncode, 3)
        self.assertRegex(done.stderr, "^cubeweb: the table twophase needs 758 MB of memory[^\n]*$")
