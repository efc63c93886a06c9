"""`wingwall init`."""

from pathlib import Path

import click

from wingwall.cli.session import Session, pass_session, tell
from wingwall.problems import refused

_PACKAGE = Path(__file__).parents[1]
_FIRST_TERMINALS = ("edmonds.yaml", "edmonds_1993.yaml")
_SCAFFOLD = {
    "gitignore": ".gitignore",
    "gitattributes": ".gitattributes",
    "workflow.yml": ".github/workflows/wingwall.yml",
    "pre-commit.yaml": ".pre-commit-config.yaml",
}


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@pass_session
def command(session: Session, folder: Path) -> None:
    """Start a project that builds at once, from the shipped criteria."""
    from wingwall.files import write_whole
    from wingwall.project.schemas import editor_settings

    # A wheel carries the starter inside the package; in a checkout it is the manual itself.
    starter = _PACKAGE / "starter" if (_PACKAGE / "starter").is_dir() else _PACKAGE.parents[1]
    paths = [path for name in ("criteria", "vessels") for path in (starter / name).rglob("*") if path.is_file()]
    paths += [starter / "terminals" / name for name in _FIRST_TERMINALS]
    files = {path.relative_to(starter).as_posix(): path.read_bytes() for path in sorted(paths)}
    target = session.folder / folder
    if taken := [name for name in (*files, "criteria/manual.yml") if _exists(target / name)]:
        raise refused(None, f"{target / taken[0]} already exists, and nothing is overwritten", "choose a new folder")
    extras = {name: (Path(__file__).with_name("scaffold") / own).read_bytes() for own, name in _SCAFFOLD.items()}
    for name, content in (files | extras | {".vscode/settings.json": editor_settings().encode()}).items():
        if _exists(target / name):
            tell(f"note: {name} is kept as it is")
        else:
            write_whole(target / name, content)
    tell(f"Started a project in {target}. Next: wingwall -C {target} build")


def _exists(path: Path) -> bool:
    return path.exists() or path.is_symlink()
