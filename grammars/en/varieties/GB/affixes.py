"""Affixes that British English weakens, or says in full, where American English does the opposite."""

from pynini import accep, cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, one_of

from .spelt import ANY, CONSONANT, END, ENDING, QUALITY, any_of

_LESSER = accep("%").ques
# Since the main stress, with no second word begun: "mandatory", but not "backstory".
_AFTER_STRESS = '"' + QUALITY + (ANY - one_of('"=')).star
_FINAL_Y = _LESSER + union("iʸ" + (EOS | ENDING | "z" | "="), "iⁱ" + any_of("ᵉ ="))
_WEAK_I = any_of("@ⁱ Iⁱ")

AFFIXES = Stage(
    "affixes",
    Rule(
        "-ary, -ery and -ory are weak",
        cross(_LESSER + any_of("Eᵃ Eᵉ Oᵒ"), "@"),
        left=_AFTER_STRESS,
        right="r" + _FINAL_Y,
        examples={"military": "ˈmɪ.lɪ.tə.ɹi", "territory": "ˈtɛ.ɹɪ.tə.ɹi"},
    ),
    Rule("so is -ies", cross("%i", "i"), right="ⁱᵉz", examples={"libraries": "ˈlaɪ.bɹə.ɹiz"}),
    Rule("-ile is full", cross(_WEAK_I, "Y"), left=CONSONANT, right="lᵉ", examples={"missile": "ˈmɪ.saɪl"}),
    Rule(
        "-isation keeps the vowel of -ise",
        cross(_WEAK_I, "Y"),
        right='z"e',
        examples={"organisation": "ˌɔː.ɡə.naɪ.ˈzeɪ.ʃən"},
    ),
    Rule(
        "-berry and -bury are weak",
        cross(_LESSER + any_of("Eᵉ Eᵘ"), "@"),
        left="b",
        right=any_of("r rʳ") + _FINAL_Y,
        examples={"strawberry": "ˈstɹɔː.bə.ɹi"},
    ),
    Rule(
        "so is -mony",
        cross(_LESSER + "oᵒ", "@"),
        left=_AFTER_STRESS + "m",
        right="n" + _FINAL_Y,
        examples={"testimony": "ˈtɛ.stɪ.mə.ni"},
    ),
    Rule(
        "so is -ative",
        cross(_LESSER + "eᵃ", "@"),
        left=_AFTER_STRESS,
        right="tIⁱv",
        examples={"qualitative": "ˈkwɒ.lɪ.tə.tɪv"},
    ),
    Rule(
        "so is -ham after a consonant, and it has no h",
        cross("h" + _LESSER + any_of("aᵃ @ᵃ"), "@"),
        left=CONSONANT + accep("ᵉ").ques + accep("=").ques,
        right="m" + END,
        examples={"birmingham": "ˈbɜː.mɪŋ.əm"},
    ),
    Rule(
        "so is -shire",
        cross(_LESSER + any_of("Yⁱ Yⁱ@ Iⁱ iⁱ"), "@"),
        left="S",
        right="rᵉ",
        examples={"yorkshire": "ˈjɔːk.ʃə"},
    ),
    Rule(
        "so is the end of -borough",
        cross(_LESSER + any_of("Rᵒ @ᵒ Oᵒ") + "r" + _LESSER + "oᵒᵘ", "@r@"),
        left="b",
        examples={"scarborough": "ˈskɑː.bə.ɹə"},
    ),
    Rule(
        "so is -gon",
        cross(_LESSER + "Aᵒ", "@"),
        left="@" + one_of("ᵃⁱʸ") + "g",
        right="n" + END,
        examples={"hexagon": "ˈhɛk.sə.ɡən"},
    ),
    Rule(
        "-berg, -burg and -burn are full",
        cross("@", "R"),
        left="b",
        right=one_of("ᵉᵘ") + any_of("rg rn") + END,
        examples={"iceberg": "ˈaɪs.bɜːɡ", "blackburn": "ˈblæk.bɜːn"},
    ),
    Rule("so is -person", cross("@", "R"), left="=p", right="ᵉrs@ᵒn", examples={"spokesperson": "ˈspəʊks.pɜː.sən"}),
    Rule(
        "-arily keeps the vowel of merry",
        delete("ᵃ"),
        left='"E',
        right="r" + _WEAK_I + accep("=").ques + "l",
        examples={"primarily": "pɹaɪ.ˈmɛ.ɹɪ.li"},
    ),
    Rule("-ically loses its a", delete("@ᵃ"), left="Iⁱk", right="lˡiʸ", examples={"basically": "ˈbeɪ.sɪ.kli"}),
    Rule("-rsion has ʃ", cross("Z", "S"), left="R" + one_of("ᵉᵘ") + "r", examples={"version": "ˈvɜː.ʃən"}),
    Rule("un- is never weak", cross("@", "V"), left=BOS, right="ᵘn", examples={"unable": "ˌʌn.ˈeɪ.bəl"}),
    Rule(
        "en- and em- have ɪ just before the stress",
        cross(_LESSER + "E", "I"),
        left=BOS,
        right="ᵉ" + one_of("nm") + accep("=").ques + CONSONANT + CONSONANT.ques + '"',
        examples={"enlist": "ɪn.ˈlɪst"},
    ),
    Rule(
        "pro- and o- have ə there",
        cross("o", "@"),
        left=BOS + accep("pr").ques,
        right="ᵒ" + CONSONANT + accep("j").ques + '"',
        examples={"prolific": "pɹə.ˈlɪ.fɪk"},
    ),
)
