"""What a scikit-learn user would write for each kind of table. Gaps are filled with medians."""

from collections.abc import Callable

import numpy as np
from scipy import stats
from sklearn import cluster, decomposition, ensemble, impute, linear_model, metrics, mixture, neighbors, preprocessing
from sklearn.pipeline import make_pipeline

# A table with more columns than this is reduced to principal components of its most variable ones.
NARROW = 64
MOST_CLUSTERS = 25


def scores(cells: np.ndarray) -> np.ndarray:
    """Standardised columns; or for a wide table, a logarithm if it is skewed, and 20 principal components."""
    x = impute.SimpleImputer(strategy="median").fit_transform(cells)
    if x.shape[1] <= NARROW:
        return preprocessing.scale(x)
    if x.min() >= 0 and stats.skew(x, None) > 3:
        depth = x.sum(1, keepdims=True).clip(1e-9)
        x = np.log1p(x / depth * np.median(depth))
    return decomposition.PCA(min(20, len(x) - 1), random_state=0).fit_transform(x[:, np.argsort(-x.var(0))[:1000]])


def _sizes(z: np.ndarray, count: int | None, least: int) -> range:
    return range(count, count + 1) if count else range(least, min(MOST_CLUSTERS, len(z) // 3) + 1)


def k_means(z: np.ndarray, count: int | None) -> np.ndarray:
    """With no count, that of the best silhouette."""
    fits = (cluster.KMeans(k, n_init=10, random_state=0).fit_predict(z) for k in _sizes(z, count, 2))
    return max(fits, key=lambda labels: metrics.silhouette_score(z, labels))


def gaussian_mixture(z: np.ndarray, count: int | None) -> np.ndarray:
    """The best BIC over the counts, with one covariance or one each."""
    fits = (
        mixture.GaussianMixture(k, covariance_type=kind, reg_covar=1e-4 * z.var(), random_state=0).fit(z)
        for k in _sizes(z, count, 1)
        for kind in ("tied", "full")
    )
    return min(fits, key=lambda fit: fit.bic(z)).predict(z)


def spectral(z: np.ndarray, count: int | None) -> np.ndarray | None:
    """It cannot choose the count."""
    if count is None:
        return None
    return cluster.SpectralClustering(count, affinity="nearest_neighbors", random_state=0).fit_predict(z)


def _linear(model: Callable[[], object]) -> Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]:
    def predict(x: np.ndarray, y: np.ndarray, new: np.ndarray) -> np.ndarray:
        steps = make_pipeline(impute.SimpleImputer(strategy="median"), preprocessing.StandardScaler(), model())
        return steps.fit(x, y).predict(new)

    return predict


def isolation_forest(x: np.ndarray) -> np.ndarray:
    return -ensemble.IsolationForest(random_state=0).fit(x).score_samples(x)


def neighbour_distance(x: np.ndarray) -> np.ndarray:
    return neighbors.NearestNeighbors(n_neighbors=20).fit(preprocessing.scale(x)).kneighbors()[0].mean(1)


CLUSTERS = {"k-means": k_means, "mixture": gaussian_mixture, "spectral": spectral}
REGRESSIONS = {
    "lasso": _linear(lambda: linear_model.LassoCV(eps=1e-4, tol=1e-3, max_iter=300)),
    "ridge": _linear(lambda: linear_model.RidgeCV(np.logspace(-6, 5, 45))),
}
ANOMALIES = {"forest": isolation_forest, "neighbours": neighbour_distance}
