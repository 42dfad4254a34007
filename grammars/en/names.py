"""Foreign names from the shared table, as Americans say them. English's own forms are in data/names.tsv."""

from collections.abc import Mapping
from functools import cache

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, mapping, one_of

from ..common import names as shared
from ..common.loans import adapted
from .letters import DERIVED, LETTERS
from .lexicon import aligned, listed
from .notations.arpabet import as_arpabet
from .phones import paired
from .readings import Reading

_CONSONANT, _VOWEL = one_of([*shared.CONSONANTS, "ɹ"]), one_of([*shared.VOWELS, "ɝ"])
_ONSET = _CONSONANT.star
_SYLLABLE = (_CONSONANT | _VOWEL).plus
_EDGE = one_of(".") | EOS
_CODA = _ONSET + _EDGE
_CLOSED = one_of([".", ".ˈ"]).ques + _CONSONANT
_UNSTRESSED = (one_of(".") | BOS) + _ONSET

_CONSONANTS = Stage(
    "consonants",
    Rule("a nasal diphthong is a plain one", mapping(paired("ɑ̃w aw ɔ̃j ɔj ɑ̃j aj")), right=_CODA),
    Rule("a nasal vowel is a vowel and n", mapping(paired("ɑ̃ ɑn ɛ̃ æn ɔ̃ ɔn"))),
    Rule("x is k after a vowel", mapping({"x": "k"}), right=_CODA),
    Rule("and h before one", mapping({"x": "h"}), right=_VOWEL | "w"),
    Rule("h ends no syllable", delete("h"), right=_CODA),
    Rule("a palatal has its glide only before a vowel", mapping(paired("ɲ nj ʎ lj")), right=_VOWEL),
    Rule(
        "other foreign sounds are the nearest plain ones",
        mapping({"x": "k", "ɲ": "n", "ʎ": "l", "aː": "a", "ʃtʃ": "ʃ"}),
    ),
    Rule(
        "a glide after most consonants is a syllable",
        mapping({"j": "i."}),
        left=_UNSTRESSED + one_of("pbtdkɡfvsmr"),
        right=one_of("aeoɛɔ") + _CODA,
    ),
    Rule(
        "a final l or r after a stop is a syllable",
        mapping({"l": ".əl", "r": ".rə"}),
        left=one_of("pbtdkɡfv"),
        right=EOS,
    ),
)
_VOWELS = Stage(
    "vowels",
    Rule(
        "the first syllable has some stress, two or more before the main one",
        insert("ˌ"),
        left=BOS,
        right=_SYLLABLE + ("." + _SYLLABLE).plus + ".ˈ",
    ),
    Rule("a glide goes with the vowel before it", mapping(paired("a.j aj. a.w aw. e.j ej. ɛ.j ej. o.j oj."))),
    Rule(
        "a vowel and a glide are a diphthong",
        mapping(paired("aj AY aw AW ej EY ɛj EY oj OY ɔj OY øj OY ow OW ɔw OW ij IY uj UW.IY ew EY.UW")),
    ),
    Rule("an unstressed open a is a schwa", mapping({"a": "ə"}), left=_UNSTRESSED, right=_EDGE),
    Rule(
        "and so are e and o inside a word, where i is lax",
        mapping(paired("e ə ɛ ə o ə ɔ ə i ɪ")),
        left="." + _ONSET,
        right="." + one_of("ˈ").ques + _CONSONANT,
    ),
    Rule(
        "and the commonest unstressed endings",
        mapping(paired("an ən ɛl əl ɛn ən ɛr ər us əs")),
        left="." + _ONSET,
        right=EOS,
    ),
    Rule("and e in the first syllable", mapping(paired("e ə ɛ ə")), left=BOS + _ONSET, right=".ˈ" + _CONSONANT),
    Rule("e and o are lax before r", mapping(paired("e ɛ o ɔ i ɪ u ʊ")), right=one_of([".", ".ˈ"]).ques + "r"),
    Rule("e and i are lax under a lesser stress", mapping(paired("e ɛ ə ɛ i ɪ")), left="ˌ" + _ONSET, right=_CLOSED),
    Rule("i is lax when unstressed before a consonant", mapping({"i": "ɪ"}), left=_UNSTRESSED, right=_CLOSED),
    Rule("and in a closed syllable inside a word", mapping({"i": "ɪ"}), right=_CONSONANT.plus + "."),
    Rule("and before ŋ", mapping(paired("i ɪ u ʊ")), right="ŋ"),
    Rule("a word ends in no short vowel", mapping(paired("ɛ e ɔ o ɪ i ɨ i ʊ u")), right=EOS),
    Rule("ø is the vowel of bird", mapping({"ør": "ɝ"})),
    Rule("a stressed schwa is ʌ", mapping({"ə": "ʌ"}), left="ˈ" + _ONSET),
    Rule("the rest are the nearest English sounds", mapping(paired("a ɑ e eɪ o oʊ y u ø ʊ ɨ ɪ r ɹ"))),
    Rule(
        "capitals have kept the diphthongs out of those rules",
        mapping(paired("AY aɪ AW aʊ EY eɪ OY ɔɪ OW oʊ IY i UW u")),
    ),
)
AS_ENGLISH = Stage("foreign names", _CONSONANTS, _VOWELS)


def as_readings(names: Mapping[str, str]) -> dict[str, Reading]:
    """From names with their sounds in the shared inventory."""
    return {name: aligned(name, as_arpabet(ipa)) for name, ipa in adapted(AS_ENGLISH, names).items()}


@cache
def foreign_names() -> dict[str, Reading]:
    """Those that are not listed, nor the plural of a common word."""
    table = shared.bearers(LETTERS, paired("æ ae œ oe ß ss"))
    lemmas = {word for word, _, kind in DERIVED.rows("stems") if kind == "lemma"}
    unlisted = (name for name in table if name not in listed() and name.removesuffix("s") not in lemmas)
    return as_readings({name: table[name][1] for name in unlisted})
