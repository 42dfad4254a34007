"""The stage by which `stress` learns how `phonemize` says each word in its place."""

from orthoepy._text.tokens cimport *


cdef class Overhear(TextStage):
    """Runs the stages of speech on a copy of the tokens. Where they respell a whole word, the word keeps that respelling."""

    cdef tuple _stages
    cdef vector[Token] _written

    def __init__(self, stages):
        self._stages = tuple(stages)

    def __call__(self, Utterance utterance not None):
        self._written = utterance.tokens
        for stage in self._stages:
            stage(utterance)
        TextStage.__call__(self, utterance)

    cdef int run(self, Utterance utterance) except -1 nogil:
        cdef size_t at, own = 0
        cdef Token* said = utterance.tokens.data()
        cdef Token* written = self._written.data()
        for at in range(utterance.tokens.size()):
            if said[at].flags & RESPELT:
                while written[own].start < said[at].start:
                    own += 1
                if written[own].kind == WORD and written[own].form == said[at].form and written[own].end == said[at].end:
                    written[own].value = said[at].value
                    written[own].flags |= RESPELT
        utterance.tokens.swap(self._written)
        return 0
