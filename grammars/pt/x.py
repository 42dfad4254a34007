"""The four sounds of x, by a hierarchy of contexts. Each is respelt plainly.

Contexts are short, as each letter of one multiplies the transducer's states; data/stems.tsv has the rest.
"""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, one_of

from .letters import CONSONANT, A, E, I, O

X = Stage(
    "the x hierarchy",
    Rule("initial x is ch", cross("x", "ch"), left=BOS, examples={"xarope": "ʃa.ˈɾɔ.pi"}),
    Rule("final x is ks", cross("x", "X"), right=EOS, examples={"tórax": "ˈtɔ.ɾaks"}),
    Rule(
        "x is s before a consonant",
        cross("x", "s"),
        right=CONSONANT,
        examples={"expor": "es.ˈpoɾ", "exceção": "e.se.ˈsɐ̃w̃"},
    ),
    Rule(
        "ex- is ez before a vowel",
        cross("x", "z"),
        left=BOS + E,
        examples={"exame": "e.ˈzɐ.mi", "êxito": "ˈe.zi.tu"},
    ),
    Rule(
        "x is ch after me-", cross("x", "ch"), left=BOS + "m" + E, examples={"méxico": "ˈmɛ.ʃi.ku", "mexer": "me.ˈʃeɾ"}
    ),
    Rule(
        "x is ks in learned roots, after e, do or bo",
        cross("x", "X"),
        left=E | one_of("db") + O,
        examples={"complexo": "kõ.ˈplɛ.ksu", "paradoxal": "pa.ɾa.do.ˈksaw", "boxe": "ˈbɔ.ksi"},
    ),
    Rule(
        "x is ks in axi and oxi",
        cross("x", "X"),
        left=A | O,
        right=I,
        examples={"táxi": "ˈta.ksi", "tóxico": "ˈtɔ.ksi.ku", "taxa": "ˈta.ʃɐ", "oxalá": "o.ʃa.ˈla"},
    ),
    Rule(
        "any other x is ch, as after en- or a diphthong",
        cross("x", "ch"),
        examples={"enxada": "ẽ.ˈʃa.dɐ", "caixa": "ˈkaj.ʃɐ", "luxo": "ˈlu.ʃu"},
    ),
    shows="phonemize",
)
