"""The templates, which hold the manual's wording. A project's own run in a sandbox, on plain data."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.exceptions import SecurityError
from jinja2.runtime import LoopContext, Macro
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from wingwall import limits
from wingwall.deadline import OutOfTime, deadline
from wingwall.manual.markdown import Markdown, text
from wingwall.problems import InputError, Position, Problems, SourceFile, nearest, refused

_SHIPPED = Path(__file__).with_name("templates")
_LARGEST_OPERAND = 10_000


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**"})

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        # Text also knows its place in a file, and nothing beyond plain data is a template's business.
        is_data = isinstance(obj, str | int | float | list | tuple | dict | LoopContext | Macro)
        is_module = isinstance(obj, jinja2.environment.TemplateModule)
        return (is_data or is_module) and attr != "position" and super().is_safe_attribute(obj, attr, value)

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        sizes = [abs(each) if isinstance(each, int | float) else len(each) for each in (left, right)]
        if max(sizes) > _LARGEST_OPERAND or (operator == "**" and sizes[1] > 100):
            raise SecurityError(f"the operands of {operator} are too large")
        return super().call_binop(context, operator, left, right)


class Templates:
    @classmethod
    def of(cls, overrides: Mapping[str, SourceFile]) -> Templates:
        """The shipped ones are compiled only once."""
        return cls(overrides) if overrides else _shipped()

    def __init__(self, overrides: Mapping[str, SourceFile]) -> None:
        self.overrides = overrides
        # Nothing to guard against in our own templates, and the sandbox is several times slower.
        self.environment = (_Sandbox if overrides else jinja2.Environment)(
            loader=jinja2.FunctionLoader(self._source),
            autoescape=True,
            finalize=lambda value: value if isinstance(value, Markup) else Markup(text("" if value is None else value)),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            optimized=not overrides,
        )
        self.environment.globals = {"range": self.environment.globals["range"]}

    def _source(self, name: str) -> tuple[str, str, Callable[[], bool]] | None:
        """`shipped/NAME` is ours, even where the project has its own NAME."""
        if name in self.overrides:
            return self.overrides[name].text, self.overrides[name].name, lambda: True
        path = next((path for path in _SHIPPED.iterdir() if path.name == name.removeprefix("shipped/")), None)
        return (path.read_text(encoding="utf-8"), path.name, lambda: True) if path else None

    def check(self, problems: Problems) -> None:
        shipped = [path.name for path in _SHIPPED.iterdir()]
        for name, file in self.overrides.items():
            if name not in shipped:
                problems.error(Position(file), "there is no template of this name to override", nearest(name, shipped))
                continue
            if not file.text.strip():
                problems.warn(
                    Position(file), "this template is empty, so its pages will be", "fill it in, or delete it"
                )
            try:
                tree = self.environment.parse(file.text, name, file.name)
            except (jinja2.TemplateError, RecursionError) as error:
                problems.add(*self._placed(error).problems)
                continue
            known = self.environment.get_template(f"shipped/{name}").blocks
            for block in tree.find_all(nodes.Block) if tree.find(nodes.Extends) else ():
                if block.name not in known:  # jinja2 would pass over it
                    message = f"the shipped template has no block '{block.name}'"
                    problems.error(Position(file, block.lineno), message, nearest(block.name, known))

    def variables_of(self, name: str) -> set[str]:
        """Those that the project's own template of this name reads."""
        file = self.overrides.get(f"{name}.md.jinja")
        return {each.name for each in self.environment.parse(file.text).find_all(nodes.Name)} if file else set()

    def extends(self, name: str) -> bool:
        """Whether the project's own template of this name builds on another."""
        file = self.overrides.get(f"{name}.md.jinja")
        return bool(file and self.environment.parse(file.text).find(nodes.Extends))

    def render(self, name: str, data: Mapping[str, object], page: Markdown) -> str:
        def table(caption: object, header: Any, rows: Any) -> Markup:
            return page.table(caption, header, rows)

        if not self.overrides:
            return self.environment.get_template(f"{name}.md.jinja").render(data, table=table)
        try:
            with deadline(limits.TEMPLATE_SECONDS):
                pieces, size = [], 0
                for piece in self.environment.get_template(f"{name}.md.jinja").generate(data, table=table):
                    pieces.append(piece)
                    if (size := size + len(piece)) > limits.TEMPLATE_CHARACTERS:
                        raise SecurityError("the page is too long")
                return "".join(pieces)
        except (Exception, OutOfTime) as error:
            raise self._placed(error) from None

    def _placed(self, error: BaseException) -> InputError:
        files = {file.name: file for file in self.overrides.values()}
        frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, jinja2.TemplateSyntaxError):
            frames.append((error.filename or "", error.lineno))
        name, line = next((frame for frame in reversed(frames) if frame[0] in files), (next(iter(files)), 1))
        cause = "it takes too long" if isinstance(error, OutOfTime) else str(error) or type(error).__name__
        line = line if 0 < (line or 0) <= len(files[name].lines) else 1  # an interrupted frame has none
        return refused(
            Position(files[name], line or 1),
            f"this template fails: {cause}",
            "compare it with the shipped one",
        )


@cache
def _shipped() -> Templates:
    return Templates({})
