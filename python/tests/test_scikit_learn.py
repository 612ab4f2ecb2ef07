import pickle

import numpy as np
import pytest
from sklearn.base import clone
from sklearn.metrics import adjusted_rand_score
from sklearn.model_selection import GridSearchCV, KFold, cross_val_score
from sklearn.multiclass import OneVsRestClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import parametrize_with_checks

from trimem import RegressionMixture, SparseClassifier, SparseGaussianMixture, SparseRegression

ESTIMATORS = [SparseGaussianMixture(), SparseRegression(), SparseClassifier(), RegressionMixture()]


NO_CLASSIFIER = dict.fromkeys(
    ["check_estimator_sparse_array", "check_estimator_sparse_matrix"],
    "After a fit and a prediction that work, the check takes whatever has predict_proba for a classifier, and reads its"
    " classifier_tags. test_storage_changes_nothing covers sparse input.",
)
ORDER_OF_ROWS = dict.fromkeys(
    ["check_sample_weight_equivalence_on_dense_data", "check_sample_weight_equivalence_on_sparse_data"],
    "The check also shuffles its 15 rows of noise in 30 columns. Which chance groups a mixture finds there may"
    " depend on the order of the rows. The tests of weights here keep the order.",
)


def expected_failures(estimator):
    return {
        SparseGaussianMixture: NO_CLASSIFIER | ORDER_OF_ROWS,
        RegressionMixture: ORDER_OF_ROWS,
    }.get(type(estimator), {})


@parametrize_with_checks(ESTIMATORS, expected_failed_checks=expected_failures)
def test_conventions(estimator, check):
    check(estimator)


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_a_pickle_predicts_alike_and_a_clone_fits_alike(estimator, line):
    X, y = line
    y = y > 1 if isinstance(estimator, SparseClassifier) else y
    fit = clone(estimator).set_params(sparsity=2).fit(X, y)
    assert pickle.loads(pickle.dumps(fit)).predict_rows(X, y).equals(fit.rows_)
    assert clone(fit).fit(X, y).rows_.equals(fit.rows_)


def test_a_grid_search_of_a_pipeline_in_two_processes_finds_the_sparsity(line):
    X, y = line
    pipeline = make_pipeline(StandardScaler(), SparseRegression())
    grid = {"sparseregression__sparsity": [1, 2]}
    search = GridSearchCV(pipeline, grid, cv=3, n_jobs=2, error_score="raise").fit(X[10:], y[10:])
    assert search.best_params_ == {"sparseregression__sparsity": 2}
    assert search.best_score_ > 0.99


def test_clusters_are_cross_validated_in_two_processes(blobs):
    folds = KFold(3, shuffle=True, random_state=0)
    scores = cross_val_score(SparseGaussianMixture(), *blobs, scoring="adjusted_rand_score", cv=folds, n_jobs=2)
    assert scores.min() > 0.95


def test_a_classifier_is_cross_validated_in_two_processes(line):
    X, _ = line
    y = np.random.default_rng(3).logistic(size=len(X)) < 4 * X["a"]
    assert cross_val_score(SparseClassifier(), X, y, scoring="roc_auc", cv=3, n_jobs=2).min() > 0.85


def test_one_against_the_rest_tells_three_classes():
    classes = np.arange(300) % 3
    X = np.random.default_rng(4).normal(size=(300, 5)) + 3.5 * np.eye(5)[classes]
    assert adjusted_rand_score(OneVsRestClassifier(SparseClassifier()).fit(X, classes).predict(X), classes) > 0.85


def test_a_weighted_classifier_is_that_of_repeated_rows():
    random = np.random.default_rng(5)
    X, y, weights = random.random((15, 30)), np.arange(15) % 2, random.integers(0, 5, 15)
    repeated = SparseClassifier().fit(X.repeat(weights, axis=0), y.repeat(weights))
    weighted = SparseClassifier().fit(X, y, sample_weight=weights)
    np.testing.assert_allclose(weighted.predict_proba(X), repeated.predict_proba(X), rtol=1e-7)
