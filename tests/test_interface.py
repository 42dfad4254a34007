"""The public interface, as users' programs rely on it. Add to the record; a line that goes missing is a break."""

import dataclasses
import importlib
import inspect
import re

import click

import orthoepy
from orthoepy._cli.main import cli
from orthoepy.grammar import learn
from support import ROOT, TESTS

RECORD = TESTS / "fixtures" / "interface.txt"
MODULES = ("orthoepy", "orthoepy.compat", "orthoepy.grammar", "orthoepy.grammar.learn")


def parameters(name, function):
    """A line for each parameter, so that a new optional one takes no line away."""
    yield name
    own = [each for each in inspect.signature(function).parameters.values() if each.name not in ("self", "cls")]
    for place, parameter in enumerate(own, 1):
        where = "keyword" if parameter.kind == parameter.KEYWORD_ONLY else f"{parameter.kind.name.lower()} {place}"
        default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
        yield f"{name}({parameter.name}{default}): {where.replace('positional_or_keyword', 'place')}"


def members(name, value):
    if inspect.isfunction(value):
        yield from parameters(name, value)
    elif not inspect.isclass(value):
        yield name
    elif issubclass(value, BaseException):
        yield from (f"{name} is a {base.__name__}" for base in value.__mro__[1:-2])
    elif value in (learn.Model, learn.Lexicon):
        # How they hold their data is private.
        for member, found in inspect.getmembers(value, callable):
            yield from () if member.startswith("_") else parameters(f"{name}.{member}", found)
    else:
        # Only the package makes these.
        is_given = value in (orthoepy.Language, orthoepy.Sentence, orthoepy.Stream)
        yield from [name] if is_given else parameters(name, value)
        fields = [field.name for field in dataclasses.fields(value)] if dataclasses.is_dataclass(value) else []
        own = vars(orthoepy.load("pt")) if value is orthoepy.Language else {}
        for member in sorted({*vars(value), *fields, *own}):
            if not member.startswith("_"):
                found = getattr(value, member, None)
                yield from parameters(f"{name}.{member}", found) if callable(found) else [f"{name}.{member}"]


def flags():
    context = click.Context(cli)
    for name in cli.list_commands(context):
        for parameter in cli.get_command(context, name).params:
            if isinstance(parameter, click.Argument):
                yield f"$ {name} {parameter.name.upper()}"
                continue
            default = (
                f" = {parameter.default!r}"
                if isinstance(parameter.default, str | int) and not parameter.is_flag
                else ""
            )
            yield f"$ {name} {' '.join([*parameter.opts, *parameter.secondary_opts])}{default}"
            yield from (f"$ {name} {parameter.opts[-1]} {choice}" for choice in getattr(parameter.type, "choices", ()))


def offers():
    for code in orthoepy.languages():
        language = orthoepy.load(code)
        for kind in ("tasks", "notations", "dialects"):
            yield from (f"{code} {kind}: {name}" for name in getattr(language, kind))


def interface():
    for name in MODULES:
        module = importlib.import_module(name)
        for member in module.__all__:
            yield from members(f"{name}.{member}", getattr(module, member))
    yield from flags()
    yield from offers()


def test_nothing_recorded_has_gone_or_changed():
    assert set(RECORD.read_text("utf-8").splitlines()) - set(interface()) == set()


def documented():
    """The lines of the interface whose last name the manual shows."""
    manual = "".join(page.read_text("utf-8") for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md")))
    shown = set(re.findall(r"(?:--)?\w[\w-]*", " ".join(re.findall(r"(?s)```.*?```|`[^`]*`", manual))))
    for line in interface():
        names = re.findall(r"(?:--)?\w[\w-]*", re.split(r" = |\): | is a ", line)[0])
        if names[-1] in shown or names[-1].isupper():
            yield line


def test_the_record_is_what_the_manual_shows():
    assert set(documented()) == set(RECORD.read_text("utf-8").splitlines())
