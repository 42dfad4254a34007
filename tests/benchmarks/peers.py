"""The peers, called in process."""

import ctypes
import ctypes.util

ESPEAK_VOICES = {"pt": "pt-br", "bg": "bg", "nl": "nl", "de": "de", "en": "en-us", "en-GB": "en", "pt-PT": "pt"}
PYPHEN_PATTERNS = {"pt": "pt_BR", "bg": "bg_BG", "nl": "nl_NL", "de": "de_DE", "en": "en_US"}
_SYNCHRONOUS, _UTF8, _IPA = 2, 1, 2


class Espeak:
    """libespeak-ng's text-to-phoneme call. Its command also synthesises, which would flatter us."""

    def __init__(self, code):
        name = ctypes.util.find_library("espeak-ng")
        if not name:
            raise SystemExit("libespeak-ng is not installed (Debian: libespeak-ng1)")
        self._library = ctypes.CDLL(name)
        self._library.espeak_TextToPhonemes.restype = ctypes.c_char_p
        self._library.espeak_Initialize(_SYNCHRONOUS, 0, None, 0)
        if self._library.espeak_SetVoiceByName(ESPEAK_VOICES[code].encode()):
            raise SystemExit(f"espeak-ng has no voice {ESPEAK_VOICES[code]}")

    def phonemize(self, line):
        data = line.encode()
        cursor = ctypes.c_char_p(data)
        reference = ctypes.byref(cursor)
        address = ctypes.c_void_p.from_buffer(cursor)
        clauses = []
        while address.value:
            clauses.append(self._library.espeak_TextToPhonemes(reference, _UTF8, _IPA))
        return b" ".join(clauses).decode(errors="replace")
