"""From a word to its marked spelling: a listed word, else known stems and affixes, else a stem left to the rules."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

import pynini
from pynini.lib import pynutil

from orthoepy.grammar import JOINT, Choice, Stage, Transducer, delete, insert, mapping, one_of
from orthoepy.grammar.learn import lexicon_fst

from .letters import CONSONANTS, DATA, LETTERS, VOWELS, any_of, anything_but
from .lexicon import (
    END,
    PART,
    START,
    WITHOUT_ACUTES,
    Morph,
    affixes,
    beginnings,
    cells,
    corrected_stems,
    emphasised,
    is_stressed_suffix,
    own_stems,
    own_words,
    parsed_words,
    priced,
    spelling,
    stems,
    unaccented,
)
from .stems import NASAL_CLUSTER
from .stress import ADJECTIVE_ENDING
from .syllables import INITIAL_ONSET, SAYABLE_ONSETS

_BEFORE = "before "
_CLASSICAL, _CLASSICAL_COST = "classical", 3.5
_VARIANT_COST = 1
_LONG_STEM, _CORRECTED_BONUS = 7, 3
_UNKNOWN_STEM_COST = 12
_UNKNOWN_LETTER_COST = 2.25
# Where a word starts with a cluster that nobody can say, it is cheaper to say letters by their names.
_SPELT_LETTER_COST, _UNSAYABLE_COST = 20, 150
# Next to an unknown stem, only common stems of some length are believed.
_COMMON_COST = 6.5
_TELLING_LETTERS = 4
_ADJECTIVE_PART_COST, _ADJECTIVE_BONUS = 7.5, 1 / 4
_BEFORE_SHIFTING_SUFFIX = re.compile(r"[^+^]+(?=\^)")
# Costs are multiples of 1/1024.
_EXACT = 2**-12
_OWN_STEMS = dict.fromkeys([*own_stems(), *corrected_stems()])


def _minimal(trie: pynini.Fst) -> pynini.Fst:
    """Moves the costs to the front, and merges the states that then have the same future."""
    pairs = pynini.EncodeMapper(trie.arc_type(), encode_labels=True)
    return pynini.determinize(trie.encode(pairs), delta=_EXACT).minimize(delta=_EXACT).decode(pairs)


def _lattice(morphs: Sequence[Morph], loose: Iterable[tuple[pynini.Fst, str, str]] = ()) -> pynini.Fst:
    """All ways from START to END over the morphs, and over the `loose` transducers. Each ends by reading a joint."""
    names = sorted({state for morph in morphs for state in (morph.source, morph.target)})
    unspelt = [morph for morph in morphs if not morph.marked.strip("+")]
    morphs = [morph for morph in morphs if morph.marked.strip("+")]
    # The morphs share one trie, in which a character that is no letter stands for the state at either end.
    spare = [chr(code) for code in range(ord(JOINT) + 1, ord("a")) if chr(code) != "'"]
    letter = dict(zip(names, spare, strict=False))
    fst = lexicon_fst(
        [[(letter[morph.source], ""), *cells(morph.marked), (letter[morph.target], "")] for morph in morphs],
        [morph.cost for morph in morphs],
    )
    fst = _minimal(fst)
    state = {name: fst.add_state() for name in names}
    named = {ord(letter[name]): state[name] for name in names}
    root = fst.start()
    for source in range(fst.num_states() - len(names)):
        arcs = fst.mutable_arcs(source)
        for arc in arcs:
            if arc.ilabel in named and source == root:
                fst.add_arc(named[arc.ilabel], pynini.Arc(0, arc.olabel, arc.weight, arc.nextstate))
            elif arc.ilabel in named:
                cost = pynini.times(arc.weight, fst.final(arc.nextstate))
                arcs.set_value(pynini.Arc(ord(JOINT), arc.olabel, cost, named[arc.ilabel]))
    for marked, source_name, target_name, cost in unspelt:
        fst.add_arc(state[source_name], pynini.Arc(0, ord(marked or "\0"), cost, state[target_name]))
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
            fst.add_arc(offset + state, pynini.Arc(ord(JOINT), 0, piece.final(state), target))


def _classical_words() -> Iterator[tuple[str, str]]:
    endings = {"closed": [""], "open": ["ə", "ən"], "ie": [""], "schwa": [""]}
    for state, lasts in DATA.rows("classical"):
        for parts in product(DATA.words("classical", "first"), lasts.split(), endings.get(state, [])):
            yield spelling("".join(parts)), "".join(parts)


def _readings(parsed: Iterable[str]) -> dict[str, list[str]]:
    readings = {spelling(marked): [marked] for marked in (*parsed, *_OWN_STEMS)}
    own = {spelling(variants[0]): variants for variants in own_words()}
    readings |= own
    # Refresh takes monologen for a compound of logen.
    readings |= {word: [marked] for word, marked in _classical_words() if "+" in readings.get(word, [""])[0]}
    accented = [word for word in readings if not word.isascii()]
    typed = (unaccented(readings[word][0]) for word in accented)
    # A final é is French, as in café. Other acutes are emphasis, which also tells two readings apart.
    plain = [*own, *(word.translate(WITHOUT_ACUTES) for word in accented if not word.endswith("é"))]
    emphatic = (emphasised(marked) for word in plain for marked in reversed(readings.get(word, [])))
    return (
        {spelling(marked): [marked] for marked in typed}
        | readings
        | {word: [marked] for marked in emphatic if (word := spelling(marked)) != word.translate(WITHOUT_ACUTES)}
    )


def _listed(readings: Mapping[str, list[str]]) -> pynini.Fst:
    ranked = [(marked, rank * _VARIANT_COST) for variants in readings.values() for rank, marked in enumerate(variants)]
    return lexicon_fst([cells(marked) for marked, _ in ranked], [cost for _, cost in ranked])


def _unknown(shape: pynini.Fst) -> pynini.Fst:
    letters = pynutil.add_weight(one_of(LETTERS + "'"), _UNKNOWN_LETTER_COST).star
    return (insert("(", _UNKNOWN_STEM_COST) + shape.optimize() @ letters + insert(")")).optimize()


def _consonant_names() -> dict[str, str]:
    return {letter: marked for letter, marked, _ in DATA.rows("letter_names") if letter in CONSONANTS}


def _spelt_start() -> pynini.Fst:
    """Reads two or more letters before a word by their names: tvzender. No Dutch word starts this search."""
    names = mapping((letter, marked.replace("ˈ", "") + "+") for letter, marked in _consonant_names().items())
    consonant = one_of(CONSONANTS)
    native = ((INITIAL_ONSET @ (consonant + consonant + delete(consonant.star))).project("output")).optimize()
    letters = ((consonant + consonant).optimize() - native) + consonant.star
    return (letters @ pynutil.add_weight(names, _SPELT_LETTER_COST).plus).optimize()


def _letter_names() -> pynini.Fst:
    """Reads an abbreviation without vowels by the names of its letters, stressing the last."""
    names = _consonant_names()
    weak = mapping((letter, marked.replace("ˈ", "")) for letter, marked in names.items())
    apostrophes = pynini.accep("'").star
    suffix = mapping({"'s": "'s", "'en": "'ən", "'er": "'ər", "'ers": "'ərs", "'tje": "'=tjə", "'tjes": "'=tjəs"})
    spelt = (apostrophes + weak + insert("+")).star + apostrophes + mapping(names)
    return (spelt + (suffix | pynutil.add_weight(apostrophes, 1))).optimize()


def _listed_derivations(known: Sequence[Morph], suffixes: Sequence[Morph], words: Collection[str]) -> Iterator[Morph]:
    """Each stem with a stressed suffix as one morph, where the two make a listed word."""
    for suffix in (suffix for suffix in suffixes if suffix.source in ("open", "closed")):
        ending = re.sub(r"(.)\1$", r"\1", spelling(suffix.marked))
        for stem in known:
            if stem.target == suffix.source and spelling(stem.marked) + ending in words:
                yield priced(stem.marked + suffix.marked, stem.source, suffix.target, stem.cost + suffix.cost)


def _typed_otherwise(known: Iterable[Morph]) -> Iterator[Morph]:
    """Stems without their diaeresis (patient), and with the k of the spelling before 1996 (produkt)."""
    for morph in known:
        plain = unaccented(morph.marked) if re.search("(?<!^)(?<!^ˈ)[äëïöü]", morph.marked) else morph.marked
        for marked in sorted({plain, re.sub("(?<=[aeiou])c(?=t)", "k", morph.marked)} - {morph.marked}):
            if morph.source != START and len(spelling(marked)) > _TELLING_LETTERS:
                yield priced(marked, morph.source, morph.target, morph.cost + _VARIANT_COST)


def _favouring_corrected(known: Iterable[Morph]) -> list[Morph]:
    """A long stem that has been corrected should beat the false parses of itself: papaver, not papa-ver."""
    corrected = {marked for marked in corrected_stems() if len(spelling(marked)) >= _LONG_STEM}
    return [
        morph._replace(cost=morph.cost - _CORRECTED_BONUS)
        if morph.marked in corrected and morph.source == PART
        else morph
        for morph in known
    ]


def _classical() -> Iterator[Morph]:
    """Pairs of combining forms, which would otherwise be compounds with the stress on the first: fotogeen."""
    for state, forms in DATA.rows("classical"):
        source, target = (START, _CLASSICAL) if state == "first" else (_CLASSICAL, state)
        yield from (priced(marked, source, target, _CLASSICAL_COST) for marked in forms.split())


def _unshifting(morphs: Iterable[Morph]) -> list[Morph]:
    return [morph._replace(marked=morph.marked.replace("^", "")) for morph in morphs]


def _adjectives(morphs: Sequence[Morph], readings: Mapping[str, list[str]]) -> pynini.Fst:
    """Compounds of two parts with a suffix that stresses the second, where a listed word has such a suffix on it."""
    found = (_BEFORE_SHIFTING_SUFFIX.search(marked) for marked, *_ in readings.values() if "^" in marked)
    heads = one_of({head[0].replace("ˌ", "ˈ") for head in found if head})
    compound = (anything_but("+^") + "+" + heads + ADJECTIVE_ENDING).optimize()
    return pynutil.add_weight(_lattice(morphs) @ compound, -_ADJECTIVE_BONUS)


def _leading(morphs: Iterable[Morph]) -> Iterator[Morph]:
    """The morphs before an unknown stem have states of their own, so that no search tries a second such stem."""
    for marked, source, target, cost in morphs:
        if source != START:
            yield Morph(marked, _BEFORE + source, _BEFORE + target, cost)
        if marked and source in (START, PART):
            yield Morph(marked, START, _BEFORE + target, cost)


def _guessing(morphs: Sequence[Morph]) -> pynini.Fst:
    """An unknown stem alone, or beside `morphs`. After them it has plain letters, to keep its second copy small."""
    anything = one_of(LETTERS + "'").star
    vowel = one_of(VOWELS)
    weak = one_of(CONSONANTS).star + any_of("e en er el es ers ing ig ie a o us um is") + pynini.accep("s").ques
    whole = (anything + vowel + anything).optimize()
    stem = (whole @ (one_of(LETTERS + "'") ** 3 + anything)).optimize() - weak.optimize()
    later = stem @ (INITIAL_ONSET.ques + one_of("aeiouy") + anything).optimize()
    sayable = ((any_of(SAYABLE_ONSETS) | NASAL_CLUSTER | one_of(CONSONANTS)).ques + (vowel | "'") + anything).optimize()
    unsayable = pynutil.add_weight(_unknown(stem - sayable), _UNSAYABLE_COST)
    # The stem rules find the unstressed prefixes of an unknown stem themselves.
    morphs = [morph for morph in morphs if not morph.marked.endswith("=")]
    return _lattice(
        [*_leading(morphs), *(morph for morph in morphs if morph.source != START)],
        [
            (_unknown(stem @ sayable), START, "guessed"),
            (unsayable, START, END),
            (_spelt_start(), START, _BEFORE + PART),
            (_unknown(whole - stem), START, END),
            (pynini.cross(JOINT, "") + pynutil.add_weight(_unknown(later), 0.5), _BEFORE + PART, "guessed"),
            (_letter_names(), START, END),
        ],
    )


def _analyses(readings: Mapping[str, list[str]], known: Sequence[Morph]) -> dict[str, Transducer]:
    """A suffix that moves the stress is offered only to some stems: `phonemize` holds a second copy of each of them."""
    stressed = [morph for morph in affixes() if is_stressed_suffix(morph)]
    unstressed = [morph for morph in affixes() if not is_stressed_suffix(morph)]
    common = [morph for morph in known if morph.cost < _ADJECTIVE_PART_COST]
    telling = [
        morph for morph in common if morph.cost < _COMMON_COST and len(spelling(morph.marked)) >= _TELLING_LETTERS
    ]
    units = [*_typed_otherwise(known), *_listed_derivations(known, stressed, readings), *beginnings(), *_classical()]
    derived = _lattice(_unshifting([*known, *units, *unstressed]))
    guessing = _guessing(_unshifting(telling + unstressed))
    return {
        "listed": Transducer("a listed word", _listed(readings), examples={"de": "də", "z'n": "zən"}),
        "derived": Transducer("known stems and affixes", derived | _adjectives(common + unstressed, readings)),
        "predicted": Transducer("an unknown stem, perhaps beside known ones", guessing, examples={"tv": "teː.ˈveː"}),
    }


def _without_joints(analysis: Transducer) -> Transducer:
    return replace(analysis, fst=analysis.fst.copy().relabel_pairs(ipairs=[(ord(JOINT), 0)]))


_PARSED = dict(parsed_words())
READINGS, _STEMS = _readings(_PARSED), _favouring_corrected(stems())
# The listed words that a foreign name may overrule.
DOUBTS = {
    word: doubt
    for marked, doubt in _PARSED.items()
    if doubt and READINGS[word := spelling(marked)] == [marked] and marked not in _OWN_STEMS
}
TYPICAL_WORDS = [*list(READINGS)[::40], *(spelling(stem.marked) for stem in _STEMS[::20])]
ANALYSES = _analyses(READINGS, _STEMS)
MORPHS = Stage(
    "morphs", Choice(**{source: _without_joints(each) for source, each in ANALYSES.items()}), shows="phonemize"
)
