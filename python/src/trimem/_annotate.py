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
    obs: pd.DataFrame


def annotate(
    adata: "AnnData",
    estimator: SparseGaussianMixture | None = None,
    *,
    layer: str | None = None,
    use_rep: str | None = None,
    batch_key: str | None = None,
    key: str = "trimem",
) -> SparseGaussianMixture:
    """Clusters the cells of an AnnData, writes the result into it, and returns the fit.

    It adds ``trimem_cluster``, ``trimem_outlier`` and ``trimem_outlier_score`` to ``obs``, ``trimem_selected`` to
    ``var``, ``trimem_probabilities`` to ``obsm``, and the fit's ``markers_`` to ``uns`` as ``trimem_markers``.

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
    use_rep : str, optional
        The matrix of ``obsm`` to fit in place of ``X``, such as "X_pca". Its columns are named ``X_pca_1`` and so on,
        and ``var`` gains nothing.
    batch_key : str, optional
        The column of ``obs`` that names each cell's batch, whose effect is not to make clusters. For new cells,
        ``fit.predict`` reads it from their ``obs``.
    key : str, default="trimem"
        How the new names begin.
    """
    fit: SparseGaussianMixture = SparseGaussianMixture() if estimator is None else clone(estimator)
    cells = _cells(adata, layer, use_rep)
    if batch_key is not None:
        if batch_key not in adata.obs:
            raise ValueError(f'obs has no column "{batch_key}". Its columns are {list(adata.obs)}.')
        # Numbered batches are not amounts.
        cells.obs[batch_key] = adata.obs[batch_key].astype("category")
        fit.set_params(adjust=[*(fit.adjust or []), batch_key])
    fit._fit(cells, None, None, None)
    shares = probabilities(fit.rows_)
    clusters = pd.Index([str(k) for k in range(shares.shape[1])])
    adata.obs[f"{key}_cluster"] = pd.Categorical.from_codes(fit.labels_.tolist(), clusters)
    adata.obs[f"{key}_outlier"] = fit.outliers_
    adata.obs[f"{key}_outlier_score"] = fit.outlier_scores_
    adata.obsm[f"{key}_probabilities"] = shares
    adata.uns[f"{key}_markers"] = fit.markers_.astype({"cluster": str}).astype(
        {"cluster": "category", "column": "category"}
    )
    if use_rep in (None, "X"):
        adata.var[f"{key}_selected"] = fit.get_support()
    return fit


def _cells(adata: "AnnData", layer: str | None, use_rep: str | None) -> _Layer:
    if layer is not None and use_rep is not None:
        raise ValueError("layer and use_rep each name a matrix. Give one.")
    if use_rep not in (None, "X"):
        if use_rep not in adata.obsm:
            raise ValueError(f'obsm has no matrix "{use_rep}". It has {list(adata.obsm)}.')
        scores = adata.obsm[use_rep]
        names = pd.Index([f"{use_rep}_{j + 1}" for j in range(scores.shape[1])])
        return _Layer(scores, adata.obs_names, names, adata.obs.copy())
    if layer is not None and layer not in adata.layers:
        raise ValueError(f'There is no layer "{layer}". The layers are {[name for name in adata.layers if name]}.')
    cells = adata.X if layer is None else adata.layers[layer]
    if cells is None:
        raise ValueError("The AnnData has no X. Name a layer.")
    return _Layer(cells, adata.obs_names, adata.var_names, adata.obs.copy())
