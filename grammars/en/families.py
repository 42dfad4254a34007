"""CMUdict was written word by word. This makes the words of a family sound alike."""

import re
from collections.abc import Iterator, Mapping, Sequence, Set

from .letters import VOWEL_LETTERS
from .phones import VOWELS
from .readings import Reading, sounds, spelling, vowels
from .repairs import is_syncopated

Variants = dict[str, list[Reading]]

_NEUTRAL_SUFFIXES = ("s", "es", "ed", "ing", "er", "ly", "ness", "ment", "ful", "less", "ship", "able", "ably")
_SHORTEST_STEM = 3
# The consonants before the vowel of re-, pre-, pro-, de-, be-, con-, e-, ex-, en-, ad- and their like.
_PREFIX = re.compile("r(?=e.)|pr(?=[eo].)|[db](?=e.)|c(?=o[nm])|(?=e.|a[bcd]|ob[^aeiou])")
_WEAK = ("IH0", "AH0")


def bases(start: str, suffix: str) -> Iterator[tuple[str, int]]:
    """The stems that may be spelt `start` before `suffix`, each with the place of its seam."""
    is_doubled = suffix[0] in VOWEL_LETTERS and start[-2:] == start[-1] * 2
    # Few stems end in these letters doubled: step-ping and put-ting, but fill-ing.
    if is_doubled and start[-1] not in "flsz":
        yield start[:-1], len(start) - 1
    yield start, len(start)
    if start.endswith("i"):
        yield start[:-1] + "y", len(start)
    if suffix[0] in VOWEL_LETTERS:
        yield start + "e", len(start)
    if is_doubled:
        yield start[:-1], len(start) - 1


def with_weak_prefix(reading: Reading, witnesses: Sequence[Sequence[str]]) -> Reading:
    """The prefix of "relation", "extreme" or "admit" is weak if any dictionary has it so; that of "rewrite" is not."""
    own = vowels(reading)
    for start in re.finditer("^|(?<=^un|^in|^ir|^re)|(?<=^dis|^mis|^non)", spelling(reading)):
        if not (prefix := _PREFIX.match(spelling(reading), start.end())):
            continue
        place = prefix.end()
        (letter, vowel), number = reading[place], len(vowels(reading[:place]))
        is_before_stress = own[number + 1 : number + 2] and own[number + 1][-1] != "0" and _primary(own) > number
        if vowel in VOWELS and vowel not in _WEAK and is_before_stress and reading[place + 1][0] not in VOWEL_LETTERS:
            for theirs in ([sound for sound in witness if sound in VOWELS] for witness in witnesses):
                if len(theirs) == len(own) and _primary(theirs) in (-1, _primary(own)) and theirs[number] in _WEAK:
                    return (*reading[:place], (letter, "IH0" if letter == "e" else "AH0"), *reading[place + 1 :])
    return reading


def with_weak_vowel(reading: Reading, witnesses: Sequence[Sequence[str]]) -> Reading:
    """A written vowel that quick speech drops is sounded if the witnesses have it: "mackerel", "corporal"."""
    if witnesses and all(sum(sound in VOWELS for sound in each) == len(vowels(reading)) + 1 for each in witnesses):
        for place, (letter, group) in enumerate(reading[:-2]):
            # A witness's extra vowel in "entirely" or "wireless" is the unwritten one before r.
            is_silent_e = (
                spelling(reading[place - 1 : place + 1]) == "re" or spelling(reading[place : place + 2]) == "el"
            )
            if (
                letter in "aeiou"
                and not (group or is_silent_e)
                and place
                and reading[place - 1][0] not in VOWEL_LETTERS
            ):
                full = (*reading[:place], (letter, "AH0"), *reading[place + 1 :])
                if is_syncopated(reading, full):
                    return full
    return reading


def with_silent_e(reading: Reading, words: Mapping[str, list[Reading]]) -> Reading:
    """The first of two `words` keeps its silent e, which alignment took for half a digraph: make+over, fire+arm."""
    word = spelling(reading)
    for cut in range(_SHORTEST_STEM + 1, len(word) - 1):
        (letter, group), (following, own) = reading[cut - 1 : cut + 1]
        if letter == "e" and group and following in "aeiou" and not own and word[:cut] in words and word[cut:] in words:
            silent = (*reading[: cut - 1], ("e", ""))
            if _outline(silent) == _outline(words[word[:cut]][0]):
                return (*silent, (following, group), *reading[cut + 1 :])
    return reading


def following_stems(variants: Variants, replaced: Mapping[str, Reading], fixed: Set[str], stems: Set[str]) -> Variants:
    """Each word but the `fixed` ones, led by a reading that starts as its stem's does.

    `replaced` has the readings that corrections took the place of.
    """
    followed, replaced = dict(variants), dict(replaced)
    for word in sorted(variants.keys() - fixed, key=lambda word: (len(word), word)):
        own = variants[word][0]
        for suffix, stem in _analyses(word):
            if stem in variants and (stem in stems or stem in replaced):
                better = _following(own, suffix, followed[stem][0], replaced.get(stem))
                if better:
                    if sounds(better) != sounds(own):
                        followed[word] = [better, *(each for each in variants[word] if sounds(each) != sounds(better))]
                        replaced[word] = own
                    break
    return followed


def forms(stem: str) -> Iterator[str]:
    """Every spelling that a suffix which leaves the stress alone might make of it."""
    for start in {stem, stem + stem[-1], stem.removesuffix("e"), re.sub("y$", "i", stem)}:
        yield from (start + suffix for suffix in _NEUTRAL_SUFFIXES)


def _analyses(word: str) -> Iterator[tuple[str, str]]:
    for suffix in _NEUTRAL_SUFFIXES:
        if word.endswith(suffix) and len(start := word.removesuffix(suffix)) >= _SHORTEST_STEM:
            yield from ((suffix, stem) for stem, _ in bases(start, suffix) if stem != word)


def _following(form: Reading, suffix: str, stem: Reading, replaced: Reading | None) -> Reading | None:
    """The form with the start of its stem, if that changes only weak vowels, or repeats a correction."""
    cut = len(re.sub("(?<=[^aeiouy])le$|[ey]$", "", spelling(stem)))
    own, wanted = form[:cut], stem[:cut]
    # A verb keeps the vowel that its noun or adjective lacks: a graduate, graduated.
    is_unreduced = suffix in ("ed", "ing") and spelling(stem).endswith(("ate", "ment")) and vowels(stem)[-1] in _WEAK
    if replaced and not is_unreduced and _outline((*own, *stem[cut:])) == _outline(replaced):
        return wanted + form[cut:]
    if is_syncopated((*own, *stem[cut:]), stem) and suffix in ("s", "ed", "ing", "ly", "ness"):
        return wanted + form[cut:]
    ours, theirs = sounds(own), sounds(wanted)
    if len(ours) != len(theirs) or (suffix != "s" and vowels(own)[-1:] != vowels(wanted)[-1:]):
        return None
    is_alike = all(a == b or {a[-1], b[-1]} <= {"0", "2"} for a, b in zip(ours, theirs, strict=True))
    return wanted + form[cut:] if is_alike else None


def _outline(reading: Reading) -> list[str]:
    return ["AH0" if sound[-1] in "02" else sound for sound in sounds(reading)]


def _primary(own: Sequence[str]) -> int:
    return next((number for number, vowel in enumerate(own) if vowel[-1] == "1"), -1)
