"""The phone inventory."""

from orthoepy.grammar import Phones

VOICELESS_OF = {"b": "p", "v": "f", "d": "t", "z": "s", "d͡z": "t͡s", "ʒ": "ʃ", "d͡ʒ": "t͡ʃ", "ɡ": "k", "ɣ": "x"}
PALATALISABLE = [*"pbfvtdszkɡxmnrl", "t͡s", "d͡z"]

VOWELS = [*"aɛiɔuɤɐo"]
CONSONANTS = [*VOICELESS_OF, *VOICELESS_OF.values(), *"mɱnŋrlɫjw", *(f"{hard}ʲ" for hard in PALATALISABLE)]


def _onsets() -> list[str]:
    """Clusters of rising sonority that agree in voice."""
    last = ["v", "vʲ", "r", "rʲ", "l", "lʲ", "ɫ"]
    stops = [*"pbtdkɡ", "t͡s", "t͡ʃ"]
    pairs = [f"{first} {stop}" for first in "sʃ" for stop in ("p", "t", "k", "pʲ", "tʲ", "kʲ")] + ["z b", "z ɡ"]
    heads = [*stops, *"fvszʃʒx", *(pair for pair in pairs if "ʲ" not in pair)]
    nasal = [f"{first} {second}" for first in "szʃʒ" for second in ("n", "nʲ")] + ["s m", "ʃ m", "z d r"]
    return [*CONSONANTS, *pairs, *nasal, *(f"{head} {end}" for head in heads for end in last if head != end[0])]


PHONES = Phones(
    vowels=VOWELS,
    consonants=CONSONANTS,
    onsets=_onsets(),
    aliases={
        **{"g": "ɡ", "gʲ": "ɡʲ", "ts": "t͡s", "tʃ": "t͡ʃ", "dz": "d͡z", "dʒ": "d͡ʒ", "tsʲ": "t͡sʲ", "dzʲ": "d͡zʲ"},
        **{"ʦ": "t͡s", "ʧ": "t͡ʃ", "ʣ": "d͡z", "ʤ": "d͡ʒ", "ɾ": "r", "ɾʲ": "rʲ", "e": "ɛ", "ə": "ɐ", "ʊ": "u"},
        # WikiPron marks vowels as fronted after soft consonants.
        **{f"{vowel}\u031f": vowel for vowel in "aɔuɤo"},
        # MFA writes dentals and palatals with symbols of their own.
        **{f"{dental}\u032a": dental for dental in "tdszn"},
        **{"t̪s̪": "t͡s", "c": "kʲ", "ɟ": "ɡʲ", "ç": "xʲ", "ɲ": "nʲ", "ʎ": "lʲ"},
    },
)
