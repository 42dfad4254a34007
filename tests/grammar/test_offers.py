"""A user's grammar offers readings, and cues choose between them."""

import pytest

import orthoepy
from orthoepy.grammar import Cue, Grammar, Offer, Offers, mapping
from orthoepy.grammar._assembly import Assembly
from orthoepy.grammar.learn import train_cues
from support import TESTS, output

STORED = TESTS / "fixtures" / "offers-v2.far"


@pytest.fixture(scope="module", params=["stored", "rebuilt"])
def toki(request, tmp_path_factory):
    if request.param == "stored":
        return orthoepy.load(far=STORED)
    path = tmp_path_factory.mktemp("offers") / "again.far"
    orthoepy.grammar.build(STORED.with_suffix(""), path)
    return orthoepy.load(far=path)


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("soweli 2", "soweli tu"),
        ("tomo 2", "tomo nanpa tu"),
        ("tomo pi pi 2", "tomo pi pi nanpa tu"),
        ("ketomo 2", "ketomo nanpa tu"),
        ("pomo 2", "pomo tu"),
        ("tomo api 2", "tomo api tu"),
        ("Ma. li pona", "mama li pona"),
        ("ona li Ma.", "ona li mama."),
        ("toki.pona", "toki sike pona"),
    ],
)
def test_cues_choose_among_the_offers_for_the_longest_span(toki, written, said):
    assert toki.normalize(written) == said


def test_phones_and_stress_follow_one_choice(toki):
    assert toki.phonemize("anpa li anpa") == "ˈan.pa ˈli an.ˈpa"
    assert toki.stress("anpa li anpa") == "ˈan-pa ˈli an-ˈpa"


def test_a_users_lexicon_wins_over_the_cues(toki):
    assert orthoepy.load(far=toki.path, lexicon={"anpa": "ˈampa"}).phonemize("li anpa") == "ˈli ˈam.pa"


def test_variants_are_ranked_by_the_cues():
    assert output("phonemize", "--far", STORED, "--nbest", 2, "li anpa") == "{ˈli 0.00} {an.ˈpa 0.00 | ˈan.pa 1.00}\n"


def test_explain_shows_the_cue_that_decided():
    assert "word=li" in output("explain", "--far", STORED, "li anpa")


def test_emoji_are_kept_named_or_dropped(toki):
    assert [toki.normalize("a 😀 e", emoji=way) for way in ("keep", "name", "drop")] == ["a 😀 e", "a pona e", "a e"]


def test_written_tasks_leave_a_protected_span_whole(toki):
    assert toki.stress("toki.pona toki") == "toki.pona ˈto-ki"


def test_training_finds_the_neighbour_that_tells_readings_apart():
    others = ("mi", "sina", "ona")
    examples = [(f"{word} o anpa", len(word) + 3, "verb") for word in others]
    examples += [(f"{word} pi anpa", len(word) + 4, "plain") for word in others]
    weights = {(cue.tag, cue.slot, cue.feature, cue.word): cue.weight for cue in train_cues(STORED, examples)}
    assert weights["verb", "-1", "word=o", ""] > 0 > weights["verb", "-1", "word=pi", ""]


@pytest.mark.parametrize(
    ("cue", "cause"), [(Cue("a", "+9", "word=a", 1), r"slot '\+9'"), (Cue("a", "0", "a", 1), "feature 'a'")]
)
def test_a_malformed_cue_is_named(cue, cause):
    tasks = {"disambiguate": Offers(Offer("a", mapping({"a": "e"})))}
    with pytest.raises(orthoepy.GrammarError, match=cause):
        Assembly(Grammar(code="x", name="X", letters="ae", tasks=tasks, cues=[cue])).manifest()
