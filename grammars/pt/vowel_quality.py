"""Open and closed e and o, which spelling seldom shows: by suffix and inflection, before syllabification.

A rule writes an open vowel as ɛ or ɔ, and settles a closed one as ẹ or ọ so that later rules pass it by.
"""

import pynini
from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, mapping, one_of

from .letters import ACCENT, CONSONANT, DATA, PLAIN, VOWEL, any_of

_SETTLED = str.maketrans("éêóô", "ɛẹɔọ")

OPENS = mapping({"e": "ɛ", "o": "ɔ"})
END = EOS | "+"
# A written accent further left means that this vowel is not the stressed one.
NO_ACCENT = BOS + (CONSONANT | (VOWEL - ACCENT) | "-").star
ORAL_CONSONANTS = (
    (CONSONANT - one_of("mnw"))
    + CONSONANT.star
    + pynini.accep("u").ques
    - (CONSONANT.star + (CONSONANT - one_of("qg")) + "u")
)


def _ending(name: str, endings: str, examples: dict[str, str]) -> Rule:
    """A rule from endings in which an accent gives the quality."""
    change = mapping((ending.translate(PLAIN), ending.translate(_SETTLED)) for ending in endings.split())
    return Rule(name, change, left=NO_ACCENT, right=END, examples=examples)


VOWEL_QUALITY = Stage(
    "vowel quality",
    Rule(
        "the base of -mente keeps its quality",
        insert("+"),
        left=one_of("aelrz"),
        right="mente" + EOS,
        examples={"certamente": "sɛɾ.ta.ˈmẽ.tʃi", "furiosamente": "fu.ɾi.ɔ.za.ˈmẽ.tʃi"},
    ),
    Rule(
        "an adverb's base in -ica or -ia has lost the accent of an open vowel",
        OPENS,
        right=ORAL_CONSONANTS + any_of("ica+ ia+"),
        examples={"logicamente": "lɔ.ʒi.ka.ˈmẽ.tʃi", "seriamente": "sɛ.ɾi.a.ˈmẽ.tʃi"},
    ),
    _ending(
        "the ending decides",
        " ".join(DATA.words("endings")),
        {"beleza": "be.ˈle.zɐ", "caneta": "ka.ˈne.tɐ", "joia": "ˈʒɔj.ɐ"},
    ),
    _ending(
        "verbs in -er keep a closed theme vowel",
        "êres êrem êrmos êrdes êram êsse êsses êssem",
        {"comer": "ko.ˈmeɾ", "comerem": "ko.ˈme.ɾẽj̃", "comeram": "ko.ˈme.ɾɐ̃w̃", "comesse": "ko.ˈme.si"},
    ),
    _ending(
        "-or is closed in the feminine and plural too",
        "ôres dôra dôras tôra tôras sôra sôras",
        {"amor": "a.ˈmoɾ", "amores": "a.ˈmo.ɾis", "autora": "aw.ˈto.ɾɐ"},
    ),
    Rule(
        "o is closed before final -o, as in -oso, and opens before -a and -os",
        cross("o", "ọ"),
        right=ORAL_CONSONANTS + "o" + EOS,
        examples={"gostoso": "ɡos.ˈto.zu", "gostosa": "ɡos.ˈtɔ.zɐ", "fogo": "ˈfo.ɡu", "fogos": "ˈfɔ.ɡus"},
    ),
    Rule(
        "the -vel of an adverb is unstressed",
        cross("e", "ẹ"),
        left="v",
        right="l+",
        examples={"possivelmente": "po.si.vew.ˈmẽ.tʃi"},
    ),
    Rule(
        "a stressed penult is open before an oral consonant",
        OPENS,
        left=NO_ACCENT,
        right=ORAL_CONSONANTS + any_of("a as e es o os am em ens") + END,
        examples={"festa": "ˈfɛs.tɐ", "hora": "ˈɔ.ɾɐ", "nome": "ˈno.mi", "época": "ˈɛ.po.kɐ"},
    ),
    Rule(
        "a last syllable is open before l, x or a stop",
        OPENS,
        left=NO_ACCENT,
        right=any_of("l ls x p t c ck") + END,
        examples={"hotel": "o.ˈtɛw", "caracol": "ka.ɾa.ˈkɔw", "amável": "a.ˈma.vew"},
    ),
    Rule("-oz is open", cross("o", "ɔ"), right="z" + END, examples={"feroz": "fe.ˈɾɔs", "talvez": "taw.ˈves"}),
    Rule(
        "an adverb's base keeps its reduced e",
        cross("e", "i"),
        left=VOWEL + CONSONANT.star + any_of("t d v br gr vr rm"),
        right="+",
        examples={"fortemente": "fɔɾ.tʃi.ˈmẽ.tʃi", "demente": "de.ˈmẽ.tʃi"},
    ),
    Rule(
        "a base in o keeps its reduced vowel before -zinho",
        cross("o", "u"),
        left=VOWEL + CONSONANT.star,
        right="zinh",
        examples={"naviozinho": "na.vi.u.ˈzi.ɲu", "cozinha": "ko.ˈzi.ɲɐ"},
    ),
    Rule("other e and o are closed", mapping({"ẹ": "e", "ọ": "o"}) | delete("+"), examples={"boi": "ˈboj"}),
    shows="phonemize",
)
