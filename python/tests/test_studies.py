import anndata
import numpy as np
import pandas as pd
import pytest
import sklearn
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import adjusted_rand_score
from sklearn.model_selection import GroupKFold, cross_validate

import trimem
from trimem import RegressionMixture, SparseClassifier, SparseGaussianMixture, SparseRegression, SparseSurvival

EXACT = {"trim": 0, "options": {"threshold": "none"}}


def classes_in(labels):
    random = np.random.default_rng(6)
    codes = np.arange(240) % len(labels)
    return random.normal(size=(240, 4)) + 1.5 * np.eye(4)[codes], np.array(labels)[codes]


def times():
    random = np.random.default_rng(7)
    X = pd.DataFrame(random.normal(size=(300, 8)), columns=list("abcdefgh"))
    time, end = np.exp(1 + X["a"]) * random.weibull(2, 300), random.exponential(8, 300)
    return X, pd.DataFrame({"days": np.minimum(time, end), "died": time <= end})


@pytest.mark.parametrize("labels", [["c", "a", "b"], [2, 10, 1], ["a", "A", "b", ""]])
def test_several_classes_get_the_maximum_likelihood(labels):
    X, y = classes_in(labels)
    fit, peer = SparseClassifier(**EXACT).fit(X, y), LogisticRegression(C=np.inf, tol=1e-10).fit(X, y)
    assert_array_equal(fit.classes_, peer.classes_)
    assert_allclose(fit.predict_proba(X), peer.predict_proba(X), atol=2e-3)
    assert_allclose(fit.coef_ - fit.coef_[0], peer.coef_ - peer.coef_[0], atol=2e-2)


@pytest.mark.parametrize(
    "labels", [[1, 2], [False, True], [-1, 1], ["b", "Z"], [2.0, 10.0], [3, 1, 2], ["x", "X", "y"]]
)
def test_a_loaded_classifier_has_the_labels_that_it_was_given(labels, tmp_path):
    X, y = classes_in(labels)
    fit = SparseClassifier().fit(X, y)
    fit.save(tmp_path / "fit.json")
    loaded = trimem.load(tmp_path / "fit.json")
    assert_array_equal(loaded.predict(X), fit.predict(X), strict=True)
    assert loaded.predict_rows(X, y).equals(fit.rows_)


def test_a_loaded_regression_keeps_its_kind_and_its_constant_column(tmp_path):
    X, y = classes_in([0, 1])
    X[:, 2] = 5
    fit = SparseRegression().fit(X, y)
    fit.save(tmp_path / "fit.json")
    trimem.load(tmp_path / "fit.json").save(tmp_path / "again.json")
    assert_array_equal(trimem.load(tmp_path / "again.json").predict(X), fit.predict(X))


def test_survival_takes_a_frame_or_records_and_scores_by_concordance(tmp_path):
    X, y = times()
    fit = SparseSurvival(folds=3).fit(X, y)
    assert_allclose(fit.coef_, np.eye(8)[0], atol=0.1)
    assert list(fit.discoveries_["columns"]) == [["a"]]
    records = y[["died", "days"]].to_records(index=False)
    assert_array_equal(SparseSurvival().fit(X, records).coef_, fit.coef_)
    median, days = fit.predict(X), y["days"].to_numpy()
    known = y["died"].to_numpy()[:, None] & (days[:, None] < days)
    assert fit.score(X, y) == pytest.approx((median[:, None] < median)[known].mean())
    assert fit.held_out_["concordance"] == pytest.approx(fit.score(X, y), abs=0.02)
    fit.save(tmp_path / "fit.json")
    assert trimem.load(tmp_path / "fit.json").score(X, y) == fit.score(X, y)
    assert "Kaplan" in fit.report(X, y).html


def test_groups_share_a_component_and_gating_tells_a_new_row():
    random = np.random.default_rng(8)
    groups = np.repeat(np.arange(60), 4)
    X = pd.DataFrame({"dose": random.normal(size=240), "age": random.normal(50, 10, 60)[groups]})
    kind = (X["age"] + random.normal(0, 3, 60)[groups]) > 50
    y = np.where(kind, 2, -2) * X["dose"] + random.normal(size=240)
    fit = RegressionMixture(2, gating=["age"]).fit(X, y, groups=groups)
    assert pd.Series(fit.labels_).groupby(groups).nunique().max() == 1
    assert_allclose(fit.predict(pd.DataFrame({"dose": [2, 2], "age": [20, 80]})), [-4, 4], atol=0.5)


def test_groups_are_routed_to_the_fit(line):
    X, y = line
    with sklearn.config_context(enable_metadata_routing=True):
        estimator = SparseRegression().set_fit_request(groups=True)
        params = {"groups": np.arange(200) // 4}
        runs = cross_validate(estimator, X, y, cv=GroupKFold(2), params=params, return_estimator=True)
    assert [fit.result_["state"]["subject"] for fit in runs["estimator"]] == ["groups", "groups"]


def test_kept_columns_baselines_and_reasons(line):
    X, y = line
    X = X.assign(arm=np.where(np.arange(200) % 4, "drug", "placebo"))
    fit = SparseRegression(keep=["f", "arm"], baseline={"arm": "placebo"}).fit(X, y)
    assert set(fit.selected_) == {"a", "b", "f", "arm=drug"}
    assert_array_equal(fit.rows_["reason"].str.startswith("yield = "), np.arange(200) < 10)


def cells_in_batches(blobs):
    X, kinds = blobs
    batches = np.arange(200) % 2
    obs = pd.DataFrame({"run": batches}, index=[f"cell{i}" for i in range(200)])
    return anndata.AnnData(X + 20 * batches[:, None] * (np.arange(12) >= 3), obs), kinds


def test_a_batch_makes_no_clusters_and_the_markers_can_be_saved(blobs, tmp_path):
    cells, kinds = cells_in_batches(blobs)
    fit = trimem.annotate(cells, SparseGaussianMixture(2), batch_key="run")
    assert adjusted_rand_score(cells.obs["trimem_cluster"], kinds) == 1
    assert_array_equal(fit.predict(cells), fit.labels_)
    cells.write_h5ad(tmp_path / "cells.h5ad")
    markers = anndata.read_h5ad(tmp_path / "cells.h5ad").uns["trimem_markers"]
    assert set(markers.query("cluster == '1' and contrast > 1")["column"]) == {"0", "1", "2"}


def test_a_representation_is_clustered_in_place_of_the_genes(blobs):
    cells, kinds = cells_in_batches(blobs)
    cells.obsm["X_pca"] = blobs[0][:, :5]
    trimem.annotate(cells, use_rep="X_pca")
    assert adjusted_rand_score(cells.obs["trimem_cluster"], kinds) == 1
    assert "trimem_selected" not in cells.var
    with pytest.raises(ValueError, match="X_umap"):
        trimem.annotate(cells, use_rep="X_umap")
