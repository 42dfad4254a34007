"""Stress, from the spelling of the syllables."""

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete, insert, one_of

from .letters import ACCENT, CONSONANT, DATA, MARGIN, SEGMENT, SYLLABLE_START, any_of

UNMARKED = (SEGMENT | "-").star
UNACCENTED = ((SEGMENT - ACCENT) | "-").star
WEAK_RHYME = any_of("a as e es o os am em ens en y ys")
ENGLISH_ENDING = any_of("son ton ker wer sher ther") | CONSONANT.plus + any_of("ing ings ers")
WEAK_SYLLABLE = MARGIN.star + WEAK_RHYME | ENGLISH_ENDING
# Syllabification has made their glides capitals.
FUNCTION_WORD = one_of(word.replace("qu", "qU").replace("ao", "aO") for word in DATA.words("function_words"))

STRESS = Stage(
    "stress",
    Rule(
        "an acute or circumflex marks the stress",
        insert("ˈ"),
        left=SYLLABLE_START,
        right=SEGMENT.star + ACCENT + UNACCENTED + EOS,
        examples={"música": "ˈmú-si-ca", "café": "ca-ˈfé", "órgão": "ˈór-gão"},
    ),
    Rule(
        "-ável and -ível keep their stress when typed without the accent",
        insert("ˈ"),
        left=BOS + (UNMARKED + "-").ques,
        right=MARGIN.star + one_of("ai") + any_of("-vel -veIs") + EOS,
        examples={"amavel": "a-ˈma-vel", "legiveis": "le-ˈgi-veis"},
    ),
    Rule(
        "words in a, e, o, am, em and their plurals stress the penult",
        insert("ˈ"),
        left=BOS + (UNMARKED + "-").ques,
        right=SEGMENT.plus + "-" + WEAK_SYLLABLE + EOS,
        examples={"casa": "ˈca-sa", "homens": "ˈho-mens", "falam": "ˈfa-lam", "irmãzinha": "ir-mã-ˈzi-nha"},
    ),
    Rule(
        "other words stress the last syllable",
        insert("ˈ"),
        left=BOS + (UNMARKED + "-").ques,
        right=SEGMENT.plus + EOS,
        examples={"azul": "a-ˈzul", "amanhã": "a-ma-ˈnhã", "falou": "fa-ˈlou", "sou": "ˈsou"},
    ),
    Rule(
        "function words and clitics are unstressed",
        delete("ˈ"),
        left=BOS,
        right=FUNCTION_WORD + EOS,
        examples={"de": "de", "que": "que", "lo": "lo", "dê": "ˈdê"},
    ),
    shows="stress",
)
