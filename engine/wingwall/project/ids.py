"""Ids, such as edmonds.main.wind.F[heading=90], and the dotted names in equations. Only this module spells them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from wingwall.problems import Refusal

Labels = tuple[tuple[str, str], ...]  # of a point: each axis's id, with the place on it
Group = Literal[
    "",
    "axes",
    "checks",
    "fenders",
    "methods",
    "modifiers",
    "plots",
    "samples",
    "tables",
    "tracks",
    "validity",
    "vessels",
]
_WITH_POINT = re.compile(r"([^\[\]]*?)\s*\[([^\[\]]*)\]\s*")


class Id(NamedTuple):
    """The parts in the order in which they are printed. Those that do not apply are empty."""

    terminal: str = ""
    slip: str = ""
    case: str = ""
    vessel: str = ""
    group: Group = ""
    owner: str = ""  # one of the group: a vessel class, a sample, a table, an axis
    path: tuple[str, ...] = ()  # within the owner: a subset, a study, a point
    name: str = ""
    point: Labels = ()

    def __str__(self) -> str:
        terminal, slip, case, vessel, group, owner, path, name, point = self
        dotted = ".".join(filter(None, (terminal, slip, case, vessel, group, owner, *path, name)))
        return f"{dotted}[{labels_text(point)}]" if point else dotted

    @property
    def place(self) -> Id:
        """Its terminal and slip."""
        return Id(self.terminal, self.slip)

    @property
    def subject(self) -> Id:
        """Without its place, so that it reads the same at every terminal."""
        return self._replace(terminal="", slip="")

    @property
    def case_id(self) -> Id:
        return Id(self.terminal, self.slip, self.case)

    @property
    def at_no_point(self) -> Id:
        return self._replace(vessel="", point=())

    def named(self, name: str) -> Id:
        """The id of something that this one holds."""
        return self._replace(path=(*self.path, self.name) if self.name else self.path, name=name)


def labels_text(labels: Labels) -> str:
    return ",".join(f"{axis}={label}" for axis, label in sorted(labels))


def split_point(text: str) -> tuple[str, Labels]:
    """An id as a person types it: its dotted part, and the point in square brackets, if there is one."""
    if "[" not in text and "]" not in text:
        return text, ()
    found = _WITH_POINT.fullmatch(text)
    pairs = [part.partition("=") for part in found[2].split(",")] if found else []
    labels = tuple((axis.strip(), label.strip()) for axis, _, label in pairs)
    if not found or not all(axis and label for axis, label in labels):
        raise Refusal(f"cannot read the point in '{text}'", "write it as in NAME[heading=90,tide=low]")
    if len(dict(labels)) < len(labels):
        raise Refusal(f"'{text}' names an axis twice", "remove one")
    return found[1], labels


def split_setting(text: str) -> tuple[str, str] | None:
    """ID=VALUE, where the id's own point may hold equals signs."""
    found = re.fullmatch(r"([^=\[]*(?:\[[^\]]*\])?\s*)=(.*)", text, re.S)
    return (found[1], found[2]) if found and found[1].strip() else None


def within_a_case(text: str) -> Id:
    """NAME, VESSEL.NAME or NAME[POINT], as a `say` has them."""
    dotted, labels = split_point(text)
    vessel, _, name = dotted.rpartition(".")
    return Id(vessel=vessel, name=name, point=labels)


class Reference(NamedTuple):
    """A name in an equation, such as vessel.draft or throat.governing.E_d. A bare name has only a scope."""

    scope: str
    parts: tuple[str, ...] = ()

    def __str__(self) -> str:
        return ".".join((self.scope, *self.parts))

    @property
    def rest(self) -> str:
        return ".".join(self.parts)

    @property
    def name(self) -> str:
        return self.parts[-1] if self.parts else ""

    @property
    def qualifier(self) -> str:
        """What stands between the scope and the name."""
        return ".".join(self.parts[:-1])


@lru_cache(maxsize=8192)
def reference(name: str) -> Reference:
    scope, *parts = name.split(".")
    return Reference(str(scope), tuple(parts))


def within_a_sample(text: str) -> Id:
    """COLUMN or SUBSET.COLUMN."""
    subset, _, name = text.rpartition(".")
    return Id(path=(subset,) if subset else (), name=name)
