"""Web and e-mail addresses, handles, file names, and symbols."""

from collections.abc import Iterator

import pynini
from pynini import closure, cross, union
from pynini.lib import pynutil

from orthoepy.grammar import Offer, mapping, one_of

from ..numbers import DIGIT, NONZERO
from .pieces import GAP, numeral, spaced_capitals
from .wording import COMMON, LATIN, Wording

_IN_PATH = "/._-~%?=&#+:@"
_BACKSLASH = "\\"
# Said wherever they stand; before a number; and between two numbers.
_SYMBOLS, _SIGNS, _OPERATORS = "& + = @ % ‰ § §§ № × ÷ ± +/- ≈ ≠ ≤ ≥ √ ∞ ° ©", "- − – ~ # < >", "* · ^ < > − /"
_AS_TYPED = {">=": "≥", "<=": "≤", "!=": "≠", "==": "="}


def _alphanumeric(wording: Wording) -> pynini.Fst:
    return union(wording.lower, wording.upper, DIGIT).optimize()


def address(wording: Wording) -> pynini.Fst:
    """Accepts one address. A last label in lower case tells it from a sentence that lacks a space."""
    ascii_lower = one_of(LATIN)
    alphanumeric = _alphanumeric(wording)
    label = alphanumeric.plus + (one_of("-_") + alphanumeric.plus).star
    long_label = (label.optimize() - alphanumeric).optimize()
    listed = one_of(COMMON.words("addresses"))
    ending = ascii_lower + closure(ascii_lower, 1, 3) | listed
    path = (":" + DIGIT.plus).ques + ("/" + ((alphanumeric | one_of(_IN_PATH)).star + (alphanumeric | "/")).ques).ques
    host = label + ("." + label).plus
    bare = (label + ".").star + (long_label + "." + ending | label + "." + one_of(COMMON.words("addresses", "common")))
    scheme = ascii_lower.plus + "://"
    user = alphanumeric.plus + (one_of("._+-") + alphanumeric.plus).star
    web = (scheme + (host | label) | one_of(["www.", "WWW."]) + host | bare) + path
    name = (wording.lower | wording.upper) + (alphanumeric | "_").star + alphanumeric
    return union(web, user + "@" + host, one_of("@#") + name).optimize()


def _path(wording: Wording) -> pynini.Fst:
    """Accepts /usr/bin, ~/.bashrc and C:\\Users."""
    alphanumeric = _alphanumeric(wording)
    name = one_of(["", ".", "_"]) + alphanumeric.plus + (one_of("._-") + alphanumeric.plus).star
    rooted = (one_of(["~", ".", ".."]) | "/" + (name.optimize() - DIGIT.plus.optimize())) + ("/" + name).plus
    return (rooted | one_of(LATIN.upper()) + ":" + (one_of(_BACKSLASH) + name).plus).optimize()


def unbreakable(wording: Wording) -> Iterator[Offer]:
    """What a mark would spoil for the program that reads it: addresses, paths, placeholders and LaTeX's commands."""
    name = (_alphanumeric(wording) | "_").plus
    field = name + (one_of(".:!|-") + name).star
    brackets = (("{", "}"), ("{{", "}}"), ("{{ ", " }}"), ("%(", ")s"), ("%(", ")d"), ("%", "%"))
    placeholder = union("$" + one_of(LATIN + LATIN.upper()) + name, *(left + field + right for left, right in brackets))
    file = (name + one_of("/" + _BACKSLASH)).plus + name + "." + closure(one_of(LATIN), 2, 4)
    command = one_of(_BACKSLASH) + one_of(LATIN).plus
    yield Offer("whole", union(address(wording), placeholder, file, command))
    yield Offer("path", _path(wording), cost=-1, optional=True)


def _said(wording: Wording) -> pynini.Fst:
    """A run of letters is a word, unless it has no vowel or is an ending that is spelt. Fewer runs cost less."""
    letter = wording.lower | wording.upper
    consonant = one_of(set(LATIN) - set("aeiouy"))
    spell = spaced_capitals(wording)
    number = numeral("cardinal", "0" | NONZERO + DIGIT.ques) | pynutil.add_weight(numeral("digits", DIGIT.plus), 0.5)
    run = union(
        pynutil.add_weight(wording.upper.ques + wording.lower.plus | wording.upper.plus, 0.5),
        (consonant.plus | letter) @ spell,
        number,
    )
    said = one_of(COMMON.words("addresses", "common") + COMMON.words("addresses", "said"))
    spelt = ((one_of(LATIN) ** 2).optimize() - said | one_of(COMMON.words("addresses", "spelt"))) @ spell
    marks = _IN_PATH + _BACKSLASH
    names = {mark: wording.word(f"{_name(mark)} in an address") or wording.word(mark) for mark in marks}
    piece = union(
        pynutil.add_weight(run, 10), mapping(names), cross(".", f"{names['.']} ") + pynutil.add_weight(spelt, 10)
    )
    return pynutil.join(piece.optimize(), GAP)


def addresses(wording: Wording) -> Iterator[Offer]:
    said = _said(wording)
    yield Offer("address", said, cost=0.5, spans=address(wording))
    # Optional, since he/she/they ends in one.
    yield Offer("path", said, cost=-1, optional=True, spans=_path(wording))

    def named(symbols: str, kind: str) -> pynini.Fst:
        names = {each: wording.word(f"{_name(each)} {kind}".strip()) or wording.word(each) for each in symbols.split()}
        return mapping({each: name for each, name in names.items() if name})

    symbols = named(_SYMBOLS, "")
    yield Offer("symbol", symbols | mapping(_AS_TYPED) @ symbols)
    yield Offer(
        "sign", named(_SIGNS, "as a sign") | cross(one_of("-−–"), wording.word("minus")), cost=2.5, optional=True
    )
    yield Offer("operator", named(_OPERATORS, "as an operator"), cost=2.5, optional=True)


def _name(symbol: str) -> str:
    """Its row in the table, where none can start with #."""
    return {"#": "hash", "·": "*"}.get(symbol, symbol)
