"""What the estimators with a response share."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from numpy.typing import ArrayLike

from trimem._base import Estimator
from trimem._estimates import Estimates
from trimem._table import Matrix

if TYPE_CHECKING:
    from typing_extensions import Self


@dataclass(eq=False, repr=False, kw_only=True)
class Supervised(Estimator):
    offset: str | None = None
    terms: Literal["auto", "linear"] | None = None
    baseline: Mapping[str, str] | None = None
    folds: int | None = None

    _PARAMETERS_DOC = """
    offset : str, optional
        The column of X that is added to the linear predictor.
    terms : {"auto", "linear"}, optional
        Whether curves and products may enter. By default they do, unless ``trim=0``. ``terms_`` names them.
    baseline : dict, optional
        For a column of words, the level that the others are measured against, in place of the commonest.
    folds : int, optional
        Repeats the whole fit on so many folds. ``held_out_`` then has its scores on the rows left out."""

    def fit(
        self, X: Matrix, y: ArrayLike, sample_weight: ArrayLike | None = None, groups: ArrayLike | None = None
    ) -> "Self":
        """Fits the rows whose y is known.

        `sample_weight` says how many times each counts. Rows with one value in `groups` are of one subject: they
        share a fold and a component, and the standard errors allow for it.
        """
        return self._fit(X, y, sample_weight, groups)

    def _adopt_estimates(self, estimates: Estimates) -> None:
        held_out = self.result_.get("heldOut")
        self.held_out_: dict[str, Any] | None = held_out and {key: held_out[key] for key in held_out["withoutColumns"]}
        self.terms_: list[str] = list(self.result_.get("terms", []))
        self.coef_names_ = estimates.names
