"""From the sounds of a reading to IPA, with syllables and stress marks.

The rules read one ASCII character a sound, which keeps the lexicon and the model small. As in X-SAMPA, " and %
mark stress, here before the vowel: "hijacked" is h"YJ%ak#.
"""

from collections.abc import Iterable

import pynini
from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from .phones import BORROWED_ONSETS, CONSONANTS, ONSETS, SIBILANTS, TRIPHTHONGS, VOICELESS, VOWELS, paired
from .readings import ENDING_D, ENDING_S, LINKING_SCHWA, SUFFIX_SEAM, WORD_SEAM

_PRIMARY, _SECONDARY = '"', "%"
_QUALITIES = paired("AA A AE a AH V AO O AW W AY Y EH E ER R EY e IH I IY i OW o OY Q UH U UW u")
_SYMBOLS = {
    **{name: name.lower() for name in CONSONANTS},
    **paired("CH C DH D HH h JH J NG N SH S TH T Y j ZH Z"),
    **{name: {"0": "", "1": _PRIMARY, "2": _SECONDARY}[name[-1]] + _QUALITIES[name[:-1]] for name in VOWELS},
    **{"AH0": "@", "ER0": "@r", ENDING_S: "$", ENDING_D: "#", LINKING_SCHWA: "?", WORD_SEAM: "=", SUFFIX_SEAM: ""},
}


def spoken_view(_letter: str, group: str) -> str:
    return "".join(_SYMBOLS[sound] for sound in group.split())


def _any(sequences: Iterable[str]) -> pynini.Fst:
    return one_of([spoken_view("", sequence) for sequence in sequences])


_CONSONANT, _QUALITY = _any(CONSONANTS), one_of([*_QUALITIES.values(), "@"])
_STRESS = one_of(_PRIMARY + _SECONDARY)
_VOWEL = _STRESS.ques + _QUALITY
_SINCE_VOWEL = _QUALITY + _CONSONANT.star
_NEXT_SYLLABLE = _any(ONSETS).ques + _VOWEL

_ENDINGS = Stage(
    "endings",
    Rule("-s is a syllable after a sibilant", cross("$", "Iz"), left=_any(SIBILANTS), examples={"ross's": "ˈɹɔ.sɪz"}),
    Rule("-d is a syllable after t and d", cross("#", "Id"), left=one_of("td"), examples={"retweeted": "ɹi.ˈtwi.tɪd"}),
    Rule(
        "endings are voiceless after a voiceless sound",
        mapping({"$": "s", "#": "t"}),
        left=_any(VOICELESS),
        examples={"cat's": "ˈkæts"},
    ),
    Rule(
        "a contraction is a syllable after a consonant",
        cross("?", "@"),
        left=_CONSONANT,
        examples={"tom'll": "ˈtɑ.məl"},
    ),
    Rule("other endings are voiced", mapping({"$": "z", "#": "d", "?": ""}), examples={"dog's": "ˈdɔɡz"}),
)

# These look one sound ahead. A rule that waited for the vowel would make the streamed model grow without bound.
_NASAL_AND_STOP = _any(["M", "N", "NG"]) + _any(["P", "B", "T", "D", "K", "G", "JH"])
_UNSAYABLE_PAIR = (_CONSONANT + _CONSONANT).optimize() - _any([*ONSETS, *BORROWED_ONSETS])

_SYLLABLES = Stage(
    "spoken syllables",
    Rule(
        "a schwa goes before a nasal and a stop that start a word",
        insert("@") + _NASAL_AND_STOP,
        left=BOS,
        examples={"mbeki": "əm.ˈbɛ.ki"},
    ),
    Rule("ks at the start of a word is z", cross("ks", "z"), left=BOS),
    Rule(
        "a schwa parts two other consonants that cannot start a word",
        _UNSAYABLE_PAIR @ (_CONSONANT + insert("@") + _CONSONANT),
        left=BOS,
        examples={"khmer": "kə.ˈmɛɹ"},
    ),
    Rule(
        "and a third consonant from an onset that ends in l, r or a nasal",
        insert("@"),
        left=BOS + _CONSONANT + one_of("lrmn"),
        right=_CONSONANT - one_of("wj"),
        examples={"smrekar": "smə.ˈɹɛ.kɚ"},
    ),
    Rule(
        "a last l, r, m or n after a stop or a fricative is a syllable",
        insert("@"),
        left=_CONSONANT - one_of("lrmnNwjh"),
        right=one_of("lrmn") + EOS,
        examples={"razr": "ˈɹæ.zɚ"},
    ),
    Rule(
        "words part at their seam",
        cross("=", "."),
        left=_QUALITY + (_CONSONANT | "=").star,
        right=_NEXT_SYLLABLE,
        examples={"mislead": "mɪs.ˈlid", "asleep": "ə.ˈslip"},
    ),
    Rule("other seams leave no trace", delete("=")),
    Rule("ɝ keeps its r", insert("."), left="Rr", right=_VOWEL, examples={"hurry": "ˈhɝ.i"}),
    Rule(
        "a syllable takes the longest onset",
        insert("."),
        left=_SINCE_VOWEL,
        right=_NEXT_SYLLABLE,
        examples={"extra": "ˈɛk.stɹə", "singer": "ˈsɪŋ.ɚ"},
    ),
)


def _as_ipa() -> pynini.Fst:
    def written(table: dict[str, str]) -> pynini.Fst:
        return mapping((spoken_view("", names).lstrip(_PRIMARY + _SECONDARY), ipa) for names, ipa in table.items())

    merged = {"AH0 R": VOWELS["ER0"], "ER1 R": VOWELS["ER1"]} | {f"{v}1 R": ipa for v, ipa in TRIPHTHONGS.items()}
    consonants = written(CONSONANTS).star
    unmerged = (_QUALITY + _CONSONANT.star).optimize() - (written(merged).project("input") + _CONSONANT.star)
    vowel = written({name: ipa for name, ipa in VOWELS.items() if name != "ER0"})
    rime = union(written(merged) + consonants, unmerged @ (vowel + consonants))
    marked = (insert(mark) + consonants + delete(own) for mark, own in (("ˈ", _PRIMARY), ("ˌ", _SECONDARY)))
    syllable = union(consonants, *marked) + rime
    return (syllable + ("." + syllable).star).optimize()


SPEECH = Stage(
    "speech",
    _ENDINGS,
    _SYLLABLES,
    Transducer(
        "stress marks lead their syllables, and r merges with ə, aɪ and aʊ before it",
        _as_ipa(),
        examples={"butter": "ˈbʌ.tɚ", "fire": "ˈfaɪɚ", "about": "ə.ˈbaʊt"},
    ),
    shows="phonemize",
)
