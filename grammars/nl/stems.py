"""Stress, schwa and loan sounds of a stem that no table gives: `(bezem)` becomes `bˈezəm`."""

import re

import pynini
from pynini import cross

from orthoepy.grammar import BOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from .letters import (
    CONSONANT,
    DATA,
    LETTERS,
    NON_NUCLEAR,
    PART_END,
    STRESS,
    SYMBOLS,
    VOWEL,
    any_of,
    anything_but,
    reads,
)
from .syllables import GROUPS, INITIAL_ONSET, NUCLEI, ONSET

# Bantu names start with these. Their nasal becomes a syllable.
NASAL_CLUSTER = (any_of("mb mp nd ng nk nt nz") + one_of("jrw").ques).optimize()
_GROUP = re.compile("|".join(sorted(GROUPS, key=len, reverse=True)))


def _bracketed(letters: str) -> str:
    """The letters with their vowel groups in brackets, as the rules see them."""
    return _GROUP.sub(r"<\g<0>>", letters)


def _spelt(spellings: str) -> pynini.Fst:
    return one_of(map(_bracketed, spellings.split()))


def _endings(kind: str) -> pynini.Fst:
    return one_of(map(_bracketed, DATA.words("endings", kind)))


def _respell(spellings: str) -> pynini.Fst:
    """Rewrites the letters of each `letters:sound` as `{letters:sound}`."""
    return mapping((_bracketed(each.partition(":")[0]), f"{{{each}}}") for each in spellings.split())


_C = (CONSONANT | "-").optimize()
_ANY = ("<" + (VOWEL | "j").plus + ">").optimize()
_SCHWA = pynini.accep("<ə>")
_FULL = (_ANY - _SCHWA).optimize()
_SINGLE = _spelt("a e i o u y")
_INSIDE = ("(" + anything_but(")")).optimize()
_UNSTRESSED = ("(" + anything_but(")ˈ")).optimize()
_LATER = (_UNSTRESSED + ">" + _C.star).optimize()
_AFTER_VOWEL = (_INSIDE + ">" + _C.star).optimize()
_END = (any_of("s 's").ques + ")").optimize()
_REST = anything_but("()")
_SCHWA_AFTER_VOWEL = "{ë:ə}"
_WEAK = (_C | _SCHWA | _SCHWA_AFTER_VOWEL).star.optimize()

_NO_STEM = ONSET.ques + _spelt("e en el em er es ig ing end is um") + _endings("after a weak syllable").ques + _END
_FOREIGN = _REST + _endings("foreign") + _END
_STEM = ((INITIAL_ONSET.ques + _ANY + _REST + ")") - (_NO_STEM | _FOREIGN).optimize()).optimize()


def _in_stems(change: pynini.Fst) -> pynini.Fst:
    """Applies `change` to each bracketed stem that it reads."""
    whole = ("(" + _REST + ")").optimize() - pynini.project(change.optimize(), "input").optimize()
    return pynini.union(one_of(set(SYMBOLS) - set("()")), change, whole).star.optimize()


def _prefix(prefixes: dict[str, str], stem: pynini.Fst) -> pynini.Fst:
    """Takes a prefix out of the brackets where `stem` follows it."""
    return _in_stems(mapping({f"({_bracketed(letters)}": f"{marked}(" for letters, marked in prefixes.items()}) + stem)


def _first_part() -> pynini.Fst:
    sign = _endings("particle") | _REST + _endings("native")
    native = (sign + _REST + "<" + _REST).optimize() - (
        _REST + _endings("not native") + any_of("s <e>n").ques
    ).optimize()
    return _in_stems("(" + native.optimize() @ (_C.star + insert("ˈ") + "<" + _REST) + ")")


PREFIXES = Stage(
    "prefixes",
    Transducer(
        "be-, ge-, ver-, her- and ont- are unstressed before what could be a stem",
        _prefix({"be": "bə=", "ge": "gə=", "ver": "vər=", "her": "her=", "ont": "ont="}, _STEM),
        examples={"beknurpen": "be-ˈknur-pen", "bezem": "ˈbe-zem", "geven": "ˈge-ven", "bemel": "ˈbe-mel"},
    ),
    Transducer(
        "te- is unstressed in the words that began as a phrase",
        _prefix({"te": "tə="}, _endings("after te") + _REST + ")"),
        examples={"tevreden": "te-ˈvre-den", "tegen": "ˈte-gen"},
    ),
    shows="stress",
)

STRESS_AND_SCHWA = Stage(
    "stem stress",
    Transducer(
        "what looks like a native compound is stressed on its first syllable",
        _first_part(),
        examples={"flijmbaat": "ˈflijm-baat", "flijmberen": "flijm-ˈbe-ren"},
    ),
    Rule(
        "some endings draw the stress",
        insert("ˈ"),
        left=_LATER,
        right=_endings("stressed") + _endings("inflection").ques + ")",
        examples={"flombant": "flom-ˈbant", "flomberen": "flom-ˈbe-ren"},
    ),
    Rule(
        "-ie is stressed in the names of arts and sciences",
        insert("ˈ"),
        left=_LATER + _endings("before stressed ie"),
        right="<ie>" + _spelt("ën").ques + ")",
        examples={"flombologie": "flom-bo-lo-ˈgie"},
    ),
    Rule(
        "e is a schwa in a weak last syllable",
        mapping({"<e>": "<ə>", "<ë>": _SCHWA_AFTER_VOWEL}),
        left=_AFTER_VOWEL,
        right=_endings("after schwa").ques + _END,
        examples={"flompel": "ˈflom-pel"},
    ),
    Rule(
        "e is a schwa before a sonorant and a native suffix",
        cross("<e>", "<ə>"),
        left=_AFTER_VOWEL,
        right=one_of("lmnr") + _endings("after a weak syllable") + _END,
        direction="rtl",
        examples={"flompelingen": "ˈflom-pe-ling-en"},
    ),
    Rule(
        "a weak ending puts the stress on the syllable before it",
        insert("ˈ"),
        left=_UNSTRESSED,
        right=_FULL + _WEAK + (_endings("unstressed") | "<i>" + pynini.accep(_SCHWA_AFTER_VOWEL) + _C.star) + _END,
        examples={"flombotisch": "flom-ˈbo-tisch", "flombarium": "flom-ˈba-ri-um"},
    ),
    Rule(
        "a closed last syllable after an open one sends the stress two back",
        insert("ˈ"),
        left=_UNSTRESSED,
        right=_FULL + _C.star + _ANY + CONSONANT + _endings("two after the stress") + ")",
        examples={"flombaton": "ˈflom-ba-ton"},
    ),
    Rule(
        "a light last syllable leaves the stress on the one before",
        insert("ˈ"),
        left=_UNSTRESSED,
        right=_FULL + _WEAK + (_SINGLE + _C.ques | _spelt("ie ey oe")) + _END,
        examples={"flombado": "flom-ˈba-do"},
    ),
    Rule(
        "otherwise the last full vowel is stressed",
        insert("ˈ"),
        left=_UNSTRESSED,
        right=_FULL + _WEAK + ")",
        examples={"flombaat": "flom-ˈbaat", "flombade": "flom-ˈba-de"},
    ),
    shows="stress",
)

REDUCTION = Stage(
    "reduction",
    Rule(
        "an inner e is reduced before r, l, n or m and the next vowel",
        cross("<e>", "<ə>"),
        left=_UNSTRESSED + ">" + _C.plus,
        right=one_of("rlnm") + STRESS.ques + "<",
        examples={"flombement": "flɔm.bə.ˈmɛnt"},
    ),
    Rule(
        "an inner er, el or en is reduced before a consonant",
        cross("<e>", "<ə>"),
        left=_AFTER_VOWEL + CONSONANT,
        right="r" + (CONSONANT - "r") | "l" + (CONSONANT - "l") | "n" + one_of("bghklmprvwz"),
        examples={"flomperdoon": "flɔm.pər.ˈdoːn"},
    ),
    Rule(
        "after the stress an open e is reduced",
        cross("<e>", "<ə>"),
        left=_INSIDE + "ˈ" + _REST + ">" + _C.plus,
        right=CONSONANT + "<",
    ),
    shows="phonemize",
)

LOANS = Stage(
    "loan spellings",
    Rule(
        "g is French in -age",
        _respell("g:ʒ"),
        left=_AFTER_VOWEL + "ˈ<a>",
        right="<ə>" + _END,
        examples={"flombage": "flɔm.ˈbaː.ʒə"},
    ),
    Rule(
        "ch is French at the start, unless the stem is Greek",
        _respell("ch:ʃ"),
        left="(",
        right=STRESS.ques + _spelt("a au o ou i ee ie"),
        examples={"chaflant": "ʃaː.ˈflɑnt"},
    ),
    Rule(
        "ou is French before r, and away from the stress",
        _respell("ou:oe"),
        left=_INSIDE,
        right="r" | (CONSONANT - one_of("wd")) + anything_but("()") + "ˈ",
        examples={"floubist": "flu.ˈbɪst"},
    ),
    Rule(
        "eu is Greek at the start, and in leuko- and -peut",
        mapping({"(<eu>": "({eu:ui}", "(l<eu>": "(l{eu:ui}", "pˈ<eu>t": "pˈ{eu:ui}t"}),
        right=(CONSONANT - one_of("rv")).plus + _REST + "ˈ" | _END,
        examples={"euflomant": "œy̯.floː.ˈmɑnt"},
    ),
    Rule(
        "a nasal before a consonant at the start is said by its name",
        insert("{:ɛ}"),
        left=BOS + "(",
        right=NASAL_CLUSTER,
        examples={"mbalado": "ɛm.baː.ˈlaː.doː"},
    ),
    Rule(
        "a stressed y is tense in the last syllable of a Greek stem",
        _respell("y:ie"),
        left=_AFTER_VOWEL + "ˈ",
        right=one_of("lmn") + ")",
        examples={"flombyl": "flɔm.ˈbil"},
    ),
    Rule(
        "g is a stop between n and a last a or o",
        _respell("g:ɡ"),
        left=_INSIDE + ">n",
        right=_spelt("a o") + _END,
        examples={"flongo": "ˈflɔŋ.ɡoː"},
    ),
    Rule(
        "oi is French before r",
        cross("ˈ<oi>", "{:w}ˈ{oi:aa}"),
        left=_INSIDE,
        right="r",
        examples={"flomtoir": "flɔm.ˈtʋaːr"},
    ),
    Rule(
        "aill and air are French",
        mapping({"<ai>ll": "<a>{ill:j}", "<ai>r": "{ai:ê}r"}),
        left=_INSIDE,
        examples={"flombair": "flɔm.ˈbɛːr"},
    ),
    Rule(
        "ea and oa are English in a first syllable",
        mapping({"<e>ˈ<a>": "ˈ{ea:ie}", "ˈ<e><a>": "ˈ{ea:ie}", "<o>ˈ<a>": "ˈ{oa:oo}", "ˈ<o><a>": "ˈ{oa:oo}"}),
        left="(" + _C.star,
        right=_C.plus + (_spelt("ər ən ing ə y") + _C.star).ques + ")",
        examples={"fleam": "ˈflim"},
    ),
    shows="phonemize",
)

STEM_RULES = Stage(
    "stems",
    reads("known parts and unknown stems", one_of(set(SYMBOLS) - set("()<>-")), "(" + one_of(LETTERS + "'").plus + ")"),
    NUCLEI,
    PREFIXES,
    STRESS_AND_SCHWA,
    REDUCTION,
    LOANS,
    Rule(
        "the brackets go",
        delete(one_of("()<>-")) | mapping({capital: letter for letter, capital in NON_NUCLEAR.items()}),
    ),
    shows="phonemize",
)
MUTE_E = Stage(
    "mute e",
    Rule(
        "a mute e is heard in the ending -en",
        cross("{e:}", "ə"),
        right="n" + (PART_END | "d"),
        examples={"gamen": "ˈɡeː.mən"},
    ),
    shows="phonemize",
)
