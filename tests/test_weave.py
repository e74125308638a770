"""The weave refuses pages that are not fit to read, and makes the same PDF every time."""

import subprocess
import sys

from support import ROOT, ProgramTest

WEB = """@i prelude.w
\\chapter{sample}{A sample}

@* Purpose. %s

@(sample.cpp@>=
int total(const std::vector<int> &numbers) {
  int sum = 0;
  for (int n : numbers) sum += [&](int k) { return k * k; }(n);
  %s
}

@* Index.
"""


class Weave(ProgramTest):
    def setUp(self):
        self.home = self.folder()
        (self.home / "doc").mkdir()

    def tool(self, *args):
        return subprocess.run([sys.executable, "-B", ROOT / "web/tools/weave.py", *args],
                              cwd=self.home, capture_output=True, text=True)

    def weave(self, prose="We add squares.", code="return sum;"):
        (self.home / "sample.w").write_text(WEB % (prose, code), "utf-8")
        return self.tool("sample.w", "doc/sample.pdf")

    def test_a_sound_web_gives_the_same_bytes_until_it_is_edited(self):
        pdfs = []
        for _ in range(2):
            self.assertEqual(self.weave().stderr, "")
            pdfs.append((self.home / "doc/sample.pdf").read_bytes())
        self.assertEqual(pdfs[0], pdfs[1])
        self.assertEqual(self.tool("--check", "sample.w").returncode, 0)
        (self.home / "sample.w").write_text(WEB % ("Edited.", "return sum;"))
        self.assertIn("older than sample.w", self.tool("--check", "sample.w").stderr)

    def test_each_kind_of_fault_is_refused_at_its_line(self):
        for fault, web in (("garbles", {"code": "if (sum) { return sum;"}),
                           ("Overfull", {"code": "return %s;" % ("long_name_" * 15)}),
                           ("TeX fails", {"prose": "\\undefinedmacro"}),
                           ("not ASCII", {"prose": "R\u2032"}),
                           ("the most is 60", {"prose": "Words.\n" * 60})):
            with self.subTest(fault):
                done = self.weave(**web)
                self.assertNotEqual(done.returncode, 0)
                self.assertRegex(done.stderr, r"sample\.w:4: .*" + fault)
