"""Words with several readings, each with the tags by which cues choose it. The first is the usual one."""

from ..letters import DATA, DERIVED

_CORRECTED = {row[0] for table in ("corrections", "names") for row in DATA.rows(table)}
_FOUND = [row for row in DERIVED.rows("homographs") if row[0] not in _CORRECTED]
HOMOGRAPHS = {
    word: [(tags, f"[[{ipa}]]") for tags, ipa in zip(ways[::2], ways[1::2], strict=True)]
    for word, *ways in (*_FOUND, *DATA.rows("homographs"))
}
