"""Words with two readings, each with the tags by which cues choose it."""

from ..letters import DATA

HOMOGRAPHS = {
    word: [("", f"[[{usual}]]"), (tag, f"[[{second}]]")] for word, usual, second, tag in DATA.rows("homographs")
}
