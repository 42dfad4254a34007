"""From stressed syllables to the sounds of São Paulo and of Rio, and from those to IPA."""

import pynini
from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, mapping, one_of

from .letters import BREAK, CONSONANT, FRONT, GLIDE, SYLLABLE_END, SYLLABLE_START, VOWEL, WORD_END
from .phones import CODA_END, NASAL, NASAL_VOWEL, NON_VOWEL, NUCLEUS, TILDE, VOICED

WORD_START = BOS + pynini.accep("ˈ").ques
WEAK_ONSET = SYLLABLE_START + NON_VOWEL.star
STOP = one_of("pbtdkɡf")
_SPELLS = dict(zip("cqçjgrEIYOUÜ", "kksʒɡɾjjjwww", strict=True))

CONSONANTS = Stage(
    "consonants",
    Rule("c is s before e and i", cross("c", "ç"), right=FRONT, examples={"cedo": "ˈse.du"}),
    Rule("g is ʒ before e and i", cross("g", "j"), right=FRONT, examples={"gente": "ˈʒẽ.tʃi"}),
    Rule(
        "u is silent in que, qui, gue and gui",
        delete("U"),
        left=one_of("qg"),
        right=FRONT,
        examples={"guitarra": "ɡi.ˈta.hɐ", "quatro": "ˈkwa.tɾu"},
    ),
    Rule(
        "s voices between vowels",
        cross("s", "z"),
        left=(VOWEL | GLIDE) + BREAK,
        right=VOWEL,
        examples={"casa": "ˈka.zɐ", "coisa": "ˈkoj.zɐ", "pensar": "pẽ.ˈsaɾ"},
    ),
    Rule(
        "trans- ends in z before a vowel",
        cross("s", "z"),
        left=WORD_START + "tr" + one_of("aâ") + "n" + BREAK,
        right=VOWEL,
        examples={"trânsito": "ˈtɾɐ̃.zi.tu"},
    ),
    Rule(
        "ch, lh and nh are palatals",
        mapping({"ch": "ʃ", "sh": "ʃ", "lh": "ʎ", "nh": "ɲ", "ph": "f"}),
        examples={"chá": "ˈʃa", "filho": "ˈfi.ʎu", "vinho": "ˈvi.ɲu"},
    ),
    Rule("any other h is silent", delete("h"), examples={"hoje": "ˈo.ʒi"}),
    Rule(
        "r is strong at the start and after a coda",
        cross("r", "h"),
        left=WORD_START | CONSONANT + BREAK,
        right=VOWEL | one_of("YÜ"),
        examples={"rio": "ˈhi.u", "honra": "ˈõ.hɐ", "caro": "ˈka.ɾu", "prato": "ˈpɾa.tu"},
    ),
    Rule("other consonants and glides have one sound", mapping({**_SPELLS, "X": "ks"}), examples={"já": "ˈʒa"}),
    Rule(
        "a doubled consonant is single",
        pynini.union(*(delete(each) + BREAK + each for each in "bdfɡklmnpstz"), delete("ɾ") + BREAK + "h"),
        examples={"carro": "ˈka.hu", "passo": "ˈpa.su", "nascer": "na.ˈseɾ", "anna": "ˈɐ.nɐ"},
    ),
    Rule("z is voiceless in a coda", cross("z", "s"), right=CODA_END, examples={"luz": "ˈlus"}),
)
_VOWELS = Stage(
    "vowels",
    Rule(
        "final unstressed a, e and o are reduced",
        mapping({"a": "ɐ", "e": "i", "o": "u"}),
        left=WEAK_ONSET,
        right=WORD_END,
        examples={"leite": "ˈlej.tʃi", "amigos": "a.ˈmi.ɡus", "de": "dʒi", "os": "us"},
    ),
    Rule(
        "unstressed e and o rise before a reduced vowel",
        mapping({"e": "i", "o": "u"}),
        left="-" + NON_VOWEL.star,
        right="-" + one_of("ɐiu") + WORD_END,
        examples={"área": "ˈa.ɾi.ɐ", "mágoa": "ˈma.ɡu.ɐ"},
    ),
    Rule(
        "unstressed e rises before o after the first syllable",
        cross("e", "i"),
        left="-" + NON_VOWEL.star,
        right="-o",
        examples={"campeonato": "kɐ̃.pi.o.ˈna.tu", "teoria": "te.o.ˈɾi.ɐ"},
    ),
    Rule(
        "e rises in -preender",
        cross("e", "i"),
        left="-pɾ",
        right=BREAK + "e",
        examples={"surpreender": "suɾ.pɾi.ẽ.ˈdeɾ"},
    ),
    Rule(
        "an acute is open and a circumflex closed",
        mapping(zip("áàâéêíyóôúü", "aaɐɛeiiɔouu", strict=True)),
        examples={"avó": "a.ˈvɔ", "avô": "a.ˈvo"},
    ),
    Rule(
        "vowels close before a nasal coda",
        mapping({"a": "ɐ", "ɛ": "e", "ɔ": "o"}),
        right=NASAL + CODA_END,
        examples={"também": "tɐ̃.ˈbẽj̃"},
    ),
    Rule(
        "stressed a closes before a nasal onset",
        cross("a", "ɐ"),
        left="ˈ" + NON_VOWEL.star,
        right="-" + (NASAL | "ɲ"),
        examples={"cama": "ˈkɐ.mɐ", "banho": "ˈbɐ.ɲu", "camada": "ka.ˈma.dɐ"},
    ),
    Rule("m adds nothing to a nasal diphthong", delete("m"), left="õj", right=EOS, examples={"põem": "ˈpõj̃"}),
    Rule(
        "muito is nasal", cross("u", "ũ"), left=WORD_START + "m", right="j" + BREAK + "t", examples={"muito": "ˈmũj̃.tu"}
    ),
)
_LOANS = Stage(
    "loanword repairs",
    Rule(
        "a doubled coda is single",
        mapping((each * 2, each) for each in "bdfɡklmnpɾst"),
        right=CODA_END,
        examples={"rock": "ˈhɔ.ki"},
    ),
    Rule("-ing has no g", delete("ɡ"), left="in", right=WORD_END, examples={"ranking": "ˈhɐ̃.kĩ"}),
    Rule(
        "a coda l after r takes an o",
        cross("ɾl", "-ɾol"),
        left=NUCLEUS,
        right=CODA_END,
        examples={"girl": "ˈɡe.ɾow"},
    ),
    Rule(
        "a nasal takes an i after another coda",
        insert("-") + NASAL + insert("i"),
        left=NUCLEUS + one_of("jw").ques + one_of("lɾs"),
        right=one_of("s").ques + SYLLABLE_END,
        examples={"film": "ˈfiw.mi"},
    ),
    Rule(
        "so does a stop there, inside a word",
        insert("-") + STOP + insert("i"),
        left=NUCLEUS + one_of("jwmn").star + (one_of("lɾs") | STOP),
        right=one_of("s").ques + "-",
        examples={"postcard": "ˈpos.tʃi.kaɾ.dʒi"},
    ),
    Rule(
        "a final stop takes an i",
        insert("-") + STOP + insert("i"),
        left=NUCLEUS + NON_VOWEL.star,
        right=EOS,
        examples={"internet": "ĩ.teɾ.ˈnɛ.tʃi", "clube": "ˈklu.bi"},
    ),
    Rule(
        "initial s takes an i before a consonant",
        mapping({"s": "is-", "ˈs": "is-ˈ"}),
        left=BOS,
        right=(STOP | one_of("mnl")) + NON_VOWEL.star + NUCLEUS,
        examples={"stop": "is.ˈtɔ.pi"},
    ),
)
SOUNDS = Stage(
    "sounds",
    CONSONANTS,
    _VOWELS,
    _LOANS,
    Rule(
        "coda s voices before a voiced consonant",
        cross("s", "z"),
        right=BREAK + VOICED,
        examples={"desde": "ˈdez.dʒi", "smalo": "iz.ˈma.lu"},
    ),
    Rule(
        "t and d palatalise before i",
        mapping({"t": "tʃ", "d": "dʒ"}),
        right="i",
        examples={"tia": "ˈtʃi.ɐ", "antes": "ˈɐ̃.tʃis", "dia": "ˈdʒi.ɐ", "dei": "ˈdej"},
    ),
    Rule(
        "coda t and d palatalise, as before the i that speech may add",
        mapping({"t": "tʃ", "d": "dʒ"}),
        right=BREAK + (STOP | one_of("vʒmn")),
        examples={"ritmo": "ˈhitʃ.mu", "advogado": "adʒ.vo.ˈɡa.du"},
    ),
    shows="phonemize",
)

IPA = Stage(
    "IPA",
    Rule("final -am is a nasal diphthong", cross("ɐm", "ãw"), right=EOS, examples={"falam": "ˈfa.lɐ̃w̃"}),
    Rule(
        "final -em and -ens are nasal diphthongs",
        cross("e" + NASAL, "ẽj"),
        right=one_of("sʃ").ques + EOS,
        examples={"bem": "ˈbẽj̃", "homens": "ˈo.mẽj̃s"},
    ),
    Rule(
        "a nasal coda nasalises a diphthong",
        mapping({"aj": "ãj", "ɐj": "ãj", "aw": "ãw", "ej": "ẽj", "oj": "õj", "ɔj": "õj", "ow": "õ"}) + delete(NASAL),
        right=CODA_END,
        examples={"sound": "ˈsɐ̃w̃.dʒi"},
    ),
    Rule(
        "a nasal coda nasalises its vowel",
        mapping(zip("ɐeiou", "ãẽĩõũ", strict=True)) + delete(NASAL),
        right=CODA_END,
        examples={"tempo": "ˈtẽ.pu", "fim": "ˈfĩ", "algum": "aw.ˈɡũ"},
    ),
    Rule(
        "a glide is nasal after a nasal vowel",
        insert(TILDE),
        left=(NASAL_VOWEL | "ẽ") + one_of("jw"),
        examples={"pão": "ˈpɐ̃w̃", "limões": "li.ˈmõj̃s"},
    ),
    Rule("coda l is w", cross("l", "w"), right=CODA_END, examples={"brasil": "bɾa.ˈziw", "alto": "ˈaw.tu"}),
    Rule("ã is central, and a dot parts syllables", mapping({"ã": "ɐ̃", "-": "."}), examples={"irmã": "iɾ.ˈmɐ̃"}),
    shows="phonemize",
)

# Rio's rules read either form, so that they can follow `phonemize` and need no word list of their own.
_ANY_BREAK = one_of("-.") + pynini.accep("ˈ").ques
_ANY_CODA_END = (NON_VOWEL.star + (one_of("-.") | EOS)).optimize()
RIO = Stage(
    "Rio",
    Rule(
        "coda s is postalveolar",
        mapping({"s": "ʃ", "z": "ʒ"}),
        left=(NUCLEUS | one_of("ẽĩ")) + one_of("jwlmnɾ" + TILDE).star,
        right=_ANY_CODA_END,
        examples={"festas": "ˈfɛʃ.tɐʃ", "mesmo": "ˈmeʒ.mu", "tórax": "ˈtɔ.ɾaks"},
    ),
    Rule(
        "coda r is uvular, and voiced before a voiced consonant",
        cross("ɾ", "ʁ"),
        right=_ANY_BREAK + VOICED,
        examples={"verde": "ˈveʁ.dʒi"},
    ),
    Rule(
        "other coda r is voiceless", cross("ɾ", "χ"), right=_ANY_CODA_END, examples={"porta": "ˈpɔχ.tɐ", "mar": "ˈmaχ"}
    ),
    Rule("strong r is uvular", cross("h", "χ"), examples={"carro": "ˈka.χu"}),
    shows="phonemize.rio",
)
