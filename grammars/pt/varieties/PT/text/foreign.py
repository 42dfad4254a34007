"""Neighbours and capitals choose for spellings that are both Portuguese and foreign, as in the language."""

from collections.abc import Iterator

from orthoepy.grammar import Offer

from ....lexicon import RESPELT
from ....text import foreign
from ..loans import SAID, said


def foreign_offers() -> Iterator[Offer]:
    rivals = foreign.IN_ENGLISH.rivals(spelt=True)
    native = {word: ipa for word, ipa in rivals.items() if word not in SAID and word not in RESPELT and word.isalpha()}
    yield from foreign.IN_ENGLISH.offers({word: f"[[{ipa}]]" for word, ipa in said(native).items()})
    yield from (offer for offer in foreign.foreign_offers() if offer.tags == "name")
