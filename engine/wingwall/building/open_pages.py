"""The pages that are open in a browser, made ahead of the rest of the website."""

from __future__ import annotations

from collections.abc import Iterable
from typing import get_args

from wingwall.building.drawing import Drawer
from wingwall.building.plan import Plan
from wingwall.calculation.evaluation import evaluate
from wingwall.formats.catalogue import FORMATS
from wingwall.formats.edition import Document
from wingwall.manual.templating import Templates
from wingwall.problems import Problems
from wingwall.project.project import Project


def made_ahead(project: Project, problems: Problems, pages: Iterable[str]) -> dict[str, bytes]:
    """Those of them that are a terminal's chapter or calculations, with their figures, by path within the site."""
    documents = {
        f"{terminal}/{name}.html": (terminal, name) for terminal in project.terminals for name in get_args(Document)
    }
    wanted = [documents[page] for page in pages if page in documents]
    if not wanted:
        return {}
    templates, drawer = Templates.of(project.templates), Drawer(project.root, compare_only=False)
    templates.check(problems)
    trace = evaluate(project, problems, {*(terminal for terminal, _ in wanted), *project.quoted_terminals})
    site = FORMATS["html"].edition(trace, templates)
    files: dict[str, bytes] = {}
    for terminal, name in wanted:
        result = trace.terminals[terminal]
        files |= drawer.drawn(Plan("html"), site.document(result, site.signing.summary(result), name))
    return {name.removeprefix("html/"): content for name, content in files.items()}
