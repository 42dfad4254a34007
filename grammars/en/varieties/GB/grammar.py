"""Standard southern British English: the tasks of General American, but for those that differ."""

from dataclasses import replace

from orthoepy.grammar import Cascade

from ....common.vocabulary import vocabulary
from ....common.xsampa import xsampa
from ... import grammar as american
from ...sources import AS_MARKED_LETTERS, READING
from ...syllables import LINE_BREAKS, PLAIN_LETTERS, SYLLABLES
from .notations.arpabet import ARPABET
from .notations.espeak import ESPEAK
from .notations.kokoro import KOKORO
from .notations.mfa import MFA
from .phones import PHONES
from .pronunciation import PHONEMIZE
from .sandhi import SANDHI
from .stress import BRITISH_MARKS, STRESS
from .text.wording import TEXT_TASKS, WORDING

# The regions whose parent in CLDR is en-001 or en-150, as Britain's is; and UK, which people write for GB.
_REGIONS = """
001 150 AG AI AT AU BB BE BM BS BW BZ CC CH CK CM CX CY DE DG DK DM ER FI FJ FK FM GD GG GH GI GM GY HK IE IL IM IN IO
JE JM KE KI KN KY LC LR LS MG MO MS MT MU MV MW MY NA NF NG NL NR NU NZ PG PK PN PW RW SB SC SD SE SG SH SI SL SS SX SZ
TC TK TO TT TV TZ UG UK VC VG VU WS ZA ZM ZW
"""

MARKED_SYLLABLES = Cascade(READING, AS_MARKED_LETTERS, BRITISH_MARKS, SYLLABLES)
SYLLABIFY = Cascade(MARKED_SYLLABLES, PLAIN_LETTERS)

GRAMMAR = replace(
    american.GRAMMAR,
    name="British English",
    tag="en-GB",
    regions=_REGIONS.split(),
    phones=PHONES,
    vocabulary=vocabulary("en", WORDING),
    notations={
        "arpabet": ARPABET,
        "xsampa": xsampa(PHONES),
        "espeak": ESPEAK,
        "espeak-gb": ESPEAK,
        "kokoro": KOKORO,
        "mfa": MFA,
    },
    tasks={
        **american.GRAMMAR.tasks,
        "phonemize": PHONEMIZE,
        "count": Cascade(PHONEMIZE, PHONES.tally),
        "syllabify": SYLLABIFY,
        "stress": Cascade(MARKED_SYLLABLES, STRESS),
        "hyphenate": Cascade(SYLLABIFY, LINE_BREAKS),
        "sandhi": SANDHI,
        **TEXT_TASKS,
    },
)
