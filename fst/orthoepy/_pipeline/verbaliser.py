"""Decides what is said for each token of a line. The grammar's FSTs supply every word; this finds the spans.

_runtime/verbaliser.h takes the same steps for text of plain characters: change the two together.
"""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._lexicons.lexicon import Lexicon
from orthoepy._pipeline.job import NO_READING, Passage
from orthoepy._runtime.alphabet import plain_numeral
from orthoepy._runtime.archive import Archive
from orthoepy._runtime.task import Task
from orthoepy._text.tokens import TOO_LONG, Token, Tokeniser

_PHONES = re.compile(r"\[\[([^\[\]]*)\]\]")
_SAID = re.compile(r"\[\[[^\[\]]*\]\]|\S+")
# The rest are patterns over the codes of Alphabet.kinds.
# A numeral crosses a space only from a digit, or to a digit or symbol, as the scanner's gaps do.
_ATOM = re.compile("d++|[lU][lUm]*+|[spja]| (?=[ds])|(?<=d) (?=[lU])")
_NUMERAL_START = re.compile("[ds]")
_LAST_WORDS = re.compile("(?:[lUd][lUmiad]* +){1,2}$")
_NEXT_WORD = re.compile(" +[lUd][lUmiad]*")
_MOST_ATOMS = 20
# After a space, these may belong to the numeral that follows: -5, .5
_LEADING_SIGNS = "-–."


class Said(NamedTuple):
    """A word to say for a span of the text, or phones that stand in for one."""

    word: Token
    phones: str | None = None


class Verbaliser:
    def __init__(self, archive: Archive, tokeniser: Tokeniser, lexicon: Lexicon | None) -> None:
        self._archive = archive
        self._tokeniser = tokeniser
        self._alphabet = tokeniser.alphabet
        self._lexicon = lexicon
        self.homographs = frozenset(archive.manifest["homographs"])
        self._ask = lru_cache(2**12)(self._output)

    def said(self, passage: Passage) -> Iterator[Said]:
        text = passage.text
        kinds = self._alphabet.kinds(text)
        words = {token.start: token for token in self._tokeniser.words(text, kinds)}
        starts = {*words, *(found.start() for found in _NUMERAL_START.finditer(kinds))}
        if "[[" in text:
            starts.update(found.start() for found in _PHONES.finditer(text))
        if self._lexicon and self._lexicon.phrases:
            starts.update(place for place, kind in enumerate(kinds) if kind in "pj")
        done = 0
        for start in sorted(starts):
            if start >= done:
                done, said = self._span(passage, kinds, start, done, words.get(start))
                yield from said

    def _span(self, passage: Passage, kinds: str, start: int, done: int, word: Token | None) -> tuple[int, list[Said]]:
        """Where the token at `start` ends, and what is said for it."""
        text = passage.text
        if text[start] == "[" and (given := _PHONES.match(text, start)):
            return given.end(), self._given(given[1], start, given.end())
        if self._lexicon and (phrase := self._phrase(self._lexicon, text, kinds, start)):
            return phrase.end, [Said(phrase)]
        if word and not word.fault and kinds[word.end : word.end + 1] == "s":
            end, said = self._numeral(passage, kinds, start, word.end + 1)
            if said:
                return end, said
        if word:
            return word.end, self._word(passage, kinds, word)
        if kinds[start] not in "ds":
            return start, []
        if start > done and text[start - 1] in _LEADING_SIGNS and (start == 1 or text[start - 2] in " \t\r\u00a0([="):
            end, said = self._numeral(passage, kinds, start - 1, start + 1)
            if said:
                return end, said
        end, said = self._numeral(passage, kinds, start, start + 1)
        if not said and kinds[start] == "d":
            atom = _ATOM.match(kinds, start)
            end = atom.end() if atom else end
            passage.unread.append((text[start:end], TOO_LONG if end - start > _limits.WORD_LENGTH else NO_READING))
        return end, said

    def _given(self, phones: str, start: int, end: int, label: str = "") -> list[Said]:
        return [Said(Token(start, end, label or f"[[{phones.strip()}]]", ""), phones)] if phones.strip() else []

    def _phrase(self, lexicon: Lexicon, text: str, kinds: str, start: int) -> Token | None:
        for phrase in sorted(lexicon.phrases.get(lexicon.key(text[start]), ()), key=len, reverse=True):
            end = start + len(phrase)
            if lexicon.key(text[start:end]) == phrase and not re.fullmatch("[lUfd][lUfmd]", kinds[end - 1 : end + 1]):
                return Token(start, end, text[start:end], phrase)
        return None

    def _word(self, passage: Passage, kinds: str, word: Token) -> list[Said]:
        if word.fault or (self._lexicon and self._lexicon.get(word.key)):
            return [Said(word)]
        if word.spelling.isupper() and self._is_spelt(passage.text, kinds, word):
            names = [self._ask("spell", letter) for letter in word.key]
            if all(names):
                spelt = zip(word.key, names, strict=True)
                return [
                    said for letter, name in spelt for said in self._instead(name or "", word.start, word.end, letter)
                ]
        if word.key in self.homographs and (reading := self._in_context(passage, word.key, word.start, word.end)):
            return self._instead(reading, word.start, word.end, word.spelling)
        return [Said(word)]

    def _is_spelt(self, text: str, kinds: str, word: Token) -> bool:
        if len(word.key) > 1:
            return self._ask("initialism", word.key) is not None
        # One letter of a dotted initialism such as U.S.A.
        start, end = word.start, word.end
        follows = start > 1 and text[start - 1] == "." and re.search("(?<![lUf])U.$", kinds[max(0, start - 3) : start])
        return bool(follows or (text[end : end + 1] == "." and re.match(".U(?![lUf])", kinds[end : end + 3])))

    def _numeral(self, passage: Passage, kinds: str, start: int, least: int) -> tuple[int, list[Said]]:
        """The longest numeral from `start` that reaches `least` and that the grammar reads."""
        ends: list[int] = []
        end = start
        while (
            len(ends) < _MOST_ATOMS and (atom := _ATOM.match(kinds, end)) and atom.end() - start <= _limits.WORD_LENGTH
        ):
            end = atom.end()
            if passage.text[end - 1] in "\t\r[":
                break
            if end >= least and atom[0] != " ":
                ends.append(end)
        for end in reversed(ends):
            numeral = plain_numeral(passage.text[start:end], kinds[start:end])
            reading = self._in_context(passage, numeral, start, end) if self._numerals_need_context(numeral) else None
            if reading := reading or self._ask("number", numeral):
                return end, self._instead(reading, start, end)
        return start, []

    def _numerals_need_context(self, numeral: str) -> bool:
        return self._context is not None and any(map(str.isdigit, numeral))

    def _in_context(self, passage: Passage, token: str, start: int, end: int) -> str | None:
        if self._context is None:
            return None
        before, after = passage.around(start, end)
        last = _LAST_WORDS.search(self._alphabet.kinds(before))
        following = _NEXT_WORD.match(self._alphabet.kinds(after))
        sides = (before[last.start() :] if last else "", after[: following.end()] if following else "")
        before, after = (" ".join(self._alphabet.fold(self._alphabet.clean(side)).split()) for side in sides)
        return self._context.output(f"{before}|{token}|{after}")

    def _instead(self, reading: str, start: int, end: int, label: str = "") -> list[Said]:
        """The words of a grammar's reading; those that it gives as phones are called `label`."""
        said = []
        for word in _SAID.findall(reading):
            if word.startswith("[["):
                said += self._given(word[2:-2], start, end, label)
            else:
                said += (Said(token._replace(start=start, end=end)) for token in self._tokeniser.words(word))
        return said

    @cached_property
    def _context(self) -> Task | None:
        return self._archive.optional("context")

    def _output(self, name: str, form: str) -> str | None:
        task = self._archive.optional(name)
        return task.output(form) if task else None
