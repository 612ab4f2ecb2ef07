"""A response of two classes."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.base import ClassifierMixin
from sklearn.utils import Tags, check_consistent_length, column_or_1d
from sklearn.utils.multiclass import check_classification_targets

from trimem._base import Estimator
from trimem._estimates import Estimates, words
from trimem._table import Matrix, level_text

if TYPE_CHECKING:
    from typing_extensions import Self


@dataclass(eq=False, repr=False, kw_only=True)
class SparseClassifier(ClassifierMixin, Estimator):
    """Logistic regression on few of many columns, with holes and wrong labels: ``missing`` with a binomial response.

    For more than two classes, wrap it in :class:`sklearn.multiclass.OneVsRestClassifier`.

    Parameters
    ----------
    offset : str, optional
        The column of X that is added to the log-odds.

    Attributes
    ----------
    classes_ : ndarray of shape (2,)
    coef_ : ndarray of shape (1, n_features_in_)
        For the log-odds of ``classes_[1]``, and otherwise as in :class:`SparseRegression`.
    coef_names_ : list of str
    intercept_ : ndarray of shape (1,)
    """

    offset: str | None = None

    _MODEL = "missing"

    def fit(self, X: Matrix, y: ArrayLike, sample_weight: ArrayLike | None = None) -> "Self":
        """Fits the rows that have a label. `sample_weight` says how many times each counts."""
        return self._fit(X, y, sample_weight)

    def predict_proba(self, X: Matrix) -> NDArray[np.float64]:
        """The probability of each of ``classes_``."""
        # Rounding may carry a chance just past 1.
        second = self.predict_rows(X)["predicted"].to_numpy().clip(0, 1)
        return np.column_stack([1 - second, second])

    def predict(self, X: Matrix) -> NDArray[Any]:
        """The more likely class."""
        likelier = self.predict_proba(X).argmax(axis=1)
        return np.asarray(self.classes_[likelier])

    def _options(self) -> dict[str, object]:
        """A plugin's model may have no families."""
        options = super()._options()
        return {"family": "binomial", **options} if options["model"] == self._MODEL else options

    def _response_to_fit(self, y: ArrayLike, weights: NDArray[np.float64] | None) -> NDArray[Any]:
        labels = column_or_1d(y, warn=True)
        check_consistent_length(labels, weights)
        known = ~pd.isna(labels)
        self.classes_ = _classes(labels[known])
        if weights is not None and len(set(labels[known & (weights != 0)])) < 2:
            raise ValueError("y must have two classes, but sample_weight leaves one class or none.")
        return self._coded(labels, in_words=_in_alphabet(self.classes_))

    def _response(self, y: ArrayLike) -> NDArray[Any]:
        return self._coded(column_or_1d(y, warn=True), in_words=words(self.result_) is not None)

    def _coded(self, labels: NDArray[Any], in_words: bool) -> NDArray[Any]:
        known = ~pd.isna(labels)
        if strangers := set(labels[known].tolist()) - set(self.classes_.tolist()):
            raise ValueError(f"y has the label {strangers.pop()!r}, but the classes are {self.classes_}.")
        first, second = map(level_text, self.classes_) if in_words else (0, 1)
        column = np.full(len(labels), None)
        column[known] = np.where(labels[known] == self.classes_[1], second, first)
        return column

    def _adopt_estimates(self, estimates: Estimates) -> None:
        self.coef_ = estimates.coefficients()
        self.coef_names_ = estimates.names
        self.intercept_ = estimates.scalars("intercept", absent=0)

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.classifier_tags.multi_class = False
        return tags


def _classes(labels: NDArray[Any]) -> NDArray[Any]:
    check_classification_targets(labels)
    classes = np.unique(labels)
    if len(classes) < 2:
        raise ValueError("y must have two classes, but has one class or none.")
    if len(classes) > 2:
        raise ValueError(
            f"Only binary classification is supported. y has {len(classes)} classes: use OneVsRestClassifier."
        )
    return classes


def _in_alphabet(classes: NDArray[Any]) -> bool:
    """Whether Java, which counts the later of two words as 1, may get the labels for the model file to keep."""
    first, second = (level_text(label).lower() for label in classes)
    return list(classes) != [0, 1] and "" < first < second
