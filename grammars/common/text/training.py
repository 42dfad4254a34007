"""Learns a language's derived/cues.tsv.xz and derived/reading_cues.tsv.xz."""

from collections.abc import Callable, Iterable
from pathlib import Path

from orthoepy.grammar.learn import train_cues

from ..tables import Tables
from .context import given_cues, learned_cues

Example = tuple[str, int, str]
_COLUMNS = "Tag, slot, feature, weight, and the word if it is for one only."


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
    derived.write("cues", _COLUMNS, cues, packed=True)


def learn_readings(archive: Path, data: Tables, derived: Tables) -> None:
    """The weights for numerals and abbreviations, from data/readings.tsv. They add to all other cues."""
    sentences = [sentence for (sentence,) in data.rows("readings")]
    given = [*given_cues(data), *learned_cues(derived, "cues")]
    # A wider margin moves weights for sentences that are already right, and costs accuracy on new ones.
    cues = train_cues(archive, sentences, given=given, least=0.125, rate=0.125, margin=1.5, learns=_pace)
    derived.write("reading_cues", _COLUMNS, cues, packed=True)


def _pace(tag: str, slot: str, feature: str, word: str) -> float:
    """A few hundred sentences teach the words and classes right beside a span. Shapes and farther classes are
    oftener there by chance, so they are learned at half the rate."""
    kind = feature.partition("=")[0]
    if word or tag == "plain" or kind == "ending":
        return 0
    if slot in ("-1", "+1"):
        return 0.5 if kind == "shape" else 1
    return 0.5 * (kind == "is" if slot == "0" else kind != "word" and slot in ("-2", "+2", "behind", "ahead"))
