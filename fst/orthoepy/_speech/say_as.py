"""SSML's say-as and phoneme. The markup stage writes each as one token in double brackets, which is read here."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cached_property

from orthoepy import _limits
from orthoepy._errors import InputError
from orthoepy._lexicons.user_phones import PhoneReader, notation_of_alphabet
from orthoepy._runtime.cues import Cues
from orthoepy._runtime.offers import Offers
from orthoepy._runtime.rewrite import Reader, Start
from orthoepy._runtime.tokens import Utterance
from orthoepy._speech.disambiguate import SAID
from orthoepy._speech.reading import Reading

# A noncharacter, which no text holds.
_OPENING = "[[\ufdd0"
_CHARACTERS, _DIGITS, _XSAMPA = "characters", "digits", "xsampa"
_DAY_MONTH, _MONTH_DAY = "dm", "md"
# The tags of the offers that may serve each kind. A count agrees with its noun, and a Roman numeral is numbered.
_TAGS = {
    "cardinal": {"cardinal", "count", "numbered"},
    **{kind: {kind} for kind in ("ordinal", _DIGITS, "date", "telephone")},
}
_SYNONYMS = {"number": "cardinal", "number_digit": _DIGITS, "phone": "telephone"}
_SPELT = (_CHARACTERS, "spell-out", "verbatim", "letters")
_UNBRACKETED = str.maketrans("[]\n", "   ")

_Span = tuple[int, int, str, tuple[str, ...]]


def interpreted(text: str, attributes: Mapping[str, str]) -> str:
    """What stands for the text of a say-as. One of an unknown kind is read like any other."""
    kind = attributes["interpret-as"].lower().removeprefix("vxml:")
    kind = _SYNONYMS.get(kind, kind)
    if kind in _SPELT:
        letters = unicodedata.normalize("NFC", text)
        return re.sub(r"(\d+)|[^\W\d_]+", lambda run: _token(_DIGITS if run[1] else _CHARACTERS, run[0]), letters)
    if kind not in _TAGS or not text or text != text.translate(_UNBRACKETED):
        return text
    if kind == "date":
        return _date(text, attributes.get("format", "").lower())
    if kind == "ordinal" and re.fullmatch(r"\d{1,3}(?:[., ]\d{3})+", text):
        text = re.sub(r"\D", "", text)
    return _token(kind, text)


def _date(text: str, form: str) -> str:
    """`form` is such as dmy or yyyymmdd. Every grammar reads the international order."""
    parts = re.findall("d+|m+|y+", form)
    pattern = "[-./]".join([r"(\d+)"] * len(parts))
    if text.isdecimal():
        pattern = "".join(rf"(\d{{{len(part)}}})" for part in parts)
    order = "".join(part[0] for part in parts)
    if found := re.fullmatch(pattern + r"\.?", text):
        fields = dict(zip(order, found.groups(), strict=True))
        if sorted(order) == list("dmy") and len(fields["y"]) == 4:
            text = f"{fields['y']}-{fields['m']:0>2}-{fields['d']:0>2}"
        elif order in (_DAY_MONTH, _MONTH_DAY, "dmy", "mdy"):
            return _token(order[:2], "/".join(found.groups()))
    return _token("date", text)


def fault_of_phoneme(attributes: Mapping[str, str]) -> str | None:
    alphabet = attributes.get("alphabet", "ipa")
    is_known = notation_of_alphabet(alphabet) in ("ipa", _XSAMPA, "arpabet")
    return None if is_known else f"the alphabet {alphabet!r} cannot be read; use ipa or x-sampa"


def phoneme(attributes: Mapping[str, str]) -> str:
    phones = attributes["ph"].translate(_UNBRACKETED).strip()
    is_xsampa = notation_of_alphabet(attributes.get("alphabet", "ipa")) == _XSAMPA
    return _token(_XSAMPA, phones) if is_xsampa else f"[[{phones}]]"


def _token(kind: str, text: str) -> str:
    return f"{_OPENING}{kind} {text}]]"


def _request(token: str) -> tuple[str, str]:
    kind, _, text = token[len(_OPENING) : -2].partition(" ")
    return kind, text


class Interpreted(Reader):
    """Takes the best offer of the kind that was asked for. Without one, the text is read like any other."""

    def __init__(self, reading: Reading, cues: Cues) -> None:
        super().__init__(reading.tokeniser.tokenize())
        self._archive = reading.archive
        self._alphabet = reading.tokeniser.alphabet
        self._offered = reading.archive.offered("normalize")
        self._offers = self._offered and Offers(reading.tokeniser.tokenize(), self._offered, cues)

    def starts_at(self, text: str, kind: int) -> int:
        return Start.ALWAYS if text.startswith(_OPENING) and _request(text)[0] != _CHARACTERS else Start.NEVER

    def read_at(self, utterance: Utterance, at: int, done: int) -> _Span:
        kind, text = _request(utterance[at][3])
        if kind == _XSAMPA:
            try:
                return at, at + 1, f"[[{self._xsampa.read(text)}]]", ()
            except InputError as error:
                raise InputError(f"<phoneme> {text!r} cannot be read: {error}") from None
        costs = self._offers.costs(utterance, at) if self._offers else []
        if kind in (_DAY_MONTH, _MONTH_DAY):
            first, second, *year = text.split("/")
            is_month_first = self._said("date", "3/4/2000", costs) == self._said("date", "2000-03-04", costs)
            fields = [first, second] if is_month_first == (kind == _MONTH_DAY) else [second, first]
            kind, text = "date", "/".join(fields + year)
        said = self._said(kind, text, costs)
        if said is None and kind in (_DIGITS, "telephone"):
            said = re.sub(r"\d+", lambda run: f" {self._digits(run[0], costs)} ", text).strip()
        return at, at + 1, said or text, ()

    def _digits(self, digits: str, costs: list[float]) -> str:
        said = self._said(_DIGITS, digits, costs)
        # A grammar without offers has this task in their place.
        number = None if self._offered else self._archive.optional("number")
        names = (number.output(digit) if number else self._said("cardinal", digit, costs) for digit in digits)
        return said or " ".join(name or digit for name, digit in zip(names, digits, strict=True))

    def _said(self, kind: str, text: str, costs: list[float]) -> str | None:
        if not self._offered or not self._offered.task or len(text) > _limits.WORD_LENGTH:
            return None
        span = "".join(map(self._alphabet.plain, text))
        tagged = [number for number, offer in enumerate(self._offered.offers) if _TAGS[kind] & {*offer[0]}]
        readings = (self._offered.task.output(f"{number:03}{span}") for number in sorted(tagged, key=costs.__getitem__))
        return next(filter(None, readings), None)

    @cached_property
    def _xsampa(self) -> PhoneReader:
        return PhoneReader(self._archive, _XSAMPA)


class Spelt(Reader):
    """Gives each letter its name. It runs beside the grammar's offers, so that none of them reads the letters again."""

    def __init__(self, reading: Reading, spoken: bool) -> None:
        super().__init__(reading.tokeniser.tokenize())
        self._spell = reading.archive.optional("spell") if spoken else None
        self._fold = reading.tokeniser.alphabet.fold

    def starts_at(self, text: str, kind: int) -> int:
        return Start.ALWAYS if text.startswith(_OPENING + _CHARACTERS) else Start.NEVER

    def read_at(self, utterance: Utterance, at: int, done: int) -> _Span:
        letters = _request(utterance[at][3])[1]
        if not self._spell:
            return at, at + 1, " ".join(letters).upper(), ()
        names = [self._name(letter) for letter in letters]
        labels = (letter for letter, name in zip(letters, names, strict=True) for _ in SAID.findall(name))
        return at, at + 1, " ".join(names), tuple(labels)

    def _name(self, letter: str) -> str:
        assert self._spell
        bare = unicodedata.normalize("NFD", letter)[0]
        return self._spell.output(self._fold(letter)) or self._spell.output(self._fold(bare)) or letter
