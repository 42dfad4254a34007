"""Learns the cues: from data/sentences.tsv, the Wikipedia Homograph Data, and the sentences of WordNet."""

import csv
import random
import re
import warnings
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from orthoepy import OrthoepyError
from orthoepy.grammar.learn import train_cues

from ...common.freshness import refresh_step
from ...common.packages import debian
from ...common.text.context import given_cues
from ...common.text.training import Example, marked
from ...common.text.wording import COMMON
from ..letters import DATA, DERIVED
from ..text import homographs
from .parts_of_speech import commonest_classes, stems_of
from .vocabulary import WordNet

# The first tag of each reading.
_HOMOGRAPHS = {word: [own.partition(" ")[0] for own in tags.split("/")] for word, *_, tags in DATA.rows("homographs")}
# The homographs that each topic bears on. Learned for others too, it would only be noise.
_TOPICS = {name: own.split() for name, own, _ in DATA.rows("meanings") if own != "any"}
_GROUPS = {
    name: {*words.split(), *(f"{word}s" for word in words.split() if name in _TOPICS and len(word) > 2)}
    for name, _, words in DATA.rows("meanings")
}
# The publisher's names for second readings that are not plainly the verb or the other one, and for third readings.
_SECOND = (
    "aged_adj august_adj axes_nou-vrb bass_corp blessed_adj bologna bow_nou-ship celtic_adj-nou-sports "
    "content_adj-nou-vrb dove_vrb invalid_nou jesus_es job_bible lead_nou learned_adj mate_nou minute_adj mobile_geo "
    "moped_vrb nestle_nam pasty_nou polish ravel_nou read_past reading_geo rodeo_geo row_2 sake_jp wound_vrb"
)
_THIRD = ("august_nam", "mobile_nou-art")
# It gives the adjective ("very upset") the stress of the noun, where dictionaries give it that of the verb.
_MISLABELLED = "upset"
# Any word whose part of speech is known is an example for all homographs, once one of these rare ones takes its place.
# Of each pair, one is usually the verb and one is not.
_STAND_INS = {
    "base": ("torment", "ferment"),
    "third": ("torments", "ferments"),
    "adjective": ("desolate", "designate"),
}
_NO_CUES_OF_THEIR_OWN = {word for pair in _STAND_INS.values() for word in pair}
_OF_A_KIND = 6000
_WORD = re.compile(r"(?<![\w'-])[A-Za-z][a-z]+(?![\w'-])")
_PARTS_OF_SPEECH = ("verb", "base", "third", "adjective", "past", "attribute", "name")


def train(archive: Path, folder: Path | None) -> None:
    if folder is None:
        warnings.warn("without --train FOLDER, the homographs keep their cues", stacklevel=1)
        return
    if not (folder / "data/train").is_dir():
        raise OrthoepyError("English needs --train FOLDER, a copy of the Wikipedia Homograph Data that has data/train")
    tables = [DATA / f"{name}.tsv" for name in ("sentences", "meanings", "homographs", "cues", "word_classes")]
    tables += [COMMON / "cues.tsv", COMMON / "word_classes.tsv", DERIVED / "parts_of_speech.tsv.xz"]
    refresh_step(DERIVED, "cues", [*tables, Path(__file__), Path(homographs.__file__)], lambda: _train(archive, folder))


def _train(archive: Path, folder: Path) -> None:
    labelled = list(_wikipedia(folder))
    lines = [line for line, _, _ in labelled]
    glosses = list(_wordnet())
    own = [example for example in glosses if _is_homograph(*example)]
    written = [marked(tags, sentence) for tags, *sentences in DATA.rows("sentences") for sentence in sentences]
    # Twice, since they are the most like what people send, and have each reading equally often.
    written *= 2
    words = [each for each in written if _word_at(*each[:2]).lower() in _HOMOGRAPHS]
    words += [*labelled, *own, *_with_stand_ins(glosses, lines)]
    spans = [*(each for each in written if _word_at(*each[:2]).lower() not in _HOMOGRAPHS), *_years(lines)]
    learn = partial(train_cues, archive, given=given_cues(DATA))
    # A wide margin makes the weights large beside the steps that they are rounded to.
    cues = learn(words, least=0.15, rate=0.06, margin=6, learns=_pace, groups=_GROUPS)
    cues += learn(spans, least=0.17, rate=0.08, learns=_learns)
    DERIVED.write("cues", "Tag, slot, feature, weight, and the word if it is for one only.", cues, packed=True)


def _pace(tag: str, slot: str, feature: str, word: str) -> float:
    """How fast a cue for homographs is learned. The factors were chosen by cross-validation."""
    kind, _, value = feature.partition("=")
    if not (_learns_group(tag, slot, value, word) if kind == "group" else _learns(tag, slot, feature, word)):
        return 0
    telling: float
    if slot == "0":
        # How common the reading is, and whether it has a capital.
        telling = 6 if kind == "is" and word else 3 if kind == "shape" else 1
    elif slot == "near":
        telling = 4 if kind == "group" else 1
    else:
        telling = 0.25 if kind == "ending" else 0.5 if slot in ("-3", "-2", "+2", "+3") else 1
    # One word has few examples, so each must count for more.
    return telling * (2 if word else 1)


def _learns(tag: str, slot: str, feature: str, word: str) -> bool:
    """Grammar is learned for all words and near them; meaning for one word, and from anywhere."""
    kind = feature.partition("=")[0]
    if slot == "0":
        is_telling = kind in ("shape", "is")
    elif slot == "near":
        is_telling = tag == "sense"
    elif kind == "ending":
        is_telling = slot in ("-1", "+1") and not word
    elif slot in ("-3", "+3"):
        is_telling = kind == "class" and not word
    else:
        is_telling = slot != "ahead" or kind == "class"
    if word:
        return is_telling and tag in ("verb", "sense", "letter", "initialism") and word not in _NO_CUES_OF_THEIR_OWN
    if tag in ("year", "attributive"):
        return is_telling and slot in ("-1", "+1")
    return is_telling and tag in _PARTS_OF_SPEECH


def _learns_group(tag: str, slot: str, name: str, word: str) -> bool:
    if name in _TOPICS:
        return tag == "sense" and word in _TOPICS[name] and slot in ("near", "-1", "+1")
    return slot in ("-2", "-1", "+1") and (tag == "sense" if word else tag in _PARTS_OF_SPEECH)


def _table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def _wikipedia(folder: Path) -> Iterator[Example]:
    verbs = {row["wordid"] for row in _table(folder / "data/wordids.tsv") if row["label"] == "verb"}
    for path in sorted((folder / "data/train").glob("*.tsv")):
        first, second = _HOMOGRAPHS[path.stem]
        for row in _table(path) if path.stem != _MISLABELLED else ():
            name, line = row["wordid"], row["sentence"]
            if name in _SECOND.split():
                tags = second
            elif {first, second} & {"base", "third"} and (name in verbs or name.endswith("_vrb")):
                tags = "verb"
            else:
                tags = second if first in ("base", "third") else "usual"
            if name not in _THIRD:
                # Its offsets count bytes.
                yield line, len(line.encode()[: int(row["start"])].decode()), tags


def _wordnet() -> Iterator[Example]:
    """Each example of a sense, with that sense's word. They are short and often orders, as Wikipedia's are not."""
    folder = debian("wordnet-base", "1:3.0-37") / "usr/share/wordnet"
    for part, tag in (("noun", "noun"), ("verb", "verb"), ("adj", "adjective")):
        for entry in (folder / f"data.{part}").read_text("ascii").splitlines():
            head, _, gloss = entry.partition(" | ")
            for example in re.findall('"([^"]+ [^"]+)"', gloss):
                line = example[0].upper() + example[1:] + "." * example[-1].isalpha()
                for found in _WORD.finditer(line):
                    if stems_of(found[0].lower()) & set(head.split()[4:]) and not found[0].endswith(("ed", "ing")):
                        yield line, found.start(), tag


def _word_at(line: str, start: int) -> str:
    return re.split(r"\W", line[start:], maxsplit=1)[0]


def _is_homograph(line: str, start: int, tag: str) -> bool:
    tags = _HOMOGRAPHS.get(_word_at(line, start).lower(), [])
    return bool({"base", "third"} & set(tags)) and tag in ("verb", *tags)


def _unambiguous(lines: Sequence[str]) -> Iterator[Example]:
    """The words that have one part of speech."""
    classes, lemmas = commonest_classes(), WordNet().lemmas
    parts = {"noun": "noun", "nouns": "noun", "verb": "verb", "verbs": "verb", "adjective": "adj"}
    for line in lines:
        for found in _WORD.finditer(line):
            name = classes.get(word := found[0].lower(), "")
            if name in parts and [part for part in lemmas if stems_of(word) & lemmas[part]] == [parts[name]]:
                yield line, found.start(), name.removesuffix("s")


def _with_stand_ins(glosses: Sequence[Example], lines: Sequence[str]) -> Iterator[Example]:
    chance, small_words = random.Random(0), set(DATA.words("word_classes"))
    for examples in (glosses, list(_unambiguous(lines))):
        kinds: dict[tuple[str, str], list[Example]] = {}
        for line, start, tag in examples:
            word = _word_at(line, start)
            if word.lower() in small_words:
                continue
            form = "third" if re.search("[^siu]s$", word) else "base"
            for family in {"noun": [form], "verb": [form, "adjective"][: 1 + (form == "base")]}.get(tag, [tag]):
                other = chance.choice(_STAND_INS[family])
                changed = line[:start] + (other.title() if word.istitle() else other) + line[start + len(word) :]
                kinds.setdefault((family, tag), []).append((changed, start, tag))
        for (family, _), same in sorted(kinds.items()):
            yield from chance.sample(same, min(len(same), _OF_A_KIND // (1 if family == "base" else 2)))


def _years(lines: Sequence[str]) -> Iterator[Example]:
    """Wikipedia writes a quantity with a comma, and a year without."""
    for place, line in enumerate(lines):
        if found := re.search(r"(?<= )\d{1,3},\d{3}(?= [a-z]{3})", line):
            yield f"{line[: found.start()]}1875{line[found.end() :]}", found.start(), "cardinal"
        elif place % 4 == 0 and (found := re.search(r"(?<= )(1[6-9]\d[1-9]|20[01][1-9])(?=[,.]? )", line)):
            yield line, found.start(), "year"
