"""Roman numerals."""

from collections.abc import Iterator

import pynini

from orthoepy.grammar import Offer, delete, mapping, one_of

from .pieces import DASH, numeral, tagged
from .wording import Wording

_PLACES = ("M MM", "C CC CCC CD D DC DCC DCCC CM", "X XX XXX XL L LX LXX LXXX XC", "I II III IV V VI VII VIII IX")
# More often letters, words, sizes or initialisms.
_DOUBTFUL = "I V X L IV VI XI XL XX XXX LI LIV LV LX"
# Bulgarian keyboards have no Latin letters, so these stand in.
_LOOKALIKES = str.maketrans("XI", "ХІ")


def _roman(value: int) -> str:
    return "".join(["", *place.split()][int(digit)] for place, digit in zip(_PLACES, f"{value:04}", strict=True))


ROMAN_VALUES = {
    _roman(value): str(value) for value in (*range(1, 90), *range(1500, 2100)) if value < 90 or len(_roman(value)) > 3
}


def clear_numerals() -> pynini.Fst:
    return one_of(written for written in ROMAN_VALUES if len(written) > 1 and written not in ("LI", "LIV", "VI"))


def roman(wording: Wording) -> Iterator[Offer]:
    values = ROMAN_VALUES | {
        written.translate(_LOOKALIKES): value
        for written, value in ROMAN_VALUES.items()
        if len(written) > 1 and int(value) < 40 and "х" in wording.letters
    }
    doubtful = _DOUBTFUL.split()
    for optional in (False, True):
        value = mapping({written: number for written, number in values.items() if (written in doubtful) == optional})
        small = mapping(
            {
                written: number
                for written, number in values.items()
                if (written in doubtful) == optional and int(number) < 40
            }
        )
        cost, mark = 2.0 * optional, delete(wording.ordinal_mark)
        yield Offer(
            "roman numbered", numeral("cardinal", value) + mark.ques, cost=cost, optional=optional, may_end=True
        )
        for tags, form in wording.regnals.items():
            yield Offer(
                tagged("roman regnal", tags),
                numeral(form, small) + mark.ques,
                cost=cost + 1,
                optional=optional,
                may_end=True,
            )
        for tags, form in wording.ordinals.items():
            ordinal = numeral(form, small) + mark
            first = (
                numeral(form, mapping({written: number for written, number in values.items() if int(number) < 40}))
                + mark
            )
            ranged = (first + DASH + wording.say("to")).ques + ordinal
            yield Offer(
                tagged("roman ordinal", tags),
                ranged,
                cost=cost + 1.5,
                optional=True if wording.ordinal_mark else optional,
            )
