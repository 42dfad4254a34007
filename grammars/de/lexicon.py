"""Listed words. Each table is built in the views of marks.py, so that the tasks agree."""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from functools import cache

import pynini

from orthoepy.grammar import one_of
from orthoepy.grammar.learn import Lexicon

from ..common.numbers import inputs
from .breaks import aligned
from .letters import DATA, DERIVED
from .marks import View, seen, spoken, word_initial, written
from .stems import parted_as_spoken

alignment = cache(aligned)


def _compiled(words: Lexicon, view: View) -> pynini.Fst:
    return (words if view is spoken else parted_as_spoken(words)).fst()


@cache
def listed(view: View) -> pynini.Fst:
    """The dictionary. The written views hold its frequent words, and the others that would be misread."""
    return _compiled(Lexicon.load(DERIVED / f"{view.__name__}.lexicon"), view)


def frequent(view: View) -> pynini.Fst:
    """What parts and weights say of frequent unlisted words, worked out in advance."""
    return _compiled(Lexicon.load(DERIVED / f"{view.__name__}_predictions.lexicon"), view)


def tabled(sounds: Mapping[str, str], view: View) -> pynini.Fst:
    """Words with their IPA. One whose letters don't spell its sounds, such as chatgpt, is only in the spoken view."""
    entries = []
    for word, ipa in sounds.items():
        if letters := alignment(word, ipa):
            entries.append(seen(word_initial(letters), view))
        elif view is spoken:
            entries.append([(word, ipa)])
    return _compiled(Lexicon.from_alignments(entries), view)


def dictionary_sounds(words: Collection[str]) -> dict[str, str]:
    """The first reading of those words that the dictionary or the corrections have."""
    corrected = {word: ipa for word, ipa in corrections().items() if word in words}
    found = pynini.compose(one_of(words), listed(spoken)).paths().items()
    return {word: ipa for word, ipa, _ in sorted(found, key=lambda path: -float(path[2]))} | corrected


def corrections() -> dict[str, str]:
    return dict(DATA.rows("corrections"))


def exceptions(view: View) -> pynini.Fst:
    """A word's later lines in the table are its variants."""
    ranks: Counter[str] = Counter()
    entries = []
    for syllables, ipa in DATA.rows("exceptions"):
        word = re.sub("[-ˈˌ]", "", syllables)
        shown = ipa if view is spoken else syllables if view is written else re.sub("[ˈˌ]", "", syllables)
        entries.append((word, shown, str(ranks[word])))
        ranks[word] += 1
    return pynini.string_map(entries).optimize()


def listed_among(words: pynini.Fst) -> pynini.Fst:
    """Accepts those of the words whose sound is listed."""
    return inputs(pynini.compose(words, listed(spoken)) | words @ exceptions(spoken))
