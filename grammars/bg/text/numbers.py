"""The forms of numerals. They carry no accents, so that what `normalize` writes is read in the same way again."""

import pynini
from pynini import cross, union
from pynini.lib import byte

from orthoepy.grammar import delete, insert, mapping, one_of

from ...common.numbers import DIGIT, cardinals, digit_by_digit, inputs, numbered, otherwise, padded, say, scale, tidy

_ONES = numbered("едно две три четири пет шест седем осем девет", start=1)
_TEENS = cross("10", "десет") | cross("1", "") + numbered(
    "еди два три четири пет шест седем осем девет", start=1
) + insert("надесет")
_TENS = numbered("два три четири пет шест седем осем девет", start=2) + insert("десет")
_HUNDREDS = numbered("сто двеста триста", start=1) | one_of("456789") @ _ONES + insert("стотин")
_LARGE = ("милион", "милиард", "трилион")
_MASCULINE, _FEMININE = {"едно": "един", "две": "два"}, {"едно": "една"}
_PERSONAL = {"две": "двама", "три": "трима", "четири": "четирима"}
_ORDINAL_STEMS = {
    **{"едно": "първ", "две": "втор", "три": "трет", "четири": "четвърт", "седем": "седм", "осем": "осм"},
    **{"нула": "нулев", "сто": "стотн", "двеста": "двестотн", "триста": "тристотн"},
    **{f"{head}стотин": f"{head}стотн" for head in ("четири", "пет", "шест", "седем", "осем", "девет")},
    **{"хиляда": "хилядн", "хиляди": "хилядн"},
    **{name + ending: f"{name}н" for name in _LARGE for ending in ("", "а")},
}

_AND_IF_LAST = "|"
_ANY = byte.BYTE.star
_WORD = pynini.difference(byte.BYTE, one_of(" |")).plus.optimize()


def _last_word(changes: dict[str, str]) -> pynini.Fst:
    return ((_ANY + " ").ques + otherwise(mapping(changes), _WORD)).optimize()


def _cardinal() -> pynini.Fst:
    """Counting numbers, with и before the last word of each group of three digits."""
    simple_tens = union(_ONES, _TEENS, _TENS + delete("0"))
    two_words = _TENS + say("и") + _ONES
    one_word = union(simple_tens, _HUNDREDS + delete("00"))
    rest = union(say("и") + padded(simple_tens, 2), insert(" ") + two_words)
    group = tidy(union(one_word, two_words, _HUNDREDS + rest))
    groups = [
        group,
        scale(group @ _last_word(_FEMININE), one="хиляда", many="хиляди"),
        *(scale(group @ _last_word(_MASCULINE), one=f"един {name}", many=f"{name}а") for name in _LARGE),
    ]
    # The last group that is not zero takes и as well if it counts with one word: хиляда и сто.
    whole = cardinals(groups, [otherwise(say(_AND_IF_LAST) + inputs(one_word) @ each, each) for each in groups])
    spaces = pynini.accep(" ").plus
    scale_word = one_of(["хиляди", "милион", "милиона", "милиард", "милиарда"])
    last_group = (spaces + _WORD + (spaces + scale_word).ques + spaces.ques).optimize()
    kept = union(_WORD, " ", delete(_AND_IF_LAST)).star
    linked = otherwise(kept + cross(_AND_IF_LAST, "и") + last_group, kept)
    return tidy(whole @ linked | cross("0", "нула"))


_CARDINAL = _cardinal()


def _up_to(digits: int) -> pynini.Fst:
    return (pynini.closure(DIGIT, 1, digits) @ _CARDINAL).optimize()


def _agreeing(changes: dict[str, str], digits: int) -> pynini.Fst:
    """Only the numbers whose last word changes; `cardinal` reads the others."""
    return (_up_to(digits) @ ((_ANY + " ").ques + mapping(changes))).optimize()


def _stem(digits: int) -> pynini.Fst:
    """An ordinal without its ending."""
    joined = mapping(
        {"две хилядн": "двехилядн", "три хилядн": "трихилядн", "един милионн": "милионн", "един милиардн": "милиардн"}
    )
    return (_up_to(digits) @ _last_word(_ORDINAL_STEMS) @ otherwise(joined, _ANY)).optimize()


def _masculine_ordinal(digits: int) -> pynini.Fst:
    return (_stem(digits) @ otherwise(_ANY + cross("н", "ен"), _ANY + insert("и"))).optimize()


_SMALL_STEM, _SMALL_ORDINAL = _stem(3), _masculine_ordinal(2)
_YEAR = _stem(4) + insert("а")
_HOUR = _up_to(2) @ _last_word(_MASCULINE)
_FEMININE_PAIR = _up_to(2) @ _last_word(_FEMININE)
_PART = _stem(2) | mapping({"100": "стотн", "1000": "хилядн"})

NUMERALS = {
    "cardinal": _CARDINAL,
    "masculine": _agreeing(_MASCULINE, 9),
    "feminine": _agreeing(_FEMININE, 7),
    "personal": _up_to(3) @ _last_word(_MASCULINE | _PERSONAL),
    "decimals": otherwise(_up_to(3), digit_by_digit(_CARDINAL)),
    "stem": _stem(7),
    "ordinal": _masculine_ordinal(7),
    "feminine-ordinal": _YEAR,
    "neuter-ordinal": _SMALL_STEM + insert("о"),
    "plural-ordinal": _SMALL_STEM + insert("и"),
    "day": _SMALL_ORDINAL,
    "regnal": _SMALL_ORDINAL,
    "year": _YEAR,
    "short-year": padded(_stem(2), 2) + insert("а"),
    "numerator": _FEMININE_PAIR,
    "part": _PART + insert("а"),
    "parts": _PART + insert("и"),
    "hour": _HOUR,
    "full-hour": _HOUR + insert(" часа"),
    "minutes": insert("и ") + padded(_FEMININE_PAIR, 2),
}
