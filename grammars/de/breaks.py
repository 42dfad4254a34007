"""Marks written and spoken syllables in an aligned word.

The transcription says where the nuclei are. Between two of them, its own marks or TeX's patterns say where the
break is.
"""

import re
from collections.abc import Collection
from itertools import pairwise

from .graphemes import Grapheme
from .graphemes import graphemes as paired
from .letters import VOWEL_LETTERS
from .marks import Letter, marked
from .phones import GLIDES, ONSETS, REDUCED, VOICED_OBSTRUENTS

# These spell one consonant, yet are parted in writing: Son-ne, sin-gen, Kat-ze, Städ-te.
_PARTED = re.compile(r"([^aeiou])\1|ng|tz|dt")
_ONSETS = {onset.replace(" ", "") for onset in ONSETS}
_SEAM_ONSETS = {"", *_ONSETS}
_LOAN_ONSETS = re.compile("(s[ptklmnvf]?[ʁlv]?|ps|ks|sts|[ptkfbdɡmnlv]j|ç[ʁl]|[tʒɡ]v|ɡ[mz])(.\u032f)?")
# A sonorant after an obstruent, or the s that is ʃ only because a syllable starts with it.
_BAD_CODA = re.compile("[ptkbdɡfsʃçx][lʁnm]|S")


def _parted(graphemes: list[Grapheme]) -> list[Grapheme]:
    parts = []
    for letters, sound, before in graphemes:
        if _PARTED.fullmatch(letters):
            parts += [Grapheme(letters[0], "", ""), Grapheme(letters[1], sound, before)]
        else:
            parts.append(Grapheme(letters, sound, before))
    return parts


def _sound(graphemes: list[Grapheme]) -> str:
    return "".join([grapheme.sound for grapheme in graphemes])


def _is_onset(graphemes: list[Grapheme]) -> bool:
    sound = _sound(graphemes)
    return not sound or sound in _ONSETS or _LOAN_ONSETS.fullmatch(sound) is not None


def _is_written_nucleus(parts: list[Grapheme], place: int) -> bool:
    """A glide after a consonant has a written syllable of its own: Na-ti-on."""
    part = parts[place]
    is_glide = part.sound in GLIDES or (part.letters, part.sound) == ("i", "j")
    if is_glide and 0 < place < len(parts) - 1:
        return parts[place + 1].is_nucleus and parts[place - 1].letters[-1] not in VOWEL_LETTERS
    return part.is_nucleus


def _written_break(parts: list[Grapheme], left: int, right: int, allowed: set[int]) -> int:
    """The part that starts the syllable of the nucleus `right`."""
    if "ʔ" in parts[right].before:
        return right
    gap = range(right, left, -1)
    stressed = [_with_silent_letter(parts, place, right) for place in gap if parts[place].before]
    printed = [place for place in gap if place in allowed]
    consonants = [place for place in gap[1:] if parts[place].letters[0] not in VOWEL_LETTERS + "'"]
    if consonants and parts[right].sound in REDUCED and right in printed:
        printed.remove(right)
    # A stress mark knows seams that the patterns miss, but speech keeps affricates whole that print parts: Emp-fang.
    onsets = {place: _sound(parts[place:right]) for place in stressed}
    seams = [
        place
        for place, onset in onsets.items()
        if onset in _SEAM_ONSETS and not (onset.startswith(("pf", "tʃ", "ts")) and parts[place].letters in "pt")
    ]
    for place in (*seams, *printed, *stressed, *consonants):
        if _is_onset(parts[place:right]) and not _BAD_CODA.search(_coda(parts[left + 1 : place])):
            return place
    return next(iter(stressed + consonants), right)


def _with_silent_letter(parts: list[Grapheme], place: int, right: int) -> int:
    """A stress mark before a vowel belongs before the mute h of ge-hen."""
    return place - 1 if place == right and parts[place - 1][:2] == ("h", "") else place


def _coda(parts: list[Grapheme]) -> str:
    return "".join(["S" if part[:2] == ("s", "ʃ") else part.sound for part in parts])


def _spoken_break(parts: list[Grapheme], left: int, right: int, written: int) -> int:
    """Speech differs from print in he-raus, which has no glottal stop, and in nie-drig, whose d stays voiced."""
    sounded = [place for place in range(left + 1, written) if parts[place].sound]
    if not sounded or (written == right and parts[right].before):
        return written
    last = sounded[-1]
    is_bare = not _sound(parts[written:right])
    is_voiced = parts[last].sound in VOICED_OBSTRUENTS
    if (is_bare or is_voiced) and _is_onset(parts[last:right]):
        return last
    return written


def aligned(word: str, ipa: str, printed: Collection[int] = ()) -> list[Letter] | None:
    """The word's letters with their marks and sounds, or None if they don't match or it has no single stress.

    `printed` has the letters before which print allows a break.
    The first syllable has a break and a glottal stop like any other, so that words and their parts look alike.
    """
    parts = _parted(paired(word, ipa) or [])
    nuclei = [place for place in range(len(parts)) if _is_written_nucleus(parts, place)]
    if not nuclei:
        return None
    allowed, offset = set(), 0
    for place, part in enumerate(parts):
        if offset in printed:
            allowed.add(place)
        offset += len(part.letters)

    written, spoken = {}, {}
    written_start = spoken_start = 0
    heard = -1
    for left, right in pairwise([-1, *nuclei]):
        if left >= 0:
            written_start = _written_break(parts, left, right, allowed)
            if left == heard:
                spoken_start = _spoken_break(parts, left, right, written_start)
        written[written_start] = "-"
        if parts[right].is_nucleus:
            marks = "".join([part.before for part in parts[heard + 1 : right + 1]])
            stress = "ˈ" if "ˈ" in marks else "ˌ" if "ˌ" in marks else ""
            is_bare = not _sound(parts[spoken_start:right])
            after_consonant = bool(_sound(parts[heard + 1 : spoken_start]))
            is_glottal = is_bare and (heard < 0 or after_consonant or "ʔ" in parts[right].before)
            written[written_start] += stress
            spoken[spoken_start] = "." + stress + "ʔ" * is_glottal
            heard = right
    if "".join(spoken.values()).count("ˈ") != 1:
        return None

    letters = []
    for place, part in enumerate(parts):
        # Marks go with a grapheme's first letter and the sound with its last, where the spelling has settled it.
        for index, letter in enumerate(part.letters):
            before, onset = (written.get(place, ""), spoken.get(place, "")) if index == 0 else ("", "")
            letters.append(marked(letter, before, onset + part.sound * (index == len(part.letters) - 1)))
    return letters
