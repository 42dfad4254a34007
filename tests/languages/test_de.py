"""German: right values for each kind of rule."""

import pytest

import orthoepy


@pytest.fixture(scope="module")
def de() -> orthoepy.Language:
    return orthoepy.load("de")


@pytest.mark.parametrize(
    ("word", "ipa"),
    [
        ("Tag", "ˈtaːk"),
        ("Tage", "ˈtaː.ɡə"),
        ("Kuchen", "ˈkuː.xən"),
        ("Küche", "ˈkʏ.çə"),
        ("König", "ˈkøː.nɪç"),
        ("Nation", "na.ˈtsi̯oːn"),
        ("beachten", "bə.ˈʔax.tən"),
        ("Garten", "ˈɡaʁ.tən"),
        ("der", "deːɐ̯"),
        # Swiss spelling, and that before 1996
        ("Grösse", "ˈɡʁøː.sə"),
        ("Schuß", "ˈʃʊs"),
        # The commoner of two homographs
        ("seine", "ˈzaɪ̯.nə"),
        ("allen", "ˈa.lən"),
        ("Daten", "ˈdaː.tən"),
        ("kostet", "ˈkɔs.tət"),
        ("Masse", "ˈma.sə"),
        # The dictionary's slips
        ("Download", "ˈdaʊ̯n.lɔʊ̯t"),
        ("wiederholt", "ˌviː.dɐ.ˈhoːlt"),
    ],
)
def test_listed_words(de, word, ipa):
    assert de.pronunciations(word)[0][::2] == (ipa, "listed")


@pytest.mark.parametrize(
    ("word", "ipa", "stress"),
    [
        # A seam devoices, starts a syllable with a glottal stop, and restarts st and sp.
        ("Sandkomet", "ˈzant.ko.ˌmeːt", "ˈSand-ko-ˌmet"),
        ("Hundeacker", "ˈhʊn.də.ˌʔa.kɐ", "ˈHun-de-ˌa-cker"),
        ("Gurkenstern", "ˈɡʊʁ.kən.ˌʃtɛʁn", "ˈGur-ken-ˌstern"),
        ("Kometenteich", "ko.ˈmeː.tən.ˌtaɪ̯ç", "Ko-ˈme-ten-ˌteich"),
        ("Flußkomet", "ˈflʊs.ko.ˌmeːt", "ˈFluß-ko-ˌmet"),
        # Prefixes and endings
        ("zerhäkeln", "tsɛɐ̯.ˈhɛː.kəln", "zer-ˈhä-keln"),
        ("Wolkenschieberin", "ˈvɔl.kən.ˌʃiː.bə.ʁɪn", "ˈWol-ken-ˌschie-be-rin"),
        ("Mondbestaunung", "ˈmoːnt.bə.ˌʃtaʊ̯.nʊŋ", "ˈMond-be-ˌstau-nung"),
        # English
        ("games", "ˈɡɛɪ̯ms", "ˈgames"),
        ("life", "ˈlaɪ̯f", "ˈlife"),
        # Learned weights, and letter names
        ("blonken", "ˈblɔŋ.kən", "ˈblon-ken"),
        ("xkf", "ɪks.kaː.ˈʔɛf", "ˈxkf"),
    ],
)
def test_unlisted_words(de, word, ipa, stress):
    phones, _, source = de.pronunciations(word)[0]
    assert phones == ipa and source in ("derived", "predicted")
    assert de.stress(word) == stress


@pytest.mark.parametrize(
    ("word", "ipa", "stress"),
    [
        # Names, and a loan that is commoner than its German homograph
        ("James", "ˈdʒɛɪ̯ms", "ˈJames"),
        ("Trump", "ˈtʁamp", "ˈTrump"),
        # German vowels, w and r, and voiceless codas
        ("Watson", "ˈvɔt.sən", "ˈWat-son"),
        ("Fashion", "ˈfɛ.ʃən", "ˈFa-shion"),
        ("Slides", "ˈslaɪ̯ts", "ˈSlides"),
        # Endings
        ("Updates", "ˈap.ˌdɛɪ̯ts", "ˈUp-ˌdates"),
        ("gelikt", "ɡə.ˈlaɪ̯kt", "ge-ˈlikt"),
        # Compounds
        ("Cloudspeicher", "ˈklaʊ̯t.ˌʃpaɪ̯.çɐ", "ˈCloud-ˌspei-cher"),
        ("Gamingmaus", "ˈɡɛɪ̯.mɪŋ.ˌmaʊ̯s", "ˈGa-ming-ˌmaus"),
        ("Kometenupdate", "ko.ˈmeː.tən.ˌʔap.ˌdɛɪ̯t", "Ko-ˈme-ten-ˌup-ˌdate"),
    ],
)
def test_english_loans(de, word, ipa, stress):
    assert (de.phonemize(word), de.stress(word)) == (ipa, stress)


@pytest.mark.parametrize(
    ("word", "ipa", "syllables"),
    [
        ("includes", "ɪn.ˈkluːts", 2),
        ("prohibited", "pʁo.ˈhɪ.bɪ.tɪt", 4),
        ("Homebrew", "ˈhɔʊ̯m.ˌbʁuː", 2),
        ("it", "ˈɪt", 1),
        ("credit", "ˈkʁɛ.dɪt", 2),
    ],
)
def test_any_english_word_keeps_its_syllables_and_stress(de, word, ipa, syllables):
    assert (de.phonemize(word), de.count(word)) == (ipa, syllables)


@pytest.mark.parametrize(
    ("word", "ipa"),
    [
        # The shared table, with a German accent and a genitive
        ("Berlusconi", "bɛʁ.lʊs.ˈkoː.ni"),
        ("Ronaldos", "ʁo.ˈnal.dos"),
        ("Cavalli", "ka.ˈva.li"),
        ("Rutte", "ˈʁʏ.tə"),
        # German's own form
        ("Turin", "tu.ˈʁiːn"),
        ("Lüneburger", "ˈlyː.nə.ˌbʊʁ.ɡɐ"),
        # By origin, also in German transliteration
        ("Bratescu", "bʁa.ˈtɛs.ku"),
        ("Schurakow", "ʃu.ˈʁaː.kɔf"),
    ],
)
def test_names(de, word, ipa):
    assert de.phonemize(word) == ipa


@pytest.mark.parametrize(
    ("word", "start", "end"), [("Ngombo", "ɛn.", ""), ("Mkapa", "ɛm.", ""), ("Zwickl", "", ".kəl")]
)
def test_no_word_gets_a_cluster_that_nobody_can_say(de, word, start, end):
    ipa = de.phonemize(word).lstrip("ˈˌ")
    assert ipa.startswith(start) and ipa.endswith(end)


@pytest.mark.parametrize(
    ("word", "ipa"), [("wie's", "ˈviːs"), ("ich's", "ˈɪçs"), ("der's", "deːɐ̯s"), ("Booth's", "ˈbuːθs")]
)
def test_a_clitic_s_keeps_its_sound(de, word, ipa):
    assert de.phonemize(word) == ipa


@pytest.mark.parametrize(
    ("word", "ipa"),
    [
        # Parts, the dictionary's compounds and forms, and a genitive
        ("Modusfrage", "ˈmoː.dʊs.ˌfʁaː.ɡə"),
        ("Spielmodus", "ˈʃpiːl.ˌmoː.dʊs"),
        ("Krisenmodus", "ˈkʁiː.zən.ˌmoː.dʊs"),
        ("unerwartete", "ˈʊn.ʔɛɐ̯.ˌvaʁ.tə.tə"),
        ("Mallorcas", "ma.ˈjɔʁ.kas"),
        # Not its kin
        ("Amazone", "ama.ˈtsoː.nə"),
    ],
)
def test_a_correction_reaches_its_family(de, word, ipa):
    assert de.phonemize(word).replace(".", "").lstrip("ˌ") == ipa.replace(".", "")


def test_piper_writes_the_newer_symbols(de):
    assert de.phonemize("fünf kurze Straßen", notation="piper") == "fˈʏnf kˈʊɐtsə ʃtrˈɑːsən"
    assert de.phonemize("fünf kurze Straßen", notation="espeak") == "fˈynf kˈʊɾtsə ʃtɾˈɑːsən"


@pytest.mark.parametrize(
    ("word", "ipa"),
    [("Boot", "ˈboːt"), ("Hut", "ˈhuːt"), ("Rind", "ˈʁɪnt"), ("Made", "ˈmaː.də"), ("brave", "ˈbʁaː.və")],
)
def test_english_overrides_no_native_word(de, word, ipa):
    assert de.phonemize(word) == ipa


@pytest.mark.parametrize(("typed", "meant"), [("fuer", "für"), ("koennen", "können"), ("gibts", "gibt's")])
def test_casual_spellings(de, typed, meant):
    assert de.phonemize(typed).lstrip("ˈ") == de.phonemize(meant).lstrip("ˈ")


def test_homographs_are_variants(de):
    assert [variant[0] for variant in de.pronunciations("weg")][:2] == ["ˈvɛk", "ˈveːk"]


@pytest.mark.parametrize(
    ("syllables", "line_breaks"),
    [
        ("Fort-schritt", "Fort-schritt"),
        ("be-greif-bar", "be-greif-bar"),
        ("Zu-cker", "Zu-cker"),
        ("Fens-ter", "Fens-ter"),
        ("sin-gen", "sin-gen"),
        ("Na-ti-on", "Na-ti-on"),
        ("A-bend", "Abend"),
        ("Fa-mi-li-e", "Fa-mi-lie"),
        ("Fei-er-a-bend", "Fei-er-abend"),
        ("See-u-fer", "See-ufer"),
        ("A-dres-se", "Ad-res-se"),
        ("Bi-o-top", "Bio-top"),
        ("Soft-ware-ent-wick-ler", "Soft-ware-ent-wick-ler"),
    ],
)
def test_syllables_and_line_breaks(de, syllables, line_breaks):
    word = syllables.replace("-", "")
    assert de.syllabify(word) == syllables.split("-")
    assert de.hyphenate(word) == line_breaks
    assert de.count(word) == syllables.count("-") + 1


@pytest.mark.parametrize("word", ["verfemteren", "Farbbandabdeckung", "Grüntee", "Zwurgelmanko", "bekometen", "pst"])
def test_stress_marks_the_same_syllables(de, word):
    assert de.stress(word).replace("ˈ", "").replace("ˌ", "").split("-") == de.syllabify(word)


def test_the_u_of_qu_is_no_nucleus(de):
    assert [(part.onset, part.nucleus, part.coda) for part in de.word("Quelle").syllables] == [
        ("Qu", "e", "l"),
        ("l", "e", ""),
    ]


@pytest.mark.parametrize(
    ("text", "ipa", "stress"),
    [
        ("21", "ˌaɪ̯n.ʔʊnt.ˈtsvan.tsɪç", "ˌein-und-ˈzwan-zig"),
        ("800", "ˌaxt.ˈhʊn.dɐt", "ˌacht-ˈhun-dert"),
        ("2020", "ˌtsvaɪ̯.taʊ̯.zənt.ˈtsvan.tsɪç", "ˌzwei-tau-send-ˈzwan-zig"),
        ("1980er", "ˌnɔʏ̯n.tseːn.hʊn.dɐt.ˈʔax.tsɪ.ɡɐ", "ˌneun-zehn-hun-dert-ˈacht-zi-ger"),
        ("103te", "ˌaɪ̯n.hʊn.dɐt.ˈdʁɪ.tə", "ˌein-hun-dert-ˈdrit-te"),
    ],
)
def test_a_numeral_is_one_word_stressed_on_its_last_part(de, text, ipa, stress):
    assert (de.phonemize(text), de.stress(de.normalize(text))) == (ipa, stress)


@pytest.mark.parametrize("word", ["unterschied", "flucht", "roman", "august", "band", "modern", "umfahren", "umgehen"])
def test_a_homograph_alone_has_its_first_reading(de, word):
    assert de.phonemize(word) == de.pronunciations(word)[0][0]


def test_say_as_gives_an_ordinal(de):
    ordinal = '<say-as interpret-as="ordinal">3</say-as>'
    assert de.normalize(f"der {ordinal}, am {ordinal}", markup="ssml") == "der dritte, am dritten"


@pytest.mark.parametrize(("text", "ipa"), [("UZK", "uː.tsɛt.ˈkaː"), ("KG", "kaː.ˈɡeː"), ("UNO", "ˈuː.no")])
def test_an_initialism_is_one_word(de, text, ipa):
    assert de.phonemize(text) == ipa


@pytest.mark.parametrize(
    ("text", "stressed"), [("Wir umfahren den Stau", "um-ˈfah-ren"), ("Dort sprach August Bebel", "ˈAu-gust")]
)
def test_stress_follows_the_choice_of_a_homograph(de, text, stressed):
    assert stressed in de.stress(text).replace("ˌ", "").split()


@pytest.mark.parametrize(
    ("notation", "written"),
    [("ipa", "ˈʃtʁaː.sə"), ("xsampa", '"StRa:.s@'), ("espeak", "ʃtɾˈɑːsə"), ("piper", "ʃtrˈɑːsə")],
)
def test_notations(de, notation, written):
    assert de.phonemize("Straße", notation=notation) == written


@pytest.mark.parametrize(
    ("parts", "stems"),
    [
        ("Schul hof", "Schule hof"),
        ("Bücher regal", "Buch regal"),
        ("Abend sonne", "Abend sonne"),
        ("Eis becher", "Eis becher"),
        ("Ost kenianische", "Ost kenianische"),
        ("Häkel nadel", "Häkel nadel"),
        ("Fahr rad", "Fahr rad"),
        ("Kranken haus", "Krank haus"),
        ("Kuehl schrank tuer", "Kühl schrank tuer"),
        ("Strassen sperre", "Straße sperre"),
        ("Rot kreuz schwester", "Rot kreuz schwester"),
        ("Hochzeits messe", "Hochzeit messe"),
        ("Donau dampf schiff fahrts gesellschafts kapitän", "Donau dampf schiff fahrt gesellschaft kapitän"),
    ],
)
def test_compounds(de, parts, stems):
    found = de.decompound(parts.replace(" ", ""))
    assert [part.surface for part in found] == parts.split()
    assert [part.stem for part in found] == stems.split()


@pytest.mark.parametrize(
    "word",
    ["romantischen", "vereinbart", "Abteilung", "Kleidung", "Kombination", "Kartoffel", "Hochzeit", "teilweise"],
)
def test_simple_and_set_words_stay_whole(de, word):
    assert [part.surface for part in de.decompound(word)] == [word]


def test_the_source_tells_parts_from_learned_weights(de):
    assert [de.word(word).source for word in ("Komet", "Sandkomet", "blonken")] == ["listed", "derived", "predicted"]


@pytest.mark.parametrize(
    ("syllables", "line_breaks"),
    [
        # Stems parted as spoken, in their forms and compounds
        ("E-ner-gie", "Ener-gie"),
        ("in-te-res-sant", "in-te-res-sant"),
        ("Fach-a-bi-tur", "Fach-abi-tur"),
        ("da-rum", "da-rum"),
        ("E-ner-gie-wen-de", "Ener-gie-wen-de"),
        ("Bud-get", "Bud-get"),
        ("bud-ge-tiert", "bud-ge-tiert"),
        ("Wil-li-am", "Wil-li-am"),
        # A lone vowel stays with its stem.
        ("Ko-o-pe-ra-ti-on", "Ko-ope-ra-ti-on"),
        ("so-e-ben", "so-eben"),
        ("I-de-o-lo-gie", "Ideo-lo-gie"),
        # Single words
        ("bay-e-ri-schen", "bay-e-ri-schen"),
        ("Yor-ker", "Yor-ker"),
    ],
)
def test_breaks_of_common_words(de, syllables, line_breaks):
    word = syllables.replace("-", "")
    assert de.syllabify(word) == syllables.split("-")
    assert de.hyphenate(word) == line_breaks
    assert de.stress(word).replace("ˈ", "").replace("ˌ", "") == syllables


def test_signs_and_units_are_read_as_words_that_sound_right(de):
    assert de.phonemize("info@firma.de").split()[1] == "ˈɛt"
    assert de.phonemize("5 Mbit") == "ˈfʏnf ˈmeː.ɡa.ˌbɪt"
