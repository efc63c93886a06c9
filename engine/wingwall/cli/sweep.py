"""`wingwall sweep`."""

from __future__ import annotations

import csv
import sys
from pathlib import Path

import click

from wingwall.cli.plots import plot_option, save_plot
from wingwall.cli.session import Session, note_what_if, pass_session, split_setting, tell
from wingwall.problems import InputError, Refusal, Text

_ROWS_AT_ONCE = 100_000


@click.command("sweep")
@click.argument("result_ids", nargs=-1, required=True, metavar="ID...")
@click.option("--vary", "varied", multiple=True, required=True, metavar="ID=VALUES", help="See the forms above.")
@click.option(
    "--samples", type=click.IntRange(1), default=1000, show_default=True, help="Draws from the distributions."
)
@click.option("--seed", type=click.IntRange(0), default=0, show_default=True, help="The seed of the draws.")
@plot_option
@pass_session
def command(
    session: Session,
    result_ids: tuple[str, ...],
    varied: tuple[str, ...],
    samples: int,
    seed: int,
    plot: Path | None,
) -> None:
    """Tabulate results, as CSV, while inputs vary.

    \b
    A range:        --vary "ID=1 ft/s..3 ft/s:21"
    Choices:        --vary "ID=0.9; 1.0; 1.1", or a modifier's by name
    A distribution: --vary "ID=normal(2 ft/s; 0.2 ft/s)", or lognormal or uniform
    """
    import numpy as np

    from wingwall.analysis.sweeping import read_variation, sweep
    from wingwall.cli.trials import value_to_change
    from wingwall.manual.figures.of_sweeps import sweep_figure

    settings, variations = [split_setting(each) for each in varied], []
    trace = session.trace(varied=[value_id for value_id, _ in settings])
    for value_id, written in settings:
        try:
            value = value_to_change(trace, value_id, "varies", tell)
            modifier = trace.project.modifiers[value.name] if value.symbol.choice else None
            variations.append(read_variation(value, written, samples, modifier))
        except Refusal as refusal:
            raise InputError(refusal.located(written)) from None
    swept = sweep(list(dict.fromkeys(trace.find(Text.argument(each)) for each in result_ids)), variations, seed)
    note_what_if(swept.what_if, trace)
    for value, numbers in swept.results.items():
        if blank := int(np.isnan(numbers).sum()):
            tell(f"warning: {value.id} has no value at {blank:,} points, which break a limit, a curve or an equation")
    if plot:
        save_plot([sweep_figure(swept, trace.project.system)], plot)
    values = [*(each.value for each in variations), *swept.results]
    arrays = np.broadcast_arrays(*swept.inputs, *swept.results.values())
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow([f"{each.id} [{each.unit}]" if each.unit.text else each.id for each in values])
    for start in range(0, arrays[0].size, _ROWS_AT_ONCE):
        columns = [
            each.unit.from_si(array.flat[start : start + _ROWS_AT_ONCE])
            for each, array in zip(values, arrays, strict=True)
        ]
        writer.writerows(
            zip(*([f"{x:.12g}" if x == x else "" for x in column.tolist()] for column in columns), strict=True)
        )
