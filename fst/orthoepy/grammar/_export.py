"""A task as one FST for other runtimes: a cascade composed, and if asked, closed over whole lines."""

import unicodedata
from collections.abc import Iterable
from functools import reduce

import pynini
from pynini.lib import utf8

from orthoepy._errors import UnavailableError
from orthoepy._runtime.alphabet import APOSTROPHES, MARKS, Alphabet
from orthoepy._runtime.archive import Archive
from orthoepy._runtime.vector import from_const
from orthoepy.grammar._compiler import BRANCH_WEIGHT
from orthoepy.grammar._strings import mapping, one_of

_WRITTEN_TASKS = ("syllabify", "stress", "hyphenate", "decompound")
# Latin, Greek and Cyrillic, where a language's foreign diacritics come from.
_NEAR_LETTERS = 0x530
_UNCHANGED = 20 * BRANCH_WEIGHT


def exported(archive: Archive, name: str, whole_line: bool) -> bytes:
    """The serialised vector FST."""
    command = name.partition(".")[0]
    if whole_line and command not in (*_WRITTEN_TASKS, "phonemize"):
        raise UnavailableError(f"{name!r} has no whole-line form; {', '.join(_WRITTEN_TASKS)} and phonemize do")
    keys = archive.task_keys[name]
    task = reduce(pynini.compose, (pynini.Fst.read_from_string(from_const(archive.fst(key))) for key in keys))
    if whole_line:
        task = _over_lines(task, Alphabet(archive.manifest), command in _WRITTEN_TASKS)
    return bytes(task.arcsort("ilabel").write_to_string())


def _over_lines(task: pynini.Fst, alphabet: Alphabet, keeps_spelling: bool) -> pynini.Fst:
    near = "".join(sorted({*map(chr, range(1, _NEAR_LETTERS)), *alphabet.letters, *alphabet.letters.upper()}))
    letters = [each for each, kind in zip(near, alphabet.kinds(near), strict=True) if kind in "lU"]
    letters += [each for each in alphabet.letters if unicodedata.combining(each)]
    apostrophes = APOSTROPHES if "'" in alphabet.joiners else ""
    spelt = _word(one_of(letters), one_of(apostrophes))
    if keeps_spelling:
        word = pynini.union(*_in_each_case(task, alphabet, apostrophes))
    else:
        folded = mapping({each: alphabet.fold(each) for each in (*letters, *apostrophes)}).plus
        word = pynini.compose(pynini.compose(spelt, folded).optimize().arcsort("olabel"), task)
    word.union(spelt + pynini.accep("", weight=_UNCHANGED))
    other = (utf8.VALID_UTF8_CHAR - one_of(letters)).optimize()
    between = (other.plus - one_of(apostrophes)).optimize()
    # A loop back through one copy of the word, which may be very large.
    return _joined(word, other.star, between)


def _word(letter: pynini.Fst, apostrophe: pynini.Fst) -> pynini.Fst:
    return (letter.plus + (apostrophe + letter.plus).star).optimize()


def _in_each_case(task: pynini.Fst, alphabet: Alphabet, apostrophes: str) -> Iterable[pynini.Fst]:
    """The task for words in lower case, with a capital, and in capitals; each keeps its case."""
    marks = one_of(MARKS)
    lower = one_of(alphabet.letters)
    capitals = {each.upper(): each for each in alphabet.letters if each.upper().lower() == each}
    lowered = mapping(capitals)
    cases = ((lower, lower), (lowered, lower), (lowered, lowered))
    for first, later in cases:
        # Only the plain apostrophe can be written back as it was.
        apostrophe = one_of(apostrophes[:1])
        reads = first + later.star + (apostrophe + later.plus).star
        writes = marks.star + pynini.invert(first) + pynini.union(pynini.invert(later), marks, apostrophe).star
        yield pynini.compose(pynini.compose(reads.optimize().arcsort("olabel"), task), writes.optimize().arcsort())


def _joined(word: pynini.Fst, edge: pynini.Fst, between: pynini.Fst) -> pynini.Fst:
    """Any number of `word`, parted by `between`, with `edge` around them."""
    line = pynini.Fst()
    start, before, after, end = (line.add_state() for _ in range(4))
    line.set_start(start).set_final(end).set_final(before)
    slots = {"word": (before, after), "between": (after, before), "first": (start, before), "last": (after, end)}
    fillings = {"word": word, "between": between, "first": edge, "last": edge}
    for label, (source, target) in enumerate(slots.values(), 1001):
        line.add_arc(source, pynini.Arc(label, label, 0, target))
    parts = [(1000, line), *((label, fillings[slot]) for label, slot in enumerate(slots, 1001))]
    return pynini.replace(parts, epsilon_on_replace=True)
