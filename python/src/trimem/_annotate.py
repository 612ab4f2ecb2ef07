"""Clusters for an AnnData."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import pandas as pd
from sklearn.base import clone

from trimem._base import probabilities
from trimem._clusters import SparseGaussianMixture

if TYPE_CHECKING:
    from anndata import AnnData


@dataclass(frozen=True)
class _Layer:
    """One matrix of an AnnData, in the place of its X."""

    X: Any
    obs_names: "pd.Index[Any]"
    var_names: "pd.Index[Any]"


def annotate(
    adata: "AnnData",
    estimator: SparseGaussianMixture | None = None,
    *,
    layer: str | None = None,
    key: str = "trimem",
) -> SparseGaussianMixture:
    """Clusters the cells of an AnnData, writes the result into it, and returns the fit.

    It adds ``trimem_cluster``, ``trimem_outlier`` and ``trimem_outlier_score`` to ``obs``, ``trimem_selected`` to
    ``var``, and ``trimem_probabilities`` to ``obsm``.

    It always fits anew. To place new cells in the clusters of a fit, call ``fit.predict(new)``, which reads ``new.X``
    even if a layer was fitted.

    Parameters
    ----------
    adata : AnnData
        A sparse matrix stays sparse.
    estimator : SparseGaussianMixture, optional
        Only its parameters are used, even if it is fitted, and it is left as it is.
    layer : str, optional
        The layer to fit in place of ``X``.
    key : str, default="trimem"
        How the new names begin.
    """
    if layer is not None and layer not in adata.layers:
        raise ValueError(f'There is no layer "{layer}". The layers are {[name for name in adata.layers if name]}.')
    cells = adata.X if layer is None else adata.layers[layer]
    if cells is None:
        raise ValueError("The AnnData has no X. Name a layer.")
    fit: SparseGaussianMixture = SparseGaussianMixture() if estimator is None else clone(estimator)
    fit._fit(_Layer(cells, adata.obs_names, adata.var_names), None, None)
    shares = probabilities(fit.rows_)
    clusters = pd.Index([str(k) for k in range(shares.shape[1])])
    adata.obs[f"{key}_cluster"] = pd.Categorical.from_codes(fit.labels_.tolist(), clusters)
    adata.obs[f"{key}_outlier"] = fit.outliers_
    adata.obs[f"{key}_outlier_score"] = fit.outlier_scores_
    adata.obsm[f"{key}_probabilities"] = shares
    adata.var[f"{key}_selected"] = fit.get_support()
    return fit
