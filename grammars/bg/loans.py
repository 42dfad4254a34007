"""Latin-script words as Bulgarians say them, written in Cyrillic."""

from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, mapping, one_of

from ..common.loans import SPELLING_MARKS
from .letters import ACUTE, CONSONANT, VOWEL


def _pairs(text: str) -> dict[str, str]:
    return dict(pair.split(":") for pair in text.split())


_STRESSED_ONSET = "ˈ" + one_of("bdfhjklmnpstvwzðɡɹʃʒθ").star
_SOUNDS = _pairs(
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
    Rule("diphthongs end in й or у", mapping(_pairs("oʊ:о eɪ:ей aɪ:ай aʊ:ау ɔɪ:ой"))),
    Rule("a weak e or o is ъ before a last l or n", mapping(_pairs("əE:ъ əO:ъ")), right=one_of("ln") + EOS),
    Rule("other weak vowels, and short o, follow the spelling", mapping(_pairs("əA:а əE:е əI:и əO:о ɪE:е ɑO:о ʌA:о"))),
    Rule("u keeps its glide after t, d and n", insert("j"), left=one_of("tdn"), right=one_of(["uU", "uE"])),
    Rule("a last z is written с after a consonant", cross("z", "s"), left=one_of("bdlmnvŋɡɹɚð"), right=EOS),
    Rule("the spelling is dropped", delete(one_of(SPELLING_MARKS))),
    Rule("affricates", mapping(_pairs("tʃ:ч dʒ:дж"))),
    Rule("ŋ needs no г before a velar", cross("ŋ", "н"), right=one_of(".ˈˌ").star + one_of("kɡ")),
    Rule("every other sound has one spelling", mapping(_SOUNDS)),
    Rule("й and a vowel make one letter", mapping(_pairs("йа:я йу:ю")), left=union(BOS, CONSONANT, one_of(".ˈˌ"))),
    Rule("the stressed vowel takes an accent", insert(ACUTE), left="ˈ" + union(CONSONANT, "w").star + VOWEL),
    Rule("w is у, and the marks are dropped", union(cross("w", "у"), delete(one_of(".ˈˌ")))),
)

_WITH_MARKS = _pairs(
    "à:a á:a â:a ã:a ä:e å:o ā:a ą:a ă:ъ æ:e ç:с ć:ч č:ч ď:d đ:дж ð:d è:e é:e ê:e ë:e ē:e ė:e ę:e ě:e ğ:g ì:i í:i "
    "î:i ï:i ī:i ı:ъ ł:l ľ:l ñ:ny ń:n ň:n ò:o ó:o ô:o õ:o ō:o ö:yo ø:yo ő:yo œ:yo ř:rж ś:ш š:ш ş:ш ș:ш ß:s ť:t ţ:ц "
    "ț:ц þ:t ù:u ú:u û:u ū:u ů:u ü:yu ű:yu ý:y ÿ:y ź:ж ż:ж ž:ж"
)
_LETTERS = dict(zip("abcdefghijklmnopqrstuvwxyz", [*"абкдефгхи", "дж", *"клмнопкрстувв", "кс", *"из"], strict=True))
LATIN_LETTERS = "".join([*_LETTERS, *_WITH_MARKS])
_LATIN_VOWEL = one_of("aeiou")

# Serves both Bulgarian typed in Latin letters and foreign names. The stress is left to the lexicon and the model.
TRANSLITERATION = Stage(
    "Latin letters",
    Rule("letters with marks", union(mapping(_WITH_MARKS), delete("'"))),
    Rule("a first mc is mac", cross("mc", "mak"), left=BOS),
    Rule("three letters for one", mapping(_pairs("sht:щ sch:ш tch:ч"))),
    Rule("two letters for one", mapping(_pairs("sh:ш ch:ч zh:ж kh:х ph:ф th:т ts:ц tz:ц ck:к qu:ку oo:у ee:ий wh:w"))),
    Rule("a doubled consonant is single", mapping({letter * 2: letter for letter in "bdfgklmnprstz"})),
    Rule("c is soft before e, i and y", cross("c", "с"), right=one_of("eiy")),
    Rule("a last ia is ия", cross("ia", "iя"), right=EOS),
    Rule("y and a vowel make one letter", mapping(_pairs("ya:я yu:ю"))),
    Rule("y softens a consonant before o", cross("y", "ь"), left=one_of("bdfgklmnprstvz"), right="o"),
    Rule("y is a glide after a vowel", cross("y", "й"), left=union(_LATIN_VOWEL, one_of("яю"))),
    Rule("a first y is a glide before a vowel", cross("y", "й"), left=BOS, right=_LATIN_VOWEL),
    Rule("i is a glide after a last vowel", cross("i", "й"), left=one_of("aeou"), right=EOS),
    Rule("w is у before a vowel or at the end", cross("w", "у"), right=union(one_of("aeioий"), EOS)),
    Rule("every other letter has one counterpart", mapping(_LETTERS)),
)
