import base64
import html
import io
import re

import docx
import openpyxl
import pytest

from spreadsheets import recalculated, set_input
from support import EXAMPLE, HOSTILE_TITLES, MAIN, REPOSITORY, SUPER, TERMINAL, Project, pdf_text, word_text, words
from wingwall.calculation.value import upstream

FORMATS = ("--format", "md,html,pdf,docx,xlsx")
WORKBOOK = "output/edmonds_1993/calculation.xlsx"
ONE_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    project = Project.copy_of(EXAMPLE, tmp_path_factory.mktemp("published"))
    project.edit(TERMINAL, "Edmonds (1993 study)", f"'{HOSTILE_TITLES[0]}'")
    project.edit("criteria/cases/throat.yaml", "Case i, landing in the throat", HOSTILE_TITLES[1])
    project.write("criteria/logo.png", base64.b64decode(ONE_PIXEL))
    project.edit(
        "criteria/manual.yaml", "units: us", "organisation: A <Port> & Co\ndocument_number: M-1\nlogo: logo.png"
    )
    project.run("build", *FORMATS)
    return project


def values(path):
    return {
        row[0]: row[2]
        for row in openpyxl.load_workbook(path, data_only=True)["Calculation"].iter_rows(values_only=True)
    }


def test_all_five_have_the_same_governing_values(published):
    folder = published.root / "output"
    for page, volume, figures in (
        ("chapter", "manual", ("460 ft·kip", "175 ft·kip", "189 ft·kip", "624 kN·m")),
        ("calculations", "calculations", ("460 ft·kip", "175 ft·kip", "189.2 ft·kip", "623.7 kN·m")),
    ):
        own = f"edmonds_1993/{page}"
        texts = [published.read(f"output/{name}") for name in (f"{own}.md", f"html/{own}.html")]
        texts += [
            read(folder / f"{name}.{ending}")
            for read, ending in ((pdf_text, "pdf"), (word_text, "docx"))
            for name in (own, volume)
        ]
        for text in map(words, texts):
            assert [figure for figure in figures if figure not in text] == []
    assert [values(published.root / WORKBOOK)[f"{MAIN}.{case}.E_d"] for case in ("throat", "single_wall")] == [460, 175]


@pytest.mark.parametrize("title", HOSTILE_TITLES)
def test_hostile_titles_stay_text(published, title):
    folder = published.root / "output"
    for name in ("edmonds_1993/chapter", "edmonds_1993/calculations"):
        assert title in pdf_text(folder / f"{name}.pdf")
        assert title in word_text(folder / f"{name}.docx")
        page = published.read(f"output/html/{name}.html")
        assert f">{html.escape(title)}" in page
        assert "<b>" not in page
    cells = [
        cell
        for row in openpyxl.load_workbook(published.root / WORKBOOK)["Results"]
        for cell in row
        if cell.value == title
    ]
    assert [cell.data_type for cell in cells] == ["s"]


@pytest.mark.parametrize("volume", ["manual", "calculations"])
def test_the_pdf_has_its_title_block_and_numbering(published, volume):
    text = pdf_text(published.root / f"output/{volume}.pdf")
    assert "Prepared by" not in text  # a draft bears no names
    for pattern in (
        "A <Port> & Co",
        "M-1",
        r"Fingerprint of the inputs \w{16}",
        "Draft, not signed",
        "Contents",
        r"Page 2 of \d+",
        r"Table \d-1\.",
        r"Figure \d-1\.",
        r"\(\d-1\)",
    ):
        assert re.search(pattern, text), pattern


@pytest.mark.parametrize(("page", "histograms"), [("chapter", 0), ("calculations", 2)])
def test_word_has_real_styles_tables_and_equations(published, page, histograms):
    document = docx.Document(published.root / f"output/edmonds_1993/{page}.docx")
    assert "1 Design criteria" in [each.text for each in document.paragraphs if each.style.name == "Heading 2"]
    assert len(document.tables) > published.read(f"output/edmonds_1993/{page}.md").count("\n| ---") >= 4
    assert document.element.xpath("//m:oMath//m:f")
    assert len(document.inline_shapes) == 2 + histograms  # with the logo and the plan


def test_the_same_inputs_give_the_same_bytes(published, tmp_path):
    copy = Project.copy_of(published.root, tmp_path)
    copy.write(SUPER, "# A comment\n" + copy.read(SUPER))
    assert copy.process("build", *FORMATS).returncode == 0
    assert copy.output() == published.output()


def test_without_the_extra_the_install_command_is_named(example, monkeypatch):
    monkeypatch.setattr("wingwall.formats.catalogue.find_spec", lambda name: None)
    assert 'pip install ".[publish]"' in example.refused("build", "--format", "md,pdf")
    assert not (example.root / "output").exists()


def resting_on_nothing_stale(path, trace):
    """The ids of the values that a workbook claims to have followed a change. A selected fender stays as selected."""
    book = openpyxl.load_workbook(path, data_only=True)
    rows = (row for name in ("Calculation", "At each point") for row in book[name].iter_rows(values_only=True))
    frozen = {".".join(row[0].split(".")[:3]) for row in rows if str(row[6]).startswith("STALE")}
    cases = [case for terminal in trace.terminals.values() for case in terminal.cases]
    frozen |= {case.id for case in cases if case.candidates}
    return {
        value.id
        for case in cases
        for value in case.values.values()
        if not any(".".join(each.id.split(".")[:3]) in frozen for each in upstream([case.result, value]))
    }


def assert_agree(path, project, is_changed=False):
    found, trace = values(path), project.trace()
    every = upstream([each for one in trace.terminals.values() for case in one.cases for each in case.values.values()])
    kept = resting_on_nothing_stale(path, trace) if is_changed else found
    expected = {each.id: each.value for each in every if each.is_number and each.id in found and each.id in kept}
    assert len(expected) > 20
    assert {value_id: found[value_id] for value_id in expected} == pytest.approx(expected, rel=1e-9, abs=1e-12)


def test_libreoffice_recalculates_to_the_engines_values_before_and_after_a_change(tmp_path):
    project = Project.copy_of(REPOSITORY, tmp_path / "project")
    project.keep_terminals("anacortes")
    project.run("build", "--format", "xlsx")
    book = openpyxl.load_workbook(project.root / "output/anacortes/calculation.xlsx")
    done = recalculated(book, tmp_path)
    assert_agree(done, project)
    outcomes = [
        row[4] for row in openpyxl.load_workbook(done, data_only=True)["Checks"].iter_rows(min_row=2, values_only=True)
    ]
    assert set(outcomes) == {"passes", "open", "inside", "OUTSIDE"}

    set_input(book, "vessels_super_displacement", 7000)
    set_input(book, "_difficulty", 5.5)
    project.edit("vessels/super.yaml", "3634", "7000")
    project.edit("terminals/anacortes.yaml", "4.6", "5.5")
    done = recalculated(book, tmp_path)
    assert_agree(done, project, is_changed=True)
    assert any(
        str(cell.value).startswith("STALE")
        for row in openpyxl.load_workbook(done, data_only=True)["Results"]
        for cell in row
    )


def test_says_and_awkward_equations_in_a_spreadsheet(example, tmp_path):
    equations = [
        "-a^2",
        "2^a^2",
        "a - (1 - a) / (a * 2)",
        "round_up(1.1, 0.1) + round_down(-a, 2)",
        "atan2(1, -a) / [deg]",
        "(T - 0 [degC]) / [K]",
    ]
    steps = {f"s_{n}": {"equation": each} for n, each in enumerate(equations)}
    steps |= {
        "y": {"piecewise": [{"when": "1 < a <= 3 and a != 2", "equation": "1"}, {"equation": "2"}]},
        "A": {"equation": "T", "unit": "degC"},
    }
    example.add_sheet({"a": {}, "T": {"unit": "degF"}}, steps, {"a": "3", "T": "50 degF"})
    (example.root / "terminals/sheet.yaml").unlink()
    example.edit(TERMINAL, "    cases:\n", "    cases:\n      sheet:\n")
    example.run("build", "--format", "xlsx")
    book = openpyxl.load_workbook(io.BytesIO((example.root / WORKBOOK).read_bytes()))
    assert_agree(recalculated(book, tmp_path), example)
    set_input(book, "apply_says", 0)
    example.drop_says()
    assert_agree(recalculated(book, tmp_path), example)


def test_a_mistyped_input_is_an_error_in_the_workbook_not_a_smaller_load(published, tmp_path):
    book = openpyxl.load_workbook(published.root / WORKBOOK)
    set_input(book, "vessels_super_1993_displacement", "3400 lt")
    assert values(recalculated(book, tmp_path))[f"{MAIN}.throat.E_d"] == "#N/A"


def test_a_cell_that_starts_like_typst_markup_stays_text(example):
    titles = ["+ 5 ft tide", "- 5 ft berth", "/ slash", "= 5 ft", "7. seven"]
    facts = "".join(f"  note_{n}: {{title: '{title}', value: words}}\n" for n, title in enumerate(titles))
    example.edit(TERMINAL, "facts:\n", f"facts:\n{facts}")
    example.run("build", "edmonds_1993", "--format", "pdf")
    text = pdf_text(example.root / "output/edmonds_1993/chapter.pdf")
    assert [title for title in titles if title not in text] == []
