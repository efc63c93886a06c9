"""Design criteria for ferry landings, from YAML to a traceable design manual.

These names are the public interface, as docs/commands.md describes. The subpackages are internal.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from wingwall.problems import InputError
from wingwall.version import __version__

if TYPE_CHECKING:
    from os import PathLike

    from wingwall.api import LoadedProject

__all__ = ["InputError", "__version__", "load"]


def load(path: str | PathLike[str] = ".") -> LoadedProject:
    """Read and check the project in or above `path`. Raises `InputError`, which lists every problem."""
    from wingwall.api import load_project

    return load_project(path)
