"""Usage: tally.py MAKE TARGET...  Makes each test target and adds up what its runner reports."""

import re
import subprocess
import sys
import time

# How GoogleTest, unittest and node --test say how many tests ran, and how many did not pass.
RAN = r"^(?:\[=+\] (\d+) tests? from .* ran|Ran (\d+) tests? in|(?:#|\u2139) tests (\d+))"
FAILED = r"^\[  FAILED  \] \S+\.\S+.*\(\d+ ms\)|^(?:FAIL|ERROR): |^\s*not ok "
SKIPPED = r"^\[  SKIPPED \] (\d+) tests?|[( ]skipped=(\d+)\)|^(?:#|\u2139) skipped (\d+)"


def total(pattern: str, text: str) -> int:
    return sum(int("".join(groups)) for groups in re.findall(pattern, text, re.M))


def main(make: str, targets: list[str]) -> int:
    passed = failed = skipped = 0
    for target in targets:
        start = time.monotonic()
        run = subprocess.run([make, target], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                             text=True, errors="replace", close_fds=False)
        ran, left_out = max(total(RAN, run.stdout), 1), total(SKIPPED, run.stdout)
        bad = max(len(re.findall(FAILED, run.stdout, re.M)), 1) if run.returncode else 0
        good = max(ran - bad - left_out, 0)
        if bad:
            print(run.stdout)
        verdict = "FAILED" if bad else "ok"
        print(f"{target:24} {verdict:6} {good:4} of {ran:<4} {time.monotonic() - start:6.1f} s",
              flush=True)
        passed, failed, skipped = passed + good, failed + bad, skipped + left_out
    print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]))
