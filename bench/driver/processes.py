"""Whole processes beside R, pandas and a bare JVM."""

import os
from functools import partial

import numpy as np

import tables
from measure import ROOT, faster, fit, least_seconds, longer, run

# The model, its table's rows, columns, sparsity, components, noise and correlation, its peer, and the goal.
FITS = [
    ("mor", (1500, 200, 4, 3, 0.3, 0.5), "flexmix", 5),
    ("missing", (600, 500, 6, 1, 0.5, 0.5), "glmnet", 3),
    ("gmm", (600, 1000, 12, 3, 0.7), "mclust", 1),
]
PANDAS = (
    "import pandas, sys, time; t = time.perf_counter(); pandas.read_csv(sys.argv[1]); print(time.perf_counter() - t)"
)


def fits() -> None:
    for model, shape, peer, goal in FITS:
        table, components = tables.draw(model, *shape), shape[3]
        path = tables.csv(table)
        ours = least_seconds(partial(fit, path, *tables.options(model, table, components)))
        theirs = least_seconds(
            partial(run, "Rscript", ROOT / "bench/peers/fit.R", peer, path, components), 1 if model == "mor" else 3
        )
        faster(f"default fit, {model} / {peer}", ours, theirs, goal)


def read() -> None:
    for shape in (150_000, 110), (1100, 15_000):
        path = tables.csv(np.random.default_rng(1).standard_normal(shape))
        ours = min(
            fit(path, "--model", "gmm", "--components", 1, "--columns", "x1")["provenance"]["seconds"]["read"]
            for _ in range(3)
        )
        theirs = min(
            float(run(os.environ.get("PANDAS_PYTHON", "/usr/bin/python3"), "-c", PANDAS, path)) for _ in range(3)
        )
        faster(f"reading {shape[0]} x {shape[1]}, {path.stat().st_size / 1e6:.0f} MB / pandas", ours, theirs, 1.5)


def startup() -> None:
    bare = least_seconds(lambda: run("java", "-version"), 9)
    longer("--help / java -version", least_seconds(lambda: run(ROOT / "trimem", "--help"), 9), bare, 10)
    first = next(line for line in (ROOT / "README.md").read_text().splitlines() if line.startswith("./trimem fit"))
    longer("the README's first fit / java -version", least_seconds(lambda: run(*first.split()), 5), bare, 30)
