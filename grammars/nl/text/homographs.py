"""Words with two readings, each with the tags by which cues choose it."""

from orthoepy.grammar import Cue

from ..letters import DATA

HOMOGRAPHS = {
    word: [(usual_tags, f"[[{usual}]]"), (other_tags, f"[[{other}]]")]
    for word, usual_tags, usual, other_tags, other in DATA.rows("homographs")
}
# An adjective with its ending cannot be an adverb, so a noun follows: grote onderzoeken, but goed onderzoeken.
CUES = [Cue("noun", "-1", f"word={word}", 3) for word in DATA.words("word_classes", "adjective") if word.endswith("e")]
