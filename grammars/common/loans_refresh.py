"""Writes derived/english*: the English words that other languages borrow, from the English grammar and wordfreq."""

import re
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from pathlib import Path

from orthoepy.grammar import reader
from orthoepy.grammar.learn import Lexicon, align

from .compounds_refresh import frequencies
from .freshness import refresh_step
from .loans import DATA, DERIVED, ENGLISH_VOWELS, NOT_ENGLISH, SPELLING_MARKS, adapted, transcribed_names

_ENGLISH = Path(__file__).parents[1] / "en"
_BORROWERS = ("de", "nl", "pt")
# English lists many names from these, which no other language says in the English way.
_OTHER_LANGUAGES = (*_BORROWERS, "es", "fr", "it", "pl", "sv")
# All figures are Zipf values, or differences of them: 3 is once in a million words.
_LEAST_WORD, _LEAST_NAME, _LEAD_OF_NAME, _ANY_KIND = 1.5, 2.0, 0.25, 5.0
_LEAST_CONTRACTION, _LEAST_WITH_S = 3.0, 4.9
_LEAST_IN_CUES, _LEAST_NATIVE = 3.5, 4.5
_ENDINGS = re.compile("(s|es|ed|d|ing|ings|er|ers|r|rs|est|st|ly)")
_VOWEL = re.compile("|".join(sorted(ENGLISH_VOWELS, key=len, reverse=True)))

Reading = tuple[tuple[str, str], ...]


def refresh_english() -> None:
    tables = ("corrections", "names", "weak_forms", "homographs", "prefixes", "suffixes")
    modules = ("families", "lexicon", "morphology", "phones", "readings", "repairs", "sounds")
    inputs = [
        *(_ENGLISH / f"{name}.py" for name in modules),
        *(_ENGLISH / "data" / f"{name}.tsv" for name in tables),
        *(_ENGLISH / "derived" / name for name in ("cmudict.lexicon", "islex.lexicon", "stems.tsv")),
        DATA / "loans.tsv",
        Path(__file__),
    ]
    refresh_step(DERIVED, "english", inputs, _save)


def _save() -> None:
    from ..en.letters import DERIVED as english_tables
    from ..en.lexicon import listed

    english = frequencies("en")
    elsewhere: dict[str, float] = {}
    for other in map(frequencies, _OTHER_LANGUAGES):
        elsewhere |= {word: zipf for word, zipf in other.items() if word in english and zipf > elsewhere.get(word, 0)}
    lemmas = {word for word, _, kind, *_ in english_tables.rows("stems") if kind == "lemma"}
    tabled = set(DATA.words("loans"))

    def is_borrowed(word: str) -> bool:
        zipf = english.get(word, 0)
        if "'" in word:
            return zipf >= (_LEAST_WITH_S if word.endswith("'s") else _LEAST_CONTRACTION)
        if word in tabled or zipf >= _ANY_KIND or _is_ordinary(word, lemmas):
            return zipf >= _LEAST_WORD or word in listed() or word in tabled
        return zipf >= max(_LEAST_NAME, elsewhere.get(word, 0) + _LEAD_OF_NAME)

    chosen = {
        word for word in {*english, *listed(), *tabled} if re.fullmatch("[a-z][a-z']*", word) and is_borrowed(word)
    }
    sounds = _spelt_sounds(chosen)
    # English spells out an initialism, which leaves it with more syllables than vowel letters.
    whole = {
        word
        for word in chosen & sounds.keys()
        if word in tabled or "'" in word or sounds[word].count(".") < len(re.findall("[aeiouy]|[st]h?ms?$", word))
    }
    words = sorted(sounds)
    symbols = (re.findall(f"[.ˈˌ]+|(?:{_VOWEL.pattern})[A-Z]?|.", sounds[word]) for word in words)
    zipfs = (int(english.get(word, 0) * 2) / 2 if word in whole else NOT_ENGLISH for word in words)
    DERIVED.folder.mkdir(exist_ok=True)
    alignments = align(zip(words, symbols, strict=True), max_symbols=3, spread=True)
    Lexicon.from_alignments(alignments, zipfs).save(DERIVED / "english.lexicon")
    _save_frequencies(
        {word: english[word] for word in whole if english.get(word, 0) >= _LEAST_IN_CUES}, english, lemmas
    )


def _is_ordinary(word: str, lemmas: Collection[str]) -> bool:
    """Whether it is a dictionary's word or a form of one: bake, baking, stopped, happier."""
    stems = (word[:cut] for cut in range(max(3, len(word) - 4), len(word)) if _ENDINGS.fullmatch(word[cut:]))
    return word in lemmas or any(
        each in lemmas
        for stem in stems
        for each in (stem, stem + "e", re.sub(r"(.)\1$", r"\1", re.sub("i$", "y", stem)))
    )


def _readings(wanted: Collection[str]) -> Iterator[tuple[str, Reading]]:
    """The listed words, and those of the `wanted` that are rare or made of stems and affixes. Later ones win."""
    from ..en.letters import DERIVED as english_tables
    from ..en.lexicon import aligner, listed
    from ..en.morphology import derived
    from ..en.notations.arpabet import as_arpabet
    from ..en.readings import ENDING_S, spelling

    parse = reader(derived(lambda letter, group: f"{letter}:{group}," if letter or group else ""))
    for word in wanted:
        if word.endswith("'s") and word[:-2] in listed():
            yield word, (*listed()[word[:-2]][0], ("'", ""), ("s", ENDING_S))
        elif word not in listed() and (text := parse(word)):
            yield word, tuple((letter, group) for letter, group in (pair.split(":") for pair in text.split(",")[:-1]))
    rare = (tuple(pairs) for pairs, _ in Lexicon.load(english_tables / "islex.lexicon"))
    yield from ((word, reading) for reading in rare if (word := spelling(reading)) in wanted)
    yield from ((word, variants[0]) for word, variants in listed().items())
    yield from ((word, aligner()(word, as_arpabet(ipa))) for word, ipa in transcribed_names().items())


def _spelt_sounds(wanted: Collection[str]) -> dict[str, str]:
    from ..en.phones import VOWELS
    from ..en.sounds import SPEECH, spoken_view

    def as_spelt(ipa: str, reading: Reading) -> str:
        letters = (letter.upper() for letter, group in reading for sound in group.split() if sound in VOWELS)
        marks = (letter if letter in SPELLING_MARKS else "" for letter in letters)
        return _VOWEL.sub(lambda vowel: vowel[0] + next(marks, ""), ipa)

    readings, view = dict(_readings(wanted)), cache(spoken_view)
    sounds = adapted(SPEECH, {word: "".join([view(*pair) for pair in each]) for word, each in readings.items()})
    return {word: as_spelt(ipa, readings[word]) for word, ipa in (sounds | transcribed_names()).items()}


def _save_frequencies(frequent: Mapping[str, float], english: Mapping[str, float], lemmas: Collection[str]) -> None:
    borrowers = [frequencies(code) for code in _BORROWERS]
    native = {word for own in borrowers for word, zipf in own.items() if zipf >= _LEAST_NATIVE and word.isalpha()}
    rows = (
        (
            word,
            "foreign" if word not in frequent else "word" if _is_ordinary(word, lemmas) or "'" in word else "name",
            *(f"{zipfs.get(word, 0):.1f}" for zipfs in (english, *borrowers)),
        )
        for word in sorted({*frequent, *native})
    )
    about = "Frequent words, what they are in English, and their Zipf frequency in each language."
    DERIVED.write("english_frequencies", about, [("word", "kind", "en", *_BORROWERS), *rows], packed=True)


if __name__ == "__main__":
    refresh_english()
