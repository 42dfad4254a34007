"""Listed words. Each table is built in the views of marks.py, so that the tasks agree."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from functools import cache

import pynini
from pynini.lib import pynutil

from orthoepy.grammar import mapping, one_of
from orthoepy.grammar.learn import Lexicon

from ..common.numbers import inputs
from .breaks import aligned
from .letters import DATA, DERIVED
from .marks import View, seen, spelling, spoken, word_initial
from .stems import parted_as_spoken

alignment = cache(aligned)
# Above the cost of any variant, so that a listed contraction wins.
_CLITIC_COST = 4


def _compiled(words: Lexicon, view: View) -> pynini.Fst:
    return (words if view is spoken else parted_as_spoken(words)).fst()


@cache
def listed(view: View) -> pynini.Fst:
    """The dictionary. The written view holds its frequent words, and the others that would be misread."""
    return _compiled(Lexicon.load(DERIVED / f"{view.__name__}.lexicon"), view)


def frequent(view: View, outdated: Callable[[Collection[str]], Collection[str]]) -> pynini.Fst:
    """What parts and weights said of frequent unlisted words at the last refresh, less the `outdated` ones."""
    stored = {spelling(word): word for word, _ in Lexicon.load(DERIVED / f"{view.__name__}_predictions.lexicon")}
    dropped = outdated(stored)
    return _compiled(Lexicon.from_alignments(stored[word] for word in stored if word not in dropped), view)


def with_clitic(words: pynini.Fst, view: View) -> pynini.Fst:
    """Any of the words may take the 's of es, or of an English genitive: wie's, Booth's."""
    clitic = pynutil.add_weight(mapping({"'s": "s" if view is spoken else "'s"}), _CLITIC_COST).optimize()
    return (words + clitic.ques).rmepsilon()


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
    """The first reading of those words that the dictionary has."""
    found = pynini.compose(one_of(words), listed(spoken)).paths().items()
    return {word: ipa for word, ipa, _ in sorted(found, key=lambda path: -float(path[2]))}


def exceptions(view: View) -> pynini.Fst:
    """A word's later lines in the table are its variants."""
    ranks: Counter[str] = Counter()
    entries = []
    for syllables, ipa in DATA.rows("exceptions"):
        word = re.sub("[-ˈˌ]", "", syllables)
        shown = ipa if view is spoken else syllables
        entries.append((word, shown, str(ranks[word])))
        ranks[word] += 1
    return pynini.string_map(entries).optimize()


def listed_among(words: pynini.Fst) -> pynini.Fst:
    """Accepts those of the words whose sound is listed."""
    return inputs(pynini.compose(words, listed(spoken)) | words @ exceptions(spoken))
