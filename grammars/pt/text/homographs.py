"""Words whose stressed e or o may be open or closed. A reading is a respelling, so every dialect can say it."""

from ..letters import DATA, OPENED, PLAIN

HOMOGRAPHS = {
    **{
        noun.translate(PLAIN): [("", noun), (tags, noun.translate(OPENED))]
        for tags, nouns in DATA.rows("homographs")
        for noun in nouns.split()
    },
    **{usual.translate(PLAIN): [("", usual), (tag, other)] for usual, other, tag in DATA.rows("senses")},
}
