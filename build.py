"""Compiles each changed grammars/<lang>/, with its varieties, into a FAR, and packs that into the installed store."""

import argparse
import hashlib
import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).resolve().parent
GRAMMARS = ROOT / "grammars"
PACKAGE = ROOT / "fst" / "orthoepy"
sys.path.insert(0, str(PACKAGE.parent))

from orthoepy._errors import ArchiveError, OrthoepyError  # noqa: E402
from orthoepy._store.far import Far  # noqa: E402
from orthoepy._store.packed import SUFFIX, Store, write_store  # noqa: E402


def report(line: str) -> None:
    """In one write, since languages are built side by side, and an unbuffered `print` takes two."""
    sys.stderr.write(f"{line}\n")


def sources(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)


def regions(language: str) -> list[str]:
    return sorted(path.parent.name for path in (GRAMMARS / language).glob("varieties/*/grammar.py"))


def codes(language: str) -> list[str]:
    return [language, *(f"{language}-{region}" for region in regions(language))]


def fingerprint(language: str) -> str:
    """A digest of all that decides the archives of a language and its varieties."""
    toolkit = [*sorted((PACKAGE / "grammar").rglob("*.py")), *sorted((PACKAGE / "_store").glob("*.h"))]
    digest = hashlib.sha256()
    for path in (*sources(GRAMMARS / language), *sources(GRAMMARS / "common"), *toolkit):
        digest.update(path.relative_to(ROOT).as_posix().encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()


def is_current(language: str, folder: Path) -> bool:
    digest = fingerprint(language)
    try:
        for code in codes(language):
            store = Store(folder / f"{code}{SUFFIX}")
            if store.manifest["fingerprint"] != digest:
                return False
            for key in store.keys():  # noqa: SIM118
                store.packed(key)
    except ArchiveError:
        return False
    return True


def build_language(language: str, options: argparse.Namespace) -> None:
    if options.refresh or options.train is not None:
        from orthoepy.grammar._folder import importer

        module = importer(GRAMMARS / language)
    if options.refresh:
        for package in ("", *(f"varieties.{region}." for region in regions(language))):
            if (GRAMMARS / language / f"{package}refresh".replace(".", "/")).is_dir():
                module(f"{package}refresh").refresh()
    if options.train is not None:
        # The archive supplies the readings and the features.
        compile_language(language, options)
        folder = Path(options.train) if options.train else None
        store, letters = options.stores / f"{language}{SUFFIX}", module("letters")
        module("refresh.cues").train(store, folder)
        training = import_module("..common.text.training", letters.__package__)
        training.learn_readings(store, letters.DATA, letters.DERIVED)
    compile_language(language, options)


def compile_language(language: str, options: argparse.Namespace) -> None:
    if not options.force and is_current(language, options.stores):
        report(f"{language}: up to date")
        return
    # Only now, so that current archives need no pynini.
    from orthoepy.grammar._build import compile_folder, write

    began = time.monotonic()
    # An unchecked archive gets no fingerprint, so the next plain build replaces it.
    digest = "" if options.unchecked else fingerprint(language)
    base = None
    for code, assembly in zip(codes(language), compile_folder(GRAMMARS / language, regions(language)), strict=True):
        far, store = options.fars / f"{code}.far", options.stores / f"{code}{SUFFIX}"
        for path in (far, store):
            path.parent.mkdir(parents=True, exist_ok=True)
        write(assembly, far, checked=not options.unchecked, fingerprint=digest)
        write_store(store, Far(far), base)
        base = base or Far(far)
        sizes = f"{far.stat().st_size / 1e6:.0f} MB, packed into {store.stat().st_size / 1e6:.1f} MB"
        report(f"{code}: {sizes}, after {time.monotonic() - began:.0f} s")


def main() -> int:
    available = sorted(path.parent.name for path in GRAMMARS.glob("*/grammar.py"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", metavar="LANG", help=f"{', '.join(available)}; by default all")
    parser.add_argument("--output", type=Path, help="one folder for the FARs and stores, in place of the usual two")
    parser.add_argument("--force", action="store_true", help="build even what is up to date")
    parser.add_argument("--unchecked", action="store_true", help="skip the checks, to try a rule with `explain`")
    parser.add_argument("--refresh", action="store_true", help="first write derived/ anew from its pinned packages")
    about = "learn the cues anew; English homographs need the FOLDER of the Wikipedia Homograph Data"
    parser.add_argument("--train", nargs="?", const="", metavar="FOLDER", help=about)
    parser.add_argument("--check", action="store_true", help="build nothing, and fail if an archive is out of date")
    options = parser.parse_args()
    options.fars, options.stores = options.output or ROOT / "build" / "far", options.output or PACKAGE / "archives"
    if unknown := set(options.languages) - set(available):
        parser.error(f"no grammar for {', '.join(sorted(unknown))}; choose from {', '.join(available)}")
    if options.check:
        return int(not all(is_current(each, options.stores) for each in options.languages or available))
    if len(options.languages) == 1 and not sys.flags.hash_randomization:
        try:
            build_language(options.languages[0], options)
        except (OrthoepyError, ImportError) as error:
            report(str(error))
            return 1
        return 0

    def in_own_process(language: str) -> int:
        flags = [f"--{flag}" for flag in ("force", "unchecked", "refresh") if getattr(options, flag)]
        flags += [] if options.train is None else [f"--train={options.train}"]
        flags += [f"--output={options.output}"] if options.output else []
        command = [sys.executable, __file__, language, *flags]
        # A fixed hash seed keeps the order of sets, and so the archive's bytes, the same.
        return subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": "0"}).returncode

    def size(language: str) -> int:
        return sum(path.stat().st_size for path in sources(GRAMMARS / language))

    with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        return int(any(list(pool.map(in_own_process, sorted(options.languages or available, key=size, reverse=True)))))


if __name__ == "__main__":
    sys.exit(main())
