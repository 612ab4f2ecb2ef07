"""Single-cell counts, and scanpy's usual steps on them.

usage: cells.py draw FILE CELLS | cluster FILE ROWS | score FILE ROWS
"""

import sys

import anndata
import numpy as np
import pandas as pd
from scipy import sparse

GENES, TYPES, MARKERS, FILLED = 20_000, 20, 100, 0.05
BATCH = 1000


def draw(path: str, size: str) -> None:
    """Each type raises its own genes about fourfold, and each cell has a depth of its own."""
    cells = int(size)
    random = np.random.default_rng(1)
    rates = np.tile(random.lognormal(0, 1.5, GENES), (TYPES, 1))
    for own in rates:
        own[random.choice(GENES, MARKERS, replace=False)] *= random.lognormal(1.4, 0.4, MARKERS)
    for _ in range(10):
        rates *= FILLED / -np.expm1(-rates).mean()
    types = random.choice(TYPES, cells, p=random.dirichlet(np.full(TYPES, 8)))
    depths = random.lognormal(-0.05, 0.3, (cells, 1))
    batches = (slice(first, first + BATCH) for first in range(0, cells, BATCH))
    counts = sparse.vstack(
        [sparse.csr_matrix(random.poisson(depths[b] * rates[types[b]]), dtype="f4") for b in batches]
    )
    labels = pd.DataFrame({"type": pd.Categorical(types.astype(str))}, index=[f"cell{i}" for i in range(cells)])
    anndata.AnnData(counts, labels, pd.DataFrame(index=[f"gene{j}" for j in range(GENES)])).write_h5ad(path)


def cluster(path: str, rows: str) -> None:
    import scanpy

    data = scanpy.read_h5ad(path)
    scanpy.pp.normalize_total(data)
    scanpy.pp.log1p(data)
    scanpy.pp.highly_variable_genes(data, n_top_genes=2000)
    scanpy.pp.pca(data)
    scanpy.pp.neighbors(data)
    scanpy.tl.leiden(data, flavor="igraph", n_iterations=2, key_added="component")
    data.obs.to_csv(rows)


def score(path: str, rows: str) -> None:
    from sklearn.metrics import adjusted_rand_score

    print(f"{adjusted_rand_score(anndata.read_h5ad(path, backed='r').obs['type'], pd.read_csv(rows)['component']):.3f}")


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
