"""Opens a model file as an estimator."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from trimem import _table
from trimem._classifier import SparseClassifier
from trimem._clusters import SparseGaussianMixture
from trimem._estimates import variables, words
from trimem._messages import PARAMETERS
from trimem._model import MODEL_FILE, FilePath, Model
from trimem._regressions import RegressionMixture, SparseRegression

AnyEstimator: TypeAlias = SparseGaussianMixture | SparseRegression | SparseClassifier | RegressionMixture


def load(path: FilePath, *, plugins: FilePath | Sequence[FilePath] | None = None) -> AnyEstimator:
    """Opens a model file from ``save``, R or the command line, as the fitted estimator that suits it.

    The file says nothing of single rows, so ``rows_``, ``labels_`` and the like are absent: use ``predict_rows``.
    A plugin's model needs its jar in `plugins`.
    """
    unchecked = Model(Path(path).read_bytes(), [])
    try:
        unchecked.summary()
    except ValueError as damage:
        # Java names the copy that it read.
        raise ValueError(f"{path}{str(damage).partition(MODEL_FILE)[2]}") from None
    content = unchecked.content()
    estimator = _suited_to(content)
    estimator.set_params(plugins=plugins, **_parameters(content, estimator))
    columns = list(variables(content))
    if offset := getattr(estimator, "offset", None):
        columns.append(offset)
    model = Model(unchecked.file, estimator._plugin_paths())
    estimator._adopt(model, columns, named=columns != _table.default_names(len(columns)))
    return estimator


def _suited_to(content: Any) -> AnyEstimator:
    if content["response"] is None:
        return SparseGaussianMixture()
    if content["model"] == RegressionMixture._MODEL or len(content["components"]) > 1:
        return RegressionMixture()
    if content["state"].get("family") != "binomial":
        return SparseRegression()
    classifier = SparseClassifier()
    classifier.classes_ = np.array(labels) if (labels := words(content)) else np.arange(2)
    return classifier


def _parameters(content: Any, estimator: AnyEstimator) -> dict[str, object]:
    """Those that the file records."""
    options = {key.removeprefix("model."): value for key, value in content["provenance"]["options"].items()}
    options["offset"] = content["state"].get("offset")
    known = estimator.get_params()
    found = {name: options[option] for option, name in PARAMETERS.items() if option in options and name in known}
    for name in found.keys() & {"n_components", "sparsity", "trim"}:
        text = found[name]
        if name == "n_components" and "-" in text:
            found[name] = tuple(map(int, text.split("-")))
        elif text != "auto":
            found[name] = json.loads(text)
    if content["model"] != estimator._MODEL:
        found["options"] = {"model": content["model"]}
    return found | {"random_state": content["provenance"]["seed"]}
