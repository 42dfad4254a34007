"""The derived tables follow from their sources."""

import sys

import pytest

from support import ROOT

sys.path.insert(0, str(ROOT))
from grammars.common.freshness import refresh_step, stale_steps
from grammars.common.tables import Tables

FOLDERS = sorted((ROOT / "grammars").rglob("derived"))


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.parent.name)
def test_no_derived_file_is_older_than_its_inputs(folder):
    assert stale_steps(Tables(folder)) == [], "run `python build.py LANG --refresh`"


def test_a_step_runs_again_only_when_an_input_changes(tmp_path, monkeypatch):
    monkeypatch.setattr("grammars.common.freshness._GRAMMARS", tmp_path)
    derived, stems, runs = Tables(tmp_path / "derived"), tmp_path / "stems.tsv", []
    for text, stale in (("a", []), ("a", []), ("b", ["parse: stems.tsv has changed"])):
        stems.write_text(text)
        assert stale_steps(derived) == stale
        refresh_step(derived, "parse", [stems], lambda: runs.append(stems.read_text()))
    assert runs == ["a", "b"]
