"""The library's way to run a model from `orthoepy train`."""

import os
from typing import Any

from orthoepy._decoder.model import TrainedModel
from orthoepy._decoder.task import Answer
from orthoepy._errors import InputError
from orthoepy._files import StrPath
from orthoepy._language import Pronunciation
from orthoepy._text.pronounce import check_variants


class Model:
    """Get one from `load_model`; it is safe across threads, and pickles by its path."""

    def __init__(self, path: StrPath) -> None:
        self.path = os.path.abspath(path)
        self._trained = TrainedModel(self.path)

    def __reduce__(self) -> tuple[Any, ...]:
        return load_model, (self.path,)

    def __repr__(self) -> str:
        return f"<Model {self.path}>"

    def pronounce(self, word: str) -> list[str]:
        """The phones of `word`. Where the model has none, an InputError says why."""
        return self._answers(word, 1)[0].output.split()

    def pronunciations(self, word: str, *, nbest: int = 5) -> list[Pronunciation]:
        """Up to `nbest` ways to say `word`, the best first, with the phones parted by spaces."""
        check_variants(nbest)
        return [Pronunciation(*answer) for answer in self._answers(word, nbest)]

    def _answers(self, word: str, count: int) -> list[Answer]:
        if not isinstance(word, str):
            raise TypeError(f"the word must be a str, not {type(word).__name__}")
        try:
            return self._trained.pronounce(word, count)
        except InputError as error:
            raise type(error)(f"{word[:60]!r} {error}") from None


def load_model(path: StrPath) -> Model:
    """The model that `orthoepy train` wrote to `path`."""
    return Model(path)
