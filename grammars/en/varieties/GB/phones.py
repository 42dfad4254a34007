"""The phones of standard southern British English."""

from orthoepy.grammar import Phones

from ... import phones as american
from ...phones import CONSONANTS, STRESS_MARKS, paired

# Each vowel, and its one character in the rules. Those that General American has keep theirs.
SYMBOLS = paired("iː i ɪ I eɪ e ɛ E æ a ɑː A ɔː O əʊ o ʊ U uː u ʌ V ə @ ɜː R aɪ Y aʊ W ɔɪ Q")
SYMBOLS |= paired("ɒ 6 ɪə 7 ɛə 8 ʊə 9 i y u x aɪə 4 aʊə 5")
# The ARPAbet name of each vowel, or of its nearest American one.
NEAREST_ARPABET = paired("iː IY ɪ IH eɪ EY ɛ EH æ AE ɑː AA ɔː AO əʊ OW ʊ UH uː UW ʌ AH ə AH ɜː ER aɪ AY aʊ AW ɔɪ OY")
NEAREST_ARPABET |= paired("ɒ AA ɪə IH ɛə EH ʊə UH i IY u UW aɪə AY aʊə AW")
# The names that the BEEP dictionary adds.
BRITISH_ARPABET = paired("ɒ OH ɪə IA ɛə EA ʊə UA")

ONSETS = [*american.ONSETS, *(f"{first} Y" for first in ("T", "D", "N", "S", "Z", "TH", "S T"))]

_LONG = {ipa.removesuffix("ː"): ipa for ipa in ("ɑː", "ɔː", "ɜː")}
_OTHER_SPELLINGS = {
    **_LONG,
    # Oxford's and Cambridge's symbols, and the monophthongs of younger speakers.
    **paired("e ɛ a æ eə ɛə ɛː ɛə eː ɛə ɪː ɪə əː ɜː ʌɪ aɪ ʌɪə aɪə ɑɪ aɪ oː ɔː ɵː ʊə ɐ ʌ ɒː ɔː əw əʊ ɐʊ əʊ"),
    **paired("ɪə̯ ɪə ɛə̯ ɛə eə̯ ɛə ʊə̯ ʊə əʊ̯ əʊ"),
    # American vowels.
    **paired("oʊ əʊ ɚ ə ɝ ɜː aɪɚ aɪə aʊɚ aʊə"),
}
_FROM_AMERICAN = _LONG | paired("oʊ əʊ ɚ ə ɝ ɜː")
_NAMED = {name: ipa for ipa, name in reversed((NEAREST_ARPABET | BRITISH_ARPABET).items())} | {"AX": "ə"}


def _aliases() -> dict[str, str]:
    """Those of American English, ARPAbet among them, and those of British dictionaries."""
    inherited = {
        written: _FROM_AMERICAN.get(ipa, ipa + "ː" * ipa.endswith(("i", "u")))
        for written, ipa in american.PHONES.aliases.items()
        if written not in SYMBOLS
    }
    named = {name + stress: mark + ipa for name, ipa in _NAMED.items() for stress, mark in STRESS_MARKS.items()}
    return inherited | _OTHER_SPELLINGS | _NAMED | named | paired("AH0 ə ER0 ə IY0 i")


PHONES = Phones(
    vowels=list(SYMBOLS),
    consonants=list(CONSONANTS.values()),
    onsets=[" ".join(CONSONANTS[name] for name in onset.split()) for onset in ONSETS],
    aliases=_aliases(),
)
