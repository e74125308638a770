"""Weaves one web into a PDF, and refuses a page that is not fit to read.

    weave.py WEB PDF          from the project's root
    weave.py --check WEB...   fails if a PDF in doc/ was not woven from the present sources
"""

import hashlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from hints import Disguises, Rewriter

TOOLS = Path(__file__).resolve().parent
LONGEST_SECTION = 60
SECTION = re.compile(r"^(?=@[ *\n])", re.M)
NAME = r"@[<(](?:@[^>]|[^@])*@>"
CODE_BEGINS = re.compile(NAME + r"\s*\+?=(?!=)|^@[cp]\b", re.M)
VERBATIM = re.compile(r"\\begintt[ ]*\n(.*?)\\endtt|^\\listing\{(.*?)\}", re.S | re.M)
ENVIRONMENT = {"TEXINPUTS": f"{TOOLS}:", "CWEBINPUTS": f".:{TOOLS}", "MPINPUTS": f"{TOOLS}:",
               "SOURCE_DATE_EPOCH": "0", "FORCE_SOURCE_DATE": "1", "max_print_line": "1000"}


class Unfit(Exception):
    """The web does not make a good page; the message says where."""


def fingerprint(web: Path) -> str:
    """A digest of everything that decides what the PDF shows."""
    listed = [Path(name) for _, name in VERBATIM.findall(web.read_text()) if name]
    tools = [TOOLS / name for name in "weave.py hints.py prelude.w macros.tex figures.mp".split()]
    files = [web, web.with_suffix(".mp"), *listed, *tools]
    return hashlib.sha256(b"".join(f.read_bytes() for f in files if f.exists())).hexdigest()[:32]


def run(folder: Path, *command: str) -> tuple[bool, str]:
    done = subprocess.run(command, cwd=folder, env=os.environ | ENVIRONMENT, text=True,
                          errors="replace", stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT)
    return done.returncode == 0, done.stdout


def glyph(character: str) -> str:
    """A character in the typewriter font, which keeps its straight quotes in odd places."""
    if character == " ":
        return r"\ "
    code = {"'": 13, "`": 18}.get(character, ord(character))
    return character if character.isalnum() else rf"\char{code} "


def verbatim(match: re.Match[str], disguises: Disguises) -> str:
    text = Path(match[2]).read_text() if match[2] else match[1].replace("@@", "@")
    lines = ["".join(map(glyph, line)) for line in text.splitlines()]
    body = "".join("\\ttline{%s}\n" % line for line in lines)
    tex = ("\\ttlisting{%s}" if match[2] else "\\ttdisplay{%s}") % body
    return r"\Verbatim" + disguises.mark(tex) + "\n" * match[0].count("\n")


def hinted_prose(prose: str, disguises: Disguises) -> str:
    def phrase(match: re.Match[str]) -> str:
        return f"|{Rewriter(match[1], disguises).phrase()}|" if match[1] else match[0]

    return re.sub(r"@[\^.:](?:@@|[^@])*@>|\|((?:'[^'|]*\|'|[^|])+)\|", phrase, prose)


def hinted(source: str, disguises: Disguises) -> str:
    """The web as cweave should see it."""
    limbo, *sections = SECTION.split(VERBATIM.sub(lambda m: verbatim(m, disguises), source))
    text = ""
    for section in sections:
        begins = CODE_BEGINS.search(section)
        if begins:
            code = Rewriter(section[begins.end():], disguises).code()
            text += hinted_prose(section[:begins.start()], disguises) + begins[0] + "@1" + code
        else:
            text += hinted_prose(section, disguises)
        text += "" if text.endswith("\n") else "\n"
    if text.rstrip().endswith("@* Index."):
        text = text.rstrip() + " The numbers are those of sections. A definition is underlined.\n"
    types = "".join(f"@s {name} int\n" for name in sorted(disguises.types))
    lines = [line.replace("@>@]", "@>@]\n") if len(line) > 400 else line  # cweave's buffer is small
             for line in text.split("\n")]
    return limbo + types + "\n".join(lines)


def section_lines(web: Path) -> list[int]:
    """The line at which each section starts. Refuses what TeX would drop or a reader skip."""
    source = web.read_text(errors="replace")
    for number, line in enumerate(source.splitlines(), 1):
        if not line.isascii():
            raise Unfit(f"{web}:{number}: TeX would drop a character that is not ASCII")
    starts = [source.count("\n", 0, match.start()) + 1 for match in SECTION.finditer(source)]
    long = [f"{web}:{start}: a section of {lines} lines; the most is {LONGEST_SECTION}"
            for start, section in zip(starts, SECTION.split(source)[1:])
            if (lines := len(section.strip().splitlines())) > LONGEST_SECTION]
    if long:
        raise Unfit("\n".join(long))
    return starts


def cweave(web: Path, folder: Path, starts: list[int]) -> None:
    disguises = Disguises()
    (folder / web.name).write_text(hinted(web.read_text(), disguises))
    fine, said = run(folder, "cweave", "-o", web.name)
    reports = re.findall(r"Irreducible scrap sequence in section (\d+):(.*)", said.replace(
        "(Did you see the warning message above?)", ""))
    garbled = [f"{web}:{starts[int(n) - 1]}: cweave garbles section {n}:{scraps}"
               for n, scraps in reports if re.search(r"[{}();]", re.sub(r"#\{.*?#\}", "", scraps))]
    if garbled or not fine and not reports or re.search(r"^! ", said, re.M):
        raise Unfit("\n".join(garbled) or f"{web}: in {folder / web.name}:\n{said}")
    tex, index = (folder / f"{web.stem}.{ending}" for ending in ("tex", "idx"))
    tex.write_text(disguises.unmask(tex.read_text()))
    for number, section in enumerate(re.split(r"^\\[MN]\{", tex.read_text(), flags=re.M)[1:]):
        notches = re.findall(r"\\(.)", section)
        if notches.count("1") != notches.count("2"):
            raise Unfit(f"{web}:{starts[number]}: cweave loses its indentation in this section")
    entries = re.split(r"^(?=\\I)", index.read_text(), flags=re.M)
    index.write_text("".join(e for e in entries if not re.search(r"HintType|hint\\_value", e)))


def metapost(web: Path, folder: Path) -> None:
    figures = web.with_suffix(".mp")
    if figures.exists():
        shutil.copy(figures, folder)
        fine, said = run(folder, "mpost", "-halt-on-error", "-tex=tex", figures.name)
        if not fine:
            raise Unfit(f"{figures}: MetaPost fails:\n{said[-1500:]}")


def pdftex(web: Path, folder: Path, starts: list[int]) -> None:
    """Three passes: to learn the contents, to make room for them, and to get their pages right."""
    start = r"\def\fingerprint{%s}\input %s" % (fingerprint(web), web.stem)
    for _ in range(3):
        fine, said = run(folder, "pdftex", "-halt-on-error", f"-jobname={web.stem}", start)
        sections = re.findall(r"<section (\d+)>", said)
        if not fine:
            line = starts[int(sections[-1]) - 1] if sections else 1
            raise Unfit(f"{web}:{line}: TeX fails:\n{said[said.find(chr(10) + '!'):][:1500]}")
        shutil.copy(folder / f"{web.stem}.toc", folder / "contents.tex")
    log = (folder / f"{web.stem}.log").read_text(errors="replace")
    faults, line = [], 1
    for section, fault in re.findall(
            r"<section (\d+)>|^(Overfull \\[hv]box.*\n.*|Missing character.*)", log, re.M):
        if section:
            line = starts[int(section) - 1]
        else:
            faults.append(f"{web}:{line}: in this section: {fault[:300]}")
    if faults:
        raise Unfit("\n".join(faults))


def weave(web: Path, pdf: Path) -> None:
    folder = pdf.parent / "weave" / web.stem
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    starts = section_lines(web)
    cweave(web, folder, starts)
    metapost(web, folder)
    pdftex(web, folder, starts)
    shutil.copy(folder / f"{web.stem}.pdf", pdf)


def check(webs: list[Path]) -> None:
    pdfs = {Path("doc", f"{web.stem}.pdf"): web for web in webs}
    faults = [f"{pdf} is older than {web}: run `make doc`" for pdf, web in pdfs.items()
              if not pdf.exists() or fingerprint(web).encode() not in pdf.read_bytes()]
    faults += [f"{pdf} has no web" for pdf in Path("doc").glob("*.pdf") if pdf not in pdfs]
    if faults:
        raise Unfit("\n".join(faults))


if __name__ == "__main__":
    try:
        if sys.argv[1] == "--check":
            check([Path(name) for name in sys.argv[2:]])
        else:
            weave(Path(sys.argv[1]), Path(sys.argv[2]))
    except Unfit as unfit:
        sys.exit(str(unfit))
