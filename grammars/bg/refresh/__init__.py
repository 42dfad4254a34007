"""Derives the tables in derived/ from FreeDict's English-Bulgarian dictionary and wordfreq."""

import gzip
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator

import msgpack
import pynini

from orthoepy.grammar.learn import Alignment, train

from ...common.packages import debian, pypi
from ..letters import ACUTE, DERIVED, PLAIN_VOWELS, SAID_AS_YER
from ..lexicon import Lexicon
from ..morphology import COMMON_LEMMA, RARE_LEMMA, accented, plain, read_lemmas

ORDER, NGRAMS = 6, 14_000

_CLASSES = {"n": "n", "adj": "a", "v": "v"}
# The parts of speech are those of the English headwords, so a translation must also have the right shape.
_SHAPES = {
    "n": re.compile("(?<!ски)(?<![ая]м)$|^[^аеиоуъюя]*[ая]м$"),
    "a": re.compile("([^аеиоуъюя]|[сцшч]ки)(?<!вам)(?<!ирам)$"),
    "v": re.compile("([ая]м|[ая])$"),
    "x": re.compile(""),
}
_WORD = re.compile(f"[а-я{ACUTE}]+")
_WELL_ACCENTED = re.compile(f"[а-я]*[{PLAIN_VOWELS}]{ACUTE}[а-я]*")


def refresh() -> None:
    frequent = frequent_words()
    lines = [f"{word}\t{kind}\t{cost}\n" for word, kind, cost in _entries(set(frequent))]
    header = "# From FreeDict (CC BY-SA 3.0), by refresh.py.\n# lemma\tclass\tcost\n"
    (DERIVED / "dictionary.tsv").write_text(header + "".join(lines), "utf-8")
    train(_examples(frequent), order=ORDER, max_ngrams=NGRAMS, once=ACUTE).save(DERIVED / "stress.weights")


def frequent_words() -> list[str]:
    """wordfreq's Bulgarian words, commonest first."""
    packed = (pypi("wordfreq", "3.1.1") / "wordfreq/data/small_bg.msgpack.gz").read_bytes()
    _, *bands = msgpack.unpackb(gzip.decompress(packed))
    return [word for band in bands for word in band if re.fullmatch("[а-я]+", word)]


def _translations() -> Iterator[tuple[str, str]]:
    """Each Bulgarian word of the dictionary, with the class of its headword, or "" inside a phrase."""
    folder = debian("dict-freedict-eng-bul", "2022.12.07-2")
    text = gzip.decompress((folder / "usr/share/dictd/freedict-eng-bul.dict.dz").read_bytes()).decode()
    kind = "x"
    for line in unicodedata.normalize("NFC", text).lower().splitlines():
        if tag := re.search(r"<(\w+)>$", line):
            kind = _CLASSES.get(tag[1], "x")
        for phrase in line.split(","):
            words = [word for word in _WORD.findall(phrase) if word not in ("се", "си")]
            yield from ((word, kind if len(words) == 1 else "") for word in words)


def _entries(frequent: set[str]) -> Iterator[tuple[str, str, int]]:
    """The lemmas whose stress is marked or plain to see. Rare words and rarer readings cost more."""
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    readings: dict[str, Counter[str]] = defaultdict(Counter)
    for word, kind in _translations():
        spelling = plain(word)
        if kind and _SHAPES[kind].search(spelling):
            votes[spelling][kind] += 1
        if len(re.findall(f"[{PLAIN_VOWELS}]", word)) == 1 and kind and len(spelling) > 2:
            word = accented(word)
        # The third conjugation never stresses its ending, so such an accent is a slip.
        if _WELL_ACCENTED.fullmatch(word) and not word.endswith(f"ва{ACUTE}м"):
            readings[spelling][word] += 1
    for spelling, words in sorted(readings.items()):
        most = max(votes[spelling].values(), default=0)
        kinds = [kind for kind, count in sorted(votes[spelling].items()) if count * 3 > most]
        for rank, (word, _) in enumerate(words.most_common()):
            for kind in [kind for kind in kinds if kind != "x"] or ["x"]:
                yield word, kind, (COMMON_LEMMA if spelling in frequent else RARE_LEMMA) + rank


def _examples(frequent: list[str]) -> Iterator[Alignment]:
    """The lemmas, and those frequent words that the lexicon can stress, letter by letter."""
    lemmas = read_lemmas()
    lexicon = Lexicon(lemmas)
    for word in dict.fromkeys([*frequent, *(plain(lemma.word) for lemma in lemmas)]):
        for fst in (lexicon.listed, lexicon.derived):
            readings = pynini.compose(word, fst)
            if readings.num_states():
                stressed = pynini.shortestpath(readings).string()
                yield [(letter[0], letter) for letter in re.findall(f".[{ACUTE}{SAID_AS_YER}]*", stressed)]
                break
