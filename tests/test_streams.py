"""The program among pipes, terminals, full disks and very long files."""

import os
import pty
import re
import select
import signal
import subprocess
import tempfile
import time
import unittest

from support import (EXAMPLE, ProgramTest, command, environment, is_solved, peak_memory,
                     random_walks, run, turn)

PATIENCE = 30  # seconds; reached only when a test fails
ENDLESS = ("solve", EXAMPLE, "--optimal", "--tables", "small")


class Streams(ProgramTest):
    def start(self, *args, env=None, **streams):
        """The program, running, with a pipe on each stream unless another is given."""
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        child = subprocess.Popen(command(*args), env=environment(**(env or {})), bufsize=0,
                                 **{**pipes, **streams})
        self.addCleanup(child.__exit__, None, None, None)
        self.addCleanup(child.kill)
        return child

    def read_until(self, descriptor, pattern):
        seen, deadline = "", time.monotonic() + PATIENCE
        while not re.search(pattern, seen):
            left = deadline - time.monotonic()
            self.assertTrue(left > 0 and select.select([descriptor], [], [], left)[0], seen)
            more = os.read(descriptor, 4096)
            self.assertTrue(more, f"the stream ended after {seen!r}")
            seen += more.decode()
        return seen

    def terminal(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        return ours, theirs

    def test_a_bad_line_keeps_its_place(self):
        done = run("solve", lines=["R", "", "R U Q F", "// a note", "U"])
        self.assertEqual((done.returncode, done.stdout), (1, "R'\nERROR\nU'\n"))
        self.assertRegex(done.stderr, r"^cubeweb: line 3: .*\n  R U Q F\n      \^\n$")

    def test_order_survives_many_threads(self):
        lines = ["R" if n % 7 else "F2 Q" for n in range(1, 5000)]
        answers = self.objects("solve", "--goal", "2x2", "--threads", 8, lines=lines, status=1)
        self.assertEqual([(answer["line"], "error" in answer) for answer in answers],
                         [(n, n % 7 == 0) for n in range(1, 5000)])

    def test_a_robot_gets_each_answer_before_it_asks_again(self):
        for threads, end in ((1, "\n"), (3, "\r\n"), (3, "\n\n")):
            child = self.start("solve", "--threads", threads)
            for walk in random_walks(10, 25):
                child.stdin.write((turn(walk) + end).encode())
                answer = self.read_until(child.stdout.fileno(), "\n")
                self.assertTrue(is_solved(turn(f"{walk} {answer}")))
            child.stdin.write(b"R Q\n")
            self.assertEqual(self.read_until(child.stdout.fileno(), "\n"), "ERROR\n")
            child.stdin.close()
            self.assertEqual(child.wait(PATIENCE), 1)

    def test_an_answer_does_not_wait_for_a_later_cube(self):
        child = self.start("solve", "--optimal", "--tables", "small", "--threads", 1)
        child.stdin.write(f"R\nU\n{EXAMPLE}\nF\n".encode())
        self.assertEqual(self.read_until(child.stdout.fileno(), "U'\n"), "R'\nU'\n")

    def test_a_marker_ends_the_answers_to_each_cube(self):
        words, lines = ("solve", "--goal", "2x2", "--count", 3, "--end-marker"), ["R", "R R'", "Q"]
        answers = self.output(*words, "--max-length", 1, lines=lines, status=1)
        self.assertEqual(answers, "R'\nEND\n\nEND\nERROR\nEND\n")
        objects = self.objects(*words, lines=lines, status=1)
        self.assertEqual([objects[i] for i in (3, 5, 7)],
                         [{"line": n, "end": True} for n in (1, 2, 3)])

    def slow_a_million_lines_take_no_more_memory_than_ten_thousand(self):
        peaks = []
        for thousands in (10, 1000):
            with tempfile.TemporaryFile("w+") as file:
                file.writelines(["\n".join(random_walks(1000, 6)) + "\n"] * thousands)
                file.seek(0)
                status, peak = peak_memory("solve", "--goal", "2x2", "--threads", 2, stdin=file)
            self.assertEqual(status, 0)
            peaks.append(peak)
        self.assertLess(peaks[1], peaks[0] + 1_000_000)  # a byte for each line would show

    def test_a_closed_pipe_ends_the_program_quietly(self):
        child = self.start("scramble", "--goal", "2x2", "--count", 10**12, restore_signals=False)
        self.read_until(child.stdout.fileno(), "\n")
        child.stdout.close()
        self.assertEqual(child.wait(PATIENCE), -signal.SIGPIPE)
        self.assertEqual(child.stderr.read(), b"")

    def test_a_full_disk_is_reported_even_while_input_stays_open(self):
        for ask in (("solve",), ("census", "cross"), ("scramble", "--count", 10**12), ("--help",)):
            with open("/dev/full", "wb") as full:
                child = self.start(*ask, stdout=full)
            if ask == ("solve",):
                child.stdin.write(b"R\nU\n")
            self.assertEqual(child.wait(PATIENCE), 3, ask)
            self.assertIn(b"No space left", child.stderr.read())

    def test_a_terminal_sees_a_search_and_a_bar(self):
        for ask, pattern in ((ENDLESS, r"\r.*ruling out \d+: .* nodes, \d+ s"),
                             (("scramble", "--count", 50000), r"\r.*\[[#.]{20}\] \d+%, .* left")):
            ours, theirs = self.terminal()
            child = self.start(*ask, env={"TERM": "xterm"},
                               stdout=subprocess.DEVNULL, stderr=theirs)
            self.read_until(ours, pattern)
            child.kill()

    def test_a_log_sees_progress_only_on_request(self):
        self.assertRegex(run(*ENDLESS, "--timeout", 0.6).stderr, "^cubeweb: .*timed out.*\n$")
        child = self.start(*ENDLESS, "--progress")
        said = self.read_until(child.stderr.fileno(), r"best \d+, ruling out \d+.* left\n")
        self.assertNotIn("\r", said)

    def test_colour_is_for_terminals_that_want_it(self):
        self.assertNotIn("\033", self.output("show", "R"))
        for no_color in ("", "1"):
            ours, theirs = self.terminal()
            self.start("show", "R", stdout=theirs, env={"TERM": "xterm", "NO_COLOR": no_color})
            self.assertEqual("\033" in self.read_until(ours, r"(.*\n){9}"), not no_color)

    def slow_a_long_job_on_the_small_tables_gets_one_hint(self):
        ask = ("solve", "--optimal", "--timeout", 1.2, "--threads", 1, "--table-dir", self.folder())
        loud, quiet = self.start(*ask), self.start(*ask, "--quiet")
        for child in (loud, quiet):
            child.stdin.write(f"{EXAMPLE}\n".encode() * 3)
            child.stdin.close()
        self.assertEqual(loud.stderr.read().count(b"tables build optimal"), 1)
        self.assertEqual(quiet.stderr.read().count(b"tables build"), 0)
        self.assertEqual(run(*ask, lines=["R"]).stderr, "")

    def test_stats_leave_the_answers_alone(self):
        done = run("solve", "--stats", lines=[EXAMPLE, "R"])
        self.assertEqual(done.stdout, self.output("solve", lines=[EXAMPLE, "R"]))
        self.assertRegex(
            done.stderr, r"2 cubes, [1-9]\d* nodes, [1-9]\d* lookups, time .* s, peak memory \d+")


if __name__ == "__main__":
    unittest.main()
