"""The reader for a grammar's offers: the longest span that has any, and the one that its neighbours favour.

A deterministic acceptor holds each span, a tab, and the number of an offer in three digits. It is in two halves, which
are walked side by side. The task then reads that number and the span.
"""

from libc.stdint cimport uint16_t, uint64_t
from libcpp.algorithm cimport sort
from libcpp.unordered_map cimport unordered_map

from orthoepy._decoder.search cimport Acceptor, Search
from orthoepy._store.buffers cimport view_of_buffer
from orthoepy._text.cues cimport Cues
from orthoepy._text.rewrite cimport *

from orthoepy import _limits
from orthoepy._text.decisions import Candidate, Decision
from orthoepy._text.slots import PLAIN, STOP, USUAL

cdef enum:
    DIGITS_A_NUMBER = 3
    MOST_DECLINES = 3
    LONGEST_RUN = 64


cdef struct Offer:
    size_t first_tag, end_tag  # in `_tag_lists`
    float cost
    uint16_t slots
    bint is_optional, may_end, is_usual


cdef struct Place:
    uint32_t listed, open  # a state in each half


cdef struct End:
    size_t token
    Place numbers  # after the tab


cdef class OfferReader(Reader):
    """If it `respells`, a reading only says how its span sounds, and its words keep the span's name.

    A word whose phones the `lexicon` gives is left alone, with or without a stop after it. A reader that `drops` reads spans as nothing.
    """

    cdef Acceptor _spans
    cdef Search _search
    cdef Cues _cues
    cdef Keys _users
    cdef object _offered, _lexicon, _tag_names
    cdef bint _has_readings, _respells, _drops
    cdef unordered_map[uint32_t, bint] _listed
    cdef size_t _longest_span
    cdef vector[Offer] _offers  # and last, leaving the span alone
    cdef vector[Offer] _stops  # for each, keeping its full stop
    cdef vector[uint32_t] _tags  # their numbers for the cues
    cdef vector[size_t] _tag_lists
    cdef vector[uint16_t] _tag_slots
    cdef uint16_t _word_slots
    cdef vector[float] _tag_costs
    cdef Place _start
    cdef vector[Place] _first_places
    cdef vector[End] _ends
    cdef unordered_map[uint64_t, vector[size_t]] _offers_at
    cdef unordered_map[uint64_t, uint32_t] _known
    cdef string _text, _word

    def __init__(self, Tokenize tokenize, offered, Cues cues not None, bint respells=False, Keys users=None, lexicon=None, bint drops=False):
        Reader.__init__(self, tokenize)
        self._spans.open(view_of_buffer(offered.spans))
        self._start = Place(self._spans.step(self._spans.start, c"0"), self._spans.step(self._spans.start, c"1"))
        self._offered, self._cues = offered, cues
        self._has_readings, self._respells = offered.task is not None, respells
        self._users, self._lexicon, self._drops = users, lexicon, drops
        self._search = Search(offered.task.steps) if offered.task else None
        self._longest_span = _limits.SPAN_BYTES
        numbers = {}
        for tags, cost, is_optional, may_end in (*offered.offers, ([PLAIN], 0, True, False)):
            self._offers.push_back(self._offer(tags, cost, is_optional, may_end, numbers))
            own = [f"{STOP}-{tag}" for tag in tags if f"{STOP}-{tag}" in offered.slots] if may_end else ()
            self._stops.push_back(self._offer([STOP, *own], 1, True, False, numbers) if may_end else self._offers.back())
        self._tag_names = list(numbers)
        self._tags = [cues.number(tag) for tag in numbers]
        self._tag_slots = [offered.slots.get(tag, 0) for tag in numbers]

    cdef Offer _offer(self, tags, float cost, bint is_optional, bint may_end, dict numbers) except *:
        cdef Offer offer = Offer(self._tag_lists.size(), 0, cost, 0, is_optional, may_end, USUAL in tags)
        for tag in tags:
            self._tag_lists.push_back(numbers.setdefault(tag, len(numbers)))
            offer.slots |= self._offered.slots.get(tag, 0)
        offer.end_tag = self._tag_lists.size()
        return offer

    def costs(self, Utterance utterance not None, size_t at):
        """What each of the grammar's offers would cost in the place of a token."""
        cdef Span span = Span(at, at + 1, NONE)
        if span.end >= utterance.tokens.size():
            raise IndexError(at)
        self._look(utterance, &span, 0xFFFF)
        return [self._cost(self._offers[offer]) for offer in range(self._offers.size() - 1)]

    cdef int starts(self, Utterance utterance, uint32_t form) except -1 nogil:
        cdef uint8_t kind = utterance.forms[form].kind
        if kind == LINE_END or kind == PHONES or kind == OVERLONG:
            return NEVER
        cdef Place place = self._start
        if not self._walk(&place, _plain(utterance, form)):
            return NEVER
        if form >= self._first_places.size():
            self._first_places.resize(utterance.strings.size())
        self._first_places[form] = place
        return ALWAYS if self._may_stand_free(place.listed) or self._may_stand_free(place.open) else IF_JOINED

    cdef inline bint _may_stand_free(self, uint32_t state) except -1 nogil:
        # The tab and the space sort before all else.
        return self._spans.input(state, 0) <= <uint32_t>c" "

    cdef inline bint _walk(self, Place* place, string_view text) except -1 nogil:
        """Whether either half has a path."""
        self._spans.walk_both(&place.listed, &place.open, text)
        return place.listed != NONE or place.open != NONE

    cdef int read(self, Utterance utterance, size_t done, Span* span) except -1 nogil:
        cdef Token* tokens = utterance.tokens.data()
        cdef size_t end = span.first + 1, length = 0, declines = 0, number, chosen
        cdef Place place = self._first_places[tokens[span.first].form], numbers, declined = place
        cdef string_view text
        self._ends.clear()
        if tokens[span.first].kind == PUNCTUATION and _is_deep_in_a_run(tokens, span.first):
            return False
        while True:
            numbers = place
            if self._walk(&numbers, string_view(b"\t", 1)):
                self._ends.push_back(End(end, numbers))
            if tokens[end - 1].flags & CLOSES:
                break
            if tokens[end].flags & SPACED:
                if not self._walk(&place, string_view(b" ", 1)):
                    break
            elif tokens[end].kind <= FOREIGN and tokens[end - 1].kind <= FOREIGN:
                # Words touch only where one is a reading, as in A4, and they stay two.
                break
            utterance.see(end)
            text = _plain(utterance, tokens[end].form)
            length += text.size() + 1
            if _ends_spans(tokens[end], text) or length > self._longest_span or not self._walk(&place, text):
                break
            end += 1
        for number in reversed(range(self._ends.size())):
            span.end = self._ends[number].token
            if self._users is not None and self._is_users(utterance, span):
                continue
            numbers = self._ends[number].numbers
            # An endless path would be weighed at each of its slashes.
            if declines >= MOST_DECLINES and numbers.listed == declined.listed and numbers.open == declined.open:
                continue
            chosen = self._choose(utterance, span, numbers)
            if chosen + 1 == self._offers.size():
                declined, declines = numbers, declines + 1
                continue
            span.reading = self._reading(utterance, span, chosen) if self._has_readings else NONE
            if span.reading != NONE or not self._has_readings:
                span.end -= self._offers[chosen].may_end and self._ends_sentence(utterance, span, self._stops[chosen])
                return True
        return False

    cdef bint _is_users(self, Utterance utterance, Span* span) except -1 nogil:
        cdef Token first = utterance.tokens[span.first]
        if first.kind > FOREIGN or span.end - span.first > (2u if _is_stop(utterance, span.end - 1) else 1u):
            return False
        if not self._users.may_hold(utterance.strings.get(utterance.forms[first.form].key)):
            return False
        if not self._listed.count(first.form):
            self._listed[first.form] = self._ask_lexicon(utterance, first.form)
        return self._listed[first.form]

    cdef bint _ask_lexicon(self, Utterance utterance, uint32_t form) except -1 with gil:
        return bool(self._lexicon.gives_phones(decoded(utterance.strings.get(form))))

    cdef size_t _choose(self, Utterance utterance, Span* span, Place numbers) except? 0xFFFFFFFF nogil:
        cdef vector[size_t]* offers = &self._offers_at[<uint64_t>numbers.listed << 32 | numbers.open]
        if offers.empty():
            self._list_offers(numbers, offers)
        cdef size_t offer, best = offers.at(0)
        cdef uint16_t slots = 0
        cdef bint is_homograph = False
        cdef float cost, least = 1e30
        if offers.size() == 1:
            return best
        for offer in offers[0]:
            slots |= self._offers[offer].slots
            is_homograph |= self._offers[offer].is_usual
        # A word of a list has no neighbours and no case to go by, so it gets what the word tasks give.
        if is_homograph and self._cues.is_alone(utterance, span.first, span.end):
            if utterance.forms[utterance.tokens[span.first].form].shape == LOWER:
                return self._offers.size() - 1
        self._look(utterance, span, slots)
        for offer in offers[0]:
            cost = self._cost(self._offers[offer])
            if cost < least:
                least, best = cost, offer
        if self._cues.traces:
            self._trace(utterance, span, offers[0])
        return best

    cdef int _list_offers(self, Place numbers, vector[size_t]* offers) except -1 nogil:
        cdef size_t offer
        cdef bint is_optional = True
        self._gather(numbers.listed, 0, DIGITS_A_NUMBER, offers)
        self._gather(numbers.open, 0, DIGITS_A_NUMBER, offers)
        sort(offers.begin(), offers.end())
        for offer in offers[0]:
            is_optional &= self._offers[offer].is_optional
        if is_optional:
            # First, so that it wins a tie.
            offers.insert(offers.begin(), self._offers.size() - 1)
        return 0

    cdef int _gather(self, uint32_t state, size_t number, int digits, vector[size_t]* offers) except -1 nogil:
        cdef int digit
        if state != NONE and digits:
            for digit in range(10):
                self._gather(self._spans.step(state, c"0" + digit), 10 * number + digit, digits - 1, offers)
        elif state != NONE and number + 1 < self._offers.size():
            offers.push_back(number)
        return 0

    cdef int _look(self, Utterance utterance, Span* span, uint16_t slots) except -1 nogil:
        _spell(utterance, span, True, &self._word)
        self._word_slots = self._cues.slots_of(view_of(self._word))
        self._tag_costs.assign(self._tags.size(), 1e30)
        return self._cues.look(utterance, span.first, span.end, slots | self._word_slots)

    cdef float _cost(self, const Offer& offer) except? -1e30 nogil:
        cdef float cost = offer.cost
        cdef size_t at, tag
        cdef uint16_t slots
        for at in range(offer.first_tag, offer.end_tag):
            tag = self._tag_lists[at]
            if self._tag_costs[tag] > 1e29:
                slots = self._tag_slots[tag] | self._word_slots
                self._tag_costs[tag] = self._cues.cost(self._tags[tag], view_of(self._word), slots)
            cost += self._tag_costs[tag]
        return cost

    cdef bint _ends_sentence(self, Utterance utterance, Span* span, const Offer& stop) except -1 nogil:
        """Whether the span's last token is a full stop that the sentence needs too."""
        if span.end - span.first < 2 or not _is_stop(utterance, span.end - 1):
            return False
        self._look(utterance, span, stop.slots)
        if self._cues.traces:
            self._trace_stop(utterance, span, stop)
        return self._cost(stop) < 0

    cdef uint32_t _reading(self, Utterance utterance, Span* span, size_t offer) except? 0xFFFFFFFF nogil:
        cdef string_view output
        cdef uint32_t written = utterance.tokens[span.first].form
        if span.end - span.first > 1:
            _spell(utterance, span, False, &self._text)
            written = utterance.strings.number(view_of(self._text))
        cdef uint64_t key = <uint64_t>offer << 32 | written
        if not self._known.count(key):
            if not self._drops and not self._decode(utterance, span, offer, &output):
                self._known[key] = NONE
            else:
                self._known[key] = self.reading(utterance, output)
                if self._respells:
                    self._name(utterance, utterance.strings.get(written), self._known[key])
        return self._known[key]

    cdef bint _decode(self, Utterance utterance, Span* span, size_t offer, string_view* output) except -1 nogil:
        cdef int digit
        _spell(utterance, span, False, &self._text)
        for digit in range(DIGITS_A_NUMBER):
            self._text.insert(<size_t>0, <size_t>1, <char>(c"0" + offer % 10))
            offer //= 10
        return self._search.read(view_of(self._text), output)

    cdef int _name(self, Utterance utterance, string_view span, uint32_t reading) except -1 nogil:
        """The words go by the span's parts or letters if those are as many, and else each by the whole span."""
        cdef vector[string_view] names
        _split_at_hyphens(span, &names)
        cdef size_t count = _count_said(self._readings[reading])
        if names.size() != count:
            _list_letters(utterance, span, &names)
        if names.size() != count or count == 1:
            names.assign(count, span)
        return self.rename(utterance, reading, names)

    cdef int _trace(self, Utterance utterance, Span* span, vector[size_t] offers) except -1 with gil:
        cdef string_view output
        candidates = []
        for offer in offers:
            is_plain = offer + 1 == self._offers.size()
            has_reading = not is_plain and self._has_readings and self._decode(utterance, span, offer, &output)
            tags = (PLAIN,) if is_plain else tuple(self._offered.offers[offer][0])
            reading = decoded(output) if has_reading else None
            candidates.append(Candidate(tags, reading, self._offers[offer].cost, self._cost(self._offers[offer])))
        return self._record(utterance, span, candidates)

    cdef int _trace_stop(self, Utterance utterance, Span* span, Offer stop) except -1 with gil:
        tags = tuple([self._tag_names[self._tag_lists[at]] for at in range(stop.first_tag, stop.end_tag)])
        return self._record(utterance, span, [Candidate((PLAIN,), "", 0, 0), Candidate(tags, ".", stop.cost, self._cost(stop))])

    cdef int _record(self, Utterance utterance, Span* span, list candidates) except -1:
        _spell(utterance, span, False, &self._text)
        text, word = decoded(view_of(self._text)), decoded(view_of(self._word))
        decision = Decision(text, word, candidates, self._cues.seen(utterance), self._cues.weight)
        utterance.choices.setdefault(utterance.tokens[span.first].start, []).append(decision)
        return 0


cdef inline string_view _plain(Utterance utterance, uint32_t form) noexcept nogil:
    return utterance.strings.get(utterance.forms[form].plain)


cdef inline bint _is_stop(Utterance utterance, size_t at) noexcept nogil:
    return _plain(utterance, utterance.tokens[at].form) == string_view(b".")


cdef bint _is_deep_in_a_run(const Token* tokens, size_t at) noexcept nogil:
    """A mark so far from any space starts no span. Each would else be followed as far as a span may reach."""
    cdef size_t back
    for back in range(LONGEST_RUN):
        if back == at or tokens[at - back].flags & SPACED or tokens[at - back].kind == LINE_END:
            return False
    return True


cdef inline bint _ends_spans(const Token& token, string_view text) noexcept nogil:
    if token.kind == PHONES or token.kind == OVERLONG or token.flags & RESPELT:
        return True
    return text.empty() or <uint8_t>text[0] < c" "


cdef size_t _count_said(const vector[Token]& reading) noexcept nogil:
    """Its [[phones]], and the other stretches without a space."""
    cdef size_t at, count = 0
    for at in range(reading.size()):
        count += not at or reading[at].flags & SPACED != 0 or reading[at - 1].kind == PHONES
    return count


cdef int _split_at_hyphens(string_view text, vector[string_view]* parts) except -1 nogil:
    cdef size_t at, start = 0
    for at in range(text.size() + 1):
        if at == text.size() or text[at] == c"-":
            parts.push_back(part(text, start, at))
            start = at + 1
    return 0


cdef int _list_letters(Utterance utterance, string_view text, vector[string_view]* letters) except -1 nogil:
    cdef size_t at = 0, end
    letters.clear()
    while at < text.size():
        end = min(at + width(text[at]), text.size())
        if utterance.character(text, at).is_letter:
            letters.push_back(part(text, at, end))
        at = end
    return 0


cdef int _spell(Utterance utterance, Span* span, bint as_keys, string* text) except -1 nogil:
    cdef size_t at
    cdef Form* form
    text.clear()
    for at in range(span.first, span.end):
        if at > span.first and utterance.tokens[at].flags & SPACED:
            text.push_back(c" ")
        form = &utterance.forms[utterance.tokens[at].form]
        append(text, utterance.strings.get(form.key if as_keys else form.plain))
    return 0
