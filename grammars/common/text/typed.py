"""Speech as people type it: shh, hmmm, nooo."""

from collections.abc import Iterator
from itertools import groupby

import pynini
from pynini import closure, cross, union
from pynini.lib import pynutil

from orthoepy.grammar import Offer, delete, insert, one_of

from ..numbers import inputs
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


def stammers(wording: Wording) -> Iterator[Offer]:
    """W-what and Wh-wh-what are said as the word. The row `no stammers` has the words of that shape, as S-shaped."""
    own = [letter for letter in wording.letters if letter in wording.capitals]
    rest = (wording.lower | "'").plus
    listed = inputs(in_any_case(wording, one_of(wording.words("no stammers"))))
    for tags, is_capital, cost in (("stammer", False, -1), ("stammer capital", True, 1)):
        ways = []
        for letter in own:
            more = one_of(["", *(onset[1:] for onset in wording.words("stammered") if onset[0] == letter)]) + "-"
            onset = delete(more + (one_of([letter, letter.upper()]) + more).star)
            word = letter.upper() if is_capital else letter
            ways += [each + onset + delete(word) + rest for each in (letter.upper(), letter)[: 2 - is_capital]]
        said = union(*ways).optimize()
        yield Offer(tags, (inputs(said) - listed) @ said, cost=cost, optional=True)
