"""How espeak-ng, and so the voices that were trained on it, stress the words of running text."""

from collections.abc import Mapping, Sequence

import pynini
from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Phones, Rule, Stage, Transducer, delete, insert, mapping, one_of

from .tables import Tables


def alternating_stress(phones: Phones, reduced: str) -> Stage:
    """Secondary stress in a word's IPA, by rhythm. The `reduced` vowels take none."""
    margin = one_of(phones.consonants).star
    weak = (margin + one_of(phones.vowels) + margin).optimize()
    full = (margin + one_of(set(phones.vowels) - set(reduced)) + margin).optimize()
    return Stage(
        "rhythm",
        Rule("no secondary stress stands just before the main one", delete("ˌ"), right=weak + ".ˈ"),
        Rule("a first syllable before a weak one is stressed", insert("ˌ"), left=BOS, right=full + "." + weak + "."),
        Rule(
            "so is a syllable between weak ones, or last after one",
            insert("ˌ"),
            left=(BOS | ".") + weak + ".",
            right=full + (EOS | "." + weak + ("." | EOS)),
        ),
    )


class RunningText:
    """The steps for a notation with these symbols, whose stress marks stand before the vowel."""

    def __init__(self, data: Tables, vowels: Sequence[str], consonants: Sequence[str]) -> None:
        self._data = data
        self.vowel = one_of({vowel[0] for vowel in vowels} - set(consonants))
        self.sound = one_of("".join([*vowels, *consonants]))
        self.word_start = BOS | " "
        self.next_vowel = " " + one_of("ˈˌ").ques + self.vowel
        self._onset = (self.sound - self.vowel).star

    def linking(self, *rules: Rule) -> Stage:
        # With no arcs for other symbols, it is a third of the size.
        phrase = Transducer("a phrase is in the notation", (self.sound | one_of("ˈˌ ")).plus.optimize())
        return Stage("linking", phrase, *rules)

    def _marked(self, mark: str) -> pynini.Fst:
        """Marks the first vowel of a word that has no stress."""
        return self._onset + insert(mark) + self.vowel + self.sound.star

    def weak_forms(self, forms: Mapping[str, str] | None = None) -> Transducer:
        """The table `weak-words` lists those that keep `none` of their stress, and those with a `secondary` one.

        `forms` are the words that also sound otherwise.
        """
        forms = forms or {}

        def listed(label: str) -> pynini.Fst:
            return delete(one_of(f"{word}|" for word in self._data.words("weak-words", label) if word not in forms))

        plain = (self.sound | delete("ˌ")).star
        ways = (
            listed("none") + (self.sound | delete(one_of("ˈˌ"))).star,
            listed("secondary") + (plain + cross("ˈ", "ˌ") + plain | self._marked("ˌ")),
            mapping((f"{word}|", form) for word, form in forms.items()) + delete(self.sound | one_of("ˈˌ")).star,
        )
        return Transducer("function words are weak", union(*ways).optimize())

    def _stressed(self) -> pynini.Fst:
        return (self.sound.star + cross("ˌ", "ˈ") + self.sound.star | self._marked("ˈ")).optimize()

    def main_stress(self, examples: Mapping[str, str]) -> Rule:
        return Rule(
            "a phrase of weak words stresses its last",
            self._stressed(),
            left=BOS + ((self.sound | one_of("ˌ ")).star + " ").ques,
            right=EOS,
            examples=examples,
        )

    def final_stress(self, pronouns: Sequence[str], examples: Mapping[str, str]) -> Rule:
        others = (self.sound | "ˌ").star.optimize() - one_of(pronouns)
        return Rule(
            "only a pronoun stays weak at a pause", others @ self._stressed(), left=" ", right=EOS, examples=examples
        )
