"""One web as a chapter of the book: its sections, and what cweave and MetaPost make of it."""

import os
import re
import shutil
import subprocess
from collections import defaultdict
from pathlib import Path

from hints import Disguises, Rewriter

TOOLS = Path(__file__).resolve().parent
LONGEST_SECTION = 60
UNPRINTED = "Not printed"  # this group, and all after it, is tangled but not woven
SECTION = re.compile(r"^(?=@[ *\n])", re.M)
NAME = r"@[<(](?:@[^>]|[^@])*@>"
CODE_BEGINS = re.compile(NAME + r"\s*\+?=(?!=)|^@[cp]\b", re.M)
VERBATIM = re.compile(r"\\begintt[ ]*\n(?P<lines>.*?)\\endtt|\\url\{(?P<url>.*?)\}", re.S)
EXCERPT = re.compile(r"^\\excerpt\{(.*?)\}\{(.*)\}$", re.M)
# The stand-ins of hints.py, and the names of tests, which are sentences.
NOT_INDEXED = re.compile(r"HintType|hint\\_value|\{(?:\w|\\_){28}")
ENVIRONMENT = {"TEXINPUTS": f"{TOOLS}:", "MPINPUTS": f"{TOOLS}:",
               "SOURCE_DATE_EPOCH": "0", "FORCE_SOURCE_DATE": "1", "max_print_line": "1000"}


class Unfit(Exception):
    """The web does not make a good page; the message says where."""


def run(folder: Path, *command: str) -> tuple[bool, str]:
    if not shutil.which(command[0]):
        raise Unfit(f"the weave needs {command[0]}: run `make setup doc`")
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


def typed(text: str) -> str:
    return r"{\ninett%s}" % "".join(map(glyph, text))


def verbatim(match: re.Match[str], disguises: Disguises) -> str:
    if match["url"]:
        shown = "".join(glyph(c) + r"\allowbreak " * (c in "/.-_?=") for c in match["url"])
        tex = r"\Address{%s}{%s}" % (match["url"].encode().hex(), shown)
    else:
        lines = match["lines"].replace("@@", "@").splitlines()
        tex = r"\ttdisplay{%s}" % "".join("\\ttline{%s}\n" % "".join(map(glyph, s)) for s in lines)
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
    types = "".join(f"@s {name} int\n" for name in ["HintType", *sorted(disguises.types)])
    lines = [line.replace("@>@]", "@>@]\n") if len(line) > 400 else line  # cweave's buffer is small
             for line in text.split("\n")]
    return limbo + types + "\n".join(lines)


def in_tex(comment: str) -> str:
    """The text of a plain comment. One that is indented is an example, and is set as typed."""
    if comment.startswith("  "):
        return " " + typed(comment)
    text = re.sub(r'"(.*?)"', r"``\1''", re.sub(r"[$%&#]", r"\\\g<0>", comment))
    text = re.sub(r"`(\w+)`", r"|\1|", re.sub(r"[<>]", r"$\g<0>$", text))
    text = re.sub(r"[{}]", r"$\\\g<0>$", text)
    text = re.sub(r"[~^]", lambda m: typed(m[0]), text)
    return re.sub(r"(\|\w+\|)|_", lambda m: m[1] or r"\_", text)


def as_web_code(code: str) -> str:
    """Plain C++ as a web would have it: each paragraph of comment on one line, and in TeX."""
    code = re.sub(r"^// ----.*\n", "", code, flags=re.M)
    code = re.sub(r"^ *// \S.*(?:\n *// \S.*)+", lambda m: re.sub(r"\n *//", "", m[0]), code,
                  flags=re.M)
    code = re.sub(r"^//\n", "", code, flags=re.M)
    return re.sub(r"(?<=//).*", lambda m: in_tex(m[0]), code).strip("\n")


class Chapter:
    """`text` is the web with its excerpts filled in; `sections` are its pieces, from 1.

    `printed` and `in_print` are the same for the part that is woven.
    """

    def __init__(self, web: Path) -> None:
        self.web, self.name = web, web.stem
        self.source = web.read_text(errors="replace")
        self.unread: dict[str, str] = {}
        self.text = EXCERPT.sub(self.excerpt, self.source)
        self.sections = SECTION.split(self.text)
        self.lines = [1] + [self.source.count("\n", 0, match.start()) + 1
                            for match in SECTION.finditer(self.source)]
        self.groups = {" ".join(title[1].split()): n for n, section in enumerate(self.sections)
                       if (title := re.match(r"@\*\d? ?([^.]*)\.", section))}
        end = self.groups.get(UNPRINTED, len(self.sections))
        self.groups = {title: n for title, n in self.groups.items() if n < end}
        self.printed = self.sections[:end]
        self.in_print = "".join(self.printed)
        self.includes = set(re.findall(r'^#include "(.*?)"', self.text, re.M))
        heading = re.search(r"^\\chapter\{\w+\}\{(.*)\}\n(?:\\after\{([^}]*)\})?", self.text, re.M)
        if not heading:
            raise Unfit(f"{web}:1: a web begins with \\chapter{{NAME}}{{Title}}")
        self.title = heading[1]
        self.after = None if heading[2] is None else heading[2].split()

    def excerpt(self, match: re.Match[str]) -> str:
        """A file from where the last excerpt stopped to the paragraph that holds some words."""
        path, words = match.groups()
        rest = self.unread.setdefault(path, Path(path).read_text())
        if words not in rest:
            line = self.source.count("\n", 0, match.start()) + 1
            raise Unfit(f'{self.web}:{line}: the rest of {path} does not say "{words}"')
        end = (rest + "\n\n").index("\n\n", rest.index(words))
        self.unread[path] = rest[end:]
        return f"@({Path(path).name}@>=\n{as_web_code(rest[:end])}"

    def unfit(self, section: int, why: str) -> Unfit:
        return Unfit(f"{self.web}:{self.lines[section]}: {why}")

    def check(self) -> None:
        """Refuses what TeX would drop or a reader skip."""
        for number, line in enumerate(self.source.splitlines(), 1):
            if not line.isascii():
                raise Unfit(f"{self.web}:{number}: TeX would drop a character that is not ASCII")
        for number, section in enumerate(self.printed):
            if (lines := len(section.strip().splitlines())) > LONGEST_SECTION:
                raise self.unfit(number, f"a section of {lines} lines; "
                                 f"the most is {LONGEST_SECTION}")
        for path, rest in self.unread.items():
            if rest.strip():
                raise self.unfit(0, f"no excerpt shows the end of {path}")

    def destinations(self) -> dict[int, list[str]]:
        """The files that a printed section goes into, if only unprinted code uses it.

        Refuses a name that is printed and that leads to no code in print, or that nothing uses.
        """
        def tidy(name: str) -> str:
            return " ".join(name[2:-2].split())

        known = {tidy(name) for name in re.findall(NAME, self.text)}

        def in_full(name: str) -> str:
            start, dots, _ = tidy(name).rpartition("...")
            return next((other for other in known if dots and other.startswith(start)
                         and not other.endswith("...")), tidy(name))

        first: dict[str, int] = {}  # the section in which a name is first defined
        users: dict[str, dict[int, str]] = defaultdict(dict)  # the sections that use it, by name
        outputs = {tidy(name) for name in re.findall(NAME, self.text) if name[1] == "("}
        for number, section in enumerate(self.sections):
            if begins := CODE_BEGINS.search(section):
                own = in_full(begins[0].rstrip("+= \n"))
                first.setdefault(own, number)
                for name in re.findall(NAME, section[begins.end():]):
                    users[in_full(name)][number] = own

        def files(name: str, seen: frozenset[str] = frozenset()) -> set[str]:
            above = set(users[name].values()) - seen
            return outputs & {name} or set().union(*(files(n, seen | {name}) for n in above))

        end = len(self.printed)
        for number, section in enumerate(self.printed):
            for name in map(in_full, re.findall(NAME, section)):
                if first.get(name, 0) >= end:
                    raise self.unfit(number, f"<{name}> is printed here, but is defined only "
                                     f"after `@* {UNPRINTED}.`")
                if first.get(name) == number and not users[name] and name not in outputs:
                    raise self.unfit(number, f"nothing uses <{name}>")
        return {number: sorted(files(name)) for name, number in first.items()
                if number < end <= min(users[name], default=0) and files(name)}

    def cweave(self, folder: Path) -> list[str]:
        """The TeX of the sections. The index and the list of names are left in the folder."""
        self.check()
        notes = self.destinations()
        disguises = Disguises()
        folder.mkdir(parents=True, exist_ok=True)
        (folder / self.web.name).write_text(hinted(self.in_print, disguises))
        fine, said = run(folder, "cweave", "-o", self.web.name)
        said, unused = re.subn(r"^! Never used: .*", "", said, flags=re.M)
        reports = re.findall(r"Irreducible scrap sequence in section (\d+):(.*)", said.replace(
            "(Did you see the warning message above?)", ""))
        for n, scraps in reports:
            if re.search(r"[{}();]", re.sub(r"#\{.*?#\}", "", scraps)):
                raise self.unfit(int(n), f"cweave garbles section {n}:{scraps}")
        if not (fine or reports or unused) or re.search(r"^! ", said, re.M):
            raise Unfit(f"{self.web}: in {folder / self.web.name}:\n{said}")
        tex = disguises.unmask((folder / f"{self.name}.tex").read_text())
        sections = re.split(r"^(?=\\[MN]\{)", tex[:tex.rindex("\\inx")], flags=re.M)
        for number, section in enumerate(sections):
            notches = re.findall(r"\\(.)", section)
            if notches.count("1") != notches.count("2"):
                raise self.unfit(number, "cweave loses its indentation in this section")
            if number in notes:
                before, _, after = section.rpartition("\\fi")
                files = " and ".join("".join(map(glyph, file)) for file in notes[number])
                sections[number] = before + "\\GoesInto{%s}\\fi" % files + after
        index = folder / f"{self.name}.idx"
        entries = re.split(r"^(?=\\I)", index.read_text(), flags=re.M)
        index.write_text("".join(e for e in entries if not NOT_INDEXED.search(e)))
        sections[0] = re.sub(r"^\\(input|chapter).*|^\\after\{[^}]*\}", "", sections[0], flags=re.M)
        return sections

    def drawing(self) -> str:
        """All that the figures are drawn from."""
        figures = self.web.with_suffix(".mp")
        return (TOOLS / "figures.mp").read_text() + figures.read_text() if figures.exists() else ""

    def metapost(self, folder: Path) -> None:
        figures, drawn = self.web.with_suffix(".mp"), folder / "drawn"
        if figures.exists() and not (drawn.exists() and drawn.read_text() == self.drawing()):
            for old in [*folder.glob("drawn"), *folder.glob("*.[0-9]*"), *folder.glob("*.mpx")]:
                old.unlink()
            folder.mkdir(parents=True, exist_ok=True)
            shutil.copy(figures, folder)
            fine, said = run(folder, "mpost", "-halt-on-error", "-tex=tex", figures.name)
            if not fine:
                raise Unfit(f"{figures}: MetaPost fails:\n{said[-1500:]}")
            drawn.write_text(self.drawing())
