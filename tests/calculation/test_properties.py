"""Random projects against plain loops, written here with none of the engine's code."""

import itertools
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from berth import QUAY, Berth
from wingwall.analysis.sensitivity import sensitivities_of
from wingwall.calculation.verdicts import worst

small_numbers = st.integers(-3, 3)
# Few values, so that ties and the edges of branches are common.
OPERATIONS = {
    "{} + {}": lambda a, b: a + b,
    "{} - {}": lambda a, b: a - b,
    "{} * {}": lambda a, b: a * b,
    "max({}, {})": max,
    "min({}, {})": min,
    "abs({} - {})": lambda a, b: abs(a - b),
    "branch": lambda a, b: 2 * a + b if a <= b else 3 * a,
    "jump": lambda a, b: a if a <= b else a + 5,
}
recipes = st.lists(
    st.tuples(st.sampled_from(list(OPERATIONS)), st.integers(0, 9), st.integers(0, 9)), min_size=1, max_size=5
)


def steps_of(recipe, inputs):
    names, steps = list(inputs), {}
    for form, first, second in recipe:
        a, b = names[-1 - first % len(names)], names[second % len(names)]
        branches = {"branch": (f"2 * {a} + {b}", f"3 * {a}"), "jump": (a, f"{a} + 5")}.get(form)
        name = f"s{len(steps)}"
        piecewise = branches and [{"when": f"{a} <= {b}", "equation": branches[0]}, {"equation": branches[1]}]
        steps[name] = {"piecewise": piecewise} if branches else {"equation": form.format(a, b)}
        names.append(name)
    return steps | {"y": {"equation": names[-1]}}


def worked(recipe, inputs):
    numbers = list(inputs)
    for form, first, second in recipe:
        numbers.append(OPERATIONS[form](numbers[-1 - first % len(numbers)], numbers[second % len(numbers)]))
    return numbers[-1]


def with_fleet(root, facts, unit=""):
    project = Berth.made(root)
    for index, each in enumerate(facts):
        project.write_data(f"vessels/v{index}.yaml", facts={name: f"{x} {unit}" for name, x in each.items()})
    project.edit(QUAY, "[small, large]", str([f"v{index}" for index in range(len(facts))]))
    project.edit(QUAY, "wind: {}", "")
    return project


@settings(max_examples=60)
@given(
    fleet=st.lists(small_numbers, min_size=1, max_size=3),
    axes=st.lists(
        st.lists(small_numbers, min_size=1, max_size=4) | st.integers(1, 6).map(range), min_size=1, max_size=3
    ),
    recipe=recipes,
    pick=st.sampled_from([max, min]),
    limit=st.none() | small_numbers,
)
def test_the_governing_point_is_that_of_a_plain_loop(tmp_path_factory, fleet, axes, recipe, pick, limit):
    project = with_fleet(tmp_path_factory.mktemp("axes"), [{"x": each} for each in fleet])
    inputs, places = {"v": "vessel.x"}, {"vessel": [(f"v{index}", each) for index, each in enumerate(fleet)]}
    for name, values in zip("abc", axes, strict=False):
        if isinstance(values, range):
            project.write_data(f"criteria/axes/{name}.yaml", range={"from": 0, "to": values[-1], "step": 1})
            inputs[name], places[name] = f"axes.{name}", [(each, each) for each in values]
        else:
            points = {f"p{index}": {"facts": {"x": each}} for index, each in enumerate(values)}
            project.write_data(f"criteria/axes/{name}.yaml", points=points)
            inputs[name], places[name] = f"axes.{name}.x", list(zip(points, values, strict=True))
    method = {"steps": steps_of(recipe, inputs), "checks": {"c": {"require": "y + 100 >= v + a"}}}
    when = {} if limit is None else {"when": f"vessel.x + {inputs['a']} >= {limit}"}
    project.add_case("it", inputs, unit="", method=method, governs=f"{pick.__name__}(y)", **when)
    project.add_case("later", {"x": "it.worst.y"}, unit="", when="has(it.worst.y)")

    points = [
        (worked(recipe, [x for _, x in point]), dict(zip(places, (label for label, _ in point), strict=True)), point)
        for point in itertools.product(*places.values())
        if limit is None or point[0][1] + point[1][1] >= limit
    ]
    trace = project.trace()
    if not points:
        assert trace["quay.main.it.y"].value is None
        return
    best = pick(y for y, _, _ in points)
    demands = [(where, point[0][1] + point[1][1]) for y, where, point in points if y == best]
    at, _ = max(demands, key=lambda each: max(each[1], -1) if best + 100 > 0 else -1)  # the most used check
    case = trace.terminals["quay"].slips["main"].cases["it"]
    assert (case.result.value, case.result.at) == (best, at)
    for vessel, _ in places["vessel"]:
        own = pick((y for y, where, _ in points if where["vessel"] == vessel), default=None)
        assert trace[f"quay.main.it.{vessel}.y"].value == trace[f"quay.main.later.{vessel}.y"].value == own
    assert bool(case.failed) == any(y + 100 < point[0][1] + point[1][1] for y, _, point in points)


@settings(max_examples=60)
@given(
    fleet=st.lists(st.integers(1, 3), min_size=1, max_size=3),
    shared=st.lists(st.integers(-3, 3).filter(bool), min_size=2, max_size=2),
    tides=st.lists(st.integers(1, 3), max_size=2),
    recipe=recipes,
    pick=st.sampled_from([max, min]),
)
def test_a_sensitivity_is_a_finite_difference(tmp_path_factory, fleet, shared, tides, recipe, pick):
    project = with_fleet(tmp_path_factory.mktemp("ties"), [{"x": each} for each in fleet])
    inputs = {"v": "vessel.x", "a": shared[0], "b": shared[1], "t": "axes.t.x" if tides else "vessel.x"}
    if tides:
        project.write_data("criteria/axes/t.yaml", points={f"p{i}": {"facts": {"x": x}} for i, x in enumerate(tides)})
    method = {"steps": steps_of(recipe, inputs)}
    project.add_case("it", inputs, unit="", method=method, governs=f"{pick.__name__}(y)")
    facts = {f"vessels.v{i}.x": x for i, x in enumerate(fleet)} | {
        f"quay.main.axes.t.p{i}.x": x for i, x in enumerate(tides)
    }
    facts |= {"quay.main.it.a": shared[0], "quay.main.it.b": shared[1]}

    def result(changed=None, step=0.0):
        now = [x * (1 + step) if name == changed else x for name, x in facts.items()]
        classes, levels = now[: len(fleet)], now[len(fleet) : -2]
        return pick(worked(recipe, [v, *now[-2:], t]) for v in classes for t in levels or [v])

    [found] = sensitivities_of({project.trace()["quay.main.it.y"]: {}}).values()
    printed = {each.value.id: each.elasticity for each in found}
    for name in facts if result() else ():
        change = result(name, 1e-6) / result() - 1
        expected = None if abs(change) > 1e-3 else pytest.approx(change / 1e-6, abs=0.006)
        assert printed.get(name, 0) == expected, name


@settings(max_examples=40)
@given(
    rails=st.lists(st.tuples(st.integers(-9, 9), st.integers(-9, 9)), min_size=2, max_size=4),
    datum=st.sampled_from([-100, -7, 5, 1000]),
    require=st.sampled_from(["y >= foot", "foot <= y", "foot < y <= foot + 40 [m]"]),
)
def test_the_worst_class_has_the_least_margin_at_any_datum(tmp_path_factory, rails, datum, require):
    margins = [rail - 0.25 - foot for rail, foot in rails]
    for shift in (0, datum):
        facts = [{"rail": rail + shift, "foot": foot + shift} for rail, foot in rails]
        project = with_fleet(tmp_path_factory.mktemp("levels"), facts, "m")
        given, method = {"x": "vessel.rail", "foot": "vessel.foot"}, {"checks": {"cover": {"require": require}}}
        project.add_case("it", given, "x - 0.25 [m]", "m", method)
        checks = project.case("it").checks
        assert [(each.outcome, each.utilisation) for each in checks] == [
            ("fail" if x < 0 else "pass", None) for x in margins
        ]
        assert (worst(checks).vessel, worst(checks).margin) == (f"v{margins.index(min(margins))}", min(margins))


@settings(max_examples=25)
@given(st.lists(st.tuples(st.integers(-9, 9), st.integers(-9, 9)), min_size=2, max_size=4))
def test_a_force_is_ranked_by_margin_unless_every_class_has_a_utilisation(tmp_path_factory, pairs):
    project = with_fleet(tmp_path_factory.mktemp("forces"), [{"load": a, "limit": b} for a, b in pairs], "kN")
    project.add_case("it", {"x": "vessel.load", "R": "vessel.limit"}, method={"checks": {"c": {"require": "y <= R"}}})
    found = worst(project.case("it").checks)
    if all(load >= 0 and limit > 0 for load, limit in pairs):
        assert found.utilisation == pytest.approx(max(load / limit for load, limit in pairs))
    else:
        assert math.isclose(found.margin / 1000, min(limit - load for load, limit in pairs))


def test_sensitivities_found_together_are_each_result_s_own(tmp_path):
    project = with_fleet(tmp_path, [{"x": 1}, {"x": 3}])
    project.add_case("sum", {"v": "vessel.x", "a": 1}, "v + a", unit="")
    project.add_case("square", {"s": "sum.governing.y", "b": 4}, "s^2 + b", unit="")
    project.add_case("apart", {"c": 2}, "1 / c", unit="")
    trace = project.trace()
    results = [trace[f"quay.main.{name}.y"] for name in ("sum", "square", "apart")]
    found = sensitivities_of({each: {} for each in results})
    # d ln y / d ln x by hand, at v = 3: the sum is 4, and the square's y is 20.
    expected = [{"v": 3 / 4, "a": 1 / 4}, {"v": 24 / 20, "a": 8 / 20, "b": 4 / 20}, {"c": -1}]
    for result, wanted in zip(results, expected, strict=True):
        assert {each.symbol: each.elasticity for each in found[result]} == pytest.approx(wanted, rel=1e-5)
