"""Several pronunciations for each word of a text."""

from orthoepy._pipeline.job import Item
from orthoepy._pipeline.speaking import Speaking
from orthoepy._runtime.task import Answer


def variants_of(job: Speaking, item: Item, count: int) -> list[Answer]:
    """An item's own pronunciation, then the other ones that its word has."""
    alphabet = job.tokeniser.alphabet
    is_given = item.text.startswith("[[")
    others = [] if is_given else job.pronouncer.variants(alphabet.fold(item.text), count)
    distinct = {item.output: Answer(item.output, 0.0, item.source)}
    for answer in others:
        output = job.laid_out(answer.output)
        distinct.setdefault(output, answer._replace(output=output))
    return list(distinct.values())[:count]
