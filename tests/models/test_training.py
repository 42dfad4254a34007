"""`train` and `apply`, and the trainer's functions that grammars call."""

import json
import lzma
import math
import pickle
import random
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import pynini
import pytest

import orthoepy
from orthoepy.grammar.learn import Lexicon, Model, align, lexicon_fst, train
from orthoepy.grammar.learn._vowels import vowels_of
from support import COMMAND, ROOT, TESTS, code_blocks, output, refusal, run

GUIDE = ROOT / "docs" / "training.md"


def sounds(word):
    """An invented language: c is soft before e and i, sh is one sound, x is two, and a last e is silent."""
    spelt = word.replace("ce", "se").replace("ci", "si").removesuffix("e")
    return " ".join(spelt.replace("c", "k").replace("sh", "ʃ").replace("x", "ks").replace("é", "e"))


def invented_words(count):
    chance = random.Random(1)
    syllables = ["".join(parts) for parts in product(["c", "sh", "x", "t", "m", "l", "p"], "aeioé")]
    words = ("".join(chance.choices(syllables, k=chance.randint(2, 4))) for _ in range(2 * count))
    return list(dict.fromkeys(words))[:count]


WORDS = invented_words(700)
SEEN, UNSEEN = WORDS[:600], WORDS[600:]
PAIRS = "".join(f"{word}\t{sounds(word)}\n" for word in SEEN)


def lines(texts):
    return "".join(f"{text}\n" for text in texts)


def trained(folder, content, *options):
    """The model, and what `train` said."""
    source, path = folder / "pairs.tsv", folder / "model.far"
    source.write_bytes(content.encode() if isinstance(content, str) else content)
    result = run("train", source, "-o", path, *options)
    assert (result.code, result.out) == (0, ""), result.err
    return path, result.err


def best(word, fst):
    return pynini.shortestpath(word @ fst).string()


@pytest.fixture(scope="module")
def training(tmp_path_factory):
    return trained(tmp_path_factory.mktemp("judged"), PAIRS)


@pytest.fixture(scope="module")
def model(training):
    return training[0]


@pytest.fixture(scope="module")
def single(tmp_path_factory):
    return trained(tmp_path_factory.mktemp("single"), PAIRS, "--single", "--held-out", "0")[0]


def test_a_model_reads_unseen_words(model, single):
    for path in (model, single):
        assert output("apply", path, stdin=lines(UNSEEN)) == lines(map(sounds, UNSEEN))


def test_training_shows_progress_and_the_held_out_error(training):
    assert "aligning 600 pronunciations" in training[1]
    assert "Held-out word error: 0.0% of " in training[1]


def test_held_out_words_are_unseen(tmp_path):
    chance = random.Random(2)
    noise = lines(f"{word}\t{' '.join(chance.choices('ptkaiu', k=len(word)))}" for word in SEEN)
    assert "Held-out word error: 100.0% of " in trained(tmp_path, noise, "--single")[1]


def test_judges_learn_what_lies_beyond_the_n_grams(tmp_path):
    def harmonic(word):
        return " ".join(word.replace("a", "æ") if "i" in word else word)

    chance = random.Random(3)
    runs = ("".join(chance.choices("ptkmnlsr", k=2)) for _ in range(1200))
    words = sorted({f"{next(runs)[0]}{chance.choice('iu')}{next(runs)}a{next(runs)[0]}" for _ in range(400)})
    chance.shuffle(words)
    pairs = lines(f"{word}\t{harmonic(word)}" for word in words[50:])
    for options, is_right in (((), True), (("--single",), False)):
        path, _ = trained(tmp_path, pairs, "--order", "3", "--held-out", "0", *options)
        assert (output("apply", path, *words[:50]) == lines(map(harmonic, words[:50]))) == is_right


def test_words_come_from_arguments_files_or_standard_input(model, tmp_path):
    assert output("apply", model, "Cixa", "SHOTE\u0301", "cöme") == "s i k s a\nʃ o t e\nk o m\n"
    (tmp_path / "words.tsv").write_text("cixa\tnot this\r\n\r\n come \r\n", "utf-16")
    output("apply", model, "-i", tmp_path / "words.tsv", "-o", tmp_path / "out.txt")
    assert (tmp_path / "out.txt").read_text("utf-8") == "s i k s a\n\nk o m\n"
    assert output("apply", model, "--jobs", "2", "--format", "tsv", stdin="come") == "come\tk o m\n"


def test_variants_are_distinct_and_in_order_of_cost(model):
    record = json.loads(output("apply", model, "--nbest", "30", "--format", "jsonl", "cacecice"))
    outputs, costs = zip(*((each["output"], each["cost"]) for each in record["variants"]), strict=True)
    assert outputs[0] == record["output"] == "k a s e s i s"
    assert len(set(outputs)) == len(outputs) > 2
    assert costs[0] == 0 < costs[1] and list(costs) == sorted(costs)
    assert (
        output("apply", model, "--nbest", "2", "cacecice") == f"{{{outputs[0]} 0.00 | {outputs[1]} {costs[1]:.2f}}}\n"
    )


@pytest.mark.parametrize(("word", "cause"), [("коса", "holds 'к'"), ("ta" * 200, "past the limit of 256")])
def test_a_word_that_cannot_be_read_passes_through_with_a_warning(model, word, cause):
    result = run("apply", model, "tama", word)
    assert (result.code, result.out) == (0, f"t a m a\n{word}\n")
    assert "line 2" in result.err and cause in result.err
    assert cause in refusal("apply", model, "--strict", word)


def test_apply_needs_neither_pynini_nor_numpy(model, tmp_path):
    def without_them(*arguments):
        script = "import sys; sys.modules.update(pynini=None, numpy=None); import orthoepy._cli.main as m; m.main()"
        return subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, encoding="utf-8")

    assert without_them("apply", model, "cima").stdout == "s i m a\n"
    assert "`grammar` extra" in without_them("train", "pairs.tsv", "-o", tmp_path / "model.far").stderr


def test_pynini_alone_gives_the_same_answers(model, single):
    recipe = {}
    exec(code_blocks(GUIDE, "python")[0], recipe)
    # Strings of any letters are close calls, which the judges decide.
    chance = random.Random(4)
    words = ["".join(chance.choices("cceeshxai", k=5)) for _ in range(30)]
    assert output("apply", model, *words) == lines(recipe["pronounce"](str(model), word) for word in words)
    fst = pynini.Far(str(single))["phonemize"]
    assert output("apply", single, *words) == lines(best(word, fst) for word in words)


def test_the_first_answer_does_not_depend_on_the_others_or_on_threads(model):
    loaded, chance = orthoepy.load_model(model), random.Random(5)
    words = ["".join(chance.choices("cceeshxai", k=7)) for _ in range(200)]
    firsts = [loaded.pronunciations(word, nbest=12)[0].phones.split() for word in words]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(loaded.pronounce, reversed(words))) == firsts[::-1]


def test_the_library_runs_a_model(model, toki_far):
    loaded = pickle.loads(pickle.dumps(orthoepy.load_model(model)))
    assert loaded.pronounce("Cixa") == ["s", "i", "k", "s", "a"]
    first, second = loaded.pronunciations("cacecice", nbest=2)
    assert first == ("k a s e s i s", 0, "predicted") and second.cost > 0
    with pytest.raises(orthoepy.InputError, match="'коса' holds 'к'"):
        loaded.pronounce("коса")
    with pytest.raises(orthoepy.ArchiveError, match="is not a model"):
        orthoepy.load_model(toki_far)


def test_a_model_of_format_version_1_gives_its_answers_and_costs():
    assert output("apply", TESTS / "fixtures" / "model-v1.far", "--nbest", "2", "cica", "shac") == (
        "{s i k a 0.00 | k i k a 0.27}\n{ʃ a k 0.00 | ʃ a s 1.05}\n"
    )


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (PAIRS.replace("\n", "\r\n").encode("utf-16"), ()),
        (("word\tpronunciation\n" + PAIRS + PAIRS).encode("utf-8-sig"), ()),
        (lines(reversed(PAIRS.replace("é", "e\u0301").splitlines())), ()),
        (";;; CMUdict\n" + lines(f"{word.upper()}(2)  {sounds(word)} # note" for word in SEEN), ()),
        (lines(f"{word}\t0.99\t/{sounds(word)}/" for word in SEEN), ()),
        (PAIRS.encode("gb18030"), ("--encoding", "gb18030")),
        (PAIRS.replace(" ", "").replace("\n", "\tnoun\n") + "oops\n", ("--skip-invalid",)),
    ],
    ids=[
        "utf-16",
        "heading-and-repeats",
        "reordered-nfd",
        "cmudict",
        "probability-and-slashes",
        "named-encoding",
        "unspaced",
    ],
)
def test_other_forms_of_a_file_give_the_same_model(single, tmp_path, content, options):
    assert trained(tmp_path, content, "--single", "--held-out", "0", *options)[0].read_bytes() == single.read_bytes()


def test_a_title_is_left_out_and_an_extra_column_is_noticed(single, tmp_path):
    path, said = trained(tmp_path, "Exported from somewhere\n" + PAIRS, "--single", "--held-out", "0")
    assert "line 1: left out" in said and path.read_bytes() == single.read_bytes()
    assert "line 1: 'ok' is learned as a phone" in trained(tmp_path, PAIRS.replace("\n", " ok\n"), "--single")[1]


@pytest.mark.parametrize(
    ("pairs", "word", "phones"),
    [("a\tə\n", "aa", "ə ə"), ("한\th a n\n국\tk u k\n한국\th a n k u k\n", "국한", "k u k h a n")],
)
def test_tiny_files_and_syllabic_scripts_train(tmp_path, pairs, word, phones):
    assert output("apply", trained(tmp_path, pairs, "--held-out", "0")[0], word) == f"{phones}\n"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"ta\tt a\n\nma\n", "line 3: 'ma' has no phones"),
        (b"ta\tt a\nm\xe9\tm e\n", "in another encoding"),
        (b"ta\tt a\nma\tm \x00 a\n", "line 2: 'ma' holds the control character"),
        (b"ta\tt a\n" + b"a" * 300 + b"\ta\n", "line 2: past the limit"),
        (b"tama\tt@mA\nmata\tmAt@\n", "line 1: 't@mA' is not IPA, so its phones must be parted by spaces"),
        (b"# nothing\n", "has no entries"),
    ],
)
def test_a_bad_file_is_refused_and_the_old_model_stays(tmp_path, content, message):
    (tmp_path / "pairs.tsv").write_bytes(content)
    (tmp_path / "model.far").write_text("old")
    assert message in refusal("train", tmp_path / "pairs.tsv", "-o", tmp_path / "model.far")
    assert (tmp_path / "model.far").read_text() == "old"


def test_a_wrong_output_is_refused_before_training(tmp_path):
    source = tmp_path / "pairs.tsv"
    source.write_text(PAIRS, "utf-8")
    assert "would replace" in refusal("train", source, "-o", source)
    assert "a folder that exists" in refusal("train", source, "-o", tmp_path / "missing" / "model.far")


def test_an_interrupted_training_leaves_nothing(tmp_path):
    source = tmp_path / "pairs.tsv"
    source.write_text(lines(f"{word}\t{sounds(word)}" for word in invented_words(20_000)), "utf-8")
    with subprocess.Popen([*COMMAND, "train", source, "-o", tmp_path / "m.far"], stderr=subprocess.PIPE) as process:
        process.stderr.readline()
        process.terminate()
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode == 128 + signal.SIGTERM
    assert list(tmp_path.iterdir()) == [source]


def test_apply_refuses_what_is_no_model(model, toki_far, tmp_path):
    assert "is not a model" in refusal("apply", toki_far, "anpa")
    (tmp_path / "cut.far").write_bytes(model.read_bytes()[:-100])
    assert "damaged" in refusal("apply", tmp_path / "cut.far", "tama")


def test_vowels_are_found_in_any_script():
    assert vowels_of(["малина", "тополи", "работа", "момиче", "телефон", "ракета", "лимон"]) == set("аеио")


@pytest.fixture(scope="module")
def alignments():
    return align((word, sounds(word).split()) for word in SEEN)


def test_letters_align_with_their_own_sounds(alignments):
    pairs = {pair for word in alignments for pair in word}
    assert {output for letter, output in pairs if letter == "x"} == {"ks"}
    assert {output for letter, output in pairs if letter == "c"} == {"k", "s"}
    assert align([("w", "dablju")]) == [[]]
    assert align([("tv", "tiviis")], spread=True) == [[("t", "tiv"), ("v", "iis")]]


def test_weights_are_pruned_and_survive_their_file(alignments, tmp_path):
    weights = train(alignments, order=5, max_ngrams=400)
    assert len(weights) <= 400 < len(train(alignments, order=5))
    weights.save(tmp_path / "g2p.weights")
    fst = Model.load(tmp_path / "g2p.weights").fst()
    assert pynini.equal(fst, weights.fst())
    assert [best(word, fst) for word in UNSEEN] == [sounds(word).replace(" ", "") for word in UNSEEN]


def test_unigram_costs_are_probabilities(alignments):
    automaton = train(alignments, order=1)._automaton()
    assert sum(math.exp(-cost) for cost in (*automaton.cost, *automaton.final_cost)) == pytest.approx(1, abs=0.07)


def test_a_mark_is_written_once_on_every_path():
    stressed = [[("t", "t"), ("a", "ˈa"), ("t", "t"), ("a", "a")], [("a", "a"), ("t", "t"), ("a", "ˈa")]]
    lattice = pynini.project("atata" @ train(stressed, order=3, once="ˈ").fst(), "output").optimize()
    assert set(lattice.paths().ostrings()) == {"ˈatata", "atˈata", "atatˈa"}


def test_a_margin_drops_rare_sounds_but_no_way_to_the_mark():
    usual = [[("t", "t"), ("o", "ˈo"), ("t", "t"), ("a", "a")]] * 30
    weights = train([*usual, [("t", "t"), ("a", "ˈa"), ("t", "d")]], order=1, once="ˈ")

    def readings(fst):
        return set(pynini.project("ta" @ fst, "output").optimize().paths().ostrings())

    assert readings(weights.fst()) == {"tˈa", "dˈa"}
    assert readings(weights.fst(margins=[1])) == {"tˈa"}


def test_a_lexicon_holds_exactly_its_words(alignments, tmp_path):
    costs = [number % 3 / 2 for number in range(len(alignments))]
    Lexicon.from_alignments(alignments, costs).save(tmp_path / "listed.lexicon")
    loaded = Lexicon.load(tmp_path / "listed.lexicon")
    assert sorted(loaded) == sorted(zip(alignments, costs, strict=True))
    assert pynini.equal(loaded.fst(), lexicon_fst(alignments, costs))
    assert {(word, said, float(cost)) for word, said, cost in loaded.fst().paths().items()} == {
        (word, sounds(word).replace(" ", ""), cost) for word, cost in zip(SEEN, costs, strict=True)
    }


def test_a_wrong_data_file_is_named(alignments, tmp_path):
    path = tmp_path / "data"
    Lexicon.from_alignments(alignments).save(path)
    with pytest.raises(ValueError, match="is a lexicon file, not a weights file"):
        Model.load(path)
    path.write_bytes(lzma.compress(lzma.decompress(path.read_bytes()).replace(b'"version": 1', b'"version": 2')))
    with pytest.raises(ValueError, match="format version 2"):
        Lexicon.load(path)
