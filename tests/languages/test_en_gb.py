"""British English: right values for each kind of rule, in every task and notation."""

import re

import pytest

import orthoepy
from support import ROOT, output, text_rows

GB = ROOT / "grammars" / "en" / "varieties" / "GB"


@pytest.fixture(scope="module")
def gb() -> orthoepy.Language:
    return orthoepy.load("en-GB")


def rows(path):
    return [line.split("\t") for line in path.read_text("utf-8").splitlines() if not line.startswith("# ")]


KINDS = {
    "no r but before a vowel": "farmer ˈfɑː.mə, beard ˈbɪəd, chairs ˈtʃɛəz, hour ˈaʊə, pouring ˈpɔː.ɹɪŋ",
    "lot and cloth": "bother ˈbɒ.ðə, swan ˈswɒn, coffee ˈkɒ.fi, florist ˈflɒ.ɹɪst, warrior ˈwɒ.ɹi.ə",
    "thought and palm": "caught ˈkɔːt, glory ˈɡlɔː.ɹi, father ˈfɑː.ðə, calm ˈkɑːm, sonata sə.ˈnɑː.tə",
    "bath": "grasp ˈɡɹɑːsp, branches ˈbɹɑːn.tʃɪz, aircraft ˈɛə.kɹɑːft, halved ˈhɑːvd, answer ˈɑːn.sə",
    "not bath": "gas ˈɡæs, passive ˈpæ.sɪv, cancer ˈkæn.sə, elastic ɪ.ˈlæ.stɪk, romance ɹəʊ.ˈmæns",
    "marry, merry and Mary": "marriage ˈmæ.ɹɪdʒ, ferry ˈfɛ.ɹi, mary ˈmɛə.ɹi, area ˈɛə.ɹi.ə, daring ˈdɛə.ɹɪŋ",
    "other vowels before r": "hero ˈhɪə.ɹəʊ, spirit ˈspɪ.ɹɪt, worry ˈwʌ.ɹi, occurring ə.ˈkɜː.ɹɪŋ, curious ˈkjʊə.ɹi.əs",
    "yod": "tulip ˈtjuː.lɪp, neutral ˈnjuː.tɹəl, dew ˈdjuː, consume kən.ˈsjuːm, tool ˈtuːl",
    "suffixes": "category ˈkæ.tə.ɡə.ɹi, secretaries ˈsɛ.kɹɪ.tə.ɹiz, hostile ˈhɒ.staɪl, backstory ˈbæk.stɔː.ɹi",
    "exceptions": "herb ˈhɜːb, vitamin ˈvɪ.tə.mɪn, Leicester ˈlɛ.stə, Warwick ˈwɒ.ɹɪk, lieutenant lɛf.ˈtɛ.nənt",
    "their families": "rescheduling ɹiː.ˈʃɛ.djuː.lɪŋ, tomatoes tə.ˈmɑː.təʊz, footpath ˈfʊt.pɑːθ, Derby's ˈdɑː.biz",
    "not their families": "advertising ˈæd.və.taɪ.zɪŋ, pathetic pə.ˈθɛ.tɪk, mastiff ˈmæ.stɪf",
    "words that no list has": "unschedulable ˌʌn.ˈʃɛ.djuː.lə.bəl, grobber ˈɡɹɒ.bə, xkcz ˌɛks.ˌkeɪ.ˌsiː.ˈzɛd",
}


@pytest.mark.parametrize("kind", KINDS)
def test_words_of_each_kind(gb, kind):
    expected = dict(pair.split() for pair in KINDS[kind].split(", "))
    assert {word: gb.phonemize(word) for word in expected} == expected


def test_each_row_of_the_tables_is_said_as_it_is_written(gb):
    def plain(ipa):
        return re.sub("[.ˈˌ]", "", ipa)

    expected = {
        word: plain(ipa) for name in ("names", "corrections") for word, ipa, *_ in rows(GB / f"data/{name}.tsv")
    }
    assert {word: plain(gb.phonemize(word)) for word in expected} == expected


def test_the_stored_transducer_gives_what_the_command_gives(gb):
    pynini = pytest.importorskip("pynini")
    fst = pynini.Far(str(gb.path))["phonemize"]
    for word in ("laboratory", "water", "retweeted", "grobber"):
        assert pynini.shortestpath(word @ fst).string() == gb.phonemize(word)


def test_r_links_words(gb):
    said = gb.phonemize("far away, the car park, law and order, a eulogy", sandhi=True)
    assert said == "ˈfɑːɹ ə.ˈweɪ, ðə ˈkɑː ˈpɑːk, ˈlɔːɹ ænd ˈɔː.də, ə ˈjuː.lə.dʒi"


def test_homographs_have_british_phones(gb):
    assert gb.phonemize("They record a record.") == "ðeɪ ɹɪ.ˈkɔːd ə ˈɹɛ.kɔːd."
    assert gb.phonemize("We address the address.") == "wi ə.ˈdɹɛs ðə ə.ˈdɹɛs."


def test_letters_have_british_names(gb):
    assert gb.phonemize("From R to Z, two CEOs") == "fɹəm ˈɑː tə ˈzɛd, ˈtuː ˈsiː ˈiː ˈəʊz"


def test_no_american_table_leaks_its_phones(gb):
    american = ROOT / "grammars" / "en" / "data"
    words = [row[0] for name in ("homographs", "whole_words") for row in rows(american / f"{name}.tsv")]
    said = gb.phonemize(" ".join([*words, "brr", "grr", "O", "NGOs"]))
    assert not re.findall(r"\S*(?:ɚ|ɝ|oʊ|ɑ(?!ː)|ɔ(?![ːɪ])|ɹ\s)\S*", said)


@pytest.mark.parametrize(
    ("word", "stressed", "count"),
    [
        ("laboratory", "la-ˈbor-a-to-ry", 5),
        ("donated", "do-ˈnat-ed", 3),
        ("ballets", "ˈbal-lets", 2),
        ("military", "ˈmil-i-tar-y", 4),
        ("premier", "ˈprem-i-er", 3),
    ],
)
def test_the_written_tasks_follow_the_british_reading(gb, word, stressed, count):
    assert (gb.stress(word), gb.count(word)) == (stressed, count)
    assert gb.syllabify(word) == stressed.replace("ˈ", "").split("-")


@pytest.mark.parametrize(
    ("notation", "expected"),
    [
        ("xsampa", '"b3:.d@n "gr\\@Ut "tSE@'),
        ("arpabet", "B ER1 D AH0 N G R OW1 T CH EA1"),
        ("espeak", "bˈɜːdən ɡɹˈəʊt tʃˈeə"),
        ("espeak-gb", "bˈɜːdən ɡɹˈəʊt tʃˈeə"),
        ("kokoro", "bˈɜːdᵊn ɡɹˈQt ʧˈɛː"),
        ("mfa", "b ɜː d ə n ɡ ɹ əw t tʃ ɛː"),
    ],
)
def test_notations(gb, notation, expected):
    assert " ".join(gb.phonemize(word, notation=notation) for word in ("burden", "groat", "chair")) == expected


@pytest.mark.parametrize(
    ("written", "ipa"),
    [("ˈskweə.ɹɒt", "ˈskwɛə.ɹɒt"), ("ˈkatlɛː", "ˈkæt.lɛə"), ("ˈnɪərəʊ", "ˈnɪə.ɹəʊ"), ("T OH1 M IY0", "ˈtɒ.mi")],
)
def test_a_user_s_lexicon_is_in_british_phones(written, ipa):
    assert orthoepy.load("en-GB", lexicon={"zork": written}).phonemize("zork") == ipa


@pytest.mark.parametrize(("kind", "written", "said"), text_rows("en-GB"))
def test_a_line_is_read_as_its_words(gb, kind, written, said):
    assert gb.normalize(written) == said
    assert not re.search(r"\d", gb.phonemize(written))


def test_the_lines_are_of_the_same_classes_as_the_american_ones():
    assert {row[0] for row in text_rows("en-GB")} == {row[0] for row in text_rows("en")}


def test_the_command_exports_british_phones():
    assert output("lexicon", "-l", "en-GB", "--format", "mfa", "--notation", "mfa", "bath") == "bath\t1.00\tb ɑː θ\n"


def test_american_english_is_unchanged():
    assert orthoepy.load("en").phonemize("tomato Z") == "tə.ˈmeɪ.toʊ ˈzi"
