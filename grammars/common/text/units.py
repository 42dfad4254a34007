"""A language's units, scale words and currencies: CLDR's names under those of its own tables."""

from typing import NamedTuple

from .wording import COMMON, Wording

# Codes that are more often a word or an initialism.
_NO_CURRENCIES = "ALL AMD ARA BAD BAM BAN BOB BOP CHE COP CUP DOP ESA GEL LAK MAD MOP PEN PHP RON SIT SOS TOP TRY"


class Unit(NamedTuple):
    """`written` holds what may follow an amount, with a space before each form that may or must have one."""

    written: list[str]
    gender: str
    one: str
    many: str
    dative: str = ""

    def name(self, which: str) -> str:
        return getattr(self, which) or self.many


class Currency(NamedTuple):
    """Its `signs` may stand on either side of the amount. One that the language's own table lacks `is_rare`."""

    signs: list[str]
    unit: Unit
    cent: Unit | None
    is_rare: bool


def after_amount(forms: str) -> list[str]:
    """In a table, a form that starts with _ needs a space before it, and one that starts with + must have none."""
    return [
        space + form.lstrip("_+")
        for form in filter(None, forms.split("|"))
        for space in {"_": [" "], "+": [""]}.get(form[0], ["", " "])
    ]


def units(wording: Wording) -> dict[str, Unit]:
    """By CLDR's name. A form in the language's own table no longer stands for a shared unit."""
    named = {name: Unit([], *forms) for name, *forms in wording.derived.rows("units")}
    own = wording.data.rows("units")
    named |= {name: Unit([], *forms) for name, _, *forms in own if forms}
    written = {
        form: name for name, forms, *_ in (*COMMON.rows("units"), *own) if name in named for form in after_amount(forms)
    }
    for form in after_amount(wording.word("no units")):
        written.pop(form, None)
    return {
        name: unit._replace(
            written=[form for form in written if written[form] == name], gender=unit.gender or wording.gender(unit.one)
        )
        for name, unit in named.items()
    }


def scales(wording: Wording, *, in_money: bool) -> list[tuple[Unit, str]]:
    """Each scale word, and what links it to a unit. Some short forms are clear only beside a currency."""
    return [
        (Unit(after_amount(f"{forms}|{in_sums}" if in_money else forms), gender, one, many), "".join(link))
        for forms, in_sums, gender, one, many, *link in wording.data.rows("scales")
    ]


def currencies(wording: Wording) -> tuple[list[Currency], list[Unit]]:
    """Those with signs, and all the others, whose codes follow the amount as units do."""
    named = {code: Unit([], wording.gender(one), one, many) for code, one, many in wording.derived.rows("currencies")}
    shared = (row for row in COMMON.rows("currencies") if row[0] not in wording.words("no signs"))
    signs = {sign: code for code, forms in shared for sign in (code, *forms.split("|")) if sign}
    cents = {}
    for code, forms, gender, one, many, *cent in wording.data.rows("currencies"):
        named[code] = Unit([], gender, one, many)
        signs |= dict.fromkeys(filter(None, (code, *forms.split("|"))), code)
        cents[code] = Unit([], *cent) if cent else None
    signed = [
        Currency([sign for sign in signs if signs[sign] == code], named[code], cents.get(code), code not in cents)
        for code in sorted(set(signs.values()))
    ]
    others = sorted(named.keys() - signs.values() - set(_NO_CURRENCIES.split()))
    return signed, [named[code]._replace(written=[f" {code}"]) for code in others]
