"""Runs the examples of the README and the manual: `console` blocks in a shell, and `pycon` blocks as doctests."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import orthoepy.compat
from support import ROOT, code_blocks

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]
# A code block whose paragraph ends "Save this as `NAME`", or starts so, is a file that later examples use.
SAVED = re.compile(r"Save this as `([^`]+)`(?:(?!\n\n).)*\n\n```\w*\n(.*?)^```$", re.DOTALL | re.MULTILINE)


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def pages_with(kind):
    return pytest.mark.parametrize("page", [page for page in PAGES if code_blocks(page, kind)], ids=name_of)


@pytest.fixture
def folder(page, tmp_path, monkeypatch):
    for name, content in SAVED.findall(page.read_text("utf-8")):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content, "utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    return tmp_path


@pages_with("console")
def test_commands_print_what_the_page_shows(page, folder):
    for block in code_blocks(page, "console"):
        for example in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, _, shown = example.partition("\n")
            done = subprocess.run(["bash", "-o", "pipefail", "-c", command], capture_output=True, encoding="utf-8")
            if done.returncode == 127 and done.stderr.split(":")[-2].strip().startswith(("fst", "far")):
                pytest.skip("needs libfst-tools")
            assert (command, done.returncode, done.stdout) == (command, 0, shown), done.stderr


@pages_with("pycon")
def test_python_gives_what_the_page_shows(page, folder):
    source = "\n".join(code_blocks(page, "pycon"))
    examples = doctest.DocTestParser().get_doctest(source, {}, name_of(page), str(page), 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted and not failed


@pytest.mark.parametrize("module", [orthoepy, orthoepy.compat], ids=lambda module: module.__name__)
def test_docstrings_give_what_they_show(module):
    failed, attempted = doctest.testmod(module)
    assert attempted and not failed


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_table_of_classes_shows_what_normalize_writes():
    heading, _, *rows = re.search(r"(?m)^\| class .*\n(?:\|.*\n)+", (ROOT / "docs/text.md").read_text("utf-8"))[
        0
    ].splitlines()
    for row in rows:
        for code, cell in zip(heading.split("|")[2:-1], row.split("|")[2:-1], strict=True):
            written, said = cell.strip().split("<br>")
            assert orthoepy.load(code.strip()).normalize(written.strip("`")) == said
