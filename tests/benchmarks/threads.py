"""The speed of two threads on one language, beside one thread's."""

import time
from concurrent.futures import ThreadPoolExecutor

import measure

import orthoepy

WORDS_A_CALL = 2000


def seconds(language, texts, threads):
    with ThreadPoolExecutor(threads) as pool:
        began = time.perf_counter()
        list(pool.map(language.phonemize, texts))
        return time.perf_counter() - began


print("| language | two threads against one |\n|---|--:|")
for code in orthoepy.languages():
    language = orthoepy.load(code)
    letters = set(language._engine.archive.manifest["letters"])
    words = [word for word in measure.frequent_words(code) if set(word) <= letters]
    # More distinct words than the word cache holds, so that every round is searched.
    words = [first + second for shift in (1, 2, 3) for first, second in zip(words, words[shift:], strict=False)]
    texts = [" ".join(words[start : start + WORDS_A_CALL]) for start in range(0, len(words), WORDS_A_CALL)]
    times = [[seconds(language, texts, threads) for threads in (1, 2)] for _ in range(measure.ROUNDS)]
    one, two = map(min, zip(*times, strict=True))
    print(f"| {code} | {one / two:.2f}× |", flush=True)
