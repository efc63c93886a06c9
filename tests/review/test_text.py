import pytest

from support import MAIN, METHOD, SUPER, TERMINAL
from wingwall.analysis.closed_form import closed_form
from wingwall.analysis.sensitivity import sensitivities_of


def test_an_entry_of_the_trace(example):
    example.run("build")
    trace = example.read("output/edmonds_1993/trace.txt")
    assert (
        "main.throat.super_1993.E_d  Design berthing energy  [wa-rd-253.2 Eq. 5(a)]  (provisional)\n"
        "  = 1/2 * M * C * V_d^2\n"
        "  = 1/2 * (3283 long_ton) * 1.0 * (2.0 ft/s)^2\n"
        "  = 457.1 ft*kip (619.8 kN*m), say 460 ft*kip\n"
        "  with no say: 464.3 ft*kip (629.4 kN*m)\n"
    ) in trace
    assert "caution: rounding lowered it by 7.5%" in trace
    assert str(example.root) not in trace


@pytest.mark.parametrize(
    ("step", "a", "b", "lines"),
    [
        ({"equation": "a^2"}, "-5", "0", ["(-5)^2", "25"]),
        ({"equation": "1 - a"}, "-5", "0", ["1 - (-5)", "6"]),
        ({"equation": "a * b"}, "0.0004", "5000", ["0.0004 * 5000", "2"]),
        ({"equation": "a - b"}, "1000.4", "1000.1", ["1000.4 - 1000.1", "0.3000"]),
        ({"equation": "a - b"}, "1000 + 0.4", "1000 + 0.1", ["1000.4 - 1000.1", "0.3000"]),
        ({"equation": "a - b"}, "1000 + 1 / 3", "1000", ["1000.3333 - 1000", "0.3333"]),
        ({"equation": "min(a, b)"}, "3", "4", ["min(3, 4)", "3"]),
        ({"equation": "a + b", "digits": 2}, "4.55", "0", ["4.55 + 0", "4.6"]),
    ],
)
def test_the_printed_numbers_give_the_printed_result(example, step, a, b, lines):
    example.add_sheet({"a": {}, "b": {}}, {"y": step})
    numbers, result = (
        line.removeprefix("  = ") for line in example.run("calc", "sheet", f"a={a}", f"b={b}").stdout.splitlines()[-2:]
    )
    assert (numbers, float(result)) == (lines[0], float(lines[1]))


def test_a_check_that_barely_fails_shows_why(example):
    example.add_sheet({"a": {}}, {"y": {"equation": "a / 3"}}, more="checks: {c: {require: y <= 1}}\n")
    assert "y <= 1: 1.00001 <= 1: FAIL, utilisation 1.00001" in example.run("calc", "sheet", "a=3.00003", code=1).stdout


def test_explain_goes_down_to_the_sources(example):
    shown = example.run("explain", f"{MAIN}.throat.E_d").stdout
    for words in (
        "for super_1993",
        "choice: only_slip",
        "[wa-rd-253.2 Table 1]",
        "568 values",
        "small barge",
        "Jahren",
    ):
        assert words in shown
    assert "did you mean 'edmonds_1993.main.throat.E_d'?" in example.refused("explain", "throat.E_d")


def test_explain_takes_a_check_and_finds_its_worst_class(example):
    checks = "checks: {light: {title: Light enough, require: 'y <= 3000 [long_ton]'}}"
    inputs, steps = {"M": {"unit": "long_ton"}}, {"y": {"equation": "M", "unit": "long_ton"}}
    example.add_sheet(inputs, steps, {"M": "vessel.displacement"}, more=checks)
    shown = example.run("explain", "sheet.main.sheet.checks.light").stdout
    assert f"FAIL, utilisation {3283 / 3000:.2f}" in shown
    assert "vessels.super_1993.displacement" in shown
    assert ": pass" in example.run("explain", "sheet.main.sheet.evergreen_state_1993.checks.light").stdout


def test_explain_also_goes_forward(example):
    shown = example.run("explain", f"{MAIN}.throat.C", "--forward").stdout
    assert f"* {MAIN}.throat.E_d = 460" in shown
    assert "single_wall" not in shown
    assert f"* {MAIN}.single_wall.E_d" in example.run("explain", "vessels.super_1993.displacement").stdout


def test_the_graph_as_mermaid(example):
    lines = example.run("explain", f"{MAIN}.safety_factor.F", "--mermaid").stdout.splitlines()
    assert (lines[0], sum("-->" in line for line in lines), sum('["' in line for line in lines)) == (
        "flowchart LR",
        9,
        10,
    )


def test_the_closed_form_goes_through_the_chain_with_no_say(example):
    form = closed_form(example.trace()[f"{MAIN}.throat.E_d"])
    assert form.equation.text == "1/2 * C * F_1^2 * F_2^2 * F_3^2 * F_4^2 * F_b^2 * M * V_n^2"
    assert form.equation.evaluate({name: each.si for name, each in form.symbols.items()}) == pytest.approx(
        464.250 * 1355.818, rel=1e-6
    )


def test_sensitivities(example, first_manual):
    def sensitivities(result):
        return sensitivities_of({result: {}})[result]

    found = {each.symbol: each.elasticity for each in sensitivities(example.trace()[f"{MAIN}.single_wall.E_d"])}
    assert found == pytest.approx({"V_n": 2, "M": 1, "C": 1} | dict.fromkeys(("F_1", "F_2", "F_3", "F_4", "F_b"), 2))
    # On the table's stretch from 250 to 500 ft, the speed gains 4 ft/s; at 500 ft the next gains 14 in 1000 ft.
    [through_a_table] = sensitivities(first_manual[f"{MAIN}.approach_speed.V"])
    assert through_a_table.elasticity == pytest.approx(14 / 1000 * 500 / 15, rel=1e-5)


def test_analysis_is_shown_only_when_asked_for(example):
    for setting, count in (("false", 0), ("true", 3)):
        example.write("criteria/manual.yaml", f"format: 1\ntitle: Manual\nanalysis: {setting}\n")
        example.run("build")
        page = example.read("output/edmonds_1993/calculations.md")
        assert (page.count("**Sensitivity.**"), page.lower().count("closed form")) == (count, count)


def test_set_tries_a_change_without_editing(example):
    before = [example.read(name) for name in (SUPER, TERMINAL, METHOD)]
    result = example.run("explain", f"{MAIN}.throat.E_d", "--set", "vessels.super_1993.displacement=6566 lt")
    assert "914.3 ft*kip" in result.stdout
    assert result.stderr.startswith(f"note: the say is set aside for {MAIN}.throat.super_1993.E_d,")
    assert example.json("results", "--set", f"{MAIN}.throat.V_d=4 ft/s")[f"{MAIN}.throat.E_d"][
        "value"
    ] == pytest.approx(4 * 457.134, rel=1e-6)
    assert "needs a unit of velocity" in example.refused("results", "--set", f"{MAIN}.throat.V_d=4")
    assert "the least that" in example.refused("results", "--set", f"{MAIN}.throat.C=-1")
    assert before == [example.read(name) for name in (SUPER, TERMINAL, METHOD)]


def test_results_as_csv(example):
    assert f"\n{MAIN}.safety_factor.F,2.2,,2.21484375,2.21484375\n" in example.run("results", "--csv").stdout
