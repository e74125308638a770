"""Where each name of the program is defined, and which definition a use of it means.

Universal Ctags reads the tangled code, in which ctangle has marked where each section begins and
ends. A use is then resolved from the tokens beside it and from what its chapter includes. That is
less than a compiler knows, so a name that could mean two things is taken to mean neither.
"""

import json
import re
import shutil
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from chapter import Chapter, Unfit, run

CTAGS = shutil.which("ctags-universal") or "ctags"
TYPES = {"class", "struct", "union", "enum", "typedef"}
# After a dot, on a value whose type we cannot tell, these may well be the standard library's.
STANDARD = set("""add append at back begin capacity clear code contains count data emplace empty end
    erase fill find first flip front get index insert join length load lock max merge message min
    name next pop push read release reserve reset resize second set size stop store swap test top
    type value wait what write""".split())


@dataclass(frozen=True, order=True)
class Name:
    word: str
    owner: str  # its class or enumeration; or nothing
    space: str  # its outermost namespace
    chapter: str  # where it is defined
    section: int
    kind: str
    header: str  # the chapter whose header offers it to others; or nothing
    printed: bool  # whether that section is


def sections_by_line(file: Path) -> list[int]:
    open_sections, sections = [0], [0]
    for line in file.read_text().splitlines():
        sections.append(open_sections[-1])  # ctangle begins a new line after each mark
        for closing, number in re.findall(r"/\*(:?)(\d+):?\*/", line):
            open_sections = open_sections[:-1] if closing else open_sections + [int(number)]
    return sections


def tags_of(chapters: list[Chapter]) -> list[dict[str, str]]:
    """What Ctags finds, with the chapter and the section of each."""
    with tempfile.TemporaryDirectory() as temporary:
        for chapter in chapters:
            if re.search(r"^@\(", chapter.text, re.M):
                folder = Path(temporary, chapter.name)
                folder.mkdir()
                (folder / chapter.web.name).write_text(chapter.text)
                fine, said = run(folder, "ctangle", chapter.web.name)
                if not fine:
                    raise Unfit(f"{chapter.web}: ctangle fails:\n{said}")
        files = {str(file.relative_to(temporary)): sections_by_line(file)
                 for file in sorted(Path(temporary).glob("*/*")) if file.suffix in (".h", ".cpp")}
        fine, said = run(Path(temporary), CTAGS, "--quiet", "--options=NONE", "-o", "-",
                         "--output-format=json", "--fields=NFnKsat", "--sort=no",
                         "--kinds-c++=cefglmpstuvz", "--language-force=c++", *files)
    if files and not fine:
        raise Unfit(f"Ctags fails:\n{said[-1500:]}")
    return [tag | {"chapter": tag["path"].split("/")[0], "section": files[tag["path"]][tag["line"]]}
            for tag in map(json.loads, re.findall(r"^\{.*", said, re.M))]


class Names:
    def __init__(self, chapters: list[Chapter]) -> None:
        tags = tags_of(chapters)
        self.printed = {chapter.name: len(chapter.printed) for chapter in chapters}
        headers = {Path(tag["path"]).name: tag["chapter"] for tag in tags}
        self.uses = {chapter.name: {headers[h] for h in chapter.includes if h in headers}
                     for chapter in chapters}
        self.sees = {name: self.reached(name) for name in self.uses}
        self.locals: set[tuple[str, str]] = set()
        self.types: dict[tuple[str, str], set[str]] = defaultdict(set)
        self.named: dict[str, list[Name]] = defaultdict(list)
        sites = defaultdict(list)
        for tag in tags:
            if tag["kind"] in ("local", "parameter", "member", "variable", "function", "prototype"):
                self.types[tag["chapter"], tag["name"]].add(tag.get("typeref", ""))
            if tag["kind"] in ("local", "parameter"):
                self.locals.add((tag["chapter"], tag["name"]))
            elif re.fullmatch(r"[A-Za-z]\w*[a-z0-9]", tag["name"]):
                scope = tag.get("scope", "").split("::")
                owner = scope[-1] if scope[-1][:1].isupper() else ""
                if owner != tag["name"]:  # a constructor is known by its class
                    sites[tag["name"], owner, scope[0]].append(tag)
        for (word, owner, space), found in sites.items():
            self.named[word] += self.defined(word, owner, space, found)

    def reached(self, chapter: str) -> set[str]:
        seen, waiting = set(), [chapter]
        while waiting:
            seen.add(name := waiting.pop())
            waiting += self.uses[name] - seen
        return seen

    def defined(self, word: str, owner: str, space: str, found: list[dict[str, str]]) -> list[Name]:
        """One name for each chapter that defines it.

        A function is where its first body is; or, if that is not printed, where it is declared.
        """
        def printed(tag: dict[str, str]) -> bool:
            return int(tag["section"]) < self.printed[tag["chapter"]]

        homes = defaultdict(list)
        for tag in found:
            homes[tag["chapter"]].append(tag)
        offers = {tag["chapter"] for tag in found
                  if tag["path"].endswith(".h") and tag.get("access") != "private"}
        promises = {home for home in offers if all(t["kind"] == "prototype" for t in homes[home])}
        names = []
        for home, tags in homes.items():
            site = min(tags, key=lambda tag: (
                not printed(tag), tag["kind"] == "prototype", int(tag["section"])))
            keeps = any(tag["kind"] == "function" and "__anon" not in tag.get("scope", "")
                        for tag in tags)
            header = home if home in offers else min(promises & self.sees[home], default="") * keeps
            names.append(Name(word, owner, space, home, int(site["section"]), site["kind"], header,
                              printed(site)))
        names = [name for name in names if name.printed or name.header in ("", name.chapter)]
        kept = {name.header for name in names if name.header != name.chapter}
        return [name for name in names if name.chapter not in kept]

    def visible(self, chapter: str, word: str) -> list[Name]:
        return [name for name in self.named.get(word, [])
                if name.chapter == chapter or name.header in self.sees[chapter]]

    def plain(self, chapter: str, word: str, in_prose: bool) -> list[Name]:
        """What a word may mean when it stands alone."""
        if (chapter, word) in self.locals:
            return []
        visible = self.visible(chapter, word)
        names = [name for name in visible if not name.owner or name.chapter == chapter]
        if in_prose and not names and (word[0].isupper() or "_" in word):
            return visible or [name for name in self.named.get(word, []) if name.header]
        # Whoever sees the public header reaches the rest of the program through `cw::`.
        return [name for name in names if name.space == "cubeweb"] or names

    def qualified(self, chapter: str, word: str, scope: str) -> list[Name]:
        """What `scope::word` may mean."""
        return [name for name in self.visible(chapter, word) or self.named.get(word, [])
                if scope == (name.owner or name.space)]

    def member(self, chapter: str, word: str, value: str) -> list[Name]:
        """What `value.word` may mean; the value is unknown if it is more than a name."""
        names = [name for name in self.visible(chapter, word) if name.owner]
        declared = self.types.get((chapter, value), set())
        owners = {re.sub(r"^typename:|const|\w+::|[\s&*]", "", text) for text in declared}
        known = owners and all(re.fullmatch(r"[A-Z]\w+", owner) for owner in owners)
        if known:
            return [name for name in names if name.owner in owners]
        return [] if word in STANDARD else names
