"""`Punctuation` and `Separator`, alone and beside those of the real phonemizer."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from orthoepy.compat.punctuation import Punctuation
from orthoepy.compat.separator import Separator

LINE = st.text('ab31 \t.,:!"(…', max_size=12)
MARKS = st.sampled_from([Punctuation.default_marks(), ".", ",!", re.compile("[.,]"), re.compile(r"\.\.|!")])
SEPARATORS = st.sampled_from([(" ", None, None), ("|", None, "-"), (" / ", ".", " "), (None, None, None)])


def test_a_numeral_keeps_its_marks():
    assert Punctuation().remove(["Pi is 3.14, not 1,000.", "At 3. Go!"]) == ["Pi is 3.14 not 1,000", "At 3 Go"]


def test_marks_are_put_back_around_the_phones():
    stretches, lines = Punctuation().preserve(['"Hi," she said.', "", "?"])
    assert stretches == ["Hi", "she said"]
    assert Punctuation.restore(["haɪ|", "ʃiː|sɛd|"], lines, Separator("|"), False) == ['"haɪ,"|ʃiː|sɛd.|', "", "?|"]


def test_the_marks_can_be_changed():
    punctuation = Punctuation()
    punctuation.marks = "!"
    assert punctuation.remove("a, b!") == "a, b"
    with pytest.raises(ValueError, match="not int"):
        punctuation.marks = 3


@pytest.mark.peer
@given(st.lists(LINE, max_size=3) | st.lists(LINE, max_size=3).map("\n".join), MARKS, SEPARATORS, st.booleans())
def test_the_real_classes_agree(text, marks, separators, strip):
    real = pytest.importorskip("phonemizer.punctuation").Punctuation(marks)
    real_separator = pytest.importorskip("phonemizer.separator").Separator(*separators)
    ours, separator = Punctuation(marks), Separator(*separators)
    assert str(separator) == str(real_separator)
    assert ours.remove(text) == real.remove(text)
    stretches, lines = ours.preserve(text)
    assert (stretches, lines) == real.preserve(text)
    said = [separator.word.join(each.upper().split()) + separator.word * (not strip) for each in stretches]
    assert ours.restore(said, lines, separator, strip) == real.restore(said, lines, real_separator, strip)
