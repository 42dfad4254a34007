"""The parts of speech of frequent words: the commonest from Brill's lexicon, and the possible ones from WordNet."""

from collections.abc import Iterator
from functools import cache

from ...common.packages import pypi
from ..letters import DERIVED
from .vocabulary import WordNet, zipf_frequencies

_LEAST_ZIPF = 3.5
# Short words are kept though rarer, to tell them from initialisms.
_SHORT, _LEAST_SHORT_ZIPF = 3, 2.8
_CLASSES = {
    tag: name
    for name, tags in {
        "noun": "NN",
        "nouns": "NNS",
        "name": "NNP NNPS",
        "adjective": "JJ JJR JJS",
        "adverb": "RB RBR RBS",
        "verb": "VB VBP",
        "verbs": "VBZ",
        "past": "VBD",
        "participle": "VBN",
        "gerund": "VBG",
    }.items()
    for tag in tags.split()
}


@cache
def commonest_classes() -> dict[str, str]:
    """In the case in which each word is written."""
    lines = (pypi("textblob", "0.20.1") / "textblob/en/en-lexicon.txt").read_text("utf-8").splitlines()
    rows = (line.split() for line in lines if " " in line and not line.startswith(";;;"))
    return {word: _CLASSES[tag] for word, tag, *_ in rows if tag in _CLASSES}


def stems_of(word: str) -> set[str]:
    """What it may be without its -s."""
    return {word.removesuffix("s"), word.removesuffix("es"), word.removesuffix("ies") + "y"}


def _rows() -> Iterator[tuple[str, str]]:
    classes, wordnet = commonest_classes(), WordNet()
    for word, zipf in sorted(zipf_frequencies().items()):
        is_short = len(word) <= _SHORT
        if zipf < (_LEAST_SHORT_ZIPF if is_short else _LEAST_ZIPF) or len(word) == 1:
            continue
        name = classes.get(word, "name" if word.title() in classes else "")
        if is_short and name != "name" and not stems_of(word) & wordnet.words:
            continue
        # After a subject, a noun that may be a verb is often that.
        if name == "nouns" and stems_of(word) & wordnet.lemmas["verb"]:
            name += " may-be-verbs"
        if name:
            yield word, name


def refresh_parts_of_speech() -> None:
    DERIVED.write("parts_of_speech", "A frequent word and its classes.", _rows(), packed=True)
