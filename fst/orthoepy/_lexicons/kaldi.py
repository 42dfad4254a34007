"""A vocabulary as a Kaldi dict folder, with the lexicon transducers and their symbol tables."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from orthoepy._lexicons.exports import Export
from orthoepy._store.fsts import OUTPUT_SORTED, as_vector, const_fst, const_tables

_SILENCE, _NOISE, _UNKNOWN = "SIL", "SPN", "<unk>"
# Silence follows a word half of the time, as in Kaldi's recipes.
_EITHER_WAY = math.log(2)
_START, _LOOP, _PAUSE = range(3)

_Entry = tuple[str, float, tuple[str, ...]]


def files(export: Export) -> dict[str, bytes]:
    """The folder's files, by name."""
    entries = sorted([("!SIL", 1.0, (_SILENCE,)), (_UNKNOWN, 1.0, (_NOISE,)), *export.phone_entries()], key=_by_word)
    spoken = sorted({phone for _, _, phones in entries for phone in phones} - {_SILENCE, _NOISE})
    # ARPAbet writes stress as a digit after the vowel.
    stress = re.compile(r"\d$" if export.symbols.between_phones else f"^[{re.escape(export.symbols.stress_marks)} ]")
    by_sound: dict[str, list[str]] = {}
    by_stress: dict[str, list[str]] = {}
    for phone in spoken:
        by_sound.setdefault(stress.sub("", phone), []).append(phone)
        by_stress.setdefault("".join(stress.findall(phone)), []).append(phone)
    told_apart, marks = _told_apart(entries)
    after_silence = f"#{marks + 1}"
    phones = ["<eps>", _SILENCE, _NOISE, *spoken, *(f"#{number}" for number in range(marks + 2))]
    words = ["<eps>", *dict.fromkeys(word for word, _, _ in entries), "#0", "<s>", "</s>"]
    texts: dict[str, Iterable[str]] = {
        "lexicon.txt": (f"{word} {' '.join(said)}" for word, _, said in entries),
        "lexiconp.txt": (f"{word} {probability:.2f} {' '.join(said)}" for word, probability, said in entries),
        "silence_phones.txt": [_SILENCE, _NOISE],
        "optional_silence.txt": [_SILENCE],
        "nonsilence_phones.txt": map(" ".join, by_sound.values()),
        "extra_questions.txt": map(" ".join, [[_SILENCE, _NOISE], *by_stress.values()]),
        "phones.txt": (f"{phone} {number}" for number, phone in enumerate(phones)),
        "words.txt": (f"{word} {number}" for number, word in enumerate(words)),
        "oov.txt": [_UNKNOWN],
    }
    return {
        **{name: "".join(line + "\n" for line in lines).encode() for name, lines in texts.items()},
        "L.fst": _transducer(entries, phones, words, None),
        "L_disambig.fst": _transducer(told_apart, phones, words, after_silence),
    }


def _by_word(entry: _Entry) -> str:
    return entry[0]


def _told_apart(entries: list[_Entry]) -> tuple[list[_Entry], int]:
    """Each homophone and each prefix of another entry with a mark of its own, and the highest mark's number."""
    counts = Counter(phones for _, _, phones in entries)
    prefixes = {phones[:length] for phones in counts for length in range(1, len(phones))}
    used: Counter[tuple[str, ...]] = Counter()
    marked = []
    for word, probability, phones in entries:
        if counts[phones] > 1 or phones in prefixes:
            used[phones] += 1
            phones = (*phones, f"#{used[phones]}")
        marked.append((word, probability, phones))
    return marked, max(used.values(), default=0)


def _transducer(entries: list[_Entry], phones: Sequence[str], words: Sequence[str], after_silence: str | None) -> bytes:
    """Phones to words, with optional silence. `entries` are in the order of `words`, so arcs come sorted on output."""
    phone_ids, word_ids = ({symbol: number for number, symbol in enumerate(table)} for table in (phones, words))
    states: list[list[tuple[int, int, float, int]]] = [[] for _ in (_START, _LOOP, _PAUSE)]

    def new_state() -> int:
        states.append([])
        return len(states) - 1

    def end_word(source: int, phone: int, word: int, cost: float) -> None:
        states[source] += [(phone, word, cost + _EITHER_WAY, target) for target in (_LOOP, _PAUSE)]

    end_word(_START, 0, 0, 0)
    states[_PAUSE].append((phone_ids[_SILENCE], 0, 0, new_state() if after_silence else _LOOP))
    if after_silence:
        states[-1].append((phone_ids[after_silence], 0, 0, _LOOP))
    for word, probability, (*earlier, last) in entries:
        source, label, cost = _LOOP, word_ids[word], abs(math.log(round(probability, 2)))
        for phone in earlier:
            target = new_state()
            states[source].append((phone_ids[phone], label, cost, target))
            source, label, cost = target, 0, 0
        end_word(source, phone_ids[last], label, cost)
    if after_silence:
        states[_LOOP].append((phone_ids["#0"], word_ids["#0"], 0, _LOOP))
    finals = (0 if state == _LOOP else math.inf for state in range(len(states)))
    return as_vector(const_fst(_START, *const_tables(zip(finals, states, strict=True))), OUTPUT_SORTED)
