"""A scramble gives nothing away, and a competition's keeps the World Cube Association's rules."""

import collections
import re

from support import SOLVED, SOLVED_POCKET, ProgramTest, run, turn

AXES = dict(zip("UDRLFB", "yyxxzz"))


def has_idle_run(scramble, solved=SOLVED):
    passed = [solved]
    for move in scramble.split():
        passed.append(turn(move, passed[-1]))
    return len(set(passed)) < len(passed)


class Spelling(ProgramTest):
    def test_no_scramble_is_a_shortest_solution_backwards(self):
        for words in (["--moves", "R,U"], ["--moves", "M,U"], ["--moves", "R,U", "--metric", "qtm"],
                      ["--moves", "U2,R2,F2,D2"], ["--goal", "2x2", "--depth", 11]):
            cases = self.objects("scramble", *words, "--seed", 2, "--count", 40)
            texts = [case["scramble"] for case in cases]
            aim = words[:2] if "2x2" in words else words
            for text, best in zip(texts, self.objects("solve", *aim, lines=texts)):
                halves = text.count("2") if "qtm" in words else 0
                self.assertGreater(len(text.split()) + halves, best["length"], (words, text))

    def test_no_run_of_a_scramble_does_nothing(self):
        for goal, depth, count in ("2x2", 4, 400), ("2x2", 1, 50), ("cube", 1, 10), ("cube", 3, 10):
            solved = SOLVED_POCKET if goal == "2x2" else SOLVED
            words = ("scramble", "--goal", goal, "--depth", depth, "--seed", 1, "--count", count)
            for case in self.objects(*words):
                self.assertFalse(has_idle_run(case["scramble"], solved), case)
                self.assertEqual(turn(case["scramble"], solved), case["facelets"])

    def test_a_new_spelling_is_of_the_same_cube(self):
        [case] = self.objects("scramble", "--moves", "R,U", "--seed", 2, "--start", 1)
        self.assertEqual(turn(case["scramble"]),
                         "UUBUUURUFURURRRURRBLRFFDFFBDDLDDFDDFFBDLLLLLLRFLBBBDBB")


class Events(ProgramTest):
    def drawn(self, event, count, *more):
        return self.output("scramble", "--event", event, "--seed", 1, "--count", count,
                           *more).splitlines()

    def test_a_pocket_cube_needs_four_moves_and_takes_eleven(self):
        self.assertEqual(self.objects("scramble", "--goal", "2x2", "--seed", 1,
                                      "--start", 48920)[0]["length"], 0)
        texts = self.drawn("222", 50000)
        self.assertEqual({len(text.split()) for text in texts}, {11})
        answers = self.objects("solve", "--goal", "2x2", lines=texts)
        self.assertEqual({answer["length"] for answer in answers}, set(range(4, 12)))

    def test_fewest_moves_is_padded_and_nothing_merges(self):
        for text in self.drawn("333fm", 100):
            self.assertRegex(text, r"^R' U' F [UDRL].* [UDFB]['2]? R' U' F$")
            self.assertLessEqual(len(text.split()), 27)

    def test_blindfolded_ends_every_way_up_equally_often(self):
        ways = collections.Counter()
        for case in self.objects("scramble", "--event", "333bf", "--seed", 1, "--count", 480):
            last, wide = re.fullmatch(r"(?:[URFDLB]['2]? )+([URFDLB])['2]?((?: [RFU]w['2]?){0,2})",
                                      case["scramble"]).groups()
            self.assertNotEqual(AXES[last], AXES.get(wide[1:2]))
            cube = turn(re.sub(r"(\w)w", lambda move: move[1].lower(), case["scramble"]))
            self.assertEqual(len(set(turn(case["solution"], cube)[:9])), 1)
            ways[cube[4::9]] += 1
        self.assertEqual(len(ways), 24)
        self.assertLess(sum((count - 20) ** 2 / 20 for count in ways.values()), 50)

    def test_each_event_has_cubes_of_its_own(self):
        texts = [self.drawn(event, 1)[0] for event in ("333", "333oh")]
        self.assertEqual(texts[0] + "\n", self.output("scramble", "--seed", 1))
        self.assertNotEqual(*map(turn, texts))

    def test_an_event_takes_no_other_rules(self):
        for words in (["444"], ["333", "--depth", 5], ["222", "--goal", "2x2"],
                      ["333", "--moves", "R"]):
            done = run("scramble", "--event", *words)
            self.assertEqual((done.returncode, done.stdout), (2, ""), words)
            self.assertIn("event", done.stderr)
