"""Compiles the extensions and the grammars; all else is in pyproject.toml."""

import os
import subprocess
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py

RUNTIME = Path("fst/orthoepy/_runtime")
# Stages are never pickled, and their indexes are never negative.
DIRECTIVES = {"language_level": 3, "auto_pickle": False, "cdivision": True, "wraparound": False}
# Fused multiplication would let costs, and so answers, differ between processors.
FLAGS = (
    ["/std:c++17", "/O2"]
    if os.name == "nt"
    else [
        "-std=c++17",
        "-O3",
        "-g0",
        "-fvisibility=hidden",
        "-ffp-contract=off",
        "-Wno-unused-function",
        "-Wno-sign-compare",
    ]
)


class BuildWithArchives(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        package = Path("fst" if self.editable_mode else self.build_lib, "orthoepy")
        subprocess.run([sys.executable, "build.py", "--output", str(package / "archives")], check=True)


def extension(source: Path) -> Extension:
    return Extension(
        ".".join(source.relative_to("fst").with_suffix("").parts),
        [source.as_posix()],
        language="c++",
        include_dirs=[source.parent.as_posix(), RUNTIME.as_posix()],
        depends=[header.as_posix() for folder in (source.parent, RUNTIME) for header in folder.glob("*.h")],
        extra_compile_args=FLAGS,
    )


setup(
    ext_modules=cythonize(
        [extension(source) for source in sorted(Path("fst").rglob("*.pyx"))],
        build_dir="build",
        include_path=["fst"],
        compiler_directives=DIRECTIVES,
    ),
    options={"build_ext": {"parallel": os.cpu_count()}},
    cmdclass={"build_py": BuildWithArchives},
)
