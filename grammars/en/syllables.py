"""Written syllables as American dictionaries part them, from letters that are marked with their sounds.

In a marked word a silent letter is a capital, seams are + and =, and a digit follows each letter that holds a
vowel: 0 if that is unstressed, 1 or 2 for primary or secondary stress, and 3 or 4 if it is short as well.
"Punishing" is pu3ni0sH+i0nG. The rules apply in order, and the first to part two vowels decides.
"""

import pynini
from pynini import cross, union
from pynini.lib import pynutil

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from .letters import CONSONANT_LETTERS, LETTERS, VOWEL_LETTERS
from .phones import CHECKED, VOWELS
from .readings import SEAMS

# Primary stress on a consonant letter, which is read by its name: bbc!
_NAMED = "!"
# The h of a digraph, which never parts from the letter before it.
_BOUND_H = "~"


def marked_view(letter: str, group: str) -> str:
    seam = group[:1] if group.startswith(SEAMS) else ""
    said = group.removeprefix(seam).split()
    vowel = min((sound for sound in said if sound in VOWELS), key=lambda sound: "120".index(sound[-1]), default="")
    if not vowel:
        return seam + (letter if said else letter.upper())
    quality, stress = vowel[:-1], vowel[-1]
    if letter not in VOWEL_LETTERS:
        return seam + letter + {"0": "0", "1": _NAMED, "2": ""}[stress]
    is_short = quality in (*CHECKED, "ER") or (letter == "o" and quality in ("AA", "AO"))
    # The vowels of "hero" and "jury" are long ones that r has laxed.
    is_laxed = (letter, quality) in (("e", "IH"), ("u", "UH")) and said != ["UH"]
    return seam + letter + (str(int(stress) + 2) if is_short and not is_laxed and stress != "0" else stress)


def _sounded_or_not(letters: str) -> pynini.Fst:
    return one_of(letters + letters.upper())


def _spelt(clusters: str) -> pynini.Fst:
    return one_of(clusters.split())


_TAG, _WEAK, _STRESSED, _SHORT = one_of("01234"), "0", one_of("1234"), one_of("34")
_PLAIN = one_of(LETTERS + LETTERS.upper() + "'" + _NAMED + _BOUND_H)
_SEAM = one_of(SEAMS)
_CONSONANT, _ANY_CONSONANT = one_of(CONSONANT_LETTERS), _sounded_or_not(CONSONANT_LETTERS) | _BOUND_H
_SILENT_VOWEL = one_of(VOWEL_LETTERS.upper())
_NUCLEUS = one_of(VOWEL_LETTERS) + _TAG
# What may stand in a syllable between its consonants and its vowel, and after the vowel as part of it.
_LEAD = (_SILENT_VOWEL | one_of("iuy")).star
_TRAIL = (_SILENT_VOWEL | "W" | "GH").star
_VOWEL = _LEAD + _NUCLEUS
# A break may go only where there is none since the last vowel, and none before the next.
_SINCE_VOWEL = _TAG + _PLAIN.star
_UP_TO_VOWEL = _PLAIN.star + _NUCLEUS
_ONE_SOUND = (_CONSONANT + pynini.accep(_BOUND_H).ques).optimize()
_ONSET = union(
    _ONE_SOUND | "H",
    (one_of("bcdfgkpt") | _spelt("t~ p~ s~ c~ sp st sc sk")) + "r",
    (one_of("bcfgkp") | _spelt("p~ c~ sp")) + "l",
    _spelt("sp st sc Sc sk sq sp~ sc~ sW sw tw dw Wr Kn"),
)
_DOUBLED = "bcdfglmnprstz"
_BREAK = insert("-")


def _part(name: str, left: pynini.Fst, right: pynini.Fst, **examples: str) -> Rule:
    return Rule(name, _BREAK, left=left, right=right, examples=examples)


_SPELLING_UNITS = Stage(
    "spelling units",
    Rule(
        "a syllabic l or r holds its own vowel",
        mapping({"0l": "l0", "0r": "r0"}),
        left=_CONSONANT,
        right="E",
        examples={"apple": "ap-ple"},
    ),
    Rule(
        "a syllabic consonant lends its vowel to a silent letter",
        mapping({"0E": "e0", "0O": "o0"}),
        left=_CONSONANT,
        examples={"table": "ta-ble", "acre": "a-cre"},
    ),
    Rule("a syllable needs a vowel letter", delete(_WEAK), left=_CONSONANT | "'", examples={"prism": "prism"}),
    Rule(
        "a digraph is one consonant",
        mapping((pair, first + _BOUND_H) for first in "cgkprstwz" for pair in (first + "H", first.upper() + "h")),
        examples={"heather": "heath-er"},
    ),
    Rule(
        "the first of two like consonants has their sound",
        mapping((letter.upper() + letter, letter + letter.upper()) for letter in _DOUBLED),
        examples={"aggregate": "ag-gre-gate"},
    ),
    Rule("the second letter of sc has its sound", cross("sC", "Sc"), examples={"descend": "de-scend"}),
)

SYLLABLES = Stage(
    "written syllables",
    # Rules that need not pass other characters through are half the size.
    Transducer("a marked word has only letters and marks", (_PLAIN | _TAG | _SEAM).star.optimize()),
    _SPELLING_UNITS,
    Rule(
        "seams part syllables",
        cross(_SEAM, "-"),
        left=_SINCE_VOWEL,
        right=(_PLAIN | _SEAM).star + _NUCLEUS,
        examples={"singing": "sing-ing", "mishap": "mis-hap"},
    ),
    Rule("other seams leave no trace", delete(_SEAM), examples={"stopped": "stopped"}),
    _part(
        "a silent vowel letter stays with the syllable before",
        _SINCE_VOWEL + _ANY_CONSONANT + _SILENT_VOWEL,
        _ONSET + _VOWEL,
        evening="eve-ning",
    ),
    _part(
        "ck, ight, tch, dg and ng close a syllable",
        _SINCE_VOWEL + _spelt("ck cK Ck IGHt Tc~ tCH TCh Dg dG nG") | "i" + _TAG + "GHt",
        _VOWEL | "le0",
        pocket="pock-et",
        kitchen="kitch-en",
    ),
    _part("x closes a syllable", _SINCE_VOWEL + "x", _UP_TO_VOWEL, taxi="tax-i"),
    _part(
        "double consonants part",
        _SINCE_VOWEL + _CONSONANT,
        one_of(_DOUBLED.upper()) + one_of("rl").ques + _VOWEL,
        rabbit="rab-bit",
    ),
    _part(
        "a consonant joins -le",
        _SINCE_VOWEL,
        _ANY_CONSONANT + "le0" + (one_of("sd").ques + EOS | "-" | "'"),
        triple="tri-ple",
        gentle="gen-tle",
    ),
    _part(
        "-tion, -cial and their like stay whole",
        _SINCE_VOWEL,
        (one_of("cgst") | "Sc") + one_of("IE") + _NUCLEUS,
        vision="vi-sion",
        question="ques-tion",
    ),
    _part("cq parts", _SINCE_VOWEL + _sounded_or_not("c"), _sounded_or_not("q") + _VOWEL, acquired="ac-quired"),
    _part(
        "-ing stands alone",
        _SINCE_VOWEL + (_ONE_SOUND - one_of("lmnr")) | _TAG + _TRAIL + pynini.accep("r").ques + one_of("mnr"),
        "i0nG" + EOS,
        scathing="scath-ing",
        lightning="light-ning",
    ),
    _part("-tiate and -ciary follow suit", "i" + _SHORT, one_of("ct") + "i0" + _NUCLEUS, initiate="in-i-ti-ate"),
    _part("a is short between qu and l", _spelt("qua1l qua2l"), _VOWEL, quality="qual-i-ty"),
    _part("-ed stands alone after t and d", _SINCE_VOWEL + one_of("td"), "e0d" + EOS, evacuated="e-vac-u-at-ed"),
    _part("-tion keeps its n", _TAG + (_PLAIN | "-").star + "Io0n", _VOWEL, national="na-tion-al"),
    _part(
        "or is open before -y and -ia",
        "o" + _SHORT,
        "r" + ("y0" | "i0" + (_VOWEL | "-" + _VOWEL)),
        glorious="glo-ri-ous",
    ),
    _part(
        "dis-, mis- and in- keep their consonant", BOS + _spelt("di0s di4s mi0s mi4s i0n i4n"), _VOWEL, inept="in-ept"
    ),
    _part(
        "a consonant stands apart from the glide i",
        _SHORT + _TRAIL + _CONSONANT,
        "i" + _NUCLEUS,
        onion="on-ion",
    ),
    _part(
        "and so it does after a long vowel, but for -ia",
        "1" + _TRAIL + _CONSONANT,
        "i" + one_of("eou") + _TAG,
        union="un-ion",
    ),
    _part(
        "a stressed short vowel takes a consonant",
        _SHORT + _TRAIL + _ONE_SOUND,
        _ONSET.ques + _VOWEL,
        punish="pun-ish",
        mother="moth-er",
    ),
    _part(
        "weak er keeps its r",
        _TAG + (_PLAIN | "-").star + "e0r",
        _VOWEL,
        general="gen-er-al",
    ),
    _part(
        "de-, re- and pre- stay open",
        BOS + _spelt("de re pre be") + _WEAK,
        _ONSET + _VOWEL,
        destroy="de-stroy",
    ),
    _part("and so does a- before s", BOS + "a0", _spelt("sl sm sn") + _VOWEL, asleep="a-sleep"),
    _part(
        "s parts from a stop after a vowel",
        _TAG + _TRAIL + "s",
        _sounded_or_not("cpt") + _ANY_CONSONANT.star + _VOWEL,
        estate="es-tate",
    ),
    _part("a syllable takes the longest onset", _SINCE_VOWEL, _ONSET + _VOWEL | _NUCLEUS, zebra="ze-bra", poet="po-et"),
    shows="syllabify",
)

_START = BOS | "-"
_INSIDE = (_PLAIN | _TAG).star
STRESS_MARKS = Stage(
    "written stress",
    Rule("the main stress is marked", insert("ˈ"), left=_START, right=_INSIDE + one_of("13" + _NAMED)),
    Rule("lesser stresses are marked", insert("ˌ"), left=_START, right=_INSIDE + one_of("24")),
)

PLAIN_LETTERS = Transducer(
    "the marks of sounds go",
    union(
        mapping((letter.upper(), letter) for letter in LETTERS),
        cross(_BOUND_H, "h"),
        one_of(LETTERS + "'-ˈˌ"),
        delete(_TAG | _NAMED),
    ).star.optimize(),
)

_UNBROKEN = one_of(LETTERS + "'")
_LETTER = one_of(LETTERS)
LINE_BREAKS = Stage(
    "line breaks",
    Rule("two letters stay on the line", delete("-"), left=BOS + _LETTER, examples={"around": "around"}),
    Rule(
        "three letters are carried over",
        delete("-"),
        right=_LETTER + (pynini.accep("-").ques + _LETTER).ques + ("'" + _UNBROKEN.star).ques + EOS,
        examples={"happy": "happy", "hyphenated": "hy-phen-ated"},
    ),
    shows="hyphenate",
)


def _nuclei() -> pynini.Fst:
    vowel = one_of(VOWEL_LETTERS)
    consonants = one_of(CONSONANT_LETTERS + "'").star
    nucleus = vowel.plus | vowel.star + one_of("aeo") + "w"
    # Weights choose the longest onset, and then the longest nucleus.
    onset = consonants + (_spelt("qu gu") | pynini.accep("", weight=100)) | "y"
    coda = pynutil.add_weight(_UNBROKEN, 1).star
    syllable = (onset + insert("<") + nucleus + insert(">") + coda) | consonants
    return pynutil.join(syllable, "-").optimize()


NUCLEI = Transducer("a nucleus is a syllable's first run of vowel letters", _nuclei())
