"""The library's compound splitter."""

import os
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache, partial
from itertools import islice
from typing import Any, Protocol

from orthoepy import _limits
from orthoepy._compounds import views
from orthoepy._compounds.compound import Part
from orthoepy._compounds.dictionary import Dictionary, Listed, Stored
from orthoepy._compounds.lattice import with_hyphenated
from orthoepy._compounds.search import CompoundSearch, Splits
from orthoepy._compounds.splitting import Splitting
from orthoepy._compounds.word_list import Row, read_interfixes, read_words
from orthoepy._decoder.archive import Archive, open_archive
from orthoepy._errors import InputError, LimitError, UnavailableError
from orthoepy._files import StrPath, file_version, refuse_overwriting
from orthoepy._store.far import is_far
from orthoepy._store.installed import installed_code, installed_path
from orthoepy._text.calls import checked, render


class Language(Protocol):
    """All that a splitter needs of what `orthoepy.load` gives."""

    @property
    def _archive(self) -> Archive: ...
    def __hash__(self) -> int: ...


class Splitter:
    """Splits compounds by a user's `dictionary`, or by that of a `language`. It is safe across threads, and pickles.

    `dictionary` is a word list, an archive made by `save`, or an iterable of words or (word, frequency, interfixes)
    rows. With both, the language lends its interfixes and code page. `encoding` is that of a list that is not Unicode.
    With `skip_invalid`, lines that cannot be read are left out with a warning.
    """

    def __init__(
        self,
        dictionary: StrPath | Iterable[Row] | None = None,
        *,
        language: str | Language | None = None,
        interfixes: str | Iterable[str] | None = None,
        shortest_part: int | None = None,
        unknown_parts: bool = False,
        encoding: str | None = None,
        skip_invalid: bool = False,
    ) -> None:
        if shortest_part is not None and shortest_part < 1:
            raise InputError(f"the shortest part must have at least 1 letter, not {shortest_part}")
        self._source = source = _frozen(dictionary)
        links = None if interfixes is None else read_interfixes(interfixes)
        archive = None if language is None else _archive_of(language)
        self._dictionary = _dictionary(source, archive, links, shortest_part or 1, encoding, skip_invalid)
        self._search = CompoundSearch(self._dictionary, links, shortest_part, unknown_parts)
        self._job = lru_cache(8)(partial(Splitting, self._search))
        options: dict[str, Any] = {"interfixes": links, "shortest_part": shortest_part, "unknown_parts": unknown_parts}
        options |= {"language": language, "encoding": encoding, "skip_invalid": skip_invalid}
        self._again = partial(Splitter, source, **options)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._again, ()

    def split(self, word: str) -> list[Part]:
        """The parts of the best split. A word that has none is its own one part."""
        splits = self._splits(word)
        return list(map(splits.compound.part, splits.best()))

    def splits(self, word: str, *, limit: int = 100) -> Iterator[list[Part]]:
        """Up to `limit` splits in order of cost; each is found only when it is asked for."""
        check_limit(limit)
        splits = self._splits(word)
        return (list(map(splits.compound.part, path)) for path in islice(splits, limit))

    def separate(self, text: str, *, separator: str = "-", drop_interfixes: bool = False) -> str:
        """`text` with `separator` at each seam; without interfixes, each part is its stem."""
        return render(self._job(separator, drop_interfixes), text)

    def tree(self, word: str) -> views.Tree:
        """The best split as a nested view."""
        splits = self._splits(word)
        return views.tree(splits.compound, splits.lattice, splits.best())

    def explain(self, word: str) -> str:
        """The word's lattice in Graphviz's DOT language."""
        splits = self._splits(word)
        return views.dot(splits.compound, splits.lattice, splits.best())

    def save(self, path: StrPath) -> None:
        """Compiles a word list, with this splitter's interfixes and shortest part, into an archive."""
        if not isinstance(self._dictionary, Listed):
            raise UnavailableError("this dictionary is an archive already; only a word list can be compiled")
        refuse_overwriting(self._source, path)
        self._dictionary.save(path)

    def _splits(self, word: str) -> Splits:
        token = self._search.tokeniser.only_word(checked(word))
        return self._search.splits(word, token.start, token.end)


def splitting(splitter: Splitter, separator: str, drop_interfixes: bool, in_parts: bool) -> Splitting:
    return splitter._job(separator, drop_interfixes, in_parts)


def code_page(splitter: Splitter) -> str:
    return str(splitter._dictionary.manifest["encoding"])


def check_limit(limit: int) -> None:
    if limit > _limits.SPLITS:
        raise LimitError(f"{limit:,} is past the limit of {_limits.SPLITS:,} splits a word")
    if limit < 1:
        raise InputError(f"the number of splits must be at least 1, not {limit}")


def shared_splitter(language: Language, dictionary: Any = None, interfixes: Any = None, **options: Any) -> Splitter:
    """One Splitter for equal options, until the dictionary's file changes."""
    source = _frozen(dictionary)
    links = None if interfixes is None else read_interfixes(interfixes)
    return _shared(language, source, file_version(source), links, **options)


@lru_cache(8)
def _shared(language: Language, source: Any, _version: object, links: Any, **options: Any) -> Splitter:
    return Splitter(source, language=language, interfixes=links, **options)


def _archive_of(language: str | Language) -> Archive:
    return open_archive(installed_path(installed_code(language))) if isinstance(language, str) else language._archive


def _frozen(dictionary: StrPath | Iterable[Row] | None) -> str | tuple[Row, ...] | None:
    """A form that can be hashed, pickled and read twice."""
    if dictionary is None or isinstance(dictionary, str | os.PathLike):
        return None if dictionary is None else os.path.abspath(dictionary)
    return tuple(
        row if isinstance(row, str) else tuple(tuple(cell) if isinstance(cell, list | set) else cell for cell in row)
        for row in (dictionary.items() if isinstance(dictionary, Mapping) else dictionary)
    )


def _dictionary(
    source: str | tuple[Row, ...] | None,
    archive: Archive | None,
    interfixes: frozenset[str] | None,
    shortest_part: int,
    encoding: str | None,
    skip_invalid: bool,
) -> Dictionary:
    if isinstance(source, str) and is_far(source):
        return Stored(Archive(source))
    if source is not None:
        manifest: dict[str, Any] = archive.manifest if archive else {"compounds": {}, "encoding": "cp1252"}
        if interfixes is None:
            interfixes = with_hyphenated(manifest["compounds"].get("interfixes", ()))
        words = read_words(source, encoding or manifest["encoding"], skip_invalid)
        return Listed(words, interfixes, shortest_part, manifest["encoding"])
    if archive is None:
        raise UnavailableError("name a language or a dictionary to split by")
    if "decompound" not in archive.commands:
        raise UnavailableError(
            f"{archive.name} has no task 'decompound'; it has {', '.join(archive.commands)}. Give a dictionary"
        )
    return Stored(archive)
