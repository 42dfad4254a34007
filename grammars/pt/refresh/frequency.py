"""Tells native words from foreign ones, and from careless spellings, by their shape and frequency."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from ..letters import UNACCENTED
from ..phonotactics import native_looking

# All figures are Zipf values, or differences of them: 3 is once in a million words.
Zipf = Mapping[str, float]
_FREQUENT, _COMMON_LOAN, _COMMON_ACCENTED = 3.6, 3.2, 3.1
_RARE, _RAREST_FOREIGN, _UNSEEN = 2.4, 1.8, 1.0
# How much commoner a word must be in English to be English. The more Portuguese it looks, the more proof it needs.
_LEAD_IF_FOREIGN, _LEAD_IF_NATIVE = -0.2, 0.9
# A rare word needs more again, since it may be just as rare a Portuguese one: servitude, algal.
_LEAD_IF_RARE, _LEAD_IF_LATIN = 1.2, 1.9
# A foreign name may be commoner in Portuguese text than in English, but a Portuguese word is far commoner.
_LEAD_OF_A_NAME = -0.65
# A spelling that is nearly as common as the accented one is a word of its own. Names lose their accent more often.
_LEAD_OF_ACCENTS, _LEAD_IN_A_NAME = 0.6, -0.15
_LATIN_ENDING = re.compile("([aoi]s?|a[lmr]|or|em|il|ais|(nte|ite|ose|ase|ense|ude|ide)s?)$")
_NAME_ENDING = re.compile("[áéíóúâêô][^aeiou]+(i[ao]|e[ao])s?$")
# No verb form differs from a commoner word by just these, as "duvida" does from "dúvida".
_NO_TWIN = re.compile("[ãõç]|[aeo]ú|uía")
_VERB_ENDINGS = {
    "ar": "a as am e es em o ei ou ar ara aras aria",
    "er": "a as am e es em o i eu er era ia eria",
    "ir": "a as am e es em o i iu ir ia ira iras iria",
}


def _infinitive(stem: str, ending: str, infinitive: str) -> str:
    """A stem keeps its sound: dance is a form of dançar, and page would be one of pajar, not of pagar."""
    if infinitive == "ar" and ending.startswith("e"):
        stem = re.sub("(c|qu|gu|g)$", lambda last: {"c": "ç", "qu": "c", "gu": "g", "g": "j"}[last[0]], stem)
    return stem + infinitive


def _as_verb(word: str, zipf: Zipf) -> float:
    """The frequency of the commonest verb that `word` may be a form of: the lower of its infinitive's and gerund's."""
    verbs = (
        _infinitive(word.removesuffix(ending), ending, infinitive)
        for infinitive, endings in _VERB_ENDINGS.items()
        for ending in endings.split()
        if word.endswith(ending) and len(word) > len(ending) + 1
    )
    return max((min(zipf.get(verb, 0), zipf.get(verb[:-1] + "ndo", 0)) for verb in verbs), default=0)


def kinds(zipf: Zipf, english: Zipf) -> Iterator[tuple[str, str]]:
    """Each everyday loan, and each word whose shape misleads, with its kind as borrowing.py reads it."""
    # A word counts as Portuguese if its accented twin or its singular does.
    plain: dict[str, float] = defaultdict(float)
    for word, frequency in zipf.items():
        plain[word.translate(UNACCENTED)] = max(frequency, plain[word.translate(UNACCENTED)])

    def lead(word: str) -> float:
        return round(english.get(word, 0) - max(plain.get(word, 0), _UNSEEN), 2)

    def kind(word: str, is_native_shape: bool) -> str:
        frequency = zipf.get(word, 0)
        # Nearly all native words in -er are infinitives, which have a gerund.
        is_unlikely = re.search("oo|ee", word) or (word.endswith("er") and word[:-1] + "ndo" not in zipf)
        if is_native_shape and _as_verb(word, zipf) > max(frequency - 1.5, 0):
            return ""
        least = _LEAD_IF_NATIVE if is_native_shape and not is_unlikely else _LEAD_IF_FOREIGN
        if frequency >= _COMMON_LOAN and lead(word) >= least:
            return "loan"
        if not is_native_shape:
            return "local" if frequency >= _RARE and lead(word) < least else ""
        if word.endswith("s") and plain.get(word[:-1], 0) >= _RARE and lead(word[:-1]) < _LEAD_IF_FOREIGN:
            return ""
        if lead(word) >= (_LEAD_IF_LATIN if _LATIN_ENDING.search(word) else least if is_unlikely else _LEAD_IF_RARE):
            return "english"
        return "international" if lead(word) > 0 else "name" if lead(word) > _LEAD_OF_A_NAME else ""

    common = [word for word, each in english.items() if each >= _RAREST_FOREIGN or zipf.get(word, 0) >= _RARE]
    words = sorted(word for word in common if re.fullmatch("[a-z]{3,}", word))
    native = native_looking(words)
    return ((word, found) for word in words if (found := kind(word, word in native)))


def typed_without_accents(zipf: Zipf) -> list[str]:
    """The words whose plain spelling is no word itself, and stands for no other."""
    meant = defaultdict(list)
    for word in zipf:
        if not word.isascii() and "ü" not in word:
            meant[word.translate(UNACCENTED)].append(word)

    def is_meant(plain: str, best: str, others: list[str]) -> bool:
        # Portugal's acute for Brazil's circumflex is the same word.
        rival = max((zipf[other] for other in others if not re.search("[éó][mn][aeiou]", other)), default=0)
        is_name = bool(_NAME_ENDING.search(best))
        lead = zipf[best] - zipf.get(plain, 0)
        # A rare verb gives way only to a frequent word: reverencia stays itself.
        is_verb = _as_verb(plain, zipf) >= (_RARE if zipf[best] >= _FREQUENT and lead >= _LEAD_OF_ACCENTS else _UNSEEN)
        return (
            zipf[best] >= (_RARE if is_name else _COMMON_ACCENTED)
            and zipf[best] - rival >= _LEAD_OF_ACCENTS
            and lead >= (_LEAD_IN_A_NAME if is_name else _LEAD_OF_ACCENTS)
            and bool(_NO_TWIN.search(best) or len(plain) < 4 or not is_verb)
        )

    return sorted(best for plain, (best, *others) in meant.items() if len(plain) > 1 and is_meant(plain, best, others))
