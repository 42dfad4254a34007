"""The sounds of Standard Dutch, as spoken in the Netherlands."""

from orthoepy.grammar import Phones

LAX = ["ɑ", "ɛ", "ɪ", "ɔ", "ʏ", "ə"]
TENSE = ["aː", "eː", "i", "oː", "y", "u", "øː", "ɛː", "ɔː"]
DIPHTHONGS = ["ɛi̯", "œy̯", "ɑu̯", "aːi̯", "oːi̯", "ui̯", "eːu̯", "iu̯", "ɑi̯", "ɔi̯"]
VOICELESS = "ptkfsʃx"
CONSONANTS = list(VOICELESS + "bdɡvzʒɣɦmnŋɲlrʋj")

_CLUSTERS = "pr br tr dr kr ɡr fr vr ɣr xr pl bl kl ɡl fl vl ɣl xl kʋ tʋ dʋ zʋ tj tʃ dʒ sx st sp sk sxr str spr spl skr"

PHONES = Phones(
    vowels=LAX + TENSE + DIPHTHONGS,
    consonants=CONSONANTS,
    onsets=[*CONSONANTS, *(" ".join(cluster) for cluster in _CLUSTERS.split())],
    aliases={
        **{"a": "aː", "e": "eː", "o": "oː", "ø": "øː", "iː": "i", "yː": "y", "uː": "u", "ɪː": "eː", "œː": "øː"},
        **{"ɵ": "ʏ", "ʉ": "ʏ", "œ": "ʏ", "ɛi": "ɛi̯", "ɛɪ": "ɛi̯", "ɛɪ̯": "ɛi̯", "œy": "œy̯", "œʏ": "œy̯", "œʏ̯": "œy̯"},
        **{"ɑu": "ɑu̯", "ʌu": "ɑu̯", "ʌu̯": "ɑu̯", "ɔu": "ɑu̯", "ɔu̯": "ɑu̯", "ʌʊ": "ɑu̯", "i̯": "j", "u̯": "ʋ"},
        **{"g": "ɡ", "h": "ɦ", "w": "ʋ", "χ": "x", "ɾ": "r", "ɹ": "r", "ʀ": "r", "ʁ": "r", "ɫ": "l", "ɱ": "m"},
        **{"ɕ": "ʃ", "ʑ": "ʒ", "sʲ": "ʃ", "zʲ": "ʒ", "nʲ": "ɲ", "tʲ": "t j", "ç": "x", "ʝ": "ɣ"},
    },
)
