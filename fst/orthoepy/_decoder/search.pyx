"""Python's side of the decoder. Searches run without the GIL, each on a cascade that no other thread holds."""

from orthoepy._store.buffers cimport view_of_buffer


cdef class Search:
    """A task's cascade with its caches, for one thread at a time. Stages call the decoder only through it."""

    def __init__(self, tuple steps):
        cdef vector[BranchKind] kinds
        self._steps = steps
        for packed, branches in steps:
            kinds.clear()
            for beam, source, is_rules in branches:
                kinds.push_back(BranchKind(beam, source, is_rules))
            self._cascade.add_step(view_of_buffer(packed), kinds)

    cdef int decode(self) except -1 nogil:
        self._cascade.run_all(self.batch)
        return 0

    cdef int read(self, string_view form, string_view* output) except -1 nogil:
        """Whether `form` has a path within the limits. `output` holds until the next search."""
        self.batch.clear()
        self.batch.push_back(Query(form, 0, 0, False))
        self.decode()
        output[0] = self.batch[0].text
        return not self.batch[0].is_lost


cdef class Decoder:
    cdef tuple _steps
    cdef list _idle

    def __init__(self, steps):
        self._steps = tuple(steps)
        self._idle = [Search(self._steps)]

    cdef Search _take(self):
        return self._idle.pop() if self._idle else Search(self._steps)

    def best(self, str form not None):
        cdef bytes data = form.encode("utf-8", "surrogatepass")
        cdef string_view view = string_view(data, len(data))
        cdef Search search = self._take()
        cdef Cascade* cascade = &search._cascade
        cdef bint found
        try:
            with nogil:
                found = cascade.run(view)
            if not found:
                return None
            view = cascade.output()
            return view.data()[: view.size()].decode("utf-8"), cascade.cost, cascade.taken, cascade.source
        finally:
            self._idle.append(search)

    def variants(self, size_t step, str form not None, size_t count):
        cdef bytes data = form.encode("utf-8", "surrogatepass")
        cdef string_view view = string_view(data, len(data))
        cdef Search search = self._take()
        cdef vector[pair[string, float]] found
        try:
            with nogil:
                found = search._cascade.variants(step, view, count)
            return [(variant.first.decode("utf-8"), variant.second, search._cascade.source) for variant in found]
        finally:
            self._idle.append(search)

    def matches(self, str form not None, size_t last_start):
        cdef bytes data = form.encode("utf-8", "surrogatepass")
        cdef Search search = self._take()
        cdef vector[Match] found
        try:
            found = search._cascade.matches(string_view(data, len(data)), last_start)
        finally:
            self._idle.append(search)
        return [(match.start, match.end, match.output.decode("utf-8"), match.cost) for match in found]
