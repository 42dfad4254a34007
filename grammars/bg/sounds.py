"""From accented syllables to IPA."""

import pynini
from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from ..common.numbers import otherwise
from .letters import ACCENT, ACUTE, CONSONANT, DATA, FORCED_BREAK, GRAVE, GRAVE_VOWELS, LETTER, SAID_AS_YER, VOWEL
from .morphology import accented
from .phones import VOICELESS_OF

# The rules up to the last work on letters, with ѕ for the affricate дз, џ for дж and ғ for a voiced х.
_SOUNDS = {
    **dict(zip("бвгджзйклмнпрстўфхшьғ", "bvɡdʒzjkɫmnprstwfxʃʲɣ", strict=True)),
    **dict(zip("аеиоуъ", "aɛiɔuɤ", strict=True)),
    **{"ц": "t͡s", "ч": "t͡ʃ", "ѕ": "d͡z", "џ": "d͡ʒ", "-": "."},
}
_LETTER_OF = {sound: letter for letter, sound in _SOUNDS.items()}
_DEVOICED = {_LETTER_OF[voiced]: _LETTER_OF[voiceless] for voiced, voiceless in VOICELESS_OF.items()}

BREAK = "-" + one_of("ˈˌ").ques
GAP = BREAK.ques
HUSHING = one_of("жшчџ")
UNSTRESSED = union(CONSONANT, one_of("ѕџғ-"), EOS)


def _by_names() -> pynini.Fst:
    table = DATA.rows("letter_names")
    in_abbreviations = {letter: name for letter, _, name in table}

    def named(names: dict[str, str]) -> pynini.Fst:
        return (CONSONANT @ mapping(names)) + delete(ACCENT).star

    alone = named({letter: accented(name) for letter, name, _ in table})
    # A second stress keeps the vowels of the earlier names full.
    earlier = named({letter: accented(name).replace(ACUTE, GRAVE) for letter, name in in_abbreviations.items()})
    last = named({letter: accented(name) for letter, name in in_abbreviations.items()})
    word = delete(ACCENT).star + union(alone, (earlier + insert(FORCED_BREAK)).plus + last)
    symbol = union(LETTER, FORCED_BREAK, SAID_AS_YER)
    sounded = one_of([*DATA.words("words", "clitic"), *DATA.words("words", "sounded")])
    return otherwise(union(sounded, symbol.star + VOWEL + symbol.star), union(word, cross(ACCENT.plus, "ударе́ние")))


BY_LETTER_NAMES = Transducer(
    "a word with no vowel is spelt out",
    _by_names(),
    examples={"бнт": "ˌbɛ.ˌnɛ.ˈtɛ", "ж": "ˈʒɤ"},
)


SOUNDS = Stage(
    "sounds",
    Rule("ѐ and ѝ are е and и", mapping(GRAVE_VOWELS), examples={"лѝпа": "ˈli.pɐ"}),
    Rule("a lone й stands for the pronoun ѝ", cross("й", "и"), left=BOS, right=EOS, examples={"й": "i"}),
    Rule("щ is ш and т", cross("щ", "шт"), examples={"щом": "ˈʃtɔm"}),
    Rule("дж is an affricate inside a syllable", cross("дж", "џ"), examples={"джоб": "ˈd͡ʒɔp"}),
    Rule("дз is an affricate inside a syllable", cross("дз", "ѕ"), examples={"дзифт": "ˈd͡zift"}),
    Rule("я and ю hide a soft sign", mapping({"я": "ьа", "ю": "ьу"}), examples={"лято": "ˈlʲa.to"}),
    Rule(
        "a stressed verb ending or article in а is said with ъ",
        cross("а" + ACUTE + SAID_AS_YER, "ъ" + ACUTE),
        examples={"чета": "t͡ʃɛ.ˈtɤ", "вървят": "vɐr.ˈvʲɤt"},
    ),
    Rule("one soft sign is enough", delete("ь"), left=one_of("ьй"), examples={"ма́йя": "ˈma.jɐ"}),
    Rule("hushing consonants are never soft", delete("ь"), left=HUSHING, examples={"жюри́": "ʒu.ˈri"}),
    Rule(
        "a soft sign with no consonant to soften is a glide",
        cross("ь", "й"),
        left=union(BOS, VOWEL, ACCENT, one_of("-ˈˌў")),
        examples={"ябълка": "ˈja.bɐɫ.kɐ", "мая́к": "mɐ.ˈjak"},
    ),
    Rule(
        "т and д drop between a sibilant and a consonant",
        delete(one_of("тд")),
        left=one_of("сзшж"),
        right=BREAK + one_of("тдкнмлцч"),
        examples={"местност": "ˈmɛs.nost", "нощна": "ˈnɔʃ.nɐ", "радостта": "rɐ.dos.ˈta"},
    ),
    Rule(
        "с and з hush before a hushing consonant",
        mapping({"с": "ш", "з": "ж"}),
        right=GAP + HUSHING,
        direction="rtl",
        examples={"изчезна": "iʃ.ˈt͡ʃɛ.znɐ"},
    ),
    Rule(
        "obstruents devoice at the end of a word and before a voiceless one",
        mapping(_DEVOICED),
        right=one_of("ь").ques + union(EOS, GAP + one_of(_DEVOICED.values())),
        direction="rtl",
        examples={"град": "ˈɡrat", "дъжд": "ˈdɤʃt", "всеки": "ˈfsɛ.ki"},
    ),
    Rule(
        "obstruents voice before a voiced one other than в",
        mapping({voiceless: voiced for voiced, voiceless in _DEVOICED.items()}),
        right=GAP + one_of(_DEVOICED.keys() - {"в"}),
        direction="rtl",
        examples={"сватба": "ˈsvad.bɐ", "сграда": "ˈzɡra.dɐ", "твой": "ˈtvɔj"},
    ),
    Rule("н is velar before к and г", cross("н", "ŋ"), right=GAP + one_of("кг"), examples={"банка": "ˈbaŋ.kɐ"}),
    Rule(
        "м is labiodental before в and ф", cross("м", "ɱ"), right=GAP + one_of("вф"), examples={"трамвай": "trɐɱ.ˈvaj"}
    ),
    Rule(
        "л is clear before е and и, and when soft", cross("л", "l"), right=one_of("еиь"), examples={"лилав": "li.ˈɫaf"}
    ),
    Rule(
        "unstressed а, ъ and о are reduced",
        mapping({"а": "ɐ", "ъ": "ɐ", "о": "o"}),
        right=union(UNSTRESSED, one_of("ŋɱl")),
        examples={"вода": "vo.ˈda", "ъгъл": "ˈɤ.ɡɐɫ"},
    ),
    Rule(
        "every other letter has one sound",
        union(mapping(_SOUNDS), delete(ACCENT)),
        examples={"цена": "t͡sɛ.ˈna", "шофьор": "ʃo.ˈfʲɔr"},
    ),
)
