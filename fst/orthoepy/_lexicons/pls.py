"""Reads a W3C pronunciation lexicon (PLS 1.0)."""

from collections.abc import Iterable, Iterator
from xml.parsers import expat

from orthoepy._errors import InputError
from orthoepy._input.markup.say_as import notation_of_alphabet
from orthoepy._lexicons.headings import Role
from orthoepy._lexicons.rows import Form, Row

_ROLES = {"grapheme": Role.WORD, "phoneme": Role.PHONES, "alias": Role.RESPELLING}


def pls_rows(lines: Iterable[str], name: str) -> Iterator[Row]:
    """A row for each grapheme and pronunciation of each lexeme, the preferred ones first."""
    reader = _Reader(name)
    try:
        for line in lines:
            yield from reader.feed(line)
        reader.parser.Parse("", True)
    except expat.ExpatError as error:
        raise reader.error(f"this is not well-formed XML: {expat.ErrorString(error.code)}") from None


class _Reader:
    def __init__(self, name: str) -> None:
        self._name = name
        self._blank_lines = 0
        self._has_started = False
        self._alphabet: str | None = None
        self._attributes: dict[str, str] = {}
        self._text: list[str] = []
        self._graphemes: list[str] = []
        self._pronunciations: list[tuple[bool, Row]] = []
        self._rows: list[Row] = []
        # The lines are decoded already, whatever encoding the file declares.
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text.append
        # Entities are how XML blows up in memory or reads other files. Without them it can do neither.
        self.parser.EntityDeclHandler = self.parser.SkippedEntityHandler = self._refuse_entity

    def feed(self, line: str) -> list[Row]:
        if not self._has_started:
            # XML allows nothing before its declaration, but pasted text often has blank lines there.
            line = line.lstrip()
            self._has_started = bool(line)
            self._blank_lines += not line
        if self._has_started:
            self.parser.Parse(line + "\n")
        found, self._rows = self._rows, []
        return found

    def error(self, cause: str) -> InputError:
        return InputError(f"{self._name}, line {self._line}: {cause}")

    @property
    def _line(self) -> int:
        return self.parser.CurrentLineNumber + self._blank_lines

    def _refuse_entity(self, entity: str, *_details: object) -> None:
        raise self.error(f"a lexicon may not have entities of its own; write out {entity!r}")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if self._alphabet is None:
            if tag != "lexicon":
                raise self.error(f"this XML is no PLS lexicon: it starts with <{tag}>, not <lexicon>")
            self._alphabet = attributes.get("alphabet", "ipa")
        if tag == "lexeme":
            self._graphemes, self._pronunciations = [], []
        elif tag in _ROLES:
            self._attributes = attributes
            self._text.clear()

    def _end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in _ROLES:
            text = " ".join("".join(self._text).split())
            if tag == "grapheme":
                self._graphemes.append(text)
            else:
                notation = notation_of_alphabet(self._attributes.get("alphabet") or self._alphabet or "ipa")
                row = Row(self._line, "", [text], Form.CELLS, [_ROLES[tag]], notation)
                self._pronunciations.append((self._attributes.get("prefer") != "true", row))
        elif tag == "lexeme":
            found = [row for _, row in sorted(self._pronunciations, key=lambda each: each[0])]
            found = found or [Row(self._line, "", [], Form.CELLS)]
            self._rows += (row._replace(word=word) for word in self._graphemes or [""] for row in found)
