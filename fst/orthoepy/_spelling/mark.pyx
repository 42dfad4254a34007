"""The look-up of the written tasks: a grammar's marks go back between a word's letters as they were written."""

from orthoepy._text.lookup cimport Lookup
from orthoepy._text.tokens cimport *

cdef enum:
    PRIMARY_STRESS = 0x2C8
    SECONDARY_STRESS = 0x2CC


cdef class Mark(Lookup):
    cdef string _separator, _restored

    def __init__(self, task, own_answer, Keys users, str separator):
        Lookup.__init__(self, task, own_answer, users)
        self._separator = separator.encode("utf-8", "surrogatepass")

    cdef uint32_t finish(self, Utterance utterance, uint32_t form, uint32_t output) except? 0xFFFFFFFF nogil:
        cdef string_view separator = view_of(self._separator)
        if utterance.forms[form].key == form and separator == string_view(b"-"):
            return output
        _restore(utterance, utterance.outputs.get(output), utterance.strings.get(form), separator, &self._restored)
        return utterance.outputs.add(view_of(self._restored))


def restore(Utterance utterance, str marked, str spelling, str separator="-"):
    """`marked`, a folded word with marks, in the case and accents of `spelling`."""
    cdef bytes marks = marked.encode(), letters = spelling.encode(), between = separator.encode("utf-8", "surrogatepass")
    cdef string restored
    _restore(
        utterance, string_view(marks, len(marks)), string_view(letters, len(letters)), string_view(between, len(between)), &restored
    )
    return decoded(view_of(restored))


cdef int _restore(
    Utterance utterance, string_view marked, string_view spelling, string_view separator, string* restored
) except -1 nogil:
    """Characters that the grammar left out stay out. A letter read as several (ß) is written where the last falls."""
    cdef size_t at = 0, letter = 0, within = 0, start, syllable = 0
    cdef uint32_t code
    cdef string_view folded, character
    cdef bint is_matched, has_letter = False
    restored.clear()
    while at < marked.size():
        code = code_at(marked, at)
        character = part(marked, at, min(at + width(marked[at]), marked.size()))
        at += character.size()
        if code == c"-":
            # Such a letter may have been all of a syllable, as in æ.
            if has_letter:
                append(restored, separator)
                syllable, has_letter = restored.size(), False
            restored.resize(syllable)
            continue
        is_matched = code == PRIMARY_STRESS or code == SECONDARY_STRESS or code == c"<" or code == c">"
        if is_matched:
            append(restored, character)
        while not is_matched and letter < spelling.size():
            folded = utterance.strings.get(utterance.character(spelling, letter).folded)
            if within < folded.size():
                is_matched = code_at(folded, within) == code
                within += width(folded[within])
            if within >= folded.size():
                start, letter, within = letter, letter + width(spelling[letter]), 0
                while letter < spelling.size() and _is_silent(utterance, spelling, letter):
                    letter += width(spelling[letter])
                if is_matched:
                    append(restored, part(spelling, start, letter))
                    has_letter = True
        if not is_matched:
            append(restored, character)
            has_letter = True
    if not has_letter:
        restored.resize(syllable - min(syllable, separator.size()))
    return 0


cdef inline bint _is_silent(Utterance utterance, string_view spelling, size_t at) except -1 nogil:
    return utterance.strings.get(utterance.character(spelling, at).folded).empty()
