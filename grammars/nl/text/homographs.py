"""Words with two readings, each with the tags by which cues choose it."""

from ..letters import DATA

HOMOGRAPHS = {
    word: [(usual_tags, f"[[{usual}]]"), (other_tags, f"[[{other}]]")]
    for word, usual_tags, usual, other_tags, other in DATA.rows("homographs")
}
