"""How the default fit grows with the table, and the heap that it needs."""

import tables
from measure import faster, fit, jmh, longer

# Each model's sparsity, components and noise.
MODELS = {"gmm": (12, 3, 0.7), "mor": (4, 2, 0.3), "missing": (6, 1, 0.5)}


def _prepared(model: str, rows: int, columns: int, sparsity: int = 0) -> list[object]:
    table = tables.draw(model, rows, columns, sparsity or MODELS[model][0], *MODELS[model][1:])
    return [tables.npy(table), *tables.options(model, table, MODELS[model][1])]


def _seconds(model_file: dict) -> float:
    return model_file["provenance"]["seconds"]["fit"]


def threads() -> None:
    for model in MODELS:
        arguments = _prepared(model, 1000, 100_000)
        one, two = (_seconds(fit(*arguments, "--threads", count)) for count in (1, 2))
        faster(f"{model}, 1000 x 100000, cold, two threads / one", two, one, 1.6)


def warm_threads() -> None:
    seconds = {(case["model"], case["threads"]): mean for case, mean in jmh("ThreadsBenchmark", 4)}
    for model in MODELS:
        faster(f"{model}, 1000 x 50000, warm, two threads / one", seconds[model, "2"], seconds[model, "1"], 1.6)


def growth() -> None:
    seconds = {(case["model"], case["shape"]): mean for case, mean in jmh("GrowthBenchmark", 3)}
    for model in MODELS:
        for small, large in ("20000x100", "200000x100"), ("1000x5000", "1000x50000"):
            longer(f"{model}, warm, {large} / {small}", seconds[model, large], seconds[model, small], 12)


def memory() -> None:
    # The last has a tall table in which most columns matter.
    for rows, columns, sparsity in (1000, 200_000, 0), (1_000_000, 100, 0), (1_000_000, 60, 45):
        heap = int(1.5 * 8 * rows * columns + 100e6) // 2**20
        for model in MODELS:
            result = fit(*_prepared(model, rows, columns, sparsity), java_options=f"-Xmx{heap}m")
            found = f"{len(result['selected'])} columns in {_seconds(result):.1f} s"
            print(f"{model}, {rows} x {columns}, -Xmx{heap}m: {found}", flush=True)
