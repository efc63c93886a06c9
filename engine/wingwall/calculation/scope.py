"""What the dotted names in an equation mean: anywhere, and at one slip."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from wingwall.calculation.ledger import FAULT, Ledger, Slot
from wingwall.calculation.results import CaseResult
from wingwall.calculation.value import Assumption, Missing, Value
from wingwall.equations.equation import Equation
from wingwall.equations.types import Type
from wingwall.problems import InputError, Position, Refusal, Text, nearest, refused
from wingwall.project.cases import bare_name, no_such_scope, no_such_symbol
from wingwall.project.facts import Given
from wingwall.project.library import Entry, NotRecorded, entry_of
from wingwall.project.methods import Input
from wingwall.project.modifiers import Chosen
from wingwall.project.project import Project
from wingwall.project.terminals import Slip, Terminal
from wingwall.project.vocabulary import FENDER_FACTS, GOVERNING, ID, LIBRARY_SCOPES
from wingwall.units.dimension import LENGTH, VELOCITY
from wingwall.units.numbers import at_most, rounded
from wingwall.units.systems import in_system
from wingwall.units.unit import ONE, read_unit

if TYPE_CHECKING:
    from wingwall.evidence.approaches import Approaches


class Absent(InputError):
    """A name for a fact that is not recorded here."""


class Scope:
    """A method worked by hand, at no terminal."""

    def __init__(self, project: Project, ledger: Ledger) -> None:
        self.project, self.ledger, self.library = project, ledger, project.library
        self.id = ""
        self.position: Position | None = None
        self.vessels: list[Text] = []
        self.cases: dict[str, CaseResult] = {}

    def varies(self, name: str) -> bool:
        """Whether the name means something different for each vessel class."""
        return False

    def assuming(self, name: str) -> tuple[Assumption, ...]:
        return ()

    def meaning(self, name: str, vessel: Text | None) -> Value:
        if "." not in name or name.partition(".")[0] not in LIBRARY_SCOPES:
            hint = "give a number with its unit, or name vessels.*, samples.*, tables.* or fenders.*"
            raise Refusal(f"'{name}' means nothing outside a terminal", hint)
        return self.ledger.entry(self.library.entry(name))

    def operands(self, equation: Equation, vessel: Text | None = None) -> dict[str, Value]:
        operands, faults = {}, []
        for name in equation.names:
            try:
                operands[name] = self.meaning(name, vessel)
            except Refusal as refusal:
                error = self._placed(refusal, name, equation.position_of(name), vessel)
                faults.append(Absent(*error.problems) if isinstance(refusal, NotRecorded) else error)
        if faults:
            kind = Absent if all(isinstance(fault, Absent) for fault in faults) else InputError
            raise kind(*(problem for fault in faults for problem in fault.problems))
        return operands

    def _placed(self, refusal: Refusal, name: str, place: Position, vessel: Text | None) -> InputError:
        return refused(place, refusal.message, refusal.hint)

    def fender_fact(self, wanted: Input, fender: Value, fact: str) -> Value:
        """The fender's own, or else the method's default, or else an open value."""
        if fender.missing:
            return fender
        unit = self.library.fenders.get(fender.origin.id.removeprefix("fenders."))
        if unit and fact in unit.facts:
            return self.ledger.entry(unit.entry(fact))
        if fact in wanted.fact_defaults:
            return self.ledger.entry(wanted.fact_defaults[fact])
        title = FENDER_FACTS[fact].title
        missing = Missing(f"{title} of {fender.origin.title}", "Not recorded.")
        return replace(self.ledger.faulty(f"{fender.origin.id}.{fact}"), title=title, missing=missing)

    def fender_named(self, written: Text) -> tuple[Equation, dict[str, Value]]:
        fender = self.library.fenders.find(written, self.ledger.problems)
        equation = Equation.naming(f"fenders.{written}", written.position)
        return equation, {equation.names[0]: self.ledger.entry(fender.entry("") if fender else None)}

    def bind(
        self, slot: Slot, given: Given, vessel: Text | None = None, is_fender: bool = False
    ) -> tuple[Given, Equation | None, dict[str, Value]]:
        """The first alternative whose facts are recorded, with its equation proved against the slot."""
        equation = given.equation
        if equation is None:
            return given, None, {}
        if is_fender and given.written and ID.fullmatch(given.written):
            return given, *self.fender_named(given.written)
        try:
            operands = self.operands(equation, vessel)
        except Absent:
            if given.otherwise is None:
                raise
            return self.bind(slot, given.otherwise, vessel, is_fender)
        if is_fender and equation.reference and isinstance(words := operands[equation.reference].si, Text):
            return given, *self.fender_named(words)
        self._prove(equation, operands, slot)
        return given, equation, operands

    def _prove(self, equation: Equation, operands: Mapping[str, Value], slot: Slot) -> None:
        types = {}
        for name, operand in operands.items():
            if operand.missing is FAULT:
                return
            if operand.type is None:
                message = f"{operand.id} is words ('{operand.si}'), but an equation needs a quantity"
                raise refused(operand.position, message, "write a number and its unit")
            types[name] = operand.type
        key = (equation, slot.type, *types.values())
        if key in self.ledger.proved or slot.type is None:
            return
        try:
            equation.require(types, slot.type, slot.name, slot.unit.text)
        except InputError as error:
            fault = error.problems[0]
            for operand in operands.values():
                if operand.type == Type(kind="column"):
                    unit = slot.unit or "unit"
                    hint = f"{operand.id} has no unit; write its header as '{operand.name} [{unit}]', or map it"
                    raise refused(fault.position, fault.message, hint) from None
            raise
        self.ledger.proved.add(key)


class SlipScope(Scope):
    def __init__(
        self,
        project: Project,
        ledger: Ledger,
        terminal: Terminal,
        slip: Slip,
        facts: Mapping[str, Value],
        tracks: Approaches | None,
    ) -> None:
        super().__init__(project, ledger)
        self.terminal, self.slip, self.terminal_facts, self.tracks = terminal, slip, facts, tracks
        self.id, self.position = f"{terminal.id}.{slip.id}", slip.position
        self.vessels = terminal.vessels if slip.vessels is None else slip.vessels
        self.sample = slip.sample or terminal.sample
        self.facts = {name: ledger.entry(entry_of(fact, self.id)) for name, fact in slip.facts.items()}
        self.modifiers = {name: self._modifier(name, chosen) for name, chosen in slip.modifiers.items()}

    def varies(self, name: str) -> bool:
        scope, _, path = name.partition(".")
        if scope in self.cases:
            value = self.cases[scope].values.get(path)
            return value is not None and value.contest is not None
        return scope == "vessel"

    def assuming(self, name: str) -> tuple[Assumption, ...]:
        """What the terminal marks as assumed about its sample or its vessel classes."""
        setting, subject = ("vessels", "Vessel classes") if name == "vessel" else ("sample", "Sample of landings")
        applies = name == "vessel" or name.startswith("sample.")
        if applies and setting in self.terminal.assumed and getattr(self.slip, setting) is None:
            return (Assumption(subject, self.terminal.assumed[setting]),)
        return ()

    def meaning(self, name: str, vessel: Text | None) -> Value:
        scope, _, path = name.partition(".")
        if not path:
            raise bare_name(name, self.project.cases)
        if scope in self.cases:
            return self._of_case(self.cases[scope], path, vessel)
        if scope == "vessel":
            if vessel is None:
                if self.vessels:
                    raise Refusal(f"{name} needs a case that depends on the vessel", "name one, as vessels.ID.FACT")
                raise refused(self.slip.position, f"{self.id} has no vessel classes", "list some under `vessels`")
            is_loaded = vessel in self.library.vessels
            return super().meaning(f"vessels.{vessel}.{path}", None) if is_loaded else self.ledger.faulty()
        if scope in ("terminal", "slip"):
            facts = self.terminal_facts if scope == "terminal" or path not in self.facts else self.facts
            if path not in facts:
                owner, known = (self.id, [*facts, *self.facts]) if scope == "slip" else (self.terminal.id, facts)
                guess = nearest(path, known)
                hint = guess if guess.startswith("did") else "add it under `facts`, with its source"
                raise NotRecorded(f"{owner} has no fact '{path}'", hint)
            return facts[path]
        if scope == "modifiers":
            return self._chosen_modifier(path)
        if scope == "sample":
            if self.sample is None:
                raise NotRecorded(f"{self.id} has no sample", "name one with `sample`")
            is_loaded = self.sample in self.library.samples
            return super().meaning(f"samples.{self.sample}.{path}", None) if is_loaded else self.ledger.faulty()
        if scope == "tracks":
            return self._speeds(path)
        if scope in LIBRARY_SCOPES:
            return super().meaning(name, None)
        cases = self.project.cases
        if scope in cases or scope in cases.broken:
            return self.ledger.faulty()
        raise no_such_scope(scope, cases)

    def _placed(self, refusal: Refusal, name: str, place: Position, vessel: Text | None) -> InputError:
        """What a slip lacks is reported at the slip, since that is the file to mend."""
        if not isinstance(refusal, NotRecorded) or place.file is self.slip.position.file:
            return refused(place, refusal.message, refusal.hint)
        at = vessel.position if vessel and name.startswith("vessel.") else self.slip.position
        asker = "" if name.startswith("vessel.") else f", which {place} needs"
        return refused(at, refusal.message + asker, refusal.hint)

    def _of_case(self, result: CaseResult, path: str, vessel: Text | None) -> Value:
        whose, _, name = path.rpartition(".")
        if name not in result.values:
            raise no_such_symbol(result.case, name)
        if whose and whose != GOVERNING and whose not in self.vessels:
            raise Refusal(f"{self.id} has no vessel class '{whose}'", nearest(whose, [*self.vessels, GOVERNING]))
        value, wanted = result.values[name], whose or vessel
        return value.operands[wanted] if value.contest and wanted and wanted != GOVERNING else value

    def _chosen_modifier(self, name: str) -> Value:
        tables = self.project.modifiers
        if name in self.modifiers:
            return self.modifiers[name]
        if name in tables:
            hint = f"add '{name}: CHOICE' under `modifiers`; the choices are {', '.join(tables[name].choices)}"
            raise NotRecorded(f"{self.id} makes no choice for the modifier '{name}'", hint)
        if name in tables.broken:
            return self.ledger.faulty()
        raise Refusal(f"there is no modifier table '{name}'", nearest(name, tables))

    def _speeds(self, which: str) -> Value:
        from wingwall.evidence.approaches import SpeedCurve

        logs = self.terminal.tracks
        if which not in ("mean", "envelope"):
            raise Refusal(f"tracks have no '{which}'", "use tracks.mean or tracks.envelope")
        if logs is None:
            raise NotRecorded(f"{self.terminal.id} has no tracks", "name a set with `tracks`")
        if self.tracks is None:
            return self.ledger.faulty()
        curve = SpeedCurve(self.tracks, logs.deviations if which == "envelope" else None)
        what = f"mean speed plus {logs.deviations:g} deviations" if which == "envelope" else "mean speed"
        unit, found = in_system(read_unit("m/s"), self.project.system), Type(VELOCITY, "curve", LENGTH)
        entry_id = f"{self.terminal.id}.tracks.{which}"
        return self.ledger.entry(
            Entry(entry_id, f"{logs.title}: {what}", found, curve, unit, logs.basis, logs.position)
        )

    def _modifier(self, name: str, chosen: Chosen | None) -> Value:
        if chosen is None:
            return self.ledger.faulty()
        given, choice, title = chosen.given, chosen.choice, chosen.modifier.title
        slot = Slot(f"{self.id}.modifiers.{name}", name, title, "modifier", Type(), ONE, given.basis, given.position)
        slot.choice, slot.subject = choice, f"{title}: {choice.name}"
        if given.amount:
            value = self.ledger.stated(slot, given.amount)
        elif given.formula:
            try:
                value = self.ledger.worked(slot, given.formula, self.bind(slot, given)[2])
            except InputError as error:
                self.ledger.problems.add(*error.problems)
                return self.ledger.faulty()
        else:
            return self.ledger.absent(slot, FAULT)
        if choice.range and value.is_number and slot.id not in self.ledger.trials:
            least, greatest = choice.range
            if not (at_most(least.si, value.si) and at_most(value.si, greatest.si)):
                message = f"{slot.id} is {rounded(value.si)}, outside {choice.name}'s range of {least} to {greatest}"
                self.ledger.problems.error(given.position, message, "pick a value inside it, or another choice")
        return value
