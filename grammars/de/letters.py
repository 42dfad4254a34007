"""The letters of German, and its tables."""

from orthoepy.grammar import one_of

from ..common.tables import tables_beside

DATA, DERIVED = tables_beside(__file__)

VOWEL_LETTERS = "aeiouyäöüé"
CONSONANT_LETTERS = "bcdfghjklmnpqrstvwxzß"
LETTERS = VOWEL_LETTERS + CONSONANT_LETTERS
FOLDS = {"æ": "ä", "œ": "ö", "ø": "ö", "ſ": "s"}
VOWEL_LETTER, CONSONANT_LETTER, LETTER = map(one_of, (VOWEL_LETTERS, CONSONANT_LETTERS, LETTERS))
# The runs of consonant letters that start words.
ONSET_SPELLINGS = (
    "bl br ch chl chr cl cr dr dsch dw fj fl fr gl gn gr kh kl kn kr pf pfl pfr ph phl phr pl pn pr ps rh sc sch schl "
    "schm schn schr schw scr sh sk skl skr sl sm sn sp sph spl spr sq st str sv sw sz th thr tr tsch tw vl wh wr zw"
)
