"""The opening chapter tells the truth about its example, and its links lead somewhere."""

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

    def test_every_link_in_the_book_names_a_chapter(self):
        webs = list(ROOT.glob("web/**/*.w"))
        linked = {name for web in webs for name in re.findall(r"\\web\{(\w+)\}", web.read_text())}
        self.assertIn("cubepos", linked)
        self.assertEqual(linked - {web.stem for web in webs}, set())
