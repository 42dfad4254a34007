"""The notations of voices and aligners."""

import unicodedata

import pytest

import orthoepy
from support import invented_words, output, real_words, refusal

# As the pretrained models' pages list them.
MFA_PHONES = {
    "en": "aj aw b bʲ c cʰ cʷ d dʒ dʲ d̪ ej f fʲ h i iː j k kʰ kʷ l m mʲ m̩ n n̩ ow p pʰ pʲ pʷ s t tʃ tʰ tʲ tʷ t̪ v vʲ w z "
    "æ ç ð ŋ ɐ ɑ ɑː ɒ ɒː ɔj ə ɚ ɛ ɝ ɟ ɟʷ ɡ ɡʷ ɪ ɫ ɫ̩ ɱ ɲ ɹ ɾ ɾʲ ɾ̃ ʃ ʉ ʉː ʊ ʎ ʒ ʔ θ",
    "pt": unicodedata.normalize(
        "NFD", "a b c d dʒ e ẽ f i ĩ j j̃ k l m n o õ p s t tʃ u ũ v w w̃ x z ɐ ɐ̃ ɔ ɛ ɟ ɡ ɲ ɾ ʃ ʎ ʒ"
    ),
    "bg": "a b bʲ c dʒ dʲ d̪ f fʲ i j k m mʲ n̪ o p pʲ r rʲ sʲ s̪ tsʲ tʃ tʲ t̪ t̪s̪ u v vʲ x zʲ z̪ ç ŋ ɔ ɛ ɟ ɡ ɤ ɫ ɱ ɲ ʃ ʎ ʒ",
    "de": "a aj aw aː b c cʰ d eː f h iː j k kʰ l l̩ m m̩ n n̩ oː p pf pʰ s t ts tʃ tʰ uː v x yː z ç øː ŋ œ ɐ ɔ ɔʏ ə ɛ ɟ "
    "ɡ ɪ ɲ ʁ ʃ ʊ ʏ",
}


@pytest.mark.parametrize("code", MFA_PHONES)
def test_every_mfa_entry_is_inside_the_model_s_phone_set(code):
    words = {*real_words(code), *invented_words(code, 200)}
    lexicon = output("lexicon", "-l", code, "--format", "mfa", "--notation", "mfa", stdin="\n".join(words))
    used = {phone for line in lexicon.splitlines() for phone in line.split("\t")[2].split()}
    assert len(used) > 30
    assert used <= set(orthoepy.load(code).phones("mfa")) <= set(MFA_PHONES[code].split())


def test_the_format_mfa_takes_the_notation_of_its_models():
    assert output("lexicon", "-l", "en", "--format", "mfa", "cat") == output(
        "lexicon", "-l", "en", "--notation", "mfa", "cat"
    )
    assert output("lexicon", "-l", "nl", "--format", "mfa", "kat") == "kat\t1.00\tk ˈɑ t\n"


def test_sherpa_s_keys_are_those_that_it_looks_up():
    lines = output("lexicon", "-l", "en", "--format", "sherpa", "It's 3.5 at 4:30").splitlines()
    assert [line.split()[0] for line in lines] == ["3", "30", "4", "5", "at", "it's", "it’s"]
    assert "lower case" in refusal("lexicon", "-l", "en", "--format", "sherpa", "--keep-case", "US")


RUNNING_TEXT = [
    ("en", "en-us", "he was at the end of her own road, but it is not"),
    ("en", "en-gb", "she gave it to him with an apple"),
    ("de", "de", "aber er hat mit einem Hund auf sie gewartet"),
    ("nl", "nl", "hij heeft het ook niet aan deze man gegeven"),
    ("pt", "pt-br", "ela foi para casa com os amigos de um gato"),
]


@pytest.mark.peer
@pytest.mark.parametrize(("code", "voice", "text"), RUNNING_TEXT)
def test_running_text_is_written_as_espeak_writes_it(phonemizer, code, voice, text):
    theirs = phonemizer.phonemize(text, voice, with_stress=True, preserve_punctuation=True, strip=True)
    assert orthoepy.load(code).phonemize(text, notation="espeak-gb" if voice == "en-gb" else "espeak") == theirs


@pytest.mark.peer
@pytest.mark.parametrize(("notation", "voice"), [("espeak", "en-us"), ("espeak-gb", "en-gb")])
def test_english_words_are_written_as_espeak_writes_them(phonemizer, notation, voice):
    words = "nurse butter button roses attack happy car north deer square fire lot cloth goat believe million news"
    theirs = phonemizer.phonemize(words.split(), voice, with_stress=True, strip=True)
    assert orthoepy.load("en").phonemize(words, notation=notation).split() == theirs


def test_a_phrase_keeps_a_main_stress():
    assert orthoepy.load("en").phonemize("it is, it is here", notation="espeak") == "ɪɾ ˈɪz, ɪɾ ɪz hˈɪɹ"


def test_the_user_s_entry_is_not_weakened():
    assert orthoepy.load("en", lexicon={"was": "ˈwɑz"}).phonemize("he was big", notation="espeak") == "hiː wˈɑːz bˈɪɡ"


def test_kokoro_has_one_character_a_sound():
    assert orthoepy.load("en").phonemize("the little church of joy", notation="kokoro") == "ðə lˈɪTᵊl ʧˈɜɹʧ ʌv ʤˈY"


def test_kokoro_follows_misaki_in_running_text():
    said = orthoepy.load("en").phonemize("She said I am a friend, and went into an office", notation="kokoro")
    assert said == "ʃˌi sˈɛd ˌI ɐm ɐ fɹˈɛnd, ænd wˈɛnt ˈɪntu ɐn ˈɔfəs"
