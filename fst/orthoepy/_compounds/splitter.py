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
from orthoepy._compounds.search import REMEMBERED_WORDS, CompoundSearch
from orthoepy._compounds.splitting import Splitting
from orthoepy._compounds.word_list import Row, read_interfixes, read_words
from orthoepy._decoder.archive import Archive, open_archive
from orthoepy._errors import InputError, LimitError, UnavailableError
from orthoepy._files import StrPath, file_version, refuse_overwriting
from orthoepy._input.alphabet import Alphabet
from orthoepy._store.far import is_far
from orthoepy._store.installed import installed_code, installed_path
from orthoepy._text.calls import checked, render

Words = StrPath | Iterable[Row] | None
_Frozen = str | tuple[Row, ...] | None


class Language(Protocol):
    """All that a splitter needs of what `orthoepy.load` gives."""

    @property
    def _archive(self) -> Archive: ...
    def __hash__(self) -> int: ...


class Splitter:
    """Splits compounds by a user's `dictionary`, or by that of a `language`. It is safe across threads, and pickles.

    `dictionary` is a word list, an archive made by `save`, or an iterable of words or (word, frequency, interfixes)
    rows. With both, the language lends its interfixes and code page. `add_words`, in the same forms, extends either.
    `encoding` is that of a list that is not Unicode. With `skip_invalid`, bad lines are left out with a warning.
    """

    def __init__(
        self,
        dictionary: Words = None,
        *,
        language: str | Language | None = None,
        add_words: Words = None,
        interfixes: str | Iterable[str] | None = None,
        shortest_part: int | None = None,
        unknown_parts: bool = False,
        encoding: str | None = None,
        skip_invalid: bool = False,
    ) -> None:
        if shortest_part is not None and shortest_part < 1:
            raise InputError(f"the shortest part must have at least 1 letter, not {shortest_part}")
        self._sources = source, more = _frozen(dictionary), _frozen(add_words)
        links = None if interfixes is None else read_interfixes(interfixes)
        chosen, added = _dictionaries(source, more, language, links, shortest_part or 1, encoding, skip_invalid)
        self._code_page: str = chosen.manifest["encoding"]
        self._search = CompoundSearch(chosen, added, links, shortest_part, unknown_parts)
        self._job = lru_cache(8)(partial(Splitting, self._search))
        self._split = lru_cache(REMEMBERED_WORDS)(self._search.parts)
        options: dict[str, Any] = {"interfixes": links, "shortest_part": shortest_part, "unknown_parts": unknown_parts}
        options |= {"language": language, "encoding": encoding, "skip_invalid": skip_invalid}
        self._again = partial(Splitter, source, add_words=more, **options)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._again, ()

    def split(self, word: str) -> list[Part]:
        """The parts of the best split. A word that has none is its own one part."""
        is_short = len(checked(word)) <= _limits.WORD_LENGTH
        return self._split(word).copy() if is_short else self._search.parts(word)

    def splits(self, word: str, *, limit: int = 100) -> Iterator[list[Part]]:
        """Up to `limit` splits in order of cost; each is found only when it is asked for."""
        check_limit(limit)
        compound = self._search.only_word(checked(word))
        return map(compound.parts, islice(self._search.paths(compound), limit))

    def separate(self, text: str, *, separator: str = "-", drop_interfixes: bool = False) -> str:
        """`text` with `separator` at each seam; without interfixes, each part is its stem."""
        return render(self._job(separator, drop_interfixes), text)

    def tree(self, word: str) -> views.Tree:
        """The best split as a nested view."""
        compound = self._search.only_word(checked(word))
        return views.tree(compound, self._search.lattice(compound), self._search.best(compound))

    def explain(self, word: str) -> str:
        """The word's lattice in Graphviz's DOT language."""
        compound = self._search.only_word(checked(word))
        return views.dot(compound, self._search.lattice(compound), self._search.best(compound))

    def save(self, path: StrPath) -> None:
        """Compiles a word list, with this splitter's interfixes and shortest part, into an archive."""
        if not isinstance(self._search.dictionary, Listed):
            raise UnavailableError("this dictionary is an archive already; only a word list can be compiled")
        if self._search.added:
            raise UnavailableError("the added words are an archive already; only word lists can be compiled")
        for source in self._sources:
            refuse_overwriting(source, path)
        self._search.dictionary.save(path)


def check_limit(limit: int) -> None:
    if limit > _limits.SPLITS:
        raise LimitError(f"{limit:,} is past the limit of {_limits.SPLITS:,} splits a word")
    if limit < 1:
        raise InputError(f"the number of splits must be at least 1, not {limit}")


def shared_splitter(
    language: Language, dictionary: Words = None, add_words: Words = None, interfixes: Any = None, **options: Any
) -> Splitter:
    """One Splitter for equal options, until one of its files changes."""
    source, more = _frozen(dictionary), _frozen(add_words)
    links = None if interfixes is None else read_interfixes(interfixes)
    versions = file_version(source), file_version(more)
    return _shared(versions, source, language=language, add_words=more, interfixes=links, **options)


@lru_cache(8)
def _shared(_versions: object, source: _Frozen, **options: Any) -> Splitter:
    return Splitter(source, **options)


def _dictionaries(
    source: _Frozen,
    more: _Frozen,
    language: str | Language | None,
    interfixes: frozenset[str] | None,
    shortest_part: int,
    encoding: str | None,
    skip_invalid: bool,
) -> tuple[Dictionary, Dictionary | None]:
    """The dictionary, and the added words unless they could join its list."""
    if isinstance(language, str):
        archive: Archive | None = open_archive(installed_path(installed_code(language)))
    else:
        archive = language._archive if language else None
    stored, added = (
        Stored(Archive(each)) if isinstance(each, str) and is_far(each) else None for each in (source, more)
    )
    if source is None:
        if archive is None:
            raise UnavailableError("name a language or a dictionary to split by")
        if "decompound" not in archive.commands:
            raise UnavailableError(
                f"{archive.name} has no task 'decompound'; it has {', '.join(archive.commands)}. "
                "Give a dictionary of your own, with --dictionary"
            )
        stored = Stored(archive)
    lender = stored or archive
    manifest: dict[str, Any] = lender.manifest if lender else {"compounds": {}, "encoding": "cp1252"}
    read = partial(read_words, code_page=encoding or manifest["encoding"], skip_invalid=skip_invalid)
    words = {} if more is None or added else read(more)
    if stored:
        fold = Alphabet(manifest).fold
        words = {fold(word): usage for word, usage in words.items()}
        return stored, Listed(words, frozenset(), 1, manifest["encoding"]) if words else added
    if interfixes is None:
        interfixes = with_hyphenated(manifest["compounds"].get("interfixes", ()))
    return Listed(read(source or ()) | words, interfixes, shortest_part, manifest["encoding"]), added


def _frozen(words: Words) -> _Frozen:
    """A form that can be hashed, pickled and read twice."""
    if words is None or isinstance(words, str | os.PathLike):
        return None if words is None else os.path.abspath(words)
    return tuple(
        row if isinstance(row, str) else tuple(tuple(cell) if isinstance(cell, list | set) else cell for cell in row)
        for row in (words.items() if isinstance(words, Mapping) else words)
    )
