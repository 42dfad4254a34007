"""Written forms that the word transducer cannot see: those with a hyphen, or with an accent that folding drops."""

from orthoepy.grammar import mapping

from ..letters import DATA

WORDS = mapping((written, respelt) for written, respelt in DATA.rows("hyphenated"))
