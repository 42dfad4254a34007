"""The names of emoji. A sequence that CLDR lacks goes by its first."""

from pynini import union
from pynini.lib import pynutil

from orthoepy.grammar import Offer, Offers, delete, insert, mapping, one_of

from .wording import Wording

_PICTURES = one_of(map(chr, (*range(0x1F300, 0x1FB00), *range(0x2600, 0x27C0))))
_REGION = one_of(map(chr, range(0x1F1E6, 0x1F200)))
# Variation selectors, skin tones, and the tags of a region's flag.
_MODIFIER = one_of(map(chr, (0xFE0E, 0xFE0F, *range(0x1F3FB, 0x1F400), *range(0xE0020, 0xE0080))))
_JOINER, _KEYCAP = "\u200d", "\u20e3"


def emoji(wording: Wording) -> Offers:
    names = dict(wording.derived.rows("emoji"))
    picture = (
        union(_PICTURES, one_of(each for each in names if len(each) == 1)) - union(_MODIFIER, _REGION).optimize()
    ).optimize()
    modifiers = delete(_MODIFIER).star
    first = union(picture, _REGION + _REGION, one_of("0123456789#*") + modifiers + _KEYCAP)
    bare = first + modifiers + (_JOINER + picture + modifiers).star
    unknown = pynutil.add_weight(delete(picture | _REGION + _REGION) + insert(wording.word("emoji")), 2)
    named = (mapping(names) | unknown.optimize()) + delete(_JOINER + picture, weight=1).optimize().star
    return Offers(Offer("emoji", bare), then=named.rmepsilon())
