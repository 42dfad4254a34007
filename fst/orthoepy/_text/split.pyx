"""The stage that finds where sentences end.

It runs inside the loop of `normalize`, which shows it each token that no reading has taken: the stop of *Dr.* never
comes here. Cues look no further than the ends that it marks, so a sentence is read alike wherever the text starts.
"""

from libc.stdint cimport uint16_t

from orthoepy._text.cues cimport SHORT_WORD, Cues
from orthoepy._text.rewrite cimport *

from orthoepy._text.slots import RUN_ON

cdef enum:
    # After so many tokens with no end in sight, the next comma serves as one; after more, any token.
    LONG_SENTENCE = 150
    LONGEST_SENTENCE = 250
    LONGEST_LABEL = 3
    LONGEST_NOTE = 16

# In UTF-8: . ? ! … and [ 【 and ] 】
cdef const char* FINAL_MARKS = b". ? ! \xe2\x80\xa6 "
cdef const char* NOTE_OPENERS = b"[ \xe3\x80\x90 "
cdef const char* NOTE_CLOSERS = b"] \xe3\x80\x91 "


cdef class Split(Splitter):
    cdef Cues _cues
    cdef uint32_t _run_on
    cdef uint16_t _run_on_slots
    cdef size_t _first  # the sentence's first token
    cdef bint _ends_at_clause

    def __init__(self, Cues cues not None, slots):
        self._cues, self._run_on, self._run_on_slots = cues, cues.number(RUN_ON), slots.get(RUN_ON, 0)

    cdef int begin(self, Utterance utterance) except -1 nogil:
        self._first, self._ends_at_clause = 0, utterance.is_eager
        return 0

    cdef int visit(self, Utterance utterance, size_t at, bint is_read) except -1 nogil:
        cdef Token* tokens = utterance.tokens.data()
        if tokens[at].kind == LINE_END:
            self._first = at + 1
        if at < self._first:
            return 0
        if at - self._first >= LONGEST_SENTENCE:
            return self._close(utterance, at)
        if is_read or tokens[at].kind != PUNCTUATION:
            return 0
        if _is_any(utterance, at, FINAL_MARKS):
            return self._at_mark(utterance, at)
        if (self._ends_at_clause or at - self._first >= LONG_SENTENCE) and _is_any(utterance, at, b", ; : "):
            if _is_apart(utterance, at + 1) and at > self._first:
                return self._close(utterance, at)
        return 0

    cdef int _at_mark(self, Utterance utterance, size_t at) except -1 nogil:
        cdef Token* tokens = utterance.tokens.data()
        cdef size_t last = _last_closer(utterance, at), ahead = last + 1
        cdef bint is_stop = last == at and _is_any(utterance, at, b". ") and not (at and _is_any(utterance, at - 1, b". "))
        if not _is_apart(utterance, ahead):
            return self._close(utterance, at) if self._runs_on(utterance, at, ahead) else 0
        while tokens[ahead].kind == PUNCTUATION or tokens[ahead].kind == SYMBOL:
            ahead += 1
        utterance.see(ahead)
        if tokens[ahead].kind == LINE_END or at == self._first:
            return self._close(utterance, last)
        if is_stop and self._is_label(utterance, at - 1):
            return 0
        # Lower case tells only in a text that has capitals: "Really?" she asked.
        if utterance.forms[tokens[ahead].form].shape == LOWER and self._has_capitals(utterance, at):
            if not is_stop or _letters(utterance, at - 1) <= SHORT_WORD:
                return 0
        return self._close(utterance, last)

    cdef bint _runs_on(self, Utterance utterance, size_t at, size_t ahead) except -1 nogil:
        """Whether a sentence starts with no space before it, as in "check.The". The grammar tells that from file.Name."""
        cdef Token* tokens = utterance.tokens.data()
        cdef uint8_t shape = utterance.forms[tokens[ahead].form].shape
        if at == self._first or ahead != at + 1 or (shape != TITLE and shape != CAPITAL) or tokens[at].flags & SPACED:
            return False
        if not _is_any(utterance, at, b". "):
            return _is_any(utterance, at, b"? ! ")
        if tokens[at - 1].kind == WORD and _letters(utterance, at - 1) == 1 or _is_any(utterance, at - 1, b". "):
            return False
        self._cues.look(utterance, at, at + 1, self._run_on_slots)
        return self._cues.cost(self._run_on, string_view(b".", 1), self._run_on_slots) < -1

    cdef bint _is_label(self, Utterance utterance, size_t at) noexcept nogil:
        """Whether a token numbers the item of a list: "2." at the start of a sentence, or "1." after a colon."""
        if utterance.tokens[at].kind != DIGITS or _letters(utterance, at) > LONGEST_LABEL:
            return False
        if at > self._first and _is_any(utterance, at - 1, b": "):
            return utterance.tokens[at].flags & SPACED and _is_any(utterance, at, b"1 ")
        while at > self._first and utterance.tokens[at - 1].kind >= SYMBOL:
            at -= 1
        return at == self._first

    cdef bint _has_capitals(self, Utterance utterance, size_t end) noexcept nogil:
        cdef size_t at
        for at in range(self._first, end):
            if TITLE <= utterance.forms[utterance.tokens[at].form].shape <= MIXED:
                return True
        return False

    cdef int _close(self, Utterance utterance, size_t last) except -1 nogil:
        utterance.tokens[last].flags |= CLOSES
        self._first, self._ends_at_clause = last + 1, False
        return 0


cdef size_t _last_closer(Utterance utterance, size_t at) noexcept nogil:
    """The last of the marks, quotes, brackets and note marks that touch the mark at `at`."""
    cdef Token* tokens = utterance.tokens.data()
    cdef size_t mark = at, end
    while not _is_apart(utterance, at + 1) and not _is_any(utterance, at + 1, b", ; : "):
        if _is_any(utterance, at + 1, NOTE_OPENERS):
            end = at + 2
            while end < at + LONGEST_NOTE and not _is_apart(utterance, end) and not _is_any(utterance, end, NOTE_CLOSERS):
                end += 1
            at = end - _is_apart(utterance, end)
        elif tokens[at + 1].kind >= SYMBOL:
            at += 1
        elif tokens[at + 1].kind == DIGITS and mark and tokens[mark - 1].kind == WORD and _letters(utterance, mark - 1) > SHORT_WORD:
            at += 1
        else:
            break
    return at


cdef inline bint _is_apart(Utterance utterance, size_t at) noexcept nogil:
    return utterance.tokens[at].flags & SPACED or utterance.tokens[at].kind == LINE_END


cdef bint _is_any(Utterance utterance, size_t at, const char* marks) noexcept nogil:
    """Each of the `marks` is followed by a space."""
    cdef string_view text = utterance.strings.get(utterance.tokens[at].form), listed = string_view(marks)
    cdef size_t place = listed.find(text, 0)
    return not text.empty() and place < listed.size() and listed[place + text.size()] == c" "


cdef size_t _letters(Utterance utterance, size_t at) noexcept nogil:
    return count_characters(utterance.strings.get(utterance.tokens[at].form))
