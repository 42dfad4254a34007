"""`phonemizer.backend.espeak.wrapper`."""


class EspeakWrapper:
    """Callers say here where espeak-ng lies. It is never loaded, so the paths are not used."""

    @classmethod
    def set_library(cls, library: object) -> None:
        pass

    @classmethod
    def set_data_path(cls, data_path: object) -> None:
        pass
