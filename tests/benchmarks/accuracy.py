"""Scores orthoepy and a peer on a published file, as docs/accuracy.md does.

A file has a word and an answer on each line, parted by a tab, as WikiPron's and ipa-dict's have; commas part rival
transcriptions. For `syllables`, `breaks`, `count` and `compounds`, a line may be just a marked word, as in Moby's list.
For `homographs`, give the folder data/eval of the Wikipedia Homograph Data.
"""

import argparse
import csv
import random
import re
import unicodedata
import warnings
from collections import defaultdict
from difflib import SequenceMatcher
from functools import cache, partial
from pathlib import Path

import pyphen
from peers import PYPHEN_PATTERNS, Espeak

import orthoepy

VOWELS = "aeiouyæøœɐɑɒɔəɘɚɛɜɝɤɨɪɵʉʊʌʏᵻ"
CYRILLIC_VOWELS = "аеиоуъюя"
BREAKS = "[-•¥·=+]"
# These two let a cluster's voicing, or a doubled consonant, pass.
DEVOICED, SINGLE = {"nl"}, {"nl", "de"}


@cache
def rewrites(code):
    def pattern(context):
        classes = re.sub(r"\[[^]]*\]|[VC]", lambda found: found[0] if found[0][0] == "[" else f"[{found[0]}]", context)
        return classes.replace("V", VOWELS).replace("C", "bcdfghjklmnprstvwxzçðŋɲɹɾʁʃʒʎθ")

    rows = (line.split("\t") for line in (Path(__file__).parent / "one_sound.tsv").read_text("utf-8").splitlines())
    found = []
    for _, spellings, sound, *context in (row for row in rows if row[0] == code):
        left, right = map(pattern, (context or ["_"])[0].split("_"))
        found.append((re.compile(f"(?<={left})(?:{'|'.join(map(re.escape, spellings.split()))})(?={right})"), sound))
    return found


def sounds(code, ipa):
    signs = {"\u0303": "~", "\u0329": "=", "\u030d": "=", "ɡ": "g"}
    letters = unicodedata.normalize("NFD", ipa).replace("c\u0327", "ç").translate(str.maketrans(signs))
    text = "#" + "".join(each for each in letters if each in "~=ːʲ" or (each.isalpha() and each not in "ˈˌʔʰˑ")) + "#"
    for pattern, sound in rewrites(code):
        text = pattern.sub(sound, text)
    if code in DEVOICED:
        text = re.sub("[pbtdkgfvszx]{2,}", lambda run: run[0].translate(str.maketrans("bdgvz", "ptkfs")), text)
    return re.sub(r"([^aeoyə])\1", r"\1", text) if code in SINGLE else text


def vowel_runs(ipa):
    return len(re.findall(f"[{VOWELS}]+|\u0329|[{CYRILLIC_VOWELS}]", re.sub("[ː.ˌʔ\u032f\u0303\u0361]", "", ipa)))


def stress(marked):
    """The vowels before the stress, whether ˈ stands before its syllable or an acute on its vowel."""
    before, mark, _ = re.sub("(.)\u0301", r"ˈ\1", marked).partition("ˈ")
    return vowel_runs(unicodedata.normalize("NFD", before)) if mark else 0


def parted(marked):
    return re.sub(BREAKS, "-", marked.lower().replace("ˈ", "").replace("ў", "у"))


def long_parts(marked):
    """Lists differ on a break beside a lone letter."""
    return re.sub(r"(?<!\w\w)-|-(?!\w\w)", "", parted(marked))


def syllable_count(answer):
    return int(answer) if answer.isdecimal() else parted(answer).count("-") + 1


def tasks(code):
    """For each, orthoepy's answer, the peer's, and what is compared."""
    ours, espeak = orthoepy.load(code), cache(lambda: Espeak(code))

    splitter = cache(lambda: orthoepy.Splitter(language=code))

    def by_espeak(word):
        return espeak().phonemize(word)

    def by_pyphen(word, least=2):
        return pyphen.Pyphen(lang=PYPHEN_PATTERNS[code], left=least, right=least).inserted(word)

    return {
        "pronunciation": (ours.phonemize, by_espeak, partial(sounds, code)),
        "stress": (ours.stress if code == "bg" else ours.phonemize, by_espeak, stress),
        "written-stress": (ours.stress, None, lambda marked: marked.replace("-", "").find("ˈ")),
        "syllables": (lambda word: "-".join(ours.syllabify(word)), partial(by_pyphen, least=1), parted),
        "breaks": (ours.hyphenate, by_pyphen, long_parts),
        "count": (lambda word: str(ours.count(word)), lambda word: str(vowel_runs(by_espeak(word))), syllable_count),
        "compounds": (lambda word: splitter().separate(word), str, parted),
    }


def read(path):
    answers = defaultdict(list)
    for line in path.read_text("utf-8", "replace").replace("\ufffd", "-").splitlines():
        word, _, answer = line.strip().partition("\t")
        answers[word if answer else re.sub(BREAKS, "", word)] += answer.split(", ") if answer else [word]
    return {word: own for word, own in answers.items() if word.isalpha()}


def homographs(folder):
    """The share of the evaluation sentences whose word is nearer to its own reading than to any other."""

    def rows(path):
        with path.open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file, delimiter="\t"))

    def likeness(ipa, reading):
        reading = re.sub(r"\d", "", reading).replace("'", "ˈ")
        return (stress(ipa) == stress(reading)) + SequenceMatcher(None, vowels_kept(ipa), vowels_kept(reading)).ratio()

    def vowels_kept(ipa):
        return re.sub("[ˈˌ.ː]", "", ipa).translate(
            str.maketrans({"ɚ": "əɹ", "ɝ": "əɹ", "ʌ": "ə", "ʤ": "dʒ", "ʧ": "tʃ"})
        )

    readings = defaultdict(dict)
    for row in rows(folder.parent / "wordids.tsv"):
        readings[row["homograph"]][row["wordid"]] = row["pronunciation"]
    verdicts = []
    for row in (row for path in sorted(folder.glob("*.tsv")) for row in rows(path)):
        start = len(row["sentence"].encode()[: int(row["start"])].decode())
        said = "".join(word.phones for word in orthoepy.load("en").transcribe(row["sentence"]) if word.start == start)
        likes = {name: likeness(said, reading) for name, reading in readings[row["homograph"]].items()}
        verdicts.append(likes.pop(row["wordid"]) > max(likes.values(), default=0))
    print(f"{len(verdicts):,} sentences: orthoepy {100 * sum(verdicts) / len(verdicts):.1f}")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("code")
    parser.add_argument("task", choices=[*tasks("pt"), "homographs"])
    parser.add_argument("file", type=Path)
    parser.add_argument("--sample", type=int, default=3000, metavar="N", help="score so many words, drawn at random")
    given = parser.parse_args()
    warnings.simplefilter("ignore")
    if given.task == "homographs":
        return homographs(given.file)
    *engines, compared = tasks(given.code)[given.task]
    answers = read(given.file)
    words = random.Random(0).sample(sorted(answers), min(given.sample, len(answers)))
    shares = (
        100 * sum(compared(engine(word)) in map(compared, answers[word]) for word in words) / len(words)
        for engine in filter(None, engines)
    )
    print(
        f"{len(words):,} words:",
        ", ".join(f"{name} {share:.1f}" for name, share in zip(("orthoepy", "peer"), shares, strict=False)),
    )


if __name__ == "__main__":
    main()
