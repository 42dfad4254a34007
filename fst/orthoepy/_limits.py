"""Sizes past which input is refused. docs/input.md lists them for users."""

WORD_LENGTH = 256
LINE_BYTES = 16 * 2**20
LEXICON_ENTRIES = 5_000_000
VARIANTS = 1000
