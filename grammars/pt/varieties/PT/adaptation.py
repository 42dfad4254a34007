"""What English words and foreign names have in common in Lisbon, from IPA whose vowels are already Portuguese ones."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, mapping, one_of

CONSONANT = one_of("pbtdkɡfvszʃʒθðhmnŋɲlʎrʁjw")
VOWEL = one_of("aɐeɛiɨoɔu")
BREAK = one_of([".", ".ˈ"])
CODA_END = (CONSONANT.star + ("." | EOS)).optimize()
_NASAL_VOWELS = dict(zip("aɐeɛɨioɔu", ["ɐ̃", "ɐ̃", *"ẽẽẽĩõõũ"], strict=True))

IN_LISBON = Stage(
    "foreign sounds in Lisbon",
    Rule("ej is ɐj", cross(one_of("eɛ"), "ɐ"), right="j"),
    Rule(
        "r is strong at the start and after a coda",
        cross("r", "ʁ"),
        left=(BOS | (CONSONANT - one_of("jw")) + ".") + one_of("ˈ").ques,
    ),
    Rule(
        "a vowel is nasal before a nasal and a consonant",
        mapping(_NASAL_VOWELS) + delete(one_of("mnŋ")),
        right=BREAK.ques + (CONSONANT - one_of("jwmnh")),
    ),
    Rule("coda l is dark", cross("l", "ɫ"), right=CODA_END),
    Rule("other consonants take the nearest", mapping({"r": "ɾ", "h": "", "θ": "t", "ð": "d", "ŋ": "n"})),
)
