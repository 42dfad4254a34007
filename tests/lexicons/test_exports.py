"""Lexicons and FSTs for other tools, each read back by an independent reader."""

import csv
import re
from xml.etree import ElementTree

import kaldifst
import pynini
import pytest
import pywrapfst

import orthoepy
from support import output, refusal

CORPUS = "Lead the red cat; I lead 2 cats, too & two.\n"
PLS = "{http://www.w3.org/2005/01/pronunciation-lexicon}"


def lexicon(*arguments, corpus=CORPUS):
    return output("lexicon", "-l", "en", *arguments, stdin=corpus)


def test_mfa_has_a_row_a_variant_with_fixed_decimals():
    rows = list(csv.reader(lexicon("--no-stress").splitlines(), delimiter="\t"))
    assert all(re.fullmatch(r"[01]\.\d\d", share) and 0.01 <= float(share) <= 1 for _, share, _ in rows)
    assert " ".join(word for word, share, _ in rows if share == "1.00") == "2 cat cats i lead red the too two"
    assert {phones for word, _, phones in rows if word == "lead"} == {"l i d", "l ɛ d"}
    assert ["2", "1.00", "t u"] in rows


def test_pls_is_xml_in_which_text_stays_text():
    root = ElementTree.fromstring(lexicon("--format", "pls"))
    assert (root.tag, root.get("alphabet"), root.get("version")) == (f"{PLS}lexicon", "ipa", "1.0")
    assert root.get("{http://www.w3.org/XML/1998/namespace}lang") == "en-US"
    said = {lexeme.findtext(f"{PLS}grapheme"): lexeme.findall(f"{PLS}phoneme") for lexeme in root}
    assert [phoneme.text for phoneme in said["cat"]] == ["ˈkæt"] and "&" in said
    assert [phoneme.get("prefer") for phoneme in said["lead"]] == ["true", None]


def test_sherpa_has_one_line_a_word_in_single_code_points():
    entries = [line.split(" || ") for line in lexicon("--format", "sherpa").splitlines()]
    assert len(dict(entries)) == len(entries)
    assert dict(entries)["two"] == "t ˈ u ː"


@pytest.fixture(scope="module")
def kaldi(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kaldi") / "dict"
    lexicon("--format", "kaldi", "--notation", "arpabet", "-o", folder)
    return folder


def table(path):
    return [line.split() for line in path.read_text("utf-8").splitlines()]


def test_the_kaldi_folder_meets_the_validator_s_rules(kaldi):
    plain, weighted = table(kaldi / "lexicon.txt"), table(kaldi / "lexiconp.txt")
    assert plain == [[word, *phones] for word, _, *phones in weighted]
    assert len(set(map(tuple, plain))) == len(plain) and all(0 < float(row[1]) <= 1 for row in weighted)
    silent, spoken = (
        {phone for row in table(kaldi / f"{kind}_phones.txt") for phone in row} for kind in ("silence", "nonsilence")
    )
    assert not silent & spoken and {phone for _, *phones in plain for phone in phones} == silent | spoken
    assert table(kaldi / "optional_silence.txt") == [["SIL"]]
    questions = table(kaldi / "extra_questions.txt")
    for shared in table(kaldi / "nonsilence_phones.txt"):
        assert len({tuple(phone in question for question in questions) for phone in shared}) == len(shared)


def words_for(kaldi, name, phones):
    """The likeliest word strings."""
    phone_table, word_table = (pywrapfst.SymbolTable.read_text(kaldi / f"{kind}.txt") for kind in ("phones", "words"))
    lattice = pynini.compose(pynini.accep(phones, token_type=phone_table), pynini.Fst.read(kaldi / name))
    return set(pynini.prune(lattice, weight=0.1).paths(output_token_type=word_table).ostrings())


def test_l_fst_turns_phones_into_words(kaldi):
    assert words_for(kaldi, "L.fst", "SIL R EH1 D K AE1 T SIL") == {"red cat"}
    assert words_for(kaldi, "L.fst", "T UW1") == {"2", "too", "two"}
    assert len(words_for(kaldi, "L_disambig.fst", "T UW1 #2")) == 1


@pytest.mark.peer
def test_kaldifst_reads_l_fst(kaldi):
    assert kaldifst.StdVectorFst.read(str(kaldi / "L.fst")).num_states == pynini.Fst.read(kaldi / "L.fst").num_states()


def test_a_lexicon_can_be_given_back_as_the_user_s(tmp_path):
    lexicon("-o", path := tmp_path / "mine.dict")
    assert orthoepy.load("en", lexicon=path).phonemize("red cats") == orthoepy.load("en").phonemize("red cats")


def test_what_cannot_be_exported_is_refused():
    assert "-o" in refusal("lexicon", "-l", "en", "--format", "kaldi", "cat")
    assert "no word" in refusal("lexicon", "-l", "en", "...")


def test_mfa_gets_the_headwords_that_it_looks_up():
    lines = output("lexicon", "-l", "en", "--nbest", 1, "Dr. Lee paid $3.50 at 9:30, €5 well-fed").splitlines()
    entries = {line.split("\t")[0]: line.split("\t")[2] for line in lines}
    assert entries.keys() == {"dr", "lee", "paid", "3", "50", "at", "9", "30", "€5", "well-fed"}
    assert entries["dr"].startswith("d ˈɑ k")


@pytest.mark.parametrize(
    ("code", "text", "expected"),
    [
        ("pt", "A casa de Newton é bonita, disse Wyszynski a Newton.", ["newton", "wyszynski"]),
        ("de", "Das Haus der Regierung gehört Villeneuve.", ["villeneuve"]),
    ],
)
def test_names_and_guesses_are_worth_checking(code, text, expected):
    assert [line.split("\t")[0] for line in output("lexicon", "-l", code, "--guessed", text).splitlines()] == expected
