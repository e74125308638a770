"""Misfortunes with table files end in a right answer or a clear message, and leave no half table.

All tables share one store, so these tests use the one that is quickest to build.
"""

import fcntl
import hashlib
import json
import os
import resource
import shutil
import signal
import subprocess
import time

from support import (EXAMPLE, PROGRAM, ProgramTest, command, environment, has_cross, run,
                     solved_slots, turn)

SOLVE = ("solve", EXAMPLE, "--goal", "xcross", "--json")
BUILD = ("tables", "build", "xcross")
NOBODY = 65534


def limited(kind, amount):
    return {"preexec_fn": lambda: resource.setrlimit(kind, (amount, amount))}


class TableFiles(ProgramTest):
    def setUp(self):
        self.home = self.folder()
        self.where = ("--table-dir", self.home)
        self.table = self.home / "xcross.table"

    def names(self):
        return sorted(path.name for path in self.home.iterdir())

    def start(self, *args):
        process = subprocess.Popen(command(*args, *self.where), env=environment(), text=True,
                                   stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def assert_right(self, output):
        answer = json.loads(output)
        end = turn(answer["solution"], turn(EXAMPLE))
        self.assertTrue(has_cross(end, "white") and solved_slots(end), answer)
        self.assertEqual(answer, json.loads(self.output(*SOLVE)))

    def assert_answers(self, done, notice):
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assert_right(done.stdout)
        self.assertRegex(done.stderr, notice)

    def assert_refuses(self, done, reason):
        self.assertEqual(done.returncode, 3, done.stderr)
        self.assertRegex(done.stderr, reason)

    def assert_one_sound_table(self):
        self.assertEqual(self.names(), [self.table.name])
        self.output("tables", "verify", *self.where)

    def slow_released_tables_keep_their_bytes(self):
        """Users have these files. Whoever changes one must raise its version and read the old."""
        self.output("tables", "build", "twophase", "xcross", "xxcross", *self.where)
        self.output("solve", "R U F", "--goal", "eocross", "--tables", "large", *self.where)
        digests = {}
        for path in self.home.iterdir():
            with path.open("rb") as file:
                digests[path.stem] = hashlib.file_digest(file, "sha256").hexdigest()[:16]
        self.assertEqual(digests, {
            "twophase-1": "2e0d22f08a854fcc", "twophase-2": "91d04114c2e017ef",
            "xcross": "98d0841d53c8e01a", "xxcross-layers-adjacent": "8f9b50a3b122f2de",
            "xxcross-layers-opposite": "83ce78b5421362f9",
            "goal-f9c0298f2956519b": "80119c4f5d5619ae",
            "goal-4abfe7e57ce0f871": "3cb1ab253aa36875"})

    def test_a_table_is_built_once_and_can_be_removed(self):
        self.output(*BUILD, *self.where)
        built = self.table.stat()
        self.output(*BUILD, *self.where)
        self.assert_answers(run(*SOLVE, *self.where), "^$")
        self.assertEqual((self.table.stat().st_ino, self.table.stat().st_mtime_ns),
                         (built.st_ino, built.st_mtime_ns))
        self.assert_one_sound_table()
        self.output("tables", "remove", "xcross", *self.where)
        self.assertEqual(self.names(), [])

    def test_the_folder_is_chosen_in_the_documented_order(self):
        self.output(*BUILD, *self.where)
        places = {"CUBEWEB_TABLES": ".", "XDG_CACHE_HOME": "cubeweb", "HOME": ".cache/cubeweb"}
        env = {name: str(self.folder()) for name in places}
        for name, inside in places.items():
            os.makedirs(os.path.join(env[name], inside), exist_ok=True)
            copy = shutil.copy(self.table, os.path.join(env[name], inside))
            self.output("tables", "remove", "xcross", "--table-dir", self.folder(), env=env)
            self.assertTrue(os.path.exists(copy), name)
            self.output("tables", "remove", "xcross", env=env)
            self.assertFalse(os.path.exists(copy), name)
            env[name] = ""

    def test_a_bad_file_is_reported_and_rebuilt(self):
        self.output(*BUILD, *self.where)
        sound = self.table.read_bytes()

        def changed(at):
            return sound[:at] + bytes([sound[at] ^ 16]) + sound[at + 1:]

        for problem, content in [
                ("is damaged in its header", changed(1000)),
                ("fails its checksum", changed(len(sound) // 2)),
                ("fails its checksum", changed(len(sound) - 1)),
                ("is cut short", sound[:len(sound) // 2]),
                ("is not a cubeweb table", b"eggs, flour, milk\n")]:
            with self.subTest(problem):
                self.table.write_bytes(content)
                verdict = run("tables", "verify", *self.where)
                self.assertNotEqual(verdict.returncode, 0)
                self.assertIn(problem, verdict.stdout + verdict.stderr)
                self.assert_answers(run(*SOLVE, *self.where), f"xcross.table .*{problem}")
                self.assertTrue(self.table.read_bytes() == sound)

    def test_a_killed_builder_leaves_no_table_and_stops_nobody(self):
        builder = self.start(*BUILD, "--threads", 1)
        while not self.names() and builder.poll() is None:  # its lock appears as it begins
            time.sleep(0.001)
        builder.kill()
        self.assertEqual(builder.wait(), -signal.SIGKILL)
        self.assertEqual([path for path in self.home.iterdir() if path.stat().st_size], [])
        self.assert_answers(run(*SOLVE, *self.where), "^$")
        self.assert_one_sound_table()

    def test_two_builders_take_turns(self):
        # Holding the lock ourselves makes sure that both have found the table missing.
        with open(self.home / "xcross.table.lock", "w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            rivals = [self.start(*SOLVE), self.start(*SOLVE)]
            for rival in rivals:
                self.assertIn("waiting for another process", rival.stderr.readline())
        for rival in rivals:
            self.assert_right(rival.communicate(timeout=120)[0])
            self.assertEqual(rival.returncode, 0)
        self.assert_one_sound_table()

    def with_small_disk(self, place, *args, size="1m"):
        """Runs with an empty disk mounted at `place`, which only this command sees.

        The names left on that disk are added to the output.
        """
        script = f'mount -t tmpfs -o size={size} small "$0" && "$@"; s=$?; ls -A "$0"; exit $s'
        private = ["unshare", "--map-root-user", "--mount", "sh", "-c", script, place]
        if subprocess.run([*private, "true"], capture_output=True, check=False).returncode != 0:
            self.skipTest("this system does not let a process mount a disk of its own")
        return subprocess.run([*private, *command(*args, *self.where)], env=environment(),
                              capture_output=True, text=True, check=False)

    def test_a_full_disk(self):
        refusal = self.with_small_disk(self.home, *BUILD)
        self.assert_refuses(refusal, r"needs \d+ MB of disk, but only 1.1 MB is free")
        self.assertEqual(refusal.stdout, "")
        self.assert_answers(self.with_small_disk(self.home, *SOLVE), "of disk.*without saving")

    def test_a_disk_with_room_for_only_one_file_of_two(self):
        refusal = self.with_small_disk(self.home, "tables", "build", "twophase", size="690m")
        self.assert_refuses(refusal, r"the table twophase needs 750 MB of disk")
        self.assertEqual(refusal.stdout, "")

    def test_without_nameless_files_a_dead_builders_draft_is_cleared_away(self):
        (self.home / "xcross.table.partial").write_text("half a table")
        self.assert_answers(self.with_small_disk("/proc", *SOLVE), "^$")
        self.assert_one_sound_table()

    def test_a_limit_on_the_size_of_files(self):
        small = limited(resource.RLIMIT_FSIZE, 1000000)
        self.assert_refuses(run(*BUILD, *self.where, **small), r"needs \d+ MB of disk")
        self.assert_answers(run(*SOLVE, *self.where, **small), "of disk.*without saving")
        self.assertEqual(self.names(), [])

    def test_a_read_only_folder(self):
        # Permissions don't bind root, who therefore runs a copy of the program as nobody.
        public = self.folder()
        public.chmod(0o755)
        guest = {"executable": shutil.copy(PROGRAM, public), "cwd": public}
        os.chmod(guest["executable"], 0o755)
        if os.geteuid() == 0:
            guest.update(user=NOBODY, group=NOBODY, extra_groups=[])
        self.home.chmod(0o555)
        self.assert_refuses(run(*BUILD, *self.where, **guest), "cannot write in the table folder")
        self.assert_answers(run(*SOLVE, *self.where, **guest), "cannot write.*without saving")
        self.assertEqual(self.names(), [])

        self.home.chmod(0o755)
        self.output(*BUILD, *self.where, umask=0o022)
        self.home.chmod(0o555)
        self.assert_answers(run(*SOLVE, *self.where, **guest), "^$")
        self.output(*BUILD, *self.where, **guest)
        removal = run("tables", "remove", "xcross", *self.where, **guest)
        self.assert_refuses(removal, "cannot remove")

    def test_too_little_memory(self):
        for table in ["twophase", "xxcross-adjacent"]:
            build = ("tables", "build", table, *self.where)
            self.assert_refuses(run(*build, "--memory", "200M"),
                                r"needs [\d.]+ [MG]B of memory.*the ceiling is 200 MB")
            self.assert_refuses(run(*build, **limited(resource.RLIMIT_AS, 400000000)),
                                r"needs [\d.]+ [MG]B of memory, but only")
        self.assertEqual([name for name in self.names() if name != self.table.name], [])
