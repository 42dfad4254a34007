"""The last stage: the text with each token's answer in its place, and the same as items with their offsets."""

from unicodedata import normalize

cimport cython

from orthoepy._text.tokens cimport *

from orthoepy._text.items import Item, Line, Unread
from orthoepy._text.sentence import LONGEST_SENTENCE, mark_for
from orthoepy._decoder.task import SOURCES


cdef size_t MOST_MARKS = 4096


cdef struct Cursor:
    size_t byte, character


cdef struct Placed:
    uint32_t token, output, place


cdef struct Entry:
    uint32_t start, end, text, output, source, place


cdef tuple SOURCE_NAMES = (*SOURCES, "kept", "rewritten")


@cython.final
cdef class Items:
    """A line's items. Each is made when it is asked for, since together they take ten times the memory."""

    cdef vector[Entry] _entries
    cdef list _texts, _outputs
    cdef dict _choices

    def __init__(self, list texts, list outputs):
        self._texts, self._outputs, self._choices = texts, outputs, {}

    def __len__(self):
        return self._entries.size()

    def __getitem__(self, Py_ssize_t at):
        cdef Entry entry = self._entries.at(at)
        choices = self._choices.get(at, ()) if self._choices else ()
        text, output, source = self._texts[entry.text], self._outputs[entry.output], SOURCE_NAMES[entry.source]
        return tuple.__new__(Item, (entry.start, entry.end, text, output, source, entry.place, choices))

    def __iter__(self):
        return map(self.__getitem__, range(self._entries.size()))

    def place_of(self, size_t at):
        """Where an offset of the line lies in the output, if what is between the items was kept. None inside an item."""
        cdef size_t low = 0, high = self._entries.size(), middle
        while low < high:
            middle = (low + high) // 2
            low, high = (middle + 1, high) if self._entries[middle].start < at else (low, middle)
        if not low:
            return at
        cdef Entry entry = self._entries[low - 1]
        return None if entry.end > at else at - entry.end + entry.place + len(self._outputs[entry.output])


cdef class Write(TextStage):
    """`dress` gives the last form of an answer. `word_separator` replaces the spaces between answers.

    With `as_words` the tokens need no answer: each word is its own. With `answers_only` nothing else is written.
    """

    cdef object _dress
    cdef bint _dresses, _separates, _as_words, _answers_only, _places
    cdef string _separator, _between
    cdef string _output
    cdef vector[uint32_t] _dressed
    cdef vector[Placed] _placed
    cdef vector[uint32_t] _unread, _unread_lines
    cdef list _texts, _outputs
    cdef dict _marks

    def __init__(self, dress=None, word_separator=None, bint as_words=False, bint answers_only=False):
        self._dress, self._dresses = dress, dress is not None
        self._separates = word_separator is not None
        self._separator = (word_separator or "").encode("utf-8", "surrogatepass")
        self._as_words, self._answers_only = as_words, answers_only
        self._texts, self._outputs, self._marks = [], [], {}

    def text(self, Utterance utterance):
        self._places = False
        self(utterance)
        cdef string_view output = view_of(self._output)
        return output.data()[: output.size()]

    def unread(self, Utterance utterance, size_t first_line):
        cdef size_t at
        return [
            _note(utterance, utterance.tokens[self._unread[at]], first_line + self._unread_lines[at])
            for at in range(self._unread.size())
        ]

    def lines(self, Utterance utterance):
        self._places = True
        self(utterance)
        cdef string_view text = utterance.text, output = view_of(self._output)
        cdef Cursor read = Cursor(0, 0), written = Cursor(0, 0), further
        cdef size_t at, line_start = 0, output_start = 0, span_start = NONE, span_end = NONE
        cdef Placed placed
        cdef Token token
        cdef Entry entry
        cdef Items items = Items(self._texts, self._outputs)
        for at in range(self._placed.size()):
            placed = self._placed[at]
            token = utterance.tokens[placed.token]
            if token.kind == LINE_END:
                whole = decoded(part(text, line_start, token.start)), decoded(part(output, output_start, placed.place))
                yield tuple.__new__(Line, (*whole, items))
                line_start, output_start, items = token.end, placed.place + 1, Items(self._texts, self._outputs)
                read, written = Cursor(line_start, 0), Cursor(output_start, 0)
                continue
            if token.start != span_start or token.end != span_end:
                span_start, span_end = token.start, token.end
                entry.start = _advance(&read, text, span_start)
                further = read
                entry.end = _advance(&further, text, span_end)
            entry.place = _advance(&written, output, placed.place)
            if utterance.choices and token.start in utterance.choices:
                items._choices[items._entries.size()] = utterance.choices[token.start]
            items._entries.push_back(self._entry(utterance, entry, token, placed.output))

    def answers(self, Utterance utterance):
        """Each token's answer, in order."""
        self._places = True
        self(utterance)
        cdef Placed placed
        return [
            self._outputs[_known(self._outputs, &utterance.outputs, placed.output)]
            for placed in self._placed
            if utterance.tokens[placed.token].kind != LINE_END
        ]

    def sentences(self, Utterance utterance, bint wants_items):
        """Those that are settled, each as its phones, start, end and items. Then how far the text is settled, how far
        the sentences go, and their unread words, each with its start for a line. All offsets count characters.

        Unless the caller `wants_items`, only a sentence that may have to be cut has them."""
        cdef size_t at, first = 0, done = 0
        cdef Token* tokens = utterance.tokens.data()
        cdef Cursor read = Cursor(0, 0)
        found, unread = [], []
        for at in range(utterance.tokens.size()):
            if tokens[at].start >= utterance.unsettled:
                break
            if tokens[at].kind == LINE_END or tokens[at].flags & CLOSES:
                self._sentence(utterance, first, at + (tokens[at].kind != LINE_END), &read, found, unread, wants_items)
                first, done = at + 1, tokens[at].end
        done = _advance(&read, utterance.text, done)
        return found, _advance(&read, utterance.text, min(utterance.unsettled, utterance.text.size())), done, unread

    cdef int _sentence(
        self, Utterance utterance, size_t first, size_t end, Cursor* read, list found, list unread, bint wants_items
    ) except -1:
        cdef Token* tokens = utterance.tokens.data()
        cdef size_t at, start = _advance(read, utterance.text, tokens[first].start)
        cdef Cursor further, own = read[0], written = Cursor(0, 0)
        cdef uint32_t output
        cdef Entry entry
        cdef Placed placed
        self._output.clear()
        self._between.clear()
        self._placed.clear()
        for at in range(first, end):
            if tokens[at].flags & SPACED:
                self._between.push_back(c" ")
            if tokens[at].source == UNREAD:
                unread.append(_note(utterance, tokens[at], _advance(read, utterance.text, tokens[at].start)))
            if not self._is_answer(tokens[at]):
                append(&self._between, utterance.strings.get(tokens[at].form))
                continue
            output = self._output_of(utterance, tokens[at])
            if utterance.outputs.get(output).empty():
                continue
            if not self._output.empty():
                self._write_mark(False)
                self._output.push_back(c" ")
            self._between.clear()
            self._placed.push_back(Placed(at, output, self._output.size()))
            append(&self._output, utterance.outputs.get(output))
        if self._output.empty():
            return 0
        self._write_mark(True)
        phones, items = decoded(view_of(self._output)), Items(self._texts, self._outputs)
        # A letter may decompose into three.
        if wants_items or len(phones) > LONGEST_SENTENCE / 3 and len(normalize("NFD", phones)) > LONGEST_SENTENCE:
            for placed in self._placed:
                entry.start = _advance(&own, utterance.text, tokens[placed.token].start)
                further = own
                entry.end = _advance(&further, utterance.text, tokens[placed.token].end)
                entry.place = _advance(&written, view_of(self._output), placed.place)
                (<Items>items)._entries.push_back(self._entry(utterance, entry, tokens[placed.token], placed.output))
        found.append((phones, start, _advance(read, utterance.text, tokens[end - 1].end), items))
        return 0

    cdef int _write_mark(self, bint is_last) except -1:
        if self._between.empty() or view_of(self._between) == string_view(b" ", 1):
            return 0
        key = <bytes>self._between, is_last
        mark = self._marks.get(key)
        if mark is None:
            mark = mark_for(decoded(view_of(self._between)), is_last).encode()
            if len(self._marks) < MOST_MARKS:
                self._marks[key] = mark
        self._output.append(<const char*><bytes>mark)
        return 0

    cdef inline Entry _entry(self, Utterance utterance, Entry entry, const Token& token, uint32_t output) except *:
        entry.text = _known(self._texts, &utterance.strings, token.form)
        entry.output = _known(self._outputs, &utterance.outputs, output)
        entry.source = token.source if is_said(token) else UNREAD + (token.flags & REWRITTEN != 0)
        return entry

    cdef inline bint _is_answer(self, const Token& token) noexcept nogil:
        return token.kind < SYMBOL if self._as_words else is_said(token)

    cdef inline uint32_t _output_of(self, Utterance utterance, const Token& token) except? 0xFFFFFFFF nogil:
        return self._own_output(utterance, token) if self._as_words else self._final(utterance, token.value)

    cdef int run(self, Utterance utterance) except -1 nogil:
        cdef size_t at, done = 0, line = 0, count = utterance.tokens.size()
        cdef size_t answer_end = NONE  # in the output, on this line
        cdef Token* tokens = utterance.tokens.data()
        cdef string_view text = utterance.text
        cdef bint is_answer, goes_on
        cdef uint32_t output
        self._output.clear()
        self._output.reserve(utterance.text.size() * 2)
        self._placed.clear()
        self._unread.clear()
        self._unread_lines.clear()
        for at in range(count):
            is_answer = self._is_answer(tokens[at])
            if tokens[at].source == UNREAD:
                self._unread.push_back(at)
                self._unread_lines.push_back(line)
            if not (is_answer or tokens[at].flags & REWRITTEN or tokens[at].kind == LINE_END):
                continue
            goes_on = tokens[at].start < done
            if self._answers_only:
                pass
            elif not goes_on:
                append(&self._output, part(text, done, tokens[at].start))
            elif tokens[at].flags & SPACED:
                self._output.push_back(c" ")
            done = max(done, tokens[at].end)
            if tokens[at].kind == LINE_END:
                self._place(at, 0)
                if at + 1 < count:
                    self._output.push_back(c"\n")
                line, answer_end = line + 1, NONE
            elif not is_answer:
                done = self._write_unsaid(utterance, at, done)
            else:
                # Answers that touch are parted, as in 14A, unless both stand as they were written.
                if answer_end == self._output.size() and not self._answers_only:
                    if not self._as_words or (tokens[at].flags | tokens[at - 1].flags) & REWRITTEN:
                        self._output.push_back(c" ")
                if self._separates and answer_end != NONE:
                    self._separate(utterance, answer_end)
                output = self._output_of(utterance, tokens[at])
                self._place(at, output)
                append(&self._output, utterance.outputs.get(output))
                answer_end = self._output.size()
        return 0

    cdef inline int _place(self, size_t token, uint32_t output) except -1 nogil:
        if self._places:
            self._placed.push_back(Placed(token, output, self._output.size()))
        return 0

    cdef size_t _write_unsaid(self, Utterance utterance, size_t at, size_t done) except? 0 nogil:
        """A reading's punctuation or unread word. An empty reading takes one of the spaces beside it along."""
        cdef Token* tokens = utterance.tokens.data()
        cdef string_view text = utterance.strings.get(tokens[at].form), output = view_of(self._output)
        if not text.empty():
            if not self._answers_only:
                append(&self._output, text)
        elif output.empty() or output.back() == c"\n":
            return tokens[at + 1].start
        elif output.back() == c" " and (tokens[at + 1].flags & SPACED or tokens[at + 1].kind > SYMBOL):
            if tokens[at + 1].flags & SPACED or not tokens[at + 1].flags & REWRITTEN:
                self._output.resize(output.size() - 1)
        return done

    cdef inline uint32_t _final(self, Utterance utterance, uint32_t output) except? 0xFFFFFFFF nogil:
        if not self._dresses:
            return output
        if output >= self._dressed.size():
            self._dressed.resize(utterance.outputs.size(), NONE)
        if self._dressed[output] == NONE:
            self._dressed[output] = self._ask(utterance, output)
        return self._dressed[output]

    cdef uint32_t _ask(self, Utterance utterance, uint32_t output) except? 0xFFFFFFFF with gil:
        return numbered(&utterance.outputs, self._dress(decoded(utterance.outputs.get(output))))

    cdef uint32_t _own_output(self, Utterance utterance, const Token& token) except? 0xFFFFFFFF nogil:
        if token.flags & REWRITTEN and not token.flags & RESPELT:
            return self._final(utterance, utterance.outputs.number(utterance.strings.get(token.form)))
        return utterance.outputs.number(part(utterance.text, token.start, token.end))

    cdef int _separate(self, Utterance utterance, size_t start) except -1 nogil:
        cdef size_t at = 0, end
        cdef bint in_space = False, is_space
        self._between.clear()
        append(&self._between, view_of(self._output).substr(start))
        self._output.resize(start)
        cdef string_view between = view_of(self._between)
        while at < between.size():
            end = min(at + width(between[at]), between.size())
            is_space = c"\t" <= between[at] <= c"\r" or utterance.character(between, at).kind == c" "
            if not is_space:
                append(&self._output, part(between, at, end))
            elif not in_space:
                append(&self._output, view_of(self._separator))
            in_space, at = is_space, end
        return 0


cdef _note(Utterance utterance, const Token& token, size_t line):
    return Unread(line, decoded(utterance.strings.get(token.form)), decoded(utterance.outputs.get(token.value)))


cdef inline size_t _advance(Cursor* cursor, string_view text, size_t byte) noexcept nogil:
    while cursor.byte < byte:
        cursor.character += text[cursor.byte] & 0xC0 != 0x80
        cursor.byte += 1
    return cursor.character


cdef inline uint32_t _known(list known, Strings* strings, uint32_t number) except? 0xFFFFFFFF:
    """One str for each string, which spares memory and lets a caller's look-ups use its hash again."""
    if number >= len(known):
        known.extend([None] * (strings.size() - len(known)))
    if known[number] is None:
        known[number] = decoded(strings.get(number))
    return number
