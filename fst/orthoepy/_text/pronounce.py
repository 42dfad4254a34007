"""The stage that gives each word its pronunciation, in a dialect and notation, with the user's lexicon first."""

import re
from functools import cached_property

from orthoepy import _limits
from orthoepy._decoder.archive import Archive, open_archive
from orthoepy._decoder.task import Answer
from orthoepy._errors import InputError, LimitError, UnavailableError, UnreadError
from orthoepy._input.alphabet import Alphabet
from orthoepy._input.markup.say_as import FOREIGN, OPENING, request
from orthoepy._lexicons.ipa import has_ipa_symbol
from orthoepy._lexicons.lexicon import UserLexicon
from orthoepy._lexicons.symbols import Symbols
from orthoepy._lexicons.user_phones import PhoneReader
from orthoepy._store.installed import installed_code, installed_path
from orthoepy._text.lookup import Lookup
from orthoepy._text.tokens import Keys

IPA = "ipa"


def notations_of(archive: Archive) -> tuple[str, ...]:
    return tuple(sorted(archive.manifest["notations"], key=lambda name: (name != IPA, name)))


def check_variants(count: int) -> None:
    if count > _limits.VARIANTS:
        raise LimitError(f"{count:,} is past the limit of {_limits.VARIANTS:,} variants a word")
    if count < 1:
        raise InputError(f"the number of variants must be at least 1, not {count}")


class Pronouncer:
    def __init__(self, archive: Archive, dialect: str | None, notation: str, lexicon: UserLexicon | None) -> None:
        if "phonemize" in archive.commands and notation not in archive.manifest["notations"]:
            raise UnavailableError(
                f"{archive.name} has no notation {notation!r}; choose from {', '.join(notations_of(archive))}"
            )
        self.task_name = archive.variant("phonemize", dialect, notation)
        self.task = archive.task(self.task_name)
        self.archive = archive
        self.dialect = dialect
        self.notation = notation
        self.lexicon = lexicon
        self._fold = Alphabet(archive.manifest).fold
        self.symbols = Symbols(archive.manifest["notations"][notation])
        self._weak = archive.optional(f"weak.{notation}")

    def pronounce(self, users: Keys | None) -> Lookup:
        return Lookup(self.task, self.own_answer, users, is_spoken=True, weak=self._weak)

    def own_answer(self, text: str, said: str | None) -> Answer | None:
        """For `text` if it is `said` in another form or as phones, or if the user lists it."""
        if said and said.startswith(OPENING + FOREIGN):
            return self._foreign(*request(said))
        if said and said.startswith("[["):
            if text == said and (words := self._linked_words(said[2:-2])):
                return words
            # An offer's phones are in syllables already, unless they stand between slashes as a user's may.
            convert = self.from_phones if text == said or said.startswith("[[/") else self.from_ipa
            try:
                output = convert(said[2:-2]) if said[2:-2].strip() else None
            except InputError as error:
                raise UnreadError(f"cannot be read: {error}") from None
            if output is None:
                return None
            return (
                Answer(output, 0, "user") if text == said else self._weakened(text, said, Answer(output, 0, "listed"))
            )
        if listed := self.listed(said or text, 1):
            return listed[0]
        if said is None:
            return None
        return self._weakened(text, said, self.task.answer(self._fold(said)))

    def _foreign(self, kind: str, ipa: str) -> Answer:
        """A word of another language keeps its own phones, if that language has this notation."""
        other = open_archive(installed_path(installed_code(kind.removeprefix(FOREIGN))))
        if self.notation in other.manifest["notations"]:
            return Answer(Pronouncer(other, None, self.notation, None).from_ipa(ipa), 0, "user")
        try:
            return Answer(self.from_phones(ipa), 0, "user")
        except InputError as error:
            raise UnreadError(f"cannot be read: {error}") from None

    def _linked_words(self, text: str) -> Answer | None:
        """A wiki's link holds words that the grammar knows, or capitals, and nothing that only phones have."""
        words = re.findall(r"[^\s|#_-]+", text.rpartition("|")[2])
        letters = self.archive.manifest["letters"] + "'"
        if not words or has_ipa_symbol(text) or not all(set(self._fold(word)) <= set(letters) for word in words):
            return None
        answers = [(self.listed(word, 1) or [self.task.answer(self._fold(word))])[0] for word in words]
        are_known = all(answer.source != "predicted" for answer in answers) and max(map(len, words)) > 2
        if are_known or any(word.istitle() and word[1:] for word in words) or not any(map(str.isascii, text)):
            return answers[0]._replace(output=" ".join(answer.output for answer in answers))
        return None

    def _weakened(self, text: str, said: str | None, answer: Answer) -> Answer:
        """A function word as it is in running text. A letter that is said by its name is none."""
        if not self._weak or (said and len(text) == 1):
            return answer
        return answer._replace(output=self._weak.output(f"{self._fold(text)}|{answer.output}") or answer.output)

    def listed(self, spelling: str, most: int = _limits.VARIANTS) -> list[Answer]:
        """The user's entries for a word or phrase."""
        entries = self.lexicon.pronunciations(spelling, most) if self.lexicon else ()
        return [Answer(self.from_ipa(output), cost, source) for output, cost, source in entries]

    def variants(self, spelling: str, count: int) -> list[Answer]:
        """Up to `count` pronunciations, with costs above that of the best."""
        check_variants(count)
        found = (self.lexicon and self.listed(spelling)) or self.task.variants(self._fold(spelling), count)
        distinct: dict[str, Answer] = {}
        for output, cost, source in found:
            distinct.setdefault(output, Answer(output, round(cost - found[0].cost, 4), source))
        return list(distinct.values())[:count]

    def from_phones(self, written: str) -> str:
        """Phones as a user wrote them, in this notation."""
        return self.from_ipa(self._phone_reader.read_words(written))

    def from_ipa(self, ipa: str) -> str:
        if self.notation == IPA:
            return ipa
        converted = [self.archive.task(f"notation.{self.notation}").output(word) for word in ipa.split()]
        if None in converted:
            raise InputError(f"the notation {self.notation!r} cannot write {ipa!r}")
        return " ".join(filter(None, converted))

    @cached_property
    def _phone_reader(self) -> PhoneReader:
        return PhoneReader(self.archive)
