"""General American English."""

from dataclasses import replace

import pynini

from orthoepy.grammar import Cascade, Choice, Grammar, Stage, Transducer
from orthoepy.grammar.learn import Model, lexicon_fst

from .lexicon import LEXICON
from .morphology import derived
from .phones import LETTERS, PHONES
from .readings import DATA, viewed
from .speech import spoken, spoken_view
from .syllables import PLAIN_LETTERS, STRESS_MARKS, SYLLABLES, marked_view
