"""The library as a program uses it."""

import pytest

import orthoepy
from support import CODES, VARIETIES

pt = orthoepy.load("pt")


def test_languages_load_by_code_or_tag_and_are_shared():
    assert orthoepy.languages() == sorted(CODES + VARIETIES)
    assert orthoepy.load("pt-BR") is orthoepy.load("PT_br") is orthoepy.load("pt")
    assert orthoepy.load("pt", dialect="rio") is not orthoepy.load("pt")


def test_each_task_on_text():
    assert pt.syllabify("brasileiro") == ["bra", "si", "lei", "ro"]
    assert pt.syllabify("Olá, mundo!") == ["O", "lá", "mun", "do"]
    assert pt.stress("Brasileiro!") == "Bra-si-ˈlei-ro!"
    assert pt.phonemize("(brasileiro)") == "(bɾa.zi.ˈlej.ɾu)"
    assert pt.hyphenate("brasileiro", separator="\u00ad") == "bra\u00adsi\u00adlei\u00adro"
    assert pt.count("a casa") == 3


def test_a_word_knows_its_syllables_and_they_know_their_neighbours():
    word = pt.word("brasileiros")
    assert (word.text, word.length, word.stress, word.pronunciation) == ("brasileiros", 11, 2, "bɾa.zi.ˈlej.ɾus")
    first, second, third, last = word.syllables
    assert (third.onset, third.nucleus, third.coda, third.stressed) == ("l", "ei", "", True)
    assert (last.onset, last.nucleus, last.coda, last.stressed) == ("r", "o", "s", False)
    assert (third.previous, third.next, first.previous, last.next) == (second, last, None, None)
    assert third.word is word


def test_words_carry_their_offsets():
    assert [(word.text, word.start, word.end) for word in pt.words("Olá, mundo!")] == [("Olá", 0, 3), ("mundo", 5, 10)]


def test_the_words_of_a_numeral_share_its_span():
    spans = [(word.word, word.start, word.end) for word in pt.transcribe("há 21 gatos")]
    assert spans == [("há", 0, 2), ("vinte", 3, 5), ("e", 3, 5), ("um", 3, 5), ("gatos", 6, 11)]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"stress": False}, "ka.zɐ, bɔ.lɐ"),
        ({"syllable_separator": ""}, "ˈkazɐ, ˈbɔlɐ"),
        ({"syllable_separator": "/", "stress": False}, "ka/zɐ, bɔ/lɐ"),
        ({"phone_separator": "_", "syllable_separator": ""}, "k_ˈa_z_ɐ, b_ˈɔ_l_ɐ"),
        ({"phone_separator": " ", "word_separator": " | "}, "k ˈa . z ɐ, | b ˈɔ . l ɐ"),
        ({"notation": "xsampa"}, '"ka.z6, "bO.l6'),
    ],
)
def test_layouts(options, expected):
    assert pt.phonemize("casa, bola", **options) == expected


def test_a_unit_in_one_character_reads_as_in_two():
    assert pt.phonemize("43 ℃") == pt.phonemize("43°C") == pt.phonemize("quarenta e três graus célsius")


def test_phones_can_be_given_in_the_text():
    assert pt.phonemize("a [[ˈkɔza]] bola").split()[1] == "ˈkɔ.za"
    with pytest.warns(orthoepy.UnreadWordWarning, match="not a phone"):
        assert pt.phonemize("[[θa]]") == "[[θa]]"


def test_a_word_in_another_script_passes_through_with_a_warning():
    with pytest.warns(orthoepy.UnreadWordWarning, match="another script"):
        assert pt.stress("casa 東京") == "ˈca-sa 東京"


def test_variants_come_with_rising_costs_and_a_source():
    variants = orthoepy.load("en").pronunciations("lead", nbest=2)
    assert {variant.phones for variant in variants} == {"ˈlid", "ˈlɛd"}
    assert 0 == variants[0].cost < variants[1].cost
    assert variants[0].source == "listed"
    assert orthoepy.load("en").word("blorvitz").source == "predicted"


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: orthoepy.load("xx"), orthoepy.UnavailableError, "bg, de, en, en-GB, nl, pt, pt-PT"),
        (lambda: orthoepy.load("pt", dialect="lisboa"), orthoepy.UnavailableError, "sao-paulo, rio"),
        (lambda: orthoepy.load(far="missing.far"), orthoepy.ArchiveError, "missing.far"),
        (lambda: pt.phonemize("casa", notation="arpabet"), orthoepy.UnavailableError, "respell"),
        (lambda: pt.count("casa", method="zimba"), orthoepy.UnavailableError, "zimba"),
        (lambda: pt.decompound("casa"), orthoepy.UnavailableError, "syllabify"),
        (lambda: pt.word("duas casas"), orthoepy.InputError, "2 words"),
        (lambda: pt.word("a" * 257), orthoepy.InputError, "limit of 256"),
        (lambda: pt.pronunciations("casa", nbest=1001), orthoepy.LimitError, "1,000"),
        (lambda: pt.phonemize(b"casa"), TypeError, "bytes"),
    ],
)
def test_errors_name_the_cause(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_a_numeral_may_start_at_its_point():
    en = orthoepy.load("en")
    assert en.phonemize("by .5, or 3. 5") == en.phonemize("by point five, or three. five")


@pytest.mark.parametrize(
    ("code", "text", "accented"),
    [
        ("bg", "Водата е студена, въ́лна", "Вода́та е студе́на, въ́лна"),
        ("pt", "O café é bonito, irmã", "O café é boníto, irmã"),
        ("de", "Die STRASSE, die Gemüse", "Die STRÁSSE, die Gemǘse"),
        ("en", "I record a record", "I recórd a récord"),
    ],
)
def test_accents_mark_the_stressed_vowel_of_longer_words(code, text, accented):
    assert orthoepy.load(code).stress(text, accents=True) == accented


def test_a_roman_numeral_is_a_word():
    word = orthoepy.load("en").word("II")
    assert (word.pronunciation, [syllable.text for syllable in word.syllables]) == ("ˈtu", ["II"])
