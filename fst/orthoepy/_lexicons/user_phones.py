"""Reads phones as users write them, in a lexicon or between double brackets."""

import re
import unicodedata

from orthoepy._errors import InputError
from orthoepy._runtime.archive import Archive
from orthoepy._runtime.symbols import any_of

_STRESS = {"ˈ": "ˈ", "'": "ˈ", "ˌ": "ˌ"}
_TIE_BARS = "\u0361\u035c\u200d"


def _plain(phones: str) -> str:
    """One spelling for what keyboards and dictionaries write in several ways."""
    return unicodedata.normalize("NFD", phones).translate(
        {ord("g"): "ɡ", ord(":"): "ː", **dict.fromkeys(map(ord, _TIE_BARS))}
    )


class PhoneReader:
    def __init__(self, archive: Archive) -> None:
        self._arrange = archive.task("arrange")
        self._name = archive.name
        ipa = archive.manifest["notations"]["ipa"]
        self._vowels = frozenset(ipa["vowels"])
        phones = [*ipa["vowels"], *ipa["consonants"]]
        self._phones = {_plain(phone): phone for phone in phones}
        self._aliases = {_plain(alias): meant for alias, meant in archive.manifest["aliases"].items()}
        self._own = re.compile(any_of(self._phones) + r"|\S")
        self._any = re.compile(any_of({*self._phones, *self._aliases}) + r"|\S")

    def read(self, written: str) -> str:
        """One word's IPA as `phonemize` writes it. Syllable breaks that the user gave are kept."""
        symbols = []
        for symbol in self._any.findall(_plain(written)):
            is_alias = symbol in self._aliases and symbol not in self._phones
            symbols += self._own.findall(_plain(self._aliases[symbol])) if is_alias else [symbol]
        stretches: list[list[str]] = [[]]
        mark = ""
        for symbol in self._rejoined(symbols):
            if symbol == ".":
                stretches.append([])
            elif symbol in _STRESS:
                mark = _STRESS[symbol]
                # Beside dots, a stress mark starts a syllable too, unless it stands after an onset.
                if "." in symbols and any(phone.lstrip("ˈˌ") in self._vowels for phone in stretches[-1]):
                    stretches.append([])
            elif symbol not in self._phones:
                whole = next((part for part in written.split() if symbol in _plain(part)), symbol)
                where = f" in {whole!r}" if whole != symbol else ""
                raise InputError(f"{symbol!r}{where} is not a phone of {self._name} (`orthoepy languages --phones`)")
            elif self._phones[symbol] in self._vowels:
                stretches[-1].append(mark + self._phones[symbol])
                mark = ""
            else:
                stretches[-1].append(self._phones[symbol])
        arranged = [self._arrange.output(" ".join(stretch) + " ") for stretch in stretches if stretch]
        if not arranged:
            raise InputError(f"{written!r} holds no phones")
        return ".".join(syllables or "" for syllables in arranged)

    def _rejoined(self, symbols: list[str]) -> list[str]:
        """Some dictionaries write the halves of a diphthong apart, or a phone and its length."""
        joined: list[str] = []
        for symbol in symbols:
            if (
                joined
                and joined[-1] + symbol in self._phones
                and (symbol not in self._phones or self._phones[joined[-1] + symbol] in self._vowels)
            ):
                joined[-1] += symbol
            else:
                joined.append(symbol)
        return joined
