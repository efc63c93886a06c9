"""A copy of a project's files as they were issued, so that changes can be told with no need of git."""

from __future__ import annotations

import io
import shutil
import tempfile
import zipfile
import zlib
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath

from wingwall import limits
from wingwall.calculation.evaluation import evaluate
from wingwall.calculation.trace import Trace
from wingwall.problems import InputError, Problems, Refusal
from wingwall.project.loading import read_project
from wingwall.project.project import Project
from wingwall.project.revisions.model import RevisionEntry
from wingwall.project.snapshot import Snapshot, take_snapshot

RECORD = "criteria/revisions"  # with .yaml it lists the revisions, and as a folder it has their inputs


def is_of_the_record(name: str) -> bool:
    return name.startswith((f"{RECORD}.y", f"{RECORD}/"))


def packed(snapshot: Snapshot) -> bytes:
    """Every file that was read, to the same bytes each time."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, file in sorted(snapshot.files.items()):
            if not is_of_the_record(name):
                archive.writestr(zipfile.ZipInfo(name), file.content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


@dataclass(frozen=True)
class IssuedInputs:
    snapshot: Snapshot  # of today's project, which holds the copy
    revision: RevisionEntry

    def unpack(self, root: Path) -> bool:
        """False where the copy is gone or damaged."""
        if self.revision.inputs is None:
            return False
        try:
            content = self.snapshot.input_file(self.revision.inputs, limits.TABLE_BYTES).content
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                _unpack(archive, root)
        except (InputError, Refusal, OSError, zipfile.BadZipFile, zlib.error, RuntimeError):
            return False
        return True

    @cached_property
    def project(self) -> Project | None:
        problems = Problems()
        with tempfile.TemporaryDirectory(prefix="wingwall-") as name, suppress(InputError, Refusal):
            if self.unpack(root := Path(name).resolve()):
                project = read_project(take_snapshot(root), problems)
                return None if problems.error_count else project
        return None

    def trace_of(self, terminal_id: str) -> Trace | None:
        try:
            return evaluate(self.project, Problems(), {terminal_id}) if self.project else None
        except InputError:
            return None


def _unpack(archive: zipfile.ZipFile, root: Path) -> None:
    if sum(each.file_size for each in archive.infolist()) > limits.TABLE_BYTES:
        raise Refusal("the copy is too large", "")
    for each in archive.infolist():
        path = PurePosixPath(each.filename)
        if not each.is_dir() and not path.is_absolute() and ".." not in path.parts and ":" not in each.filename:
            (root / path).parent.mkdir(parents=True, exist_ok=True)
            with archive.open(each) as member, (root / path).open("wb") as copy:
                shutil.copyfileobj(member, copy)
