"""The compiled decoder against pynini, on the built-in archives and on random FSTs."""

import subprocess
from functools import lru_cache
from shutil import which

import pynini
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orthoepy import ArchiveError
from orthoepy._decoder.archive import COMMANDS
from orthoepy._decoder.task import Task
from orthoepy._store.fsts import pack, unpack
from orthoepy.grammar._tables import serialise
from support import archive, invented_words, output, real_words


@lru_cache(4)
def stock_fst(code, key):
    return pynini.Fst.read_from_string(bytes(archive(code).entries.fst(key)))


def shortest(fst, form):
    """The output and cost of pynini's shortest path."""
    path = pynini.shortestpath(pynini.accep(pynini.escape(form)) @ fst)
    if path.start() == pynini.NO_STATE_ID:
        return None
    return path.string(), float(path.paths().weight())


def stock_output(code, task, form):
    for key in archive(code).task_keys[task]:
        form = shortest(stock_fst(code, key), form)[0]
    return form


def test_every_task_gives_pynini_s_shortest_path(code):
    words = [*real_words(code)[::3], *invented_words(code, 45)]
    tasks = [task for task in archive(code).task_keys if task in COMMANDS]
    differing = [
        (task, word)
        for task in tasks
        for word in words
        if archive(code).task(task).output(word) != stock_output(code, task, word)
    ]
    assert len(differing) <= len(tasks) * len(words) / 1000, differing


def test_the_command_gives_what_stock_pynini_gives():
    path = output("far", "-l", "pt").strip()
    stock = pynini.shortestpath("brasileiro" @ pynini.Far(path)["phonemize"]).string()
    assert output("phonemize", "-l", "pt", "brasileiro") == stock + "\n" == "bɾa.zi.ˈlej.ɾu\n"


def test_task_fsts_have_standard_arcs_and_are_input_sorted():
    for key in ("syllabify", "stress", "phonemize"):
        fst = stock_fst("pt", key)
        assert fst.arc_type() == "standard"
        assert fst.properties(pynini.I_LABEL_SORTED, True) == pynini.I_LABEL_SORTED


@pytest.mark.peer
@pytest.mark.skipif(not which("farextract"), reason="needs libfst-tools")
def test_farextract_takes_every_entry_out(tmp_path):
    output("far", "-l", "pt", "-o", path := tmp_path / "pt.far")
    (folder := tmp_path / "out").mkdir()
    subprocess.run(["farextract", path], cwd=folder, check=True)
    assert {file.name for file in folder.iterdir()} >= set(archive("pt").entries.keys())
    assert all(pynini.Fst.read(file).verify() for file in folder.iterdir())


def make_fst(arcs, finals):
    fst = pynini.Fst()
    fst.add_states(6)
    fst.set_start(0)
    for source, reads, writes, weight, target in arcs:
        fst.add_arc(source, pynini.Arc(reads, writes, weight, target))
    for state, weight in finals.items():
        fst.set_final(state, weight)
    return fst


STATES = st.integers(0, 5)
LABELS = st.sampled_from([0, ord("a"), ord("b")])
# Eighths add up exactly, and a positive weight keeps every cycle of epsilons finite.
WEIGHTS = st.integers(1, 40).map(lambda eighths: eighths / 8)
FSTS = st.builds(
    make_fst,
    st.lists(st.tuples(STATES, LABELS, LABELS, WEIGHTS, STATES), min_size=8, max_size=30),
    st.dictionaries(STATES, WEIGHTS, min_size=1),
)
WORDS = st.lists(st.text("ab", max_size=6), min_size=4, max_size=12)


def cost_of(fst, word, written):
    return shortest(pynini.compose(fst, pynini.accep(written)), word)[1]


@given(FSTS, WORDS)
def test_random_weighted_fsts_with_epsilons_give_a_shortest_path(fst, words):
    task = Task([pack(serialise(fst))])
    # The second round is answered from the cached subsets.
    for word in words * 2:
        found, expected = task.best(word), shortest(fst, word)
        assert (found is None) == (expected is None)
        if found:
            assert found.cost == expected[1] == cost_of(fst, word, found.output)


# The last two make é, and one alone is no letter.
BYTES = st.sampled_from([0, ord("a"), ord("b"), 0xC3, 0xA9])


@given(
    st.lists(st.tuples(STATES, BYTES, LABELS, WEIGHTS, STATES), min_size=4, max_size=30),
    st.dictionaries(STATES, WEIGHTS, min_size=1),
    st.lists(st.text("abé", max_size=4), min_size=8, max_size=8),
)
def test_packing_and_unpacking_keep_every_answer_and_cost(arcs, finals, words):
    def answers(fst, word):
        paths = pynini.shortestpath((word @ fst).project("output").rmepsilon(), nshortest=5, unique=True).paths()
        return sorted((float(weight), written) for _, written, weight in paths.items())

    fst = make_fst([arc for arc in arcs if arc[1] or arc[0] < arc[4]], finals)
    again = pynini.Fst.read_from_string(unpack(pack(serialise(fst))))
    for word in words:
        own, found = answers(fst, word), answers(again, word)
        # Equal costs may be cut off in either order.
        assert [cost for cost, _ in own] == [cost for cost, _ in found]
        assert all(cost_of(again, word, written) == cost for cost, written in own)


@given(FSTS, st.text("ab", max_size=4))
def test_variants_are_distinct_and_in_order_of_their_true_cost(fst, word):
    variants = Task([pack(serialise(fst))]).variants(word, 4)
    assert bool(variants) == bool(shortest(fst, word))
    assert len({variant.output for variant in variants}) == len(variants)
    costs = [cost_of(fst, word, variant.output) for variant in variants]
    assert [variant.cost for variant in variants] == costs == sorted(costs)


def test_a_cycle_of_negative_epsilons_is_named():
    fst = make_fst([(0, 0, 0, -1, 1), (1, 0, 0, -1, 0), (0, 97, 97, 0, 2), (1, 97, 97, 0, 2)], {2: 0})
    with pytest.raises(ArchiveError, match="cycle of negative weight"):
        Task([pack(serialise(fst))]).best("a")


def test_a_beam_that_loses_every_complete_path_is_widened():
    fst = make_fst([(0, 97, 120, 0, 1), (0, 97, 121, 50, 2), (2, 98, 122, 0, 3)], {3: 0})
    task = Task([pack(serialise(fst))], [[{"source": None, "beam": 2}]])
    assert task.best("ab")[:2] == ("yz", 50)
    assert task.best("a") is None


@given(FSTS, st.sampled_from([0.5, 2, 100]), st.lists(st.text("ab", max_size=7), min_size=20, max_size=40))
def test_a_search_that_goes_on_from_the_word_before_gives_what_a_fresh_one_gives(fst, beam, words):
    def fresh():
        return Task([pack(serialise(fst))], [[{"source": None, "beam": beam}]])

    task = fresh()
    for word in [*sorted(words), *sorted(words, reverse=True)]:
        assert task.best(word) == fresh().best(word)
