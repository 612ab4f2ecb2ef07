"""Clusters."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.base import ClusterMixin

from trimem._base import Estimator, labels, probabilities
from trimem._estimates import Estimates
from trimem._table import Matrix

if TYPE_CHECKING:
    from typing_extensions import Self


@dataclass(eq=False, repr=False)
class SparseGaussianMixture(ClusterMixin, Estimator):
    """Clusters that differ in some of many columns, among rows of which some are garbage: the model ``gmm``.

    Parameters
    ----------
    n_components : int, (int, int) or "auto", default="auto"
        The number of clusters, or the least and the most to try.
    covariance : {"auto", "shared", "own"}, default="auto"
        Whether the clusters have one covariance, or one each.
    tails : {"auto", "normal", "heavy"}, default="auto"
        How far a good row may lie from its cluster.
    transformation : {"auto", "none", "log", "counts"}, default="auto"
        What is done to the cells first. "counts" evens out the rows' depths, and then takes logarithms.
    adjust : sequence of str, optional
        Columns, such as a batch or an age, whose effect on the others is not to make clusters.
    gating : sequence of str, optional
        Columns that the clusters' weights depend on.

    Attributes
    ----------
    labels_ : ndarray of shape (n_samples,)
        Each row's most likely cluster, from 0. A row that was set aside has one too: see ``outliers_``.
    n_components_ : int
    weights_ : ndarray of shape (n_components_,)
        Each cluster's share of the good rows, the largest first.
    means_ : ndarray of shape (n_components_, n_features_in_)
        In the table's units. A column that was not selected, or holds words, has NaN.
    markers_ : DataFrame
        Each selected ``column`` under the ``cluster`` that it marks best, the strongest first, with its ``contrast``:
        how many standard deviations that cluster's mean lies over the median of the others'.
    """

    n_components: int | tuple[int, int] | Literal["auto"] = "auto"
    _: KW_ONLY
    covariance: Literal["auto", "shared", "own"] = "auto"
    tails: Literal["auto", "normal", "heavy"] = "auto"
    transformation: Literal["auto", "none", "log", "counts"] = "auto"
    adjust: Sequence[str] | None = None
    gating: Sequence[str] | None = None

    _MODEL = "gmm"

    def fit(
        self, X: Matrix, y: object = None, sample_weight: ArrayLike | None = None, groups: ArrayLike | None = None
    ) -> "Self":
        """Finds the clusters; y is ignored.

        `sample_weight` says how many times each row counts. Rows with one value in `groups` share a cluster.
        """
        return self._fit(X, None, sample_weight, groups)

    def predict(self, X: Matrix) -> NDArray[np.int64]:
        """Each row's most likely cluster."""
        return labels(self.predict_rows(X))

    def predict_proba(self, X: Matrix) -> NDArray[np.float64]:
        """The probability of each cluster, were the row good."""
        return probabilities(self.predict_rows(X))

    def _adopt_estimates(self, estimates: Estimates) -> None:
        self.weights_ = estimates.scalars("weight")
        self.n_components_ = len(self.weights_)
        self.means_ = estimates.means()
        self.markers_ = self._model.markers()

    def _adopt_rows(self, rows: pd.DataFrame) -> None:
        super()._adopt_rows(rows)
        self.labels_ = labels(rows)
