"""The vowels that General American has merged, told apart again by their spelling. The sets have Wells's names."""

from pynini import accep, cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, insert, mapping, one_of

from .spelt import ANY, CONSONANT, END, LETTER, QUALITY, STRESS, VOWEL, any_of

_NOT_R = CONSONANT - "r"
# An r that starts the next syllable, written once or twice.
_ONE_R, _TWO_RS = "r" + VOWEL, "rʳ" + VOWEL
_ANY_R = _ONE_R | _TWO_RS
_AFTER_W = "w" + STRESS.ques
_UNSTRESSED = BOS | (ANY - STRESS)
# How the suffixes start before which a stem keeps its vowel: car-ing, stirr-er, compar-able, fast-est.
_SUFFIX = any_of("IⁱN @ᵉr @ᵃb @ᵉst")
_SUFFIX_VOWEL = any_of("Iⁱ @ᵉ @ᵃ")
# Any other next vowel. Each way ends as soon as it is clear, since a model's output waits for it.
_INSIDE_STEM = union(
    (VOWEL + LETTER).optimize() - _SUFFIX_VOWEL,
    (_SUFFIX_VOWEL + (ANY | EOS)).optimize() - any_of("IⁱN @ᵉr @ᵃb @ᵃl"),
)

# A model's output waits for each rule's context, and its states are copied for all that may be waiting. So the words
# that a model reads get only the rules that matter most, none of which looks past the next vowel.
BASIC_RULES: list[Rule] = []


def _basic(rule: Rule) -> Rule:
    BASIC_RULES.append(rule)
    return rule


_LOT = Stage(
    "lot, cloth and thought",
    _basic(
        Rule(
            "LOT: a short o is round",
            cross("A", "6"),
            right=any_of("ᵒ ᵉn"),
            examples={"lot": "ˈlɒt", "sorry": "ˈsɒ.ɹi", "knowledge": "ˈnɒ.lɪdʒ"},
        )
    ),
    Rule(
        "THOUGHT: au, aw and all are long",
        cross("A", "O"),
        right=any_of("ᵃᵘ ᵃʷ") | "ᵃlˡ" + (CONSONANT | "=" | "@ᵉn" | EOS),
        examples={"audit": "ˈɔː.dɪt", "fallen": "ˈfɔː.lən"},
    ),
    _basic(
        Rule(
            "a has the vowel of LOT after w",
            cross(one_of("AV"), "6"),
            left=_AFTER_W,
            right="ᵃ" + (_NOT_R | _TWO_RS),
            examples={"watch": "ˈwɒtʃ", "what": "ˈwɒt", "quality": "ˈkwɒ.lɪ.ti"},
        )
    ),
    _basic(
        Rule(
            "CLOTH: a lone o is short, but for a single r",
            cross("O", "6"),
            right="ᵒ" + ((_NOT_R - one_of("jw")) | _TWO_RS | "ᵘf" | "ʷl"),
            examples={"cloth": "ˈklɒθ", "cough": "ˈkɒf", "horrible": "ˈhɒ.ɹɪ.bəl"},
        )
    ),
    Rule(
        "so it is before r and a short vowel inside a stem",
        cross("O", "6"),
        right="ᵒr"
        + union(one_of("I@") + one_of("ⁱᵉ") + (CONSONANT - one_of("Nr") | "ⁱ"), "@ᵒ" + _NOT_R, "@ᵃ" + one_of("nkst")),
        examples={"origin": "ˈɒ.ɹɪ.dʒɪn", "forest": "ˈfɒ.ɹɪst", "story": "ˈstɔː.ɹi", "boring": "ˈbɔː.ɹɪŋ"},
    ),
    Rule(
        "so is a between w and a nasal or a fricative, or ll or rr inside a stem",
        cross("O", "6"),
        left=_AFTER_W,
        right="ᵃ" + (one_of("nsSfmC") | any_of("rʳ lˡ") + _INSIDE_STEM),
        examples={"quarrel": "ˈkwɒ.ɹəl", "wallet": "ˈwɒ.lɪt", "water": "ˈwɔː.tə"},
    ),
    Rule(
        "so is the o of a weak -os",
        cross("o", "6"),
        left=_UNSTRESSED | "%",
        right="ᵒs" + EOS,
        examples={"cosmos": "ˈkɒz.mɒs"},
    ),
    Rule(
        "and o before lv, lf and lʃ", cross("o", "6"), right="ᵒl" + one_of("vfS"), examples={"bolshevik": "ˈbɒl.ʃə.vɪk"}
    ),
    Rule("so is aus-", cross("O", "6"), left=BOS + STRESS.ques, right="ᵃᵘs", examples={"austria": "ˈɒ.stɹi.ə"}),
)

_PALM = Stage(
    "palm",
    Rule(
        "PALM: l is silent before m",
        cross(one_of("AO") + any_of("ᵃl ᵃˡ"), "A"),
        left='"',
        right="m" + (END | "IⁱN" | "iʸ"),
        examples={"balm": "ˈbɑːm"},
    ),
    Rule(
        "a foreign a is weak in an open syllable before the stress",
        cross("A", "@"),
        left=CONSONANT,
        right="ᵃ" + CONSONANT + '"',
        examples={"karachi": "kə.ˈɹɑː.tʃi"},
    ),
    _basic(
        Rule(
            "and at the end, after the stress",
            cross("A", "@"),
            left=CONSONANT,
            right="ᵃ" + EOS,
            examples={"sparta": "ˈspɑː.tə"},
        )
    ),
    Rule(
        "elsewhere before the stress it is short",
        cross("A", "a"),
        left=BOS + (ANY - '"').star,
        right="ᵃ" + (_NOT_R | _ANY_R),
        examples={"kazakhstan": "ˌkæ.zæk.ˈstɑːn"},
    ),
    Rule(
        "and so it is in a closed syllable before another",
        cross("A", "a"),
        right="ᵃ" + (any_of("st sk sp") | one_of("nmNl") + (CONSONANT - one_of("rljwz"))),
        examples={"pasta": "ˈpæ.stə", "drama": "ˈdɹɑː.mə"},
    ),
)

_STEM_END = END | _SUFFIX | any_of("Iᵉd Iᵉz")
_BATH_STEMS = "kl-s gl-s gr-s br-s p-s k-st gr-f m-nd pl-nt gr-nt C-nt"
_BATH = Stage(
    "bath",
    Rule(
        "BATH: a is long before ft, a silent l or ugh",
        cross("a", "A"),
        right="ᵃ" + any_of("ft ᵘf ˡf ˡv"),
        examples={"after": "ˈɑːf.tə", "laugh": "ˈlɑːf", "half": "ˈhɑːf"},
    ),
    Rule(
        "so it is under the stress, in a stem that ends in sk, sp, st, nch or nce",
        cross("a", "A"),
        left='"',
        right="ᵃ" + (any_of("sk sp st nC") + _STEM_END | "ns" + any_of("ᵉ IⁱN Iᵉz")),
        examples={"ask": "ˈɑːsk", "master": "ˈmɑː.stə", "dancing": "ˈdɑːn.sɪŋ", "plastic": "ˈplæ.stɪk"},
    ),
    Rule(
        "and in class, glass, pass, cast, -graph, -mand, plant and their like",
        union(
            *(
                accep(onset) + STRESS.ques + cross("a", "A") + "ᵃ" + coda
                for onset, coda in (stem.split("-") for stem in _BATH_STEMS.split())
            )
        ),
        right=_STEM_END,
        examples={"classroom": "ˈklɑːs.ɹuːm", "demand": "dɪ.ˈmɑːnd", "classic": "ˈklæ.sɪk"},
    ),
)

_BEFORE_R = Stage(
    "vowels before r",
    Rule(
        "SQUARE: a is long before r and two vowels, a last vowel or a suffix, and so are ai and ei",
        cross(one_of("Ee"), "8"),
        right=union(
            "ᵃr" + union(any_of("iⁱ iᵉ") + (VOWEL | "ᵉ" | "="), "iʸ", any_of("oᵒ @ᵃ") + EOS, _SUFFIX),
            any_of("ᵃⁱ ᵃʸ ᵃᵉ ᵉⁱ ᵉᵃ") + _ONE_R,
        ),
        examples={"various": "ˈvɛə.ɹi.əs", "caring": "ˈkɛə.ɹɪŋ", "fairy": "ˈfɛə.ɹi"},
    ),
    _basic(
        Rule(
            "any other a before r and a vowel is that of marry",
            cross("E", "a"),
            right="ᵃ" + (_ANY_R - "ri"),
            examples={"marry": "ˈmæ.ɹi", "character": "ˈkæ.ɹɪk.tə", "merry": "ˈmɛ.ɹi"},
        )
    ),
    _basic(
        Rule(
            "NEAR: a stressed e glides to ə before r",
            cross(one_of("Ii"), "7"),
            left=STRESS,
            right=any_of("ᵃ ᵉ ᵒ ᵉᵃ ᵉᵉ ᵉⁱ ᵉᵒ ⁱᵉ") + _ONE_R,
            examples={"serious": "ˈsɪə.ɹi.əs", "mirror": "ˈmɪ.ɹə"},
        )
    ),
    _basic(
        Rule(
            "CURE: so does u",
            cross(one_of("Uu"), "9"),
            left=STRESS,
            right=any_of("ᵘ ᵒᵘ ᵒᵒ ᵉᵘ") + _ONE_R,
            examples={"jury": "ˈdʒʊə.ɹi"},
        )
    ),
    Rule(
        "so does a long i before a suffix",
        cross("Y", "4"),
        right="ⁱr" + (_SUFFIX | "iʸ"),
        examples={"firing": "ˈfaɪə.ɹɪŋ", "virus": "ˈvaɪ.ɹəs"},
    ),
    Rule(
        "NURSE: a word does not start with two weak syllables",
        cross("@", "%R"),
        left=BOS + CONSONANT.plus,
        right=one_of("ᵉⁱᵘ") + "r" + CONSONANT + QUALITY,
        examples={"virtuosity": "ˌvɜː.tʃu.ˈɒ.sɪ.ti"},
    ),
    Rule(
        "inside a stem, a short vowel does not merge with the r of the next syllable",
        mapping({"Rᵘ": "Vᵘ", "Rᵒ": "Vᵒ", "Rⁱ": "Iⁱ", "Rʸ": "Iʸ", "Rᵉ": "Eᵉ"}),
        right=any_of("r rʳ ᵘr") + _INSIDE_STEM,
        examples={"hurry": "ˈhʌ.ɹi", "courage": "ˈkʌ.ɹɪdʒ", "squirrel": "ˈskwɪ.ɹəl", "stirring": "ˈstɜː.ɹɪŋ"},
    ),
)

_YOD = Stage(
    "yod",
    _basic(
        Rule(
            "a long u has j after t, d, n and θ, unless it is a last letter",
            insert("j"),
            left=one_of("tdnT"),
            right=accep("ᵉ").ques + STRESS.ques + one_of("uU9") + (any_of("ᵉᵘ ᵉʷ") | "ᵘ" + ANY),
            examples={"tune": "ˈtjuːn", "new": "ˈnjuː", "during": "ˈdjʊə.ɹɪŋ", "noon": "ˈnuːn", "hindu": "ˈhɪn.duː"},
        )
    ),
    Rule(
        "and in -sume",
        insert("j"),
        left=one_of("sz"),
        right='"uᵘm' + ("ᵉ" | _SUFFIX),
        examples={"assume": "ə.ˈsjuːm", "suit": "ˈsuːt"},
    ),
)

_WEAK_VOWELS = Stage(
    "weak vowels",
    _basic(
        Rule(
            "a weak i is ɪ, except before r or a closing l",
            cross("@", "I"),
            right=one_of("ⁱʸ") + ((_NOT_R - "l") | "=" | any_of("l lˡ") + VOWEL),
            examples={"animal": "ˈæ.nɪ.məl", "pencil": "ˈpɛn.səl"},
        )
    ),
    Rule(
        "so is a weak e between a consonant and t, d, k, dʒ or st",
        cross("@", "I"),
        left=CONSONANT + LETTER.ques,
        right="ᵉ" + any_of("t d k J st"),
        examples={"planet": "ˈplæ.nɪt", "quiet": "ˈkwaɪ.ət"},
    ),
    Rule(
        "a weak u is ʊ after j",
        cross("@", "U"),
        left="j",
        right="ᵘ" + CONSONANT + VOWEL,
        examples={"popular": "ˈpɒ.pjʊ.lə"},
    ),
    Rule("it is u after dʒ", cross("@", "x"), left="J", right="ᵘ" + _NOT_R, examples={"educate": "ˈɛ.dʒu.keɪt"}),
    Rule("it is ʊ before ə", cross("u", "U"), left=_UNSTRESSED, right="ᵘ@", examples={"annual": "ˈæ.njʊ.əl"}),
    _basic(
        Rule(
            "happY: a weak i or u is short before a vowel",
            mapping({"i": "y", "u": "x"}),
            left=_UNSTRESSED,
            right=one_of("ⁱᵉʸᵘ") + VOWEL,
            examples={"radio": "ˈɹeɪ.di.əʊ"},
        )
    ),
    Rule(
        "before a consonant and another syllable it is ɪ",
        cross("i", "I"),
        left=_UNSTRESSED,
        right=any_of("ⁱ ʸ ᵉ ⁱᵃ") + CONSONANT + (VOWEL | CONSONANT) | any_of("ⁱ= ʸ= ⁱᵃJ") + ANY,
        examples={"anything": "ˈɛ.nɪ.θɪŋ"},
    ),
    _basic(
        Rule(
            "at the end it is short",
            cross("i", "y"),
            left=_UNSTRESSED,
            right=any_of("ⁱ ʸ ᵉʸ ᵉᵉ ᵃʸ ᵉⁱ ᵉᵃ") + END | "ᵉ" + EOS,
            examples={"happy": "ˈhæ.pi", "cities": "ˈsɪ.tiz"},
        )
    ),
)

VOWELS = Stage("vowels", _LOT, _PALM, _BATH, _BEFORE_R, _YOD, _WEAK_VOWELS)
