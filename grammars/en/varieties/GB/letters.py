"""Where the British tables are."""

from ....common.tables import tables_beside

# Unlike the tables for running text, those of words are not added to the American ones: they hold other phones.
DATA, _ = tables_beside(__file__)
