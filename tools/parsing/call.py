"""One call of a tool: its arguments by group, read in one pass that collects every problem."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache
from operator import attrgetter
from typing import Any, ClassVar, NamedTuple, Self, TypeVar

from rcbeam.core.engine.kinds import System
from rcbeam.core.records import record
from rcbeam.tools.parsing import reading
from rcbeam.tools.parsing.argument import Arg, Condition, Difference, Unreadable, When, always
from rcbeam.tools.parsing.declaration import Reason, defaults_of, reasons_of, taken_arguments
from rcbeam.tools.parsing.group import Group, GroupRule, Rule
from rcbeam.tools.parsing.problems import InputError, Problem, Refusal
from rcbeam.tools.parsing.readers import Json, Reader, decoded

T = TypeVar("T")

_FORMS_KEPT = 256  # sets of arguments: a script or a schedule gives the same few again and again


class Applicability(NamedTuple):
    assumed: list[str]  # the arguments that apply and were left to their defaults
    unused: list[str]  # those that were given and do not apply


class Call(Group):
    """A tool's input. A subclass has groups as fields, declares any arguments of its own, and says:

    `takes`     the arguments that it takes, in the schema's order. Without it, all that are declared
    `requires`  those that must be given
    `differs`   whatever else is not as declared, such as `differ("d", about="Effective depth")`
    `applies`   when arguments apply, where that is not as declared. One that is named twice applies in either
                case. An answer lists the defaults in this order
    `rules`     those that it shares with a few other tools. Its groups' rules hold in any case
    """

    takes: ClassVar[str] = ""
    requires: ClassVar[str] = ""
    differs: ClassVar[Sequence[Difference]] = ()
    applies: ClassVar[Sequence[When]] = ()
    rules: ClassVar[Sequence[Rule]] = ()
    undescribed: ClassVar[str] = ""  # in the schema, where it would otherwise be too long for some hosts
    unlisted: ClassVar[str] = ""  # accepted, and in the manual and --help, but left out of the schema to save room

    args: ClassVar[dict[str, Arg]]  # all that it takes, by their flat names
    groups: ClassVar[dict[str, type[Group]]]
    _reasons: ClassVar[list[Reason]]
    _defaults: ClassVar[dict[System, dict[str, Any]]]
    _contingent: ClassVar[list[str]]  # those whose default depends on another argument

    path: str  # what stands before its names in a message, such as "loads[2]."
    values: dict[str, Any]  # those that were given, as they were read
    unreadable: frozenset[str]

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        fields = inspect.get_annotations(cls).items()
        cls.groups = {name: field for name, field in fields if inspect.isclass(field) and issubclass(field, Group)}
        cls.args = taken_arguments([*cls.groups.values(), cls], cls.takes, cls.requires, cls.differs)
        if unknown := set(cls.unlisted.split()) - {name for name, arg in cls.args.items() if not arg.required}:
            raise TypeError(f"unlisted names {', '.join(sorted(unknown))}, which is not an optional argument")
        cls._reasons = reasons_of(cls.args, cls.applies)
        cls._defaults = defaults_of([*cls.groups.values(), cls], cls.args)
        cls._contingent = [name for name, arg in cls.args.items() if arg.default_with]

    @classmethod
    def read(cls, written: Mapping[str, object], system: System | None = None, path: str = "") -> Self:
        """The call; or `InputError`, with the problems of each argument and then of the rules between the others."""
        found = reading.read_each(cls.args, written, system, path, cls.unknown_name)
        given = cls._holding(found.values, found.system, path, found.present, found.unreadable)
        problems = found.problems
        for rule in cls._rules(found.present):
            try:
                problems.extend(given._ask(rule))
            except Unreadable:
                continue
        if problems:
            raise InputError(problems)
        return given

    @classmethod
    def unknown_name(cls, name: str) -> str:
        """The rest of the message for a name that is not an argument."""
        return reading.unknown_name(name, cls.args)

    def varied(self, **changes: object) -> Self:
        """The call with other values; None leaves one out. They pass no reader or rule, which would refuse d = h."""
        values = {name: value for name, value in (self.values | changes).items() if value is not None}
        return self._holding(values, self.system, self.path, frozenset(values), frozenset())

    def breaks_a_rule(self) -> bool:
        """For a call that was `varied`."""
        return any(next(self._ask(rule), None) for rule in self._rules(self.present))

    def applicability(self, moot: Sequence[str] = ()) -> Applicability:
        """Which defaults the call rests on, and what it gave in vain. `moot` are those that its result did without."""
        applying: dict[str, None] = {}
        for name, condition in self._reasons_for(self.present):
            if name not in moot and (condition is always or self._ask(condition)):
                applying[name] = None
        assumed = [name for name in applying if name not in self.values]
        return Applicability(assumed, unused=[name for name in self.values if name not in applying])

    def assumptions(self, names: Sequence[str]) -> list[str]:
        """`name = default` for each."""
        return [self.args[name].in_call(self.values).assumptions.of(self.system) for name in names]

    def value_of(self, name: str) -> Any:
        """An argument by its flat name: as given, or its default, or None."""
        if name in self.values:
            return self.values[name]
        if name in self.unreadable:
            raise Unreadable
        return self.args[name].in_call(self.values).defaults.of(self.system) if name in self.args else None

    def echo(self) -> Json:
        """The arguments that were given, as they were understood."""
        return {name: self.args[name].reader.echo(value, self.system) for name, value in self.values.items()}

    def bare(self) -> Json:
        """The arguments again, as they could be passed on: plain JSON, with bare numbers in the output units."""
        return {name: self.args[name].reader.bare(value, self.system) for name, value in self.values.items()}

    @classmethod
    def schema(cls, *, described: bool = True, whole: bool = False) -> Json:
        """The JSON schema. Defaults are left out to save the model's context: an answer names those that it used.

        Only the `whole` one has the unlisted arguments.
        """
        left_out = [] if whole else cls.unlisted.split()
        undescribed = cls.undescribed.split() if described else cls.args
        properties = {}
        for name, arg in cls.args.items():
            if name in left_out:
                continue
            about = "" if name in undescribed else arg.description(brief=True)
            properties[name] = {**arg.reader.schema(), **({"description": about} if about else {})}
        needed = [name for name, arg in cls.args.items() if arg.required]
        return {"type": "object", "properties": properties, **({"required": needed} if needed else {})}

    # What rules are written with.

    @property
    def given(self) -> Self:
        """The whole call, for a rule that has a parameter of this name."""
        return self

    @property
    def label(self) -> str:
        """An item's name in its list, such as `loads[2]`."""
        return self.path.rstrip(".")

    def said(self, name: str) -> str:
        """`name = value unit`, for a message."""
        return self.args[name].said(self.value_of(name), self.system)

    def problem(self, name: str, rest: str) -> Problem:
        return Problem(self.path + name, f"{self.path}{name} {rest}")

    def conflict(self, name: str, rest: str) -> Problem:
        """A problem whose message opens with the argument's value."""
        return Problem(self.path + name, f"{self.path}{self.said(name)} {rest}")

    def only_one(self, first: str, *others: str) -> Sequence[Problem]:
        """None of `others` may stand beside `first`."""
        if first not in self.present:
            return ()
        mend = f"cannot be given with {first}. Keep one of them."
        return [self.problem(other, mend) for other in others if other in self.present]

    def needs(self, name: str, *others: str) -> Sequence[Problem]:
        """`name` is of no use without one of `others`."""
        if name not in self.present or self.has(*others):
            return ()
        mend = f"Give {' or '.join(others)}, or leave {name} out."
        return [self.problem(others[0], f"is missing, and {name} needs it. {mend}")]

    def needs_one(self, *names: str, why: str = "") -> Sequence[Problem]:
        """At least one of them must be given."""
        if self.has(*names):
            return ()
        mend = f"Give {', '.join(names[:-1])} or {names[-1]}." if names[1:] else self.args[names[0]].hint()
        return [self.problem(names[0], f"is missing: {why}. {mend}" if why else f"is missing. {mend}")]

    def ordered(
        self, lesser: str, greater: str, mend: str, *, blame: str = "", or_equal: bool = False
    ) -> Sequence[Problem]:
        """One value must be less than another, where both are given. The problem is the lesser's, or `blame`'s."""
        low = self.value_of(lesser)
        high = self.value_of(greater)
        if low is None or high is None or low < high or (or_equal and low == high):
            return ()
        if blame == greater:
            relation = "less than" if or_equal else "not more than"
            return [self.conflict(greater, f"is {relation} {self.said(lesser)}. {mend}")]
        relation = "more than" if or_equal else "not less than"
        return [self.conflict(lesser, f"is {relation} {self.said(greater)}. {mend}")]

    # How a call is put together.

    @classmethod
    def _holding(
        cls, values: dict[str, Any], system: System, path: str, present: frozenset[str], unreadable: frozenset[str]
    ) -> Self:
        fields = cls._defaults[system] | values
        for name in cls._contingent:
            fields[name] = values.get(name, cls.args[name].in_call(values).defaults.of(system))
        fields.update(system=system, present=present)
        for name in unreadable:
            del fields[name]

        # No name is in two groups, so they can all look into the one dict.
        given = object.__new__(cls)
        given.__dict__.update(fields, path=path, values=values, unreadable=unreadable)
        for name, kind in cls.groups.items():
            group = given.__dict__[name] = object.__new__(kind)
            group.__dict__ = fields
        return given

    @classmethod
    @lru_cache(maxsize=_FORMS_KEPT)
    def _rules(cls, present: frozenset[str]) -> list[Rule]:
        """Those that a call which gives these arguments must keep to."""
        of_groups = [each for group in cls.groups.values() for each in group.own_rules]
        holding = [each for each in of_groups if each.of <= cls.args.keys()]
        rules = [*holding, *map(GroupRule, cls.rules), *cls.own_rules]
        return [rule for rule, _, if_given in rules if not if_given or if_given in present]

    @classmethod
    @lru_cache(maxsize=_FORMS_KEPT)
    def _reasons_for(cls, present: frozenset[str]) -> list[tuple[str, Condition]]:
        """When each argument applies, of those that are given or have a default to state."""
        return [(name, condition) for name, condition, is_stated in cls._reasons if is_stated or name in present]

    def _ask(self, function: Callable[..., T]) -> T:
        """A rule's or a condition's answer, for the groups that its parameters name."""
        return function(*_groups_read_by(function)(self))


@cache
def _groups_read_by(function: Callable[..., object]) -> Callable[[Call], tuple[Group, ...]]:
    """What gets a call's groups in the order of the function's parameters."""
    names = list(inspect.signature(function).parameters)
    if len(names) > 1:
        return attrgetter(*names)
    if names == ["given"]:
        return lambda call: (call,)
    return lambda call: tuple([getattr(call, name) for name in names])


@record
class Item(Reader):
    """An object inside a list, read as a call of its own."""

    written = Mapping[str, object]
    model: type[Call]

    def read(self, given: object, system: System, name: str) -> Call:
        given = decoded(given)
        if not isinstance(given, Mapping):
            raise Refusal(f"must be an object with {', '.join(self.model.args)}.")
        return self.model.read(given, system, f"{name}.")

    def schema(self) -> Json:
        return self.model.schema(described=False)

    def echo(self, value: Call, system: System) -> Json:
        return value.echo()

    def bare(self, value: Call, system: System) -> Json:
        return value.bare()
