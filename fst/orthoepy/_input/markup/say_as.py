"""Writes SSML's say-as and phoneme each as one token in double brackets, for _text/say_as.py to read."""

import re
import unicodedata
from collections.abc import Mapping

# A noncharacter, which no text holds.
OPENING = "[[\ufdd0"
CHARACTERS, DIGITS, XSAMPA = "characters", "digits", "xsampa"
DAY_MONTH, MONTH_DAY, MONTH = "dm", "md", "month"
# The homograph in a role, text in another language, and its phones there.
ROLE, LANGUAGE, FOREIGN = "role:", "lang:", "said:"
KINDS = ("cardinal", "ordinal", DIGITS, "date", "year", "telephone", "fraction", "time")
_SYNONYMS = {"number": "cardinal", "number_digit": DIGITS, "digit": DIGITS, "phone": "telephone"}
_SPELT = (CHARACTERS, "spell-out", "verbatim", "letters")
NESTED, UNNESTED = str.maketrans("[]\n", "⟦⟧ "), str.maketrans("⟦⟧", "[]")
_UNBRACKETED = str.maketrans("[]\n", "   ")


def notation_of_alphabet(alphabet: str) -> str:
    """`x-sampa` is our `xsampa`; `x-orthoepy-arpabet` and `cmu-arpabet` are `arpabet`."""
    return re.sub("^(?:x-orthoepy|x-cmu|cmu|x)-", "", alphabet.lower().replace("x-sampa", "xsampa"))


def interpreted(text: str, attributes: Mapping[str, str]) -> str:
    """What stands for the text of a say-as. One of an unknown kind is read like any other."""
    kind = attributes["interpret-as"].lower().removeprefix("vxml:")
    kind = _SYNONYMS.get(kind, kind)
    form = attributes.get("format", "").lower()
    if kind == "expletive" or kind == "bleep":
        return ""
    if kind == "cardinal" and form in _SYNONYMS.keys() | {"ordinal", DIGITS, "telephone"}:
        kind = _SYNONYMS.get(form, form)
    if kind == "fraction":
        text = re.sub(r"(?<=\d)\+(?=\d)", " ", text)
    if kind == "duration" or (kind == "time" and re.search("['′]", text)):
        return _duration(text, form)
    if kind in _SPELT:
        letters = unicodedata.normalize("NFC", text)
        return re.sub(r"(\d+)|[^\W\d_]+", lambda run: token(DIGITS if run[1] else CHARACTERS, run[0]), letters)
    if kind not in KINDS or not text or text != text.translate(_UNBRACKETED):
        return text
    if kind == "date":
        return _date(text, form)
    if kind == "ordinal" and re.fullmatch(r"\d{1,3}(?:[., ]\d{3})+", text):
        text = re.sub(r"\D", "", text)
    return token(kind, text)


def _duration(text: str, form: str) -> str:
    """Every grammar reads 1h 20m 5s."""
    numbers = re.findall(r"\d+", text)
    if not re.fullmatch(r"[\d:'\"′″ ]+", text) or not 1 < len(numbers) <= 3:
        return text
    units = form if len(form) == len(numbers) and form in "hms" else "hms"[-len(numbers) :]
    return " ".join(f"{int(number)}{unit}" for number, unit in zip(numbers, units, strict=True))


def _date(text: str, form: str) -> str:
    """`form` is such as dmy or yyyymmdd, and ? stands for what is unknown. Every grammar reads 2020-03-31."""
    parts = re.findall("d+|m+|y+", form or "ymd" * bool(re.fullmatch(r"[\d?]{8}", text)))
    pattern = "[-./]".join([r"([\d?]+)"] * len(parts))
    if len(parts) > 1 and re.fullmatch(r"[\d?]+", text):
        year = len(text) - 2 * (len(parts) - 1)
        pattern = "".join(rf"([\d?]{{{max(year, 1) if part[0] == 'y' else 2}}})" for part in parts)
    found = re.fullmatch(pattern + r"\.?", text)
    pairs = zip(parts, found.groups(), strict=True) if found else ()
    fields = {part[0]: digits for part, digits in pairs if digits.isdecimal()}
    order, (day, month, year_) = "".join(sorted(fields)), (fields.get(each, "") for each in "dmy")
    if order == "dmy" and len(year_) == 4:
        return token("date", f"{year_}-{month:0>2}-{day:0>2}")
    written = {
        "dmy": (DAY_MONTH, f"{day}/{month}/{year_}"),
        "dm": (DAY_MONTH, f"{day}/{month}"),
        "my": ("date", f"{month:0>2}/{year_}"),
        "y": ("year", year_),
        "m": (MONTH, f"{month:0>2}"),
        "d": ("ordinal", day.lstrip("0")),
    }
    return token(*written.get(order, ("date", text)))


def in_role(text: str, role: str) -> str:
    return token(ROLE + role.rpartition(":")[2].strip().lower(), text) if text.isalpha() else text


def in_language(text: str, tag: str) -> str:
    """Tokens inside it get other brackets."""
    return token(LANGUAGE + "".join(tag.split()), text.translate(NESTED))


def fault_of_phoneme(attributes: Mapping[str, str]) -> str | None:
    alphabet = attributes.get("alphabet", "ipa")
    is_known = notation_of_alphabet(alphabet) in ("ipa", XSAMPA, "arpabet")
    return (
        None
        if is_known
        else f"the alphabet {alphabet!r} is not known, so the element's text is read; use ipa or x-sampa"
    )


def phoneme(attributes: Mapping[str, str]) -> str:
    phones = attributes["ph"].translate(_UNBRACKETED).strip()
    is_xsampa = notation_of_alphabet(attributes.get("alphabet", "ipa")) == XSAMPA
    return token(XSAMPA, phones) if is_xsampa else f"[[/{phones}/]]"


def token(kind: str, text: str) -> str:
    return f"{OPENING}{kind} {text}]]"


def request(written: str) -> tuple[str, str]:
    kind, _, text = written[len(OPENING) : -2].partition(" ")
    return kind, text
