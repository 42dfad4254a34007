"""The one list of tokens that every stage reads and changes, and what is remembered of their forms."""

cimport cython

from orthoepy import _limits

# Handing the GIL over costs more than a stage takes on a short text.
cdef size_t SHORT_TEXT = 256
cdef size_t MOST_STRINGS = 2**17 - 2**12, MOST_BYTES = 2**22
# Normalising is quadratic in a run of marks, so length is judged before it as well.
cdef size_t MOST_MARKS_A_LETTER = 4
cdef size_t ENDING_BYTES = 6


@cython.final
cdef class Utterance:
    """Some lines of text. It is used again for later ones, so that each distinct form is worked out once."""

    def __init__(self, alphabet):
        self.alphabet = alphabet
        self.choices = {}
        self._longest_word = _limits.WORD_LENGTH
        # Untouched pages cost nothing, and growing by steps would copy the list several times.
        self.forms.reserve(MOST_STRINGS)

    def start(self, bytes data not None, size_t unsettled, bint is_eager):
        self.unsettled, self.is_eager = unsettled, is_eager
        self.data = data
        self.text = string_view(data, len(data))
        self.tokens.clear()
        self.choices.clear()

    @property
    def is_full(self):
        return self.strings.size() > MOST_STRINGS or max(self.strings.bytes(), self.outputs.bytes()) > MOST_BYTES

    def __len__(self):
        return self.tokens.size()

    def __getitem__(self, size_t at):
        """A token's start and end in bytes, its kind, and its text."""
        cdef Token token = self.tokens.at(at)
        self.see(at)
        return token.start, token.end, token.kind, decoded(self.strings.get(token.form))

    cdef Character* _look_up(self, uint32_t code) except NULL nogil:
        cdef Character* character = &self.common[code] if code < COMMON_CODES else &self._rare[code]
        if not character.kind:
            self._meet(code, character)
        return character

    cdef int _meet(self, uint32_t code, Character* met) except -1 with gil:
        character = chr(code)
        folded, plain, kind = self.alphabet.fold(character), self.alphabet.plain(character), self.alphabet.kinds(character)
        met.folded, met.plain = numbered(&self.strings, folded), numbered(&self.strings, plain)
        met.traits = (
            UNCLEAN * (kind == "m" or self.alphabet.clean(character) != character)
            | NOT_PLAIN * (plain != character)
            | NOT_FOLDED * (folded != character)
            | OF_ANOTHER_SCRIPT * (kind == "f")
        )
        met.is_letter, met.is_capital = kind in "lUf", character != character.lower()
        met.kind = ord(kind)
        return 0

    cdef int _describe(self, uint32_t number, uint8_t kind) except -1 nogil:
        cdef string_view written = self.strings.get(number)
        cdef size_t at = 0, length = 0, letters = 0, capitals = 0
        cdef uint8_t traits = 0
        cdef Character* character
        cdef Form form = Form(number, number, number, kind, NUMERAL if kind == DIGITS else OTHER)
        while at < written.size():
            character = self.character(written, at)
            traits |= character.traits
            letters += character.is_letter
            capitals += character.is_capital
            length += 1
            at += width(written[at])
        if kind == WORD and traits & OF_ANOTHER_SCRIPT:
            form.kind = FOREIGN
        if kind == WORD and traits & UNCLEAN and length <= MOST_MARKS_A_LETTER * self._longest_word:
            form.clean = self._cleaned(written)
        if form.clean != number:
            self.form(self.strings.get(form.clean), WORD)
        elif (form.kind == WORD or kind == DIGITS) and length > self._longest_word:
            form.kind = OVERLONG
        else:
            form.key = form.plain = self._translated(written, False) if traits & NOT_PLAIN else number
            if kind == WORD:
                form.key = self._translated(written, True) if traits & NOT_FOLDED else number
                form.shape = _shape(letters, capitals, self.character(written, 0).is_capital)
        if number >= self.forms.size():
            self.forms.resize(number + 256)
        self.forms[number] = form
        return 0

    cdef uint32_t _cleaned(self, string_view written) except? 0xFFFFFFFF with gil:
        return numbered(&self.strings, self.alphabet.clean(decoded(written)))

    cdef uint32_t _translated(self, string_view written, bint folds) except? 0xFFFFFFFF nogil:
        cdef size_t at = 0
        cdef Character* character
        self._scratch.clear()
        while at < written.size():
            character = self.character(written, at)
            append(&self._scratch, self.strings.get(character.folded if folds else character.plain))
            at += width(written[at])
        return self.strings.number(view_of(self._scratch))


cdef uint8_t _shape(size_t letters, size_t capitals, bint starts_with_capital) noexcept nogil:
    if not capitals:
        return LOWER
    if capitals == letters:
        return CAPITAL if letters == 1 else UPPER
    return TITLE if capitals == 1 and starts_with_capital else MIXED


@cython.final
cdef class Keys:
    """The folded words about which Python code must be asked, or None for all. Asking about each would be slow."""

    def __init__(self, keys):
        self._holds_all = keys is None
        for key in keys or ():
            numbered(&self._keys, key)

    cdef bint may_hold(self, string_view key) noexcept nogil:
        """A word counts if it is a key with an ending."""
        cdef size_t end
        if not self._keys.size():
            return self._holds_all
        for end in range(key.size() - min(key.size(), ENDING_BYTES), key.size() + 1):
            if self._keys.find(part(key, 0, end)) != NONE:
                return True
        return False


cdef class TextStage:
    """A step of a pipeline. It remembers what it found for each form, so it serves one utterance only."""

    def __call__(self, Utterance utterance not None):
        if utterance.text.size() < SHORT_TEXT:
            self.run(utterance)
        else:
            with nogil:
                self.run(utterance)

    cdef int run(self, Utterance utterance) except -1 nogil:
        return 0
