"""Text as the stages read it. A lone surrogate, which a str may hold, passes through."""

_LATER_BYTES = bytes(range(0x80, 0xC0))


def in_utf8(text: str | bytes) -> bytes:
    return text.encode("utf-8", "surrogatepass") if isinstance(text, str) else text


def as_text(data: bytes | bytearray) -> str:
    return data.decode("utf-8", "surrogatepass")


def count_characters(data: bytes) -> int:
    return len(data.translate(None, _LATER_BYTES))
