"""Where open and closed e and o differ from Brazil's by a rule. It follows the language's vowel quality."""

from pynini import cross

from orthoepy.grammar import EOS, Rule, Stage, insert, mapping, one_of

from ...letters import ACCENT, CONSONANT, VOWEL, any_of
from ...vowel_quality import NO_ACCENT, OPENS

_NASAL = one_of("mn")

EUROPEAN_QUALITY = Stage(
    "European vowel quality",
    Rule(
        "a stressed e or o is open before -me and -ne",
        OPENS,
        left=NO_ACCENT,
        right=_NASAL + any_of("e es em ens") + EOS,
        examples={"fome": "ˈfɔ.mɨ", "homem": "ˈɔ.mɐ̃j̃", "creme": "ˈkɾɛ.mɨ"},
    ),
    Rule(
        "and so is the o of verbs in -ionar",
        cross("o", "ɔ"),
        left="i",
        right=any_of("na nam nas no") + EOS,
        examples={"funciona": "fũ.si.ˈɔ.nɐ"},
    ),
    Rule(
        "e is open in -eção and -etivo, which were written with a silent consonant",
        cross("e", "ɛ"),
        left=CONSONANT,
        right=any_of("ção ções tiv"),
        examples={"receção": "ʁɨ.sɛ.ˈsɐ̃w̃", "objetivo": "ɔb.ʒɛ.ˈti.vu"},
    ),
    Rule(
        "e is open in -iedade",
        cross("e", "ɛ"),
        left="i",
        right="dad",
        examples={"sociedade": "su.sjɛ.ˈda.dɨ"},
    ),
    Rule(
        "an unstressed -er, -or or -en stays open in the plural",
        OPENS,
        left=ACCENT + (CONSONANT | "i").plus,
        right=any_of("res nes") + EOS,
        examples={"líderes": "ˈli.dɛ.ɾɨʃ"},
    ),
    Rule(
        "the linking o is open before a learned second part",
        cross("o", "ɔ"),
        left=VOWEL + CONSONANT.plus,
        right=any_of("gén genét terap morf quím dinâm scopi scóp pat pát plast plást"),
        examples={"cancerogénico": "kɐ̃.sɨ.ɾɔ.ˈʒɛ.ni.ku"},
    ),
    Rule(
        "Brazil's circumflex before m or n is Portugal's acute",
        mapping({"ê": "é", "ô": "ó"}),
        right=_NASAL + (one_of("aeiou") + CONSONANT.star + one_of("aeiou") - any_of("ago ea") | any_of("is us")),
        examples={"anônimo": "ɐ.ˈnɔ.ni.mu", "tênis": "ˈtɛ.niʃ", "estômago": "ɨʃ.ˈto.mɐ.ɡu"},
    ),
    Rule(
        "-zinho and -mente take the stress from a base that has kept its accent",
        cross("zinh", "zính") + any_of("a as o os") | cross("mente", "mênte"),
        left=ACCENT + (VOWEL | CONSONANT).star,
        right=EOS,
        examples={"cafézinho": "kɐ.fɛ.ˈzi.ɲu", "rápidamente": "ʁa.pi.dɐ.ˈmẽ.tɨ"},
    ),
    Rule(
        "ê is ei before x",
        insert("i"),
        left="ê",
        right="x" + CONSONANT,
        examples={"texto": "ˈtɐjʃ.tu", "sexta": "ˈsɐjʃ.tɐ"},
    ),
    shows="phonemize",
)
