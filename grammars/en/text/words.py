"""Words that `phonemize` cannot see whole, since it parts at a hyphen and drops accents: Wi-Fi, résumé."""

import pynini
from pynini import closure, cross, union
from pynini.lib import pynutil

from orthoepy.grammar import mapping, one_of

from ...common.loans import with_s_forms
from ..letters import DATA, LETTERS


def _words() -> pynini.Fst:
    listed = mapping((word, f"[[{ipa}]]") for word, ipa in with_s_forms(dict(DATA.rows("whole_words"))).items())
    rest = closure(one_of(LETTERS), 2)
    # Alone, "re" is the note.
    again = mapping({"re-": "[[ˌɹi]] "}) + rest
    electronic = cross("e-", "e") + one_of(["mailed", "mailing"])
    return union(listed, pynutil.add_weight(again | electronic, 1)).optimize()


WORDS = _words()
