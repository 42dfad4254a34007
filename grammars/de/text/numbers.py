"""Numerals as words. Hundreds and thousands stand apart, so that each word is a listed one."""

import pynini
from pynini import closure, cross, union

from orthoepy.grammar import Transducer, delete, insert, mapping, one_of

from ...common.numbers import (
    DIGIT,
    NONZERO,
    cardinals,
    decimals,
    digit_by_digit,
    integers,
    numbered,
    otherwise,
    padded,
    say,
    scale,
    signed,
    tidy,
    without_separators,
)
from ..letters import DATA, LETTER

_ONES = ["ein", "zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun"]
_TEENS = ["zehn", "elf", "zwölf", "dreizehn", "vierzehn", "fünfzehn", "sechzehn", "siebzehn", "achtzehn", "neunzehn"]
_TENS = ["zwanzig", "dreißig", "vierzig", "fünfzig", "sechzig", "siebzig", "achtzig", "neunzig"]
_BELOW_HUNDRED = [*_ONES, *_TEENS, *(one + ten for ten in _TENS for one in ("", *(f"{each}und" for each in _ONES)))]
_SCALES = {"million": "millionen", "milliarde": "milliarden", "billion": "billionen", "billiarde": "billiarden"}
_IRREGULAR_ORDINALS = {"eins": "erst", "drei": "dritt", "sieben": "siebt", "acht": "acht"}
# From 2 to 29. I, V and X are letters too, and Xi is a name.
_ROMAN_VALUES = {
    "x" * tens + ones: str(10 * tens + value)
    for tens in range(3)
    for value, ones in enumerate(["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"])
}
ROMAN_NUMERALS = [numeral for numeral in _ROMAN_VALUES if len(numeral) > 1 and numeral != "xi"]
_ROMAN = mapping((numeral, _ROMAN_VALUES[numeral]) for numeral in ROMAN_NUMERALS)
_TEXT = union(LETTER, " ").star


def _below_hundred(one: str) -> pynini.Fst:
    return numbered(" ".join([one, *_BELOW_HUNDRED[1:]]), start=1)


def _below_thousand(one: str) -> pynini.Fst:
    hundreds = numbered(" ".join(_ONES), start=1) + insert("hundert ")
    return union(_below_hundred(one), hundreds + (delete("00") | padded(_below_hundred(one), 2))).optimize()


_AFTER_ZERO = _below_hundred("eins") | cross("0", "null")
_GROUPS = [
    _below_thousand("eins"),
    otherwise(mapping({"1": "eintausend"}), _below_thousand("ein") + say("tausend")),
    *(scale(_below_thousand("eine"), one=f"eine {one}", many=many) for one, many in _SCALES.items()),
]
_CARDINAL = tidy(cardinals(_GROUPS) | cross("0", "null"))
_SMALL_CARDINAL = tidy(cardinals(_GROUPS[:2]) | cross("0", "null"))
_INTEGER = integers(_CARDINAL, ". ")
_YEAR = numbered(" ".join(_TEENS[1:]), start=11) + insert("hundert ") + (delete("00") | padded(_AFTER_ZERO, 2))


def _ordinal_stems() -> pynini.Fst:
    """Ordinals without their ending: "21" gives "einundzwanzigst". Only the last word changes."""
    low = ["null", "eins", *_BELOW_HUNDRED[1:19]]
    last = otherwise(
        mapping((word, _IRREGULAR_ORDINALS.get(word, word + "t")) for word in low), LETTER.plus + insert("st")
    )
    return (without_separators(".") @ _SMALL_CARDINAL @ ((_TEXT + " ").ques + last)).optimize()


_ORDINAL_STEM = _ordinal_stems()
_DAY, _MONTH = ((delete("0").ques + one_of(map(str, range(1, last + 1)))) @ _ORDINAL_STEM for last in (31, 12))


def _date(ending: str) -> pynini.Fst:
    year = otherwise(_YEAR, DIGIT**4 @ _SMALL_CARDINAL) | DIGIT**2 @ otherwise(_AFTER_ZERO, digit_by_digit(_AFTER_ZERO))
    return (_DAY + cross(".", f"{ending} ") + _MONTH + cross(".", f"{ending} ") + year.ques).optimize()


def _time() -> pynini.Fst:
    """Uhr is said between the hours and the minutes, though it is written after them."""
    hours = (delete("0").ques + one_of(map(str, range(25)))) @ (_below_hundred("ein") | cross("0", "null"))
    minutes = delete("00") | (one_of("012345") + DIGIT) @ padded(_below_hundred("eins"), 2)
    after_minutes = union(delete(":") + minutes + delete(" uhr").ques, delete(".") + minutes + delete(" uhr"))
    return (hours + say("uhr") + after_minutes).optimize()


def _fractions() -> pynini.Fst:
    denominators = {2: "halb", 3: "drittel", 4: "viertel", 5: "fünftel", 6: "sechstel", 8: "achtel", 10: "zehntel"}
    return mapping(
        (f"{above}/{below}", f"{_ONES[above - 1]} {name}")
        for below, name in denominators.items()
        for above in range(1, below)
    )


def _number() -> pynini.Fst:
    symbols = DATA.rows("symbols")
    units = mapping((symbol, f" {words}") for symbol, words, kind in symbols if kind != "alone")
    currencies = [(symbol, words) for symbol, words, kind in symbols if kind == "currency"]
    space = delete(" ").ques
    one_unit = cross("1", "ein") + space + units
    amount = decimals(_INTEGER, ",", "komma", digit_by_digit(_AFTER_ZERO)) + (space + units).ques

    price = without_separators(".") @ otherwise(mapping({"1": "ein"}), _SMALL_CARDINAL)
    cents = delete(",") + (delete(one_of(["00", "-"])) | padded(_below_hundred("eins"), 2))
    prices = union(
        *(price + say(words) + cents + space + delete(symbol) for symbol, words in currencies),
        *(delete(symbol) + space + price + say(words) + cents.ques for symbol, words in currencies),
    )
    suffixed = union(
        _ORDINAL_STEM + delete(one_of(["t", "st"])) + one_of(["e", "er", "en", "em", "es", "ens"]),
        otherwise(_YEAR, _SMALL_CARDINAL) @ (_TEXT + LETTER | _TEXT + LETTER + delete(" ")) + "er" + closure("n", 0, 1),
    )
    special = union(_YEAR, _date("er"), _time(), _fractions(), one_unit, prices, suffixed).optimize()
    alone = mapping((symbol, words) for symbol, words, _ in symbols)
    return tidy(signed(otherwise(special, amount.optimize()), "minus", "plus") | alone)


NUMBER = Transducer(
    "numerals",
    _number(),
    examples={
        "21": "einundzwanzig",
        "101": "einhundert eins",
        "1.001.000": "eine million eintausend",
        "1984": "neunzehnhundert vierundachtzig",
        "-3,14": "minus drei komma eins vier",
        "007": "null null sieben",
        "1 %": "ein prozent",
        "2,50 €": "zwei euro fünfzig",
        "14:05": "vierzehn uhr fünf",
        "9.30 uhr": "neun uhr dreißig",
        "3.10.1990": "dritter zehnter neunzehnhundert neunzig",
        "3/4": "drei viertel",
        "80er": "achtziger",
        "§": "paragraf",
    },
)


def _context() -> pynini.Fst:
    """An ordinal takes the ending that the words before it ask for; a dot after other words ends a sentence."""
    word = union(LETTER, DIGIT, "'", "-").plus
    anything = union(word, " ").star
    classes: dict[str, list[str]] = {}
    for kind, words in DATA.rows("numeral_contexts"):
        classes.setdefault(kind, []).extend(words.split())
    before = {kind: one_of(words) for kind, words in classes.items()}
    earlier = (word + " ").ques

    def between(left: pynini.Fst, token: pynini.Fst, right: pynini.Fst) -> pynini.Fst:
        return (delete(left + "|") + token + delete("|" + right)).optimize()

    ending = otherwise(
        cross(before["preposition"] + " " + before["oblique after a preposition"] + "|", "en"),
        *(cross(earlier + before[each] + "|", each) for each in ("en", "e", "er")),
    )
    ordinal = _ORDINAL_STEM + delete(".")
    governed = union(
        *(
            delete((ending @ each).project("input"))
            + (ordinal + insert(each) + delete("|" + word) | _date(each) + delete("|" + anything))
            for each in ("en", "e", "er")
        )
    )
    counted = before["counted"]
    others = union(
        between(anything, ordinal + insert("er"), before["masculine"]),
        between(anything, ordinal + insert("e"), before["feminine"]),
        between(anything, ordinal + insert("es"), before["neuter"]),
        between(anything, cross("1", "ein"), before["counted by ein"]),
        between(anything, cross("1", "eine"), before["counted by eine"]),
        between(anything, ("1" + NONZERO + DIGIT**2) @ _SMALL_CARDINAL, counted),
        between(anything, _ROMAN @ _SMALL_CARDINAL, anything),
    )
    rulers = union(
        between(earlier + before["king"], insert("der ") + _ROMAN @ _ORDINAL_STEM + insert("e"), anything),
        between(earlier + before["queen"], insert("die ") + _ROMAN @ _ORDINAL_STEM + insert("e"), anything),
    )
    return tidy(otherwise(union(governed, rulers).optimize(), others.optimize()))


NUMERAL_IN_CONTEXT = Transducer(
    "ordinals and counts agree with their neighbours",
    _context(),
    examples={
        "am|3.|mai": "dritten",
        "|3.|mai": "dritter",
        "ist der|21.|spieltag": "einundzwanzigste",
        "in der|7.|klasse": "siebten",
        "friedrich|ii|": "der zweite",
        "teil|iv|": "vier",
        "um|1|uhr": "ein",
        "etwa|1500|meter": "eintausend fünfhundert",
    },
)
