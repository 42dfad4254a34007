"""Derives cmudict.lexicon, stems.tsv and g2p.weights in data/ from CMUdict, WordNet and wordfreq."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping

from orthoepy.grammar.learn import Lexicon, train

from ..common.packages import debian, pypi
from .phones import VOWEL_LETTERS, VOWELS
from .readings import DATA, SEAMS, Reading
from .refresh_cmudict import read_cmudict, with_one_primary
from .refresh_seams import Analyser

_ORDER = 7
_NGRAMS = 300_000
_VARIANT_COST = 0.5
# Names and new words that are this frequent, on the Zipf scale, serve as stems.
_FREQUENT = 3.3
# A letter that has a sound in fewer words than this was misaligned, or the word is an abbreviation.
_RARE_PAIR = 4


def refresh() -> None:
    common = set(_common_words())
    frequencies = _zipf_frequencies()
    listed = read_cmudict()
    analyser = Analyser(listed, common)
    listed = {word: [with_one_primary(each) for each in analyser.readings(word)] for word in listed}
    Lexicon.from_alignments(
        [reading for variants in listed.values() for reading in variants],
        [rank * _VARIANT_COST for variants in listed.values() for rank in range(len(variants))],
    ).save(DATA / "cmudict.lexicon")

    stems = sorted(word for word in listed if word in common or frequencies.get(word, 0) >= _FREQUENT)
    lines = [f"{word}\t{int(frequencies.get(word, 0))}\t{'word' if word in common else 'other'}" for word in stems]
    header = "# Made by refresh.py. Stem, Zipf frequency, and whether it is a common word."
    (DATA / "stems.tsv").write_text("\n".join([header, *lines, ""]), "utf-8")

    examples = _examples({word: listed[word][0] for word in listed if analyser.is_common(word) or "'" in word[:2]})
    train(examples, order=_ORDER, max_ngrams=_NGRAMS, once="1").save(DATA / "g2p.weights")


def _common_words() -> Iterator[str]:
    """WordNet's lemmas and irregular forms. It writes names with a capital, which CMUdict does not."""
    folder = debian("wordnet-base", "1:3.0-37") / "usr/share/wordnet"
    for part in ("noun", "verb", "adj", "adv"):
        for line in (folder / f"data.{part}").read_text("ascii").splitlines():
            if not line.startswith(" "):
                fields = line.split()
                lemmas = (lemma.partition("(")[0] for lemma in fields[4 : 4 + 2 * int(fields[3], 16) : 2])
                yield from (lemma for lemma in lemmas if re.fullmatch("[a-z]+", lemma))
        yield from (line.split()[0] for line in (folder / f"{part}.exc").read_text("ascii").splitlines())


def _zipf_frequencies() -> dict[str, float]:
    import gzip

    import msgpack

    path = pypi("wordfreq", "3.1.1") / "wordfreq/data/large_en.msgpack.gz"
    _, *bins = msgpack.unpackb(gzip.decompress(path.read_bytes()))
    return {word: 9 - place / 100 for place, words in enumerate(bins) for word in words}


def _examples(readings: Mapping[str, Reading]) -> list[Reading]:
    """The readings that follow English spelling."""

    def plain(group: str) -> str:
        return " ".join(sound.rstrip("012") for sound in group.split() if sound not in SEAMS)

    counts = Counter((letter, plain(group)) for reading in readings.values() for letter, group in reading)

    def is_regular(letter: str, group: str) -> bool:
        is_named = letter not in VOWEL_LETTERS and any(sound in VOWELS and sound != "AH0" for sound in group.split())
        return counts[letter, plain(group)] >= _RARE_PAIR and not is_named

    return [reading for reading in readings.values() if all(is_regular(*pair) for pair in reading)]
