"""General American English: right values for each kind of rule."""

import csv
import re

import pytest

import orthoepy
from support import ROOT


@pytest.fixture(scope="module")
def en() -> orthoepy.Language:
    return orthoepy.load("en")


@pytest.mark.parametrize(
    ("word", "ipa", "source"),
    [
        ("does", "ˈdʌz", "listed"),
        ("hijacked", "ˈhaɪ.ˌdʒækt", "listed"),
        ("hour", "ˈaʊɚ", "listed"),
        ("hustler", "ˈhʌ.slɚ", "listed"),
        ("the", "ðə", "listed"),
        ("flavour", "ˈfleɪ.vɚ", "listed"),
        ("I’m", "ˈaɪm", "listed"),
        ("Ross's", "ˈɹɔ.sɪz", "listed"),
        ("Kate's", "ˈkeɪts", "listed"),
        ("Tom'll", "ˈtɑ.məl", "listed"),
        ("shouldn't've", "ˈʃʊ.dən.təv", "listed"),
        ("retweeted", "ɹi.ˈtwi.tɪd", "derived"),
        ("unskippable", "ˌʌn.ˈskɪ.pə.bəl", "derived"),
        ("sneakily", "ˈsni.kə.li", "derived"),
        ("moonboxes", "ˈmun.ˌbɑk.sɪz", "derived"),
        ("cybercat", "ˌsaɪ.bɚ.ˈkæt", "derived"),
        ("splave", "ˈspleɪv", "predicted"),
        ("blastification", "ˌblæ.stə.fɪ.ˈkeɪ.ʃən", "predicted"),
        ("xkcd", "ˌɛks.ˌkeɪ.ˌsi.ˈdi", "predicted"),
        ("cpa", "ˌsi.ˌpi.ˈeɪ", "predicted"),
        ("esl", "ˌi.ˌɛs.ˈɛl", "predicted"),
        ("zop", "ˈzɑp", "predicted"),
    ],
)
def test_pronunciations_and_their_sources(en, word, ipa, source):
    best = en.pronunciations(word, nbest=1)[0]
    assert (best.phones, best.source) == (ipa, source)


@pytest.mark.parametrize(
    ("word", "ipa"),
    [
        # A prefix is weak, unless it means "again" or "not".
        ("relations", "ɹɪ.ˈleɪ.ʃənz"),
        ("extremely", "ɪk.ˈstɹim.li"),
        ("advice", "əd.ˈvaɪs"),
        ("rebuild", "ɹi.ˈbɪld"),
        ("unfair", "ˌʌn.ˈfɛɹ"),
        # Forms follow their stem, corrected or not.
        ("decades", "ˈdɛ.ˌkeɪdz"),
        ("reminded", "ɹɪ.ˈmaɪn.dɪd"),
        ("emails", "ˈi.ˌmeɪlz"),
        # One pattern, one vowel.
        ("bought", "ˈbɔt"),
        ("here", "ˈhɪɹ"),
        ("photo", "ˈfoʊ.toʊ"),
        # Names, from the shared table and from English's own.
        ("Broadcom", "ˈbɹɔd.ˌkɑm"),
        ("Huawei", "ˈwɑ.ˌweɪ"),
        # ISLEX's, with the vowel that it lost.
        ("morpheme", "ˈmɔɹ.fim"),
    ],
)
def test_everyday_words_and_names(en, word, ipa):
    assert en.phonemize(word) == ipa


@pytest.mark.parametrize(
    ("name", "ipa"),
    [
        # English's own forms, where CMUdict is wrong.
        ("Giza", "ˈɡi.zə"),
        ("Mahmoud", "mɑ.ˈmud"),
        ("Tanzania", "ˌtæn.zə.ˈni.ə"),
        # CMUdict's full vowels are reduced in names, but not in a combining form.
        ("Carla", "ˈkɑɹ.lə"),
        ("Indonesia", "ˌɪn.də.ˈni.ʒə"),
        ("micromanage", "ˌmaɪ.kɹoʊ.ˈmæ.nɪdʒ"),
        # From the shared table.
        ("Maupassant's", "ˌmoʊ.pə.ˈsɑnz"),
        ("Trezeguet", "ˌtɹɛ.zə.ˈɡeɪ"),
        ("Bucaramanga", "ˌbu.kə.ɹə.ˈmɑŋ.ɡə"),
        ("Hoshino", "hoʊ.ˈʃi.noʊ"),
        # By the origin that the spelling shows.
        ("Kishimoto", "ˌkɪ.ʃɪ.ˈmoʊ.toʊ"),
        ("Marleau", "mɑɹ.ˈloʊ"),
    ],
)
def test_foreign_names(en, name, ipa):
    assert en.phonemize(name) == ipa


@pytest.mark.parametrize("name", ["Nkosi", "Mkhize", "Gdynia", "Tkachuk", "Hrvatska", "Brzeski", "Dnepropetrovsk"])
def test_no_word_starts_with_a_cluster_that_english_lacks(en, name):
    first = en.phonemize(name).lstrip("ˈˌ").split(".")[0]
    assert re.match("(s?[ptk]|[bdɡfʃ])?[lɹwj]?[əɚɑæɛɪ]|[hmn]ə", first)


@pytest.mark.parametrize(
    ("word", "ipa"),
    [
        ("iguanas", "ɪ.ˈɡwɑ.nəz"),
        ("defusing", "di.ˈfju.zɪŋ"),
        ("Lithuanians", "ˌlɪ.θu.ˈeɪ.ni.ənz"),
        # Ros and Achille are corrected, and are not their stems.
        ("Ross", "ˈɹɔs"),
        ("Achilles", "ə.ˈkɪ.liz"),
    ],
)
def test_a_correction_reaches_the_forms_of_its_word(en, word, ipa):
    assert en.phonemize(word) == ipa


@pytest.mark.parametrize(
    "syllables",
    [
        *("of-fer", "daugh-ter", "for-mal", "por-tray", "rec-om-mend", "step-ping", "u-ni-ty"),  # no false seam
        *("make-o-ver", "fire-arm", "with-in", "tooth-ache", "un-think-a-ble", "rac-ist", "spic-y"),  # no lost one
        *("north-ern", "christ-mas", "prod-uct", "sand-wich"),  # by custom
        *("be-yond", "ef-fi-cient", "en-tire-ly", "op-er-a", "in-di-vid-u-al"),  # each vowel on its letter
        *("there-af-ter", "where-as", "more-o-ver", "sharp-ly", "ar-tis-tic", "south-amp-ton"),  # by the table
        *("law-yers", "en-coun-tered", "sug-ars", "ceil-ings"),  # and their forms
    ],
)
def test_words_part_where_dictionaries_do(en, syllables):
    assert en.syllabify(syllables.replace("-", "")) == syllables.split("-")


@pytest.mark.parametrize(
    ("written", "ipa"),
    [("Wi-Fi", "ˈwaɪ.ˌfaɪ"), ("e-mails", "ˈi.ˌmeɪlz"), ("re-enter", "ˌɹi ˈɛn.tɚ"), ("Exposé", "ˌɛk.spoʊ.ˈzeɪ")],
)
def test_hyphens_and_accents_are_read_with_their_word(en, written, ipa):
    assert en.phonemize(written) == ipa


@pytest.mark.parametrize("word", ["gamification", "scalability", "monetization", "containerization"])
def test_a_suffix_takes_the_stress_from_its_stem(en, word):
    assert en.phonemize(word).split(".")[-3 if word.endswith("ity") else -2].startswith("ˈ")


def test_variants_come_in_order_of_cost(en):
    first, second = en.pronunciations("lead")
    assert (first.phones, second.phones) == ("ˈlid", "ˈlɛd")
    assert first.cost < second.cost


@pytest.mark.parametrize(
    ("notation", "expected"), [("arpabet", "TH ER1 S T IY0"), ("xsampa", '"T3`.sti'), ("espeak", "θˈɜːsti")]
)
def test_notations(en, notation, expected):
    assert en.phonemize("thirsty", notation=notation) == expected


@pytest.mark.parametrize(
    "syllables",
    [
        *("sing-ing", "book-store", "un-checked", "writ-ing", "ar-ter-y", "ho-ly"),
        *("how-dy", "dif-fer-ent-ly", "ac-com-mo-date", "ech-o", "cas-tle", "few-er", "fic-tion-al", "po-et"),
    ],
)
def test_written_syllables_are_as_many_as_spoken_ones(en, syllables):
    word = syllables.replace("-", "")
    assert en.syllabify(word) == syllables.split("-")
    assert en.count(word) == syllables.count("-") + 1


@pytest.mark.parametrize(("word", "written", "spoken"), [("rhythm", 1, 2), ("didn't", 1, 2), ("bbc", 1, 3)])
def test_a_syllable_without_a_vowel_letter_is_only_spoken(en, word, written, spoken):
    assert (len(en.syllabify(word)), en.count(word)) == (written, spoken)


@pytest.mark.parametrize("stressed", ["ˌref-u-ˈgees", "trans-ˈferred", "ˈcom-pa-nies", "ˈmod-el-ing"])
def test_an_ending_leaves_the_stress_of_its_stem(en, stressed):
    assert en.stress("".join(letter for letter in stressed if letter.isascii() and letter != "-")) == stressed


def test_written_stress(en):
    assert en.stress("the education of a photographer") == "the ˌed-u-ˈca-tion of a pho-ˈtog-ra-pher"


def test_line_breaks_leave_two_letters_and_carry_three(en):
    assert en.hyphenate("about a happy university") == "about a happy uni-ver-sity"


def test_nuclei(en):
    parts = [(each.onset, each.nucleus, each.coda) for each in en.word("questions").syllables]
    assert parts == [("qu", "e", "s"), ("t", "io", "ns")]


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("1,000,019", "one million nineteen"),
        ("-0.5%", "minus zero point five percent"),
        ("112th", "one hundred twelfth"),
        ("the 1,000th", "the one thousandth"),
        ("in 1900", "in nineteen hundred"),
        ("2008 and 2024", "two thousand eight and twenty twenty four"),
        ("1984 books", "one thousand nine hundred eighty four books"),
        ("1914-18", "nineteen fourteen to eighteen"),
        ("12/25/2020", "December twenty fifth twenty twenty"),
        ("5-10%", "five to ten percent"),
        ("555-0123", "five five five, zero one two three"),
        ("the 60s", "the sixties"),
        ("May 1", "May first"),
        ("$1 or $0.01", "one dollar or one cent"),
        ("at 7:00", "at seven o'clock"),
        ("at 09:00 or 14:00", "at nine o'clock or fourteen hundred"),
        ("What is 3 - 2?", "What is three minus two?"),
        ("They won 3 - 2.", "They won three to two."),
        ("It is 2 - 3.", "It is two to three."),
        ("Micah 6:6-8 and Luke 2:7", "Micah six six to eight and Luke two seven"),
        ("Mix them 2:1", "Mix them two to one"),
        ("I read books", "I reed books"),
        ("She read books", "She red books"),
        ("1 km or 2kg", "one kilometer or two kilograms"),
        ("2½", "two and a half"),
        ("Louis XIV in Chapter IV", "Louis the fourteenth in Chapter four"),
        ("Mr. and Mrs. Smith, etc.", "mister and missus Smith, et cetera."),
    ],
)
def test_numerals_and_abbreviations_are_read_as_words(en, written, said):
    assert en.phonemize(written) == en.phonemize(said)


@pytest.mark.parametrize(
    ("written", "ipa"),
    [("FBI", "ˌɛf.ˌbi.ˈaɪ"), ("NATO", "ˈneɪ.toʊ"), ("US", "ˈju ˈɛs"), ("UZK", "ˈju ˈzi ˈkeɪ"), ("THE END", "ðə ˈɛnd")],
)
def test_capitals(en, written, ipa):
    assert en.phonemize(written) == ipa


@pytest.mark.parametrize(
    ("text", "stressed"),
    [
        ("They combine it", "com-ˈbine"),
        ("a new combine", "ˈcom-bine"),
        ("They record it", "re-ˈcord"),
        ("a new record", "ˈrec-ord"),
        ("We present it", "pre-ˈsent"),
    ],
)
def test_stress_follows_the_choice_of_a_reading(en, text, stressed):
    assert stressed in en.stress(text)


def test_both_readings_of_every_homograph_lead_its_variants(en):
    with (ROOT / "grammars/en/data/homographs.tsv").open(encoding="utf-8") as table:
        _, *rows = csv.reader(table, delimiter="\t")

    def unparted(ipa: str) -> str:
        return ipa.replace(".", "").replace("ˈ", "").replace("ˌ", "")

    found = {word: [unparted(each.phones) for each in en.pronunciations(word, nbest=2)] for word, *_ in rows}
    assert found == {word: [unparted(first), unparted(second)] for word, first, second, _ in rows}


def test_the_and_to_link_to_a_vowel(en):
    assert en.phonemize("to the end, to eat", sandhi=True) == "tə ði ˈɛnd, tu ˈit"


@pytest.mark.parametrize("time", ["10:30am", "10:30 am", "10:30 AM", "10:30 a.m"])
def test_the_half_of_the_day_is_spelt_however_it_is_written(time):
    assert orthoepy.load("en").phonemize(time) == "ˈtɛn ˈθɝ.ti ˈeɪ ˈɛm"


@pytest.mark.parametrize(
    ("measure", "unit"), [("5 GHz", "ˈɡɪ.ɡə.ˌhɝts"), ("5 kHz", "ˈkɪ.lə.ˌhɝts"), ("5 TB", "ˈtɛ.ɹə.ˌbaɪts")]
)
def test_a_unit_stresses_its_prefix(en, measure, unit):
    assert en.phonemize(measure) == f"ˈfaɪv {unit}"
