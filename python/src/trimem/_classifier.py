"""A response of classes."""

import unicodedata
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.base import ClassifierMixin
from sklearn.utils import check_consistent_length, column_or_1d
from sklearn.utils.multiclass import check_classification_targets

from trimem._base import Targets, as_response
from trimem._estimates import Estimates, words
from trimem._supervised import Supervised
from trimem._table import Matrix, level_text


@dataclass(eq=False, repr=False, kw_only=True)
class SparseClassifier(ClassifierMixin, Supervised):
    """Logistic regression on few of many columns, with holes and wrong labels, for any number of classes.

    It is the model ``missing``, with a binomial or a multinomial response.

    Attributes
    ----------
    classes_ : ndarray of shape (n_classes,)
    coef_ : ndarray of shape (1, n_features_in_) or (n_classes, n_features_in_)
        For the log-odds of ``classes_[1]`` or, with more than two, of each class against the one whose row is zero.
        Otherwise as in :class:`SparseRegression`.
    coef_names_ : list of str
    intercept_ : ndarray of shape (1,) or (n_classes,)
    """

    _MODEL = "missing"

    def predict_proba(self, X: Matrix) -> NDArray[np.float64]:
        """The probability of each of ``classes_``."""
        rows = self.predict_rows(X)
        if self._multinomial():
            return rows[[f"p_{word}" for word in self._words()]].to_numpy(np.float64, copy=True)
        # Rounding may carry a chance just past 1.
        second = rows["predicted"].to_numpy().clip(0, 1)
        return np.column_stack([1 - second, second])

    def predict(self, X: Matrix) -> NDArray[Any]:
        """The likeliest class."""
        likeliest = self.predict_proba(X).argmax(axis=1)
        return np.asarray(self.classes_[likeliest])

    def _multinomial(self) -> bool:
        return bool(self.result_["state"].get("family") == "multinomial")

    def _options(self) -> dict[str, object]:
        """A plugin's model may have no families."""
        options = super()._options()
        family = "binomial" if len(self.classes_) == 2 else "multinomial"
        return {"family": family, **options} if options["model"] == self._MODEL else options

    def _targets_to_fit(self, y: ArrayLike, weights: NDArray[np.float64] | None) -> Targets:
        labels = column_or_1d(y, warn=True)
        check_consistent_length(labels, weights)
        known = ~pd.isna(labels)
        check_classification_targets(labels[known])
        self.classes_ = np.unique(labels[known])
        if len(self.classes_) < 2:
            raise ValueError("y must have two classes or more, but has one class or none.")
        if weights is not None and len(set(labels[known & (weights != 0)])) < 2:
            raise ValueError("y must have two classes or more, but sample_weight leaves one class or none.")
        return as_response(y, self._coded(labels, in_words=len(self.classes_) > 2 or _in_alphabet(self.classes_)))

    def _targets(self, y: ArrayLike) -> Targets:
        return as_response(y, self._coded(column_or_1d(y, warn=True), in_words=words(self.result_) is not None))

    def _words(self) -> list[str]:
        """The classes as Java knows them: by their positions, if it might take two for spellings of one."""
        texts = [level_text(label) for label in self.classes_]
        keys = {" ".join(unicodedata.normalize("NFKC", text).casefold().split()).rstrip(".") for text in texts}
        return texts if len(texts) == 2 or len(keys - {""}) == len(texts) else [str(k) for k in range(len(texts))]

    def _coded(self, labels: NDArray[Any], in_words: bool) -> NDArray[Any]:
        known = ~pd.isna(labels)
        if strangers := set(labels[known].tolist()) - set(self.classes_.tolist()):
            raise ValueError(f"y has the label {strangers.pop()!r}, but the classes are {self.classes_}.")
        codes = dict(zip(self.classes_.tolist(), self._words() if in_words else (0, 1), strict=True))
        column = np.full(len(labels), None)
        column[known] = [codes[label] for label in labels[known].tolist()]
        return column

    def _adopt_estimates(self, estimates: Estimates) -> None:
        super()._adopt_estimates(estimates)
        order = [(words(self.result_) or []).index(word) for word in self._words()] if self._multinomial() else [0]
        self.coef_ = estimates.coefficients()[order]
        self.intercept_ = estimates.scalars("intercept", absent=0)[order]

    def _saved(self) -> dict[str, object]:
        return super()._saved() | {"classes": self.classes_.tolist(), "dtype": self.classes_.dtype.str}


def _in_alphabet(classes: NDArray[Any]) -> bool:
    """Whether Java, which counts the later of two words as 1, may get the labels for the model file to keep."""
    first, second = (level_text(label).lower() for label in classes)
    return list(classes) != [0, 1] and "" < first < second
