"""Letter names, and which words in capitals are read by them."""

from functools import cache

import pynini
from pynini import union

from orthoepy.grammar import Transducer, mapping, one_of

from ...common.text.capitals import Plurals
from ..letters import CONSONANT_LETTERS, DATA, DERIVED, LETTERS, VOWEL_LETTERS
from ..lexicon import letter_names, listed
from ..readings import sounds

_SHORT, _LONGEST = 3, 5
_ONSETS = (
    "bl br ch chl chr cl cr dr dw fl fr gh gl gn gr kh kl kn kr ph phl phr pl pn pr ps pt rh sc sch scl scr sh shr sk "
    "sl sm sn sp sph spl spr sq st str sv sw th thr thw tr ts tw vl wh wr zh"
)
# Words too, but in capitals more often initialisms.
_ALWAYS_SPELT = "abs ac ad ai ar ce er eta eu id io ip ira la os pa pm pos roi si un ups"
# Short, and neither frequent nor listed as small words, but said as words.
_SAID = (
    "aw de del dos eh gif ha hey hi huh jpeg json lan las los mac mpeg nah oh ok ow pro rio rom san sim ugh uh um van "
    "von yay yep yes"
)


@cache
def _listed_by_letters() -> list[str]:
    names = {letter: [sound.rstrip("012") for sound in sounds(name)] for letter, name in letter_names().items()}
    return [
        word
        for word, (first, *_) in listed().items()
        if 1 < len(word) <= _LONGEST and word.isalpha()
        if [sound.rstrip("012") for sound in sounds(first)] == [sound for letter in word for sound in names[letter]]
    ]


def _initialisms() -> pynini.Fst:
    """Frequent words are left to `phonemize`, and so are those that it says by their letters itself, as FBI."""
    letter, consonant = one_of(LETTERS), one_of(CONSONANT_LETTERS)
    onset = union(consonant, one_of(_ONSETS.split())).ques
    pronounceable = (onset + one_of(VOWEL_LETTERS) + letter.star).optimize()
    # A longer word with a vowel is a name, however it starts: SCHWARTZ, MCDONALD.
    odd = union(pynini.closure(letter, 2, _LONGEST), consonant + consonant.plus).optimize() - pronounceable
    spelt = union(pynini.closure(letter, 2, _SHORT), odd).optimize()
    frequent = (word for word, name in DERIVED.rows("parts_of_speech") if name != "name" or len(word) > _SHORT)
    words = {*frequent, *DATA.words("word_classes"), *(row[0] for row in DATA.rows("weak_forms")), *_SAID.split()}
    said = [word for word in words if len(word) <= _LONGEST and word in listed() and set(word) & set(VOWEL_LETTERS)]
    return ((spelt - one_of([*said, *_listed_by_letters()])) | one_of(_ALWAYS_SPELT.split())).optimize()


INITIALISM = Transducer(
    "capitals that are no frequent word are spelt out if short or unpronounceable",
    _initialisms(),
    examples={"uzk": "uzk", "nvme": "nvme", "eu": "eu"},
)
SPELL = Transducer(
    "letter names",
    mapping((letter, f"[[{ipa}]]") for letter, ipa in DATA.rows("letter_names")),
    examples={"z": "[[ˈzi]]"},
)


def _plurals() -> Plurals:
    """CEOs, the AI's: the last name takes the s, of an initialism or of a word that is listed by its letters."""

    def with_s(name: str) -> str:
        return name + (".ɪz" if name.endswith(("s", "tʃ")) else "s" if name.endswith("f") else "z")

    last = mapping((letter, f"[[{with_s(ipa)}]]") for letter, ipa in DATA.rows("letter_names"))
    return Plurals(last, _listed_by_letters())


PLURALS = _plurals()
