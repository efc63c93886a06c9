"""One reading of a project's files, which the loader, the cache, the preview and `diff` all share.

A file is read when it is first asked for, and never again. Nothing outside the project is read.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from wingwall import limits
from wingwall.files import InputFile, code_page_doubt, decode, inside, read_input
from wingwall.problems import InputError, Position, Problem, Problems, Refusal, SourceFile, Text, nearest, refused
from wingwall.project.library_folders import library_folders
from wingwall.project.root import YAML_ENDINGS
from wingwall.project.yaml_tree import Tree, read_tree

if TYPE_CHECKING:
    from wingwall.evidence.options import TableOptions
    from wingwall.evidence.table import Table

INPUT_FOLDERS = ("criteria", "vessels", "terminals")
Stamp = tuple[int, ...] | None  # changes whenever its file does; None where there is no file


def take_snapshot(root: Path, earlier: Snapshot | None = None) -> Snapshot:
    """Every file is read afresh, but one that has the same text as in `earlier` is not parsed again."""
    snapshot = Snapshot(root, _listing(root, ()), _parsed=dict(earlier._parsed) if earlier else {})
    if snapshot.libraries:
        snapshot.names[:] = _listing(root, snapshot.libraries)
    return snapshot


@dataclass(frozen=True, eq=False)
class Snapshot:
    """Files go by their names from the root, as in criteria/manual.yaml."""

    root: Path
    names: list[str]  # of all that stands in the input folders and the libraries, read or not
    files: dict[str, InputFile] = field(default_factory=dict)  # those that have been read
    trees: dict[str, Tree] = field(default_factory=dict)  # those that have been read as YAML
    referred_to: dict[str, str] = field(default_factory=dict)  # the file that each path in a YAML file led to
    _parsed: dict[str, tuple[str, Tree]] = field(default_factory=dict)  # each faultless YAML file's text and tree
    _stamps: dict[Path, Stamp] = field(default_factory=dict)

    @property
    def yaml_names(self) -> list[str]:
        return [name for name in self.names if _looks_like_yaml(Path(name))]

    @cached_property
    def _listed(self) -> tuple[dict[str, Text], Problems]:
        name = next((each for each in self.yaml_names if each.rpartition(".")[0] == "criteria/manual"), None)
        file = self.text(name, Problems()) if name else None  # the loader tells its faults
        manual = self.tree(file.name, Problems()) if file and "libraries" in file.text else None
        problems = Problems()
        return library_folders(manual, self.root, problems), problems

    @property
    def libraries(self) -> dict[str, Text]:
        """Their folders, each with where manual.yaml lists it."""
        return self._listed[0]

    @property
    def refused_libraries(self) -> tuple[Problem, ...]:
        return self._listed[1].in_order()

    def library_of(self, name: str) -> str | None:
        return max((each for each in self.libraries if name.startswith(f"{each}/")), key=len, default=None)

    def as_own(self, name: str) -> str:
        """What a library's file would be called in criteria/. Any other keeps its name."""
        library = self.library_of(name)
        return f"criteria{name.removeprefix(library)}" if library else name

    def is_stale(self) -> bool:
        """Whether a file has come, gone or changed since it was looked at."""
        if _listing(self.root, self.libraries) != self.names:
            return True
        return any(_stamp(path) != was for path, was in self._stamps.copy().items())  # reading may go on

    def _watch(self, path: Path) -> None:
        """Call before reading, so that a save during the reading counts as a change."""
        if path not in self._stamps:
            self._stamps[path] = _stamp(path)

    def _read(self, name: str, limit: int) -> InputFile:
        if name not in self.files:
            self._watch(self.root / name)
            self.files[name] = read_input(inside(self.root, self.root / name), name, limit)
        return self.files[name]

    def text(self, name: str, problems: Problems) -> SourceFile | None:
        try:
            content = self._read(name, limits.YAML_BYTES).content
            file = decode(content, name)
            if doubt := code_page_doubt(content, file):
                problems.add(doubt)
            return file
        except Refusal as refusal:
            problems.error(Position(SourceFile(name)), refusal.message, refusal.hint)
        except InputError as error:
            problems.add(*error.problems)
        return None

    def tree(self, name: str, problems: Problems) -> Tree | None:
        if file := self.text(name, problems):
            try:
                self.trees[name] = self._tree_of(file, problems)
            except InputError as error:
                problems.add(*error.problems)
        return self.trees.get(name)

    def _tree_of(self, file: SourceFile, problems: Problems) -> Tree:
        if file.name in self._parsed and self._parsed[file.name][0] == file.text:
            return self._parsed[file.name][1]
        own = Problems()
        try:
            tree = read_tree(file, own)
        finally:
            problems.add(*own.in_order())
        if not own.in_order():
            self._parsed[file.name] = file.text, tree
        return tree

    def input_file(self, written: Text, limit: int) -> InputFile:
        """A file that a YAML file refers to, by a path from its own folder."""
        referrer = written.position.file.name
        as_written = (self.root / referrer).parent / written.replace("\\", "/")
        try:
            path = inside(self.root, as_written)
            self._watch(as_written)
            if not path.is_file():
                neighbours = [each.name for each in path.parent.iterdir()] if path.parent.is_dir() else []
                raise Refusal(f"there is no file '{written}'", nearest(path.name, neighbours))
        except Refusal as refusal:
            raise InputError(refusal.located(written)) from None
        except OSError as error:
            raise refused(written.position, f"cannot read it: {error.strerror}", "check the name") from None
        name = self.referred_to[f"{referrer}: {written}"] = path.relative_to(self.root).as_posix()
        return self._read(name, limit)

    def table(self, written: Text, options: TableOptions) -> Table:
        from wingwall.evidence.table import Table

        return Table.read(self.input_file(written, limits.TABLE_BYTES), options)


def _looks_like_yaml(path: Path) -> bool:
    return any(ending.lower() in YAML_ENDINGS for ending in path.suffixes)


def _listing(root: Path, libraries: Iterable[str]) -> list[str]:
    names, waiting = set(), [root / name for name in (*INPUT_FOLDERS, *libraries)]
    while waiting:
        folder = waiting.pop()
        prefix = folder.relative_to(root).as_posix()
        for path in folder.iterdir() if folder.is_dir() else ():
            if path.name.startswith((".", "~")):
                continue
            if not _looks_like_yaml(path) and path.is_dir() and not path.is_symlink():
                waiting.append(path)
            else:
                names.add(f"{prefix}/{path.name}")
    return sorted(names)


def _stamp(path: Path) -> Stamp:
    try:
        stat = path.stat()
    except OSError:
        return None
    return stat.st_mtime_ns, stat.st_ctime_ns, stat.st_size, stat.st_ino
