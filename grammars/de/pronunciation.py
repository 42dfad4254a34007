"""The order in which a word's sounds and written syllables are sought: listed, borrowed, made of parts, predicted."""

from collections.abc import Collection

import pynini

from orthoepy.grammar import Choice, Stage, Transducer, one_of

from . import lexicon, loans, morphology, names, sounds
from .borrowed import borrowed
from .corrections import corrected_parts, corrections, family_heads, new_parts
from .marks import View, spoken, written
from .numerals import numerals
from .text.initialisms import VOWELLESS_SOUNDS, VOWELLESS_STRESS

_EXAMPLES = ("wie's", "komet", "slides", "grüntee", "sandkomet", "blonken")
_PARTS = morphology.tables(corrected_parts(), new_parts())


def _outdated(words: Collection[str]) -> set[str]:
    """The stored predictions that a table now betters: as a whole, by their origin, or in a first or last part."""
    heads = {*family_heads(), *new_parts()}
    guessed = pynini.compose(one_of(words), names.BY_ORIGIN.fst).paths().istrings()
    return {*borrowed(), *guessed} | {
        word for word in words if any(word[:cut] in heads or word[cut:] in heads for cut in range(len(word)))
    }


def _reading(what: str, view: View, vowelless: Transducer, answers: list[str]) -> Choice:
    """One task's ways to an answer. `answers` are its outputs for `_EXAMPLES`."""
    clitic, listed, loan, frequent, compound, unknown = (
        {word: out} for word, out in zip(_EXAMPLES, answers, strict=True)
    )

    def looked_up(name: str, words: pynini.Fst, examples: dict[str, str]) -> Transducer:
        return Transducer(name, lexicon.with_clitic(words, view), examples=examples)

    exceptions = lexicon.exceptions(view) | lexicon.tabled(loans.leading() | corrections(), view)
    learned = Stage(
        f"{what} of other words",
        Transducer(f"learned {what}", sounds.learned(view), beam=sounds.BEAM, examples=unknown),
        Transducer("every syllable has a nucleus", sounds.well_formed(view)),
        streamed=view is spoken,
    )
    return Choice(
        listed=(
            looked_up(f"{what} of exceptions", exceptions.optimize(), {}),
            Transducer(f"{what} of numerals", numerals(view)),
            looked_up(f"listed {what}", lexicon.listed(view), listed | clitic),
        ),
        derived=looked_up(f"{what} of English words and names", lexicon.tabled(borrowed(), view), loan),
        predicted=(
            looked_up(f"{what} predicted for frequent words", lexicon.frequent(view, _outdated), frequent),
            vowelless,
        ),
    ).otherwise(
        derived=Stage(
            f"{what} of compounds",
            Transducer(f"{what} of listed parts", morphology.parts(_PARTS, view), examples=compound),
            Transducer("the first stressed part keeps its stress", morphology.joining(view)),
            streamed=view is spoken,
        ),
        predicted=(names.BY_ORIGIN, learned) if view is spoken else learned,
    )


PHONEMIZE = _reading(
    "sounds", spoken, VOWELLESS_SOUNDS, ["ˈviːs", "ko.ˈmeːt", "ˈslaɪ̯ts", "ˈɡʁyːn.ˌteː", "ˈzant.ko.ˌmeːt", "ˈblɔŋ.kən"]
)
STRESS = _reading(
    "stresses", written, VOWELLESS_STRESS, ["ˈwie's", "ko-ˈmet", "ˈslides", "ˈgrün-ˌtee", "ˈsand-ko-ˌmet", "ˈblon-ken"]
)
