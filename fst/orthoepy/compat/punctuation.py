"""`phonemizer.punctuation`."""

import re

from orthoepy.compat.separator import Separator

# These belong to the numeral when they stand between digits: 3.14, 1,000.
_IN_NUMERALS = ".,"


class Punctuation:
    """The marks that are removed or preserved: some characters, or a pattern."""

    def __init__(self, marks: str | re.Pattern[str] | None = None) -> None:
        self.marks = self.default_marks() if marks is None else marks

    @staticmethod
    def default_marks() -> str:
        return ';:,.!?¡¿—…"«»“”(){}[]'

    @property
    def marks(self) -> str | re.Pattern[str]:
        return self._marks

    @marks.setter
    def marks(self, marks: str | re.Pattern[str]) -> None:
        if isinstance(marks, re.Pattern):
            self.pattern, self._mark = marks, rf"{marks.pattern}|\s"
        elif isinstance(marks, str):
            self.pattern = re.compile("|".join(map(re.escape, marks)) or "(?!)")
            self._mark = rf"(?!(?<=[0-9])[{_IN_NUMERALS}][0-9])(?:{self.pattern.pattern})"
        else:
            raise ValueError(f"punctuation marks are a str or an re.Pattern, not {type(marks).__name__}")
        self._marks = marks

    @property
    def _run(self) -> re.Pattern[str]:
        """Marks, with the spaces around them. Trying from inside a stretch of spaces would take quadratic time."""
        return re.compile(rf"(?:(?<!\s)\s+)?(?:(?:{self._mark})\s*)+", self.pattern.flags)

    def remove(self, text: str | list[str]) -> str | list[str]:
        """With a space in place of each run of marks."""
        lines = [self._run.sub(" ", line).strip() for line in ([text] if isinstance(text, str) else text)]
        return lines[0] if isinstance(text, str) else lines

    def preserve(self, text: str | list[str]) -> tuple[list[str], list[list[int | str]]]:
        """The stretches of text between marks, and each line as its runs of marks and the places of its stretches."""
        stretches: list[str] = []
        lines: list[list[int | str]] = []
        for line in _lines(text):
            lines.append([])
            done = 0
            for start, end in (*(run.span() for run in self._run.finditer(line)), (len(line), len(line))):
                if start > done:
                    lines[-1].append(len(stretches))
                    stretches.append(line[done:start])
                if end > start:
                    lines[-1].append(line[start:end])
                done = end
        return stretches, lines

    @staticmethod
    def restore(text: str | list[str], lines: list[list[int | str]], sep: Separator, strip: bool) -> list[str]:
        """Undoes `preserve`, once its stretches are phonemized. A space among marks becomes the word separator."""
        stretches, restored = _lines(text), []
        for line in lines:
            written = ""
            for place, part in enumerate(line, 1):
                is_last = place == len(line)
                if isinstance(part, int):
                    # A mark follows its word at once.
                    written += stretches[part] if is_last else stretches[part].removesuffix(sep.word)
                else:
                    written += part.replace(" ", sep.word)
                    if is_last and not strip and not written.endswith(sep.word):
                        written += sep.word
            restored.append(written)
        return restored


def _lines(text: str | list[str]) -> list[str]:
    return re.split(r"\r?\n", text.strip("\r\n")) if isinstance(text, str) else text
