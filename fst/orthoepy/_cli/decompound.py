"""The `decompound` command."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import click

from orthoepy._cli import batch, options
from orthoepy._cli.formats import Renderer, json_line
from orthoepy._cli.streams import Block, protect_sources
from orthoepy._compounds import views
from orthoepy._compounds.splitter import Splitter, check_limit
from orthoepy._errors import UnavailableError
from orthoepy._text.items import Unread
from orthoepy._text.job import Job


@dataclass(frozen=True)
class _Trees:
    splitter: Splitter
    form: str
    count: int

    def __call__(self, block: Block, unread: list[Unread]) -> str:
        output = []
        job = self.splitter._job("-", False, False)
        for number, (line, _, items) in zip(block.numbers, job.lines(block.text, unread), strict=True):
            trees = [tree for item in items for tree in job.trees(line, item, self.count)]
            if self.form == "jsonl":
                output.append(json_line({"line": number, "text": line, "trees": list(map(_record, trees))}))
            else:
                output += (f"{tree}\n" for tree in trees)
        return "".join(output)


def _job(splitter: Splitter, separator: str, drop_interfixes: bool, in_parts: bool, _markup: str | None) -> Job:
    return splitter._job(separator, drop_interfixes, in_parts)


def _record(tree: views.Tree) -> dict[str, object]:
    return {**tree.part._asdict(), "branches": list(map(_record, tree.branches))}


@click.command()
@options.language_options
@options.separator_option("--separator", "-", "What to write at each seam.")
@options.splitter_options
@options.skip_invalid_option
@click.option("--drop-interfixes/--keep-interfixes", help="Write each part's stem, without its link.")
@click.option("--all", "every", is_flag=True, help="Give the splits in order of cost.")
@click.option("--limit", type=int, default=100, show_default=True, metavar="N", help="The most splits for --all.")
@click.option("--tree", is_flag=True, help="Draw each word's parts as a tree, on several lines.")
@click.option("--compile", "archive", metavar="FILE", help="Only compile --dictionary into an archive, for reuse.")
@options.batch_options
def decompound(
    separator: str, drop_interfixes: bool, every: bool, limit: int, tree: bool, archive: str | None, **rest: Any
) -> None:
    """Split compounds into their parts.

    \b
      orthoepy decompound -l de Hochzeitsmesse                    Hochzeits-messe
      orthoepy decompound -l de --drop-interfixes Hochzeitsmesse  Hochzeit-messe
      orthoepy decompound -l de --add-words mine.txt -i text.txt
      orthoepy decompound --dictionary ord.txt --interfixes s -i text.txt
      orthoepy decompound --dictionary ord.txt --interfixes s --compile ord.far
    """
    check_limit(limit)
    splitter = options.chosen_splitter(rest)
    given = options.Batch(**rest)
    if archive:
        protect_sources(archive)
        splitter.save(archive)
        return
    if tree and given.form in ("tsv", "csv"):
        raise UnavailableError(f"a tree has no form as {given.form}; use text or jsonl")
    job = partial(_job, splitter, separator, drop_interfixes, given.form != "text")
    render = _Trees(splitter, given.form, limit if every else 1) if tree else Renderer(job, given.form, every and limit)
    batch.run(render, given, splitter._code_page)
