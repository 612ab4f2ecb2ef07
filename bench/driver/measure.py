"""Timing and reporting."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LAUNCHER = Path(os.environ.get("TRIMEM", ROOT / "trimem"))
_scratch = tempfile.TemporaryDirectory(prefix="trimem-bench")
SCRATCH = Path(_scratch.name)


def run(*command: object, java_options: str = "", timeout: float | None = None) -> str:
    """A command's standard output. A failure ends the benchmarks."""
    words = [str(word) for word in command]
    # Only the kernels in this process are held to one thread. A peer's process may use every core.
    settings = {name: value for name, value in os.environ.items() if name != "OPENBLAS_NUM_THREADS"}
    settings["TRIMEM_JAVA_OPTS"] = java_options
    done = subprocess.run(words, capture_output=True, text=True, env=settings, timeout=timeout)
    if done.returncode:
        sys.exit(f"{' '.join(words)} failed:\n{done.stderr}")
    return done.stdout


def fit(table: Path, *options: object, java_options: str = "") -> dict:
    """The model file of a fit by the command line."""
    return json.loads(run(LAUNCHER, "fit", table, "--json", *options, java_options=java_options))


def least_seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The quickest of a few runs, which is the one least disturbed."""
    best = float("inf")
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        best = min(best, time.perf_counter() - began)
    return best


def jmh(benchmark: str, warm_ups: int = 3) -> list[tuple[dict[str, str], float]]:
    """The parameters and the mean seconds of each case of a JMH benchmark."""
    built, results = ROOT / "bench/target/launcher", SCRATCH / "jmh.json"
    run(
        "java",
        "--add-modules",
        "jdk.incubator.vector",
        "-cp",
        f"{built}/classes{os.pathsep}{built}/lib/*",
        "org.openjdk.jmh.Main",
        benchmark,
        "-bm",
        "avgt",
        "-tu",
        "s",
        "-f",
        1,
        "-wi",
        warm_ups,
        "-w",
        "1s",
        "-i",
        2,
        "-r",
        "1s",
        "-foe",
        "true",
        "-rf",
        "json",
        "-rff",
        results,
    )
    return [(case["params"], case["primaryMetric"]["score"]) for case in json.loads(results.read_text())]


def faster(work: str, ours: float, theirs: float, goal: float) -> None:
    verdict = "" if theirs / ours >= goal else "  SHORT"
    print(
        f"{work:58} {theirs / ours:6.2f} times as fast (goal {goal:g}; {ours:.3g} s, {theirs:.3g} s){verdict}",
        flush=True,
    )


def longer(work: str, ours: float, base: float, limit: float) -> None:
    ratio(work, ours, base, limit, "s")


def ratio(work: str, ours: float, base: float, limit: float, unit: str) -> None:
    verdict = "" if ours / base <= limit else "  OVER"
    both = f"{ours:.3g} {unit}, {base:.3g} {unit}"
    print(f"{work:58} {ours / base:6.2f} times as much (limit {limit:g}; {both}){verdict}", flush=True)
