"""Written syllables: glides are told from vowels, then each vowel takes the longest onset."""

import pynini
from pynini import cross
from pynini.lib import pynutil

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from .letters import CONSONANT, MARGIN, SEGMENT, VOWEL, WORD_END, A, E, O, U, any_of

CLUSTER = any_of("pr br tr dr cr gr fr vr kr pl bl cl gl fl kl tl ch lh nh sh ph th tch chr phr thr qU qÜ gU gÜ")
ONSET = (CONSONANT | CLUSTER) + one_of("'YÜ").ques
# An i or u is a full vowel before these: ra-i-nha, sa-ir, ju-iz, a-in-da, pa-ul.
HIATUS_CODA = "nh" | one_of("lmnrz") + (EOS | (CONSONANT - one_of("hr")))

_HIATUS = Stage(
    "hiatus",
    Rule(
        "u after q or g belongs to the onset",
        mapping({"u": "U", "ü": "Ü"}),
        left=one_of("qg"),
        right=VOWEL,
        examples={"água": "á-gua", "paraguai": "pa-ra-guai", "guia": "gui-a"},
    ),
    Rule(
        "i and u stand alone before nh or a coda other than s",
        insert("-"),
        left=VOWEL,
        right=one_of("iu") + HIATUS_CODA,
        examples={"rainha": "ra-i-nha", "juiz": "ju-iz", "ainda": "a-in-da", "bairro": "bair-ro"},
    ),
    Rule(
        "final iu is a diphthong",
        cross("u", "U"),
        left="i",
        right=WORD_END,
        examples={"partiu": "par-tiu", "saiu": "sa-iu", "ciumento": "ci-u-men-to"},
    ),
    Rule(
        "the i of a suffix stands apart from a stem in u",
        insert("-"),
        left=(CONSONANT - "c") + "u",
        right="i" + (any_of("ç ci cí z r") | "d" + any_of("ad ez or oso osa")),
        examples={"destruição": "des-tru-i-ção", "ingenuidade": "in-ge-nu-i-da-de", "cuidado": "cui-da-do"},
    ),
)
_DIPHTHONGS = Stage(
    "diphthongs",
    Rule(
        "i is a glide after another vowel",
        cross("i", "I"),
        left=A | E | O | U,
        right=(SEGMENT - "U") | "-" | EOS,
        examples={"caixa": "cai-xa", "praia": "prai-a", "xiita": "xi-i-ta", "saída": "sa-í-da"},
    ),
    Rule("u is a glide after a, e or o", cross("u", "U"), left=A | E | O, examples={"causa": "cau-sa"}),
    Rule(
        "e and o are glides after a tilde",
        mapping({"e": "E", "o": "O"}),
        left=one_of("ãõ"),
        examples={"mãe": "mãe", "limões": "li-mões", "leão": "le-ão"},
    ),
    Rule("final ao is a diphthong", cross("o", "O"), left="a", right=WORD_END, examples={"aos": "aos"}),
    Rule("-aes is an old spelling of -ais", cross("e", "E"), left="a", right="s" + EOS, examples={"moraes": "mo-raes"}),
    Rule("y is a glide after a vowel", cross("y", "Y"), left=VOWEL, examples={"playboy": "play-boy"}),
    Rule("initial y is a glide before a vowel", cross("y", "Y"), left=BOS, right=VOWEL, examples={"yoga": "yo-ga"}),
)
SYLLABLES = Stage(
    "syllables",
    _HIATUS,
    _DIPHTHONGS,
    Rule(
        "a syllable takes the longest onset",
        insert("-"),
        left=VOWEL + MARGIN.star,
        right=ONSET.ques + VOWEL,
        examples={
            "brasileiro": "bra-si-lei-ro",
            "inglês": "in-glês",
            "carro": "car-ro",
            "perspicaz": "pers-pi-caz",
            "atleta": "a-tle-ta",
            "psicólogo": "psi-có-lo-go",
            "história": "his-tó-ri-a",
            "sant'ana": "san-t'a-na",
        },
    ),
    shows="syllabify",
)

AS_WRITTEN = Rule("glides are written as vowels", mapping(zip("EIOUÜY", "eiouüy", strict=True)))

LINE_BREAKS = Stage(
    "line breaks",
    Rule(
        "a line does not break between vowels",
        delete("-"),
        left=VOWEL,
        right=VOWEL,
        examples={"história": "his-tó-ria", "saúde": "saú-de"},
    ),
    Rule("no letter is left alone on a line", delete("-"), left=BOS + SEGMENT, examples={"amigo": "ami-go"}),
    Rule(
        "no lone vowel is carried over",
        delete("-"),
        right=VOWEL + WORD_END,
        examples={"apoio": "apoio", "praias": "praias"},
    ),
    shows="hyphenate",
)


def _nuclei() -> pynini.Fst:
    consonant = CONSONANT | "'"
    # The weights give the u of qu and gu, and an initial y, to the onset wherever a vowel follows.
    onset = consonant.star + (one_of("qg") + one_of("uü") + pynini.accep("'").ques).ques | "y"
    nucleus = insert("<") + pynutil.add_weight(VOWEL, 1).plus + insert(">")
    syllable = onset + nucleus + consonant.star | consonant.plus + insert("<>")
    return pynutil.join(syllable, "-").optimize()


NUCLEI = Transducer(
    "a nucleus is a vowel with its offglide",
    _nuclei(),
    examples={"bra-si-lei-ro": "br<a>-s<i>-l<ei>-r<o>", "pa-ra-guai": "p<a>-r<a>-gu<ai>", "gu-la": "g<u>-l<a>"},
)
