"""The job that writes how a text sounds."""

import re
from collections.abc import Collection, Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

from orthoepy._errors import InputError, UnavailableError
from orthoepy._pipeline.job import Item, Job, Mode, Passage, Unread, utf8
from orthoepy._pipeline.verbaliser import Said, Verbaliser
from orthoepy._runtime.task import Answer, Task
from orthoepy._speech.pronouncer import IPA, Pronouncer
from orthoepy._text.tokens import Tokeniser

# A longer phrase is linked in stretches, which bounds the search.
_LONGEST_PHRASE = 200
# Stands on both sides of each pronunciation, so that the scanner's output can be taken apart again.
_FENCE = "\0"
_REMEMBERED_WORDS = 2**16


class Layout(NamedTuple):
    """How pronunciations are written out; None keeps what the notation or the text has."""

    phone_separator: str | None = None
    syllable_separator: str | None = None
    word_separator: str | None = None
    stress: bool = True


PLAIN_LAYOUT = Layout()


class Speaking(Job):
    mode = Mode.SPOKEN
    separator = ""

    def __init__(self, pronouncer: Pronouncer, tokeniser: Tokeniser, layout: Layout, sandhi: bool) -> None:
        super().__init__(pronouncer.task, tokeniser)
        archive, lexicon = pronouncer.archive, pronouncer.lexicon
        _check(layout, pronouncer)
        self.pronouncer = self._first = pronouncer
        self.verbaliser = Verbaliser(archive, tokeniser, lexicon)
        self._layout = layout
        self._sandhi = None
        if sandhi:
            if "sandhi" not in archive.task_keys:
                raise UnavailableError(f"{archive.name} has no sandhi rules; leave the option out")
            name = archive.variant("sandhi", pronouncer.dialect, pronouncer.notation)
            self._sandhi = archive.task(name)
            if not name.endswith(f".{pronouncer.notation}"):
                self._first = Pronouncer(archive, pronouncer.dialect, IPA, lexicon)
        self.is_local = layout == PLAIN_LAYOUT and not sandhi and not (lexicon and lexicon.phrases)
        self.laid_out = lru_cache(_REMEMBERED_WORDS)(self._laid_out)
        self._spaced = lru_cache(2**8)(self._with_word_separator)

    def reserved(self) -> Collection[str]:
        lexicon = self.pronouncer.lexicon
        return lexicon.words if lexicon else ()

    def homographs(self) -> Collection[str]:
        return self.verbaliser.homographs

    def readers(self) -> dict[str, Task]:
        names = ["number", "context", "initialism", "spell"]
        # Only a joiner other than the apostrophe asks whether a word holds together.
        if self.tokeniser.alphabet.joiners.strip("'"):
            names.append("syllabify")
        archive = self.pronouncer.archive
        return {name: task for name in names if (task := archive.optional(name))}

    def items(self, passage: Passage) -> list[Item]:
        items = [item for said in self.verbaliser.said(passage) if (item := self._pronounce(said, passage))]
        if self._sandhi:
            items = [item for phrase in _phrases(passage.text, items) for item in self._link(phrase)]
        return (
            items
            if self._layout == PLAIN_LAYOUT
            else [item._replace(output=self.laid_out(item.output)) for item in items]
        )

    def variants(self, line: str, item: Item, count: int) -> list[Answer]:
        is_given = item.text.startswith("[[")
        others = [] if is_given else self.pronouncer.variants(self.tokeniser.alphabet.fold(item.text), count)
        distinct = {item.output: Answer(item.output, 0.0, item.source)}
        for answer in others:
            output = self.laid_out(answer.output)
            distinct.setdefault(output, answer._replace(output=output))
        return list(distinct.values())[:count]

    def _laid_out(self, pronunciation: str) -> str:
        layout = self._layout
        return self.pronouncer.symbols.write(
            pronunciation, layout.phone_separator, layout.syllable_separator, layout.stress
        )

    def join(self, text: str, items: Iterable[Item]) -> str:
        pieces: list[str] = []
        done = 0
        for item in items:
            between = text[done : item.start]
            pieces += [self._spaced(between or " ") if pieces else between, self.separator, item.output, self.separator]
            done = item.end
        return "".join(pieces) + text[done:]

    def encoded(self, text: str, unread: list[Unread]) -> bytes:
        if self._layout == PLAIN_LAYOUT or _FENCE in text:
            return super().encoded(text, unread)
        pieces = self.pieces(text, unread)
        pieces[1::2] = map(self.laid_out, pieces[1::2])
        pieces[2:-1:2] = map(self._spaced, pieces[2:-1:2])
        return utf8("".join(pieces))

    def pieces(self, text: str, unread: list[Unread]) -> list[str]:
        """What passes through, then a pronunciation in the notation's own layout, and so on in turn."""
        return self._fenced.render(text.replace(_FENCE, " "), unread).split(_FENCE)

    @cached_property
    def _fenced(self) -> "Speaking":
        fenced = Speaking(self.pronouncer, self.tokeniser, PLAIN_LAYOUT, self._sandhi is not None)
        fenced.separator = _FENCE
        return fenced

    def _with_word_separator(self, between: str) -> str:
        separator = self._layout.word_separator
        return between if separator is None or "\n" in between else re.sub(r"\s+", lambda _: separator, between)

    def _pronounce(self, said: Said, passage: Passage) -> Item | None:
        word = said.word
        if said.phones is not None:
            try:
                output = self._first.from_phones(said.phones)
            except InputError as error:
                passage.unread.append((passage.text[word.start : word.end], f"cannot be read: {error}"))
                return None
            is_users = passage.text.startswith("[[", word.start)
            return Item(word.start, word.end, word.spelling, output, "user" if is_users else "listed")
        listed = self._first.listed(word.key)
        answer = listed[0] if listed else self.answer(self._first.task, word, passage)
        return answer and Item(word.start, word.end, word.spelling, answer.output, answer.source)

    def _link(self, phrase: list[Item]) -> list[Item]:
        assert self._sandhi
        outputs = [item.output for item in phrase]
        linked = (self._sandhi.output(" ".join(outputs)) or "").split(" ")
        if len(linked) == len(outputs) and any(linked):
            outputs = linked
        if self._first is not self.pronouncer:
            outputs = [output and self.pronouncer.from_ipa(output) for output in outputs]
        return [item._replace(output=output) for item, output in zip(phrase, outputs, strict=True)]


def _phrases(text: str, items: list[Item]) -> list[list[Item]]:
    """Runs of words with only spaces, or a hyphen, between them."""
    phrases: list[list[Item]] = []
    for item in items:
        between = text[phrases[-1][-1].end : item.start] if phrases else "."
        if (between == "-" or not between.strip(" \u00a0")) and len(phrases[-1]) < _LONGEST_PHRASE:
            phrases[-1].append(item)
        else:
            phrases.append([item])
    return phrases


def _check(layout: Layout, pronouncer: Pronouncer) -> None:
    symbols = pronouncer.symbols
    for is_asked, is_marked, what in (
        (layout.phone_separator, symbols.phones, "phones"),
        (layout.syllable_separator, symbols.syllable_mark, "syllables"),
        (not layout.stress, symbols.stress_marks or symbols.phones, "stress"),
    ):
        if is_asked and not is_marked:
            raise UnavailableError(f"the notation {pronouncer.notation!r} has no separate symbols for {what}; use ipa")
