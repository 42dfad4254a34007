"""The variety's tables. The alphabet is the language's.

Between spelling and IPA, à, ɛ and ɔ are open vowels that need not be stressed. Of several accents only the last marks
the stress, and the others keep their vowels from being raised.
"""

from ....common.tables import Tables, tables_beside
from ... import letters

_, DERIVED = tables_beside(__file__, letters.DATA, letters.DERIVED)
# Without the language's rows.
OWN_DATA, _ = tables_beside(__file__)


class _Data(Tables):
    def rows(self, name: str) -> list[list[str]]:
        """The long scale replaces the short one."""
        return OWN_DATA.rows(name) if name == "scales" else super().rows(name)


DATA = _Data(OWN_DATA.folder, letters.DATA)
