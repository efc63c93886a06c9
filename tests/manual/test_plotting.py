"""A figure is read back as a person would read it: each mark against the numbers on its axes."""

import math
import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wingwall.manual.figures.drawing import draw
from wingwall.manual.figures.figure import Figure, Layer, Panel
from wingwall.manual.figures.plotting.ticks import round_ticks, scale_over

BLUE = "#0072b2"
BASELINE = 0.35 * 8.5  # below the middle of a number


class Drawn:
    def __init__(self, *layers, **options):
        self.svg = ElementTree.fromstring(draw(Figure("a", "", [Panel(list(layers), **options)])))

    def label(self, text, anchor):
        (found,) = (e for e in self.svg.findall(".//{*}text") if (e.text, e.get("text-anchor")) == (text, anchor))
        return float(found.get("x")), float(found.get("y")) - BASELINE

    def at(self, across, up):
        return pytest.approx((self.label(across, "middle")[0], self.label(up, "end")[1]), abs=0.02)

    def paths(self, paint="stroke"):
        course = self.svg.find(f".//{{*}}path[@{paint}='{BLUE}']").get("d")
        return [
            [(float(x), float(y)) for x, y in re.findall(r"(\S+),([-\d.]+)", each)] for each in course.split("M")[1:]
        ]


def test_a_line_passes_through_its_numbers_and_breaks_where_it_has_none():
    drawn = Drawn(Layer("line", [0, 1, 2, 3, 4], [-20, 10, None, 40, 30]))
    assert drawn.paths() == [
        [drawn.at("0.0", "−20"), drawn.at("1.0", "10")],
        [drawn.at("3.0", "40"), drawn.at("4.0", "30")],
    ]


def test_chances_and_periods_stand_on_scales_of_logarithms():
    drawn = Drawn(Layer("points", [1, 4, 8, 6], [1, 1e-2, 1e-4, 0]), kind="log")
    assert drawn.paths() == [[drawn.at("1", "all")], [drawn.at("4", "1 in 100")], [drawn.at("8", "1 in 10,000")]]
    drawn = Drawn(Layer("points", [2, 10, 500], [20, 30, 90]), kind="periods")
    assert drawn.paths() == [[drawn.at("2", "20")], [drawn.at("10", "30")], [drawn.at("500", "90")]]


def test_a_bar_runs_from_zero_beside_its_name():
    drawn = Drawn(Layer("bars", [], [30, None, 80]), categories=["A & B", "C", "<D>"])
    for corners, (end, name) in zip(drawn.paths("fill"), [("30", "A & B"), ("80", "<D>")], strict=True):
        xs, ys = zip(*corners, strict=True)
        assert (min(xs), sum(ys) / 4) == drawn.at("0", name)
        assert (max(xs), sum(ys) / 4) == drawn.at(end, name)


def test_a_plan_has_one_scale():
    ((corner, east, north),) = Drawn(Layer("line", [0, 70, 70], [0, 0, 7]), kind="plan").paths()
    assert east[0] - corner[0] == pytest.approx(10 * (east[1] - north[1]), rel=1e-3)


def test_headings_go_clockwise_from_the_top():
    centre, north, east, south = Drawn(Layer("line", [359, 0, 90, 180], [0, 1, 2, 3]), kind="polar").paths()[0]
    unit = centre[1] - north[1]
    assert unit > 0
    assert east == pytest.approx((centre[0] + 2 * unit, centre[1]), abs=0.05)
    assert south == pytest.approx((centre[0], centre[1] + 3 * unit), abs=0.05)


NUMBERS = st.floats(-1e280, 1e280) | st.floats(-10, 10) | st.sampled_from([0.0, 1.0, 1 + 1e-15, 1 + 1e-8])


@given(st.lists(NUMBERS, max_size=3), st.integers(2, 9))
def test_each_tick_says_its_own_number(values, most):
    scale = scale_over(values)
    assert all(scale.low <= each <= scale.high for each in values)
    for value, text in round_ticks(scale.low, scale.high, most):
        assert abs(float(text.replace("−", "-")) - value) <= 1e-4 * (scale.high - scale.low)


@given(
    st.lists(st.tuples(NUMBERS, NUMBERS | st.sampled_from([None, math.nan, math.inf])), max_size=4),
    st.sampled_from(["plot", "log", "periods", "plan"]),
    st.sampled_from(["line", "points", "area", "across", "up"]),
)
def test_any_numbers_can_be_drawn(points, kind, mark):
    layer = Layer(mark, [x for x, _ in points], [y for _, y in points], "A\x00 label")
    drawn = Drawn(layer, kind=kind)
    assert not re.search("nan|inf", " ".join(each.get("d") for each in drawn.svg.findall(".//{*}path")))


@pytest.mark.parametrize("greatest", [4e-9, 0.4, 400.0, 4e11])
def test_a_digest_ignores_what_rounding_leaves_of_zero_and_nothing_more(greatest):
    def digest(last, kind="plot"):
        layer = Layer("line", [0.0, 1.0, 2.0], [None, greatest, last * greatest])
        return Figure("force", "", [Panel([layer], kind=kind)]).digest

    assert digest(0.0) == digest(3e-14) == digest(-2e-14) != digest(1e-6)
    assert digest(0.5) == digest(0.5 + 1e-14) != digest(0.5001)
    assert greatest < 1 or digest(1e-13, "log") != digest(1e-12, "log")
