"""European Portuguese: right values for each kind of rule."""

import re

import pynini
import pytest

import orthoepy
from support import text_rows


@pytest.fixture(scope="module")
def lisbon() -> orthoepy.Language:
    return orthoepy.load("pt-PT")


SOUNDS = {
    "raised vowels": "cidade si.ˈda.dɨ; pequeno pɨ.ˈke.nu; bonito bu.ˈni.tu; banana bɐ.ˈnɐ.nɐ; pessoa pɨ.ˈso.ɐ",
    "first vowels": "orelha ɔ.ˈɾɐ.ʎɐ; elefante i.lɨ.ˈfɐ̃.tɨ; escola ɨʃ.ˈkɔ.lɐ; entrar ẽ.ˈtɾaɾ; ouvir o.ˈviɾ",
    "vowels that a coda keeps": "palmeira paɫ.ˈmɐj.ɾɐ; selvagem sɛɫ.ˈva.ʒɐ̃j̃; cadáver kɐ.ˈda.vɛɾ; saudade saw.ˈda.dɨ",
    "open stems": "padeiro pa.ˈdɐj.ɾu; aquecer ɐ.kɛ.ˈseɾ; ganhou ɡa.ˈɲo; procurámos pɾɔ.ku.ˈɾa.muʃ",
    "stems after a prefix": "desativar dɨ.za.ti.ˈvaɾ; reeleição ʁi.i.lɐj.ˈsɐ̃w̃; desorganizado dɨ.zɔɾ.ɡɐ.ni.ˈza.du",
    "combining forms": "telemóvel tɛ.lɛ.ˈmɔ.vɛɫ; microclima mi.kɾɔ.ˈkli.mɐ; hidroelétrico i.dɾɔ.i.ˈlɛ.tɾi.ku",
    "their look-alikes": "telefone tɨ.lɨ.ˈfɔ.nɨ; fotografia fu.tu.ɡɾɐ.ˈfi.ɐ; adoçar ɐ.du.ˈsaɾ; invadir ĩ.vɐ.ˈdiɾ",
    "adverbs": "fortemente fɔɾ.tɨ.ˈmẽ.tɨ; raramente ʁa.ɾɐ.ˈmẽ.tɨ; diretamente di.ɾɛ.tɐ.ˈmẽ.tɨ; lamente lɐ.ˈmẽ.tɨ",
    "consonants": "dia ˈdi.ɐ; tio ˈti.u; sal ˈsaɫ; pasta ˈpaʃ.tɐ; rasgar ʁɐʒ.ˈɡaɾ; piscina piʃ.ˈsi.nɐ; ritmo ˈʁit.mu",
    "diphthongs": "peixe ˈpɐj.ʃɨ; ontem ˈõ.tɐ̃j̃; mãe ˈmɐ̃j̃; vêm ˈvɐ̃j̃.ɐ̃j̃; pouco ˈpo.ku; lenha ˈlɐ.ɲɐ",
    "stressed vowels": "come ˈkɔ.mɨ; nome ˈno.mɨ; dezoito dɨ.ˈzɔj.tu; fizemos fi.ˈzɛ.muʃ; tomam ˈtɔ.mɐ̃w̃",
    "consonants that are said": "contacto kõ.ˈtak.tu; intacto ĩ.ˈtak.tu; opção ɔp.ˈsɐ̃w̃; secção sɛk.ˈsɐ̃w̃",
    "clitics": "vê-los ˈve-luʃ; deu-mo ˈdew-mu; disse-lhe ˈdi.sɨ-ʎɨ; dá-nos ˈda-nuʃ",
    "English words": "blog ˈblɔɡ; skate ˈskɐjt; ranking ˈʁɐ̃.kĩɡ; hacker ˈɛ.kɛɾ; Facebook ˈfɐjs.buk",
    "names": "Benfica bɐ̃j̃.ˈfi.kɐ; Tejo ˈtɛ.ʒu; Honda ˈõ.dɐ; Fiat ˈfi.ɐt; Merkel ˈmɛɾ.kɨɫ",
}


@pytest.mark.parametrize("kind", SOUNDS)
def test_sounds(lisbon: orthoepy.Language, kind: str) -> None:
    expected = dict(pair.split() for pair in SOUNDS[kind].split("; "))
    assert {word: lisbon.phonemize(word) for word in expected} == expected


@pytest.mark.parametrize(
    "spellings",
    [
        *("acção ação", "actual atual", "adoptar adotar", "baptismo batismo", "colecções coleções", "Egipto Egito"),
        *("eléctrico elétrico", "excepto exceto", "incorrecto incorreto", "nocturno noturno", "óptimo ótimo"),
        *(
            "recepção receção",
            "reflictam reflitam",
            "inspector inspetor",
            "tecto teto",
            "vêem veem",
            "pêlo pelo",
            "gênero género",
        ),
    ],
)
def test_spellings_of_one_word_sound_alike(lisbon: orthoepy.Language, spellings: str) -> None:
    other, today = spellings.split()
    assert lisbon.phonemize(other) == lisbon.phonemize(today)


@pytest.mark.parametrize(
    ("text", "place", "phones"),
    [
        ("Perdeu o controlo do carro.", 2, "kõ.ˈtɾo.lu"),
        ("Eu controlo tudo.", 1, "kõ.ˈtɾɔ.lu"),
        ("Vou para casa.", 1, "ˈpɐ.ɾɐ"),
        ("Não para de chover.", 1, "ˈpa.ɾɐ"),
        ("O autocarro não para aqui, mas o comboio para.", 8, "ˈpa.ɾɐ"),
        ("Bateu o recorde.", 2, "ʁɛ.ˈkɔɾ.dɨ"),
        ("Recorde-se que choveu.", 0, "ʁɨ.ˈkɔɾ.dɨ"),
        ("Eu gosto do jogo.", 1, "ˈɡɔʃ.tu"),
        ("Eu gosto do jogo.", 3, "ˈʒo.ɡu"),
        ("Houve um acidente na A1.", 4, "ˈa"),
    ],
)
def test_neighbours_choose(lisbon: orthoepy.Language, text: str, place: int, phones: str) -> None:
    assert re.findall(r"[^ ,-]+", lisbon.phonemize(text).rstrip("."))[place] == phones


@pytest.mark.parametrize(
    ("written", "words"),
    [("RTP", "érre tê pê"), ("OE", "ó é"), ("TAP", "táp"), ("K2", "cápa dois"), ("PMEs", "pê éme és")],
)
def test_capitals(lisbon: orthoepy.Language, written: str, words: str) -> None:
    assert lisbon.phonemize(written) == lisbon.phonemize(words)


@pytest.mark.parametrize(
    ("text", "linked"),
    [
        ("os olhos verdes", "uz ˈɔ.ʎuʒ ˈveɾ.dɨʃ"),
        ("mil anos", "ˈmil ˈɐ.nuʃ"),
        ("uma amiga", "ˈum a.ˈmi.ɡɐ"),
        ("disse isso", "ˈdis ˈi.su"),
        ("de água", "di ˈa.ɡwɐ"),
        ("dois, amigos", "ˈdojʃ, ɐ.ˈmi.ɡuʃ"),
    ],
)
def test_sandhi(lisbon: orthoepy.Language, text: str, linked: str) -> None:
    assert lisbon.phonemize(text, sandhi=True) == linked


@pytest.mark.parametrize(
    ("notation", "written"),
    [("xsampa", 'pu4.tu."ga5'), ("espeak", "pˌuɾətuɡˈɑl"), ("piper", "pˌuɾtuɡˈɑl"), ("mfa", "p u ɾ t u ɣ a l")],
)
def test_notations(lisbon: orthoepy.Language, notation: str, written: str) -> None:
    assert lisbon.phonemize("Portugal", notation=notation) == written


@pytest.mark.parametrize(
    ("given", "phones"), [("sɨˈðaɫ", "sɨ.ˈdaɫ"), ("ˈrɐi", "ˈʁɐj"), ("ˈpɐ̃ũ", "ˈpɐ̃w̃"), ("ˈkaxə", "ˈka.ʁɨ")]
)
def test_a_lexicon_is_in_european_phones(given: str, phones: str) -> None:
    assert orthoepy.load("pt-PT", lexicon={"xpto": given}).phonemize("xpto") == phones


@pytest.mark.parametrize(("word", "count"), [("autoridade", 1), ("contacto", 1), ("fixe", 2), ("controlo", 2)])
def test_only_real_variants_are_given(lisbon: orthoepy.Language, word: str, count: int) -> None:
    assert len(lisbon.pronunciations(word)) == count


def test_it_has_no_brazilian_dialect() -> None:
    with pytest.raises(orthoepy.OrthoepyError):
        orthoepy.load("pt-PT", dialect="rio")


def test_the_written_tasks_are_the_languages(lisbon: orthoepy.Language) -> None:
    assert lisbon.syllabify("receção") == ["re", "ce", "ção"]
    assert lisbon.stress("económico") == orthoepy.load("pt").stress("económico")


@pytest.mark.parametrize("word", ["tarde", "director", "software", "zurgalhete"])
def test_phonemize_is_one_transducer(lisbon: orthoepy.Language, word: str) -> None:
    assert pynini.shortestpath(word @ pynini.Far(str(lisbon.path))["phonemize"]).string() == lisbon.phonemize(word)


def test_text_has_rows_of_every_class() -> None:
    assert {row[0] for row in text_rows("pt-PT")} == {row[0] for row in text_rows("pt")}


@pytest.mark.parametrize(("written", "said"), [row[1:] for row in text_rows("pt-PT")])
def test_a_line_is_read_as_its_words(lisbon: orthoepy.Language, written: str, said: str) -> None:
    assert lisbon.normalize(written) == said
