"""What the tests share: the command, sample texts and words, and the examples in the docs."""

import random
import re
import subprocess
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple

import orthoepy

TESTS = Path(__file__).parent
ROOT = TESTS.parent
CODES = ("bg", "de", "en", "nl", "pt")
VARIETIES = ("en-GB", "pt-PT")
COMMAND = (sys.executable, "-m", "orthoepy")


class Result(NamedTuple):
    code: int
    out: str
    err: str


def run(*arguments, stdin=b"", **options):
    data = stdin.encode() if isinstance(stdin, str) else stdin
    done = subprocess.run([*COMMAND, *map(str, arguments)], input=data, capture_output=True, **options)
    return Result(done.returncode, done.stdout.decode(), done.stderr.decode())


def output(*arguments, **options):
    """What a command prints when it succeeds without a word on standard error."""
    result = run(*arguments, **options)
    assert (result.code, result.err) == (0, "")
    return result.out


def refusal(*arguments, **options):
    """The one line with which a command fails."""
    result = run(*arguments, **options)
    assert result.code == 1, result
    assert result.err.startswith("Error: ") and result.err.count("\n") == 1, result.err
    return result.err


def sample_path(code):
    return TESTS / "samples" / f"{code}.txt"


def sample(code):
    return sample_path(code).read_text("utf-8")


def text_rows(code):
    """A class, a line, and what `normalize` writes for it."""
    lines = (TESTS / "text" / f"{code}.tsv").read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines if not line.startswith("# ")]


def archive(code):
    return orthoepy.load(code)._engine.archive


@cache
def real_words(code):
    """The words of the sample text and of the rules' examples, as a grammar reads them."""
    letters = set(archive(code).manifest["letters"])
    examples = [word for _, _, word, _ in archive(code).entries.notes("notes.examples")]
    words = [*re.findall(r"[^\W\d]+", sample(code).lower()), *examples]
    return sorted({word for word in words if word.isalpha() and set(word) <= letters})


def invented_words(code, count):
    """Seeded words that no lexicon lists: halves of real ones spliced, and random letters."""
    chance = random.Random(code)
    letters = [letter for letter in archive(code).manifest["letters"] if letter.isalpha()]
    pairs = (chance.choices(real_words(code), k=2) for _ in range(count - count // 3))
    spliced = [head[: len(head) // 2 + 1] + tail[len(tail) // 2 :] for head, tail in pairs]
    return spliced + ["".join(chance.choices(letters, k=chance.randint(1, 9))) for _ in range(count // 3)]


def code_blocks(path, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```$", path.read_text("utf-8"), re.DOTALL | re.MULTILINE)
