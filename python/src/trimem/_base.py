"""What the estimators share."""

import inspect
import numbers
import os
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Literal, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from sklearn.base import BaseEstimator
from sklearn.utils import Tags, check_array, check_random_state, column_or_1d, estimator_html_repr
from sklearn.utils.validation import check_is_fitted

from trimem import _messages, _pages, _table
from trimem._estimates import Estimates, batches
from trimem._messages import PARAMETERS
from trimem._model import OWN_KEY, FilePath, Model
from trimem._table import Matrix, Table

if TYPE_CHECKING:
    from typing_extensions import Self

# For each role that y fills, the name that its column would like, and its cells.
Targets: TypeAlias = dict[str, tuple[str, NDArray[Any]]]


@dataclass(eq=False, repr=False, kw_only=True)
class Estimator(BaseEstimator):
    """
    Other Parameters
    ----------------
    sparsity : int or "auto", default="auto"
        The number of columns to select.
    trim : float, default=0.25
        The largest share of bad rows to withstand, under 0.5. With 0, no row is set aside.
    keep : sequence of str, optional
        Columns that are always in the fit, and never shrunk.
    fdr : float, default=0.1
        The share of ``discoveries_`` that may be false.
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
    ``discoveries_`` is the short list to report: a frame of the ``columns`` that the data cannot tell apart, and the
    ``probability`` that one of them matters.
    ``rows_`` is what :meth:`predict_rows` says of the fitted rows, of which ``outliers_`` is the mask of those set
    aside and ``outlier_scores_`` their scores. ``result_`` is the content of the model file.
    """

    sparsity: int | Literal["auto"] = "auto"
    trim: float = 0.25
    keep: Sequence[str] | None = None
    fdr: float = 0.1
    options: Mapping[str, object] | None = None
    plugins: FilePath | Sequence[FilePath] | None = None
    random_state: int | np.random.RandomState | None = 1
    n_threads: int | None = None
    verbose: bool | Literal["auto"] = "auto"

    _MODEL: ClassVar[str]
    _PARAMETERS_DOC: ClassVar[str] = ""

    def __init_subclass__(cls, **kwargs: object) -> None:
        super().__init_subclass__(**kwargs)
        if cls.__doc__ and Estimator.__doc__ and cls.__module__.startswith("trimem._"):
            own = inspect.cleandoc(cls._PARAMETERS_DOC)
            shared = inspect.cleandoc(Estimator.__doc__).replace("sparsity :", f"{own}\nsparsity :".lstrip(), 1)
            cls.__doc__ = f"{inspect.cleandoc(cls.__doc__)}\n\n{shared}"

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
        Path(path).write_bytes(self._model.with_key(OWN_KEY, self._saved()))

    def _saved(self) -> dict[str, object]:
        named = hasattr(self, "feature_names_in_")
        return {"columns": self._columns, "named": named}

    def _fit(self, X: Matrix, y: ArrayLike | None, sample_weight: ArrayLike | None, groups: ArrayLike | None) -> "Self":
        X = _table.as_pandas(X)
        names = _table.own_names(X)
        cells = _table.checked(X, least_rows=2)
        columns = list(names or _table.default_names(cells.shape[1]))
        table = _table.of(cells, columns, _table.row_names(X))
        table = table.with_annotations(X, self._covariates(), set())
        options: dict[str, object] = {}
        weights = None if sample_weight is None else _weights(sample_weight)
        if weights is not None:
            options["weights"] = table.free_name("sample_weight")
            table = table.with_column(str(options["weights"]), weights)
        if groups is not None:
            options["subject"] = table.free_name("groups")
            table = table.with_column(str(options["subject"]), _subjects(groups))
        if self.__sklearn_tags__().target_tags.required:
            if y is None:
                raise ValueError(f"{type(self).__name__} requires y to be passed, but the target y is None.")
            for role, (wish, column) in self._targets_to_fit(y, weights).items():
                options[role] = name = table.free_name(wish)
                table = table.with_column(name, column)
        model, rows = Model.fit(table, self._options() | options, self._plugin_paths(), self._shows_progress())
        self._adopt(model, columns, named=names is not None)
        self._adopt_rows(rows)
        return self

    def _targets_to_fit(self, y: ArrayLike, weights: NDArray[np.float64] | None) -> Targets:
        return self._targets(y)

    def _targets(self, y: ArrayLike) -> Targets:
        """The columns that Java gets for y."""
        raise NotImplementedError

    def _options(self) -> dict[str, object]:
        """Defaults are left to Java, where they may depend on the other options."""
        defaults: dict[str, Any] = {field.name: field.default for field in fields(self)}
        options: dict[str, object] = {"model": self._MODEL}
        for option, parameter in PARAMETERS.items():
            value: Any = getattr(self, parameter, None)
            if parameter in defaults and option != "plugins" and not np.array_equal(value, defaults[parameter]):
                options[option] = value
        if isinstance(bounds := options.get("components"), tuple | list):
            options["components"] = "-".join(map(str, bounds))
        if not isinstance(self.random_state, numbers.Integral):
            options["seed"] = check_random_state(self.random_state).randint(np.iinfo(np.int32).max)
        return options | dict(self.options or {})

    def _covariates(self) -> list[str]:
        """The columns that are adjusted for, which an AnnData has in obs."""
        adjusted = getattr(self, "adjust", None)
        return [] if adjusted is None else [adjusted] if isinstance(adjusted, str) else list(adjusted)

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
        self.discoveries_ = pd.DataFrame(self.result_.get("discoveries", []), columns=["columns", "probability"])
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
        table = table.with_annotations(X, self._covariates(), batches(self.result_))
        if y is None or self.result_["response"] is None:
            return table
        roles = {"response": self.result_["response"], "event": self.result_["state"].get("event")}
        for role, (_, column) in self._targets(y).items():
            table = table if roles[role] in table.names else table.with_column(roles[role], column)
        return table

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


def _subjects(groups: ArrayLike) -> NDArray[np.float64]:
    codes = pd.factorize(column_or_1d(groups))[0]
    return np.where(codes < 0, np.nan, codes)


def as_response(y: ArrayLike, cells: NDArray[Any]) -> Targets:
    """Those cells as the response, under the name of y if it has one."""
    name = getattr(y, "name", None)
    return {"response": (name if name and isinstance(name, str) else "y", cells)}


def labels(rows: pd.DataFrame) -> NDArray[np.int64]:
    """Each row's most likely component, counted from 0."""
    return rows["component"].to_numpy(np.int64) - 1


def probabilities(rows: pd.DataFrame) -> NDArray[np.float64]:
    return rows.filter(regex=r"^probability_\d+$").to_numpy(np.float64, copy=True)
