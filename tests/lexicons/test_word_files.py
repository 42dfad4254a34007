"""The one reader of lexicons, compound dictionaries and training files, on the files that people have."""

import pytest

import orthoepy
from orthoepy._compounds.word_list import Usage, read_words
from orthoepy.grammar.learn._examples import read_examples
from support import output


@pytest.fixture
def saved(tmp_path):
    def save(content, encoding="utf-8"):
        (path := tmp_path / "mine.txt").write_bytes(content.encode(encoding))
        return path

    return save


def variants(path, word, code="en"):
    return [each.phones for each in orthoepy.load(code, lexicon=path).pronunciations(word) if each.source == "user"]


def examples(path, skip_invalid=False):
    notes = []
    found = read_examples(path, None, skip_invalid, notes.append)
    return [f"{word}: {' '.join(phones)}" for word, phones in found] + notes


def pls(lexemes, alphabet="ipa", doctype=""):
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n{doctype}<lexicon version="1.0" alphabet="{alphabet}"\n'
        f' xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" xml:lang="en-US">\n{lexemes}\n</lexicon>\n'
    )


@pytest.mark.parametrize(
    "content",
    [
        "live;lɪv;verb",
        "live;VERB;lɪv",
        "live\tlɪv\t(adj.)\t1200\t2024-01-31",
        "live\t1200\tlɪv",
        "live lɪv verb",
        'live,lɪv,"To be alive, or to dwell"',
        "live;lɪv;common\nlove;lʌv;common",
        "live;lɪv;common\nlove;lʌv;noun",
        "word;ipa;usage\nlive;lɪv;common",
        "word;ipa;rhyme\nlive;lɪv;ɡɪv",
        ",IPA (US),Word\n0,lɪv,live",
        "sep=;\nlive;lɪv;",
        "```\nlive | lɪv\n```",
        "live\tl\tɪ\tv",
    ],
)
def test_a_column_that_is_not_phones_is_ignored(saved, content):
    assert variants(saved(content), "live") == ["lɪv"]
    assert examples(saved(content))[0] == "live: l ɪ v"


@pytest.mark.parametrize(
    "content",
    [
        "live;lɪv;laɪv",
        "live;lɪv;laɪv;verb",
        "live\t/lɪv/, /laɪv/",
        "live /lɪv/ /laɪv/",
        "live lɪv, laɪv",
        "live\tl ɪ v\tL AY V",
        "word,pron1,pron2\nlive,lɪv,laɪv",
    ],
)
def test_more_phones_are_variants(saved, content):
    assert variants(saved(content), "live") == ["lɪv", "laɪv"]
    assert len(examples(saved(content))) == 2


def test_a_doubtful_column_is_named(saved):
    for read in (lambda path: variants(path, "live"), examples):
        with pytest.raises(orthoepy.InputError, match="line 1: 'common' in column 3 may be phones or a note"):
            read(saved("live;lɪv;common"))
    with pytest.raises(orthoepy.InputError, match="line 1: 'sport' in column 3 may be an interfix or a note"):
        read_words(saved("fotboll,90,sport"), "cp1252")
    with pytest.raises(orthoepy.InputError, match="'ʁ' in 'laɪʁ'"):
        variants(saved("live;lɪv;laɪʁ"), "live")
    assert variants(saved("bet;bɛt;/bit/"), "bet") == ["bɛt", "bit"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("stops;stɑps;stop", "'stop' in column 3"),
        ("live;;verb", "'live' has no phones"),
        ("1,cat,kæt\n2,bit,bɪt\n3,kit,kɪt", "the first column holds '1'"),
        ("live\0\tlɪv", "control character"),
    ],
)
def test_a_cell_in_the_wrong_place_is_refused(saved, content, message):
    with pytest.raises(orthoepy.InputError, match=message):
        variants(saved(content), "live")


def test_phones_that_look_like_a_word_class_are_phones(saved):
    assert examples(saved("past\tpast\nniet\tnit\n")) == ["niet: n i t", "past: p a s t"]


@pytest.mark.parametrize(
    "heading",
    ["woord;uitspraak", "Wort;Aussprache", "Palavra;Pronúncia", "дума;произношение", "Nederlands;IPA", "word ipa"],
)
def test_headings_are_skipped(saved, heading):
    assert examples(saved(f"{heading}\nkat;k ɑ t\n{heading}\n")) == ["kat: k ɑ t"]


@pytest.mark.parametrize("line", ["word;wɝd", "name;neɪm", "phone;foʊn", "pron;pron", "word W ER1 D"])
def test_an_entry_is_not_taken_for_a_heading(saved, line):
    assert variants(saved(line), line.replace(" ", ";").partition(";")[0])


def test_a_title_above_the_headings_is_left_out_with_a_note(saved):
    kept, note = examples(saved("My words,\n,\nword,ipa\ncat,kæt\n"))
    assert kept == "cat: k æ t" and "line 3 holds the headings" in note


def test_cmudict_lists_the_names_of_marks(saved):
    path = saved(
        ';;; 0.7b\n,COMMA  K AA1 M AH0\n;SEMI-COLON(1)  S EH1 M IH0\n"QUOTE  K W OW1 T\nDÉJÀ  D EY2 JH AA1\n', "cp1252"
    )
    assert variants(path, "déjà") == ["ˌdeɪ.ˈdʒɑ"]
    assert orthoepy.load("en", lexicon=path).phonemize(",comma") == "ˈkɑ.mə"


@pytest.mark.parametrize("parting", ["\t", ";", ", ", "  ", " /"])
def test_an_entry_may_be_several_words(saved, parting):
    path = saved(f"New York{parting}nu ˈjɑɹk{'/' * ('/' in parting)}\n")
    assert orthoepy.load("en", lexicon=path).phonemize("new, New York") == "ˈnu, nu ˈjɑɹk"
    assert examples(path) == ["new york: n u j ˈɑ ɹ k"]


def test_a_second_word_is_not_taken_for_phones(saved):
    with pytest.raises(orthoepy.InputError, match="'York' is not a phone"):
        variants(saved("New York nu jɔɹk"), "new")


def test_pls_has_graphemes_variants_and_aliases(saved):
    path = saved(
        pls(
            "<lexeme><grapheme>colour</grapheme><grapheme> color </grapheme>\n<phoneme>ˈkɑlɚ</phoneme>"
            '<phoneme prefer="true" alphabet="x-sampa">"kVl@`</phoneme><example>a colour</example></lexeme>\n'
            "<lexeme><grapheme>R&amp;D</grapheme><alias>research</alias></lexeme>"
        )
    )
    assert variants(path, "color") == variants(path, "colour") == ["ˈkʌ.lɚ", "ˈkɑ.lɚ"]
    assert orthoepy.load("en", lexicon=path).phonemize("R&D") == orthoepy.load("en").phonemize("research")
    assert set(read_words(path, "cp1252")) == {"colour", "color", "r&d"}


@pytest.mark.parametrize(
    ("code", "notation", "text"),
    [
        ("en", "ipa", "The 21 judges"),
        ("en", "arpabet", "The other judges thought"),
        ("en", "xsampa", "The 21 judges"),
        ("de", "xsampa", "Häuser Pferde übrig Uhr"),
        ("bg", "xsampa", "цялата джунгла"),
    ],
)
def test_our_own_pls_is_read_back(saved, code, notation, text):
    path = saved(output("lexicon", "-l", code, "--format", "pls", "--notation", notation, text))
    again = orthoepy.load(code, lexicon=path)
    assert again.phonemize(text) == orthoepy.load(code).phonemize(text)
    assert {word.source for word in again.transcribe(text)} == {"user"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (pls("<lexeme><grapheme>a</lexeme>"), "line 4: this is not well-formed XML"),
        (pls("<lexeme><grapheme>a</grapheme></lexeme>"), "line 4: 'a' has no phones"),
        (pls("<lexeme><grapheme>a</grapheme><phoneme>ax</phoneme></lexeme>", "x-microsoft-ups"), "cannot be read"),
        (pls("&who;", doctype='<!DOCTYPE lexicon [<!ENTITY who "me">]>'), "line 2: .* entities"),
        ('<?xml version="1.0"?>\n<speak/>', "no PLS lexicon"),
    ],
)
def test_bad_pls_is_named(saved, content, message):
    with pytest.raises(orthoepy.InputError, match=message):
        variants(saved(content), "a")


@pytest.mark.parametrize(
    "content",
    [
        "fotboll,90,noun\nplan,7,n\n",
        "fotboll\tNN\t90\nplan\tNN\t7\t2024\n",
        "fotboll 90 noun\nplan 7\n",
        "Häufigkeit;Wort;Thema\n90;Fotboll;sport\n7;Plan;ab\n",
        "woord;aantal\nfotboll;90\nplan;7\n",
        '      3 \n     90 fotboll\n      2 ,\n      1 "\n      4 1984\n      7 plan\n',
        "1\tfotboll\t90\n2\tplan\t7\n",
    ],
)
def test_forms_of_a_dictionary_with_frequencies(saved, content):
    assert read_words(saved(content), "cp1252") == {"fotboll": Usage(90), "plan": Usage(7)}


def test_interfixes_stay_interfixes(saved):
    found = read_words(saved("gata,9,n\nbok,3,s,noun\nfot,2,none\n"), "cp1252")
    assert [usage.interfixes for usage in found.values()] == [{"n"}, {"s"}, set()]


def test_a_hunspell_file_gives_its_stems(saved):
    path = saved("5\n\tBy its authors\nFotboll/ABx\nplan\tpo:noun\nfot/12,7 po:noun\n06/Cl\nà la carte\n")
    assert list(read_words(path, "cp1252")) == ["fotboll", "plan", "fot"]


def test_a_hunspell_file_has_its_suffixes_and_no_letters(tmp_path):
    (tmp_path / "de.dic").write_text("5\nBundes/h\nRegie\nRegieren/J\nrun\ng/n\n")
    assert orthoepy.Splitter(tmp_path / "de.dic").separate("Bundesregierung") == "Bundesregierung"
    (tmp_path / "de.aff").write_text("SFX J Y 2\nSFX J en ung en\nSFX J 0 ung [^n]\n")
    assert orthoepy.Splitter(tmp_path / "de.dic").separate("Bundesregierung") == "Bundes-regierung"


def test_training_takes_unspaced_ipa(saved):
    assert examples(saved("huis\t/ˈɦœy̯s/\ntsaar\tt͡saːr\nbutton\tˈbʌ.tn̩\n")) == [
        "button: b ˈʌ t n̩",
        "huis: ɦ ˈœ y̯ s",
        "tsaar: t͡s aː r",
    ]


def test_training_leaves_out_what_it_cannot_learn_from(saved):
    kept, invalid, respelt = examples(saved("ta\tt a\nma\nnginx\tas: engine x\n"), skip_invalid=True)
    assert kept == "ta: t a" and "left out 1 invalid line of 3\n  line 2: 'ma'" in invalid and "line 3" in respelt
