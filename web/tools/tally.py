"""Usage: tally.py MAKE JOBS TARGET...  Makes test targets side by side, and adds up the reports."""

import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

# How GoogleTest, unittest and node --test say how many tests ran, and how many did not pass.
RAN = r"^(?:\[=+\] (\d+) tests? from .* ran|Ran (\d+) tests? in|(?:#|\u2139) tests (\d+))"
FAILED = r"^\[  FAILED  \] \S+\.\S+.*\(\d+ ms\)|^(?:FAIL|ERROR): |^\s*not ok "
SKIPPED = r"^\[  SKIPPED \] (\d+) tests?|[( ]skipped=(\d+)\)|^(?:#|\u2139) skipped (\d+)"


def total(pattern: str, text: str) -> int:
    return sum(int("".join(groups)) for groups in re.findall(pattern, text, re.M))


def check(make: str, target: str) -> tuple[int, int, int]:
    """How many of the target's tests passed, failed and were skipped."""
    start = time.monotonic()
    run = subprocess.run([make, target], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                         text=True, errors="replace", close_fds=False)
    ran, skipped = max(total(RAN, run.stdout), 1), total(SKIPPED, run.stdout)
    bad = max(len(re.findall(FAILED, run.stdout, re.M)), 1) if run.returncode else 0
    good = max(ran - bad - skipped, 0)
    report, verdict = (run.stdout, "FAILED") if bad else ("", "ok")
    print(f"{report}{target:30} {verdict:6} {good:4} of {ran:<4} "
          f"{time.monotonic() - start:6.1f} s\n", end="", flush=True)
    return good, bad, skipped


def main(make: str, jobs: int, targets: list[str]) -> int:
    with ThreadPoolExecutor(jobs) as pool:
        passed, failed, skipped = map(sum, zip(*pool.map(partial(check, make), targets)))
    print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], int(sys.argv[2]), sys.argv[3:]))
