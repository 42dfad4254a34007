"""School maths: formulas, powers, Greek letters, and the formulas of chemistry."""

from collections.abc import Iterator

import pynini
from pynini import closure, cross, union
from pynini.lib import byte, pynutil

from orthoepy.grammar import Offer, delete, insert, mapping, one_of

from ..numbers import DIGIT, NONZERO, inputs
from .numbers import fraction, number
from .pieces import GAP, SPACE, YEAR, first_of, numeral
from .units import units
from .wording import LATIN, Wording

SUPERSCRIPT = mapping(zip("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", strict=True))
_SUBSCRIPT = mapping(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
_GREEK = "αβγδεζηθικλμνξοπρστυφχψω"
_GREEK_VARIANTS = {"ϑ": "θ", "ϕ": "φ", "ϵ": "ε", "ϱ": "ρ", "µ": "μ", "∆": "δ"}
# Each row of text_words.tsv, and how people write it.
_RELATIONS = {"=": "= ==", "<": "<", ">": ">", "≤": "≤ <= ⩽", "≥": "≥ >= ⩾", "≠": "≠ !=", "≈": "≈"}
_OPERATORS = {"+": "+", "minus": "- − –", "×": "× · ⋅ * ∗", "÷": "÷", "fraction bar": "/", "±": "±"}
_LENGTHS = ("meter", "kilometer", "centimeter", "millimeter", "foot", "inch", "mile")


def _named(wording: Wording, row: str) -> dict[str, str]:
    return dict(each.split(" ", 1) for each in wording.words(row))


def _signs(wording: Wording, table: dict[str, str]) -> pynini.Fst:
    said = {row: wording.word(f"{row} as an operator") or wording.word(row) for row in table}
    return mapping((sign, said[row]) for row, signs in table.items() for sign in signs.split())


def _greek(wording: Wording) -> pynini.Fst:
    names = dict(zip(_GREEK, wording.words("greek"), strict=True))
    variants = {variant: names[letter] for variant, letter in _GREEK_VARIANTS.items()}
    return mapping(names | variants | {letter.upper(): name for letter, name in names.items()})


def _letter(wording: Wording) -> pynini.Fst:
    """A capital that stands alone is read by its name. Another script names the Latin letters in `variables`."""
    names = {letter: letter.upper() for letter in LATIN} | _named(wording, "variables")
    return mapping(names | {letter.upper(): name for letter, name in names.items()})


def _exponent(wording: Wording) -> pynini.Fst:
    """², ⁻⁹, ^2, ^-1, ^n and ^{10}."""
    power, minus = wording.word("^ as an operator"), f"{wording.word('minus')} "
    unknown = mapping({"ⁿ": "n", "ˣ": "x"}) @ _letter(wording)
    raised = cross("⁻", minus).ques + (numeral("cardinal", SUPERSCRIPT.plus) | unknown)
    typed = cross(one_of("-−"), minus).ques + (number(wording) | _letter(wording))
    caret = delete("^") + (typed | delete("{") + typed + delete("}") | delete("(") + typed + delete(")"))
    forms = {sign: (sign, f"^{digit}", f"^{{{digit}}}") for sign, digit in ("²2", "³3")}
    usual = mapping((form, wording.word(sign)) for sign in forms for form in forms[sign])
    return first_of(usual, insert(f"{power} ") + (raised | caret)).optimize()


def _said(wording: Wording) -> pynini.Fst:
    """Reads any row of symbols, such as the LaTeX reader makes. The fewest pieces win, so 12 is not 1 and 2."""
    plain = number(wording) | cross(".", f"{wording.word('point')} ") + numeral("decimals", DIGIT.plus)
    words = {sign: wording.word(sign) for sign in "√∞%°"} | {"^": wording.word("^ as an operator")}
    piece = union(
        plain,
        pynutil.add_weight(numeral("digits", "0" + DIGIT.plus), 1),
        fraction(wording, wording.word("half")),
        _letter(wording),
        _greek(wording),
        _exponent(wording),
        delete("_").ques + numeral("cardinal", _SUBSCRIPT.plus),
        _signs(wording, _RELATIONS | _OPERATORS),
        mapping(words | _named(wording, "functions")),
        one_of("(),"),
        delete("_"),
    )
    return pynutil.join(pynutil.add_weight(piece.optimize(), 4), SPACE + GAP)


def _sure_formulas(wording: Wording) -> pynini.Fst:
    """Accepts what can only be maths. One that ends in a plain number stops before it, since a unit may follow."""
    plain = inputs(number(wording) | fraction(wording, "half", mixed=False))
    small, greek = one_of(LATIN), inputs(_greek(wording))
    letter = union(small, one_of(LATIN.upper().replace("I", "")), greek, greek + small)
    symbols = {written for unit in units(wording).values() for written in unit.written}
    taken = one_of({"by", "my", *(each for each in (*map(str.strip, symbols), *wording.suffixes) if len(each) > 1)})
    # After a number, a letter that is a unit stays one: 50m²-70m², 1h = 60min.
    factor = (letter.optimize() - one_of({"m", *(each for each in symbols if each.islower())} - {"x"})).optimize()
    several = (closure(small, 2, 3) - taken).optimize()
    power, index = inputs(_exponent(wording)), inputs(_SUBSCRIPT).plus | "_" + (DIGIT | small)
    unknown = union(
        letter + index.ques + power.ques,
        (small + one_of("xyz") - taken).optimize() + power.ques,
        (small**2 - taken).optimize() + power,
        plain + (factor | several) + power.ques,
    )
    opening = (one_of([*_named(wording, "functions"), "√", "f", "g"]) | plain).ques + "("
    before, after = closure(opening, 0, 2) + one_of("-−√").ques, closure(")" + power.ques, 0, 2)
    term = (before + (unknown | plain + power.ques) + after).optimize()
    last = (term - (one_of("-−").ques + plain + one_of(["", ")"])).optimize()).optimize()

    def spaced(signs: pynini.Fst) -> pynini.Fst:
        return signs | " " + signs + " "

    relation, operator = (inputs(_signs(wording, table)) for table in (_RELATIONS, _OPERATORS))
    sign = relation | operator
    shapes = (term + spaced(sign)).star + term + (spaced(sign) + last | one_of(["", " "]) + relation | " " + operator)
    anything = byte.BYTE.star
    name = letter + power.ques + one_of(["", ")"])
    signs = union(
        one_of("=≠≈≤≥^²³"),
        name + one_of([" <", " >", " +", " ×", " ·", " *", " −"]),
        # Other letters before > are more often tags: <b>, </p>.
        name + "<" | one_of("nxyz") + ">",
        one_of(["< ", "> ", "+ ", "+"]) + (plain.ques + letter),
        DIGIT + one_of("xy") + one_of(["+", " -"]),
        one_of("xy") + " -" + (" " + plain + letter | " " + letter),
    )
    return pynini.intersect(inputs(shapes), inputs(anything + signs + anything)).optimize()


def _chemistry(wording: Wording) -> pynini.Fst:
    """H₂O, SO₄²⁻ and CO2. With plain digits, only everyday elements make a formula."""
    letter = _letter(wording)
    capital, small = (one_of(each) @ letter + GAP for each in (LATIN.upper(), LATIN))
    element, count = capital + small.ques, numeral("cardinal", closure(_SUBSCRIPT, 1, 2)) + GAP
    sign = mapping({"⁺": wording.word("+"), "⁻": wording.word("minus")})
    charge = (numeral("cardinal", SUPERSCRIPT) + GAP).ques + sign
    groups = closure(element, 1, 4)
    everyday, digit = one_of("CHNOS") @ letter + GAP, numeral("cardinal", one_of("234")) + GAP
    return union(
        (groups + count).plus + groups.ques + charge.ques,
        groups + charge,
        numeral("cardinal", closure(SUPERSCRIPT, 2, 3)) + GAP + capital,
        everyday**2 + digit,
        one_of("HN") @ letter + GAP + digit + closure(everyday, 1, 2) + digit.ques,
        count,
    )


def maths(wording: Wording) -> Iterator[Offer]:
    yield Offer("maths", _said(wording), spans=_sure_formulas(wording), cost=0.5)
    # Longer than the formula "a >", so that a shift in a program is left as it is.
    yield Offer("shift", one_of(LATIN) + one_of([" <<", " >>", " <-"]))
    yield Offer("chemical", _chemistry(wording))
    plain, letter, exponent = number(wording), _letter(wording), _exponent(wording)
    yield Offer("greek", _greek(wording) | one_of("Δ∆δπλωθ") @ _greek(wording) + GAP + letter)
    # After a year or a longer word, a raised number marks a note.
    known = units(wording)
    lengths = one_of({form for name in _LENGTHS for form in (known[name].one, known[name].many)})
    base = union((inputs(plain) - YEAR) @ plain, letter, _greek(wording), plain + GAP + one_of("xyz") @ letter, lengths)
    yield Offer("power", base + GAP + exponent, cost=0.25)
    yield Offer("exponent", exponent, cost=1, optional=True)
    signed = cross(one_of("-−"), f"{wording.word('minus')} ") | delete("+")
    ten = wording.say("×") + numeral("cardinal", insert("10")) + wording.say("^ as an operator")
    places = numeral("cardinal", delete("0").ques + NONZERO + DIGIT.ques)
    mantissa = (DIGIT + (one_of(".,") + DIGIT.plus).ques) @ plain
    yield Offer("scientific", mantissa + (delete("e") + ten + signed.ques | delete("E") + ten + signed) + places)
    yield Offer("by", cross(one_of("xх"), wording.word("by")), cost=3, optional=True)
