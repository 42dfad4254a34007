"""Compiles the extensions and the grammars; all else is in pyproject.toml."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Command, Extension, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

LANGUAGES = sorted(path.parent.name for path in Path("grammars").glob("*/grammar.py"))
ARCHIVES = Path("fst/orthoepy/archives")
PACKAGE = Path("fst/orthoepy")
# Stages are never pickled, and their indexes are never negative.
DIRECTIVES = {"language_level": 3, "auto_pickle": False, "cdivision": True, "wraparound": False}
# Fused multiplication would let costs, and so answers, differ between processors.
FLAGS = (
    ["/std:c++17", "/O2"]
    if os.name == "nt"
    else [
        "-std=c++17",
        *([] if "-O" in os.environ.get("CXXFLAGS", "") else ["-O3"]),
        "-g0",
        "-fvisibility=hidden",
        "-ffp-contract=off",
        "-Wno-unused-function",
        "-Wno-sign-compare",
    ]
)


def chosen_languages() -> list[str]:
    chosen = os.environ.get("ORTHOEPY_LANGUAGES", "").lower().replace(",", " ").split()
    if unknown := sorted(set(chosen) - set(LANGUAGES)):
        sys.exit(f"ORTHOEPY_LANGUAGES names {', '.join(unknown)}; choose from {', '.join(LANGUAGES)}")
    return sorted(set(chosen)) or LANGUAGES


def build_archives(*options: str) -> bool:
    return subprocess.run([sys.executable, "build.py", *chosen_languages(), *options]).returncode == 0


def place_archives(command: Command, folder: Path) -> None:
    """The chosen stores, and for each other language a file by which the package knows that it was left out."""
    if not build_archives("--check"):
        # Grammars are compiled and packed by the package itself, so its extensions must stand beside its sources.
        extensions = command.get_finalized_command("build_ext")
        command.run_command("build_ext")
        extensions.copy_extensions_to_source()
        if not build_archives():
            sys.exit("the archives could not be built")
    if folder == ARCHIVES:
        return
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for code in LANGUAGES:
        if code not in chosen_languages():
            (folder / f"{code}.left-out").touch()
        for store in ARCHIVES.glob("*.store") if code in chosen_languages() else ():
            if store.stem.partition("-")[0] == code:
                shutil.copyfile(store, folder / store.name)


class BuildWithArchives(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        place_archives(self, ARCHIVES if self.editable_mode else Path(self.build_lib, "orthoepy", "archives"))


class SourceWithArchives(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        place_archives(self, base_dir / ARCHIVES)


def extension(source: Path) -> Extension:
    return Extension(
        ".".join(source.relative_to("fst").with_suffix("").parts),
        [source.as_posix()],
        language="c++",
        include_dirs=[source.parent.as_posix(), PACKAGE.as_posix()],
        depends=[header.as_posix() for header in PACKAGE.rglob("*.h")],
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
    cmdclass={"build_py": BuildWithArchives, "sdist": SourceWithArchives},
    # A source package has its archives, so it installs where pynini has no wheel.
    setup_requires=["pynini>=2.1.6", "numpy>=1.24"] if LANGUAGES and not build_archives("--check") else [],
)
