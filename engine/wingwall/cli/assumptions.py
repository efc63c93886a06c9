"""`wingwall assumptions`."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from wingwall.cli.plots import plot_option, save_plot
from wingwall.cli.session import Session, json_option, pass_session, print_json, print_table, tell

if TYPE_CHECKING:
    from wingwall.analysis.effects import Effect
    from wingwall.analysis.losses import End
    from wingwall.notation.numbers import Notation


@click.command("assumptions")
@click.argument("terminals", nargs=-1)
@json_option
@plot_option
@pass_session
def command(session: Session, terminals: tuple[str, ...], as_json: bool, plot: Path | None) -> None:
    """Take each assumed number to the ends of its range, and list what moves; the weightiest first."""
    from wingwall.analysis.assumptions import together, weigh
    from wingwall.manual.figures.of_assumptions import bars_of, tornado
    from wingwall.notation.numbers import Notation

    trace = session.trace(terminals)
    effects = together(weigh(slip for terminal in trace.terminals.values() for slip in terminal.slips.values()))
    if as_json:
        print_json([_record(each) for each in effects])
    else:
        header = ["Assumption", "Value", "Range", "Moves most", "From", "To", "Can fail"]
        print_table(header, [_row(each, Notation(trace.project.system)) for each in effects])
        if notes := [note for each in effects for note in _notes(each)]:
            click.echo("\n".join(["", *notes]))
    if not effects:
        tell("No case uses an assumed number that has a `range`.")
    if plot and (figure := tornado("assumptions", bars_of(effects))):
        save_plot([figure], plot)


def _record(effect: Effect) -> dict[str, Any]:
    moves = {
        case.result.id: {"low": case.result.declared(spread.low), "high": case.result.declared(spread.high)}
        for case, spread in effect.moves.items()
        if spread.low != spread.high
    }
    no_value = [
        {"end": end, "results": [case.result.id for case in cases], "cause": _cause(effect, end)}
        for end, cases in effect.lost.items()
        if cases
    ]
    fails = [str(each.key) for each in effect.fails]
    units = {case.result.id: case.result.unit.text for case in effect.moves if case.result.id in moves}
    return {"id": effect.assumed.id, "moves": moves, "units": units, "fails": fails, "no_value": no_value}


def _cause(effect: Effect, end: End) -> str:
    causes = (f"{loss.cause}, in {loss.case.id}" for loss in effect.losses if loss.end == end)
    return next(causes, "a case does not apply there, or what it is given has no value")


def _notes(effect: Effect) -> Iterator[str]:
    span = effect.assumed.basis.range
    for end, cases in effect.lost.items():
        if cases:
            more = f" and {len(cases) - 1} more have" if cases[1:] else " has"
            where = f"{effect.assumed.id} at {getattr(span, end)}"
            yield f"With {where}, {cases[0].result.id}{more} no value: {_cause(effect, end)}."


def _row(effect: Effect, notation: Notation) -> list[str]:
    assumed, case, ends = effect.assumed, effect.most_moved, ["", ""]
    if case:
        spread = effect.moves[case]
        low, high = (notation.number(each, case.result.unit) for each in spread[:2])
        ends = [f"{low}{', then no value' * spread.is_open_below}", f"{high}{', then no value' * spread.is_open_above}"]
    fails = ", ".join(str(each.key) for each in effect.fails)
    moved = case.result.id if case else "nothing"
    return [assumed.id, str(notation.adopted(assumed)), str(assumed.basis.range), moved, *ends, fails]
