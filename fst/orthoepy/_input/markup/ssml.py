"""SSML, by expat. The input may be a fragment, a document, or several one after another."""

import re
import warnings
from xml.parsers import expat

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._input.markup import say_as
from orthoepy._input.markup.runs import Gap, Parser, Run, Use, is_same_language
from orthoepy._input.utf8 import as_text, in_utf8

# Round the whole input, so that it needs no root of its own.
_ROOT = "orthoepy-input"
_OPENING, _CLOSING = f"<{_ROOT}>".encode(), f"</{_ROOT}>".encode()
# These may only stand before a root, so expat is shown a comment of their length.
_PROLOGUE = re.compile(rb"<\?xml\s[^<>]*\?>|<!DOCTYPE\s[^<>\[]*>")
_UNFINISHED = re.compile(rb"<(?:[?!][^<>]{0,500})?\Z")
_NEEDED = {"sub": "alias", "phoneme": "ph", "say-as": "interpret-as"}
_GAPS = {
    **{"p": Gap.STOP, "s": Gap.STOP, "speak": Gap.BLOCK, "audio": Gap.SPACE},
    **dict.fromkeys(("voice", "w", "token", "mark", "bookmark", "lang", "express-as", "silence"), Gap.WORD),
}
_UNSPOKEN = ("metadata", "desc")
_STRENGTHS = {"none": Gap.SPACE, "strong": Gap.STOP, "x-strong": Gap.STOP}
_TIME = re.compile(r"\s*(\d*\.?\d+)\s*(m?)s\s*")
_SECONDS_OF_A_STOP = 0.75


class Ssml(Parser):
    def __init__(self, use: Use, name: str, line: int, language: str) -> None:
        super().__init__(use, name, line, language)
        self._runs: list[Run] = []
        self._unfinished = b""
        # What expat has been given, from the byte `_start` on. Runs hold it up to `_done`.
        self._source = bytearray()
        self._start = self._done = len(_OPENING)
        self._column = 0
        self._open: list[str] = []
        self._in_cdata = False
        # The outermost open element whose text is replaced: its depth, its attributes, and that text.
        self._replaced: tuple[int, dict[str, str], list[str]] | None = None
        # For each open <lang>, its tag if it is another language's; and the runs that wait to be read in the last.
        self._languages: list[str | None] = [None]
        self._foreign: list[Run] = []
        self._expat = expat.ParserCreate("utf-8")
        if hasattr(self._expat, "SetReparseDeferralEnabled"):
            self._expat.SetReparseDeferralEnabled(False)
        # No declaration can follow this, so there are no entities to expand or to fetch.
        self._expat.Parse(_OPENING)
        self._expat.StartElementHandler = self._opened
        self._expat.EndElementHandler = self._closed
        self._expat.CharacterDataHandler = self._text
        self._expat.StartCdataSectionHandler = self._expat.EndCdataSectionHandler = self._cross_cdata

    def feed(self, piece: str, is_last: bool) -> list[Run]:
        data = self._unfinished + in_utf8(piece)
        held = None if is_last else _UNFINISHED.search(data, max(0, len(data) - 502))
        data, self._unfinished = (data[: held.start()], held[0]) if held else (data, b"")
        self._source += data
        shown = _PROLOGUE.sub(lambda found: b"<!--".ljust(len(found[0]) - 3) + b"-->", data).replace(b"\r", b" ")
        try:
            self._expat.Parse(shown)
            if is_last:
                self._expat.Parse(_CLOSING, True)
        except expat.ExpatError as error:
            raise self._malformed(expat.ErrorString(error.code)) from None
        if not self._replaced:
            self._take(self._start + len(self._source) if is_last else self._expat.CurrentByteIndex, "")
        self.line, self._column = self._place(self._done)
        del self._source[: self._done - self._start]
        self._start = self._done
        runs, self._runs = self._runs, []
        return runs

    def _take(self, end: int, read: str | None, gap: Gap = Gap.NONE) -> None:
        end = max(end, self._done)
        run = Run(as_text(self._source[self._done - self._start : end - self._start]), read, gap)
        self._done = end
        if self._languages[-1] and not gap and (self._foreign or (run.written if read is None else read).strip()):
            self._foreign.append(run)
            return
        if foreign := self._foreign:
            text = "".join([each.written if each.read is None else each.read for each in foreign])
            said = say_as.in_language(text.rstrip(), self._languages[-1] or "") + " " * text[-1].isspace()
            self._runs.append(Run("".join([each.written for each in foreign]), said))
            self._foreign = []
        self._runs.append(run)

    def _cross_cdata(self) -> None:
        self._in_cdata = not self._in_cdata

    def _text(self, text: str) -> None:
        at, data = self._expat.CurrentByteIndex, in_utf8(text)
        if self._replaced:
            texts = self._replaced[2]
            if not texts and not text.isspace():
                self._take(at + len(data) - len(in_utf8(text.lstrip())), "")
            if texts or not text.isspace():
                texts.append(text)
            return
        self._take(at, "")
        place = at - self._start
        if self._source.startswith(b"&", place) and not self._in_cdata:
            self._take(self._start + self._source.index(b";", place) + 1, text)
        else:
            self._take(at + len(data), None)

    def _opened(self, tag: str, attributes: dict[str, str]) -> None:
        at, name = self._expat.CurrentByteIndex, tag.rpartition(":")[2]
        self._open.append(tag)
        if len(self._open) > _limits.MARKUP_DEPTH:
            raise LimitError(f"{self._where(at)}: past the limit of {_limits.MARKUP_DEPTH} nested elements")
        if name in _NEEDED and _NEEDED[name] not in attributes:
            raise InputError(f"{self._where(at)}: <{name}> needs the attribute {_NEEDED[name]}")
        if name == "phoneme" and self.use >= Use.PHONES and (fault := say_as.fault_of_phoneme(attributes)):
            warnings.warn(f"{self.name}: {fault}", stacklevel=2)
        if self._replaced:
            return
        self._take(at, "")
        self._take(at, "", _break(attributes) if name == "break" else _GAPS.get(name, Gap.NONE))
        if name == "lang":
            other = attributes.get("xml:lang", self.language)
            self._languages.append(
                None if self.use < Use.NORMALIZED or is_same_language(other, self.language) else other
            )
        has_role = name in ("w", "token") and "role" in attributes and self.use >= Use.PHONES
        if name in _UNSPOKEN or has_role or (name in _NEEDED and self.use is not Use.WRITTEN):
            self._replaced = len(self._open), attributes, []

    def _closed(self, tag: str) -> None:
        at, name = self._expat.CurrentByteIndex, tag.rpartition(":")[2]
        if self._replaced and self._replaced[0] == len(self._open):
            _, attributes, texts = self._replaced
            self._take(at, self._said(name, attributes, " ".join("".join(texts).split())))
            self._replaced = None
        if not self._replaced and name in _GAPS:
            self._take(at, "")
            self._take(at, "", _GAPS[name])
            del self._languages[len(self._languages) - (name == "lang") :]
        del self._open[-1:]

    def _said(self, name: str, attributes: dict[str, str], text: str) -> str:
        if name == "sub":
            return attributes["alias"]
        if name in _UNSPOKEN:
            return " "
        if name == "phoneme":
            is_read = self.use >= Use.PHONES and not say_as.fault_of_phoneme(attributes)
            return say_as.phoneme(attributes) if is_read else text
        if name != "say-as":
            return say_as.in_role(text, attributes["role"])
        return text if self.use is Use.WORDS else say_as.interpreted(text, attributes)

    def _malformed(self, cause: str) -> InputError:
        at = self._expat.ErrorByteIndex
        near = bytes(self._source[max(0, at - self._start - 2) : at - self._start + 10])
        if at >= self._start + len(self._source):
            cause = f"<{self._open[-1]}> is never closed" if self._open else "it ends inside a tag"
        elif b"<!DOCTYPE" in near or b"<!ENTITY" in near:
            cause = "it may declare no entities"
        elif cause == expat.errors.XML_ERROR_TAG_MISMATCH:
            cause = f"<{self._open[-1]}> is still open" if self._open else "this tag closes nothing"
        elif cause == expat.errors.XML_ERROR_UNDEFINED_ENTITY:
            cause = "there is no such entity; write the character itself"
        elif cause == expat.errors.XML_ERROR_INVALID_TOKEN:
            cause = "a tag or character is invalid; in text, write & as &amp; and < as &lt;"
        # The end of the input is the end of its last line.
        last = self._start + len(self._source) - self._source.endswith(b"\n")
        return InputError(f"{self._where(min(at, last))}: malformed SSML: {cause}")

    def _place(self, at: int) -> tuple[int, int]:
        before = self._source[: max(0, at - self._start)].decode("utf-8", "replace")
        _, newline, last = before.rpartition("\n")
        return self.line + before.count("\n"), len(last) + (0 if newline else self._column)

    def _where(self, at: int) -> str:
        line, column = self._place(at)
        return f"{self.name}, line {line}, column {column + 1}"


def _break(attributes: dict[str, str]) -> Gap:
    if time := _TIME.fullmatch(attributes.get("time", "")):
        seconds = float(time[1]) / (1000 if time[2] else 1)
        return Gap.STOP if seconds >= _SECONDS_OF_A_STOP else Gap.PAUSE if seconds else Gap.SPACE
    return _STRENGTHS.get(attributes.get("strength", ""), Gap.PAUSE)
