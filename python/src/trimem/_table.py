"""A table on its way to Java, in the layout that org.trimem.cli.bridge.Request describes."""

from collections.abc import Iterator, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, BinaryIO, Literal, Protocol, TypeAlias, TypeGuard

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from pandas.api import types
from scipy import sparse
from sklearn.utils import check_array


class AnnDataLike(Protocol):
    """What is read of an AnnData, so that anndata need not be installed."""

    @property
    def X(self) -> Any: ...
    @property
    def obs_names(self) -> "pd.Index[Any]": ...
    @property
    def var_names(self) -> "pd.Index[Any]": ...


class ForeignFrame(Protocol):
    """A frame of pyarrow or polars."""

    @property
    def schema(self) -> Any: ...
    def to_pandas(self) -> pd.DataFrame: ...


Matrix: TypeAlias = ArrayLike | pd.DataFrame | sparse.sparray | sparse.spmatrix | AnnDataLike | ForeignFrame
Storage: TypeAlias = Literal["dense", "sparse", "text"]

# Columns are converted this many cells at a time, so that no copy of a large array is made.
_CHUNK_CELLS = 1 << 20
SECONDS_IN_A_DAY = 86_400
_NUMBERS = {"boolean", "decimal", "empty", "floating", "integer", "mixed-integer-float"}


@dataclass(frozen=True)
class Block:
    """Neighbouring columns that are stored alike. The cells of text are positions in `levels`."""

    storage: Storage
    names: list[str]
    cells: Any
    levels: list[str] = field(default_factory=list)

    def write(self, file: BinaryIO) -> None:
        if self.storage == "sparse":
            for part, kind in (self.cells.indptr, "<i4"), (self.cells.indices, "<i4"), (self.cells.data, "<f8"):
                file.write(np.ascontiguousarray(part, kind).data)
            return
        width = max(1, _CHUNK_CELLS // len(self.cells))
        for start in range(0, len(self.names), width):
            chunk = self.cells[:, start : start + width].T
            file.write(np.ascontiguousarray(chunk, "<i4" if self.storage == "text" else "<f8").data)


@dataclass(frozen=True)
class Table:
    """Named columns, and the row names of the frame or AnnData that they came from, if any."""

    blocks: list[Block]
    index: "pd.Index[Any]"

    @property
    def names(self) -> list[str]:
        return [name for block in self.blocks for name in block.names]

    def with_column(self, name: str, cells: NDArray[Any]) -> "Table":
        if len(cells) != len(self.index):
            raise ValueError(f"X and {name} have inconsistent numbers of samples: {len(self.index)} and {len(cells)}.")
        return Table([*self.blocks, *_blocks(pd.DataFrame({name: cells}), [name])], self.index)

    def with_annotations(self, X: object, names: Sequence[str], levels: Set[str]) -> "Table":
        """With those columns of an AnnData's obs. The ones among `levels` are categories, even if they are numbers."""
        obs = getattr(X, "obs", None) if _is_anndata(X) else None
        if obs is None:
            return self
        found = [name for name in names if name in obs and name not in self.names]
        frame = obs[found].astype({name: "category" for name in found if name in levels})
        return Table([*self.blocks, *_blocks(frame, found)], self.index)

    def free_name(self, wish: str) -> str:
        taken = set(self.names)
        while wish in taken:
            wish += "_"
        return wish

    def write(self, file: BinaryIO) -> dict[str, object]:
        """Writes the cells, and returns what a request must say of them."""
        for block in self.blocks:
            block.write(file)
        blocks = [{"storage": block.storage, "names": block.names, "levels": block.levels} for block in self.blocks]
        return {"rows": len(self.index), "blocks": blocks}


def _is_anndata(X: object) -> TypeGuard[AnnDataLike]:
    # A frame's columns are attributes too.
    return not isinstance(X, pd.DataFrame) and hasattr(X, "obs_names") and hasattr(X, "var_names")


def _is_foreign(X: object) -> TypeGuard[ForeignFrame]:
    return not isinstance(X, pd.DataFrame) and hasattr(X, "schema") and hasattr(X, "to_pandas")


def as_pandas(X: Matrix) -> Matrix:
    """Another library's frame as one of pandas, which keeps its names and types; anything else as it is."""
    if _is_foreign(X):
        # Polars needs pyarrow for this. Without it, its numbers are read as an array's.
        with suppress(ImportError):
            return X.to_pandas()
    return X


def own_names(X: Matrix) -> list[str] | None:
    """The names of an AnnData's genes or a frame's columns. Of the latter only text counts, as in scikit-learn."""
    if _is_anndata(X):
        if not X.var_names.is_unique:
            raise ValueError("Some genes share a name. Call adata.var_names_make_unique() first.")
        return list(map(str, X.var_names))
    names = list(getattr(X, "columns", []))
    return [str(name) for name in names] if names and all(isinstance(name, str) for name in names) else None


def row_names(X: Matrix) -> "pd.Index[Any] | None":
    """Those that `checked` drops."""
    return X.obs_names if _is_anndata(X) else None


def default_names(count: int) -> list[str]:
    """The names that the command line gives to columns with none."""
    return [f"x{j + 1}" for j in range(count)]


def checked(X: Matrix, least_rows: int = 1) -> Any:
    """A frame, a two-dimensional array of numbers, or a CSC matrix."""
    if _is_anndata(X):
        cells = X.X
        if cells is None:
            raise ValueError("The AnnData has no X. Set X to one of its layers.")
        X = cells.to_memory() if hasattr(cells, "to_memory") else cells
    if not isinstance(X, pd.DataFrame):
        return check_array(X, accept_sparse="csc", ensure_all_finite=False, ensure_min_samples=least_rows)
    if X.empty:
        raise ValueError(f"X has the shape {X.shape}, but needs at least one row and one column.")
    return X


def of(X: Any, names: Sequence[str], index: "pd.Index[Any] | None" = None) -> Table:
    """The table of what `checked` returned."""
    if isinstance(X, pd.DataFrame):
        return Table(list(_blocks(X, names)), X.index if index is None else index)
    block = _sparse(X, names) if sparse.issparse(X) else Block("dense", list(names), X)
    return Table([block], pd.RangeIndex(X.shape[0]) if index is None else index)


def _blocks(frame: pd.DataFrame, names: Sequence[str]) -> Iterator[Block]:
    start = 0
    for kind, run in groupby(frame.dtypes):
        stop = start + len(list(run))
        part, part_names = frame.iloc[:, start:stop], list(names[start:stop])
        if types.is_complex_dtype(kind):
            raise ValueError(f'Column "{part_names[0]}" holds complex numbers. Give their two parts as two columns.')
        if isinstance(kind, np.dtype) and types.is_numeric_dtype(kind):
            yield Block("dense", part_names, part.to_numpy())
        elif isinstance(kind, pd.SparseDtype) and kind.fill_value == 0:
            yield _sparse(part.sparse.to_coo().tocsc(), part_names)  # type: ignore[attr-defined]
        else:
            yield from (_column(part.iloc[:, j], name) for j, name in enumerate(part_names))
        start = stop


def _column(cells: "pd.Series[Any]", name: str) -> Block:
    if cells.dtype.kind == "m":
        # In days, whatever unit it is stored in.
        cells = cells.dt.total_seconds() / SECONDS_IN_A_DAY
    if types.is_numeric_dtype(cells) or (types.is_object_dtype(cells) and types.infer_dtype(cells) in _NUMBERS):
        return Block("dense", [name], cells.to_numpy(float, na_value=np.nan)[:, None])
    codes, levels = pd.factorize(cells)
    # The code of a hole is -1, and its text is empty.
    return Block("text", [name], (codes + 1)[:, None], ["", *map(level_text, levels)])


def level_text(level: object) -> str:
    """One hole turns whole numbers into floats, which must not make them other levels."""
    return str(int(level) if isinstance(level, float) and level.is_integer() else level)


def _sparse(matrix: Any, names: Sequence[str]) -> Block:
    if matrix.nnz > np.iinfo(np.int32).max:
        raise ValueError(f"X stores {matrix.nnz:,} cells, and the limit is 2**31 - 1. Use fewer rows or columns.")
    if not matrix.has_canonical_format:
        matrix = matrix.copy()
        matrix.sum_duplicates()
    matrix.check_format(full_check=False)
    return Block("sparse", list(names), matrix)
