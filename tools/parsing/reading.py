"""Each argument of a call, read by itself: the units first, then every value, with all that is wrong with them."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple

from rcbeam.core.engine.kinds import System
from rcbeam.tools.parsing.argument import Arg
from rcbeam.tools.parsing.placeholders import without_omitted
from rcbeam.tools.parsing.problems import InputError, Problem, Refusal, nearest, quoted
from rcbeam.tools.parsing.readers import read_named

_MOST_UNKNOWN = 30  # each costs a search for the nearest right name

# What people call an argument, where no misspelling would find it.
_OTHER_NAMES = {
    "width": "bw", "b": "bw", "height": "h", "depth": "h", "fck": "fc", "fcprime": "fc", "fpc": "fc", "fyk": "fy",
    "asprime": "As_comp", "as'": "As_comp", "asc": "As_comp", "dprime": "d_comp", "d'": "d_comp", "l": "span",
    "length": "span", "ln": "clear_span", "spacing": "s", "edition": "code", "dl": "w_dead", "ll": "w_live",
    "moment": "Mu", "shear": "Vu", "pu": "Nu", "clearspan": "spans_are_clear", "clearspans": "spans_are_clear",
    "support": "left", "lambda": "concrete", "lightweight": "concrete", "density": "wc", "unitweight": "wc",
}  # fmt: skip


class Reading(NamedTuple):
    system: System  # US, where the units could not be read
    values: dict[str, Any]
    present: frozenset[str]
    unreadable: frozenset[str]  # given wrongly, or required and missing
    problems: list[Problem]


class _Implied(NamedTuple):
    """An argument that another's value settles, as stirrups = "4L-10@200" settles legs."""

    name: str
    value: object
    source: str


def read_each(
    args: Mapping[str, Arg],
    written: Mapping[str, object],
    system: System | None,
    path: str,
    describe_unknown: Callable[[str], str],
) -> Reading:
    """The values that can be read, in the order of `args`. `system` is given for an item of a list."""
    given = without_omitted(written)
    problems = [] if given.keys() <= args.keys() else _rename_or_refuse(args, given, path, describe_unknown)
    implied = _implied(args, given)
    for each in implied:
        given.setdefault(each.name, each.value)
    known_system = system or system_of(args, given)

    values: dict[str, Any] = {}
    unreadable = []
    for name, arg in args.items():
        if name in given:
            try:
                values[name] = _read_one(arg, given[name], known_system, path)
            except InputError as error:
                unreadable.append(name)
                problems += error.problems
        elif arg.required:
            unreadable.append(name)
            problems.append(Problem(path + name, f"{path}{name} is missing. {arg.hint()}"))

    system = known_system or "US"
    for name, value, source in implied:
        if values.get(name, value) != value:
            mend = f"contradicts {source} = {quoted(given[source])}. Correct one, or leave {name} out."
            problems.append(Problem(path + name, f"{path}{args[name].said(values[name], system)} {mend}"))
    return Reading(system, values, frozenset(given), frozenset(unreadable), problems)


def unknown_name(name: str, names: Collection[str]) -> str:
    """That `name` is not among a tool's `names`, with a guess at what was meant."""
    shown = _shown(name)
    guess = _OTHER_NAMES.get(shown.lower().replace("_", ""))
    guess = guess if guess in names else nearest(shown, names)
    if name == "b" and "bw" in names:
        mend = "With a flange or with bw it is unclear: give bw for the web and bf for the flange."
    else:
        mend = f"Did you mean {guess}?" if guess else f"The arguments are {', '.join(names)}."
    return f"is not an argument here. {mend}"


def rename_aliases(args: Mapping[str, Arg], given: dict[str, object]) -> None:
    """Gives each alias in `given` its argument's name, where that is clear."""
    for name, arg in args.items():
        if arg.alias and arg.alias.name in given and given.keys().isdisjoint((name, *arg.alias.unless)):
            given[name] = given.pop(arg.alias.name)


def _rename_or_refuse(
    args: Mapping[str, Arg], given: dict[str, object], path: str, describe_unknown: Callable[[str], str]
) -> list[Problem]:
    """Gives each alias its argument's name, and returns the problems of the names that are still unknown."""
    rename_aliases(args, given)
    unknown = [name for name in given if name not in args]
    problems = [
        Problem(path + _shown(name), f"{path}{_shown(name)} = {quoted(given[name])} {describe_unknown(name)}")
        for name in unknown[:_MOST_UNKNOWN]
    ]
    if len(unknown) > _MOST_UNKNOWN:
        problems.append(Problem(f"{path}…", f"{path}… and {len(unknown) - _MOST_UNKNOWN:,} more unknown names."))
    return problems


def _shown(name: object) -> str:
    return quoted(str(name)).strip('"')


def _implied(args: Mapping[str, Arg], given: Mapping[str, object]) -> list[_Implied]:
    return [
        _Implied(name, value, source)
        for source, written in given.items()
        if source in args and isinstance(written, str)  # only a callout implies anything
        for name, value in args[source].reader.implied(written).items()
        if name in args
    ]


def system_of(args: Mapping[str, Arg], given: Mapping[str, object]) -> System | None:
    """None where the units cannot be read."""
    if "units" not in args:
        return "US"
    try:
        system: System = args["units"].reader.read(given.get("units"), "US", "units")
    except Refusal:
        return None
    return system


def _read_one(arg: Arg, written: object, system: System | None, path: str) -> Any:
    """Raises `InputError`. Without units a quantity has no value, and a problem only if it has one in both systems."""
    if system:
        return read_named(arg.reader, written, system, path + arg.name, arg.name)
    try:
        value = _read_one(arg, written, "SI", path)
    except InputError:
        value = _read_one(arg, written, "US", path)
    if arg.reader.needs_units:
        raise InputError([])
    return value
