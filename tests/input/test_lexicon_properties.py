"""A lexicon means the same however it is saved, and a broken one is refused with its line."""

import csv
import io
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import orthoepy

quick = settings(max_examples=100, derandomize=True, deadline=None, database=None)

words = st.text("bdgkzaoué", min_size=4, max_size=8)
syllables = st.tuples(st.sampled_from(["b", "k", "ʃ", "tʃ", "ð"]), st.sampled_from(["æ", "ɪ", "oʊ", "aɪ"]))
phones = st.lists(syllables, min_size=1, max_size=3).map(lambda found: [phone for pair in found for phone in pair])


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    folder, numbers = tmp_path_factory.mktemp("lexicons"), count()

    def load(data, **options):
        (path := folder / f"{next(numbers)}.txt").write_bytes(data)
        return orthoepy.load("en", lexicon=path, **options)

    return load


@quick
@given(
    entries=st.dictionaries(words, phones, min_size=1, max_size=4),
    delimiter=st.sampled_from("\t,;|"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    ending=st.sampled_from(["\n", "\r\n", "\n\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    between=st.sampled_from(["", " "]),
    brackets=st.sampled_from(["{}", "/{}/", "[{}]"]),
    headings=st.sampled_from([[], [("word", "IPA")], [("Wort", "Aussprache")]]),
)
def test_every_way_to_save_a_lexicon_gives_its_entries(
    loaded, entries, delimiter, quoting, ending, encoding, between, brackets, headings
):
    file = io.StringIO()
    rows = [(word, brackets.format(between.join(sounds))) for word, sounds in entries.items()]
    csv.writer(file, delimiter=delimiter, quoting=quoting, lineterminator=ending).writerows(headings + rows)
    mine = loaded(file.getvalue().encode(encoding))
    for word, sounds in entries.items():
        assert mine.phonemize(word, syllable_separator="", stress=False) == "".join(sounds)


nonsense = st.lists(st.sampled_from([*'\t,;| "/#(.ˈ§1', "cat", "kæt", "as:", "0.5", "K AE1"]), max_size=7).map("".join)


@pytest.mark.filterwarnings("ignore")
@quick
@given(nonsense)
def test_a_bad_line_is_named_and_costs_no_other(loaded, line):
    data = f"zorb\tzɑb\nblip\tblæp\n{line}\ngrok\tɡɹæk\n".encode()
    try:
        mine = loaded(data)
    except orthoepy.InputError as error:
        assert "line 3" in str(error)
        mine = loaded(data, skip_invalid=True)
    assert mine.phonemize("zorb grok", stress=False) == "zɑb ɡɹæk"
    mine.phonemize(line)
