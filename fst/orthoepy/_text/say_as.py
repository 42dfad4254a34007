"""Reads the tokens that the markup stage writes for SSML's say-as, phoneme, w and lang."""

import re
import unicodedata
import warnings
from functools import cached_property

from orthoepy import _limits
from orthoepy._errors import InputError, UnavailableError
from orthoepy._input.markup import say_as
from orthoepy._input.markup.say_as import CHARACTERS, DAY_MONTH, DIGITS, MONTH_DAY, OPENING, XSAMPA, request
from orthoepy._lexicons.user_phones import PhoneReader
from orthoepy._text.cues import Cues
from orthoepy._text.front_end import SAID, FrontEnd
from orthoepy._text.latex import MATHS
from orthoepy._text.offers import OfferReader
from orthoepy._text.rewrite import Reader, Start
from orthoepy._text.slots import USUAL
from orthoepy._text.tokens import Keys, Utterance

# The tags of the offers that may serve each kind. A count agrees with its noun, and a Roman numeral is numbered.
_TAGS = {kind: {kind} for kind in (*say_as.KINDS, MATHS)} | {"cardinal": {"cardinal", "count", "numbered"}}
# For Polly's roles, the tags of a homograph's reading, the surest first.
_ROLES = {
    "vb": ("verb", USUAL),
    "vbd": ("past", "sense", "verb"),
    "nn": ("noun", USUAL),
    "jj": ("adjective", "attribute", USUAL),
    "default": (USUAL,),
    "sense_1": ("",),
}

_Span = tuple[int, int, str, tuple[str, ...]]


class Interpreted(Reader):
    """Takes the best offer of the kind that was asked for. Without one, the text is read like any other."""

    def __init__(self, front_end: FrontEnd, cues: Cues, spoken: bool) -> None:
        super().__init__(front_end.tokeniser.tokenize(), Keys(()))
        self._archive, self._is_spoken = front_end.archive, spoken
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
        if kind.startswith(say_as.ROLE):
            said = self._in_role(text, kind.removeprefix(say_as.ROLE))
            return at, at + 1, said or text, (text,) if said and len(SAID.findall(said)) == 1 else ()
        if kind.startswith(say_as.LANGUAGE):
            return at, at + 1, *self._in_language(text.translate(say_as.UNNESTED), kind.removeprefix(say_as.LANGUAGE))
        costs = self._offers.costs(utterance, at) if self._offers else []
        if kind in (DAY_MONTH, MONTH_DAY):
            first, second, *year = text.split("/")
            is_month_first = self._said("date", "3/4/2000", costs) == self._said("date", "2000-03-04", costs)
            fields = [first, second] if is_month_first == (kind == MONTH_DAY) else [second, first]
            kind, text = "date", "/".join(fields + year)
        if kind == say_as.MONTH:
            return at, at + 1, (self._said("date", f"{text}/2000", costs) or text).split()[0], ()
        said = self._said(kind, text, costs) or (self._said(MATHS, text, costs) if kind == "fraction" else None)
        if said is None and kind in (DIGITS, "telephone"):
            said = re.sub(r"\d+", lambda run: f" {self._digits(run[0], costs)} ", text).strip()
        return at, at + 1, said or text, ()

    def _in_role(self, word: str, role: str) -> str | None:
        """None unless the word is a homograph."""
        offered = self._archive.offered("disambiguate")
        if not offered:
            return None
        found = ((offer[0], offered.reading(number, word)) for number, offer in enumerate(offered.offers))
        readings = sorted(((tags, said) for tags, said in found if said), key=lambda each: USUAL in each[0])
        wanted = _ROLES.get(role, ()) if any(USUAL in tags for tags, _ in readings) else ()
        return next((said for tag in wanted for tags, said in readings if tag in ("", *tags)), None)

    def _in_language(self, text: str, tag: str) -> tuple[str, tuple[str, ...]]:
        from orthoepy._engine import load_engine

        try:
            engine = load_engine(tag, None, None, None, False)
        except UnavailableError:
            warnings.warn(
                f"<lang>: {tag!r} is not installed, so its text is read as {self._archive.name}", stacklevel=2
            )
            return re.sub(f"{re.escape(OPENING)}\\S+ (.*?)]]", r"\1", text), ()
        if not self._is_spoken:
            return engine.normalizing(ssml=True).render(text, []), ()
        (line,) = engine.speaking(ssml=True).lines(text, [])
        pieces = line.pieces()
        pieces[1::2] = [say_as.token(say_as.FOREIGN + tag, item.output) for item in line.items]
        return "".join(pieces), tuple(item.text for item in line.items)

    def _digits(self, digits: str, costs: list[float]) -> str:
        said = self._said(DIGITS, digits, costs)
        names = (self._said("cardinal", digit, costs) for digit in digits)
        return said or " ".join(name or digit for name, digit in zip(names, digits, strict=True))

    def _said(self, kind: str, text: str, costs: list[float]) -> str | None:
        if not self._offered or len(text) > _limits.WORD_LENGTH:
            return None
        span = "".join(map(self._alphabet.plain, text))
        tagged = [number for number, offer in enumerate(self._offered.offers) if _TAGS[kind] & {*offer[0]}]
        readings = (self._offered.reading(number, span) for number in sorted(tagged, key=costs.__getitem__))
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
