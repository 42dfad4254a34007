"""Vowel groups, syllable breaks, and the written tasks that show them."""

import pynini
from pynini import cross

from orthoepy.grammar import BOS, EOS, Rule, Stage, Transducer, delete, insert, mapping, one_of

from .letters import (
    CONSONANT,
    CONSONANTS,
    LETTERS,
    NON_NUCLEAR,
    PART_END,
    PART_START,
    SEAM,
    SOUND_VOWELS,
    STRESS,
    SYMBOLS,
    VOWEL,
    VOWELS,
    any_of,
    anything_but,
    reads,
)

# A diaeresis or accent starts a group and never continues one, but emphasis puts an acute on both letters.
DIGRAPHS = "aa ae ee oo uu ie oe eu ei ij ui au ou ai oi ay ey oy uy ëe ëi ëu ïe öo öe üi äa"
TRIGRAPHS = "aai ooi oei eeu ieu eau eij uij"
EMPHATIC = "áá éé óó úú íé óé éú éí íj úí áú óú"
GROUPS = [*VOWELS, *SOUND_VOWELS, *f"{DIGRAPHS} {TRIGRAPHS} {EMPHATIC}".split()]

# Onsets that take even the first consonant after a vowel, and those that leave it behind.
TIGHT_ONSETS = "ch th ph sh sch sj qU kw chr thr phr chl schr pr br tr dr cr kr gr fr vr ɡr pl bl cl kl gl fl ɡl tʃ dʒ"
LOOSE_ONSETS = "st sp sk sc str spr spl scr sqU tj tw dw zw wr vl"
# What may start a word, in Dutch or in a foreign name. Before any other cluster, letters are said by their names.
SAYABLE_ONSETS = (
    "bh bj bl br bw ch chl chr cl cr cs cz dh dj dm dn dr dv dw dz dzj fj fl fr gh gj gl gn gr gw hj hr hv kh khr "
    "kj kl km kn kr ks kv kw lh lj ll mj ml mn nj pf pfl ph phl phr pj pl pn pr ps pt rh rj sb sc sch schl schm "
    "schn schr schw scl scr sf sg sh shl shm shr sj sk skj skr sl sm sn sp sph spj spl spr sq sr st stj str sv sw "
    "sz tch th thr thw tj tr ts tsch tsh tsj tv tw tz vj vl vr wh wl wr zb zd zh zj zl zn zv zw"
)

NUCLEUS = (STRESS.ques + "<").optimize()
# A vowel letter that is a glide or mute belongs to the onset before it: pre-mier, cir-cuit.
_GLIDE = one_of("EIOU").ques
_TIGHT_ONSET = ((one_of(set(CONSONANTS) | set("ɡʃʒY")) | any_of(TIGHT_ONSETS)) + _GLIDE).optimize()
ONSET = (_TIGHT_ONSET | any_of(LOOSE_ONSETS) + _GLIDE).optimize()
INITIAL_ONSET = (ONSET | any_of("sl sm sn kn gn ps")).optimize()


def _longest_groups() -> pynini.Fst:
    """Brackets each vowel group, taking the longest from the left."""
    other = one_of(set(SYMBOLS) - set(VOWELS + SOUND_VOWELS + "<>"))
    bracketed = (other | insert("<") + one_of(GROUPS) + insert(">")).star
    cut_short = one_of(
        f"<{group[:cut]}>{'' if group[cut] == 'j' else '<'}{group[cut:]}"
        for group in GROUPS
        for cut in range(1, len(group))
    )
    anything = anything_but()
    return (bracketed @ (anything - (anything + cut_short + anything)).optimize()).optimize()


NUCLEI = Stage(
    "vowel groups",
    Rule(
        "u after q is a consonant", cross("u", "U"), left="q", right=STRESS.ques + VOWEL, examples={"quasi": "qua-si"}
    ),
    Rule(
        "y is a consonant before a full vowel, unless a consonant precedes",
        cross("y", "Y"),
        left=PART_START | VOWEL,
        right=STRESS.ques + (VOWEL - "ə"),
        examples={"yoga": "yo-ga", "royaal": "ro-yaal", "baby": "ba-by", "hockeyen": "hoc-key-en"},
    ),
    Rule(
        "i stands alone before ee, and before eu but for ieuw",
        insert("-"),
        left=(CONSONANT | PART_START) + "i",
        right="ee" | "eu" + (one_of(set(CONSONANTS) - {"w"}) | VOWEL | PART_END),
        examples={"officieel": "of-fi-ci-eel", "serieus": "se-ri-eus", "nieuwe": "nieu-we"},
    ),
    Rule(
        "the Latin ending -eum has two syllables",
        insert("-"),
        left=CONSONANT + STRESS.ques + "e",
        right="um" + PART_END,
        examples={"museum": "mu-se-um"},
    ),
    Transducer(
        "vowel letters form the longest group",
        _longest_groups(),
        examples={"koeien": "koei-en", "viaduct": "vi-a-duct", "ideeën": "i-dee-ën", "niveau": "ni-veau"},
    ),
    shows="syllabify",
)

BREAKS = Stage(
    "breaks",
    Rule(
        "the diminutive -tje stays whole after a long vowel",
        insert("-"),
        left=any_of("<aa> <oo> <uu> <ie> <ee>"),
        right="tj<ə>",
        examples={"autootje": "au-too-tje"},
    ),
    Rule(
        "one consonant, or an inseparable cluster, starts the next syllable",
        insert("-"),
        left=">",
        right=_TIGHT_ONSET.ques + NUCLEUS,
        examples={"dromen": "dro-men", "logische": "lo-gi-sche", "zebra": "ze-bra"},
    ),
    Rule(
        "of several consonants the first closes the syllable, and the longest valid onset starts the next",
        insert("-"),
        left=">" + CONSONANT.plus,
        right=ONSET.ques + NUCLEUS,
        examples={"drommen": "drom-men", "herfstig": "herf-stig", "ambtenaar": "amb-te-naar"},
    ),
    shows="syllabify",
)

CLOSING_CONSONANTS = Stage(
    "spoken style",
    Rule(
        "ch closes the syllable",
        cross("-ch", "ch-"),
        left=one_of(set(VOWELS + SOUND_VOWELS) - {"y"}) + ">",
        right=NUCLEUS,
        examples={"lachen": "lach-en"},
    ),
    Rule("x closes the syllable", cross("-x", "x-"), left=">", right=NUCLEUS, examples={"taxi": "tax-i"}),
    Rule(
        "ng is one sound before a weak syllable, and closes the one before",
        cross("n-g", "ng-"),
        right=any_of("<ə> <i>ng <i>n-g <i>g <i>-g ˈ<i>n"),
        examples={"lange": "lang-e", "tango": "tan-go"},
    ),
    shows="syllabify",
)

_DIMINUTIVE = Stage(
    "diminutive",
    Rule("tj starts the syllable of a diminutive", cross("t=j", "=tj"), right="<ə>", examples={"katje": "ka-tje"}),
    shows="syllabify",
)
_SEAMS_BREAK = Stage(
    "seams", Rule("a seam is a break", cross(SEAM, "-"), examples={"babyoppas": "ba-by-op-pas"}), shows="syllabify"
)


STRESS_TO_ONSET = Rule(
    "the stress mark stands before its syllable",
    pynini.union(*(insert(mark) + CONSONANT.plus + delete(mark) for mark in "ˈˌ")),
    left=BOS | "-",
    examples={"vergeten": "ver-ˈge-ten"},
)


def _letters_of_respellings() -> pynini.Fst:
    """Keeps the letters of `{letters:sound}`; only the first of a vowel's letters is a nucleus, and no mute one."""
    sound = anything_but("{}:")
    vocalic = (sound + VOWEL + sound).optimize()
    rest = (mapping(NON_NUCLEAR) | one_of(set(LETTERS + "'") - set(NON_NUCLEAR))).star
    spoken = (one_of(LETTERS + "'") + rest).ques + delete(":" + vocalic)
    mute = rest + delete(":" + (sound - vocalic))
    return (delete("{") + (spoken | mute) + delete("}")).optimize()


LETTERS_ONLY = Stage(
    "letters",
    Rule(
        "the ch of a loanword starts the syllable",
        insert("="),
        left=VOWEL,
        right="{ch:" + anything_but("}") + "}" + STRESS.ques + VOWEL,
        examples={"machine": "ma-chi-ne"},
    ),
    Rule("a respelt sound keeps its letters", _letters_of_respellings(), examples={"team": "team"}),
    Rule("a letter's name is no written syllable", delete(STRESS), right=CONSONANT | PART_END),
    Rule("no seam comes before a stretch without a vowel", delete(SEAM), right=CONSONANT.star + PART_END),
    Rule("no seam comes after a first stretch without a vowel", delete(SEAM), left=BOS + CONSONANT.star),
    shows="syllabify",
)
_UNMARK = Rule(
    "the marks go",
    mapping({"<": "", ">": "", "ə": "e", **{capital: letter for letter, capital in NON_NUCLEAR.items()}}),
)

_WRITTEN = Stage(
    "written syllables",
    reads("a word with its seams", CONSONANT, STRESS.ques + (VOWEL - one_of(SOUND_VOWELS) | "ə"), SEAM),
    NUCLEI,
    BREAKS,
)
_UNSTRESS = Rule("stress is not shown", delete(STRESS))

SPOKEN_STYLE = Stage("spoken style", _WRITTEN, CLOSING_CONSONANTS, _DIMINUTIVE, _SEAMS_BREAK, _UNMARK, _UNSTRESS)
DICTIONARY_STYLE = Stage("dictionary style", _WRITTEN, _SEAMS_BREAK, _UNMARK, _UNSTRESS)
_LONE_VOWEL = STRESS.ques + "<" + VOWEL + ">"

LINE_BREAKS = Stage(
    "line breaks",
    _WRITTEN,
    Rule(
        "no line breaks beside an x between vowels",
        delete("-"),
        left=">",
        right="x" + NUCLEUS,
        examples={"taxi": "taxi", "maximaal": "maxi-maal"},
    ),
    Rule(
        "no line breaks where print would drop a doubled vowel",
        delete(one_of("-=")),
        left=any_of("<aa> <oo> <uu>"),
        right="tj<ə>",
        examples={"autootje": "au-tootje"},
    ),
    Rule(
        "one letter is not cut off the start of a word or part",
        delete(one_of("-=")),
        left=PART_START + _LONE_VOWEL,
        examples={"eten": "eten", "mensapen": "mens-apen"},
    ),
    Rule(
        "one letter is not cut off the end of a word or part",
        delete(one_of("-=")),
        right=_LONE_VOWEL + (EOS | "+"),
        examples={"radio": "ra-dio", "videofilm": "vi-deo-film"},
    ),
    _SEAMS_BREAK,
    _UNMARK,
    _UNSTRESS,
    shows="hyphenate",
)
SHOW_STRESS = Stage(
    "written stress",
    _WRITTEN,
    CLOSING_CONSONANTS,
    _DIMINUTIVE,
    _SEAMS_BREAK,
    STRESS_TO_ONSET,
    Rule(
        "an abbreviation is stressed as a whole",
        insert("ˈ"),
        left=BOS,
        right=one_of(CONSONANTS) + (EOS | "'s" + EOS | one_of(CONSONANTS).plus + (EOS | "'")),
        examples={"tv": "ˈtv"},
    ),
    _UNMARK,
    shows="stress",
)


def _nuclei() -> pynini.Fst:
    """The nucleus of a syllable is its first run of vowel letters, less the u of qu and a y that leads."""
    vowel, consonant = one_of(VOWELS), one_of(CONSONANTS + "'")
    anything = (vowel | consonant).star
    after_i = (anything + one_of("ií")).optimize()
    run = (vowel.plus + pynini.accep("j").ques) @ (vowel.plus | after_i + "j").optimize()
    glide = pynini.union("y", "qu")
    syllable = (consonant.star + glide.ques + insert("<") + run + insert(">") + anything).optimize()
    marked = one_of(LETTERS + "'<>").star
    cut_short = pynini.union(">" + vowel, one_of("ií") + ">j", "q<u" + vowel)
    wrong = (marked + cut_short | "<y" + vowel) + marked | marked + consonant + "y<" + marked
    whole = syllable @ (marked - wrong.optimize()).optimize() | consonant.plus + insert("<>")
    return (whole + ("-" + whole).star).optimize()


SHOW_NUCLEI = Transducer(
    "the vowel letters of a syllable are its nucleus",
    _nuclei(),
    examples={"qua-si": "qu<a>-s<i>", "schrij-ven": "schr<ij>-v<e>n", "yo-ga": "y<o>-g<a>", "pst": "pst<>"},
)
