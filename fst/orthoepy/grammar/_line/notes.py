"""The notes that the FSTs leave in a line. All are ASCII, since a runtime may want valid UTF-8 between two FSTs."""

from collections.abc import Hashable, Iterable

import pynini

# After a token; the same where no span may go on; a line's edge, as a token; and a curly apostrophe.
END, BAR, EDGE, CURLY = "\x01\x02\x03\x04"
# A span is OPEN, its tokens, and before the last END, CLOSE and the code of its set of offers.
# Once chosen, it is CHOSEN and the offer's code, or else DECLINED, and ends in SHUT. KEPT keeps its stop.
OPEN, CLOSE, CHOSEN, DECLINED, SHUT, KEPT = "\x05\x06\x07\x08\x0b\x0c"
# Before a list of features, and around a span with the neighbours that weigh on it.
LIST, ZONE = "\x0e\x0f"
DIGITS = "".join(map(chr, range(0x10, 0x20)))
NOTES = END + BAR + EDGE + CURLY + OPEN + CLOSE + CHOSEN + DECLINED + SHUT + KEPT + LIST + ZONE + DIGITS
TEXT = bytes(byte for byte in range(1, 0xF5) if chr(byte) not in NOTES or chr(byte) in EDGE + CURLY)


def code(number: int, width: int = 3) -> str:
    assert number < 16**width
    return "".join(DIGITS[int(digit, 16)] for digit in f"{number:0{width}x}")


class Machine:
    """An FST whose states have names. It starts and may end in the state None."""

    def __init__(self) -> None:
        self.fst = pynini.Fst()
        self._states: dict[Hashable, int] = {}
        self.fst.set_start(self.state(None)).set_final(self.state(None))

    def state(self, name: Hashable) -> int:
        if name not in self._states:
            self._states[name] = self.fst.add_state()
        return self._states[name]

    def arc(self, source: Hashable, reads: int, writes: int, target: Hashable, weight: float = 0) -> None:
        self.fst.add_arc(self.state(source), pynini.Arc(reads, writes, weight, self.state(target)))

    def copy(self, source: Hashable, labels: Iterable[int] | str, target: Hashable, weight: float = 0) -> None:
        for label in labels.encode() if isinstance(labels, str) else labels:
            self.arc(source, label, label, target, weight)

    def path(self, source: Hashable, reads: str, writes: str, target: Hashable, weight: float = 0) -> None:
        """Paths share the start of what they read from a state, and the end of what they write into one."""
        for label in reads[:-1].encode():
            if (following := ("read", source, label)) not in self._states:
                self.arc(source, label, 0, following)
            source = following
        for label in reversed(writes[1:].encode()):
            if (before := ("write", target, label)) not in self._states:
                self.arc(before, 0, label, target)
            target = before
        self.arc(source, ord(reads[-1:] or "\0"), ord(writes[:1] or "\0"), target, weight)
