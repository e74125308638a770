"""Whole cubes in the robots' metrics, on five faces or six."""

import hashlib
import itertools
import os

from support import EXAMPLE, ProgramTest, is_solved, peak_memory, random_walks, run, turn

SMALL = ("--tables", "small")
FACES = "URFDLB"
# Users have these files. Whoever changes one must raise its version and read the old.
DIGESTS = {
    "qtm": ["3b718a793be935a1", "462701746f47aa49"],
    "aqtm": ["601c0082bf16bbe8", "01fc258cbf7c50fe"],
    "atm": ["5122008ef3045318", "218abfe78a015193"],
    "five": ["904eb851a0844ea2", "767ffb9ca711474e"],
    "five-aqtm": ["6f269bbfb5d77a4d", "5ed2065973f5e2cb"],
    "five-atm": ["252858134b7b5131", "12ab456dc5faa957"],
    "five-qtm": ["0e96552d8d6578b0", "d99d00041d71c494"],
    "stm": ["5e02909b00d5c070", "7ca6f074597bdae6"],
}


def words(answer):
    return answer["solution"].replace("(", "").replace(")", "").split()


def cost(moves, metric):
    def price(word):
        return 2 if "q" in metric and word.endswith("2") else 1

    if "a" not in metric:
        return sum(map(price, moves))
    runs = itertools.groupby(moves, lambda word: FACES.index(word[0]) % 3)
    return sum(max(map(price, together)) for _, together in runs)


class Robots(ProgramTest):
    def check(self, answer, scramble, metric, faces=FACES):
        moves = words(answer)
        self.assertTrue(is_solved(turn(" ".join([scramble, *moves]))), answer)
        self.assertEqual(cost(moves, metric), answer["length"], answer)
        self.assertLessEqual({word[0] for word in moves}, set(faces))

    def test_every_metric_with_every_face_left_out(self):
        scrambles = random_walks(6, 40) + ["U", "B", "R2 U2 F2 D2 L2 B2 U2", "R L'"]
        pairs = [("stm", ""), ("qtm", ""), ("atm", ""), ("aqtm", ""), ("htm", "U"), ("htm", "R"),
                 ("htm", "F"), ("qtm", "D"), ("atm", "L"), ("aqtm", "B")]
        for metric, missing in pairs:
            faces = FACES.replace(missing, "") + ("MES" if metric == "stm" else "")
            answers = self.objects("solve", "--metric", metric, "--moves", faces, "--time", 2,
                                   *SMALL, lines=scrambles)
            self.assertEqual(len(answers), len(scrambles))
            for scramble, answer in zip(scrambles, answers):
                self.check(answer, scramble, metric, faces)

    def test_a_list_is_distinct_and_does_not_depend_on_the_threads(self):
        one, three = (self.objects("solve", EXAMPLE, "--metric", "qtm", "--max-length", 26,
                                   "--count", 4, "--threads", threads, *SMALL)
                      for threads in (1, 3))
        self.assertEqual(one, three)
        self.assertEqual(len({answer["solution"] for answer in one}), 4)
        for answer in one:
            self.check(answer, EXAMPLE, "qtm")
            self.assertLessEqual(answer["length"], 26)

    def test_a_pattern_is_reached(self):
        for options in (("--metric", "stm"), ("--metric", "qtm", "--moves", "RFDLB")):
            [answer] = self.objects("solve", EXAMPLE, "--to", "R U x", *options, *SMALL)
            self.assertEqual(turn(" ".join([EXAMPLE, *words(answer)])), turn("R U x"))

    def test_what_is_called_optimal_is_what_the_general_solver_finds(self):
        for options in (("--metric", "qtm"), ("--metric", "stm"),
                        ("--metric", "aqtm", "--moves", "URFDL")):
            scrambles = [walk.replace("B", "F") for walk in random_walks(20, 4)]
            ours, exact = (self.objects("solve", *options, *more, *SMALL, lines=scrambles)
                           for more in (("--time", 60000), ("--optimal", "--then", "")))
            self.assertEqual([(a["length"], a["optimal"]) for a in ours],
                             [(a["length"], True) for a in exact])

    def test_a_limit_is_proved_impossible(self):
        [answer] = self.objects("solve", EXAMPLE, "--metric", "atm", "--max-length", 7, *SMALL,
                                status=1)
        self.assertEqual(answer["error"]["code"], "no-solution")

    def test_further_turns_are_not_forgotten(self):
        near, far = self.objects("solve", "--moves", "U,R,F,D,L,B2", *SMALL,
                                 lines=["R B2", EXAMPLE])
        self.assertEqual((near["solution"], near["optimal"], far["optimal"]),
                         ("B2 R'", True, False))
        self.check(far, EXAMPLE, "htm")
        [answer] = self.objects("solve", "B2 R B2 U B2 L B2", "--moves", "U,R,F,D,L,B2",
                                "--max-length", 7, *SMALL)
        self.assertEqual(answer["length"], 7)

    def slow_large_tables_keep_their_bytes_and_solve(self):
        """Only the quickest, unless `make test-full` asks."""
        for name in DIGESTS if os.environ.get("EVERY_TABLE") else ["qtm"]:
            folder, metric = self.folder(), name.removeprefix("five").strip("-") or "htm"
            faces = "RFDLB" if "five" in name else FACES + ("MES" if metric == "stm" else "")
            scrambles = random_walks(20, 40)
            answers = self.objects("solve", "--metric", metric, "--moves", faces,
                                   "--tables", "large", "--table-dir", folder, lines=scrambles)
            for scramble, answer in zip(scrambles, answers, strict=True):
                self.check(answer, scramble, metric, faces)
            for phase, digest in enumerate(DIGESTS[name], 1):
                path = folder / f"twophase-{name}-{phase}.table"
                with path.open("rb") as file:
                    self.assertEqual(hashlib.file_digest(file, "sha256").hexdigest()[:16], digest)
                path.unlink()

    def test_the_small_tables_keep_to_a_low_ceiling(self):
        for metric, megabytes in (("htm", 30), ("aqtm", 50)):
            status, peak = peak_memory("solve", "R2 U2 F2 D2 L2 U2 R2 B2 U2 F2", "--metric", metric,
                                       "--memory", f"{megabytes}M", *SMALL)
            self.assertEqual(status, 0)
            self.assertLess(peak, megabytes * 1e6)

    def test_a_large_table_is_refused_if_it_cannot_fit(self):
        done = run("tables", "build", "twophase-five-atm", "--memory", "1G",
                   "--table-dir", self.folder())
        self.assertEqual(done.returncode, 3)
        self.assertIn("twophase-five-atm", done.stderr)
