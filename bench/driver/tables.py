"""Seeded tables for the benchmarks. A regression's response is the last column."""

from pathlib import Path

import numpy as np

from measure import SCRATCH


def draw(
    model: str, rows: int, columns: int, sparsity: int, components: int, sigma: float, correlation: float = 0
) -> np.ndarray:
    """Unequal components in columns of mixed units, where each column is correlated with its neighbour."""
    random = np.random.default_rng(1)
    shares = np.arange(components + 1, 1, -1)
    labels = random.choice(components, rows, p=shares / shares.sum())
    table = random.standard_normal((columns + (model != "gmm"), rows))
    x = table[:columns]
    for j in range(1, columns if correlation else 0):
        x[j] = correlation * x[j - 1] + (1 - correlation**2) ** 0.5 * x[j]
    if model == "gmm":
        x *= sigma
        for turn, j in enumerate(random.choice(columns, sparsity, replace=False)):
            x[j] += np.linspace(-1, 1, components)[(labels + turn) % components]
    else:
        table[-1] = sigma * table[-1] + 2 * labels
        for k in range(components):
            effect = random.choice([-1, 1], sparsity) @ x[random.choice(columns, sparsity, replace=False)]
            table[-1] += np.where(labels == k, effect, 0)
    for column in x:
        column *= 10 ** random.uniform(-2, 2)
        column += random.uniform(-100, 100)
        if model == "missing":
            column[random.random(rows) < 0.1] = np.nan
    return table.T


def options(model: str, table: np.ndarray, components: int) -> list[object]:
    """What a fit of that table is told."""
    response = [] if model == "gmm" else ["--response", f"x{table.shape[1]}"]
    return ["--model", model, "--components", components, *response]


def csv(table: np.ndarray) -> Path:
    path = SCRATCH / "table.csv"
    header = ",".join(f"x{j + 1}" for j in range(table.shape[1]))
    np.savetxt(path, table, fmt="%.10g", delimiter=",", header=header, comments="")
    return path


def npy(table: np.ndarray) -> Path:
    path = SCRATCH / "table.npy"
    np.save(path, table)
    return path
