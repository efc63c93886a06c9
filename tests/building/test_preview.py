"""The pages that are open are made first, and are the same as those that the whole build then writes."""

import pytest

from berth import QUAY, Berth
from support import TERMINAL
from wingwall.building import preview as module
from wingwall.building.preview import Preview

TWO_SLIPS = "  main:\n", "  spare: {cases: [wind]}\n  main:\n"


class Watched:
    """A preview, with the state that it was in as each whole build began."""

    def __init__(self, project, *open_pages, on_the_way=lambda: None):
        self.site, self.states, self.open_pages, self.on_the_way = (
            project.root / "output/html",
            [],
            open_pages,
            on_the_way,
        )
        self.preview = Preview(project.root, lambda _: None, self._progress)
        self.preview.rebuild()

    def _progress(self, items, label):
        if label.startswith("Writing") and self.preview.state.version:
            self.states.append(self.preview.state)
            self.behind = {page: self.preview.asked_by(page)["is_behind"] for page in (*self.open_pages, "index.html")}
            self.on_the_way()
        return items

    def rebuild(self):
        for page in self.open_pages:
            self.preview.asked_by(page)
        self.preview.rebuild()
        return self.states[-1] if self.states else None


@pytest.fixture(autouse=True)
def pages_stay_open(monkeypatch):
    monkeypatch.setattr(module, "_OPEN_SECONDS", 600)


@pytest.mark.parametrize("name", ["chapter", "calculations"])
def test_a_page_made_ahead_is_the_one_that_is_then_written(example, name):
    watched = Watched(example, page := f"edmonds_1993/{name}.html")
    before = (watched.site / page).read_bytes()
    example.edit(TERMINAL, "460 ft*kip", "465 ft*kip")
    early = watched.rebuild()
    assert early.ahead[page] != before
    assert early.ahead == {each: (watched.site / each).read_bytes() for each in early.ahead}
    assert watched.behind == {page: False, "index.html": True}
    assert not watched.preview.state.ahead and not watched.preview.asked_by("index.html")["is_behind"]


@pytest.mark.parametrize("template", [None, "# {{ title }}\n"])
def test_its_links_lead_where_the_calculations_print_each_value(tmp_path, template):
    berth = Berth.made(tmp_path)
    berth.edit(QUAY, *TWO_SLIPS)
    if template:
        berth.write("criteria/templates/calculations.md.jinja", template)
    watched = Watched(berth, "quay/chapter.html")
    berth.edit(QUAY, "3.0 m", "3.2 m")
    early = watched.rebuild().ahead["quay/chapter.html"]
    assert early == (watched.site / "quay/chapter.html").read_bytes()
    assert (b"calculations.html#quay." in early) == (not template)


def test_a_page_that_an_edit_does_not_reach_is_left_as_it_is(tmp_path):
    berth = Berth.made(tmp_path)
    berth.write("terminals/twin.yaml", (berth.root / QUAY).read_text())
    watched = Watched(berth, "twin/chapter.html")
    berth.edit(QUAY, "3.0 m", "3.2 m")
    early = watched.rebuild()
    assert not early.ahead and not watched.behind["twin/chapter.html"]


def test_a_mistake_is_shown_and_no_page_is_made_from_it(tmp_path):
    berth = Berth.made(tmp_path)
    watched = Watched(berth, "quay/chapter.html")
    version = watched.preview.state.version
    berth.edit(QUAY, "3.0 m", "3.0 kg")
    watched.rebuild()
    state = watched.preview.state
    assert (state.version, state.ahead, state.is_building) == (version, {}, False)
    assert "error" in state.problems


def test_a_second_save_marks_the_page_and_drops_the_build_of_the_first(tmp_path):
    berth = Berth.made(tmp_path)
    watched = Watched(berth, "quay/chapter.html")
    before = (watched.site / "quay/calculations.html").read_text(encoding="utf-8")

    def save_again():
        berth.edit(QUAY, "3.2 m", "3.45 m")
        watched.preview.look_at_the_files()
        assert watched.preview.asked_by("quay/chapter.html")["is_behind"]

    watched.on_the_way = save_again
    berth.edit(QUAY, "3.0 m", "3.2 m")
    watched.rebuild()
    assert (watched.site / "quay/calculations.html").read_text(encoding="utf-8") == before
    watched.on_the_way = lambda: None
    watched.rebuild()
    assert not watched.preview.asked_by("index.html")["is_behind"]
    assert "3.45" in (watched.site / "quay/calculations.html").read_text(encoding="utf-8")


def test_pages_are_fetched_again_though_another_build_wrote_them_first(tmp_path):
    berth = Berth.made(tmp_path)
    watched = Watched(berth)
    version = watched.preview.state.version
    berth.edit(QUAY, "3.0 m", "3.2 m")
    berth.run("build", "--format", "html")
    watched.rebuild()
    assert watched.preview.state.version != version


def test_a_mistake_elsewhere_stays_shown_while_the_open_page_is_made(tmp_path):
    berth = Berth.made(tmp_path)
    berth.write("terminals/twin.yaml", berth.read(QUAY))
    watched = Watched(berth, "quay/chapter.html")
    berth.edit("terminals/twin.yaml", "3.0 m", "3.0 kg")
    watched.rebuild()
    berth.edit("terminals/twin.yaml", "3.0 kg", "3.0 m")
    berth.edit(QUAY, "3.0 m", "3.2 m")
    early = watched.rebuild()
    assert early.ahead and "error" in early.problems
    assert not watched.preview.state.problems


def test_a_page_that_is_opened_during_a_build_is_made_next(tmp_path):
    berth, page, seen = Berth.made(tmp_path), "quay/calculations.html", []
    watched = Watched(berth)
    watched.on_the_way = lambda: watched.preview.asked_by(page)
    watched.preview.tell = lambda _: seen.append(watched.preview.state)  # of the failed check, as the build ends
    berth.edit(QUAY, "3.0 m", "9.0 m")
    watched.rebuild()
    assert seen[0].ahead[page] == (watched.site / page).read_bytes()
