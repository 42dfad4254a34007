"""Tells a full stop that forces a break (над.живея) from one between two words that lack a space (да.и).

Text is cut into words at every full stop for which `syllabify` has no path.
"""

import pynini
from pynini import union

from orthoepy.grammar import Choice, Stage, Transducer, composed, delete, insert, one_of

from ..common.numbers import inputs
from .letters import ACCENT, CONSONANTS, FORCED_BREAK, LETTER, LETTERS, VOWELS
from .morphology import RARE_LEMMA, plain, read_lemmas
from .stress import BY_AFFIXES, CLITICS, LISTED
from .syllables import SYLLABLES

_WORD = LETTER.plus.optimize()
_UNACCENTED = one_of(VOWELS + CONSONANTS)
# Any longer piece counts as a word, since telling those apart would store the whole lexicon again.
_SHORT = pynini.closure(_UNACCENTED, 1, 4).optimize()
_SHORT_WORD = union(*(inputs(_SHORT @ each.fst) for each in (CLITICS, LISTED, BY_AFFIXES))).optimize()


def _with_a_fragment() -> pynini.Fst:
    """Pieces of which one is short, and no word: камика.дзе."""
    fragment = inputs(union(_UNACCENTED, delete(ACCENT)).plus @ (_SHORT - _SHORT_WORD).arcsort("ilabel"))
    return (_WORD + FORCED_BREAK).star + fragment + (FORCED_BREAK + _WORD).star


def _of_a_lemma() -> pynini.Fst:
    """A common lemma that starts with a short word, as prefixed ones do: над.живея."""
    lemmas = one_of({plain(lemma.word) for lemma in read_lemmas() if lemma.cost < RARE_LEMMA}).optimize()
    return (lemmas @ (_SHORT_WORD + insert(FORCED_BREAK) + _WORD)).project("output")


def _syllabified(*words: pynini.Fst) -> pynini.Fst:
    """The parts are not merged, which would give each state of a lexicon an arc for every letter."""
    rules = composed(SYLLABLES, LETTERS + FORCED_BREAK).arcsort("ilabel")
    return union(*((each.optimize() @ rules).optimize() for each in words))


SYLLABLES_OF_ONE_WORD = Choice(
    predicted=(
        Stage("a word with no full stop", Transducer("", _WORD), SYLLABLES),
        Transducer(
            "a full stop inside one word",
            _syllabified(_with_a_fragment(), _of_a_lemma()),
            examples={"над.живея": "над-жи-ве-я"},
            explained_by=[SYLLABLES],
        ),
    )
)
