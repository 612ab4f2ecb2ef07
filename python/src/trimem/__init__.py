"""Sparse clusters and regressions for wide tables with garbage rows, as scikit-learn estimators."""

from trimem._annotate import annotate
from trimem._classifier import SparseClassifier
from trimem._clusters import SparseGaussianMixture
from trimem._load import load
from trimem._messages import TrimemNote, TrimemWarning
from trimem._regressions import RegressionMixture, SparseRegression
from trimem._survival import SparseSurvival

__version__ = "0.3.0"

__all__ = [
    "RegressionMixture",
    "SparseClassifier",
    "SparseGaussianMixture",
    "SparseRegression",
    "SparseSurvival",
    "TrimemNote",
    "TrimemWarning",
    "annotate",
    "load",
]
