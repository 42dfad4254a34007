"""From IPA to the symbols of the espeak-ng inside piper-tts 1.8, whose Brazilian voice is newer than espeak.py's."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Cascade, Notation, Rule, Stage, insert, mapping, one_of

from ...common.running_text import RunningText
from ...common.tables import Tables
from ..letters import DATA
from ..phones import NON_VOWEL, ONLY_IPA, ORAL, TILDE
from .espeak import BREAK, FINAL_U, PLAIN_CODAS, RHYTHM, STRESS_ON_VOWEL, STRESSED_A, WEAK_A, WORD_END

_NASAL_VOWELS = {nasal: oral + TILDE for nasal, oral in zip("ẽĩõũ", "eiou", strict=True)}
_NASAL_DIPHTHONGS = {"ɐ̃w̃": "ɐ̃ʊ̃", "ɐ̃j̃": "ɐ̃J", "õj̃": f"o{TILDE}ɪ̃", "ũj̃": f"u{TILDE}ɪ̃", "ẽj̃": "eɪn"}
_FULL_VOWEL = ORAL | one_of("ẽĩõũ")

_STEPS = Stage(
    "piper",
    ONLY_IPA,
    Rule(
        "i is a glide in -cion- and -gion-",
        cross("i.", "j"),
        left="." + one_of("sʒ"),
        right="o" + BREAK + "n",
        examples={"nacional": "nˌasjonˈaʊ"},
    ),
    RHYTHM,
    WEAK_A,
    FINAL_U,
    Rule(
        "final unstressed i is ɪ after a consonant",
        cross("i", "ɪ"),
        left=(BOS | ".") + NON_VOWEL.plus | "i.",
        right=WORD_END,
        examples={"noite": "nˈoɪtʃɪ", "e": "i"},
    ),
    Rule(
        "unstressed i is a glide before a last vowel",
        cross("i.", "J"),
        left="." + NON_VOWEL.plus,
        right=one_of("ɐʊɪ") + WORD_END,
        examples={"série": "sˈɛɾjɪ"},
    ),
    STRESSED_A,
    Rule(
        "a, o and u are nasal before ɲ",
        mapping({"a": "ɐ̃", "o": f"o{TILDE}", "u": f"u{TILDE}"}),
        right=BREAK + "ɲ",
        examples={"ganhar": "ɡɐ̃ɲˈaɾ", "vinho": "vˈiɲʊ"},
    ),
    Rule(
        "unstressed a is ɐ before m or n",
        cross("a", "ɐ"),
        left=(BOS | one_of(".ˌ")) + NON_VOWEL.star,
        right=BREAK + one_of("mn"),
        examples={"camisa": "kˌɐmˈizɐ"},
    ),
    Rule(
        "so is any a after the stress",
        cross("a", "ɐ"),
        left="ˈ" + (NON_VOWEL | _FULL_VOWEL | TILDE).plus + "." + NON_VOWEL.star,
        right=".",
        examples={"sábado": "sˈabɐdʊ"},
    ),
    Rule(
        "nasal diphthongs have spellings of their own",
        mapping(_NASAL_DIPHTHONGS),
        examples={"pão": "pˈɐ̃ʊ̃", "mãe": "mˈɐ̃j", "bens": "bˈeɪns"},
    ),
    Rule(
        "ɐ̃ ends in n inside a word",
        insert("n"),
        left="ɐ̃",
        right=one_of("szʃʒ").ques + BREAK + (NON_VOWEL - one_of("mnɲ")),
        examples={"canto": "kˈɐ̃ntʊ", "lã": "lˈɐ̃"},
    ),
    Rule("other nasal vowels always do", mapping(_NASAL_VOWELS) + insert("n")),
    Rule(
        "n is m at the end, and before p or b",
        cross("n", "m"),
        right=EOS | BREAK + one_of("pb"),
        examples={"bem": "bˈeɪm", "campo": "kˈɐ̃mpʊ"},
    ),
    Rule("n is ŋ before k or ɡ", cross("n", "ŋ"), right=BREAK + one_of("kɡ"), examples={"banco": "bˈɐ̃ŋkʊ"}),
    Rule("offglide j is ɪ", cross("j", "ɪ"), left=ORAL, examples={"caixa": "kˈaɪʃɐ"}),
    Rule(
        "offglide w is ʊ, except after ɔ, u and unstressed o",
        cross("w", "ʊ"),
        left=one_of("aeɛi") | "ˈ" + NON_VOWEL.star + "o",
        examples={"sou": "sˈoʊ", "sol": "sˈɔw"},
    ),
    Rule(
        "ʲ leads from i to another vowel",
        insert("ʲ"),
        left="i" | one_of("aeo") + "ɪ",
        right=BREAK + (ORAL | "ʊ"),
        examples={"dia": "dʒˈiʲɐ", "praia": "pɾˈaɪʲɐ"},
    ),
    PLAIN_CODAS,
    Rule(
        "strong r is x, and there are no dots",
        mapping({"h": "x", "χ": "x", "ʁ": "x", "J": "j", "j̃": "ɪ", "w̃": "ʊ̃", ".": ""}),
        examples={"carro": "kˈaxʊ", "porta": "pˈɔɾtɐ", "filho": "fˈiʎʊ"},
    ),
    STRESS_ON_VOWEL,
    shows="phonemize.piper",
)

_VOWELS = [*"aeɛiɪoɔuʊɐ", "aː", "iʲ", "ɪʲ", *(vowel + TILDE for vowel in "ɐeiɪouʊ")]
_CONSONANTS = [*"pbtdkɡfvszʃʒxmnɲŋlʎɾjw", "tʃ", "dʒ"]
_TEXT = RunningText(Tables(DATA / "piper"), _VOWELS, _CONSONANTS)

_LINKING = _TEXT.linking(
    _TEXT.main_stress({"ɛ ˌaː": "ɛ ˈaː"}),
    Rule(
        "final s is z before a voiced sound",
        cross("s", "z"),
        right=_TEXT.next_vowel | " " + one_of("bdɡvzʒxmnl"),
        examples={"ʊs ɡˈatʊs": "ʊz ɡˈatʊs"},
    ),
    Rule(
        "final m is ŋ before a vowel, k or ɡ",
        cross("m", "ŋ"),
        right=_TEXT.next_vowel | " " + one_of("kɡ"),
        examples={"eɪm kˈazɐ": "eɪŋ kˈazɐ"},
    ),
    Rule(
        "and n before any other consonant but p or b",
        cross("m", "n"),
        right=" " + one_of("tdfvszʃʒxmnl"),
        examples={"eɪm tˈudʊ": "eɪn tˈudʊ"},
    ),
    Rule(
        "the article o is u before a vowel",
        cross("ʊ", "u"),
        left=_TEXT.word_start,
        right=_TEXT.next_vowel,
        examples={"ʊ ˈɐ̃nʊ": "u ˈɐ̃nʊ"},
    ),
    Rule(
        "any other final ʊ is a glide there, unless the vowel is i",
        cross("ʊ", "w"),
        left=_TEXT.sound - one_of("ʲj" + TILDE),
        right=" " + one_of("ˈˌ").ques + (_TEXT.vowel - "i"),
        examples={"ˈisʊ ɛ bˈoɐ": "ˈisw ɛ bˈoɐ"},
    ),
    Rule(
        "so is ɪ after a hissing sound",
        cross("ɪ", "j"),
        left=one_of("szʃʒ"),
        right=_TEXT.next_vowel,
        examples={"dʒɪ ˈoʊɾʊ": "dʒj ˈoʊɾʊ"},
    ),
    Rule(
        "ʲ leads from any other i to a vowel",
        insert("ʲ"),
        left=one_of("iɪ"),
        right=_TEXT.next_vowel,
        examples={"kɪ ʊ ɡˈatʊ": "kɪʲ ʊ ɡˈatʊ"},
    ),
)

PIPER = Notation(
    Cascade(_STEPS),
    vowels=_VOWELS,
    consonants=_CONSONANTS,
    stress_marks="ˈˌ",
    weak=_TEXT.weak_forms({"à": "ˌaː", "às": "aːs"}),
    linking=_LINKING,
)
