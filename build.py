"""Compiles grammars/<lang>/ into <lang>.far, for the languages whose sources have changed."""

import argparse
import hashlib
import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import ModuleType

ROOT = Path(__file__).resolve().parent
GRAMMARS = ROOT / "grammars"
PACKAGE = ROOT / "fst" / "orthoepy"
sys.path.insert(0, str(PACKAGE.parent))

from orthoepy._errors import ArchiveError, OrthoepyError  # noqa: E402
from orthoepy._runtime.far import Far  # noqa: E402


def report(line: str) -> None:
    """In one write, since languages are built side by side, and an unbuffered `print` takes two."""
    sys.stderr.write(f"{line}\n")


def sources(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)


def english_sources(language: str) -> list[Path]:
    """What a language reads of English, if it takes loans from common/loans.py."""
    code = (path.read_text("utf-8") for path in sources(GRAMMARS / language) if path.suffix == ".py")
    if not any("common.loans" in text for text in code):
        return []
    english = GRAMMARS / "en"
    return [path for path in sources(english) if path.relative_to(english).parts[0] not in ("text", "refresh")]


def fingerprint(tag: str) -> str:
    """A digest of all that decides the archive of a language or variety."""
    language = tag.partition("-")[0]
    toolkit = [*sorted((PACKAGE / "grammar").rglob("*.py")), PACKAGE / "_runtime" / "far.py"]
    digest = hashlib.sha256()
    for path in (*sources(GRAMMARS / language), *sources(GRAMMARS / "common"), *english_sources(language), *toolkit):
        digest.update(path.relative_to(ROOT).as_posix().encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()


def is_current(language: str, archive: Path) -> bool:
    try:
        far = Far(archive)
        for key in far.manifest["checksums"]:
            far.fst(key)
    except ArchiveError:
        return False
    return far.manifest.get("fingerprint") == fingerprint(language)


def refresh_module(language: str, name: str) -> ModuleType:
    from orthoepy.grammar._folder import import_from

    code, _, region = language.partition("-")
    return import_from(GRAMMARS / code, f"varieties.{region}.{name}" if region else name)


def build_language(language: str, options: argparse.Namespace) -> None:
    archive = options.output / f"{language}.far"
    if options.refresh:
        refresh_module(language, "refresh").refresh()
    if options.train is not None:
        # The archive supplies the readings and the features.
        compile_language(language, archive, options)
        refresh_module(language, "refresh.cues").train(archive, Path(options.train) if options.train else None)
    compile_language(language, archive, options)


def compile_language(language: str, archive: Path, options: argparse.Namespace) -> None:
    if not options.force and is_current(language, archive):
        report(f"{language}: up to date")
        return
    # Only now, so that current archives need no pynini.
    from orthoepy.grammar._build import compile_folder, write

    began = time.monotonic()
    # An unchecked archive gets no fingerprint, so the next plain build replaces it.
    digest = "" if options.unchecked else fingerprint(language)
    options.output.mkdir(parents=True, exist_ok=True)
    code, _, region = language.partition("-")
    assembly = compile_folder(GRAMMARS / code, f"varieties.{region}.grammar" if region else "grammar")
    write(assembly, archive, checked=not options.unchecked, fingerprint=digest)
    report(f"{language}: {archive.stat().st_size / 1e6:.1f} MB in {time.monotonic() - began:.0f} s")


def main() -> int:
    available = sorted(path.parent.name for path in GRAMMARS.glob("*/grammar.py"))
    available += sorted(f"{path.parts[-4]}-{path.parts[-2]}" for path in GRAMMARS.glob("*/varieties/*/grammar.py"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", metavar="LANG", help=f"{', '.join(available)}; by default all")
    parser.add_argument("--output", type=Path, default=PACKAGE / "archives", help="the folder for the archives")
    parser.add_argument("--force", action="store_true", help="build even what is up to date")
    parser.add_argument("--unchecked", action="store_true", help="skip the checks, to try a rule with `explain`")
    parser.add_argument("--refresh", action="store_true", help="first write derived/ anew from its pinned packages")
    about = "learn the cues anew; English needs the FOLDER of the Wikipedia Homograph Data"
    parser.add_argument("--train", nargs="?", const="", metavar="FOLDER", help=about)
    parser.add_argument("--check", action="store_true", help="build nothing, and fail if an archive is out of date")
    options = parser.parse_args()
    if unknown := set(options.languages) - set(available):
        parser.error(f"no grammar for {', '.join(sorted(unknown))}; choose from {', '.join(available)}")
    if options.check:
        return int(not all(is_current(each, options.output / f"{each}.far") for each in options.languages or available))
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
        command = [sys.executable, __file__, language, "--output", str(options.output), *flags]
        # A fixed hash seed keeps the order of sets, and so the archive's bytes, the same.
        return subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": "0"}).returncode

    def size(language: str) -> int:
        return sum(path.stat().st_size for path in sources(GRAMMARS / language.partition("-")[0]))

    with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        return int(any(list(pool.map(in_own_process, sorted(options.languages or available, key=size, reverse=True)))))


if __name__ == "__main__":
    sys.exit(main())
