"""A fender's facts in a case. Each size is a linear spring, so that its reaction is k * sqrt(2 * E * R / height)."""

import math

import pytest

from berth import QUAY, force

CASE, METHOD, SPRING = "criteria/cases/fend.yaml", "criteria/methods/fend.yaml", "criteria/fenders/spring.yaml"
FEND = "quay.main.fend"
SIZES = {"a": (1.0, 800), "b": (2.0, 1800), "c": (4.0, 4400)}  # height in m, and reaction in kN
FACTOR = "1 + 1 [m] / fender.height"
ENERGY = force("large", 90, "high") * 0.5


def reaction(size, factor=lambda height: 1 + 1 / height):
    height, rated = SIZES[size]
    return factor(height) * math.sqrt(2 * ENERGY * rated / height)


@pytest.fixture
def fending(berth):
    sizes = {name: {"height": f"{height} m", "reaction": f"{rated} kN"} for name, (height, rated) in SIZES.items()}
    sizes["a"]["facts"] = {"grade": {"value": "1.1", "assumed": "A guess.", "range": ["1.0", "1.3"]}}
    sizes["b"]["facts"] = {"grade": "1.5"}
    berth.write_data(SPRING, shape=[[100, 100]], sizes=sizes)
    method = {
        "inputs": {"fender": {"type": "fender"}, "E": {"unit": "kJ"}, "k": {"title": "Velocity factor", "max": "3"}},
        "steps": {"y": {"equation": "k * peak(fender, deflection_at(fender, E))", "unit": "kN"}},
    }
    select = {"among": {"fender": "spring"}, "least": "y"}
    berth.add_case("fend", {"E": "wind.F * 0.5 [m]", "k": FACTOR}, method=method, select=select)
    return berth


def ranked(project):
    return {
        each.choices["fender"].written.removeprefix("spring_"): each.faults[0][0] if each.faults else each.score / 1000
        for each in project.case("fend").candidates
    }


def test_each_size_is_tried_with_its_own_factor(fending):
    assert ranked(fending) == pytest.approx({size: reaction(size) for size in SIZES})
    assert fending.trace()[f"{FEND}.y"].value == pytest.approx(reaction("c"))
    fending.edit(CASE, FACTOR, "1.5")
    assert next(iter(ranked(fending))) == "a"


def test_it_is_traced_explained_and_printed(fending):
    explained = fending.run("explain", f"{FEND}.k").stdout
    assert "1 [m] / fender.height" in explained and "fenders.spring_c.height" in explained
    fending.run("build")
    assert "fenders.spring_c.height" in fending.read("output/quay/trace.txt")


def test_a_named_fender_gives_its_own(fending):
    fending.edit(QUAY, "fend: {}", "fend: {given: {fender: spring_b}}")
    assert fending.trace()[f"{FEND}.y"].value == pytest.approx(reaction("b"))


def test_a_factor_may_vary_with_the_point_as_well(fending):
    fending.edit(CASE, FACTOR, "1 + axes.tide.level / fender.height / 2")
    assert ranked(fending) == pytest.approx({size: reaction(size, lambda height: 1 + 1.75 / height) for size in SIZES})


def test_a_size_that_lacks_the_fact_is_passed_over_unless_something_stands_in(fending):
    fending.edit(CASE, FACTOR, "fender.grade")
    assert ranked(fending)["c"] == "Velocity factor: fender.grade is not recorded"
    assert fending.trace()[f"{FEND}.y"].provisional
    fending.edit(CASE, '"fender.grade"', '{"value": "fender.grade", "otherwise": "0.5"}')
    assert fending.trace()[f"{FEND}.y"].value == pytest.approx(reaction("c", lambda _: 0.5))


def test_where_no_size_passes_the_factor_is_open(fending):
    fending.edit(METHOD, '"max": "3"', '"max": "1.1"')
    assert fending.trace()[f"{FEND}.k"].missing.reason == "No candidate passes every check."


def test_an_assumed_fact_is_taken_to_its_ends(fending):
    fending.edit(CASE, FACTOR, "fender.grade")
    [effect] = fending.json("assumptions")
    ends = {"low": reaction("a", lambda _: 1.0), "high": reaction("a", lambda _: 1.3)}
    assert effect["moves"][f"{FEND}.y"] == pytest.approx(ends)
    assert effect["units"] == {f"{FEND}.y": "kN"}


def test_a_size_that_is_off_the_table_or_past_a_limit_is_passed_over(fending):
    columns = {"h": {"unit": "m"}, "k": {}}
    fending.write_data("criteria/tables/f.yaml", columns=columns, rows=[[1, 4], [3, 1]], interpolation="linear")
    fending.edit(CASE, FACTOR, "lookup(tables.f.k, fender.height)")
    found = ranked(fending)
    assert found["b"] == pytest.approx(reaction("b", lambda _: 2.5))
    assert "over the greatest" in found["a"] and found["c"].startswith("Velocity factor: ")


def test_trying_a_fact_or_the_factor_selects_again(fending):
    def result(setting):
        return fending.json("results", "--set", setting)[f"{FEND}.y"]["value"]

    assert result(f"{FEND}.k=1") == pytest.approx(reaction("a", lambda _: 1))
    assert result("fenders.spring_a.height=10 m") == pytest.approx(reaction("a", lambda _: 1.1))


def test_it_does_not_apply_where_a_case_behind_the_factor_does_not(fending):
    fending.add_case("push", {"x": "vessel.thruster"}, when="has(vessel.thruster)")
    fending.edit(CASE, FACTOR, "1 + push.y / fender.reaction")
    assert fending.trace()[f"{FEND}.y"].at["vessel"] == "small"


def test_another_case_and_a_selections_check_may_use_them(fending):
    fending.edit(CASE, '"least": "y"', '"least": "y", "checks": {"fits": {"require": "fender.height <= 3 [m]"}}')
    fending.add_case("face", {"x": "fend.fender.height + fend.governing.fender.height"}, unit="m")
    assert fending.trace()["quay.main.face.y"].value == pytest.approx(4.0)


def test_a_case_called_fender_keeps_its_own_names(fending):
    fending.add_case("fender", {"height": "0.5 m"}, equation="height", unit="m")
    assert fending.trace()[f"{FEND}.k"].value == pytest.approx(3)
    fending.edit(CASE, FACTOR, "fender.grade")
    assert fending.trace()[f"{FEND}.k"].value == pytest.approx(1.1)


@pytest.mark.parametrize(
    ("old", "new", "at", "cause"),
    [
        ("fender.height", "fender.heigth", "fender.heigth", "no fender has a fact 'heigth'"),
        ('"governs"', '"when": "fender.height > 1 [m]", "governs"', "fender.height >", "`when` cannot use"),
    ],
)
def test_faults_are_told_where_they_stand(fending, old, new, at, cause):
    fending.edit(CASE, old, new)
    assert f"{fending.place_of(CASE, at)}: error: {cause}" in fending.refused()


def test_a_fact_of_another_dimension_is_refused_though_its_size_would_lose(fending):
    fending.edit(CASE, FACTOR, "fender.grade")
    fending.edit(SPRING, '"1.5"', '"2.5 m"')
    assert "k is declared as a pure number (it has no unit), but this is length" in fending.refused()
