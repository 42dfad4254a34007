"""The stage that links the words of each phrase by the grammar's sandhi rules."""

from orthoepy._decoder.search cimport Search
from orthoepy._text.tokens cimport *

# A longer phrase is linked in stretches, which bounds the search.
cdef size_t LONGEST_PHRASE = 200


cdef class Link(TextStage):
    """A phrase runs on through the `unheard` characters."""

    cdef Search _search
    cdef vector[size_t] _phrase
    cdef string _sounds, _unheard

    def __init__(self, task, str unheard=""):
        self._search = Search(task.steps)
        self._unheard = unheard.encode()

    cdef int run(self, Utterance utterance) except -1 nogil:
        cdef Token* tokens = utterance.tokens.data()
        cdef size_t at
        self._phrase.clear()
        for at in range(utterance.tokens.size()):
            if is_said(tokens[at]):
                if self._phrase.size() == LONGEST_PHRASE:
                    self._link(utterance)
                self._phrase.push_back(at)
            elif not self._phrase.empty() and not (_is_inner_hyphen(utterance, at) or self._is_unheard(utterance, at)):
                self._link(utterance)
            if tokens[at].flags & CLOSES and not self._phrase.empty():
                self._link(utterance)
        return 0

    cdef bint _is_unheard(self, Utterance utterance, size_t at) noexcept nogil:
        cdef string_view text = utterance.strings.get(utterance.tokens[at].form)
        if self._unheard.empty() or utterance.tokens[at].kind == LINE_END:
            return False
        return view_of(self._unheard).find(text, 0) < self._unheard.size()

    cdef int _link(self, Utterance utterance) except -1 nogil:
        """The words stay as they are unless the rules give as many."""
        cdef string_view linked
        cdef size_t at, start = 0, end, spaces = 0
        self._sounds.clear()
        for at in self._phrase:
            append(&self._sounds, utterance.outputs.get(utterance.tokens[at].value))
            self._sounds.push_back(c" ")
        self._sounds.pop_back()
        if self._search.read(view_of(self._sounds), &linked) and linked != view_of(self._sounds):
            for at in range(linked.size()):
                spaces += linked[at] == c" "
            if spaces + 1 == self._phrase.size() and spaces < linked.size():
                for at in self._phrase:
                    end = min(linked.find(c" ", start), linked.size())
                    utterance.tokens[at].value = utterance.outputs.number(part(linked, start, end))
                    start = end + 1
        self._phrase.clear()
        return 0


cdef bint _is_inner_hyphen(Utterance utterance, size_t at) noexcept nogil:
    cdef Token* tokens = utterance.tokens.data()
    if utterance.strings.get(tokens[at].form) != string_view(b"-"):
        return False
    return is_said(tokens[at + 1]) and not tokens[at].flags & SPACED
