"""The endings that join a word of a user's lexicon, so that an entry for Lestrade reaches Lestrade's."""

from pynini.lib import byte

from orthoepy.grammar import Transducer, delete, insert, one_of

from .pieces import first_of
from .wording import Wording


def joining_endings(wording: Wording) -> Transducer:
    """Reads `ending|IPA`, and writes the phones to add, by the first row of the table that fits."""
    rows = (
        delete(one_of(f"{each}|" for each in endings.split()) + byte.BYTE.star + one_of(after.split() or [""]))
        + insert(added)
        for endings, after, added in wording.data.rows("joining_endings")
    )
    return Transducer("an ending joins a user's word", first_of(*rows).optimize())
