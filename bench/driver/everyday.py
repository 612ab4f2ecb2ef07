"""Whole default runs, with every size left open, beside the scripts that users would run instead."""

import os
import subprocess
import sys
from functools import partial

import numpy as np

import tables
from measure import ROOT, SCRATCH, faster, fit, least_seconds, longer, run

PEERS = ROOT / "bench/peers"
# The seconds after which glmnet is stopped. Its Cox model takes over twenty minutes.
PATIENCE = 300
# The model, and its table's rows, columns, sparsity, components, noise and correlation.
SHAPES = [
    ("gmm", (200, 12, 8, 3, 0.5)),
    ("gmm", (150, 5000, 100, 4, 0.7)),
    ("gmm", (2000, 200, 40, 5, 0.7)),
    ("gmm", (20_000, 1000, 60, 6, 0.3)),
    ("missing", (500, 12, 6, 1, 1, 0.5)),
    ("missing", (100, 10_000, 5, 1, 1, 0.5)),
    ("missing", (2000, 200, 60, 1, 3, 0.8)),
]


def scikit_learn() -> None:
    pairs = []
    for model, shape in SHAPES:
        table = tables.draw(model, *shape)
        path = tables.csv(table)
        response = [] if model == "gmm" else ["--response", f"x{table.shape[1]}"]
        ours = least_seconds(partial(fit, path, "--model", model, *response), 2)
        theirs = least_seconds(partial(run, sys.executable, PEERS / "everyday.py", model, path), 2)
        faster(f"{model}, {shape[0]} x {shape[1]} / scikit-learn", ours, theirs, 0.9)
        pairs.append((ours, theirs))
    faster("in the geometric mean / scikit-learn", *np.exp(np.log(pairs).mean(0)), 2)


def families() -> None:
    random = np.random.default_rng(1)
    x = random.standard_normal((2000, 5000)).round(3)
    eta = x[:, :10].sum(1)
    times, ends = random.exponential(np.exp(-0.4 * eta)), random.exponential(3, len(x))
    responses = {
        "binomial": random.logistic(0.8 * eta) > 0,
        "poisson": random.poisson(np.exp(1 + 0.25 * eta)),
        "multinomial": random.gumbel(x[:, :20].reshape(-1, 4, 5).sum(2)).argmax(1),
        "cox": np.c_[np.minimum(times, ends), times < ends],
    }
    for family, y in responses.items():
        path = tables.csv(np.c_[x, y])
        options = ["--event", "x5002"] if family == "cox" else ["--family", family]
        work = partial(fit, path, "--model", "missing", "--response", "x5001", *options)
        ours = min(work()["provenance"]["seconds"]["fit"] for _ in range(2))
        try:
            peer, theirs = "cv.glmnet", float(run("Rscript", PEERS / "family.R", family, path, timeout=PATIENCE))
        except subprocess.TimeoutExpired:
            peer, theirs = "cv.glmnet, unfinished", PATIENCE
        faster(f"{family}, 2000 x 5000, without the reading / {peer}", ours, theirs, 1)


def sparse() -> None:
    """Single-cell counts from an .h5ad file in a heap of 2 GB. SCANPY_PYTHON names an interpreter that has scanpy."""
    script = partial(run, os.environ.get("SCANPY_PYTHON", sys.executable), PEERS / "cells.py")
    path, ours, theirs = SCRATCH / "cells.h5ad", SCRATCH / "ours.csv", SCRATCH / "theirs.csv"
    seconds = {}
    for cells in 5000, 50_000:
        script("draw", path, cells)
        seconds[cells] = least_seconds(partial(fit, path, "--model", "gmm", "--rows", ours, java_options="-Xmx2g"), 2)
    peer = least_seconds(partial(script, "cluster", path, theirs), 2)
    faster("50000 x 20000 counts / scanpy", seconds[50_000], peer, 3)
    longer("50000 x 20000 counts / 5000 x 20000", seconds[50_000], seconds[5000], 12)
    print(
        f"adjusted Rand index: {script('score', path, ours).strip()}; scanpy's {script('score', path, theirs).strip()}"
    )
