"""Dutch: right values for each kind of rule."""

import re

import pytest

import orthoepy
from support import ROOT


@pytest.fixture(scope="module")
def nl() -> orthoepy.Language:
    return orthoepy.load("nl")


def words(table: str) -> list[str]:
    return table.split()


def readings(table: str) -> list[list[str]]:
    """Entries of `text=expected`, parted by white space."""
    return [entry.split("=") for entry in table.split()]


@pytest.mark.parametrize(
    "syllables",
    words(
        """
        dro-men drom-men e-ten ot-to herf-stig amb-te-naar be-grij-pen koei-en vi-a-duct ni-veau mu-se-um ba-by
        hut-sky yo-ga ro-yaal qua-si i-dee-ën be-ïn-vloe-den bla-sé-eend IJs-land lach-en lang-e tan-go tax-i sex-y
        lo-gi-sche au-too-tje ka-tje ba-by-op-pas kin-der-arts ver-an-de-ren heel-al waar-om team web-site
        spa-ghet-ti ri-chard ar-ran-ge-ment lit-tle cas-tle mi-cro-scoop bi-o-sco-pen eas-tern broad-way frank-rijk
        frans-ta-li-ge ant-werp-se boed-dhis-ti-sche af-gha-nis-tan in-ter-na-ti-o-na-le hard-ware ge-re-tweet take
        """
    ),
)
def test_spoken_syllables(nl, syllables):
    assert nl.syllabify(syllables.replace("-", "")) == syllables.split("-")


@pytest.mark.parametrize("syllables", ["la-chen", "lan-ge", "ta-xi", "e-ten", "kat-je", "ba-by-op-pas"])
def test_dictionary_syllables(nl, syllables):
    assert nl.syllabify(syllables.replace("-", ""), style="dictionary") == syllables.split("-")


@pytest.mark.parametrize("broken", words("eten la-chen taxi ra-dio mens-apen ko-nin-gen par-ke-ren ohio maat-jes"))
def test_line_breaks(nl, broken):
    assert nl.hyphenate(broken.replace("-", "")) == broken


@pytest.mark.parametrize(
    "stressed",
    words(
        """
        be-ˈze-ten ˈbe-zem ge-ˈge-ven ˈge-ven te-ˈvre-den ˈte-gen ver-ˈge-ten her-ˈha-len ont-ˈmoe-ten bak-ke-ˈrij
        vrien-ˈdin u-ni-ver-si-ˈteit par-ˈke-ren ˈzon-ne-ˌbril ˌzes-ˈkleu-rig ˈei-ˌvor-mig ˈop-ˌbel-len
        ˌo-ver-ˈtui-gen on-ˈmo-ge-lijk ˈon-ˌkruid
        """
    ),
)
def test_stress(nl, stressed):
    assert nl.stress(stressed.translate(str.maketrans("", "", "-ˈˌ"))) == stressed


@pytest.mark.parametrize(
    ("word", "ipa"),
    readings(
        """
        bomen=ˈboː.mən bommen=ˈbɔ.mən lachen=ˈlɑ.xən nieuw=ˈniu̯ huis=ˈɦœy̯s auto's=ˈɑu̯.toːs
        hond=ˈɦɔnt honden=ˈɦɔn.dən opzet=ˈɔp.ˌsɛt zakdoek=ˈzɑɡ.ˌduk bank=ˈbɑŋk wordt=ˈʋɔrt
        aardig=ˈaːr.dəx eerlijk=ˈeːr.lək logisch=ˈloː.ɣis politie=poː.ˈli.tsi meisje=ˈmɛi̯.ʃə
        garage=ɣaː.ˈraː.ʒə chauffeur=ʃoː.ˈføːr team=ˈtim gamen=ˈɡeː.mən weekend=ˈʋik.ˌɛnt
        de=də z'n=zən 't=ət tv=teː.ˈveː
        """
    ),
)
def test_sounds(nl, word, ipa):
    assert nl.phonemize(word) == ipa


@pytest.mark.parametrize(
    ("word", "ipa"),
    readings(
        """
        jammer=ˈjɑ.mər reed=ˈreːt sloeg=ˈslux poeder=ˈpu.dər debat=deː.ˈbɑt terug=tə.ˈrʏx opnieuw=ɔp.ˈniu̯
        verkochten=vər.ˈkɔx.tən verbonden=vər.ˈbɔn.dən meegemaakt=ˈmeː.ɣə.ˌmaːkt zangeres=zɑ.ŋə.ˈrɛs
        deadline=ˈdɛt.lɑi̯n gechat=ɣə.ˈtʃɛt marketingteam=ˈmɑr.kə.tɪŋ.ˌtim queen=ˈkʋin courgette=kur.ˈʒɛ.tə
        """
    ),
)
def test_everyday_words_and_loans(nl, word, ipa):
    assert nl.phonemize(word) == ipa


@pytest.mark.parametrize(
    ("word", "ipa"),
    readings(
        """
        vóórkomen=ˈvoːr.ˌkoː.mən voorkómen=voːr.ˈkoː.mən dóórlopen=ˈdoːr.ˌloː.pən doorlópen=doːr.ˈloː.pən
        écht=ˈɛxt wél=ˈʋɛl móói=ˈmoːi̯ één=ˈeːn cafés=kaː.ˈfeːs
        """
    ),
)
def test_an_acute_marks_the_stress_and_keeps_the_sound(nl, word, ipa):
    assert nl.phonemize(word) == ipa


def test_a_seam_restarts_the_sound_rules(nl):
    assert nl.phonemize("broodoven") == "ˈbroːt.ˌoː.vən"
    assert nl.phonemize("broden") == "ˈbroː.dən"


def test_an_unknown_stem_is_read_by_the_rules(nl):
    (found,) = nl.pronunciations("beknurpen", nbest=1)
    assert (found.phones, found.source) == ("bə.ˈknʏr.pən", "predicted")


def test_a_word_with_two_readings_offers_both(nl):
    assert [found.phones for found in nl.pronunciations("bedelen")] == ["ˈbeː.də.lən", "bə.ˈdeː.lən"]


@pytest.mark.parametrize(
    ("word", "keys"),
    readings(
        """
        lopen=lóp0n bezem=béz0m bezet=b0zet lijk=lïk koud=kät huis=hüs boek=bök neus=nës leeuw=lê nieuw=nî
        haai=hÁ mooi=mÓ boei=bÖ hoi=hO lang=laµ sjaal=ßál oranje=órañ0 katje=kað0 gracht=graæt
        """
    ),
)
def test_keyboard_notation(nl, word, keys):
    assert nl.phonemize(word, notation="keyboard") == keys


def test_other_notations(nl):
    assert nl.phonemize("schrijven", notation="espeak") == "sxrˈɛɪvən"
    assert nl.phonemize("water", notation="xsampa") == '"v\\a:.t@r'


@pytest.mark.parametrize(
    "parts",
    ["honderd acht", "negentienhonderd vierentachtig", "tweeduizend elf", "driehonderd eerste", "honderd en elf"],
)
def test_a_long_numeral_sounds_as_its_parts(nl, parts):
    assert nl.phonemize(parts.replace(" ", "")) == nl.phonemize(parts)


def test_stress_follows_the_reading_of_a_homograph(nl):
    assert nl.stress("te voorkomen").endswith("voor-ˈko-men")
    assert nl.stress("vaak voorkomen").endswith("ˈvoor-ˌko-men")


def test_a_bare_numeral_can_be_asked_for_as_an_ordinal(nl):
    assert nl.normalize('<speak><say-as interpret-as="ordinal">3</say-as></speak>', markup="ssml") == "derde"


def test_capitals_are_spelt_unless_they_make_a_word(nl):
    assert nl.phonemize("CDA") == "ˈseː ˈdeː ˈaː"
    assert nl.phonemize("NAVO") == "ˈnaː.voː"
    assert nl.phonemize("hbo'ers") == nl.phonemize("HBO'ers") == "ˈɦaː ˈbeː ˈoː.ərs"
    assert nl.phonemize("IJ") == nl.phonemize("ij")
    assert nl.phonemize("HET") == nl.phonemize("het")


@pytest.mark.parametrize(
    "parts",
    words(
        """
        kinder+arts zonne+bril stads+park boeken+kast tand+arts arbeids+markt avond+eten belasting+dienst natuur+wetten
        gelijk+spel verhuizing rapport ballade maandag blokkeert rederij
        """
    ),
)
def test_compounds(nl, parts):
    assert [part.surface for part in nl.decompound(parts.replace("+", ""))] == parts.split("+")


def test_a_syllable_has_an_onset_a_nucleus_and_a_coda(nl):
    syllables = nl.word("schrijfsters").syllables
    assert [(each.onset, each.nucleus, each.coda) for each in syllables] == [("schr", "ij", "f"), ("st", "e", "rs")]


def test_no_stem_has_a_second_stress_that_would_take_its_first(nl):
    stems = (ROOT / "grammars" / "nl" / "data" / "stems.tsv").read_text("utf-8")
    assert re.findall(r"\S*ˈ[^+\sˈˌ]*ˌ\S*", stems) == []
    assert nl.stress("Unilever") == "ˈU-ni-le-ver"


@pytest.mark.parametrize(
    ("word", "ipa"), [("pixels", "ˈpɪk.səls"), ("virale", "vi.ˈraː.lə"), ("psychologe", "psi.xoː.ˈloː.ɣə")]
)
def test_a_word_takes_no_loan_sound_from_its_lookalike(nl, word, ipa):
    assert nl.phonemize(word) == ipa


@pytest.mark.parametrize(
    "stressed",
    words(
        """
        ˈte-ke-ning ˈte-ke-nin-gen ˈna-ˌden-ken werk-ˈloos-heid een-ˈdrach-tig ˈuit-ˌno-di-gen ˈaan-ge-ˌkon-digd
        be-ˈëin-digd ver-ˈbe-te-ren ka-ˈlen-der fo-to-ˈgeen mo-no-ˈlo-gen
        """
    ),
)
def test_the_stress_of_derived_words(nl, stressed):
    got = nl.stress(re.sub("[-ˈˌ]", "", stressed))
    assert got.replace("-", "").replace("ˌ", "") == stressed.replace("-", "").replace("ˌ", "")


def test_a_corrected_stem_mends_its_compounds(nl):
    assert nl.phonemize("papavertheezakje").startswith("paː.ˈpaː.vər.")


def test_a_new_compound_keeps_the_late_stress_of_its_first_word(nl):
    assert nl.stress("openluchtschaken").replace("ˌ", "") == "o-pen-ˈlucht-scha-ken"


def test_no_consonant_crosses_a_seam(nl):
    assert ".tɪŋ.ˌaːn." in nl.phonemize("belastingaangifte")


@pytest.mark.parametrize(("typed", "word"), readings("eentalig=ééntalig produktiehal=productiehal"))
def test_another_spelling_has_the_same_sounds(nl, typed, word):
    assert re.sub("[ˈˌ]", "", nl.phonemize(typed)) == re.sub("[ˈˌ]", "", nl.phonemize(word))


@pytest.mark.parametrize(
    ("word", "ipa"),
    readings(
        """
        includes=ɪŋ.ˈkluts prohibited=proː.ˈɦɪ.bɪ.tɪt thoughtfulness=ˈtɔt.fəl.nɪs the=də
        Oostende=oːst.ˈɛn.də Oirschot=ˈoːr.ˌsxɔt Nijkerk=ˈnɛi̯.ˌkɛrk Rheden=ˈreː.dən Haelen=ˈɦaː.lən Theo=ˈteː.oː
        Berlusconi=bɛr.lus.ˈkoː.ni afstandsbediening=ˈɑf.ˌstɑntz.bə.ˌdi.nɪŋ
        """
    ),
)
def test_english_words_and_names(nl, word, ipa):
    assert nl.phonemize(word) == ipa


@pytest.mark.parametrize("word", ["McGrawley", "tvflomp", "Mbolongo", "Mbappé", "kpnflomp"])
def test_no_word_starts_with_a_cluster_that_nobody_can_say(nl, word):
    assert re.match("ˈ?[^aeiouɑɛɪɔə.]?[aeiouɑɛɪɔə]", nl.phonemize(word))


@pytest.mark.parametrize(
    "stems", words("ziekenhuis=ziek+huis leesbril=lees+bril scheepswerf=schip+werf wetsvoorstel=wet+voorstel")
)
def test_a_part_has_the_stem_that_a_search_would_ask_for(nl, stems):
    word, _, expected = stems.partition("=")
    assert [part.stem for part in nl.decompound(word)] == expected.split("+")
