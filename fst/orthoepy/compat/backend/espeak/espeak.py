"""`phonemizer.backend.espeak.espeak`."""

import logging
import re
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import lru_cache, partial
from typing import Any

from orthoepy._errors import UnavailableError
from orthoepy._language import languages, load
from orthoepy._lexicons.symbols import Symbols
from orthoepy._text.calls import checked, warn_left_out
from orthoepy._text.items import Unread
from orthoepy._text.pipeline import FRAME
from orthoepy.compat._options import UnsupportedOptionError, choose
from orthoepy.compat.backend.espeak.wrapper import EspeakWrapper
from orthoepy.compat.punctuation import Punctuation
from orthoepy.compat.separator import Separator, default_separator

_TIE_BAR, _JOINER = "\u0361", "\u200d"
# Letters that a tie joins to the one before; length marks and diacritics take none.
_TIED = re.compile(r"(?<=[^ˈˌ])(?=[^\W\dːˑʰʲʷ])")
# Between the parts of a hyphenated word, which count as one.
_HYPHEN = "\x1e"

# Of words, syllables and phones.
_Separators = tuple[str, str, str]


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
            self._language = load(self._codes().get(language.lower().replace("_", "-"), language))
        except UnavailableError as error:
            raise UnsupportedOptionError(str(error)) from None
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
    def _codes(cls) -> dict[str, str]:
        """Our code for each of espeak-ng's. A bare one means the language's homeland: its `pt` is European."""
        codes = {load(code)._archive.manifest["tag"].lower(): code for code in languages()}
        return codes | {tag[:2]: code for tag, code in codes.items() if tag == f"{tag[:2]}-{tag[:2]}"}

    @classmethod
    def supported_languages(cls) -> dict[str, str]:
        return {theirs: load(ours).name for theirs, ours in sorted(cls._codes().items())}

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
        lines = [" ".join(checked(line).split()) for line in text]
        read = partial(self._lines, (separator.word, separator.syllable, separator.phone), strip)
        if njobs > 1 and len(lines) > 1:
            size = -(-len(lines) // njobs)
            with ProcessPoolExecutor(min(njobs, len(lines))) as pool:
                results = list(pool.map(read, [lines[start : start + size] for start in range(0, len(lines), size)]))
        else:
            results = [read(lines)] if lines else []
        warn_left_out(note for _, unread in results for note in unread)
        written = [line for some, _ in results for line in some]
        if self._mismatch == "ignore":
            return [output for output, _ in written]
        are_even = [
            words == len(self._marks.sub(" ", line).split()) for (_, words), line in zip(written, lines, strict=True)
        ]
        if not all(are_even):
            first = are_even.index(False) + 1
            self.logger.warning(
                "the number of words changed on %d lines, first on line %d", are_even.count(False), first
            )
        return [
            output if is_even or self._mismatch != "remove" else ""
            for (output, _), is_even in zip(written, are_even, strict=True)
        ]

    def _lines(
        self, separators: _Separators, strip: bool, lines: list[str]
    ) -> tuple[list[tuple[str, int]], list[Unread]]:
        """Each line's phones and number of words, and the words that were left out."""
        job = self._language._engine.speaking(self._notation).framed
        word = _words(job.pronouncer.symbols, separators, strip, self._stress, self._tie)
        space = separators[0]
        unread: list[Unread] = []
        written = []
        for line in job.render("\n".join(lines), unread).replace(f"{FRAME}-{FRAME}", _HYPHEN).split("\n"):
            # Punctuation and spaces stand at the even places, and the words at the odd ones.
            pieces = line.split(FRAME)
            last = len(pieces) - 1
            pieces[1::2] = map(word, pieces[1::2])
            for place in range(0, last + 1, 2):
                is_space = pieces[place] == " " and 0 < place < last
                pieces[place] = (
                    space if is_space else self._between(pieces[place], place > 0, place < last).replace(" ", space)
                )
            output = "".join(pieces)
            written.append((output if strip or not output else output + space, last // 2))
        return written, unread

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


@lru_cache(8)
def _words(*layout: Any) -> Callable[[str], str]:
    return lru_cache(2**16)(partial(_word, *layout))


def _word(symbols: Symbols, separators: _Separators, strip: bool, stress: bool, tie: str, said: str) -> str:
    """Each phone and syllable with its separator after it; `strip` leaves out the last of each."""
    _, between, parting = separators
    if not (parting or tie or symbols.syllable_mark or symbols.between_phones):
        return symbols.write(said, None, None, stress).replace(_HYPHEN, "").replace(" ", "")
    syllables = [
        _regrouped(syllable, symbols)
        for pronunciation in said.split(_HYPHEN)
        for syllable in symbols.syllables(pronunciation, stress)
    ]
    between = between if symbols.syllable_mark else ""
    if not between:
        syllables = [[phone for syllable in syllables for phone in syllable]]
    if tie:
        syllables = [[_TIED.sub(lambda _: tie, phone) for phone in syllable] for syllable in syllables]
    if strip:
        return between.join(map(parting.join, syllables))
    return "".join("".join(phone + parting for phone in syllable) + between for syllable in syllables)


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
