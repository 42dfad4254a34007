"""Stored archives always open, and damaged ones give a clear error."""

import os
import shutil
from pathlib import Path

import pytest

import orthoepy
from fuzz.mutate import GRAMMAR, fuzz
from orthoepy._store import far
from support import TESTS, archive, output, refusal, run

FIXTURES = TESTS / "fixtures"


@pytest.mark.parametrize("version", [1, 2])
def test_a_stored_grammar_opens_whole(version):
    toki = orthoepy.load(far=(path := FIXTURES / f"grammar-v{version}.far"))
    assert toki.phonemize("Sina li anpa [[pona]].") == "ˈsi.na li ˈam.pa po.na."
    assert (toki.syllabify("linja"), toki.stress("pona"), toki.count("toki pona")) == (["lin", "ja"], "ˈpo-na", 4)
    assert "n is labial before p" in output("explain", "--far", path, "anpa")
    assert output("check", "--far", path) == "tok: 5 of 5 examples hold\n"


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(("options", "saved"), [((), "phonemize.txt"), (("--sandhi",), "sandhi.txt")])
def test_a_stored_grammar_reads_text_as_it_did(version, options, saved):
    folder = FIXTURES / "text-v1"
    result = run("phonemize", "--far", FIXTURES / f"text-v{version}.far", *options, "-i", folder / "input.txt")
    assert result.out == (folder / saved).read_text("utf-8") and "2 words passed through" in result.err


def test_a_version_1_grammar_normalizes_without_showing_phones():
    toki = orthoepy.load(far=FIXTURES / "text-v1.far")
    assert (
        toki.normalize("Sina li moku: 21%, KP, 5 kW, tp tomo") == "Sina li moku: tu wan ale, KP, 5 kW, toki pona tomo"
    )


@pytest.mark.parametrize("version", [1, 2])
def test_a_stored_dictionary_opens_whole(version):
    swedish = orthoepy.Splitter(FIXTURES / f"dictionary-v{version}.far")
    assert swedish.separate("Fotbollsplan, gräsplan") == "Fotbolls-plan, gräs-plan"
    stems = [[part.stem for part in split] for split in swedish.splits("fotbollsplan")]
    assert stems == [["fotboll", "plan"], ["fot", "boll", "plan"]]


def test_a_newer_format_asks_for_an_upgrade(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(far, "FORMAT_VERSION", 99)
        far.write_far(tmp_path / "new.far", {}, {})
    assert "format version 99" in refusal("syllabify", "--far", tmp_path / "new.far", "a")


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
    (tmp_path / "en.store").touch()
    (tmp_path / "nl.left-out").touch()
    monkeypatch.setattr("orthoepy._store.installed._INSTALLED", str(tmp_path))
    with pytest.raises(orthoepy.UnavailableError, match="ORTHOEPY_LANGUAGES=en,nl pip install"):
        orthoepy.load("nl")


def test_a_stored_grammar_joins_no_words_that_it_left_apart():
    assert orthoepy.load(far=FIXTURES / "offers-v2.far").normalize("an- pa") == "an- pa"


def test_a_version_2_model_gives_its_answers():
    assert output("apply", FIXTURES / "model-v2.far", "tiku", "mati").split() == ["tʃ", *"ikumati"]


@pytest.mark.parametrize("share", [0.00001, 0.001, 0.5])
def test_a_damaged_store_is_named(tmp_path, share):
    data = bytearray(Path(archive("pt").path).read_bytes())
    for place in range(int(len(data) * share), len(data), 4096):
        data[place] ^= 1
    (tmp_path / "pt.store").write_bytes(data)
    assert "pt.store is damaged" in refusal("phonemize", "--far", tmp_path / "pt.store", "Dr. Silva, 21")


def test_the_far_is_unpacked_into_the_cache_once_and_again_if_damaged(tmp_path):
    options = {"env": os.environ | {"XDG_CACHE_HOME": str(tmp_path), "HOME": str(tmp_path)}}
    output("phonemize", "-l", "pt", "casa", **options)
    assert not list(tmp_path.iterdir())
    path = Path(output("far", "-l", "pt", **options).strip())
    written = path.stat().st_ino
    assert path.is_relative_to(tmp_path) and output("far", "-l", "pt", **options) and path.stat().st_ino == written
    output("far", "-l", "pt", "-o", tmp_path / "own.far")
    os.truncate(path, 1000)
    output("far", "-l", "pt", **options)
    assert path.read_bytes() == (tmp_path / "own.far").read_bytes()
    assert output("phonemize", "--far", path, "Dr. Silva, 21") == output("phonemize", "-l", "pt", "Dr. Silva, 21")
    shutil.rmtree(tmp_path)
