"""The names in which cues are written. cues.pyx numbers them in this order."""

from collections.abc import Iterable

SLOTS = ("-3", "-2", "-1", "0", "+1", "+2", "+3", "ahead", "behind", "near")
FIXED_FEATURES = (
    *(
        f"shape={name}"
        for name in ("other", "lower", "title", "capital", "upper", "mixed", "digits", "opening", "edge")
    ),
    "is=always",
    "is=joined-before",
    "is=joined-after",
    "is=among-capitals",
    "is=alone",
    "is=trailing",
)
# The tags of leaving a span as it is, of keeping an abbreviation's stop, and of a homograph's commoner reading.
PLAIN, STOP, USUAL = "plain", "stop", "usual"
# The tag of a full stop that ends a sentence although no space follows it.
RUN_ON = "run-on"


def tag_numbers(tags: Iterable[str]) -> dict[str, int]:
    """The label by which the weights know each tag that has cues."""
    return {tag: number for number, tag in enumerate(sorted(set(tags)), 1)}
