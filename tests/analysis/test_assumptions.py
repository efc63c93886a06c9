"""Ranges on assumed numbers, against plain arithmetic and against editing the files."""

import pytest

from support import MAIN, SUPER, TERMINAL, energy

SHEET, AT = "terminals/sheet.yaml", "sheet.main.sheet"


@pytest.fixture
def sheet(example):
    """y = a² b + |c| + M / 1000 long tons, which is 15.283 for the heavier class, and must be at most 20."""
    example.add_sheet(
        {"a": {}, "b": {}, "c": {}, "M": {"unit": "long_ton"}},
        {"y": {"equation": "a^2 * b + abs(c) + M / 1000 [long_ton]"}},
        {
            "a": "terminal.a",
            "b": {"value": "slip.b", "otherwise": {"value": 3, "assumed": "A guess.", "range": [2.5, 3.5]}},
            "c": "slip.c",
            "M": "vessel.displacement",
        },
        more="checks: {low: {require: y <= 20}}\n",
    )
    facts = "  a: {value: 2, assumed: A guess., range: [1, 3]}\n  c: {value: 0, assumed: A guess., range: [-1, 0.5]}\n"
    example.edit(SHEET, "slips:", f"facts:\n{facts}slips:")
    return example


def ends(found, result=f"{AT}.y"):
    return {
        each["id"]: pytest.approx(list(each["moves"][result].values())) for each in found if result in each["moves"]
    }


def test_each_goes_to_its_ends_and_the_weightiest_is_first(sheet):
    found = sheet.json("assumptions", "sheet")
    assert [(each["id"], each["fails"]) for each in found] == [
        ("sheet.a", [f"{AT}.checks.low"]),
        (f"{AT}.b", []),
        ("sheet.c", []),
    ]
    assert ends(found) == {"sheet.a": [6.283, 30.283], f"{AT}.b": [13.283, 17.283], "sheet.c": [15.283, 16.283]}
    assert sheet.run("explain", found[0]["fails"][0]).stdout.startswith(f"{AT}.super_1993.checks.low")


@pytest.mark.parametrize(("kept", "verdict"), [(", range: [1, 3]", "Passes"), ("", "Passes; provisional")])
def test_a_result_is_marked_provisional_while_a_number_behind_it_has_no_range(sheet, kept, verdict):
    sheet.edit(SHEET, ", range: [1, 3]", kept)
    sheet.run("build", "sheet")
    assert f"| {verdict} |" in sheet.read("output/sheet/chapter.md")


def test_a_vessels_fact_is_one_assumption_and_the_worst_class_is_found_again(sheet):
    light = "{value: 3283 long_ton, assumed: A guess., range: [1000 long_ton, 4000 long_ton]}"
    sheet.edit(SUPER, "3283 long_ton", light)
    sheet.drop_says()
    found = [each for each in sheet.json("assumptions") if each["id"] == "vessels.super_1993.displacement"]
    assert ends(found) == {"vessels.super_1993.displacement": [14.062, 16]}
    speed = 0.91 * 2.21484375
    assert list(ends(found, f"{MAIN}.throat.E_d").values()) == [[energy(2062, speed), energy(4000, speed)]]


def test_a_say_is_set_aside_only_for_an_assumption_that_moves_it(sheet):
    sheet.edit(SHEET, "cases: [sheet]", "cases: {sheet: {say: {a: 2.05}}}")
    found = ends(sheet.json("assumptions", "sheet"))
    assert found["sheet.a"] == [6.283, 30.283]
    assert found[f"{AT}.b"] == [2.05**2 * 2.5 + 3.283, 2.05**2 * 3.5 + 3.283]


def test_a_modifier_may_have_a_range(example):
    example.drop_says()
    example.edit(TERMINAL, "environment: similar", "environment: {choice: similar, assumed: Odd., range: [0.5, 1.5]}")
    assert ends(example.json("assumptions"), f"{MAIN}.safety_factor.F") == {
        f"{MAIN}.modifiers.environment": [2.21484375 * 0.5, 2.21484375 * 1.5]
    }


def test_the_chosen_fender_is_kept_and_leaving_its_curve_is_a_failure(example):
    for name, reaction in (("small", 100), ("large", 1000)):
        example.write(
            f"criteria/fenders/{name}.yaml",
            f"title: {name}\nassumed: Made up.\ncurve: [[0 m, 0 kN], [1 m, {reaction} kN]]\n"
            "facts: {tolerance: {value: 10 %, assumed: A guess., range: [0 %, 19 %]}}\n",
        )
    example.add_sheet(
        {"fender": {"type": "fender"}, "E": {"unit": "kN*m"}},
        {"y": {"equation": "peak(fender, deflection_at(fender, E * (1 - fender.tolerance)))", "unit": "kN"}},
        {"E": {"value": "20 kN*m", "assumed": "A guess.", "range": ["5 kN*m", "80 kN*m"]}},
        governs="y\nselect: {among: {fender: [small, large]}, least: y}",
    )
    found = example.json("assumptions", "sheet")
    assert ends(found) == {f"{AT}.E": [30, 60], "fenders.small.tolerance": [3240**0.5, 4000**0.5]}
    assert found[0]["fails"] == [f"{AT}.checks.within_curve"]
    assert [(each["end"], each["results"]) for each in found[0]["no_value"]] == [("high", [f"{AT}.y"])]
    assert found[1]["no_value"] == []


@pytest.mark.parametrize(
    ("equation", "given", "check", "cause", "row"),
    [
        ("sqrt(5 - a)", "terminal.a * 2", "has_value", "at 3, ", "1, then no value  1.732"),
        ("a", "2.5 - terminal.a", "within_limits", "a is outside the limits", "0.5, then no value  1.5"),
    ],
)
def test_an_end_with_no_value_is_told_with_its_cause(example, tmp_path, equation, given, check, cause, row):
    example.add_sheet({"a": {"min": 0}}, {"y": {"equation": equation}}, {"a": given})
    title = "A title that is far too long to stand on one line beside its bar"
    fact = f"{{title: {title}, value: 2, assumed: A guess., range: [1, 3]}}"
    example.edit(SHEET, "slips:", f"facts: {{a: {fact}}}\nslips:")
    assert example.json("assumptions", "sheet")[0]["fails"] == [f"{AT}.checks.{check}"]
    printed = example.run("assumptions", "sheet", "--plot", tmp_path / "tornado.svg").stdout
    assert row in printed
    assert cause in printed
    chart = (tmp_path / "tornado.svg").read_text(encoding="utf-8")
    assert "No value at that end" in chart
    assert "beside its bar" in chart
    example.run("build", "sheet")
    assert "At its high end there is no value" in example.read("output/sheet/chapter.md")


def test_a_range_past_the_limits_of_an_input_is_refused(example):
    example.add_sheet({"a": {"min": 0}}, {"y": {"equation": "a"}}, {"a": "terminal.a"})
    example.edit(SHEET, "slips:", "facts: {a: {value: 2, assumed: A guess., range: [-1, 3]}}\nslips:")
    message = example.refused()
    assert message.startswith(example.place_of(SHEET, "-1, 3"))
    assert "this range reaches -1, but the least a that sheet takes is 0" in message


def test_facts_of_one_title_are_told_apart(sheet):
    sheet.edit(SUPER, "3283 long_ton", "{value: 3283 long_ton, assumed: Odd., range: [3000 long_ton, 4000 long_ton]}")
    tide = "{title: %s water, facts: {c: {title: Current, value: 1, assumed: Odd., range: [0, 2]}}}"
    sheet.edit(SHEET, "slips:", f"axes: {{tide: {{points: {{low: {tide % 'Low'}, high: {tide % 'High'}}}}}}}\nslips:")
    sheet.edit("criteria/cases/sheet.yaml", "slip.c", "axes.tide.c")
    sheet.drop_says()
    sheet.run("build", "sheet")
    chapter = sheet.read("output/sheet/chapter.md")
    assert all(each in chapter for each in ("Current (Low water)", "Current (High water)", "Displacement (Super"))


def test_the_table_and_the_chart(sheet):
    lines = sheet.run("assumptions", "sheet", "--plot", "tornado.svg").stdout.splitlines()
    assert lines[1].split() == ["sheet.a", "2", "1", "to", "3", f"{AT}.y", "6.283", "30.28", f"{AT}.checks.low"]
    assert "A check fails" in sheet.read("tornado.svg")


@pytest.mark.parametrize(
    ("new", "cause"),
    [
        ("assumed: A guess., range: [2.5, 3]", "a is 2, outside its range of 2.5 to 3"),
        ("assumed: A guess., range: [1 m, 3 m]", "the range of a is length, but its value is a pure number"),
        ("assumed: A guess., range: [1, 3 m]", "starts as a pure number and ends as length"),
        ("assumed: A guess., range: [3, 1]", "runs backward"),
        ("because: It is so., range: [1, 3]", "is not assumed"),
    ],
)
def test_a_wrong_range_is_refused(sheet, new, cause):
    sheet.edit(SHEET, "assumed: A guess., range: [1, 3]", new)
    message = sheet.refused()
    assert message.startswith(sheet.place_of(SHEET, new.partition("[")[2]))
    assert cause in message


def test_an_equation_is_held_to_its_range_once_it_is_worked_out(sheet):
    given = '{"value": "terminal.a * 2", "assumed": "A guess.", "range": [1, 3]}'
    sheet.edit("criteria/cases/sheet.yaml", '"terminal.a"', given)
    assert "a is 4, outside its range of 1 to 3" in sheet.refused()


def test_diff_tells_of_a_range_that_is_narrowed(sheet):
    sheet.git("init", "--quiet")
    sheet.commit()
    sheet.edit(SHEET, "[1, 3]", "[1, 2]")
    assert "range '1 to 3' -> '1 to 2'" in sheet.run("diff", "HEAD").stdout


def test_the_register_lists_an_assumption_that_moves_no_load(berth):
    berth.edit("criteria/methods/wind.yaml", "600 [kN]", "limit")
    guess = "{value: 900 kN, assumed: The piles were not tested., range: [800 kN, 950 kN]}"
    berth.edit("criteria/methods/wind.yaml", "inputs:\n", f"inputs:\n  limit: {{unit: kN, default: {guess}}}\n")
    berth.run("build")
    assert "The piles were not tested. | 800 to 950 kN | No load |" in berth.read("output/open_items.md").replace(
        "\xa0", " "
    )
