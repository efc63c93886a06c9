"""Serves output/html, and nothing else, on the loopback address."""

from __future__ import annotations

import json
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from wingwall.building.preview import Preview
from wingwall.files import inside
from wingwall.problems import Refusal, refused

_HOSTS = ("127.0.0.1", "localhost")
_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".woff2": "font/woff2",
    ".json": "application/json",
}
_NO_PAGE = (
    b'<!doctype html><title>No page</title><link rel="icon" href="data:,"><body><main>No such page yet.</main></body>'
)


def _name_of(path: str) -> str:
    return unquote(path).lstrip("/") or "index.html"


def _answer(preview: Preview, target: str) -> tuple[HTTPStatus, str, bytes]:
    address, state = urlsplit(target), preview.state
    name = _name_of(address.path)
    if name == "_preview.json":
        return HTTPStatus.OK, ".json", json.dumps(preview.asked_by(_name_of(address.query))).encode()
    if name == "_preview.js":
        return HTTPStatus.OK, ".js", Path(__file__).with_name("preview.js").read_bytes()
    site, status, ending, content = preview.root / "output" / "html", HTTPStatus.NOT_FOUND, ".html", _NO_PAGE
    with suppress(OSError, ValueError, Refusal):
        path = inside(site, site / name)
        if path.suffix in _TYPES:
            content, status, ending = state.ahead.get(name) or path.read_bytes(), HTTPStatus.OK, path.suffix
    if ending == ".html":
        script = f'<script src="/_preview.js" data-version="{state.version}"></script></body>'
        content = content.replace(b"</body>", script.encode())
    return status, ending, content


@contextmanager
def serving(preview: Preview, port: int) -> Iterator[str]:
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            # Another site could otherwise point its own name at this port, and read the manual.
            is_local = self.headers.get("Host", "").partition(":")[0] in _HOSTS
            status, ending, content = _answer(preview, self.path) if is_local else (HTTPStatus.FORBIDDEN, ".html", b"")
            with suppress(ConnectionError):
                self.send_response(status)
                self.send_header("Content-Type", _TYPES[ending])
                self.send_header("Content-Length", str(len(content)))
                self.send_header("Cache-Control", "no-store")
                self.send_header(
                    "Content-Security-Policy", "default-src 'self' data:; style-src 'self' 'unsafe-inline'"
                )
                self.end_headers()
                self.wfile.write(content)

        def log_message(self, format: str, *args: Any) -> None:
            """Polling would flood the terminal."""

    try:
        server = ThreadingHTTPServer((_HOSTS[0], port), Handler)
    except OSError as error:
        raise refused(None, f"port {port} cannot be used: {error.strerror}", "choose another with --port") from None
    threading.Thread(target=server.serve_forever, daemon=True).start()
    try:
        yield f"http://{_HOSTS[0]}:{server.server_port}/"
    finally:
        server.shutdown()
        server.server_close()
