"""Brazilian Portuguese: right values for each kind of rule."""

import pytest

import orthoepy


@pytest.fixture(scope="module")
def pt() -> orthoepy.Language:
    return orthoepy.load("pt")


@pytest.fixture(scope="module")
def rio() -> orthoepy.Language:
    return orthoepy.load("pt", dialect="rio")


def pairs(table: str) -> list[list[str]]:
    """Rows of `text = expected`, parted by semicolons or lines."""
    return [row.strip().split(" = ") for row in table.strip().replace("\n", ";").split(";")]


@pytest.mark.parametrize(
    "syllables",
    [
        "a-bra-ço",
        "ter-ra",
        "nas-cer",
        "ve-lho",
        "ap-to",
        "trans-por-te",
        "ba-ú",
        "mo-i-nho",
        "ca-ir",
        "i-guais",
        "lei-tão",
        "pneu",
        "re-u-nir",
        "su-i-cí-di-o",
        "cai-ro",
        "ca-i-ri-a",
        "mo-raes",
        "down-load",
        "street",
        "bri-an",
    ],
)
def test_syllables(pt: orthoepy.Language, syllables: str) -> None:
    assert pt.syllabify(syllables.replace("-", "")) == syllables.split("-")


@pytest.mark.parametrize(
    "stressed",
    [
        "ˈlâm-pa-da",
        "ˈbên-ção",
        "ma-ˈçã",
        "ˈjo-vens",
        "ˈco-mem",
        "ja-va-ˈli",
        "ra-ˈpaz",
        "co-ˈmum",
        "por-ˈque",
        "ˈsu-per",
        "lhe",
        "vo-ˈce",
        "ˈke-vin",
        "ˈro-bert",
        "ˈtwit-ter",
        "fa-ce-ˈbook",
        "ˈeins-tein",
        "ˈfree",
        "no-ˈvaes",
        "ˈser-gi-o",
        "fer-ˈra-ri",
        "ˈo-nu",
        "ˈna-po-li",
        "ber-ta-ˈnel-li",
    ],
)
def test_stress(pt: orthoepy.Language, stressed: str) -> None:
    assert pt.stress(stressed.replace("-", "").replace("ˈ", "")) == stressed


@pytest.mark.parametrize("breaks", ["pas-sa-gem", "ami-za-de", "gló-ria", "saú-va", "rua"])
def test_line_breaks(pt: orthoepy.Language, breaks: str) -> None:
    assert pt.hyphenate(breaks.replace("-", "")) == breaks


def test_a_nucleus_holds_its_offglide_but_not_the_u_of_qu(pt: orthoepy.Language) -> None:
    assert [(each.onset, each.nucleus, each.coda) for each in pt.word("quaisquer").syllables] == [
        ("qu", "ai", "s"),
        ("qu", "e", "r"),
    ]


CONSONANTS = """
    rosa = ˈhɔ.zɐ; genro = ˈʒẽ.hu; rasgo = ˈhaz.ɡu; cidade = si.ˈda.dʒi; quente = ˈkẽ.tʃi; tranquilo = tɾɐ̃.ˈkwi.lu
    palha = ˈpa.ʎɐ; hino = ˈi.nu; salto = ˈsaw.tu; feliz = fe.ˈlis; d'ouro = ˈdow.ɾu
    Mercosul = meɾ.ko.ˈsuw
"""
X = """
    xícara = ˈʃi.ka.ɾɐ; fênix = ˈfe.niks; sexta = ˈses.tɐ; enxame = ẽ.ˈʃɐ.mi; mexia = me.ˈʃi.ɐ; faixa = ˈfaj.ʃɐ
    exato = e.ˈza.tu; anexar = a.ne.ˈksaɾ; máximo = ˈma.si.mu; bruxa = ˈbɾu.ʃɐ; trouxe = ˈtɾow.si
"""
NASALS = "campo = ˈkɐ̃.pu; som = ˈsõ; mães = ˈmɐ̃j̃s; põe = ˈpõj̃; cantam = ˈkɐ̃.tɐ̃w̃; nuvem = ˈnu.vẽj̃; lama = ˈlɐ.mɐ"
VOWEL_QUALITY = """
    famoso = fa.ˈmo.zu; famosa = fa.ˈmɔ.zɐ; famosos = fa.ˈmɔ.zus; ovo = ˈo.vu; ovos = ˈɔ.vus; bolos = ˈbo.lus
    vender = vẽ.ˈdeɾ; quiser = ki.ˈzɛɾ; cantor = kɐ̃.ˈtoɾ; maior = maj.ˈɔɾ; pobreza = po.ˈbɾe.zɐ; papel = pa.ˈpɛw
    belamente = bɛ.la.ˈmẽ.tʃi; pezinho = pɛ.ˈzi.ɲu; resolve = he.ˈzɔw.vi; resolva = he.ˈzow.vɐ; ideia = i.ˈdɛj.ɐ
    livremente = li.vɾi.ˈmẽ.tʃi; firmemente = fiɾ.mi.ˈmẽ.tʃi; somente = sɔ.ˈmẽ.tʃi; Xavier = ʃa.vi.ˈɛɾ
"""
LOANS = "shopping = ˈʃɔ.pĩ; site = ˈsaj.tʃi; look = ˈlu.ki; spa = is.ˈpa; Sra = se.ˈɲɔ.ɾɐ"
ENGLISH = """
    Steve = is.ˈtʃi.vi; drivers = ˈdɾaj.veɾs; box = ˈbɔks; books = ˈbu.kis; photo = ˈfo.tu; Batman = ˈbɛtʃ.mɐ̃
    fire = ˈfaj.eɾ; startup = is.taɾ.ˈtɐ.pi; softwares = ˈsɔf.tu.eɾs; Oliver = ˈɔ.li.veɾ
"""
ANY_ENGLISH_WORD = """
    includes = ĩ.ˈklu.dʒis; reliable = hi.ˈlaj.a.bow; maintainer = mẽ.ˈtej.neɾ; demonstrated = ˈde.mõs.tɾej.tʃi.dʒi
    human = ˈhju.mɐ̃; gold = ˈɡow.dʒi; point = ˈpõj̃.tʃi; mail = ˈmej.ow; Murphy's = ˈmuɾ.fis
"""
NATIVE_THOUGH_ALSO_ENGLISH = """
    time = ˈtʃi.mi; for = ˈfoɾ; age = ˈa.ʒi; ignore = iɡ.ˈnɔ.ɾi; real = he.ˈaw; come = ˈko.mi; crime = ˈkɾi.mi
    vice = ˈvi.si; musical = mu.zi.ˈkaw; mobilize = mo.bi.ˈli.zi; lateral = la.te.ˈɾaw; leia = ˈlej.ɐ
"""
NAMES = """
    Merkel = ˈmɛɾ.kew; Napoli = ˈna.po.li; Messi = ˈmɛ.si; Rodriguez = ho.ˈdɾi.ɡis; Goulart = ɡu.ˈlaɾ
    Javier = ha.ˈvjɛɾ; Borussia = bo.ˈɾu.si.ɐ; Giorgia = ˈdʒɔɾ.ʒɐ; tsunamis = tsu.ˈnɐ.mis
    Jorge = ˈʒɔɾ.ʒi; Alice = a.ˈli.si; Lorenzo = lo.ˈɾẽ.zu; Suplicy = su.pli.ˈsi; Janete = ʒa.ˈnɛ.tʃi
"""
UNLISTED_NAMES = """
    McZellan = ma.ki.ze.ˈlɐ̃; Bertanelli = beɾ.ta.ˈnɛ.li; Zarowska = za.ˈɾɔvs.kɐ; Ndongala = ĩ.dõ.ˈɡa.lɐ
    Zendrick = ˈzẽ.dɾi.ki; Cleberson = ˈklɛ.beɾ.sõ; Txabal = tʃa.ˈbaw
"""


@pytest.mark.parametrize(
    ("word", "ipa"),
    [
        row
        for table in (
            CONSONANTS,
            X,
            NASALS,
            VOWEL_QUALITY,
            LOANS,
            ENGLISH,
            ANY_ENGLISH_WORD,
            NATIVE_THOUGH_ALSO_ENGLISH,
            NAMES,
            UNLISTED_NAMES,
        )
        for row in pairs(table)
    ],
)
def test_sounds(pt: orthoepy.Language, word: str, ipa: str) -> None:
    assert pt.phonemize(word) == ipa


@pytest.mark.parametrize(
    ("word", "source"),
    pairs(
        "verde = listed; weekly = listed; casamento = derived; d'ouro = derived; háfnio = derived; zwick = predicted"
    ),
)
def test_only_a_foreign_looking_word_is_predicted(pt: orthoepy.Language, word: str, source: str) -> None:
    assert pt.word(word).source == source


@pytest.mark.parametrize(("typed", "meant"), pairs("Marcio = Márcio; Doria = Dória; Tania = Tânia; Cicero = Cícero"))
def test_a_name_gets_its_accent_back(pt: orthoepy.Language, typed: str, meant: str) -> None:
    assert pt.phonemize(typed) == pt.phonemize(meant)


@pytest.mark.parametrize(
    ("typed", "meant"),
    pairs("tambem = também; nao = não; saude = saúde; crianca = criança; gavioes = gaviões; lavavel = lavável"),
)
def test_a_word_typed_without_its_accents_is_read_as_meant(pt: orthoepy.Language, typed: str, meant: str) -> None:
    assert pt.phonemize(typed) == pt.phonemize(meant)


@pytest.mark.parametrize(
    ("word", "accented"),
    pairs("esta = está; pais = país; duvida = dúvida; divida = dívida; publica = pública; franca = frança")
    + pairs("reverencia = reverência"),
)
def test_a_word_without_accents_stays_itself(pt: orthoepy.Language, word: str, accented: str) -> None:
    assert pt.phonemize(word) != pt.phonemize(accented)


@pytest.mark.parametrize(("word", "ipa"), pairs("costas = ˈkɔʃ.tɐʃ; desde = ˈdeʒ.dʒi; rir = ˈχiχ; tarde = ˈtaʁ.dʒi"))
def test_rio(rio: orthoepy.Language, word: str, ipa: str) -> None:
    assert rio.phonemize(word) == ipa


@pytest.mark.parametrize(
    ("notation", "text", "sao_paulo", "in_rio"),
    [
        ("respell", "três mulheres", "TRÊS moo-LYÉH-rees", "TRÊSH moo-LYÉH-reesh"),
        ("respell", "falar alto", "fah-LAHr AHL-too", "fah-LAHh AHL-too"),
        ("xsampa", "pães", '"p6~j~s', '"p6~j~S'),
        ("piper", "portas", "pˈɔɾtɐs", "pˈɔxtɐʃ"),
        ("piper", "que ano em casa", "kɪʲ ˈɐ̃nw eɪŋ kˈazɐ", "kɪʲ ˈɐ̃nw eɪŋ kˈazɐ"),
        ("mfa", "esquerdas", "i s c e x d ɐ s", "i ʃ c e x d ɐ ʃ"),
        ("espeak", "portas", "pˈɔɾətæs", "pˈɔxtæʃ"),
        ("espeak", "bastante", "bˌastˈɐ̃ŋtʃy", "bˌaʃtˈɐ̃ŋtʃy"),
    ],
)
def test_notations(
    pt: orthoepy.Language, rio: orthoepy.Language, notation: str, text: str, sao_paulo: str, in_rio: str
) -> None:
    assert pt.phonemize(text, notation=notation) == sao_paulo
    assert rio.phonemize(text, notation=notation) == in_rio


@pytest.mark.parametrize(
    ("written", "ipa"),
    pairs("ˈpai = ˈpaj; ˈpaɪ = ˈpaj; ˈseu = ˈsew; ˈpɐ̃ũ = ˈpɐ̃w̃; ˈpãʊ̃ = ˈpɐ̃w̃; saˈidɐ = sa.ˈi.dɐ; ˈhi.u = ˈhi.u"),
)
def test_a_given_diphthong_gains_no_syllable(pt: orthoepy.Language, written: str, ipa: str) -> None:
    assert pt.phonemize(f"[[{written}]]") == ipa


def test_given_phones_are_respelt(pt: orthoepy.Language) -> None:
    assert pt.phonemize("[[ˈkɐ̃.pu]]", notation="respell") == "KÃHM-poo"


@pytest.mark.parametrize(
    ("notation", "text", "sao_paulo", "in_rio"),
    [
        ("ipa", "as aves", "ɐz ˈa.vis", "ɐz ˈa.viʃ"),
        ("ipa", "as, aves", "ɐs, ˈa.vis", "ɐʃ, ˈa.viʃ"),
        ("ipa", "os dois pés", "uz ˈdojs ˈpɛs", "uʒ ˈdojʃ ˈpɛʃ"),
        ("ipa", "por isso", "poɾ ˈi.su", "poɾ ˈi.su"),
        ("ipa", "caça ilegal", "ˈkas i.le.ˈɡaw", "ˈkas i.le.ˈɡaw"),
        ("ipa", "vinte e um", "ˈvĩtʃ i ˈũ", "ˈvĩtʃ i ˈũ"),
        ("respell", "os dois olhos", "ooz DÔH-eez ÓH-lyoos", "oozh DÔH-eez ÓH-lyoosh"),
        ("respell", "por algum", "pohr ahl-GŨHM", "pohr ahl-GŨHM"),
    ],
)
def test_sandhi(
    pt: orthoepy.Language, rio: orthoepy.Language, notation: str, text: str, sao_paulo: str, in_rio: str
) -> None:
    assert pt.phonemize(text, notation=notation, sandhi=True) == sao_paulo
    assert rio.phonemize(text, notation=notation, sandhi=True) == in_rio


@pytest.mark.parametrize(
    ("word", "readings"),
    [("gosto", ["ˈɡos.tu", "ˈɡɔs.tu"]), ("sede", ["ˈsɛ.dʒi", "ˈse.dʒi"]), ("gato", ["ˈɡa.tu"])],
)
def test_homographs_have_variants(pt: orthoepy.Language, word: str, readings: list[str]) -> None:
    assert [each.phones for each in pt.pronunciations(word)] == readings


@pytest.mark.parametrize("dialect", ["sao-paulo", "rio"])
@pytest.mark.parametrize("notation", ["ipa", "respell", "xsampa", "espeak", "piper", "kokoro", "mfa"])
def test_dialects_and_notations_follow_a_homograph(dialect: str, notation: str) -> None:
    language = orthoepy.load("pt", dialect=dialect)
    chosen, verb, noun = (language.phonemize(f"eu {word}", notation=notation) for word in ("gosto", "gósto", "gôsto"))
    assert chosen == verb != noun


SAID_AS = """
    CPI = cê pê í; OAB = ó á bê; ONU = onu; PIB = pib; CPFs = cê pê éfis; tipo O = tipo ó; vitamina E = vitamina é
    o jornal O Globo = o jornal o globo; VEJA O QUE É A VIDA = veja o que é a vida; Wi-Fi = uaifái
    BYD = bê ípsilon dê; AMB = á êmi bê; 2 GB = dois gigabáites; 30°C = trinta graus célsius
"""


@pytest.mark.parametrize(("written", "words"), pairs(SAID_AS))
def test_capitals_and_units_are_said_as_words(pt: orthoepy.Language, written: str, words: str) -> None:
    assert pt.phonemize(written) == pt.phonemize(words)


def test_ssml_asks_for_an_ordinal(pt: orthoepy.Language) -> None:
    text = (
        '<speak>o <say-as interpret-as="ordinal">3</say-as> e a <say-as interpret-as="ordinal">2</say-as> vez</speak>'
    )
    assert pt.normalize(text, markup="ssml") == "o terceiro e a segunda vez"
