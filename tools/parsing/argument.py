"""One argument, as it is declared: how it is read, what it means, its default, and when it applies."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, Self, TypedDict, Unpack

from rcbeam.core.engine.kinds import BySystem, System
from rcbeam.core.records import record
from rcbeam.tools.parsing.readers import Reader, as_text

Condition = Callable[..., bool]  # its parameters are named for the groups that it reads, or `given` for the whole call

USUAL_UNITS = ("in|mm", "psi|MPa")  # a schema names these once, on `units`


class Unreadable(Exception):
    """A rule came upon an argument that has a problem of its own, so the rule is skipped."""


@record
class Alias:
    """Another name for an argument. It is not accepted beside any of `unless`, which would make it unclear."""

    name: str
    unless: tuple[str, ...] = ()


class DefaultWith(NamedTuple):
    """Another default, for a call in which the argument `flag` is true."""

    flag: str
    default: object


@dataclass(frozen=True, eq=False)
class Arg:
    """`about` goes in the schema, where every byte costs a model's context; `help` is for a person.

    Where the argument `applies`, its default is listed among the answer's assumptions, unless `stated` is false.
    Where it does not, giving it draws the `unused` warning.
    """

    reader: Reader
    about: str = ""
    help: str = ""
    required: bool = False
    default: object = None  # as a caller would write it; or one for each system
    stated: bool = True
    applies: Condition | None = None  # None: always
    alias: Alias | None = None
    written: object = None  # the type that a Python caller writes, where that is not its reader's
    default_with: DefaultWith | None = None
    name: str = ""  # its field's

    def __get__(self, group: object, owner: type) -> Self:
        """A group holds a value for each of its arguments, so only one that could not be read comes here."""
        if group is None:
            return self
        raise Unreadable

    def changed(self, **changes: Any) -> "Arg":
        """The same argument as one tool has it. Another `about` is its help too."""
        if changes.get("about"):
            changes.setdefault("help", changes["about"])
        return replace(self, **changes)

    def in_call(self, values: Mapping[str, object]) -> "Arg":
        """The argument, with the default that it has beside those values."""
        return self._with_flag if self.default_with and values.get(self.default_with.flag) else self

    @cached_property
    def _with_flag(self) -> "Arg":
        assert self.default_with
        return replace(self, default=self.default_with.default, default_with=None)

    @cached_property
    def defaults(self) -> BySystem[Any]:
        if self.default is None:
            return BySystem(None, None)
        us, si = self.default if isinstance(self.default, BySystem) else (self.default, self.default)
        return BySystem(self.reader.read(us, "US", self.name), self.reader.read(si, "SI", self.name))

    @cached_property
    def assumptions(self) -> BySystem[str]:
        return BySystem(self.said(self.defaults.us, "US"), self.said(self.defaults.si, "SI"))

    @property
    def is_assumed_if_omitted(self) -> bool:
        return self.stated and self.default is not None

    def written_defaults(self) -> list[str]:
        """Its default as text: none, one, or one for each system."""
        if self.default is None:
            return []
        return list(map(as_text, self.default if isinstance(self.default, BySystem) else [self.default]))

    def description(self, *, brief: bool = False) -> str:
        """Its meaning, unit and default. The `brief` one is the schema's."""
        unit = self.reader.unit_note()
        notes = ["" if brief and unit in USUAL_UNITS else unit]
        if not brief and self.default is not None:
            notes.append("default " + "|".join(self.written_defaults()))
            if self.default_with:
                notes.append(f"with {self.default_with.flag} " + "|".join(self._with_flag.written_defaults()))
        note = ", ".join(filter(None, notes))
        meaning = self.about if brief else self.help
        return f"{meaning} ({note})" if meaning and note else meaning or note

    def hint(self) -> str:
        """What to give, for a message that it is missing."""
        if options := self.reader.schema().get("enum"):
            return f"Give {', '.join(options[:-1])} or {options[-1]}."
        unit = self.reader.unit_note().replace("|", " or ")
        meaning = self.about or self.help
        return f"Give it{': ' + meaning if meaning else ''}{f' ({unit})' if unit else ''}."

    def said(self, value: object, system: System) -> str:
        return f"{self.name} = {as_text(self.reader.echo(value, system))}"


def argument(
    reader: Reader,
    about: str = "",
    *,
    help: str = "",
    required: bool = False,
    default: object = None,
    stated: bool = True,
    applies: Condition | None = None,
    alias: Alias | None = None,
    written: object = None,
) -> Any:
    """Declares a field of a group, whose annotation is the type of the value once it is read."""
    return Arg(reader, about, help or about, required, default, stated, applies, alias, written)


class _Changes(TypedDict, total=False):
    reader: Reader
    about: str
    help: str
    default: object
    alias: Alias | None
    default_with: DefaultWith


class Difference(NamedTuple):
    name: str
    changes: _Changes


def differ(name: str, **changes: Unpack[_Changes]) -> Difference:
    """How one tool has an argument, where that is not as its group declares it."""
    return Difference(name, changes)


class When(NamedTuple):
    """One reason for which some arguments apply."""

    condition: Condition
    names: str


def always() -> bool:
    return True


def never() -> bool:
    return False
