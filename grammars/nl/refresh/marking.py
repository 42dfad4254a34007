"""Gives each stem its marks: from our own table, else from the lexicon, else from a model of the lexicon's stems."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise

from ...common.compounds_refresh import frequencies
from ..letters import DATA
from ..lexicon import cells, own_stems, respelt, spelling
from ..syllables import LOOSE_ONSETS, TIGHT_ONSETS
from .guesser import NUCLEUS, Guesser
from .inventory import Inventory
from .readings import Reading
from .sources import hyphens

_TIGHT = TIGHT_ONSETS.lower().split()
_ONSETS = _TIGHT + LOOSE_ONSETS.lower().split()
_MISPLACED = re.compile(
    r"[ˈˌ]ə|əe|(?<![aeiouy])eə|[ˈˌ][^aeiouyáéíóúèêäëïöü{]|i\{e:ie"
    r"|\{([aeou]):[^}]+\}\{?\1|\{[aeo]:[^}w]+\}\{?[iu]"
)
# Inside a longer word such a vowel is more often a slip, or a false parse (debat-e), than the stem's own.
_ENGLISH_VOWEL = re.compile(r"\{(a:ee|e:ie|o:ʏ|i:ai|e:)\}")
_ROOTS_IN_S = tuple(DATA.words("endings", "voiceless s"))


def is_sound(marked: str) -> bool:
    """Whether a stem has one primary stress, and no mark inside a vowel's letters."""
    return marked.count("ˈ") == 1 and not _MISPLACED.search(marked)


class Marks:
    """Gives the marked spelling of any stem."""

    def __init__(self, inventory: Inventory, readings: Mapping[str, Reading]) -> None:
        self._own = {spelling(marked): marked for marked in own_stems()}
        vocabulary = inventory.vocabulary
        self._common = vocabulary.common
        self._english = {word: "".join(reading) for word, reading in vocabulary.english.items()}
        self._known = attested(inventory, readings) | self._own
        settled = {word: marked for word, marked in self._english.items() if word in vocabulary.common}
        self._guess = Guesser(vocabulary, frequencies("en"), settled | self._known)
        # The lexicon often reads an English word as if it were Dutch, so it is believed only for settled ones.
        self._heard = {
            word for word in readings if word in vocabulary.common or word in vocabulary.names
        } - vocabulary.loans

    def __call__(self, stem: str) -> str:
        if stem in self._own:
            return self._own[stem]
        if stem in self._english and not (stem in self._known and stem in self._heard):
            return self._english[stem]
        if inflected := self._after_mute_e(stem):
            return inflected
        marked = _with_voiceless_s(self._known.get(stem) or self._guess(stem))
        # The patterns were made for the word list, and find false seams in names.
        return with_breaks(marked) if stem in self._common else marked

    def _after_mute_e(self, stem: str) -> str | None:
        """A Dutch ending on an English verb keeps its mute e in writing: gamet, gamede."""
        for ending, marked in (("t", "t"), ("d", "d"), ("te", "=tə"), ("de", "=də"), ("ten", "=tən"), ("den", "=dən")):
            verb = stem.removesuffix(ending)
            if verb != stem and (verb in self._own or verb in self._english) and self(verb).endswith("{e:}"):
                return self(verb) + marked
        return None


def attested(inventory: Inventory, readings: Mapping[str, Reading]) -> dict[str, str]:
    """Each word that holds a stem votes for its marks; the stem's own entry counts most."""
    votes: dict[str, dict[str, float]] = {}
    for stem, marked, weight in _sightings(inventory, readings):
        # Of several stresses in a stem, the last primary or else the last secondary counts.
        before, mark, after = marked.rpartition("ˈ" if "ˈ" in marked else "ˌ")
        if not mark and len(NUCLEUS.findall(spelling(marked.replace("ə", "")))) == 1:
            before, after = re.split("(?=[aeiouyáéíóúèêäëïöü]|\\{[aeiouy])", marked, maxsplit=1)
        elif not mark:
            continue
        marked = respelt(re.sub("[ˈˌ]", "", before) + "ˈ" + re.sub("[ˈˌ]", "", after), stem)
        if is_sound(marked) and spelling(marked) == stem:
            votes.setdefault(stem, defaultdict(float))[marked] += (
                weight * (0.9 if "{" in marked else 1) * (0.5 if mark == "ˌ" else 1)
            )
    return {stem: max(counts, key=counts.__getitem__) for stem, counts in votes.items()}


def _sightings(inventory: Inventory, readings: Mapping[str, Reading]) -> Iterator[tuple[str, str, int]]:
    stems = set(inventory.stems)
    for word, reading in readings.items():
        parse = inventory.parses.get(word) or inventory.parser.parse(word, reading)
        if word in stems or not parse or (word not in inventory.parses and not inventory.is_convincing(word, parse)):
            yield word, "".join(reading), 3
        else:
            for place, piece in parse.placed():
                marked = "".join(reading[place : place + len(piece.form)])
                if piece.stem and spelling(marked) == piece.form and not _ENGLISH_VOWEL.search(marked):
                    yield piece.stem, marked, 1


def _with_voiceless_s(marked: str) -> str:
    """The lexicon is no guide to an s between vowels, so the root decides: voiceless in filosoof, voiced in positie."""
    return re.sub(
        "(?<=[aeiouyə])s",
        lambda found: "{s:ç}" if spelling(marked[found.start() :]).startswith(_ROOTS_IN_S) else "s",
        marked,
    )


def with_breaks(marked: str) -> str:
    """Marks the breaks of the hyphenation patterns that the syllable rules would put elsewhere: sy=steem, ex=amen."""
    if "{e:}" in marked:
        return marked
    word = spelling(marked)
    nuclei = list(NUCLEUS.finditer(word))
    irregular = set()
    for left, right in pairwise(nuclei):
        cluster = word[left.end() : right.start()]
        onsets = (cut for cut in range(1, len(cluster)) if cluster[cut:] in _ONSETS or cut == len(cluster) - 1)
        regular = left.end() + (0 if cluster in _TIGHT else next(onsets, 0))
        breaks = [place for place in hyphens(word) if left.end() <= place <= right.start()]
        if (len(breaks) == 1 and breaks[0] != regular and "y" not in left[0] + right[0][:1]) or breaks == [
            left.end()
        ] != [regular]:
            irregular.add(breaks[0])
    result, place = "", 0
    for letters, cell in cells(marked):
        is_marked = re.match("[+=^]", cell) is not None
        result += "=" + cell if place in irregular and not is_marked else cell
        place += len(letters)
    return result
