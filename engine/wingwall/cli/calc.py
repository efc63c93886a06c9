"""`wingwall calc`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from wingwall.cli.session import (
    Session,
    failure_lines,
    json_option,
    pass_session,
    print_json,
    split_setting,
    tell,
)
from wingwall.files import write_whole
from wingwall.problems import Text, refused

if TYPE_CHECKING:
    from wingwall.calculation.results import CaseResult


@click.command("calc")
@click.argument("method_id", metavar="METHOD")
@click.argument("inputs", nargs=-1, metavar="[NAME=VALUE]...")
@json_option
@click.option("--csv", "table", type=click.Path(path_type=Path), metavar="FILE", help="Write its run's histories.")
@pass_session
def command(session: Session, method_id: str, inputs: tuple[str, ...], as_json: bool, table: Path | None) -> None:
    """Work one method by hand."""
    from wingwall.calculation.by_hand import work_method
    from wingwall.notation.numbers import Notation
    from wingwall.project.facts import Basis
    from wingwall.review.text import TraceText

    project, problems, name = session.read(), session.problems, Text.argument(method_id)
    given = {}
    for key, written in map(split_setting, inputs):
        if key in given:
            problems.error(key.position, f"{key} is given twice", "remove one")
        given[key] = project.reader.value(written, Basis())
    method = project.methods.find(name, problems)
    result = method and work_method(project, method, given, name.position, problems)
    problems.raise_errors()
    assert result
    session.report(problems.in_order())
    if table:
        _write_histories(result, session.folder / table, name)
    if as_json:
        numbers = {key: each for key, each in result.values.items() if each.type and each.type.kind == "number"}
        print_json({key: {"value": each.value, "unit": each.unit.text} for key, each in numbers.items()})
    else:
        blocks = TraceText(
            Notation(project.system, has_twins=project.manual.second_units), f"{result.id}."
        ).values_and_checks(result)
        click.echo("\n\n".join(map("\n".join, blocks)))
    for limit in result.outside:
        tell(f"warning: outside the range of {method_id}; this does not hold: {limit.title}")
    session.finish(failure_lines(result.failed, project))


def _write_histories(result: CaseResult, path: Path, method_id: Text) -> None:
    """Each in its declared unit, under a header that `sample` and tables can read."""
    from wingwall.calculation.runs import histories_of

    motion, found = result.case.method.motion, histories_of(result)
    if motion is None:
        raise refused(method_id.position, f"{method_id} has no states, and so no histories", "leave out --csv")
    if found is None:
        raise refused(method_id.position, "there is no run, since an input has no value", "give every input")
    columns = {"time" if motion.system.has_clock else "run_time": (motion.title_and_unit("")[1], found.times)}
    columns |= {name: (step.unit, found.values[name]) for name, step in motion.varying.items()}
    header = ",".join(f"{name} [{unit}]" if unit.text else name for name, (unit, _) in columns.items())
    rows = zip(*(unit.from_si(numbers).tolist() for unit, numbers in columns.values()), strict=True)
    lines = [header, *(",".join(f"{number + 0.0:.10g}" for number in row) for row in rows)]
    write_whole(path, "\n".join([*lines, ""]).encode())
    tell(f"Wrote {path}" + (f", up to where {found.failure.message}" if found.failure else ""))
