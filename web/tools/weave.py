"""Weaves the webs into PDFs, and refuses a page that is not fit to read. From the project's root:

    weave.py [-j N] NAME...   doc/chapters/NAME.pdf for a web, or doc/NAME.pdf for a volume
    weave.py [-j N]           every volume and every chapter
    weave.py [-j N] --check   weaves the volumes, and fails if a committed PDF is out of date
"""

import argparse
import hashlib
import re
import shutil
import sys
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from book import CONTENTS, Book, Linked, Volume, plain_text
from breaks import with_penalties
from chapter import TOOLS, Unfit, run

WORK = Path("generated/weave")
FAULT = re.compile(r"<section (\w+) (\d+)>|<blank (\w+) (\d+)>"
                   r"|^(Overfull \\[hv]box.*\n.*|Missing character.*|.*pdfTeX warning.*)", re.M)


def digest(*texts: str) -> str:
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:32]


class Loom:
    def __init__(self, jobs: int) -> None:
        self.book, self.jobs = Book(), jobs
        self.linked: dict[str, Linked] = {}
        self.tools = digest(*((TOOLS / name).read_text() for name in """book.py breaks.py chapter.py
            hints.py macros.tex names.py pages.tex weave.py""".split()))

    def each(self, work: Callable[[str], object], names: Iterable[str]) -> None:
        """Does all that can be done, and then reports every fault."""
        def tried(name: str) -> str:
            try:
                work(name)
            except Unfit as unfit:
                return f"{unfit}\n"
            return ""

        with ThreadPoolExecutor(self.jobs) as pool:
            if faults := "".join(pool.map(tried, dict.fromkeys(names))):
                raise Unfit(faults.rstrip())

    def link(self, name: str) -> None:
        if name not in self.book.chapters:
            raise Unfit(f"there is no web called {name}")
        chapter = self.book.chapters[name]
        sections = [with_penalties(section) for section in chapter.cweave(WORK / name)]
        self.linked[name] = self.book.link(chapter, sections)

    def pdf_of(self, name: str) -> Path:
        return Path("doc" if name in self.book.volumes else "doc/chapters", f"{name}.pdf")

    def chapters_in(self, name: str) -> list[str]:
        return self.book.volumes[name].chapters if name in self.book.volumes else [name]

    def drawn_in(self, name: str) -> list[str]:
        """The chapters whose figures it shows. A title page has figure 0 of the book's first."""
        return self.chapters_in(name) + list(self.book.numbers)[:name in self.book.volumes]

    def elsewhere(self, name: str) -> str:
        """Tells TeX in which volume to find each chapter that this PDF does not hold."""
        way, here = "" if name in self.book.volumes else "../", self.chapters_in(name)
        return "".join("\\Elsewhere{%s}{%s%s.pdf}\n" % (chapter, way, volume.name)
                       for volume in self.book.volumes.values()
                       for chapter in volume.chapters if chapter not in here)

    def fingerprint(self, name: str) -> str:
        """A digest of everything that decides what the PDF shows."""
        texts = [self.tools, self.elsewhere(name)]
        if name in self.book.volumes:
            volume = self.book.volumes[name]
            texts += [self.front(volume), self.book.index(volume.chapters, self.linked)]
        for chapter in self.chapters_in(name):
            texts += [self.book.chapters[chapter].text, *self.linked[chapter].borrowed]
        return digest(*texts, *(self.book.chapters[web].drawing() for web in self.drawn_in(name)))

    def is_current(self, name: str) -> bool:
        pdf = self.pdf_of(name)
        return pdf.exists() and self.fingerprint(name).encode() in pdf.read_bytes()

    def pdftex(self, name: str, title: str, body: str, passes: int, most: int = 0) -> Path:
        folder, pdf = WORK / name, self.pdf_of(name)
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "pages.toc").unlink(missing_ok=True)
        (folder / "woven.tex").write_text(
            "\\input cwebmac \\input macros \\Document{%s}{%s}\n%s%s\\end\n" % (
                title, self.fingerprint(name), self.elsewhere(name), body))
        for left in reversed(range(passes)):
            fine, said = run(folder, "pdftex", "-halt-on-error", *["-draftmode"] * left, "woven")
            if not fine:
                break
        faults, place = [], f"{name}:"
        log = (folder / "woven.log").read_text(errors="replace")
        for web, number, blank, blank_number, fault in FAULT.findall(log):
            if web in self.book.chapters:
                place = str(self.book.chapters[web].unfit(int(number), "in this section:"))
            elif blank in self.book.chapters:
                faults.append(str(self.book.chapters[blank].unfit(
                    int(blank_number), f"in {pdf} a page ends here over a quarter blank")))
            else:
                faults += [f"{place} {fault[:300]}"] * bool(fault)
        if not fine:
            faults = [f"{place} TeX fails:\n{said[said.find(chr(10) + '!'):][:1500]}"]
        elif most and (pages := int(re.findall(r"woven\.pdf \((\d+) page", log)[-1])) > most:
            faults.append(f"{CONTENTS}: {pdf} would have {pages} pages; the most is {most}")
        if faults:
            raise Unfit("\n".join(faults))
        return folder / "woven.pdf"

    def draw(self, name: str) -> None:
        self.book.chapters[name].metapost(WORK / name)

    def typeset_chapter(self, name: str) -> Path:
        chapter = self.book.chapters[name]
        indexed = "\\unnumbered" not in chapter.text
        body = self.linked[name].tex + "\\Answers\n" + "\\OwnIndex\n" * indexed
        body += "".join(self.book.chapter_bookmarks(chapter))
        return self.pdftex(name, f"cubeweb: {plain_text(name)}", body, 1)

    def front(self, volume: Volume) -> str:
        """The title page, and the contents, which end by pointing to the other volumes."""
        volumes = list(self.book.volumes.values())
        lines = [r"\centerline{%s}" % line.strip()
                 for line in volume.settings.get("Subtitle", "").split("/")]
        others = "".join(r"\OtherVolume{%d}{%s}{%s.pdf}{%s}" % (
            number, other.settings.get("Title", ""), other.name,
            "".join(r"\OtherPart{%s}{%s}{%s}" % (part.chapters[0], part.label, part.title)
                    for part in other.parts))
            for number, other in enumerate(volumes, 1) if other is not volume)
        return "\\Front{%d}{%s}{%s}{%s}\n{%s}\n{%s}\n" % (
            volumes.index(volume) + 1, volume.settings.get("Title", ""), "".join(lines),
            volumes[0].chapters[0], self.book.contents(volume), others)

    def typeset_volume(self, volume: Volume) -> Path:
        """Two passes: the first learns the page on which each chapter begins."""
        body = self.front(volume)
        for part in volume.parts:
            body += "\\Part{%s}{%s}\n" % (part.label, part.title)
            for name in part.chapters:
                body += "\\begingroup\n%s\\Answers\\endgroup\n" % self.linked[name].tex
        body += "\\BookIndex\n" + self.book.index(volume.chapters, self.linked)
        body += self.book.bookmarks(volume)
        return self.pdftex(volume.name, f"cubeweb: {plain_text(volume.settings.get('Title', ''))}",
                           body, 2, int(volume.settings.get("Most pages", 0)))

    def typeset(self, name: str) -> Path:
        volume = self.book.volumes.get(name)
        return self.typeset_volume(volume) if volume else self.typeset_chapter(name)

    def update(self, name: str) -> None:
        pdf = self.pdf_of(name)
        print(f"weave   {pdf}", flush=True)
        pdf.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(self.typeset(name), pdf)

    def link_all(self, names: Sequence[str]) -> None:
        if self.book.volumes.keys() & names:
            self.book.check_whole()
        self.each(self.link, (web for name in names for web in self.chapters_in(name)))

    def weave(self, names: Sequence[str]) -> None:
        self.link_all(names)
        stale = [name for name in names if not self.is_current(name)]
        self.each(self.draw, (web for name in stale for web in self.drawn_in(name)))
        self.each(self.update, stale)

    def check(self) -> None:
        names = [*self.book.volumes, *self.book.committed_alone]
        self.link_all(names)
        self.each(self.draw, self.book.chapters)
        self.each(self.typeset, self.book.volumes)
        faults = [f"{self.pdf_of(name)} is out of date: run `make doc`" for name in names
                  if not self.is_current(name)]
        faults += [f"{pdf} is no volume of {CONTENTS}" for pdf in Path("doc").glob("*.pdf")
                   if pdf.stem not in self.book.volumes]
        if faults:
            raise Unfit("\n".join(faults))


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("-j", type=int, default=1)
    parser.add_argument("--check", action="store_true")
    parser.add_argument("names", nargs="*")
    options = parser.parse_args()
    try:
        loom = Loom(options.j)
        if options.check:
            loom.check()
        else:
            loom.weave(options.names or [*loom.book.volumes, *loom.book.chapters])
    except Unfit as unfit:
        sys.exit(str(unfit))


if __name__ == "__main__":
    main()
