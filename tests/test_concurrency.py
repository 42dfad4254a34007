"""One language across threads, processes and many calls."""

import multiprocessing
import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import orthoepy
from support import invented_words, sample


def test_eight_threads_give_the_serial_answers(code, language):
    words = invented_words(code, 2400)
    texts = [f"{' '.join(words[start::48])} {start} {sample(code)}" for start in range(48)]
    # Loaded by its path, the language has caches of its own, which the threads fill together.
    cold = orthoepy.load(far=language.path)

    def answers(chosen, text):
        return chosen.phonemize(text), chosen.syllabify(text), chosen.pronunciations(text.split()[0])

    with ThreadPoolExecutor(8) as pool:
        threaded = list(pool.map(answers, [cold] * len(texts), texts))
    assert threaded == [answers(language, text) for text in texts]


def test_a_language_pickles_small_and_keeps_its_options():
    rio = orthoepy.load("pt", dialect="rio", lexicon={"casa": "ˈkɔza"})
    assert len(pickle.dumps(rio)) < 300
    assert pickle.loads(pickle.dumps(rio)).phonemize("casa mas") == rio.phonemize("casa mas")


@pytest.mark.parametrize("method", ["fork", "spawn"])
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_language_and_a_splitter_work_in_other_processes(method):
    rio = orthoepy.load("pt", dialect="rio")
    lines = sample("pt").splitlines()
    serial = list(map(rio.phonemize, lines))
    with ProcessPoolExecutor(2, multiprocessing.get_context(method)) as pool:
        assert list(pool.map(rio.phonemize, lines)) == serial
        assert pool.submit(orthoepy.Splitter(["eis", "becher"]).separate, "Eisbecher").result() == "Eis-becher"


MILLION_CALLS = """
import itertools, resource, orthoepy
phonemize = orthoepy.load("pt").phonemize
words = map("".join, itertools.product(*["bcdfglmprt", "aeiou"] * 4))
for calls in (300_000, 700_000):
    for word in itertools.islice(words, calls):
        phonemize(word)
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def test_a_million_calls_with_distinct_words_leave_memory_flat():
    # A shell in between keeps this process's peak from being counted as the child's.
    done = subprocess.run(["sh", "-c", '"$@"; exit', "sh", sys.executable, "-c", MILLION_CALLS], capture_output=True)
    early, late = map(int, done.stdout.split())
    assert late < early * 1.05
