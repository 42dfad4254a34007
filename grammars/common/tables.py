"""The one reader of the grammars' tables."""

import lzma
from collections.abc import Iterable, Sequence
from pathlib import Path


class Tables:
    """A folder of tab-separated tables, NAME.tsv or NAME.tsv.xz, in which a line that starts with "# " is a comment.

    A variety's tables have those of its language as their `base`. Its own rows come last, and so win.
    """

    def __init__(self, folder: Path, base: "Tables | None" = None) -> None:
        self.folder = folder
        self._base = base

    def __truediv__(self, name: str) -> Path:
        return self.folder / name

    def rows(self, name: str) -> list[list[str]]:
        if not self._base or not self._base.has(name):
            return self._own_rows(name)
        return self._base.rows(name) + (self._own_rows(name) if Tables(self.folder).has(name) else [])

    def has(self, name: str) -> bool:
        is_own = any((self / f"{name}.tsv{suffix}").exists() for suffix in ("", ".xz"))
        return is_own or bool(self._base and self._base.has(name))

    def _own_rows(self, name: str) -> list[list[str]]:
        packed = self / f"{name}.tsv.xz"
        data = lzma.decompress(packed.read_bytes()) if packed.exists() else (self / f"{name}.tsv").read_bytes()
        return [line.split("\t") for line in data.decode().splitlines() if line and not line.startswith("# ")]

    def words(self, name: str, label: str | None = None) -> list[str]:
        """The items of a table whose rows are a label and a list parted by spaces: all, or those of one label."""
        return [word for row in self.rows(name) if label in (None, row[0]) for word in row[1].split()]

    def write(self, name: str, about: str, rows: Iterable[Sequence[object]], *, packed: bool = False) -> None:
        """For refresh steps. `about` says what the columns hold."""
        lines = [f"# Written by refresh. {about}", *("\t".join(map(str, row)) for row in rows), ""]
        data = "\n".join(lines).encode()
        self.folder.mkdir(exist_ok=True)
        (self / f"{name}.tsv{'.xz' * packed}").write_bytes(lzma.compress(data) if packed else data)


def tables_beside(module: str, data: Tables | None = None, derived: Tables | None = None) -> tuple[Tables, Tables]:
    """The tables that people edit, and those that refresh writes, in the folder of the file `module`.

    A variety passes those of its language.
    """
    folder = Path(module).parent
    return Tables(folder / "data", data), Tables(folder / "derived", derived)
