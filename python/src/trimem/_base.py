"""What the four estimators share."""

import numbers
import os
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.base import BaseEstimator
from sklearn.utils import Tags, check_array, check_random_state, estimator_html_repr
from sklearn.utils.validation import check_is_fitted

from trimem import _messages, _pages, _table
from trimem._estimates import Estimates
from trimem._messages import PARAMETERS
from trimem._model import FilePath, Model
from trimem._table import Matrix, Table

if TYPE_CHECKING:
    from typing_extensions import Self


@dataclass(eq=False, repr=False, kw_only=True)
class Estimator(BaseEstimator):
    """
    Other Parameters
    ----------------
    sparsity : int or "auto", default="auto"
        The number of columns to select.
    trim : float, default=0.25
        The largest share of bad rows to withstand, under 0.5. With 0, no row is set aside.
    options : dict, optional
        Any other option of ``trimem fit``, by its name: ``{"bootstrap": 100, "aggregator": "median"}``.
    plugins : path or sequence of paths, optional
        Plugin jars, or folders of them.
    random_state : int, RandomState or None, default=1
        The seed of every random choice. The default is the command line's.
    n_threads : int, optional
        All cores by default. It never changes the result.
    verbose : bool or "auto", default="auto"
        Whether a long fit shows progress. By default it does in a terminal or a notebook.

    Notes
    -----
    X may be an array, a sparse matrix, a frame of pandas or pyarrow with text columns, or an AnnData, whose ``X`` is
    read under its ``var_names`` and ``obs_names``. NaN is a hole, and a duration is a number of days. After a fit,
    ``selected_`` names the selected columns, the most important first; those of an array are x1, x2 and so on.
    ``rows_`` is what :meth:`predict_rows` says of the fitted rows, of which ``outliers_`` is the mask of those set
    aside and ``outlier_scores_`` their scores. ``result_`` is the content of the model file.
    """

    sparsity: int | Literal["auto"] = "auto"
    trim: float = 0.25
    options: Mapping[str, object] | None = None
    plugins: FilePath | Sequence[FilePath] | None = None
    random_state: int | np.random.RandomState | None = 1
    n_threads: int | None = None
    verbose: bool | Literal["auto"] = "auto"

    _MODEL: ClassVar[str]

    def __init_subclass__(cls, **kwargs: object) -> None:
        super().__init_subclass__(**kwargs)
        if cls.__doc__ and Estimator.__doc__ and cls.__module__.startswith("trimem._"):
            cls.__doc__ += Estimator.__doc__

    def predict_rows(self, X: Matrix, y: ArrayLike | None = None) -> pd.DataFrame:
        """All that the model says of each row: the columns of the rows file, where components count from 1.

        Given y, a regression also judges each row's response.
        """
        table = self._matched(X, y)
        return self._model.predict(table)

    def wild_cells(self, X: Matrix, y: ArrayLike | None = None) -> pd.DataFrame:
        """The cells that count as holes: under the index of its row, each one's column, value and expected value."""
        table = self._matched(X, y)
        return self._model.wild_cells(table)

    def get_support(self, indices: bool = False) -> NDArray[Any]:
        """The mask of the selected columns of X, or their positions."""
        check_is_fitted(self)
        return np.flatnonzero(self._support) if indices else self._support.copy()

    def summary(self) -> str:
        """The text that the command line prints, with advice in Python's terms. Rows and components count from 1."""
        check_is_fitted(self)
        return _messages.respell_summary(self._model.summary())

    def report(self, X: Matrix, y: ArrayLike | None = None, *, path: FilePath | None = None) -> _pages.Report:
        """Draws the fit with the X and y that it was given. A notebook shows the result, and `path` gets it as HTML."""
        table = self._matched(X, y)
        response = self.result_["response"]
        if response is not None and response not in table.names:
            raise ValueError("The report of a regression needs y.")
        report = _pages.Report(_messages.respell_report(self._model.report(table)))
        if path is not None:
            Path(path).write_text(report.html, "utf-8")
        return report

    def save(self, path: FilePath) -> None:
        """Writes the model file, which :func:`trimem.load`, R and the command line read."""
        check_is_fitted(self)
        Path(path).write_bytes(self._model.file)

    def _fit(self, X: Matrix, y: ArrayLike | None, sample_weight: ArrayLike | None) -> "Self":
        X = _table.as_pandas(X)
        names = _table.own_names(X)
        cells = _table.checked(X, least_rows=2)
        columns = list(names or _table.default_names(cells.shape[1]))
        table = _table.of(cells, columns, _table.row_names(X))
        options = self._options()
        weights = None if sample_weight is None else _weights(sample_weight)
        if weights is not None:
            options["weights"] = table.free_name("sample_weight")
            table = table.with_column(str(options["weights"]), weights)
        if self.__sklearn_tags__().target_tags.required:
            if y is None:
                raise ValueError(f"{type(self).__name__} requires y to be passed, but the target y is None.")
            name = getattr(y, "name", None)
            options["response"] = name = table.free_name(name if name and isinstance(name, str) else "y")
            table = table.with_column(name, self._response_to_fit(y, weights))
        model, rows = Model.fit(table, options, self._plugin_paths(), self._shows_progress())
        self._adopt(model, columns, named=names is not None)
        self._adopt_rows(rows)
        return self

    def _response_to_fit(self, y: ArrayLike, weights: NDArray[np.float64] | None) -> NDArray[Any]:
        return self._response(y)

    def _response(self, y: ArrayLike) -> NDArray[Any]:
        """The column that Java gets for y."""
        raise NotImplementedError

    def _options(self) -> dict[str, object]:
        """Defaults are left to Java, where they may depend on the other options."""
        defaults = {field.name: field.default for field in fields(self)}
        options: dict[str, object] = {"model": self._MODEL}
        for option, parameter in PARAMETERS.items():
            if parameter in defaults and option != "plugins" and getattr(self, parameter) != defaults[parameter]:
                options[option] = getattr(self, parameter)
        if isinstance(bounds := options.get("components"), tuple | list):
            options["components"] = "-".join(map(str, bounds))
        if not isinstance(self.random_state, numbers.Integral):
            options["seed"] = check_random_state(self.random_state).randint(np.iinfo(np.int32).max)
        return options | dict(self.options or {})

    def _plugin_paths(self) -> list[str]:
        paths = [self.plugins] if isinstance(self.plugins, str | os.PathLike) else self.plugins or []
        return [os.path.abspath(path) for path in paths]

    def _shows_progress(self) -> bool:
        if self.verbose == "auto":
            return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        return bool(self.verbose)

    def _adopt(self, model: Model, columns: list[str], named: bool) -> None:
        """Sets the attributes that come from the model file."""
        self._model = model
        self._columns = columns
        self.result_: dict[str, Any] = model.content()
        self.n_features_in_ = len(columns)
        if named:
            self.feature_names_in_ = np.array(columns, dtype=object)
        elif hasattr(self, "feature_names_in_"):
            del self.feature_names_in_
        self.selected_: list[str] = list(self.result_["selected"])
        self.n_iter_: int = self.result_["iterations"]
        self.converged_: bool = self.result_["converged"]
        estimates = Estimates(self.result_, columns)
        self._support = estimates.support
        self._adopt_estimates(estimates)

    def _adopt_estimates(self, estimates: Estimates) -> None:
        raise NotImplementedError

    def _adopt_rows(self, rows: pd.DataFrame) -> None:
        self.rows_ = rows
        self.outliers_: NDArray[np.bool_] = rows["outlier"].to_numpy(copy=True)
        self.outlier_scores_: NDArray[np.float64] = rows["outlier_score"].to_numpy(copy=True)

    def _matched(self, X: Matrix, y: ArrayLike | None) -> Table:
        """Java matches columns by name, so where either side has no names, X gets those of the fit."""
        check_is_fitted(self)
        X = _table.as_pandas(X)
        names = _table.own_names(X)
        named, estimator = hasattr(self, "feature_names_in_"), type(self).__name__
        # The words and the category are scikit-learn's, so that one filter serves both.
        if names and not named and not set(self._columns) <= set(names):
            _messages.warn([f"X has feature names, but {estimator} was fitted without feature names"], UserWarning)
            names = None
        elif named and not names:
            sentence = f"X does not have valid feature names, but {estimator} was fitted with feature names"
            _messages.warn([sentence], UserWarning)
        cells = _table.checked(X)
        if names is None and cells.shape[1] != self.n_features_in_:
            raise ValueError(
                f"X has {cells.shape[1]} features, but {estimator} is expecting {self.n_features_in_} "
                "features as input."
            )
        table = _table.of(cells, names or self._columns, _table.row_names(X))
        response = self.result_["response"]
        if y is None or response is None or response in table.names:
            return table
        return table.with_column(response, self._response(y))

    def __sklearn_is_fitted__(self) -> bool:
        return hasattr(self, "_model")

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = True
        tags.input_tags.sparse = True
        return tags

    def _repr_html_(self) -> str:
        if self.__sklearn_is_fitted__():
            return _pages.summary_html(repr(self), self.summary())
        return str(estimator_html_repr(self))

    def _repr_mimebundle_(self, **kwargs: object) -> dict[str, str]:
        return {"text/plain": repr(self), "text/html": self._repr_html_()}


def _weights(sample_weight: ArrayLike) -> NDArray[np.float64]:
    weights: NDArray[np.float64] = check_array(sample_weight, dtype=float, ensure_2d=False, input_name="sample_weight")
    if weights.ndim != 1:
        raise ValueError(f"sample_weight has the shape {weights.shape}, but must have one number for each row.")
    if not weights.any():
        raise ValueError("Every sample_weight is zero, so there is nothing to fit.")
    return weights


def labels(rows: pd.DataFrame) -> NDArray[np.int64]:
    """Each row's most likely component, counted from 0."""
    return rows["component"].to_numpy(np.int64) - 1


def probabilities(rows: pd.DataFrame) -> NDArray[np.float64]:
    return rows.filter(regex=r"^probability_\d+$").to_numpy(np.float64, copy=True)
