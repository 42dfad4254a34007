"""Reads the cues back from an archive, and writes after each token two lists of its features.

One list serves the span before the token or its own, and the other the span after it.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

import pynini
from pynini import cross, union
from pynini.lib import byte
from pynini.lib.pynutil import add_weight, insert

from orthoepy._text.slots import FIXED_FEATURES, PLAIN, SLOTS, STOP, tag_numbers
from orthoepy.grammar._line.notes import BAR, CHOSEN, CLOSE, CURLY, DIGITS, EDGE, END, LIST, NOTES, OPEN, SHUT, code
from orthoepy.grammar._line.text import Characters
from orthoepy.grammar._strings import mapping, one_of

# Each is its tags, its cost, and whether it is optional and may end a sentence.
Offers = Sequence[tuple[Sequence[str], float, bool, bool]]
# Looking behind passes over a link, and looking ahead over a modifier.
PASSED_OVER = ("class=link", "class=modifier")
_DIGIT, _END = one_of(DIGITS), one_of(END + BAR)
_GAP = (one_of(" ").star + (OPEN | CHOSEN + byte.DIGIT**3).ques).optimize()
_CLOSER = (CLOSE + _DIGIT**3 | SHUT).ques
_IN_TOKEN = byte.BYTE - one_of(set(NOTES + " ") - {EDGE, CURLY})


class Cues:
    """`weights` has, for a slot and a feature, the weight of each of the `tags`: a name, and a word or ""."""

    def __init__(self, acceptor: pynini.Fst, all_tags: Iterable[str], offers: Offers, knows_words: bool) -> None:
        own = {PLAIN, STOP, *(each for offer in offers for tag in offer[0] for each in (tag, f"{STOP}-{tag}"))}
        names = {number: tag for tag, number in tag_numbers(all_tags).items() if tag in own}
        self.weights: dict[tuple[str, str], dict[tuple[str, str], float]] = defaultdict(dict)
        paths = acceptor.paths()
        while not paths.done():
            labels = [label for label in paths.ilabels() if label]
            if (
                (tab := labels.index(9))
                and labels[tab + 2] in names
                and (slot := SLOTS[labels[tab + 1] - 97]) != "near"
            ):
                tag = names[labels[tab + 2]], bytes(labels[tab + 3 :]).decode()
                self.weights[slot, bytes(labels[:tab]).decode()][tag] = -float(paths.weight())
            paths.next()
        for slot, feature in list(self.weights):
            if not knows_words and re.fullmatch(r"(word|ending)=\w\w+", feature):
                del self.weights[slot, feature]
        self.tags = {tag: number for number, tag in enumerate(sorted(set().union(*self.weights.values())))}
        features = dict.fromkeys([*FIXED_FEATURES, *PASSED_OVER, *sorted(feature for _, feature in self.weights)])
        self.codes = {feature: code(number) for number, feature in enumerate(features)}


def of_words(cues: Cues, classes: pynini.Fst, chars: Characters) -> pynini.Fst:
    """The longest ending that is listed wins. A list starts with a digit whose bits say what passes over the word."""
    paths = (path.split("\t") for path in classes.paths().istrings()) if classes.num_states() else ()
    # A line feed stands for the start of a word.
    by_ending = {ending[::-1]: [f"class={name}" for name in names.split()] for ending, names in paths}
    by_ending["\n" + EDGE] = []
    kinds = (feature.partition("=") for feature in cues.codes)
    named = ["\n" * (kind == "word") + value for kind, _, value in kinds if kind in ("word", "ending")]

    def listed(key: str) -> str:
        found = next((by_ending[key[start:]] for start in range(len(key) + 1) if key[start:] in by_ending), [])
        is_whole = key.startswith("\n")
        endings = (f"ending={key[-length:]}" for length in (1, 2, 3) if length <= len(key) - 2 * is_whole)
        bits = sum(1 << bit for bit, name in enumerate(PASSED_OVER) if name in found)
        own = [f"word={key[1:]}" * is_whole, *endings, *found]
        return LIST + DIGITS[bits] + "".join(cues.codes.get(feature, "") for feature in own)

    # While an acceptor is made of them, the lists' symbols take labels that no text has.
    aside = [(ord(each), 256 + ord(each)) for each in LIST + DIGITS]
    lists = one_of(LIST + DIGITS).relabel_pairs(ipairs=aside, opairs=aside)
    ended = cross(END, (SHUT | CLOSE + _DIGIT.star).ques + _END)
    as_written = union(_IN_TOKEN, lists, ended, mapping([*chars.capitals, ("'", CURLY)])).star.arcsort()

    def trie(keys: Iterable[str]) -> pynini.Fst:
        entries = one_of(key.lstrip("\n") + END + listed(key) * 2 for key in keys).relabel_pairs(aside, aside)
        written = pynini.compose(entries, as_written).project("output").optimize()
        return written.relabel_pairs([(high, 0) for _, high in aside], [(high, low) for low, high in aside])

    keys = [key for key in {*by_ending, *named} if key and listed(key) != listed(key[1:])]
    skipped = add_weight(_IN_TOKEN, 1).optimize().star + pynini.accep("", weight=0.5)
    words, endings = ([key for key in keys if key.startswith("\n") == is_whole] for is_whole in (True, False))
    return (_GAP + (trie(words) | skipped + trie(["", *endings]))).star


def of_shapes(cues: Cues, chars: Characters) -> pynini.Fst:
    def token(text: pynini.Fst, shape: str) -> pynini.Fst:
        listed = LIST + _DIGIT + insert(cues.codes[f"shape={shape}"]) + _DIGIT.star
        return _GAP + text + _CLOSER + _END + listed + listed

    small, capital = (chars.lower | chars.apostrophe).optimize(), chars.upper
    words = {
        "lower": chars.lower + small.star,
        "upper": capital + (chars.apostrophe.ques + capital).plus,
        "title": capital + small.plus,
        "capital": capital,
    }
    stop = one_of(".!?:")
    mixed = add_weight(token(chars.letter + (small | capital).plus, "mixed"), 1)
    unmarked = union(
        mixed, token(byte.DIGIT.plus, "digits"), *(token(words[name], name) for name in ("lower", "upper"))
    )
    first = unmarked | token(words["title"] | capital, "opening")
    mark = token((chars.other - (stop | EDGE)).optimize(), "other")
    later = union(unmarked, mark, *(token(words[name], name) for name in ("title", "capital")))
    sentence = mark.star + (first + later.star).ques + (token(stop, "other") | token(one_of(EDGE), "edge"))
    return sentence.star.optimize()
