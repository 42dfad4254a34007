"""English and French spellings that no native word has, respelt so that the other rules can read them."""

from pynini import cross

from orthoepy.grammar import EOS, Rule, Stage, mapping, one_of

from .letters import CONSONANT, WORD_END

LOAN_SPELLINGS = Stage(
    "loan spellings",
    Rule(
        "oo and ee are u and i before a last stop",
        mapping({"oo": "ú", "ee": "í"}),
        right=one_of("dkpt") + WORD_END,
        examples={"notebook": "no.te.ˈbu.ki", "feed": "ˈfi.dʒi", "voo": "ˈvo.u"},
    ),
    Rule("igh is ai", cross("igh", "ái"), left=CONSONANT, examples={"copyright": "ko.pi.ˈɾaj.tʃi"}),
    Rule("ou is u before a coda r", cross("ou", "u"), right="r" + (CONSONANT | EOS), examples={"abajour": "a.ba.ˈʒuɾ"}),
    Rule("sch is ch", cross("sch", "ch"), examples={"schumann": "ʃu.ˈmɐ̃"}),
    Rule("final ey is i", cross("ey", "y"), left=one_of("lns"), right=EOS, examples={"disney": "ˈdʒiz.ni"}),
    shows="phonemize",
)
