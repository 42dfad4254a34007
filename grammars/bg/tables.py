"""Reads the tables in data/."""

from pathlib import Path

DATA = Path(__file__).parent / "data"


def rows(name: str) -> list[list[str]]:
    """The columns of each line of data/NAME.tsv that is not a comment."""
    lines = (DATA / f"{name}.tsv").read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


def listed(name: str, kind: str) -> list[str]:
    """The items, parted by spaces, of the rows whose first column is `kind`."""
    return [item for row in rows(name) if row[0] == kind for item in row[1].split()]
