"""Building a grammar: what the build checks, and that it is reproducible."""

import os
import shutil
import socket
import subprocess
import sys

import pytest

from orthoepy._store.far import Far, notes_fst, write_far
from support import ROOT, output, refusal, run

DOTS = 'Rule("a dot parts syllables", cross("-", ".")),'


def build(tmp_path, source, runner=output, **options):
    (tmp_path / "grammar.py").write_text(source, "utf-8")
    return runner("build", tmp_path, "-o", tmp_path / "out.far", **options)


@pytest.mark.parametrize(
    ("old", "new", "causes"),
    [
        ('"anpa": "ˈam.pa"', '"anpa": "ˈan.pa"', ["n is labial before p", "'anpa'", "'ˈam.pa'"]),
        (DOTS, DOTS + 'Rule("either way", cross("k", "k") | cross("k", "t")),', ["either way", "ties with"]),
        (DOTS, DOTS + 'Transducer("no w", one_of("aeioujklmnpstˈ.").star),', ["no w", "'w'", "no output"]),
        ("GRAMMAR =", "GRAMMAR = nonsense or", ["grammar.py, line", "NameError"]),
        ("GRAMMAR =", "OTHER =", ["must set GRAMMAR"]),
        ('"stress": STRESS', '"stres": STRESS', ["no task 'stres'"]),
    ],
)
def test_a_faulty_grammar_fails_naming_the_rule_and_a_word(tmp_path, toki_source, old, new, causes):
    assert old in toki_source
    result = build(tmp_path, toki_source.replace(old, new), run)
    assert result.code == 1 and all(cause in result.err for cause in causes), result.err
    assert not (tmp_path / "out.far").exists()


def test_a_missing_folder_is_named(tmp_path):
    assert "nowhere" in refusal("build", tmp_path / "nowhere", "-o", tmp_path / "out.far")


def test_the_same_grammar_gives_the_same_bytes(tmp_path, toki_source, toki_far):
    build(tmp_path, toki_source, env={**os.environ, "PYTHONHASHSEED": "7"})
    assert (tmp_path / "out.far").read_bytes() == toki_far.read_bytes()


def test_check_fails_when_an_archive_belies_its_examples(tmp_path, toki_far):
    far = Far(toki_far)
    fsts = {key: bytes(far.fst(key)) for key in far.manifest["checksums"]}
    fsts["notes.examples"] = notes_fst([["first stress", "stress", "pona", "po-ˈna"]])
    write_far(tmp_path / "wrong.far", fsts, far.manifest)
    result = run("check", "--far", tmp_path / "wrong.far")
    assert result.code == 1 and "'first stress'" in result.out
    assert "5 of 5" in output("check", "--far", toki_far)


def test_build_py_rebuilds_only_what_changed(tmp_path, toki_source):
    shutil.copy(ROOT / "build.py", tmp_path)
    (tmp_path / "grammars" / "common").mkdir(parents=True)
    for name in ("one", "two"):
        (tmp_path / "grammars" / name).mkdir()
        (tmp_path / "grammars" / name / "grammar.py").write_text(toki_source, "utf-8")
    shutil.copytree(ROOT / "fst", tmp_path / "fst", ignore=shutil.ignore_patterns("archives", "__pycache__"))
    unbuffered = {**os.environ, "PYTHONUNBUFFERED": "1"}

    def up_to_date():
        # Each write arrives as a packet. The builds run side by side, so a line written in two could be torn.
        ours, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
        with ours:
            with theirs:
                subprocess.run([sys.executable, "build.py"], cwd=tmp_path, env=unbuffered, stderr=theirs, check=True)
            lines = [packet.decode() for packet in iter(lambda: ours.recv(4096), b"")]
        assert [line.count("\n") for line in lines] == [1, 1]
        return {line.split(":")[0] for line in lines if "up to date" in line}

    assert up_to_date() == set()
    (tmp_path / "grammars" / "two" / "grammar.py").write_text(toki_source + "# changed\n", "utf-8")
    assert up_to_date() == {"one"}
    (tmp_path / "fst" / "orthoepy" / "archives" / "one.store").write_bytes(b"damaged")
    assert up_to_date() == {"two"}
    # What is up to date installs where pynini cannot be had.
    (tmp_path / "pynini.py").write_text("raise ImportError(name='pynini')")
    assert up_to_date() == {"one", "two"}


def explained(tmp_path, word):
    lines = output("explain", "--far", tmp_path / "out.far", word).splitlines()
    return [line.split(maxsplit=1)[1] for line in lines[1:]]


ANPA_RULES = [
    "the last consonant starts the next syllable",
    "the first syllable is stressed",
    "n is labial before p",
    "a dot parts syllables",
]
WORKED_OUT = 'mapping({"anpa": "ˈam.pa", "pona": "po.ˈna"})'


@pytest.mark.parametrize(
    "listed",
    [
        f'Transducer("stored", {WORKED_OUT}, explained_by=[SOUNDS])',
        f'Stage("lexicon", Transducer("stored", {WORKED_OUT}), explained_by=[SOUNDS])',
    ],
)
def test_entries_that_rules_worked_out_are_explained_by_them(tmp_path, toki_source, listed):
    build(tmp_path, toki_source.replace("listed=PARTICLES", f"listed={listed}"))
    assert explained(tmp_path, "anpa") == ANPA_RULES
    assert explained(tmp_path, "pona") == ["stored"]


def test_a_model_with_rules_after_it_is_explained_through_the_task_that_holds_it(tmp_path, toki_source):
    model = 'Transducer("a model", one_of(VOWELS + CONSONANTS).star, beam=9),'
    build(tmp_path, toki_source.replace('"syllables",', f'"syllables", {model}'))
    assert explained(tmp_path, "anpa") == ["a model", *ANPA_RULES[1:]]


def test_a_choice_that_the_archive_lacks_cannot_explain(tmp_path, toki_source):
    listed = f'Transducer("stored", {WORKED_OUT}, explained_by=[Choice(listed=SOUNDS, predicted=STRESS)])'
    result = build(tmp_path, toki_source.replace("listed=PARTICLES", f"listed={listed}"), run)
    assert result.code == 1 and "must be a task" in result.err
