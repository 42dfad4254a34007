"""Learns the cues of homographs from data/sentences.tsv and from bifonia's generated sentences."""

import json
import random
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from orthoepy.grammar import Cue
from orthoepy.grammar.learn import train_cues

from ...common.packages import pypi
from ...common.text.context import given_cues
from ...common.text.training import Example, marked
from ..letters import DATA, DERIVED
from ..text.homographs import HOMOGRAPHS

# Of each reading in bifonia. Its sentences are much alike, and more of them would drown the others.
_OF_A_VERB, _OF_A_SENSE = 60, 300
_VERBS = ("first", "third", "subjunctive")
_PRIORS = ("uncommon", "rare")
_TOPICAL = ("court", "thirst", "tin", "tins")
_LEAST, _RATE = 0.1, 0.07


def train(archive: Path, folder: Path | None) -> None:
    written = [marked(tags, sentence) for tags, *sentences in DATA.rows("sentences") for sentence in sentences]
    cues = learned(archive, [*written, *generated()])
    DERIVED.write("cues", "Tag, slot, feature, weight, and the word if it is for one only.", cues, packed=True)


def _rival(word: str) -> str:
    return HOMOGRAPHS[word][1][0].split()[0]


def generated() -> Iterator[Example]:
    by_reading = defaultdict(list)
    corpus = pypi("bifonia", "0.1.1") / "bifonia" / "data" / "corpus.jsonl"
    for row in map(json.loads, corpus.read_text("utf-8").splitlines()):
        word, sentence = row["word"], row["sentence"]
        places = list(re.finditer(rf"\b{word}\b", sentence, re.IGNORECASE))
        if word in HOMOGRAPHS and len(places) == 1:
            is_usual = bool(re.search("[ɛɔ]", row["ipa"])) == bool(re.search("[éó]", HOMOGRAPHS[word][0][1]))
            tag = "usual" if is_usual else _rival(word)
            by_reading[word, tag].append((sentence, places[0].start(), tag))
    for (word, _), examples in by_reading.items():
        count = _OF_A_VERB if _rival(word) in _VERBS else _OF_A_SENSE
        yield from random.Random(0).sample(examples, min(count, len(examples)))


def learned(archive: Path, examples: Iterable[Example]) -> list[Cue]:
    """Each kind of pair is learned apart: what makes jogo a verb says nothing of whether sede is thirst."""
    kinds = defaultdict(list)
    for example in examples:
        line, start, _ = example
        kinds[_rival(re.split(r"\W", line[start:])[0].lower())].append(example)
    # The examples are balanced and real text is not, so how rare a reading is must not be unlearned.
    given = [cue for cue in given_cues(DATA) if cue.tag not in _PRIORS]
    # The usual reading has the opposite of each weight, so the other one can carry both.
    return [
        cue._replace(weight=2 * cue.weight)
        for tag, same in sorted(kinds.items())
        for cue in train_cues(archive, same, given=given, least=_LEAST, rate=_RATE, learns=partial(_may_tell, tag))
        if cue.tag == tag
    ]


def _may_tell(kind: str, tag: str, slot: str, feature: str, word: str) -> bool:
    """Grammar tells a verb, from close by. Senses are told by their topics too, and each has a tag of its own."""
    if tag in _PRIORS or feature.startswith("ending=") or (slot == "0" and feature.startswith(("word=", "class="))):
        return False
    if slot == "near":
        return kind in _TOPICAL and not word and len(feature.removeprefix("word=")) > 3
    if word:
        return kind in _VERBS and slot in ("-1", "0", "+1")
    return slot in ("-2", "-1", "0", "+1", "+2")
