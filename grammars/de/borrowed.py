"""Which of the English words and the names decides a spelling that the dictionary lacks."""

from functools import cache

from ..common.loans import whole_english
from . import loans, names

# A Zipf value. Words this common in English are rarely meant as a name: series, credit.
_EVERYDAY = 4


@cache
def borrowed() -> dict[str, str]:
    english = loans.others()
    everyday = {word: english[word] for word in whole_english(least_zipf=_EVERYDAY) if word in english}
    return english | names.unlisted() | everyday | loans.unlisted() | names.own_genitives() | names.demonyms()
