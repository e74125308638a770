"""A link in the manual or in a committed PDF leads to something that is committed."""

import os
import re
import zlib
from functools import cache

from support import ROOT, ProgramTest, committed

LINK = re.compile(r'(?:\]\(|(?:src|href)="|^\[[^]]+\]: )(?![a-z]+:)([^\s)"]+)(?:[)"]|$)', re.M)


@cache
def objects(pdf: str) -> str:
    """The compressed objects of a PDF, among which are its links and their destinations."""
    streams = re.findall(rb"/ObjStm.*?stream\n(x.*?)\nendstream", (ROOT / pdf).read_bytes(), re.S)
    return b"".join(map(zlib.decompress, streams)).decode("latin-1")


@cache
def destinations(pdf: str) -> set[str]:
    return set(re.findall(r"\(([\w.]+)\) \d+ 0 R", objects(pdf)))


class Links(ProgramTest):
    def setUp(self) -> None:
        self.files = committed()

    def assert_leads(self, source: str, path: str, destination: str = "") -> None:
        target = os.path.normpath(os.path.join(os.path.dirname(source), path))
        self.assertTrue(target in self.files or any(f.startswith(target + "/") for f in self.files),
                        f"{source} links to {target}, which is not committed")
        self.assertTrue(not destination or destination in destinations(target),
                        f"{source} links to {destination}, which is not in {target}")

    def test_the_manual_links_to_committed_files_and_to_the_volume_that_has_the_chapter(self):
        pages = [name for name in self.files if re.fullmatch(r"README\.md|doc/\w+\.md", name)]
        links = [(page, link) for page in pages for link in LINK.findall((ROOT / page).read_text())]
        self.assertGreater(len(links), 50)
        for page, link in links:
            path, _, place = link.partition("#")
            with self.subTest(link):
                self.assert_leads(page, path or os.path.basename(page),
                                  place.removeprefix("nameddest=") * path.endswith(".pdf"))

    def test_every_committed_pdf_links_to_others_and_only_to_what_they_have(self):
        pdfs = {name for name in self.files if name.endswith(".pdf")}
        contents = (ROOT / "web/contents.txt").read_text()
        [alone] = re.findall(r"(?m)^Committed alone:(.*)", contents)
        self.assertEqual(pdfs, {f"doc/chapters/{name}.pdf" for name in alone.split()} | {
            f"doc/{name}.pdf" for name in re.findall(r"(?m)^Volume: (.*)", contents)})
        for pdf in pdfs:
            links = set(re.findall(r"/GoToR/F\((.*?)\)/D\((.*?)\)", objects(pdf)))
            self.assertTrue(links, pdf)
            for path, destination in links:
                self.assert_leads(pdf, path, destination)
