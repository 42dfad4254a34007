"""From the written syllables with stress to the other written tasks."""

from pynini import accep, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, one_of

from .phones import CONSONANT_LETTER, LETTER, VOWEL_LETTER

_STRESS = one_of("ˈˌ")
_BREAK = delete("-")
_CONSONANTS = union(CONSONANT_LETTER, "'").star

WITHOUT_STRESS = Stage(
    "syllables",
    Rule("syllables carry no stress mark", delete(_STRESS), examples={"begreifbar": "be-greif-bar", "oma": "o-ma"}),
    shows="syllabify",
)

LINE_BREAKS = Stage(
    "line breaks",
    Rule(
        "a lone vowel at the start of a word stays",
        _BREAK,
        left=BOS + _STRESS.ques + LETTER,
        examples={"abend": "abend", "elefant": "ele-fant"},
    ),
    Rule(
        "a lone vowel after a seam or prefix stays with what follows",
        _BREAK,
        left=union(CONSONANT_LETTER + "-" + _STRESS.ques, union(BOS, "-") + one_of(["be", "ge"]) + "-" + _STRESS)
        + VOWEL_LETTER,
        examples={"feierabend": "fei-er-abend", "beobachten": "be-ob-ach-ten", "geekelt": "ge-ekelt"},
    ),
    Rule(
        "a lone vowel that starts a compound's stressed part stays with what follows",
        _BREAK,
        left=one_of("aeo") + "-ˌ" + VOWEL_LETTER,
        examples={"seeufer": "see-ufer"},
    ),
    Rule(
        "a lone letter at the end of a word stays",
        _BREAK,
        right=_STRESS.ques + LETTER + EOS,
        examples={"familie": "fa-mi-lie"},
    ),
    WITHOUT_STRESS,
    shows="hyphenate",
)


def _nuclei() -> Transducer:
    # The u of qu is a consonant, and so is a y before a vowel.
    run = VOWEL_LETTER.plus
    glide = (_CONSONANTS + "qu" | accep("y")).optimize()
    rest = (union(CONSONANT_LETTER, "'") + union(LETTER, "'").star).ques
    marked = insert("<") + run + insert(">") + rest
    syllable = union(glide + marked, _CONSONANTS + insert("", 1) + marked, _CONSONANTS + insert("<>"))
    return Transducer(
        "the nucleus is the first run of vowels",
        (syllable + ("-" + syllable).star).optimize(),
        examples={"quel-le": "qu<e>l-l<e>", "bäu-me": "b<äu>-m<e>", "yo-ga": "y<o>-g<a>", "pst": "pst<>"},
    )


NUCLEI = _nuclei()
