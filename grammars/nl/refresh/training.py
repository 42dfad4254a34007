"""Learns derived/weights.tsv.xz, by which refresh guesses the marks of a stem and the stressed part of a word."""

import gc
from collections.abc import Mapping
from pathlib import Path

from ...common.compounds_refresh import frequencies
from ..lexicon import corrected_stems, own_stems, spelling
from .accent import Accents
from .guesser import Guesser
from .inventory import Inventory, settled_inventory
from .marking import attested
from .ranker import Ranker, store, trained
from .readings import Reading, readings
from .sources import ipa_dict, pronunciations

# The second pass knows how the first stresses a word's shorter relatives.
_ACCENT_PASSES = 2


def train(folder: Path) -> None:
    gc.disable()
    heard = readings(pronunciations())
    store(rankers(settled_inventory(heard), heard, readings(ipa_dict(folder))))
    gc.enable()


def rankers(inventory: Inventory, heard: Mapping[str, Reading], taught: Mapping[str, Reading]) -> dict[str, Ranker]:
    """Refresh will have the `heard` readings too, but the `taught` ones only through these weights."""
    vocabulary = inventory.vocabulary
    own = {spelling(marked): marked for marked in own_stems()}
    known = attested(inventory, heard)
    english = {word: "".join(reading) for word, reading in vocabulary.english.items() if word in vocabulary.common}
    corrected = {spelling(marked): marked for marked in corrected_stems()}
    stems = sorted((english | known | attested(inventory, taught) | own | corrected).values())
    guesser = Guesser(vocabulary, frequencies("en"), known | own)
    accent = Ranker({})
    for _ in range(_ACCENT_PASSES):
        accents = Accents(inventory, heard, accent)
        accent = trained(lesson for word in sorted(taught) for lesson in accents.lessons(word, taught[word]))
    return {
        "stress": trained(lesson for marked in stems for lesson in guesser.stress_lessons(marked)),
        "sound": trained(lesson for marked in stems for lesson in guesser.sound_lessons(marked)),
        "accent": accent,
    }
