"""Small parts of the shapes. A shape leaves a numeral as {form digits}, for one last step that writes them all."""

from collections.abc import Iterable
from functools import cache

import pynini
from pynini import union
from pynini.lib import byte, pynutil

from orthoepy.grammar import delete, insert, mapping, one_of

from ..numbers import DIGIT, NONZERO, digit_by_digit
from .wording import Wording

SPACE = delete(" ").ques
GAP = insert(" ")
_DASHES = one_of("-–‑−—")
DASH = (delete(_DASHES) | delete(" " + one_of("-–") + " ")).optimize()
YEAR = (("1" + DIGIT | "20") + DIGIT + DIGIT).optimize()


_CODES: dict[str, str] = {}


def _code(form: str) -> str:
    """One character for a form's name, since each character that a shape writes costs a state."""
    return _CODES.setdefault(form, chr(ord("!") + len(_CODES)))


def numeral(form: str, digits: pynini.Fst | str) -> pynini.Fst:
    return insert("{" + _code(form)) + digits + insert("}")


def fixed_numeral(form: str, number: int) -> str:
    """What `numeral` writes, for a table."""
    return f"{{{_code(form)}{number}}}"


def numerals_in_words(wording: Wording) -> pynini.Fst:
    """The last step. Any run of digits has a reading, at worst digit by digit."""
    by_digit = digit_by_digit(wording.numerals["cardinal"])
    forms = {"digits": by_digit, **wording.numerals}
    any_form = one_of(map(_code, forms))
    written = union(
        *(delete(_code(name)) + fst for name, fst in forms.items() if name != "cardinal"),
        (delete(_code("cardinal")) | delete(any_form, weight=100)) + forms["cardinal"],
        delete(any_form, weight=200) + by_digit,
    )
    return union(byte.BYTE - "{", delete("{") + written + delete("}")).star


@cache
def between(first: int, last: int) -> pynini.Fst:
    """A number of a date or a time, without the leading zero that it may have."""
    return mapping((f"{number:0{width}}", str(number)) for number in range(first, last + 1) for width in (1, 2))


def whole(wording: Wording) -> pynini.Fst:
    """Digits without a leading zero, perhaps in thousands, whose marks are dropped."""
    head = NONZERO + pynini.closure(DIGIT, 0, 2)
    grouped = (head + (delete(mark) + DIGIT**3).plus for mark in wording.thousands_marks)
    return union("0", NONZERO + DIGIT.star, *grouped).optimize()


def decimal(wording: Wording, other_word: str | None = "decimal") -> pynini.Fst:
    """With the language's mark, or with the other one, said as `other_word`, where that cannot part thousands."""
    mark = wording.decimal_mark
    own = numeral("cardinal", whole(wording)) + delete(mark) + wording.say("decimal") + numeral("decimals", DIGIT.plus)
    if not other_word:
        return own.optimize()
    other = delete(".,".replace(mark, "")) + wording.say(other_word)
    no_thousands = (DIGIT.plus - DIGIT**3).optimize()
    plain = numeral("cardinal", NONZERO + DIGIT.star) + other + numeral("decimals", no_thousands)
    return union(own, plain, numeral("cardinal", "0") + other + numeral("decimals", DIGIT.plus)).optimize()


def other_than_one(digits: pynini.Fst) -> pynini.Fst:
    return (digits @ (DIGIT.plus - "1")).optimize()


def cased(written: Iterable[str]) -> list[str]:
    """Each as it is, with a capital, and in capitals."""
    return sorted({form for each in written for form in (each, capitalised(each), each.upper())})


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def lowered(wording: Wording) -> pynini.Fst:
    """Puts any text in lower case."""
    capitals = mapping((upper, lower) for lower, upper in wording.capitals.items())
    others = one_of([*wording.alphabet, *"0123456789 -'.&"])
    return (capitals | others).star.optimize()


def in_any_case(wording: Wording, fst: pynini.Fst) -> pynini.Fst:
    """`fst`, which reads lower case, for any."""
    return pynini.compose(lowered(wording).arcsort("olabel"), fst)


def spaced_capitals(wording: Wording) -> pynini.Fst:
    """Letters of either case as capitals that stand alone, which are then read by their names."""
    return pynutil.join(mapping(wording.capitals) | wording.upper, GAP).optimize()


def first_of(*fsts: pynini.Fst) -> pynini.Fst:
    """The first that reads the input, by weight: `otherwise` without its determinising."""
    return union(*(pynutil.add_weight(fst, rank) for rank, fst in enumerate(fsts)))


def tagged(*tags: str) -> str:
    return " ".join(filter(None, tags))
