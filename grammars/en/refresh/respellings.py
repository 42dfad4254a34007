"""Other spellings of listed words, which sound the same: colour, organise, centre, dont, doin."""

import re
from collections.abc import Iterator, Mapping, Set

from ..readings import Reading, as_text, from_text, spelling

_ENDING = r"(?=$|[sd]:[^,]*,$|[aefhil]:|.:[+=])"
# Each rewrites a reading as `as_text` writes it.
_RESPELLINGS = {
    "colour": (rf"(?<=[012])(.*o:AH0,)(r:R,){_ENDING}", r"\1u:,\2"),
    "organise, analyse": (r"(?<=[012])(.*[iy]:[^,]*,)z:(?=Z,[aei]:)", r"\1s:"),
    "centre": (r"([bt]:[BT],)e:AH0,r:R,(?=$|s:Z,$)", r"\1r:AH0 R,e:,"),
    "offence": (r"(f:F,e:[^,]*,n:N,)s:(?=S,e:)", r"\1c:"),
    "counsellor": (r"(?<=1)(.*[aei]:[AI]H0,l:L,)(?=e:[^,]*,[dr]:|i:[^,]*,n:|o:[^,]*,r:)", r"\1l:,"),
    "doin": (r"(i:\+ IH0,)n:NG,g:,$", r"\1n:N,"),
    "dont": (r"':([^,]*),(?=t:|[rv]:[^,]*,e:)(.):", r"\2:\1 "),
}


def respellings(listed: Mapping[str, list[Reading]], attested: Set[str]) -> Iterator[Reading]:
    """The readings of those respellings that are `attested` and not yet listed."""
    for reading, *_ in listed.values():
        text = as_text(reading)
        for pattern, replacement in _RESPELLINGS.values():
            if (changed := re.sub(pattern, replacement, text)) != text:
                respelt = from_text(changed)
                if spelling(respelt) in attested and spelling(respelt) not in listed:
                    yield respelt
