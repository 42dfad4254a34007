"""Splitting compounds by a user's dictionary, and the options that the built-in ones share."""

import json
import pickle
import subprocess
from shutil import which

import pynini
import pytest
from hypothesis import given
from hypothesis import strategies as st

import orthoepy
from orthoepy import Splitter
from support import output, refusal

WORDS = ["Eis", "Ei", "Becher", "Hochzeit", "hoch", "Zeit", "Messe", "Straße", "Sperre"]
GERMAN = Splitter(WORDS, interfixes="s,n,s-")


def surfaces(parts):
    return tuple(part.surface for part in parts)


def every_split(word, words, interfixes):
    """By brute force: each split's surfaces, with its number of interfixes."""
    if word in words:
        yield (word,), 0
    for stem in words:
        for link in ("", *interfixes):
            if word.startswith(stem + link):
                for rest, links in every_split(word[len(stem + link) :], words, interfixes):
                    yield (stem + link, *rest), links + bool(link)


@given(
    st.sets(st.text("abs", min_size=1, max_size=3), min_size=1, max_size=6),
    st.sets(st.sampled_from(["s", "as"])),
    st.data(),
)
def test_the_splits_are_those_of_brute_force_and_the_best_has_fewest_parts(words, interfixes, data):
    word = "".join(data.draw(st.lists(st.sampled_from(sorted({*words, "s"})), min_size=1, max_size=4)))
    expected = list(every_split(word, words, interfixes))
    splitter = Splitter(sorted(words), interfixes=interfixes)
    found, best = list(splitter.splits(word, limit=10_000)), splitter.split(word)
    if not expected:
        assert surfaces(best) == (word,) and not best[0].known
        return
    assert set(map(surfaces, found)) == {split for split, _ in expected}
    assert list(map(len, found)) == sorted(map(len, found))
    assert (len(best), sum(bool(part.interfix) for part in best)) == min(
        (len(split), links) for split, links in expected
    )
    assert splitter.separate(word) == "-".join(surfaces(best))


def test_parts_carry_surface_stem_interfix_and_offsets():
    assert GERMAN.split(" Hochzeitsmesse") == [
        ("Hochzeits", "Hochzeit", "s", 1, 10, True),
        ("messe", "messe", "", 10, 15, True),
    ]


def test_ties_go_to_fewer_interfixes_and_then_to_frequent_parts():
    assert [part.stem for part in GERMAN.split("Eisbecher")] == ["Eis", "becher"]
    for wach, wachs, expected in ((90, 2, "Wach-stube"), (2, 90, "Wachs-tube")):
        frequencies = {"wach": wach, "wachs": wachs, "stube": 10, "tube": 10}
        assert Splitter(frequencies).separate("Wachstube") == expected


@pytest.mark.parametrize(
    ("options", "word", "expected"),
    [
        ({}, "STRAẞENSPERRE, Hochzeit!", "STRAẞEN+SPERRE, Hochzeit!"),
        ({}, "Eisxyz", "Eisxyz"),
        ({}, "Hochzeits-Eisbecher", "Hochzeits-Eis+becher"),
        ({"interfixes": "n"}, "Hochzeitsmesse", "Hochzeitsmesse"),
        ({"shortest_part": 4}, "Eisbecher", "Eisbecher"),
        ({"unknown_parts": True}, "Vanillebecher", "Vanille+becher"),
    ],
)
def test_options(options, word, expected):
    assert Splitter(WORDS, **{"interfixes": "s,n,s-", **options}).separate(word, separator="+") == expected


def test_a_word_may_name_its_own_interfixes():
    swedish = Splitter([("fotboll", 5, ["s"]), ("hand", 9, []), "plan"], interfixes="e")
    assert swedish.separate("fotbollsplan fotbolleplan handeplan") == "fotbolls-plan fotbolleplan handeplan"


def test_a_very_ambiguous_word_is_split_lazily():
    splitter = Splitter(["a", "aa", "aaa"])
    assert len(splitter.split("a" * 250)) == 84
    assert [len(split) for split in splitter.splits("a" * 250, limit=3)] == [84] * 3
    with pytest.raises(orthoepy.LimitError, match="10,000"):
        splitter.splits("a" * 250, limit=10_001)


@pytest.fixture
def word_list(tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("\n".join(["# nouns", "", *WORDS]), "utf-8")
    return path


def decompound(word_list, *arguments):
    return output("decompound", "--dictionary", word_list, "--interfixes", "s,n", *arguments)


def test_the_command_drops_interfixes_lists_splits_and_draws_trees(word_list):
    assert decompound(word_list, "--drop-interfixes", "Straßensperre") == "Straße-sperre\n"
    rows = decompound(word_list, "--all", "--format", "tsv", "Hochzeitsmesse").splitlines()
    assert [row.split("\t")[1] for row in rows] == ["Hochzeits-messe", "Hoch-zeits-messe"]
    assert decompound(word_list, "--tree", "Hochzeitsmesse").splitlines() == [
        "Hochzeitsmesse (unknown)",
        "├ Hochzeit[s] (known)",
        "│ ├ Hoch (known)",
        "│ └ zeit[s] (known)",
        "└ messe (known)",
    ]
    (word,) = json.loads(decompound(word_list, "--format", "jsonl", "Straßensperre"))["words"]
    assert [(part["stem"], part["interfix"]) for part in word["parts"]] == [("Straße", "n"), ("sperre", "")]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_dictionary_is_read_in_ordinary_encodings(word_list, encoding):
    word_list.write_bytes("Straße\t12\r\nSperre\t3\r\n".encode(encoding))
    assert Splitter(word_list, interfixes="n").separate("Straßensperre") == "Straßen-sperre"


def test_a_bad_line_is_named_by_number(word_list):
    word_list.write_text("Eis\n\nBecher\t-3\n", "utf-8")
    assert "words.txt, line 3" in refusal("decompound", "--dictionary", word_list, "Eisbecher")


def test_a_compiled_dictionary_gives_the_same_splits_here_and_in_pynini(word_list, tmp_path):
    decompound(word_list, "--compile", compiled := tmp_path / "words.far")
    assert output("decompound", "--dictionary", compiled, "Hochzeitsmesse") == "Hochzeits-messe\n"
    assert pynini.shortestpath("hochzeitsmesse" @ pynini.Far(compiled)["decompound"]).string() == "hochzeits-messe"


def test_the_built_in_dictionaries_give_stems():
    assert [part.stem for part in orthoepy.load("de").decompound("Hochzeitsmesse")] == ["Hochzeit", "messe"]
    assert [part.stem for part in orthoepy.load("nl").decompound("zonnebril")] == ["zon", "bril"]


def test_german_typed_without_umlauts_splits():
    assert output("decompound", "-l", "de", "kuehlschranktuer") == "kuehl-schrank-tuer\n"


def test_added_words_join_those_of_the_language(word_list):
    word_list.write_bytes("Zörbel\t5\ts\r\nBlôk\r\nHochzeitsmesse\r\n".encode("cp1252"))
    text = "Zörbelssuppe Zörbelensuppe Straßenblôk Hochzeitsmesse Eisbecher"
    assert output("decompound", "-l", "de", text) == text.replace("smesse", "s-messe").replace("Eis", "Eis-") + "\n"
    assert output("decompound", "-l", "de", "--add-words", word_list, text) == (
        "Zörbels-suppe Zörbelensuppe Straßen-blôk Hochzeitsmesse Eis-becher\n"
    )


def test_added_words_are_read_again_when_their_file_changes(word_list):
    german = orthoepy.load("de")
    for listed, expected in (("Zorbel", ("Zorbel", "suppe")), ("Flurb", ("Zorbelsuppe",))):
        word_list.write_text(listed, "utf-8")
        assert surfaces(german.decompound("Zorbelsuppe", add_words=word_list)) == expected


def test_lists_and_archives_may_be_added_to_each_other(tmp_path):
    Splitter(WORDS, add_words=["Tüte"]).save(words := tmp_path / "words.far")
    Splitter(["Vanille"]).save(more := tmp_path / "more.far")
    for dictionary in (words, [*WORDS, "Tüte"]):
        for added in (more, ["Vanille"]):
            splitter = pickle.loads(pickle.dumps(Splitter(dictionary, add_words=added)))
            assert splitter.separate("Vanilleeistüte") == "Vanille-eis-tüte"


@pytest.mark.parametrize("word", ["Eis", "Eisxyz", "HOCHZEITSMESSE", "Straßensperre"])
def test_a_plain_word_splits_as_it_does_among_marks(word):
    GERMAN.split(word).clear()
    assert GERMAN.split(word) == GERMAN.split(word + "!") == next(GERMAN.splits(word))


@pytest.mark.peer
@pytest.mark.skipif(not which("dot"), reason="needs Graphviz")
def test_graphviz_reads_the_lattice():
    graph = Splitter(["o'neil", "o'neils", "haus"], interfixes="s").explain("O'Neilshaus")
    read = json.loads(subprocess.run(["dot", "-Tjson"], input=graph, capture_output=True, text=True, check=True).stdout)
    assert {edge["label"].split(" / ")[0] for edge in read["edges"]} == {"O'Neil", "O'Neil[s]", "O'Neils", "haus"}
