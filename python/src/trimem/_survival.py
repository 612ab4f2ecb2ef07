"""Times that may be censored."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.utils import Tags

from trimem._base import Targets
from trimem._estimates import Estimates
from trimem._supervised import Supervised
from trimem._table import SECONDS_IN_A_DAY, Matrix


@dataclass(eq=False, repr=False, kw_only=True)
class SparseSurvival(Supervised):
    """An accelerated failure time model on few of many columns, with censored times, holes and garbage rows.

    y has two columns: the time, and whether it ended in the event (1 or True) or was censored (0 or False). It may be
    a frame, an array or a structured array. The time comes first, unless the first is of type bool, as in
    scikit-survival.

    Parameters
    ----------
    family : {"weibull", "log-normal", "gaussian"}, default="weibull"
        The distribution of the times. It may also be a plugin's.

    Attributes
    ----------
    coef_ : ndarray of shape (n_features_in_,)
        As in :class:`SparseRegression`. A positive one makes times longer; but for "gaussian", it adds to their
        logarithm.
    coef_names_ : list of str
    intercept_ : float
    """

    family: str = "weibull"

    _MODEL = "missing"

    def predict(self, X: Matrix) -> NDArray[np.float64]:
        """The median time. :meth:`predict_rows` also gives an interval."""
        return self.predict_rows(X)["predicted"].to_numpy(copy=True)

    def score(self, X: Matrix, y: ArrayLike) -> float:
        """Harrell's concordance: of the pairs of rows whose order is known, the share that is predicted in order."""
        times, events = (cells for _, cells in self._targets(y).values())
        return _concordance(times, events, self.predict(X))

    def _targets(self, y: ArrayLike) -> Targets:
        frame = y if isinstance(y, pd.DataFrame) else pd.DataFrame(np.asarray(y))
        if frame.shape[1] != 2:
            raise ValueError(f"y must have two columns, the time and the event, but has {frame.shape[1]}.")
        order = (1, 0) if frame.dtypes.iloc[0].kind == "b" else (0, 1)
        time, event = (frame.iloc[:, j] for j in order)
        return {"response": _named(time, "time"), "event": _named(event, "event")}

    def _adopt_estimates(self, estimates: Estimates) -> None:
        super()._adopt_estimates(estimates)
        self.coef_ = estimates.coefficients()[0]
        self.intercept_ = float(estimates.scalars("intercept", absent=0)[0])

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.target_tags.required = True
        return tags


def _named(cells: "pd.Series[Any]", fallback: str) -> tuple[str, NDArray[np.float64]]:
    numbers = cells.dt.total_seconds() / SECONDS_IN_A_DAY if cells.dtype.kind == "m" else cells
    name = cells.name if isinstance(cells.name, str) else fallback
    return name, np.asarray(numbers.to_numpy(float, na_value=np.nan), np.float64)


def _concordance(times: NDArray[np.float64], events: NDArray[np.float64], predicted: NDArray[np.float64]) -> float:
    in_order, pairs = 0.0, 0
    for i in np.flatnonzero(events == 1):
        later = predicted[(times > times[i]) | ((times == times[i]) & (events == 0))]
        in_order += float(np.sum(1 + np.sign(later - predicted[i]))) / 2
        pairs += len(later)
    return in_order / pairs if pairs else np.nan
