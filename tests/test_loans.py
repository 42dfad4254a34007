"""The English words that other languages borrow."""

import sys

import pynini

from support import ROOT

sys.path.insert(0, str(ROOT))
from grammars.common.loans import as_lexicon, english_words, whole_english


def test_whole_english_has_inflections_and_compounds_but_no_foreign_names():
    words = whole_english()
    assert (words["includes"], words["homebrew"], words["it's"]) == ("ɪn.ˈkludz", "ˈhoʊm.ˌbɹu", "ɪts")
    assert english_words(["kowalski"]) and "kowalski" not in words
    assert whole_english(spelt=True)["robin"] == "ˈɹɑO.bəIn"
    assert whole_english(least_zipf=5).keys() & {"the", "homebrew"} == {"the"}


def test_a_table_becomes_a_small_transducer_with_the_same_answers():
    sounds = whole_english(least_zipf=4) | {"w": "ˈdʌ.bəl.ju", "mute": ""}
    fst = as_lexicon(sounds).fst()
    assert {word: ipa for word, ipa, _ in fst.paths().items()} == sounds
    assert fst.num_states() < pynini.string_map(sounds.items()).num_states() / 2
