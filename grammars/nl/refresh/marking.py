"""Gives each stem its marks: from our own table, else from the lexicon, else as a Dutch name, else by a guess."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import pairwise

from ...common.compounds_refresh import frequencies
from ..letters import DATA
from ..lexicon import STRESSED, cells, joined, own_stems, respelt, spelling
from ..syllables import LOOSE_ONSETS, TIGHT_ONSETS
from .accent import Accents
from .dutch_names import DutchNames
from .guesser import NUCLEUS, Guesser
from .inventory import Inventory
from .ranker import Ranker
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
_LATER_FULL_VOWEL = re.compile("([^{]*[b-df-hj-np-tv-xz+=ə])((?!in[gk]|ig|ik)[aeiou]+[^aeiouy{]*)")
_LOAN_VOWELS = {
    r"(?<![^ˈ])(?<!.ˈ)eu(?=[^rvzw].{4})|(?<=l)eu(?=[ck](o|[eə]m))": "{eu:ui}",
    r"(?<=[a-z]{3}[cpd]ˈ)eu(?=t(isch|ica|iek)?$)": "{eu:ui}",
    r"(?<=pn)eu|(?<=pnˈ)eu|(?<=ps)eu(?=d)|(?<=^d)eu(?=t[eə]r)|(?<=^dˈ)eu(?=t[eə]r)": "{eu:ui}",
    r"(?<=[a-z]{2}[^aeiou]ˈ)y(?=[lmn]$)": "{y:ie}",
    r"(?<=[a-z}][^aeiouˈ{:])i(?=r$)|(?<=[aeiouə}][^aeiou]ˈ)i(?=r$)": "{i:ie}",
}
# An adjective or a French ending would take the stress.
_NO_HEAD = re.compile(
    "(ig|lijk|end|isch|baar|[ae]nt|age|ade|aal|eel|ier|ist|tie|teit|eur|eer|eren|in|et|on|ie)(e|en|s)?$"
)
# Consonants that meet inside a Latin stem, where a short word may start it by chance: fan-toom, rup-tuur.
_LATIN_PAIRS = {"ld", "ls", "mb", "mp", "nd", "ng", "nt", "pt", "rc", "rl", "rs", "rt", "st", "xt"}
_NO_FIRST = set(DATA.words("compound_classes", "never first"))
_ROOTS_IN_S = tuple(root for (line,) in DATA.rows("voiceless_roots") for root in line.split())


def is_sound(marked: str) -> bool:
    """Whether a stem has one primary stress, and no mark inside a vowel's letters."""
    return marked.count("ˈ") == 1 and not _MISPLACED.search(marked)


class Marks:
    """Gives the marked spelling of any stem."""

    def __init__(
        self, inventory: Inventory, readings: Mapping[str, Reading], accents: Accents, rankers: Mapping[str, Ranker]
    ) -> None:
        self._inventory, self._accents, self._rankers = inventory, accents, rankers
        self._own = {spelling(marked): marked for marked in own_stems()}
        vocabulary = inventory.vocabulary
        self._common = vocabulary.common
        self._english = {word: "".join(reading) for word, reading in vocabulary.english.items()}
        self._known = attested(inventory, readings) | self._own
        self._guess = Guesser(vocabulary, frequencies("en"), self._known)
        self._dutch_name = cache(DutchNames(vocabulary, self._sure))
        self._stems = set(inventory.stems)
        self._marked: dict[str, str] = {}
        # The lexicon often reads an English word as if it were Dutch, so it is believed only for settled ones.
        self._heard = {
            word for word in readings if word in vocabulary.common or word in vocabulary.names
        } - vocabulary.loans

    def __call__(self, stem: str) -> str:
        if stem not in self._marked:
            self._marked[stem] = self._mark(stem)
        return self._marked[stem]

    def is_attested(self, word: str) -> bool:
        return word in self._known and word in self._heard

    def is_dutch_name(self, word: str) -> bool:
        """Whether the word list has it as a name, and nothing says more about it than its ending."""
        is_open = word not in self._known and word not in self._english
        return is_open and self._inventory.vocabulary.is_name(word) and self._dutch_name(word) is not None

    def is_guessed(self, word: str) -> bool:
        return word not in self._known and word not in self._english and not self._dutch_name(word)

    def shifted(self, tokens: list[str]) -> list[str]:
        """Before -ig, -lijk and -zaam the stress moves to the stem's last full vowel: eendracht, eendrachtig."""
        place = next((at for at, token in enumerate(tokens) if token[0] == STRESSED or "ˈ" in token), len(tokens))
        if not (re.match(r"\^(ig|ə?=lijk|=za)", "".join(tokens[place + 1 :])) and tokens[place][0] == STRESSED):
            return tokens
        before, _, after = joined([tokens[place]], self).partition("ˈ")
        if not (found := _LATER_FULL_VOWEL.fullmatch(after.replace("ˌ", ""))):
            return tokens
        secondary = "ˌ" if "+" in found[1] else ""
        return [*tokens[:place], f"{before}{secondary}{found[1]}ˈ{found[2]}", *tokens[place + 1 :]]

    def _sure(self, word: str) -> str | None:
        """The marks of a word that may begin a name: a frequent one, or a name that a source gives."""
        if word in self._known and (word in self._heard or word in self._own):
            return self(word)
        return (
            self._listed(word) if self._inventory.vocabulary.is_frequent(word) and word not in self._english else None
        )

    def _listed(self, word: str) -> str:
        return joined(self._accents.tokens(word), self) if word in self._inventory.parses else self(word)

    def _by_analogy(self, stem: str) -> str | None:
        """What the parser could not show, but is surer than a guess: hydrateren has hydrateert, gemsbok two words."""
        vocabulary, verb = self._inventory.vocabulary, stem.removesuffix("eren")
        if verb != stem and verb + "eert" in self._common and verb + "ert" not in self._common:
            return respelt(self._listed(verb + "eer"), verb + "er") + "ən" if verb + "eer" in self._stems else None
        for cut in hyphens(stem):
            first, last = stem[:cut], stem[cut:]
            are_words = first in self._common and len(first) > 2 and vocabulary.is_frequent(last)
            are_parts = vocabulary.unbound.isdisjoint((first, last)) and not _NO_HEAD.search(last)
            is_seam = first[-1] not in "aeiouy" + last[0] and (
                len(first) > 4 or first[-1] + last[0] not in _LATIN_PAIRS
            )
            if are_words and are_parts and is_seam and first not in _NO_FIRST:
                return f"{self._listed(first)}+{self._listed(last).replace('ˈ', 'ˌ')}"
        return None

    def _mark(self, stem: str) -> str:
        if stem in self._own:
            return self._own[stem]
        if stem in self._english and not self.is_attested(stem):
            return self._english[stem]
        if inflected := self._after_mute_e(stem):
            return inflected
        if stem not in self._known and stem not in self._common and (name := self._dutch_name(stem)):
            return name
        if stem not in self._known and stem in self._common and (alike := self._by_analogy(stem)):
            return alike
        marked = _with_loan_vowels(_with_voiceless_s(self._known.get(stem) or self._guess(stem, self._rankers)))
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
        parse = inventory.parse(word, reading)
        if word in stems or not parse:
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


def _with_loan_vowels(marked: str) -> str:
    """The lexicons' notation hides the Greek eu of therapeut, and the tense last vowels of vinyl and fakir."""
    for letters, respelling in _LOAN_VOWELS.items():
        marked = re.sub(f"(?:{letters})(?![^{{]*}})", respelling, marked)
    return marked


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
