"""The goals beyond the cross, masks, move sets and metrics, judged on the stickers."""

import re

from support import (COLORS, EXAMPLE, ROOT, SOLVED, ProgramTest, face_turns, has_cross, is_solved,
                     random_walks, run, solved_slots, turn)

EDGES = [(5, 10), (7, 19), (3, 37), (1, 46), (32, 16), (28, 25), (30, 43), (34, 52),
         (23, 12), (21, 41), (50, 39), (48, 14)]
T_PERM = "R U R' U' R' F R2 U' R' U' R U R' F'"
SUNE = "R U R' U R U2 R'"


def is_oriented(cube):
    """Whether every edge can go home with no quarter turn of the front or the back."""
    caps, sides = {cube[4], cube[31]}, {cube[13], cube[40]}
    return all(cube[a] not in sides and cube[b] not in caps for a, b in EDGES)


def has_block(cube):
    """Roux's first block: the lower two rows of the left face, and the stickers beside them."""
    return (len(set(cube[39:45])) == 1
            and all(len({cube[i] for i in row}) == 1 for row in [(27, 30, 33), (21, 24), (50, 53)]))


def is_pseudo_xcross(cube, color):
    return any(has_cross(end, color) and has_home(end, [12, 23]) and has_home(end, [15, 26, 29])
               for end in (turn(d, cube) for d in ("", "D", "D2", "D'")))


def has_home(cube, stickers):
    return all(cube[i] == cube[i - i % 9 + 4] for i in stickers)


def plain(moves):
    return moves.replace("(", "").replace(")", "")


class Goals(ProgramTest):
    def listed(self):
        return re.findall(r"(?m)^  (\S+)", self.output("solve", "--help").split("Goals:")[1]
                          .split("Examples:")[0])

    def test_every_goal_solves_and_is_documented(self):
        names = self.listed()
        self.assertEqual(len(names), 32)
        for name in names:
            [answer] = self.objects("solve", "R U F", "--goal", name)
            self.assertLessEqual(answer["length"], 3, name)
        page = (ROOT / "doc/goals.md").read_text()
        self.assertEqual([name for name in names if f"`{name}`" not in page], [])

    def test_no_goal_is_further_than_the_solved_cube(self):
        """A goal with a colour begins and ends with it down, so its cubes keep their centres."""
        walks = {"M,U": ["M' U", "M U2 M U", "U M2"], "r,R,U": ["r U R'", "U r2 U' R"],
                 "R,U,S": ["S R U", "R S' U2"], "R,U,F": ["R U F'"],
                 "U,R,F,D,L,B,M,E,S": ["M", "M E"]}
        held = [["--goal", name] for name in ("oll", "corners", "domino")]
        held += [["--mask", SOLVED], ["--mask", "U" * 9 + "." * 45]]
        colored = [["--goal", name, "--color", "yellow"] for name in self.listed()
                   if name not in ("cube", "2x2", "oll", "corners", "domino")]
        for moves, lines in walks.items():
            first = moves[0]
            there_and_back = [f"{first} U {first}'", f"U {first}2 U' {first}2"]
            for goal, some in [*((goal, lines) for goal in held),
                               *((goal, there_and_back) for goal in colored if first in "Mr")]:
                solved = ["x2 y", "z"] if goal in held else ["y", "y2"]
                answers = self.objects("solve", *goal, "--moves", moves, lines=solved + some)
                most = [0, 0, *(len(line.split()) for line in some)]
                for answer, length in zip(answers, most, strict=True):
                    self.assertLessEqual(answer["length"], length, (goal, moves))

    def test_a_goal_as_held_is_judged_by_the_look_at_the_end(self):
        for depth in range(3, 10):
            words = ("scramble", "--goal", "oll", "--moves", "M,U", "--depth", depth)
            for case in self.objects(*words, "--seed", 1, "--count", 5):
                end = turn(f"{case['scramble']} {case['solution']}")
                self.assertEqual((len(set(end[:9])), len(solved_slots(end))), (1, 4))
                self.assertTrue(has_home(end, [28, 30, 32, 34, 16, 25, 43, 52]))
        self.assertEqual(self.output("solve", "M", "--goal", "oll", "--metric", "stm"), "M'\n")

    def test_the_first_block_ends_at_the_bottom_with_any_centres(self):
        walks, anyhow = random_walks(20, 25), ("--then", "L", "--then", "L2", "--then", "L'")
        for moves in ("U,R,F,D,L,B", "U,R,F,D,B,r,M", "U,R,F,D,L"):
            words = ("solve", "--moves", moves, "--goal")
            for walk, ours, wanted in zip(walks, self.objects(*words, "first-block", lines=walks),
                                          self.objects(*words, "block-123", *anyhow, lines=walks)):
                self.assertEqual(ours["length"], wanted["length"])
                end = turn(f"{walk} {ours['solution']}")
                self.assertTrue(has_block(end) and end[27] == COLORS["white"], ours)
                if "B" in moves:
                    self.assertRegex(ours["solution"], "^([xyz]['2]? ){0,2}[^xyz]*$")

    def test_a_hopeless_colour_gets_a_hint(self):
        words = ("solve", "R U R'", "--goal", "f2l", "--moves", "R,U,F")
        self.assertIn("--color yellow", run(*words).stderr)
        self.assertNotIn("--color", run(*words[:1], "D B", *words[2:]).stderr)

    def test_a_census_lists_the_cases_of_a_depth(self):
        for goal, more, depth in (("cube", ["--moves", "M,U"], 4), ("2x2", [], 11),
                                  ("cross", [], 8), ("cube", [], 2), ("first-square", [], 1)):
            [census] = self.objects("census", goal, *more, "--list", depth)
            texts = self.output("census", goal, *more, "--list", depth).splitlines()
            self.assertEqual(texts, census["scrambles"])
            self.assertEqual(len(set(texts)), census["counts"][depth])
            facing = ["--facing", "green"] if "first" in goal else []
            answers = self.objects("solve", "--goal", goal, *more, *facing, lines=texts)
            self.assertEqual({answer["length"] for answer in answers}, {depth}, goal)
        self.assertIn("deepest for the goal eo is 7", run("census", "eo", "--list", 8).stderr)

    def test_an_eocross_faces_the_better_way(self):
        walks = random_walks(20, 25)
        ways = [self.objects("solve", "--goal", "eocross", *facing, lines=walks)
                for facing in ([], ["--facing", "green"], ["--facing", "red"])]
        for walk, best, green, red in zip(walks, *ways):
            self.assertEqual(best["length"], min(green["length"], red["length"]))
            self.assertEqual((green["facing"], red["facing"]), ("green", "red"))
            for answer in (best, red):
                end = turn(f"{walk} {answer['solution']}")
                self.assertTrue(has_cross(end, "white") and is_oriented(end), answer)
                self.assertEqual(end[22], COLORS[answer["facing"]])
                self.assertEqual(face_turns(answer["solution"]), answer["length"])

    def test_blocks_and_pseudo_slots_are_reached_for_each_colour(self):
        each = ("--color", "all", "--each")
        for answer in self.objects("solve", EXAMPLE, "--goal", "block-123", *each):
            end = turn(f"{EXAMPLE} {answer['solution']}")
            self.assertTrue(has_block(end) and end[31] == COLORS[answer["color"]], answer)
        answers = self.objects("solve", EXAMPLE, "--goal", "pseudo-xcross", "--slots", "FR", *each)
        self.assertEqual([answer["color"] for answer in answers], list(COLORS))
        for answer in answers:
            end = turn(f"{EXAMPLE} {answer['solution']}")
            self.assertTrue(is_pseudo_xcross(end, answer["color"]), answer)

    def test_the_general_solver_lists_what_the_cross_solver_lists(self):
        walks = random_walks(8, 25, seed=2) + ["R", "R R'"]
        for goal in ("cross", "xcross"):
            words = ("solve", "--goal", goal, "--color", "white,red", "--count", 40)
            self.assertEqual(self.output(*words, "--then", "", lines=walks),
                             self.output(*words, lines=walks))

    def test_a_cross_made_with_slices_matches_its_centres(self):
        walks = random_walks(10, 25, seed=3)
        for metric in ("stm", "atm"):
            answers = self.objects("solve", "--goal", "cross", "--metric", metric, lines=walks)
            for walk, answer in zip(walks, answers):
                self.assertTrue(has_cross(turn(f"{walk} {plain(answer['solution'])}"), "white"))
            self.assertTrue(any(re.search("[MES(]", answer["solution"]) for answer in answers))

    def test_each_metric_counts_in_its_own_way(self):
        for metric, length, solution in [
                ("htm", 3, "U2 R' L"), ("qtm", 4, "U2 R' L"), ("stm", 2, "U2 M'"),
                ("atm", 2, "U2 (R' L)"), ("aqtm", 3, "U2 (R' L)")]:
            [answer] = self.objects("solve", "L' R U2", "--metric", metric)
            self.assertEqual((answer["length"], answer["solution"]), (length, solution))
        for metric, length in [([], 7), (["--metric", "htm"], 11)]:
            [answer] = self.objects("solve", "M2 U M2 U2 M2 U M2", "--moves", "M,U", *metric)
            self.assertEqual(answer["length"], length)

    def test_what_is_out_of_reach_is_refused_without_a_search(self):
        for cube, *more in [(T_PERM, "--moves", "R,U"), ("F", "--moves", "R,U,L,D"),
                            ("R", "--moves", "U,D,R2,L2,F2,B2"),
                            ("F", "--goal", "eoxxcross", "--facing", "green",
                             "--moves", "R,U,L,D")]:
            done = run("solve", cube, *more, "--stats")
            self.assertEqual(done.returncode, 1)
            self.assertRegex(done.stderr, "cannot bring this cube to the goal\n.* 0 nodes")

    def test_free_turns_and_other_ways_to_finish(self):
        [answer] = self.objects("solve", f"U {SUNE} U", "--moves", "R,U", "--auf")
        self.assertEqual((answer["solution"], answer["length"]), ("U' R U2 R' U' R U' R' U'", 7))
        [answer] = self.objects("solve", f"{SUNE} F", "--then", "D", "--then", "R U2 R' U' R U' R'")
        self.assertEqual(answer["solution"], "F'")
        [answer] = self.objects("solve", "R U", "--to", "R U2 R", "--moves", "R,U")
        self.assertEqual(answer["solution"], "U R")

    def test_a_mask_is_judged_as_the_cube_is_held(self):
        top = "U" * 9 + "." * 45
        self.assertEqual(self.objects("solve", "D x R", "--mask", top),
                         [{"line": 1, "solution": "R' F'", "length": 2, "optimal": True}])
        [answer] = self.objects("solve", "R", "--mask", top, "--color", "red")
        self.assertEqual((answer["solution"], answer["color"]), ("z", "red"))

    def test_the_easiest_of_all_the_shortest_comes_first(self):
        words = ("solve", EXAMPLE, "--goal", "eoline")
        [best] = self.objects(*words)
        every = self.objects(*words, "--count", 9999, "--max-length", best["length"] + 1)
        ranked = self.objects(*words, "--count", len(every), "--sort", "ease")
        self.assertCountEqual([a["solution"] for a in ranked], [a["solution"] for a in every])
        keys = [(answer["length"], answer["ease"]) for answer in ranked]
        self.assertEqual(keys, sorted(keys))
        self.assertGreater(len(set(keys)), 4)
        for count in (1, len(every) // 2):
            self.assertEqual(self.objects(*words, "--count", count, "--sort", "ease"),
                             ranked[:count])

    def test_depth_zero_deals_what_comes_next(self):
        for goal, turned in [("f2l", "z2"), ("eof2l", "z2"), ("oll", "")]:
            cases = self.objects("scramble", "--goal", goal, "--depth", 0, "--count", 30)
            ends = {turn(f"{case['scramble']} {turned}") for case in cases}
            self.assertGreater(len(ends), 20)
            self.assertTrue(all(len(solved_slots(end)) == 4 for end in ends))
            self.assertEqual(all(map(is_oriented, ends)), goal != "f2l")
            self.assertEqual(all(end[:9] == end[4] * 9 for end in ends), goal == "oll")

    def test_scrambles_keep_to_the_moves(self):
        for moves in ("M,U", "R2,U2,F2,D2,L2,B2", "U,R,F,D,L"):
            for case in self.objects("scramble", "--moves", moves, "--count", 5):
                self.assertTrue(set(case["scramble"]) <= set(moves + " 2'"), case)
                self.assertEqual(turn(case["scramble"]), case["facelets"])
                self.assertTrue(is_solved(turn(case["solution"], case["facelets"])))
        words = ("--goal", "f2l", "--moves", "R,U")
        for case in self.objects("scramble", *words, "--depth", 9, "--count", 5):
            self.assertRegex(case["scramble"], "^z2( [RU][2']?){12,}$")
            self.assertEqual(self.objects("solve", case["scramble"], *words)[0]["length"], 9)

    def test_a_seed_does_not_depend_on_the_tables(self):
        for depth in (3, 7, 9):
            words = ("scramble", "--goal", "block-123", "--depth", depth, "--seed", 5, "--count", 4)
            self.assertEqual(self.output(*words, "--tables", "large", "--threads", 3),
                             self.output(*words, "--memory", "45M"))

    def test_what_cannot_be_dealt_or_counted_says_why(self):
        for status, cause, *words in [
                (2, "has depth 8", "scramble", "--goal", "eo", "--depth", 8),
                (2, "one colour and one facing", "scramble", "--goal", "cross", "--color", "all",
                 "--moves", "R,U"),
                (2, "needs U among", "scramble", "--auf", "--moves", "R,F"),
                (2, r"too many cases.*\d TB of memory", "census", "xxxcross"),
                (2, "exactly 1 of the four", "census", "eoxcross", "--slots", "any"),
                (3, r"needs \d.\d GB of memory", "census", "eoxcross", "--memory", "500M"),
                (2, "do not go together", "solve", "R", "--goal", "eo", "--mask", SOLVED)]:
            done = run(*words)
            self.assertEqual(done.returncode, status, words)
            self.assertRegex(done.stderr, cause)

    def test_costly_tables_are_saved_listed_and_mended(self):
        home = self.folder()
        words = ("solve", EXAMPLE, "--goal", "eocross", "--table-dir", home)
        answer = self.output(*words)
        self.assertEqual(list(home.iterdir()), [])
        self.assertEqual(self.output(*words, "--tables", "large"), answer)
        files = list(home.iterdir())  # the distances, and a move table
        tables = self.objects("tables", "list", "--table-dir", home)[-2:]
        self.assertEqual({table["name"] for table in tables}, {file.stem for file in files})
        for table, file in zip(tables, files):
            self.assertIn("eocross", table["purpose"])
            with file.open("r+b") as bytes_:
                bytes_.seek(500000)
                bytes_.write(b"\xff" * 8)
            done = run(*words)
            self.assertEqual(done.stdout, answer)
            self.assertIn("is damaged", done.stderr)
        self.output("tables", "verify", "--table-dir", home)
        self.output("tables", "remove", "all", "--table-dir", home)
        self.assertEqual(list(home.iterdir()), [])

    def test_show_greys_what_does_not_matter(self):
        [cube] = self.objects("show", EXAMPLE, "--goal", "block-123")
        self.assertEqual(54 - cube["shown"].count("."), 13)
        self.assertTrue(all(a in (b, ".") for a, b in zip(cube["shown"], cube["colors"])))
        self.assertEqual(self.output("show", "R", "--mask", "U" * 9 + "." * 45).count("."), 45)
        picture = self.output("show", "R", "--goal", "corners", "--svg", "--steps", "x")
        self.assertEqual(picture.count("#8a8d91"), 2 * 24)
