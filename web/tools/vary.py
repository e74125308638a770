"""Usage: vary.py MAKE FOLDER NAME [WEB:]CONSTANT=VALUE,VALUE... [ARGUMENT...]

Runs the benchmark NAME once for each value of a constant. Each value becomes a change file in
the folder, from which apart.mk builds the benchmark.
"""

import re
import subprocess
import sys
from pathlib import Path

# Brackets hide the commas within them; two levels are enough for a constant.
BRACKETS = r"[({](?:[^(){}]|[({][^(){}]*[)}])*[)}]"
VALUE = rf"(?:[^(){{}},;\n]|{BRACKETS})+"


def definition(web: Path, constant: str) -> tuple[str, str, str]:
    """The whole lines that give the constant its value: what is before it, it, and the rest."""
    text = web.read_text()
    earlier = rf"(?:\w+ = {VALUE},(?: *//.*)?\s+)*?"
    found = list(re.finditer(
        rf"^(.*\bconstexpr [^=(;\n]*?(?<!\w){earlier}{constant} = )({VALUE})([,;].*)", text, re.M))
    if not found:
        sys.exit(f"{web} has no `constexpr TYPE {constant} = ...`")
    if len(found) > 1:
        lines = " and ".join(str(text.count("\n", 0, match.start()) + 1) for match in found)
        sys.exit(f"{web} has more than one constant called {constant}, at lines {lines}")
    return found[0][1], found[0][2], found[0][3]


def main(make: str, folder: str, name: str, setting: str, *arguments: str) -> int:
    parts = re.fullmatch(r"(?:(\w+):)?(\w+)=([^,]+(?:,[^,]+)*)", setting)
    if not parts:
        sys.exit("say what to vary, as in SET='handful=4,8,16', or SET='WEB:handful=4,8'")
    changed, constant, values = parts[1] or name, parts[2], parts[3].split(",")
    web = next(Path("web").glob(f"*/{changed}.w"), None)
    if not web:
        sys.exit(f"there is no web called {changed}")
    before, old, after = definition(web, constant)

    Path(folder).mkdir(parents=True, exist_ok=True)
    programs = []
    for number, value in enumerate(values):
        change = Path(folder, f"{changed}-{name}-{number}.ch")
        text = f"@x\n{before}{old}{after}\n@y\n{before}{value}{after}\n@z\n"
        if not change.exists() or change.read_text() != text:
            change.write_text(text)
        programs.append(f"{folder}/{change.stem}/bench")
    if subprocess.run([make, "--silent", *programs], close_fds=False).returncode:
        return 1
    for value, program in zip(values, programs):
        print(f"\n==== {constant} = {value}  ({web} has {old})", flush=True)
        if subprocess.run([program, *arguments]).returncode:
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
