"""The stages in order, as the two jobs that write how a text is said: in phones, and in words."""

import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import NamedTuple

from orthoepy._decoder.task import Answer
from orthoepy._errors import UnavailableError, UnreadError
from orthoepy._text.disambiguate import disambiguate
from orthoepy._text.front_end import SAID, FrontEnd
from orthoepy._text.items import Item
from orthoepy._text.job import Job
from orthoepy._text.link import Link
from orthoepy._text.normalize import normalize
from orthoepy._text.pronounce import IPA, Pronouncer
from orthoepy._text.tokens import TextStage, Utterance
from orthoepy._text.write import Write

FRAME = "\x1f"
_REMEMBERED_WORDS = 2**16
# A voice makes no pause at quotation marks or at marks of emphasis.
_NO_PAUSE = "\"'“”‘’„‚«»‹›*_`"


class Layout(NamedTuple):
    """How pronunciations are written out; None keeps what the notation or the text has."""

    phone_separator: str | None = None
    syllable_separator: str | None = None
    word_separator: str | None = None
    stress: bool = True


PLAIN_LAYOUT = Layout()


class Speaking(Job):
    """With `sandhi` False, only a notation's own linking applies; with None, each word stands alone."""

    def __init__(
        self, front_end: FrontEnd, pronouncer: Pronouncer, layout: Layout, sandhi: bool | None, splits: bool = False
    ) -> None:
        super().__init__(front_end.tokeniser.alphabet, front_end.archive.damaged)
        _check(layout, pronouncer)
        self.front_end = front_end
        self.pronouncer = self._first = pronouncer
        self._splits = splits
        # A separator for a mark that the notation lacks changes nothing.
        self._layout = (
            layout
            if pronouncer.symbols.syllable_mark or layout.phone_separator
            else layout._replace(syllable_separator=None)
        )
        self._sandhi = None
        self._word_variants = lru_cache(_REMEMBERED_WORDS)(self._variants_of)
        self._linking = None if sandhi is None else front_end.archive.optional(f"linking.{pronouncer.notation}")
        # A notation's own linking knows only the first dialect.
        is_first_dialect = pronouncer.dialect in (None, *front_end.archive.manifest["dialects"][:1])
        if sandhi and not (self._linking and is_first_dialect):
            self._linking = None
            archive = front_end.archive
            if "sandhi" not in archive.task_keys:
                raise UnavailableError(f"{archive.name} has no sandhi rules; leave the option out")
            name = archive.variant("sandhi", pronouncer.dialect, pronouncer.notation)
            self._sandhi = archive.task(name)
            if pronouncer.notation != IPA and not name.endswith(f".{pronouncer.notation}"):
                self._first = Pronouncer(archive, pronouncer.dialect, IPA, front_end.lexicon)

    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        cues = self.front_end.cues(utterance)
        return [
            self.front_end.tokeniser.tokenize(),
            *normalize(self.front_end, cues, splits=self._splits),
            *disambiguate(self.front_end, cues),
            self._first.pronounce(self.front_end.listed),
            *([Link(self._sandhi)] if self._sandhi else []),
            *([Link(self._linking, _NO_PAUSE)] if self._linking else []),
        ]

    def write(self) -> Write:
        is_plain = self._first is self.pronouncer and self._layout._replace(word_separator=None) == PLAIN_LAYOUT
        return Write(None if is_plain else self._dressed, self._layout.word_separator)

    @cached_property
    def framed(self) -> "Speaking":
        """The same job with FRAME on both sides of each word's phones, for callers that lay them out themselves."""
        return _Framed(self.front_end, self.pronouncer, PLAIN_LAYOUT, False)

    def variants(self, item: Item, count: int) -> Sequence[Answer]:
        """The readings that lost to the item's own come first, at what their cues cost them."""
        others = () if item.text.startswith("[[") else self._word_variants(item.text, count)
        rivals = self._rivals(item) if item.choices else []
        if not rivals and others and others[0].output == item.output and others[0].source == item.source:
            return others
        distinct = {item.output: Answer(item.output, 0.0, item.source)}
        least = max((rival.cost for rival in rivals), default=0)
        for answer in (*rivals, *(other._replace(cost=round(other.cost + least, 4)) for other in others)):
            distinct.setdefault(answer.output, answer)
        return list(distinct.values())[:count]

    def _rivals(self, item: Item) -> list[Answer]:
        choice = item.choices[-1]
        best, *others = choice.ranked()
        rivals = []
        for other in others if choice.text == item.text else ():
            said = other.reading or item.text
            # As it is written, a span may be no word of the language.
            with suppress(UnreadError):
                if SAID.fullmatch(said) and (answer := self.pronouncer.own_answer(item.text, said)):
                    cost = round(other.cost - best.cost, 4)
                    rivals.append(Answer(self._laid_out(answer.output), cost, answer.source))
        return rivals

    def _variants_of(self, word: str, count: int) -> list[Answer]:
        found = self.pronouncer.variants(word, count)
        if self._layout == PLAIN_LAYOUT:
            return found
        distinct: dict[str, Answer] = {}
        for output, cost, source in found:
            distinct.setdefault(output := self._laid_out(output), Answer(output, cost, source))
        return list(distinct.values())

    def _dressed(self, pronunciation: str) -> str:
        is_converted = self._first is self.pronouncer
        return self._laid_out(pronunciation if is_converted else self.pronouncer.from_ipa(pronunciation))

    def _laid_out(self, pronunciation: str) -> str:
        phones, syllables, _, stress = self._layout
        return self.pronouncer.symbols.write(pronunciation, phones, syllables, stress)


class _Framed(Speaking):
    def write(self) -> Write:
        return Write(f"{FRAME}{{}}{FRAME}".format)


class Normalizing(Job):
    """Stops before `disambiguate`, so that what it writes is read again as the text itself was."""

    def __init__(self, front_end: FrontEnd, splits: bool) -> None:
        super().__init__(front_end.tokeniser.alphabet, front_end.archive.damaged)
        self.front_end = front_end
        self._splits = splits
        # Accents that a grammar reads as letters of their own only mark stress.
        self._accents = dict.fromkeys(ord(each) for each in self.alphabet.letters if unicodedata.combining(each))

    def stages(self, utterance: Utterance) -> Sequence[TextStage]:
        return [
            self.front_end.tokeniser.tokenize(),
            *normalize(self.front_end, self.front_end.cues(utterance), spoken=False, splits=self._splits),
        ]

    def write(self) -> Write:
        return Write(self._unaccented if self._accents else None, as_words=True)

    def _unaccented(self, word: str) -> str:
        return unicodedata.normalize("NFC", unicodedata.normalize("NFD", word).translate(self._accents))


def _check(layout: Layout, pronouncer: Pronouncer) -> None:
    symbols = pronouncer.symbols
    for is_asked, is_marked, what in (
        (layout.phone_separator, symbols.phones, "phones"),
        (layout.syllable_separator, symbols.syllable_mark, "syllables"),
        (not layout.stress, symbols.stress_marks or symbols.phones, "stress"),
    ):
        if is_asked and not is_marked:
            raise UnavailableError(f"the notation {pronouncer.notation!r} has no separate symbols for {what}; use ipa")
