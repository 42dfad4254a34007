"""What follows from the written syllables: line breaks and nuclei."""

from pynini import accep, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from .letters import CONSONANT_LETTER, LETTER, VOWEL_LETTER

_DIGRAPH = one_of(["au", "ee", "ei", "eu", "ie"])
# Greek and Latin first parts, without their o.
_COMBINING = one_of(["au-di", "bi", "bi-bli", "em-bry", "ge", "i-de", "ne", "ra-di", "so-zi", "ste-re", "the", "vi-de"])
_BREAK = delete("-")
_CONSONANTS = union(CONSONANT_LETTER, "'").star

WITHOUT_STRESS = Rule("syllables show no stress", delete(one_of("ˈˌ")))

LINE_BREAKS = Stage(
    "line breaks",
    Rule(
        "a lone vowel takes the stop before l or r",
        mapping(("-" + stop, stop + "-") for stop in (*"bcdgkpt", "ph")),
        left=union(BOS, CONSONANT_LETTER + "-") + VOWEL_LETTER,
        right=one_of("lr"),
        examples={"adresse": "ad-res-se", "april": "ap-ril"},
    ),
    Rule(
        "a combining form keeps its last vowel",
        _BREAK,
        left=union(BOS, "-") + _COMBINING,
        right="o-",
        examples={"biotop": "bio-top", "geologe": "geo-lo-ge"},
    ),
    Rule(
        "a lone vowel at the start of a word stays",
        _BREAK,
        left=BOS + LETTER,
        examples={"abend": "abend", "elefant": "ele-fant"},
    ),
    Rule(
        "a lone vowel after a consonant starts a stem, and stays with it",
        _BREAK,
        left=CONSONANT_LETTER + "-" + VOWEL_LETTER,
        examples={"feierabend": "fei-er-abend", "unüblich": "un-üb-lich"},
    ),
    Rule(
        "so does one after ge-, be- or a long vowel",
        _BREAK,
        left=union(union(BOS, "-") + one_of(["be", "ge"]) + "-" + one_of("aeäöü"), _DIGRAPH + "-" + one_of("aouäöü")),
        examples={"geekelt": "ge-ekelt", "seeufer": "see-ufer"},
    ),
    Rule(
        "and one after ko- or so-",
        _BREAK,
        left=union(union(BOS, "-") + "ko-o", BOS + "so-e"),
        examples={"kooperativ": "ko-ope-ra-tiv", "soeben": "so-eben"},
    ),
    Rule("a lone letter at the end of a word stays", _BREAK, right=LETTER + EOS, examples={"familie": "fa-mi-lie"}),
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
