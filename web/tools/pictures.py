"""Makes the pictures that the manual takes from the book. From the project's root:

    pictures.py FILE.png figure WEB NUMBER     that figure of WEB.mp
    pictures.py FILE.png pages WEB TITLE...    side by side, the page of the book on which the
                                               chapter opens, and those of its groups or names
"""

import shutil
import sys
from pathlib import Path

from book import Book
from chapter import Chapter, Unfit, run
from weave import WORK

# The page is as large as the box, which is all that is on it.
DOCUMENT = r"""\input supp-pdf.mkii \pdfhorigin=0pt \pdfvorigin=0pt
\def\page#1#2{\pdfximage named{#1}{#2}%%
  \vbox{\kern-.6in\hbox{\kern-.7in\pdfrefximage\pdflastximage\kern-.7in}\kern-.8in}}
\setbox0=%s \pdfpagewidth=\wd0 \pdfpageheight=\dimexpr\ht0+\dp0\relax \shipout\box0 \end
"""


def figure(folder: Path, web: str, number: str) -> str:
    Chapter(next(Path("web").glob(f"**/{web}.w"))).metapost(folder)
    drawing = r"\convertMPtoPDF{%s.%s}{1}{1}" % (web, number)
    return r"\vbox{\kern4pt\hbox{\kern4pt%s\kern4pt}\kern4pt}" % drawing


def pages(book: Book, web: str, *titles: str) -> str:
    [volume] = [name for name, volume in book.volumes.items() if web in volume.chapters]
    pdf, shown = Path(f"doc/{volume}.pdf").resolve(), []
    for title in ("", *titles):
        if (section := book.section_called(web, title)) is None:
            raise Unfit(f"{web} prints nothing called {title}")
        shown.append(r"\page{%s.%d}{%s}" % (web, section, pdf))
    return r"\vbox{\hrule\hbox{\vrule%s\vrule}\hrule}" % r"\vrule".join(shown)


def main(picture: str, kind: str, *arguments: str) -> None:
    folder = WORK / Path(picture).name
    folder.mkdir(parents=True, exist_ok=True)
    box = figure(folder, *arguments) if kind == "figure" else pages(Book(), *arguments)
    (folder / "picture.tex").write_text(DOCUMENT % box)
    for command in ("pdftex -halt-on-error picture",
                    "pdftoppm -png -singlefile -scale-to-x 1400 -scale-to-y -1 "
                    "picture.pdf picture"):
        fine, said = run(folder, *command.split())
        if not fine:
            raise Unfit(f"{picture}: `{command}` fails:\n{said[-1500:]}")
    shutil.copy(folder / "picture.png", picture)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except Unfit as unfit:
        sys.exit(str(unfit))
