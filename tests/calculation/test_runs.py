"""A method with states, through the product: a mass on a spring, whose every result is known in closed form."""

import csv
import math
import re

import pytest

import wingwall
from support import FT, KIP, LONG_TON
from wingwall.calculation import evaluation
from wingwall.equations.motion import simulation
from wingwall.notation.headline import velocity_of
from wingwall.problems import Problems
from wingwall.project.loading import read_project
from wingwall.project.snapshot import take_snapshot

METHOD, CASE, TERMINAL = "criteria/methods/spring.yaml", "criteria/cases/spring.yaml", "terminals/sheet.yaml"
SPRING = """title: A mass on a spring
source: wa-rd-253.2
inputs:
  M: {title: Mass, unit: t}
  V: {title: Speed, unit: m/s}
  k: {title: Stiffness, unit: kN/m}
states:
  x: {title: Deflection, unit: m, start: 0 m, rate: u}
  u: {title: Velocity, unit: m/s, start: V, rate: -F / M}
run: {for: 20 s, until: u < 0}
steps:
  E: {title: Energy, equation: F_max * highest(x) / 2, unit: kN*m}
  F: {title: Reaction, equation: "k * max(x, 0)", unit: kN}
  F_max: {title: Greatest reaction, equation: highest(F), unit: kN}
  t_stop: {title: Time to stop, equation: final(time), unit: s}
checks:
  gentle: {require: "F_max <= 9000 [kN]"}
"""
BY_HAND = ("calc", "spring", "M=1000 t", "V=1 m/s", "k=4000 kN/m")
AT = "sheet.main.spring"


@pytest.fixture
def spring(example):
    example.write(METHOD, SPRING)
    example.write(
        CASE,
        "title: Landing on a spring\nsource: wa-rd-253.2\nmethod: spring\ngoverns: F_max\n"
        "given: {M: vessel.displacement, V: axes.speed, k: 300 kip/ft}\n"
        "plots:\n  force: {title: The reaction, show: F}\n  phase: {title: Phase, show: u, against: x}\n",
    )
    example.write(
        TERMINAL,
        "title: Sheet\nsource: wa-rd-253.2\nvessels: [evergreen_state_1993, super_1993]\n"
        "axes: {speed: {range: {from: 1 ft/s, to: 2 ft/s, step: 0.5 ft/s}}}\nslips: {main: {cases: [spring]}}\n",
    )
    example.keep_terminals("sheet")
    return example


def peak(long_tons, feet_a_second):
    """In kN."""
    return feet_a_second * FT * math.sqrt(300 * KIP / FT * long_tons * LONG_TON) / 1000


def test_it_is_worked_at_every_point_and_only_numbers_leave(spring):
    found = spring.json("results")
    assert found[f"{AT}.F_max"]["value"] == pytest.approx(peak(3283, 2), rel=1e-4)
    assert found[f"{AT}.F_max"]["at"] == {"speed": 2, "vessel": "super_1993"}
    assert found[f"{AT}.evergreen_state_1993.F_max"]["value"] == pytest.approx(peak(2062, 2), rel=1e-4)
    assert spring.trace()[f"{AT}.F_max[speed=1.5,vessel=super_1993]"].value == pytest.approx(peak(3283, 1.5), rel=1e-4)
    assert not {f"{AT}.F", f"{AT}.x"} & found.keys()


def test_calc_writes_the_histories_in_their_own_units(spring):
    found = spring.json(*BY_HAND, "--csv", "run.csv")
    assert [found[name]["value"] for name in ("F_max", "E", "t_stop")] == pytest.approx([2000, 500, math.pi / 4], 1e-4)
    header, *rows = csv.reader(spring.read("run.csv").splitlines())
    assert header == ["time [s]", "x [m]", "u [m/s]", "F [kN]"]
    assert len(rows) > 100
    for time, x, u, force in ([*map(float, row)] for row in rows):
        assert (x, u, force / 2000) == pytest.approx((math.sin(2 * time) / 2, math.cos(2 * time), 2 * x), abs=1e-4)
    assert "has no states" in spring.refused("calc", "safety_factor", *[f"F_{i}=1" for i in "1234"], "--csv", "x.csv")


def test_the_working_shows_what_was_observed_and_how_well(spring):
    printed = spring.run(*BY_HAND).stdout
    assert "du/dt = -F / M, from V  (Velocity)" in printed
    assert "= F_max * highest(x) / 2\n" in printed
    assert re.search(r"\(449\.6\d* kip\) \* \(1\.640\d* ft\) / 2", printed)  # 2,000 kN and 0.5 m
    assert "estimated error under 0.0" in printed
    assert spring.run("explain", f"{AT}.E").stdout.count("run for 20 s, until u < 0") == 1


def test_what_is_taken_as_zero_says_so(spring):
    spring.edit(METHOD, "checks:", "  u_end: {title: Last velocity, equation: final(u), unit: m/s}\nchecks:")
    spring.edit(METHOD, "checks:", '  gap: {equation: "highest(abs(M * (u^2 - V^2) + F * x))", unit: J}\nchecks:')
    printed = spring.run(*BY_HAND).stdout
    assert "final(u) is taken as 0: the run cannot tell it from zero, to within about" in printed
    assert "F * x)) is taken as 0" in printed
    assert "highest(F) is taken" not in printed


def test_the_manual_typesets_the_rates_and_plots_the_histories(spring):
    spring.edit("criteria/manual.yaml", "format: 1", "format: 1\nanalysis: true")
    spring.run("build", "--format", "md,html,xlsx")
    output = spring.output()
    written = spring.read("output/sheet/calculations.md")
    assert "those of “A mass on a spring”, among the [methods](../methods.md)" in written
    assert r"\frac{du}{dt} = \frac{-F}{M}" in spring.read("output/methods.md")
    assert r"\max_{t}\left(F\right)" in written
    assert "+0.5%" in written  # the reaction goes as the root of the stiffness
    assert b"Time (s)" in output["sheet/main.spring.force.svg"]
    assert b"Deflection (ft)" in output["sheet/main.spring.phase.svg"]


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("rate: -F / M", "rate: -F / M * u / sqrt(u^2 + v_s^2)", "V"),
        ("equation: highest(F),", "equation: highest(F) * (1 + v_s / V),", None),
    ],
)
def test_the_velocity_beside_a_result_is_never_an_unrelated_input(spring, old, new, name):
    spring.edit(METHOD, "states:", "  v_s: {unit: m/s, default: {value: 0.01 m/s, because: Small.}}\nstates:")
    spring.edit(METHOD, old, new)
    spring.edit(METHOD, "until: u < 0", "until: u < V / 2")
    velocity = velocity_of(spring.trace().cases[0])
    assert (velocity and velocity.name) == name


def test_a_sweep_and_a_solution_go_through_the_run(spring):
    printed = spring.run("sweep", f"{AT}.F_max", "--vary", f"{AT}.k=300 kip/ft..1200 kip/ft:2").stdout
    _, *rows = csv.reader(printed.splitlines())
    assert float(rows[1][1]) / float(rows[0][1]) == pytest.approx(2, rel=1e-4)
    assert "k = 1200.0" in spring.run("solve", f"{AT}.F_max={2 * peak(3283, 2)} kN", "--for", f"{AT}.k").stdout


@pytest.mark.parametrize(
    ("old", "new", "told", "cause", "worded"),
    [
        ("rate: -F / M", "rate: -2 * F / M", "spring.u's rate", "rate of spring.u", "rate of the velocity"),
        ("k * max(x, 0)", "k * max(x, 0) / 4", "spring.F", "equation of spring.F", "equation of the reaction"),
        ("start: V", "start: V / 2", "start of u", "start of spring.u", "start of the velocity"),
        (
            "until: u < 0",
            "until: u < V / 2",
            "run until",
            "'until' of the run of spring",
            "condition that ends the run",
        ),
    ],
)
def test_diff_names_the_part_of_the_run_that_moved_a_result(spring, old, new, told, cause, worded):
    spring.run("issue", "A", "--prepared", "P", "--checked", "C", "--approved", "A", "--note", "First.")
    spring.git("init", "--quiet")
    spring.commit()
    spring.edit(METHOD, old, new)
    printed = spring.run("diff", "HEAD").stdout
    assert "LOWERED" in printed
    assert told in printed
    assert f"because of the {cause}\n" in printed
    spring.run("build", "--format", "md")
    assert f"The {worded}" in spring.read("output/sheet/chapter.md")


@pytest.mark.parametrize(
    ("name", "old", "new", "at", "cause"),
    [
        (METHOD, "rate: -F / M", "rate: -F", "-F}", "the rate of u"),
        (METHOD, "rate: -F / M", "rate: -F / Mass", "Mass}", "no input or step 'Mass'"),
        (METHOD, "start: 0 m,", "start: 0 kg,", "0 kg", "the start of x"),
        (METHOD, "run: {for: 20 s, until: u < 0}\n", "", "0 m,", "states need a run"),
        (METHOD, "for: 20 s", "for: 0.1 s", "u < 0", "has not come, at 0.1 s into the run"),
        (METHOD, "until: u < 0", "until: u == 0", "u == 0", "write >= or <="),
        (METHOD, "F_max <= 9000", "F <= 9000", "F <= 9000", "changes during the run"),
        (METHOD, "checks:", "  x: {equation: V * time, unit: m}\nchecks:", "x: {equation", "both a state and a step"),
        (CASE, "governs: F_max", "governs: F", "F\ngiven", "such as highest(F)"),
        (CASE, "show: F}", "show: [F, x]}", "x]}", "cannot share an axis"),
        (CASE, "show: F}", "show: F_max}", "F_max}", "no state or history"),
    ],
)
def test_a_fault_is_refused_at_its_place(spring, name, old, new, at, cause):
    spring.edit(name, old, new)
    message = spring.refused()
    assert message.startswith(spring.place_of(name, at))
    assert cause in message


def test_until_may_ask_for_a_level_that_is_held(spring):
    spring.edit(METHOD, "until: u < 0", "until: u < 0 and F == 0")
    assert spring.json(*BY_HAND)["t_stop"]["value"] == pytest.approx(math.pi / 2, rel=1e-4)


def test_a_run_that_fails_at_every_point_is_told_once(spring):
    spring.edit(METHOD, "for: 20 s", "for: 0.1 s")
    assert spring.refused().count("has not come") == 1


def test_a_history_is_not_one_value_to_explain(spring):
    assert "'F' is a history" in spring.refused("explain", f"{AT}.F")


def test_a_run_that_leaves_its_curve_fails_the_case_and_says_when(spring):
    spring.write(
        "criteria/fenders/short.yaml", "title: Short\nassumed: Made up.\ncurve: [[0 m, 0 kN], [0.25 m, 1000 kN]]\n"
    )
    spring.edit(METHOD, "k * max(x, 0)", "lookup(fenders.short, max(x, 0))")
    printed = spring.run(*BY_HAND, code=1).output
    assert f"at {math.asin(0.5) / 2:.4f} s into the run" in printed
    spring.run("build", code=1)


def test_the_runs_of_all_slips_are_solved_together_and_give_the_same(spring, monkeypatch):
    stiffnesses = {"soft": 200, "middle": 300, "stiff": 400}
    slips = ", ".join(f"{name}: {{facts: {{k: {k} kip/ft}}, cases: [spring]}}" for name, k in stiffnesses.items())
    spring.edit(TERMINAL, "main: {cases: [spring]}", slips)
    spring.edit(CASE, "k: 300 kip/ft", "k: slip.k")
    batches, solve = [], simulation.solve
    monkeypatch.setattr(simulation, "solve", lambda model, runs: batches.append(len(runs)) or solve(model, runs))
    together = wingwall.load(spring.root).evaluate()
    assert batches == [3 * 2 * 3]
    monkeypatch.setattr(evaluation, "rehearse", list)
    apart = wingwall.load(spring.root).evaluate()
    assert batches[1:] == [2 * 3] * 3
    for name, k in stiffnesses.items():
        key = f"sheet.{name}.spring.F_max"
        assert together[key].si == apart[key].si
        assert together[key].si == pytest.approx(2 * FT * math.sqrt(k * KIP / FT * 3283 * LONG_TON), rel=1e-5)


def test_runs_outlast_a_reloading_unless_their_method_or_their_numbers_change(spring, monkeypatch):
    solve, solved, snapshots = simulation.solve, [], [None]
    monkeypatch.setattr(simulation, "solve", lambda model, runs: solved.extend(runs) or solve(model, runs))

    def reloaded():
        solved.clear()
        snapshots.append(take_snapshot(spring.root, snapshots[-1]))
        trace = evaluation.evaluate(read_project(snapshots[-1], Problems()), Problems())
        return len(solved), pytest.approx(trace[f"{AT}.F_max"].value, rel=1e-4)

    assert reloaded() == (6, peak(3283, 2))
    spring.edit(TERMINAL, "title: Sheet", "title: Leaf")
    assert reloaded() == (0, peak(3283, 2))
    spring.edit(TERMINAL, "to: 2 ft/s", "to: 2.5 ft/s")
    assert reloaded() == (2, peak(3283, 2.5))
    spring.edit(METHOD, "rate: -F / M", "rate: -4 * F / M")
    assert reloaded() == (8, peak(3283, 2.5) / 2)
