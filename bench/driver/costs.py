"""What a choice of model, of weights or of repeats adds to the cost of a whole process."""

import sys
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

import tables
from measure import LAUNCHER, faster, fit, least_seconds, longer, ratio, run
from scale import MODELS

# A child begins with its parent's peak memory, so a small process stands between.
METER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss)
"""


class Usage(NamedTuple):
    cpu_seconds: float
    peak_megabytes: float


def _usage(table: Path, *options: object) -> Usage:
    seconds, peak = run(sys.executable, "-c", METER, LAUNCHER, "fit", table, "--json", *options).split()
    return Usage(float(seconds), float(peak) / (1e6 if sys.platform == "darwin" else 1e3))


def models() -> None:
    """Each model on a table of its own kind, with every size left open."""
    found = {}
    for model, (sparsity, components, sigma) in {**MODELS, "mor": (4, 3, 0.3)}.items():
        path = tables.csv(tables.draw(model, 10_000, 100, sparsity, components, sigma))
        response = [] if model == "gmm" else ["--response", "x101"]
        found[model] = np.min([_usage(path, "--model", model, *response) for _ in range(3)], axis=0)
    lines, others = Usage(*found["mor"]), Usage(*(found["gmm"] + found["missing"]) / 2)
    ratio("mor, 10000 x 100, CPU / the other models", lines.cpu_seconds, others.cpu_seconds, 2, "s")
    ratio("mor, 10000 x 100, peak memory / the other models", lines.peak_megabytes, others.peak_megabytes, 1.5, "MB")


def weights() -> None:
    for model, shape in MODELS.items():
        table = tables.draw(model, 5000, 100, *shape)
        options = [*tables.options(model, table, shape[1]), "--weights", f"x{table.shape[1] + 1}"]
        counts = np.random.default_rng(1).integers(1, 4, len(table))
        small, large = (
            least_seconds(partial(fit, tables.csv(np.c_[table, unit * counts]), *options), 2) for unit in (1, 1000)
        )
        longer(f"{model}, 5000 x 100, weights of thousands / of 1 to 3", large, small, 1)


def repeats() -> None:
    table = tables.draw("mor", 2000, 100, *MODELS["mor"])
    work = partial(fit, tables.csv(table), *tables.options("mor", table, MODELS["mor"][1]))
    for option, count in ("--folds", 10), ("--bootstrap", 40):
        one, two = (least_seconds(partial(work, option, count, "--threads", threads), 1) for threads in (1, 2))
        faster(f"mor, 2000 x 100, {option} {count}, two threads / one", two, one, 1.3)
