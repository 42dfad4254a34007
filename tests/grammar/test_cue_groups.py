"""Cues that are learned together, or at a pace of their own."""

from orthoepy.grammar.learn import train_cues
from support import ROOT

STORED = ROOT / "tests" / "fixtures" / "offers-v2.far"
EXAMPLES = [("mi o anpa", 5, "verb"), ("mi pi anpa", 6, "plain")] * 2


def weights(**options):
    cues = train_cues(STORED, EXAMPLES, least=0.01, **options)
    return {cue.feature: cue.weight for cue in cues if (cue.tag, cue.slot, cue.word) == ("verb", "-1", "")}


def test_a_word_in_no_example_gains_from_its_group():
    found = weights(groups={"orders": ["o", "li"]})
    assert found["word=o"] > found["word=li"] > 0
    assert not [feature for feature in found if feature.startswith("group=")]


def test_a_number_from_learns_sets_the_pace():
    found = weights(learns=lambda tag, slot, feature, word: {"word=o": 4, "word=pi": 0}.get(feature, 1))
    assert "word=pi" not in found
    assert found["word=o"] > weights()["word=o"]
