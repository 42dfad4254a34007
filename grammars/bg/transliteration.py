"""Latin letters as Cyrillic ones, for words that no table has."""

from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, mapping, one_of


def pairs(text: str) -> dict[str, str]:
    return dict(pair.split(":") for pair in text.split())


_WITH_MARKS = pairs(
    "à:a á:a â:a ã:a ä:e å:o ā:a ą:a ă:ъ æ:e ç:с ć:ч č:ч ď:d đ:дж ð:d è:e é:e ê:e ë:e ē:e ė:e ę:e ě:e ğ:g ì:i í:i "
    "î:i ï:i ī:i ı:ъ ł:l ľ:l ñ:ny ń:n ň:n ò:o ó:o ô:o õ:o ō:o ö:yo ø:yo ő:yo œ:yo ř:rж ś:ш š:ш ş:ш ș:ш ß:s ť:t ţ:ц "
    "ț:ц þ:t ù:u ú:u û:u ū:u ů:u ü:yu ű:yu ý:y ÿ:y ź:ж ż:ж ž:ж"
)
COUNTERPARTS = dict(zip("abcdefghijklmnopqrstuvwxyz", [*"абкдефгхи", "дж", *"клмнопкрстувв", "кс", *"из"], strict=True))
LATIN_LETTERS = "".join([*COUNTERPARTS, *_WITH_MARKS])
_LATIN_VOWEL = one_of("aeiou")

# Serves both Bulgarian typed in Latin letters and foreign names. The stress is left to the lexicon and the model.
TRANSLITERATION = Stage(
    "Latin letters",
    Rule("letters with marks", union(mapping(_WITH_MARKS), delete("'"))),
    Rule("a first mc is mac", cross("mc", "mak"), left=BOS),
    Rule("three letters for one", mapping(pairs("sht:щ sch:ш tch:ч"))),
    Rule("two letters for one", mapping(pairs("sh:ш ch:ч zh:ж kh:х ph:ф th:т ts:ц tz:ц ck:к qu:ку oo:у ee:ий wh:w"))),
    Rule("a doubled consonant is single", mapping({letter * 2: letter for letter in "bdfgklmnprstz"})),
    Rule("c is soft before e, i and y", cross("c", "с"), right=one_of("eiy")),
    Rule("a last ia is ия", cross("ia", "iя"), right=EOS),
    Rule("y and a vowel make one letter", mapping(pairs("ya:я yu:ю"))),
    Rule("y softens a consonant before o", cross("y", "ь"), left=one_of("bdfgklmnprstvz"), right="o"),
    Rule("y is a glide after a vowel", cross("y", "й"), left=union(_LATIN_VOWEL, one_of("яю"))),
    Rule("a first y is a glide before a vowel", cross("y", "й"), left=BOS, right=_LATIN_VOWEL),
    Rule("i is a glide after a last vowel", cross("i", "й"), left=one_of("aeou"), right=EOS),
    Rule("w is у before a vowel or at the end", cross("w", "у"), right=union(one_of("aeioий"), EOS)),
    Rule("every other letter has one counterpart", mapping(COUNTERPARTS)),
)
