"""The phones of Lisbon. Until the last step, rules use the language's broad form, in which h is the strong r."""

from orthoepy.grammar import Phones, Transducer, one_of

from ... import phones

_CONSONANTS = [*(phone for phone in phones.PHONES.consonants if phone not in ("h", "χ")), "ɫ"]
_ALIASES = {
    **dict.fromkeys("hχxrʀ", "ʁ"),
    **{"β": "b", "ð": "d", "ɣ": "ɡ", "ə": "ɨ", "ɯ": "ɨ", "ɑ": "a", "lˠ": "ɫ"},
}
_KEPT = {*phones.PHONES.vowels, *_CONSONANTS, *"ˈˌ."}
PHONES = Phones(
    vowels=[*phones.PHONES.vowels, "ɨ"],
    consonants=_CONSONANTS,
    onsets=[onset for onset in phones.PHONES.onsets if set(onset.split()) <= _KEPT],
    aliases={
        **{alias: meant.replace("h", "ʁ") for alias, meant in phones.PHONES.aliases.items() if alias not in _KEPT},
        **_ALIASES,
    },
)
ONLY_IPA = Transducer("a word is in IPA", one_of([*PHONES.vowels, *_CONSONANTS, *"ˈˌ. "]).plus.optimize())

VOWEL = one_of("aɐeɛiɨoɔuẽĩõũ")
NON_VOWEL = (phones.NON_VOWEL | "ɫ").optimize()
