"""Tells native words from English ones, and from careless spellings, by their shape and frequency."""

import re
from collections import defaultdict
from collections.abc import Mapping

from ...common.loans import english_words, is_english, names, with_s_forms
from ..letters import DATA, UNACCENTED

# All figures are Zipf values, or differences of them: 3 is once in a million words.
Zipf = Mapping[str, float]
_COMMON_LOAN, _COMMON_ACCENTED = 3.2, 3.6
# How much commoner a loan is in English. One that could be a Portuguese word needs more proof.
_LEAD_IF_FOREIGN, _LEAD_IF_NATIVE = -0.2, 0.9
# A spelling that is nearly as common as the accented one is a word of its own.
_LEAD_OF_ACCENTS = 0.6
_RARE = 2.4
_ONSET = "[bcdfgptv]r|[bcfgp]l|[cln]h|p[ns]|[bcdfghjlmnpqrstvxz]"
_CODA = "[lmnrsxz]|ns|[cp](?=t)|g(?=n)|b(?=[djs])"
_NATIVE_SHAPE = re.compile(f"(?:(?:{_ONSET})?[aeiou](?:{_CODA})?)+")
_FOREIGN_SPELLING = re.compile(r"ll|mm|nn|zz|oo|ee|sh|n$")
# No verb form differs from a commoner word by just these, as "duvida" does from "dúvida".
_NO_TWIN = re.compile("[ãõç]|[aeo]ú")
_VERB_ENDINGS = {
    "ar": "a as am e es em o ara aras aria",
    "er": "a as e es em era ia",
    "ir": "a as e es em o ira iras",
}


def _looks_native(word: str, zipf: Zipf) -> bool:
    # Nearly all native words in -er are infinitives, which have a gerund.
    if word.endswith("er") and word[:-1] + "ndo" not in zipf:
        return False
    return bool(_NATIVE_SHAPE.fullmatch(word)) and not _FOREIGN_SPELLING.search(word)


def _as_verb(word: str, zipf: Zipf) -> float:
    """The frequency of the commonest verb that `word` may be a form of: the lower of its infinitive's and gerund's."""
    verbs = (
        (word.removesuffix(ending) + infinitive, word.removesuffix(ending) + infinitive[0] + "ndo")
        for infinitive, endings in _VERB_ENDINGS.items()
        for ending in endings.split()
        if word.endswith(ending) and len(word) > len(ending) + 1
    )
    return max((min(zipf.get(form, 0) for form in forms) for forms in verbs), default=0)


def loans(zipf: Zipf, english: Zipf) -> set[str]:
    bare = names()
    named = with_s_forms(bare)

    def is_loan(word: str) -> bool:
        frequency = zipf.get(word, 0)
        lead = english.get(word, 0) - frequency
        native = _looks_native(word, zipf)
        if native and _as_verb(word, zipf) > max(frequency - 1.5, 0):
            return False
        if word in named and (frequency >= _RARE or word in bare):
            return lead > 0 or frequency < _RARE or not native
        return (
            frequency >= _COMMON_LOAN and lead >= (_LEAD_IF_NATIVE if native else _LEAD_IF_FOREIGN) and is_english(word)
        )

    sayable = (word for word in {*zipf, *bare} if word.isascii() and len(word) > 2 and re.search("[aeiouy]", word))
    chosen = set(filter(is_loan, sayable)) - set(DATA.words("native"))
    # English spells out an initialism, which leaves it with more syllables than vowels.
    spelt_out = {
        word for word, ipa in english_words(chosen).items() if ipa.count(".") >= len(re.findall("[aeiouy]", word))
    }
    return chosen - spelt_out


def typed_without_accents(zipf: Zipf) -> dict[str, str]:
    """Each plain spelling that is no word itself, with the one word that it stands for."""
    meant = defaultdict(list)
    for word in zipf:
        if not word.isascii() and "ü" not in word:
            meant[word.translate(UNACCENTED)].append(word)
    words = {*DATA.words("native"), *DATA.words("function_words")}
    chosen = {}
    for plain, (best, *others) in meant.items():
        typed = zipf.get(plain, 0)
        # Portugal's acute for Brazil's circumflex is the same word.
        rivals = [zipf[other] for other in others if not re.search("[éó][mn][aeiou]", other)]
        if (
            zipf[best] >= _COMMON_ACCENTED
            and len(plain) > 1
            and plain not in words
            and zipf[best] - max([typed, *rivals]) >= _LEAD_OF_ACCENTS
            and (_NO_TWIN.search(best) or len(plain) < 4 or _as_verb(plain, zipf) < _RARE)
        ):
            chosen[plain] = best
    return chosen
