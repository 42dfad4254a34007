"""German: listed words, then listed parts, then learned weights."""

from orthoepy.grammar import Choice, Grammar, Stage, Transducer

from ..common.xsampa import xsampa
from . import compounds, lexicon, loans, morphology, sounds
from .letters import LETTERS
from .marks import View, spoken, unmarked, written
from .notations.espeak import ESPEAK
from .notations.mfa import MFA
from .numerals import numerals
from .phones import PHONES
from .syllables import LINE_BREAKS, NUCLEI
from .text.initialisms import VOWELLESS_SOUNDS, VOWELLESS_STRESS, VOWELLESS_SYLLABLE
from .text.wording import CLASSES, CUES, TEXT_TASKS

_EXAMPLES = ("der", "komet", "slides", "grüntee", "sandkomet", "blonken")


def _reading(what: str, view: View, vowelless: Transducer, answers: list[str]) -> Choice:
    """One task's ways to an answer. `answers` are its outputs for `_EXAMPLES`."""
    exception, listed, loan, frequent, compound, unknown = (
        {word: out} for word, out in zip(_EXAMPLES, answers, strict=True)
    )
    exceptions = lexicon.exceptions(view) | lexicon.tabled(loans.leading() | lexicon.corrections(), view)
    return Choice(
        listed=(
            Transducer(f"{what} of exceptions", exceptions.optimize(), examples=exception),
            Transducer(f"{what} of numerals", numerals(view)),
            Transducer(f"listed {what}", lexicon.listed(view), examples=listed),
        ),
        derived=Transducer(f"{what} of English words", lexicon.tabled(loans.unlisted(), view), examples=loan),
        predicted=(
            Transducer(f"{what} predicted for frequent words", lexicon.frequent(view), examples=frequent),
            vowelless,
        ),
    ).otherwise(
        derived=Stage(
            f"{what} of compounds",
            Transducer(f"{what} of listed parts", morphology.parts(view), examples=compound),
            Transducer("the first stressed part keeps its stress", morphology.joining(view)),
            streamed=view is spoken,
        ),
        predicted=Stage(
            f"{what} of other words",
            Transducer(f"learned {what}", sounds.learned(view), beam=sounds.BEAM, examples=unknown),
            Transducer("every syllable has a nucleus", sounds.well_formed(view)),
            streamed=view is spoken,
        ),
    )


PHONEMIZE = _reading(
    "sounds", spoken, VOWELLESS_SOUNDS, ["deːɐ̯", "ko.ˈmeːt", "ˈslaɪ̯ts", "ˈɡʁyːn.ˌteː", "ˈzant.ko.ˌmeːt", "ˈblɔŋ.kən"]
)
STRESS = _reading(
    "stresses", written, VOWELLESS_STRESS, ["der", "ko-ˈmet", "ˈslides", "ˈgrün-ˌtee", "ˈsand-ko-ˌmet", "ˈblon-ken"]
)
SYLLABIFY = _reading(
    "syllables", unmarked, VOWELLESS_SYLLABLE, ["der", "ko-met", "slides", "grün-tee", "sand-ko-met", "blon-ken"]
)

GRAMMAR = Grammar(
    code="de",
    name="German",
    tag="de-DE",
    letters=LETTERS,
    folds={"æ": "ä", "œ": "ö", "ø": "ö", "ſ": "s"},
    phones=PHONES,
    notations={"xsampa": xsampa(PHONES), "espeak": ESPEAK, "mfa": MFA},
    cues=CUES,
    classes=CLASSES,
    compounds=compounds.SETTINGS,
    tasks={
        "stress": STRESS,
        "syllabify": SYLLABIFY,
        "hyphenate": Stage("hyphenation", SYLLABIFY, LINE_BREAKS, streamed=True),
        "nuclei": NUCLEI,
        "phonemize": PHONEMIZE,
        **TEXT_TASKS,
        **compounds.TASKS,
    },
)
