"""Writes derived/ from CMUdict, ISLEX, WordNet, Webster's word list, wordfreq, TeX's patterns and CLDR."""

from orthoepy.grammar.learn import Lexicon

from ...common.text.refresh import refresh_text
from ..letters import DERIVED
from ..readings import spelling
from .listing import save_listed
from .parts_of_speech import refresh_parts_of_speech
from .rare import save_rare
from .vocabulary import Vocabulary

_TAUGHT = DERIVED / "taught.lexicon"


def refresh() -> None:
    """The teacher takes torch and a quarter of an hour, so it is trained only if its readings have been deleted."""
    refresh_text("en", DERIVED)
    refresh_parts_of_speech()
    refresh_words()


def refresh_words() -> None:
    vocabulary = Vocabulary()
    analyser = save_listed(vocabulary)
    if not _TAUGHT.exists():
        from .teacher import taught_readings

        Lexicon.from_alignments(taught_readings(vocabulary, analyser)).save(_TAUGHT)
    save_rare({spelling(tuple(each)): tuple(each) for each, _ in Lexicon.load(_TAUGHT)}, vocabulary, analyser)
