"""The words with which people head the columns of a word list, and label its entries."""

import re
import unicodedata
from collections.abc import Sequence
from enum import Enum


class Role(Enum):
    """What a column holds."""

    WORD = "word"
    PHONES = "phones"
    RESPELLING = "respelling"
    PROBABILITY = "probability"
    FREQUENCY = "frequency"
    INTERFIXES = "interfixes"
    NOTE = "note"
    UNKNOWN = "unknown"


# A file's headings need not be in the language of its words, and `train` has no language, so no grammar holds these.
_HEADINGS = {
    Role.WORD: """words? headwords? graphemes? spellings? orthography terms? entry lemmas? tokens? names? text
        woord(en)? trefwoord schrijfwijze grafeem naam wort worter stichwort schreibweise schreibung begriff graphem
        palavras? grafia ortografia termos? vocabulos? verbetes? grafemas? nomes?
        дум[аи] изписване правопис термин лема графема име""",
    Role.PHONES: """prons? pronunc\\w+ pronounc\\w+ phon phones? phonem\\w* phonetic\\w* phonolog\\w+ ipa arpabet
        trans[ck]ri\\w+ sounds variant[aes]?[ns]? alt alternati\\w+ uitspra\\w+ fonem\\w+ foneti\\w+ klanken
        aussprachen? lautschrift lautung phoneti\\w+ fones afi
        произношени[ея] изговор транскрипция фонеми фонетика мфа вариант""",
    Role.RESPELLING: "alias respelling (sounds|say|read|spoken)_(like|as)",
    Role.PROBABILITY: "prob probabili\\w+ kans waarschijnlijkheid wahrscheinlichkeit вероятност",
    Role.FREQUENCY: "freq\\w* counts? occurrences aantal haufigkeit anzahl contagem ocorrencias честота брои",
    Role.INTERFIXES: "interfi\\w+ linkers? linking tussenklank\\w* tussenletters? fugen?\\w* интерфикс\\w*",
    Role.NOTE: """pos tags? part_of_speech class category notes? comments? remarks? meaning gloss definition examples?
        source rhymes? id rank woordsoort opmerking(en)? betekenis wortart bemerkung(en)? anmerkung(en)? kommentar
        bedeutung classe categoria notas? observac\\w+ comentarios? significado част_на_речта бележк[аи] коментар
        значение""",
}
_ROLES = {role: re.compile(f"(?:{'|'.join(names.split())})(?:_.*)?") for role, names in _HEADINGS.items()}
_WORD_CLASSES = """n v nn[ps]* vb[dgnpz]? jj rb adj adv adp aux conj det interj intj num prep pron propn subst
    nouns? verbs? adjective adverb pronoun preposition conjunction interjection article numeral name past present
    zn znw ww bn bnw bw zelfstandig bijvoeglijk naamwoord werkwoord bijwoord voorzetsel eigennaam
    nomen substantiv[eo]? adjektiv eigenname praposition pronomen verbo adjetivo adverbio pronome nome
    същ гл прил нар съществително глагол прилагателно наречие"""
_WORD_CLASS = re.compile("|".join(_WORD_CLASSES.split()))


def heading_roles(cells: Sequence[str]) -> list[Role] | None:
    """What each column holds, if these cells are headings."""
    names = list(map(_plain, cells))
    roles = [next((role for role in _ROLES if _ROLES[role].fullmatch(name)), Role.UNKNOWN) for name in names]
    if Role.WORD in roles:
        first = roles.index(Role.WORD)
        # `word;name` is an entry with its word class.
        named = [name for name, role in zip(names, roles, strict=True) if role not in (Role.WORD, Role.UNKNOWN)]
        roles = [Role.NOTE if role is Role.WORD and index > first else role for index, role in enumerate(roles)]
        return roles if named and not any(name.isdigit() for name in names[first:]) else None
    # `English;IPA` heads a list too, but `fonema;fonema` is an entry.
    if roles[:2] in ([Role.UNKNOWN, Role.PHONES], [Role.UNKNOWN, Role.FREQUENCY]) and names[0][:2] != names[1][:2]:
        return [Role.WORD, *roles[1:]]
    return None


def is_word_class(cell: str) -> bool:
    """Whether a cell is a label such as `verb`, `NN` or `(adj.)`."""
    first, *others = _plain(cell).split("_")
    # `n i t` is phones.
    return bool(_WORD_CLASS.fullmatch(first)) and (len(first) > 2 or not others) and not cell.startswith("/")


def _plain(cell: str) -> str:
    """`Pronúncia (IPA)` gives `pronuncia_ipa`, and `pron2` gives `pron_2`."""
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", cell.lower()))
    return "_".join(re.findall(r"[^\W\d_]+|\d+", bare))
