"""Speech as people type it: shh, hmmm, nooo."""

from collections.abc import Iterator
from itertools import groupby

import pynini
from pynini import closure, cross, union
from pynini.lib import pynutil

from orthoepy.grammar import Offer, delete, insert

from .pieces import first_of, in_any_case
from .wording import Wording


def _drawn_out(word: str) -> pynini.Fst:
    """Any of its letters may be typed more often."""
    fst = pynini.accep("")
    for letter, run in groupby(word):
        fst += closure(pynini.accep(letter), len(list(run)))
    return fst


def typed(wording: Wording) -> Iterator[Offer]:
    sounds = [row.split(" ", 1) for row in wording.words("interjections")]
    said = union(*(delete(_drawn_out(word)) + insert(sound) for word, sound in sounds))
    yield Offer("interjection", in_any_case(wording, said.optimize()), cost=-0.5)
    own = [letter for letter in wording.letters if letter.isalpha()]
    letter = union(*own).optimize()

    def runs(letters: str, least: int) -> pynini.Fst:
        return union(*(cross(closure(pynini.accep(each), least), each) for each in letters)).optimize()

    # Compounds may hold three of a letter (Schifffahrt, Seeelefant), but not at their end, and never four.
    inner = runs("".join(own), 4) | runs(wording.vowels.replace("e", ""), 3)
    long = letter.plus + inner + letter.star | letter.star + inner + letter.plus | letter.plus + runs("".join(own), 3)
    several = union(*(closure(pynini.accep(each), 1) for each in own)).optimize()
    written = (pynini.project(long, "input").optimize() - several).optimize()
    doubled = union(*(cross(_drawn_out(word), word) for word in wording.words("doubled letters")), pynini.Fst())
    shortened = pynutil.add_weight(letter | runs("".join(own), 3), 1).star
    title = wording.upper.ques + wording.lower.star
    yield Offer("lengthened", title @ in_any_case(wording, written @ first_of(doubled, shortened)).optimize())
