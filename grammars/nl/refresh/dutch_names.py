"""Reads the place names and surnames whose ending shows that they are Dutch, and which may be in an old spelling."""

import re
from collections.abc import Callable

from ..letters import DATA
from ..lexicon import spelling
from .guesser import NUCLEUS
from .inventory import Vocabulary

_ENDINGS = sorted(
    ((spelling(marked), marked, kind) for kind, line in DATA.rows("name_endings") for marked in line.split()),
    key=lambda ending: -len(ending[0]),
)
_OLD_SPELLINGS = {
    "gh(?![aou])": "{gh:g}",
    "oi(?=r|s[tc])": "{oi:oo}",
    "oij|ooij|ooy": r"{\g<0>:ooi}",
    "aij|aay|aaij": r"{\g<0>:aai}",
    "oey|oeij": r"{\g<0>:oei}",
    "ey(?![aou])": "{ey:ei}",
    "(?<![aeiou{])y(?=[^aeiouˈ:]|ə)": "{y:ij}",
    "(?<=[^aeiouq]ˈ)ue(?=[lmnr])": "{ue:uu}",
    "(?<=[^s])sch(?=ə[nr]?$)": "{sch:ç}",
}
_FOREIGN = re.compile(
    "[qxéèêäëïöüç]|c[eiy]|(?<!^)c(?![hk])|^ch|(?<!s)ch[aiou]|sch[lmnrw](?<!schr)|tsch|ph|[^aeiou]z[^aeiouw]|tz|[aeiou]h[^aeiou]|ai(?!j)|"
    "ea|oa|i[aou]|eo|u[ao]|[aeo]w(?<!uw)|^y|[^aeiou]y[aou]"
)
_UNSTRESSED_FIRST = re.compile("(ver|ter|ten|van|vander|vanden|vande)(?=[^aeiouy]*[aeiouy][^e]*(e|$))")
_SHORTEST_WORD = 3


class DutchNames:
    """`known` gives the marked spelling of a word that is sure, if it is one."""

    def __init__(self, vocabulary: Vocabulary, known: Callable[[str], str | None]) -> None:
        self._vocabulary, self._known = vocabulary, known

    def __call__(self, name: str) -> str | None:
        marked = self._in_parts(name) or self._inflected(name) or self._weak(name)
        return marked and _in_old_spelling(marked)

    def _in_parts(self, name: str) -> str | None:
        for letters, marked, kind in _ENDINGS:
            if kind != "weak" and name.endswith(letters) and (first := self._first(name.removesuffix(letters))):
                if letters[0] in "aeiou" and not (first[-1] in "rns" and len(NUCLEUS.findall(spelling(first))) > 1):
                    continue
                return f"{first.replace('ˈ', 'ˌ') if kind == 'stressed' else first}+{marked}"
        return None

    def _inflected(self, name: str) -> str | None:
        """The adjective of a place, or one who lives there."""
        for suffix, marked in (("se", "sə"), ("s", "s"), ("er", "ər"), ("ers", "ərs"), ("enaar", "ənaar")):
            place = name.removesuffix(suffix)
            if place != name and self._vocabulary.is_name(place) and len(place) > 4:
                weak = self._weak(place) if suffix[0] == "s" else None
                if found := self._known(place) or self._in_parts(place) or weak:
                    return found + marked
        return None

    def _weak(self, name: str) -> str | None:
        if not self._vocabulary.is_name(name) or _FOREIGN.search(name):
            return None
        for letters, marked, kind in _ENDINGS:
            first = name.removesuffix(letters)
            if kind != "weak" or first in (name, "") or first[-1] == "c":
                continue
            fits = first[-1] not in "aeiou" or marked[0] == "=" or first.endswith(("ei", "ui", "aai", "ooi"))
            if fits and (native := _native(first + "e")):
                # A seam after a vowel, or inside a double consonant, would only hide the spelling from the rules.
                has_seam = first[-1] not in "aeiou" + letters[0]
                return native[:-1] + (marked if has_seam else marked.lstrip("="))
        return None

    def _first(self, first: str) -> str | None:
        """A word, perhaps with a link; else a name of its own."""
        for link, marked in (("", ""), ("s", "s")):
            word = first.removesuffix(link)
            if len(word) >= _SHORTEST_WORD and (found := self._known(word)):
                return found + marked
        if len(first) < _SHORTEST_WORD or _FOREIGN.search(first):
            return None
        return self._in_parts(first) or self._in_parts_with_link(first) or _native(first)

    def _in_parts_with_link(self, first: str) -> str | None:
        found = self._in_parts(first[:-2]) if first.endswith("er") else None
        return found and found + "ər"


def _native(letters: str) -> str | None:
    """The stress on the first vowel and a schwa for each later e, if the later vowels allow it."""
    prefix = found[0] if (found := _UNSTRESSED_FIRST.match(letters)) and len(letters) > found.end() + 3 else ""
    rest = letters.removeprefix(prefix)
    nuclei = list(NUCLEUS.finditer(rest))
    if not nuclei or rest[nuclei[0].start() :] == "e":
        return None
    first, *later = nuclei
    if any(each[0] != "e" and not rest.startswith(("ing", "ig", "um"), each.start()) for each in later):
        return None
    if re.search(r"e([^aeiou])\1", rest[first.end() :]):
        return None
    tail = re.sub("e", "ə", rest[first.end() :])
    return (prefix and re.sub("e(?=r|n|$)", "ə", prefix) + "=") + f"{rest[: first.start()]}ˈ{first[0]}{tail}"


def _in_old_spelling(marked: str) -> str:
    for letters, respelt in _OLD_SPELLINGS.items():
        marked = re.sub(f"(?:{letters})(?![^{{]*}})", respelt, marked)
    return marked
