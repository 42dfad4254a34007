"""Other ways to write the same sounds."""

from ...common.xsampa import xsampa
from ..phones import PHONES
from .espeak import ESPEAK
from .keyboard import KEYBOARD

NOTATIONS = {"keyboard": KEYBOARD, "xsampa": xsampa(PHONES), "espeak": ESPEAK}
