"""Stems and combining forms whose unstressed vowels stay open, marked so that any ending may follow."""

import pynini
from pynini.lib import pynutil

from orthoepy.grammar import Rule, Stage, Transducer, insert, mapping, one_of

from ....common.numbers import otherwise
from ...letters import CONSONANT_LETTERS, LETTERS, VOWEL, VOWEL_LETTERS, any_of
from .letters import OWN_DATA

_AS_WRITTEN = str.maketrans("àɛɔCPIXSZü", "aeocpexxxu")
_WITHOUT_SILENT = str.maketrans("", "", "CP")
AS_SPOKEN = {"C": "", "P": "", "I": "i", "S": "ss", "Z": "z"}
_PREFIX = any_of("anti bi con contra des dis ex extra im in ir multi pre re semi sobre sub tri ultra")


def _marking(marked: list[str]) -> pynini.Fst:
    """Marks each of these, as it is spelt today and as it was."""
    spellings = {spelling for each in marked for spelling in (each, each.translate(_WITHOUT_SILENT))}
    return mapping((spelling.translate(_AS_WRITTEN), spelling) for spelling in sorted(spellings))


def _second_part() -> pynini.Fst:
    """What may be a word of its own: it has two vowels, and does not make a diphthong with the form before it."""
    letter, vowel, consonant = map(one_of, (LETTERS, VOWEL_LETTERS, CONSONANT_LETTERS))
    bound = one_of(OWN_DATA.words("combining_forms", "bound")) | "u" | "i" + (letter - one_of("mn"))
    coda = one_of("lmnrs") + (consonant - one_of("rsh"))
    words = consonant.star + vowel.plus + consonant.plus + vowel + letter.star
    return (words.optimize() - ((bound | coda) + letter.star).optimize()).optimize()


def _marked_words() -> pynini.Fst:
    """Each letter after the marked part costs something, so the longest match wins."""
    stems = OWN_DATA.words("stems")
    rest = pynutil.add_weight(one_of(LETTERS), 1).star.optimize()
    whole = _marking([stem[:-1] for stem in stems if stem.endswith(".")]) + pynini.accep("s").ques
    stem = (_marking([stem for stem in stems if not stem.endswith(".")]) + rest | whole).optimize()
    form = pynutil.add_weight(_marking(OWN_DATA.words("combining_forms", "form")), 1 / 4)
    prefixes = pynini.closure(pynutil.add_weight(_PREFIX, 1 / 8), 0, 2)
    divided = (prefixes + form.star + (stem | form + _second_part() @ rest)).optimize()
    # A word that starts with a stem has no other division, not even as a variant: autor-idade, not auto-ridade.
    return otherwise(stem, divided)


MARKED = _marked_words()
OPEN_STEMS = Stage(
    "open stems",
    Transducer(
        "a listed stem or combining form keeps its open vowels",
        MARKED,
        examples={
            "padaria": "pa.dɐ.ˈɾi.ɐ",
            "inesquecível": "i.nɨʃ.kɛ.ˈsi.vɛɫ",
            "diretor": "di.ɾɛ.ˈtoɾ",
            "autocarro": "aw.tɔ.ˈka.ʁu",
            "autoridade": "aw.tu.ɾi.ˈda.dɨ",
            "biologia": "bi.u.lu.ˈʒi.ɐ",
        },
    ),
    Rule(
        "a stem's first vowel stands apart", insert("-"), left=VOWEL, right="I", examples={"reeleito": "ʁi.i.ˈlɐj.tu"}
    ),
    Rule(
        "the silent consonants of the old spelling are dropped",
        mapping(AS_SPOKEN),
        examples={"director": "di.ɾɛ.ˈtoɾ", "óptimo": "ˈɔ.ti.mu", "facto": "ˈfak.tu"},
    ),
    shows="phonemize",
)
