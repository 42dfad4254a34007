"""Mends what CMUdict writes unevenly, so that words of one pattern sound alike."""

import re
from collections.abc import Callable

from .letters import DATA, VOWEL_LETTERS
from .phones import VOWELS
from .readings import Reading, as_text, from_text, spelling, vowels

_VOWEL = "[A-Z]+[012]"
_DIGRAPHS = "|".join(
    f"{a}:[A-Z ]+[012],{b}:" for a, b in re.findall(r"\w\w", "ai ay aw ea ee ei ey ew oi oo ou ow oy ye")
)
# Each rewrites a reading as `as_text` writes it.
Repairs = dict[str, tuple[str, str | Callable[[re.Match[str]], str]]]

_REPAIRS: Repairs = {
    "the first of two like consonants has their sound": (r"([^aeiouy]):,\1:([A-Z]+),", r"\1:\2,\1:,"),
    "the u of qu and gu holds no vowel: conquer, guard": (r"(q:K,u:)([A-Z]+[012]),([aeio]:),", r"\1,\3\2,"),
    "r lowers a vowel in its syllable: poorly, nearly": (
        r"(UW|IY)([12],(?:[aeiou]:,)?r:R,(?:e:,)?(?:$|[^aeiouyr]:))",
        lambda found: found[1][0] + "H" + found[2],
    ),
    "un- keeps its n before another: unnerve": (r"^u:AH[02],n:N,n:,(?=[aeiou])", r"u:AH2,n:N,n:N,"),
    "final o and i are weak just after the stress: risotto": (
        r"(1,(?:[^aeiouy]:[A-Z]*,)+(?:o:OW|i:IY))2,$",
        r"\g<1>0,",
    ),
    "a weak i is ɪ before k, g, v and ʃ, and in -ist": (r"i:AH0,(?=.:(?:K|G|V|SH),|s:S,t:T,(?:$|s:))", r"i:IH0,"),
    "and so is the e of re-, de-, be-, pre- and e-": (r"^([rdb]:[RDB],|p:P,r:R,|)e:AH0,(?!r:)", r"\1e:IH0,"),
    "and that of -ed and -es": (r"(t:T,|d:D,|[td]:,)e:AH0,(?=d:D,$)|e:AH0,(?=s:Z,$)", r"\1e:IH0,"),
    "and the a of -age": (r"a:AH0,(?=g:JH,(?:e:,$|[ei]:[^,]*,[dsn]:))", r"a:IH0,"),
    "of two vowels in three letters, the first has the digraph: seeing, fewer": (
        rf"({_DIGRAPHS})({_VOWEL}),([aeiou]:),",
        r"\1,\3\2,",
    ),
    "e is silent before a suffix: likeable, eyeing": (rf",e:({_VOWEL}),(a:|i:),(?=b:B,l|w:W|n:NG)", r",e:,\2\1,"),
    "ew holds its vowel on e": (r"e:,w:(Y UW.),", r"e:\1,w:,"),
    "the i of -tion and -sion is silent": (r"([cst]:),i:(SH|ZH|CH),", r"\1\2,i:,"),
    "and so is that of -cient": (r"([cst]:(?:SH|ZH|CH),)i:([AI]H0),([aeo]:),", r"\1i:,\3\2,"),
    "au, aw, all and ough have ɔ": (
        r"(a:|o:(?=....u:,g:))AA(?=[012],(?:[uw]:,|l:L,(?:l:,(?:$|[si]:)|t:T,$)|l:,k:))",
        r"\1AO",
    ),
    "and so has o in loss, soft and cost": (r"^([^012]*o:)AA(?=1,(?:s:S,s:,|[fs]:[FS],t:T,)$)", r"\1AO"),
    "ea and ee are lax before r: hearing": (r"e:IY(?=[12],[ae]:,r:R)", r"e:IH"),
    "i and u are weak before a weak vowel after the stress: serial": (r"(1.*(?:i:IY|u:UW))2(?=,[aeo]:AH0)", r"\g<1>0"),
    "-ate has some stress unless it is reduced": (r"(1.*a:EY)0(?=,t:T,)", r"\g<1>2"),
    "a syllabic l holds its vowel: castle": (r"([bdfgpt]:)AH0,l:L,", r"\1,l:AH0 L,"),
    "a syllabic l is plain before a suffix with a vowel: hustler, crippling": (
        r"([bcdfgkptz]:[A-Z]*,)l:AH0 L,(?=i:IH0,n:|e:AH0,r:|y:IY0)",
        r"\1l:L,",
    ),
    "-ically keeps its a": (r"(c:K,)a:,l:L?,l:L?,(y:IY0,)$", r"\1a:AH0,l:L,l:,\2"),
    "t is heard after n: dental": (r"(n:N,)t:,(?=[aeiy]:(AH|IH|IY)0,.|l:AH0)", r"\1t:T,"),
    "u before a vowel is u: casual": (r"u:(Y )?AH0 W,(?=[aeiou]:)", r"u:\1UW0,"),
    "and in individual": (r"u:(Y )?AH0,([aeiou]:)W ", r"u:\1UW0,\2"),
    "and in gradual": (r"(CH|JH|ZH|SH) AH0,u:W,", r"\1,u:UW0,"),
    "and so it is in sumptuous": (r"((?:CH|JH|ZH|SH),u:|u:Y )W,(?=[aeo]:AH0)", r"\1UW0,"),
    "our is one syllable: hour": (r"(o:AW.,u:)AH0,(?=r:R)", r"\1,"),
    "final y after a consonant is weak": (r"(1.*[^aeiou]:[A-Z]*,y:IY)2,$", r"\g<1>0,"),
    "a weak a, e or o is a schwa: Ephesus": (r"(?<!o:,)([aeo]:)UH0,(?![our]:)", r"\1AH0,"),
    "a final a has no r: Pasadena": (r"a:AH0 R,$", r"a:AH0,"),
    "i is lax before ng: Inga": (r"i:IY(?=[012],n:NG)", r"i:IH"),
    "ɪ is weak just before the stress: impure": (r"^([^012]*IH)2([^012]*1)", r"\g<1>0\2"),
    "-ation and -ity fix the stress": (
        r"^([^=]*)1([^=]*)(a:EY2,t:[A-Z]*,i:[A-Z0]*,o:|.:[A-Z ]+2,(?:.:[A-Z]*,)+i:[AI]H0,t:T,y:IY0,$)",
        lambda found: f"{found[1]}2{found[2]}{found[3].replace('2', '1')}",
    ),
}
_COMBINING_FORMS = (
    *(f"{row[0]}o" for row in DATA.rows("classical_roots")),
    *(row[0] for row in DATA.rows("prefixes") if row[0].endswith("o")),
    *("agro", "euro", "ferro", "metro", "petro"),
)
# CMUdict gives many names the full vowels of their own language, which English speakers reduce.
_ONE_CONSONANT = r"(?:[^aeiouy]:,)?[^aeiouy]:[A-Z]+,(?:[^aeiouy]:,)?"
_BEFORE_STRESS = rf"(?={_ONE_CONSONANT}[aeiouy]:(?:Y )?[A-Z]+1)"
_NAME_REPAIRS: Repairs = {
    "a final a is a schwa: Carla": (r"(1.*a:)(?:AA|AE)0,$|(1,(?:[^aeiouy]:[A-Z]*,)+a:)AA2,$", r"\1\2AH0,"),
    "so is an open a just before the stress: Mateo": (rf"a:(?:AA|AE)0,{_BEFORE_STRESS}", r"a:AH0,"),
    "and an open e or o between a syllable and the stress: Indonesia": (
        rf"([012],(?:[^aeiouy]:[A-Z]*,)+[eo]:)(?:OW|AO|AA|EH|EY)0,{_BEFORE_STRESS}",
        r"\1AH0,",
    ),
    "and o before a stressed r: Moraga": (rf"(?<=,)o:(?:AO|OW)0,(?=r:R){_BEFORE_STRESS}", r"o:AH0,"),
    "s is voiced between voiced consonants: Lumsden": (r"([lmn]:[LMN],(?:[le]:,)?s:)S,(?=[bd]:[BD])", r"\1Z,"),
}


def repaired(reading: Reading, repairs: Repairs = _REPAIRS) -> Reading:
    text = as_text(reading)
    for pattern, replacement in repairs.values():
        text = re.sub(pattern, replacement, text)
    return from_text(text)


def as_name(reading: Reading) -> Reading:
    """The reading of a word that no dictionary has. It is no name if it starts with a form such as micro-."""
    return reading if spelling(reading).startswith(_COMBINING_FORMS) else repaired(reading, _NAME_REPAIRS)


def tidied(reading: Reading) -> Reading:
    """A dictionary's entry, in the conventions of our readings."""
    return repaired(_without_glide_vowels(_vowels_on_vowel_letters(reading)))


def _vowels_on_vowel_letters(reading: Reading) -> Reading:
    """Moves a vowel back to the first of the silent vowel letters before it: e:UW1 w:, and o:AW1 u:."""
    pairs = list(reading)
    for place in reversed(range(1, len(pairs))):
        (before, taken), (letter, group) = pairs[place - 1], pairs[place]
        first, _, rest = group.partition(" ")
        # In "-tion", "guest" and "bureau" the silent letter belongs to the consonant or stands apart.
        is_marker = before in "eiu" and place > 1 and pairs[place - 2][0] in "cgqstx" and letter in VOWEL_LETTERS
        if before in VOWEL_LETTERS and not taken and first in VOWELS and not is_marker:
            pairs[place - 1 : place + 1] = (before, first), (letter, rest)
    return tuple(pairs)


def _without_glide_vowels(reading: Reading) -> Reading:
    """Drops the unwritten schwa between a diphthong and r or l, as in "fire", "hour" and "wild"."""
    pairs = list(reading)
    last = ""
    for place, (letter, group) in enumerate(reading):
        is_iron = spelling(reading[place : place + 3]) == "ron"
        if letter in "rl" and group in ("AH0 R", "AH0 L") and last[:2] in ("AY", "AW", "OY", "EY") and not is_iron:
            pairs[place] = letter, group[-1]
        elif letter in VOWEL_LETTERS and re.fullmatch("(AY|AW|OY). AH0", group):
            pairs[place] = letter, group[:3]
        last = group.split()[-1] if group else last
    return tuple(pairs)


def is_syncopated(short: Reading, full: Reading) -> bool:
    """Whether `short` is `full` less one written weak vowel before r, l or n: "diff'rent", "fam'ly"."""
    if len(vowels(short)) + 1 != len(vowels(full)):
        return False
    return any(
        full[place][0] in VOWEL_LETTERS
        and full[place][1] in ("AH0", "IH0")
        and not short[place][1]
        and full[place + 1][0] in "rln"
        and vowels(full[:place])
        and vowels(full[place + 1 :])
        for place in range(len(full) - 1)
    )
