"""The interface of the phonemizer package, so that a program switches by changing its imports.

>>> from orthoepy.compat import Separator, phonemize
>>> phonemize(["a cat"], separator=Separator(phone="-", word=" "), strip=True)
['ɐ k-æ-t']
"""

import logging
import os
import re
import warnings
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

from orthoepy._errors import OrthoepyError, UnavailableError, UnreadWordWarning
from orthoepy._language import languages, load
from orthoepy._runtime.calls import checked
from orthoepy._runtime.items import Unread
from orthoepy._runtime.symbols import Symbols

__all__ = ["EspeakBackend", "Separator", "UnsupportedOptionError", "phonemize"]

_MARKS = ';:,.!?¡¿—…"«»“”(){}[]'
_BACKENDS = ("espeak", "orthoepy")
_TIE_BAR, _JOINER = "\u0361", "\u200d"
# Letters that a tie joins to the one before; length marks and diacritics take none.
_TIED = re.compile(r"(?<=[^ˈˌ])(?=[^\W\dːˑʰʲʷ])")


class UnsupportedOptionError(OrthoepyError, RuntimeError):
    """An option that orthoepy cannot honour. It is a RuntimeError, as phonemizer's are."""


@dataclass(frozen=True, init=False)
class Separator:
    """What follows each word, syllable and phone."""

    word: str
    syllable: str
    phone: str

    def __init__(self, word: str | None = " ", syllable: str | None = None, phone: str | None = None) -> None:
        given = [separator for separator in (word, syllable, phone) if separator]
        if len(set(given)) < len(given):
            raise ValueError(f"the separators must differ, but they are {word!r}, {syllable!r} and {phone!r}")
        for name, separator in (("word", word), ("syllable", syllable), ("phone", phone)):
            object.__setattr__(self, name, str(separator or ""))


_DEFAULT_SEPARATOR = Separator()


class EspeakBackend:
    """Phonemizes lists of lines in espeak-ng's symbols, without espeak-ng."""

    _notation = "espeak"

    def __init__(
        self,
        language: str,
        punctuation_marks: str | re.Pattern[str] | None = None,
        preserve_punctuation: bool = False,
        with_stress: bool = False,
        tie: bool | str = False,
        language_switch: str = "keep-flags",
        words_mismatch: str = "ignore",
        logger: logging.Logger | None = None,
    ) -> None:
        _choose("language_switch", language_switch, ("keep-flags", "remove-flags"), "no word switches language; ")
        _choose("words_mismatch", words_mismatch, ("ignore", "warn", "remove"))
        if isinstance(tie, str) and len(tie) > 1:
            raise UnsupportedOptionError(f"a tie is one character, not {tie!r}")
        try:
            self._language = load(re.split("[-_]", language)[0])
        except UnavailableError as error:
            raise UnsupportedOptionError(str(error)) from None
        region = language.lower().replace("_", "-").split("-")[1:2]
        offered = self._language.notations
        if region and f"{self._notation}-{region[0]}" in offered:
            self._notation = f"{self._notation}-{region[0]}"
        elif region and self._language._engine.archive.manifest["tag"].lower().split("-")[1:2] not in ([], region):
            raise UnsupportedOptionError(f"there is no accent {language!r}; {self._language.name} is the nearest")
        marks = _MARKS if punctuation_marks is None else punctuation_marks
        self._marks = marks if isinstance(marks, re.Pattern) else re.compile("|".join(map(re.escape, marks)) or "(?!)")
        self._keeps_marks = preserve_punctuation
        self._stress = with_stress
        self._tie = {True: _TIE_BAR, False: "", "z": _JOINER}.get(tie, str(tie))
        self._mismatch = words_mismatch
        self._logger = logger or logging.getLogger("orthoepy")
        self.language = language

    @classmethod
    def supported_languages(cls) -> dict[str, str]:
        loaded = map(load, languages())
        return {each._engine.archive.manifest["tag"].lower(): each.name for each in loaded}

    def phonemize(
        self, text: Iterable[str], separator: Separator | None = None, strip: bool = False, njobs: int = 1
    ) -> list[str]:
        """One line of phones for each line of `text`."""
        if isinstance(text, str):
            raise UnsupportedOptionError("a backend takes a list of lines; for a str, call phonemize()")
        separator = separator or _DEFAULT_SEPARATOR
        if self._tie and separator.phone:
            raise UnsupportedOptionError("a tie cannot go with a phone separator")
        lines = list(map(checked, text))
        read = partial(self._line, Separator(separator.word, separator.syllable, separator.phone), strip)
        if njobs > 1 and len(lines) > 1:
            with ProcessPoolExecutor(min(njobs, len(lines))) as pool:
                results = list(pool.map(read, lines, chunksize=-(-len(lines) // njobs)))
        else:
            results = list(map(read, lines))
        for cause in dict.fromkeys(cause for _, _, causes in results for cause in causes):
            warnings.warn(f"a word was left out: it {cause}", UnreadWordWarning, stacklevel=2)
        mismatched = [number for number, (_, is_even, _) in enumerate(results, 1) if not is_even]
        if mismatched and self._mismatch != "ignore":
            self._logger.warning(
                "the number of words changed on %d lines, first on line %d", len(mismatched), mismatched[0]
            )
        return [output if is_even or self._mismatch != "remove" else "" for output, is_even, _ in results]

    def _line(self, separator: Separator, strip: bool, line: str) -> tuple[str, bool, list[str]]:
        """The phones, whether they are as many words as the line, and why any word was left out."""
        job = self._language._engine.speaking(self._notation)
        unread: list[Unread] = []
        # Punctuation and spaces stand at the even places, and each word's pronunciations at the odd ones.
        *parted, last = job.lines(line := " ".join(line.split()), unread)[0].pieces()
        pieces: list[Any] = []
        for between, spoken in zip(parted[::2], parted[1::2], strict=True):
            if pieces and between == "-":
                pieces[-1].append(spoken)
            else:
                pieces += [between, [spoken]]
        pieces.append(last)
        output = []
        for place, piece in enumerate(pieces):
            if place % 2:
                output.append(_word(job.pronouncer.symbols, tuple(piece), separator, strip, self._stress, self._tie))
            else:
                output.append(self._between(piece, place > 0, place + 1 < len(pieces)).replace(" ", separator.word))
        written = "".join(output)
        is_even = len(pieces) // 2 == len(self._marks.sub(" ", line).split())
        return written + separator.word * bool(written and not strip), is_even, [note.cause for note in unread]

    def _between(self, text: str, after_word: bool, before_word: bool) -> str:
        """The marks that are kept of `text`, with a space wherever it parts words or marks."""
        kept = ""
        if self._keeps_marks and text != " ":
            done = 0
            for mark in self._marks.finditer(text):
                kept += " " * (mark.start() > done) + mark[0]
                done = mark.end()
            kept += " " * (len(text) > done > 0)
        kept = kept or " "
        kept = kept if after_word else kept.lstrip()
        return kept if before_word else kept.rstrip()


class _IpaBackend(EspeakBackend):
    _notation = "ipa"


def phonemize(
    text: str | Iterable[str],
    language: str = "en-us",
    backend: str = "espeak",
    separator: Separator | None = _DEFAULT_SEPARATOR,
    strip: bool = False,
    prepend_text: bool = False,
    preserve_empty_lines: bool = False,
    preserve_punctuation: bool = False,
    punctuation_marks: str | re.Pattern[str] = _MARKS,
    with_stress: bool = False,
    tie: bool | str = False,
    language_switch: str = "keep-flags",
    words_mismatch: str = "ignore",
    njobs: int = 1,
    logger: logging.Logger | None = None,
) -> Any:
    """A str for a str and a list for a list; with `prepend_text`, a list of (line, phones) pairs.

    The backend "espeak" writes espeak-ng's symbols. "orthoepy" writes IPA, and honours a syllable separator.
    """
    _choose("backend", backend, _BACKENDS)
    speaker = (EspeakBackend if backend == "espeak" else _IpaBackend)(
        language, punctuation_marks, preserve_punctuation, with_stress, tie, language_switch, words_mismatch, logger
    )
    given = text.strip(os.linesep).split(os.linesep) if isinstance(text, str) else map(checked, text)
    lines = [line.strip(os.linesep) if line.strip() else "" for line in given if preserve_empty_lines or line.strip()]
    spoken = speaker.phonemize(lines, separator, strip, njobs)
    if prepend_text:
        return list(zip(lines, spoken, strict=True))
    return os.linesep.join(spoken) if isinstance(text, str) else spoken


def _choose(option: str, value: str, allowed: tuple[str, ...], reason: str = "") -> None:
    if value not in allowed:
        raise UnsupportedOptionError(f"{option}={value!r} is not supported: {reason}choose from {', '.join(allowed)}")


@lru_cache(2**15)
def _word(symbols: Symbols, said: tuple[str, ...], separator: Separator, strip: bool, stress: bool, tie: str) -> str:
    """Each phone and syllable with its separator after it; `strip` leaves out the last of each."""
    syllables = [syllable for pronunciation in said for syllable in symbols.syllables(pronunciation, stress)]
    between = separator.syllable if symbols.syllable_mark else ""
    if not between:
        syllables = [[phone for syllable in syllables for phone in syllable]]
    if tie:
        syllables = [[_TIED.sub(lambda _: tie, phone) for phone in syllable] for syllable in syllables]
    if strip:
        return between.join(map(separator.phone.join, syllables))
    return "".join("".join(phone + separator.phone for phone in syllable) + between for syllable in syllables)
