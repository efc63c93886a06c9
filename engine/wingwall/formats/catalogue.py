"""The formats by name. Each is imported only when it is asked for."""

from __future__ import annotations

from collections.abc import Collection
from importlib import import_module
from importlib.util import find_spec
from typing import NamedTuple

from wingwall.formats.edition import Edition
from wingwall.problems import refused


class Format(NamedTuple):
    module: str
    class_name: str
    is_cached: bool = False  # the others bind every chapter into one file, or are quick
    needs: tuple[str, ...] = ()  # packages of the publish extra
    is_bound: bool = False  # its one volume needs every chapter
    cost: int = 1  # roughly, beside the others

    @property
    def edition(self) -> type[Edition]:
        found: type[Edition] = getattr(import_module(f"wingwall.formats.{self.module}"), self.class_name)
        return found


FORMATS = {
    "md": Format("edition", "Edition", is_cached=True),
    "html": Format("website.switch", "SwitchedWebsite", is_cached=True, cost=3),
    "pdf": Format("pdf.edition", "Pdf", needs=("pypandoc", "typst"), is_bound=True, cost=12),
    "docx": Format("word.edition", "Word", needs=("pypandoc", "typst"), is_bound=True, cost=11),
    "xlsx": Format("excel.workbook", "Workbooks", cost=2),
    "dxf": Format("dxf.edition", "Drawings", needs=("ezdxf",)),
}


def require_extras(formats: Collection[str]) -> None:
    for name in formats:
        if not all(map(find_spec, FORMATS[name].needs)):
            hint = 'in a checkout of Wingwall, run: pip install ".[publish]" (the extra is wingwall[publish])'
            raise refused(None, f"the {name} format needs the publish extra, which is not installed", hint)
