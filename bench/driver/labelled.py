"""Tables with a known answer, the ways in which they are spoiled, and the scores against that answer."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn import metrics

# What a table's first column is called says what kind of table it is.
KINDS = {"class": "clusters", "y": "regression", "outlier": "anomalies"}
FOLDS = 5
# Every tenth row is spoiled, by this many of its columns' standard deviations.
NOISE = 10


@dataclass(frozen=True)
class Table:
    name: str
    kind: str
    cells: np.ndarray
    truth: np.ndarray
    bad: np.ndarray

    @staticmethod
    def read(path: Path) -> "Table | None":
        """The table in a CSV whose first column is its answer, or None if it is no such file."""
        first = str(pd.read_csv(path, nrows=0).columns[0])
        if first not in KINDS:
            return None
        frame = pd.read_csv(path)
        answer = frame.pop(first)
        truth = pd.factorize(answer)[0] if first == "class" else answer.to_numpy(float)
        return Table(path.stem, KINDS[first], frame.to_numpy(float), truth, np.zeros(len(frame), bool))

    def spoiled(self) -> "Table":
        """A tenth of the rows drown in noise. A regression's responses do too, and it loses a tenth of its cells."""
        random = np.random.default_rng(1)
        bad = np.isin(np.arange(len(self.cells)), random.choice(len(self.cells), len(self.cells) // 10, replace=False))
        cells, truth = self.cells.copy(), self.truth.copy()
        cells[bad] += random.normal(0, NOISE * np.nanstd(cells, 0), cells[bad].shape)
        if self.kind == "regression":
            truth[bad] += random.normal(0, NOISE * truth.std(), bad.sum())
            cells[random.random(cells.shape) < 0.1] = np.nan
        return replace(self, cells=cells, truth=truth, bad=bad)

    def folds(self) -> list[np.ndarray]:
        """Which rows each fold holds out."""
        return [np.arange(len(self.cells)) % FOLDS == fold for fold in range(FOLDS)]

    def score(self, found: np.ndarray) -> float:
        """The adjusted Rand index on the good rows; R squared, at least 0; or the area under the ROC curve."""
        if self.kind == "clusters":
            return float(metrics.adjusted_rand_score(self.truth[~self.bad], found[~self.bad]))
        if self.kind == "regression":
            return max(0.0, float(metrics.r2_score(self.truth, found)))
        return float(metrics.roc_auc_score(self.truth, found))
