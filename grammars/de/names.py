"""Foreign names as German speakers say them: those of the shared table, and those whose spelling shows an origin."""

import re
from collections.abc import Mapping
from functools import cache

import pynini
from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, compacted, composed, delete, insert, mapping, one_of

from ..common import names as shared
from ..common.loans import adapted
from .letters import DATA, FOLDS, LETTER, LETTERS
from .lexicon import dictionary_sounds, listed
from .marks import spoken, then

_CONSONANT = one_of(shared.CONSONANTS)
_VOWEL = one_of(shared.VOWELS)
_END = union(".", EOS)
_CODA = _CONSONANT.star + _END
_START = union(BOS, ".", "ˈ")
_STRESSED = "ˈ" + _CONSONANT.star
_UNSTRESSED = union(BOS, ".") + _CONSONANT.star
_INHABITANTS = {"er": ".ɡɐ", "ern": ".ɡɐn", "ers": ".ɡɐs", "erin": ".ɡə.ʁɪn"}
_TYPICAL_STRIDE = 5
_NASAL_NAMES = {"m": "ɛm", "n": "ɛn", "ŋ": "ɛn"}
_LAX = mapping({"i": "ɪ", "u": "ʊ", "y": "ʏ", "e": "ɛ", "o": "ɔ", "ø": "œ"})
# Stands after a vowel that a doubled consonant keeps short, which the shared sounds do not show: Gucci, Vanni.
_SHORT = "˘"
_DOUBLED = re.compile(r"[aiu]([^aeiouy])\1h?i?[aeiouy][ns]?$")
_PENULT = re.compile(r"(ˈ[^.]*[aiuy])(?=\.[^.]*$)")

ADAPTATION = Stage(
    "a name with a German accent",
    Rule("ɲ and ʎ are n and l with j", mapping({"ɲ": "nj", "ʎ": "lj"}), right=_VOWEL),
    Rule("and else plain n and l", mapping({"ɲ": "n", "ʎ": "l", "θ": "s", "ɨ": "ɪ"})),
    Rule(
        "Mbappé and Ngozi start with the name of their letter",
        mapping((mark + nasal, f"{name}.{mark}") for mark in ("", "ˈ") for nasal, name in _NASAL_NAMES.items()),
        left=BOS,
        right=one_of("bdɡkptsz"),
    ),
    Rule(
        "Louvre and Grenoble keep their last syllable",
        mapping((stop + liquid, f".{stop}{liquid}ə") for stop in "bdfkptvɡ" for liquid in "lr"),
        right=EOS,
    ),
    Rule("a weak last e is a schwa, as in Dante", cross("e", "ə"), left="." + _CONSONANT.plus, right=EOS),
    Rule("h is mute after a vowel", delete("h"), left=_VOWEL, right=_CODA),
    Rule(
        "a vowel is short before tsch and z", insert(_SHORT), left=_STRESSED + one_of("aiu"), right=".t" + one_of("sʃ")
    ),
    Rule(
        "a stressed vowel is long in an open syllable",
        insert("ː"),
        left=_STRESSED + one_of([*"aeiouyø", "ɑ̃", "ɛ̃", "ɔ̃"]),
        right=_END,
    ),
    Rule(
        "and before one last consonant",
        insert("ː"),
        left=_STRESSED + one_of([*"eiouyø", "ɑ̃", "ɛ̃", "ɔ̃"]),
        right=(_CONSONANT - one_of("jwŋ")) + EOS,
    ),
    Rule("so is a last a before r, l or n", insert("ː"), left=".ˈ" + _CONSONANT.star + "a", right=one_of("rln") + EOS),
    Rule(
        "diphthongs",
        mapping(
            {"aj": "aɪ̯", "aw": "aʊ̯", "ɔj": "ɔʏ̯", "oj": "ɔʏ̯", "ej": "ɛɪ̯", "ɛj": "ɛɪ̯", "ow": "ɔʊ̯", "ɔw": "ɔʊ̯", "uj": "ʊɪ̯"}
        ),
        right=_CODA,
    ),
    Rule("other vowels are lax in a closed syllable", _LAX, right=union(_SHORT, _CONSONANT + _CODA)),
    Rule("the mark has done its work", delete(_SHORT)),
    Rule("a first w is v", cross("w", "v"), left=_START),
    Rule("other j and w are glides", mapping({"j": "i̯", "w": "u̯"}), left=union(_CONSONANT, _VOWEL, "ː", "ʏ", "œ", "̯")),
    Rule("a weak er is one vowel", cross("ər", "ɐ"), right=_CODA),
    Rule("r is a vowel after a long one", cross("r", "ɐ̯"), left="ː"),
    Rule("r is German", cross("r", "ʁ")),
    Rule("ch is soft after a front vowel", cross("x", "ç"), left=one_of(["ɪ", "ɛ", "iː", "eː"])),
    Rule(
        "codas are voiceless", mapping(zip("bdɡvzʒ", "ptkfsʃ", strict=True)), right=union(_CONSONANT, "ʁ").star + _END
    ),
)


def _as_spelt(word: str, origin: str, ipa: str) -> str:
    """Where Germans follow the letters: the u of Rutte, a doubled consonant, and the last o of Ronaldo."""
    if origin == "dutch" and not re.search("eu|ui|uy", word):
        ipa = ipa.replace("ø", "y")
    if _DOUBLED.search(word):
        ipa = _PENULT.sub(rf"\1{_SHORT}", ipa)
    return re.sub("u(?=[sʃ]?$)", "o", ipa) if word.endswith(("o", "os")) else ipa


@cache
def bearers() -> dict[str, str]:
    """The shared table's names, less the German ones, which the dictionary and the weights read better."""
    table = shared.bearers(LETTERS, FOLDS, at_home="de").items()
    return adapted(
        ADAPTATION, {word: _as_spelt(word, origin, ipa) for word, (origin, ipa) in table if origin != "german"}
    )


def unlisted() -> dict[str, str]:
    """The bearers' names and their genitives that are no word of the dictionary."""
    return _not_german(_genitives(bearers()) | bearers())


def own_genitives() -> dict[str, str]:
    """Those of data/names.tsv that the dictionary lacks. The names themselves are corrections."""
    return _not_german(_genitives(dict(DATA.rows("names"))))


def demonyms() -> dict[str, str]:
    """Lüneburger, from a town of the dictionary. Parts would find a burger in it."""
    towns = pynini.compose((LETTER.plus + "burg").optimize(), listed(spoken)).paths().istrings()
    stems = {town: ipa.removesuffix("k") for town, ipa in dictionary_sounds(set(towns)).items() if ipa.endswith("k")}
    forms = {town + end: stem + sound for town, stem in stems.items() for end, sound in _INHABITANTS.items()}
    return _not_german(forms)


def _genitives(names: Mapping[str, str]) -> dict[str, str]:
    return {word + "s": ipa + "s" for word, ipa in names.items() if len(word) > 3 and not ipa.endswith("s")}


def _not_german(forms: Mapping[str, str]) -> dict[str, str]:
    german = {*dictionary_sounds(forms), *DATA.words("loan_classes", "native")}
    return {word: ipa for word, ipa in forms.items() if word not in german}


def _from_german_transliteration() -> pynini.Fst:
    """Writes a Russian name as English does, which the shared rules read. German names end in -low and -chow."""
    ends = one_of([*(letter + "ow" for letter in "dkmnrst"), "jew", "schew", "kowa", "witsch", "schwili", "skaja"])
    names = (pynini.closure(one_of("abdefghijklmnoprstuwyz") | "ch", 2) + ends).optimize()
    letters = Stage(
        "transliteration",
        Rule("sch has no c", delete("c"), left="s", right="h"),
        Rule("ch is kh", cross("ch", "kh")),
        Rule("tsch is ch", cross("tsh", "ch")),
        Rule("other letters", mapping({"w": "v", "j": "y", "z": "ts"})),
    )
    return then(names, composed(letters, LETTERS))


def _by_origin() -> Transducer:
    accent = composed(ADAPTATION, "".join([*shared.VOWELS, *shared.CONSONANTS, ".ˈ"]))
    guessed = shared.by_origin("german").fst
    # Each origin is a search of its own, which every word meets that has no listed parts.
    typical = sorted(bearers())[::_TYPICAL_STRIDE]
    return Transducer(
        "the spelling shows the origin of a name",
        compacted(then(guessed | then(_from_german_transliteration(), guessed), accent), typical, waits=True),
        examples={"bratescu": "bʁa.ˈtɛs.ku", "schurakow": "ʃu.ˈʁaː.kɔf"},
    )


BY_ORIGIN = _by_origin()
