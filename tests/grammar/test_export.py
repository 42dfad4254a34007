"""The archives and their exported tasks, run by stock pynini and by kaldifst."""

import json
import re
import resource
import sys
from functools import cache
from types import SimpleNamespace

import kaldifst
import pynini
import pytest
import pywrapfst
from pynini.lib import byte, pynutil

import orthoepy
from orthoepy.grammar._export import _composed, exported
from orthoepy.grammar._tables import serialise
from support import archive, invented_words, output, real_words, refusal

# Regular forms that no lexicon lists whole.
DERIVED = {
    "bg": "препрочитахме недоизмислената свръхбързите",
    "de": "sandkomet tulpenkoffer gurkenlampen",
    "en": "unzippers rewhistling tulipless",
    "nl": "tulpenkoffer zandkometen gordijnlampje",
    "pt": "cafezinho bolinhas completamente",
}
SOURCES = {"listed", "derived", "predicted"}
LINES = {
    "bg": "Здравей, свят! «ГОЛЯМАТА» къща…",
    "de": "Grüß dich, Welt! «STRASSE» und Äpfel…",
    "en": "Hello, world! «YELLOW» cats don't sing…",
    "nl": "Hallo, wereld! «GROTE» ideeën in 't huis…",
    "pt": "Olá, mundo! «Guarda-chuva» d'água…",
}
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="only Linux holds a process to a limit on its memory")


def within(megabytes):
    limit = megabytes * 2**20
    return (
        {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_AS, (limit, limit))}
        if sys.platform == "linux"
        else {}
    )


def export(folder, code, task, *options):
    path = folder / f"{task}{len(options)}.fst"
    output("far", "-l", code, "--export", task, *options, "-o", path, **within(2000))
    return path


@cache
def spoken(code):
    """What the command says for listed, derived and invented words."""
    words = [*real_words(code)[::12], *DERIVED[code].split(), *invented_words(code, 18)[:12]]
    # Typed sounds and drawn-out words are for the text tasks too.
    words = [word for word in words if re.search("[aeiouаеиоуъ]", word) and not re.search(r"(.)\1\1", word)]
    lines = output("phonemize", "-l", code, "--format", "jsonl", stdin="\n".join(words)).splitlines()
    tokens = [json.loads(line)["words"][0] for line in lines]
    assert {token["source"] for token in tokens} >= SOURCES
    # Abbreviations and the like are read by the text tasks, before `phonemize` sees them.
    return {word: token["output"] for word, token in zip(words, tokens, strict=True) if token["source"] in SOURCES}


def test_stock_pynini_gives_what_the_command_gives(code):
    fst = pynini.Far(output("far", "-l", code).strip())["phonemize"]
    assert {word: pynini.shortestpath(word @ fst).string() for word in spoken(code)} == spoken(code)


@pytest.mark.peer
def test_kaldifst_reads_whole_lines_as_the_command_does(tmp_path, code):
    path = export(tmp_path, code, "phonemize", "--whole-line")
    normalize = kaldifst.TextNormalizer(str(path))
    assert {word: normalize(word) for word in spoken(code)} == spoken(code)
    assert normalize(LINES[code]) == orthoepy.load(code).phonemize(LINES[code])
    assert path.stat().st_size <= 2 * export(tmp_path, code, "phonemize").stat().st_size


@pytest.mark.peer
@pytest.mark.parametrize(("code", "task"), [("pt", "phonemize"), ("pt", "phonemize.espeak"), ("bg", "hyphenate")])
def test_kaldifst_runs_an_exported_task_with_the_same_answers(tmp_path, code, task):
    path = export(tmp_path, code, task)
    assert pywrapfst.Fst.read(path).fst_type() == "vector"
    words = real_words(code)[::12]
    assert list(map(kaldifst.TextNormalizer(str(path)), words)) == list(map(archive(code).task(task).output, words))


def test_the_weights_of_a_notation_do_not_choose_the_reading():
    readings = pynini.string_map([("word", "long", "0"), ("word", "x", "0.125")])
    steps = {"phonemize": readings, "notation.costly": pynutil.add_weight(byte.BYTE, 1).star}
    entries = SimpleNamespace(fst=lambda key: serialise(steps[key]))
    stored = SimpleNamespace(task_keys={"task": list(steps)}, entries=entries)
    assert pynini.shortestpath("word" @ exported(stored, "task", whole_line=False)).string() == "long"


@pytest.mark.peer
@pytest.mark.parametrize(("code", "task"), [("pt", "stress"), ("pt", "hyphenate"), ("bg", "syllabify")])
def test_a_written_task_keeps_the_case_and_punctuation_of_a_line(tmp_path, code, task):
    normalize = kaldifst.TextNormalizer(str(export(tmp_path, code, task, "--whole-line")))
    assert normalize(LINES[code]) == output(task, "-l", code, LINES[code]).strip()


@pytest.mark.peer
def test_a_line_keeps_what_cannot_be_read(tmp_path):
    normalize = kaldifst.TextNormalizer(str(export(tmp_path, "pt", "phonemize", "--whole-line")))
    assert normalize(" 12 дом 猫 'casa' ") == " 12 дом 猫 'ˈka.zɐ' "
    assert normalize("'verde'") == "'ˈveɾ.dʒi'"


def test_a_last_resort_is_exported_only_for_the_forms_that_need_it():
    padding = "x" * 300
    head = pynini.string_map([("good", padding + "a"), ("odd", "b")])
    rules = pynini.union(pynini.cross(padding + "a", "usual"), pynini.accep("", weight=1) + byte.BYTE.plus)
    whole = _composed([head, rules])
    assert {word: set((word @ whole).paths().ostrings()) for word in ("good", "odd")} == {
        "good": {"usual"},
        "odd": {"b"},
    }


@linux_only
def test_running_out_of_memory_is_a_clear_error(tmp_path):
    arguments = ("far", "-l", "de", "--export", "phonemize", "--whole-line", "-o", tmp_path / "de.fst")
    assert "out of memory" in refusal(*arguments, **within(400))
    assert not list(tmp_path.iterdir())


def test_only_a_task_on_words_has_a_whole_line_form(tmp_path):
    assert "no whole-line form" in refusal(
        "far", "-l", "pt", "--export", "nuclei", "--whole-line", "-o", tmp_path / "x"
    )
