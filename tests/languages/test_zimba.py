"""Zimba's counter, against a plain-Python account of his algorithm that shares nothing with the grammar."""

import random
import re
import string

import pytest

import orthoepy

VOWELS = "aeiouy"
ENDINGS = ["", "e", "ed", "es", "red", "led", "les", "ious", "ier", "ea", "ii", "io", "ua", "uo", "ia", "eo"]


def has_silent_ending(word: str) -> bool:
    stem, ending = word[:-2], word[-2:]
    if ending not in ("ed", "es") or not stem or stem[-1] in VOWELS:
        return False
    before_last = stem[-2:-1]
    if stem[-1] == "l" and before_last and before_last not in VOWELS:
        return False
    if ending == "es":
        return stem[-1] not in "cgxsz"
    return stem[-1] not in "dt" and not (stem[-1] == "r" and before_last not in ("", "r"))


def oracle(word: str) -> int:
    if not word.strip(VOWELS):
        return len(set(word))
    count = len(re.findall(f"[{VOWELS}][^{VOWELS}]", word)) + word.count("ia") + word.count("eo")
    count += word[1:].endswith(("ious", "ier")) - has_silent_ending(word)
    last_vowels = word[len(word.rstrip(VOWELS)) :]
    if last_vowels not in ("", "e"):
        count += 2 if last_vowels in ("ea", "ii", "io", "ua", "uo") else 1
    return max(count, 1)


@pytest.mark.parametrize(
    ("word", "count"),
    [("pertinacious", 5), ("ideas", 2), ("idea", 3), ("testes", 1), ("pettled", 2), ("warred", 1), ("eye", 2)],
)
def test_gives_his_answers_right_or_wrong(word, count):
    assert oracle(word) == count
    assert orthoepy.load("en").count(word, method="zimba") == count


@pytest.mark.parametrize("letters", [string.ascii_lowercase, VOWELS + "dlrst", VOWELS])
def test_agrees_with_the_oracle_on_random_strings(letters):
    en, chance = orthoepy.load("en"), random.Random(2017)
    words = ["".join(chance.choices(letters, k=chance.randint(0, 9))) + chance.choice(ENDINGS) for _ in range(5000)]
    assert [word for word in words if word and en.count(word, method="zimba") != oracle(word)] == []


def test_ignores_case_and_apostrophes():
    assert orthoepy.load("en").count("They’re IDEAS", method="zimba") == oracle("theyre") + oracle("ideas")
