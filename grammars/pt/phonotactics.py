"""What a Portuguese word may look like. Any other spelling is foreign, and its reading by rule is only a guess."""

from collections.abc import Iterable

import pynini

from orthoepy.grammar import Transducer, delete, one_of

from .letters import ACCENTS, LETTERS, TILDES, any_of

_ANYTHING = one_of(LETTERS).star
_VOWELS = one_of("aeiouàü" + ACCENTS + TILDES).plus
_ONSET = one_of("bcçdfgjlmnpqrstvxz") | one_of("bcdfgptv") + "r" | one_of("bcfgpt") + "l" | any_of("ch lh nh")
_FIRST_ONSET = _ONSET | any_of("h ps pn pt gn mn cn ct ft tch")
# The clusters of learned words (ritmo, admirar, pacto), and rr and ss, are the only ones beyond a coda and an onset.
_BETWEEN_VOWELS = pynini.union(
    _ONSET,
    (any_of("l n r s x ns bs rs ls b") + _ONSET).optimize() - any_of("ll nn xx bb np nb npr nbr npl nbl"),
    "m" + (any_of("p b pr br pl bl n")),
    any_of("n r s").ques + any_of("ct cç cc cn cm pt pç pc ps pn gn gm gd tm tn ft ftr ctr ptr"),
    "d" + any_of("j m n q v s sc str"),
    any_of("zm mz"),
).optimize()
_RARE_CLUSTER = (one_of("bcdfgptv") + _ONSET).optimize() - any_of("bb dd ff gg pp tt vv")


def _word(between_vowels: pynini.Fst) -> pynini.Fst:
    return _FIRST_ONSET.ques + _VOWELS + (between_vowels + _VOWELS).star + any_of("l m n r s x z ns").ques


_FOREIGN = any_of("sch") | "our" + one_of("bcdglmnqstv")
# An accent allows rarer clusters and a final n: háfnio, hífen.
_ACCENTED = _word(_BETWEEN_VOWELS | _RARE_CLUSTER) @ (_ANYTHING + one_of(ACCENTS + TILDES) + _ANYTHING)
_PLAIN = _word(_BETWEEN_VOWELS).optimize() - (_ANYTHING + (any_of("n our") | _FOREIGN + _ANYTHING)).optimize()
# Foreign surnames. The few native words among them are in data/exceptions.tsv.
_SURNAME = (
    _ANYTHING + one_of(LETTERS) ** 2 + any_of("ini oni ardi aldi assi essi ossi cci guez quez ndez escu eanu eau eaux")
)
_NATIVE_SHAPE = ((_ACCENTED | _PLAIN).optimize() - _SURNAME.optimize()).optimize()
# An apostrophe may stand for a vowel: d'água.
_ELIDED = ((one_of(LETTERS) | delete("'")).star @ _NATIVE_SHAPE).project("input").optimize()
NATIVE = Transducer("the spelling looks Portuguese", _ELIDED)


def native_looking(words: Iterable[str]) -> set[str]:
    return set(pynini.compose(pynini.string_map(map(pynini.escape, words)), _ELIDED).paths().istrings())
