"""Words with several readings, each with the tags by which cues choose it. The first is the usual one."""

from ..letters import DATA, DERIVED

HOMOGRAPHS = {
    word: [(tags, f"[[{ipa}]]") for tags, ipa in zip(ways[::2], ways[1::2], strict=True)]
    for word, *ways in (*DERIVED.rows("homographs"), *DATA.rows("homographs"))
}
