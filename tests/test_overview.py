"""The opening chapter tells the truth about its example and about what to read."""

import re

from support import EXAMPLE, ROOT, ProgramTest, in_domino, is_solved, turn

TEXT = (ROOT / "web" / "overview.w").read_text()


class Overview(ProgramTest):
    def test_the_two_phases_do_what_is_said_and_drawn(self):
        one, two = re.findall(r"\$\$\\hbox\{\\alg\{(.*?)\}", TEXT)
        halfway = turn(one, turn(EXAMPLE))
        self.assertTrue(in_domino(halfway))
        self.assertIn(f'net("{halfway}"', (ROOT / "web" / "overview.mp").read_text())
        self.assertTrue(is_solved(turn(two, halfway)))
        self.assertRegex(two, r"^(([UD]['2]?|[RLFB]2) ?)+$")
        [shortest] = self.objects("solve", EXAMPLE, "--goal", "domino")
        self.assertEqual([shortest["length"], len(one.split()), len(two.split())], [10, 10, 13])

    def test_the_short_routes_skip_no_chapter_that_they_need(self):
        webs = {web.stem: web.read_text() for web in ROOT.glob("web/**/*.w")}
        routes = re.findall(r"\{\\it If you have .*?\n\n", TEXT, re.S)
        self.assertEqual(len(routes), 2)
        read = {"overview"}
        for name in re.findall(r"\\web\{(\w+)\}", "".join(routes)):
            self.assertLessEqual(set(re.search(r"\\after\{(.*?)\}", webs[name])[1].split()), read)
            read.add(name)
        self.assertIn("plaintwophase", read)

    def test_every_chapter_of_the_numbered_parts_has_exercises_with_answers(self):
        parts = (ROOT / "web/contents.txt").read_text().split("\nAppendix:")[0]
        names = set(" ".join(re.findall(r"(?m)^ +(.*)", parts)).split()) - {"overview"}
        self.assertIn("cubepos", names)
        for name in names:
            [web] = ROOT.glob(f"web/*/{name}.w")
            exercises = web.read_text().partition("@* Exercises.")[2].partition("\n@* ")[0]
            answers = [exercise.count("\\answer{") for exercise in re.split(r"\n@\s", exercises)]
            self.assertEqual(answers, [1] * max(len(answers), 2), name)
