"""`phonemizer.backend`."""

from orthoepy.compat.backend.espeak.espeak import EspeakBackend

__all__ = ["BACKENDS", "EspeakBackend"]


class _IpaBackend(EspeakBackend):
    _notation = "ipa"

    @staticmethod
    def name() -> str:
        return "orthoepy"


BACKENDS: dict[str, type[EspeakBackend]] = {backend.name(): backend for backend in (EspeakBackend, _IpaBackend)}
