"""Foreign spellings in words that no table lists, respelt as Brazilians read them so that the other rules can too."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, mapping, one_of

from .letters import CONSONANT, CONSONANT_LETTERS, FRONT, VOWEL, any_of

_STOP = one_of("bcdfgjkpqtvxz")
_OPEN = mapping(zip("aeiou", "áéíóú", strict=True))
_CLOSED = mapping(zip("aeo", "áêô", strict=True))
_UNACCENTED = BOS + one_of(CONSONANT_LETTERS + "aeiouyü").star

_ANTEPENULT = Rule(
    "a name like Anderson or Wellington stresses the antepenult",
    _OPEN,
    left=_UNACCENTED,
    right=CONSONANT.plus + any_of("erson ersson erton ington ison isson") + EOS,
    examples={"jamerson": "ˈja-mer-son"},
)
_PENULT = Rule(
    "other foreign words stress the penult before a vowel or a weak Germanic ending",
    _OPEN | _CLOSED + one_of("iuy"),
    left=_UNACCENTED,
    right=CONSONANT.plus + any_of("a as e es i u us y ya yo el en er on man mann ick ik ich itz its af") + EOS,
    examples={"zeuckler": "ˈzeuc-kler", "popovescu": "po-po-ˈves-cu"},
)
FOREIGN_STRESS = Stage("foreign stress", _ANTEPENULT, _PENULT)
_BY_ORIGIN = Stage(
    "by origin",
    Rule("Gaelic Mc is maqui", cross("mc", "maqui"), left=BOS, examples={"mcgrolla": "ma.ki.ˈɡɾɔ.lɐ"}),
    Rule(
        "Slavic endings have v and tch",
        mapping({"owski": "óvski", "ewski": "évski", "owska": "óvska", "ewska": "évska", "wicz": "vitch"})
        | mapping({"ovic": "óvitch", "evic": "évitch", "ovich": "óvitch", "evich": "évitch"}),
        right=EOS,
        examples={"zoranovic": "zo.ɾa.ˈnɔ.vitʃ"},
    ),
    Rule(
        "French endings are ô",
        cross(any_of("eau eaux ault"), "ô"),
        right=EOS,
        examples={"garneau": "ɡaɾ.ˈno"},
    ),
    Rule(
        "a Spanish name in -ez stresses the penult",
        _OPEN,
        left=_UNACCENTED,
        right=any_of("guez quez squez ndez") + EOS,
        examples={"belendez": "be.ˈlẽ.dʒis"},
    ),
    Rule(
        "French ou is u before a coda r",
        cross("ou", "u"),
        right="r" + (CONSONANT | EOS),
        examples={"zatour": "za.ˈtuɾ"},
    ),
    Rule("German -stein is stáin", cross("ein", "âyn"), left="st", right=EOS, examples={"belstein": "bews.ˈtɐ̃j̃"}),
    Rule("Italian cch and gh are hard", mapping({"cch": "k", "gh": "gu"}), right=FRONT),
    Rule("Italian cci is tchi", cross("cc", "tch"), right="i", examples={"baraccini": "ba.ɾa.ˈtʃi.ni"}),
    Rule("English oo and ee are u and i", mapping({"oo": "u", "ee": "i"}), examples={"zoopper": "ˈzu.peɾ"}),
    Rule("English igh is ai", cross("igh", "ái"), left=CONSONANT, examples={"zight": "ˈzaj.tʃi"}),
    Rule("final ey is i", cross("ey", "y"), left=one_of("lns"), right=EOS, examples={"zinley": "ˈzĩ.li"}),
)
FOREIGN_SPELLINGS = Stage(
    "foreign spellings",
    _BY_ORIGIN,
    Rule("ch is k before a consonant", cross("ch", "k"), left=BOS | VOWEL, right=one_of("lmnrt")),
    Rule(
        "other digraphs have their own sounds",
        mapping({"sch": "ch", "cz": "tch", "sz": "ch", "tx": "tch", "zh": "j", "zz": "ts", "tz": "ts", "dt": "t"}),
        examples={"schorba": "ˈʃɔɾ.bɐ", "pizzaiolo": "pit.saj.ˈo.lu"},
    ),
    Rule("h is a strong r", cross("h", "rr"), left=VOWEL, right=VOWEL, examples={"kahana": "ka.ˈhɐ.nɐ"}),
    Rule("at the start too", cross("h", "r"), left=BOS, right=VOWEL, examples={"haikal": "haj.ˈkaw"}),
    FOREIGN_STRESS,
    Rule(
        "y is a glide before a vowel inside a word",
        cross("y", "Y"),
        left=VOWEL + CONSONANT.plus,
        right=VOWEL,
        examples={"zunganya": "zũ.ˈɡɐ.njɐ"},
    ),
    Rule(
        "a last syllable is open before l, x or a stop",
        mapping({"e": "ɛ", "o": "ɔ"}),
        left=_UNACCENTED,
        right=any_of("l x p t c k ck") + EOS,
        examples={"fotonet": "fo.to.ˈnɛ.tʃi"},
    ),
    Rule(
        "a first nasal takes an i before another consonant",
        insert("i"),
        left=BOS,
        right=one_of("mn") + (CONSONANT - one_of("hwmn")),
        examples={"nkosa": "ĩ.ˈkɔ.zɐ"},
    ),
    Rule(
        "any other first consonant takes one where it can start no cluster",
        (_STOP - one_of("cg") | one_of("lr") | mapping({"c": "qu", "g": "gu"})) + delete("h").ques + insert("i"),
        left=BOS,
        right=_STOP - one_of("cj") | one_of("mn"),
        examples={"tbeta": "tʃi.ˈbɛ.tɐ"},
    ),
    shows="phonemize",
)
