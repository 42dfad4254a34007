"""Reads LaTeX: pylatexenc sets it as a row of symbols, and the grammar's offer `maths` says those."""

import re
from collections.abc import Callable
from functools import cache

from orthoepy._decoder.archive import Offered
from orthoepy._text.rewrite import Reader, Start
from orthoepy._text.tokenize import Tokenize
from orthoepy._text.tokens import Keys, Kind, Utterance

MATHS = "maths"
_MOST_TOKENS = 300
_CLOSERS = {"$$": "$$", "$": "$", "\\(": "\\)", "\\[": "\\]"}
_OPENER = re.compile(r"\$\$|\$(?=\S)|\\[(\[]")
_TEXT = re.compile(r"\\(?:text\w*|mathrm|mbox|operatorname|begin|end)\s*\{[^{}]*(?:\}|\Z)|\\[A-Za-z]+")
# A line of a display has no delimiters of its own.
_COMMAND = re.compile(
    r"\\(?:[dt]?frac|sqrt|text|boxed|times|cdot|div|pm|[lgn]eq|approx|left|right|sum|int|pi|alpha|beta|theta)"
)
_APART = "\x1f"


class Latex(Reader):
    """A dollar sign opens maths as in Pandoc: the closing one has no space before it and no digit after it."""

    def __init__(self, tokenize: Tokenize, offered: Offered, number: int) -> None:
        super().__init__(tokenize, Keys(()))
        self._offered, self._number = offered, number

    def starts_at(self, text: str, kind: int) -> int:
        return Start.ALWAYS if text in ("$", "\\") else Start.NEVER

    def read_at(self, utterance: Utterance, at: int, done: int) -> tuple[int, int, str, tuple[()]] | None:
        start, end, _, sign = utterance[at]
        touched = utterance[at - 1] if at > done and utterance[at - 1][1] == start else None
        following, _, kind, text = utterance[at + 1]
        head = sign + (text if following == end else " ")
        if touched and touched[2] in (Kind.WORD, Kind.DIGITS) and sign == "$":
            return None
        if opener := _OPENER.match(head) if kind != Kind.LINE_END else None:
            found = _delimited(utterance, at + len(opener[0]), _CLOSERS[opener[0]])
            # What opens or closes a display may have a line of its own.
            if not found and len(opener[0]) == 2 and _is_alone(utterance, at):
                found = at + 2, ""
        elif head == "\\]" and _is_alone(utterance, at):
            found = at + 2, ""
        else:
            found = (
                _command(utterance, at) if _COMMAND.fullmatch(head) and not (touched and touched[3] == ":") else None
            )
        return found and (at, found[0], self._said(found[1]), ())

    def _said(self, source: str) -> str:
        parts = _as_symbols()(source).split(_APART)
        return " ".join(part if place % 2 else self._symbols(part.strip()) for place, part in enumerate(parts)).strip()

    def _symbols(self, row: str) -> str:
        """A symbol that the grammar lacks stays, and the rest is still read."""
        if said := row and self._offered.reading(self._number, row):
            return said
        pieces = row.split() if " " in row else re.findall(r"\d+|[A-Za-z]+|.", row)
        return " ".join(map(self._symbols, pieces)) if len(pieces) > 1 else row


def _is_alone(utterance: Utterance, at: int) -> bool:
    return (not at or utterance[at - 1][2] == Kind.LINE_END) and utterance[at + 2][2] == Kind.LINE_END


def _delimited(utterance: Utterance, first: int, closer: str) -> tuple[int, str] | None:
    source, last_end = "", utterance[first - 1][1]
    for at in range(first, first + _MOST_TOKENS):
        start, end, kind, text = utterance[at]
        source, last_end = source + " " * (start > last_end) + text, end
        if source.endswith(closer) and not source.endswith("\\$"):
            inner, (following, _, kind, _) = source.removesuffix(closer), utterance[at + 1]
            has_amount = (following == end and kind <= Kind.DIGITS) or (kind == Kind.DIGITS and inner[-1:].isupper())
            is_money = closer == "$" and (inner[-1:] in " -/(" or has_amount)
            return None if is_money or not inner.strip() else (at + 1, inner)
        if kind == Kind.LINE_END or source.endswith(("\\(", " \\[")) or (closer == "$" and _is_prose(source)):
            break
    return None


def _is_prose(source: str) -> bool:
    """What shows a dollar sign to be no opener, so that a stream need not wait for the line's end."""
    bare = _TEXT.sub("", source)
    return bool(re.search(r"[.?!] [^\W\d_]{2}", bare) or (source[:1].isdigit() and re.search(r"[^\W\d_]{4}", bare)))


def _command(utterance: Utterance, first: int) -> tuple[int, str]:
    """A command and what touches it, with its groups."""
    source, last_end, at = "", utterance[first][0], first
    while at < first + _MOST_TOKENS:
        start, end, kind, text = utterance[at]
        is_closed = source.count("{") <= source.count("}")
        if kind == Kind.LINE_END or (is_closed and (start > last_end or text in ".,;:?")):
            break
        source, last_end, at = source + " " * (start > last_end) + text, end, at + 1
    return at, source


@cache
def _as_symbols() -> Callable[[str], str]:
    """Words for the reader stand between two _APART."""
    from pylatexenc import latex2text, latexwalker, macrospec

    def fraction(node: latexwalker.LatexMacroNode, l2tobj: latex2text.LatexNodes2Text) -> str:
        top, bottom = (l2tobj.node_arg_to_text(node, place).strip() for place in (0, 1))
        return f" {top}/{bottom} " if (top + bottom).isdigit() else f" {top} / {bottom} "

    def root(node: latexwalker.LatexMacroNode, l2tobj: latex2text.LatexNodes2Text) -> str:
        degree, inner = (l2tobj.node_arg_to_text(node, place).strip() for place in (0, 1))
        return {"": f" √{inner} ", "2": f" √{inner} ", "3": f" ∛{inner} "}.get(degree, f" {inner} ^ 1 / {degree} ")

    fractions, words = ("frac", "dfrac", "tfrac"), ("text", "textbf", "textit", "mbox", "mathrm", "operatorname")
    plain = ("boxed", "mathbf", "mathit", "mathbb", "vec", "bar", "hat", "overline")
    written = {
        **dict.fromkeys(fractions, fraction),
        **dict.fromkeys(words, f"{_APART}%s{_APART}"),
        **dict.fromkeys(plain, "%s"),
        **{name: f" {name} " for name in ("sin", "cos", "tan", "log", "ln")},
        "sqrt": root,
        "\\": ", ",
    }
    parsing, setting = latexwalker.get_default_latex_context_db(), latex2text.get_default_latex_context_db()
    shapes = [macrospec.MacroSpec(name, "{{" if name in fractions else "{") for name in (*fractions, *words, *plain)]
    parsing.add_context_category("read", prepend=True, macros=shapes)
    setting.add_context_category(
        "read", prepend=True, macros=[latex2text.MacroTextSpec(*each) for each in written.items()]
    )
    setter = latex2text.LatexNodes2Text(setting)

    def as_symbols(source: str) -> str:
        source = re.sub(r"\^\{?\\circ\}?", "°", source.replace("&", " ").replace("{,}", ","))
        # A space after the caret makes e^{2x} no square.
        source = re.sub(r"\^\{(?![23]\})", "^{ ", re.sub(r"(?<!\\)%", r"\\%", source))
        try:
            return " ".join(
                filter(None, setter.latex_to_text(source, latex_context=parsing).replace("\n", " ").split(" "))
            )
        except (AttributeError, IndexError, TypeError, RecursionError):
            # The library fails so on a command without its arguments.
            return re.sub(r"[\\{}]", " ", source)

    return as_symbols
