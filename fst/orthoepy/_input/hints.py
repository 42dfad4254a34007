"""Tells from its first lines that a file holds ids or markup, which would be read aloud."""

import re

_SAMPLED_BYTES = 2**13
_TAGS = "p|div|span|a|b|i|em|strong|li|ul|td|title|h[1-6]"
# Each pattern comes with what any text that it matches holds, so that most are never compiled.
_MARKUPS = (
    ("srt", "-->", r"(?m)^\d+:\d\d:\d\d[,.]\d+ --> \d"),
    ("ssml", "<", r"<speak[\s>]|<(?:say-as|phoneme|prosody|sub alias|break (?:time|strength))\b[^<>]*="),
    ("markdown", "```", r"(?m)^```"),
    ("markdown", "](", r"\[[^\[\]]+\]\((?:https?:|[./#]|\w+\.\w)[^()]*\)"),
    ("markdown", "**", r"(?<![\w*])\*\*\w[^*\n]*\*\*(?![\w*])"),
    ("markdown", "## ", r"(?m)^#{2,6} \w"),
    ("html", "<", rf"(?i)<!doctype html|<html[\s>]|</(?:{_TAGS})>"),
)
# As Kaldi's recipes have them: LJ001-0001, spk1_utt2, 103-1240-0000.
_ID = r"(?:(?=\S*\d)[\w-]*[A-Za-z_][\w-]*\d|\d{3,}-\d{3,}-\d+|\d+-\d{3,}-\d{3,})(?<=\S{4})"
_LEAST_LINES = 2


def hint(data: bytes, has_column: bool) -> str | None:
    """What to say after the file's name. The text of a column may still hold markup."""
    sample = data[:_SAMPLED_BYTES].decode("utf-8", "ignore")
    if not has_column and (found := _records([line for line in sample.split("\n")[:10] if line.strip()])):
        return found
    for markup, sign, pattern in _MARKUPS:
        if sign in sample and re.search(pattern, sample):
            return f"seems to hold markup, which is read as text; to leave it out, give --markup {markup}"
    return None


def _records(lines: list[str]) -> str | None:
    if lines and all(line.startswith('{"') for line in lines):
        return "seems to be JSON lines; to read only the text, give --field with its name"
    # The first line may be the headings.
    rows = lines[1:] or lines
    if not rows or not all(any(map(str.isdigit, row[:200])) for row in rows):
        return None
    if all(re.match(r'[^\s|]*\d[^\s|]*[|\t]\S|"?[\w./-]*\d[\w./-]*"?[,;]"?[^\W\d]', row) for row in rows):
        return "seems to have ids beside its text; to read only the text, give --column, such as --column 2"
    if len(lines) >= _LEAST_LINES and all(re.match(rf"{_ID} +\S", line) for line in lines):
        return "seems to have ids before its text; to read only the text, give --column 2-"
    return None
