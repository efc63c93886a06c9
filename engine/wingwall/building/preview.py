"""Keeps the website in step with the project's files. The pages that are open come first."""

from __future__ import annotations

import gc
import threading
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from wingwall.building.build import build
from wingwall.building.cache import part_keys
from wingwall.building.open_pages import made_ahead
from wingwall.building.plan import Progress, Request
from wingwall.problems import InputError, Problem, Problems
from wingwall.project.loading import read_project
from wingwall.project.project import Project
from wingwall.project.snapshot import Snapshot, take_snapshot

_IDLE_SECONDS, _BUSY_SECONDS = 0.05, 0.2  # between looks at the files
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


class _Overtaken(Exception):
    """A file has been saved again."""


class Preview:
    def __init__(self, root: Path, tell: Callable[[str], None], progress: Progress) -> None:
        self.root, self.tell, self.progress = root, tell, progress
        self.state = State()
        self._snapshot: Snapshot | None = None
        self._stale: Snapshot | None = None  # the last that was found so
        self._last_asked: dict[str, float] = {}  # by page
        self._built_from: dict[str, str] = {}  # the key of each part, as output/html has it

    def asked_by(self, page: str) -> dict[str, object]:
        """What an open page is told."""
        others = list(self._last_asked.items())[-_MOST_AHEAD:]
        self._last_asked = {name: when for name, when in others if name != page} | {page: time.monotonic()}
        is_due, state = self._is_due, self.state
        is_behind = is_due or (state.is_building and page not in state.current)
        return {"version": state.version, "problems": state.problems, "is_behind": is_behind}

    @property
    def _is_due(self) -> bool:
        return self._stale is self._snapshot

    def look_at_the_files(self) -> None:
        with suppress(OSError):  # an editor may be replacing a folder
            if (snapshot := self._snapshot) and snapshot is not self._stale and snapshot.is_stale():
                self._stale = snapshot

    def watch(self) -> None:
        def keep_looking() -> None:
            while True:
                time.sleep(_BUSY_SECONDS if self.state.is_building else _IDLE_SECONDS)
                self.look_at_the_files()

        threading.Thread(target=keep_looking, daemon=True).start()
        while True:
            time.sleep(_IDLE_SECONDS / 5 if self._snapshot else 1)
            if self._is_due:
                self.rebuild()
                if not self._is_due:
                    gc.collect()  # now, and not while someone waits for a page

    def rebuild(self) -> None:
        """A mistake leaves the last good pages in place."""
        problems = Problems()
        self.state = replace(self.state, is_building=True, current=frozenset())
        self._stale = None
        try:
            self._snapshot = take_snapshot(self.root, self._snapshot)
            project = read_project(self._snapshot, problems)
            keys = {} if problems.error_count else part_keys(project, "html")
            show_open_pages = partial(self._show_open_pages, project, problems.in_order(), keys, set())
            show_open_pages()
            outcome = build(project, problems, Request(["html"]), partial(self._between_chapters, show_open_pages))
        except _Overtaken:
            return
        except (InputError, OSError) as error:
            self.tell(str(error))
            self.state = replace(self.state, problems=str(error), is_building=False)
            return
        for line in (*outcome.warnings, *outcome.failures):
            self.tell(str(line))
        self._built_from = keys
        self.state = State(_new_version())  # even if this build changed nothing, since another may have

    def _between_chapters(self, show_open_pages: Callable[[], None], items: Sequence[Any], label: str) -> Iterator[Any]:
        """Nothing is written until the end of a build, so it can be dropped."""
        for item in self.progress(items, label):
            if self._is_due:
                raise _Overtaken
            show_open_pages()
            yield item

    def _show_open_pages(
        self, project: Project, from_reading: Sequence[Problem], keys: Mapping[str, str], tried: set[str]
    ) -> None:
        pages = {page for page, when in self._last_asked.items() if time.monotonic() - when < _OPEN_SECONDS} - tried
        if not keys or not pages:
            return
        tried |= pages
        unchanged = {part for part in project.terminals if keys[part] == self._built_from.get(part)}
        unchanged -= {name.partition("/")[0] for name in self.state.ahead}
        current = {page for page in pages if page.partition("/")[0] in unchanged}
        state = self.state = replace(self.state, current=self.state.current | current)
        with suppress(InputError):  # the build will report it, with any others
            if ahead := made_ahead(project, Problems(from_reading), sorted(pages - current)):
                self.state = replace(
                    state, version=_new_version(), ahead={**state.ahead, **ahead}, current=state.current.union(ahead)
                )


def _new_version() -> str:
    return str(time.time_ns())
