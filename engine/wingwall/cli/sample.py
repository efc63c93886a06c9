"""`wingwall sample`."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import click

from wingwall.cli.plots import plot_option, save_plot
from wingwall.cli.session import Session, json_option, pass_session, print_json, tell

_OF_A_RECORD = ("rose", "time_above", "time_below", "return_period")
# Each option, and those of which it needs one.
_COMPANIONS = {
    **dict.fromkeys(_OF_A_RECORD, ("column",)),
    **dict.fromkeys(("sense", "sectors", "calm", "save"), ("rose",)),
    **dict.fromkeys(("fit", "lowest", "confidence", "coverage", "year_starts"), ("return_period",)),
    **dict.fromkeys(("time", "gap"), _OF_A_RECORD),
}


@click.command("sample")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option("--column", metavar="NAME", help="The column to describe.")
@click.option("--unit", help="Its unit, if the header gives none.")
@click.option("--subset", metavar="ID", help="Only this subset of a project's sample.")
@click.option("--where", multiple=True, metavar="FILTER", help='Only these rows: wall=south, or "wind>=14 mph".')
@click.option("--by", metavar="COLUMN", help="Also describe it for each text in this column.")
@click.option("--normality", is_flag=True, help="Test whether it is normal.")
@click.option("--bin", "width", metavar="WIDTH", help="The bin width for that test.")
@click.option("--against", metavar="COLUMN", help="Test its independence of this column; needs --above and --at.")
@click.option("--above", metavar="VALUE", help="The value that divides it in two, for --against.")
@click.option("--at", multiple=True, metavar="VALUE", help="Where each class of --against, or of --rose, starts.")
@click.option("--observers", metavar="COLUMN", help="Give the interval of one reading; this column names the event.")
@click.option("--rose", metavar="COLUMN", help="Give its rose, with the directions in this column; needs --sense.")
@click.option("--sense", type=click.Choice(["from", "toward"]), help="What those directions mean.")
@click.option("--sectors", metavar="COUNT", help="How many sectors the rose has.")
@click.option("--calm", metavar="SPEED", help="The speed below which it is calm.")
@click.option("--save", metavar="FILE", help="Write the rose as a new table, for criteria/tables/.")
@click.option("--time-above", metavar="LEVEL", help="Give the share of time above this.")
@click.option("--time-below", metavar="LEVEL", help="Give the share of time below this.")
@click.option("--return-period", metavar="PERIOD", help='Give the return value for a period such as "50 year".')
@click.option("--fit", type=click.Choice(["gumbel", "gev"]), help="Its distribution; gumbel by default.")
@click.option("--lowest", is_flag=True, help="Use each year's least value.")
@click.option("--confidence", metavar="SHARE", help="That of its interval; 95% by default.")
@click.option("--coverage", metavar="SHARE", help="How much of a year must have readings; 80% by default.")
@click.option("--year-starts", metavar="MONTH", help="The month in which a year starts, from 1 to 12.")
@click.option("--time", multiple=True, metavar="COLUMN", help="The times, if their header does not say so.")
@click.option("--gap", metavar="DURATION", help="The longest interval between readings that is no gap.")
@click.option("--sheet", help="The sheet of a workbook.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark, where it is in doubt.")
@click.option("--blank", multiple=True, metavar="MARK", help="A mark that means no reading, such as -9999.")
@click.option("--format", "date_format", metavar="PATTERN", help="How the times, or the dates of --where, are written.")
@plot_option
@json_option
@pass_session
def command(
    session: Session, /, files: tuple[str, ...], column: str | None, plot: Path | None, as_json: bool, **options: Any
) -> None:
    """Describe measured data: CSV, spaced or Excel tables, or the id of a project's sample."""
    _require_companions(options | {"column": column})
    is_data = all(is_data_file(session, name) for name in files)
    if len(files) > 1 and not (is_data and len(set(files)) == len(files)):
        raise click.UsageError("give one sample of a project, or data files that each stand once")
    if as_json and not column:
        raise click.UsageError("--json needs --column")
    if column and as_json and not plot and not any(options.values()) and is_data and len(files) == 1:
        print_json(_plain_description(session, files[0], column))
        return
    from wingwall.cli.sample_options import work_out_report

    report = work_out_report(session, files, is_data, column, options)
    for remark in report.sample.notes:
        tell(f"note: {remark}")
    if options["save"]:
        from wingwall.cli.sample_rose import save_rose

        save_rose(report, session.folder / options["save"], options["save"])
    if as_json:
        print_json(report.as_json())
        for caution in (each for study in report.studies for each in study.cautions):
            tell(f"warning: {caution}")
    else:
        report.print()
    if plot:
        save_plot(report.figures(), plot)


def _require_companions(options: dict[str, Any]) -> None:
    for option, companions in _COMPANIONS.items():
        if options[option] and not any(options[each] for each in companions):
            flags = [f"--{each.replace('_', '-')}" for each in (option, *companions)]
            raise click.UsageError(f"{flags[0]} needs {' or '.join(flags[1:])}")
    if options["rose"] and not options["sense"]:
        raise click.UsageError("--rose needs --sense: winds are usually given as from, and currents as toward")
    if options["rose"] and options["against"]:
        raise click.UsageError("--rose and --against would share --at; ask for one at a time")
    if options["save"] and not options["save"].endswith((".yaml", ".yml")):
        raise click.UsageError("the name for --save must end in .yaml")


def is_data_file(session: Session, name: str) -> bool:
    """Otherwise it is a project's sample, by its id or its YAML file."""
    return not name.endswith((".yaml", ".yml")) and bool(
        re.search(r"\.\w+$", name) or (session.folder / name).is_file()
    )


def _plain_description(session: Session, name: str, wanted: str) -> dict[str, Any]:
    """What the full report gives for this, without the third of a second that loading the models takes."""
    from wingwall.cli.sample_file import cell_counts, read_sample_table
    from wingwall.evidence.column import Column
    from wingwall.units.numbers import denoised
    from wingwall.units.unit import ONE

    table = read_sample_table(session, name, [wanted], only_wanted=True)
    index = table.find(wanted)
    column = Column(wanted, table.numbers(index), ONE)
    figures = {"mean": column.mean(), "stdev": column.stdev() if column.count() > 1 else None}
    figures |= {f"p{rank}": column.percentile(rank) for rank in (50, 90, 95)} | {"max": column.greatest()}
    unit, suspects = table.unit(index) or ONE, list(table.suspects())
    session.report([suspect.warning for suspect in suspects])
    for remark in table.remarks():
        tell(f"note: {remark}")
    described = {"count": column.count(), **{key: x and denoised(x) for key, x in figures.items()}, "unit": unit.text}
    return described | cell_counts(table, index, suspects)
