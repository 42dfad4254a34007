"""A user's own pronunciations."""

import json
import pickle

import pytest

import orthoepy
from support import output, refusal, run

FORMS = {
    "tsv": "tomato\ttəˈmɑtoʊ\n",
    "spaced phones": "# mine\n\nTomato\tt ə m ˈɑ t oʊ\n",
    "csv with headings": 'word,pronunciation\r\n"tomato",/təˈmɑtoʊ/\r\n',
    "cmudict": ";;; mine\nTOMATO  T AH0 M AA1 T OW0\nTOMATO(2)  T AH0 M EY1 T OW0\n",
    "mfa": "<unk>\tspn\ntomato\t0.4\tt ə m ˈeɪ t oʊ\ntomato\t1.0\t0.2\t1.1\t0.9\tt ə m ˈɑ t oʊ\n",
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_entry(tmp_path, form, encoding):
    path = tmp_path / "mine.txt"
    path.write_bytes(FORMS[form].encode(encoding))
    assert orthoepy.load("en", lexicon=path).phonemize("Tomato!") == "tə.ˈmɑ.toʊ!"


def test_an_entry_wins_everywhere():
    mine = orthoepy.load("en", lexicon={"tomato": "ˈtɑmtoʊ", "R2D2": "ˈɑɹtu"})
    assert mine.phonemize("tomato, R2D2") == "ˈtɑm.toʊ, ˈɑɹ.tu"
    assert mine.phonemize("tomato", notation="arpabet").replace(" .", "") == "T AA1 M T OW0"
    assert mine.stress("tomato") == "ˈto-ma-to"
    assert mine.count("tomato") == 2
    assert mine.word("tomato").source == "user"
    assert mine.pronunciations("tomato") == [("ˈtɑm.toʊ", 0, "user")]
    assert orthoepy.load("en").count("tomato") == 3


def test_the_command_says_whose_answer_it_is(tmp_path):
    (path := tmp_path / "mine.tsv").write_text(FORMS["tsv"], "utf-8")
    record = json.loads(output("phonemize", "-l", "en", "--lexicon", path, "--format", "jsonl", "red tomato"))
    assert [word["source"] for word in record["words"]] == ["listed", "user"]


@pytest.mark.parametrize(("line", "cause"), [("dog\td ɔ ʁ", "'ʁ'"), ("dog", "no phones"), ("dog\t0\td ɔ ɡ", "above 0")])
def test_a_bad_entry_is_named_with_its_line(tmp_path, line, cause):
    (path := tmp_path / "mine.tsv").write_text(f"cat\tk æ t\n\n{line}\n", "utf-8")
    message = refusal("phonemize", "-l", "en", "--lexicon", path, "cat")
    assert "mine.tsv, line 3" in message and cause in message


def test_a_changed_file_is_read_again(tmp_path):
    (path := tmp_path / "mine.tsv").write_text("cat\tˈkɑt\n", "utf-8")
    assert orthoepy.load("en", lexicon=path).phonemize("cat") == "ˈkɑt"
    path.write_text("cat\tˈkɪts\n", "utf-8")
    assert orthoepy.load("en", lexicon=path).phonemize("cat") == "ˈkɪts"


def test_a_lexicon_past_its_limit_is_refused(monkeypatch):
    monkeypatch.setattr("orthoepy._limits.LEXICON_ENTRIES", 1)
    with pytest.raises(orthoepy.LimitError, match="limit of 1 entries"):
        orthoepy.load("en", lexicon={"cat": "kæt", "kit": "kɪt"})


@pytest.mark.parametrize(
    ("code", "written", "meant"),
    [
        ("nl", "ɦ œ y̯ s", "ɦœy̯s"),
        ("nl", "ˈk ɑ u̯ t", "ˈkɑu̯t"),
        ("de", "l ɔ ʏ̯ t ə", "lɔʏ̯.tə"),
        ("de", "m a j a", "ma.ja"),
        ("bg", "t̪ʲ a l o̝", "tʲa.lo"),
        ("en", "b ɑ ɾ ɫ̩", "bɑ.təl"),
        ("en", "ˈbʌʔn̩", "ˈbʌ.tən"),
        ("en", "t͡ʃʰ e ɪ n", "tʃeɪn"),
        ("en", "ˈfæm(ə)li", "ˈfæ.mə.li"),
        ("en", "hh ah0 l ow1", "hə.ˈloʊ"),
        ("en", "y eh s", "jɛs"),
        ("en", "D R AO1 IH0 NG", "ˈdɹɔ.ɪŋ"),
        ("en", "cʷ ɪ k", "kwɪk"),
        ("en", "fʲ ʉː", "fju"),
    ],
)
def test_our_phones_may_be_written_in_other_ways(code, written, meant):
    word = "дума" if code == "bg" else "word"
    assert orthoepy.load(code, lexicon={word: written}).phonemize(word) == meant


def test_a_spelling_is_not_taken_for_phones():
    with pytest.raises(orthoepy.InputError, match="entry 'cafe'"):
        orthoepy.load("pt", lexicon={"cafe": "kafé"})


@pytest.mark.parametrize(
    ("said", "meant"),
    [
        (["K", "AE1", "T"], ["ˈkæt"]),
        (("k", "ˈæ", "t"), ["ˈkæt"]),
        ([["K", "AE1", "T"], ["K", "AA1", "T"]], ["ˈkæt", "ˈkɑt"]),
        (["kæt", "kit"], ["kæt", "kit"]),
        (["/æ/", "/ɑ/"], ["æ", "ɑ"]),
    ],
)
def test_a_list_is_phones_or_variants(said, meant):
    assert [each.phones for each in orthoepy.load("en", lexicon={"cat": said}).pronunciations("cat")] == meant


@pytest.mark.parametrize(("said", "cause"), [(["AY1", "OW0"], "one pronunciation or 2"), (None, "a string or a list")])
def test_a_doubtful_value_is_refused(said, cause):
    with pytest.raises(orthoepy.InputError, match=f"entry 'Io'.*{cause}"):
        orthoepy.load("en", lexicon={"Io": said})


def test_stress_follows_an_entry_given_by_other_words():
    assert orthoepy.load("en", lexicon={"window": "as: bestow"}).stress("a Window").endswith(" Win-ˈdow")


@pytest.mark.parametrize("line", ["nginx\tas: engine x", "nginx as: engine x", "word,alias\nnginx,engine x"])
def test_an_entry_may_be_given_by_other_words(tmp_path, line):
    (path := tmp_path / "mine.tsv").write_text(line, "utf-8")
    expected = orthoepy.load("en").phonemize("Run engine x.")
    assert orthoepy.load("en", lexicon=path).phonemize("Run Nginx.") == expected
    assert orthoepy.load("en", lexicon={"nginx": "as: engine x"}).phonemize("Run nginx.") == expected


def test_other_words_count_and_are_the_words_pronunciation():
    mine = orthoepy.load("en", lexicon={"SQL": "as: sequel", "a": "as: a b"})
    assert mine.count("SQL a") == 4
    assert mine.pronunciations("sql") == [(mine.phonemize("sequel"), 0, "user")]


def test_each_case_and_accent_serves_its_own():
    mine = orthoepy.load("en", lexicon={"US": "ˈjus", "us": "ˈʊs", "GIF": "ˈɡif", "rosé": "ɹoʊˈzi", "rose": "ˈɹuz"})
    assert mine.phonemize("US, us, Us, gif, Rosé, Rose") == "ˈjus, ˈʊs, ˈʊs, ˈɡif, ɹoʊ.ˈzi, ˈɹuz"


def test_invalid_lines_may_be_skipped(tmp_path):
    (path := tmp_path / "mine.tsv").write_text("cat\tˈkɑt\n" + "dog\td ɔ ʁ\n" * 4 + "pig\n", "utf-8")
    result = run("phonemize", "-l", "en", "--lexicon", path, "--skip-invalid", "--jobs", "2", "cat")
    assert (result.code, result.out) == (0, "ˈkɑt\n")
    assert result.err.startswith(f"Warning: {path}: left out 5 invalid lines of 6\n  line 2: 'ʁ'")
    assert result.err.count("\n") == 4
    with pytest.warns(UserWarning, match="left out 5 invalid lines"):
        mine = orthoepy.load("en", lexicon=path, skip_invalid=True)
    assert pickle.loads(pickle.dumps(mine)).phonemize("cat") == "ˈkɑt"
    with pytest.raises(orthoepy.InputError, match="has no valid entry"):
        orthoepy.load("en", lexicon={"dog": "ʁ"}, skip_invalid=True)


def test_a_dictionary_may_skip_invalid_lines_too(tmp_path):
    (path := tmp_path / "words.txt").write_text("Eis\nZwei Wörter\nBecher\n", "utf-8")
    result = run("decompound", "--dictionary", path, "--skip-invalid", "Eisbecher")
    assert result.out == "Eis-becher\n" and "left out 1 invalid line of 3" in result.err
    with pytest.warns(UserWarning, match="line 2"):
        assert orthoepy.Splitter(path, skip_invalid=True).separate("Eisbecher") == "Eis-becher"


def test_guessed_words_come_commonest_first_and_are_read_back(tmp_path):
    text = "The blorptastic zwiggle met 12 cats. Zwiggle, well-zwiggle and frumbly frumbly!"
    output("lexicon", "-l", "en", "--guessed", text, "-o", path := tmp_path / "guessed.tsv")
    words = [line.split("\t")[0] for line in path.read_text("utf-8").splitlines()]
    assert words[0] == "zwiggle" and set(words) <= {"zwiggle", "frumbly", "blorptastic"} and len(words) > 1
    assert orthoepy.load("en", lexicon=path).phonemize(text) == orthoepy.load("en").phonemize(text)
    assert output("lexicon", "-l", "en", "--guessed", "--lexicon", path, text) == ""


def test_the_lower_case_reading_leads_unless_case_is_kept():
    def listed(*arguments):
        lines = output("lexicon", "-l", "en", "--notation", "arpabet", "--no-stress", *arguments).splitlines()
        return [line for line in lines if line.lower().startswith("us\t")]

    first, second, *_ = listed("The US told us.")
    assert first == "us\t1.00\tAH S" and second.startswith("us\t0.") and second.endswith("Y UW EH S")
    assert listed("--nbest", "1", "--keep-case", "The US told us.") == ["US\t1.00\tY UW EH S", "us\t1.00\tAH S"]
    assert listed("--keep-case", "SHE TOLD US")[0] == "US\t1.00\tAH S"


@pytest.mark.parametrize(
    ("tag", "code"), [("en-AU", "en-GB"), ("en_CA", "en"), ("pt_AO.UTF-8", "pt-PT"), ("de-CH", "de")]
)
def test_a_region_gets_the_variety_that_is_nearest(tag, code):
    assert orthoepy.load(tag) is orthoepy.load(code)


@pytest.mark.parametrize(
    ("code", "word", "phones", "text", "expected"),
    [
        ("en", "Lestrade", "ləˈstɹeɪd", "Lestrade's Lestrade’s Lestrades", "lə.ˈstɹeɪdz lə.ˈstɹeɪdz lə.ˈstɹeɪdz"),
        ("en", "Zorbus", "ˈzɔɹbəs", "Zorbus's", "ˈzɔɹ.bə.sɪz"),
        ("en", "tomato", "təˈmɑtoʊ", "tomatoes", "tə.ˈmɑ.toʊz"),
        ("en", "nginx", "as: engine x", "nginx's", "ˈɛn.dʒən ˈɛk.sɪz"),
        ("de", "Effi", "ˈeːfi", "Effis", "ˈeː.fis"),
        ("nl", "Anna", "ˈɛnə", "Anna's", "ˈɛ.nəs"),
        ("pt", "Zorba", "ˈzuɾbɐ", "Zorbas", "ˈzuɾ.bɐs"),
        ("bg", "зорба", "zorˈba", "зорбата", "zor.ˈba.tɐ"),
    ],
)
def test_an_entry_reaches_its_word_with_an_ending(code, word, phones, text, expected):
    assert orthoepy.load(code, lexicon={word: phones}).phonemize(text) == expected


def test_another_word_is_no_entry_with_an_ending():
    text = "his thus caress"
    mine = orthoepy.load("en", lexicon={"hi": "hu", "thu": "θu", "cares": "kɑɹz"})
    assert mine.phonemize(text) == orthoepy.load("en").phonemize(text)


def test_an_initialism_leaves_the_ordinary_word_alone():
    entries = {
        "WHO": "ˌdʌbəljuˌeɪtʃˈoʊ",
        "IT": "ˌaɪˈti",
        "US": "as: United States",
        "TOMATO": "təˈmɑtoʊ",
        "CAT": "K AA1 T",
    }
    mine, text = orthoepy.load("en", lexicon=entries), "Who told us it"
    assert mine.phonemize(text) == orthoepy.load("en").phonemize(text)
    assert mine.phonemize("IT tomato cat") == "ˌaɪ.ˈti tə.ˈmɑ.toʊ ˈkɑt"


@pytest.mark.parametrize(
    ("code", "alphabet", "written", "expected"),
    [
        ("en", "ipa", "ˈmeit", "ˈmeɪt"),
        ("en", "ipa", "ˈbɔi ˈɡou", "ˈbɔɪ ˈɡoʊ"),
        ("de", "ipa", "ˈhaus", "ˈhaʊ̯s"),
        ("de", "ipa", "naˈiːf", "na.ˈiːf"),
        ("de", "x-sampa", '"haUs "hOYt@ "aIn', "ˈhaʊ̯s ˈhɔʏ̯.tə ˈaɪ̯n"),
        ("nl", "x-sampa", '"h9ys "Eis "kVut', "ˈɦœy̯s ˈɛi̯s ˈkɑu̯t"),
        ("pt", "x-sampa", '"la~', "ˈlɐ̃"),
        ("pt", "ipa", "ˈpai", "ˈpaj"),
    ],
)
def test_a_diphthong_is_one_syllable(code, alphabet, written, expected):
    ssml = f"<phoneme alphabet='{alphabet}' ph='{written}'>a</phoneme>"
    assert orthoepy.load(code).phonemize(ssml, markup="ssml") == expected


@pytest.mark.parametrize(
    ("code", "words"),
    [("en", "note"), ("en", "Main Page"), ("de", "Haus"), ("nl", "huis"), ("pt", "casa"), ("bg", "дума")],
)
def test_a_wiki_link_holds_its_words(code, words):
    assert orthoepy.load(code).phonemize(f"[[{words}]]") == orthoepy.load(code).phonemize(words)


def test_slashes_keep_phones_that_spell_a_word():
    assert orthoepy.load("en").phonemize("[[/bit/]]") == "bit"
