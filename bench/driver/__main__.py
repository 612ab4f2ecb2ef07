"""Runs the named benchmarks, or all, and prints each ratio beside its goal; or `accuracy` or `ablation`."""

import os
import subprocess
import sys
from pathlib import Path

import costs
import everyday
import kernels
import packages
import processes
import scale
from measure import ROOT

BENCHMARKS = {
    "cold": kernels.cold,
    "warm": kernels.warm,
    "aggregate": kernels.aggregate,
    "fits": processes.fits,
    "scikit-learn": everyday.scikit_learn,
    "families": everyday.families,
    "sparse": everyday.sparse,
    "models": costs.models,
    "weights": costs.weights,
    "repeats": costs.repeats,
    "read": processes.read,
    "startup": processes.startup,
    "packages": packages.calls,
    "threads": scale.threads,
    "warm-threads": scale.warm_threads,
    "growth": scale.growth,
    "memory": scale.memory,
}

if sys.argv[1:2] == ["accuracy"]:
    # It alone needs scikit-learn and pandas.
    import accuracy

    if len(sys.argv) != 3:
        sys.exit("Name one folder of labelled tables: bench/run accuracy FOLDER")
    accuracy.score(Path(sys.argv[2]))
    sys.exit()

if sys.argv[1:2] == ["ablation"]:
    built = ROOT / "bench/target/launcher"
    java = ["java", "--add-modules", "jdk.incubator.vector", "-cp", f"{built}/classes{os.pathsep}{built}/lib/*"]
    sys.exit(subprocess.run([*java, "org.trimem.bench.ablation.Ablation", *sys.argv[2:]]).returncode)

names = sys.argv[1:] or list(BENCHMARKS)
if unknown := [name for name in names if name not in BENCHMARKS]:
    sys.exit(f"There is no benchmark {unknown[0]}. Choose from: {', '.join(BENCHMARKS)}.")
for name in names:
    BENCHMARKS[name]()
