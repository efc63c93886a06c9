"""The --plot option."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from wingwall.cli.session import Session, tell
from wingwall.files import write_whole
from wingwall.problems import Problem

if TYPE_CHECKING:
    from wingwall.manual.figures.figure import Figure


def _picture_path(context: click.Context, parameter: click.Parameter, path: Path | None) -> Path | None:
    if path and path.suffix not in (".svg", ".png"):
        raise click.BadParameter("the name must end in .svg or .png")
    return path and context.ensure_object(Session).folder / path


plot_option = click.option(
    "--plot",
    type=click.Path(path_type=Path),
    callback=_picture_path,
    metavar="FILE",
    help="Draw it to an .svg or .png file.",
)


def save_plot(figures: Sequence[Figure], path: Path) -> None:
    """The first figure goes to `path`, and any others beside it under their own names."""
    from wingwall.manual.figures.drawing import draw, fallback_in

    for figure in figures:
        target = path if figure is figures[0] else path.with_stem(f"{path.stem}-{figure.name.rpartition('.')[2]}")
        write_whole(target, draw(figure, path.suffix[1:]))
        if path.suffix == ".png" and (fallback := fallback_in(figure)).missing:
            tell(str(Problem(None, *fallback.complaint(), "warning")))
        tell(f"Drew {target}")
