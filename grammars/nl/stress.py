"""Which of a word's parts bears the primary stress. Stress inside a stem is in the tables, or in stems.py."""

from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, delete

from .letters import CONSONANT, SEAM, STRESS, VOWEL, any_of, anything_but, reads

_RESPELLING = "{" + (VOWEL | CONSONANT).star + ":" + (VOWEL | CONSONANT).star + "}"
_ADJECTIVE_SUFFIX = "^" + any_of("ig ərig =lijk ə=lijk =baar =bar =zaam =zam")
_INFLECTION, _HEID = any_of("ə ərə ən =stə").ques, any_of("=heid =hedən")
ADJECTIVE_ENDING = _ADJECTIVE_SUFFIX + (_INFLECTION | _HEID)

_MARKED = reads("a marked spelling", CONSONANT, STRESS.ques + (VOWEL | _RESPELLING), SEAM, "^")

# Tasks that show no stress need its marks only to part vowels, and stay small without the rules below.
UNRANKED_STRESS = Stage("unranked stress", _MARKED, Rule("all stresses are alike", delete("^") | cross("ˌ", "ˈ")))

STRESS_SHIFTS = Stage(
    "stress shifts",
    _MARKED,
    Rule(
        "a stressed suffix takes the stress from its stem",
        delete(STRESS),
        right=anything_but("+ˈˌ") + STRESS,
        examples={"bakkerij": "bak-ke-ˈrij", "vriendin": "vrien-ˈdin"},
    ),
    Rule(
        "adjectives in -ig, -lijk, -baar and -zaam stress their last part",
        cross("ˈ", "ˌ"),
        right=anything_but() + "ˈ" + anything_but("+ˈˌ") + _ADJECTIVE_SUFFIX + (_INFLECTION + EOS | _HEID),
        examples={"nalatige": "ˌna-ˈla-ti-ge", "zeskleurig": "ˌzes-ˈkleu-rig"},
    ),
    Rule("the suffix has done its work", delete("^")),
    shows="stress",
)
RANKING = Stage(
    "ranking",
    reads("a word with its stresses", CONSONANT, STRESS.ques + (VOWEL | _RESPELLING), SEAM),
    Rule(
        "the first stressed part has the primary stress",
        cross("ˈ", "ˌ"),
        left=BOS + anything_but("ˈ") + "ˈ" + anything_but(),
        examples={"zonnebril": "ˈzon-ne-ˌbril"},
    ),
    shows="stress",
)
WORD_STRESS = Stage("word stress", STRESS_SHIFTS, RANKING)
