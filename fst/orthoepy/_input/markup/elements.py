"""The open elements of an HTML document, and what they make of the text inside them."""

import re
from collections.abc import Mapping
from enum import IntEnum

from orthoepy import _limits
from orthoepy._input.markup.runs import Use, is_same_language

_VOID = frozenset(
    ["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"]
)
# The next of its kind ends one of these.
_SIBLINGS = frozenset(["dd", "dt", "li", "option", "p", "rp", "rt", "td", "th", "tr"])
_IN_HEAD = frozenset(["base", "link", "meta", "noscript", "script", "style", "template", "title"])
_UNREAD = frozenset(("script", "style", "template"))
_UNSPOKEN = frozenset(("head", "title", "rp", "rt"))
_CODE = frozenset(("code", "kbd", "pre", "samp", "textarea", "title"))
_NOT_DISPLAYED = re.compile(r"display\s*:\s*none")
_PAGE_FURNITURE = re.compile(r"\b(?:noteref|pagebreak|backlink|pagenum)\b")
_RAISED, _LOWERED = str.maketrans("0123456789+-−n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻ⁿ"), str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Role(IntEnum):
    """Of nested elements, the highest counts."""

    TEXT = 0
    LOWERED = 1
    RAISED = 2
    CODE = 3
    UNREAD = 4


class Elements:
    def __init__(self, use: Use, language: str) -> None:
        self._use, self._language = use, language
        # Each is its tag, its role, and whether it is in another language.
        self._open = [("", Role.TEXT, False)]

    @property
    def role(self) -> Role:
        _, role, is_foreign = self._open[-1]
        return max(role, Role.CODE) if is_foreign else role

    def enter(self, tag: str, attributes: Mapping[str, str | None]) -> None:
        if (self._open[-1][0] == tag and tag in _SIBLINGS) or (self._open[-1][0] == "head" and tag not in _IN_HEAD):
            self._open.pop()
        if tag in _VOID or len(self._open) > _limits.MARKUP_DEPTH:
            return
        _, role, is_foreign = self._open[-1]
        if (
            self._use is Use.WRITTEN
            and self._language
            and (named := attributes.get("lang") or attributes.get("xml:lang"))
        ):
            is_foreign = not is_same_language(named, self._language)
        self._open.append((tag, max(role, self._role_of(tag, attributes)), is_foreign))

    def leave(self, tag: str) -> None:
        places = [place for place, each in enumerate(self._open) if each[0] == tag]
        del self._open[places[-1] if places else len(self._open) :]

    def _role_of(self, tag: str, attributes: Mapping[str, str | None]) -> Role:
        if tag in _UNREAD or (tag == "think" and self._use is Use.VOICE):
            return Role.UNREAD
        if self._use is Use.WRITTEN:
            return Role.CODE if tag in _CODE else Role.TEXT
        is_hidden = "hidden" in attributes or attributes.get("aria-hidden") == "true"
        kinds = " ".join([attributes.get(name) or "" for name in ("epub:type", "role", "class")])
        if (
            tag in _UNSPOKEN
            or is_hidden
            or _PAGE_FURNITURE.search(kinds)
            or _NOT_DISPLAYED.search(attributes.get("style") or "")
        ):
            return Role.UNREAD
        return {"sup": Role.RAISED, "sub": Role.LOWERED}.get(tag, Role.TEXT)


def shifted(text: str, role: Role, before: str) -> str:
    """Raised or lowered text as plain text has it: m², H₂O, 21st, x^k. The grammar tells a power from a note."""
    text, last_word = text.strip(), re.split(r"[^\w)]", before)[-1]
    if role is Role.LOWERED:
        return text.translate(_LOWERED) if text.isdecimal() else f" {text}"
    if re.fullmatch(r"[-−]?\d+(?:[,–-] ?\d+)*[-−+]?|[-−+]|n", text):
        return text.replace(" ", "").replace("–", "-").translate(_RAISED)
    is_base = len(last_word) == 1 or last_word[-1:] == ")" or last_word.isdecimal()
    if is_base and (re.fullmatch("[kxy]", text) or re.search(r"[a-z] ?[-−+/]|[-−+\d] ?[a-z]", text)):
        return f" ^ {text}" if len(text) > 1 else f"^{text}"
    if not text.isalpha() or is_base or before[-2:-1].isdecimal():
        return text
    # After a word, one letter marks a note.
    return "" if len(text) == 1 else f" {text}"
