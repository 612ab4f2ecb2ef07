"""Clusters for an AnnData."""

from typing import TYPE_CHECKING

import pandas as pd
from sklearn.base import clone

from trimem._base import probabilities
from trimem._clusters import SparseGaussianMixture

if TYPE_CHECKING:
    from anndata import AnnData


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

    Parameters
    ----------
    adata : AnnData
        A sparse matrix stays sparse.
    estimator : SparseGaussianMixture, optional
        Its parameters are used, and it is left as it is.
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
    if not adata.var_names.is_unique:
        raise ValueError("Some genes share a name. Call adata.var_names_make_unique() first.")
    fit: SparseGaussianMixture = SparseGaussianMixture() if estimator is None else clone(estimator)
    fit._fit(cells.to_memory() if hasattr(cells, "to_memory") else cells, None, None, list(map(str, adata.var_names)))
    fit.rows_.index = adata.obs_names
    shares = probabilities(fit.rows_)
    clusters = pd.Index([str(k) for k in range(shares.shape[1])])
    adata.obs[f"{key}_cluster"] = pd.Categorical.from_codes(fit.labels_.tolist(), clusters)
    adata.obs[f"{key}_outlier"] = fit.outliers_
    adata.obs[f"{key}_outlier_score"] = fit.outlier_scores_
    adata.obsm[f"{key}_probabilities"] = shares
    adata.var[f"{key}_selected"] = fit.get_support()
    return fit
