"""Learns a language's derived/cues.tsv.xz."""

from collections.abc import Callable, Iterable
from pathlib import Path

from orthoepy.grammar.learn import train_cues

from ..tables import Tables
from .context import given_cues

Example = tuple[str, int, str]


def marked(tags: str, sentence: str) -> Example:
    """For a sentence whose span stands between asterisks."""
    return sentence.replace("*", "", 2), sentence.index("*"), tags


def learn_cues(
    archive: Path,
    data: Tables,
    derived: Tables,
    more: Iterable[Example] = (),
    *,
    least: float = 0.5,
    least_count: int = 2,
    rate: float = 0.5,
    learns: Callable[[str, str, str, str], bool] | None = None,
) -> None:
    """From data/sentences.tsv, whose rows are tags and marked sentences, and from `more`."""
    written = [marked(tags, sentence) for tags, *sentences in data.rows("sentences") for sentence in sentences]
    examples, given = [*written, *more], given_cues(data)
    cues = train_cues(archive, examples, given=given, least=least, least_count=least_count, rate=rate, learns=learns)
    derived.write("cues", "Tag, slot, feature, weight, and the word if it is for one only.", cues, packed=True)
