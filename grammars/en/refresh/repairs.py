"""Mends what CMUdict writes unevenly, so that words of one pattern sound alike."""

import re
from collections.abc import Callable

from ..readings import Reading, as_text, from_text

_VOWEL = "[A-Z]+[012]"
_DIGRAPHS = "|".join(
    f"{a}:[A-Z ]+[012],{b}:" for a, b in re.findall(r"\w\w", "ai ay aw ea ee ei ey ew oi oo ou ow oy ye")
)
# Each rewrites a reading as `as_text` writes it.
_REPAIRS: dict[str, tuple[str, str | Callable[[re.Match[str]], str]]] = {
    "of two vowels in three letters, the first has the digraph: seeing, fewer": (
        rf"({_DIGRAPHS})({_VOWEL}),([aeiou]:),",
        r"\1,\3\2,",
    ),
    "e is silent before a suffix: likeable, eyeing": (rf",e:({_VOWEL}),(a:|i:),(?=b:B,l|w:W|n:NG)", r",e:,\2\1,"),
    "ew holds its vowel on e": (r"e:,w:(Y UW.),", r"e:\1,w:,"),
    "the i of -tion and -sion is silent": (r"([cst]:),i:(SH|ZH|CH),", r"\1\2,i:,"),
    "a syllabic l holds its vowel: castle": (r"([bdfgpt]:)AH0,l:L,", r"\1,l:AH0 L,"),
    "a syllabic l is plain before a suffix with a vowel: hustler, crippling": (
        r"([bcdfgkptz]:[A-Z]*,)l:AH0 L,(?=i:IH0,n:|e:AH0,r:|y:IY0)",
        r"\1l:L,",
    ),
    "-ically keeps its a": (r"(c:K,)a:,l:L?,l:L?,(y:IY0,)$", r"\1a:AH0,l:L,l:,\2"),
    "t is heard after n: dental": (r"(n:N,)t:,(?=[aeiy]:(AH|IH|IY)0,.|l:AH0)", r"\1t:T,"),
    "u before a vowel is u: casual": (r"u:(Y )?AH0 W,(?=[aeiou]:)", r"u:\1UW0,"),
    "and so it is in sumptuous": (r"((?:CH|JH|ZH|SH),u:|u:Y )W,(?=[aeo]:AH0)", r"\1UW0,"),
    "our is one syllable: hour": (r"(o:AW.,u:)AH0,(?=r:R)", r"\1,"),
    "final y after a consonant is weak": (r"(1.*[^aeiou]:[A-Z]*,y:IY)2,$", r"\g<1>0,"),
    "ɪ is weak just before the stress: impure": (r"^([^012]*IH)2([^012]*1)", r"\g<1>0\2"),
    "-ation and -ity fix the stress": (
        r"^([^=]*)1([^=]*)(a:EY2,t:[A-Z]*,i:[A-Z0]*,o:|.:[A-Z ]+2,(?:.:[A-Z]*,)+i:[AI]H0,t:T,y:IY0,$)",
        lambda found: f"{found[1]}2{found[2]}{found[3].replace('2', '1')}",
    ),
}


def repaired(reading: Reading) -> Reading:
    text = as_text(reading)
    for pattern, replacement in _REPAIRS.values():
        text = re.sub(pattern, replacement, text)
    return from_text(text)
