"""Files as people have them, and output that is whole or untouched."""

import os
import pty
import resource
import signal
import subprocess
import unicodedata
from functools import partial

import pytest

from support import COMMAND, output, refusal, run, sample

TEXT = "Não há pão d'água.\n\nAté amanhã!\n"
SYLLABLES = "Não há pão d'á-gua.\n\nA-té a-ma-nhã!\n"
SYLLABIFY = ("syllabify", "-l", "pt")


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("utf-32"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.rstrip().encode(),
        TEXT.replace("ma", "\u00adma\u00ad").encode(),
        unicodedata.normalize("NFD", TEXT).encode(),
    ],
)
def test_every_ordinary_form_gives_the_clean_result(data):
    assert output(*SYLLABIFY, stdin=data) == SYLLABLES


def test_a_curly_apostrophe_reads_as_a_straight_one():
    assert output("phonemize", "-l", "pt", "d’água") == output("phonemize", "-l", "pt", "d'água")


@pytest.mark.parametrize(("code", "code_page"), [("pt", "cp1252"), ("bg", "cp1251")])
def test_the_language_s_code_page_is_read(code, code_page):
    expected = output("syllabify", "-l", code, stdin=sample(code))
    assert output("syllabify", "-l", code, stdin=sample(code).encode(code_page)) == expected
    assert output("syllabify", "-l", code, "--encoding", code_page, stdin=sample(code).encode(code_page)) == expected


def test_mixed_encodings_are_refused_with_the_line():
    assert "line 4" in refusal(*SYLLABIFY, stdin=TEXT.encode() + "pão\n".encode("cp1252"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_file_of_several_blocks_is_read_whole(tmp_path, encoding):
    (tmp_path / "long.txt").write_text(TEXT * 40_000, encoding, newline="\r\n")
    assert output(*SYLLABIFY, "-i", tmp_path / "long.txt").split(SYLLABLES) == [""] * 40_001


@pytest.mark.parametrize("copies", [2000, 40_000])
def test_a_bad_byte_deep_in_a_file_is_named_with_its_line(tmp_path, copies):
    (tmp_path / "long.txt").write_bytes(TEXT.encode() * copies + b"p\xe3o\n" + TEXT.encode())
    assert f"line {3 * copies + 1}: the byte 0xe3" in refusal(*SYLLABIFY, "-i", tmp_path / "long.txt")


def test_a_binary_file_is_refused():
    assert "binary" in refusal(*SYLLABIFY, stdin=bytes(range(256)) * 4)


def test_an_over_long_word_passes_through_and_costs_no_other_line():
    result = run(*SYLLABIFY, stdin=f"casa\n{'ba' * 50_000} bola\ncasa\n")
    assert (result.code, result.out) == (0, f"ca-sa\n{'ba' * 50_000} bo-la\nca-sa\n")
    assert "line 2" in result.err and "limit of 256" in result.err


def test_an_over_long_line_is_refused_by_its_limit():
    assert "line 2: past the limit of 16,000,000" in refusal(*SYLLABIFY, stdin="casa\n" + "a " * 8_000_001)


@pytest.fixture
def old_file(tmp_path):
    path = tmp_path / "out.txt"
    path.write_text(TEXT, "utf-8")
    return path


def is_untouched(path):
    return path.read_text("utf-8") == TEXT and os.listdir(path.parent) == [path.name]


def test_the_output_may_be_the_input_and_keeps_its_mode(old_file):
    old_file.chmod(0o640)
    output(*SYLLABIFY, "-i", old_file, "-o", old_file)
    assert (old_file.read_text("utf-8"), old_file.stat().st_mode & 0o777) == (SYLLABLES, 0o640)


def test_a_failure_leaves_the_old_file(old_file):
    refusal(*SYLLABIFY, "--strict", "-o", old_file, stdin="casa\n東京\n")
    assert is_untouched(old_file)


def test_running_out_of_room_leaves_the_old_file(old_file):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    assert "out.txt: File too large" in refusal(*SYLLABIFY, "-o", old_file, stdin=TEXT * 500, preexec_fn=little_room)
    assert is_untouched(old_file)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_full_disk_is_named():
    assert "No space left" in refusal(*SYLLABIFY, "-o", "/dev/full", "casa")


def test_an_unwritable_output_is_named(old_file):
    assert "missing/out.txt: No such file" in refusal(*SYLLABIFY, "-o", old_file.parent / "missing" / "out.txt", "casa")
    assert "Is a directory" in refusal(*SYLLABIFY, "-o", old_file.parent, "casa")


def start(*arguments):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    # A test run in the background ignores Ctrl-C, and the command would inherit that.
    heed_ctrl_c = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    return subprocess.Popen([*COMMAND, *SYLLABIFY, *map(str, arguments)], preexec_fn=heed_ctrl_c, **pipes)


@pytest.mark.parametrize("ending", [signal.SIGKILL, signal.SIGTERM, signal.SIGINT])
def test_a_kill_while_writing_is_quiet_and_leaves_the_old_file(old_file, ending):
    with start("-o", old_file) as process:
        # More than a pipe holds, so the command has begun to write when this returns.
        process.stdin.write(b"casa\n" * 400_000)
        process.stdin.flush()
        process.send_signal(ending)
        process.wait(timeout=60)
        assert process.stderr.read() == b""
    assert process.returncode in (-ending, 128 + ending)
    assert old_file.read_text("utf-8") == TEXT
    assert ending == signal.SIGKILL or is_untouched(old_file)


@pytest.mark.parametrize("options", [(), ("--jobs", 2), ("--markup", "markdown"), ("--column", 1)])
def test_each_line_is_answered_as_it_arrives(options):
    with start(*options) as process:
        for word, answer in ((b"casa\n", b"ca-sa\n"), (b"bola\n", b"bo-la\n")):
            process.stdin.write(word)
            process.stdin.flush()
            assert process.stdout.readline() == answer


def test_ctrl_c_ends_the_processes_that_wait_for_input():
    with start("--jobs", 2) as process:
        process.stdin.write(b"casa\n")
        process.stdin.flush()
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        # This ends only when the workers have closed the pipe too.
        assert process.stderr.read() == b""
    assert process.returncode == 128 + signal.SIGINT


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_closed_pipe_ends_quietly(old_file, jobs):
    old_file.write_text(TEXT * 100_000, "utf-8")
    with start("-i", old_file, "--jobs", jobs) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 0


def test_a_long_file_shows_progress_on_a_terminal(old_file):
    old_file.write_text(TEXT * 100_000, "utf-8")
    screen, terminal = pty.openpty()
    subprocess.run([*COMMAND, *SYLLABIFY, "-i", old_file], stdout=subprocess.DEVNULL, stderr=terminal, check=True)
    os.close(terminal)
    with open(screen, "rb", buffering=0) as shown:
        assert b"%" in shown.read(4096)


@pytest.mark.parametrize("line", ["€ 5", "x²≤y°", "«É"])
def test_short_utf8_is_never_taken_for_another_encoding(line):
    assert output(*SYLLABIFY, stdin=f"{line}\n") == f"{line}\n"


def test_a_code_page_may_first_show_deep_in_a_file(old_file):
    old_file.write_bytes(b"casa\n" * 300_000 + "amanhã\n".encode("cp1252"))
    assert output(*SYLLABIFY, "-i", old_file).endswith("ca-sa\na-ma-nhã\n")


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1"])
def test_a_named_stream_is_added_to(old_file, name):
    with old_file.open("ab") as log:
        subprocess.run([*COMMAND, *SYLLABIFY, "-o", name, "casa"], stdout=log, check=True)
    assert old_file.read_text("utf-8") == TEXT + "ca-sa\n"


@pytest.mark.parametrize(
    "command",
    [
        "phonemize -l en --lexicon {} -o {} cat",
        "lexicon -l en --lexicon {} -o {} cat",
        "lexicon -l en --lexicon {} --format kaldi -o {.parent} cat",
        "decompound --dictionary {} -o {} cat",
        "decompound --dictionary {} --compile {}",
        "syllabify -l en -i {.parent} -o {}",
    ],
)
def test_no_output_replaces_what_it_is_made_from(tmp_path, command):
    content = "cat\n" if "dictionary" in command else "cat\tkæt\n"
    (path := tmp_path / "lexicon.txt").write_text(content, "utf-8")
    assert "would replace" in refusal(*command.format(path, path).split())
    assert path.read_text("utf-8") == content and os.listdir(tmp_path) == [path.name]


@pytest.mark.parametrize(("stream", "text"), [(0, ()), (1, ("casa",))])
def test_a_closed_stream_is_named(stream, text):
    assert "is closed" in refusal(*SYLLABIFY, *text, preexec_fn=partial(os.close, stream))


def test_closed_errors_stop_nothing():
    assert run(*SYLLABIFY, "casa 東京", preexec_fn=partial(os.close, 2))[:2] == (0, "ca-sa 東京\n")


def test_the_records_of_a_very_long_line_fit_in_memory(old_file):
    old_file.write_text("a casa " * 1_000_000)
    limit = partial(resource.setrlimit, resource.RLIMIT_DATA, (500 * 2**20,) * 2)
    output(*SYLLABIFY, "--format", "jsonl", "-i", old_file, "-o", os.devnull, preexec_fn=limit)
