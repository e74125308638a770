"""Weaves the webs into PDFs, and refuses a page that is not fit to read. From the project's root:

    weave.py [-j N] NAME...   doc/chapters/NAME.pdf; the name `cubeweb` means the book
    weave.py [-j N]           every chapter, and the book
    weave.py [-j N] --check   weaves the book, and fails if a PDF in doc/ is out of date
"""

import argparse
import hashlib
import re
import shutil
import sys
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from book import CONTENTS, Book, Linked, plain_text
from breaks import with_penalties
from chapter import TOOLS, Unfit, run

BOOK = "cubeweb"
WORK = Path("generated/weave")
FAULT = re.compile(r"<section (\w+) (\d+)>|<blank (\w+) (\d+)>"
                   r"|^(Overfull \\[hv]box.*\n.*|Missing character.*|.*pdfTeX warning.*)", re.M)


def digest(*texts: str) -> str:
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:32]


def pdf_of(name: str) -> Path:
    return Path("doc" if name == BOOK else "doc/chapters", f"{name}.pdf")


class Loom:
    def __init__(self, jobs: int) -> None:
        self.book, self.jobs = Book(), jobs
        self.linked: dict[str, Linked] = {}
        self.tools = digest(*((TOOLS / name).read_text() for name in """book.py breaks.py chapter.py
            hints.py macros.tex names.py pages.tex prelude.w weave.py""".split()))

    def each(self, work: Callable[[str], None], names: Iterable[str]) -> None:
        """Does all that can be done, and then reports every fault."""
        def tried(name: str) -> str:
            try:
                work(name)
            except Unfit as unfit:
                return f"{unfit}\n"
            return ""

        with ThreadPoolExecutor(self.jobs) as pool:
            if faults := "".join(pool.map(tried, names)):
                raise Unfit(faults.rstrip())

    def link(self, name: str) -> None:
        if name not in self.book.chapters:
            raise Unfit(f"there is no web called {name}")
        if name not in self.linked:
            chapter = self.book.chapters[name]
            sections = [with_penalties(section) for section in chapter.cweave(WORK / name)]
            self.linked[name] = self.book.link(chapter, sections)

    def fingerprint(self, name: str) -> str:
        """A digest of everything that decides what the PDF shows."""
        if name == BOOK:
            return digest(CONTENTS.read_text(), *map(self.fingerprint, self.book.chapters))
        chapter = self.book.chapters[name]
        return digest(self.tools, chapter.text, chapter.drawing(), *self.linked[name].borrowed)

    def is_current(self, name: str) -> bool:
        pdf = pdf_of(name)
        return pdf.exists() and self.fingerprint(name).encode() in pdf.read_bytes()

    def pdftex(self, name: str, title: str, body: str, passes: int) -> Path:
        folder = WORK / name
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "pages.toc").unlink(missing_ok=True)
        (folder / "woven.tex").write_text(
            "\\input cwebmac \\input macros \\Document{%s}{%s}\n%s\\end\n" % (
                title, self.fingerprint(name), body))
        for left in reversed(range(passes)):
            fine, said = run(folder, "pdftex", "-halt-on-error", *["-draftmode"] * left, "woven")
            if not fine:
                break
        faults, place = [], f"{name}:"
        for web, number, blank, blank_number, fault in FAULT.findall(
                (folder / "woven.log").read_text(errors="replace")):
            if web in self.book.chapters:
                place = str(self.book.chapters[web].unfit(int(number), "in this section:"))
            elif blank in self.book.chapters:
                faults.append(str(self.book.chapters[blank].unfit(
                    int(blank_number), f"in {pdf_of(name)} a page ends here over a quarter blank")))
            else:
                faults += [f"{place} {fault[:300]}"] * bool(fault)
        if not fine:
            faults = [f"{place} TeX fails:\n{said[said.find(chr(10) + '!'):][:1500]}"]
        if faults:
            raise Unfit("\n".join(faults))
        return folder / "woven.pdf"

    def draw(self, name: str) -> None:
        self.book.chapters[name].metapost(WORK / name)

    def typeset_chapter(self, name: str) -> Path:
        chapter = self.book.chapters[name]
        self.draw(name)
        body = self.linked[name].tex + "\\Answers\n" + "\\OwnIndex\n" * ("@* Index." in chapter.text)
        body += "".join(self.book.chapter_bookmarks(chapter))
        return self.pdftex(name, f"{BOOK}: {plain_text(name)}", body, 1)

    def typeset_book(self) -> Path:
        """Two passes: the first learns the page on which each chapter begins."""
        self.book.check_whole()
        self.each(self.draw, self.book.chapters)
        body = "\\Front{%s}\n" % self.book.contents()
        for part in self.book.parts:
            body += "\\Part{%s}{%s}\n" % (part.label, part.title)
            for name in part.chapters:
                body += "\\begingroup\n%s\\Answers\\endgroup\n" % self.linked[name].tex
        body += "\\BookIndex\n" + self.book.index(self.linked) + self.book.bookmarks()
        return self.pdftex(BOOK, BOOK, body, 2)

    def update(self, name: str) -> None:
        if not self.is_current(name):
            print(f"weave   {pdf_of(name)}", flush=True)
            woven = self.typeset_book() if name == BOOK else self.typeset_chapter(name)
            pdf_of(name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(woven, pdf_of(name))

    def weave(self, names: list[str]) -> None:
        self.each(self.link, self.book.chapters if BOOK in names else names)
        self.each(self.update, names)

    def check(self) -> None:
        self.each(self.link, self.book.chapters)
        self.typeset_book()
        pdfs = {pdf_of(name): name for name in [BOOK, *self.book.chapters]}
        faults = [f"{pdf} is out of date: run `make doc`" for pdf, name in pdfs.items()
                  if not self.is_current(name)]
        faults += [f"{pdf} has no web" for pdf in Path("doc").rglob("*.pdf") if pdf not in pdfs]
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
            loom.weave(options.names or [BOOK, *loom.book.chapters])
    except Unfit as unfit:
        sys.exit(str(unfit))


if __name__ == "__main__":
    main()
