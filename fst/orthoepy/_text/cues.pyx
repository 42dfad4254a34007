"""Weighs a span's readings by its neighbours. docs/context.md describes the slots and features.

The weights are an acceptor of FEATURE, a tab, a letter for the slot, a tag's number, and perhaps the span's own word.
A tab and a word alone lead to the slots in which that word has cues of its own, as the bits of a weight.
The classes are an acceptor too, of a word's ending from its last letter, a line feed if it is whole, a tab and names.
"""

cimport cython

from orthoepy._store.buffers cimport view_of_buffer

from orthoepy._text.slots import FIXED_FEATURES, SLOTS, tag_numbers
from orthoepy._input.utf8 import in_utf8

cdef enum:
    # As in SLOTS.
    OWN = 3
    AHEAD = 7
    BEHIND = 8
    NEAR = 9
    # As in FIXED_FEATURES, after one for each Shape.
    OPENING = 7
    EDGE = 8
    ALWAYS = 9
    JOINED_BEFORE = 10
    JOINED_AFTER = 11
    AMONG_CAPITALS = 12
    ALONE = 13
    TRAILING = 14

    BESIDE = 3  # tokens with a slot of their own, on each side
    BESIDE_AHEAD = 0x70  # the slots +1 to +3
    REACH = 8  # of the other slots
    WEIGHED_BITS = 13
    MOST_CLASS_BYTES = 1000  # ends a cycle in a damaged archive

cdef enum:
    FIXED_FEATURE, WORD_FEATURE, ENDING_FEATURE, CLASS_FEATURE

cdef const char* KINDS[4]
KINDS[:] = [b"", b"word=", b"ending=", b"class="]


@cython.final
cdef class Cues:
    """If it `traces`, `seen` names the features of the last span."""

    def __init__(self, Utterance utterance not None, weights=None, tags=(), classes=None, bint traces=False):
        self.traces = traces
        self._tables, self._tags, self._named = (weights, classes), tag_numbers(tags), {}
        if weights:
            self._weights.open(view_of_buffer(weights))
        if classes:
            self._classes.open(view_of_buffer(classes))
        for kind in range(4):
            self._kind_states[kind] = self._weights.walk(self._weights.start, string_view(KINDS[kind]))
        for name in map(str.encode, FIXED_FEATURES):
            self._add_feature(utterance, FIXED_FEATURE, string_view(<char*>name))

    cdef int look(self, Utterance utterance, size_t first, size_t end, uint16_t slots) except -1 nogil:
        """Gathers the features around the tokens from `first` to `end`, in those slots that have a bit in `slots`."""
        cdef Token* tokens = utterance.tokens.data()
        cdef Py_ssize_t at, side, distance
        cdef int slot
        cdef bint is_sought
        cdef Known* known
        self._states.clear()
        if self.traces:
            slots = 0xFFFF
            self._seen.clear()
        if slots >> OWN & 1:
            self._own(utterance, first, end)
        for side in range(-1, 2, 2):
            slot = AHEAD if side > 0 else BEHIND
            is_sought = slots >> slot & 1
            at = end if side > 0 else <Py_ssize_t>first - 1
            for distance in range(1, REACH + 1):
                if _is_beyond(tokens, at, side):
                    at = -1
                elif side > 0 and (slots >> NEAR & 1 or is_sought or (slots & BESIDE_AHEAD) >> OWN + distance):
                    utterance.see(at)
                if distance <= BESIDE and slots >> OWN + side * distance & 1:
                    self._neighbour(utterance, at, OWN + side * distance)
                if _is_edge(tokens, at):
                    if is_sought:
                        self._neighbour(utterance, at, slot)
                    break
                if is_sought:
                    known = self._know(utterance, tokens[at].form, True)
                    if not (known.is_modifier if side > 0 else known.is_link):
                        self._neighbour(utterance, at, slot)
                        is_sought = False
                if slots >> NEAR & 1:
                    if tokens[at].kind == WORD:
                        known = self._know(utterance, tokens[at].form, False)
                        self._note(utterance, self._features[known.first], NEAR)
                elif distance >= BESIDE and not is_sought:
                    break
                at += side
        return 0

    cdef uint32_t number(self, str tag) except? 0xFFFFFFFF:
        return self._tags.get(tag, 0)

    cdef uint16_t slots_of(self, string_view word) except? 0xFFFF nogil:
        cdef float bits = self._weights.weight(self._weights.walk(self._weights.step(self._weights.start, c"\t"), word))
        return <uint16_t>bits if 0 < bits < 0xFFFF else 0

    cdef float cost(self, uint32_t tag, string_view word, uint16_t slots) except? -1e30 nogil:
        """What the features gathered in `slots` add for the tag with this `number`: for any word, and for this one."""
        cdef float total = 0
        cdef uint32_t state
        cdef uint64_t key
        cdef Weighed* known
        if not tag:
            return 0
        self._weighed.resize(1 << WEIGHED_BITS)
        for state in self._states:
            if not slots >> (state & 15) & 1:
                continue
            key = <uint64_t>tag << 32 | state
            known = &self._weighed[key * 0x9E3779B97F4A7C15ULL >> 64 - WEIGHED_BITS]
            if known.key != key:
                state = self._weights.step(state >> 4, tag)
                known[0] = Weighed(key, self._weights.weight(state), state if self._weights.input(state, 0) != NONE else NONE)
            total += known.weight
            if known.words != NONE:
                total += self._weights.weight(self._weights.walk(known.words, word))
        return total

    cdef bint is_alone(self, Utterance utterance, size_t first, size_t end) noexcept nogil:
        cdef Token* tokens = utterance.tokens.data()
        if not _is_outside(tokens, <Py_ssize_t>first - 1, -1):
            return False
        if not _is_beyond(tokens, end, 1):
            utterance.see(end)
        return _is_outside(tokens, end, 1)

    cdef list seen(self, Utterance utterance):
        cdef uint64_t each
        for each in self._seen:
            if each not in self._named:
                self._named[each] = SLOTS[each & 0xFF], decoded(utterance.strings.get(each >> 8))
        return [self._named[each] for each in self._seen]

    def classes_of(self, str word):
        cdef bytes data = in_utf8(word)
        cdef uint32_t state = self._longest_ending(string_view(data, len(data))), letter
        names = bytearray()
        while (letter := self._classes.input(state, 0)) < 256 and len(names) < MOST_CLASS_BYTES:
            names.append(letter)
            state = self._classes.step(state, letter)
        return names.decode().split()

    def weight(self, str slot, str feature, str tag, str word):
        cdef bytes path = in_utf8(f"{feature}\t{chr(ord('a') + SLOTS.index(slot))}"), own = in_utf8(word)
        cdef uint32_t state = self._weights.walk(self._weights.start, string_view(path, len(path)))
        state = self._weights.step(state, self.number(tag))
        return -self._weights.weight(self._weights.walk(state, string_view(own, len(own))))

    cdef int _own(self, Utterance utterance, size_t first, size_t end) except -1 nogil:
        cdef Token* tokens = utterance.tokens.data()
        self._neighbour(utterance, first, OWN)
        self._note(utterance, self._features[ALWAYS], OWN)
        if not tokens[first].flags & SPACED and not _is_outside(tokens, <Py_ssize_t>first - 1, -1):
            self._note(utterance, self._features[JOINED_BEFORE], OWN)
            if _trails_a_word(utterance, first):
                self._note(utterance, self._features[TRAILING], OWN)
        if not tokens[end].flags & SPACED and not _is_outside(tokens, end, 1):
            self._note(utterance, self._features[JOINED_AFTER], OWN)
        if self.is_alone(utterance, first, end):
            self._note(utterance, self._features[ALONE], OWN)
        if _is_among_capitals(utterance, first):
            self._note(utterance, self._features[AMONG_CAPITALS], OWN)
        return 0

    cdef int _neighbour(self, Utterance utterance, Py_ssize_t at, int slot) except -1 nogil:
        cdef Token* tokens = utterance.tokens.data()
        cdef size_t place
        if _is_edge(tokens, at):
            return self._note(utterance, self._features[EDGE], slot)
        cdef Known* known = self._know(utterance, tokens[at].form, True)
        for place in range(known.first, known.first + known.count):
            self._note(utterance, self._features[place], slot)
        cdef uint8_t shape = utterance.forms[tokens[at].form].shape
        if (shape == TITLE or shape == CAPITAL) and _opens_sentence(utterance, at):
            shape = OPENING
        return self._note(utterance, self._features[shape], slot)

    cdef int _note(self, Utterance utterance, const Feature& feature, int slot) except -1 nogil:
        cdef uint32_t state
        if feature.slots >> slot & 1:
            state = self._weights.step(feature.state, c"a" + slot)
            if state != NONE:
                self._states.push_back(state << 4 | slot)
        if self.traces:
            self._seen.push_back(<uint64_t>feature.name << 8 | slot)
        return 0

    cdef Known* _know(self, Utterance utterance, uint32_t form, bint wholly) except NULL nogil:
        cdef uint32_t key = utterance.forms[form].key
        if key >= self._place_of.size():
            self._place_of.resize(utterance.strings.size(), NONE)
        if self._place_of[key] == NONE:
            self._place_of[key] = self._known.size()
            self._known.push_back(Known(0, 0, False, False, False, False))
        cdef Known* known = &self._known[self._place_of[key]]
        if known.is_whole or (known.has_word and not wholly):
            return known
        cdef string_view word = utterance.strings.get(key)
        cdef size_t start = word.size(), letters = 0, place
        cdef Known* classes = self._listed_classes(utterance, self._longest_ending(word) if wholly else NONE)
        known[0] = Known(self._features.size(), 0, True, wholly, classes.is_modifier, classes.is_link)
        self._add_feature(utterance, WORD_FEATURE, word)
        while wholly and start and letters < 3:
            start, letters = _letter_before(word, start), letters + 1
            if start:
                self._add_feature(utterance, ENDING_FEATURE, part(word, start, word.size()))
        for place in range(classes.first, classes.first + classes.count):
            self._features.push_back(self._features[place])
        known.count = self._features.size() - known.first
        return known

    cdef uint32_t _longest_ending(self, string_view word) except? 0xFFFFFFFF nogil:
        """The state from which its classes are spelt."""
        cdef uint32_t state = self._classes.start, found = NONE, names
        cdef size_t end = word.size(), start
        cdef bint is_whole = False
        while state != NONE:
            names = self._classes.step(state, c"\t")
            found = found if names == NONE else names
            if is_whole:
                break
            start, is_whole = _letter_before(word, end), not end
            state = self._classes.step(state, c"\n") if is_whole else self._classes.walk(state, part(word, start, end))
            end = start
        return found

    cdef Known* _listed_classes(self, Utterance utterance, uint32_t state) except NULL nogil:
        cdef Known* classes = &self._classes_at[state]
        cdef uint32_t letter
        if classes.is_whole:
            return classes
        classes.first, classes.is_whole = self._features.size(), True
        self._class.clear()
        for _ in range(MOST_CLASS_BYTES):
            letter = self._classes.input(state, 0)
            if letter != NONE and letter != <uint32_t>c" ":
                self._class.push_back(letter)
            elif not self._class.empty():
                self._add_feature(utterance, CLASS_FEATURE, view_of(self._class))
                classes.is_modifier |= view_of(self._class) == string_view(b"modifier")
                classes.is_link |= view_of(self._class) == string_view(b"link")
                self._class.clear()
            state = self._classes.step(state, letter)
            if state == NONE:
                break
        classes.count = self._features.size() - classes.first
        return classes

    cdef int _add_feature(self, Utterance utterance, int kind, string_view value) except -1 nogil:
        cdef Feature feature = Feature(self._weights.step(self._weights.walk(self._kind_states[kind], value), c"\t"), 0, NONE)
        cdef uint32_t letter, place = 0
        if self.traces:
            self._name.assign(KINDS[kind])
            append(&self._name, value)
            feature.name = utterance.strings.number(view_of(self._name))
        while (letter := self._weights.input(feature.state, place)) != NONE:
            feature.slots |= 1 << (letter - c"a" & 15)
            place += 1
        self._features.push_back(feature)
        return 0


cdef inline size_t _letter_before(string_view word, size_t end) noexcept nogil:
    while end:
        end -= 1
        if word[end] & 0xC0 != 0x80:
            break
    return end


cdef inline bint _is_edge(Token* tokens, Py_ssize_t at) noexcept nogil:
    return at < 0 or tokens[at].kind == LINE_END


cdef inline bint _is_beyond(Token* tokens, Py_ssize_t at, Py_ssize_t side) noexcept nogil:
    """Whether a step to that side has crossed the end of a sentence, if those are marked."""
    return at >= 0 and tokens[at - (side > 0)].flags & CLOSES


cdef inline bint _is_outside(Token* tokens, Py_ssize_t at, Py_ssize_t side) noexcept nogil:
    return _is_edge(tokens, at) or _is_beyond(tokens, at, side)


cdef bint _trails_a_word(Utterance utterance, size_t at) noexcept nogil:
    """Whether only a mark parts the token from a word that is too long for an abbreviation: withdrew.12"""
    cdef Token* tokens = utterance.tokens.data()
    if at < 2 or tokens[at - 1].kind != PUNCTUATION or tokens[at - 1].flags & SPACED or tokens[at - 2].kind != WORD:
        return False
    return count_characters(utterance.strings.get(tokens[at - 2].form)) > SHORT_WORD


cdef bint _opens_sentence(Utterance utterance, Py_ssize_t at) noexcept nogil:
    """Whether a stop, a colon or the line's start comes before, with only punctuation between."""
    cdef Token* tokens = utterance.tokens.data()
    cdef Py_ssize_t before
    cdef char first
    for before in range(at - 1, at - 1 - REACH, -1):
        if _is_outside(tokens, before, -1):
            return True
        if tokens[before].kind != PUNCTUATION and tokens[before].kind != SYMBOL:
            break
        first = utterance.strings.get(tokens[before].form)[0] if utterance.strings.get(tokens[before].form).size() else 0
        if first == c"." or first == c"!" or first == c"?" or first == c":":
            return True
    return False


cdef bint _is_among_capitals(Utterance utterance, Py_ssize_t own) noexcept nogil:
    """Whether the written words within reach are all in capitals, and hold more letters than two initialisms do."""
    cdef Token* tokens = utterance.tokens.data()
    cdef Py_ssize_t side, at
    cdef size_t letters = 0
    cdef uint8_t shape
    for side in range(-1, 2, 2):
        at = own + side
        while not _is_beyond(tokens, at, side) and (at - own) * side <= REACH:
            if _is_edge(tokens, at):
                utterance.see(max(at, own))
                break
            shape = utterance.forms[tokens[at].form].shape
            if tokens[at].kind == WORD and not tokens[at].flags & REWRITTEN:
                if shape != UPPER and shape != CAPITAL:
                    return False
                letters += count_characters(utterance.strings.get(tokens[at].form))
            at += side
    return letters > 6
