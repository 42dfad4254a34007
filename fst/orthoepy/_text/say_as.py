"""Reads the tokens that the markup stage writes for SSML's say-as and phoneme."""

import re
import unicodedata
from functools import cached_property

from orthoepy import _limits
from orthoepy._errors import InputError
from orthoepy._input.markup.say_as import CHARACTERS, DAY_MONTH, DIGITS, MONTH_DAY, OPENING, XSAMPA, request
from orthoepy._lexicons.user_phones import PhoneReader
from orthoepy._text.cues import Cues
from orthoepy._text.front_end import SAID, FrontEnd
from orthoepy._text.offers import OfferReader
from orthoepy._text.rewrite import Reader, Start
from orthoepy._text.tokens import Keys, Utterance

# The tags of the offers that may serve each kind. A count agrees with its noun, and a Roman numeral is numbered.
_TAGS = {
    "cardinal": {"cardinal", "count", "numbered"},
    **{kind: {kind} for kind in ("ordinal", DIGITS, "date", "telephone")},
}

_Span = tuple[int, int, str, tuple[str, ...]]


class Interpreted(Reader):
    """Takes the best offer of the kind that was asked for. Without one, the text is read like any other."""

    def __init__(self, front_end: FrontEnd, cues: Cues) -> None:
        super().__init__(front_end.tokeniser.tokenize(), Keys(()))
        self._archive = front_end.archive
        self._alphabet = front_end.tokeniser.alphabet
        self._offered = front_end.archive.offered("normalize")
        self._offers = self._offered and OfferReader(front_end.tokeniser.tokenize(), self._offered, cues)

    def starts_at(self, text: str, kind: int) -> int:
        return Start.ALWAYS if text.startswith(OPENING) and request(text)[0] != CHARACTERS else Start.NEVER

    def read_at(self, utterance: Utterance, at: int, done: int) -> _Span:
        kind, text = request(utterance[at][3])
        if kind == XSAMPA:
            try:
                return at, at + 1, f"[[/{self._xsampa.read_words(text)}/]]", ()
            except InputError as error:
                raise InputError(f"<phoneme> {text!r} cannot be read: {error}") from None
        costs = self._offers.costs(utterance, at) if self._offers else []
        if kind in (DAY_MONTH, MONTH_DAY):
            first, second, *year = text.split("/")
            is_month_first = self._said("date", "3/4/2000", costs) == self._said("date", "2000-03-04", costs)
            fields = [first, second] if is_month_first == (kind == MONTH_DAY) else [second, first]
            kind, text = "date", "/".join(fields + year)
        said = self._said(kind, text, costs)
        if said is None and kind in (DIGITS, "telephone"):
            said = re.sub(r"\d+", lambda run: f" {self._digits(run[0], costs)} ", text).strip()
        return at, at + 1, said or text, ()

    def _digits(self, digits: str, costs: list[float]) -> str:
        said = self._said(DIGITS, digits, costs)
        names = (self._said("cardinal", digit, costs) for digit in digits)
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
        return PhoneReader(self._archive, XSAMPA)


class Spelt(Reader):
    """Gives each letter its name. It runs beside the grammar's offers, so that none of them reads the letters again."""

    def __init__(self, front_end: FrontEnd, spoken: bool) -> None:
        super().__init__(front_end.tokeniser.tokenize(), Keys(()))
        self._spell = front_end.archive.optional("spell") if spoken else None
        self._fold = front_end.tokeniser.alphabet.fold

    def starts_at(self, text: str, kind: int) -> int:
        return Start.ALWAYS if text.startswith(OPENING + CHARACTERS) else Start.NEVER

    def read_at(self, utterance: Utterance, at: int, done: int) -> _Span:
        letters = request(utterance[at][3])[1]
        if not self._spell:
            return at, at + 1, " ".join(letters).upper(), ()
        names = [self._name(letter) for letter in letters]
        labels = (letter for letter, name in zip(letters, names, strict=True) for _ in SAID.findall(name))
        return at, at + 1, " ".join(names), tuple(labels)

    def _name(self, letter: str) -> str:
        assert self._spell
        bare = unicodedata.normalize("NFD", letter)[0]
        return self._spell.output(self._fold(letter)) or self._spell.output(self._fold(bare)) or letter
