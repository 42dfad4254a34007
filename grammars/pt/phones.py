"""The phone inventory, and classes over the broad form that rules use until the last step writes IPA.

In that form a nasal coda is still m or n, a coda l is still l, and ã, õ and ũ are the only nasal vowels.
"""

from orthoepy.grammar import Phones, Transducer, one_of

from .letters import SYLLABLE_END

TILDE = "\u0303"

_OBSTRUENT_LIQUID = [f"{first} {second}" for first in "pbtdkɡfv" for second in "ɾl" if first + second not in "tl dl"]
_CONSONANTS = [*"pbtdkɡfvszʃʒhχʁmnɲlʎɾjw", "tʃ", "dʒ", "j̃", "w̃"]
_GLIDES = {"j": ("i", "ɪ", "ɪ̯", "i̯"), "w": ("u", "ʊ", "ʊ̯", "u̯")}
_NASAL_VOWELS = {"ɐ̃": "ɐ̃", "ã": "ɐ̃", "ẽ": "ẽ", "õ": "õ", "ũ": "ũ"}
# Users write a diphthong as two vowels: ˈpai, ˈpãʊ̃. A dot or a stress mark between them keeps a hiatus.
DIPHTHONG_ALIASES = {
    **{
        vowel + written: vowel + glide
        for glide, spellings in _GLIDES.items()
        for written in spellings
        for vowel in "aɐeɛioɔu".replace(spellings[0], "")
    },
    **{vowel + nasal: vowel + nasal for vowel in "aɐeɛioɔu" for nasal in "ĩũ"},
    **{
        vowel + written + tilde: meant + glide + TILDE
        for glide, spellings in _GLIDES.items()
        for written in spellings
        for vowel, meant in _NASAL_VOWELS.items()
        for tilde in ("", TILDE)
    },
}
PHONES = Phones(
    vowels=[*"aɐeɛioɔuẽĩõũ", "ɐ̃"],
    consonants=_CONSONANTS,
    onsets=[*(phone for phone in _CONSONANTS if phone[0] not in "jw"), *_OBSTRUENT_LIQUID, "k w", "ɡ w", "k s"],
    aliases={
        **{"g": "ɡ", "t͡ʃ": "tʃ", "d͡ʒ": "dʒ", "ʧ": "tʃ", "ʤ": "dʒ", "c": "k", "ɟ": "ɡ", "ɫ": "w"},
        **{"x": "h", "ɦ": "h", "r": "h", "ɻ": "ɾ", "ɹ": "ɾ", "ɪ": "i", "ʊ": "u", "ə": "ɐ", "ã": "ɐ̃"},
        **{"ɪ̯": "j", "ʊ̯": "w", "i̯": "j", "u̯": "w", "ɪ̯̃": "j̃", "ʊ̯̃": "w̃", "a~": "ɐ̃"},
        **DIPHTHONG_ALIASES,
    },
)
# A notation that starts with this needs no arcs for other symbols, and compiles much sooner.
ONLY_IPA = Transducer("a word is in IPA", one_of([*PHONES.vowels, *_CONSONANTS, *"ˈˌ. "]).plus.optimize())

BROAD_SYMBOLS = "".join([*PHONES.vowels, *_CONSONANTS, "-ˈ"])
ORAL = one_of("aɐeɛioɔu")
NASAL_VOWEL = one_of("ãõũ")
NUCLEUS = (ORAL | NASAL_VOWEL).optimize()
NASAL = one_of("mn")
NON_VOWEL = one_of("".join(_CONSONANTS).replace(TILDE, ""))
VOICED = one_of("bdɡvzʒmnɲlʎɾhχ")
# What is left of a syllable, seen from inside its coda.
CODA_END = (NON_VOWEL.star + SYLLABLE_END).optimize()
