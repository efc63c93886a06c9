"""`wingwall track`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from wingwall.cli.plots import plot_option, save_plot
from wingwall.cli.session import (
    Session,
    json_option,
    pass_session,
    print_json,
    print_table,
    split_setting,
    tell,
)
from wingwall.problems import InputError, Problems, Refusal, Text

if TYPE_CHECKING:
    from wingwall.evidence.approaches import Approaches
    from wingwall.evidence.fixes import Fix


@click.command("track")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option("--berth", metavar="LAT,LON", help="The berth's position, in decimal degrees or as in 47°48.8'N.")
@click.option("--terminal", metavar="ID", help="Or take it from this terminal.")
@click.option("--at", "distance", metavar="DISTANCE", help='One distance from the berth, such as "250 ft".')
@click.option("--radius", metavar="DISTANCE", help="How near the berth an arrival ends; 100 m by default.")
@click.option("--vessel", help="Only the fixes of this vessel, as the log names it.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="ROLE=HEADER",
    help="For time, latitude, longitude, speed or vessel.",
)
@click.option("--format", "time_format", metavar="PATTERN", help="How a table's times are written.")
@click.option("--blank", multiple=True, metavar="MARK", help="A mark that means no reading in a table.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark, where it is in doubt.")
@click.option("--sheet", help="The sheet of a workbook.")
@click.option("--units", type=click.Choice(["us", "si"]), help="By default, those of --at, or else US.")
@plot_option
@json_option
@pass_session
def command(
    session: Session,
    /,
    files: tuple[str, ...],
    berth: str | None,
    terminal: str | None,
    distance: str | None,
    radius: str | None,
    units: str | None,
    plot: Path | None,
    as_json: bool,
    **reading: Any,
) -> None:
    """Approach speed and the spread of the paths, against distance, from GPX, NMEA 0183, AIS or CSV logs."""
    from wingwall.evidence.approaches import BERTH_RADIUS, USUAL_DEVIATIONS, find_approaches
    from wingwall.notation.numbers import Notation
    from wingwall.notation.track_table import track_rows, track_units

    if as_json and not distance:
        raise click.UsageError("--json needs --at")
    place = _berth(session, berth, terminal)
    at, within = (_length(each) if each else None for each in (distance, radius))
    fixes = _read_fixes(session, files, reading)
    approaches = find_approaches(fixes, place, within[0] if within else BERTH_RADIUS)
    tell(approaches.summary)
    notation = Notation("si" if units == "si" or (not units and at and at[1]) else "us")
    length, speed = track_units(notation)
    header, rows = track_rows(approaches, USUAL_DEVIATIONS, notation, [at[0]] if at else [])
    if not approaches.arrivals:
        tell(f"warning: no vessel arrives at this berth; {_likely_cause(approaches)}")
    if as_json and at:
        passing = approaches.at(at[0])
        mean, envelope = (si and speed.from_si(si) for si in (passing.mean, passing.envelope(USUAL_DEVIATIONS)))
        figures = {"arrivals": len(passing.speeds), "mean": mean, "envelope": envelope, "unit": speed.text}
        figures |= {"spread": passing.spread and length.from_si(passing.spread), "spread_unit": length.text}
        print_json(figures | ({"set_aside": approaches.omissions} if approaches.omissions else {}))
        if passing.doubt and approaches.arrivals:
            tell(f"warning: {passing.doubt}")
    else:
        print_table(header, rows)
    if plot:
        from wingwall.manual.figures.of_evidence import track_figures

        save_plot(track_figures(approaches, USUAL_DEVIATIONS, length, speed), plot)


def _read_fixes(session: Session, names: tuple[str, ...], reading: dict[str, Any]) -> list[Fix]:
    from wingwall.evidence.fixes import of_vessels
    from wingwall.evidence.logs import fixes_of, log_size_limit, read_log
    from wingwall.evidence.logs.options import LogOptions
    from wingwall.evidence.options import Offered, TableOptions
    from wingwall.files import read_input

    offered = Offered.flags("sheet", "decimal", "blank", "format", "column")
    table = TableOptions(reading["sheet"], reading["decimal"], reading["blank"], offered=offered)
    options = LogOptions(table, dict(map(split_setting, reading["columns"])), reading["time_format"])
    logs = [read_log(read_input(session.folder / name, name, log_size_limit(name)), options) for name in names]
    fixes = fixes_of(logs, problems := Problems())
    problems.raise_errors()
    session.report(problems.in_order())
    return of_vessels(fixes, [Text.argument(reading["vessel"])] if reading["vessel"] else [])


def _likely_cause(approaches: Approaches) -> str:
    from wingwall.evidence.fixes import Reason

    if approaches.set_aside[Reason.OVERHEARD]:
        return "check its position, or name a vessel that was overheard with --vessel MMSI"
    if 2 * approaches.set_aside.total() > approaches.fixes:
        return "most fixes are set aside, so check the log before the berth's position"
    return "check its position, or widen --radius"


def _length(written: str) -> tuple[float, bool]:
    """In metres, and whether it was typed in SI units."""
    from wingwall.units.amount import read_amount, require_dimension
    from wingwall.units.dimension import LENGTH
    from wingwall.units.systems import in_system

    try:
        amount = require_dimension(read_amount(written), LENGTH, "a distance")
        if amount.si <= 0:
            raise Refusal("a distance must be above zero", 'write it as in "250 ft"')
    except Refusal as refusal:
        raise InputError(refusal.located(Text.argument(written))) from None
    if amount.doubt:
        tell(f"warning: '{written}' is read as {amount}; {amount.doubt}")
    return amount.si, in_system(amount.unit, "si") == amount.unit


def _berth(session: Session, berth: str | None, terminal: str | None) -> tuple[float, float]:
    if bool(berth) == bool(terminal):
        raise click.UsageError("give either --berth LAT,LON or --terminal ID")
    if terminal:
        from wingwall.calculation.evaluation import berth_of

        result = session.trace([terminal]).terminals[terminal]
        place = berth_of(result.terminal, result.facts, session.problems)
        session.problems.raise_errors()
        assert place
        return place
    from wingwall.evidence.coordinates import read_position

    try:
        return read_position(berth or "")
    except Refusal as refusal:
        raise InputError(refusal.located(Text.argument(berth or ""))) from None
