"""Stored archives always open, and damaged ones give a clear error."""

import pickle

import pytest

import orthoepy
from fuzz.mutate import DICTIONARY, GRAMMAR, fuzz
from orthoepy._store import far
from support import TESTS, output, refusal, run

FIXTURES = TESTS / "fixtures"


def test_a_version_1_grammar_opens_whole():
    toki = orthoepy.load(far=GRAMMAR)
    assert toki.phonemize("Sina li anpa [[pona]].") == "ˈsi.na li ˈam.pa po.na."
    assert (toki.syllabify("linja"), toki.stress("pona"), toki.count("toki pona")) == (["lin", "ja"], "ˈpo-na", 4)
    assert "n is labial before p" in output("explain", "--far", GRAMMAR, "anpa")
    assert output("check", "--far", GRAMMAR) == "tok: 5 of 5 examples hold\n"


@pytest.mark.parametrize("is_rebuilt", [False, True])
@pytest.mark.parametrize(("options", "saved"), [((), "phonemize.txt"), (("--sandhi",), "sandhi.txt")])
def test_a_version_1_grammar_reads_text_as_it_did(tmp_path, is_rebuilt, options, saved):
    folder, archive = FIXTURES / "text-v1", FIXTURES / "text-v1.far"
    if is_rebuilt:
        output("build", folder, "-o", archive := tmp_path / "again.far")
    result = run("phonemize", "--far", archive, *options, "-i", folder / "input.txt")
    assert result.out == (folder / saved).read_text("utf-8") and "2 words passed through" in result.err


def test_a_version_1_grammar_normalizes_without_showing_phones():
    toki = orthoepy.load(far=FIXTURES / "text-v1.far")
    assert (
        toki.normalize("Sina li moku: 21%, KP, 5 kW, tp tomo") == "Sina li moku: tu wan ale, KP, 5 kW, toki pona tomo"
    )


def test_a_language_pickled_by_the_first_release_loads():
    language = pickle.loads((FIXTURES / "language-v1.pickle").read_bytes())
    assert (language.dialect, language.phonemize("casa mais")) == ("rio", "ˈka.sɐ ˈmajʃ")


def test_a_version_1_dictionary_opens_whole():
    swedish = orthoepy.Splitter(DICTIONARY)
    assert swedish.separate("Fotbollsplan, gräsplan") == "Fotbolls-plan, gräs-plan"
    stems = [[part.stem for part in split] for split in swedish.splits("fotbollsplan")]
    assert stems == [["fotboll", "plan"], ["fot", "boll", "plan"]]


def test_a_newer_format_asks_for_an_upgrade(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(far, "FORMAT_VERSION", 3)
        far.write_far(tmp_path / "new.far", {}, {})
    assert "format version 3" in refusal("syllabify", "--far", tmp_path / "new.far", "a")


@pytest.mark.parametrize(
    ("kept", "cause"), [(0, "not a FAR"), (9, "truncated"), (5000, "truncated"), (-1, "truncated")]
)
def test_a_truncated_archive_is_named(tmp_path, kept, cause):
    (tmp_path / "cut.far").write_bytes(GRAMMAR.read_bytes()[:kept])
    message = refusal("syllabify", "--far", tmp_path / "cut.far", "a")
    assert "cut.far" in message and cause in message


def test_mutated_archives_give_an_answer_or_an_error(tmp_path):
    counts = fuzz(seed=1, rounds=200, folder=tmp_path)
    assert counts["answered"] > 20 and counts["refused"] > 20


def test_a_language_that_was_left_out_says_how_to_get_it(tmp_path, monkeypatch):
    (tmp_path / "en.far").touch()
    (tmp_path / "nl.left-out").touch()
    monkeypatch.setattr("orthoepy._decoder.archive._INSTALLED", str(tmp_path))
    with pytest.raises(orthoepy.UnavailableError, match="ORTHOEPY_LANGUAGES=en,nl pip install"):
        orthoepy.load("nl")
