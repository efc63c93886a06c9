"""The real manual: this engine against the first release, on that release's manual and on today's."""

import compileall
import io
import itertools
import json
import re
import shutil
import statistics
import subprocess
import sys
import time
import urllib.request
import zipfile
from pathlib import Path

from measuring import RUNS, WINGWALL, cold_build, side_by_side, verdict

REPOSITORY = Path(__file__).parents[2]
RELEASE = "9d3de59"
INPUTS = ("criteria", "vessels", "terminals")
OPEN_PAGE = "kingston/chapter.html"
DIFFICULTY = re.compile(r"(difficulty:\s*\{?\s*value: )([\d.]+)")


def _released(scratch):
    """Its engine's command, and its checkout."""
    folder = scratch / "released"
    archive = subprocess.check_output(["git", "-C", REPOSITORY, "archive", "--format=zip", RELEASE, "engine", *INPUTS])
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    compileall.compile_dir(engine := folder / "engine", quiet=1)
    start = f"import sys; sys.path.insert(0, {str(engine)!r}); import wingwall.cli as cli"
    return [sys.executable, "-c", f"{start}; assert cli.__file__.startswith(sys.path[0]); cli.main()"], folder


def _copy(source, root):
    for name in INPUTS:
        shutil.copytree(source / name, root / name)
    return root


def _both(scratch):
    """Each engine's command, with its own copy of the released manual."""
    old, manual = _released(scratch)
    return {name: (engine, _copy(manual, scratch / name)) for name, engine in (("old", old), ("new", WINGWALL))}


def _faster(what, old, new, wanted):
    ratio = old.seconds / new.seconds
    verdict(what, f"{ratio:.1f} times as fast ({new} against {old})", f"{wanted} or more", ratio >= wanted)


def _editor(root):
    """Each call gives Kingston another rating, which moves its wing wall results and their figures."""
    path, ratings = root / "terminals/kingston.yaml", itertools.count(40)
    text = path.read_text(encoding="utf-8")
    assert DIFFICULTY.search(text)
    return lambda: path.write_text(DIFFICULTY.sub(rf"\g<1>{next(ratings) / 10}", text), encoding="utf-8")


def manual(scratch):
    both = _both(scratch)
    jobs = {name: cold_build(root, engine) for name, (engine, root) in both.items()}
    jobs["today"] = cold_build(_copy(REPOSITORY, scratch / "today"))
    old, new, today = side_by_side(jobs, with_workers=["today"]).values()
    _faster("the released manual, cold", old, new, 3)
    ratio, memory = today.seconds / old.seconds, max(today.megabytes, today.together)
    found = f"{ratio:.2f} times the release on its own ({today} against {old})"
    verdict("today's manual, cold", found, "1 or less, under 500 MB", ratio <= 1 and memory < 500)
    edited = {name: (jobs[name][0], _editor(root)) for name, (_, root) in both.items()}
    _faster("the released manual, after an edit", *side_by_side(edited).values(), 3)


def formats(scratch):
    jobs = {
        name: cold_build(root, engine, "--format", "md,html,pdf,docx,xlsx")
        for name, (engine, root) in _both(scratch).items()
    }
    _faster("the released manual, in five formats", *side_by_side(jobs, min(RUNS, 3)).values(), 2)


def preview(scratch):
    (old, _), (new, whole) = (_refreshing(engine, root) for engine, root in _both(scratch).values())
    found = f"{old / new:.1f} times as fast ({new:.2f} s against {old:.2f} s; the rest of the site by {whole:.2f} s)"
    verdict("the released manual, from saving to the refreshed preview", found, "4 or more", old >= 4 * new)


def _refreshing(engine, root):
    edit = _editor(root)
    with subprocess.Popen([*engine, "-C", root, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(word for word in server.stdout.readline().split() if word.startswith("http"))
            times = [_refresh(address, edit) for _ in range(max(RUNS, 5))]
            return [statistics.median(each) for each in zip(*times, strict=True)]
        finally:
            server.terminate()


def _refresh(address, edit):
    """From saving the file until Kingston's new chapter has been fetched; and until every page is new."""
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def fetch(path):
        with opener.open(address + path) as answer:
            return answer.read().decode()

    def state(page=OPEN_PAGE):
        return json.loads(fetch(f"_preview.json?/{page}"))

    def wait_while(is_so):
        while is_so():
            assert time.perf_counter() - start < 60
            time.sleep(0.04)  # each asking takes some of the server's time

    before, words, start = state()["version"], fetch(OPEN_PAGE).partition("</main>")[0], time.perf_counter()
    edit()
    wait_while(lambda: state()["version"] == before)
    assert fetch(OPEN_PAGE).partition("</main>")[0] != words
    shown = time.perf_counter() - start
    wait_while(lambda: state("index.html").get("is_behind"))
    return shown, time.perf_counter() - start


def multiply_terminals(root, times):
    """Each set of copies has its own wall angle and ratings, so it shares no run with another."""
    paths, numbers = sorted((root / "terminals").glob("*.yaml")), itertools.count(1)
    for standard, copy in itertools.product(sorted((root / "criteria/slips").glob("*.yaml")), range(1, times)):
        text = standard.read_text(encoding="utf-8").replace("value: 40 deg", f"value: {40 + copy / 10} deg")
        standard.with_stem(f"{standard.stem}_{copy}").write_text(_like(text, copy), encoding="utf-8")
    for path, copy in itertools.product(paths, range(1, times)):
        text = _like(path.read_text(encoding="utf-8"), copy).replace("title: ", f"title: Copy {next(numbers)} of ", 1)
        text = DIFFICULTY.sub(lambda found, copy=copy: f"{found[1]}{float(found[2]) - copy / 100:.2f}", text)
        path.with_stem(f"{path.stem}_{copy}").write_text(text, encoding="utf-8")


def _like(text, copy):
    return re.sub(r"^([^#\n]*\blike: \w+)", rf"\1_{copy}", text, flags=re.M)


def tenfold(scratch):
    """With no studies, which would not multiply."""
    roots = {times: _copy(REPOSITORY, scratch / str(times)) for times in (1, 10)}
    for root in roots.values():
        shutil.rmtree(root / "criteria/studies")
    multiply_terminals(roots[10], 10)
    small, large = side_by_side({times: cold_build(root) for times, root in roots.items()}, 1).values()
    ratio, what = large.seconds / small.seconds, "today's manual with ten times the terminals"
    verdict(what, f"{ratio:.1f} times ({large} against {small})", "11 or less", ratio <= 11)
