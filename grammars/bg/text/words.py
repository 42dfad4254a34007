"""Words that the word transducer cannot read: all those with Latin letters."""

import pynini
from pynini import cross, union
from pynini.lib import byte, pynutil

from orthoepy.grammar import Offer, composed, insert, mapping, one_of

from ...common.loans import adapted, as_lexicon, whole_english
from ...common.loans import names as english_loans
from ...common.numbers import inputs
from ...common.text.pieces import in_any_case
from ...common.text.wording import LATIN, Wording
from ..letters import ACUTE, CONSONANT, CONSONANTS, DATA, VOWEL, VOWELS
from ..loans import FROM_ENGLISH
from ..names import by_origin, in_latin
from ..transliteration import COUNTERPARTS, LATIN_LETTERS, TRANSLITERATION, pairs
from .initialisms import LATIN_NAMES

SETTLED = dict(DATA.rows("latin"))
# Once in ten million English words, and once in a hundred thousand.
_LEAST_ZIPF, _FREQUENT_ZIPF = 2, 4
_LATIN_WORD = pynutil.join(one_of(LATIN_LETTERS).plus, "'")
_TRANSLITERATED = _LATIN_WORD @ composed(TRANSLITERATION, LATIN_LETTERS + "'").arcsort("ilabel")
_ENGLISH_SIGNS = "ck gh th ph ll ff ee oo wn tch"
_LOOKALIKES = pairs("a:а c:с e:е o:о p:р x:х y:у k:к m:м t:т h:н b:в à:а̀ è:ѐ ì:ѝ ò:о̀ á:а́ é:е́ ó:о́ ý:у́")


def _listed() -> dict[str, str]:
    """A name wins over the English word of its spelling, unless that is frequent."""
    english = adapted(FROM_ENGLISH, whole_english(spelt=True, least_zipf=_LEAST_ZIPF) | english_loans(spelt=True))
    frequent = {*whole_english(least_zipf=_FREQUENT_ZIPF), *english_loans()}
    names = {word: name for word, name in in_latin().items() if word not in frequent}
    words = english | names
    # `_known` makes these from their stems.
    regular = {
        word + ending
        for word, said in words.items()
        for ending in ("s", "'s")
        if words.get(word + ending) == f"{said}с"
    }
    return {word: said for word, said in words.items() if word not in regular} | SETTLED


def _known() -> pynini.Fst:
    plural = pynutil.add_weight(cross("s", "с"), 0.5)
    return as_lexicon(_listed()).fst() + (cross("'s", "с") | plural).ques


def _spelt() -> pynini.Fst:
    """A word with no vowel: sms, pdf."""
    return pynutil.join(one_of(set(LATIN) - set("aeiouy")) @ mapping(LATIN_NAMES), insert(" "))


def _looking_english() -> pynini.Fst:
    """A word of two or three syllables that no Bulgarian would type so is stressed on its first: Jekyll."""
    letter = one_of(LATIN)
    words = (letter.star + one_of(_ENGLISH_SIGNS.split()) + letter.star).optimize()
    stressed = CONSONANT.star + VOWEL + insert(ACUTE) + pynini.closure(CONSONANT.star + VOWEL, 1, 2) + CONSONANT.star
    return words @ _TRANSLITERATED @ stressed.optimize()


def _mixed_scripts() -> pynini.Fst:
    """A Latin letter in a Cyrillic word was typed for the one that it looks like."""
    own, stray = one_of(VOWELS + CONSONANTS), mapping(COUNTERPARTS | _LOOKALIKES)
    return (own.plus + stray | stray.plus + own) + (own | stray).star


def _apart(fst: pynini.Fst, cost: float) -> pynini.Fst:
    """With a slight cost a letter too, which keeps `optimize` from merging its states into those of the lexicon."""
    return pynutil.add_weight(pynutil.add_weight(byte.BYTE, cost / 1024).star.optimize() @ fst, cost)


def in_latin_letters(wording: Wording) -> Offer:
    """Of the readers that fit a word, the cheapest decides."""
    any_word = union(
        _known(),
        _apart(_spelt(), 0.25),
        _apart(_mixed_scripts(), 1),
        _apart(_looking_english(), 1.5),
        _apart(_TRANSLITERATED, 2),
    )
    capitalised = (one_of(LATIN.upper()) + one_of(LATIN_LETTERS).plus).optimize()
    name = capitalised @ in_any_case(wording, _apart(by_origin(), 0.75))
    spans = union(_LATIN_WORD, inputs(_mixed_scripts()), one_of(SETTLED) + one_of(["", "s", "'s"]))
    return Offer("listed", in_any_case(wording, any_word) | name, spans=in_any_case(wording, spans))
