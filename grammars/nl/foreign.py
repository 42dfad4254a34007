"""Which words `phonemize` says as English words or as foreign names. A Dutch word that is spelt alike wins."""

from orthoepy.grammar import Rule, Stage, Transducer, insert

from ..common.loans import adapted, as_lexicon, english_words, whole_english
from ..common.names import bearers, english_names
from .letters import FOLDS, LETTERS
from .lexicon import GUESSED
from .loans import ENGLISH_IN_IPA
from .morphology import DOUBTS, READINGS
from .names import BY_ANY_ORIGIN, NAMES_IN_DUTCH

_SHORTEST = 3
# A spelling that is rarer than this in English is as likely a rare Dutch word.
_RAREST_ZIPF = 2
# An everyday English word is no name, though some name is spelt so without its accents: can, low.
_EVERYDAY_ZIPF = 5
_HIATUS = Rule("the schwa of fire is a syllable of its own", insert("."), left="\u032f", right="ə")


def in_dutch(english: dict[str, str]) -> dict[str, str]:
    """A borrowed word has a stress, even if it is a weak one at home."""
    stressed = {word: ipa if "ˈ" in ipa else "ˈ" + ipa.removeprefix("ˌ") for word, ipa in english.items()}
    return adapted(Stage("borrowed", ENGLISH_IN_IPA, _HIATUS), stressed)


def _is_free(word: str) -> bool:
    is_word = len(word) >= _SHORTEST and set(word) <= {*LETTERS, "'"} and not set(word).isdisjoint("aeiouy")
    return is_word and (word not in READINGS or word in DOUBTS)


def _sounds() -> dict[str, str]:
    english = {
        word: ipa for word, ipa in whole_english(spelt=True, least_zipf=_RAREST_ZIPF).items() if word not in READINGS
    }
    guessed = [word for word, doubt in DOUBTS.items() if doubt == GUESSED]
    everyday = whole_english(least_zipf=_EVERYDAY_ZIPF)
    shared = bearers(LETTERS, FOLDS, at_home="nl")
    names = {word: ipa for word, (origin, ipa) in shared.items() if origin != "dutch" and word not in everyday}
    sounds = {
        **adapted(BY_ANY_ORIGIN, {word: word for word in guessed}),
        **in_dutch(english | english_words(set(guessed).intersection(english_names()), spelt=True)),
        **adapted(NAMES_IN_DUTCH, names),
    }
    return {word: ipa for word, ipa in sounds.items() if _is_free(word)}


SOUNDS = _sounds()
FOREIGN = Transducer(
    "an English word or a foreign name",
    as_lexicon(SOUNDS).fst(),
    examples={"usefulness": "ˈjus.fəl.nəs"},
)
