"""The share of a running text's words that `--notation espeak` writes exactly as espeak-ng does.

It needs the `bench` extra and libespeak-ng. Words that espeak-ng runs together (ɪnðə) count as different.
The voice `kokoro` compares that notation with misaki, which needs its `en` extra and spaCy's en_core_web_sm.
A word that misaki has no reading for is not counted.
"""

import argparse
import re
import unicodedata
import warnings
from collections import Counter
from difflib import SequenceMatcher
from pathlib import Path

from phonemizer.backend import EspeakBackend

import orthoepy

# espeak-ng's voice, and our language, notation and floor.
VOICES = {
    "en-us": ("en", "espeak", 80),
    "en-gb": ("en-GB", "espeak", 0),
    "de": ("de", "espeak", 82),
    "nl": ("nl", "espeak", 72),
    "pt-br": ("pt", "espeak", 75),
    "pt": ("pt-PT", "espeak", 0),
    # Much of the difference is espeak-ng's wrong stress.
    "bg": ("bg", "espeak", 0),
    "kokoro": ("en", "kokoro", 88),
}
UNREAD = "❓"


def peer(voice):
    """A function from a paragraph to its phones, without punctuation."""
    if voice == "kokoro":
        from misaki.en import G2P

        misaki = G2P(unk=UNREAD)
        return lambda text: re.sub('[;:,.!?—…"“”()]', " ", misaki(text)[0])
    backend = EspeakBackend(voice, with_stress=True, language_switch="remove-flags", punctuation_marks="¡¿")
    return lambda text: " ".join(backend.phonemize([text]))


def agreement(voice, text):
    """The percentage, and how often each stretch of our words stands for one of the peer's."""
    code, notation, _ = VOICES[voice]
    paragraphs = [" ".join(paragraph.split()) for paragraph in re.split(r"\n\s*\n|(?<=[.?!])\n", text)]
    phonemize = peer(voice)
    same, total, differences = 0, 0, Counter()
    for paragraph in filter(None, paragraphs):
        said = orthoepy.load(code).transcribe(paragraph, notation=notation)
        ours = [unicodedata.normalize("NFD", word.phones) for word in said]
        theirs = unicodedata.normalize("NFD", phonemize(paragraph)).split()
        total += len(ours) - sum(UNREAD in word for word in theirs)
        for kind, start, end, first, last in SequenceMatcher(None, ours, theirs, autojunk=False).get_opcodes():
            if kind == "equal":
                same += end - start
            elif end - start == last - first:
                differences.update(zip(ours[start:end], theirs[first:last], strict=True))
            else:
                differences[" ".join(ours[start:end]), " ".join(theirs[first:last])] += 1
    return 100 * same / total, differences


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("voice", choices=VOICES)
    parser.add_argument("text", type=Path)
    parser.add_argument("--errors", type=int, default=0, metavar="N", help="show the commonest differences")
    given = parser.parse_args()
    warnings.simplefilter("ignore", orthoepy.UnreadWordWarning)
    share, differences = agreement(given.voice, given.text.read_text("utf-8"))
    for (ours, theirs), count in differences.most_common(given.errors):
        print(f"{count}\t{ours}\t{theirs}")
    print(f"{given.voice}: {share:.1f}%")
    raise SystemExit(share < VOICES[given.voice][2])


if __name__ == "__main__":
    main()
