"""Reads any word by learned weights."""

from dataclasses import replace

import pynini
from pynini import union

from orthoepy.grammar import delete, one_of
from orthoepy.grammar.learn import Model

from .letters import CONSONANT_LETTER, DERIVED, VOWEL_LETTER
from .marks import SEGMENT, View, spoken, then
from .phones import CONSONANTS, VOWELS

BEAM = 14


def _weights(name: str, view: View) -> pynini.Fst:
    stored = Model.load(DERIVED / f"{name}.weights")
    tokens = [token._replace(output=view(token.letter, token.output)) for token in stored.tokens]
    return replace(stored, tokens=tokens).fst()


def _learned_sounds() -> pynini.Fst:
    """Every syllable has one nucleus, and one of them the primary stress."""
    consonants = one_of(CONSONANTS).star
    syllable = consonants + one_of(VOWELS) + consonants
    weak = pynini.accep("ˌ").ques + syllable
    return then(_weights("sounds", spoken), (weak + ".").star + "ˈ" + syllable + ("." + weak).star)


def _learned_syllables(view: View) -> pynini.Fst:
    """Every syllable has a vowel. The weights themselves allow just one primary stress."""
    syllable = one_of("ˈˌ").ques + union(CONSONANT_LETTER, "'").star + VOWEL_LETTER + SEGMENT.star
    return then(_weights("syllables", view), delete("-") + syllable + ("-" + syllable).star)


def learned(view: View) -> pynini.Fst:
    return _learned_sounds() if view is spoken else _learned_syllables(view)
