"""Python's side of a trained model's search. It keeps the GIL, so threads may share it."""

from libcpp.memory cimport unique_ptr
from libcpp.string cimport string
from libcpp.string_view cimport string_view
from libcpp.vector cimport vector

from orthoepy._store.buffers cimport view_of_buffer


cdef extern from "rescoring.h" namespace "orthoepy":
    cdef cppclass Reading:
        string phones
        double cost

    cdef struct Pruning:
        float beam, margin, rescorer_beam, lead

    cdef cppclass Rescoring:
        Rescoring(string_view, string_view) except +
        void add_rescorer(string_view, string_view, bint) except +
        vector[Reading] search(string_view, size_t, Pruning) except +


cdef class Rescorers:
    cdef unique_ptr[Rescoring] _search
    cdef tuple _buffers

    def __init__(self, proposer, writer, list rescorers):
        self._buffers = proposer, writer, rescorers
        self._search.reset(new Rescoring(view_of_buffer(proposer), view_of_buffer(writer)))
        for view, model, is_backward in rescorers:
            self._search.get().add_rescorer(view_of_buffer(view), view_of_buffer(model), is_backward)

    def search(self, bytes word not None, size_t count, float beam, float margin, float rescorer_beam, float lead):
        found = self._search.get().search(string_view(word, len(word)), count, Pruning(beam, margin, rescorer_beam, lead))
        return [(reading.phones.decode("utf-8"), reading.cost) for reading in found]
