"""Puts a grammar's marks back between a word's letters as they were written."""

from orthoepy._runtime.alphabet import Alphabet

MARKS = "-ˈˌ<>"


def restore(marked: str, spelling: str, alphabet: Alphabet) -> str:
    """`marked`, a folded word with marks, in the case and accents of `spelling`.

    Characters that the grammar left out stay out. A letter read as several (ß) is written where the last falls.
    """
    if spelling == alphabet.fold(spelling):
        return marked
    # Each character that the grammar read, with what to write for it.
    pieces: list[tuple[str, str]] = []
    for character in spelling:
        read = alphabet.fold(character)
        if read:
            pieces += [(part, "") for part in read[:-1]] + [(read[-1], character)]
        elif pieces:
            pieces[-1] = (pieces[-1][0], pieces[-1][1] + character)
    remaining = iter(pieces)
    written = []
    for character in marked:
        if character in MARKS:
            written.append(character)
        else:
            written.append(next((piece for read, piece in remaining if read == character), character))
    # Such a letter may have been all of a syllable, as in æ.
    return "-".join(syllable for syllable in "".join(written).split("-") if syllable.strip(MARKS))
