"""Writes CLDR's tables, and tells by wordfreq's frequencies which words are foreign or typed without their accents."""

from pathlib import Path

from ...common.compounds_refresh import frequencies
from ...common.freshness import refresh_step
from ...common.text.refresh import refresh_text
from ..letters import DERIVED, LETTERS
from .frequency import kinds, typed_without_accents

_HERE = Path(__file__).parent
_COMMON = _HERE.parents[1] / "common"


def _by_frequency() -> None:
    zipf = {word: value for word, value in frequencies("pt").items() if not word.strip(LETTERS)}
    DERIVED.write("unaccented", "Words that are often typed without their accents.", zip(typed_without_accents(zipf)))
    about = (
        "A word and its kind: an everyday `loan`; `english`, `international` or perhaps a `name`, though it "
        "looks Portuguese; or `local`, though it looks foreign."
    )
    DERIVED.write("borrowing", about, kinds(zipf, frequencies("en")), packed=True)


def refresh() -> None:
    cldr = [_COMMON / "text" / "refresh.py", _COMMON / "data" / "currencies.tsv"]
    refresh_step(DERIVED, "cldr", cldr, lambda: refresh_text("pt", DERIVED))
    modules = [Path(__file__), _HERE / "frequency.py", _HERE.parent / "phonotactics.py", _HERE.parent / "letters.py"]
    refresh_step(DERIVED, "frequency", modules, _by_frequency)
