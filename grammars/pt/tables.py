"""Reads the word tables in data/."""

from pathlib import Path

_DATA = Path(__file__).parent / "data"


def rows(name: str) -> list[list[str]]:
    lines = (_DATA / f"{name}.tsv").read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


def items(name: str, label: str | None = None) -> list[str]:
    """The entries of a table whose rows are a label and a list: all, or those of one label."""
    return [item for kind, listed in rows(name) if label in (None, kind) for item in listed.split()]
