"""The phones of the Montreal Forced Aligner's `bulgarian_mfa`."""

from ...common.mfa import mfa
from ..phones import PHONES

_DENTALS = "t=t̪ d=d̪ s=s̪ z=z̪ n=n̪ t͡s=t̪s̪ d͡z=d̪+z̪"
_PALATALS = "kʲ=c ɡʲ=ɟ xʲ=ç nʲ=ɲ lʲ=ʎ t͡sʲ=tsʲ d͡zʲ=d̪+zʲ t͡ʃ=tʃ d͡ʒ=dʒ"

MFA = mfa(PHONES, f"{_DENTALS} {_PALATALS} ɐ=a l=ɫ ɣ=x w=v", examples={"ˈnʲa.mɐ": "ɲ a m a", "ˈt͡sar": "t̪s̪ a r"})
