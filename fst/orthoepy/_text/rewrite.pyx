"""The loop that stages share: at each token, the first reader that knows a span there replaces it by its reading."""

from libc.string cimport memmove

cdef enum:
    # A byte for each form holds each reader's Start in two bits. Its top bit is set once the readers have been asked.
    MOST_READERS = 3
    ASKED = 0x80
    EACH_ALWAYS = 0x2A
    EACH_START = 0x3F


cdef class Reader:
    """Finds spans and their readings. A subclass in Python gives these two methods:

    `starts_at(text, kind)`: the Start of a token, asked once for each form. With `words`, no other word starts a span.
    `read_at(utterance, at, done)`: None, or the first token of a span (not before `done`), its end, its reading, and
    the names of the reading's words if they are only a way to say the span. Without a reading the span stays, as one
    word if it is given a name.
    """

    def __init__(self, Tokenize tokenize not None, Keys words=None):
        self._words = words
        self._tokenize = tokenize
        self._numbers = {}

    cdef int starts(self, Utterance utterance, uint32_t form) except -1 nogil:
        cdef Form known = utterance.forms[form]
        if known.kind == WORD and self._words is not None and not self._words.may_hold(utterance.strings.get(known.key)):
            return NEVER
        return self._ask_starts(utterance, form)

    cdef int read(self, Utterance utterance, size_t done, Span* span) except -1 nogil:
        """Whether a span holds the token `span.first`."""
        return self._ask(utterance, done, span)

    cdef uint32_t reading(self, Utterance utterance, string_view text) except? 0xFFFFFFFF nogil:
        self._readings.resize(self._readings.size() + 1)
        self._tokenize.split(utterance, text, &self._readings.back())
        return self._readings.size() - 1

    cdef int rename(self, Utterance utterance, uint32_t reading, const vector[string_view]& names) except -1 nogil:
        """The reading's words go by these names, and are said as they stood."""
        cdef Token* token
        cdef size_t at, given = 0
        for at in range(self._readings[reading].size()):
            token = &self._readings[reading][at]
            if given < names.size() and (token.kind == WORD or token.kind == PHONES):
                token.value, token.form = token.form, utterance.strings.number(names[given])
                token.flags |= RESPELT
                utterance.form(utterance.strings.get(token.form), WORD)
                given += 1
        return 0

    cdef uint32_t named(self, Utterance utterance, str text, tuple names) except? 0xFFFFFFFF:
        if (text, names) in self._numbers:
            return self._numbers[text, names]
        cdef uint32_t number = self.reading(utterance, _view(utterance, text or ""))
        cdef vector[string_view] views
        for name in names:
            views.push_back(_view(utterance, name))
        if text is None:
            self._readings[number].push_back(Token(0, 0, utterance.form(views.at(0), WORD), 0, WORD, 0, NO_ANSWER))
        self.rename(utterance, number, views)
        self._numbers[text, names] = number
        return number

    cdef int _ask_starts(self, Utterance utterance, uint32_t form) except -1 with gil:
        return self.starts_at(decoded(utterance.strings.get(form)), utterance.forms[form].kind)

    cdef int _ask(self, Utterance utterance, size_t done, Span* span) except -1 with gil:
        found = self.read_at(utterance, span.first, done)
        if found is None:
            return False
        span.first, span.end, text, names = found
        span.reading = NONE if text is None and not names else self.named(utterance, text, names)
        return True


cdef string_view _view(Utterance utterance, str text):
    return utterance.strings.get(numbered(&utterance.strings, text))


cdef class Splitter:
    """Is shown each token in turn, or the last of a span that `is_read`, and may mark sentence ends."""

    cdef int begin(self, Utterance utterance) except -1 nogil:
        return 0

    cdef int visit(self, Utterance utterance, size_t at, bint is_read) except -1 nogil:
        return 0


cdef class Rewrite(TextStage):
    """If it `hides`, a span that stays is no longer taken for words."""

    cdef tuple _held
    cdef vector[PyObject*] _readers
    cdef Splitter _splitter
    cdef bint _hides
    cdef vector[uint8_t] _starts
    cdef vector[Span] _spans
    cdef vector[size_t] _reader_of

    def __init__(self, readers, bint hides=False, Splitter splitter=None):
        cdef Reader reader
        self._held, self._hides, self._splitter = tuple(readers), hides, splitter
        assert len(self._held) <= MOST_READERS
        for reader in self._held:
            self._readers.push_back(<PyObject*>reader)

    cdef int run(self, Utterance utterance) except -1 nogil:
        cdef size_t at = 0, done = 0, number, last = utterance.tokens.size() - 1
        cdef uint8_t starts, start
        cdef bint is_joined
        cdef Span span
        cdef Token* tokens = utterance.tokens.data()
        self._spans.clear()
        self._reader_of.clear()
        # Readings add forms, but no token has one yet.
        self._starts.resize(utterance.strings.size())
        cdef uint8_t* known = self._starts.data()
        # Apart from the reading, which would push what this needs out of the processor's caches.
        for number in range(last):
            if not known[tokens[number].form]:
                self._ask(utterance, tokens[number].form)
        if self._splitter is not None:
            self._splitter.begin(utterance)
        utterance.reach = 0
        while at < last:
            starts = known[tokens[at].form]
            is_joined = (not tokens[at + 1].flags & SPACED) & (tokens[at + 1].kind != LINE_END)
            if starts & (EACH_ALWAYS | EACH_START * is_joined) and not tokens[at].flags & RESPELT:
                for number in range(self._readers.size()):
                    start = starts >> 2 * number & 3
                    span.first = at
                    if start == IF_TRAILING:
                        start = ALWAYS if tokens[at + 1].flags & ~tokens[at].flags & SPACED else NEVER
                    if start == ALWAYS or (start == IF_JOINED and is_joined):
                        if (<Reader>self._readers[number]).read(utterance, done, &span):
                            done = span.end
                            self._note(utterance, span, number)
                            break
            if self._splitter is not None:
                self._splitter.visit(utterance, max(at + 1, done) - 1, done > at)
            if utterance.reach >= utterance.unsettled:
                utterance.unsettled = min(utterance.unsettled, <size_t>tokens[at].start)
            at = max(at + 1, done)
        # Only now, so that each reader sees its neighbours as they were written.
        return self._replace(utterance)

    cdef int _ask(self, Utterance utterance, uint32_t form) except -1 nogil:
        cdef size_t number
        cdef uint8_t starts = ASKED
        for number in range(self._readers.size()):
            starts |= (<Reader>self._readers[number]).starts(utterance, form) << 2 * number
        self._starts[form] = starts
        return 0

    cdef int _note(self, Utterance utterance, Span span, size_t reader) except -1 nogil:
        cdef size_t at
        if span.reading != NONE:
            self._spans.push_back(span)
            self._reader_of.push_back(reader)
        elif self._hides:
            for at in range(span.first, span.end):
                utterance.tokens[at].kind = PUNCTUATION
        return 0

    cdef int _replace(self, Utterance utterance) except -1 nogil:
        """From the back and in place. No reading takes fewer places than its span, until the gaps are closed."""
        cdef size_t number, at, places, source = utterance.tokens.size(), target = source
        cdef vector[Token]* reading
        cdef Span span
        cdef Token first, last
        cdef bint has_gaps = False
        for number in range(self._spans.size()):
            span = self._spans[number]
            target += max(self._reading(number).size(), span.end - span.first) - (span.end - span.first)
        utterance.tokens.resize(target)
        cdef Token* tokens = utterance.tokens.data()
        for number in reversed(range(self._spans.size())):
            span, reading = self._spans[number], self._reading(number)
            first, last = tokens[span.first], tokens[span.end - 1]
            target -= source - span.end
            if target != span.end:
                memmove(tokens + target, tokens + span.end, (source - span.end) * sizeof(Token))
            places = max(reading.size(), span.end - span.first)
            source, target = span.first, target - places
            for at in range(places):
                if at < reading.size():
                    tokens[target + at] = reading.at(at)
                elif at:
                    tokens[target + at].kind, has_gaps = UNSEEN, True
                else:
                    tokens[target] = Token(0, 0, utterance.form(string_view(b"", 0), PUNCTUATION), 0, PUNCTUATION, 0, NO_ANSWER)
                tokens[target + at].start, tokens[target + at].end = first.start, last.end
                tokens[target + at].flags |= REWRITTEN
            tokens[target + max(reading.size(), <size_t>1) - 1].flags |= last.flags & CLOSES
            tokens[target].flags = tokens[target].flags & ~SPACED | first.flags & SPACED
        if has_gaps:
            target = 0
            for at in range(utterance.tokens.size()):
                tokens[target] = tokens[at]
                target += tokens[at].kind != UNSEEN
            utterance.tokens.resize(target)
        return 0

    cdef inline vector[Token]* _reading(self, size_t number) noexcept nogil:
        return &(<Reader>self._readers[self._reader_of[number]])._readings[self._spans[number].reading]
