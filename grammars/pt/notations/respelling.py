"""The learner's respelling, for readers of English: brah-zee-LÉI-roo. docs/languages/pt.md describes it."""

import pynini
from pynini import cross

from orthoepy.grammar import EOS, Notation, Rule, Stage, delete, insert, mapping, one_of

from ..letters import SYLLABLE_START, WORD_END
from ..phones import CODA_END, NASAL, NON_VOWEL, NUCLEUS, ONLY_IPA, TILDE

LOWER = "abcdefghijklmnopqrstuvwxyzãéêẽĩñóôõũ"
UPPER = LOWER.upper()
_WEAK_ONSET = SYLLABLE_START + NON_VOWEL.star
_SIBILANT_END = one_of("sʃ").ques + EOS

# Rules settle some vowels early, as ī, ō, ū, ē, ė and ȯ, so that later ones pass them by.
_VOWELS = {
    **{"a": "ah", "ɐ": "ah", "ɛ": "éh", "e": "êh", "i": "ee", "ɔ": "óh", "o": "ôh", "u": "oo"},
    **{"ã": "ãh", "ĩ": "ĩh", "õ": "õh", "ũ": "ũh", "ī": "ee", "ō": "oh", "ū": "oo", "ē": "ê", "ė": "éi", "ȯ": "ôh"},
}
_CONSONANTS = {
    **{"ʃ": "sh", "ʒ": "zh", "tʃ": "ch", "dʒ": "j", "ʎ": "ly", "ɲ": "ñ", "j": "y"},
    **{"ɾ": "r", "ɡ": "g", "χ": "h", "ʁ": "h"},
}

RESPELLING = Stage(
    "respelling",
    Rule(
        "ei is éi, and ou a plain ôh",
        mapping({"ej": "ė", "ɛj": "ė", "ow": "ȯ"}),
        examples={"peixe": "PÉI-shee", "dei": "DÉI", "sou": "SÔH"},
    ),
    Rule("final l merges with u", delete("l"), left="u", right=_SIBILANT_END, examples={"azul": "ah-ZOO"}),
    Rule("any other final l is a glide", cross("l", "w"), right=_SIBILANT_END, examples={"hotel": "oh-TÉH-oo"}),
    Rule(
        "an offglide stands apart in lower case",
        mapping({"j": "-ī", "w": "-ū"}),
        left=NUCLEUS,
        examples={"caixa": "KAH-ee-shah", "eu": "ÊH-oo", "não": "NÃH-oo", "limões": "lee-MÕH-ees"},
    ),
    Rule("ã takes no tilde after ñ", cross("ã", "a"), left="ɲ", examples={"amanhã": "ah-mah-ÑAH"}),
    Rule("unstressed i takes no tilde", cross("i", "ī"), left=_WEAK_ONSET, examples={"inglês": "een-GLÊS"}),
    Rule(
        "a vowel takes a tilde before a nasal coda",
        mapping(zip("ɐeiou", "ãẽĩõũ", strict=True)),
        right=NASAL + CODA_END,
        examples={"tempo": "TẼM-poo", "fim": "FĨHM", "algum": "ahl-GŨHM", "honra": "ÕHN-hah"},
    ),
    Rule("unstressed o is oh", cross("o", "ō"), left=_WEAK_ONSET, examples={"comer": "koh-MÊHr"}),
    Rule(
        "stressed final -ês is ÊS",
        cross("e", "ē"),
        left="ˈ" + NON_VOWEL.star,
        right=one_of("sʃ") + EOS,
        examples={"mês": "MÊS", "texto": "TÊHS-too"},
    ),
    Rule("final r stays in lower case", insert("."), right=one_of("ɾχ") + EOS, examples={"mulher": "moo-LYÉHr"}),
    Rule(
        "other sounds are spelt as in English",
        mapping({**_VOWELS, **_CONSONANTS}),
        examples={"olhos": "ÓH-lyoos", "gente": "ZHẼN-chee", "táxi": "TAH-ksee", "de": "jee", "yoga": "YÓH-gah"},
    ),
    Rule(
        "the stressed syllable is in capitals",
        mapping(zip(LOWER, UPPER, strict=True)),
        left="ˈ" + one_of(UPPER).star,
        examples={"brasileiro": "brah-zee-LÉI-roo"},
    ),
    Rule("capitals stand for the stress mark", delete(one_of("ˈ.")), examples={"chá": "SHAH"}),
    shows="phonemize.respell",
)

_NASAL_VOWELS = mapping(zip("ãẽĩõũ", "ɐeiou", strict=True))
_FROM_IPA = Stage(
    "IPA to the broad form",
    ONLY_IPA,
    Rule("ã and the break are as in spelling", mapping({"ɐ̃": "ã", ".": "-", "ˌ": ""}), examples={"ˈlɐ̃": "LÃH"}),
    Rule("ẽj̃ is em", cross("ẽj̃", "em"), examples={"ˈbẽj̃": "BẼM"}),
    Rule("a glide shows no nasality", delete(TILDE), examples={"ˈmɐ̃j̃": "MÃH-ee"}),
    Rule(
        "a nasal vowel takes m before p or b",
        _NASAL_VOWELS + insert("m"),
        right="-" + pynini.accep("ˈ").ques + one_of("pb"),
        examples={"ˈtẽ.pu": "TẼM-poo"},
    ),
    Rule(
        "a final nasal vowel but ã takes m",
        (one_of("ẽĩõũ") @ _NASAL_VOWELS) + insert("m"),
        right=EOS,
        examples={"ˈfĩ": "FĨHM"},
    ),
    Rule(
        "an inner nasal vowel takes n",
        _NASAL_VOWELS + insert("n"),
        right=one_of("sʃzʒ").ques + "-",
        examples={"ˈʒẽ.tʃi": "ZHẼN-chee"},
    ),
    Rule("final uw is oo", delete("w"), left="u", right=WORD_END, examples={"a.ˈzuw": "ah-ZOO"}),
    shows="notation.respell",
)

RESPELL = Notation(Stage("respelling of IPA", _FROM_IPA, RESPELLING), syllable_mark="-")
