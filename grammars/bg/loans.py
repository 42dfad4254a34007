"""English words as Bulgarians say them, written in Cyrillic."""

from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, mapping, one_of

from ..common.loans import SPELLING_MARKS
from .letters import ACUTE, CONSONANT, VOWEL
from .transliteration import pairs

_STRESSED_ONSET = "ˈ" + one_of("bdfhjklmnpstvwzðɡɹʃʒθ").star
_SOUNDS = pairs(
    "ɑ:а æ:а ʌ:ъ ə:ъ ɛ:е ɪ:и i:и ɔ:о ʊ:у u:у ɚ:ър ɝ:ър b:б d:д f:ф ɡ:г h:х j:й k:к l:л m:м n:н ŋ:нг p:п ɹ:р s:с ʃ:ш "
    "t:т v:в z:з ʒ:ж θ:т ð:д"
)

# Reads English sounds with the letter that spells each vowel, and writes the main stress.
FROM_ENGLISH = Stage(
    "English sounds",
    Rule("a long o is оу under the stress", cross("oʊ", "оу"), left=_STRESSED_ONSET),
    Rule(
        "a long e is ий in a stressed, closed syllable",
        cross(one_of(["iE", "iA"]), "ий"),
        left=_STRESSED_ONSET,
        right=one_of("bdfklmnpstvzðɡʃθ"),
    ),
    Rule("diphthongs end in й or у", mapping(pairs("oʊ:о eɪ:ей aɪ:ай aʊ:ау ɔɪ:ой"))),
    Rule("a weak e or o is ъ before a last l or n", mapping(pairs("əE:ъ əO:ъ")), right=one_of("ln") + EOS),
    Rule("other weak vowels, and short o, follow the spelling", mapping(pairs("əA:а əE:е əI:и əO:о ɪE:е ɑO:о ʌA:о"))),
    Rule("u keeps its glide after t, d and n", insert("j"), left=one_of("tdn"), right=one_of(["uU", "uE"])),
    Rule("a last z is written с after a consonant", cross("z", "s"), left=one_of("bdlmnvŋɡɹɚð"), right=EOS),
    Rule("the spelling is dropped", delete(one_of(SPELLING_MARKS))),
    Rule("affricates", mapping(pairs("tʃ:ч dʒ:дж"))),
    Rule("ŋ needs no г before a velar", cross("ŋ", "н"), right=one_of(".ˈˌ").star + one_of("kɡ")),
    Rule("every other sound has one spelling", mapping(_SOUNDS)),
    Rule("й and a vowel make one letter", mapping(pairs("йа:я йу:ю")), left=union(BOS, CONSONANT, one_of(".ˈˌ"))),
    Rule("the stressed vowel takes an accent", insert(ACUTE), left="ˈ" + union(CONSONANT, "w").star + VOWEL),
    Rule("w is the glide ў, and the marks are dropped", union(cross("w", "ў"), delete(one_of(".ˈˌ")))),
)
