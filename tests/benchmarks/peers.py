"""The sheet as each contender's users would write it."""

from sheet import ENERGIES, INPUTS, STEPS, mass

_LOOP = """
import json, pathlib, sys
folder, energies = pathlib.Path(sys.argv[1]), []
for number, mass in enumerate(json.loads((folder / "masses.json").read_text())):
    text, found = render(mass)
    (folder / f"sheet_{number}.txt").write_text(text, encoding="utf-8")
    energies.append(found)
(folder / "energies.json").write_text(json.dumps(energies))
"""


def _number(name):
    return "mass" if name == "M" else INPUTS[name][0]


def efficalc_script():
    lines = [f"{name} = Input({name!r}, {_number(name)}, {u!r}, {title!r})" for name, (_, u, title) in INPUTS.items()]
    lines += [f"{name} = Calculation({name!r}, {text}, {u!r}, {title!r})" for name, (text, u, title) in STEPS.items()]
    lines.append(f"found.extend(each.result() for each in ({', '.join(ENERGIES)}))")
    body = "\n".join(f"        {line}" for line in lines)
    return f"""
from efficalc import Calculation, Input
from efficalc.report_builder import ReportBuilder

def render(mass):
    found = []
    def sheet():
{body}
    return ReportBuilder(sheet).get_html_as_str(), found
{_LOOP}"""


def handcalcs_script():
    steps = "\n".join(f"    {name} = {text}" for name, (text, _, _) in STEPS.items())
    arguments = ", ".join(f"{_number(name)}{f' * units({u!r})' if u else ''}" for name, (_, u, _) in INPUTS.items())
    return f"""
import pint
from handcalcs.decorator import handcalc

units = pint.UnitRegistry()

@handcalc()
def sheet({", ".join(INPUTS)}):
{steps}
    return {", ".join(ENERGIES)}

def render(mass):
    text, found = sheet({arguments})
    return text, [each.to("J").magnitude for each in found]
{_LOOP}"""


def write_wingwall_project(root, sheets):
    """A sheet is a terminal."""
    inputs = "".join(f"  {n}: {{title: '{t}'{f', unit: {u}' * bool(u)}}}\n" for n, (_, u, t) in INPUTS.items())
    steps = "".join(
        f"  {n}: {{title: '{t}', equation: {e}{f', unit: {u}' * bool(u)}}}\n" for n, (e, u, t) in STEPS.items()
    )
    given = "".join(f"  {n}: {'terminal.mass' if n == 'M' else f'{x} {u}'}\n" for n, (x, u, _) in INPUTS.items())
    files = {
        "criteria/manual.yaml": "format: 1\ntitle: Benchmark\nunits: si\n",
        "criteria/sources.yaml": "made-up: {title: Figures made up for the benchmark}\n",
        "criteria/methods/sheet.yaml": f"title: Sheet\nsource: made-up\ninputs:\n{inputs}steps:\n{steps}",
        "criteria/cases/sheet.yaml": f"title: Sheet\nsource: made-up\nmethod: sheet\ngiven:\n{given}governs: U_3\n",
    }
    for number in range(sheets):
        files[f"terminals/t{number:04}.yaml"] = (
            f"title: Sheet {number}\nsource: made-up\nfacts:\n  mass: {mass(number):.0f} kg\n"
            "slips:\n  main:\n    cases: [sheet]\n"
        )
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
