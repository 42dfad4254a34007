"""The symbols of espeak-ng's Dutch, which Piper voices were trained on."""

from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Notation, Rule, Stage, delete, insert, mapping, one_of

from ...common.running_text import RunningText, alternating_stress
from ..letters import DATA
from ..phones import CONSONANTS, PHONES
from .respelling import PLAIN, respelling, table

_VOWELS = {vowel: vowel for vowel in PHONES.vowels} | table(
    "ʏ=ɵ ɛː=ɛ ɔː=ɔ ɛi̯=ɛɪ ɑu̯=ʌʊ œy̯=œy eːu̯=eʊ iu̯=iw ɑi̯=ɑj ɔi̯=ɔj aːi̯=aːj oːi̯=oːj ui̯=uj"
)
_CONSONANTS = PLAIN | {"ɦ": "h"}
_WRITTEN = sorted({*_VOWELS.values(), "ɪː", "ɔː", "yʊ"}), sorted({*_CONSONANTS.values(), "tʲ"})
_PREPOSITION = one_of(["", "r"]) + one_of(["ɔm", "ɪn", "ɔp", "vɑn", "naː", "naːst", "ɔn.dər"])
_PARTICLE = one_of(["aːn", "ɑf", "ɪn", "ɔp", "ɔb", "ɔm", "ɔn", "œy̯t", "œy̯d", "tu", "bɛi̯", "meː", "naː", "doːr"])
# espeak stresses these, which the dictionary leaves weak.
_STRESSED = table("dan=dˈɑn ten=tˈɛn ter=tˈɛr der=dˈɛr den=dˈɛn")
_TEXT = RunningText(DATA, *_WRITTEN)
_LINKING = _TEXT.linking(
    _TEXT.main_stress({"ɪk nˌit": "ɪk nˈit"}),
    Rule(
        "d is t after t, except in die and door",
        cross("d", "t"),
        left="t ",
        right=one_of(["", "ˈ", "ˌ"]) + (_TEXT.sound - one_of("oi")),
        examples={"mɛt də kˈɑt": "mɛ tə kˈɑt"},
    ),
    Rule("z is s after s, and b is p after p", mapping({"s z": "s s", "p b": "p p"})),
    Rule(
        "a sound at both sides of a break is said once",
        union(*(delete(sound) + " " + sound for sound in "tsp")),
        left=_TEXT.sound,
        examples={"ɪs sˈaːmən": "ɪ sˈaːmən"},
    ),
)

ESPEAK = Notation(
    Stage(
        "espeak",
        Rule(
            "daar- and waar- take the stress from a preposition",
            insert("ˈ") + one_of("dʋ") + "aː" + one_of(["r.", "."]) + delete("ˈ"),
            left=BOS,
            right=_PREPOSITION + EOS,
            examples={"waarin": "ʋˈaːrɪn"},
        ),
        alternating_stress(PHONES, "ə"),
        Rule(
            "just after the main stress, only a word with a particle keeps a secondary one",
            delete("ˌ"),
            left="ˈ" + (one_of([*PHONES.vowels, *CONSONANTS]).plus.optimize() - _PARTICLE) + ".",
            examples={"leeftijd": "lˈeːftɛɪt", "afstand": "ˈɑfstˌɑnt"},
        ),
        Rule(
            "-schap has one too",
            insert("ˌ"),
            left=".",
            right="sxɑ" + one_of(["p", ".p"]),
            examples={"landschap": "lˈɑntsxˌɑp"},
        ),
        Rule(
            "ɣ keeps its voice in ge-",
            cross("x", "ɣ"),
            left=one_of("ptkfs") + ".",
            right="ə.",
            examples={"opgenomen": "ˈɔpɣənˌoːmən"},
        ),
        Rule(
            "espeak marks stress just before the vowel",
            union(*(delete(mark) + one_of(CONSONANTS).plus + insert(mark) for mark in "ˈˌ")),
            right=one_of(PHONES.vowels),
        ),
        respelling("espeak's symbols", _VOWELS | _CONSONANTS, {"huis": "hˈœys", "koud": "kˈʌʊt"}),
        Rule("espeak palatalises the t of tj", cross("tj", "tʲ"), examples={"katje": "kˈɑtʲə"}),
        Rule("espeak shows no syllables", delete(".")),
        Rule("ʋ is silent after a w", delete("ʋ"), left=one_of(["iw", "ʌʊ", "eʊ"]), examples={"bouwen": "bˈʌʊən"}),
        Rule("eː is ɪː before r", cross("eː", "ɪː"), right="r", examples={"keer": "kˈɪːr"}),
        Rule(
            "oː is ɔː before r in its syllable, except in door and hoor",
            cross("oː", "ɔː"),
            left=(_TEXT.sound - one_of("dh") | BOS) + one_of(["", "ˈ", "ˌ"]),
            right="r" + (one_of(CONSONANTS) | "ˈ" | EOS),
            examples={"soort": "sˈɔːrt"},
        ),
        Rule(
            "-eer is short",
            cross("ɪː", "ɪ"),
            left=(_TEXT.vowel - "ə") + _TEXT.sound.star + "ˈ",
            right=one_of(["r", "rt", "rdə", "rdən"]) + EOS,
            examples={"probeert": "proːbˈɪrt"},
        ),
        shows="phonemize.espeak",
    ),
    vowels=_WRITTEN[0],
    consonants=_WRITTEN[1],
    stress_marks="ˈˌ",
    regrouped=["i w", "ɑ j", "ɔ j", "aː j", "oː j", "u j"],
    weak=_TEXT.weak_forms({"het": "hət", "er": "ər", "voor": "vɔːr", "uw": "yʊ", **_STRESSED}),
    linking=_LINKING,
)
