"""From a word to its marked spelling: a listed word, else known stems and affixes, else a stem left to the rules."""

from collections.abc import Iterable, Sequence

import pynini
from pynini.lib import pynutil

from orthoepy.grammar import Choice, Stage, Transducer, insert, mapping, one_of
from orthoepy.grammar.learn import lexicon_fst

from .letters import CONSONANTS, DATA, LETTERS, VOWELS, any_of
from .lexicon import END, START, Morph, affixes, cells, own_stems, own_words, parsed_words, spelling, stems
from .syllables import INITIAL_ONSET

_VARIANT_COST = 1
_UNKNOWN_STEM_COST = 12
_UNKNOWN_LETTER_COST = 2.25
# Next to an unknown stem, only common stems of some length are believed.
_COMMON_COST = 6.5
_TELLING_LETTERS = 4


def _lattice(morphs: Sequence[Morph], loose: Iterable[tuple[pynini.Fst, str, str]] = ()) -> pynini.Fst:
    """All ways from START to END over the morphs, and over the `loose` transducers between two states."""
    names = sorted({state for morph in morphs for state in (morph.source, morph.target)})
    # The morphs share one trie, in which a character that is no letter stands for the state at either end.
    spare = [chr(code) for code in range(1, ord("a")) if chr(code) != "'"]
    letter = dict(zip(names, spare, strict=False))
    fst = lexicon_fst(
        [
            [
                (letter[morph.source], ""),
                *(found := cells(morph.marked)),
                (letter[morph.target], "" if found else morph.marked),
            ]
            for morph in morphs
        ],
        [morph.cost for morph in morphs],
    )
    state = {name: fst.add_state() for name in names}
    named = {ord(letter[name]): state[name] for name in names}
    root = fst.start()
    for source in range(fst.num_states() - len(names)):
        arcs = fst.mutable_arcs(source)
        for arc in arcs:
            if arc.ilabel in named and source == root:
                fst.add_arc(named[arc.ilabel], pynini.Arc(0, arc.olabel, arc.weight, arc.nextstate))
            elif arc.ilabel in named:
                arcs.set_value(pynini.Arc(0, arc.olabel, fst.final(arc.nextstate), named[arc.ilabel]))
    for piece, source_name, target_name in loose:
        _splice(fst, piece, state[source_name], state[target_name])
    return fst.set_start(state[START]).set_final(state[END]).connect()


def _splice(fst: pynini.Fst, piece: pynini.Fst, source: int, target: int) -> None:
    offset = fst.num_states()
    fst.add_states(piece.num_states())
    fst.add_arc(source, pynini.Arc(0, 0, 0, offset + piece.start()))
    for state in piece.states():
        for arc in piece.arcs(state):
            fst.add_arc(offset + state, pynini.Arc(arc.ilabel, arc.olabel, arc.weight, offset + arc.nextstate))
        if piece.final(state) != pynini.Weight.zero("tropical"):
            fst.add_arc(offset + state, pynini.Arc(0, 0, piece.final(state), target))


def _listed() -> pynini.Fst:
    readings = {spelling(marked): [marked] for marked in (*parsed_words(), *own_stems())}
    readings |= {spelling(variants[0]): variants for variants in own_words()}
    ranked = [(marked, rank * _VARIANT_COST) for variants in readings.values() for rank, marked in enumerate(variants)]
    return lexicon_fst([cells(marked) for marked, _ in ranked], [cost for _, cost in ranked])


def _unknown(shape: pynini.Fst) -> pynini.Fst:
    letters = pynutil.add_weight(one_of(LETTERS + "'"), _UNKNOWN_LETTER_COST).star
    return (insert("(", _UNKNOWN_STEM_COST) + shape.optimize() @ letters + insert(")")).optimize()


def _letter_names() -> pynini.Fst:
    """Reads an abbreviation without vowels by the names of its letters, stressing the last."""
    names = {letter: marked for letter, marked, _ in DATA.rows("letter_names") if letter in CONSONANTS}
    weak = mapping((letter, marked.replace("ˈ", "")) for letter, marked in names.items())
    apostrophes = pynini.accep("'").star
    suffix = mapping({"'s": "'s", "'en": "'ən", "'er": "'ər", "'ers": "'ərs", "'tje": "'=tjə", "'tjes": "'=tjəs"})
    spelt = (apostrophes + weak + insert("+")).star + apostrophes + mapping(names)
    return (spelt + (suffix | pynutil.add_weight(apostrophes, 1))).optimize()


def _analysis() -> Choice:
    known, joints = list(stems()), list(affixes())
    common = [morph for morph in known if morph.cost < _COMMON_COST and len(spelling(morph.marked)) >= _TELLING_LETTERS]
    # The stem rules find the unstressed prefixes of an unknown stem themselves.
    beside_unknown = [morph for morph in joints if not morph.marked.endswith("=")]
    anything = one_of(LETTERS + "'").star
    vowel = one_of(VOWELS)
    letter = one_of(LETTERS)
    weak = one_of(CONSONANTS).star + any_of("e en er el es ers ing ig ie a o us um is") + pynini.accep("s").ques
    stem = ((INITIAL_ONSET.ques + vowel + anything) @ (letter**3 + anything)).optimize() - weak.optimize()
    guessing = _lattice(
        common + beside_unknown,
        [
            (_unknown(anything + vowel + anything), START, END),
            (pynutil.add_weight(_unknown(stem), 0.5), "part", "guessed"),
            (_letter_names(), START, END),
        ],
    )
    return Choice(
        listed=Transducer(
            "a listed word",
            _listed(),
            examples={"de": "də", "z'n": "zən"},
        ),
        derived=Transducer("known stems and affixes", _lattice(known + joints)),
        predicted=Transducer("an unknown stem, perhaps beside known ones", guessing, examples={"tv": "teː.ˈveː"}),
    )


MORPHS = Stage("morphs", _analysis(), shows="phonemize")
