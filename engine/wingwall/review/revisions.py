"""A project as it was at a git revision, copied out without touching the working tree."""

from __future__ import annotations

import os
import subprocess
from pathlib import Path, PurePosixPath

from wingwall.problems import Refusal

_LINK = b"120000"


def _git(root: Path, *arguments: str, given: bytes | None = None) -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(["git", "-C", str(root), *arguments], input=given, capture_output=True, check=False)
    except OSError:
        raise Refusal("git cannot be run", "install it, or compare two folders instead") from None


def export(root: Path, revision: str, into: Path) -> None:
    """Everything under `root` but its output. `root` may be a subfolder of the repository."""
    inside = _git(root, "rev-parse", "--git-dir")
    if inside.returncode:
        reason = inside.stderr.decode(errors="replace").strip().partition("\n")[0].removeprefix("fatal: ")
        raise Refusal(
            f"'{revision}' is not a folder, and git says: {reason}", "commit the project, or name two folders"
        )
    commit = _git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}")
    if commit.returncode:
        raise Refusal(f"'{revision}' is neither a git revision nor a folder", "use a branch, a tag, a commit or HEAD")
    entries = []
    for line in filter(None, _git(root, "ls-tree", "-r", "-z", commit.stdout.decode().strip()).stdout.split(b"\0")):
        details, _, name = line.partition(b"\t")
        mode, kind, blob = details.split()
        parts = PurePosixPath(os.fsdecode(name)).parts
        if kind == b"blob" and parts[0] not in ("output", "/") and ".." not in parts:
            entries.append((mode == _LINK, into.joinpath(*parts), blob))
    entries.sort()  # links last, so that nothing is written through one
    contents, offset = (
        _git(root, "cat-file", "--batch", given=b"".join(blob + b"\n" for *_, blob in entries)).stdout,
        0,
    )
    for is_link, path, _ in entries:
        start = contents.find(b"\n", offset) + 1
        size = contents[offset:start].split()[-1:]
        if not size or not size[0].isdigit():
            raise Refusal(f"git does not have all the files of '{revision}'", "fetch that revision in full")
        content, offset = contents[start : start + int(size[0])], start + int(size[0]) + 1
        if path.parent.resolve().is_relative_to(into) and not path.is_symlink():
            path.parent.mkdir(parents=True, exist_ok=True)
            if is_link:
                path.symlink_to(os.fsdecode(content))
            else:
                path.write_bytes(content)
