"""From accented syllables to IPA."""

from pynini import cross, union

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, mapping, one_of

from .letters import ACCENT, ACUTE, CONSONANT, GRAVE_VOWELS, SAID_AS_YER, VOWEL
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
