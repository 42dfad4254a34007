"""Sizes past which input is refused. docs/input.md lists them for users."""

WORD_LENGTH = 256
LINE_LENGTH = 16_000_000
LEXICON_ENTRIES = 5_000_000
VARIANTS = 1000
SPLITS = 10_000
MARKUP_DEPTH = 100
SPAN_BYTES = 1024

TOO_LONG = f"is past the limit of {WORD_LENGTH} characters a word"
