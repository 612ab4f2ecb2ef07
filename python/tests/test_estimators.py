import html

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.linear_model import LinearRegression, LogisticRegression, PoissonRegressor

from trimem import (
    RegressionMixture,
    SparseClassifier,
    SparseGaussianMixture,
    SparseRegression,
    TrimemNote,
    TrimemWarning,
    _messages,
    load,
)


def test_clusters_their_columns_and_the_garbage_are_found(blobs):
    X, groups = blobs
    X[:4] = np.random.default_rng(0).normal(scale=40, size=(4, 12))
    fit = SparseGaussianMixture((1, 3)).fit(X)
    assert_array_equal(fit.labels_[4:], groups[4:])
    assert_array_equal(fit.predict_proba(X).argmax(axis=1), fit.labels_)
    assert_array_equal(fit.get_support(indices=True), [0, 1, 2])
    assert sorted(fit.selected_) == ["x1", "x2", "x3"]
    assert fit.outliers_[:4].all()
    assert fit.outlier_scores_[:4].min() > fit.outlier_scores_[4:].max()
    assert_allclose(fit.weights_, [0.6, 0.4], atol=0.03)
    assert_allclose(fit.means_[:, :3], [[0] * 3, [7] * 3], atol=0.5)
    assert np.isnan(fit.means_[:, 3:]).all()


def test_the_form_of_the_clusters_can_be_fixed_and_is_loaded_again(blobs, tmp_path):
    X, groups = blobs
    fit = SparseGaussianMixture(2, covariance="own", tails="heavy", transformation="log").fit(np.exp(X))
    assert np.mean(fit.labels_ == groups) > 0.95
    fit.save(tmp_path / "fit.json")
    assert load(tmp_path / "fit.json").get_params() == fit.get_params()


def test_weighted_clusters_are_those_of_repeated_rows(blobs):
    X, weights = blobs[0], np.arange(200) % 3
    weighted = SparseGaussianMixture(2).fit(X, sample_weight=weights)
    assert_allclose(weighted.means_, SparseGaussianMixture(2).fit(X.repeat(weights, axis=0)).means_, atol=0.02)


def test_a_regression_withstands_garbage(line):
    X, y = line
    fit = SparseRegression().fit(X, y)
    assert_allclose([fit.intercept_, *fit.coef_], [1, 3, -2, 0, 0, 0, 0], atol=0.05)
    assert_allclose(fit.predict(X), X @ fit.coef_ + fit.intercept_, atol=1e-9)
    assert fit.outliers_[:10].all()
    assert fit.rows_.index.equals(X.index)
    assert not fit.predict_rows(X)["outlier"][:10].all(), "Only the response gives them away."


def test_wild_cells_are_listed_under_their_rows(line):
    X, y = line
    X.loc[1050, "a"], X.loc[1060, "e"] = 1e4, -np.inf
    with pytest.warns(TrimemNote, match=r"wild_cells\(X\)"):
        cells = SparseRegression().fit(X, y).wild_cells(X, y)
    assert cells.loc[[1050, 1060], ["column", "value"]].to_numpy().tolist() == [["a", 1e4], ["e", -np.inf]]
    assert cells["expected"].abs().max() < 4


def test_a_mixture_finds_both_lines(line):
    X, _ = line
    second = np.arange(200) % 3 == 0
    y = np.where(second, 5 - 4 * X["b"], 4 * X["a"]) + np.random.default_rng(0).normal(scale=0.1, size=200)
    fit = RegressionMixture(2).fit(X, y)
    assert_allclose(fit.coef_, [[4, 0, 0, 0, 0, 0], [0, -4, 0, 0, 0, 0]], atol=0.1)
    assert_allclose(fit.intercept_, [0, 5], atol=0.1)
    assert np.mean(fit.labels_ == second) > 0.95


@pytest.mark.parametrize("labels", [("no", "yes"), ("Yes", "no"), (False, True), (-1, 1), (9, 10)])
def test_an_untrimmed_classifier_is_logistic_regression(line, labels):
    X = line[0][["a", "b"]]
    y = np.array(labels)[(np.random.default_rng(0).logistic(size=200) < 2 * X["a"] - X["b"]).astype(int)]
    fit, peer = SparseClassifier(trim=0, sparsity=2).fit(X, y), LogisticRegression(C=np.inf, tol=1e-8).fit(X, y)
    assert_array_equal(fit.classes_, peer.classes_)
    assert_allclose(fit.coef_, peer.coef_, rtol=0.01)
    assert_allclose(fit.predict_proba(X), peer.predict_proba(X), atol=0.005)
    assert fit.predict_rows(X, y).equals(fit.rows_)


def test_rows_with_no_label_are_left_out(line):
    X, y = line
    labels = pd.Series(np.where(y > 1, "up", "down")).mask(np.arange(200) < 10)
    assert SparseClassifier().fit(X, labels).result_["rowsUsed"] == 190


def test_weights_count_as_repeated_rows(line):
    X, y = line[0][10:], line[1][10:]
    weights = np.arange(190) % 3
    fit = SparseRegression(trim=0, sparsity=6).fit(X, y, sample_weight=weights)
    assert_allclose(fit.coef_, LinearRegression().fit(X, y, weights).coef_, atol=1e-4)


def test_counts_take_an_offset_from_a_column(line):
    X = line[0][["a", "b"]]
    random = np.random.default_rng(0)
    time = random.uniform(1, 9, 200)
    y = random.poisson(time * np.exp(0.5 * X["a"]))
    table = X.assign(log_time=np.log(time))
    fit = SparseRegression(family="poisson", offset="log_time", trim=0, sparsity=2).fit(table, y)
    peer = PoissonRegressor(alpha=0, tol=1e-8).fit(X, y / time, time)
    assert_allclose(fit.coef_, [*peer.coef_, 0], atol=1e-3)
    assert_allclose(fit.predict(table), time * peer.predict(X), rtol=1e-2)


def test_further_options_go_by_their_command_line_names(line):
    options = {"bootstrap": 3, "ignore": ["a", "c"], "aggregator": "median", "plain": False}
    fit = SparseRegression(options=options, random_state=7).fit(*line)
    assert "a" not in fit.selected_
    assert fit.result_["bootstrap"]["runs"] == 3
    assert fit.result_["provenance"]["options"]["aggregator"] == "median"
    assert fit.result_["provenance"]["seed"] == 7


def test_a_note_is_a_warning_at_the_caller(line):
    with pytest.warns(TrimemNote, match='"name"') as heard:
        SparseGaussianMixture().fit(line[0].assign(name=[f"row {i}" for i in range(200)]))
    assert heard[0].filename == __file__


def test_a_warning_of_gap_codes_gives_advice_that_suits_a_frame(line):
    X, y = line
    X.iloc[20:80, 2] = -999
    with pytest.warns(TrimemWarning, match="-999.*make them NaN"):
        SparseRegression().fit(X, y)


@pytest.fixture
def past_the_trim(line):
    """The line with twenty more rows of garbage."""
    X, y = line
    return X, y + 30 * (np.arange(200) >= 180)


def test_a_warning_names_the_parameter_to_change(past_the_trim):
    with pytest.warns(TrimemWarning, match="[^-]trim"):
        SparseRegression(trim=0.04).fit(*past_the_trim)


def test_a_note_and_the_report_give_a_setting_as_python_does(blobs):
    random = np.random.default_rng(0)
    X = random.poisson(random.uniform(1, 9, (200, 1)) * np.exp(random.normal(size=(2, 120)))[blobs[1]])
    with pytest.warns(TrimemNote, match='transformation="none" leaves them'):
        fit = SparseGaussianMixture(2).fit(X)
    assert 'transformation="none" leaves them' in html.unescape(fit.report(X).html)


def test_a_note_in_the_report_keeps_the_name_of_a_column_as_text():
    page = "<h2>Notes</h2><p>Column &quot;&lt;b&gt; --trim&quot; has wild cells. --cells lists them.</p>"
    assert _messages.respell_report(page) == page.replace("--cells", "wild_cells(X)")


@pytest.mark.parametrize(
    ("java", "python"),
    [
        ("--tails normal makes them Gaussian.", 'tails="normal" makes them Gaussian.'),
        ("--covariance shared gives them one.", 'covariance="shared" gives them one.'),
        ("Consider --family poisson or negative-binomial.", 'Consider family="poisson" or "negative-binomial".'),
        ("Try --components 3.", "Try n_components=3."),
        ("--family sets that.", "family sets that."),
        ('Column "--tails normal" is constant.', 'Column "--tails normal" is constant.'),
    ],
)
def test_only_an_option_and_its_value_are_respelled(java, python):
    assert str(_messages.error("input", java)) == python


def test_the_summary_names_parameters_and_leaves_the_names_of_columns(past_the_trim):
    X, y = past_the_trim
    summary = SparseRegression(trim=0.04).fit(X.rename(columns={"a": "--seed"}), y).summary()
    assert "Raise trim" in summary
    assert "\n--seed " in summary


def test_the_summary_of_many_columns_names_the_report_method():
    groups = np.arange(120) % 6
    X = np.random.default_rng(0).normal(size=(120, 60)) + 6 * np.eye(6)[groups].repeat(10, axis=1)
    assert "report(X) draws them" in SparseGaussianMixture(6, sparsity=60).fit(X).summary()


@pytest.mark.parametrize(
    ("estimator", "message"),
    [
        (SparseRegression(trim=0.7), "^trim .*0.7"),
        (SparseRegression(sparsity=99), "^sparsity .*99"),
        (RegressionMixture("many"), '^n_components .*"many"'),
        (SparseRegression(options={"colour": "red"}), "colour"),
        (SparseRegression(options={"model": "mro"}), '"mro"'),
        (SparseRegression(plugins="absent.jar"), "absent.jar"),
    ],
)
def test_a_bad_parameter_gets_one_line(line, estimator, message):
    with pytest.raises(ValueError, match=message) as failure:
        estimator.fit(*line)
    assert "\n" not in str(failure.value)


def test_a_notebook_shows_the_summary_and_the_report_with_names_as_text(line, tmp_path):
    X, y = line[0].rename(columns={"a": "<b>é"}), line[1]
    fit = SparseRegression()
    assert "SparseRegression" in fit._repr_html_()
    assert "&lt;b&gt;é" in fit.fit(X, y)._repr_mimebundle_()["text/html"]
    report = fit.report(X, y, path=tmp_path / "fit.html")
    assert "&lt;b&gt;é" in report.html
    assert (tmp_path / "fit.html").read_text("utf-8") == report.html
    assert report._repr_html_().count("<") == 2


def test_the_report_needs_the_table_that_was_fitted(line):
    X, y = line
    fit = SparseRegression().fit(X, y)
    with pytest.raises(ValueError, match="needs y"):
        fit.report(X)
    with pytest.raises(ValueError, match="200 rows"):
        fit.report(X[:50], y[:50])
