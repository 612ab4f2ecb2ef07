"""A fit as Java returns it, and the calls that make and use one."""

import json
import os
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from trimem import _messages, _process
from trimem._table import Table

FilePath: TypeAlias = str | os.PathLike[str]

MODEL_FILE = "model.json"
# The key under which a saved file has what only an estimator needs to predict as it did.
OWN_KEY = "python"
_TYPES: dict[str, type[np.generic]] = {"NUMBER": np.float64, "COUNT": np.int64, "FLAG": np.bool_}


@dataclass(frozen=True)
class Model:
    """The bytes of a model file, and the absolute paths of the plugins that it may need."""

    file: bytes
    plugins: Sequence[str]

    @classmethod
    def fit(
        cls, table: Table, options: Mapping[str, object], plugins: Sequence[str], show_progress: bool
    ) -> tuple["Model", pd.DataFrame]:
        """The model, and what it says of the table's rows."""
        with _call("fit", table, plugins) as (request, folder):
            reply = _process.ask(request | {"options": list(_arguments(options))}, show_progress)
            return cls((folder / MODEL_FILE).read_bytes(), plugins), _rows(reply, folder, table)

    def content(self) -> Any:
        return json.loads(self.file)

    def summary(self) -> str:
        return str(self._shown()["summary"])

    def markers(self) -> pd.DataFrame:
        rows = [(k, *marker) for k, own in enumerate(self._shown()["markers"]) for marker in own]
        types = {"cluster": np.int64, "column": object, "contrast": np.float64}
        return pd.DataFrame(rows, columns=list(types)).astype(types)

    def _shown(self) -> dict[str, Any]:
        with _call("show", None, self.plugins, self.file) as (request, _):
            return _process.ask(request)

    def with_key(self, key: str, value: object) -> bytes:
        """The file with one more key, which Java ignores. The rest keeps its bytes."""
        if key in self.content():
            return self.file
        entry = f",\n  {json.dumps(key)}: {json.dumps(value, default=str)}\n}}\n"
        return self.file.rstrip().removesuffix(b"}").rstrip() + entry.encode()

    def predict(self, table: Table) -> pd.DataFrame:
        with _call("predict", table, self.plugins, self.file) as (request, folder):
            return _rows(_process.ask(request), folder, table)

    def wild_cells(self, table: Table) -> pd.DataFrame:
        with _call("cells", table, self.plugins, self.file) as (request, _):
            reply = _process.ask(request)
        numbers = {name: np.array(reply[name], dtype=float) for name in ("value", "expected")}
        return pd.DataFrame({"column": reply["column"]} | numbers, table.index[np.array(reply["row"], dtype=int) - 1])

    def report(self, table: Table) -> str:
        with _call("report", table, self.plugins, self.file) as (request, folder):
            _process.ask(request)
            return (folder / "report.html").read_text("utf-8")


@contextmanager
def _call(
    command: str, table: Table | None, plugins: Sequence[str], model: bytes | None = None
) -> Iterator[tuple[dict[str, object], Path]]:
    """A request, and its folder with the files that Java reads."""
    with tempfile.TemporaryDirectory(prefix="trimem-") as name:
        folder = Path(name)
        request: dict[str, object] = {"command": command, "folder": name, "plugins": list(plugins)}
        if model is not None:
            (folder / MODEL_FILE).write_bytes(model)
        if table is not None:
            with (folder / "table").open("wb") as file:
                request |= table.write(file)
        yield request, folder


def _arguments(options: Mapping[str, object]) -> Iterator[str]:
    for name, value in options.items():
        flag = "--" + name.removeprefix("--").replace("_", "-")
        if isinstance(value, Mapping):
            yield from (f"{flag}={key}={setting}" for key, setting in value.items())
        elif isinstance(value, list | tuple | np.ndarray | pd.Index):
            yield from (f"{flag}={item}" for item in value)
        elif flag == "--start" and value not in (None, "auto", "random"):
            yield f"{flag}={os.path.abspath(str(value))}"  # Java stays in the folder where it began.
        elif value is True:
            yield flag
        elif value is not None and value is not False:
            yield f"{flag}={value}"


def _rows(reply: Mapping[str, Any], folder: Path, table: Table) -> pd.DataFrame:
    _messages.warn(reply["notes"], _messages.TrimemNote)
    _messages.warn(reply.get("warnings", []), _messages.TrimemWarning)
    cells = np.fromfile(folder / "rows", "<f8").reshape(len(table.index), -1)
    columns = {column["name"]: _typed(cells[:, j], column) for j, column in enumerate(reply["columns"])}
    return pd.DataFrame(columns, index=table.index)


def _typed(cells: NDArray[np.float64], column: Mapping[str, Any]) -> NDArray[Any]:
    if column["kind"] == "TEXT":
        return np.array(column["levels"], dtype=object)[cells.astype(np.intp)]
    return cells.astype(_TYPES[column["kind"]])
