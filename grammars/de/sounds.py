"""Reads any word by learned weights."""

from dataclasses import replace

import pynini
from pynini import union

from orthoepy.grammar import EOS, Rule, composed, delete, insert, mapping, one_of
from orthoepy.grammar.learn import Model

from .letters import CONSONANT_LETTER, CONSONANT_LETTERS, DATA, DERIVED, LETTER, LETTERS, ONSET_SPELLINGS, VOWEL_LETTER
from .marks import SEGMENT, View, spoken, then
from .phones import CONSONANTS, VOWELS

BEAM = 10.5
# Those of names and dialects: Björn, Czerny, Gschwend, Zlatko.
_FOREIGN_ONSETS = (
    "bh bj cs cz dh dj dm dv dz dzh fn gh gj gm gs gsch gschl gschn gschr gschw gsp gst gstr gv gw hj hw khr kj kv kw "
    "lh lj ll mj mn ms nj pj pt sf shk shl shm shr sht sj skj spj sr stj szcz tch tj ts tv tz vr wl zh zl zn zs zsch zv"
)


def _sayable() -> pynini.Fst:
    """Respells clusters that nobody can say. It writes in capitals the letters that are then said by their names."""
    onset = union(CONSONANT_LETTER, one_of(f"{ONSET_SPELLINGS} {_FOREIGN_ONSETS}".split()))
    start = (onset.ques + (VOWEL_LETTER | "'") + (LETTER | "'").star).optimize()
    named = mapping((letter, letter.upper()) for letter in CONSONANT_LETTERS if letter != "ß")
    anything = (LETTER | "'").star
    # As few as will do: Mbappé is "M" and "bappé".
    unsayable = ((CONSONANT_LETTER + start).optimize() - start) @ (named + anything)
    spelt = ((named.copy().project("input").plus + start).optimize() - start) @ (named.star + unsayable)
    before_sonorant = VOWEL_LETTER + CONSONANT_LETTER.star + (one_of("bdfgkpstxzß") | "ch") + one_of(["", "'"])
    ends = Rule("Heigl and Haydn have two syllables", insert("e"), left=before_sonorant, right=one_of("lmnr") + EOS)
    others = anything.optimize() - spelt.copy().project("input").optimize()
    return then(composed(ends, LETTERS + "'"), spelt | others).optimize()


def learned(view: View) -> pynini.Fst:
    """The weights themselves allow just one primary stress."""
    if view is spoken:
        names = mapping(
            (row[0].upper(), row[1].replace("ˈ", "") + ".") for row in DATA.rows("letter_names") if row[0] != "ß"
        )
        return pynini.compose(
            _sayable(), (names.star.optimize() + Model.load(DERIVED / "sounds.weights").fst()).arcsort()
        )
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
