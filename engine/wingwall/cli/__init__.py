"""The command line: one thin module a command. Each imports its heavy parts only when it runs."""

from __future__ import annotations

import gc
import os
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from wingwall.cli.session import BAD_INPUT, Session
from wingwall.problems import InputError, Problem, Refusal
from wingwall.version import __version__

_COMMANDS = (
    *("init", "add", "check", "test", "build", "results", "explain", "calc", "schema"),
    *("sample", "track", "diff", "sweep", "solve", "assumptions", "issue", "serve"),
)
_INTERRUPTED, _PIPE_CLOSED = 130, 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"wingwall.cli.{cmd_name}").command if cmd_name in _COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            try:
                return super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except InputError as error:
            problems = error.problems
        except Refusal as refusal:
            problems = (Problem(None, refusal.message, refusal.hint),)
        except KeyboardInterrupt:
            sys.exit(_INTERRUPTED)
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
            sys.exit(_PIPE_CLOSED)
        except OSError as error:
            message = f"{error.strerror or error}" + (f": {error.filename}" if error.filename else "")
            hint = "check the path, its permissions and the free space; then run again"
            if isinstance(error, PermissionError):  # as Windows reports a file that is open in Excel or a PDF reader
                hint = "close it in any other program, or check its permissions; then run again"
            problems = (Problem(None, message, hint),)
        except MemoryError:
            problems = (Problem(None, "there is not enough memory for this", "split the work into smaller parts"),)
        ctx.ensure_object(Session).report(problems)
        sys.exit(BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.option("-C", "folder", type=click.Path(path_type=Path), default=".", metavar="DIR", help="Run as if in DIR.")
@click.option("--annotations", is_flag=True, help="Also print problems as GitHub annotations.")
@click.version_option(__version__, message="wingwall %(version)s")
@click.pass_context
def wingwall(context: click.Context, folder: Path, annotations: bool) -> None:
    """Design criteria for ferry landings, from YAML to a traceable design manual.

    Exit 0: fine. Exit 1: a design check or an example fails, or output is stale. Exit 2: bad input.
    """
    context.obj = Session(folder, annotations)


def main() -> None:
    if sys.getfilesystemencoding() == "ascii" and os.name == "posix":  # it could not name an accented file
        os.execv(sys.executable, [sys.executable, "-X", "utf8", "-P", "-m", "wingwall", *sys.argv[1:]])
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are small, and its threads would bar a fork
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # or it searches every installed package for them
    gc.set_threshold(100_000, 100)  # a trace is many small objects and no cycles; searching it is wasted time
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # Windows would write a file or a pipe in its code page. A console that lacks a character gets the rest.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    try:
        wingwall(prog_name="wingwall")
    finally:
        gc.freeze()  # nor is it worth searching on the way out
