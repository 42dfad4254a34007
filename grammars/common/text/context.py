"""What cues are made of: their tables, the classes of words, and the readings of homographs."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

import pynini
from pynini.lib import byte, pynutil

from orthoepy.grammar import Cue, Offer, Transducer, delete, mapping

from ..numbers import DIGIT
from ..tables import Tables
from .dates import calendar
from .pieces import YEAR, cased, tagged
from .wording import COMMON, Wording

_LONGEST_ENDING = 64
# An abbreviation has the classes of its word, before those of its own ending.
_AS_IN_FULL = -_LONGEST_ENDING


def given_cues(data: Tables) -> list[Cue]:
    """The shared table and the language's own. A row is tags, slots, a weight, features such as word=a|an, and
    perhaps the only words that it is for."""
    return [
        Cue(tag, slot, f"{kind}={value}", float(weight), word)
        for tags, slots, weight, features, *words in (*COMMON.rows("cues"), *data.rows("cues"))
        for kind, values in (feature.split("=", 1) for feature in features.split())
        for value in values.split("|")
        for tag in tags.split()
        for slot in slots.split()
        for word in (words[0].split("|") if words else [""])
    ]


def learned_cues(derived: Tables) -> list[Cue]:
    is_trained = (derived / "cues.tsv.xz").exists()
    return [
        Cue(tag, slot, feature, float(weight), word)
        for tag, slot, feature, weight, word in (derived.rows("cues") if is_trained else ())
    ]


def telling_endings(classes: Mapping[str, str]) -> dict[str, str]:
    """The fewest endings whose longest match gives each word its classes; ^ marks the start of a word."""
    endings: dict[str, str] = {}

    def settle(ending: str, words: list[str], inherited: str) -> None:
        (commonest, count), *others = Counter(classes[word[1:]] for word in words).most_common()
        if commonest != inherited and (not others or count > others[0][1]):
            endings[ending] = inherited = commonest
        longer = defaultdict(list)
        for word in words if others else ():
            longer[word[-len(ending) - 1 :]].append(word)
        for each, group in longer.items():
            settle(each, group, inherited)

    settle("", [f"^{word}" for word in classes], "")
    return endings


def word_classes(wording: Wording, endings: Mapping[str, str] | None = None, *, cumulative: bool = False) -> Transducer:
    """The classes in data/word_classes.tsv, and for other words those of their longest ending in `endings`.

    If `cumulative`, a listed word has those of its ending too.
    """
    listed: dict[str, list[str]] = defaultdict(list)
    for names, words in (*COMMON.rows("word_classes"), *wording.data.rows("word_classes")):
        for word in words.split():
            listed[word] += names.split()
    for kind in ("month", "weekday"):
        for name, shorts in calendar(wording, kind):
            for word in (name, *shorts) if kind == "month" else (name,):
                listed[word.lower()].append(kind)
    if endings and cumulative:
        for word in filter(str.isalpha, listed):
            own = (f"^{word}"[start:] for start in range(len(word) + 2))
            listed[word] += next((endings[each] for each in own if each in endings), "").split()
    ways = [
        mapping((word, " ".join(sorted(set(names)))) for word, names in listed.items()),
        pynini.cross(YEAR, "number year link"),
        delete(DIGIT.plus, weight=1) + pynini.cross("", "number link"),
    ]
    for is_whole in (True, False):
        rows = [
            (pynini.escape(ending.removeprefix("^")), names, str(_LONGEST_ENDING - len(ending)))
            for ending, names in (endings or {}).items()
            if ending.startswith("^") == is_whole
        ]
        if rows:
            ways.append(delete(byte.BYTE.star if not is_whole else "", weight=2) + pynini.string_map(rows).optimize())
    classes = pynini.union(*ways).arcsort("ilabel")
    # So that a numeral agrees with an abbreviated noun: 2. OG.
    sure = (row for row in wording.data.rows("abbreviations") if row[2] == "anywhere" and " " not in row[1])
    short = {form.rstrip(".?").lower(): said.lower() for forms, said, _ in sure for form in forms.split("|")}
    short = {form: said for form, said in short.items() if form not in listed}
    return Transducer("the classes of a word", classes | pynutil.add_weight(mapping(short) @ classes, _AS_IN_FULL))


def homographs(readings: Mapping[str, Sequence[tuple[str, str]]]) -> Iterator[Offer]:
    """Each word has its tags and what to say, a respelling or [[IPA]], for each reading. The first is the `usual`."""
    by_tags: dict[str, dict[str, str]] = defaultdict(dict)
    for word, ways in readings.items():
        for rank, (tags, said) in enumerate(ways):
            by_tags[tagged("" if rank else "usual", tags)] |= dict.fromkeys(cased([word]), said)
    return (Offer(tags, mapping(words)) for tags, words in sorted(by_tags.items()))
