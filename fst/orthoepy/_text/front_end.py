"""What the stages before `pronounce` read a text by."""

import re
from dataclasses import dataclass
from functools import cached_property

from orthoepy._decoder.archive import Archive
from orthoepy._errors import UnavailableError
from orthoepy._lexicons.lexicon import UserLexicon
from orthoepy._text.cues import Cues
from orthoepy._text.tokens import Keys, Utterance
from orthoepy._text.words import Tokeniser

EMOJI = ("keep", "name", "drop")
# One word of a reading, or its [[phones]].
SAID = re.compile(r"\[\[[^\[\]]*\]\]|\S+")


@dataclass(frozen=True)
class FrontEnd:
    """If it `traces`, each item tells what was chosen for it, and why. With `ssml`, it heeds say-as and phoneme."""

    archive: Archive
    tokeniser: Tokeniser
    lexicon: UserLexicon | None
    emoji: str = EMOJI[0]
    traces: bool = False
    ssml: bool = False

    def __post_init__(self) -> None:
        if self.emoji not in EMOJI:
            raise UnavailableError(f"emoji can be {', '.join(EMOJI)}, not {self.emoji!r}")
        if self.emoji != EMOJI[0] and "emoji" not in self.archive.task_keys:
            raise UnavailableError(f"{self.archive.name} knows no emoji; leave the option out")

    @cached_property
    def listed(self) -> Keys | None:
        """The words that the user's lexicon may hold."""
        return Keys(self.lexicon.keys) if self.lexicon else None

    def cues(self, utterance: Utterance) -> Cues:
        weights, classes = map(self.archive.acceptor, ("cues", "classes"))
        return Cues(utterance, weights, self.archive.manifest.get("cues", ()), classes, self.traces)
