"""Reads phones as users write them, in a lexicon or between double brackets."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import lru_cache

from orthoepy._decoder.archive import Archive
from orthoepy._errors import InputError
from orthoepy._lexicons import ipa

_MARKS = {"ˈ": "ˈ", "'": "ˈ", "’": "ˈ", "ˌ": "ˌ", ".": "."}
_XSAMPA = "xsampa"
_SCHWA = "ə"
# Brackets round an optional sound are dropped, and the sound is kept.
_PLAIN = {ord("g"): "ɡ", ord(":"): "ː", **dict.fromkeys(map(ord, ipa.TIE_BARS + "‿()/[]\u200b\u200e\u2060"))}
_MIXED_CASE = re.compile("[A-Z][a-z]|[a-z][A-Z]")

_Spellings = dict[str, tuple[str, ...]]


def _plain(phones: str) -> str:
    """One spelling for what keyboards and dictionaries write in several ways."""
    return unicodedata.normalize("NFD", phones).translate(_PLAIN)


def _splitter(known: Collection[str]) -> Callable[[str], Iterator[str]]:
    """Cuts a text into the longest known pieces, or else single characters. A pattern would be slow to compile."""
    longest = max(map(len, known), default=1)

    def pieces(text: str) -> Iterator[str]:
        at = 0
        while at < len(text):
            piece = text[at : at + longest]
            while piece[1:] and piece not in known:
                piece = piece[:-1]
            yield piece
            at += len(piece)

    return pieces


class PhoneReader:
    """Reads a language's IPA and its aliases, or its X-SAMPA."""

    def __init__(self, archive: Archive, notation: str = "ipa") -> None:
        self._arrange = archive.task("arrange")
        self._name = archive.name
        # Other notations, such as espeak's, merge phones or write them by their context, and would be misread.
        readable = [name for name in ("ipa", _XSAMPA, "arpabet") if name in archive.manifest["notations"]]
        if notation not in readable:
            raise InputError(f"phones in {notation!r} cannot be read; write them in {' or '.join(readable)}")
        self._is_ipa = notation != _XSAMPA
        declared = archive.manifest["notations"]["ipa"]
        self._vowels = frozenset(declared["vowels"])
        phones = {_plain(phone): phone for phone in [*declared["vowels"], *declared["consonants"]]}
        own = _splitter(phones)
        aliases = archive.manifest["aliases"]
        # Each way to write something, with the phones and marks that it stands for.
        self._spellings: _Spellings = {
            **{
                _plain(alias): tuple(phones.get(each, each) for each in own(_plain(meant)) if each.strip())
                for alias, meant in aliases.items()
            },
            **{written: (meant,) for written, meant in (phones | _MARKS).items()},
        }
        # Aliases in capitals, as ARPAbet has, may be written in either case.
        self._names = frozenset(alias for alias in aliases if alias.isupper())
        self._spellings = _diphthong_spellings(self._spellings, self._vowels) | self._spellings
        self._spelt = _splitter(self._spellings)
        self._symbols_of = lru_cache(2**12)(self._split)

    def check(self, written: str) -> None:
        """Raises what `read` would, at a fraction of its cost."""
        if not self._are_names(written):
            self._symbols(written)

    def vowels(self, written: str) -> list[bool]:
        """For each phone, whether it is a vowel."""
        return [symbol in self._vowels for symbol in self._symbols(written) if symbol not in _MARKS]

    def read(self, written: str) -> str:
        """One word's IPA as `phonemize` writes it. Syllable breaks that the user gave are kept."""
        symbols = self._symbols(written)
        stretches: list[list[str]] = [[]]
        mark = ""
        for symbol in symbols:
            if symbol == ".":
                stretches.append([])
            elif symbol in _MARKS:
                mark = symbol
                # Beside dots, a stress mark starts a syllable too, unless it stands after an onset.
                if "." in symbols and any(phone.lstrip("ˈˌ") in self._vowels for phone in stretches[-1]):
                    stretches.append([])
            elif symbol in self._vowels:
                stretches[-1].append(mark + symbol)
                mark = ""
            else:
                stretches[-1].append(symbol)
        return ".".join([self._arrange.output(" ".join(stretch) + " ") or "" for stretch in stretches if stretch])

    def read_words(self, written: str) -> str:
        """Spaces part words where each stretch has a vowel, and some have more; elsewhere they only part phones."""
        chunks = written.split()
        with suppress(InputError):
            shapes = [self.vowels(chunk) for chunk in chunks if len(chunks) > 1]
            if shapes and all(map(any, shapes)) and max(map(len, shapes)) > 1:
                return " ".join(map(self.read, chunks))
        return self.read(written)

    def _are_names(self, written: str) -> bool:
        names = written.upper().split()
        return self._is_ipa and bool(names) and self._names.issuperset(names)

    def _symbols(self, written: str) -> list[str]:
        """The language's own phones, with stress marks and dots."""
        are_names = self._are_names(written.replace(".", " "))
        symbols: list[str] = []
        plain = _plain(written if self._is_ipa else ipa.from_xsampa(written))
        for chunk in written.upper().split() if are_names else self._rejoined(plain.split()):
            found = self._symbols_of(chunk)
            # A diphthong and the next vowel may be one nucleus, too.
            if symbols and len(symbols[-1]) > 1 and symbols[-1] + found[0] in self._vowels:
                symbols[-1] += found[0]
                found = found[1:]
            symbols += found
        if _MARKS.keys() >= set(symbols):
            raise InputError(f"{written!r} holds no phones")
        return symbols

    def _rejoined(self, chunks: list[str]) -> list[str]:
        """Some dictionaries write the halves of a diphthong apart, or a phone and its length."""
        joined = chunks[:1]
        for chunk in chunks[1:]:
            is_second_half = chunk[0] in ipa.VOWEL_LETTERS and joined[-1].lstrip("ˈˌ'") + chunk in self._spellings
            if is_second_half or chunk[0] in ipa.DETAILS or chunk[0] == "˞":
                joined[-1] += chunk
            else:
                joined.append(chunk)
        return joined

    def _split(self, chunk: str) -> tuple[str, ...]:
        if self._names and _MIXED_CASE.search(chunk) and chunk not in self._spellings:
            raise self._unknown(chunk, chunk)
        symbols: list[str] = []
        for spelling in self._spelt(chunk):
            if spelling in self._spellings:
                symbols += self._spellings[spelling]
            elif not symbols or symbols[-1] in _MARKS:
                raise self._unknown(spelling, chunk)
            elif modified := self._spellings.get(_plain(symbols[-1]) + spelling):
                symbols[-1:] = modified
            elif spelling in ipa.SYLLABIC:
                if symbols[-1] not in self._vowels and _SCHWA in self._spellings:
                    symbols[-1:-1] = self._spellings[_SCHWA]
            elif spelling not in ipa.DETAILS:
                raise self._unknown(symbols[-1] + spelling if unicodedata.combining(spelling) else spelling, chunk)
        return tuple(symbols)

    def _unknown(self, symbol: str, chunk: str) -> InputError:
        symbol, chunk = (unicodedata.normalize("NFC", each[:40]) for each in (symbol, chunk))
        where = f" in {chunk!r}" if chunk != symbol else ""
        return InputError(f"{symbol!r}{where} is not a phone of {self._name} (`orthoepy languages --phones`)")


def _diphthong_spellings(spellings: _Spellings, vowels: Collection[str]) -> _Spellings:
    """People write a diphthong's second half as any like vowel, and leave its arch out: eɪ as ei, aʊ̯ as aʊ."""
    found: _Spellings = {}
    for written, meant in spellings.items():
        bare = written.replace(ipa.NON_SYLLABIC, "")
        first, last = bare[:-1], bare[-1:]
        if len(meant) == 1 and meant[0] in vowels and first[:1] in ipa.VOWEL_LETTERS:
            for glide in next((like for like in ipa.OFFGLIDES if last in like), ""):
                found |= dict.fromkeys((first + glide, first + glide + ipa.NON_SYLLABIC), meant)
                if first in spellings and (long := f"{glide}ː") in spellings:
                    found[first + long] = spellings[first] + spellings[long]
    return found
