"""Which of a word's parts bears the primary stress. Stress inside a stem is in the tables, or in stems.py."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete

from .letters import CONSONANT, SEAM, STRESS, VOWEL, any_of, anything_but, reads

_RESPELLING = "{" + (VOWEL | CONSONANT).star + ":" + (VOWEL | CONSONANT).star + "}"
_ADJECTIVE_END = anything_but("+=ˈˌ^ə") + any_of("ə ər ərə ərs =stə").ques + EOS

WORD_STRESS = Stage(
    "word stress",
    reads("a marked spelling", CONSONANT, STRESS.ques + (VOWEL | _RESPELLING), SEAM, "^"),
    Rule(
        "a stressed suffix takes the stress from its stem",
        delete(STRESS),
        right=anything_but("+ˈˌ") + STRESS,
        examples={"bakkerij": "bak-ke-ˈrij", "vriendin": "vrien-ˈdin"},
    ),
    Rule(
        "adjectives in -ig, -lijk, -baar, -zaam and -isch stress their last part",
        cross("ˈ", "ˌ"),
        right=anything_but() + "ˈ" + anything_but("+ˈˌ") + "^" + any_of("=l =b =z").ques + _ADJECTIVE_END,
        examples={"nalatige": "ˌna-ˈla-ti-ge", "driehoekig": "ˌdrie-ˈhoe-kig"},
    ),
    Rule("the suffix has done its work", delete("^")),
    Rule(
        "the first stressed part has the primary stress",
        cross("ˈ", "ˌ"),
        left=BOS + anything_but("ˈ") + "ˈ" + anything_but(),
        examples={"zonnebril": "ˈzon-ne-ˌbril"},
    ),
    shows="stress",
)
