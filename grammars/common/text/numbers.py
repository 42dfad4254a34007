"""Numerals that stand without a unit: counts, ordinals, years, fractions, ranges, scores, versions and codes."""

from collections.abc import Iterator
from functools import cache

import pynini
from pynini import closure, cross, union

from orthoepy.grammar import Offer, delete, mapping, one_of

from ..numbers import DIGIT, NONZERO, otherwise
from .pieces import DASH, GAP, SPACE, YEAR, decimal, numeral, other_than_one, tagged, whole
from .wording import LATIN, Wording

_VULGAR = "½ 1/2 ⅓ 1/3 ⅔ 2/3 ¼ 1/4 ¾ 3/4 ⅕ 1/5 ⅖ 2/5 ⅗ 3/5 ⅘ 4/5 ⅙ 1/6 ⅚ 5/6 ⅛ 1/8 ⅜ 3/8 ⅝ 5/8 ⅞ 7/8 ⅒ 1/10"
_SHORT = (NONZERO + closure(DIGIT, 0, 2) | "0").optimize()
# A round number is more often an amount.
_LIKELY_YEAR = (YEAR - (DIGIT**2 + "00" | one_of(["10", "11", "12", "13", "14"]) + DIGIT + "0").optimize()).optimize()
# Signs that are operators only before an equals sign.
_IN_SUMS = {"minus": "-−–", "×": "x×х", "÷": "/:"}
_FINE_PARTS = (16, 20, 25, 32, 50, 64, 100, 1000)


def number(wording: Wording, form: str = "cardinal") -> pynini.Fst:
    """A whole or decimal number. English has no other decimal mark but before a unit: 1,2 is a list."""
    other = "point" if wording.decimal_mark == "," else None
    return (numeral(form, whole(wording)) | decimal(wording, other)).optimize()


def suffixed(wording: Wording) -> pynini.Fst:
    by_form: dict[str, list[str]] = {}
    for suffix, form in wording.suffixes.items():
        by_form.setdefault(form, []).append(suffix)
    return union(*(numeral(form, whole(wording)) + delete(one_of(each)) for form, each in by_form.items())).optimize()


@cache
def _slashed(*, after_whole: bool) -> pynini.Fst:
    """Writes a fraction as 3/4. Other numbers with a slash are more often dates, scores or codes."""
    bottoms = (*range(2, 13), 16) if after_whole else (*range(2, 13), *_FINE_PARTS)
    pairs = [f"{top}/{bottom}" for bottom in bottoms for top in range(1, min(bottom, 100))]
    pairs += [f"{top}/{bottom}" for bottom in (2, 3, 4, 8) for top in range(bottom + 1, 32) if not after_whole]
    typed = (DIGIT.plus + cross(one_of("/⁄"), "/") + DIGIT.plus) @ one_of(pairs)
    signs = _VULGAR.split()
    sign = mapping(zip(signs[::2], signs[1::2], strict=True))
    return (delete(one_of(" -")) + (typed | sign) | sign if after_whole else typed | sign).optimize()


def fraction(wording: Wording, half: str, *, mixed: bool | None = None, form: str = "cardinal") -> pynini.Fst:
    """A fraction alone, after a whole number in `form`, or either. `half` is the word for 1/2 alone."""

    def said(halved: str) -> pynini.Fst:
        named = {written: wording.word(written) for written in ("1/4", "3/4", "1/3", "2/3")} | {"1/2": halved}
        one = numeral("numerator", "1") + cross("/", " ") + numeral("part", DIGIT.plus)
        more = numeral("numerator", other_than_one(DIGIT.plus)) + cross("/", " ") + numeral("parts", DIGIT.plus)
        return otherwise(mapping({written: words for written, words in named.items() if words}), one | more)

    alone = _slashed(after_whole=False) @ said(half)
    after = _slashed(after_whole=True)
    count = NONZERO + closure(DIGIT, 0, 2)
    if "and-a-half" in wording.numerals:
        halves = numeral("and-a-half", count) + after @ delete("1/2")
        with_whole = otherwise(
            halves, numeral("cardinal", count) + wording.say("before a fraction") + after @ said(half)
        )
    else:
        with_whole = numeral(form, count) + wording.say("and") + after @ said(wording.word("and half"))
    if wording.word("1 1/2"):
        with_whole = otherwise(delete("1") + after @ delete("1/2") + wording.say("1 1/2"), with_whole)
    return (alone if mixed is False else with_whole if mixed else alone | with_whole).optimize()


def size(wording: Wording) -> pynini.Fst:
    """All but the last number of 2x4 or 30 × 40 × 5."""
    return (number(wording) + SPACE + delete(one_of("x×х")) + SPACE + wording.say("by")).plus.optimize()


def _telephone(wording: Wording) -> pynini.Fst:
    def group(least: int, most: int) -> pynini.Fst:
        return numeral("digits", closure(DIGIT, least, most))

    def pause(marks: list[str]) -> pynini.Fst:
        return cross(one_of(marks), ", ")

    anyhow = pause([" ", "-", "/", ".", " / ", " - ", "–"])
    area = delete("(") + group(2, 5) + delete(")") + pause(["", " ", "-"])
    rest = group(2, 9) + closure(anyhow + group(2, 8), 0, 4)
    code = numeral("country" if "country" in wording.numerals else "digits", closure(DIGIT, 1, 3))
    country = cross("+", f"{wording.word('+')} ") + code + pause([" ", "-", " (0)", " (0) "])
    shapes = union(
        country + (area | group(1, 5) + anyhow) + rest,
        country + group(7, 11),
        area + group(3, 5) + anyhow + rest | area + group(6, 9),
        numeral("digits", "0" + closure(DIGIT, 1, 4)) + anyhow + rest,
        *((group(1, 1) + pause([mark])).ques + (group(3, 3) + pause([mark])) ** 2 + group(4, 4) for mark in "-. "),
        group(1, 5) + closure(pause(["-"]) + group(1, 7), 2, 5),
        group(5, 5) + pause(["-"]) + numeral("digits", closure(DIGIT, 3, 4)),
        group(3, 3) + pause(["-"]) + numeral("digits", (DIGIT**4 - (NONZERO + DIGIT + "00")).optimize()),
        cross("+", f"{wording.word('+')} ") + group(9, 14),
    )
    other = one_of(" -/.–()+")
    enough = (other.star + DIGIT) ** 7 + (other | DIGIT).star
    return (enough.optimize() @ shapes.optimize()).optimize()


def _iban() -> pynini.Fst:
    country = (one_of(LATIN.upper()) + GAP) ** 2 + numeral("digits", DIGIT**2)
    group, last = (cross(" ", ", ") + numeral("digits", digits) for digits in (DIGIT**4, closure(DIGIT, 1, 4)))
    return (country + closure(group, 3, 6) + last).optimize()


def numbers(wording: Wording) -> Iterator[Offer]:
    digits, plain, to = whole(wording), number(wording), DASH + wording.say("to")
    leading = cross(".", f"{wording.word('point')} ") + numeral("decimals", DIGIT.plus)
    year, listed = numeral("year", YEAR), numeral("cardinal", _SHORT)
    yield Offer("cardinal", plain | numeral("digits", "0" + DIGIT.plus) | numeral("digits", DIGIT**16))
    yield Offer(
        "cardinal list", numeral("cardinal", NONZERO + DIGIT.ques) + closure(cross(",", ", ") + listed, 2), cost=1
    )
    yield Offer("sign decimal", leading, cost=2.5, optional=True)
    for written, cost in ((_LIKELY_YEAR, -0.5), (YEAR - _LIKELY_YEAR, 0.5)):
        first = numeral("year", written)
        yield Offer("year", first, cost=cost)
        yield Offer("year range", first + (to | cross("/", " ")) + (year | numeral("short-year", DIGIT**2)), cost=cost)
    yield Offer("digits", numeral("digits", DIGIT + DIGIT.plus), cost=3)
    yield Offer("suffixed", suffixed(wording), cost=-1)
    yield Offer("suffixed range", (numeral("cardinal", digits) | suffixed(wording)) + to + suffixed(wording), cost=1)
    yield Offer("range", plain + to + plain)
    yield Offer("score", listed + delete(one_of([":", " : "])) + wording.say("score") + listed, cost=1)
    yield Offer("score", listed + DASH + wording.say("score") + listed, cost=2)
    yield Offer("size", size(wording) + plain)
    yield Offer("fraction", fraction(wording, wording.word("half")), cost=-0.5, optional=True)
    # Dearer than a date, which 1/17 may be.
    fine = numeral("numerator", "1") + cross("/", " ") + numeral("part", one_of(map(str, range(13, 100))))
    yield Offer("fraction", fine, cost=1.75)
    yield Offer("telephone", _telephone(wording), cost=-0.25)
    yield Offer("account", _iban())
    part = numeral("cardinal", DIGIT.plus)
    point = cross(".", " ") + wording.say("point")
    yield Offer("version", part + closure(point + part, 2), cost=1)
    yield Offer("release", numeral("cardinal", _SHORT) + point + numeral("cardinal", NONZERO + DIGIT), cost=2)
    yield Offer("version", delete(one_of("vV")) + wording.say("version") + part + (point + part).plus)
    operator = union(*(delete(one_of(signs)) + wording.say(name) for name, signs in _IN_SUMS.items()))
    yield Offer("equation", plain + SPACE + operator + SPACE + plain + SPACE + delete("=") + wording.say("="))
    # The letter is no unit: 12 W 45th Street, 5 V.I.P. seats.
    yield Offer(
        "no-unit", numeral("cardinal", NONZERO + closure(DIGIT, 0, 3)) + " " + one_of("NSEWAV"), cost=1.5, optional=True
    )
    dotted = closure(wording.upper + cross(".", " "), 1) + wording.upper + delete(".")
    yield Offer("before-initials", plain + " " + dotted, cost=0.5, may_end=True)
    if eras := wording.words("eras"):
        written = {form: " ".join(era) for era in eras for form in (era, ".".join(era) + ".")}
        any_year = numeral("year", NONZERO + closure(DIGIT, 0, 3))
        yield Offer("era", (any_year + to).ques + any_year + " " + mapping(written), cost=-0.5, may_end=True)
    for tags, form in wording.counts.items():
        count = numeral(form, digits)
        yield Offer(tagged("count", tags), count | number(wording, form) + to + count, cost=1)
        if half := wording.word(tagged("half", tags)):
            yield Offer(tagged("count", tags), mapping({"1/2": half, "½": half}), cost=0.5)
    for tags, form in wording.ordinals.items():
        yield Offer(tagged("ordinal bare", tags), numeral(form, NONZERO + closure(DIGIT, 0, 6)), cost=4)
        if mark := wording.ordinal_mark:
            marked = numeral(form, NONZERO + closure(DIGIT, 0, 3)) + delete(mark)
            ordinals = marked + ((to | cross("/", " ") + wording.say("and")) + marked).ques
            yield Offer(tagged("ordinal marked", tags), ordinals, cost=1, optional=True, may_end=True)
