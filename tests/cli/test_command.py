"""The commands' options, formats and messages."""

import json
import subprocess
import sys

import pytest

from orthoepy._cli.main import _COMMANDS
from support import CODES, VARIETIES, output, refusal, run, sample, sample_path


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("syllabify -l pt Brasileiro, guarda-chuva!", "Bra-si-lei-ro, guar-da-chu-va!"),
        ("syllabify -l pt --separator · guarda-chuva", "guar·da-chu·va"),
        ("stress -l pt-BR brasileiro", "bra-si-ˈlei-ro"),
        ("count -l pt a casa bonita.", "6"),
        ("hyphenate -l nl --separator = eten lachen", "eten la=chen"),
        ("phonemize -l pt --no-stress --phone-separator _ --syllable-separator= casa", "k_a_z_ɐ"),
        ("syllabify -l pt --format tsv a casa", "a\ta\t1\t0\t1\tderived\ncasa\tca-sa\t1\t2\t6\tderived"),
    ],
)
def test_text_as_arguments(arguments, expected):
    assert output(*arguments.split()) == expected + "\n"


def test_jsonl_has_a_record_a_line_with_offsets():
    lines = output("syllabify", "-l", "pt", "--format", "jsonl", stdin="Olá, mundo!\n\n").splitlines()
    first, second = map(json.loads, lines)
    assert (first["line"], first["text"], first["output"]) == (1, "Olá, mundo!", "O-lá, mun-do!")
    assert [(word["start"], word["end"], word["pieces"]) for word in first["words"]] == [
        (0, 3, ["O", "lá"]),
        (5, 10, ["mun", "do"]),
    ]
    assert second == {"line": 2, "text": "", "output": "", "words": []}


def test_nbest_lists_variants_with_costs():
    rows = [
        row.split("\t")
        for row in output("phonemize", "-l", "en", "--nbest", "2", "--format", "tsv", "lead").splitlines()
    ]
    assert {row[1] for row in rows} == {"ˈlid", "ˈlɛd"}
    assert 0 == float(rows[0][-1]) < float(rows[1][-1])


def test_analyze_counts_words_sentences_and_syllables():
    text = "A casa é bonita. A cama\ntambém! -- ..."
    assert json.loads(output("analyze", "-l", "pt", "--top", "2", "--format", "jsonl", stdin=text)) == {
        "words": 7,
        "sentences": 2,
        "syllables": 12,
        "distinct_syllables": 10,
        "syllables_per_word": 1.71,
        "flesch_martins": 100.3,
        "most_common": [{"syllable": "a", "count": 2}, {"syllable": "ca", "count": 2}],
    }
    assert "█" in output("analyze", "-l", "pt", stdin=text)
    assert json.loads(output("analyze", "-l", "pt", "--format", "jsonl"))["syllables"] == 0


def test_explain_ends_with_the_answer(code, language):
    word = sample(code).split()[1].lower()
    first, *_, last = output("explain", "-l", code, word).splitlines()
    form, name = last.split(maxsplit=1)
    assert (first, form) == (word, language.phonemize(word)) and name


def test_check_runs_the_examples_of_every_language():
    lines = output("check").splitlines()
    assert [line.split(":")[0] for line in lines] == sorted(CODES + VARIETIES)
    assert all(int(line.split()[1]) == int(line.split()[3]) > 10 for line in lines)


def test_languages_lists_tasks_and_notations():
    listing = output("languages", "-l", "pt")
    assert all(name in listing for name in ("Brazilian Portuguese", "hyphenate", "respell", "rio"))


@pytest.mark.parametrize("command", _COMMANDS)
def test_help_shows_an_example(command):
    assert f"  orthoepy {command}" in output(command, "--help")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("syllabify -l xx casa", "choose from bg, de, en, en-GB, nl, pt, pt-PT"),
        ("syllabify casa", "-l with one of bg"),
        ("syllabify -l pt -i missing.txt", "missing.txt: No such file"),
        ("syllabify -l pt -i a.txt casa", "not both"),
        ("syllabify -l pt --encoding klingon", "unknown encoding"),
        ("decompound -l pt casa", "it has syllabify, stress"),
        ("phonemize -l pt --notation keyboard casa", "choose from ipa"),
        ("phonemize -l pt --nbest 5000 casa", "limit of 1,000"),
        ("far -l pt --export nothing -o x.fst", "choose from"),
    ],
)
def test_a_mistake_is_one_line_that_says_what_is_available(arguments, cause):
    assert cause in refusal(*arguments.split())


@pytest.mark.parametrize(("separator", "cause"), [("\n", "line break"), ("\udcad", "not valid UTF-8")])
def test_a_separator_cannot_spoil_the_output(separator, cause):
    result = run("syllabify", "-l", "pt", "--separator", separator, "casa")
    assert (result.code, result.out) == (2, "") and cause in result.err


def test_words_in_another_script_are_counted_in_one_warning():
    result = run("syllabify", "-l", "pt", stdin="casa\n東京 bola Москва\n")
    assert (result.code, result.out) == (0, "ca-sa\n東京 bo-la Москва\n")
    assert result.err.count("\n") == 1 and "2 words" in result.err
    assert "line 2: '東京'" in refusal("syllabify", "-l", "pt", "--strict", stdin="casa\n東京\n")


@pytest.mark.parametrize("arguments", ["phonemize", "phonemize --format jsonl", "count"])
def test_jobs_keep_the_order_and_the_bytes(tmp_path, arguments):
    path = tmp_path / "long.txt"
    path.write_text("".join(f"{number}{' ' * 3000}{sample('pt')}" for number in range(300)), "utf-8")
    command = [*arguments.split(), "-l", "pt", "-i", path]
    assert output(*command, "--jobs", "3") == output(*command)


def test_running_needs_neither_pynini_nor_numpy(code):
    program = "import sys; sys.modules.update(pynini=None, numpy=None); from orthoepy._cli.main import main; main()"
    arguments = ["phonemize", "-l", code, "-i", str(sample_path(code))]
    done = subprocess.run([sys.executable, "-c", program, *arguments], capture_output=True, encoding="utf-8")
    assert (done.stdout, done.stderr) == (output(*arguments), "")


@pytest.mark.parametrize(
    ("code", "text", "expected"),
    [
        ("en", "The cat sat. It was happy.", {"flesch_reading_ease": 105.1, "flesch_kincaid_grade": -0.7}),
        ("de", "Die Katze saß. Sie war froh.", {"amstad": 108.8}),
        ("nl", "De kat zat. Hij was vrolijk.", {"flesch_douma": 114.2}),
        ("pt", "O gato viu. Não foi bom.", {"flesch_martins": 147.1}),
    ],
)
def test_analyze_gives_the_usual_readability_index(code, text, expected):
    """Each text has two sentences, six words and seven syllables."""
    assert json.loads(output("analyze", "-l", code, "--format", "jsonl", text)).items() >= expected.items()
