"""German: listed words, then listed parts, then learned weights."""

from orthoepy.grammar import Cascade, Choice, Grammar, Transducer

from ..common.xsampa import xsampa
from . import compounds, readers
from .espeak import ESPEAK
from .initialisms import INITIALISM, SPELL, VOWELLESS_SOUNDS, VOWELLESS_SYLLABLE
from .marks import spoken, written
from .numerals import NUMBER, NUMERAL_IN_CONTEXT
from .phones import LETTERS, PHONES
from .syllables import LINE_BREAKS, NUCLEI, WITHOUT_STRESS

_BEAM = 10

PHONEMIZE = Choice(
    listed=Choice(
        listed=Transducer("exceptions", readers.exceptions(spoken), examples={"der": "deːɐ̯"}),
        predicted=Transducer("listed words", readers.listed(spoken), examples={"komet": "ko.ˈmeːt"}),
    ),
    derived=Transducer("listed parts", readers.parts(spoken), examples={"sandkomet": "ˈzant.ko.ˌmeːt"}),
    predicted=Choice(
        listed=VOWELLESS_SOUNDS,
        predicted=Transducer("learned sounds", readers.model(spoken), beam=_BEAM, examples={"blonken": "ˈblɔŋ.kən"}),
    ),
)
STRESS = Choice(
    listed=Choice(
        listed=Transducer("syllables of exceptions", readers.exceptions(written), examples={"der": "der"}),
        predicted=Transducer("listed syllables", readers.listed(written), examples={"nation": "na-ti-ˈon"}),
    ),
    derived=Transducer("syllables of listed parts", readers.parts(written), examples={"sandkomet": "ˈsand-ko-ˌmet"}),
    predicted=Choice(
        listed=VOWELLESS_SYLLABLE,
        predicted=Transducer("learned syllables", readers.model(written), beam=_BEAM, examples={"blonken": "ˈblon-ken"}),
    ),
)

GRAMMAR = Grammar(
    code="de",
    name="German",
    tag="de-DE",
    letters=LETTERS,
    folds={"æ": "ä", "œ": "ö", "ø": "ö", "ſ": "s"},
    phones=PHONES,
    notations={"xsampa": xsampa(PHONES), "espeak": ESPEAK},
    compounds=compounds.SETTINGS,
    tasks={
        "stress": STRESS,
        "syllabify": Cascade(STRESS, WITHOUT_STRESS),
        "hyphenate": Cascade(STRESS, LINE_BREAKS),
        "nuclei": NUCLEI,
        "phonemize": PHONEMIZE,
        "number": NUMBER,
        "context": NUMERAL_IN_CONTEXT,
        "initialism": INITIALISM,
        "spell": SPELL,
        **compounds.TASKS,
    },
)
