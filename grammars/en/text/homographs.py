"""Words with two readings, each with the tags by which cues choose it.

`noun` and `adjective` are what they say. `base`, `third` (the form in -s) and `past` are forms of a verb, `name` is a
proper name, and `attribute` a participle used as an adjective. `sense` marks a reading that its meaning tells apart,
as that of "bow" on a ship, even where it is also the verb.
"""

from ..letters import DATA

_IMPLIED = {"base": "verb base", "third": "verb third", "past": "sense past"}


def _in_full(tags: str) -> str:
    return " ".join(_IMPLIED.get(tag, tag) for tag in tags.split())


HOMOGRAPHS = {
    word: [(_in_full(own), f"[[{ipa}]]") for own, ipa in zip(tags.split("/"), readings, strict=True)]
    for word, *readings, tags in DATA.rows("homographs")
}
