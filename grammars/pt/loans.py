"""English words as Brazilians say them, and foreign spellings, respelt so that the other rules can read them."""

import re
from functools import cache

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ..common.loans import ENGLISH_CONSONANTS, SPELLING_MARKS, adapted, english_words, names, with_s_forms
from .letters import CONSONANT, DERIVED, WORD_END, any_of
from .lexicon import LISTED_WORDS, RESPELT

_SILENT_E = "+"
_MARK = one_of(SPELLING_MARKS)
_CONSONANT = one_of(ENGLISH_CONSONANTS)
_VOWEL = one_of("aɐeɛioɔuáâêéíôóú")
_STRESS = one_of("ˈˌ")
_IN_SYLLABLE = one_of({*"".join(ENGLISH_CONSONANTS), *"aɐeɛioɔuX", _SILENT_E})
_NASAL = (one_of(".ˈˌ").star + one_of("mnŋ")).optimize()
# Endings in which the spelling tells more than the English sounds: the letters, those sounds, and what is said.
_ENDINGS = (
    ("[mncsz]e", "(?<=[mnsz])", _SILENT_E),  # game, house
    ("[mncsz]es", "(?<=[mnsz])z", _SILENT_E + "z"),
    ("x", "ks", "X"),  # box, unlike books
    ("o", "(?<=[.])ˌ?([^.ˈ]*)oʊO?", r"\1oO"),  # photo, unlike window
    ("(man|day|ham|ware)", "ˌ([^.]*)", r"\1"),  # Batman, unlike Facebook
)


def _as_spelt(vowels: str, letters: str) -> Rule:
    """These vowels are said as the letter that spells them: `letters` gives the sounds of a, e, i, o, u and y."""
    sounds = dict(zip("AEIOUY", letters.split(), strict=True))
    return Rule(
        f"{vowels} follows its letter", mapping((vowel + mark, sounds[mark]) for vowel in vowels for mark in sounds)
    )


ENGLISH_VOWEL_RULES = Stage(
    "vowels",
    Rule("diphthongs end in i or u", mapping({"ɪ": "i", "ʊ": "u"}), left=one_of("aeoɔ")),
    Rule("-le is ou", cross("ə" + one_of("E").ques + "l", "ou"), right=one_of("z").ques + EOS),
    Rule(
        "the r of fire and hour is er",
        cross("ɚ" + one_of("IOUY"), "eɹ"),
        left=one_of("iu") + _MARK.ques + one_of(".").ques,
    ),
    _as_spelt("ə", "a e i o u i"),
    _as_spelt("ɪ", "e i i i i i"),
    _as_spelt("ɑ", "a a a ɔ a a"),
    _as_spelt("ʌ", "ɐ ɐ ɐ ɔ ɐ ɐ"),
    _as_spelt("ɚ", "aɹ eɹ iɹ oɹ uɹ iɹ"),
    _as_spelt("ɝ", "ɛɹ ɛɹ eɹ oɹ uɹ eɹ"),
    Rule("other vowels do not", delete(_MARK)),
    Rule("æ is central before a nasal", cross("æ", "ɐ"), right=_NASAL),
    Rule(
        "each takes the nearest vowel",
        mapping({"æ": "ɛ", "ə": "e", "ɪ": "i", "ʊ": "u", "ɑ": "ɔ", "ʌ": "ɐ", "ɚ": "eɹ", "ɝ": "eɹ"}),
    ),
    Rule("vowels close before a nasal", mapping({"ɛ": "e", "ɔ": "o", "ou": "o"}), right=_NASAL),
    Rule("a nasal coda takes the glide of ei", delete("i"), left="e", right=one_of("mn") + (_CONSONANT | "." | EOS)),
    Rule("ou keeps its glide in the last syllable only", cross("ou", "o"), right=_CONSONANT.star + "."),
)
_STRESSES = Stage(
    "stress",
    Rule("a last o, i or u has no stress of its own", delete("ˌ"), right=_CONSONANT.star + any_of("ou i u") + EOS),
    Rule("the last stress is the main one", delete(_STRESS), right=(_IN_SYLLABLE | ".").star + _STRESS),
    Rule("an accent marks it", mapping(zip("aɐeɛioɔu", "áâêéíôóú", strict=True)), left=_STRESS + _CONSONANT.star),
    Rule("other vowels are plain", mapping({"ɐ": "a", "ɛ": "e", "ɔ": "o"}) | delete(one_of(".ˈˌ"))),
)
_CONSONANTS = Stage(
    "consonants",
    Rule("a last th is f", cross("θ", "f"), right=one_of("s").ques + EOS),
    Rule("a silent e is said", cross(_SILENT_E, "i")),
    Rule(
        "a word does not end in a stop, nor in a stop and s",
        insert("i"),
        left=one_of("pbtdkɡfvʃʒð"),
        right=one_of("sz").ques + EOS,
    ),
    Rule("t and d palatalise before i by themselves", delete(one_of("ʃʒ")), left=one_of("td"), right=one_of("ií")),
    Rule("dʒ is ʒ inside a word", delete("d"), left=_VOWEL + _CONSONANT.star, right="ʒ"),
    Rule("s is written ç before a vowel", cross("s", "ç"), right=_VOWEL),
    Rule("a last z is s", cross("z", "s"), right=EOS),
    Rule("h is a strong r", cross("h", "rr"), left=_VOWEL),
    Rule("g is written gu before e and i", insert("u"), left="ɡ", right=one_of("eêéií")),
    Rule("kw is written qü", cross("kw", "qü")),
    Rule("a first j is written y", cross("j", "y"), left=BOS),
    Rule(
        "other consonants take the nearest letters",
        mapping({"ɡ": "g", "h": "r", "ɹ": "r", "ŋ": "n", "θ": "t", "ð": "d", "ʃ": "ch", "ʒ": "j", "j": "i"}),
    ),
)


def _with_ending_as_spelt(word: str, ipa: str) -> str:
    for letters, sounds, said in _ENDINGS:
        if re.search(f"{letters}$", word):
            ipa = re.sub(f"{sounds}$", said, ipa)
    return ipa


@cache
def english_sounds() -> dict[str, str]:
    """The words that are read as English, with their English sounds as spelt."""
    words = [word for (word,) in DERIVED.rows("loans") if word not in LISTED_WORDS]
    named = names(spelt=True)
    english = with_s_forms(named) | english_words(words, spelt=True) | named
    return {word: english[word] for word in words if word in english}


def _borrowed() -> dict[str, str]:
    sounds = {word: _with_ending_as_spelt(word, ipa) for word, ipa in english_sounds().items()}
    for stage in (ENGLISH_VOWEL_RULES, _STRESSES, _CONSONANTS):
        sounds = adapted(stage, sounds)
    words = (word for (word,) in DERIVED.rows("loans") if word not in LISTED_WORDS)
    # The plural of a listed loan follows it.
    return sounds | {word: RESPELT[word[:-1]] + "s" for word in words if word[-1] == "s" and word[:-1] in RESPELT}


BORROWED = _borrowed()
ENGLISH = Transducer(
    "an English word takes the nearest Portuguese sounds",
    mapping(BORROWED),
    examples={"player": "ˈplej.eɾ", "laptops": "lep.ˈtɔ.pis", "kevin": "ˈkɛ.vĩ", "prime": "ˈpɾaj.mi"},
)
LOAN_SPELLINGS = Stage(
    "loan spellings",
    Rule(
        "oo and ee are u and i before a last stop",
        mapping({"oo": "ú", "ee": "í"}),
        right=one_of("dkpt") + WORD_END,
        examples={"logbook": "loɡ.ˈbu.ki", "steed": "is.ˈtʃi.dʒi", "voo": "ˈvo.u"},
    ),
    Rule("igh is ai", cross("igh", "ái"), left=CONSONANT, examples={"limelight": "li.me.ˈlaj.tʃi"}),
    Rule("ou is u before a coda r", cross("ou", "u"), right="r" + (CONSONANT | EOS), examples={"abajour": "a.ba.ˈʒuɾ"}),
    Rule("sch is ch", cross("sch", "ch"), examples={"schumann": "ʃu.ˈmɐ̃"}),
    Rule("final ey is i", cross("ey", "y"), left=one_of("lns"), right=EOS, examples={"finley": "ˈfĩ.li"}),
    Rule(
        "-ão and -ões are often typed without their accents",
        mapping({"cao": "ção", "coes": "ções"}) | (CONSONANT - "c" | "i") + mapping({"ao": "ão", "oes": "ões"}),
        right=EOS,
        examples={"anotacao": "a.no.ta.ˈsɐ̃w̃", "porcoes": "poɾ.ˈsõj̃s", "fogao": "fo.ˈɡɐ̃w̃"},
    ),
    shows="phonemize",
)
