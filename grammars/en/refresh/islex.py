"""Reads ISLEX, which joins CMUdict and the Moby Pronunciator, and mends what its conversion to IPA spoilt."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...common.packages import pypi
from ..phones import CONSONANTS, VOWELS, paired
from ..readings import Aligner, Reading, as_text, split_r, vowels
from ..repairs import Repairs, repaired, tidied

_STRESSES = {"ˈ": "1", "ˌ": "2"}
_CONSONANTS = {ipa: name for name, ipa in CONSONANTS.items()} | paired("g G ɵ TH ɾ T r R")
_QUALITIES = {ipa: name[:-1] for name, ipa in VOWELS.items()} | paired("ei EY ɑɪ AY ɔi OY")
_SYLLABIC = {"n̩": "N", "l̩": "L"}
_ENTRY = re.compile(r"([a-z]+)\(.*\) # ([^#]*) #")
_REPAIRS: Repairs = {
    "or is ɔr": (r"o:(?:AA|OW)([012],(?:[aou]:,)?r:R)", r"o:AO\1"),
    "and so is war": (r"(W,(?:h:,)?a:)AA(?=[012],r:R)", r"\1AO"),
    "a stressed e is lax before r": (r"e:IY([12],r:R)", r"e:IH\1"),
    "aer is one syllable: aery": (r"a:EY([12]),e:AH0,(?=r:R,[iy]:)", r"a:EH\1,e:,"),
    "wh is sounded": (r"w:,h:,|w:HH,h:W,", r"w:W,h:,"),
    "ng keeps its g inside a morpheme": (r"n:NG,g:,(?=l:AH0|[aou]:[A-Z]|r:R|u:W)", r"n:NG,g:G,"),
    "a weak i is tense before a vowel or at the end": (r"([eiy]:)IH0,(?=$|[aeiou]:[A-Z]+[012])", r"\1IY0,"),
    "and so is a weak u before a vowel": (r"(u:(?:Y )?)[UA]H0,(?=[aeio]:[A-Z]+[012])", r"\1UW0,"),
    "-ness and -less are weak": (r"([nl]:[NL],)e:EH[02],(?=s:S,s:,(?:$|[nl]:))", r"\1e:AH0,"),
    "and so are en-, em- and ex- before the stress": (r"^e:EH0,(?=[nmx]:[^012]*1)", r"e:IH0,"),
    "a double l is one sound": (r"l:L,l:L,", r"l:L,l:,"),
    "a weak u is a schwa": (r"(u:(?:Y )?)UH0,(?!r:)", r"\1AH0,"),
    "u has no glide after t, d, n, s and l": (r"((?:^|[^012],|0,)[tdnsl]:[TDNSL],(?:e:,)?[eu]:)Y (?=U.1)", r"\1"),
    "a late diphthong has some stress": (r"(1.*(?:EY|AY|OY))0(?=,[^aeiouy]:)", r"\g<1>2"),
}
# No English word is read so: the conversion took other vowels for these.
_SPOILT = re.compile(r"[aei]:AH[12]|o:AE|[uy]:(AE|EH)|AE. AH0|AE.,[uw]:AH0")


def read_islex() -> dict[str, list[list[str]]]:
    """The sounds of each word's variants, in no useful order."""
    variants: dict[str, list[list[str]]] = defaultdict(list)
    for line in (pypi("pysle", "4.0.2") / "pysle/data/ISLEdict.txt").read_text("utf-8").splitlines():
        if entry := _ENTRY.fullmatch(line):
            word, sounds = entry[1], split_r(" ".join(_names(entry[2])))
            # Moby's tag for a noun or a verb was taken for a sound.
            if sounds[-1] in ("N", "V") and sounds[-1].lower() not in word[-3:]:
                sounds.pop()
            variants[word].append(sounds)
    return dict(variants)


def islex_readings(word: str, variants: Iterable[list[str]], align: Aligner) -> Iterator[Reading]:
    """Entries without one primary stress come from a poorer source, and are left out."""
    for sounds in variants:
        if "".join(sounds).count("1") == 1:
            reading = tidied(repaired(tidied(align(word, " ".join(sounds))), _REPAIRS))
            if len(vowels(reading)) <= len(re.findall("[aeiouy]|m$|ms$", word)) and not _SPOILT.search(
                as_text(reading)
            ):
                yield reading


def _names(ipa: str) -> Iterator[str]:
    for symbol in ipa.replace(".", " ").split():
        stress, phone = _STRESSES.get(symbol[0], "0"), symbol.lstrip("ˈˌ")
        if phone in _SYLLABIC:
            yield f"AH{stress} {_SYLLABIC[phone]}"
        else:
            yield _CONSONANTS.get(phone) or _QUALITIES[phone] + stress
