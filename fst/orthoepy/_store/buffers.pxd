# Between Python's bytes and C++'s views of them.

from cpython.buffer cimport PyBUF_SIMPLE, PyBuffer_Release, PyObject_GetBuffer
from libcpp.string_view cimport string_view


cdef inline string_view view_of_buffer(data) except *:
    """The caller keeps `data` alive."""
    cdef Py_buffer buffer
    PyObject_GetBuffer(data, &buffer, PyBUF_SIMPLE)
    cdef string_view view = string_view(<const char*>buffer.buf, buffer.len)
    PyBuffer_Release(&buffer)
    return view


cdef inline bytes bytes_of(string_view view):
    return view.data()[: view.size()] if view.size() else b""
