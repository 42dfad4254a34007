"""`far --export normalize --whole-line` and `lexicon --builtin`, as a pipeline with no Python uses them."""

import re

import kaldifst
import pynini
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import orthoepy
from support import output, refusal, sample, text_rows


@pytest.fixture(scope="module")
def normalized(code, tmp_path_factory):
    folder = tmp_path_factory.mktemp(code)
    output("far", "-l", code, "--export", "normalize", "--whole-line", "-o", folder / "rules.far")
    assert (folder / "rules.far").stat().st_size <= 20e6
    steps = []
    for _, fst in pynini.Far(folder / "rules.far"):
        fst.write(folder / "step.fst")
        steps.append(kaldifst.TextNormalizer(str(folder / "step.fst")))

    def run(line):
        for step in steps:
            line = step(line)
        return line

    return run


def words(text):
    return re.findall(r"[^\W_]+", text)


def test_most_lines_get_the_command_s_words(code, normalized):
    language = orthoepy.load(code)
    assert all(words(normalized(line)) == words(language.normalize(line)) for line in sample(code).splitlines() if line)
    # These lines are crowded with what is hard to choose.
    lines = [written for _, written, _ in text_rows(code)]
    differing = [line for line in lines if words(normalized(line)) != words(language.normalize(line))]
    assert len(differing) <= len(lines) * 0.15, differing


@settings(max_examples=30)
@given(st.text("0123456789 .,:/-%$€{}'’\t\x01aAéж😀", max_size=20))
def test_no_line_is_lost_and_no_digit_left(normalized, text):
    said = normalized(f"ok {text}")
    assert said.startswith("ok") and not re.search("[0-9]", said)
    assert len(words(said)) > 1 or not re.search("[0-9]", text)


def test_the_builtin_lexicon_holds_what_the_rules_write(code, normalized):
    keys = {
        line.split(" || ")[0] for line in output("lexicon", "-l", code, "--builtin", "--format", "sherpa").splitlines()
    }
    assert len(keys) > (35_000 if code == "bg" else 100_000)
    written = "0 17 1984 123456 987654321 3,5 % 12:45 1/8 25 kWh 7 CHF 2024-02-29 10⁶ α x+y=z"
    assert set(words(normalized(written).lower())) - keys == set()


@pytest.mark.parametrize("task", ["normalize", "disambiguate"])
def test_an_export_that_no_program_could_use_is_refused(tmp_path, task):
    assert "--export normalize --whole-line" in refusal("far", "-l", "en", "--export", task, "-o", tmp_path / "a.fst")
    assert not list(tmp_path.iterdir())
