"""Puts trimem's jars into the package as it is built."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# A folder of its own keeps this build, which skips the linters, apart from that of `mvn verify`.
FOLDER = "target/packages"


class Jars(BuildHookInterface):  # type: ignore[type-arg]
    """Takes them from the installation that TRIMEM_HOME names, or builds the checkout. An sdist has them already."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).parent
        target = Path(self.root, "src", "trimem", "java")
        if home := os.environ.get("TRIMEM_HOME"):
            copy(Path(home), target)
        elif (checkout / "distribution" / "pom.xml").exists():
            copy(build(checkout), target)
        elif not target.exists():
            raise SystemExit("trimem's jars are missing. Build in a whole checkout, or set TRIMEM_HOME to a release.")


def build(checkout: Path) -> Path:
    """Runs Maven, and returns the unpacked release."""
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Maven was not found. To build trimem from source, install JDK 17 and Maven 3.8 or later.")
    unpacked = checkout / "distribution" / FOLDER / "unpacked"
    shutil.rmtree(unpacked, ignore_errors=True)
    options = f"-B -q -Dquick -Parchives -Dmaven.test.skip -Dbuild.folder={FOLDER} -pl distribution -am package"
    subprocess.run([maven, *options.split()], cwd=checkout, check=True)
    return next(unpacked.iterdir())


def copy(home: Path, target: Path) -> None:
    if not (home / "lib" / "jvm.options").exists():
        raise SystemExit(f"{home} is no unpacked release of trimem. Correct TRIMEM_HOME, or unset it.")
    shutil.rmtree(target, ignore_errors=True)
    shutil.copytree(home / "licenses", target / "licenses")
    shutil.copy(home / "LICENSE", target / "licenses")
    (target / "lib").mkdir()
    for file in [*home.glob("lib/*.jar"), home / "lib" / "jvm.options"]:
        shutil.copy(file, target / "lib")
