"""The job that writes an acute on each longer word's stressed vowel, as dictionaries and textbooks do."""

import unicodedata

from orthoepy._decoder.task import Answer
from orthoepy._spelling.marking import Marking
from orthoepy._text.tokens import Keys, Utterance

ACUTE = "\u0301"
# A grave, an acute, a circumflex or a tilde shows the stress already.
_STRESS_ACCENTS = frozenset("\u0300\u0301\u0302\u0303")


class Accenting(Marking):
    def asked_words(self) -> Keys | None:
        return Keys(None)

    def own_answer(self, utterance: Utterance, text: str, said: str | None) -> Answer | None:
        answer = self.as_spoken(text, said) or self.task.answer(self.alphabet.fold(text))
        return answer._replace(output=self._accented(text, answer.output))

    def _accented(self, text: str, marked: str) -> str:
        before, mark, rest = marked.replace("ˌ", "").partition("ˈ")
        if not mark or "-" not in marked or ACUTE in unicodedata.normalize("NFD", text):
            return text
        nuclei, syllables = self.front_end.archive.task("nuclei"), before + rest
        stressed = (nuclei.output(syllables) or syllables).split("-")[before.count("-")]
        wanted = len(before.replace("-", "")) + stressed.find("<")
        for place, letter in enumerate(text if "<" in stressed else ""):
            # The grammar may read a letter as several, or as none.
            folded = "".join(each for each in self.alphabet.fold(letter) if not unicodedata.combining(each))
            if (wanted := wanted - len(folded.strip(self.alphabet.joiners.replace("'", "")))) < 0:
                is_marked = _STRESS_ACCENTS & set(unicodedata.normalize("NFD", letter) + text[place + 1 : place + 2])
                return (
                    text
                    if is_marked
                    else text[:place] + unicodedata.normalize("NFC", letter + ACUTE) + text[place + 1 :]
                )
        return text
