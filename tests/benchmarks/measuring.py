"""Whole processes, timed in turn so that all of them meet the same machine."""

import os
import statistics
import subprocess
import sys
import time
from typing import NamedTuple

WINGWALL = [sys.executable, "-m", "wingwall"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def cost_of(command):
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode == 0, command
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def side_by_side(jobs, runs):
    """`jobs` gives each name its command and what to do before each run. Median time, and peak memory."""
    costs = {name: [] for name in jobs}
    for _ in range(runs):
        for name, (command, prepare) in jobs.items():
            prepare()
            costs[name].append(cost_of(command))
    return {
        name: Cost(statistics.median(each.seconds for each in found), max(each.megabytes for each in found))
        for name, found in costs.items()
    }


def verdict(what, found, target, is_met):
    print(f"{'met   ' if is_met else 'MISSED'}  {what}: {found} (target: {target})", flush=True)
