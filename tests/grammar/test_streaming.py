"""A streamed stage, or a compacted transducer, writes what plain composition does."""

import itertools

import pynini
import pytest
from pynini import cross

from orthoepy import OrthoepyError
from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, compacted, composed, insert, mapping, one_of, reader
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


def test_compacting_keeps_every_answer_and_cost_in_less_room():
    plain = composed(Stage("all", Transducer("model", train(ALIGNED[::3], order=3).fst(), beam=20), RULES), LETTERS)
    small = compacted(plain)
    for word in WORDS[::13]:
        before, after = (pynini.shortestpath(word @ fst).paths() for fst in (plain, small))
        assert (after.ostring(), float(after.weight())) == (before.ostring(), pytest.approx(float(before.weight())))
    assert sum(map(small.num_arcs, small.states())) < sum(map(plain.num_arcs, plain.states()))
