"""A streamed stage, or a compacted transducer, writes what plain composition does."""

import itertools

import pynini
import pytest
from pynini import cross

from orthoepy import OrthoepyError
from orthoepy.grammar import (
    BOS,
    EOS,
    JOINT,
    Rule,
    Stage,
    Transducer,
    compacted,
    composed,
    insert,
    mapping,
    one_of,
    reader,
)
from orthoepy.grammar.learn import lexicon_fst, train

LETTERS = "aäktr"
VOWEL, CONSONANT = one_of("aäɐ"), one_of("ktrʃ")
RULES = Stage(
    "syllables",
    Rule("onsets", insert("."), left=VOWEL + CONSONANT.star, right=(CONSONANT | "tr").ques + VOWEL),
    Rule("final a", cross("a", "ɐ"), right=EOS),
    Rule("stress", insert("ˈ"), left=BOS),
)
WORDS = ["".join(word) for length in range(1, 6) for word in itertools.product(LETTERS, repeat=length)]
ALIGNED = [
    [(letter, "tʃ" if word[at : at + 2] == "kä" else letter) for at, letter in enumerate(word)] for word in WORDS
]


@pytest.mark.parametrize(
    "head",
    [
        Transducer("lexicon", lexicon_fst(ALIGNED[::3], range(len(ALIGNED[::3])))),
        Transducer("model", train(ALIGNED[::3], order=3).fst(), beam=20),
    ],
    ids=lambda head: head.name,
)
def test_streaming_keeps_every_answer(head):
    plain, streamed = (reader(composed(Stage("all", head, RULES, streamed=each), LETTERS)) for each in (False, True))
    assert list(map(streamed, WORDS)) == list(map(plain, WORDS))
    assert streamed("a") == "ˈɐ"


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        (Rule("far sight", cross("a", "ä"), right=one_of("k").star + "t"), "decide within"),
        (Transducer("either", mapping([("a", "a"), ("a", "ä")])), "one output"),
        (Transducer("weighted", pynini.accep("a", weight=1)), "unweighted"),
    ],
)
def test_rules_that_cannot_be_streamed_are_refused(rule, cause):
    with pytest.raises(OrthoepyError, match=cause):
        composed(Stage("all", Transducer("any", one_of(LETTERS).star), rule, streamed=True), LETTERS)


def readings(word, fst):
    best = {}
    for _, output, cost in (word @ fst).paths().items():
        best[output] = min(float(cost), best.get(output, float("inf")))
    return best


def compounds():
    """Stems, or else any letters at a higher cost, with a joint after each part."""
    stems = lexicon_fst(ALIGNED[5:150:4], range(len(ALIGNED[5:150:4])))
    part = stems | insert("ʃ", 9) + one_of(LETTERS).plus
    return composed(Stage("all", Transducer("parts", (part + cross(JOINT, "")).plus), RULES), LETTERS + JOINT)


@pytest.mark.parametrize("typical", [(), WORDS[::50]], ids=["for size", "for speed"])
@pytest.mark.parametrize("waits", [False, True])
def test_compacting_keeps_every_answer_and_cost(waits, typical):
    plain = compounds()
    small = compacted(plain, typical, waits=waits)
    plain.relabel_pairs(ipairs=[(ord(JOINT), 0)])
    for word in WORDS[::13]:
        assert readings(word, small) == readings(word, plain) != {}


def test_compacting_shares_the_arcs_of_states_that_are_seldom_reached():
    letters = "abcdefghijklmnop"
    # Each state has an arc for every letter, and all but one of them lead back to the start.
    plain = composed(Rule("a word ends", insert("."), left=letters), letters)
    small, quick = (sum(map(fst.num_arcs, fst.states())) for fst in (compacted(plain), compacted(plain, [letters])))
    assert small < quick


def test_waiting_leaves_one_guess_where_the_next_letter_decides():
    rule = composed(Rule("k is soft before t", cross("k", "ʃ"), right="t"), LETTERS)
    for waits, guesses in ((False, 2), (True, 1)):
        small = compacted(rule, WORDS, waits=waits)
        assert [arc.ilabel for arc in small.arcs(small.start())].count(ord("k")) == guesses


def test_compacting_refuses_a_cycle_that_reads_nothing():
    with pytest.raises(OrthoepyError, match="must read a letter or a joint in each of its cycles"):
        compacted((insert("a") | "k").star)
