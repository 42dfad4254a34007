"""Readings that depend on the neighbouring words: homographs, years, days, units and Roman numerals.

Each rule reads `before|token|after`. Where none applies, a word has its first listed reading.
"""

import pynini
from pynini import union

from orthoepy.grammar import Transducer, delete, insert, mapping, one_of

from ...common.numbers import DIGIT, otherwise
from ..letters import DATA, LETTERS
from .numbers import CARDINAL, DAY, MONTHS, ORDINAL, UNITS, YEAR

_CLASSES = {name: one_of(words.split()) for name, words in (*DATA.rows("word_classes"), ("month", MONTHS))}
_WORD = (one_of(LETTERS + "'-") | DIGIT).plus.optimize()
_SIDE = (_WORD | " ").star.optimize()
_ADVERB = _CLASSES["adverb"] | _WORD + "ly"
_ROMAN = {
    tens + ones: str(10 * high + low)
    for high, tens in enumerate(["", "x", "xx", "xxx"])
    for low, ones in enumerate(["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"])
    if tens + ones not in ("", "i")
}
# Unless a word before them says otherwise, these are letters, names or abbreviations.
_NOT_ONLY_ROMAN = ("v", "x", "iv", "vi", "xi", "xx", "xxx")
_SPELT_UNITS = {written: names for written, names in UNITS.items() if written.isalpha()}


def _any(names: str) -> pynini.Fst:
    """The words of some classes of data/word_classes.tsv."""
    return union(*(_CLASSES[name] for name in names.split()))


def _after(words: pynini.Fst) -> pynini.Fst:
    return ((_SIDE + " ").ques + words + "|" + _WORD + "|" + _SIDE).optimize()


def _before(words: pynini.Fst) -> pynini.Fst:
    return (_SIDE + "|" + _WORD + "|" + words).optimize()


def _governed_by(names: str) -> pynini.Fst:
    """After a word of these classes, perhaps with an adverb between."""
    return _after(_any(names) + (" " + _ADVERB).ques)


def _unless(cue: pynini.Fst, exception: pynini.Fst) -> pynini.Fst:
    return (cue.optimize() - exception.optimize()).optimize()


_ANYWHERE = (_SIDE + "|" + _WORD + "|" + _SIDE).optimize()
_IN_NOUN_PHRASE = _after(_any("determiner adjective preposition") | _WORD + "'s" - _any("contraction").optimize())
_HAS_OBJECT = _unless(_before(_any("object")), _IN_NOUN_PHRASE)
_VERB = _governed_by("modal subject") | _after(_any("modal") + " " + _any("subject singular")) | _HAS_OBJECT
_NOUN = _IN_NOUN_PHRASE | _unless(_before(pynini.accep("of")), _VERB)
_PREDICATE = _governed_by("be") | _after(_any("degree"))
_VERB_WITH_S = _governed_by("singular relative") | _HAS_OBJECT
_PARTICIPLE = _governed_by("have be") | _after(_any("have") + " " + _any("subject singular"))
_WITH_PARTICLE = _unless(_before(_any("particle")), _IN_NOUN_PHRASE)

# The last column of data/homographs.tsv names the cue for a word's second reading.
_CUES = {
    "verb": _VERB,
    "verb-s": _VERB_WITH_S,
    "noun": _NOUN,
    "predicate": _PREDICATE,
    "attribute": _unless(_after(_any("determiner degree")), _before(pynini.accep(""))),
    "phrasal": _VERB | _WITH_PARTICLE,
    "phrasal-past": _governed_by("subject singular have be") | _WITH_PARTICLE,
    "past": _unless(
        _PARTICIPLE | _governed_by("singular") | _before(_any("past")),
        _governed_by("modal") | _after(_any("modal") + " " + _WORD),
    ),
    "broadcast": _NOUN | _PREDICATE | _after(_any("airing")) | _unless(_before(_any("show")), _VERB),
    "dwells": _VERB_WITH_S | _unless(_before(_any("place")), _IN_NOUN_PHRASE),
    "metal": _after(_any("material")) | _unless(_before(_any("leaden")), _VERB),
    "habit": _unless(_before(pynini.accep("to")), _after(_any("passive"))),
    "tiny": _after(_any("degree")) | _before(_any("detail")),
    "fish": _after(_any("fish")) | _before(_any("fish")),
    "title": _after(_any("preposition")) | pynini.accep("|") + _WORD + "|" + _SIDE,
}


def _where(cue: pynini.Fst, reading: pynini.Fst) -> pynini.Fst:
    return (cue.optimize() @ (delete(_SIDE + "|") + reading + delete("|" + _SIDE))).optimize()


def _homographs() -> pynini.Fst:
    second: dict[str, dict[str, str]] = {cue: {} for cue in _CUES}
    for word, _, ipa, cue in DATA.rows("homographs"):
        second[cue][word] = f"[[{ipa}]]"
    return union(*(_where(_CUES[cue], mapping(readings)) for cue, readings in second.items()))


def _dates() -> pynini.Fst:
    plural = _WORD + "s" - _any("be have determiner preposition not-plural").optimize()
    counts_things = _before(plural | _any("counted") | one_of(_SPELT_UNITS))
    recent = (("1" + one_of("56789")) | "20") + DIGIT + DIGIT
    return union(
        _where(_after(_any("month dating")), YEAR),
        _where(_unless(_ANYWHERE, counts_things), recent @ YEAR),
        _where(_unless(_after(_any("month")), counts_things), DAY),
    )


def _units() -> pynini.Fst:
    one, many = (mapping({written: names[n] for written, names in _SPELT_UNITS.items()}) for n in (0, 1))
    after_one = _after(pynini.accep("1"))
    return _where(after_one, one) | _where(_unless(_after(_WORD.ques + DIGIT), after_one), many)


def _roman() -> pynini.Fst:
    value = mapping(_ROMAN)
    plain = mapping({roman: number for roman, number in _ROMAN.items() if roman not in _NOT_ONLY_ROMAN})
    return otherwise(
        _where(_after(_any("monarch")), insert("the ") + value @ ORDINAL),
        _where(_after(_any("numbered")), value @ CARDINAL) | _where(_ANYWHERE, plain @ CARDINAL),
    )


HOMOGRAPHS = sorted({*(row[0] for row in DATA.rows("homographs")), *_SPELT_UNITS, *_ROMAN})
CONTEXT = Transducer(
    "neighbours choose the reading",
    union(_homographs(), _dates(), _units(), _roman()).optimize(),
    examples={
        "i have|read|it": "[[ˈɹɛd]]",
        "a|live|show": "[[ˈlaɪv]]",
        "she|wound|up": "[[ˈwaʊnd]]",
        "no|use|": "[[ˈjus]]",
        "to|record|": "[[ɹɪ.ˈkɔɹd]]",
        "in|1066|": "ten sixty six",
        "|1905|was": "nineteen oh five",
        "on july|4|": "fourth",
        "ran 5|km|": "kilometers",
        "henry|viii|": "the eighth",
    },
)
