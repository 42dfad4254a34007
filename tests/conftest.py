import pytest
from hypothesis import HealthCheck, settings

import orthoepy
from support import CODES, ROOT, code_blocks, output

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", params=CODES)
def code(request):
    return request.param


@pytest.fixture(scope="session")
def language(code):
    return orthoepy.load(code)


@pytest.fixture(scope="session")
def toki_source():
    """The grammar that the guide walks through."""
    return code_blocks(ROOT / "docs" / "writing-a-grammar.md", "python")[0]


@pytest.fixture(scope="session")
def toki_far(toki_source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("toki")
    (folder / "grammar.py").write_text(toki_source, "utf-8")
    output("build", folder, "-o", folder / "toki.far")
    return folder / "toki.far"


@pytest.fixture(scope="session")
def phonemizer():
    """The real one, with espeak-ng."""
    real = pytest.importorskip("phonemizer")
    if not pytest.importorskip("phonemizer.backend").EspeakBackend.is_available():
        pytest.skip("needs libespeak-ng")
    return real
