"""Writes the AnnData and 10x files of this folder, with anndata and h5py. Run it here.

table.biom is from `biom convert --to-hdf5`, on the same counts.
"""

import gzip
import shutil
from pathlib import Path

import anndata
import h5py
import numpy as np
import pandas as pd
from scipy import sparse

COUNTS = np.array([[3, 0, 0], [0, 0, 7], [0, 0, 0], [1, 2, 0]])
CELLS = ["c1", "c2", "c3", "c4"]
GENES = ["TP53", "MYC", "CD4"]


def pack(name: str) -> None:
    """HDF5 files are mostly padding."""
    with open(name, "rb") as plain, gzip.GzipFile(f"{name}.gz", "wb", mtime=0) as packed:
        shutil.copyfileobj(plain, packed)
    Path(name).unlink()


observations = pd.DataFrame(
    {
        "kind": pd.Categorical(["T", "B", None, "T"]),
        "age": [30.5, 41, 52, 63],
        "visits": pd.array([1, None, 3, 4], "Int64"),
    },
    index=CELLS,
)
for name, x, compression in [
    ("dense", COUNTS.astype("float32"), None),
    ("chunked", COUNTS.astype("uint16"), "gzip"),
    ("csr", sparse.csr_matrix(COUNTS.astype("float32")), "gzip"),
    ("csc", sparse.csc_matrix(COUNTS), None),
    ("lzf", sparse.csr_matrix(COUNTS.astype("float64")), "lzf"),
    ("no-x", None, None),
]:
    table = anndata.AnnData(x, observations, pd.DataFrame(index=GENES))
    table.write_h5ad(f"{name}.h5ad", compression=compression)
    pack(f"{name}.h5ad")

by_cell = sparse.csc_matrix(COUNTS.T)
for version, place in (2, "GRCh38"), (3, "matrix"):
    with h5py.File(f"10x-{version}.h5", "w") as file:
        group = file.create_group(place)
        names = {"barcodes": CELLS, "gene_names" if version == 2 else "features/name": GENES}
        if version == 3:
            names["features/feature_type"] = ["Gene Expression", "Gene Expression", "Antibody Capture"]
        for key, strings in names.items():
            group[key] = np.array(strings, "S")
        for key in "data", "indices", "indptr", "shape":
            group.create_dataset(key, data=getattr(by_cell, key), compression="gzip", shuffle=True)
    pack(f"10x-{version}.h5")

with h5py.File("huge.h5ad", "w") as file:
    file.create_dataset("X", (1_000_000, 1_000_000), "float32", chunks=(100, 100))
    file.create_group("obs")
    file.create_group("var")
pack("huge.h5ad")

batches = pd.DataFrame({"batch": pd.Categorical(["0", "1", "1", "0"])}, index=CELLS)
table = anndata.AnnData(COUNTS, batches, pd.DataFrame(index=GENES))
table.raw = table
table = table[:, :2].copy()
table.layers["counts"] = sparse.csr_matrix(2 * table.X)
table.layers["both"] = 3 * table.X
table.obsm["both"] = pd.DataFrame({"depth": [0.5, 1, 2, 4]}, index=CELLS)
table.obsm["X_pca"] = COUNTS[:, ::-1] / 2
table.write_h5ad("layers.h5ad")
pack("layers.h5ad")
with h5py.File("newest.h5ad", "w", libver="latest") as file:
    anndata.io.write_elem(file, "/", anndata.AnnData(COUNTS, batches))
pack("newest.h5ad")
