"""What cues are made of: their tables, the classes of words, and the readings of homographs."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from string import digits

from orthoepy.grammar import Cue, Offer, mapping

from ..tables import Tables
from .dates import calendar
from .pieces import YEAR, cased, tagged
from .wording import COMMON, Wording


def given_cues(data: Tables, *more: str) -> list[Cue]:
    """The shared table and the language's own. A row is tags, slots, a weight, features such as word=a|an, and
    perhaps the only words that it is for."""
    return [
        Cue(tag, slot, f"{kind}={value}", float(weight), word)
        for tags, slots, weight, features, *words in COMMON.rows("cues")
        + [r for t in ("cues", *more) for r in data.rows(t)]
        for kind, values in (feature.split("=", 1) for feature in features.split())
        for value in values.split("|")
        for tag in tags.split()
        for slot in slots.split()
        for word in (words[0].split("|") if words else [""])
    ]


def learned_cues(derived: Tables, *tables: str) -> list[Cue]:
    return [
        Cue(tag, slot, feature, float(weight), word)
        for table in filter(derived.has, tables or ("cues", "reading_cues"))
        for tag, slot, feature, weight, word in derived.rows(table)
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


def word_classes(wording: Wording, endings: Mapping[str, str], *, cumulative: bool = False) -> dict[str, str]:
    """`endings`, and as whole words, the years and the words of data/word_classes.tsv.

    If `cumulative`, a listed word has the classes of its ending too.
    """
    classes = {**endings, **dict.fromkeys(digits, "number link")}
    classes |= {f"^{year}": "number year link" for year in YEAR.paths().istrings()}

    def of(word: str) -> str | None:
        own = (f"^{word}"[start:] for start in range(len(word) + 2))
        return next((classes[each] for each in own if each in classes), None)

    listed: dict[str, list[str]] = defaultdict(list)
    for names, words in (*COMMON.rows("word_classes"), *wording.data.rows("word_classes")):
        for word in words.split():
            listed[word] += names.split()
    for kind in ("month", "weekday"):
        for name, shorts in calendar(wording, kind):
            for word in (name, *shorts) if kind == "month" else (name,):
                listed[word.lower()].append(kind)
    for word in filter(str.isalpha, listed) if cumulative else ():
        listed[word] += (of(word) or "").split()
    classes |= {f"^{word}": " ".join(sorted(set(names))) for word, names in listed.items()}
    # So that a numeral agrees with an abbreviated noun: 2. OG.
    sure = (row for row in wording.data.rows("abbreviations") if row[2] == "anywhere" and " " not in row[1])
    short = {form.rstrip(".?").lower(): of(said.lower()) for forms, said, _ in sure for form in forms.split("|")}
    return classes | {f"^{form}": names for form, names in short.items() if names is not None and form not in listed}


def homographs(readings: Mapping[str, Sequence[tuple[str, str]]]) -> Iterator[Offer]:
    """Each word has its tags and what to say, a respelling or [[IPA]], for each reading. The first is the `usual`."""
    by_tags: dict[str, dict[str, str]] = defaultdict(dict)
    for word, ways in readings.items():
        for rank, (tags, said) in enumerate(ways):
            by_tags[tagged("" if rank else "usual", tags)] |= dict.fromkeys(cased([word]), said)
    return (Offer(tags, mapping(words)) for tags, words in sorted(by_tags.items()))
