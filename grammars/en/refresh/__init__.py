"""Writes derived/ from CMUdict, ISLEX, WordNet, Webster's word list, wordfreq, TeX's patterns and CLDR.

No step reads the corrections or the names, which the build applies.
"""

from functools import cache
from pathlib import Path

from orthoepy.grammar.learn import Lexicon

from ...common.freshness import refresh_step
from ...common.text.refresh import refresh_text
from ..letters import DATA, DERIVED
from ..lexicon import dictionary
from ..readings import spelling
from .listing import save_listed
from .parts_of_speech import refresh_parts_of_speech
from .rare import save_rare
from .seams import Analyser
from .vocabulary import Vocabulary

_ENGLISH = Path(__file__).parents[1]
_TAUGHT = DERIVED / "taught.lexicon"
_vocabulary = cache(Vocabulary)


def _inputs(modules: str, tables: str = "") -> list[Path]:
    return [*(_ENGLISH / f"{name}.py" for name in modules.split()), *(DATA / f"{name}.tsv" for name in tables.split())]


def refresh() -> None:
    """The teacher takes torch and a quarter of an hour, so it is trained only if its readings have been deleted."""
    refresh_text("en", DERIVED)
    tagging = _inputs("refresh/parts_of_speech refresh/vocabulary")
    refresh_step(DERIVED, "parts of speech", tagging, refresh_parts_of_speech)
    shared = _inputs(
        "families readings repairs syllables refresh/hyphens refresh/islex refresh/seams refresh/vocabulary",
        "bound_prefixes bound_suffixes classical_roots prefixes suffixes",
    )
    listing = _inputs("refresh/cmudict refresh/listing refresh/respellings")
    refresh_step(DERIVED, "listed words", [*shared, *listing], lambda: save_listed(_vocabulary()))
    if not _TAUGHT.exists():
        from .teacher import taught_readings

        Lexicon.from_alignments(taught_readings(_vocabulary(), _analyser())).save(_TAUGHT)
    rare = [
        *_inputs("morphology names ../common/origins", "../../common/data/signs ../../common/data/spellings"),
        *_inputs("refresh/classical refresh/examples refresh/rare", "classical_endings"),
        *_inputs("refresh/stressed_suffixes", "stressed_suffixes"),
        *(DERIVED / name for name in ("cmudict.lexicon", "stems.tsv", "taught.lexicon")),
    ]
    refresh_step(DERIVED, "rare words", [*shared, *rare], _save_rare)


def _analyser() -> Analyser:
    return Analyser(dictionary(), _vocabulary().wordnet, _vocabulary().frequencies)


def _save_rare() -> None:
    taught = {spelling(tuple(each)): tuple(each) for each, _ in Lexicon.load(_TAUGHT)}
    save_rare(taught, _vocabulary(), _analyser())
