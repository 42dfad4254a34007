"""Bulgarian: right values for each kind of rule."""

import random
import re
import string
import warnings

import pytest

import orthoepy
from support import output

ACUTE = "\u0301"


@pytest.fixture(scope="module")
def bg() -> orthoepy.Language:
    return orthoepy.load("bg")


def accented(bg: orthoepy.Language, word: str) -> str:
    """The word with an acute on the vowel that the grammar stresses."""
    return re.sub("ˈ(.*?[аеиоуъюя])", rf"\1{ACUTE}", bg.stress(word)).replace("-", "")


@pytest.mark.parametrize(
    "syllables",
    [
        pytest.param(syllables, id=f"{rule}: {syllables}")
        for rule, words in {
            "one consonant": "ло-па-та по-ро-ят ра-йон",
            "hiatus": "о-ке-ан ар-ми-и",
            "falling sonority": "кар-та бал-кон вой-на лод-ка",
            "rising sonority": "до-бро и-скра мо-сто-ве",
            "щ, дж and ь": "къ-ща пле-щи хо-джа ак-тьор",
            "broken clusters": "о-кръж-ка рит-ми лег-на мощ-ност",
            "kept clusters": "о-свен дет-ство",
            "prefixes": "раз-ли-ка под-лез от-ряд",
            "stacked prefixes": "не-из-ле-чим по-раз-мър-дам",
            "a prefix before a vowel": "ра-зу-мен бе-зо-па-сен",
            "a false prefix": "по-дроб-ност о-бла-ци по-до-бря-ва пре-дви-жва пред-виж-да",
            "ў is a glide": "ўи-ски ноў-хаў",
            "one vowel or none": "страст в",
        }.items()
        for syllables in words.split()
    ],
)
def test_syllables(bg: orthoepy.Language, syllables: str) -> None:
    assert bg.syllabify(syllables.replace("-", "")) == syllables.split("-")


def test_a_full_stop_forces_a_break(bg: orthoepy.Language) -> None:
    assert bg.syllabify("сес.тра") == ["сес", "тра"]
    assert bg.phonemize("го.дзи́ла") == "ɡo.ˈd͡zi.ɫɐ"
    assert bg.phonemize("год.зи́ла") == "ɡod.ˈzi.ɫɐ"


@pytest.mark.parametrize("text", ["да.и", "вода.тя", "дойдох.видях.победих", "да́.и", "край.мегапроектите"])
def test_two_words_keep_their_full_stop(bg: orthoepy.Language, text: str) -> None:
    for task in (bg.hyphenate, bg.stress, bg.phonemize):
        assert task(text) == ".".join(map(task, text.split(".")))


@pytest.mark.parametrize(("word", "breaks"), [("над.живея", "над-жи-вея"), ("флум.берия", "флум-бе-рия")])
def test_a_known_word_or_a_fragment_takes_the_full_stop_in(bg: orthoepy.Language, word: str, breaks: str) -> None:
    assert bg.hyphenate(word) == breaks


def test_hyphens_spaces_latin_and_digits_pass_through(bg: orthoepy.Language) -> None:
    with pytest.warns(orthoepy.UnreadWordWarning):
        assert bg.hyphenate("кандидат-студент, SIM карта 5", separator="·") == "кан·ди·дат-сту·дент, SIM кар·та 5"


@pytest.mark.parametrize("breaks", ["ис-кра", "ак-тьор", "хо-джа", "вой-на", "ези-ци", "ар-мия", "опис-вам", "око"])
def test_line_breaks(bg: orthoepy.Language, breaks: str) -> None:
    assert bg.hyphenate(breaks.replace("-", "")) == breaks


@pytest.mark.parametrize(
    "breaks",
    [
        *("по-сле-ден", "за-крит", "съ-гла-сен", "пре-връ-щам", "по-све-тен", "мно-го-крат-но", "све-то-слав"),
        *("не-от-во-рен", "пуб-ли-чен", "пред-виж-да", "пас-порт"),  # no root starts here
    ],
)
def test_a_line_break_leaves_a_root_whole(bg: orthoepy.Language, breaks: str) -> None:
    assert bg.hyphenate(breaks.replace("-", "")) == breaks


def test_syllable_parts(bg: orthoepy.Language) -> None:
    parts = [(each.onset, each.nucleus, each.coda, each.stressed) for each in bg.word("строеж").syllables]
    assert parts == [("стр", "о", "", False), ("", "е", "ж", True)]
    assert bg.count("в големия град") == 6


@pytest.mark.parametrize(
    "word",
    [
        pytest.param(word, id=f"{kind}: {word}")
        for kind, words in {
            "lemmas": "кни́га планина́ учи́тел кои́то по́вече",
            "fixed stress": "кни́гите учи́телят ху́бавата гле́дахме",
            "stressed articles": "градъ́т нощта́ радостта́",
            "articles of numerals": "четирите́ петте́ дванадесетте́ три́те",
            "ordinals": "деветна́десети шестна́десета три́десети петдесе́то хи́лядна осемсто́тен",
            "stressed plurals": "градове́ певци́ деца́та правила́та власти́те",
            "masculine nouns in а and я": "баща́та съдия́та съдии́те коле́гите",
            "a noun spelt like a verb": "су́шата гри́жата",
            "a noun spelt like a participle": "реше́ния приложе́ния",
            "the commoner of two readings": "рабо́ти загу́би награ́ди то́ма та́кси сме́ня свъ́ршено",
            "-аем and -ателен": "открива́ем надува́еми събира́емото предпочита́телна",
            "compounds": "зърнотърго́вец звукоза́писи стъклообрабо́тка миротво́рци",
            "a corrected lemma's family": "алкохоли́ците на́мекът полуперио́ди",
            "a name that is also a word": "а́нгелите наде́ждата и́скрена",
            "surnames from given names": "страхи́лов детели́нова",
            "foreign names": "ердога́н гуадалаха́ра фукуши́ма",
            "everyday words": "полити́ката и́зточници лека́рствата животи́нски боту́ши",
            "names": "гео́рги ивано́ва со́фия ва́шингтон фе́йсбук",
            "a vowel that drops": "до́лната теа́три дъ́лги",
            "я and е alternate": "голя́ма голе́ми светъ́т видя́х виде́ли целостта́",
            "but not in a loan or a name": "популярността́ о́гнена",
            "conjugation": "чете́ш че́тох говоре́те",
            "prefixes": "поизми́слих свръхчувстви́телен",
            "prefixed verbs": "премина́ва настъ́ргания подстри́гват изпрева́рваме",
            "learned endings": "бламбиза́ция трумбологи́чески хлампи́рам",
        }.items()
        for word in words.split()
    ],
)
def test_stress(bg: orthoepy.Language, word: str) -> None:
    assert accented(bg, word.replace(ACUTE, "")) == word


@pytest.mark.parametrize(
    ("word", "source"),
    [("книгите", "listed"), ("обрадор", "listed"), ("поизмислих", "derived"), ("бламбизация", "predicted")],
)
def test_answers_say_where_they_come_from(bg: orthoepy.Language, word: str, source: str) -> None:
    assert bg.pronunciations(word)[0].source == source


@pytest.mark.parametrize(
    ("text", "stressed"),
    [
        ("Живеят в Газа.", "ˈГа-за"),
        ("Спри газа.", "га-ˈза"),
        ("Видях Тома вчера.", "То-ˈма"),
        ("Има три тома.", "ˈто-ма"),
    ],
)
def test_a_capital_inside_a_sentence_favours_the_name(bg: orthoepy.Language, text: str, stressed: str) -> None:
    assert stressed in bg.stress(text)


def test_a_predicted_last_a_is_not_a_verb_ending(bg: orthoepy.Language) -> None:
    assert not [word for word in ("виа", "риа", "фиа", "капуа", "мда") if "ɤ" in bg.phonemize(word)]


def test_explain_names_the_rules_behind_a_listed_word() -> None:
    steps = output("explain", "-l", "bg", "сватба")
    assert "a listed word has its stress" in steps
    assert "obstruents voice before a voiced one other than в" in steps


def test_a_written_accent_wins(bg: orthoepy.Language) -> None:
    assert bg.stress("книга́ кнѝга свръ̀хчове́к") == "кни-ˈга ˈкнѝ-га ˌсвръх-чо-ˈвек"


def test_homographs_have_both_readings(bg: orthoepy.Language) -> None:
    assert [each[0] for each in bg.pronunciations("вълна")] == ["vɐɫ.ˈna", "ˈvɤɫ.nɐ"]


@pytest.mark.parametrize(
    ("text", "ipa"),
    [
        ("хляб", "ˈxlʲap"),
        ("вожд", "ˈvɔʃt"),
        ("лодка", "ˈɫɔt.kɐ"),
        ("отбор", "od.ˈbɔr"),
        ("свят", "ˈsvʲat"),
        ("южен", "ˈju.ʒɛn"),
        ("синьо", "ˈsi.nʲo"),
        ("щастие", "ˈʃta.sti.ɛ"),
        ("джудже́", "d͡ʒu.ˈd͡ʒɛ"),
        ("вестник", "ˈvɛs.nik"),
        ("безжичен", "bɛʒ.ˈʒi.t͡ʃɛn"),
        ("тънко", "ˈtɤŋ.ko"),
        ("първата", "ˈpɤr.vɐ.tɐ"),
        ("четат", "t͡ʃɛ.ˈtɤt"),
        ("благодаря́", "bɫɐ.ɡo.dɐ.ˈrʲɤ"),
        ("света", "svɛ.ˈtɤ"),
        ("жена", "ʒɛ.ˈna"),
        ("тя", "ˈtʲa"),
        ("да му го дам", "dɐ mu ɡo ˈdam"),
        ("по пътя", "po ˈpɤ.tʲɐ"),
        ("по-лек", "ˈpɔ-ˈlɛk"),
    ],
)
def test_sounds(bg: orthoepy.Language, text: str, ipa: str) -> None:
    assert bg.phonemize(text) == ipa


@pytest.mark.parametrize(
    ("text", "ipa"), [("с брат", "z ˈbrat"), ("под нас", "pod ˈnas"), ("в село", "f ˈsɛ.ɫo"), ("нос, да", "ˈnɔs, dɐ")]
)
def test_sandhi(bg: orthoepy.Language, text: str, ipa: str) -> None:
    assert bg.phonemize(text, sandhi=True) == ipa


@pytest.mark.parametrize(("notation", "written"), [("xsampa", 'tSE."t7 "l\'a.to'), ("espeak", "tʃetˈə lˈato")])
def test_notations(bg: orthoepy.Language, notation: str, written: str) -> None:
    assert bg.phonemize("чета лято", notation=notation) == written


@pytest.mark.parametrize(
    ("word", "phones"),
    [("магазина", "m ɤ ɡ a z̪ i n̪ ɤ"), ("видели", "vʲ i d̪ ɛ ɫ i"), ("съюз", "s̪ ɤ j u s̪"), ("военна", "v o ɛ n̪ ɤ")],
)
def test_mfa_has_its_dictionary_s_allophones(bg: orthoepy.Language, word: str, phones: str) -> None:
    assert bg.phonemize(word, notation="mfa") == phones


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("БНР", "бе́ не́ ре́"),
        ("ЕГН", "е́ ге́ не́"),
        ("НАТО", "нато"),
        ("вход В", "вход ве́"),
        ("В града", "в града"),
        ("GPS", "джи́ пи́ е́с"),
        ("mp3", "е́м пи́ три"),
        ("план B", "план би́"),
        ("NASA", "наса"),
        ("Google", "гугъл"),
        ("iPhone", "айфон"),
        ("Wi-Fi", "уайфай"),
        ("street", "стрийт"),
        ("streets", "стрийтс"),
        ("prohibited", "прохи́битед"),
        ("worker", "ўъ́ркър"),
        ("INCLUDES", "инклу́дс"),
        ("Guadalajara", "гуадалаха́ра"),
        ("Zbigniewski", "збигне́вски"),
        ("Jekyll", "дже́кил"),
        ("ОНС", "о́ не́ се́"),
        ("ТАСС", "тасс"),
        ("blagodarya", "благодаря"),
        ("Müller", "мюлер"),
        ("Čapek", "чапек"),
        pytest.param("cтaя", "стая", id="Latin c and a in a Cyrillic word"),
    ],
)
def test_letters_and_latin_script(bg: orthoepy.Language, text: str, words: str) -> None:
    assert bg.phonemize(text) == bg.phonemize(words)


def test_any_latin_word_is_read(bg: orthoepy.Language) -> None:
    chance = random.Random(0)
    letters = string.ascii_letters + "éöüčšžłğßÉÖŠ"
    text = " ".join("".join(chance.choices(letters, k=chance.randint(1, 9))) for _ in range(500))
    with warnings.catch_warnings():
        warnings.simplefilter("error", orthoepy.UnreadWordWarning)
        assert not re.search("[A-Zchqy]", bg.phonemize(text))


def test_ssml_asks_for_an_ordinal(bg: orthoepy.Language) -> None:
    asked = '<say-as interpret-as="ordinal">3</say-as>'
    assert bg.normalize(f"<speak>{asked}, {asked} книга</speak>", markup="ssml") == "трети, трета книга"


def test_a_latin_word_is_read_with_its_accents_apart_too():
    language = orthoepy.load("bg")
    assert language.phonemize("Citroe\u0308n cafe\u0301") == language.phonemize("Citroën café")


def test_a_feminine_noun_keeps_the_stress_of_its_masculine(bg: orthoepy.Language) -> None:
    assert bg.stress("мениджърката") == "ˈме-ни-джър-ка-та"
