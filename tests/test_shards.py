"""The GNU parallel commands of doc/install.md, run as written but for their size."""

import os
import re
import subprocess
from pathlib import Path

from support import PROGRAM, ROOT, ProgramTest, environment


def documented_commands():
    """The two commands, with shards of ten in place of a thousand, and three at a time."""
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "doc" / "install.md").read_text(), re.S)
    return [block.replace("000", "0").replace("--jobs 1", "--jobs 3")
            for block in blocks if "parallel" in block]


class Shards(ProgramTest):
    def spread(self, script, folder):
        (folder / "hosts").write_text(":\n")  # parallel's name for this machine, without ssh
        path = str(Path(PROGRAM).parent) + os.pathsep + os.environ["PATH"]
        done = subprocess.run(
            ["bash", "-eo", "pipefail", "-c", script], cwd=folder, capture_output=True, text=True,
            env=environment(PATH=path, PARALLEL_HOME=str(folder)), timeout=300, check=False)
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_shards_join_into_the_output_of_one_run(self):
        draw, solve = documented_commands()
        folder = self.folder()
        self.spread(draw + solve, folder)
        cubes = self.output("scramble", "--seed", 7, "--count", 40)
        self.assertEqual(len(set(cubes.splitlines())), 40)
        self.assertEqual((folder / "cubes.txt").read_text(), cubes)
        solutions = self.output("solve", "--max-length", 20, lines=cubes.splitlines())
        self.assertEqual((folder / "solutions.txt").read_text(), solutions)

    def test_so_do_cases_that_are_drawn_by_rejection(self):
        case = "scramble --goal cross --depth 7 --json"
        folder = self.folder()
        self.spread(documented_commands()[0].replace("scramble", case), folder)
        whole = self.output(*case.split(), "--seed", 7, "--count", 40)
        self.assertEqual((folder / "cubes.txt").read_text(), whole)
