"""A small neural network that reads the words which no lexicon lists, for the n-gram model to learn from.

An n-gram model meets the ending that fixes a word's stress too late to reason from it.
The network sees the whole spelling, and gives each letter its sounds from the last to the first.
"""

import random
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence, Set

import torch
from torch import Tensor, nn

from ..letters import LETTERS, VOWEL_LETTERS
from ..lexicon import aligner, listed
from ..readings import Reading, spelling
from .classical import classical_words
from .examples import for_teacher
from .rare import underived
from .seams import Analyser
from .vocabulary import Vocabulary

_EPOCHS = 12
_WIDTH, _EMBEDDING = 128, 48
_BATCH, _READING_BATCH = 96, 512
_LEARNING_RATE, _DROPOUT = 0.008, 0.25
_BEAM = 3
_IMPOSSIBLE = -1e4


def taught_readings(vocabulary: Vocabulary, analyser: Analyser) -> Iterator[Reading]:
    """Trains the network, which then reads the attested words that are neither listed nor derived."""
    classical = list(classical_words(sorted(vocabulary.words - listed().keys()), aligner()))
    uncommon = (word for word in {*listed(), *vocabulary.frequencies} if not analyser.is_common(word))
    names = {word for word in uncommon if word in listed() or word not in vocabulary.rare}
    names -= set(map(spelling, classical))
    firsts = (variants[0] for variants in listed().values())
    teacher = _Teacher(for_teacher([*firsts, *classical], names, vocabulary.frequencies), names)
    for _ in range(_EPOCHS):
        teacher.study()
    unlisted = {word for word in vocabulary.attested - listed().keys() if set(word) & set(VOWEL_LETTERS)}
    return teacher.read(sorted(underived(unlisted)))


def _batches(words: Iterable[str], size: int) -> Iterator[list[str]]:
    """Words of one length go together, so that nothing is padded."""
    by_length = defaultdict(list)
    for word in words:
        by_length[len(word)].append(word)
    for alike in by_length.values():
        yield from (alike[start : start + size] for start in range(0, len(alike), size))


class _Network(nn.Module):
    def __init__(self, groups: int) -> None:
        super().__init__()
        self.letter = nn.Embedding(len(LETTERS), _EMBEDDING)
        self.kind = nn.Embedding(2, _EMBEDDING)
        self.group = nn.Embedding(groups + 1, _EMBEDDING)
        self.encoder = nn.LSTM(_EMBEDDING, _WIDTH, 2, bidirectional=True, dropout=_DROPOUT)
        self.decoder = nn.LSTM(2 * _WIDTH + _EMBEDDING, _WIDTH)
        self.output = nn.Linear(3 * _WIDTH, groups)
        self.dropout = nn.Dropout(_DROPOUT)

    def encode(self, letters: Tensor, is_name: Tensor) -> Tensor:
        with torch.autocast("cpu"):
            encoded: Tensor = self.dropout(self.encoder(self.letter(letters) + self.kind(is_name))[0])
        return encoded

    def decode(
        self, encoded: Tensor, previous: Tensor, state: tuple[Tensor, ...] | None = None
    ) -> tuple[Tensor, tuple[Tensor, ...]]:
        with torch.autocast("cpu"):
            decoded, following = self.decoder(torch.cat([encoded, self.group(previous)], -1), state)
            return self.output(torch.cat([encoded, self.dropout(decoded)], -1)).float(), following


class _Teacher:
    def __init__(self, examples: Sequence[Reading], names: Set[str]) -> None:
        """Words among `names` follow foreign spelling more often, so the network is told which they are."""
        torch.manual_seed(0)
        torch.set_num_threads(1)
        self._chance = random.Random(0)
        self._names = names
        self._groups = sorted({group for reading in examples for _, group in reading})
        number = {group: place for place, group in enumerate(self._groups)}
        self._examples = {spelling(each): [number[group] for _, group in reversed(each)] for each in examples}
        self._fitness = torch.full((len(LETTERS), len(number)), _IMPOSSIBLE)
        for letter, group in {pair for reading in examples for pair in reading}:
            self._fitness[LETTERS.index(letter), number[group]] = 0
        self._network = _Network(len(number))
        self._optimiser = torch.optim.AdamW(self._network.parameters(), weight_decay=0.05, fused=True)
        steps = _EPOCHS * len(list(_batches(self._examples, _BATCH)))
        self._schedule = torch.optim.lr_scheduler.OneCycleLR(self._optimiser, _LEARNING_RATE, steps, pct_start=0.1)

    def study(self) -> None:
        """One of the `_EPOCHS` passes over the examples."""
        self._network.train()
        batches = list(_batches(self._chance.sample(list(self._examples), len(self._examples)), _BATCH))
        self._chance.shuffle(batches)
        for words in batches:
            letters, encoded = self._encode(words)
            wanted = torch.tensor([self._examples[word] for word in words]).T
            previous = torch.cat([torch.full_like(wanted[:1], len(self._groups)), wanted[:-1]])
            scores = self._network.decode(encoded, previous)[0] + self._fitness[letters]
            loss = nn.functional.cross_entropy(scores.flatten(0, 1), wanted.flatten(), reduction="sum") / _BATCH
            self._optimiser.zero_grad()
            torch.autograd.backward(loss)
            nn.utils.clip_grad_norm_(self._network.parameters(), 3)
            self._optimiser.step()
            self._schedule.step()

    def read(self, words: Iterable[str]) -> Iterator[Reading]:
        """The best reading of each word that can have exactly one primary stress."""
        self._network.eval()
        for batch in _batches(words, _READING_BATCH):
            with torch.no_grad():
                paths, scores = self._search(batch)
            for word, path, score in zip(batch, paths.tolist(), scores.tolist(), strict=True):
                if score > _IMPOSSIBLE / 2:
                    yield tuple(zip(word, (self._groups[group] for group in reversed(path)), strict=True))

    def _encode(self, words: Sequence[str]) -> tuple[Tensor, Tensor]:
        letters = torch.tensor([[LETTERS.index(letter) for letter in reversed(word)] for word in words]).T
        return letters, self._network.encode(letters, torch.tensor([int(word in self._names) for word in words]))

    def _search(self, words: Sequence[str]) -> tuple[Tensor, Tensor]:
        """A beam search, in which row `_BEAM * n + k` holds the kth best path of word n."""
        letters, encoded = (each.repeat_interleave(_BEAM, 1) for each in self._encode(words))
        primary = torch.tensor([group.count("1") for group in self._groups] + [0])
        first_rows = torch.arange(len(words)) * _BEAM
        paths = torch.full((len(words) * _BEAM, 1), len(self._groups))
        scores = torch.full((len(paths),), _IMPOSSIBLE).index_fill(0, first_rows, 0)
        state = None
        for place in range(len(letters)):
            following, state = self._network.decode(encoded[place : place + 1], paths[None, :, -1], state)
            stresses = primary[paths].sum(1, keepdim=True) + primary[:-1]
            is_barred = stresses != 1 if place == len(letters) - 1 else stresses > 1
            totals = scores[:, None] + (following[0] + self._fitness[letters[place]]).log_softmax(-1)
            best, chosen = (totals + _IMPOSSIBLE * is_barred).view(len(words), -1).topk(_BEAM)
            rows = (first_rows[:, None] + chosen // len(self._groups)).flatten()
            paths = torch.cat([paths[rows], chosen.view(-1, 1) % len(self._groups)], 1)
            scores, state = best.flatten(), tuple(part[:, rows] for part in state)
        return paths[first_rows, 1:], scores[first_rows]
