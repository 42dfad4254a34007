"""Listed words: CMUdict's readings, and before them those of data/corrections.tsv and data/weak_forms.tsv."""

from collections import defaultdict

from orthoepy.grammar.learn import Lexicon

from .readings import DATA, Aligner, Reading, rows, sounds, spelling

_VARIANT_COST = 0.5


def _listed() -> tuple[dict[str, list[Reading]], Aligner]:
    listed = defaultdict(list)
    for alignment, _ in sorted(Lexicon.load(DATA / "cmudict.lexicon"), key=lambda entry: entry[1]):
        reading = tuple(alignment)
        listed[spelling(reading)].append(reading)
    aligner = Aligner(variants[0] for variants in listed.values())
    for table in ("corrections", "weak_forms"):
        for word, *pronunciations in rows(table):
            ours = [aligner(word, arpabet) for arpabet in pronunciations]
            theirs = listed[spelling(ours[0])]
            theirs[:] = [*ours, *(reading for reading in theirs if sounds(reading) not in map(sounds, ours))]
    return dict(listed), aligner


LISTED, read = _listed()
LEXICON = Lexicon.from_alignments(
    [reading for variants in LISTED.values() for reading in variants],
    [rank * _VARIANT_COST for variants in LISTED.values() for rank in range(len(variants))],
)
LETTER_NAMES: dict[str, Reading] = {letter: ((letter, name),) for letter, name in rows("letter_names")}
