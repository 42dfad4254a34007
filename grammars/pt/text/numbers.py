"""Numerals as words: in the masculine, which is the form for counting, unless a sign asks for the feminine."""

import pynini
from pynini import cross, union
from pynini.lib import byte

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
from ..letters import any_of

_ONES = "um dois três quatro cinco seis sete oito nove"
_TEENS = "dez onze doze treze catorze quinze dezesseis dezessete dezoito dezenove"
_TENS = "vinte trinta quarenta cinquenta sessenta setenta oitenta noventa"
_HUNDREDS = "cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos novecentos"
_SCALES = ("milh", "bilh", "trilh")
# Units, tens and hundreds, each without the vowel that shows gender.
_ORDINALS = (
    "primeir segund terceir quart quint sext sétim oitav non",
    "décim vigésim trigésim quadragésim quinquagésim sexagésim septuagésim octogésim nonagésim",
    "centésim ducentésim trecentésim quadringentésim quingentésim sexcentésim septingentésim octingentésim nongentésim",
)
_MONTHS = "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro"
_CURRENCIES = {
    ("real", "reais"): "r$",
    ("dólar", "dólares"): "us$ u$ $",
    ("euro", "euros"): "€",
    ("cruzeiro", "cruzeiros"): "cr$",
}
_UNITS = {
    "%": ("por cento", "por cento"),
    "‰": ("por mil", "por mil"),
    "°": ("grau", "graus"),
    "°c": ("grau célsius", "graus célsius"),
    "ºc": ("grau célsius", "graus célsius"),
    "€": ("euro", "euros"),
    "km": ("quilômetro", "quilômetros"),
    "km/h": ("quilômetro por hora", "quilômetros por hora"),
    "m": ("metro", "metros"),
    "m²": ("metro quadrado", "metros quadrados"),
    "cm": ("centímetro", "centímetros"),
    "kg": ("quilo", "quilos"),
    "g": ("grama", "gramas"),
    "min": ("minuto", "minutos"),
}
_SYMBOLS = {
    "nº": "número",
    "&": "e",
    "+": "mais",
    "=": "igual a",
    "×": "vezes",
    "@": "arroba",
    "§": "parágrafo",
    "%": "por cento",
}
_SPACE = delete(" ").ques


def _group(ones: str, hundreds: str) -> pynini.Fst:
    """1 to 999."""
    units = numbered(ones, start=1)
    small = union(units, numbered(_TEENS, start=10), numbered(_TENS, start=2) + (delete("0") | say("e") + units))
    large = numbered(hundreds, start=1) + (delete("00") | say("e") + padded(small, 2))
    return otherwise(cross("100", "cem"), small | large)


def _cardinal(group: pynini.Fst, scales: tuple[str, ...] = ()) -> pynini.Fst:
    groups = [
        group,
        scale(group, one="mil", many="mil"),
        *(scale(group, one=f"um {stem}ão", many=f"{stem}ões") for stem in scales),
    ]
    # A later group takes e if it is under a hundred or a round hundred: mil e cem, but mil cento e dez.
    linked = DIGIT ** (1, 2) | NONZERO + "00"
    later = [otherwise(say("e") + linked @ each, each) for each in groups]
    return tidy(cardinals(groups, later) | cross("0", "zero"))


def ordinal(gender: str) -> pynini.Fst:
    """1 to 1000; `gender` is the ending, o or a."""
    units, tens, hundreds = (numbered(stems, start=1) + insert(f"{gender} ") for stems in _ORDINALS)
    last, middle = delete("0") | units, delete("0") | tens
    return tidy(union(units, tens + last, hundreds + middle + last, cross(any_of("1000 1.000"), f"milésim{gender}")))


CARDINAL = _cardinal(_group(_ONES, _HUNDREDS), _SCALES)
FEMININE = _cardinal(_group(_ONES.replace("um dois", "uma duas"), _HUNDREDS.replace("entos", "entas")))
_SHORT = (DIGIT ** (1, 3) @ CARDINAL).optimize()
_FRACTION = otherwise(_SHORT, digit_by_digit(_SHORT))
_WHOLE = (without_separators(".") @ CARDINAL).optimize()


def _counted(amount: pynini.Fst, one: str, many: str) -> pynini.Fst:
    """An amount with its noun: um real, dois reais, um milhão de reais."""
    nouns = (byte.BYTE.star + any_of("lhão lhões") + insert(" de"), byte.BYTE.star)
    return amount @ otherwise(pynini.accep("um") + say(one), otherwise(*nouns) + say(many))


def _measure() -> pynini.Fst:
    """An amount, alone or with a unit after it."""
    amount = signed(decimals(integers(CARDINAL, ". "), ",", "vírgula", _FRACTION), "menos", "mais")
    one, many = (mapping({sign: f" {names[form]}" for sign, names in _UNITS.items()}) for form in (0, 1))
    dotted = _FRACTION + cross(".", " ponto ") + DIGIT ** (1, 2) @ _FRACTION
    return otherwise(cross("1", "um") + _SPACE + one, (amount | dotted) + (_SPACE + many).ques)


def _money() -> pynini.Fst:
    cents = _counted(padded(_SHORT, 2), "centavo", "centavos")
    scale_word = " " + one_of(["mil", *(stem + ending for stem in _SCALES for ending in ("ão", "ões"))])
    rounded = tidy(decimals(_SHORT, ",", "vírgula", _FRACTION) + scale_word.ques)

    def sum_in(one: str, many: str) -> pynini.Fst:
        exact = _counted(_WHOLE, one, many) + (delete(",00") | cross(",", " e ") + cents).ques
        return otherwise(delete("0,") + cents, exact, _counted(rounded, one, many))

    return union(*(delete(any_of(signs)) + _SPACE + sum_in(*names) for names, signs in _CURRENCIES.items()))


def _up_to(last: int, reading: pynini.Fst, first: int = 0) -> pynini.Fst:
    """A small number, with or without a leading zero."""
    return mapping((f"{n:0{width}}", str(n)) for n in range(first, last + 1) for width in (1, 2)) @ reading


def _time() -> pynini.Fst:
    hour = _up_to(24, FEMININE)
    minutes = (one_of("012345") + DIGIT) @ padded(_SHORT, 2)
    on_the_hour = otherwise(_up_to(1, FEMININE) + say("hora"), hour + say("horas"))
    return union(
        on_the_hour + delete(any_of("h hs h00 :00")),
        hour + cross(one_of("h:"), " e ") + minutes + delete(any_of("min h")).ques,
    )


def _date() -> pynini.Fst:
    day = _up_to(31, otherwise(cross("1", "primeiro"), _SHORT), first=1)
    month = _up_to(12, numbered(_MONTHS, start=1), first=1)
    year = ((one_of("12") + DIGIT**3) | DIGIT**2) @ otherwise(CARDINAL, digit_by_digit(_SHORT))
    return day + cross("/", " de ") + month + cross("/", " de ") + year


def _ordinals() -> pynini.Fst:
    return union(*(ordinal(gender) + delete(any_of(signs)) for gender, signs in (("o", "º .º"), ("a", "ª .ª"))))


NUMBER = Transducer(
    "numerals are read as words",
    tidy(union(_measure(), _money(), _time(), _date(), _ordinals(), mapping(_SYMBOLS)).optimize()),
    examples={
        "121": "cento e vinte e um",
        "1.100": "mil e cem",
        "1994": "mil novecentos e noventa e quatro",
        "2.000.005": "dois milhões e cinco",
        "-3,5%": "menos três vírgula cinco por cento",
        "0,05": "zero vírgula zero cinco",
        "2.0": "dois ponto zero",
        "007": "zero zero sete",
        "21ª": "vigésima primeira",
        "r$ 1,50": "um real e cinquenta centavos",
        "us$ 2.000.000": "dois milhões de dólares",
        "r$ 2,5 bilhões": "dois vírgula cinco bilhões de reais",
        "22h30": "vinte e duas e trinta",
        "1/5/2024": "primeiro de maio de dois mil e vinte e quatro",
    },
)
