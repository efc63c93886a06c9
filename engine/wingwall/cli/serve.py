"""`wingwall serve`."""

import gc
import sys

import click

from wingwall.cli.session import Session, pass_session, progress, tell


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port.")
@pass_session
def command(session: Session, port: int) -> None:
    """Preview the manual in a browser, on this machine only, as you edit."""
    from wingwall.building.preview import Preview
    from wingwall.building.preview_server import serving

    gc.set_threshold(1_000_000, 100)  # the preview collects after each build
    sys.setswitchinterval(0.001)  # so that the server answers promptly during a build
    preview = Preview(session.root(), tell, progress)
    with serving(preview, port) as address:
        preview.rebuild()
        click.echo(f"Serving the manual at {address} (Ctrl-C stops it)")
        preview.watch()
