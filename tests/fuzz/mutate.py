"""Feeds mutated archives, and hostile text, to the compiled stages. Each must give an answer or an OrthoepyError."""

import argparse
import contextlib
import itertools
import math
import random
import struct
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import orthoepy
from orthoepy._cli.rows import Rows
from orthoepy._decoder.replay import explain
from orthoepy._decoder.search import Decoder
from orthoepy._store.far import Far, write_far
from orthoepy._store.fsts import ARC, STATE, const_fst, pack, tables, unpack
from orthoepy._text.items import Number, Offset
from support import sample, text_rows

FIXTURES = Path(__file__).parent.parent / "fixtures"
GRAMMAR, DICTIONARY = FIXTURES / "grammar-v1.far", FIXTURES / "dictionary-v1.far"
OFFERS = FIXTURES / "offers-v2.far"
WORDS = ("anpa", "li", "linja", "linjan", "fotbollsplan", "handboll", "a" * 40, "")
_WEIGHTS = (-1.0, 0.0, -1e38, 1e38, math.inf, -math.inf, math.nan)


def damaged_file(data, chance):
    """What a disk or a download does: flipped bits, a lost stretch or a lost end."""
    data, place = bytearray(data), chance.choice((chance.randrange(len(data)), len(data) - chance.randint(1, 200)))
    kind = chance.randrange(3)
    if kind == 0:
        data[place] ^= 1 << chance.randrange(8)
    else:
        del data[place : place + chance.randint(1, 64) if kind == 1 else None]
    return bytes(data)


def mutated_tables(fst, chance):
    """Fields overwritten with edge values, and arcs turned into cycles of epsilons."""
    start, states, arcs = tables(fst)
    states, arcs = bytearray(states), bytearray(arcs)
    state_count, arc_count = len(states) // STATE.size, len(arcs) // ARC.size
    edges = (0, 1, 255, 256, state_count - 1, state_count, arc_count - 1, arc_count, 2**31 - 1, 2**31, 2**32 - 1)
    for _ in range(chance.choice((1, 2, 4, 16))):
        table = chance.choice((states, arcs))
        place, kind = 4 * chance.randrange(len(table) // 4), chance.randrange(4)
        if kind == 0:
            struct.pack_into("<f", table, place, chance.choice(_WEIGHTS))
        elif kind < 3:
            struct.pack_into("<I", table, place, chance.choice(edges) if kind == 1 else chance.randrange(state_count))
        else:
            state = chance.choice((start, chance.randrange(state_count)))
            final, first, count, epsilons, _ = STATE.unpack_from(states, state * STATE.size)
            if count and first < arc_count:
                ARC.pack_into(arcs, first * ARC.size, 0, chance.choice((0, 97)), chance.choice(_WEIGHTS), state)
                STATE.pack_into(states, state * STATE.size, final, first, count, max(1, epsilons), 0)
    return start, bytes(states), bytes(arcs)


def use_as_grammar(path):
    language = orthoepy.load(far=path)
    text = " ".join(WORDS).title()
    yield language.phonemize(text), language.syllabify(text), language.stress(text), language.count(text)
    yield language.words(text), language.pronunciations("anpa"), language.phonemize("[[anpa]]")
    # A long text's words are decoded as a batch.
    yield language.phonemize(" ".join(map("".join, itertools.product("klm", "aeiou", "nps", "aeiou", ("", "n")))))
    yield explain(language._engine.archive, "phonemize", "anpa")


def use_with_offers(path):
    for line in ("Ka 12 li 3. Ma. anpa li 😀 ta.", "ma. MA li1 2li [[li]] anpa.li 3"):
        yield from through_every_stage(orthoepy.load(far=path), line)


def through_every_stage(language, text):
    yield language.phonemize(text, emoji="drop", word_separator="|"), language.normalize(text, emoji="name")
    yield language.stress(text), language.syllabify(text), language.transcribe(text)
    yield [(sentence, sentence.words) for sentence in language.sentences(iter(text), "ipa")]
    job = language._engine.speaking(traces=True)
    rows = Rows(lambda item, written: [written, Number.START, Offset(1, True), repr(job.variants(item, 2))])
    yield [list(rows(number, line, line)) for number, line in enumerate(job.lines(text, []))]


def hostile_text(code, chance):
    """Pieces of what the stages treat specially, cut anywhere and joined anyhow."""
    lines = [*sample(code).splitlines(), *(written for _, written, _ in text_rows(code))]
    odd = [
        *" \t\n\r\0.,-'’%$[]{}/@:09٣\u00ad\u0301\u200d\ufe0f\udcffİß😀🇩日",
        "[[",
        "]]",
        "[[a]]",
        "\\(",
        "\\frac",
        "^",
        "²",
    ]
    pieces = []
    for _ in range(chance.randint(1, 30)):
        line = chance.choice(lines)
        start = chance.randint(0, len(line))
        piece = chance.choice((line[start : start + chance.randint(1, 20)], chance.choice(odd)))
        pieces.append(chance.choice((piece, piece, piece, piece.upper(), piece * chance.choice((2, 40, 300)))))
    return "".join(pieces)


def use_as_dictionary(path):
    splitter = orthoepy.Splitter(path)
    yield splitter.separate(" ".join(WORDS))
    yield splitter.split("fotbollsplan"), list(splitter.splits("handboll")), splitter.tree("fotbollsplan")


def outcome(use, path):
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", orthoepy.UnreadWordWarning)
            return repr(list(use(path)))
    except orthoepy.OrthoepyError:
        return None


def search_copies(mutated, chance):
    """The packer takes the mutated tables, and the reader their packed form, itself mutated.

    A sanitiser guards the ends of heap blocks, but not those of tables inside a mapped file.
    """
    with contextlib.suppress(ValueError, OverflowError):
        packed = bytearray(pack(const_fst(*mutated), chance.random() < 0.1))
        for _ in range(chance.choice((0, 1, 3, 10))):
            packed[chance.randrange(chance.choice((32, len(packed), len(packed))))] = chance.choice((0, 1, 7, 127, 255))
        kinds = [(chance.choice((math.inf, 3)), 0, chance.random() < 0.5)]
        for search in (
            Decoder.best,
            lambda decoder, word: decoder.matches(word, len(word)),
            lambda decoder, word: decoder.variants(0, word, 3),
        ):
            with contextlib.suppress(ValueError, OverflowError):
                decoder = Decoder([(bytes(packed), kinds)])
                for word in WORDS:
                    search(decoder, word)
        unpack(bytes(packed))


def fuzz(seed, rounds, folder):
    """How many archives were refused, and how many answered."""
    chance = random.Random(seed)
    counts = Counter()
    originals = [(GRAMMAR, use_as_grammar), (DICTIONARY, use_as_dictionary), (OFFERS, use_with_offers)]
    clean = {original: outcome(use, original) for original, use in originals}
    for number in range(rounds):
        original, use = chance.choice(originals)
        path = Path(folder, f"{seed}-{number}.far")
        if number % 2:
            path.write_bytes(damaged_file(original.read_bytes(), chance))
            result = outcome(use, path)
            assert result in (None, clean[original]), f"{path} is damaged, and gave another answer"
        else:
            # New checksums let the mutation through to the decoder.
            far = Far(original)
            fsts = {key: bytes(far.fst(key)) for key in far.manifest["checksums"]}
            key = chance.choice([key for key in sorted(fsts) if all(tables(fsts[key])[1:])])
            mutated = mutated_tables(fsts[key], chance)
            search_copies(mutated, chance)
            write_far(path, {**fsts, key: const_fst(*mutated)}, far.manifest)
            result = outcome(use, path)
        counts["answered" if result else "refused"] += 1
        path.unlink()
    return counts


def fuzz_text(seed, rounds):
    """No text is refused, and each gives as many lines as it has."""
    chance = random.Random(seed)
    warnings.simplefilter("ignore", orthoepy.UnreadWordWarning)
    for code in orthoepy.languages():
        language = orthoepy.load(code)
        for _ in range(rounds):
            text = hostile_text(code.partition("-")[0], chance)
            *_, rows = through_every_stage(language, text)
            assert len(rows) == text.count("\n") + 1, text


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--rounds", type=int, default=2000)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        print(dict(fuzz(options.seed, options.rounds, scratch)))
    fuzz_text(options.seed, options.rounds // 3)
