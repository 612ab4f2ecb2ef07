# What .ci/packages needs. The versions are held, so that a new rule in a linter arrives with a commit.
channels: [conda-forge]
dependencies:
  - python=3.12
  - pip
  - hatchling
  - scikit-learn=1.9
  - pandas=3.0
  - anndata=0.13
  - pyarrow
  - pytest
  - ruff=0.16
  - mypy=1.20
  - pandas-stubs=3.0
  - scipy-stubs=1.17
  - r-base=4.5
  - r-jsonlite
  - r-processx
  - r-matrix
  - r-testthat
  - r-lintr=3.3
  - r-generics
  - r-survival
