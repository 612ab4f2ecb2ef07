"""Finds Java, and says how to start it."""

import os
import re
import shutil
import subprocess
from pathlib import Path

_LIB = Path(__file__).parent / "java" / "lib"
_OLDEST = 17
_COLLECTOR = r"-XX:\+Use(G1|Serial|Z|Shenandoah|Epsilon)GC"
_OPTION_VARIABLES = "TRIMEM_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"
_ADVICE = (
    f"Install Java {_OLDEST} or later, as with `conda install -c conda-forge openjdk` or `apt install default-jre`,"
    " or point JAVA_HOME to it."
)


def command() -> list[str]:
    options = os.environ.get("TRIMEM_JAVA_OPTS", "").split()
    # Java refuses to start with two collectors, so ours gives way to one that the user names.
    if any(re.search(_COLLECTOR, os.environ.get(name, "")) for name in _OPTION_VARIABLES):
        options.insert(0, "-XX:-UseParallelGC")
    main = "org.trimem.cli/org.trimem.cli.bridge.Bridge"
    return [_find(), f"@{_LIB / 'jvm.options'}", *options, "--module-path", str(_LIB), "--module", main]


def check_version() -> None:
    """Asking takes a second Java, so it is left until one has failed to start."""
    java = _find()
    about = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace", check=False)
    version = re.search(r'version "(?:1\.)?(\d+)', about.stderr)
    if version is None:
        raise RuntimeError(f"{java} is no working Java. {_ADVICE}")
    if int(version[1]) < _OLDEST:
        raise RuntimeError(f"{java} is Java {version[1]}, which is too old. {_ADVICE}")


def _find() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise RuntimeError(f"Java was not found{f' in JAVA_HOME, {home}' if home else ''}. {_ADVICE}")
    return java
