import os
import subprocess
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
import pytest


@pytest.fixture
def line() -> tuple[pd.DataFrame, pd.Series]:
    """y = 1 + 3a - 2b, among columns of noise, but for ten rows of garbage."""
    random = np.random.default_rng(1)
    X = pd.DataFrame(random.normal(size=(200, 6)), columns=list("abcdef"), index=range(1000, 1200))
    y = 1 + 3 * X["a"] - 2 * X["b"] + random.normal(scale=0.1, size=200) + 30 * (np.arange(200) < 10)
    return X, y.rename("yield")


@pytest.fixture
def blobs() -> tuple[np.ndarray, np.ndarray]:
    """120 rows and 80 that differ in the first three columns, and each row's group."""
    groups = np.repeat([0, 1], [120, 80])
    X = np.random.default_rng(2).normal(size=(200, 12))
    X[:, :3] += 7 * groups[:, None]
    return X, groups


@pytest.fixture
def examples() -> Path:
    return Path(__file__).parents[2] / "examples"


@pytest.fixture
def command_line(examples: Path) -> Callable[..., str]:
    """Runs the checkout's command line, or the one that TRIMEM names."""
    launcher = os.environ.get("TRIMEM", examples.parent / "trimem")
    return lambda *arguments: (
        subprocess.run([launcher, *arguments], stdout=subprocess.PIPE, text=True, check=True).stdout
    )
