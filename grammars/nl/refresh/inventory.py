"""Works out which listed words are stems, how each is spelt before a suffix, and what each costs in a parse."""

import math
import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from itertools import accumulate, pairwise

from ...common.compounds_refresh import frequencies
from ...common.compounds_tables import Tables
from ..letters import DATA, DERIVED, LETTERS
from ..lexicon import LAST, PART, START, own_stems, spelling
from .compounds import splitter
from .english import English
from .parser import Parse, Parser, Piece
from .readings import Reading
from .sources import word_list

_WORD = re.compile(f"(?=.*[aeiouy])[{LETTERS}]{{2,}}")
_VOWEL_SUFFIXES = ("en", "e", "er", "ing", "ig", "ert", "erig", "etje", "aar")
_COMMON_NAME, _RARE_ZIPF = 2.6, 2.0
_CHEAPEST, _RARE_PART = 6.0, 7.5
_ROUNDS = 3
_DIAERESIS = str.maketrans("eiu", "ëïü")


class Vocabulary:
    """The listed words in lower case, shortest first. Of the names, only those in some use."""

    def __init__(self, zipf: Mapping[str, float]) -> None:
        self._zipf = zipf
        self.common = {word for word in word_list() if _WORD.fullmatch(word)}
        names = {word.lower() for word in word_list() if word[2:].islower() and _WORD.fullmatch(word.lower())}
        self._all_names = names
        self.own = own = set(map(spelling, own_stems()))
        self.common |= own - names
        # The list lacks the bare stem of many verbs.
        self.common |= {found[1] for word in self.common if (found := re.fullmatch("(.{4,}eer)(t|de)", word))} - {
            word[:-1] for word in self.common if word.startswith("ge") and word.endswith("eerd")
        }
        loans = English(self.common, names, zipf)
        self.common |= loans.nouns
        self.loans = loans.nouns | loans.names
        self.names = {name for name in names - self.common if self.zipf(name) >= _COMMON_NAME or name in own}
        self.names |= loans.names - self.common
        tables = Tables.load(DERIVED.folder)
        self.simple = {*tables.lasts, *tables.wholes}
        self.english = {word: found for word, found in loans.readings.items() if word not in own}
        self.unspelt_english = loans.unspelt
        self._foreign = loans.readings.keys()
        self._split = splitter(tables)
        self.words = sorted(self.common | self.names, key=lambda word: (len(word), word))
        self.unbound = {word for (line,) in DATA.rows("no_parts") for word in line.split()}
        after_vowel = (word[2:] for word in self.common if word.startswith(("ge", "be")) and word[2:3] in "ëïü")
        self._with_diaeresis = {rest[:end] for rest in after_vowel for end in range(3, len(rest) + 1)}

    def zipf(self, word: str) -> float:
        return self._zipf.get(word, 0)

    def seams(self, word: str) -> list[int]:
        """Where `decompound` splits a word."""
        return list(accumulate(map(len, (self._split(word) or word).split("-")[:-1])))

    def frequent(self, least_zipf: float) -> Iterator[str]:
        """Words of running text, listed or not."""
        return (word for word, zipf in self._zipf.items() if zipf >= least_zipf)

    def is_name(self, word: str) -> bool:
        """Whether the word list has it only with a capital, however rare it is."""
        return word in self._all_names and word not in self.common

    def is_frequent(self, word: str) -> bool:
        return len(word) > 2 and word in self.common and self.zipf(word) > 2.5

    def forms(self, stem: str) -> Iterator[tuple[str, str]]:
        """Each spelling of a stem, with the state that it leads to."""
        for form, state in self._endings(stem):
            yield form, state
            dotted = form[0].translate(_DIAERESIS) + form[1:]
            if dotted in self._with_diaeresis:
                yield dotted, state

    def _endings(self, stem: str) -> Iterator[tuple[str, str]]:
        if re.search("(ij|[aeo][iy]|ui|[aoe]u|oe)$", stem):
            yield from ((stem, "closed"), (stem, "open"))
        elif stem in self._foreign and re.search("[aeiouy][^aeiouy]+e$", stem):
            # A mute e stays before a Dutch ending: gamen, gamet, gamede.
            yield from ((stem, "schwa"), (stem, "closed"))
        elif stem[-1] in "aeiouyé":
            yield stem, "schwa" if re.search("[^ie]e$", stem) else "vowel"
            if stem.endswith(("ie", "ee")):
                yield stem, "ie"
                if stem.endswith("ie") and stem[:-1] + "ën" in self.common:
                    yield stem[:-1], "ie"
        else:
            yield stem, "closed"
            yield from ((form, "open") for form in self.open_forms(stem))

    def open_forms(self, stem: str) -> list[str]:
        """Before a vowel, loop is lop, huis is huiz and bak is bakk. The word list settles what spelling does not."""
        if stem in self._foreign:
            return [
                stem + stem[-1]
                if re.search("(?<![aeiou])[aeiou][bdfgklmnpt]$", stem) and not re.search("[aeiou].*[aeiou][lmn]$", stem)
                else stem
            ]
        single = re.sub(r"([aeou])\1(?=[^aeiouw]$)", r"\1", stem)
        if stem.endswith("er") and stem[:-1] + "ert" in self.common and stem + "t" not in self.common:
            # Maskeren belongs to maskeer, not to masker.
            return [] if single == stem else [single]
        possible = [single]
        if re.search("(?<![aeiou])[aeiou][bdfgklmnprstz]$", stem):
            possible.append(stem + stem[-1])
        if stem[-1] in "sf":
            possible.append(single[:-1] + "zv"["sf".index(stem[-1])])
        if len(possible) == 1:
            return possible
        return [form for form in possible if any(form + suffix in self.common for suffix in _VOWEL_SUFFIXES)]


class Inventory:
    """The stems, and the parse of every other word. Costs follow from the `usage` of an earlier round, if any."""

    def __init__(self, vocabulary: Vocabulary, readings: Mapping[str, Reading], usage: "Usage | None") -> None:
        self.vocabulary = vocabulary
        self.stems: list[str] = []
        self.parses: dict[str, Parse] = {}
        self._usage = usage
        self._strays: dict[str, Parse | None] = {}
        self._rivals: dict[str, float] = {}
        self.parser = parser = Parser(vocabulary.common, vocabulary.seams)
        for word in vocabulary.words:
            parse = parser.parse(word, readings.get(word))
            if parse and word not in vocabulary.own and self.is_convincing(word, parse):
                self.parses[word] = parse
            elif parse and (rival := parser.parse(word, blind=True)):
                self._rivals[word] = rival.cost
            if word not in self.parses or self._is_stem_too(word):
                self.stems.append(word)
                for piece in self.pieces(word):
                    parser.add(piece)

    def parse(self, word: str, reading: Reading | None) -> Parse | None:
        """The parts of any word, listed or not, if it has some."""
        if word in self.parses or word in self.vocabulary.common or word in self.vocabulary.names:
            return self.parses.get(word)
        if word not in self._strays:
            found = self.parser.parse(word, reading)
            self._strays[word] = found if found and self.is_convincing(word, found) else None
        return self._strays[word]

    def is_convincing(self, word: str, parse: Parse) -> bool:
        """Short and frequent words fall into parts by chance, so they need a cheaper parse."""
        stems = [piece for piece in parse.pieces if piece.stem]
        if self._inflects_otherwise(word, parse) or self._is_loan_verb(word) or self._is_foreign(word):
            return False
        if len(stems) == 1 and word.startswith(stems[0].form) and self._is_weak_verb(word):
            return False
        seams = self.vocabulary.seams(word)
        if seams and word not in self.vocabulary.names and {place for place, _ in parse.placed()}.issuperset(seams):
            return True
        if word in self.vocabulary.simple and self._is_doubtful(word, stems):
            return False
        if self._has_false_loan(word, stems):
            return False
        affix_letters = len(word) - len(stems[0].form)
        if len(stems) == 1 and len(stems[0].form) > 2 and parse.cost - stems[0].cost < 2.5 + 1.2 * affix_letters:
            return True
        return parse.cost < 6.5 + 2 * len(word) - self.vocabulary.zipf(word) - 3 * (word in self.vocabulary.names)

    def _is_doubtful(self, word: str, stems: list[Piece]) -> bool:
        """Whether a compound has a short part that is rare, or that is cut amid a double consonant: rap-port."""
        is_plain = self.vocabulary.zipf(word) < _RARE_ZIPF and all(
            self.vocabulary.is_frequent(each.stem) for each in stems
        )
        return any(
            len(short.form) < 4 and ((short.cost > _RARE_PART and not is_plain) or left.letters[-1] == right.letters[0])
            for left, right in pairwise(stems)
            for short in (left, right)
        )

    def _is_loan_verb(self, word: str) -> bool:
        """Geparkeerd and geïnstalleerd show that parkeer and installeer have no parts."""
        dotted = word[0].translate(_DIAERESIS) + word[1:]
        return word.endswith("eer") and any(f"ge{form}d" in self.vocabulary.common for form in (word, dotted))

    def _is_weak_verb(self, word: str) -> bool:
        """Tekent and tekenen show that teken is no plural of teek."""
        is_weak = re.fullmatch(".*[aeiou].*[^aeiou]e[lnr]", word) is not None
        return is_weak and all(word + ending in self.vocabulary.common for ending in ("t", "en", "de"))

    def _is_foreign(self, word: str) -> bool:
        """An English word has no Dutch parts, though it may be the plural of an English one."""
        english = self.vocabulary.english
        return word in english and not (word.endswith("s") and word[:-1] in english and not word.endswith("es"))

    def _has_false_loan(self, word: str, stems: list[Piece]) -> bool:
        """A word does not come from an English one that is rarer than itself: rooster is not roost-er."""
        vocabulary = self.vocabulary
        least = vocabulary.zipf(word) - 0.3
        return any(piece.stem in vocabulary.english and vocabulary.zipf(piece.stem) < least for piece in stems)

    def _inflects_otherwise(self, word: str, parse: Parse) -> bool:
        """A word inflects like its last part: tel gives tellen, so mantel, with mantels, does not end in tel."""
        last, words = [piece for piece in parse.pieces if piece.letters][-1], self.vocabulary.common
        if not (last.stem and last.letters == last.stem and last.stem + last.stem[-1] + "en" in words):
            return False
        doubled = word + word[-1]
        is_weak = re.search("(?<![aeiou])e[lmnr]$", word) and any(word + end in words for end in ("s", "en", "tje"))
        return bool(is_weak) and not any(doubled + end in words for end in ("en", "e", "etje"))

    def _is_stem_too(self, word: str) -> bool:
        """Whether a monosyllable only looks inflected: huis is not hui-s, nor kant kan-t."""
        if len(re.findall("[aeiouy]+", word)) > 1:
            return False
        stem = next(piece.stem for piece in self.parses[word].pieces if piece.stem)
        return self.vocabulary.zipf(word) > self.vocabulary.zipf(stem) - 0.5 or word + "en" in self.vocabulary.common

    def pieces(self, stem: str) -> Iterator[Piece]:
        """A stem's forms, and those that are known to begin compounds, with their links."""
        vocabulary, usage = self.vocabulary, self._usage
        zipf = vocabulary.zipf(stem)
        uses = usage.stems[stem] if usage else 10 ** (0.6 * zipf - 1.5)
        cost = 12.5 - math.log(uses + 0.3) - 0.5 * zipf
        # Loan verbs in -eren are not compounds of eer, nor a noun with -er and -en.
        cost += 9 if stem in ("eer", "eren") else -2.5 if re.fullmatch(".{4,}eer", stem) else 0
        cost += 2 if stem in vocabulary.english or stem in vocabulary.names else 0
        # Inside longer words too, a stem must beat the false parse of itself: gevel, not ge-vel.
        cost = min(cost, max(self._rivals.get(stem, math.inf) - 1, _CHEAPEST))
        cost -= 1.5 if stem in vocabulary.own else 0
        alone = stem in vocabulary.unbound or (len(stem) < 3 and stem not in ("ei", "ui", "os", "as"))
        rare = stem in vocabulary.names or (usage is not None and uses < {2: 9, 3: 4, 4: 1}.get(len(stem), 0))
        for form, state in vocabulary.forms(stem) if not alone else ():
            if rare:
                yield Piece(stem, form, "", START, LAST + state if len(stem) < 5 else state, cost)
            else:
                yield Piece(stem, form, "", PART, state, cost)
        if alone:
            yield Piece(stem, stem, "", START, "end", cost)
        elif usage and not rare:
            for (form, affixes), count in usage.firsts.get(stem, {}).items():
                yield Piece(stem, form, affixes, PART, PART, 13 - math.log(count - 0.7) - 0.5 * zipf)


def settled_inventory(readings: Mapping[str, Reading]) -> Inventory:
    vocabulary = Vocabulary(frequencies("nl"))
    inventory = Inventory(vocabulary, readings, None)
    for _ in range(_ROUNDS - 1):
        inventory = Inventory(vocabulary, readings, Usage(inventory.parses.values()))
    return inventory


class Usage:
    """Beside how many different morphs each stem stands, and before how many with each link."""

    def __init__(self, parses: Collection[Parse]) -> None:
        neighbours: set[tuple[str, str]] = set()
        firsts: set[tuple[str, str, str, str]] = set()
        for parse in parses:
            before, first, affixes = "", None, ""
            for piece in parse.pieces:
                if piece.stem:
                    neighbours.add((piece.stem, before))
                    if first:
                        neighbours.add((first.stem, "+" + piece.stem))
                        firsts.add((first.stem, first.form, affixes, piece.stem))
                    first, affixes = piece, piece.affixes
                elif piece.source != PART:
                    affixes += piece.affixes
                before = piece.letters or before
        self.stems = Counter(stem for stem, _ in neighbours)
        self.firsts: dict[str, Counter[tuple[str, str]]] = {}
        for stem, form, affixes, _ in sorted(firsts):
            self.firsts.setdefault(stem, Counter())[form, affixes] += 1
