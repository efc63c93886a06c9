"""Methods with states for the tests and the benchmark, and a ferry's landing worked independently with scipy."""

import cmath
import math
from functools import cache
from pathlib import Path

import numpy as np
import yaml
from scipy.integrate import solve_ivp

from wingwall.equations.equation import Equation, Formula
from wingwall.equations.motion.sorting import sort_steps, with_clock
from wingwall.equations.motion.system import Run, State, quantity_or_equation
from wingwall.equations.types import Type
from wingwall.evidence.curves import Curve
from wingwall.problems import Text
from wingwall.units.unit import ONE, read_unit

TESTS = Path(__file__).parent
KIP, FOOT, LONG_TON = 4448.2216152605, 0.3048, 1016.0469088
LEG = [(0, 0), (5, 31), (10, 58), (15, 78), (20, 92), (28, 100), (35, 96), (40, 90), (45, 85), (50, 84), (57.5, 100)]


def curve(points):
    return Curve.through([(float(x), float(y)) for x, y in points], ONE, ONE)


def _formula(written):
    if isinstance(written, str):
        return Formula(Equation(Text.argument(written)))
    *branches, last = [{key: Equation(Text.argument(text)) for key, text in each.items()} for each in written]
    return Formula(last["equation"], tuple((each["when"], each["equation"]) for each in branches))


def _type(entry):
    if entry.get("type") == "fender":
        entry = {"type": "curve", "unit": "N", "against": "m"}
    dimension, argument = ((read_unit(entry[key]) if key in entry else ONE).dimension for key in ("unit", "against"))
    return Type(dimension, entry.get("type", "number"), argument)


def method(text):
    """The sorted steps of a method in YAML, with every dimension checked."""
    found = {"inputs": {}, "states": {}, "steps": {}} | yaml.load(text, yaml.BaseLoader)
    types = {name: _type(entry) for part in ("inputs", "states", "steps") for name, entry in found[part].items()}
    steps = {name: _formula(entry.get("equation") or entry["piecewise"]) for name, entry in found["steps"].items()}
    for name, formula in steps.items():
        for equation in (formula.otherwise, *(then for _, then in formula.branches)):
            equation.require(with_clock(types), types[name], name)
    states = [
        State(name, quantity_or_equation(Text.argument(entry["start"])), _formula(entry["rate"]))
        for name, entry in found["states"].items()
    ]
    ends = [quantity_or_equation(Text.argument(text)) for text in found.get("run", {}).values()]
    return sort_steps(steps, states, Run(*ends) if ends else None, types)


def ferry():
    return method((TESTS.parent / "criteria/methods/ferry_in_plan.yaml").read_text(encoding="utf-8"))


def worked(sorted_steps, inputs):
    """The inputs, and every step that is a number."""
    values = dict(inputs)
    for name, formula in sorted_steps.numbers.items():
        values[name] = formula.evaluate(values)
    return values


def with_constants(sorted_steps, points):
    """The constants of each point's run, as arrays."""
    rows = [dict(point) for point in points]
    for name, formula in sorted_steps.numbers.items():
        if hasattr(formula, "system"):
            break
        for row in rows:
            row[name] = formula.evaluate(row)
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}


def table(name):
    return np.array(yaml.safe_load((TESTS.parent / f"criteria/tables/{name}.yaml").read_text("utf-8"))["rows"], float)


@cache
def water(depth):
    frequencies, *dampings = table(f"hull_damping_{depth}").T
    added = table("hull_added_mass")[("deep", "shallow").index(depth), 1:].tolist()
    curves = [curve(zip(frequencies, damping, strict=True)) for damping in dampings]
    return dict(zip(("a_x", "a_y", "a_psi", "B_x", "B_y", "B_psi"), added + curves, strict=True))


def leg(height, reaction):
    return curve((height * deflection / 100, reaction * force / 100) for deflection, force in LEG)


def landing(depth="deep", **changes):
    """The generic hull at 2 ft/s, centred on walls of 300 kip/ft."""
    hull = {"M": 3.4e6, "L": 116.0, "T": 5.6, "k": 29.0, "x_c": 55.0, "y_c": 4.0, "rho": 1025.0, "T_0": 5.6}
    factors = {"k_w": 1.0, "k_h": 1.0, "P": 0.0}
    slip = {"theta": math.radians(40), "walls": 2.0, "fender": curve([(0, 0), (10 * FOOT, 3000 * KIP)])}
    approach = {"V": 2 * FOOT, "alpha": 0.0, "e": 0.0, "P": 0.0, "mu": 0.2, "v_s": 0.01}
    return hull | factors | slip | approach | water(depth) | changes


def random_landings(count, seed, depths=("deep",)):
    generator = np.random.default_rng(seed)
    walls = [leg(1.6, 1.7e6), leg(2.0, 1.2e6), leg(1.45, 2.1e6), curve([(0, 0), (2, 8e6)])]
    ranges = {
        "M": (2.4e6, 5e6),
        "T": (4.5, 5.7),
        "V": (0.3, 0.65),
        "alpha": (-0.05, 0.05),
        "e": (-0.6, 0.6),
        "mu": (0, 0.3),
    }
    return [
        landing(
            depths[index % len(depths)],
            fender=walls[generator.integers(len(walls))],
            **{name: float(generator.uniform(*ends)) for name, ends in ranges.items()},
        )
        for index in range(count)
    ]


@cache
def _even_oscillators(damping, count):
    """Evenly spaced frequencies, each with the area of the damping in its band."""
    edges = np.linspace(0, damping.extent(), count + 1)
    return (edges[1:] + edges[:-1]) / 2, 2 / math.pi * np.diff([damping.area(edge) for edge in edges])


def by_scipy(given, tolerance, oscillators):
    """Each wall's greatest deflection and reaction, in a landing on two. Points in plan are complex numbers."""
    mass, length, draft, speed, friction, creep = (given[name] for name in ("M", "L", "T", "V", "mu", "v_s"))
    scales = np.array([mass, given["rho"] * length * draft**2, given["rho"] * length**3 * draft**2 / 16])
    added = scales * [given["a_x"], given["a_y"], given["a_psi"]]
    surge_mass, sway_mass, inertia = (added + mass * np.array([1, 1, given["k"] ** 2])).tolist()
    stretch = math.sqrt(given["T_0"] / draft)
    frequencies, weights = np.array(
        [_even_oscillators(given[f"B_{mode}"], oscillators) for mode in ("x", "y", "psi")]
    ).swapaxes(0, 1)
    squares, weights = (frequencies * stretch) ** 2, weights * stretch**2 * scales[:, None]
    deflections, reactions = np.array(given["fender"].xs), np.array(given["fender"].ys)
    course, along = cmath.rect(1, given["alpha"]), cmath.rect(1, -given["theta"])
    shoulder = complex(given["x_c"], given["y_c"])
    sides = [(shoulder, 1j * along, along), (shoulder.conjugate(), -1j * along.conjugate(), along.conjugate())]

    def gaps(centre, turned):
        return [((centre + point * (turned - 1)) / normal).real for point, normal, _ in sides]

    def rates(_, state):
        x, y, heading, u, v, spin = state[:6].tolist()
        turned, velocity, force, moment = cmath.rect(1, heading), complex(u, v) * course, 0j, 0.0
        for gap, (point, normal, tangent) in zip(gaps(complex(x, y), turned), sides, strict=True):
            if gap > 0:
                arm = point * turned
                sliding = ((velocity + 1j * spin * arm) / tangent).real
                push = -float(np.interp(gap, deflections, reactions))
                push *= normal + tangent * friction * sliding / math.hypot(sliding, creep)
                force, moment = force + push, moment + (arm.conjugate() * push).imag
        force = force / course + given["P"]
        places, speeds = state[6:].reshape(2, 3, -1)
        surge, sway, yaw = (weights * speeds).sum(axis=1).tolist()
        body = [(force.real - surge) / surge_mass, (force.imag - sway) / sway_mass, (moment - yaw) / inertia]
        pulls = np.array([[u - speed], [v], [spin]]) - squares * places
        return np.concatenate([[velocity.real, velocity.imag, spin, *body], speeds.ravel(), pulls.ravel()])

    def has_left(_, state):
        return max(*gaps(complex(*state[:2]), cmath.rect(1, state[2])), state[3])

    has_left.terminal = True
    centre = 1j * (given["e"] - given["x_c"] * course.imag)
    centre -= max(gaps(centre, course)) / math.sin(given["theta"])
    start = [centre.real, centre.imag, given["alpha"], speed, 0, 0, *[0] * (6 * oscillators)]
    sizes = np.array([1, 1, 0.02, 1, 1, 0.02, *[1] * (6 * oscillators)]) * 0.1
    solution = solve_ivp(
        rates, (0, 40), start, rtol=tolerance, atol=tolerance * sizes, events=has_left, dense_output=True
    )
    assert solution.status == 1
    x, y, heading = solution.sol(np.linspace(0, solution.t[-1], round(2 / tolerance**0.4) + 400))[:3]
    port, starboard = (max(gap.max(), 0) for gap in gaps(x + 1j * y, np.exp(1j * heading)))
    return {"d_p": port, "d_s": starboard, "F_p": given["fender"].peak(port), "F_s": given["fender"].peak(starboard)}


def pure_system(states, run, *observed, **steps):
    """All is in pure numbers, and `t` is the time in seconds. Each state is its start and its rate.

    `run` is the seconds of `for`, or those and `until`. The inputs are a and b, the curve c and the damping B.
    """
    duration, *until = run if isinstance(run, tuple) else (run,)
    inputs = {"a": {}, "b": {}, "c": {"type": "curve"}, "B": {"type": "curve", "against": "rad/s"}}
    steps = {"t": "time / [s]"} | steps | {f"r{n}": each for n, each in enumerate(observed)}
    written = {
        "inputs": inputs,
        "states": {name: {"start": str(start), "rate": f"({rate}) / [s]"} for name, (start, rate) in states.items()},
        "run": dict(zip(("for", "until"), (f"({duration}) * [s]", *until), strict=False)),
        "steps": {name: {"equation" if isinstance(each, str) else "piecewise": each} for name, each in steps.items()},
    }
    return method(yaml.dump(written, sort_keys=False)).system
