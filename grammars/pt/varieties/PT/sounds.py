"""From stressed syllables to the sounds of Lisbon, in IPA."""

import pynini
from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, mapping, one_of

from ... import sounds
from ...letters import BREAK, FRONT, SYLLABLE_END, SYLLABLE_START, VOWEL, WORD_END, any_of
from ...phones import CODA_END, NASAL, NON_VOWEL, TILDE, VOICED
from .shared import shared

_ONSET = NON_VOWEL.star
_WEAK_ONSET = SYLLABLE_START + _ONSET
_STRESSED_ONSET = "ˈ" + _ONSET
_NUCLEUS = (VOWEL | one_of("ɐɨũ")).optimize()
_GLIDE = one_of("jw")
_MENTE = "-ˈmen-te" + EOS
# An accent keeps a vowel from being raised.
_KEEPS = mapping({"a": "à", "e": "ê", "o": "ô"})
_OPENS = mapping({"a": "à", "e": "ɛ", "o": "ɔ"})

_CONSONANTS = Stage(
    "consonants",
    Rule(
        "s is heard before a soft c",
        cross("s", "ʃ"),
        right=BREAK + ("ç" | "c" + FRONT),
        examples={"nascer": "nɐʃ.ˈseɾ", "excelente": "ɨʃ.sɨ.ˈlẽ.tɨ"},
    ),
    shared(sounds.CONSONANTS),
    Rule(
        "m is heard before n, and starts its syllable",
        delete("m") + BREAK + insert("m"),
        right="n",
        examples={"amnistia": "ɐ.mniʃ.ˈti.ɐ"},
    ),
    Rule(
        "a doubled coda is single",
        mapping((each * 2, each) for each in "bdfɡklmnpɾst"),
        right=CODA_END,
        examples={"zock": "ˈzɔk"},
    ),
    Rule(
        "têm, vêm and põem have two syllables",
        mapping({"êm": "em-em", "õjm": "õj-em"}),
        left=one_of("ptv"),
        right=EOS,
        examples={"têm": "ˈtɐ̃j̃.ɐ̃j̃", "põem": "ˈpõj̃.ɐ̃j̃", "tem": "ˈtɐ̃j̃"},
    ),
    Rule(
        "the pronouns mo and to, and mas, are unstressed",
        delete("ˈ"),
        left=BOS,
        right=one_of("mt") + one_of("ao") + WORD_END,
        examples={"mas": "mɐʃ", "mos": "muʃ"},
    ),
)
_BASES = Stage(
    "bases with a stress of their own",
    Rule(
        "a closes before a nasal onset where it is stressed",
        cross("a", "â"),
        left=_STRESSED_ONSET,
        right="-" + (NASAL | "ɲ"),
        examples={"cama": "ˈkɐ.mɐ", "falamos": "fɐ.ˈlɐ.muʃ", "falámos": "fɐ.ˈla.muʃ"},
    ),
    Rule(
        "the base of -mente keeps its stressed vowel",
        mapping({"e": "ê", "o": "ô"}),
        right=_ONSET + "-" + _ONSET + one_of("ae") + _MENTE | one_of("sɾ") + _MENTE,
        examples={"secamente": "se.kɐ.ˈmẽ.tɨ", "anteriormente": "ɐ̃.tɨ.ɾjoɾ.ˈmẽ.tɨ", "semente": "sɨ.ˈmẽ.tɨ"},
    ),
    Rule(
        "an a in that base stays open, also where it has lost an accent",
        cross("a", "à"),
        right=(
            one_of("sɾ") | _ONSET + "-" + (NON_VOWEL - one_of("mnɲ")).plus + (any_of("a e el il") | any_of("i-ka i-a"))
        )
        + _MENTE,
        examples={"claramente": "kla.ɾɐ.ˈmẽ.tɨ", "praticamente": "pɾa.ti.kɐ.ˈmẽ.tɨ", "facilmente": "fa.siɫ.ˈmẽ.tɨ"},
    ),
    Rule(
        "a base in r keeps its vowel before -zinho and -zito",
        _KEEPS,
        right="ɾ-ˈzi-" + one_of("ɲt"),
        examples={"devagarzinho": "dɨ.vɐ.ɡaɾ.ˈzi.ɲu", "amorzinho": "ɐ.moɾ.ˈzi.ɲu"},
    ),
)
_UNSTRESSED = Stage(
    "unstressed vowels",
    Rule(
        "a last syllable is open before r, n or ks",
        _OPENS,
        left="-" + _ONSET,
        right=any_of("ɾ n ks") + EOS,
        examples={"açúcar": "ɐ.ˈsu.kaɾ", "líder": "ˈli.dɛɾ", "sénior": "ˈsɛ.njɔɾ", "hífen": "ˈi.fɛn"},
    ),
    Rule(
        "e and o are open before ks, or a k or p in the coda",
        mapping({"e": "ɛ", "o": "ɔ"}),
        right=one_of("kp") + "-" | BREAK + "ks",
        examples={"sexual": "sɛ.ksu.ˈaɫ", "intelectual": "ĩ.tɨ.lɛk.tu.ˈaɫ"},
    ),
    Rule(
        "e is open before a coda l",
        cross("e", "ɛ"),
        left=_WEAK_ONSET,
        right="l" + CODA_END,
        examples={"relvado": "ʁɛɫ.ˈva.du", "amável": "ɐ.ˈma.vɛɫ"},
    ),
    Rule(
        "no vowel is raised before a glide, a coda l or a nasal coda",
        _KEEPS,
        right=_GLIDE | one_of("lmn") + CODA_END,
        examples={"baixar": "baj.ˈʃaɾ", "saltar": "saɫ.ˈtaɾ", "voltar": "voɫ.ˈtaɾ", "contar": "kõ.ˈtaɾ"},
    ),
    Rule(
        "initial o is open, and so is e before a coda stop",
        cross("o", "ɔ") | cross("e", "ɛ") + one_of("bdɡt"),
        left=BOS,
        right=_ONSET + "-",
        examples={"obrigado": "ɔ.bɾi.ˈɡa.du", "hotel": "ɔ.ˈtɛɫ", "os": "uʃ", "edgar": "ɛd.ˈɡaɾ"},
    ),
    Rule(
        "initial e is i, also after a combining form, except before a hushed s",
        cross("e", "i"),
        left=BOS | "ɔ-",
        right=pynini.accep("ɾ").ques + SYLLABLE_END,
        examples={"exame": "i.ˈzɐ.mɨ", "e": "i", "estar": "ɨʃ.ˈtaɾ"},
    ),
    Rule(
        "e is i before a vowel, but ɐ before a stressed i",
        cross("e", "i") + BREAK + (_NUCLEUS - "í") | cross("e", "ɐ") + BREAK + "í",
        left=_WEAK_ONSET,
        examples={"teatro": "ti.ˈa.tɾu", "ateísmo": "ɐ.tɐ.ˈiʒ.mu"},
    ),
    Rule(
        "any other unstressed a, e and o are raised",
        mapping({"a": "ɐ", "e": "ɨ", "o": "u"}),
        left=_WEAK_ONSET,
        examples={"pagar": "pɐ.ˈɡaɾ", "pegar": "pɨ.ˈɡaɾ", "morar": "mu.ˈɾaɾ", "tarde": "ˈtaɾ.dɨ", "de": "dɨ"},
    ),
)
_VOWELS = Stage(
    "vowels",
    Rule(
        "an acute is open and a circumflex closed",
        mapping(zip("áàâéêíyóôúü", "aaɐɛeiiɔouu", strict=True)),
        examples={"económico": "i.kɔ.ˈnɔ.mi.ku", "avô": "ɐ.ˈvo"},
    ),
    Rule(
        "i and u are glides before an unstressed vowel",
        mapping({"i-": "j", "u-": "w"}),
        left="-" + (NON_VOWEL - _GLIDE),
        right=_NUCLEUS,
        examples={"história": "iʃ.ˈtɔ.ɾjɐ", "nacional": "nɐ.sju.ˈnaɫ", "mágoa": "ˈma.ɡwɐ", "rio": "ˈʁi.u"},
    ),
    Rule("ou is a plain o", delete("w"), left="o", examples={"ouro": "ˈo.ɾu", "falou": "fɐ.ˈlo"}),
    Rule(
        "ei is ɐj",
        cross(one_of("eɛ"), "ɐ"),
        right="j",
        examples={"leite": "ˈlɐj.tɨ", "papéis": "pɐ.ˈpɐjʃ"},
    ),
    Rule(
        "closed e is ɐ before lh and nh, and ɐj before ch and j",
        cross("e", "ɐ") + ("-" + one_of("ʎɲ") | insert("j") + "-" + one_of("ʃʒ")),
        examples={"tenho": "ˈtɐ.ɲu", "espelho": "ɨʃ.ˈpɐ.ʎu", "vejo": "ˈvɐj.ʒu", "velho": "ˈvɛ.ʎu"},
    ),
)
_NASALS = Stage(
    "nasal vowels",
    Rule("muito is nasal", cross("u", "ũ"), left="m", right="j" + BREAK + "t", examples={"muito": "ˈmũj̃.tu"}),
    Rule("final -am is a nasal diphthong", cross("am", "ãw"), right=EOS, examples={"falam": "ˈfa.lɐ̃w̃"}),
    Rule(
        "-em and -ens are ɐ̃j̃",
        cross(one_of("eɛ") + NASAL, "ãj"),
        right="s" + EOS,
        examples={"homens": "ˈɔ.mɐ̃j̃ʃ", "parabéns": "pɐ.ɾɐ.ˈbɐ̃j̃ʃ"},
    ),
    Rule("", cross(one_of("eɛ") + "m", "ãj"), right=EOS | "-em" + EOS, examples={"também": "tɐ̃.ˈbɐ̃j̃"}),
    Rule(
        "a nasal coda nasalises its vowel, but a last n is heard after an open one",
        mapping(zip("aɐeiou", "ããẽĩõũ", strict=True)) + delete(NASAL),
        right=CODA_END,
        examples={"tempo": "ˈtẽ.pu", "fim": "ˈfĩ", "abdómen": "ɐb.ˈdɔ.mɛn"},
    ),
    Rule("", mapping({"ɛ": "ẽ", "ɔ": "õ"}) + delete(NASAL), right=_ONSET + "-" | NON_VOWEL.plus + EOS),
    Rule(
        "a glide is nasal after a nasal vowel",
        insert(TILDE),
        left=one_of("ãõũ") + _GLIDE,
        examples={"pão": "ˈpɐ̃w̃", "limões": "li.ˈmõj̃ʃ"},
    ),
)
SOUNDS = Stage(
    "sounds",
    _CONSONANTS,
    _BASES,
    _UNSTRESSED,
    _VOWELS,
    _NASALS,
    Rule(
        "coda s is hushed",
        cross("s", "ʃ"),
        left=(_NUCLEUS | one_of("ẽĩ")) + one_of("jwlnɾb" + TILDE).star,
        right=CODA_END,
        examples={"festas": "ˈfɛʃ.tɐʃ", "luz": "ˈluʃ", "tórax": "ˈtɔ.ɾaks"},
    ),
    Rule(
        "and voiced before a voiced consonant",
        cross("ʃ", "ʒ"),
        right=BREAK + VOICED,
        examples={"mesmo": "ˈmeʒ.mu", "lisboa": "liʒ.ˈbo.ɐ"},
    ),
    Rule(
        "it merges with ch and j",
        delete(one_of("ʃʒ")),
        right=BREAK + one_of("ʃʒ"),
        examples={"disjuntor": "di.ʒũ.ˈtoɾ"},
    ),
    Rule("coda l is dark", cross("l", "ɫ"), right=CODA_END, examples={"portugal": "puɾ.tu.ˈɡaɫ", "lua": "ˈlu.ɐ"}),
    Rule(
        "strong r is uvular, ã is central, and a dot parts syllables",
        mapping({"h": "ʁ", "ã": "ɐ̃", "-": "."}),
        examples={"carro": "ˈka.ʁu", "irmã": "iɾ.ˈmɐ̃"},
    ),
    shows="phonemize",
)
