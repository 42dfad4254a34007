"""Sorts out the spellings that German shares with English, by their frequency in both."""

import re

from ...common.compounds_refresh import frequencies
from ...common.loans import whole_english
from .. import loans
from ..letters import DERIVED
from ..lexicon import dictionary_sounds
from .wiktionary import headwords, in_our_letters

# By how many Zipf points a word must be more frequent in English: if it looks English, if not, and if it is short.
_LEAD_BY_SPELLING, _LEAD, _LEAD_IF_SHORT = -0.3, 0.35, 1.0
_ENGLISH_SPELLING = re.compile("ee|oo|ea|oa|ow|sh|wh|igh|ay|[^aeiou](y|ies)$|.{3}ings?$")
_SHORT, _LEAD_OVER_FORM = 3, 1.5
# English has many words from these, which German does not say in the English way.
_OTHER_LANGUAGES, _LEAD_OVER_OTHERS = ("es", "fr", "it"), -1.0
# A name is met in English text too, and the commonest German words keep their sound under a capital: Sie, Was.
_LEAST_NAME, _FUNCTION_WORD = 2.0, 4.8


def save() -> None:
    german, english = frequencies("de"), frequencies("en")
    others = list(map(frequencies, _OTHER_LANGUAGES))

    def is_english(word: str) -> bool:
        zipf = english.get(word, 0)
        least = (
            _LEAD_IF_SHORT if len(word) <= _SHORT else _LEAD_BY_SPELLING if _ENGLISH_SPELLING.search(word) else _LEAD
        )
        is_romance = any(word in other and zipf < other[word] + _LEAD_OVER_OTHERS for other in others)
        return (word not in german or zipf >= german[word] + least) and not is_romance

    words = whole_english()
    listed = set(headwords())

    def is_declined(word: str) -> bool:
        """The dictionary lacks some forms of its adjectives: brave."""
        stem = re.sub("e[rs]?$", "", word)
        is_in_use = german.get(word, 0) >= english.get(word, 0) - _LEAD_OVER_FORM
        return is_in_use and stem != word and stem in listed and not listed.isdisjoint((stem + "em", stem + "sten"))

    native = dictionary_sounds(words).keys() | {word for word in words if is_declined(word) or not is_english(word)}
    DERIVED.write("not_english", "English words that are German or foreign here.", zip(sorted(native)), packed=True)

    capitalised = {in_our_letters(word) for word in listed if word.istitle()}
    lower_case = dictionary_sounds(
        [
            word
            for word in listed - capitalised
            if english.get(word, 0) >= _LEAST_NAME and german.get(word, 0) < _FUNCTION_WORD and len(word) > 2
        ]
    )
    # An adjective from Latin, with its late stress, has a capital in German names too: Multiple Sklerose.
    rows = (
        (word, "english" if english[word] >= german.get(word, 0) + _LEAD_IF_SHORT and ipa.startswith("ˈ") else "")
        for word, ipa in sorted(lower_case.items())
    )
    about = "Words of the dictionary that never have a capital but may be names, and whether they are mostly English."
    DERIVED.write("lower_case", about, rows, packed=True)
    DERIVED.write("loan_parts", "A loan that stands in compounds, and its IPA.", sorted(loans.compound_parts().items()))
