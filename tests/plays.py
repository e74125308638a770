"""Each program for readers prints what its web shows after `$ make play-NAME`."""

import re
import subprocess

from support import ROOT, ProgramTest, environment

BLOCK = re.compile(r"^\\begintt *\n(\$ make play-.*?)^\\endtt", re.M | re.S)
EXCHANGE = re.compile(r"^\$ (make play-(\w+).*)\n((?:(?!\$ ).*\n)*)", re.M)


def lines(text: str) -> list[str]:
    return [line.rstrip() for line in text.splitlines()]


class Plays(ProgramTest):
    def test_each_program_prints_what_its_web_shows(self) -> None:
        text = "".join(web.read_text() for web in sorted(ROOT.glob("web/**/*.w")))
        shown = EXCHANGE.findall("".join(BLOCK.findall(text)).replace("@@", "@"))
        programs = set(re.findall(r"(?m)^@\((\w+)_play\.cpp@>", text))
        self.assertTrue(programs)
        self.assertEqual({name for _, name, _ in shown}, programs)
        for command, _, output in shown:
            with self.subTest(command):
                tables = self.folder()
                done = subprocess.run(command, shell=True, cwd=ROOT, capture_output=True, text=True,
                                      env=environment(CUBEWEB_TABLES=str(tables)), timeout=300)
                self.assertEqual(done.returncode, 0, done.stderr)
                self.assertEqual(lines(done.stdout), lines(output))
                self.assertEqual(list(tables.iterdir()), [])
