"""Syllables. Rules propose breaks in each consonant cluster, and the weights of their reasons choose one."""

import pynini
from pynini import cross, union
from pynini.lib import pynutil

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ..common.numbers import otherwise
from .letters import CONSONANT, DATA, FORCED_BREAK, MARK, NON_VOWEL, VOWEL

# A proposed break is written as its rank, which is also its weight: the lowest in a cluster wins.
FORCED, BROKEN, KEPT, PREFIX, SONORITY = RANKS = "01234"
PROPOSAL = one_of(RANKS)

# Sonority rises from fricatives through stops and в to sonorants. щ starts as a fricative and ends as a stop.
FRICATIVE = one_of("жзсфхш")
STOP = one_of([*"бгдкптцч", "дж"])
SONORANT = one_of("лмнрйў")
SOFT = pynini.accep("ь").star
CLOSED_PREFIX, OPEN_PREFIX = (one_of(DATA.words("prefixes", kind)) for kind in ("closed", "open"))

_SYMBOL = union(VOWEL, NON_VOWEL, PROPOSAL).optimize()
_CLUSTER = union(NON_VOWEL, PROPOSAL).star.optimize()


def _ignoring(extra: pynini.Fst, strings: pynini.Fst) -> pynini.Fst:
    """The strings, with any of `extra` after each letter."""
    return (strings @ (_SYMBOL + insert(extra).star).star).project("output").optimize()


_PART = NON_VOWEL.star + VOWEL + union(VOWEL, NON_VOWEL).star
_LAST_VOWEL, _NEXT_VOWEL = VOWEL + _CLUSTER, _CLUSTER + VOWEL
_PREFIXES = union(BOS, FORCED) + _ignoring(MARK, pynini.closure(OPEN_PREFIX | CLOSED_PREFIX, 0, 2))


def _false_prefixes() -> pynini.Fst:
    """Proposes the true break in a beginning that only looks like a closed prefix, which then no longer matches."""
    beginnings = one_of(each.replace("-", PREFIX) for each in DATA.words("prefixes", "false"))
    proposing = (VOWEL + MARK.star | CONSONANT | insert(PREFIX)).star
    true_break = proposing @ _ignoring(MARK, beginnings)
    rest = _SYMBOL.star
    inside = rest + PREFIX + NON_VOWEL.plus + VOWEL + rest
    return otherwise(((OPEN_PREFIX.ques + true_break + rest) @ inside).optimize(), rest)


def _sonority_falls() -> list[Rule]:
    """One rule for each class of the second consonant, which is no more sonorous than the first."""
    above_stops = union(SONORANT, "в")
    from_stops = union(above_stops, STOP, "щ")

    def rule(name: str, first: pynini.Fst, second: pynini.Fst, examples: dict[str, str]) -> Rule:
        left = _LAST_VOWEL + first + SOFT + PROPOSAL.star
        return Rule(name, cross("", SONORITY), left=left, right=second + _NEXT_VOWEL, examples=examples)

    return [
        rule(
            "a fricative parts from any consonant before it",
            union(from_stops, FRICATIVE),
            union(FRICATIVE, "щ"),
            {"бързо": "бър-зо", "въобще": "въ-об-ще", "агентство": "а-гент-ство"},
        ),
        rule("a stop parts from a stop, в or a sonorant", from_stops, STOP, {"гледка": "глед-ка", "майка": "май-ка"}),
        rule("в parts from в or a sonorant", above_stops, pynini.accep("в"), {"първи": "пър-ви", "буква": "бу-ква"}),
        rule("two sonorants part", SONORANT, SONORANT, {"стомна": "стом-на"}),
    ]


PROPOSALS = Stage(
    "proposed breaks",
    Transducer(
        "a full stop between syllables forces a break",
        (pynutil.join(_PART, cross(FORCED_BREAK, FORCED)) | NON_VOWEL.plus).optimize(),
        examples={"камика.дзе": "ка-ми-ка-дзе", "ис.тина": "ис-ти-на"},
    ),
    Transducer(
        "a root keeps its first consonant",
        _false_prefixes(),
        examples={"подробен": "по-дро-бен", "отрова": "о-тро-ва"},
    ),
    Rule(
        "a prefix keeps its last consonant before another",
        insert(PREFIX),
        left=_PREFIXES + _ignoring(MARK, CLOSED_PREFIX),
        right=(CONSONANT - one_of("ьщ")) + NON_VOWEL.star + VOWEL,
        direction="sim",
        examples={"изненада": "из-не-на-да", "невъзможен": "не-въз-мо-жен", "надживея": "над-жи-ве-я"},
    ),
    Rule(
        "a cluster that makes a bad onset is broken",
        mapping(
            (cluster.replace("-", ""), cluster.replace("-", BROKEN)) for cluster in DATA.words("clusters", "break")
        ),
        # What follows a prefix starts a root, and so is a good onset: раз-гне-вя.
        left=_LAST_VOWEL - (_LAST_VOWEL + PREFIX),
        right=SOFT + VOWEL,
        examples={"седмица": "сед-ми-ца", "бездна": "безд-на", "общност": "общ-ност", "разгневя": "раз-гне-вя"},
    ),
    Rule(
        "a common onset is kept whole",
        insert(KEPT),
        left=_LAST_VOWEL,
        right=one_of(DATA.words("clusters", "keep")) + SOFT + VOWEL,
        examples={"атмосфера": "ат-мо-сфе-ра", "превзема": "пре-взе-ма", "царство": "цар-ство"},
    ),
    *_sonority_falls(),
    Rule(
        "дж is one sound",
        delete(SONORITY),
        left="д" + PROPOSAL.star,
        right="ж",
        examples={"суджук": "су-джук", "манджа": "ман-джа"},
    ),
    Rule(
        "only the last fall in sonority counts",
        delete(SONORITY),
        right=_CLUSTER + SONORITY,
        examples={"студентски": "сту-дент-ски"},
    ),
    Rule(
        "consonants that rise in sonority start the next syllable",
        insert(SONORITY),
        left=VOWEL + MARK.star,
        right=_NEXT_VOWEL - union(_CLUSTER + SONORITY + _NEXT_VOWEL, MARK + _NEXT_VOWEL).optimize(),
        direction="sim",
        examples={"кораб": "ко-раб", "сестра": "се-стра", "маоизъм": "ма-о-и-зъм", "бульон": "бу-льон"},
    ),
)


def _breaks(*clusters: pynini.Fst) -> pynini.Fst:
    """A word, each of whose inner clusters passes through one of `clusters`."""
    return (NON_VOWEL.star + pynutil.join(VOWEL, union(*clusters)).ques + NON_VOWEL.star).optimize()


def _taking(rank: str, dropping: str) -> pynini.Fst:
    passed = union(NON_VOWEL, *map(delete, dropping)).star
    return passed + cross(rank, "-") + passed


SYLLABLES = Stage(
    "syllables",
    PROPOSALS,
    Transducer(
        "the break of lowest weight wins: forced, broken, kept, prefix, sonority",
        _breaks(*(pynutil.add_weight(_taking(rank, RANKS), int(rank)) for rank in RANKS)),
        examples={"поздрав": "по-здрав", "възможен": "въз-мо-жен", "изора": "и-зо-ра", "джоўзеф": "джоў-зеф"},
    ),
)

# The other tasks take the winner alone, so that their variants are never mere variants of syllables.
BEST_BREAKS = Transducer(
    "only the break of lowest weight is left",
    _breaks(*(_taking(rank, RANKS.partition(rank)[2]) for rank in RANKS)),
    examples={"възможен": "въз-ˈмо-жен"},
)

_ONE_LETTER = VOWEL + MARK.star
_RISING = one_of(SONORITY + KEPT)
LINE_BREAKS = Stage(
    "line breaks",
    PROPOSALS,
    Rule(
        "a root starts the next line whole",
        insert(PREFIX),
        # After two vowels, the second may start a prefix: не-от-во-рен.
        left=CONSONANT + _ONE_LETTER,
        right=_RISING.plus + _ignoring(MARK | _RISING, one_of(DATA.words("prefixes", "root"))),
        examples={"направя": "на-пра-вя", "килограм": "ки-ло-грам"},
    ),
    Rule(
        "a line keeps the first consonant of a cluster",
        insert(BROKEN),
        left=_ONE_LETTER + _RISING.plus + union(CONSONANT, "дж"),
        right=pynini.accep(SONORITY).ques + (CONSONANT - "ь") + CONSONANT.star + VOWEL,
        examples={"сестра": "сес-тра", "харесвам": "ха-рес-вам", "подробен": "по-дро-бен"},
    ),
    Rule(
        "a line break does not split дж",
        delete(BROKEN),
        left="д",
        right=PROPOSAL.star + "ж",
        examples={"суджук": "су-джук"},
    ),
    BEST_BREAKS,
    Rule("one letter is not left on a line", delete("-"), left=BOS + _ONE_LETTER, examples={"език": "език"}),
    Rule("one letter is not carried over", delete("-"), right=_ONE_LETTER + EOS, examples={"партия": "пар-тия"}),
)

_NUCLEUS = insert("<") + _ONE_LETTER + insert(">")
_MARGIN = (CONSONANT + NON_VOWEL.star).ques
NUCLEI = Transducer(
    "the vowel is the nucleus",
    union(pynutil.join(NON_VOWEL.star + _NUCLEUS + _MARGIN, "-"), NON_VOWEL.plus + insert("<>")).optimize(),
    examples={"май-ка": "м<а>й-к<а>", "в": "в<>"},
)

_UNCOUNTED = delete(NON_VOWEL | FORCED_BREAK)
COUNT = Transducer(
    "each vowel makes a syllable, and so does a word with none",
    union(_UNCOUNTED.star + (cross(VOWEL, "|") + _UNCOUNTED.star).plus, _UNCOUNTED.plus + insert("|")).optimize(),
    examples={"океан": "|||", "в": "|"},
)
