"""A seed keeps giving the cubes, the scrambles and the answers that it gave in a release.

release/seeds.txt holds commands, each followed by what the release printed. Add to it; never
change a cube in it.
"""

import re

from support import ROOT, ProgramTest


class Release(ProgramTest):
    def test_seeds_keep_their_cases(self):
        text = (ROOT / "tests" / "release" / "seeds.txt").read_text()
        records = re.findall(r"(?m)^(scramble .*)\n((?:  .*\n)+)", text)
        self.assertEqual(len(records), text.count("scramble"))
        for words, expected in records:
            with self.subTest(words):
                cases = self.objects(*words.split())
                self.assertEqual("".join(
                    f"  {case['facelets']} | {case['scramble']} | {case['solution']}\n"
                    for case in cases), expected)
