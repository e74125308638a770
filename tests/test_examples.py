"""Runs every ```console block of the README and the manual, and compares what it prints.

In such a block a line that begins with "$ " is a command for bash, continued on the next line
if it ends in a backslash or a bar. The lines up to the next command are what it must print,
on standard output and standard error together. There "..." stands for any text within a line
or, alone on its line, for any number of lines. The commands of one page share an empty folder
and an empty table folder; the program is both `cubeweb` and `build/cubeweb`.
"""

import os
import re
import subprocess
import unittest

from support import ROOT, ProgramTest, environment

BLOCK = re.compile(r"^```console\n(.*?)^```", re.M | re.S)
EXCHANGE = re.compile(r"^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)


def exchanges(page):
    """Each command on the page, with the output that is shown for it."""
    for block in BLOCK.findall(page):
        if not block.startswith("$ "):
            raise ValueError(f"a console block must begin with a command: {block}")
        yield from EXCHANGE.findall(block)


def agrees(shown, printed):
    pattern = "".join(
        r"(?:.*\n)*" if line == "..." else re.escape(line.rstrip()).replace(r"\.\.\.", ".*") + "\n"
        for line in shown.splitlines())
    return re.fullmatch(pattern, "".join(line.rstrip() + "\n" for line in printed.splitlines()))


class Examples(ProgramTest):
    def check_page(self, page):
        folder = self.folder()
        (folder / "build").symlink_to(ROOT / "build")
        env = environment(CUBEWEB_TABLES=str(self.folder()),
                          PATH=f"{ROOT / 'build'}{os.pathsep}{os.environ['PATH']}")
        count = 0
        for count, (command, shown) in enumerate(exchanges(page.read_text("utf-8")), 1):
            printed = subprocess.run(
                ["bash", "-c", command], cwd=folder, env=env, encoding="utf-8", timeout=300,
                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout
            with self.subTest(page=page.name, command=command):
                self.assertTrue(agrees(shown, printed), f"\nshown:\n{shown}printed:\n{printed}")
        return count

    def test_the_examples_print_what_is_shown(self):
        pages = [*ROOT.glob("README.md"), *sorted(ROOT.glob("doc/*.md"))]
        self.assertGreater(sum(map(self.check_page, pages)), 10)

    def test_every_link_leads_to_a_file_and_a_heading(self):
        links = [(page, link) for page in [ROOT / "README.md", *ROOT.glob("doc/*.md")]
                 for link in re.findall(r'(?:\]\(|src=")(?!http)([\w./#-]+)[)"]', page.read_text())]
        self.assertGreater(len(links), 50)
        for page, link in links:
            name, _, heading = link.partition("#")
            target = page.parent / name if name else page
            with self.subTest(page=page.name, link=link):
                self.assertTrue(target.exists())
                if heading:
                    titles = re.findall(r"(?m)^#+ (.*)", target.read_text().lower())
                    self.assertIn(heading, [re.sub(r"[^\w -]", "", title).replace(" ", "-")
                                            for title in titles])

    def test_a_difference_would_be_noticed(self):
        page = "```console\n$ a |\n  b\none ... three\n...\nend\n$ c\n```\n```sh\n$ d\n```\n"
        (command, shown), last = exchanges(page)
        self.assertEqual((command, last), ("a |\n  b", ("c", "")))
        self.assertTrue(agrees(shown, "one two three\nx\ny\nend\n"))
        for printed in ("one two\nthree\nend\n", "one 2 three\nend\nmore\n", ""):
            self.assertFalse(agrees(shown, printed))


if __name__ == "__main__":
    unittest.main()
