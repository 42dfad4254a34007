"""How the British words, the American readings and the rules become one transducer."""

from orthoepy.grammar import Choice, Stage, Transducer, composed

from ...lexicon import aligner
from ...morphology import derived
from ...notations.arpabet import as_arpabet
from ...readings import Reading, ranked, viewed
from ...sources import READING, any_clitics, as_viewed
from .lexicon import british_stems, british_words, corrected
from .sounds import ACCENT, BASIC_ACCENT, SPEECH
from .spelt import ALPHABET, spelt_view

_AS_SPELT = as_viewed(spelt_view)
_CLITICS = any_clitics(spelt_view)
# Composed in advance, since a lexicon is slow to compose with one rule after another.
_ACCENT = Transducer("the British accent", composed(ACCENT, ALPHABET).arcsort("ilabel"))
_SPEECH = composed(SPEECH, ALPHABET).arcsort("ilabel")


def in_british(word: str, american_ipa: str, ending: Reading = (), *, corrects: bool = True) -> str:
    """The IPA of an entry in an American table, such as a homograph."""
    reading = aligner()(word, as_arpabet(american_ipa))
    reading = (corrected(reading) if corrects else reading) + ending
    return str(("".join(spelt_view(*pair) for pair in reading) @ _ACCENT.fst @ _SPEECH).string())


def _from_list(*spelt: Transducer | Stage, shown: tuple[Transducer | Stage, ...] = (READING, _AS_SPELT)) -> Stage:
    """`spelt` write spelt sounds, and `explain` runs `shown` in their place."""
    accented = Stage("accented", *spelt, _ACCENT)
    return Stage("listed", accented, SPEECH, streamed=True, explained_by=[*shown, ACCENT, SPEECH])


def _from_model(model: Transducer) -> Stage:
    """All rules wait as one, so that the model's unlikely arcs are dropped before they multiply."""
    rules = Stage("rules", BASIC_ACCENT, SPEECH)
    return Stage("learned", model, _AS_SPELT, rules, streamed=True, explained_by=[READING, _AS_SPELT, rules])


def _sources() -> Choice:
    """The British words, and then the American sources in their order, with British stems for derived words."""
    words = (viewed(ranked(british_words().values()), spelt_view) + _CLITICS).rmepsilon()
    british = Transducer("the word has a British reading", words)
    choice = Choice(listed=_from_list(british, shown=(british,)))
    (american,) = READING.steps
    assert isinstance(american, Choice)
    for name, source in american.branches:
        assert isinstance(source, Transducer)
        if name == "derived":
            step = _from_list(Transducer(source.name, derived(spelt_view, british_stems) + _CLITICS))
        else:
            step = _from_model(source) if source.beam else _from_list(source, _AS_SPELT)
        choice = choice.otherwise(**{name: step})
    return choice


PHONEMIZE = _sources()
