import io
import os

import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.base import clone

import trimem


def read(source):
    return pd.read_csv(source, float_precision="round_trip", converters={"reason": str})


@pytest.mark.parametrize(
    ("estimator", "table", "response", "options"),
    [
        (trimem.SparseGaussianMixture((2, 3)), "breast-cancer.csv", None, "--model gmm --components 2-3"),
        (
            trimem.SparseRegression(family="gaussian", trim=0.1),
            "air-quality.csv",
            "Ozone",
            "--model missing --trim 0.1",
        ),
        (trimem.SparseClassifier(sparsity=3), "breast-cancer.csv", "diagnosis", "--model missing --sparsity 3"),
        (trimem.RegressionMixture(family="gaussian", random_state=5), "tone.csv", "tuned", "--model mor --seed 5"),
    ],
)
def test_a_real_table_gets_the_same_fit_and_its_model_file_passes_both_ways(
    estimator, table, response, options, examples, command_line, tmp_path
):
    theirs, ours, rows = tmp_path / "theirs.json", tmp_path / "ours.json", tmp_path / "rows.csv"
    arguments = options.split() + (["--response", response] if response else [])
    printed = command_line("fit", examples / table, *arguments, "--out", theirs, "--rows", rows)
    X = read(examples / table)
    y = X.pop(response) if response else None

    fit = clone(estimator).fit(X, y)
    assert fit.summary() == printed.replace("--folds 5", "folds=5")
    pd.testing.assert_frame_equal(fit.rows_, read(rows).drop(columns="row"), check_exact=True)
    assert fit.result_["provenance"]["version"] == trimem.__version__

    loaded = trimem.load(theirs)
    assert repr(loaded) == repr(estimator)
    assert loaded.predict_rows(X, y).equals(fit.rows_)
    assert_array_equal(loaded.predict(X), fit.predict(X))

    fit.save(ours)
    assert read(io.StringIO(command_line("predict", ours, examples / table))).equals(read(rows))


def test_truth_values_meet_the_words_that_the_command_line_fitted(line, command_line, tmp_path):
    X, y = line
    table = X.assign(rare=X["c"] > 1, common=X["d"] > -1, y=y + 5 * (X["c"] > 1) + 4 * (X["d"] > -1))
    table.to_csv(tmp_path / "table.csv", index=False)
    files = ["--out", tmp_path / "fit.json", "--rows", tmp_path / "rows.csv"]
    command_line("fit", tmp_path / "table.csv", "--model=missing", "--response=y", *files)
    assert_array_equal(trimem.load(tmp_path / "fit.json").predict(table), read(tmp_path / "rows.csv")["predicted"])


def test_a_released_model_file_predicts_as_it_did(examples):
    folder = examples.parent / "distribution/src/test/resources/format-1"
    predicted = trimem.load(folder / "missing.json").predict(read(folder / "lines.csv"))
    assert_array_equal(predicted, read(folder / "missing.rows.csv")["predicted"])


def test_a_damaged_model_file_is_refused_under_its_own_name(tmp_path):
    (tmp_path / "mine.json").write_text('{"format": 1')
    with pytest.raises(ValueError, match=r"mine\.json.*damaged"):
        trimem.load(tmp_path / "mine.json")


@pytest.mark.skipif("TRIMEM_TEST_PLUGIN" not in os.environ, reason="TRIMEM_TEST_PLUGIN names no jar of examples/plugin")
def test_a_plugin_fits_and_its_model_needs_the_jar(line, tmp_path):
    jar = os.environ["TRIMEM_TEST_PLUGIN"]
    X, y = line
    options = {"model": "logistic", "aggregator": "fenced-mean", "set": {"aggregator.reach": 8}}
    fit = trimem.SparseClassifier(sparsity=2, plugins=jar, options=options).fit(X, y > 1)
    assert fit.score(X, y > 1) > 0.8
    assert fit.result_["provenance"]["options"]["aggregator.reach"] == "8"
    fit.save(tmp_path / "fit.json")
    assert_allclose(trimem.load(tmp_path / "fit.json", plugins=[jar]).predict_proba(X), fit.predict_proba(X))
    with pytest.raises(ValueError, match="logistic"):
        trimem.load(tmp_path / "fit.json").predict(X)
