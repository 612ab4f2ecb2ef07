"""Runs the named benchmarks, or all, and prints each ratio beside its goal."""

import sys

import kernels
import packages
import processes
import scale

BENCHMARKS = {
    "cold": kernels.cold,
    "warm": kernels.warm,
    "aggregate": kernels.aggregate,
    "fits": processes.fits,
    "read": processes.read,
    "startup": processes.startup,
    "packages": packages.calls,
    "threads": scale.threads,
    "warm-threads": scale.warm_threads,
    "growth": scale.growth,
    "memory": scale.memory,
}

names = sys.argv[1:] or list(BENCHMARKS)
if unknown := [name for name in names if name not in BENCHMARKS]:
    sys.exit(f"There is no benchmark {unknown[0]}. Choose from: {', '.join(BENCHMARKS)}.")
for name in names:
    BENCHMARKS[name]()
