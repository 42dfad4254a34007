"""Words with a hyphen that are said as one. Their stems are listed without it, so e-mailadres is read as emailadres."""

from pynini import cross

from orthoepy.grammar import mapping, one_of

from ..letters import DATA, LETTERS

_JOINED = mapping((word, word.replace("-", "")) for word in DATA.words("hyphenated", "joined"))
_PARTED = mapping((row[1], row[2]) for row in DATA.rows("hyphenated") if row[0] == "as")
_LETTER = one_of(LETTERS + "'")

WORDS = (_JOINED + _LETTER.star + (cross("-", " ") + _LETTER.plus).star | _PARTED).optimize()
