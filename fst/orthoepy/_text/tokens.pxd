cimport cython
from libc.stdint cimport uint8_t, uint32_t
from libcpp.string cimport string
from libcpp.string_view cimport string_view
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector


cdef extern from "_text/strings_table.h" namespace "orthoepy" nogil:
    const uint32_t NONE "orthoepy::kNone"

    cdef cppclass Strings:
        uint32_t find(string_view)
        uint32_t number(string_view) except +
        uint32_t add(string_view) except +
        string_view get(uint32_t)
        size_t size()
        size_t bytes()


cpdef enum Kind:
    UNSEEN
    WORD
    FOREIGN  # a word in another script
    OVERLONG  # a word or a run of digits past the limit
    DIGITS
    PHONES  # [[...]]
    SYMBOL
    PUNCTUATION
    LINE_END


cpdef enum Shape:
    OTHER
    LOWER
    TITLE
    CAPITAL  # one letter
    UPPER
    MIXED
    NUMERAL


cdef enum:
    # A token's flags.
    SPACED = 1  # a space stands before it
    REWRITTEN = 2  # it comes from a reading, and has the offsets of the span that was read
    RESPELT = 4  # `value` is the form to look up in its place
    CLOSES = 8  # it is the last of a sentence


cdef enum:
    # A token's source, after those of task.SOURCES.
    PREDICTED = 3
    UNREAD = 5  # `value` says why
    NO_ANSWER = 6


cdef struct Token:
    uint32_t start, end  # in bytes
    uint32_t form  # a number in `Utterance.strings`
    uint32_t value  # once it has a source, a number in `Utterance.outputs`
    uint8_t kind, flags, source


cdef struct Form:
    uint32_t clean  # in NFC, without invisible characters
    uint32_t plain  # also with one form of each digit and apostrophe, as a grammar's offers read it
    uint32_t key  # also folded, as the word tasks read it
    uint8_t kind, shape


cdef enum:
    # What a character has that a plain small letter lacks.
    UNCLEAN = 1
    NOT_PLAIN = 2
    NOT_FOLDED = 4
    OF_ANOTHER_SCRIPT = 8

    COMMON_CODES = 0x800  # those of up to two bytes


cdef struct Character:
    uint32_t folded, plain  # numbers in `Utterance.strings`
    char kind  # a code of Alphabet.kinds
    uint8_t traits, is_letter, is_capital


cdef inline size_t width(char lead) noexcept nogil:
    return 1 if <uint8_t>lead < 0xC0 else 2 if <uint8_t>lead < 0xE0 else 3 if <uint8_t>lead < 0xF0 else 4


cdef inline uint32_t code_at(string_view text, size_t at) noexcept nogil:
    cdef uint32_t code = <uint8_t>text[at]
    cdef size_t length, byte
    if code < 0x80:
        return code
    if code < 0xE0 and at + 1 < text.size():
        return (code & 0x1F) << 6 | text[at + 1] & 0x3F
    length = width(text[at])
    code &= 0x7F >> length
    for byte in range(at + 1, min(at + length, text.size())):
        code = code << 6 | text[byte] & 0x3F
    return min(code, 0x10FFFFu)


cdef inline size_t count_characters(string_view text) noexcept nogil:
    cdef size_t at, count = 0
    for at in range(text.size()):
        count += text[at] & 0xC0 != 0x80
    return count


cdef inline string_view part(string_view text, size_t start, size_t end) noexcept nogil:
    return string_view(text.data() + start, end - start)


cdef inline string_view view_of(const string& text) noexcept nogil:
    return string_view(text.data(), text.size())


cdef inline int append(string* text, string_view more) except -1 nogil:
    text.append(more.data(), more.size())
    return 0


cdef inline str decoded(string_view text):
    return text.data()[: text.size()].decode("utf-8", "surrogatepass")


cdef inline uint32_t numbered(Strings* strings, str text) except? 0xFFFFFFFF:
    cdef bytes data = text.encode("utf-8", "surrogatepass")
    return strings.number(string_view(data, len(data)))


cdef inline bint is_said(const Token& token) noexcept nogil:
    return token.source < UNREAD


@cython.final
cdef class Utterance:
    cdef string_view text
    cdef vector[Token] tokens
    cdef Strings strings, outputs
    cdef vector[Form] forms
    cdef Character common[COMMON_CODES]
    cdef unordered_map[uint32_t, Character] _rare
    cdef readonly object alphabet
    cdef readonly bytes data
    cdef readonly dict choices
    cdef string _scratch
    cdef size_t _longest_word
    # Where more text may follow: the first byte whose reading that could change, and the last that was looked at.
    cdef size_t unsettled, reach
    cdef bint is_eager  # its first clause counts as a sentence

    cdef inline void see(self, size_t at) noexcept nogil:
        self.reach = max(self.reach, <size_t>self.tokens[at].start)

    cdef inline Character* character(self, string_view text, size_t at) except NULL nogil:
        cdef uint32_t code = code_at(text, at)
        if code < COMMON_CODES and self.common[code].kind:
            return &self.common[code]
        return self._look_up(code)

    cdef inline uint32_t form(self, string_view written, uint8_t kind) except? 0xFFFFFFFF nogil:
        cdef uint32_t number = self.strings.number(written)
        if number >= self.forms.size() or self.forms[number].kind == UNSEEN:
            self._describe(number, kind)
        return self.forms[number].clean

    cdef Character* _look_up(self, uint32_t code) except NULL nogil
    cdef int _meet(self, uint32_t code, Character* met) except -1 with gil
    cdef int _describe(self, uint32_t number, uint8_t kind) except -1 nogil
    cdef uint32_t _cleaned(self, string_view written) except? 0xFFFFFFFF with gil
    cdef uint32_t _translated(self, string_view written, bint folds) except? 0xFFFFFFFF nogil


@cython.final
cdef class Keys:
    cdef Strings _keys
    cdef bint _holds_all

    cdef bint may_hold(self, string_view key) noexcept nogil


cdef class TextStage:
    cdef int run(self, Utterance utterance) except -1 nogil
