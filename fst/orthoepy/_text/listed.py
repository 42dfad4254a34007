"""Finds those entries of a user's lexicon that are more than one token, or are given by other words."""

import re
from bisect import bisect_left
from itertools import takewhile

from orthoepy._input.alphabet import Alphabet
from orthoepy._lexicons.lexicon import UserLexicon
from orthoepy._text.rewrite import Reader, Start
from orthoepy._text.tokenize import Tokenize
from orthoepy._text.tokens import Keys, Kind, Utterance

_Span = tuple[int, int, str | None, tuple[str, ...]]


class ListedSpans(Reader):
    def __init__(self, tokenize: Tokenize, lexicon: UserLexicon, alphabet: Alphabet) -> None:
        # A phrase's first word may end before any character that is no letter.
        starts = (key[: end.start()] for key in lexicon.phrases for end in re.finditer(r"[\W\d_]|$", key))
        super().__init__(tokenize, Keys([*lexicon.respelt, *starts]))
        self._lexicon = lexicon
        self._fold = alphabet.fold
        self._phrases = sorted(lexicon.phrases)

    def starts_at(self, text: str, kind: int) -> int:
        if self._lexicon.respelling(text) is not None:
            return Start.ALWAYS
        key = self._fold(text).lower()
        if not self._is_prefix(key):
            return Start.NEVER
        if self._is_prefix(f"{key} ") or key in self._lexicon.phrases:
            return Start.ALWAYS
        # The token after a word starts with no letter.
        first = bisect_left(self._phrases, key)
        longer = map(self._phrases.__getitem__, range(first, len(self._phrases)))
        rests = (phrase[len(key) :] for phrase in takewhile(lambda phrase: phrase.startswith(key), longer))
        return Start.IF_JOINED if any(kind != Kind.WORD or not rest[0].isalpha() for rest in rests) else Start.NEVER

    def read_at(self, utterance: Utterance, at: int, done: int) -> _Span | None:
        found: _Span | None = None
        text, last_end = "", utterance[at][0]
        for place in range(at, len(utterance) - 1):
            start, end, kind, token = utterance[place]
            text, last_end = text + " " * (start > last_end) + token, end
            key = self._fold(text).lower()
            if (words := self._lexicon.respelling(text)) is not None:
                found = at, place + 1, words, ()
            elif key in self._lexicon.phrases and self._lexicon.gives_phones(text):
                found = at, place + 1, None, (text,)
            if kind == Kind.LINE_END or not self._is_prefix(key):
                break
        return found

    def _is_prefix(self, key: str) -> bool:
        place = bisect_left(self._phrases, key)
        return place < len(self._phrases) and self._phrases[place].startswith(key)
