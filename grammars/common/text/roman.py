"""Roman numerals."""

import unicodedata
from collections.abc import Iterator

import pynini

from orthoepy.grammar import Offer, delete, mapping, one_of

from ..numbers import DIGIT
from .pieces import DASH, YEAR, numeral, tagged
from .wording import Wording

_PLACES = ("M MM", "C CC CCC CD D DC DCC DCCC CM", "X XX XXX XL L LX LXX LXXX XC", "I II III IV V VI VII VIII IX")
# More often letters, words, sizes or initialisms.
_DOUBTFUL = "I V X L IV VI XI XL XX XXX LI LIV LV LX"
# Only a long book's chapters go past 89, and C alone is always a letter.
_LATE_CHAPTERS = [*range(90, 100), *range(101, 160)]
_DOUBTFUL_SMALL = "i v x iv vi ix xi xv xx xxx"
_SIGNS = {unicodedata.normalize("NFKC", sign): sign for sign in "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫⅬ"}
_BELOW_HUNDRED = DIGIT + DIGIT.ques
# Bulgarian keyboards have no Latin letters, so these stand in.
_LOOKALIKES = str.maketrans("XI", "ХІ")


def _roman(value: int) -> str:
    return "".join(["", *place.split()][int(digit)] for place, digit in zip(_PLACES, f"{value:04}", strict=True))


ROMAN_VALUES = {
    _roman(value): str(value) for value in (*range(1, 90), *range(1500, 2100)) if value < 90 or len(_roman(value)) > 3
}


def clear_numerals() -> pynini.Fst:
    return one_of(written for written in ROMAN_VALUES if len(written) > 1 and written not in ("LI", "LIV", "VI"))


def _in_signs(written: str) -> set[str]:
    """With Unicode's own characters: one for each letter, or one for the units, or Ⅺ and Ⅻ."""
    tens = len(written) - len(written.lstrip("XL"))
    ways = (list(written), [*written[:tens], written[tens:]], [written])
    forms = {"".join(_SIGNS[part] for part in parts if part) for parts in ways if set(parts) <= {"", *_SIGNS}}
    return forms | {form.lower() for form in forms}


def _spellings(wording: Wording) -> dict[str, str]:
    values = dict(ROMAN_VALUES)
    for written, value in ROMAN_VALUES.items():
        if int(value) < 90:
            values |= dict.fromkeys(_in_signs(written), value)
        if len(written) > 1 and int(value) < 40 and "х" in wording.letters:
            values[written.translate(_LOOKALIKES)] = value
    return values


def roman(wording: Wording) -> Iterator[Offer]:
    values, doubtful, mark = _spellings(wording), _DOUBTFUL.split(), delete(wording.ordinal_mark)
    small_values = {written: value for written, value in values.items() if int(value) < 40}
    for optional in (False, True):
        any_size, small = (
            mapping(pair for pair in table.items() if (pair[0] in doubtful) == optional)
            for table in (values, small_values)
        )
        cost = 2.0 * optional
        numbered = (numeral("cardinal", any_size @ _BELOW_HUNDRED) | numeral("year", any_size @ YEAR)) + mark.ques
        yield Offer("roman numbered", numbered, cost=cost, optional=optional, may_end=True)
        for tags, form in wording.regnals.items():
            regnal = numeral(form, small) + mark.ques
            yield Offer(tagged("roman regnal", tags), regnal, cost=cost + 1, optional=optional, may_end=True)
        for tags, form in wording.ordinals.items():
            first = numeral(form, mapping(small_values)) + mark + DASH + wording.say("to")
            ordinal, is_optional = first.ques + numeral(form, small) + mark, optional or bool(wording.ordinal_mark)
            yield Offer(tagged("roman ordinal", tags), ordinal, cost=cost + 1.5, optional=is_optional)
    late = mapping((_roman(value), str(value)) for value in _LATE_CHAPTERS)
    yield Offer("roman numbered", numeral("cardinal", late), cost=2.5, optional=True)
    # VI. The Fall. Its stop stays, as a pause.
    heading = mapping(pair for pair in ROMAN_VALUES.items() if int(pair[1]) < 90)
    yield Offer("heading", numeral("cardinal", heading) + ".", cost=4, optional=True)
    lower = {written.lower(): value for written, value in ROMAN_VALUES.items() if int(value) < 40}
    for is_doubtful, cost in ((False, -0.5), (True, 2.5)):
        same = mapping(pair for pair in lower.items() if (pair[0] in _DOUBTFUL_SMALL.split()) == is_doubtful)
        yield Offer("roman numbered small", numeral("cardinal", same), cost=cost, optional=True)
