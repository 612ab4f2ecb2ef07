"""The engine beside NumPy, on one thread each."""

from functools import partial

import numpy as np

import tables
from measure import SCRATCH, faster, fit, jmh, least_seconds

ROWS, COLUMNS, ITERATIONS = 4000, 10_000, 100
CACHE_CELLS = 64_000


def trimmed_means(columns: np.ndarray, factors: np.ndarray | float = 1.0) -> None:
    """NumPy's quickest trimmed mean that we know: two partitions in place, on pieces that stay in the cache."""
    rows = columns.shape[1]
    dropped = rows // 5
    buffer = np.empty((max(1, CACHE_CELLS // rows), rows))
    for first in range(0, len(columns), len(buffer)):
        piece = columns[first : first + len(buffer)]
        values = np.multiply(piece, factors, out=buffer[: len(piece)])
        values.partition(dropped, axis=1)
        upper = values[:, dropped:]
        upper.partition(rows - 2 * dropped, axis=1)
        upper[:, : rows - 2 * dropped].mean(axis=1)


def _peers() -> tuple[float, float]:
    """The seconds that the iterations' trimmed means take, and those that their plain means take."""
    random = np.random.default_rng(1)
    columns, factors = random.standard_normal((COLUMNS, ROWS)), random.standard_normal(ROWS)
    trimmed = least_seconds(lambda: trimmed_means(columns, factors))
    return ITERATIONS * trimmed, ITERATIONS * least_seconds(lambda: columns @ factors)


def cold() -> None:
    random = np.random.default_rng(1)
    table = random.standard_normal((ROWS, COLUMNS + 1))
    table[:, -1] = 0.2 * table[:, -1] + random.choice([-1, 1], ROWS) * table[:, :10].sum(axis=1)
    table[: ROWS // 10] += 16 * random.standard_normal((ROWS // 10, COLUMNS + 1))
    np.savetxt(SCRATCH / "start.txt", np.pad(random.normal(1, 0.25, 10), (0, COLUMNS - 10)))
    path = tables.npy(table)
    seconds = min(
        fit(
            path,
            "--model",
            "symmetric-mor",
            "--response",
            f"x{COLUMNS + 1}",
            "--plain",
            "--sparsity",
            10,
            "--sigma",
            0.2,
            "--step",
            0.1,
            "--trim",
            0.2,
            "--threads",
            1,
            "--start",
            SCRATCH / "start.txt",
        )["provenance"]["seconds"]["fit"]
        for _ in range(3)
    )
    faster("100 iterations, cold / NumPy", seconds, _peers()[0], 25)


def warm() -> None:
    trimmed, plain = _peers()
    for case, seconds in jmh("IterationBenchmark", warm_ups=6):
        exact = case["sparsity"] == "10"
        work = f"100 iterations, warm, {case['model']}, s = {case['sparsity']}"
        faster(f"{work} / NumPy", seconds, trimmed, 25 if exact else 5)
        if exact:
            faster(f"{work} / BLAS", seconds, plain, 1)


def aggregate() -> None:
    for case, seconds in jmh("AggregateBenchmark"):
        rows = int(case["rows"])
        normal = np.random.default_rng(1).standard_normal((2_000_000 // rows, rows))
        columns = {"random": normal, "sorted": np.sort(normal), "tied": np.rint(normal)}[case["values"]]
        faster(
            f"trimmed means, n = {rows}, {case['values']} / NumPy",
            seconds,
            least_seconds(partial(trimmed_means, columns), 9),
            1.5,
        )
