"""The speed of two threads on one language, beside one thread's."""

import random
import time
from concurrent.futures import ThreadPoolExecutor

import measure

import orthoepy

WORDS, WORDS_A_CALL, ROUNDS = 20_000, 1000, 15


def seconds(language, words, threads):
    # New pairs of words each time, so that no answer comes from the word cache.
    pairs = [first + second for first, second in zip(words, random.sample(words, len(words)), strict=True)]
    texts = [" ".join(pairs[start : start + WORDS_A_CALL]) for start in range(0, len(pairs), WORDS_A_CALL)]
    with ThreadPoolExecutor(threads) as pool:
        began = time.perf_counter()
        list(pool.map(language.phonemize, texts))
        return time.perf_counter() - began


random.seed(0)
print("| language | two threads against one |\n|---|--:|")
for code in list(filter(str.isalpha, orthoepy.languages())):
    letters = set(orthoepy.load(code)._engine.archive.manifest["letters"])
    words = [word for word in measure.frequent_words(code, WORDS) if set(word) <= letters]
    times = [[seconds(orthoepy.load(code), words, threads) for threads in (1, 2)] for _ in range(ROUNDS)]
    one, two = map(min, zip(*times, strict=True))
    print(f"| {code} | {one / two:.2f}× |", flush=True)
