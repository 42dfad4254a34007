"""What holds for any run of digits and marks, in every language."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from orthoepy._limits import SPAN_BYTES

PIECES = st.sampled_from([*".,:/-–+x%€$°( ", " ", " ", "kg", "h"]) | st.text("0123456789", min_size=1, max_size=5)


@given(st.lists(PIECES, min_size=1, max_size=9).map("".join), st.data())
def test_no_digit_is_dropped(language, text, data):
    """If one were, another in its place would be read alike."""
    text = f"{text}{data.draw(st.integers(0, 99))}"
    place = data.draw(st.sampled_from([found.start() for found in re.finditer(r"\d", text)]))
    readings = [language.normalize(text[:place] + digit + text[place + 1 :]) for digit in "0123456789"]
    assert len(set(readings)) == 10 and not re.search(r"\d", "".join(readings)), readings


@pytest.mark.parametrize("piece", ["7.", "7,", "7-", "77/", "7 ", "7x", "a.", "A.", "a@", "$", "."])
def test_a_long_run_is_read_in_bounded_spans(language, piece):
    """No search sees more than a span, so time is linear; tests/benchmarks/growth.py measures it."""
    words = language.transcribe(piece * 2000)
    assert all(word.end - word.start <= SPAN_BYTES for word in words)
    assert len(words) >= 1000 * piece[0].isalnum()
