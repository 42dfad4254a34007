"""Takes from the noisy lexicon only what spelling leaves open: stress, schwa and the sounds of loanwords."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..letters import DATA

# A word's marked spelling, letter by letter. A respelt run of letters stands at its first.
Reading = list[str]

_VOWELS = "aeiouyøœɑɛɪɔʏəEUOIY"
_FOLDS = [
    ("[ ːʔᵊ()\u032f\u0303]", ""), ("ɲ", "nj"), ("ɹ", "r"), ("ɱ", "m"), ("c", "tj"),
    ("ɛ[iɪ]", "E"), ("œ[yʏ]", "U"), ("[ɑaɔ]u|[ɑa]ɔ", "O"),
    (f"([ˈˌ])([^{_VOWELS}ˈˌ]*)", r"\2\1"),
]  # fmt: skip
# The lexicon often has these by mistake, so they count only in a word that is foreign in some other way.
_SLIPS = {"{g:ɡ}": "g", "{h:}": "h"}
_STRESSED_SUFFIX = re.compile("(?!aan|af|op|uit).{4,8}(iteit|ist|isme|eer|atie|ief|iek|eur|aal|eel|ant|oloog|atuur)")
_WEAK_SUFFIX = re.compile(".*[aeiouy].*(ing|ingen|lijk|lijke|[^aeiou]ig|[^aeiou]ige)")
_UNSTRESSED_PREFIX = re.compile("ver(?!re|der|ste|te|gezicht|spring|se|bum|sie|sus|tex|ve).{4}")


class _Sound(NamedTuple):
    phones: str
    respelling: str | None


def readings(entries: Iterable[tuple[str, str]]) -> dict[str, Reading]:
    """For each word of a lexicon, its first entry with a stress that fits its letters."""
    speller = Speller("sounds", most_respellings=4)
    found: dict[str, Reading] = {}
    for written, phones in sorted(entries, key=lambda entry: not entry[0].islower()):
        word = written.lower()
        if word.isalpha() and word not in found and written[1:] == word[1:]:
            for old, new in _FOLDS:
                phones = re.sub(old, new, phones)
            if len(re.findall(f"[{_VOWELS.replace('ə', '')}]", phones)) == 1:
                phones = re.sub(f"[ˈˌ]?([{_VOWELS.replace('ə', '')}])", r"ˈ\1", phones)
            if (
                "ˈ" in phones
                and "ˈə" not in phones
                and not _is_misstressed(word, phones)
                and (reading := speller(word, phones))
            ):
                found[word] = _without_slips(_with_weak_ending(reading) if written.islower() else reading)
    return found


def _is_misstressed(word: str, phones: str) -> bool:
    """The lexicons often stress the first syllable of a word with ver-, or with a stressed Latin suffix.

    Some also stress a suffix that never has it, as in tekening.
    """
    if _WEAK_SUFFIX.fullmatch(word) and re.search("ˈ[ɪi][ŋxɣk](ən?)?$", phones):
        return True
    if _UNSTRESSED_PREFIX.match(word) and phones.startswith("vˈ"):
        return True
    return bool(_STRESSED_SUFFIX.fullmatch(word)) and len(re.findall(f"[{_VOWELS}]", phones.partition("ˈ")[2])) > 2


def _with_weak_ending(reading: Reading) -> Reading:
    """An unstressed final -e or -en after a consonant has a schwa, though the lexicon may give a full vowel."""
    place = len(reading) - 1 - (reading[-1] == "n")
    is_weak = place > 2 and reading[place] == "e" and not re.search("[aeiouy]", reading[place - 1])
    return [*reading[:place], "ə", *reading[place + 1 :]] if is_weak else reading


def _without_slips(reading: Reading) -> Reading:
    mended = [_SLIPS.get(cell, cell) for cell in reading]
    return reading if any("{" in cell for cell in mended) else mended


def _sounds(sounds: str) -> Iterator[_Sound]:
    for phones, colon, respelling in (sound.partition(":") for sound in sounds.split()):
        yield _Sound(phones.replace("0", ""), respelling if colon else None)


class Speller:
    """Writes a word's phones as marks on its letters, by a table of the sounds that letters may have."""

    def __init__(self, table: str, most_respellings: int) -> None:
        self._table = [(re.compile(f"(?=({letters}))"), list(_sounds(sounds))) for letters, sounds in DATA.rows(table)]
        self._most = most_respellings

    def __call__(self, word: str, stressed: str) -> Reading | None:
        """The reading with the fewest respellings."""
        phones = re.sub("[ˈˌ]", "", stressed)
        marks = {found.start() - count: found[0] for count, found in enumerate(re.finditer("[ˈˌ]", stressed))}
        options: list[list[tuple[str, _Sound]]] = [[] for _ in word]
        for pattern, sounds in self._table:
            for found in pattern.finditer(word):
                options[found.start()] += ((found[1], sound) for sound in sounds)
        best: list[dict[int, tuple[float, Reading]]] = [{} for _ in range(len(word) + 1)]
        best[0][0] = 0, []
        for place, here in enumerate(options):
            for heard, (cost, reading) in best[place].items():
                for letters, sound in here:
                    for start in _starts(word, place, phones, heard, sound):
                        end = start + len(sound.phones)
                        stress = next((marks[at] for at in range(heard, end) if at in marks), "")
                        cells, price = _cells(letters, sound.respelling, stress)
                        reached = best[place + len(letters)]
                        if end not in reached or cost + price < reached[end][0]:
                            reached[end] = cost + price, reading + cells
        cost, reading = best[-1].get(len(phones), (0, []))
        return reading if cost < self._most + 1 and "ˈ" in "".join(reading) else None


def _starts(word: str, place: int, phones: str, heard: int, sound: _Sound) -> Iterator[int]:
    """Where a sound may start: at the next phone, after a glide between vowels, or at a consonant just heard."""
    if phones.startswith(sound.phones, heard):
        yield heard
    if heard and sound.phones:
        if sound.phones[0] in _VOWELS:
            if phones[heard - 1] in _VOWELS and phones.startswith(("j" + sound.phones, "w" + sound.phones), heard):
                yield heard + 1
        elif sound.respelling is None and word[place - 1] not in _VOWELS and phones[heard - 1] == sound.phones:
            yield heard - 1


def _cells(letters: str, respelling: str | None, stress: str) -> tuple[Reading, float]:
    if respelling is None:
        return [stress + letters[0], *letters[1:]], 0.01
    if (letters, respelling) == ("e", "ə"):
        return ["ə"], 0.01
    if (letters, respelling) == ("le", "əl"):
        return ["{l:}", "{e:əl}"], 1
    rest = [""] * (len(letters) - 1)
    # The stress mark must stand just before a vowel, so a glide that leads is a respelling of its own.
    if len(respelling) > 1 and respelling[0] in "jw":
        return [f"{{:{respelling[0]}}}{stress}{{{letters}:{respelling[1:]}}}", *rest], 1
    return [f"{stress}{{{letters}:{respelling}}}", *rest], 1 if respelling else 1.1
