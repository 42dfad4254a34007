"""`phonemizer.backend.espeak.espeak`."""

import logging
import re
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import lru_cache, partial
from typing import Any

from orthoepy._errors import UnavailableError
from orthoepy._language import languages, load
from orthoepy._lexicons.symbols import Symbols
from orthoepy._text.calls import checked, warn_left_out
from orthoepy._text.items import Unread
from orthoepy.compat._options import UnsupportedOptionError, choose
from orthoepy.compat.backend.espeak.wrapper import EspeakWrapper
from orthoepy.compat.punctuation import Punctuation
from orthoepy.compat.separator import Separator, default_separator

_TIE_BAR, _JOINER = "\u0361", "\u200d"
# Letters that a tie joins to the one before; length marks and diacritics take none.
_TIED = re.compile(r"(?<=[^ˈˌ])(?=[^\W\dːˑʰʲʷ])")


class EspeakBackend(EspeakWrapper):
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
        choose("language_switch", language_switch, ("keep-flags", "remove-flags"), "no word switches language; ")
        choose("words_mismatch", words_mismatch, ("ignore", "warn", "remove"))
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
        self._marks = Punctuation(punctuation_marks).pattern
        self._keeps_marks = preserve_punctuation
        self._stress = with_stress
        self._tie = {True: _TIE_BAR, False: "", "z": _JOINER}.get(tie, str(tie))
        self._mismatch = words_mismatch
        self.logger = logger or logging.getLogger("orthoepy")
        self.language = language

    @staticmethod
    def name() -> str:
        return "espeak"

    @classmethod
    def version(cls) -> tuple[int, ...]:
        """That of the espeak-ng whose conventions are followed."""
        return 1, 51

    @classmethod
    def is_espeak_ng(cls) -> bool:
        return True

    @classmethod
    def is_available(cls) -> bool:
        return bool(languages())

    @classmethod
    def supported_languages(cls) -> dict[str, str]:
        """A bare code is listed only for a language's home variety: to espeak-ng, `pt` is European."""
        names = {}
        for language in map(load, languages()):
            code, tag = language.code, language._engine.archive.manifest["tag"].lower()
            names[tag] = language.name
            if tag == f"{code}-{code}":
                names[code] = language.name
            for notation in language.notations:
                if region := notation.partition(f"{cls._notation}-")[2]:
                    names[f"{code}-{region}"] = f"{language.name}, in the notation {notation}"
        return dict(sorted(names.items()))

    @classmethod
    def is_supported_language(cls, language: str) -> bool:
        return language in cls.supported_languages()

    def phonemize(
        self, text: Iterable[str], separator: Separator | None = None, strip: bool = False, njobs: int = 1
    ) -> list[str]:
        """One line of phones for each line of `text`."""
        if isinstance(text, str):
            raise UnsupportedOptionError("a backend takes a list of lines; for a str, call phonemize()")
        separator = separator or default_separator
        if self._tie and separator.phone:
            raise UnsupportedOptionError("a tie cannot go with a phone separator")
        lines = list(map(checked, text))
        read = partial(self._line, Separator(separator.word, separator.syllable, separator.phone), strip)
        if njobs > 1 and len(lines) > 1:
            with ProcessPoolExecutor(min(njobs, len(lines))) as pool:
                results = list(pool.map(read, lines, chunksize=-(-len(lines) // njobs)))
        else:
            results = list(map(read, lines))
        warn_left_out(note for _, _, unread in results for note in unread)
        mismatched = [number for number, (_, is_even, _) in enumerate(results, 1) if not is_even]
        if mismatched and self._mismatch != "ignore":
            self.logger.warning(
                "the number of words changed on %d lines, first on line %d", len(mismatched), mismatched[0]
            )
        return [output if is_even or self._mismatch != "remove" else "" for output, is_even, _ in results]

    def _line(self, separator: Separator, strip: bool, line: str) -> tuple[str, bool, list[Unread]]:
        """The phones, whether they are as many words as the line, and the words that were left out."""
        job = self._language._engine.speaking(self._notation)
        unread: list[Unread] = []
        # Punctuation and spaces stand at the even places, and each word's pronunciations at the odd ones.
        (read,) = job.lines(line := " ".join(line.split()), unread)
        *parted, last = read.pieces()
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
        return written + separator.word * bool(written and not strip), is_even, unread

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


@lru_cache(2**15)
def _word(symbols: Symbols, said: tuple[str, ...], separator: Separator, strip: bool, stress: bool, tie: str) -> str:
    """Each phone and syllable with its separator after it; `strip` leaves out the last of each."""
    syllables = [
        _regrouped(syllable, symbols) for pronunciation in said for syllable in symbols.syllables(pronunciation, stress)
    ]
    between = separator.syllable if symbols.syllable_mark else ""
    if not between:
        syllables = [[phone for syllable in syllables for phone in syllable]]
    if tie:
        syllables = [[_TIED.sub(lambda _: tie, phone) for phone in syllable] for syllable in syllables]
    if strip:
        return between.join(map(separator.phone.join, syllables))
    return "".join("".join(phone + separator.phone for phone in syllable) + between for syllable in syllables)


def _regrouped(phones: list[str], symbols: Symbols) -> list[str]:
    """As phonemizer parts them. A consonant joins the vowel before it only if no vowel follows."""
    groups = {group.replace(" ", ""): group.split() for group in symbols.regrouped}
    bare = [phone.lstrip(symbols.stress_marks) for phone in phones]
    regrouped: list[str] = []
    for at, phone in enumerate(phones):
        is_onset = bare[at] not in symbols.vowels and not symbols.vowels.isdisjoint(bare[at + 1 : at + 2])
        if at and not is_onset and regrouped[-1].lstrip(symbols.stress_marks) + phone in symbols.regrouped:
            regrouped[-1] += phone
        else:
            first, *others = groups.get(bare[at], [bare[at]])
            regrouped += (phone.removesuffix(bare[at]) + first, *others)
    return regrouped
