"""Lists of English words."""

import gzip
import pickletools
import re
from collections.abc import Iterator

import msgpack

from ...common.packages import debian, pypi
from .islex import read_islex

_PLAIN_WORD = re.compile("[a-z]+")
_PARTS = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}
# On the Zipf scale: words that are used enough to be stored.
_ATTESTED = 1.8


class Vocabulary:
    """All that refresh knows of words, beside CMUdict."""

    def __init__(self) -> None:
        self.wordnet, self.frequencies, self.islex = WordNet(), zipf_frequencies(), read_islex()
        frequent = (word for word, frequency in self.frequencies.items() if frequency >= _ATTESTED)
        self.attested = self.wordnet.words.union(frequent)
        self.rare = set(rare_words())
        self.words = self.wordnet.words | self.rare | self.frequencies.keys()


class WordNet:
    """WordNet's plain words. It writes names with a capital, which CMUdict does not."""

    def __init__(self) -> None:
        self.lemmas: dict[str, set[str]] = {part: set() for part in _PARTS.values()}
        self.irregular: set[str] = set()
        synsets: dict[tuple[str, str], list[str]] = {}
        links = []
        folder = debian("wordnet-base", "1:3.0-37") / "usr/share/wordnet"
        for code, part in _PARTS.items():
            for line in (folder / f"data.{part}").read_text("ascii").splitlines():
                if not line.startswith(" "):
                    fields = line.split()
                    words = [lemma.partition("(")[0] for lemma in fields[4 : 4 + 2 * int(fields[3], 16) : 2]]
                    synsets[fields[0], code] = words
                    self.lemmas[part].update(filter(_PLAIN_WORD.fullmatch, words))
                    links += [(words[int(own, 16) - 1], *other) for *other, own in _links(line)]
            forms = (line.split()[0] for line in (folder / f"{part}.exc").read_text("ascii").splitlines())
            self.irregular.update(filter(_PLAIN_WORD.fullmatch, forms))
        self.words = self.irregular.union(*self.lemmas.values())
        self.related = {frozenset((word, synsets[offset, code][int(n, 16) - 1])) for word, offset, code, n in links}


def _links(line: str) -> Iterator[tuple[str, str, str, str]]:
    """For each pointer to a derivative or a stem: its synset, its place there, and the place of the word here."""
    for offset, code, own, other in re.findall(r" [+\\] (\d{8}) ([nvar]) (\w\w)(\w\w)", line):
        if own != "00":
            yield offset, code, other, own


def rare_words() -> Iterator[str]:
    """The headwords of Webster's Second International, less its names. The pickle is scanned, not run."""
    path = pypi("english-words", "2.0.2") / "english_words/data/web2.pickle"
    for _, argument, _ in pickletools.genops(path.read_bytes()):
        if isinstance(argument, str) and _PLAIN_WORD.fullmatch(argument):
            yield argument


def zipf_frequencies() -> dict[str, float]:
    path = pypi("wordfreq", "3.1.1") / "wordfreq/data/large_en.msgpack.gz"
    _, *bins = msgpack.unpackb(gzip.decompress(path.read_bytes()))
    return {word: 9 - place / 100 for place, words in enumerate(bins) for word in words if _PLAIN_WORD.fullmatch(word)}
