"""Scores the default fit and its rivals on every labelled table under a folder."""

import io
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

import rivals
from labelled import Table
from measure import LAUNCHER, SCRATCH, run

Scores = Iterator[tuple[str, str, float]]


def _saved(cells: np.ndarray, name: str = "table.npy") -> Path:
    np.save(SCRATCH / name, cells)
    return SCRATCH / name


def _clustered(cells: np.ndarray, count: int | None, column: str) -> np.ndarray:
    rows = SCRATCH / "rows.csv"
    run(LAUNCHER, "fit", _saved(cells), "--model", "gmm", "--components", count or "auto", "--rows", rows)
    return pd.read_csv(rows)[column].to_numpy()


def _regressed(x: np.ndarray, y: np.ndarray, new: np.ndarray) -> np.ndarray:
    model, response = SCRATCH / "model.json", f"x{x.shape[1] + 1}"
    run(LAUNCHER, "fit", _saved(np.c_[x, y]), "--model", "missing", "--response", response, "--out", model)
    return pd.read_csv(io.StringIO(run(LAUNCHER, "predict", model, _saved(new, "new.npy"))))["predicted"].to_numpy()


def _clusters(clean: Table) -> Scores:
    classes = len(set(clean.truth))
    for way, table, count in ("clean", clean, classes), ("spoiled", clean.spoiled(), classes), ("K open", clean, None):
        yield way, "trimem", table.score(_clustered(table.cells, count, "component"))
        z = rivals.scores(table.cells)
        for name, method in rivals.CLUSTERS.items():
            if (labels := method(z, count)) is not None:
                yield way, name, table.score(labels)


def _regression(clean: Table) -> Scores:
    """Only the training rows are spoiled."""
    for way, table in ("clean", clean), ("spoiled", clean.spoiled()):
        for name, method in {"trimem": _regressed, **rivals.REGRESSIONS}.items():
            predicted = np.empty(len(clean.truth))
            for held in clean.folds():
                predicted[held] = method(table.cells[~held], table.truth[~held], clean.cells[held])
            yield way, name, clean.score(predicted)


def _anomalies(table: Table) -> Scores:
    ours: Callable[[np.ndarray], np.ndarray] = partial(_clustered, count=None, column="outlier_score")
    for name, method in {"trimem": ours, **rivals.ANOMALIES}.items():
        yield "clean", name, table.score(method(table.cells))


def score(folder: Path) -> None:
    """Prints a table of scores, with their means, for each folder and kind of table."""
    warnings.simplefilter("ignore")
    scorers = {"clusters": _clusters, "regression": _regression, "anomalies": _anomalies}
    lines = [
        (f"{path.parent.name} ({table.kind})", table.name, *line)
        for path in sorted(folder.rglob("*.csv"))
        if (table := Table.read(path))
        for line in scorers[table.kind](table)
    ]
    if not lines:
        raise SystemExit(f"{folder} holds no CSV whose first column is named class, y or outlier.")
    for title, part in pd.DataFrame(lines, columns=["set", "table", "way", "method", "score"]).groupby("set"):
        grid = part.pivot_table("score", "table", ["way", "method"], sort=False)
        grid.loc["mean"] = grid.mean()
        print(f"{title}\n{grid.to_string(float_format='%.2f')}\n", flush=True)
