import io
import subprocess
import sys
import tracemalloc

import anndata
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse

from trimem import SparseClassifier, SparseGaussianMixture, SparseRegression, _table, annotate


@pytest.mark.parametrize(
    "store",
    [
        np.asfortranarray,
        np.ndarray.tolist,
        lambda X: X.astype(">f4"),
        sparse.csr_matrix,
        sparse.csc_array,
        sparse.coo_array,
        pd.DataFrame,
        lambda X: pd.DataFrame(X).astype("Float64"),
        lambda X: pd.DataFrame(X).astype(object),
        lambda X: pd.DataFrame(X).astype(pd.SparseDtype(float, 0)),
    ],
)
def test_storage_changes_nothing(blobs, store):
    X = np.round(blobs[0] * 4) / 4
    X[5, 1] = np.nan
    assert SparseGaussianMixture(2).fit(store(X)).rows_.equals(SparseGaussianMixture(2).fit(X).rows_)


def test_unsorted_and_repeated_entries_are_summed_in_a_copy():
    matrix = sparse.csc_array(([1.0, 2, 4], [2, 0, 2], [0, 3]), shape=(3, 1))
    file = io.BytesIO()
    _table.of(_table.checked(matrix), ["x"]).write(file)
    assert file.getvalue() == np.array([0, 2, 0, 2], "<i4").tobytes() + np.array([2, 5], "<f8").tobytes()
    assert matrix.nnz == 3


def test_a_large_array_is_written_whole_without_a_copy(tmp_path):
    X = np.arange(5_000_000.0).reshape(1000, -1)
    with (tmp_path / "table").open("wb") as file:
        tracemalloc.start()
        _table.of(_table.checked(X), _table.default_names(X.shape[1])).write(file)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    assert peak < X.nbytes / 2
    assert_array_equal(np.fromfile(tmp_path / "table", "<f8"), X.T.ravel())


@pytest.mark.parametrize("kind", [object, "string", "category"])
def test_text_becomes_dummies_in_its_place(line, kind):
    X, y = line
    site = pd.Series(["north", "north", "süd", "west"] * 50, X.index, kind)
    y = y + 4 * (site == "west").astype(float)
    site.iloc[15] = None
    X.insert(1, "site", site)
    X.iloc[20:25, 0] = np.nan
    fit = SparseRegression().fit(X, y)
    assert fit.coef_names_[:4] == ["a", "site=süd", "site=west", "b"]
    assert_allclose(fit.coef_[:4], [3, 0, 4, -2], atol=0.15)
    assert fit.get_support()[:3].all()
    assert_allclose(fit.predict(pd.DataFrame({"site": ["west", "süd"], "b": 0, "a": 0})), [5, 1], atol=0.15)


def test_clusters_have_one_mean_for_each_column_beside_words(blobs):
    X = pd.DataFrame(blobs[0]).add_prefix("x")
    X.insert(1, "kind", np.where(blobs[1] == 1, "c", ["a", "b"] * 100))
    fit = SparseGaussianMixture(2).fit(X)
    assert fit.get_support()[1]
    assert fit.means_.shape == (2, 13)
    assert np.isnan(fit.means_[:, 1]).all()
    assert_allclose(fit.means_[:, 2], [0, 7], atol=0.3)


def test_a_column_may_have_the_name_of_the_response_or_the_weights(line):
    X, y = line
    fit = SparseRegression().fit(X.rename(columns={"a": "y", "b": "sample_weight"}), y.to_numpy(), np.ones(200))
    assert_allclose(fit.coef_[:2], [3, -2], atol=0.05)


def test_an_array_is_matched_to_a_frame_by_position_with_a_warning(line):
    X, y = line
    fit, nameless = SparseRegression().fit(X, y), SparseRegression().fit(X.to_numpy(), y)
    with pytest.warns(UserWarning, match="^X does not have valid feature names, but SparseRegression was") as heard:
        assert_array_equal(fit.predict(X.to_numpy()), fit.predict(X))
    assert [warning.filename for warning in heard] == [__file__]
    with pytest.warns(UserWarning, match="^X has feature names, but SparseRegression was fitted without"):
        assert_array_equal(nameless.predict(X), fit.predict(X))


@pytest.mark.filterwarnings("error:.*feature names")
def test_columns_named_as_in_the_fit_are_matched_without_a_warning(line):
    X, y = line
    fit, nameless = SparseRegression().fit(X, y), SparseRegression().fit(X.to_numpy(), y)
    expected = nameless.predict(X.to_numpy())
    assert_array_equal(fit.predict(X.iloc[:, ::-1]), expected)
    assert_array_equal(nameless.predict(X.set_axis(_table.default_names(6), axis=1).iloc[:, ::-1]), expected)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda X: X.assign(c=1j), '"c" holds complex'),
        (lambda X: X.rename(columns={"b": "a"}), 'named "a"'),
        (lambda X: X[:0], "at least one row"),
        (lambda X: X[:50], "50 and 200"),
    ],
)
def test_a_bad_table_is_refused(line, spoil, message):
    with pytest.raises(ValueError, match=message):
        SparseRegression().fit(spoil(line[0]), line[1])


def test_an_anndata_gains_clusters_outliers_and_genes(blobs, tmp_path):
    X, groups = blobs
    X[0] = 50 * (-1.0) ** np.arange(12)
    adata = anndata.AnnData(sparse.csr_matrix(X), layers={"reversed": X[:, ::-1]})
    adata.var_names = [f"gene{j}" for j in range(12)]
    fit = annotate(adata)
    annotate(adata, SparseGaussianMixture(2), layer="reversed", key="other")
    adata.write_h5ad(tmp_path / "cells.h5ad")
    saved = anndata.read_h5ad(tmp_path / "cells.h5ad", backed="r")
    assert_array_equal(saved.obs["trimem_cluster"][1:], groups[1:].astype(str))
    assert saved.obs["trimem_outlier"].iloc[0]
    assert list(saved.var_names[saved.var["trimem_selected"]]) == sorted(fit.selected_) == ["gene0", "gene1", "gene2"]
    assert list(saved.var_names[saved.var["other_selected"]]) == ["gene9", "gene10", "gene11"]
    assert annotate(saved).rows_.equals(fit.rows_)


def as_anndata(frame, store=sparse.csr_matrix):
    return anndata.AnnData(store(frame.to_numpy()), obs=frame[[]], var=pd.DataFrame(index=frame.columns))


@pytest.fixture
def genes(blobs):
    return pd.DataFrame(blobs[0]).add_prefix("gene").add_prefix("cell", axis=0)


@pytest.mark.parametrize("store", [np.array, sparse.csr_matrix, sparse.csc_array])
def test_an_anndata_is_fitted_and_predicted_as_its_frame(genes, store):
    genes.loc["cell50", "gene0"] = 1e4
    adata = as_anndata(genes, store)
    fit, peer = SparseGaussianMixture(2).fit(adata), SparseGaussianMixture(2).fit(genes)
    assert fit.rows_.equals(peer.rows_)
    assert list(fit.feature_names_in_) == list(genes.columns)
    assert_array_equal(fit.predict_proba(adata), peer.predict_proba(genes))
    assert fit.predict_rows(adata[150:, ::-1]).equals(peer.rows_[150:])
    assert list(fit.wild_cells(adata).index) == ["cell50"]
    assert fit.report(adata).html == fit.report(genes).html


def test_a_regression_takes_an_anndata(line):
    X, y = line[0].rename(index=str), line[1]
    assert SparseRegression().fit(as_anndata(X), y).rows_.equals(SparseRegression().fit(X, y).rows_)


@pytest.mark.parametrize("store", [np.array, sparse.csr_matrix])
def test_an_anndata_on_disk_is_predicted(genes, store, tmp_path):
    as_anndata(genes, store).write_h5ad(tmp_path / "cells.h5ad")
    fit = SparseGaussianMixture(2).fit(genes)
    assert fit.predict_rows(anndata.read_h5ad(tmp_path / "cells.h5ad", backed="r")).equals(fit.rows_)


def test_a_sparse_anndata_stays_sparse(genes):
    assert sparse.issparse(_table.checked(as_anndata(genes)))


def test_an_anndata_needs_a_matrix_and_distinct_genes(genes):
    with pytest.raises(ValueError, match="has no X"):
        SparseGaussianMixture().fit(anndata.AnnData(obs=genes[[]]))
    adata = as_anndata(genes)
    adata.var_names = ["gene"] * 12
    with pytest.raises(ValueError, match="var_names_make_unique"):
        SparseGaussianMixture().fit(adata)


def test_the_package_does_not_import_anndata():
    script = "import sys, trimem; print('anndata' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"


def test_predict_places_new_cells_where_annotate_fits_anew(genes):
    fit = annotate(as_anndata(genes), SparseGaussianMixture(2))
    new = as_anndata(genes[100:])
    assert_array_equal(fit.predict(new), [0] * 20 + [1] * 80)
    assert_array_equal(annotate(new, fit).labels_, [1] * 20 + [0] * 80)
    assert fit.rows_.index.equals(genes.index)


def test_an_arrow_table_keeps_its_names_and_its_categories(line):
    X, y = line
    X = X.assign(k=pd.Categorical(np.arange(200) % 3).rename_categories(str))
    y = y + 4 * (X["k"] == "1")
    expected = SparseRegression().fit(X, y)
    table = pa.Table.from_pandas(X, preserve_index=False)
    fit = SparseRegression().fit(table, y)
    assert list(fit.feature_names_in_) == list(X.columns)
    assert "k=1" in fit.selected_
    assert_array_equal(fit.predict(table.select(table.column_names[::-1])), expected.predict(X))
    assert_array_equal(fit.predict(table.to_batches()[0]), expected.predict(X))


def test_a_duration_is_a_number_of_days_in_any_storage(line):
    X, y = line
    days = np.random.default_rng(3).integers(1, 60, 200)
    X = X.assign(stay=pd.to_timedelta(days, unit="D"))
    fit = SparseRegression().fit(X, y + days / 5)
    assert fit.coef_[-1] == pytest.approx(0.2, abs=0.01)
    for storage in "timedelta64[ms]", pd.ArrowDtype(pa.duration("s")):
        assert_allclose(fit.predict(X.astype({"stay": storage})), fit.predict(X))


def test_the_chances_of_far_rows_stay_within_0_and_1(line):
    X = line[0]
    fit = SparseClassifier().fit(X, X["a"] + 0.15 * X["b"].to_numpy()[::-1] > 0)
    chances = np.vstack([fit.predict_proba(scale * X) for scale in (1, 2, 3, 5, 9)])
    assert 0 <= chances.min() <= chances.max() <= 1
