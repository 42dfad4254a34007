"""The shared names as Bulgarians say them, written in Cyrillic."""

from functools import cache

import pynini
from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, composed, delete, insert, mapping, one_of

from ..common import names as shared
from ..common.loans import adapted, english_words
from .letters import ACUTE, CONSONANT, VOWEL
from .loans import FROM_ENGLISH
from .morphology import plain
from .transliteration import LATIN_LETTERS, pairs

_LETTERS = pairs(
    "a:а e:е ɛ:е ə:е i:и ɪ:и ɨ:ъ o:о ɔ:о u:у ʊ:у y:ю b:б d:д f:ф ɡ:г h:х x:х j:й k:к l:л m:м n:н ŋ:нг p:п r:р s:с "
    "ʃ:ш t:т θ:с v:в z:з ʒ:ж ø:ьо ɲ:нь ʎ:ль"
)
_BREAK = one_of(".ˈ")

# Follows the way in which Bulgarian transcribes names, so the result is also how most of them are spelt.
FROM_BEARERS = Stage(
    "a bearer's sounds",
    Rule("a nasal vowel takes н, and a long one is short", mapping(pairs("ɑ̃:an ɛ̃:en ɔ̃:on aː:a"))),
    Rule("ц, ч and щ", mapping(pairs("ts:ц tʃ:ч ʃt:щ"))),
    Rule("ŋ needs no г before a velar", cross("ŋ", "н"), right=_BREAK.star + one_of("kɡ")),
    Rule("every other sound has one spelling", mapping(_LETTERS)),
    Rule("the stressed vowel takes an accent", insert(ACUTE), left="ˈ" + union(CONSONANT, "w").star + VOWEL),
    Rule("a glide after a consonant is и", cross("й", "и"), left=CONSONANT - one_of("йь"), right=VOWEL),
    Rule("w is у, and the marks are dropped", union(cross("w", "у"), delete(_BREAK))),
    Rule("ь follows only a consonant", cross("ь", "й"), left=union(BOS, VOWEL, ACUTE)),
    Rule("a glide or ь makes one letter with а and у", mapping(pairs("йа:я йу:ю ьа:я ьу:ю"))),
    Rule("ь stands only before о", delete("ь"), right=union(CONSONANT, VOWEL - "о", EOS)),
    Rule("a last иа is ия", cross("а", "я"), left="и" + pynini.accep(ACUTE).ques, right=EOS),
)


@cache
def in_latin() -> dict[str, str]:
    """Each name in Latin letters, with its accented Cyrillic."""
    sounds = {
        # The y of other Slavic languages is written и.
        word: ipa.replace("ɨ", "i") if origin in ("polish", "russian") else ipa
        for word, (origin, ipa) in shared.bearers(LATIN_LETTERS).items()
    }
    return adapted(FROM_ENGLISH, english_words(shared.english_names(), spelt=True)) | adapted(FROM_BEARERS, sounds)


def in_cyrillic() -> list[str]:
    """One accented form of each spelling. Those that the shared table spells out win over the transcribed ones."""
    transcribed = (name.replace("ў", "у") for name in in_latin().values())
    accented = (name for name in (*transcribed, *shared.in_cyrillic()) if name.count(ACUTE) == 1)
    return list({plain(name): name for name in accented}.values())


def by_origin() -> pynini.Fst:
    """Reads a name whose spelling shows its origin. The Russian signs are Bulgarian too, so they are left out."""
    alphabet = "".join(sorted({*"".join([*shared.VOWELS, *shared.CONSONANTS]), *".ˈ"}))
    return shared.by_origin("russian").fst @ composed(FROM_BEARERS, alphabet).arcsort("ilabel")
