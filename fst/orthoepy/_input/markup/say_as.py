"""Writes SSML's say-as and phoneme each as one token in double brackets, for _text/say_as.py to read."""

import re
import unicodedata
from collections.abc import Mapping

# A noncharacter, which no text holds.
OPENING = "[[\ufdd0"
CHARACTERS, DIGITS, XSAMPA = "characters", "digits", "xsampa"
DAY_MONTH, MONTH_DAY = "dm", "md"
_KINDS = ("cardinal", "ordinal", DIGITS, "date", "telephone")
_SYNONYMS = {"number": "cardinal", "number_digit": DIGITS, "phone": "telephone"}
_SPELT = (CHARACTERS, "spell-out", "verbatim", "letters")
_UNBRACKETED = str.maketrans("[]\n", "   ")


def notation_of_alphabet(alphabet: str) -> str:
    """`x-sampa` is our `xsampa`; `x-orthoepy-arpabet` and `cmu-arpabet` are `arpabet`."""
    return re.sub("^(?:x-orthoepy|x-cmu|cmu|x)-", "", alphabet.lower().replace("x-sampa", "xsampa"))


def interpreted(text: str, attributes: Mapping[str, str]) -> str:
    """What stands for the text of a say-as. One of an unknown kind is read like any other."""
    kind = attributes["interpret-as"].lower().removeprefix("vxml:")
    kind = _SYNONYMS.get(kind, kind)
    if kind in _SPELT:
        letters = unicodedata.normalize("NFC", text)
        return re.sub(r"(\d+)|[^\W\d_]+", lambda run: _token(DIGITS if run[1] else CHARACTERS, run[0]), letters)
    if kind not in _KINDS or not text or text != text.translate(_UNBRACKETED):
        return text
    if kind == "date":
        return _date(text, attributes.get("format", "").lower())
    if kind == "ordinal" and re.fullmatch(r"\d{1,3}(?:[., ]\d{3})+", text):
        text = re.sub(r"\D", "", text)
    return _token(kind, text)


def _date(text: str, form: str) -> str:
    """`form` is such as dmy or yyyymmdd. Every grammar reads the international order."""
    parts = re.findall("d+|m+|y+", form)
    pattern = "[-./]".join([r"(\d+)"] * len(parts))
    if text.isdecimal():
        pattern = "".join(rf"(\d{{{len(part)}}})" for part in parts)
    order = "".join(part[0] for part in parts)
    if found := re.fullmatch(pattern + r"\.?", text):
        fields = dict(zip(order, found.groups(), strict=True))
        if sorted(order) == list("dmy") and len(fields["y"]) == 4:
            text = f"{fields['y']}-{fields['m']:0>2}-{fields['d']:0>2}"
        elif order in (DAY_MONTH, MONTH_DAY, "dmy", "mdy"):
            return _token(order[:2], "/".join(found.groups()))
    return _token("date", text)


def fault_of_phoneme(attributes: Mapping[str, str]) -> str | None:
    alphabet = attributes.get("alphabet", "ipa")
    is_known = notation_of_alphabet(alphabet) in ("ipa", XSAMPA, "arpabet")
    return None if is_known else f"the alphabet {alphabet!r} cannot be read; use ipa or x-sampa"


def phoneme(attributes: Mapping[str, str]) -> str:
    phones = attributes["ph"].translate(_UNBRACKETED).strip()
    is_xsampa = notation_of_alphabet(attributes.get("alphabet", "ipa")) == XSAMPA
    return _token(XSAMPA, phones) if is_xsampa else f"[[/{phones}/]]"


def _token(kind: str, text: str) -> str:
    return f"{OPENING}{kind} {text}]]"


def request(token: str) -> tuple[str, str]:
    kind, _, text = token[len(OPENING) : -2].partition(" ")
    return kind, text
