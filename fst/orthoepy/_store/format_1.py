"""Reads text by the tasks of format 1, which had no offers: `number`, `context`, `initialism` and `spell`.

It is a reader for the stage `normalize`, and so the one module here that imports from above.
"""

import re
import unicodedata
from functools import lru_cache

from orthoepy import _limits
from orthoepy._text.front_end import SAID, FrontEnd
from orthoepy._text.rewrite import Reader, Start
from orthoepy._text.tokens import Kind, Utterance

_Span = tuple[int, int, str | None, tuple[str, ...]]

_NUMERIC = (Kind.DIGITS, Kind.SYMBOL)
_MOST_PIECES = 20
# After a space or one of the openers, a sign belongs to the numeral that follows: -5, .5
_SIGNS, _OPENERS = "-–.", "\t\r\n([="
_CONTEXT_CHARACTERS = 50
_NEIGHBOUR = r"[^\W_](?:[^\W_]|[\u0300-\u036f\u00ad'’‘ʼ´])*"
_LAST_WORDS = re.compile(rf"(?:{_NEIGHBOUR}[^\S\t\r\n]+){{1,2}}\Z")
_NEXT_WORD = re.compile(rf"[^\S\t\r\n]+{_NEIGHBOUR}")


class Format1(Reader):
    """Unless the text is `spoken`, a reading that is no ordinary spelling leaves its span as written."""

    def __init__(self, front_end: FrontEnd, spoken: bool) -> None:
        super().__init__(front_end.tokeniser.tokenize())
        self._archive, self._lexicon, self._tokeniser = front_end.archive, front_end.lexicon, front_end.tokeniser
        self._alphabet = front_end.tokeniser.alphabet
        self._homographs = frozenset(front_end.archive.manifest["homographs"])
        self._spoken = spoken
        self._ask = lru_cache(2**12)(self._output)
        self._words = lru_cache(2**12)(self._words_of)

    def starts_at(self, text: str, kind: int) -> int:
        is_special = kind == Kind.WORD and (text.isupper() or self._alphabet.fold(text) in self._homographs)
        return Start.ALWAYS if kind in _NUMERIC or is_special else Start.NEVER

    def read_at(self, utterance: Utterance, at: int, done: int) -> _Span | None:
        start, end, kind, text = utterance[at]
        if kind == Kind.WORD:
            is_prefix = utterance[at + 1][::2] == (end, Kind.SYMBOL)
            return (is_prefix and self._numeral(utterance, at, at + 1)) or self._word(utterance, at, text)
        if at > done and utterance[at - 1][1] == start:
            before_start, _, before_kind, before = utterance[at - 1]
            is_prefix = before_kind == Kind.WORD and kind == Kind.SYMBOL
            is_free = at == 1 or utterance[at - 2][1] < before_start or utterance[at - 2][3] in _OPENERS
            if (is_prefix or (before in _SIGNS and is_free)) and (found := self._numeral(utterance, at - 1, at)):
                return found
        return self._numeral(utterance, at, at)

    def _word(self, utterance: Utterance, at: int, text: str) -> _Span | None:
        if self._lexicon and self._lexicon.gives_phones(text):
            return None
        key = self._alphabet.fold(text)
        if text.isupper() and (self._ask("initialism", key) is not None if key[1:] else _is_dotted(utterance, at)):
            names = [self._ask("spell", letter) or "" for letter in key]
            if all(names):
                labels = (label for pair in zip(names, key, strict=True) for label in self._words(*pair)[1])
                return (at, at + 1, " ".join(names), tuple(labels)) if self._spoken else None
        reading = self._in_context(utterance, key, at, at) if key in self._homographs else None
        if not reading or (not self._spoken and _bare(reading) == _bare(key)):
            return None
        return self._span(at, at + 1, reading, text)

    def _numeral(self, utterance: Utterance, first: int, least: int) -> _Span | None:
        """The longest numeral from the token `first` that takes in the token `least` and that the grammar reads."""
        texts: list[str] = []
        written, pieces, last_end, last_kind = "", 0, utterance[first][0], Kind.UNSEEN
        for at in range(first, len(utterance)):
            start, end, kind, text = utterance[at]
            gap = utterance.data[last_end:start].decode()
            may_part = kind in _NUMERIC or (last_kind, kind) == (Kind.DIGITS, Kind.WORD)
            written, pieces = written + " " * len(gap) + text, pieces + len(gap) + 1
            is_piece = kind in (*_NUMERIC, Kind.WORD, Kind.PUNCTUATION) and text not in "\t\r["
            if not is_piece or len(gap) > may_part or pieces > _MOST_PIECES or len(written) > _limits.WORD_LENGTH:
                break
            texts.append(written)
            last_end, last_kind = end, Kind(kind)
        for last in reversed(range(least, first + len(texts))):
            numeral = self._plain(texts[last - first])
            reading = self._in_context(utterance, numeral, first, last) if any(map(str.isdigit, numeral)) else None
            if reading := reading or self._ask("number", numeral):
                return self._span(first, last + 1, reading, texts[last - first])
        return None

    def _plain(self, numeral: str) -> str:
        """In lower case, with one form of each digit, apostrophe, minus and unit."""
        parts = (
            unicodedata.normalize("NFKC", each) if unicodedata.category(each) == "So" else self._alphabet.plain(each)
            for each in numeral
        )
        return unicodedata.normalize("NFC", "".join(parts)).lower().replace("−", "-").replace("–", "-")

    def _in_context(self, utterance: Utterance, token: str, first: int, last: int) -> str | None:
        if "context" not in self._archive.task_keys:
            return None
        start, end, reach = utterance[first][0], utterance[last][1], 4 * _CONTEXT_CHARACTERS
        before = utterance.data[max(0, start - reach) : start].decode("utf-8", "replace")[-_CONTEXT_CHARACTERS:]
        after = utterance.data[end : end + reach].decode("utf-8", "replace")[:_CONTEXT_CHARACTERS]
        sides = (
            found[0] if found else ""
            for found in (_LAST_WORDS.search(self._native(before)), _NEXT_WORD.match(self._native(after)))
        )
        before, after = (" ".join(self._alphabet.fold(self._alphabet.clean(side)).split()) for side in sides)
        return self._output("context", f"{before}|{token}|{after}")

    def _native(self, text: str) -> str:
        """A letter of another script ends the context, as punctuation does."""
        return "".join(
            "?" if kind == "f" else each for each, kind in zip(text, self._alphabet.kinds(text), strict=True)
        )

    def _span(self, first: int, end: int, reading: str, written: str) -> _Span:
        words, names = self._words(reading, written)
        if "[[" not in reading:
            return first, end, words, ()
        return (first, end, words, names) if self._spoken else (first, end, None, ())

    def _words_of(self, reading: str, written: str) -> tuple[str, tuple[str, ...]]:
        """A reading without its punctuation, and what its words are called; those given as phones, `written`."""
        said = [
            word
            for piece in SAID.findall(reading)
            for word in (
                [piece] if piece.startswith("[[") else (word.spelling for word in self._tokeniser.words(piece))
            )
        ]
        return " ".join(said), tuple(written if word.startswith("[[") else word for word in said)

    def _output(self, name: str, form: str) -> str | None:
        task = self._archive.optional(name)
        output = task.output(form) if task else None
        # Slashes have phones read as a user's are, since these need not be in syllables.
        return output and output.replace("[[", "[[/").replace("]]", "/]]")


def _is_dotted(utterance: Utterance, at: int) -> bool:
    """Whether a capital is one letter of an initialism such as U.S.A."""
    for first in (at - 2, at):
        if 0 <= first < len(utterance) - 2:
            one, stop, other = (utterance[place] for place in range(first, first + 3))
            is_joined = (one[1], stop[3], other[0]) == (stop[0], ".", stop[1])
            if is_joined and all(len(token[3]) == 1 and token[3].isupper() for token in (one, other)):
                return True
    return False


def _bare(word: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFD", word) if not unicodedata.combining(each))
