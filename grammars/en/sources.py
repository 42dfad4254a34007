"""Where a word's reading comes from: the lexicon, else listed stems and affixes, else a prediction."""

import re
from collections import Counter
from dataclasses import replace

import pynini
from pynini.lib import pynutil

from orthoepy.grammar import Choice, Stage, Transducer, mapping, one_of
from orthoepy.grammar.learn import Lexicon, Model

from .letters import CONSONANT_LETTERS, DERIVED, LETTERS, VOWEL_LETTERS
from .lexicon import aligner, dictionary, letter_names, listed
from .morphology import derived
from .names import foreign_names
from .readings import ENDING_D, ENDING_S, LINKING_SCHWA, WORD_SEAM, View, after_seam, demoted, ranked, spelling, viewed
from .sounds import spoken_view
from .syllables import marked_view

_FORESEEN = Lexicon.load(DERIVED / "predicted.lexicon")
_MODEL = Model.load(DERIVED / "g2p.weights")
_BEAM = 9.25
# After a short history, only the usual sounds of a letter are tried.
_MARGINS = (0.5, 2.5, 3.5, 3.5, 3.5, 3.5)
_CLITICS = Lexicon.from_alignments(
    [
        [("'", ""), ("s", ENDING_S)],
        [("'", ""), ("d", ENDING_D)],
        [("'", ""), ("l", f"{LINKING_SCHWA} L"), ("l", "")],
        [("'", ""), ("v", f"{LINKING_SCHWA} V"), ("e", "")],
        [("'", ""), ("r", f"{LINKING_SCHWA} R"), ("e", "")],
    ]
)
# Above the cost of any listed variant, so that a listed contraction wins.
_CLITIC_COST = 4
# A cluster is usual if so many listed words of at most so many letters have it.
_USUAL_CLUSTER, _SHORT = 8, 6


def _unpronounceable() -> pynini.Fst:
    """Three or four letters that start or end as hardly any short word or name does: cpa, utf, nypd."""
    short = [word for word in dictionary() if len(word) <= _SHORT and re.fullmatch("[a-z]*[aeiouy][a-z]*", word)]

    def usual(pattern: str) -> pynini.Fst:
        counts = Counter(re.findall(pattern, word)[0] for word in short)
        return one_of(letters for letters, count in counts.items() if count >= _USUAL_CLUSTER)

    letter, vowel = one_of(LETTERS), one_of(VOWEL_LETTERS)
    # A last consonant may be drawn out: eww, ahhh.
    ending = usual("[^aeiouy]*$") + one_of("s").ques | one_of(each * n for each in "hmrwz" for n in (2, 3))
    pronounceable = usual("^[^aeiouy]*") + (vowel + letter.star).ques + vowel + ending
    return (pynini.closure(letter, 3, 4) @ (letter.star + vowel + letter.star)).optimize() - pronounceable.optimize()


def _by_letter_names(view: View, letters: str) -> pynini.Fst:
    named = letter_names()
    names = [after_seam(WORD_SEAM, named[letter]) for letter in letters]
    earlier = viewed(Lexicon.from_alignments([(("'", ""),), *map(demoted, names)]), view)
    return (earlier.star + viewed(Lexicon.from_alignments(names), view)).optimize()


def _learned(view: View) -> pynini.Fst:
    tokens = [token._replace(output=view(token.letter, token.output)) for token in _MODEL.tokens]
    return replace(_MODEL, tokens=tokens).fst(margins=_MARGINS)


class _Codes:
    """The view that writes one character for each pair, so that one stored lexicon serves every other view."""

    def __init__(self) -> None:
        self._codes = {("", ""): ""}
        for pair in aligner().commonest:
            self(*pair)

    def __call__(self, letter: str, group: str) -> str:
        return self._codes.setdefault((letter, group), chr(ord(" ") + len(self._codes)))

    def unpacked(self, view: View) -> Transducer:
        """It has no name, so `explain` shows no code."""
        return Transducer(
            "", mapping((code, view(*pair)) for pair, code in self._codes.items() if code).star.optimize()
        )


def any_clitics(view: View) -> pynini.Fst:
    return pynutil.add_weight(viewed(_CLITICS, view), _CLITIC_COST).star.optimize()


def _readings(view: View) -> Choice:
    rare = {spelling(tuple(each)): tuple(each) for each, _ in Lexicon.load(DERIVED / "islex.lexicon")}
    others = foreign_names() | rare
    words = ranked([*listed().values(), *([reading] for word, reading in others.items() if word not in listed())])
    clitics = any_clitics(view)
    spelt_out = (_unpronounceable() @ _by_letter_names(view, LETTERS)).optimize()

    def looked_up(lexicon: Lexicon) -> pynini.Fst:
        return (viewed(lexicon, view) + clitics).rmepsilon()

    return Choice(
        listed=Transducer("the word is listed", looked_up(words)),
        predicted=(
            Transducer("a short word that cannot be said is spelt out", spelt_out + clitics),
            # It holds no word that stems and affixes can make, and is the quicker to search.
            Transducer("the word was predicted in advance", looked_up(_FORESEEN)),
        ),
    ).otherwise(
        derived=Transducer("the word is made of listed stems and affixes", derived(view) + clitics),
        predicted=(
            Transducer("a word with no vowel letter is spelt out", _by_letter_names(view, CONSONANT_LETTERS) + clitics),
            Transducer("learned weights read the word", _learned(view) + clitics, beam=_BEAM),
        ),
    )


_CODES = _Codes()
READING = Stage("reading", _readings(_CODES))
AS_SOUNDS = _CODES.unpacked(spoken_view)
AS_MARKED_LETTERS = Stage("marked letters", _CODES.unpacked(marked_view))
# For a variety, which reads the same codes in its own way.
as_viewed = _CODES.unpacked
