"""The Python package, which keeps Java as a child process, beside Java in Python's own process through JPype."""

import time
from functools import partial
from pathlib import Path

import numpy as np

from measure import SCRATCH, least_seconds

# 10,000 by 12,500 doubles make 1 GB.
LARGE = (10_000, 12_500)


def calls() -> None:
    # Only this benchmark needs these.
    import jpype
    import pandas as pd

    import trimem

    random = np.random.default_rng(1)
    small = random.standard_normal((200, 10))
    y = small[:, 0] + random.standard_normal(len(small))

    def named(table: np.ndarray) -> pd.DataFrame:
        return pd.DataFrame(table, columns=[f"x{j + 1}" for j in range(table.shape[1])], copy=False)

    frame = named(small)
    fit = trimem.SparseRegression().fit(frame, y)
    beyond = []
    for _ in range(20):
        began = time.perf_counter()
        fit.fit(frame, y)
        beyond.append(time.perf_counter() - began - fit.result_["provenance"]["seconds"]["fit"])
    print(f"{'a fit of 200 x 10, beyond the fit itself':58} {1000 * np.median(beyond):6.1f} ms (limit 50)")

    fit.save(SCRATCH / "model.json")
    jars = Path(trimem.__file__).parent.glob("java/lib/*.jar")
    jpype.startJVM("-XX:+UseParallelGC", "-XX:MaxRAMPercentage=40", classpath=list(map(str, jars)))
    java = jpype.JPackage("org").trimem
    saved = java.io.ModelFiles.read(jpype.JClass("java.nio.file.Path").of(str(SCRATCH / "model.json")))
    model = java.core.Plugins.installed().restore(saved)

    def in_process(table: np.ndarray) -> list[float]:
        doubles = jpype.JArray(jpype.JDouble)
        columns = [java.api.Column.Numbers(f"x{j + 1}", doubles(cells.copy())) for j, cells in enumerate(table.T)]
        rows = model.predict(java.api.Dataset.of(jpype.JClass("java.util.ArrayList")(columns))).rows()
        return [row.predicted().getAsDouble() for row in rows]

    for work, table, repeats in ("200 x 10", small, 20), ("1 GB", random.standard_normal(LARGE), 3):
        child = least_seconds(partial(fit.predict, named(table)), repeats)
        inside = least_seconds(partial(in_process, table), repeats)
        label = f"predicting {work}, child / JPype"
        print(f"{label:58} {child / inside:6.2f} times as long ({child:.3g} s, {inside:.3g} s)")
