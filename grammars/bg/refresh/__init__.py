"""Derives the tables in derived/ from FreeDict's English-Bulgarian dictionary and wordfreq."""

import gzip
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator

import pynini

from orthoepy.grammar.learn import Alignment, train

from ...common.packages import debian
from ...common.text.refresh import refresh_text
from ..letters import ACUTE, DERIVED, PLAIN_VOWELS, SAID_AS_YER
from ..lexicon import derived, listed
from ..morphology import COMMON_LEMMA, RARE_LEMMA, accented, plain, read_lemmas
from .frequency import wordfreq
from .neighbours import refresh_neighbours

ORDER, NGRAMS = 6, 7_000
# The model that stresses frequent words in advance is in no archive, so it may be larger.
UNSTORED_NGRAMS = 14_000
PREDICTED_READINGS = 3

_CLASSES = {"n": "n", "adj": "a", "v": "v"}
# The parts of speech are those of the English headwords, so a translation must also have the right shape.
_SHAPES = {
    "n": re.compile("(?<!ски)(?<![ая]м)$|^[^аеиоуъюя]*[ая]м$"),
    "a": re.compile("([^аеиоуъюя]|[сцшч]ки)(?<!вам)(?<!ирам)$"),
    "v": re.compile("([ая]м|[ая])$"),
    "x": re.compile(""),
}
_WORD = re.compile(f"[а-я{ACUTE}]+")
# These verbal suffixes always take the stress, whatever the dictionary marks.
_STRESSED_SUFFIX = re.compile("[аяу](?=вам$)|и(?=рам$)")
_WELL_ACCENTED = re.compile(f"[а-я]*[{PLAIN_VOWELS}]{ACUTE}[а-я]*")


def refresh() -> None:
    from .english import refresh_english  # It builds the English lexicon, which training has no use for.

    frequent = wordfreq("bg", "а-я")
    DERIVED.write("dictionary", "Lemma, class and cost, from FreeDict (CC BY-SA 3.0).", _entries(set(frequent)))
    lemmas = read_lemmas()
    known = dict(_looked_up([*frequent, *(plain(lemma.word) for lemma in lemmas)], listed(lemmas), derived(lemmas)))
    aligned = [_aligned(word) for word in known.values()]
    stored, larger = (train(aligned, order=ORDER, max_ngrams=size, once=ACUTE) for size in (NGRAMS, UNSTORED_NGRAMS))
    stored.save(DERIVED / "stress.weights")
    unlisted = sorted(set(frequent) - known.keys())
    about = "Frequent unlisted words with the stress that the weights give them, and its cost."
    DERIVED.write("frequent", about, _predicted(unlisted, larger.fst()), packed=True)
    refresh_text("bg", DERIVED)
    refresh_neighbours(frequent)
    refresh_english()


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
        if suffix := _STRESSED_SUFFIX.search(spelling):
            word = spelling[: suffix.end()] + ACUTE + spelling[suffix.end() :]
        # The third conjugation never stresses its ending, so such an accent is a slip.
        if _WELL_ACCENTED.fullmatch(word) and not word.endswith(f"ва{ACUTE}м"):
            readings[spelling][word] += 1
    for spelling, words in sorted(readings.items()):
        most = max(votes[spelling].values(), default=0)
        kinds = [kind for kind, count in sorted(votes[spelling].items()) if count * 3 > most]
        # A reading that is marked far less often than another is a slip too.
        attested = [word for word, count in words.most_common() if count * 2 > max(words.values())]
        for rank, word in enumerate(attested):
            for kind in [kind for kind in kinds if kind != "x"] or ["x"]:
                yield word, kind, (COMMON_LEMMA if spelling in frequent else RARE_LEMMA) + rank


def _looked_up(words: list[str], *lexicons: pynini.Fst) -> Iterator[tuple[str, str]]:
    """The words that one of the lexicons can stress, each with its accented form."""
    for word in dict.fromkeys(words):
        for fst in lexicons:
            readings = pynini.compose(word, fst)
            if readings.num_states():
                yield word, pynini.shortestpath(readings).string()
                break


def _aligned(word: str) -> Alignment:
    # An unlisted word that ends in a stressed а is far more often a name than a verb.
    letters = re.findall(f".[{ACUTE}{SAID_AS_YER}]*", word.removesuffix(SAID_AS_YER))
    return [(letter[0], letter) for letter in letters]


def _predicted(words: list[str], model: pynini.Fst) -> Iterator[tuple[str, str]]:
    """The likeliest readings of each word, with what they cost above its best."""
    for word in words:
        readings = pynini.compose(word, model).project("output").rmepsilon()
        best = pynini.shortestpath(readings, nshortest=PREDICTED_READINGS, unique=True).paths()
        ranked = sorted((float(cost), reading) for _, reading, cost in best.items())
        for rank, (cost, reading) in enumerate(ranked):
            # The rank keeps rounded costs from tying.
            yield reading, f"{cost - ranked[0][0] + rank / 100:.2f}"
