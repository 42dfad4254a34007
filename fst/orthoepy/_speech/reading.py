"""What the stages before `pronounce` read a text by."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from orthoepy._errors import UnavailableError
from orthoepy._lexicons.lexicon import Lexicon
from orthoepy._runtime.archive import Archive
from orthoepy._runtime.cues import Cues
from orthoepy._runtime.tokens import Utterance
from orthoepy._runtime.words import Tokeniser

EMOJI = ("keep", "name", "drop")
# One word of a reading, or its [[phones]].
SAID = re.compile(r"\[\[[^\[\]]*\]\]|\S+")


@dataclass(frozen=True)
class Reading:
    """If it `traces`, each item tells what was chosen for it, and why. With `ssml`, it heeds say-as and phoneme."""

    archive: Archive
    tokeniser: Tokeniser
    lexicon: Lexicon | None
    emoji: str = EMOJI[0]
    traces: bool = False
    ssml: bool = False

    def __post_init__(self) -> None:
        if self.emoji not in EMOJI:
            raise UnavailableError(f"emoji can be {', '.join(EMOJI)}, not {self.emoji!r}")
        if self.emoji != EMOJI[0] and "emoji" not in self.archive.task_keys:
            raise UnavailableError(f"{self.archive.name} knows no emoji; leave the option out")

    @cached_property
    def has_offers(self) -> bool:
        """Without them, a grammar's text is read by the tasks of format 1."""
        return not {"normalize", "disambiguate"}.isdisjoint(self.archive.task_keys)

    @property
    def is_listed(self) -> Callable[[str], object] | None:
        return self.lexicon.gives_phones if self.lexicon else None

    def cues(self, utterance: Utterance) -> Cues:
        weights, classes = map(self.archive.acceptor, ("cues", "classes"))
        return Cues(utterance, weights, self.archive.manifest.get("cues", ()), classes, self.traces)
