"""The package's imports run one way, and the grammars use only its public names."""

import re

import pytest

from support import ROOT

PACKAGE = ROOT / "fst" / "orthoepy"
# As in docs/architecture.md: each may import only those after it.
LAYERS = """__main__ __init__ compat _cli grammar _model _language _engine _compounds _spelling _text _lexicons _decoder
_input _store _files _limits _errors""".split()  # noqa: SIM905
# These read the archives of format 1 by stages of their own; and SSML's <lang> loads another language.
EXEMPT = ("_store/format_1.py", "_store/older.py", "_text/say_as.py")


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_down_the_layers(layer):
    sources = [*PACKAGE.glob(f"{layer}.py"), *PACKAGE.glob(f"{layer}/**/*.py"), *PACKAGE.glob(f"{layer}/**/*.pyx")]
    texts = (path.read_text("utf-8") for path in sources if path.relative_to(PACKAGE).as_posix() not in EXEMPT)
    imported = {name for text in texts for name in re.findall(r"from orthoepy\.(\w+)", text)}
    assert sources and imported <= set(LAYERS[LAYERS.index(layer) :])


def test_no_grammar_imports_a_private_name():
    sources = (ROOT / "grammars").rglob("*.py")
    private = re.compile(r"orthoepy[\w.]*(\._| import .*\b_)")
    assert [path for path in sources if private.search(path.read_text("utf-8"))] == []
