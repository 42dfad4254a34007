"""`phonemizer.punctuation`."""

import re


class Punctuation:
    """The marks that are removed or preserved: some characters, or a pattern."""

    def __init__(self, marks: str | re.Pattern[str] | None = None) -> None:
        self.marks = marks = self.default_marks() if marks is None else marks
        self.pattern = marks if isinstance(marks, re.Pattern) else re.compile("|".join(map(re.escape, marks)) or "(?!)")

    @staticmethod
    def default_marks() -> str:
        return ';:,.!?¡¿—…"«»“”(){}[]'

    def remove(self, text: str | list[str]) -> str | list[str]:
        """With a space in place of each run of marks."""
        lines = [" ".join(self.pattern.sub(" ", line).split()) for line in ([text] if isinstance(text, str) else text)]
        return lines[0] if isinstance(text, str) else lines
