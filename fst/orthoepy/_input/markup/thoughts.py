"""Leaves out the <think> blocks of a language model's answer. Markdown would end one at a blank line."""

import re
from collections.abc import Callable

from orthoepy._input.markup.runs import Gap, Parser, Run

_OPENING = re.compile(r"(?<=\n) {0,3}<think(?:ing)?>")
_CLOSING = re.compile(r"</think(?:ing)?>")
_UNFINISHED = re.compile(r"(?:(?<=\n) {1,3}| {0,3}</?[a-z]{0,8})\Z")


class WithoutThoughts(Parser):
    """What stands between two such blocks is a document of its own."""

    def __init__(self, new_parser: Callable[[], Parser]) -> None:
        self._new_parser, self._parser = new_parser, new_parser()
        super().__init__(self._parser.use, self._parser.name, self._parser.line, self._parser.language)
        # The last character that was passed on, and what waits after it.
        self._text = "\n"
        self._is_thinking = False

    def feed(self, piece: str, is_last: bool) -> list[Run]:
        text, runs = self._text + piece, []
        while tag := (_CLOSING if self._is_thinking else _OPENING).search(text, 1):
            runs += [*self._passed(text[1 : tag.start()], True), Run(tag[0], "", Gap.BLOCK)]
            text, self._is_thinking, self._parser = text[tag.end() - 1 :], not self._is_thinking, self._new_parser()
        held = None if is_last else _UNFINISHED.search(text, max(1, len(text) - 14))
        end = held.start() if held else len(text)
        self._text = text[end - 1 :]
        return runs + self._passed(text[1:end], is_last)

    def _passed(self, text: str, is_last: bool) -> list[Run]:
        return [Run(text, "")] if self._is_thinking else self._parser.feed(text, is_last)
