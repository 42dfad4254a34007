"""A language's phone inventory, and the transducers that follow from it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import pynini
from pynini.lib import pynutil

from orthoepy.grammar._steps import Transducer
from orthoepy.grammar._strings import delete, insert, mapping, one_of


@dataclass(frozen=True, eq=False)
class Phones:
    """The IPA symbols that `phonemize` may write.

    `vowels` are the nuclei. `onsets` are all that may start an inner syllable, their phones parted by spaces;
    by default, any one consonant. `aliases` are other spellings that a user's lexicon may use; the stress
    mark of one such as {"AH1": "ˈʌ"} stands before its vowel.
    """

    vowels: Sequence[str]
    consonants: Sequence[str]
    onsets: Sequence[str] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def arrange(self) -> Transducer:
        """Parts phones, each followed by a space, into syllables by maximal onset: "k ˈa z ɐ " gives "ˈka.zɐ"."""
        consonant = one_of(self.consonants) + delete(" ")
        vowel = one_of(self.vowels) + delete(" ")
        inner = mapping((f"{onset} ", onset.replace(" ", "")) for onset in self.onsets or self.consonants)

        def syllable(onset: pynini.Fst) -> pynini.Fst:
            marked = (insert(mark) + onset + delete(mark) for mark in "ˈˌ")
            return pynini.union(onset, *marked) + vowel + pynutil.add_weight(consonant, 1).star

        word = syllable(consonant.star) + (insert(".") + syllable(inner.ques)).star
        return Transducer("syllables take the longest onset", (word | consonant.plus).optimize())

    @cached_property
    def tally(self) -> Transducer:
        """One stroke for each syllable of an IPA form."""
        syllable = delete(one_of("".join([*self.vowels, *self.consonants, "ˈˌ"])).plus) + insert("|")
        return Transducer("one stroke a spoken syllable", pynutil.join(syllable, delete(one_of(". "))).optimize())
