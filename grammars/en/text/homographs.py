"""Words with two readings, each with the tags by which cues choose it.

`noun` and `adjective` are what they say. `base`, `third` (the form in -s) and `past` are forms of a verb, `name` is a
proper name, and `attribute` a participle used as an adjective. `sense` marks a reading that its meaning tells apart.
"""

from ..letters import DATA

_IMPLIED = {"base": "verb base", "third": "verb third", "past": "sense past"}

HOMOGRAPHS = {
    word: [(_IMPLIED.get(tag, tag), f"[[{ipa}]]") for tag, ipa in zip(tags.split("/"), readings, strict=True)]
    for word, *readings, tags in DATA.rows("homographs")
}
