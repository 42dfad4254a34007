"""Writes a language's units, currencies, months, weekdays and emoji names from the Unicode CLDR."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from ..packages import debian
from ..tables import Tables
from .wording import COMMON

_GENDERS = {"masculine": "masculine", "feminine": "feminine", "neuter": "neuter"}
_SKIN_TONE = re.compile("[\U0001f3fb-\U0001f3ff]")


def refresh_text(code: str, derived: Tables) -> None:
    cldr = debian("unicode-cldr-core", "41-0.1") / "usr/share/unicode/cldr/common"
    main = ElementTree.parse(cldr / "main" / f"{code}.xml").getroot()
    derived.write("units", "CLDR's name, gender, and the forms after 1, after others, and in the dative.", _units(main))
    derived.write("currencies", "Code, and CLDR's names after 1 and after others.", _currencies(main))
    # A region's locale holds only what differs from its language's, whose calendar serves.
    if "_" not in code:
        derived.write("calendar", "Kind, and CLDR's full and short names.", _calendar(main))
    derived.write("emoji", "Sequence, and CLDR's name.", sorted(dict(_emoji(cldr, code)).items()), packed=True)


def _units(main: ElementTree.Element) -> Iterator[list[str]]:
    for unit in main.iterfind(".//unitLength[@type='long']/unit"):
        forms = {
            (each.get("count"), each.get("case")): " ".join((each.text or "").replace("{0}", "").split())
            for each in unit.iterfind("unitPattern")
        }
        if ("other", None) in forms:
            many = forms["other", None]
            gender = _GENDERS.get(unit.findtext("gender", ""), "")
            yield [
                unit.attrib["type"].partition("-")[2],
                gender,
                forms.get(("one", None), many),
                many,
                forms.get(("other", "dative"), ""),
            ]


def _currencies(main: ElementTree.Element) -> Iterator[list[str]]:
    """Those with a note in brackets are no longer in use, or are not money."""
    signed = {row[0] for row in COMMON.rows("currencies")}
    for currency in main.iterfind(".//currencies/currency"):
        names = {each.get("count"): each.text or "" for each in currency.iterfind("displayName")}
        one, many = (names.get(count) or names.get(None, "") for count in ("one", "other"))
        code = currency.attrib["type"]
        if one and (code in signed or not re.search(r"[(\d]", one + many)):
            yield [code, *(re.sub(r" ?\(.*", "", name) for name in (one, many))]


def _calendar(main: ElementTree.Element) -> Iterator[tuple[str, str | None, str | None]]:
    for kind, tag in (("month", "month"), ("weekday", "day")):
        path = f".//calendar[@type='gregorian']/{tag}s/{tag}Context[@type='format']/{tag}Width[@type='%s']/{tag}"
        full, short = (
            [each.text for each in main.iterfind(path % width) if not each.get("alt")]
            for width in ("wide", "abbreviated")
        )
        yield from ((kind, *names) for names in zip(full, short, strict=True))


def _emoji(cldr: Path, code: str) -> Iterator[tuple[str, str]]:
    """CLDR names punctuation and the signs of mathematics too; those are left out."""
    for folder in ("annotations", "annotationsDerived"):
        for each in ElementTree.parse(cldr / folder / f"{code}.xml").iterfind(".//annotation[@type='tts']"):
            sequence = each.attrib["cp"].replace("\ufe0f", "")
            is_picture = unicodedata.category(sequence[0]) == "So" and sequence[0] >= "\u2190"
            if (
                (is_picture or sequence[1:] == "\u20e3")
                and not _SKIN_TONE.search(sequence)
                and "\U000e007f" not in sequence
            ):
                yield sequence, " ".join(re.sub(r"[^\w' -]", " ", (each.text or "").replace("’", "'")).split())
