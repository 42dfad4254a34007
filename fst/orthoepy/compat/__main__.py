"""phonemizer's command: `python -m orthoepy.compat`. Like it, this uses argparse, whose options may lack a value."""

import argparse
import re
import sys
import warnings

from orthoepy import __version__
from orthoepy._cli.streams import open_output
from orthoepy._errors import OrthoepyError
from orthoepy._input.encodings import open_input, read_blocks
from orthoepy.compat._options import UnsupportedOptionError, choose
from orthoepy.compat.backend import BACKENDS
from orthoepy.compat.logger import get_logger
from orthoepy.compat.phonemize import phonemize
from orthoepy.compat.punctuation import Punctuation
from orthoepy.compat.separator import Separator

_SAME_NAMES = (
    *("language", "backend", "strip", "preserve_empty_lines", "preserve_punctuation", "with_stress", "tie"),
    *("language_switch", "words_mismatch", "njobs"),
)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("python -m orthoepy.compat", description="phonemizer's command, without espeak.")
    add = parser.add_argument
    add("input", nargs="?", metavar="FILE", help="by default, standard input")
    add("-V", "--version", action="version", version=f"orthoepy {__version__}, in place of phonemizer")
    add("-v", "--verbose", action="store_const", dest="verbosity", const="verbose", default="normal")
    add("-q", "--quiet", action="store_const", dest="verbosity", const="quiet", help="show no warnings")
    add("-j", "--njobs", type=int, default=1, metavar="N")
    add("-o", "--output", metavar="FILE")
    add("--prepend-text", nargs="?", const=True, default=False, metavar="TEXT", help="write each line, then TEXT or |")
    add("-b", "--backend", default="espeak", help=" or ".join(BACKENDS))
    add("-L", "--list-languages", action="store_true")
    add("-l", "--language", default="en-us")
    add("-p", "--phone-separator", default="", metavar="TEXT")
    add("-w", "--word-separator", default=" ", metavar="TEXT")
    add("-s", "--syllable-separator", default="", metavar="TEXT")
    add("--tie", nargs="?", const=True, default=False, metavar="CHARACTER")
    add("--language-switch", default="keep-flags")
    add("--words-mismatch", default="ignore")
    add("--punctuation-marks", default=Punctuation.default_marks(), metavar="TEXT")
    for flag in ("strip", "with-stress", "preserve-empty-lines", "preserve-punctuation", "punctuation-marks-is-regex"):
        add(f"--{flag}", action="store_true")
    for unused in ("espeak-library", "festival-executable"):
        add(f"--{unused}", metavar="FILE", help="not used")
    return parser


def _lines(path: str | None) -> list[str]:
    with open_input(path) if path not in (None, "-") else sys.stdin.buffer as file:
        return [line for block in read_blocks(file, path or "standard input") for line in block[:-1].split("\n")]


def _output(given: argparse.Namespace) -> list[str]:
    choose("backend", given.backend, BACKENDS)
    if given.list_languages:
        names = BACKENDS[given.backend].supported_languages()
        return [f"supported languages for {given.backend} are:", *(f"\t{code}\t->\t{names[code]}" for code in names)]
    separator = Separator(given.word_separator, given.syllable_separator, given.phone_separator)
    between = given.prepend_text
    if between is True:
        between = next(bars for count in range(1, 5) if (bars := "|" * count) not in separator)
    elif between and between in separator:
        raise UnsupportedOptionError(f"--prepend-text cannot take {between!r}, which already parts words or phones")
    marks = re.compile(given.punctuation_marks) if given.punctuation_marks_is_regex else given.punctuation_marks
    pairs = phonemize(
        _lines(given.input),
        separator=separator,
        prepend_text=True,
        punctuation_marks=marks,
        logger=get_logger(given.verbosity),
        **{name: getattr(given, name) for name in _SAME_NAMES},
    )
    return [f"{line} {between} {phones}" if between else phones for line, phones in pairs]


def main() -> None:
    parser = _parser()
    given = parser.parse_args()
    try:
        with warnings.catch_warnings(record=True) as notes, open_output(given.output) as output:
            output.writelines(f"{line}\n".encode() for line in _output(given))
    except re.error as error:
        parser.exit(1, f"Error: --punctuation-marks is no pattern: {error}\n")
    except (OrthoepyError, OSError, ValueError) as error:
        parser.exit(1, f"Error: {error}\n")
    for note in notes if given.verbosity != "quiet" else ():
        print(f"Warning: {note.message}", file=sys.stderr)


if __name__ == "__main__":
    main()
