"""The first FST and the last ones: from text to tokens, and from chosen spans to words."""

import unicodedata
from collections.abc import Collection

import pynini
from pynini import cross, union
from pynini.lib import byte, pynutil, utf8
from pynini.lib.pynutil import add_weight, delete, insert

from orthoepy._input.alphabet import Alphabet
from orthoepy.grammar._line.notes import BAR, CHOSEN, CURLY, DIGITS, EDGE, END, NOTES, SHUT
from orthoepy.grammar._strings import one_of

_NEAR = "".join(map(chr, (*range(1, 0x530), *range(0x1E00, 0x2070), 0xFEFF, 0xFFFE)))


class Characters:
    def __init__(self, alphabet: Alphabet) -> None:
        kinds = list(zip(_NEAR, alphabet.kinds(_NEAR), strict=True))
        self.lower, self.upper, self.spaces, self.invisible = (
            one_of(each for each, kind in kinds if kind in wanted) for wanted in ("lfm", "U", " ", "i")
        )
        self.letter = (self.lower | self.upper).optimize()
        self.apostrophe = one_of("'" + CURLY if "'" in alphabet.joiners else "")
        self.any = (utf8.VALID_UTF8_CHAR - one_of(set(NOTES) - {CURLY})).optimize()
        self.other = (self.any - (self.letter | byte.DIGIT | " ").optimize()).optimize()
        self.accents = one_of(filter(unicodedata.combining, alphabet.letters))
        self.capitals = [(each, each.upper()) for each in _NEAR if each.islower() and each.upper().lower() == each]


def tokenizing(chars: Characters) -> pynini.Fst:
    """The fewest tokens win, so each is as long as it can be."""
    curly, space = cross("’", CURLY), chars.spaces | one_of(set(NOTES) | {"\t", "\r"})
    word = chars.letter + ((chars.apostrophe - CURLY | curly | delete(chars.invisible)).ques + chars.letter).star
    token = union(word, byte.DIGIT.plus, curly, chars.other - (space | "’").optimize()) + insert(END, 1)
    return (
        insert(f"{EDGE}{END} ")
        + (token | add_weight(cross(space.plus, " "), 1)).optimize().star
        + insert(f" {EDGE}{END}")
    )


def untokenizing(cardinal: int | None) -> pynini.Fst:
    """Writes each chosen span as the task reads it. Digits that no round has settled are read as a count."""
    end, plain = delete(one_of(END + BAR)), byte.BYTE - one_of(NOTES)
    span = CHOSEN + union(plain, end, cross(CURLY, "'")).star + SHUT
    left = (
        pynini.Fst()
        if cardinal is None
        else insert(f"{CHOSEN}{cardinal:03}") + byte.DIGIT.plus + cross(one_of(END + BAR), SHUT)
    )
    line = union(span, left, plain - byte.DIGIT, add_weight(byte.DIGIT, 1), end, cross(CURLY, "’")).star
    return delete(f"{EDGE}{END} ") + line + delete(f" {EDGE}{END}")


def inside_spans(step: pynini.Fst) -> pynini.Fst:
    """A span that the step cannot read stays as it is, marked by a note's digit."""
    plain = (byte.BYTE - one_of(CHOSEN + SHUT)).optimize()
    unread = add_weight(DIGITS[0] | cross(byte.DIGIT**3, DIGITS[0]).ques, 10**4) + plain.star
    # A step that copies whatever it meets must not run on into the next span.
    own = step.relabel_pairs(ipairs=[(ord(each), 0xFF) for each in CHOSEN + SHUT])
    return union(plain, CHOSEN + (own | unread.optimize()) + SHUT).star


def parting(numerals: Collection[str]) -> pynini.Fst:
    """A numeral of one word that the built-in lexicon lacks is parted into the fewest that it has."""
    part = one_of(numerals) + pynini.accep("", weight=1)
    letter = (byte.BYTE - one_of(map(chr, range(1, ord("A"))))).optimize()
    word = add_weight(letter.plus, 10) | pynutil.join(part, insert(" "))
    between = (byte.BYTE - (letter | SHUT).optimize()).optimize()
    return union(byte.BYTE - CHOSEN, CHOSEN + (word + between | between).star + word.ques + SHUT).star


def spacing(chars: Characters) -> pynini.Fst:
    """A reading's words have one space between them, and one parts them from a letter or another reading."""
    visible, spaces = (chars.any - " ").optimize(), delete(one_of(" " + DIGITS[0]).star)
    word = ((visible - chars.accents) | delete(chars.accents)).plus
    reading = delete(CHOSEN) + spaces + word + (" " + spaces + word).star + spaces + delete(SHUT)
    silent = delete(CHOSEN) + spaces + delete(SHUT)
    letters, apart = chars.letter | byte.DIGIT, (chars.other | " " | silent).optimize()
    said = reading + (insert(" ") + reading).star
    touching = (said + insert(" ")).ques + letters.plus + (insert(" ") + said + insert(" ") + letters.plus).star
    run = said | touching + (insert(" ") + said).ques
    return (apart.star + (run + apart.plus).star + run.ques).rmepsilon()
