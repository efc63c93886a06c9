"""The pages that are not one terminal's, laid out for their templates."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from markupsafe import Markup

from wingwall.calculation.results import Trace
from wingwall.equations.latex import symbol, unit_words
from wingwall.equations.printing import Shown
from wingwall.manual import worked
from wingwall.manual.case_section import marked
from wingwall.manual.common_parts import source_rows, vessel_tables
from wingwall.manual.figures.figure import Figure, Layer, Panel, axis_label
from wingwall.manual.figures.of_cases import words
from wingwall.manual.markdown import Markdown, sentence, text
from wingwall.manual.summary import ResultLine, Summary
from wingwall.project.facts import Given
from wingwall.project.methods import Input, Method
from wingwall.project.modifiers import Choice
from wingwall.project.project import Page, Project
from wingwall.project.tables import LookupTable
from wingwall.review.notation import typed
from wingwall.units.amount import Amount
from wingwall.units.dimension import ENERGY, FORCE, LENGTH
from wingwall.units.systems import in_system
from wingwall.units.unit import read_unit

_SUMMARY_COLUMNS = 7
_CHARTED_TERMINALS = 60
_CHARTED_CASES = 2
_FLAGS = ("caution", "outside a formula's range", "provisional", "open")


def _table(page: Markdown, table: LookupTable) -> dict[str, Any]:
    def cell(content: Amount | str | None, column_unit: Any) -> str:
        if isinstance(content, Amount):
            return typed(content).digits if content.unit == column_unit else words(typed(content))
        return content or ""

    columns = list(table.columns.values())
    return {
        "title": table.title,
        "header": [axis_label(each.title, each.unit) if each.unit else each.title for each in columns],
        "rows": list(zip(*([cell(content, each.unit) for content in each.cells] for each in columns), strict=True)),
        "grounds": Markup(
            " ".join([*([sentence(table.note)] if table.note else []), worked.grounds(page, table.basis)])
        ),
    }


def _pages(page: Markdown, project: Project, page_ids: Sequence[str]) -> list[dict[str, Any]]:
    def laid_out(written: Page) -> dict[str, Any]:
        sections = [
            {
                "heading": section.heading,
                "paragraphs": list(section.text),
                "points": list(section.items),
                "table": section.table and _table(page, project.library.tables[section.table]),
                "source": Markup(page.cite(citation) if citation else ""),
            }
            for section, citation in written.sections
        ]
        source = Markup(page.cite(written.source) if written.source else "")
        return {"title": written.title, "note": written.note, "sections": sections, "source": source}

    return [laid_out(project.pages[page_id]) for page_id in page_ids]


def _given(page: Markdown, given: Given) -> str:
    return words(typed(given.amount)) if given.amount else page.math(given.equation.latex) if given.equation else "open"


def _choice(page: Markdown, choice: Choice) -> list[Markup]:
    parts = [_given(page, choice.given)] if choice.given else []
    parts += [f"{choice.range[0]} to {choice.range[1]}"] if choice.range else []
    when = sentence(choice.when) if choice.when else ""
    return marked(text(choice.name), when, ", within ".join(parts), worked.grounds(page, choice.basis))


def front(page: Markdown, trace: Trace) -> dict[str, Any]:
    project = trace.project
    modifiers = []
    for modifier in project.modifiers.values():
        equations = [each.given.equation for each in modifier.choices.values() if each.given and each.given.equation]
        table_ids = dict.fromkeys(
            name.split(".")[1] for each in equations for name in each.names if name.startswith("tables.")
        )
        modifiers.append(
            {
                "title": modifier.title,
                "note": modifier.note,
                "choices": [_choice(page, choice) for choice in modifier.choices.values()],
                "tables": [
                    _table(page, project.library.tables[each]) for each in table_ids if each in project.library.tables
                ],
            }
        )
    return {
        "pages": _pages(page, project, project.manual.front),
        "modifiers": modifiers,
        "vessels": vessel_tables(page, trace, list(project.library.vessels)),
    }


def _input(page: Markdown, wanted: Input) -> list[Markup]:
    limits = [
        f"{word} {words(typed(limit))}" for word, limit in (("from", wanted.least), ("up to", wanted.greatest)) if limit
    ]
    default = ""
    if wanted.default and wanted.default.written:
        default = f"{_given(page, wanted.default)}. {worked.grounds(page, wanted.default.basis)}"
    kind = "a fender" if wanted.is_fender else unit_words(wanted.unit)
    return marked(page.math(symbol(wanted.name)), text(wanted.title), kind, " ".join(limits), default)


def _method(page: Markdown, method: Method) -> dict[str, Any]:
    steps = []
    for step in method.steps.values():
        formula, remarks = step.formula, worked.reasons(step.basis)
        if formula.branches:
            equation = f"{page.math(symbol(step.name))} = {worked.formula_math(page, formula)}"
        else:
            equation = page.equation(symbol(step.name), [formula.otherwise.latex])
        source = page.cite(step.basis.source) if step.basis.source and step.basis.source != method.source else ""
        steps.append(worked.Step(*marked(text(axis_label(step.title, step.unit)), source, equation, " ".join(remarks))))
    conditions = [
        marked(
            kind,
            " ".join([sentence(each.title), *worked.reasons(each.basis)]),
            page.math(each.condition.latex),
        )
        for kind, listed in (("Check", method.checks), ("Range", method.validity))
        for each in listed
    ]
    return {
        "id": method.id,
        "title": method.title,
        "note": method.note,
        "source": Markup(page.cite(method.source) if method.source else ""),
        "inputs": [_input(page, wanted) for wanted in method.inputs.values()],
        "steps": steps,
        "conditions": conditions,
    }


def methods(page: Markdown, trace: Trace) -> dict[str, Any]:
    library, notation = trace.project.library, page.notation

    def quantity(si: float, dimension: Any) -> str:
        return page.number(si, notation.number(si, read_unit(dimension.example_unit)))

    fenders = [
        marked(
            text(fender.title),
            text(fender.id),
            *map(
                quantity,
                (fender.curve.extent(), fender.curve.peak(), fender.curve.area()),
                (LENGTH, FORCE, ENERGY),
            ),
        )
        for fender in library.fenders.values()
    ]
    families = {fender.groups[0]: fender for fender in library.fenders.values()}
    notes = [
        marked(
            text(family),
            " ".join([*([sentence(each.note)] if each.note else []), worked.grounds(page, each.basis)]),
        )
        for family, each in families.items()
    ]
    return {
        "methods": [_method(page, each) for each in trace.project.methods.values()],
        "fenders": fenders,
        "families": notes,
    }


def evidence(page: Markdown, trace: Trace) -> dict[str, Any]:
    if not trace.samples:
        return {"samples": []}
    from wingwall.manual.sample_section import sample_section

    return {"samples": [sample_section(page, result) for result in trace.samples.values()]}


def appendices(page: Markdown, trace: Trace) -> dict[str, Any]:
    return {"pages": _pages(page, trace.project, trace.project.manual.appendices)}


def sources(page: Markdown, trace: Trace) -> dict[str, Any]:
    return {"sources": source_rows(page, trace.project, trace.project.sources)}


OF_THE_CRITERIA: dict[str, Callable[[Markdown, Trace], dict[str, Any]]] = {
    "front": front,
    "methods": methods,
    "evidence": evidence,
    "appendices": appendices,
    "sources": sources,
}
TITLES = {
    "front": "Basis of design",
    "methods": "Methods",
    "evidence": "Field evidence",
    "open_items": "Register of open items",
    "appendices": "Appendices",
    "sources": "Sources",
}


def index(page: Markdown, project: Project, summaries: Sequence[Summary]) -> dict[str, Any]:
    counts = Counter(
        (line["case"], line["title"], line["unit"] and read_unit(line["unit"]).dimension)
        for each in summaries
        for line in each["results"]
    )
    common = {key for key, _ in counts.most_common(_SUMMARY_COLUMNS)}
    columns = [key for key in counts if key in common]
    rows = []
    for summary in summaries:
        link = page.link(text(summary["title"]), f"{summary['id']}/chapter")
        slips: dict[str, dict[str, ResultLine]] = {}
        for line in summary["results"]:
            slips.setdefault(line["id"].split(".")[1], {})[line["case"]] = line
        for lines in slips.values() or [{}]:
            slip = f", {text(next(iter(lines.values()))['slip'])}" if len(slips) > 1 else ""
            flags = " ".join(line["flags"] for line in lines.values())
            state = ["**FAILS**"] * bool(summary["failures"]) + [word for word in _FLAGS if word in flags]
            rows.append(
                marked(
                    link + slip,
                    *(_cell(page, lines.get(case)) for case, *_ in columns),
                    "; ".join(state) or "OK",
                )
            )
    chart = _chart(project, summaries, [key[:2] for key in columns if key[2] == ENERGY][:_CHARTED_CASES])
    return {
        "title": project.manual.title,
        "issuer": ", ".join(filter(None, (project.manual.organisation, project.manual.document_number))),
        "notices": list(project.manual.notices),
        "contents": marked(*page.contents(TITLES)),
        "header": ["Terminal", *(title for _, title, _ in columns), "Status"],
        "rows": rows,
        "chart": page.figure(chart) if chart else "",
    }


def _cell(page: Markdown, line: ResultLine | None) -> str:
    if line is None or line["si"] is None:
        return "open" if line else ""
    return page.number(line["si"], Shown(line["digits"], read_unit(line["unit"])), value_id=line["id"])


def _chart(project: Project, summaries: Sequence[Summary], cases: list[tuple[str, str]]) -> Figure | None:
    if not cases or not 1 < len(summaries) <= _CHARTED_TERMINALS:
        return None
    unit = in_system(read_unit(ENERGY.example_unit), project.system)

    def largest(summary: Summary, case: str) -> float | None:
        found = [line["si"] for line in summary["results"] if line["case"] == case and line["si"] is not None]
        return unit.from_si(max(found)) if found else None

    ranked = sorted(summaries, key=lambda each: -round(largest(each, cases[0][0]) or 0, 6))
    layers = [
        Layer("bars", [], [largest(each, case) for each in ranked], title, style)
        for style, (case, title) in enumerate(cases)
    ]
    panel = Panel(layers, axis_label("Design energy", unit), categories=[each["title"] for each in ranked])
    return Figure(
        "summary",
        "Design energies, for the slip of each terminal that has the largest.",
        [panel],
        0.9 + 0.22 * len(ranked),
    )


def open_items(page: Markdown, project: Project, summaries: Sequence[Summary]) -> dict[str, Any]:
    places: dict[tuple[str, str, str], list[Summary]] = {}
    for summary in summaries:
        for item in summary["open_items"]:
            places.setdefault((item["kind"], item["subject"], item["reason"]), []).append(summary)
    kinds: dict[str, list[list[Any]]] = {kind: [] for kind in ("Fails", "Outside a range", "Open", "Assumed")}
    for (kind, subject, reason), where in sorted(places.items(), key=lambda each: (-len(each[1]), each[0])):
        links = ", ".join(page.link(text(each["title"]), f"{each['id']}/chapter", "Open items") for each in where)
        kinds[kind].append([subject, reason, "All terminals" if len(where) == len(summaries) > 1 else Markup(links)])
    return {"kinds": {kind: rows for kind, rows in kinds.items() if rows}}


OF_THE_TERMINALS: dict[str, Callable[[Markdown, Project, Sequence[Summary]], dict[str, Any]]] = {
    "index": index,
    "open_items": open_items,
}
