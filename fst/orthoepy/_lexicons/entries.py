"""Finds a word's pronunciations among the cells of its row."""

import re
from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from orthoepy import _limits
from orthoepy._errors import InputError, LimitError
from orthoepy._lexicons.headings import Role, is_word_class
from orthoepy._lexicons.ipa import has_ipa_symbol
from orthoepy._lexicons.rows import Form, Row
from orthoepy._lexicons.word_file import Columns

# A bare digit other than 0 or 1 is a phone in X-SAMPA.
_PROBABILITY = r"\d*[.,]\d+(?:[eE][-+]?\d+)?|\d[eE]-\d+|[01]"
# MFA puts a probability, and perhaps three figures on silence, before the phones.
_FIGURES = re.compile(rf"({_PROBABILITY})(?:\s+(?:{_PROBABILITY}))*(?:\s+|$)")
_VARIANT_NUMBER = re.compile(r"(?<=.)\(\d+\)$")
# MFA and Kaldi list noises and unknown words under these; no text holds them as words.
_NON_WORD = re.compile(r"<.*>|\[.*\]|\{.*\}|!sil", re.IGNORECASE)
_RESPELLING = re.compile(r"as ?:\s*", re.IGNORECASE)
_BRACKETED = re.compile(r"/(.*)/|\[(.*)\]")
_BETWEEN_VARIANTS = re.compile(r"(?<=\S)[,;]\s+|(?<=\S[/\]])\s*[,;|~]?\s*(?=[/\[]\S)")
# One cell of phones and nothing else, as nearly every row of a large list has.
_ONLY_PHONES = re.compile(r"(?![\d.])[^,;:/\[]{1,256}+(?<![A-Za-z.)]{3})")
_SPACED_PHONES = re.compile(r"(?:\S{1,2}\d? +)+\S{1,2}\d?|[A-Z]{2}\d")
_PROSE = re.compile(r"\w+(?: \w+){2,}")
CONTROL = re.compile("[\0-\x1f\x7f]")
_NAME_THEM = "name the columns in a first row such as word, ipa, note"

# For each phone of a transcription, whether it is a vowel; an InputError if it is not phones.
Vowels = Callable[[str], Sequence[bool]]


class Entry(NamedTuple):
    """A word with its `variants`, the phones as written, or else with the words of its `respelling`."""

    word: str
    probability: float
    variants: Sequence[str]
    respelling: str | None = None


class EntryReader:
    def __init__(self, sample: Sequence[Row], vowels: Vowels) -> None:
        self._vowels = vowels
        self._columns = Columns((row for row in sample if len(row.cells) > 1), self._is_phones)
        self._starts_with_labels = len(sample) > 2 and all(map(self._starts_with_label, sample))

    def entry(self, row: Row) -> Entry | None:
        """None for a row that lists no word of the language."""
        if self._starts_with_labels:
            raise InputError(f"the first column holds {row.word[:40]!r}, where the word should be; {_NAME_THEM}")
        word = row.word
        if not word.isalpha():
            if control := CONTROL.search(word):
                raise InputError(f"{word[:40]!r} holds the control character {control[0]!r}")
            if _NON_WORD.fullmatch(word):
                return None
            if not (word := _VARIANT_NUMBER.sub("", word).strip()):
                raise InputError("the word is missing")
        if len(word) > _limits.WORD_LENGTH:
            raise LimitError(f"past the limit of {_limits.WORD_LENGTH} characters a word")
        if len(row.cells) == 1 and not row.roles and _ONLY_PHONES.fullmatch(row.cells[0]):
            return Entry(word, 1, row.cells)
        entry = self._from_cells(word, row)
        said = entry.variants or [entry.respelling or ""]
        if not all(said):
            raise InputError(f"{word!r} has no phones; write the word, a tab, and its phones or `as:` and other words")
        if max(map(len, said)) > 8 * _limits.WORD_LENGTH:
            raise LimitError(f"past the limit of {_limits.WORD_LENGTH} characters a word")
        return entry

    def _starts_with_label(self, row: Row) -> bool:
        """As in `17,cat,kæt` and `noun,kæt,cat`."""
        if row.roles or row.form is not Form.CELLS or not (row.word.isdigit() or is_word_class(row.word)):
            return False
        return sum(cell[:1].isalpha() or cell[:1] == "/" for cell in row.cells if not is_word_class(cell)) > 1

    def _from_cells(self, word: str, row: Row) -> Entry:
        probability: float | None = None
        respelling = None
        pieces: list[tuple[int, str, Role]] = []
        for column, (cell, role) in enumerate(zip_longest(row.cells, row.roles[: len(row.cells)])):
            role = Role.PHONES if row.form is Form.LIST else role or Role.UNKNOWN
            may_be_phones = role in (Role.PHONES, Role.UNKNOWN)
            if role is Role.PROBABILITY and cell:
                probability = _probability(cell)
            elif may_be_phones and not pieces and (figures := _FIGURES.match(cell)):
                if probability is None and (role is Role.PHONES or not row.roles):
                    probability = _probability(figures[1])
                cell = cell[figures.end() :]
            marker = _RESPELLING.match(cell)
            if cell and (role is Role.RESPELLING or (marker and may_be_phones)):
                respelling = respelling or cell[marker.end() if marker else 0 :]
            elif cell and may_be_phones and (role is Role.PHONES or not _is_label_of(word, cell)):
                pieces += ((column, piece, role) for piece in _pieces(cell, row.form))
        # Beside `as:`, a cell must show that it is phones.
        if respelling is not None:
            pieces = [piece for piece in pieces if piece[2] is Role.PHONES or self._is_phones(piece[1])]
        variants = [_unbracketed(each) for each in self._variants(word, pieces, row)]
        return Entry(word, 1 if probability is None else probability, variants, None if variants else respelling)

    def _variants(self, word: str, pieces: list[tuple[int, str, Role]], row: Row) -> list[str]:
        texts = [text for _, text, _ in pieces]
        if len(texts) > 1 and len(texts) == sum(map(bool, row.cells)) and not row.roles and self._are_one(word, texts):
            return [" ".join(texts)]
        if len(texts) < 2 and Role.PHONES not in row.roles:
            return texts
        verdicts = [role is Role.PHONES or self._columns.is_wanted(column, text) for column, text, role in pieces]
        if not any(verdicts) and verdicts and Role.PHONES not in row.roles:
            verdicts[verdicts.index(None) if None in verdicts else 0] = True
        for (column, text, _), verdict in zip(pieces, verdicts, strict=True):
            if verdict is None and column >= len(row.roles):
                raise InputError(
                    f"{text[:40]!r} in column {column + 2} may be phones or a note; "
                    f"put phones between slashes, or {_NAME_THEM}"
                )
        return [text for text, verdict in zip(texts, verdicts, strict=True) if verdict]

    def _are_one(self, word: str, cells: list[str]) -> bool:
        """Whether the cells are the phones of one pronunciation, as in ["K", "AE1", "T"], and not variants."""
        try:
            phones = [self._vowels(cell) for cell in cells if cell not in (".", "ˈ", "ˌ")]
        except InputError:
            return False
        if any(len(each) != 1 for each in phones) or any(map(_BRACKETED.fullmatch, cells)):
            return False
        if len({each[0] for each in phones}) == 1:
            if sum(map(str.isalpha, word)) == 1:
                return False
            raise InputError(
                f"{word!r} may have one pronunciation or {len(phones)}; "
                f"write {' '.join(cells)[:40]!r} for one, or put each variant between slashes"
            )
        return True

    def _is_phones(self, cell: str) -> bool | None:
        if has_ipa_symbol(cell) or _BRACKETED.fullmatch(cell):
            return True
        if is_word_class(cell) or not any(map(str.isalpha, cell)):
            return False
        try:
            has_vowel = any(self._vowels(cell))
        except InputError:
            return bool(_SPACED_PHONES.fullmatch(cell))
        if _SPACED_PHONES.fullmatch(cell):
            return True
        return None if has_vowel and cell.islower() and not _PROSE.fullmatch(cell) else False


def _is_label_of(word: str, cell: str) -> bool:
    """`verb` is no way to say `live`, even where no other cell is; but `past` may be one to say `past`."""
    return len(cell) > 2 and word[0].isascii() and word[0].lower() != cell[0] and cell.isalpha() and is_word_class(cell)


def _pieces(cell: str, form: Form) -> list[str]:
    """The variants in a cell. Where only spaces part the columns, a word class at the end is dropped."""
    if form is Form.SPACES:
        phones, _, last = cell.rpartition(" ")
        if phones and len(last) > 2 and last.isascii() and is_word_class(last):
            cell = phones.rstrip()
    return _BETWEEN_VARIANTS.split(cell)


def _unbracketed(phones: str) -> str:
    found = _BRACKETED.fullmatch(phones)
    return (found[1] or found[2] or "").strip() if found else phones


def _probability(cell: str) -> float:
    try:
        return float(cell.replace(",", ".").rstrip("% ")) / (100 if cell.endswith("%") else 1)
    except ValueError:
        raise InputError(f"{cell[:40]!r} is no probability: write a number above 0 and at most 1") from None
