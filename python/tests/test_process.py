import multiprocessing
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import sparse

from trimem import SparseGaussianMixture, SparseRegression, _process

posix = pytest.mark.skipif(os.name != "posix", reason="It needs signals, forks or a shell.")

ENDLESS_FIT = """
import signal, numpy as np, trimem
signal.signal(signal.SIGINT, signal.default_int_handler)  # A job in the background inherits it as ignored.
X = np.random.default_rng(0).normal(size=(200, 9))
try:
    trimem.SparseGaussianMixture(options={"bootstrap": 10**6}, verbose=True).fit(X)
except KeyboardInterrupt:
    print("cancelled; then", trimem.SparseGaussianMixture(1).fit(X).n_components_)
"""


@pytest.fixture
def new_java(monkeypatch):
    """The next call starts a Java, which sees the variables that the test sets."""
    _process.end_idle()
    yield monkeypatch
    _process.end_idle()


@pytest.fixture
def endless_fit(tmp_path):
    """Another Python, once its fit shows progress."""
    with subprocess.Popen(
        [sys.executable, "-c", ENDLESS_FIT],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"TMPDIR": str(tmp_path)},
    ) as python:
        try:
            shown = b""
            while b"[" not in shown:
                shown += (more := python.stderr.read1())
                assert more, shown
            yield python
        finally:
            python.kill()


def coefficients(table):
    return list(SparseRegression().fit(*table).coef_)


def test_one_java_serves_every_call_and_is_replaced_if_it_dies(line, new_java):
    expected = coefficients(line)
    [first] = _process._idle
    with pytest.raises(ValueError, match="trim"):
        SparseRegression(trim=2).fit(*line)
    assert _process._idle == [first]
    first.end()
    assert coefficients(line) == expected


def test_threads_fit_at_once(line):
    tables = [(line[0], line[1] * k) for k in range(1, 7)]
    with ThreadPoolExecutor(2) as threads:
        assert list(threads.map(coefficients, tables)) == list(map(coefficients, tables))


@posix
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_leaves_its_parents_java_alone(line):
    expected = coefficients(line)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply(coefficients, [line]) == expected
    assert _process._idle[-1].alive()


@posix
def test_ctrl_c_cancels_a_fit_and_the_next_one_works(endless_fit, tmp_path):
    endless_fit.send_signal(signal.SIGINT)
    assert endless_fit.communicate(timeout=120)[0] == b"cancelled; then 1\n"
    assert not list(tmp_path.glob("trimem-*"))


def test_java_ends_in_mid_fit_when_its_input_closes_as_at_the_death_of_python(blobs, new_java):
    SparseGaussianMixture(1).fit(blobs[0])
    [java] = _process._idle
    new_java.setattr(sys, "stderr", SimpleNamespace(write=lambda progress: java._requests.close(), flush=lambda: None))
    with pytest.raises(RuntimeError, match="ended with code 0"):
        SparseGaussianMixture(options={"bootstrap": 10**6}, verbose=True).fit(blobs[0])


def test_a_sparse_matrix_fits_in_a_heap_that_its_dense_form_overflows(new_java):
    new_java.setenv("TRIMEM_JAVA_OPTS", "-Xmx128m")
    random = np.random.default_rng(0)
    signal_column = random.normal(size=(4000, 1))
    X = sparse.hstack([signal_column, sparse.random(4000, 5000, density=0.002, random_state=random)], "csr")
    y = 2 * signal_column[:, 0] + random.normal(scale=0.1, size=4000)
    estimator = SparseRegression(sparsity=1, trim=0)
    assert estimator.fit(X, y).selected_ == ["x1"]
    with pytest.raises(MemoryError, match="TRIMEM_JAVA_OPTS"):
        estimator.fit(X.toarray(), y)


def test_the_users_collector_wins(blobs, new_java):
    new_java.setenv("JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC")
    assert SparseGaussianMixture(2).fit(blobs[0]).n_components_ == 2


def test_a_missing_java_gets_one_line(blobs, new_java, tmp_path):
    new_java.delenv("JAVA_HOME", raising=False)
    new_java.setenv("PATH", str(tmp_path))
    with pytest.raises(RuntimeError, match=r"\AJava was not found\. Install Java 17.*\Z"):
        SparseGaussianMixture().fit(blobs[0])


@posix
def test_an_old_java_is_named(blobs, new_java, tmp_path):
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text("#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2; exit 1\n")
    java.chmod(0o755)
    new_java.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(RuntimeError, match="Java 8, which is too old"):
        SparseGaussianMixture().fit(blobs[0])


def test_a_java_that_cannot_start_says_why(blobs, new_java):
    new_java.setenv("TRIMEM_JAVA_OPTS", "-Xmx1k")
    with pytest.raises(RuntimeError, match="heap"):
        SparseGaussianMixture().fit(blobs[0])
