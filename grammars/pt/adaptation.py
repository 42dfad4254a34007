"""From foreign sounds to a regular Portuguese spelling, which the other rules read like any word.

It reads IPA with dots and one ˈ, whose vowels are already Portuguese ones. A diphthong ends in j or w, and X is a ks
that may end a word.
"""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, mapping, one_of

_CONSONANTS, _VOWELS = "pbtdkɡfvszʃʒhmnɲlʎrX", "aɐeɛioɔu"
CONSONANT, VOWEL = one_of(_CONSONANTS), one_of(_VOWELS)
ONSET = (CONSONANT | one_of("jw")).star
_CODA_END = CONSONANT | "." | EOS
_SPELT_VOWEL = one_of("aeiouáâêéíôóú")

AS_SPELLING = Stage(
    "as Portuguese spells it",
    Rule("vowels close before a nasal", mapping({"ɛ": "e", "ɔ": "o"}), right=one_of(".ˈ").star + one_of("mnɲ")),
    Rule("ow merges with a coda l", delete("w"), left="o", right="l" + _CODA_END),
    Rule("a coda l takes an o after any other glide", insert(".o"), left=one_of("jw"), right="l" + _CODA_END),
    Rule("an accent marks the stress", mapping(zip(_VOWELS, "áâêéíôóú", strict=True)), left="ˈ" + ONSET),
    Rule("other vowels are plain", mapping({"ɐ": "a", "ɛ": "e", "ˈ": ""})),
    Rule("but for a last ɔ, which would be reduced", cross("ɔ", "o"), right=CONSONANT | VOWEL | one_of("jw.")),
    Rule(
        "a glide before a coda is y or w, since i or u would stand alone",
        mapping({"j": "y", "w": "W"}),
        left=_SPELT_VOWEL,
        right=one_of("mnrz") + _CODA_END,
    ),
    Rule("any other offglide is i or u", mapping({"j": "i", "w": "u"}), left=_SPELT_VOWEL),
    Rule("a hiatus keeps its break", cross(".", "-"), left=_SPELT_VOWEL, right=_SPELT_VOWEL),
    Rule("j and w are glides after an onset", mapping({"j": "Y", "w": "Ü"}), left=CONSONANT),
    Rule("and j after a coda", cross("j", "Y"), left=CONSONANT + "."),
    Rule("other breaks are left to the rules", delete(".")),
    Rule(
        "a word does not end in a stop, nor in a stop and s",
        insert("i"),
        left=one_of("pbtdkɡfvʃʒɲʎ"),
        right=one_of("sz").ques + EOS,
    ),
    Rule(
        "a first consonant takes one too where it can start no cluster",
        insert("i"),
        left=BOS + one_of("pbtdkɡfvz"),
        right=one_of("pbtdkɡfvmnɲ"),
    ),
    Rule("and a first nasal takes one before it", insert("i"), left=BOS, right=one_of("mn") + CONSONANT),
    Rule("t and d palatalise before i by themselves", delete(one_of("ʃʒ")), left=one_of("td"), right=one_of("ií")),
    Rule("dʒ is ʒ inside a word", delete("d"), left=_SPELT_VOWEL + (CONSONANT | one_of("yW")).star, right="ʒ"),
    Rule("s is written ç before a vowel", cross("s", "ç"), right=_SPELT_VOWEL),
    Rule("a last z is s", cross("z", "s"), right=EOS),
    Rule("a last am is an, not a diphthong", cross("m", "n"), left=one_of("aáâ"), right=EOS),
    Rule("h is a strong r", cross("h", "rr"), left=_SPELT_VOWEL),
    Rule("g is written gu before e and i", insert("u"), left="ɡ", right=one_of("eêéií")),
    Rule("a first j is written y", cross("j", "y"), left=BOS),
    Rule(
        "other consonants take the nearest letters",
        mapping({"ɡ": "g", "h": "r", "ʃ": "ch", "ʒ": "j", "ɲ": "nh", "ʎ": "lh", "j": "i", "W": "w"}),
    ),
)


def as_letters(respelling: str) -> str:
    """The nearest spelling that has only letters of the alphabet."""
    return respelling.translate(str.maketrans({"ɔ": "o", "Y": "i", "Ü": "u", "X": "ks", "-": ""}))
