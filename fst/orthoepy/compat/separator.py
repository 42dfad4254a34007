"""`phonemizer.separator`."""

from dataclasses import dataclass


@dataclass(frozen=True, init=False)
class Separator:
    """What follows each word, syllable and phone."""

    word: str
    syllable: str
    phone: str

    def __init__(self, word: str | None = " ", syllable: str | None = None, phone: str | None = None) -> None:
        given = [separator for separator in (word, syllable, phone) if separator]
        if len(set(given)) < len(given):
            raise ValueError(f"the separators must differ, but they are {word!r}, {syllable!r} and {phone!r}")
        for name, separator in (("word", word), ("syllable", syllable), ("phone", phone)):
            object.__setattr__(self, name, str(separator or ""))

    def __str__(self) -> str:
        return f'(phone: "{self.phone}", syllable: "{self.syllable}", word: "{self.word}")'

    def __contains__(self, text: str) -> bool:
        return text in (self.word, self.syllable, self.phone)


default_separator = Separator()
