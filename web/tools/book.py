"""The chapters in their order, and all that joins them: links, contents and the index."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from chapter import Chapter, Unfit
from names import TYPES, Name, Names

CONTENTS = Path("web/contents.txt")
ROMAN = "I II III IV V VI VII VIII IX X XI XII".split()
# A name as cweave sets it, with the qualifier or the value that may stand before it.
WORD = r"\\[\\&]\{(?:\w|\\_)+\}|\\\|\w"
GAP = r"(?:[\s${}]|\\Math\{|\\3\d|\\[ ,5-7]|\\penalty\d+)*"
USE = re.compile(rf"(?<!\\)(?P<word>{WORD})|(?P<sign>(?:\\DC|\\MG|(?<!\\)\.)(?={GAP}(?:{WORD})))")
ARGUMENT = r"\{((?:[^{}]|\{[^{}]*\})*)\}"


@dataclass
class Part:
    label: str
    title: str
    chapters: list[str] = field(default_factory=list)


@dataclass
class Volume:
    name: str
    settings: dict[str, str] = field(default_factory=dict)
    parts: list[Part] = field(default_factory=list)

    @property
    def chapters(self) -> list[str]:
        return [name for part in self.parts for name in part.chapters]


@dataclass
class Linked:
    """A chapter's TeX, and all that it has taken from the other chapters."""

    tex: str
    borrowed: list[str]
    first_uses: dict[Name, int]


def plain_text(tex: str) -> str:
    """A title as a bookmark can show it."""
    for macro, text in ((r"\\times", "x"), (r"\\CPLUSPLUS/", "C++"), (r"\\ |~", " ")):
        tex = re.sub(macro, text, tex)
    return " ".join(re.sub(r"\\[a-zA-Z]+|\\[.\\&]|[{}$|\\]", "", tex).split())


def bookmark(target: str, title: str, children: int = 0) -> str:
    return "\\pdfoutline goto name{%s} count %d{\\pdfescapestring{\\pdfunescapehex{%s}}}\n" % (
        target, children, plain_text(title).encode().hex())


def anchor(key: str) -> str:
    return re.sub(r"\W", "", key)


class Book:
    def __init__(self) -> None:
        webs = sorted([*Path("web").glob("*.w"), *Path("web").glob("*/*.w")])
        self.chapters = {web.stem: Chapter(web) for web in webs if web.parent.name != "tools"}
        self.volumes: dict[str, Volume] = {}
        self.committed_alone: list[str] = []
        self.numbers: dict[str, str] = {}
        self.read_contents()
        self.names = Names(list(self.chapters.values()))
        self.sources = {" ".join(key.split()): chapter.name for chapter in self.chapters.values()
                        for key in re.findall(r"\\source\{(.*?)\}", chapter.in_print, re.S)}

    def read_contents(self) -> None:
        """Chapters count on through the first volume; after it, part A has A1, A2 and so on."""
        volume, letter = None, ""
        for line in re.findall(r"^ *[^#\s].*", CONTENTS.read_text(), re.M):
            key, _, value = line.partition(": ")
            if key == "Committed alone":
                self.committed_alone = value.split()
            elif key == "Volume":
                volume = self.volumes[value] = Volume(value)
            elif not volume or (line.startswith(" ") and not volume.parts):
                raise Unfit(f'{CONTENTS}: "{line.strip()}" is not in a part of a volume')
            elif key in ("Title", "Subtitle", "Most pages"):
                volume.settings[key] = value
            elif line.startswith(" "):
                for name in line.split():
                    before = volume.parts[-1].chapters if letter else self.numbers
                    self.numbers[name] = f"{letter}{len(before) + 1}"
                    volume.parts[-1].chapters.append(name)
            elif len(self.volumes) > 1:
                letter = chr(ord(letter or "@") + 1)
                volume.parts.append(Part(f"Part {letter}", line.removeprefix("Appendix: ")))
            elif key == "Appendix":
                volume.parts.append(Part(key, value))
            else:
                volume.parts.append(Part(f"Part {ROMAN[len(volume.parts)]}", line))

    def place(self, chapter: str, section: int) -> str:
        return self.numbers[chapter] + f".{section}" * bool(section)

    def reference(self, chapter: str, section: int = 0) -> str:
        return r"\Web{%s}{%d}{%s}" % (chapter, section, self.place(chapter, section))

    def section_called(self, chapter: str, what: str) -> int | None:
        """The section that a title opens, or that defines a name."""
        if not what:
            return 0
        if chapter not in self.chapters:
            return None
        groups = {plain_text(title): n for title, n in self.chapters[chapter].groups.items()}
        *owner, word = what.replace("\\", "").split("::")
        names = [name for name in self.names.named.get(word, [])
                 if name.chapter == chapter and name.printed and owner in ([], [name.owner])]
        best = min(names, key=lambda name: (bool(name.owner), name.section), default=None)
        return groups.get(plain_text(what).rstrip("."), best.section if best else None)

    def opening(self, chapter: Chapter, titles: dict[int, str]) -> str:
        """The title, what to read first, and the groups of sections."""
        order = list(self.numbers)
        if chapter.name not in order:
            raise chapter.unfit(0, f"this web is not in {CONTENTS}")
        if chapter.after is None:
            raise chapter.unfit(0, "\\after{...} must follow the title, to say what to read first")
        for name in chapter.after:
            if name not in order[:order.index(chapter.name)]:
                raise chapter.unfit(0, f"{name} is not an earlier chapter in {CONTENTS}")
        also = self.names.uses[chapter.name] - self.prerequisites(chapter.name) - {chapter.name}
        first, uses = (", ".join(self.reference(name) for name in order if name in names)
                       for names in (chapter.after, also))
        groups = "".join(r"\Group{%d}{%s}" % entry for entry in titles.items())
        return "\\Chapter{%s}{%s}{%s}{%s}\n{%s}\n{%s}\n{%s}\n" % (
            chapter.name, self.numbers[chapter.name], chapter.title, chapter.web, first, uses,
            groups)

    def prerequisites(self, name: str) -> set[str]:
        earlier = list(self.numbers)[:list(self.numbers).index(name)]
        found = set(self.chapters[name].after or [])
        for other in reversed(earlier):
            if other in found and other in self.chapters:
                found.update(self.chapters[other].after or [])
        return found

    def link(self, chapter: Chapter, sections: list[str]) -> Linked:
        titles = {n: title[1] for n, section in enumerate(sections)
                  if (title := re.match(r"\\N\{\d+\}\{\d+\}(.*?)(?<!\\)\.", section, re.S))}
        opening = self.opening(chapter, titles)
        linked = Linked(opening, [opening], {})
        for number, section in enumerate(sections):
            start = section.index(titles[number]) + len(titles[number]) if number in titles else 0
            prose, begins, code = section[start:].partition("\\B\\4")
            prose = self.link_names(chapter.name, number, prose, True, linked)
            code = self.link_names(chapter.name, number, code, False, linked)
            linked.tex += section[:start] + self.link_references(
                chapter, number, prose + begins + code, linked)
        return linked

    def link_references(self, chapter: Chapter, number: int, tex: str, linked: Linked) -> str:
        def resolved(match: re.Match[str]) -> str:
            macro, argument = match[1], " ".join(match[2].split())
            if macro == "source":
                return r"\Source{%s}{%s}" % (anchor(argument), argument)
            if macro == "changefile":
                if not Path(f"web/exercises/{argument}.ch").exists():
                    raise chapter.unfit(number, f"there is no web/exercises/{argument}.ch")
                return match[0]
            if macro == "cite":
                if argument not in self.sources:
                    raise chapter.unfit(number, f"no \\source is called {argument}")
                return r"\Cite{%s}{%s}{%s}" % (self.sources[argument], anchor(argument), argument)
            name, _, what = argument.partition(": ")
            section = self.section_called(name, what) if name in self.numbers else None
            if section is None:
                raise chapter.unfit(number, f"\\web{{{argument}}} leads nowhere in print")
            linked.borrowed.append(self.reference(name, section))
            return linked.borrowed[-1]

        return re.sub(r"\\(web|cite|source|changefile)" + ARGUMENT, resolved, tex)

    def link_names(self, chapter: str, number: int, tex: str, prose: bool, linked: Linked) -> str:
        last, last_end, sign, before = "", 0, "", ""

        def use(match: re.Match[str]) -> str:
            nonlocal last, last_end, sign, before
            if match["sign"]:
                sign = match["sign"]
                before = last if re.fullmatch(GAP, tex[last_end:match.start()]) else ""
                if prose and sign == "." and tex[match.end()].isspace():
                    sign = ""
                return match[0]
            word = re.sub(r"\W", "", match["word"])
            if sign == r"\DC":
                names = self.names.qualified(chapter, word, before)
            elif sign:
                names = self.names.member(chapter, word, before)
            else:
                names = self.names.plain(chapter, word, prose)
            last, last_end, sign = word, match.end(), ""
            if len(names) != 1 or names[0].chapter not in self.numbers:
                return match[0]
            name = names[0]
            if not name.printed or (name.chapter, name.section) == (chapter, number):
                return match[0]
            linked.first_uses.setdefault(name, number)
            linked.borrowed.append(r"\Name{%s}{%d}{%s}" % (name.chapter, name.section, match[0]))
            return linked.borrowed[-1]

        return USE.sub(use, tex)

    def chapter_bookmarks(self, chapter: Chapter) -> list[str]:
        return [bookmark(f"{chapter.name}.{n}", title) for title, n in chapter.groups.items()]

    def bookmarks(self, volume: Volume) -> str:
        tex = bookmark("contents", "Contents")
        for part in volume.parts:
            tex += bookmark(f"{part.chapters[0]}.0", f"{part.label}. {part.title}",
                            -len(part.chapters))
            for name in part.chapters:
                groups = self.chapter_bookmarks(self.chapters[name])
                title = f"{self.numbers[name]}. {self.chapters[name].title} ({name})"
                tex += bookmark(f"{name}.0", title, -len(groups)) + "".join(groups)
        return tex + bookmark("index", "Index")

    def contents(self, volume: Volume) -> str:
        return "".join("\\ContentsPart{%s}{%s}\n" % (part.label, part.title) + "".join(
            "\\ContentsLine{%s}{%s}{%s}\n" % (name, self.numbers[name], self.chapters[name].title)
            for name in part.chapters) for part in volume.parts)

    def index(self, chapters: list[str], linked: dict[str, Linked]) -> str:
        """The subjects that the chapters mark, and the names of headers that they offer or use."""
        def at(chapter: str, section: int) -> str:
            return r"\At{%s}{%d}{%s}" % (chapter, section, self.place(chapter, section))

        entries: dict[tuple[str, str], list[str]] = defaultdict(list)
        users: dict[Name, list[str]] = defaultdict(list)
        for chapter in chapters:
            for name, section in linked[chapter].first_uses.items():
                if name.chapter != chapter:
                    users[name].append(at(chapter, section))
            for number, text in enumerate(self.chapters[chapter].printed):
                for kind, subject in dict.fromkeys(re.findall(r"@([\^.])(.*?)@>", text, re.S)):
                    subject = " ".join(subject.split())
                    shown = subject if kind == "^" else r"\.{%s}" % subject
                    entries[plain_text(subject), shown].append(at(chapter, number))
        for name in sorted(name for names in self.names.named.values() for name in names):
            if name.header and name.printed and name.kind not in ("member", "enumerator") and (
                    users[name] or not name.owner and name.chapter in chapters):
                shown = r"\%s{%s}" % ("&" if name.kind in TYPES else "\\", name.word)
                shown += r" \Of{%s}" % (name.owner or name.chapter)
                entries[name.word, shown.replace("_", r"\_")] += [
                    r"\Defined{%s}" % at(name.chapter, name.section), *users[name]]
        letters: dict[str, str] = defaultdict(str)
        for key, shown in sorted(entries, key=lambda e: (e[0].lower().replace("_", " "), e[1])):
            letter = key[0].upper() if key[0].isalpha() else "Signs"
            letters[letter] += "\\Entry{%s}{%s}\n" % (shown, ", ".join(entries[key, shown]))
        return "".join("\\Letter{%s}{%s}\n" % letter for letter in letters.items())

    def check_whole(self) -> None:
        faults = [f"{CONTENTS}: there is no web called {name}"
                  for name in [*self.numbers, *self.committed_alone] if name not in self.chapters]
        faults += [f"{chapter.web}:1: this web is not in {CONTENTS}"
                   for name, chapter in self.chapters.items() if name not in self.numbers]
        cited = {" ".join(key.split()) for chapter in self.chapters.values()
                 for key in re.findall(r"\\cite\{(.*?)\}", chapter.in_print, re.S)}
        faults += [f"{self.chapters[chapter].web}: nothing cites {key}"
                   for key, chapter in self.sources.items() if key not in cited]
        if faults:
            raise Unfit("\n".join(faults))
