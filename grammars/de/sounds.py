"""Reads any word by learned weights."""

from dataclasses import replace

import pynini
from pynini import union

from orthoepy.grammar import delete, one_of
from orthoepy.grammar.learn import Model

from .letters import CONSONANT_LETTER, DERIVED, VOWEL_LETTER
from .marks import SEGMENT, View, spoken
from .phones import CONSONANTS, VOWELS

BEAM = 10.5


def learned(view: View) -> pynini.Fst:
    """The weights themselves allow just one primary stress."""
    if view is spoken:
        return Model.load(DERIVED / "sounds.weights").fst()
    stored = Model.load(DERIVED / "syllables.weights")
    tokens = [token._replace(output=view(token.letter, token.output)) for token in stored.tokens]
    return replace(stored, tokens=tokens).fst()


def well_formed(view: View) -> pynini.Fst:
    """Every spoken syllable has one nucleus, and every written one a vowel."""
    if view is spoken:
        consonants = one_of(CONSONANTS).star
        syllable = consonants + one_of(VOWELS) + consonants
        weak = pynini.accep("ˌ").ques + syllable
        return ((weak + ".").star + "ˈ" + syllable + ("." + weak).star).optimize()
    syllable = one_of("ˈˌ").ques + union(CONSONANT_LETTER, "'").star + VOWEL_LETTER + SEGMENT.star
    return (delete("-") + syllable + ("-" + syllable).star).optimize()
