"""A task as one FST for other runtimes: a cascade composed, and if asked, closed over whole lines.

It runs as a process of its own, which writes the FST to standard output: OpenFst may abort when memory runs out.
"""

import shutil
import sys
import unicodedata
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import pynini
from pynini.lib import byte, pynutil, utf8

from orthoepy._decoder.archive import Archive
from orthoepy._input.alphabet import APOSTROPHES, Alphabet
from orthoepy._store.fsts import ARC, VECTOR_STATE_BYTES, as_vector
from orthoepy.grammar._compiler import BRANCH_WEIGHT
from orthoepy.grammar._line import line_normalizer
from orthoepy.grammar._strings import one_of

_FEW_STATES = 200
# A notation's weights choose how to write a reading, and must not choose the reading. Less is lost to rounding.
_NOTATION_SCALE = 2**-7
_MARKS = "-ˈˌ"
_ASIDE = {mark: 256 + mark for mark in _MARKS.encode()}
# Latin, Greek and Cyrillic, where a language's foreign diacritics come from.
_NEAR_LETTERS = 0x530
# The accented letters of loans and names, the commonest first. A whole-line form takes those that fit.
_FOREIGN_LETTERS = "éñèçüöäáíóúëïêâôàãåø"
# How much a whole-line form may add to its task, which keeps it under twice the size.
_ADDED = 0.85
_MOST_ADDED = 60 * 2**20  # bytes, which keeps the largest within 2 GB of memory
_SAMPLED_STATES = 200_000
_UNCHANGED = 20 * BRANCH_WEIGHT
# A listed elision, such as Dutch 't, beats a quotation mark and a word.
_ELIDED = -BRANCH_WEIGHT
# After a word, an apostrophe is sooner a quotation mark.
_INNER_APOSTROPHE = BRANCH_WEIGHT / 10


def exported(archive: Archive, name: str, whole_line: bool) -> pynini.Fst:
    task = _composed([_step(archive, key) for key in archive.task_keys[name]])
    if whole_line:
        task = _over_lines(task, Alphabet(archive.manifest), keeps_spelling=not name.startswith("phonemize"))
    return task.arcsort("ilabel")


def _step(archive: Archive, key: str) -> pynini.Fst:
    step = pynini.Fst.read_from_string(as_vector(archive.entries.fst(key)))
    return pynini.arcmap(step, map_type="power", power=_NOTATION_SCALE) if key.startswith("notation.") else step


def _composed(steps: list[pynini.Fst]) -> pynini.Fst:
    """The first step holds the lexicon. A small step joins its neighbour first, so that fewer pass over it."""
    while len(steps) > 2 and min(step.num_states() for step in steps[-2:]) <= _FEW_STATES:
        steps[-2:] = [pynini.compose(steps[-2], steps[-1]).optimize().arcsort("ilabel")]
    whole = steps.pop(0)
    while steps:
        whole = _followed(whole, steps.pop(0))
    return whole


def _followed(head: pynini.Fst, rules: pynini.Fst) -> pynini.Fst:
    """Weighted paths are the rules' last resort, so only the forms that have no other are given them."""
    if rules.num_states() > _FEW_STATES and _has_last_resort(rules):
        usual = pynini.prune(rules, weight=0).optimize()
        unread = byte.BYTE.star - pynini.arcmap(pynini.project(usual, "input"), map_type="rmweight").optimize()
        rest = _product(head, unread.optimize())
        if rest.num_states() < head.num_states():
            return _product(head, usual).union(_product(rest, rules))
    return _product(head, rules)


def _product(head: pynini.Fst, rules: pynini.Fst) -> pynini.Fst:
    # With this filter the rules finish writing before the head moves on, which makes fewer states.
    return pynini.compose(head, rules.arcsort("ilabel"), compose_filter="alt_sequence")


def _has_last_resort(rules: pynini.Fst) -> bool:
    """Whether some paths cost nothing, and the others more."""
    least = pynini.shortestdistance(rules, reverse=True)[rules.start()]
    return float(least) == 0 and rules.properties(pynini.WEIGHTED, True) == pynini.WEIGHTED


def _over_lines(task: pynini.Fst, alphabet: Alphabet, keeps_spelling: bool) -> pynini.Fst:
    """One copy of the task, with more arcs for the other ways to write each letter, in a loop."""
    apostrophes = APOSTROPHES if "'" in alphabet.joiners else ""
    own = [each for each in alphabet.letters if not (keeps_spelling and unicodedata.combining(each))]
    if keeps_spelling:
        # The task may drop a combining accent or a joiner, which could then not be told from its output alone.
        if len(own) < len(alphabet.letters) or alphabet.joiners.strip("'"):
            task = pynini.compose(one_of([*own, *apostrophes[:1]]).star.optimize(), task.arcsort("ilabel"))
        task.project("output")
    task.arcsort("ilabel")
    capitals = [each.upper() for each in own if each.upper().lower() == each]
    letter = _folding([*own, *capitals, *_affordable(task, alphabet)], alphabet)
    # A mark may share a byte with a letter, so for now its bytes take labels of their own.
    marks = one_of(_MARKS if keeps_spelling else "").relabel_pairs(ipairs=_ASIDE.items())
    apostrophe = pynutil.add_weight(_folding(apostrophes[:2], alphabet), _INNER_APOSTROPHE)
    shape = marks.star + letter + pynini.union(letter, marks, apostrophe).star
    shape.union(pynini.accep("", weight=_ELIDED) + one_of(alphabet.elisions))
    word = pynini.compose(shape.optimize(), task)
    return _in_a_loop(_adding_marks(word) if keeps_spelling else word, alphabet, apostrophes)


def _folding(characters: Iterable[str], alphabet: Alphabet) -> pynini.Fst:
    # Each writes on its first byte. If one waited for its second, composition would copy the task's epsilon paths.
    return pynini.union(one_of(""), *(pynini.cross(each, alphabet.fold(each)) for each in characters))


def _affordable(task: pynini.Fst, alphabet: Alphabet) -> list[str]:
    """The foreign letters that fit beside the capitals.

    For each arc that reads a letter, its capital costs an arc, and an accented form two arcs and a state.
    """
    stride = 1 + task.num_states() // _SAMPLED_STATES
    sample = range(0, task.num_states(), stride)
    arcs_reading = Counter(arc.ilabel for state in sample for arc in task.arcs(state))
    size = len(sample) * VECTOR_STATE_BYTES + arcs_reading.total() * ARC.size
    room = min(_ADDED * size, _MOST_ADDED / stride) - (arcs_reading.total() - arcs_reading[0]) * ARC.size
    chosen = []
    for letter in _FOREIGN_LETTERS:
        base = alphabet.fold(letter).encode()
        if len(base) == 1 and (cost := arcs_reading[base[0]] * (2 * ARC.size + VECTOR_STATE_BYTES)) <= room:
            room -= cost
            chosen.append(letter)
    return chosen


def _adding_marks(marked: pynini.Fst) -> pynini.Fst:
    """Changes an FST that reads words with their marks to read them without, and write them with.

    It writes each letter as it reads it, so that no state has to remember the case.
    """
    return marked.project("input").relabel_pairs(
        ipairs=[(label, 0) for label in _ASIDE.values()], opairs=[(label, mark) for mark, label in _ASIDE.items()]
    )


def _in_a_loop(word: pynini.Fst, alphabet: Alphabet, apostrophes: str) -> pynini.Fst:
    """Changes `word` to take any number of words, and to copy what lies between them and those that it cannot read."""
    near = "".join(sorted({*map(chr, range(1, _NEAR_LETTERS)), *alphabet.letters, *alphabet.letters.upper()}))
    letters = [each for each, kind in zip(near, alphabet.kinds(near), strict=True) if kind in "lU"]
    letter = one_of([*letters, *filter(unicodedata.combining, alphabet.letters)])
    other = (utf8.VALID_UTF8_CHAR - letter).optimize()
    apostrophe = one_of(apostrophes)
    word.union((pynini.accep("", weight=_UNCHANGED) + letter.plus.optimize()).rmepsilon())
    # An apostrophe alone parts two words only where they cannot be read as one.
    gap = (other.plus - apostrophe).optimize().union(apostrophe + pynini.accep("", weight=_UNCHANGED))
    word_start, after_word = word.start(), word.num_states() + gap.start()
    word.concat(gap)
    start = word.add_state()
    for state in range(after_word - gap.start(), start):
        if word.final(state) != pynini.Weight.zero("tropical"):
            word.add_arc(state, pynini.Arc(0, 0, word.final(state), word_start)).set_final(state)
    for target in (word_start, after_word):
        word.add_arc(start, pynini.Arc(0, 0, 0, target))
    return word.set_final(after_word).set_start(start)


if __name__ == "__main__":
    path, task_name, *options = sys.argv[1:]
    # `write_to_string` would hold several copies in memory.
    with TemporaryDirectory() as folder:
        written = Path(folder, "task.fst")
        if task_name == "normalize":
            with pynini.Far(written, "w") as far:
                for place, step in enumerate(line_normalizer(Archive(path))):
                    far[f"{place:02}"] = step.arcsort("ilabel")
        else:
            exported(Archive(path), task_name, whole_line=bool(options)).write(written)
        with written.open("rb") as file:
            shutil.copyfileobj(file, sys.stdout.buffer)
