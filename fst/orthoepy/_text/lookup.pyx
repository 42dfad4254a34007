"""Gives each word its answer from a task. The new words of an utterance are decoded together, and each only once."""

from orthoepy._errors import UnreadError
from orthoepy._limits import TOO_LONG
from orthoepy._text.items import IN_ANOTHER_SCRIPT
from orthoepy._decoder.task import NO_READING, SOURCES

# More would leave the processor's caches, and the room that a batch has.
cdef size_t MOST_WAITING = 2**17


cdef class Lookup(TextStage):
    """`own_answer(text, said)` gives an Answer, or None to leave the word to the task, or raises an UnreadError.

    It is asked about words that are `said` in another form, and with None about those that `users` may hold.
    The task `weak` gives a function word's form in running text.
    Only for a task that `is_spoken` do digits and [[phones]] need an answer, and is a respelling simply the word.
    """

    def __init__(self, task, own_answer, Keys users, bint is_spoken=False, weak=None):
        self._task, self._own_answer, self._users, self._is_spoken = task, own_answer, users, is_spoken
        self._search, self._weak = Search(task.steps), weak and Search(weak.steps)

    cdef int run(self, Utterance utterance) except -1 nogil:
        cdef size_t at, count = utterance.tokens.size()
        cdef Token* tokens = utterance.tokens.data()
        cdef Token token
        cdef Found nothing = Found(0, NO_ANSWER, True)
        cdef const Found* own
        cdef bint takes_respelling = self._is_spoken and self._users is None and self._weak is None
        self._by_form.resize(utterance.strings.size())
        self._by_key.resize(utterance.strings.size())
        cdef Found* by_form = self._by_form.data()
        # Words and punctuation take turns in no order that the processor could predict, so no branch tells them apart.
        for at in range(count):
            token = _to_look_up(tokens[at], takes_respelling)
            if (token.kind < SYMBOL) & (not by_form[token.form].is_known) & (not token.flags & RESPELT):
                self._meet(utterance, token)
        self._decode(utterance)
        for at in range(count):
            token = _to_look_up(tokens[at], takes_respelling)
            own = by_form + token.form if token.kind < SYMBOL else &nothing
            if token.flags & RESPELT:
                own = self._said_as(utterance, token)
            tokens[at].value, tokens[at].source = own.output, own.source
        return 0

    cdef uint32_t finish(self, Utterance utterance, uint32_t form, uint32_t output) except? 0xFFFFFFFF nogil:
        """What to write for a form whose key has this output."""
        return output

    cdef int _meet(self, Utterance utterance, const Token& token) except -1 nogil:
        cdef uint32_t key = utterance.forms[token.form].key
        cdef Found found = Found(0, NO_ANSWER, True)
        if token.kind == PHONES:
            if self._is_spoken:
                self._ask(utterance, token.form, token.form, &found)
        elif token.kind != WORD:
            if self._is_spoken or utterance.character(utterance.strings.get(token.form), 0).kind != c"d":
                _unread(utterance, token.kind, &found)
        elif self._users is not None and self._users.may_hold(utterance.strings.get(key)):
            self._ask(utterance, token.form, NONE, &found)
        self._by_form[token.form] = found
        if token.kind == WORD and found.source == NO_ANSWER:
            if self._waiting.empty():
                self._search.batch.clear()
            self._waiting.push_back(token.form)
            if not self._by_key[key].is_known:
                self._by_key[key].is_known = True
                self._search.batch.push_back(Query(utterance.strings.get(key), key, 0, False))
            if self._waiting.size() == MOST_WAITING:
                self._decode(utterance)
        return 0

    cdef Found* _said_as(self, Utterance utterance, const Token& token) except NULL nogil:
        cdef Found* found = &self._respelt[<uint64_t>token.form << 32 | token.value]
        if not found.is_known:
            self._ask(utterance, token.form, token.value, found)
        return found

    cdef int _decode(self, Utterance utterance) except -1 nogil:
        cdef Query query
        cdef uint32_t form
        cdef Found found
        if self._waiting.empty():
            return 0
        self._search.decode()
        for query in self._search.batch:
            if query.is_lost:
                self._alone(utterance, query.number)
                continue
            if self._weak is not None:
                self._weaken(utterance.strings.get(query.number), &query.text)
            self._by_key[query.number] = Found(utterance.outputs.add(query.text), query.source or PREDICTED, True)
        for form in self._waiting:
            found = self._by_key[utterance.forms[form].key]
            if found.source != UNREAD:
                found.output = self.finish(utterance, form, found.output)
            self._by_form[form] = found
        self._waiting.clear()
        return 0

    cdef int _weaken(self, string_view key, string_view* output) except -1 nogil:
        cdef string_view weak
        self._scratch.assign(key.data(), key.size())
        self._scratch.push_back(c"|")
        append(&self._scratch, output[0])
        if self._weak.read(view_of(self._scratch), &weak) and not weak.empty():
            output[0] = weak
        return 0

    cdef int _ask(self, Utterance utterance, uint32_t form, uint32_t said, Found* found) except -1 with gil:
        other = None if said == NONE else decoded(utterance.strings.get(said))
        found[0] = _found(utterance, self._own_answer, (decoded(utterance.strings.get(form)), other))
        return 0

    cdef int _alone(self, Utterance utterance, uint32_t key) except -1 with gil:
        """A batch does not tell why it lost a word."""
        self._by_key[key] = _found(utterance, self._task.answer, (decoded(utterance.strings.get(key)),))
        return 0


cdef inline Token _to_look_up(Token token, bint takes_respelling) noexcept nogil:
    if token.flags & RESPELT and token.kind == WORD and takes_respelling:
        token.form, token.flags = token.value, 0
    return token


cdef Found _found(Utterance utterance, ask, tuple arguments) except *:
    try:
        answer = ask(*arguments)
    except UnreadError as error:
        return Found(numbered(&utterance.outputs, str(error)), UNREAD, True)
    if answer is None:
        return Found(0, NO_ANSWER, True)
    return Found(numbered(&utterance.outputs, answer.output), SOURCES.index(answer.source), True)


cdef int _unread(Utterance utterance, uint8_t kind, Found* found) except -1 with gil:
    cause = IN_ANOTHER_SCRIPT if kind == FOREIGN else TOO_LONG if kind == OVERLONG else NO_READING
    found[0] = Found(numbered(&utterance.outputs, cause), UNREAD, True)
    return 0
