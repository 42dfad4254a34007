"""Learns the cues: from data/sentences.tsv, the Wikipedia Homograph Data, and the sentences of WordNet."""

import csv
import random
import re
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path

from orthoepy import OrthoepyError

from ...common.packages import debian
from ...common.text.training import Example, learn_cues, marked
from ..letters import DATA, DERIVED
from .parts_of_speech import commonest_classes, stems_of
from .vocabulary import WordNet

_HOMOGRAPHS = {word: tags.split("/") for word, _, _, tags in DATA.rows("homographs")}
# The publisher's names for second readings that are not plainly the verb or the other one, and for third readings.
_SECOND = (
    "aged_adj august_adj axes_nou-vrb bass_corp blessed_adj bologna bow_nou-ship celtic_adj-nou-sports "
    "content_adj-nou-vrb dove_vrb invalid_nou jesus_es job_bible lead_nou learned_adj mate_nou minute_adj mobile_geo "
    "moped_vrb nestle_nam pasty_nou polish ravel_nou read_past reading_geo rodeo_geo row_2 sake_jp wound_vrb"
)
_THIRD = ("august_nam", "mobile_nou-art")
# Any word whose part of speech is known is an example for all homographs, once one of these rare ones takes its place.
# Of each pair, one is usually the verb and one is not.
_STAND_INS = {
    "base": ("torment", "ferment"),
    "third": ("torments", "ferments"),
    "adjective": ("desolate", "designate"),
}
_NO_CUES_OF_THEIR_OWN = {word for pair in _STAND_INS.values() for word in pair}
_OF_A_KIND = 2500
_WORD = re.compile(r"(?<![\w'-])[A-Za-z][a-z]+(?![\w'-])")
_BESIDE = ("-2", "-1", "+1", "+2")


def train(archive: Path, folder: Path | None) -> None:
    if folder is None:
        warnings.warn("without --train FOLDER, the homographs keep their cues", stacklevel=1)
        return
    if not (folder / "data/train").is_dir():
        raise OrthoepyError("English needs --train FOLDER, a copy of the Wikipedia Homograph Data that has data/train")
    labelled = list(_wikipedia(folder))
    lines = [line for line, _, _ in labelled]
    glosses = list(_wordnet())
    own = [example for example in glosses if _is_homograph(*example)]
    # Once more, since they are few and the most like what people send.
    written = [marked(tags, sentence) for tags, *sentences in DATA.rows("sentences") for sentence in sentences]
    more = [*written, *labelled, *own, *_with_stand_ins(glosses, lines), *_years(lines)]
    learn_cues(archive, DATA, DERIVED, more, least=0.17, rate=0.08, learns=_learns)


def _learns(tag: str, slot: str, feature: str, word: str) -> bool:
    """Grammar is learned for all words and near them; meaning for one word, and from anywhere."""
    kind = feature.partition("=")[0]
    if slot == "0":
        is_telling = kind in ("shape", "is")
    elif slot == "near":
        is_telling = tag == "sense"
    elif kind == "ending":
        is_telling = slot in ("-1", "+1") and not word
    else:
        is_telling = slot in _BESIDE or slot == "behind" or kind == "class"
    if word:
        return is_telling and tag in ("verb", "sense", "letter", "initialism") and word not in _NO_CUES_OF_THEIR_OWN
    if tag in ("year", "attributive"):
        return is_telling and slot in ("-1", "+1")
    return is_telling and tag in ("verb", "base", "third", "adjective", "past", "attribute", "name")


def _table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def _wikipedia(folder: Path) -> Iterator[Example]:
    verbs = {row["wordid"] for row in _table(folder / "data/wordids.tsv") if row["label"] == "verb"}
    for path in sorted((folder / "data/train").glob("*.tsv")):
        first, second = _HOMOGRAPHS[path.stem]
        for row in _table(path):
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
