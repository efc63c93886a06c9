"""Mutation testing of the code that makes numbers: `python mutate.py GROUP [--sample N] [--only PLACE...]`.

Each operator, comparison, number and truth in a function is changed in turn. Wording is left alone. The engine and the
tests are loaded once; each change is made in a fork's memory, so no file is touched. What survives is printed.
"""

import argparse
import ast
import gc
import hashlib
import importlib
import json
import os
import pkgutil
import resource
import signal
import sys
import tempfile
import time
from collections import Counter, defaultdict
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from types import CodeType, FunctionType

import coverage
import pytest
from _pytest.runner import runtestprotocol

import wingwall

ENGINE, TESTS = Path(wingwall.__file__).parent, Path(__file__).resolve().parents[1]
# The files of each group, and the tests that are tried on them.
GROUPS = {
    "units": ("units/*", "units/*"),
    "equations": ("equations/* equations/functions/*", "equations/test_[ln]* equations/test_properties"),
    "axes": (
        "project/axes/* calculation/points calculation/survey calculation/shortlist calculation/ranking "
        "calculation/ties",
        "calculation/test_axes calculation/test_ties calculation/test_when calculation/test_governing "
        "project/test_axis_names test_faults",
    ),
    "checks": (
        "calculation/verdicts calculation/checks calculation/candidates calculation/selection equations/margins",
        "calculation/test_axes calculation/test_cases calculation/test_selection calculation/test_when "
        "calculation/test_verdicts equations/test_not test_faults",
    ),
    "motion": ("equations/motion/*", "equations/test_motion*"),
}
SWAPS = {
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.Pow: ast.Mult, ast.USub: ast.UAdd,
    ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
    ast.And: ast.Or, ast.Or: ast.And, ast.BitAnd: ast.BitOr, ast.Invert: ast.UAdd,
}  # fmt: skip
NAMES = {"min": "max", "any": "all", "minimum": "maximum", "fmin": "fmax", "argmin": "argmax"}
NAMES |= {other: name for name, other in NAMES.items()}
MEMORY = 3 * 2**30


def changes(tree):
    """Each is a node, one of its fields, and another value for it."""
    bodies = [each for node in ast.walk(tree) if isinstance(node, ast.FunctionDef) for each in node.body]
    nodes = dict.fromkeys(node for body in bodies for node in ast.walk(body))
    left_alone = {inner for node in nodes if _is_no_arithmetic(node) for inner in ast.walk(node)}
    for node in (each for each in nodes if each not in left_alone):
        if type(getattr(node, "op", None)) in SWAPS:
            yield node, "op", SWAPS[type(node.op)]()
        elif isinstance(node, ast.Compare) and type(node.ops[0]) in SWAPS:
            yield node, "ops", [SWAPS[type(node.ops[0])](), *node.ops[1:]]
        elif isinstance(node, ast.Constant) and isinstance(node.value, int | float):
            yield node, "value", not node.value if isinstance(node.value, bool) else node.value + 1
        elif isinstance(node, ast.Name) and node.id in NAMES:
            yield node, "id", NAMES[node.id]
        elif isinstance(node, ast.Attribute) and node.attr in NAMES:
            yield node, "attr", NAMES[node.attr]


def _is_no_arithmetic(node):
    return isinstance(node, ast.Raise | ast.Assert | ast.JoinedStr) or getattr(node, "arg", None) == "strict"


def install(path, tree, functions):
    """Gives the loaded functions of a file the code of its changed tree."""
    codes, waiting = {}, [compile(tree, str(path), "exec")]
    while waiting:
        code = waiting.pop()
        codes[code.co_qualname, code.co_firstlineno] = code
        waiting += [each for each in code.co_consts if isinstance(each, CodeType)]
    for function in functions:
        if function.__code__.co_filename == str(path) and function.__name__ != "<lambda>":
            function.__code__ = codes[function.__code__.co_qualname, function.__code__.co_firstlineno]


def forked(work, seconds):
    """Each thing that `work` yields, and whether it came to its end within that much processor time."""
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        try:
            signal.setitimer(signal.ITIMER_PROF, seconds)
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
            with os.fdopen(writing, "w") as stream:
                for each in work:
                    print(json.dumps(each), file=stream, flush=True)
            os._exit(0)
        finally:
            os._exit(1)
    os.close(writing)
    with os.fdopen(reading) as stream:
        return [json.loads(line) for line in stream], os.waitpid(child, 0)[1] == 0


def passes(item, following):
    return not any(report.failed for report in runtestprotocol(item, log=False, nextitem=following))


def measure(items, paths):
    """Each test's processor time and the lines that it reaches."""
    modules = [module for module in sys.modules.values() if Path(getattr(module, "__file__", None) or "") in paths]
    caches = [each for module in modules for each in vars(module).values() if hasattr(each, "cache_clear")]
    for item, following in pairwise([*items, None]):
        for cache in caches:  # or only the first test to use a curve would seem to reach its code
            cache.cache_clear()
        reach = coverage.Coverage(data_file=None, include=list(map(str, paths)), config_file=False)
        reach.set_option("run:disable_warnings", ["no-data-collected"])
        with reach.collect():
            start = time.process_time()
            is_sound, seconds = passes(item, following), time.process_time() - start
        lines = {str(path): reach.get_data().lines(str(path)) or [] for path in paths}
        yield item.nodeid, {"passes": is_sound, "seconds": seconds, "lines": lines}


class Mutation:
    """A pytest plugin that takes over once the tests are collected."""

    def __init__(self, paths, options):
        self.paths, self.options = paths, options
        self.catches = defaultdict(Counter)  # for each file, how many changes each test has caught

    def pytest_runtestloop(self, session):
        self.items = {item.nodeid: item for item in session.items}
        session.config._tmp_path_factory.getbasetemp()  # one folder for all forks
        self.tests = self.measured()
        self.functions = [each for each in gc.get_objects() if isinstance(each, FunctionType)]
        gc.freeze()
        trees = {path: ast.parse(path.read_text()) for path in self.paths}
        every = [(path, *change) for path, tree in trees.items() for change in changes(tree)]
        chosen = self.chosen(every)
        caught = sum(self.is_caught(path, trees[path], *change) for path, *change in chosen)
        seconds = sum(os.times()[:4])
        print(f"{caught} caught of {len(chosen)} tried, of {len(every)} changes, in {seconds:.0f} s", flush=True)
        return True

    def measured(self):
        """Kept from run to run, for as long as the group's files stay as they are. Only new tests are measured."""
        digest = hashlib.sha256(b"".join(bytes(path) + path.read_bytes() for path in self.paths)).hexdigest()
        kept = Path(tempfile.gettempdir()) / f"wingwall-reach-{digest[:16]}.json"
        tests = json.loads(kept.read_text()) if kept.exists() else {}
        found, is_whole = forked(
            measure([item for name, item in self.items.items() if name not in tests], self.paths), 0
        )
        tests |= dict(found)
        kept.write_text(json.dumps({name: test for name, test in tests.items() if test["passes"]}))
        failing = [name for name, test in tests.items() if not test["passes"]]
        if failing or not is_whole:
            pytest.exit(f"with nothing changed, the tests fail: {failing}", 1)
        return {name: tests[name] for name in self.items}

    def chosen(self, every):
        """The sample goes by a hash of each change's text, so that an edit elsewhere hardly alters it."""

        def lot(change):
            path, node, *_ = change
            line = path.read_text().splitlines()[node.lineno - 1]
            return hashlib.sha256(f"{path.name} {line} {node.col_offset} {node.end_col_offset}".encode()).digest()

        def places(path, node):
            return {path.name, f"{path.name}:{node.lineno}", f"{path.name}:{node.lineno}:{node.col_offset}"}

        sample, only = sorted(every, key=lot)[: self.options.sample], set(self.options.only)
        wanted = [each for each in sample if not only or places(*each[:2]) & only]
        return sorted(wanted, key=lambda each: (each[0], each[1].lineno))

    def tests_for(self, path, line):
        """Those that have caught most come first, then the quickest; a test's other parameters wait their turn."""
        reaching = [name for name, test in self.tests.items() if line in test["lines"][str(path)]]
        turns, seen = {}, Counter()
        for name in sorted(reaching, key=lambda name: self.tests[name]["seconds"]):
            seen[function := name.partition("[")[0]] += 1
            turns[name] = self.tests[name]["seconds"] * seen[function] / (1 + 10 * self.catches[path][name])
        chosen, spent = [], 0
        for name in sorted(reaching, key=turns.get):
            if spent < self.options.seconds:
                chosen.append(name)
                spent += self.tests[name]["seconds"]
        return chosen, spent, len(reaching)

    def is_caught(self, path, tree, node, field, other):
        names, seconds, reaching = self.tests_for(path, node.lineno)

        def trial():
            install(path, tree, self.functions)
            items = [self.items[name] for name in names]
            for item, following in pairwise([*items, None]):
                yield item.nodeid
                if not passes(item, following):
                    os._exit(1)

        before, kept = ast.unparse(node), getattr(node, field)
        setattr(node, field, other)
        begun, survives = forked(trial(), 3 * seconds + 2) if names else ([], True)
        if survives:
            change = f"{before[:70]} -> {ast.unparse(node)[:70]}"
            print(
                f"{path.name}:{node.lineno}:{node.col_offset}: {change} ({len(names)} of {reaching} tests)", flush=True
            )
        else:
            self.catches[path][begun[-1]] += 1
        setattr(node, field, kept)
        return not survives


def load_everything():
    """The engine imports much only when it is needed, which every fork would do again."""
    for module in pkgutil.walk_packages(wingwall.__path__, "wingwall."):
        if not module.name.startswith(("wingwall.__main__", "wingwall.formats.")):
            importlib.import_module(module.name)
    for name in ("markdown_it.tree", "scipy.integrate", "scipy.optimize", "sympy"):
        with suppress(ImportError):
            importlib.import_module(name)
    wingwall.load(TESTS / "faults").evaluate()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("group", choices=GROUPS)
    parser.add_argument("--sample", type=int, help="try only this many changes, the same ones each time")
    parser.add_argument("--seconds", type=float, default=10, help="of tests for each change")
    parser.add_argument(
        "--only", nargs="+", default=[], metavar="FILE[:LINE[:COLUMN]]", help="as a survivor is printed"
    )
    parser.add_argument("-k", default="", help="chooses among the tests, as in pytest")
    options = parser.parse_args()
    paths, tests = (
        sorted(path for pattern in patterns.split() for path in folder.glob(f"{pattern}.py"))
        for folder, patterns in zip((ENGINE, TESTS), GROUPS[options.group], strict=True)
    )
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    load_everything()
    flags = ["-qqs", "--tb=no", "--assert=plain", "-p", "no:cacheprovider", "-k", options.k]
    with tempfile.TemporaryDirectory() as scratch:
        return pytest.main([*flags, f"--basetemp={scratch}", *map(str, tests)], [Mutation(paths, options)])


if __name__ == "__main__":
    raise SystemExit(main())
