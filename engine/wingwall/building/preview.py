"""Keeps the website in step with the project's files. The pages that are open come first."""

from __future__ import annotations

import gc
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from wingwall.building.build import build
from wingwall.building.cache import part_keys
from wingwall.building.open_pages import made_ahead
from wingwall.building.plan import Progress, Request
from wingwall.problems import InputError, Problems
from wingwall.project.loading import read_project
from wingwall.project.project import Project
from wingwall.project.snapshot import Snapshot, take_snapshot

_POLL_SECONDS = 0.05
_LOOK_SECONDS = 0.3  # the same, during a build
_OPEN_SECONDS = 5.0  # since a page last asked; a browser slows a hidden one
_MOST_AHEAD = 4  # pages


@dataclass(frozen=True)
class State:
    """Replaced whole, since the server's threads read it."""

    version: str = ""
    problems: str = ""
    is_building: bool = False
    ahead: Mapping[str, bytes] = field(default_factory=dict)  # files that are newer than those in output/html
    current: frozenset[str] = frozenset()  # while it is building, the pages that are known to need no more work

    def told_to(self, page: str) -> dict[str, object]:
        is_behind = self.is_building and page not in self.current
        return {"version": self.version, "problems": self.problems, "is_behind": is_behind}


class _Overtaken(Exception):
    """A file has been saved again."""


class Preview:
    def __init__(self, root: Path, tell: Callable[[str], None], progress: Progress) -> None:
        self.root, self.tell, self.progress = root, tell, progress
        self.state = State()
        self._snapshot: Snapshot | None = None
        self._last_asked: dict[str, float] = {}  # by page
        self._built_from: dict[str, str] = {}  # the key of each part, as output/html has it

    def note_open(self, page: str) -> None:
        others = list(self._last_asked.items())[-_MOST_AHEAD:]
        self._last_asked = {name: when for name, when in others if name != page} | {page: time.monotonic()}

    def rebuild(self) -> None:
        """A mistake leaves the last good pages in place."""
        problems = Problems()
        self.state = replace(self.state, is_building=True, current=frozenset())
        try:
            self._snapshot = take_snapshot(self.root, self._snapshot)
            project = read_project(self._snapshot, problems)
            keys = {} if problems.error_count else part_keys(project, "html")
            with suppress(InputError):  # the build will report it, with any others
                self._show_open_pages(project, Problems(problems.in_order()), keys)
            outcome = build(project, problems, Request(["html"]), self._while_wanted)
        except _Overtaken:
            return
        except (InputError, OSError) as error:
            self.tell(str(error))
            self.state = replace(self.state, problems=str(error), is_building=False)
            return
        for line in (*outcome.warnings, *outcome.failures):
            self.tell(str(line))
        self._built_from = keys
        is_new = outcome.changed or self.state.ahead or not self.state.version
        self.state = State(_new_version() if is_new else self.state.version)

    def _show_open_pages(self, project: Project, problems: Problems, keys: Mapping[str, str]) -> None:
        problems.raise_errors()
        pages = {page for page, when in self._last_asked.items() if time.monotonic() - when < _OPEN_SECONDS}
        unchanged = {part for part in project.terminals if keys[part] == self._built_from.get(part)}
        current = {page for page in pages if page.partition("/")[0] in unchanged and page not in self.state.ahead}
        self.state = replace(self.state, current=frozenset(current))
        if ahead := made_ahead(project, problems, sorted(pages - current)):
            self.state = State(_new_version(), is_building=True, ahead=ahead, current=frozenset({*current, *ahead}))

    def _while_wanted(self, items: Sequence[Any], label: str) -> Iterator[Any]:
        """Nothing is written until the end of a build, so it can be dropped between chapters."""
        looked = time.monotonic()
        for item in self.progress(items, label):
            if self.state.version and time.monotonic() - looked > _LOOK_SECONDS:
                if self._is_stale():
                    raise _Overtaken
                looked = time.monotonic()
            yield item

    def _is_stale(self) -> bool:
        with suppress(OSError):  # an editor may be replacing a folder
            return self._snapshot is None or self._snapshot.is_stale()
        return False

    def watch(self) -> None:
        while True:
            time.sleep(_POLL_SECONDS)
            if self.state.is_building or self._is_stale():  # the last build may have been overtaken
                self.rebuild()
                gc.collect()  # now, and not while someone waits for a page


def _new_version() -> str:
    return str(time.time_ns())
