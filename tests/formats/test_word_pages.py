import re
import subprocess
import zipfile

import docx
import pypdf
import pytest

from berth import QUAY, Berth
from support import tool


@pytest.fixture(scope="module")
def manual(tmp_path_factory):
    project = Berth.made(tmp_path_factory.mktemp("word"))
    project.edit("criteria/manual.yaml", "analysis: true", "paper: a4")
    project.write("terminals/reef.yaml", project.read(QUAY).replace("title: Quay", "title: Reef & <Rock>"))
    project.write("criteria/pages/notes.md", "# Notes\n\n## One\n\n- ## In a list\n\n## Two\n\n### Deep\n\nWords.\n")
    project.run("build", "--format", "docx,pdf")
    return project.root / "output/manual.docx"


def contents_of(path):
    entries = [each.text for each in docx.Document(path).paragraphs if each.style.name == "toc 1"]
    return [entry.split("\t") for entry in entries]


def test_each_page_number_in_the_contents_is_that_of_the_page_on_which_the_chapter_starts(manual, tmp_path):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [tool("lowriter", "soffice"), profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, manual]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    pages = [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(tmp_path / "manual.pdf").pages]
    numbers = [re.search(r"Inputs \w{16} ?(\d+-\d+)", page) for page in pages[2:]]
    assert all(numbers)
    by_number = {number[1]: page for number, page in zip(numbers, pages[2:], strict=True)}
    assert len(by_number) == len(pages) - 2
    contents = contents_of(manual)
    assert {"Quay", "Reef & <Rock>"} < {title for _, title, _ in contents}
    for chapter, title, page in contents:
        assert re.search(f"{chapter} ?{re.escape(title)}", by_number[page])
        own = [text for number, text in by_number.items() if number.startswith(f"{chapter}-")]
        assert all(re.search(f"Made-up figures ?{re.escape(title)}", text) for text in own)


def test_word_is_not_asked_to_update_its_fields(manual):
    with zipfile.ZipFile(manual) as archive:
        assert b"w:dirty" not in archive.read("word/document.xml")
        assert b"updateFields" not in archive.read("word/settings.xml")


def test_every_section_is_on_the_manuals_paper(manual):
    sections = docx.Document(manual).sections
    assert len(sections) == len(contents_of(manual)) + 1
    assert {(round(each.page_width.mm), round(each.page_height.mm)) for each in sections} == {(210, 297)}


@pytest.mark.parametrize("name", ["manual", "calculations", "quay/calculations"])
def test_sections_have_the_numbers_that_they_have_in_the_pdf(manual, name):
    def titles(outline, depth=1):
        for each in outline:
            yield from titles(each, depth + 1) if isinstance(each, list) else [each.title] * (depth > 1)

    paragraphs = docx.Document(manual.parent / f"{name}.docx").paragraphs
    in_word = [each.text for each in paragraphs if re.fullmatch("Heading [2-5]", each.style.name)]
    assert all(re.match(r"\d+(\.\d+)* \w|Deep", each) for each in in_word)
    assert in_word == list(titles(pypdf.PdfReader(manual.parent / f"{name}.pdf").outline)) != []
