"""Settles what is read between two words where marks stand: nothing, a space, a pause or the end of a block."""

from collections.abc import Iterable, Iterator

from orthoepy._input.markup.runs import Gap, Run

_SPACES = " \t\r\n"
_PAUSES = frozenset(".,;:!?…")
_TAIL = 20
_OPENERS = "\"'“‘„(-"
_CLOSERS = "\"'’”“»«)"


class Spacing:
    """Gives runs without gaps. `by_line`, each line feed is a run of its own; else only a block's end reads as one."""

    def __init__(self, by_line: bool) -> None:
        self._by_line = by_line
        # The spaces and marks since the last visible character.
        self._held: list[Run] = []
        self._gap = Gap.BLOCK
        self._is_paused = self._is_line_empty = True
        self._tail, self._has_stops = "", False

    def settled(self, runs: Iterable[Run]) -> Iterator[Run]:
        for written, read, gap in runs:
            if gap:
                yield from self._widen(gap)
            if not self._by_line or "\n" not in written:
                if written or read:
                    yield from self._add(written, read)
                continue
            first, *others = written.split("\n")
            yield from self._add(first, read)
            for line in others:
                yield from self.line_end()
                yield Run("\n")
                yield from self._add(line, None if read is None else "")

    @property
    def is_after_word(self) -> bool:
        """Whether a space has shown the last word to be whole."""
        return any(run.read is None for run in self._held)

    def line_end(self) -> list[Run]:
        self._is_line_empty = True
        return self._release("")

    def _widen(self, gap: Gap) -> Iterator[Run]:
        if gap in (Gap.PAUSE, Gap.STOP) and not self._is_paused:
            self._is_paused, self._is_line_empty = True, False
            yield Run("", "," if gap is Gap.PAUSE else ".")
        if gap is Gap.CUE and not self._may_go_on():
            gap = Gap.BLOCK
        if gap >= Gap.BLOCK and not self._by_line and not self._is_line_empty:
            self._is_line_empty = True
            yield Run("", "\n")
        self._gap = max(self._gap, gap)

    def _add(self, written: str, read: str | None) -> Iterator[Run]:
        text = written if read is None else read
        spaces = _SPACES if self._by_line else None
        visible = text.strip(spaces)
        if not visible:
            if written:
                self._held.append(Run(written, read))
            return
        before, after = text[: len(text) - len(text.lstrip(spaces))], text[len(text.rstrip(spaces)) :]
        if self._gap is Gap.CUE and not self._goes_on_with(visible[0]):
            yield from self._widen(Gap.BLOCK)
        if before:
            self._held.append(Run(before) if read is None else Run("", " "))
        starts_word = (visible[0].isalnum() or visible[0] == "[") and self._tail[-1:] not in _OPENERS
        is_parted = (
            self._gap > Gap.WORD
            or (self._gap and starts_word)
            or any(run.read != "" or "\n" in run.written for run in self._held)
        )
        between = ", " if self._gap is Gap.CELL and not self._is_paused else " " if is_parted else ""
        yield from self._release("" if self._is_line_empty else between)
        yield Run(visible) if read is None else Run(written, " ".join(visible.split()) or " ")
        self._tail = (self._tail + " " * bool(is_parted) + visible)[-_TAIL:]
        self._has_stops = self._has_stops or "." in visible
        if after:
            self._held.append(Run(after) if read is None else Run("", " "))
        if last := visible.rstrip(_CLOSERS)[-1:]:
            self._is_paused = last in _PAUSES
        self._gap, self._is_line_empty = Gap.NONE, False

    def _may_go_on(self) -> bool:
        """Whether a subtitle's sentence may go on in the next one."""
        last = self._tail[-1:]
        return last.isalnum() or last in (",", ";", "-", "…") or self._tail.endswith("..")

    def _goes_on_with(self, first: str) -> bool:
        if not first.isalnum():
            return first in ".…" and not self._tail[-1:].isalnum()
        # A capital may be a name's or a noun's, but a sign or a song has no stop either.
        is_open = self._tail.rpartition(" ")[2].islower() or (self._has_stops and not self._tail.isupper())
        return first.islower() or self._tail.endswith(",") or (is_open and self._tail[-1:].isalnum())

    def _release(self, between: str) -> list[Run]:
        held, self._held = self._held, []
        if len(held) == 1 and held[0].read is None and held[0].written == between:
            return held
        written = "".join([run.written for run in held])
        may_stay = written == between or (self._by_line and between != ", ")
        if written and may_stay and all(run.read is None for run in held):
            return [Run(written)]
        return [Run(written, between)] if written or between else []
