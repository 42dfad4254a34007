"""How the British words, the American readings and the rules become one transducer."""

import pynini

from orthoepy.grammar import Choice, Stage, Transducer, composed
from orthoepy.grammar.learn import Lexicon

from ...lexicon import aligner
from ...notations.arpabet import as_arpabet
from ...readings import ENDING_S, Reading, ranked, viewed
from ...sources import READING, as_viewed
from .lexicon import british_words, corrected
from .sounds import ACCENT, BASIC_ACCENT, SPEECH
from .spelt import ALPHABET, spelt_view

POSSESSIVE = (("'", ""), ("s", ENDING_S))

_AS_SPELT = as_viewed(spelt_view)
_ACCENT = Transducer("the British accent", composed(ACCENT, ALPHABET).arcsort("ilabel"))
_SPEECH = composed(SPEECH, ALPHABET).arcsort("ilabel")


def in_british(word: str, american_ipa: str, ending: Reading = (), *, corrects: bool = True) -> str:
    """The IPA of an entry in an American table, such as a homograph."""
    reading = aligner()(word, as_arpabet(american_ipa))
    reading = (corrected(reading) if corrects else reading) + ending
    return str(("".join(spelt_view(*pair) for pair in reading) @ _ACCENT.fst @ _SPEECH).string())


def _british() -> Stage:
    possessive = viewed(Lexicon.from_alignments([POSSESSIVE]), spelt_view)
    words = viewed(ranked(british_words().values()), spelt_view) + pynini.closure(possessive, 0, 1)
    listed = Transducer("the word has a British reading", words.rmepsilon())
    return Stage(
        "British", Stage("spelt", listed, _ACCENT), SPEECH, streamed=True, explained_by=[listed, ACCENT, SPEECH]
    )


def _american(source: Transducer | Stage) -> Stage:
    """In a list of words, the rules may guess what follows. In a model, each guess would copy its histories."""
    if getattr(source, "beam", None):
        accent, steps = BASIC_ACCENT, (source, _AS_SPELT, Stage("rules", BASIC_ACCENT, SPEECH))
    else:
        accent, steps = ACCENT, (Stage("spelt", source, _AS_SPELT, _ACCENT), SPEECH)
    return Stage("American", *steps, streamed=True, explained_by=[READING, _AS_SPELT, accent, SPEECH])


def _sources() -> Choice:
    choice = Choice(listed=_british())
    for name, source in READING.steps[0].branches:
        choice = choice.otherwise(**{name: _american(source)})
    return choice


PHONEMIZE = _sources()
