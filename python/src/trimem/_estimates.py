"""Lines the numbers of a model file up with the columns of X."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray


def variables(content: Any) -> dict[str, list[str]]:
    """For each column that the model knows, the names of its estimates: its own, or those of its dummies."""
    columns = content["state"]["columns"]
    found = defaultdict(list)
    for name, level in zip(columns["names"], columns["levels"], strict=True):
        found[name].append(name if level is None else f"{name}={level}")
    return dict(found)


def words(content: Any) -> list[str] | None:
    """For a response of words, those that count as 0, 1 and so on."""
    response = content["state"]["response"] or {}
    return response.get("classes") if response.get("level") is None else [response["baseline"], response["level"]]


def batches(content: Any) -> set[str]:
    """The columns that were adjusted for as levels, and not as amounts."""
    columns = (content["state"].get("adjustment") or {}).get("covariates", {"names": [], "levels": []})
    return {name for name, level in zip(columns["names"], columns["levels"], strict=True) if level is not None}


class Estimates:
    """A model file, for a table with these columns. One that the fit left out keeps its place."""

    def __init__(self, content: Any, columns: Sequence[str]) -> None:
        known = variables(content)
        selected = set(content["selected"])
        self.content = content
        self.columns = list(columns)
        self.names = [name for column in columns for name in known.get(column, [column])]
        self.support = np.array([not selected.isdisjoint(known.get(column, [])) for column in columns])

    def scalars(self, key: str, absent: float = np.nan) -> NDArray[np.float64]:
        """One number for each component."""
        return np.array([component.get(key, absent) for component in self.content["components"]], dtype=float)

    def coefficients(self) -> NDArray[np.float64]:
        """A row for each component, and a column for each of `names`."""
        return self._vectors("coefficients", self.names, absent=0)

    def means(self) -> NDArray[np.float64]:
        """A row for each component, and a column for each of the table's. One of words has no mean."""
        return self._vectors("means", self.columns, absent=np.nan)

    def _vectors(self, key: str, names: Sequence[str], absent: float) -> NDArray[np.float64]:
        vectors = [component.get(key, {}) for component in self.content["components"]]
        return np.array([[vector.get(name, absent) for name in names] for vector in vectors], dtype=float)
