"""Works out which listed words are stems, how each is spelt before a suffix, and what each costs in a parse."""

import math
import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping

from ..letters import LETTERS, rows
from ..morphs import LAST, PART, START, own_stems, spelling
from .parser import Parse, Parser, Piece
from .readings import Reading
from .sources import word_list

_WORD = re.compile(f"(?=.*[aeiouy])[{LETTERS}]{{2,}}")
_VOWEL_SUFFIXES = ("en", "e", "er", "ing", "ig", "ert", "erig", "etje", "aar")
_COMMON_NAME = 2.6


class Vocabulary:
    """The listed words in lower case, shortest first. Of the names, only those in some use."""

    def __init__(self, zipf: Mapping[str, float]) -> None:
        self._zipf = zipf
        self.common = {word for word in word_list() if _WORD.fullmatch(word)}
        self.common |= set(map(spelling, own_stems()))
        # The list lacks the bare stem of many verbs.
        self.common |= {found[1] for word in self.common if (found := re.fullmatch("(.{4,}eer)(t|de)", word))} - {
            word[:-1] for word in self.common if word.startswith("ge") and word.endswith("eerd")
        }
        names = {word.lower() for word in word_list() if word[2:].islower() and _WORD.fullmatch(word.lower())}
        self.names = {name for name in names - self.common if self.zipf(name) >= _COMMON_NAME}
        self.words = sorted(self.common | self.names, key=lambda word: (len(word), word))
        self.unbound = {word for (line,) in rows("no_parts.tsv") for word in line.split()}
        after_vowel = (word[2:] for word in self.common if word.startswith(("ge", "be")) and word[2:3] in "ëïü")
        self._with_diaeresis = {rest[:end] for rest in after_vowel for end in range(3, len(rest) + 1)}

    def zipf(self, word: str) -> float:
        return self._zipf.get(word, 0)

    def frequent(self, least_zipf: float) -> Iterator[str]:
        """Words of running text, listed or not."""
        return (word for word, zipf in self._zipf.items() if zipf >= least_zipf)

    def is_frequent(self, word: str) -> bool:
        return len(word) > 2 and word in self.common and self.zipf(word) > 2.5

    def forms(self, stem: str) -> Iterator[tuple[str, str]]:
        """Each spelling of a stem, with the state that it leads to."""
        for form, state in self._endings(stem):
            yield form, state
            dotted = form[0].translate(str.maketrans("eiu", "ëïü")) + form[1:]
            if dotted in self._with_diaeresis:
                yield dotted, state

    def _endings(self, stem: str) -> Iterator[tuple[str, str]]:
        if re.search("(ij|[aeo]i|ui|[aoe]u|oe)$", stem):
            yield from ((stem, "closed"), (stem, "open"))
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
        single = re.sub(r"([aeou])\1(?=[^aeiouw]$)", r"\1", stem)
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
        own = set(map(spelling, own_stems()))
        self.parser = parser = Parser()
        for word in vocabulary.words:
            parse = None if word in own else parser.parse(word, readings.get(word))
            if parse and self.is_convincing(word, parse):
                self.parses[word] = parse
            if word not in self.parses or self._is_stem_too(word):
                self.stems.append(word)
                for piece in self.pieces(word):
                    parser.add(piece)

    def is_convincing(self, word: str, parse: Parse) -> bool:
        """Short and frequent words fall into parts by chance, so they need a cheaper parse."""
        stems = [piece for piece in parse.pieces if piece.stem]
        affix_letters = len(word) - len(stems[0].form)
        if len(stems) == 1 and len(stems[0].form) > 2 and parse.cost - stems[0].cost < 2.5 + 1.2 * affix_letters:
            return True
        return parse.cost < 6.5 + 2 * len(word) - self.vocabulary.zipf(word) - 3 * (word in self.vocabulary.names)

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
