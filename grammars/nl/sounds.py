"""From a marked spelling to IPA."""

import pynini
from pynini import cross

from orthoepy.grammar import BOS, Rule, Stage, delete, insert, mapping, one_of

from .letters import (
    CONSONANT,
    PART_END,
    PART_START,
    SEAM,
    SOUND_CONSONANTS,
    STRESS,
    VOWEL,
    any_of,
    anything_but,
    reads,
)
from .letters import CONSONANTS as CONSONANT_LETTERS
from .phones import CONSONANTS, PHONES, VOICELESS
from .syllables import BREAKS, CLOSING_CONSONANTS, NUCLEI, NUCLEUS

_BREAK = ("-" | SEAM).optimize()
_EDGE = ("-" | PART_END).optimize()
_LATER_SYLLABLE = (">" + CONSONANT.star + _BREAK + CONSONANT.star).optimize()
_PHONE = one_of(CONSONANTS)


def _vowels(values: str) -> pynini.Fst:
    """Rewrites each vowel group of `groups:sound`, in which commas part the groups."""
    pairs = (each.split(":") for each in values.split())
    return mapping((f"<{group}>", sound) for groups, sound in pairs for group in groups.split(","))


RESPELL = Stage(
    "respellings",
    Rule(
        "c is s before a respelt e, i or y",
        cross("c", "ç"),
        right=STRESS.ques + "{" + one_of("eiy"),
        examples={"concern": "kɔn.ˈsʏrn"},
    ),
    Rule(
        "c is k before a respelt a, o or u",
        cross("c", "k"),
        right=STRESS.ques + "{" + one_of("aou"),
        examples={"cake": "ˈkeːk"},
    ),
    Rule(
        "a respelt vowel does not merge with the next",
        insert("="),
        left=VOWEL + "}",
        right=STRESS.ques + VOWEL,
        examples={"showing": "ˈʃoː.ɪŋ"},
    ),
    Rule(
        "a respelling replaces its letters",
        delete("{" + anything_but("{:}") + ":") + anything_but("{:}") + delete("}"),
        examples={"garage": "ɣaː.ˈraː.ʒə"},
    ),
    shows="phonemize",
)

_ENDINGS = Stage(
    "endings",
    Rule(
        "-isch is is",
        mapping({"<i>sch": "<ie>ç", "<i>-sch": "<ie>-ç", "<ï>sch": "<ie>ç", "<ï>-sch": "<ie>-ç"}),
        right=PART_END | one_of("st") | "<ə>",
        examples={"logische": "ˈloː.ɣi.sə"},
    ),
    Rule(
        "unstressed -ig and -ik have a schwa",
        cross("<i>", "<ə>"),
        left=_LATER_SYLLABLE,
        right="g" + one_of("sdt").star + PART_END | "-g" + any_of("<ə> <i>ng") | any_of("k -k<ə>n") + PART_END,
        examples={"nodig": "ˈnoː.dəx", "monnik": "ˈmɔ.nək"},
    ),
    Rule(
        "unstressed -lijk has a schwa",
        cross("<ij>", "<ə>"),
        left=_BREAK + "l",
        right=pynini.accep("-").ques + "k",
        examples={"eerlijk": "ˈeːr.lək"},
    ),
    Rule(
        "the t of -tie and ti before a vowel is ts",
        cross("t", "tç"),
        left=">" + "-",
        right=STRESS.ques + "<ie>" + pynini.accep("s").ques + PART_END | "<i>-" + NUCLEUS,
        examples={"politie": "poː.ˈli.tsi"},
    ),
    Rule(
        "after a consonant that t is s",
        cross("t", "ç"),
        left=one_of("cpknrl") + "-",
        right=STRESS.ques + "<ie>" + pynini.accep("s").ques + PART_END | "<i>-" + NUCLEUS,
        examples={"actie": "ˈɑk.si", "vakantie": "vaː.ˈkɑn.si"},
    ),
    Rule(
        "s is voiced between the vowels of a Latin stem",
        cross("s", "z"),
        left=any_of("<a> <e> <i> <o> <u> <y> <ï> <eu> <au> <ə>") + "-",
        right=STRESS + "<"
        | "<" + (one_of("aeouy") | "i>" + (CONSONANT | "-") | "ie" | "ə>" + (PART_END | one_of("snr"))),
        examples={"visie": "ˈvi.zi", "eisen": "ˈɛi̯.sən"},
    ),
)

_CONSONANT_LETTERS = Stage(
    "consonant letters",
    Rule("x is ks", mapping({"x-": "k-s"}), right=NUCLEUS, examples={"taxi": "ˈtɑk.si"}),
    Rule("x is ks at an edge too", cross("x", "ks"), examples={"box": "ˈbɔks"}),
    Rule("final sch is s", cross("sch", "s"), right=one_of("st").star + PART_END, examples={"bosch": "ˈbɔs"}),
    Rule(
        "so is the sch of an old adjective",
        cross("sch", "s"),
        left=one_of("dnlr") + "-",
        right="<ə>" + PART_END,
        examples={"hollandsche": "ˈɦɔ.lɑnt.sə"},
    ),
    Rule(
        "h is silent after another consonant of its syllable",
        delete("h"),
        left=one_of("bdgjklnrwz"),
        examples={"ghana": "ˈɣaː.naː"},
    ),
    Rule(
        "two letters make one sound",
        mapping({"ch": "x", "th": "t", "ph": "f", "sh": "ʃ", "sj": "ʃ", "zj": "ʒ", "ng": "ŋ", "n-j": "ɲ-", "qU": "kw"}),
        examples={"thee": "ˈteː", "sjaal": "ˈʃaːl", "lang": "ˈlɑŋ", "oranje": "oː.ˈrɑ.ɲə", "quasi": "ˈkʋaː.si"},
    ),
    Rule(
        "c is s before e, i and y",
        cross("c", "s"),
        right=STRESS.ques + "<" + one_of("eiyéèêëïíəɛɪ"),
        examples={"citroen": "si.ˈtrun"},
    ),
    Rule("w is v before r", cross("w", "v"), right="r", examples={"wraak": "ˈvraːk"}),
    Rule(
        "w is part of ouw, auw, eeuw and ieuw",
        delete("w"),
        left=any_of("<ou> <au> <eeu> <ieu>"),
        examples={"vrouw": "ˈvrɑu̯", "nieuw": "ˈniu̯"},
    ),
    Rule("h is silent at the end of a syllable", delete("h"), left=">" + CONSONANT.star, examples={"sjah": "ˈʃaː"}),
    Rule(
        "the other consonant letters have one sound each",
        mapping({"c": "k", "q": "k", "ç": "s", "g": "ɣ", "h": "ɦ", "w": "ʋ", "Y": "j", "U": "ʋ"}),
        examples={"gracht": "ˈɣrɑxt"},
    ),
    Rule(
        "n is velar before a velar in the same part",
        cross("n", "ŋ"),
        right=pynini.accep("-").ques + one_of("kɣɡx"),
        examples={"bank": "ˈbɑŋk", "aangaan": "ˈaːn.ˌɣaːn"},
    ),
    Rule(
        "so is the n of in- and on- before g",
        cross("n", "ŋ"),
        left=PART_START + STRESS.ques + any_of("<i> <o>"),
        right=SEAM + "ɣ",
        examples={"ingang": "ˈɪŋ.ˌɣɑŋ"},
    ),
)

_VOWEL_LETTERS = Stage(
    "vowel letters",
    Rule(
        "a single vowel is tense in an open syllable",
        _vowels("a,á,ä:aː e,ë:eː i,í,ï,y:i o,ó,ö:oː u,ú,ü:y"),
        right=_EDGE | "'",
        examples={"dromen": "ˈdroː.mən", "auto's": "ˈɑu̯.toːs"},
    ),
    Rule("u is tense before w", _vowels("u,ú,ü:y"), right="ʋ", examples={"ruw": "ˈryʋ"}),
    Rule(
        "a single vowel is lax in a closed syllable",
        _vowels("a,á,ä,ɑ:ɑ e,ë,ɛ:ɛ i,í,ï,y,ɪ:ɪ o,ó,ö,ɔ:ɔ u,ú,ü,ʏ:ʏ ə:ə"),
        examples={"drommen": "ˈdrɔ.mən", "lachen": "ˈlɑ.xən"},
    ),
    Rule(
        "doubled and accented vowels are tense",
        _vowels("aa,ae,áá,äa:aː ee,éé,ëe,é,ay:eː oo,óó,öo,eau:oː uu,úú:y è,ê:ɛː"),
        examples={"gaas": "ˈɣaːs", "café": "kaː.ˈfeː"},
    ),
    Rule(
        "ie, oe and eu are single sounds",
        _vowels("ie,íé,ïe,ey:i oe,óé,öe:u eu,éú,ëu:øː"),
        examples={"koeken": "ˈku.kən", "neus": "ˈnøːs"},
    ),
    Rule(
        "the other groups are diphthongs",
        _vowels(
            "ei,ij,eij,éí,íj,ëi:ɛi̯ ui,uy,uij,úí,üi:œy̯ au,ou,áú,óú:ɑu̯ ai:ɑi̯ oi,oy:ɔi̯ "
            "aai:aːi̯ ooi:oːi̯ oei:ui̯ eeu:eːu̯ ieu:iu̯"
        ),
        examples={"lijk": "ˈlɛi̯k", "huis": "ˈɦœy̯s", "mooi": "ˈmoːi̯"},
    ),
    Rule("an apostrophe is silent", delete("'")),
)

_DEVOICE = mapping(zip("bdɡvzʒɣ", VOICELESS, strict=True))
_NUCLEUS_START = one_of("ɑɛɪɔʏəaeioyuøœ")
_NUCLEUS_END = one_of("ɑɛɪɔʏəːiyu\u032f")

CONTACT = Stage(
    "sounds in contact",
    reads("the sounds of a word", _PHONE, STRESS.ques + one_of(PHONES.vowels), "-"),
    Rule(
        "final devoicing",
        _DEVOICE,
        left=_NUCLEUS_END + _PHONE.star,
        examples={"koud": "ˈkɑu̯t", "web": "ˈʋɛp"},
    ),
    Rule(
        "a fricative is voiceless after a voiceless sound",
        mapping({"v": "f", "z": "s", "ɣ": "x"}),
        left=one_of(VOICELESS) + "-",
        examples={"opzet": "ˈɔp.ˌsɛt"},
    ),
    Rule(
        "an obstruent is voiced before b and d",
        pynini.invert(_DEVOICE),
        right="-" + one_of("bd"),
        examples={"zakdoek": "ˈzɑɡ.ˌduk", "leefde": "ˈleːv.də"},
    ),
    Rule(
        "the t of a diminutive joins its j",
        mapping({"t-j": "-tj", "s-j": "-ʃ", "st-j": "-ʃ"}),
        right="ə",
        examples={"katje": "ˈkɑ.tjə", "meisje": "ˈmɛi̯.ʃə"},
    ),
    *(
        Rule(
            f"a double {name} is said once",
            pynini.union(*(delete(phone) + pynini.accep("-").ques + phone for phone in phones)),
            direction="rtl",
            examples=examples,
        )
        for name, phones, examples in (
            ("obstruent", VOICELESS + "bdɡvzɣ", {"blokken": "ˈblɔ.kən", "wordt": "ˈʋɔrt"}),
            ("sonorant", "mnlr", {"alle": "ˈɑ.lə"}),
        )
    ),
    Rule(
        "stress is marked at the start of the syllable",
        pynini.union(*(insert(mark) + _PHONE.plus + delete(mark) for mark in "ˈˌ")),
        left=BOS | "-",
    ),
    Rule("a dot parts syllables", cross("-", ".")),
    shows="phonemize",
)

LETTERS_TO_SOUNDS = Stage(
    "letters to sounds",
    reads("a respelt word", one_of(CONSONANT_LETTERS + SOUND_CONSONANTS + "'"), STRESS.ques + VOWEL, SEAM),
    NUCLEI,
    BREAKS,
    CLOSING_CONSONANTS,
    _ENDINGS,
    _CONSONANT_LETTERS,
    _VOWEL_LETTERS,
    Rule(
        "a doubled letter inside a part is one voiced sound",
        mapping((f"{phone}-{phone}", f"-{phone}") for phone in "ɣɡvz"),
        examples={"zeggen": "ˈzɛ.ɣən", "puzzel": "ˈpʏ.zəl"},
    ),
    Rule(
        "a sound that closed a syllable only in spelling starts the next",
        mapping({"x-": "-x", "ŋ-": "-ŋ", "ɲ-": "-ɲ"}),
        right=STRESS.ques + _NUCLEUS_START,
        examples={"lange": "ˈlɑ.ŋə"},
    ),
    Rule("a seam is a break between sounds", cross(SEAM, "-")),
    shows="phonemize",
)
