"""The tasks that follow from those a grammar declares."""

from pynini.lib import pynutil

from orthoepy._errors import GrammarError
from orthoepy.grammar._compiler import branches
from orthoepy.grammar._declaration import Grammar
from orthoepy.grammar._offers import OFFERED_TASKS, Offers, as_task
from orthoepy.grammar._steps import Cascade, Stage, Step, Transducer, stored_apart
from orthoepy.grammar._strings import delete, insert, one_of

# These take one word and must answer for every word; the other tasks read other forms and may decline.
WORD_TASKS = ("syllabify", "stress", "phonemize", "count", "hyphenate", "decompound")
OTHER_TASKS = ("nuclei", "sandhi", "number", "initialism", "spell", "ending", "parts", *OFFERED_TASKS)


def reads_words(task: str) -> bool:
    return task.partition(".")[0] in WORD_TASKS


def all_tasks(grammar: Grammar) -> dict[str, Step | Cascade]:
    """The declared tasks, then counting, each notation of each dialect, and the steps over a user's phones."""
    tasks: dict[str, Step | Cascade] = {}
    for name, task in grammar.tasks.items():
        if name.partition(".")[0] not in WORD_TASKS + OTHER_TASKS:
            raise GrammarError(f"there is no task {name!r}; choose from {', '.join(WORD_TASKS + OTHER_TASKS)}")
        if isinstance(task, Offers) != (name in OFFERED_TASKS):
            raise GrammarError(f"the tasks {', '.join(OFFERED_TASKS)} are Offers, and no others are; {name!r} is wrong")
        # Of the spans to protect, only the acceptor is stored.
        if name != "protect":
            tasks[name] = as_task(name, task) if isinstance(task, Offers) else task
    if {"number", "initialism"} & tasks.keys() and not {"normalize", "disambiguate"} & tasks.keys():
        raise GrammarError("`number` and `initialism` serve other programs; text is read by the offers of `normalize`")
    if "syllabify" in tasks:
        syllable = delete(one_of(grammar.letters + grammar.joiners).plus) + insert("|")
        tally = Transducer("one stroke a syllable", pynutil.join(syllable, delete("-")).optimize())
        tasks.setdefault("count", _then(tasks["syllabify"], tally))
    if "phonemize" in tasks and not grammar.phones:
        raise GrammarError("a grammar with the task 'phonemize' must declare its phones")
    if grammar.phones:
        tasks["arrange"] = grammar.phones.arrange
    for name, notation in grammar.notations.items():
        steps = {"notation": notation.step, "weak": notation.weak, "linking": notation.linking}
        tasks |= {f"{kind}.{name}": step for kind, step in steps.items() if step}
        for spoken in ("phonemize", *(f"phonemize.{dialect}" for dialect in grammar.dialects)):
            if spoken in tasks:
                tasks.setdefault(f"{spoken}.{name}", _then(tasks[spoken], notation.step))
    return tasks


def _then(task: Step | Cascade, step: Step | Cascade) -> Step | Cascade:
    """`task` followed by `step`: composed, unless either is a cascade or that would store a lexicon or model again."""
    *earlier, last = stored_apart(task)
    if earlier or isinstance(step, Cascade) or any(branch.is_large or branch.beam for branch in branches(last)):
        return Cascade(task, step)
    return Stage("composed", last, step)
