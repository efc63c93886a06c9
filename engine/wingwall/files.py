"""Reading text as people save it, and keeping every read and write inside the project."""

import codecs
import os
import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from wingwall.problems import InputError, Position, Problem, Refusal, SourceFile, refused

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")
# Other scripts give runs of accented letters, and Japanese gives ƒ or ‚ for every other character.
_NOT_WESTERN = re.compile(r"[^\x00-\x7f\xa0]{4,}|[À-ÿ]{3}|[ƒ‚].[ƒ‚]")
_SHARE = re.compile(r"[\\/]{2}(?!\?[\\/][A-Za-z]:)")  # \\?\C: is only a long form of C:
PARTIAL_ENDING = ".partial"


@dataclass(frozen=True)
class InputFile:
    """A file's bytes, read once, so that what is parsed is also what is hashed and quoted."""

    name: str
    content: bytes = field(repr=False)


def refused_file(name: str, message: str, hint: str) -> InputError:
    return refused(Position(SourceFile(name)), message, hint)


def marked_encoding(content: bytes) -> str | None:
    """The encoding that the first bytes show, if they do."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if len(content) > 1 and (content[0] == 0) != (content[1] == 0):
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    return None


def as_utf8(content: bytes, name: str) -> tuple[bytes, bool]:
    """The text in UTF-8, and whether any of it had to be taken for cp1252. Detectors guess wrongly on short files."""
    encoding = marked_encoding(content)
    try:
        if encoding not in (None, "utf-8-sig"):
            return content.decode(encoding).encode(), False
        if content.isascii():
            return content, False
        text = content.decode("utf-8-sig", "surrogateescape")
        if not (strays := len(_STRAY_BYTE.findall(text))):
            return content.removeprefix(codecs.BOM_UTF8), False
        if encoding or len(_BEYOND_ASCII.findall(text)) >= 2 * strays:  # UTF-8, with a few letters pasted in
            return _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252"), text).encode(), True
        return content.decode("cp1252").encode(), True
    except UnicodeError:
        raise refused_file(name, "this is not text in a known encoding", "save it as UTF-8") from None


def decode(data: bytes, name: str) -> SourceFile:
    text = as_utf8(data, name)[0].decode()
    return SourceFile(name, text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n"))


def code_page_doubt(content: bytes, file: SourceFile) -> Problem | None:
    """A warning where text that was taken for cp1252 reads as no Western language does."""
    odd = _NOT_WESTERN.search(file.text)
    if not odd or not as_utf8(content, file.name)[1]:
        return None
    message = "this file is not in UTF-8, and its letters look wrong when read as Western European (cp1252)"
    return Problem(file.position_at(odd.start(), len(odd[0])), message, "save it as UTF-8", "warning")


def read_input(path: Path, name: str, limit: int) -> InputFile:
    try:
        if not path.is_file():
            raise refused_file(name, "there is no such file", "check the name and the folder")
        if path.stat().st_size > limit:
            raise refused_file(name, f"the file is over the limit of {limit / 1e6:g} MB", "split it into parts")
        return InputFile(name, path.read_bytes())
    except OSError as error:
        hint = "close it in any other program, or check its permissions"
        raise refused_file(name, f"cannot read it: {error.strerror}", hint) from None


def read_text(path: Path, name: str, limit: int) -> SourceFile:
    return decode(read_input(path, name, limit).content, name)


def inside(root: Path, path: Path) -> Path:
    """`path` with links followed, if that is still under `root` (which is already resolved)."""
    try:
        if _leads_to_a_share(root, path):
            raise Refusal("this is a network path, outside the project", "copy the file into the project")
        resolved = path.resolve()
    except (OSError, RuntimeError, ValueError):
        raise Refusal("this is not a usable path", "name a file inside the project") from None
    steps = _steps_from(root, resolved)
    if steps is None or ".git" in steps:
        raise Refusal("this leads outside the project", "copy the file into the project; links may not leave")
    return resolved


def _leads_to_a_share(root: Path, path: Path) -> bool:
    """Told from the text alone: just to resolve such a path, Windows signs in to the host that it names."""
    if (steps := _steps_from(root, path)) is None:
        return bool(_SHARE.match(str(path)))
    on_the_way = [root.joinpath(*steps[:count]) for count in range(1, len(steps) + 1)]
    targets = (each.readlink() for each in on_the_way if each.is_symlink())
    return any(_SHARE.match(str(target)) and not target.is_relative_to(root) for target in targets)


def _steps_from(root: Path, path: Path) -> tuple[str, ...] | None:
    try:
        return path.relative_to(root).parts
    except ValueError:
        return None


def repository_top(folder: Path) -> Path:
    """`folder` itself, if it is in no git repository."""
    return next((each for each in (folder, *folder.parents) if (each / ".git").exists()), folder)


def write_whole(path: Path, content: bytes) -> None:
    """Replace a file in one step, so that a crash or a rival build never leaves half of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}{PARTIAL_ENDING}")
    try:
        partial.unlink(missing_ok=True)
        with partial.open("xb") as stream:
            stream.write(content)
        partial.replace(path)
    except BaseException as error:
        with suppress(OSError):
            partial.unlink()
        if isinstance(error, OSError):  # it names the temporary file, which nobody has heard of
            raise OSError(error.errno, error.strerror or str(error), str(path)) from None
        raise
