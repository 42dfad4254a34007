"""JSON as a line of output."""

import json
from json.encoder import encode_basestring

_ENCODER = json.JSONEncoder(ensure_ascii=False)


def as_json(value: object) -> str:
    """One line even for readers that also split at Unicode's other line ends."""
    text = encode_basestring(value) if isinstance(value, str) else _ENCODER.encode(value)
    return text.replace("\u0085", "\\u0085").replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")
