"""The first stage: words, runs of digits, [[phones]], line ends, and single other characters. Spaces make no token."""

cimport cython


@cython.final
cdef class Tokenize(TextStage):
    """`holds_together` says whether a key with a joiner other than the apostrophe is one word."""

    def __init__(self, alphabet, holds_together):
        self._holds_together = holds_together
        self._has_elisions = bool(alphabet.elisions)

    cdef int run(self, Utterance utterance) except -1 nogil:
        # Untouched pages cost nothing, and growing by steps would copy the list several times.
        utterance.tokens.reserve(utterance.text.size() // 3)
        self.split(utterance, utterance.text, &utterance.tokens)
        # Stages may then look at the token after any other.
        cdef size_t end = utterance.text.size()
        # Only where more may follow does a last space part anything.
        cdef bint is_spaced = utterance.unsettled <= end and end and utterance.text[end - 1] == c" "
        utterance.tokens.push_back(
            Token(end, end, utterance.form(string_view(b"\n", 1), LINE_END), 0, LINE_END, SPACED * is_spaced, NO_ANSWER)
        )
        return 0

    cdef int split(self, Utterance utterance, string_view text, vector[Token]* tokens) except -1 nogil:
        cdef size_t at = 0, end, joined, apart_until = 0
        cdef uint8_t flags = 0, kind
        cdef char first
        cdef uint32_t form
        while at < text.size():
            if text[at] == c" ":
                flags, at = SPACED, at + 1
                continue
            first = utterance.character(text, at).kind
            end = min(at + width(text[at]), text.size())
            if first == c" ":
                flags, at = SPACED, end
                continue
            if _is_letter(first):
                kind, end = WORD, _small_letters_end(utterance, text, end)
                if end < text.size() and text[end] != c" " and text[end] != c"\n":
                    end = _word_end(utterance, text, end, False)
                    if at >= apart_until and _kind(utterance, text, end) == c"j":
                        apart_until = joined = _word_end(utterance, text, end, True)
                        if joined > end and self._joins(utterance, utterance.form(part(text, at, joined), WORD)):
                            end = joined
                if self._has_elisions and not flags and at and _follows_apostrophe(utterance, text, tokens.back()):
                    if _is_elision(utterance, part(text, tokens.back().start, end)):
                        at, flags = tokens.back().start, tokens.back().flags
                        tokens.pop_back()
            elif first == c"d":
                kind = DIGITS
                while _kind(utterance, text, end) == c"d":
                    end += width(text[end])
            elif text[at] == c"[" and _phones_end(text, at):
                kind, end = PHONES, _phones_end(text, at)
            else:
                kind = LINE_END if first == c"\n" else SYMBOL if first == c"s" else PUNCTUATION
            end = min(end, text.size())
            form = utterance.form(part(text, at, end), kind)
            tokens.push_back(Token(at, end, form, 0, utterance.forms[form].kind, flags, NO_ANSWER))
            flags, at = 0, end
        return 0

    cdef bint _joins(self, Utterance utterance, uint32_t form) except -1 nogil:
        # Capitals and then small letters are an initialism and the next word.
        cdef bint is_word = utterance.forms[form].kind == WORD and utterance.forms[form].shape != MIXED
        if not self._is_one_word.count(form):
            self._is_one_word[form] = is_word and self._ask(utterance, form)
        return self._is_one_word[form]

    cdef bint _ask(self, Utterance utterance, uint32_t form) except -1 with gil:
        return self._holds_together(decoded(utterance.strings.get(utterance.forms[form].key)))


cdef inline char _kind(Utterance utterance, string_view text, size_t at) except -1 nogil:
    return utterance.character(text, at).kind if at < text.size() else c"\n"


cdef inline bint _is_letter(char kind) noexcept nogil:
    return kind == c"l" or kind == c"U" or kind == c"f"


cdef inline size_t _small_letters_end(Utterance utterance, string_view text, size_t at) noexcept nogil:
    """Most of any text is small letters that were met before."""
    cdef uint8_t lead
    while at < text.size():
        lead = text[at]
        if lead < 0x80 and utterance.common[lead].kind == c"l":
            at += 1
        elif 0xC0 <= lead < 0xE0 and utterance.common[code_at(text, at)].kind == c"l":
            at += 2
        else:
            break
    return at


cdef size_t _word_end(Utterance utterance, string_view text, size_t at, bint joins) except? 0 nogil:
    """Letters and marks go on over invisible characters, over an apostrophe, and perhaps over a joiner."""
    cdef size_t after
    cdef char kind
    while True:
        at = _small_letters_end(utterance, text, at)
        kind = _kind(utterance, text, at)
        if _is_letter(kind) or kind == c"m":
            at += width(text[at])
            continue
        if kind != c"i" and kind != c"a" and kind != c"j":
            return at
        after = at + width(text[at])
        if kind == c"i":
            while _kind(utterance, text, after) == c"i":
                after += width(text[after])
            if not (_is_letter(_kind(utterance, text, after)) or _kind(utterance, text, after) == c"m"):
                return at
        elif kind == c"a":
            if not _is_letter(_kind(utterance, text, after)):
                return at
        elif not joins or _kind(utterance, text, after) != c"l":
            return at
        at = after


cdef inline bint _follows_apostrophe(Utterance utterance, string_view text, const Token& before) except -1 nogil:
    return before.kind == PUNCTUATION and _kind(utterance, text, before.start) == c"a"


cdef bint _is_elision(Utterance utterance, string_view written) except -1 with gil:
    return utterance.alphabet.fold(decoded(written)) in utterance.alphabet.elisions


cdef size_t _phones_end(string_view text, size_t at) noexcept nogil:
    if at + 1 == text.size() or text[at + 1] != c"[":
        return 0
    at += 2
    while at < text.size() and text[at] != c"[" and text[at] != c"]" and text[at] != c"\n":
        at += 1
    return at + 2 if at + 1 < text.size() and text[at] == c"]" and text[at + 1] == c"]" else 0
