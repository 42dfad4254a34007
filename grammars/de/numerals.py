"""Numerals of several parts, which are written as one word and stressed on the last: ˌzweihundertˈvierzehn."""

import pynini
from pynini import union
from pynini.lib import byte

from orthoepy.grammar import delete, mapping, one_of

from .letters import DATA
from .lexicon import alignment
from .marks import View, seen, then
from .text.numbers import ENDINGS, ONES, TEENS, TENS

_SOUNDS = dict(DATA.rows("numeral_parts"))
_AFTER_ORDINAL = (*ENDINGS, "ens", "el")
_IRREGULAR = ("erst", "dritt", "siebt", "acht")


def _parts(sounds: dict[str, str], view: View, stress: str) -> pynini.Fst:
    """Each with the break before it, and with `stress` as its mark."""
    said = {}
    for word, ipa in sounds.items():
        if not (letters := alignment(word, ipa)):
            raise ValueError(f"data/numeral_parts.tsv: {ipa} does not match {word}")
        said[word] = "".join(output for _, output in seen(letters, view)).replace("ˈ", stress)
    return mapping(said)


def _forms(words: list[str], ordinal: str) -> dict[str, str]:
    """The words, and their ordinals and forms in -er."""
    forms = {}
    for word in words:
        ipa = forms[word] = _SOUNDS[word]
        before_vowel = ipa.replace("ɪç", "ɪɡ").replace("ɐ̯", "ʁ").replace("zənt", "zənd")
        if word != "sieben":
            forms |= {word + ending: before_vowel + _SOUNDS[f"-{ending}"] for ending in ("er", "ern")}
        if word not in ("eins", "drei", "acht"):
            forms |= _declined(word + ordinal, ipa + ordinal)
    return forms


def _declined(stem: str, ipa: str) -> dict[str, str]:
    return {stem + ending: ipa + _SOUNDS[f"-{ending}"] for ending in _AFTER_ORDINAL}


def numerals(view: View) -> pynini.Fst:
    def front(words: list[str], stress: str = "ˌ") -> pynini.Fst:
        return _parts({word: _SOUNDS[word] for word in words}, view, stress)

    small = _forms(["eins", *ONES[1:], *TEENS], "t")
    for stem in _IRREGULAR:
        small |= _declined(stem, _SOUNDS[stem])
    tens, hundred, thousand = (_parts(_forms(words, "st"), view, "ˈ") for words in (TENS, ["hundert"], ["tausend"]))
    link, count = front(["und"], ""), front([*ONES, *TEENS])
    ones_and = front(ONES) + link
    hundreds = count + front(["hundert"], "") | front(["hundert"])
    below_hundred = count | front(TENS) | ones_and + front(TENS, "")
    below_thousand = hundreds + below_hundred.ques | below_hundred
    thousands = below_thousand + front(["tausend"], "") | front(["tausend"])
    last = _parts(small, view, "ˈ") | ones_and.ques + tens
    words = union(
        ones_and + tens,
        (thousands + hundreds.ques | hundreds) + link.ques + last,
        (thousands + count.ques | count) + hundred,
        below_thousand + thousand,
    )
    text = byte.BYTE.star
    no_glottal_stop = pynini.cdrewrite(delete("ʔ"), "[BOS]" + one_of("ˈˌ").ques, "", text)
    return then(then(words.optimize(), delete(one_of(".-")) + text), no_glottal_stop).optimize()
