"""Brazilian Portuguese: its stages, composed into tasks."""

from orthoepy.grammar import Cascade, Choice, Grammar, Rule, Stage, Transducer, composed, delete

from ..common.xsampa import xsampa
from .letters import LETTERS
from .lexicon import LISTED, ON_A_BASE
from .listed_stress import LISTED_STRESS
from .loan_syllables import LOAN_SYLLABLES
from .loans import ENGLISH, LOAN_SPELLINGS
from .morphology import LISTED_BREAKS, STEMS
from .notations.espeak import ESPEAK
from .notations.kokoro import KOKORO
from .notations.mfa import MFA
from .notations.respelling import RESPELL, RESPELLING
from .phones import BROAD_SYMBOLS, PHONES
from .sandhi import RESPELT_RIO_SANDHI, RESPELT_SANDHI, RIO_SANDHI, SANDHI
from .sounds import IPA, RIO, SOUNDS
from .stress import STRESS
from .syllables import AS_WRITTEN, LINE_BREAKS, NUCLEI, SYLLABLES
from .text.wording import CLASSES, CUES, TEXT_TASKS
from .vowel_quality import VOWEL_QUALITY
from .x import X


def _at_once(stage: Stage, symbols: str) -> Transducer:
    """A stage composed on its own, which is far quicker than taking each word list through it rule by rule."""
    return Transducer(stage.name, composed(stage, LETTERS + symbols), explained_by=(stage,))


APOSTROPHE = Rule("an apostrophe is silent", delete("'"), examples={"d'água": "ˈda.ɡwɐ"})
BY_RULE = Stage("by rule", APOSTROPHE, STEMS, LOAN_SPELLINGS, VOWEL_QUALITY)
QUALITY = Choice(listed=(LISTED, ENGLISH), derived=ON_A_BASE, predicted=BY_RULE)
READ = _at_once(Stage("read", X, SYLLABLES, STRESS, SOUNDS), "ɛɔX-")
SPOKEN = Stage("spoken", QUALITY, READ, shows="phonemize")
IN_RIO, AS_IPA, AS_RESPELLING = (_at_once(stage, BROAD_SYMBOLS) for stage in (RIO, IPA, RESPELLING))
DIVIDED = Stage("divided by rule", LISTED_BREAKS, SYLLABLES)
SYLLABIFIED = Stage("syllabify", Choice(listed=LOAN_SYLLABLES, predicted=DIVIDED), AS_WRITTEN)
STRESSED = Choice(
    listed=(Stage("listed stress", SYLLABIFIED, LISTED_STRESS), Stage("loan", LOAN_SYLLABLES, STRESS, AS_WRITTEN)),
    predicted=Stage("stress", DIVIDED, STRESS, AS_WRITTEN),
)
SAO_PAULO_IPA = Stage("phonemize", SPOKEN, AS_IPA)
RIO_IPA = Stage("Rio", SPOKEN, IN_RIO, AS_IPA)
XSAMPA = xsampa(PHONES)

GRAMMAR = Grammar(
    code="pt",
    name="Brazilian Portuguese",
    tag="pt-BR",
    letters=LETTERS,
    folds={"ñ": "nh", "ß": "ss", "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "t", "ı": "i"},
    dialects=("sao-paulo", "rio"),
    phones=PHONES,
    notations={"respell": RESPELL, "xsampa": XSAMPA, "espeak": ESPEAK, "kokoro": KOKORO, "mfa": MFA},
    cues=CUES,
    classes=CLASSES,
    tasks={
        "syllabify": SYLLABIFIED,
        "stress": STRESSED,
        "hyphenate": Stage("hyphenate", DIVIDED, LINE_BREAKS, AS_WRITTEN),
        "nuclei": NUCLEI,
        "phonemize": SAO_PAULO_IPA,
        "phonemize.respell": Stage("respell", SPOKEN, AS_RESPELLING),
        "phonemize.rio": RIO_IPA,
        "phonemize.rio.respell": Stage("Rio, respelt", SPOKEN, IN_RIO, AS_RESPELLING),
        # Composed, these would take the archive past its size budget.
        "phonemize.rio.xsampa": Cascade(RIO_IPA, XSAMPA.step),
        "phonemize.espeak": Cascade(SAO_PAULO_IPA, ESPEAK.step),
        "phonemize.rio.espeak": Cascade(RIO_IPA, ESPEAK.step),
        "sandhi": SANDHI,
        "sandhi.rio": RIO_SANDHI,
        "sandhi.respell": RESPELT_SANDHI,
        "sandhi.rio.respell": RESPELT_RIO_SANDHI,
        **TEXT_TASKS,
    },
)
