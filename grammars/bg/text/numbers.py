"""Numerals as words. They carry their accents, so that they need no lexicon."""

import pynini
from pynini import cross, union
from pynini.lib import byte

from orthoepy.grammar import Transducer, delete, insert, mapping, one_of

from ...common.numbers import (
    DIGIT,
    cardinals,
    digit_by_digit,
    inputs,
    integers,
    numbered,
    otherwise,
    padded,
    say,
    scale,
    signed,
    tidy,
)
from ..letters import DATA
from ..morphology import plain

_SIGNS = {written: (gender, one, many) for written, gender, one, many in DATA.rows("units") if not written.isalpha()}
_SYMBOLS = {"&": "и", "+": "плюс", "=": "ра́вно", "§": "парагра́ф", "№": "но́мер", "×": "по", "@": "кльо́мба"}
MONTHS = "януари февруари март април май юни юли август септември октомври ноември декември"

_ONES = numbered("едно́ две три че́тири пет шест се́дем о́сем де́вет", start=1)
_TEENS = numbered(
    "де́сет едина́десет двана́десет трина́десет четирина́десет петна́десет шестна́десет седемна́десет осемна́десет деветна́десет",
    start=10,
)
_TENS = numbered("два́десет три́десет чети́ридесет петдесе́т шестдесе́т седемдесе́т осемдесе́т деветдесе́т", start=2)
_HUNDREDS = numbered("сто две́ста три́ста че́тиристотин пе́тстотин ше́стстотин се́демстотин о́семстотин де́ветстотин", start=1)
_GENDERS = {"m": {"едно́": "еди́н", "две": "два"}, "f": {"едно́": "една́"}, "n": {}}
_ORDINAL_STEMS = {
    **{"едно́": "пъ́рв", "две": "вто́р", "три": "тре́т", "че́тири": "четвъ́рт", "пет": "пе́т", "шест": "ше́ст"},
    **{"се́дем": "се́дм", "о́сем": "о́см", "де́вет": "деве́т", "де́сет": "десе́т", "ну́ла": "ну́лев"},
    **{"сто": "сто́тн", "две́ста": "двесто́тн", "три́ста": "тристо́тн", "хиля́да": "хи́лядн", "хи́ляди": "хи́лядн"},
    **{f"{head}стотин": f"{plain(head)}сто́тн" for head in ("че́тири", "пе́т", "ше́ст", "се́дем", "о́сем", "де́вет")},
    **{head + end: head + "н" for head in ("милио́н", "милиа́рд", "трилио́н") for end in ("", "а")},
}

_AND_IF_LAST = "|"
_ANY = byte.BYTE.star
WORD = pynini.difference(byte.BYTE, one_of(" |")).plus.optimize()


def _last_word(changes: dict[str, str]) -> pynini.Fst:
    return ((_ANY + " ").ques + (otherwise(mapping(changes), WORD) if changes else WORD)).optimize()


def _cardinal() -> pynini.Fst:
    """Counting numbers, with и before the last word of each group of three digits."""
    simple_tens = union(_ONES, _TEENS, _TENS + delete("0"))
    two_words = _TENS + say("и") + _ONES
    one_word = union(simple_tens, _HUNDREDS + delete("00"))
    rest = union(say("и") + padded(simple_tens, 2), insert(" ") + two_words)
    group = tidy(union(one_word, two_words, _HUNDREDS + rest))

    masculine, feminine = (group @ _last_word(_GENDERS[gender]) for gender in "mf")
    groups = [
        group,
        scale(feminine, one="хиля́да", many="хи́ляди"),
        *(scale(masculine, one=f"еди́н {name}", many=f"{name}а") for name in ("милио́н", "милиа́рд", "трилио́н")),
    ]
    # The last group that is not zero takes и as well if it counts with one word: хиляда и сто.
    whole = cardinals(groups, [otherwise(say(_AND_IF_LAST) + inputs(one_word) @ each, each) for each in groups])
    spaces = pynini.accep(" ").plus
    scale_word = one_of(["хи́ляди", "милио́н", "милио́на", "милиа́рд", "милиа́рда"])
    last_group = (spaces + WORD + (spaces + scale_word).ques + spaces.ques).optimize()
    kept = union(WORD, " ", delete(_AND_IF_LAST)).star
    linked = otherwise(kept + cross(_AND_IF_LAST, "и") + last_group, kept)
    return tidy(whole @ linked | cross("0", "ну́ла"))


_CARDINAL = _cardinal()
_INTEGER = integers(_CARDINAL, " ")
_FRACTION = otherwise(pynini.closure(DIGIT, 1, 3) @ _CARDINAL, digit_by_digit(_CARDINAL))
_DECIMALS = union(cross(",", " ця́ло и "), cross(".", " то́чка ")) + _FRACTION
_AMOUNT = signed(_INTEGER + _DECIMALS.ques, "ми́нус", "плюс")

# Ordinals and numbers that agree with a word are short, which keeps the archive small.
SHORT = (pynini.closure(DIGIT, 1, 4) @ _CARDINAL).optimize()
_ORDINAL_STEM = (pynini.closure(DIGIT, 1, 7) @ _CARDINAL @ _last_word(_ORDINAL_STEMS)).optimize()


def ordinal(ending: str) -> pynini.Fst:
    return _ORDINAL_STEM + insert(ending)


_MASCULINE = otherwise(_ANY + cross("н", "ен"), _ANY + insert("и"))
MASCULINE_ORDINAL = (_ORDINAL_STEM @ _MASCULINE).optimize()


def _suffixed() -> pynini.Fst:
    """1-ви, 3-та, 21-вия, 100-тен; 2-ма for people, and 80-те."""
    hyphen = delete(pynini.accep("-").ques + pynini.closure(one_of("врдтмн"), 0, 2))
    inflected = _ORDINAL_STEM + hyphen + one_of(["и", "а", "о", "ия", "ият", "ата", "ото", "ите"])
    people = mapping({"2-ма": "два́ма", "3-ма": "три́ма", "4-ма": "чети́рима", "5-има": "пети́ма", "6-има": "шести́ма"})
    return otherwise(people, union(inflected, MASCULINE_ORDINAL + hyphen + delete("ен"), SHORT + cross("-те", "те")))


def agreeing(gender: str) -> pynini.Fst:
    """Gives the last word of a numeral its gender: m, f or n."""
    return _last_word(_GENDERS[gender])


def _measure() -> pynini.Fst:
    """An amount, alone or with a sign after it or a currency before it."""
    # The unit is carried as its sign, which stands last, until the numeral has agreed with it.
    after = _AMOUNT + (delete(" ").ques + insert(" ") + one_of(_SIGNS)).ques
    before = union(*(delete(sign) + delete(" ").ques + SHORT + _DECIMALS.ques + insert(f" {sign}") for sign in "$€£"))
    named = (
        otherwise(
            cross(f"едно́ {sign}", f"{_GENDERS[gender].get('едно́', 'едно́')} {one}"),
            agreeing(gender) + cross(f" {sign}", f" {many}"),
        )
        for sign, (gender, one, many) in _SIGNS.items()
    )
    return tidy(after | before) @ otherwise(union(*named).optimize(), _ANY)


def _time() -> pynini.Fst:
    hour = one_of(f"{hour:0{width}}" for hour in range(25) for width in (1, 2)) @ (delete("0").ques + SHORT)
    minutes = one_of("012345") + DIGIT
    return hour + delete(":") + (delete("00") | say("и") + minutes @ padded(SHORT, 2))


def _date() -> pynini.Fst:
    day = one_of(f"{day:0{width}}" for day in range(1, 32) for width in (1, 2)) @ (delete("0").ques + MASCULINE_ORDINAL)
    month = delete("0").ques + numbered(MONTHS, start=1)
    return day + cross(".", " ") + month + cross(".", " ") + _YEAR


_YEAR = ((one_of("12") + DIGIT**3) @ ordinal("а")).optimize()
_LONE = mapping({**_SYMBOLS, **{sign: one for sign, (_, one, _) in _SIGNS.items()}})

NUMBER = Transducer(
    "numerals are read as words",
    union(_measure(), _suffixed(), _time(), _date(), _LONE).optimize(),
    examples={
        "121": "сто два́десет и едно́",
        "1 100": "хиля́да и сто",
        "2 002 000": "два милио́на и две хи́ляди",
        "-3,5": "ми́нус три ця́ло и пет",
        "2%": "два проце́нта",
        "21-ви": "два́десет и пъ́рви",
        "007": "ну́ла ну́ла се́дем",
        "8:05": "о́сем и пет",
    },
)
