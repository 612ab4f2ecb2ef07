"""How the default fit grows with the table, and the heap that it needs."""

import tables
from measure import faster, fit, jmh, longer

# Each model's sparsity, components and noise.
MODELS = {"gmm": (12, 3, 0.7), "mor": (4, 2, 0.3), "missing": (6, 1, 0.5)}


def _prepared(model: str, rows: int, columns: int) -> list[object]:
    table = tables.draw(model, rows, columns, *MODELS[model])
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
    for model in MODELS:
        for small, large in ((20_000, 100), (200_000, 100)), ((1000, 5000), (1000, 50_000)):
            before, after = (_seconds(fit(*_prepared(model, *shape))) for shape in (small, large))
            longer(f"{model}, {large[0]} x {large[1]} / {small[0]} x {small[1]}", after, before, 13)


def memory() -> None:
    for rows, columns in (1000, 200_000), (1_000_000, 100):
        heap = int(1.5 * 8 * rows * columns + 100e6) // 2**20
        for model in MODELS:
            result = fit(*_prepared(model, rows, columns), java_options=f"-Xmx{heap}m")
            found = f"{len(result['selected'])} columns in {_seconds(result):.1f} s"
            print(f"{model}, {rows} x {columns}, -Xmx{heap}m: {found}", flush=True)
