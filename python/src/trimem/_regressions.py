"""One regression, and mixtures of them."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.base import RegressorMixin
from sklearn.utils import check_array, column_or_1d

from trimem._base import Targets, as_response, labels
from trimem._estimates import Estimates
from trimem._supervised import Supervised
from trimem._table import Matrix


@dataclass(eq=False, repr=False, kw_only=True)
class _Regressor(RegressorMixin, Supervised):
    family: str = "auto"
    trials: str | None = None

    def predict(self, X: Matrix) -> NDArray[np.float64]:
        """The expected response. :meth:`predict_rows` also gives an interval."""
        return self.predict_rows(X)["predicted"].to_numpy(copy=True)

    def _targets(self, y: ArrayLike) -> Targets:
        cells = check_array(y, dtype=float, ensure_2d=False, ensure_all_finite=False, input_name="y")
        return as_response(y, column_or_1d(cells, warn=True))


@dataclass(eq=False, repr=False)
class SparseRegression(_Regressor):
    """One regression on few of many columns, with holes and garbage rows: the model ``missing``.

    Parameters
    ----------
    family : str, default="auto"
        "gaussian", "binomial", "poisson", "negative-binomial", "zero-inflated-poisson", "gamma", "tweedie",
        "weibull", "log-normal", or a plugin's. By default it is binomial for a y of 0 and 1, and otherwise Gaussian.
    trials : str, optional
        The column of X out of which y counts successes. ``predict`` then gives the chance of one.

    Attributes
    ----------
    coef_ : ndarray of shape (n_features_in_,)
        In the table's units, and 0 for a column that was not selected. Dummies take the place of a text column.
    coef_names_ : list of str
        The name of each coefficient. That of a dummy is ``column=level``.
    intercept_ : float
    """

    _MODEL = "missing"

    def _adopt_estimates(self, estimates: Estimates) -> None:
        super()._adopt_estimates(estimates)
        self.coef_ = estimates.coefficients()[0]
        self.intercept_ = float(estimates.scalars("intercept", absent=0)[0])


@dataclass(eq=False, repr=False)
class RegressionMixture(_Regressor):
    """Groups of rows that follow different sparse regressions, among garbage rows: the model ``mor``.

    Parameters
    ----------
    n_components : int, (int, int) or "auto", default="auto"
        The number of regressions, or the least and the most to try.
    family, trials
        As in :class:`SparseRegression`.
    common : sequence of str, optional
        Columns with one coefficient for all the regressions.
    gating : sequence of str, optional
        Columns that the regressions' weights depend on, so that a new row's regression can be told without y.

    Attributes
    ----------
    labels_ : ndarray of shape (n_samples,)
        The regression that each row most likely follows, from 0.
    n_components_ : int
    weights_, intercept_ : ndarray of shape (n_components_,)
        The largest group comes first.
    coef_, coef_names_
        As in :class:`SparseRegression`, with a row of ``coef_`` for each regression.
    """

    n_components: int | tuple[int, int] | Literal["auto"] = "auto"
    _: KW_ONLY
    common: Sequence[str] | None = None
    gating: Sequence[str] | None = None

    _MODEL = "mor"

    def _adopt_estimates(self, estimates: Estimates) -> None:
        super()._adopt_estimates(estimates)
        self.weights_ = estimates.scalars("weight")
        self.n_components_ = len(self.weights_)
        self.coef_ = estimates.coefficients()
        self.intercept_ = estimates.scalars("intercept", absent=0)

    def _adopt_rows(self, rows: pd.DataFrame) -> None:
        super()._adopt_rows(rows)
        self.labels_ = labels(rows)
