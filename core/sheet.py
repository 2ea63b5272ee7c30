"""The calculation sheet, on which a procedure records its steps and cautions."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, ParamSpec, TypeVar

from rcbeam.core.editions import Edition
from rcbeam.core.engine.formula import Formula
from rcbeam.core.engine.kinds import RATIO, BySystem, Kind, System
from rcbeam.core.engine.numbers import Named, named, rounded_safely, with_unit
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.steps import Heading, Sentence, Step, identified

P = ParamSpec("P")
R = TypeVar("R", bound=float)
T = TypeVar("T")

_NO_HEADING = Heading()
_PLAUSIBLE_RATIOS = (0.01, 20)  # of demand to capacity


@dataclass(slots=True)
class Sheet:
    """Call it with a formula and its arguments: the value comes back and the step is recorded.

    `overrides` replaces the value of a step, by id, so that a review can follow a mistake through.
    `checkpoint` is called before each trial of a search, and may raise to end the calculation.
    """

    system: System
    edition: Edition
    overrides: Mapping[str, float] = field(default_factory=dict)
    steps: list[Step] | None = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[tuple[str, str]] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)
    provisos: list[str] = field(default_factory=list)
    reservations: list[str] = field(default_factory=list)
    suffix: str = ""
    heading: Heading = _NO_HEADING
    is_aside: bool = False
    checkpoint: Callable[[], None] = lambda: None
    ignored_warnings: Collection[str] = ()
    _waiting: list[Sentence | Step] = field(default_factory=list)  # principles and a decision, for the next step

    def __call__(self, formula: Formula[P, R], /, *_: P.args, **arguments: P.kwargs) -> R:
        trace = formula.traces.get(self.system) or formula.trace(self.system, arguments)
        value: Any = trace.compute(arguments)
        if self.steps is None:
            return value  # type: ignore[no-any-return]
        name, title, kind, provision = formula.name, formula.title, formula.kind, formula.provision
        if self.overrides:
            value = self.overrides.get(name + self.suffix, value)
        step = Step(name, self.suffix, self.heading, self.is_aside, title, value, kind, provision, trace, arguments)
        self.steps.append(step)
        if self._waiting:
            self._introduce(step)
        if type(value) is not bool:
            value = Named(value)
            value.symbol = name
        return value  # type: ignore[no-any-return]

    def evaluate(self, formula: Formula[P, R], /, *_: P.args, **arguments: P.kwargs) -> R:
        """The formula's value, without a step."""
        trace = formula.traces.get(self.system) or formula.trace(self.system, arguments)
        return trace.compute(arguments)  # type: ignore[no-any-return]

    def note(
        self, name: str, title: str, value: float, how: str, kind: Kind = RATIO, provision: Provision | None = None
    ) -> float:
        """Record a value that is looked up, solved for or read off an envelope."""
        if self.steps is None:
            return value
        value = self.overrides.get(name + self.suffix, value)
        step = Step(name, self.suffix, self.heading, self.is_aside, title, value, kind, provision, note=how)
        self.steps.append(step)
        if self._waiting:
            self._introduce(step)
        return value if type(value) is bool else named(name, value)

    def say(self, principle: Sentence) -> None:
        """State a principle before the next step. Give one that holds numbers as a function, to be written later."""
        if self.steps is not None:
            self._waiting.append(principle)

    def so(self) -> "Sheet":
        """The same sheet, whose next step follows from the decision just recorded. The two share a line."""
        if self.steps:
            self._waiting.append(self.steps[-1])
        return self

    def _introduce(self, step: Step) -> None:
        for each in self._waiting:
            if isinstance(each, Step):
                step.reason = each
            else:
                step.principles += (each,)
        self._waiting.clear()

    def mark(self) -> int:
        """A place among the steps, for `fold` and `discard`."""
        return len(self.steps or ())

    def fold(self, mark: int, until: int | None = None, keeping: Collection[str] = ()) -> None:
        """Leave the steps from `mark` out of the text, but for those of the symbols in `keeping`."""
        for step in (self.steps or [])[mark:until]:
            if step.symbol not in keeping:
                step.folded = True

    def discard(self, mark: int, until: int | None = None, keeping: Collection[str] = ()) -> None:
        """Turn the steps from `mark` into a trial, and fold them: they rested on an assumption that failed."""
        self.fold(mark, until, keeping)
        for step in (self.steps or [])[mark:until]:
            step.trial = True

    def recast(self, name: str, title: str, value: float) -> float:
        """Give the last step, whose value this is, another role: a further rule will make the final one of it."""
        if self.steps:
            self.steps[-1].symbol = name
            self.steps[-1].title = title
        return named(name, value)

    def part(self, suffix: str, title: str, purpose: str = "") -> "Sheet":
        """The same sheet under a heading, with `suffix` added to the ids of its steps. `purpose` is one sentence."""
        if self.steps is None:
            return self
        part = self.tagged(suffix)
        part.heading = self.heading.of_part(title, purpose)
        return part

    def under(self, title: str, purpose: str) -> "Sheet":
        """The same sheet under a lesser heading within its part. The ids of its steps stay as they are."""
        if self.steps is None:
            return self
        group = self._copy()
        group.heading = self.heading.within_part(title, purpose)
        return group

    def tagged(self, suffix: str) -> "Sheet":
        """The same sheet under the same heading, with `suffix` added to the ids of its steps."""
        if self.steps is None:
            return self
        tagged = self._copy()
        if suffix:
            tagged.suffix = f"{self.suffix}_{suffix}"
        return tagged

    def section(self, suffix: str, name: str, purpose: str = "") -> "Sheet":
        """The same sheet for one of a member's sections, whose `name` opens the heading of each part."""
        section = self.part(suffix, name, purpose)._copy()
        section.heading = section.heading._replace(lead=f"{name}. ")
        return section

    @property
    def group(self) -> str:
        """The heading that steps now stand under."""
        return self.heading.title

    def aside(self) -> "Sheet":
        """The same sheet, for steps that a reader can do without. They stay in the data, and are folded."""
        if self.steps is None:
            return self
        aside = self._copy()
        aside.is_aside = True
        return aside

    def quiet(self) -> "Sheet":
        """The same sheet for cautions, without steps."""
        quiet = self._copy()
        quiet.steps = None
        return quiet

    def _copy(self) -> "Sheet":
        """A sheet that shares this one's lists. A call makes dozens, and `replace` takes several times as long."""
        copy = object.__new__(Sheet)
        copy.system = self.system
        copy.edition = self.edition
        copy.overrides = self.overrides
        copy.steps = self.steps
        copy.assumptions = self.assumptions
        copy.warnings = self.warnings
        copy.not_checked = self.not_checked
        copy.provisos = self.provisos
        copy.reservations = self.reservations
        copy.suffix = self.suffix
        copy.heading = self.heading
        copy.is_aside = self.is_aside
        copy.checkpoint = self.checkpoint
        copy.ignored_warnings = self.ignored_warnings
        copy._waiting = self._waiting
        return copy

    def ignoring(self, *warnings: str) -> "Sheet":
        """The same sheet, but for the warnings of these ids."""
        return replace(self, ignored_warnings=(*self.ignored_warnings, *warnings))

    def without_warnings(self) -> "Sheet":
        """The same sheet, for work that is done again to show its steps, and has given its warnings already."""
        return replace(self, warnings=[])

    def scratch(self) -> "Sheet":
        """A blank sheet for a trial. It keeps no steps, and its cautions are its own."""
        self.checkpoint()
        return Sheet(self.system, self.edition, steps=None, checkpoint=self.checkpoint)

    def draft(self) -> "Sheet":
        """A blank sheet for a trial that is likely to be the answer. It keeps its steps, for `adopt`."""
        return replace(self.scratch(), steps=[] if self.keeps_steps else None)

    def adopt(self, draft: "Sheet") -> None:
        """Add the steps and the cautions of a draft."""
        if self.steps is not None:
            self.steps += draft.steps or []
        self.take_cautions(draft)

    @property
    def keeps_steps(self) -> bool:
        """Whether steps are recorded. Work that only explains can be skipped where they are not."""
        return self.steps is not None

    def assume(self, text: str) -> None:
        """Record an assumption. One that an argument would settle ends with that argument's name in brackets."""
        self.assumptions.append(text)

    def warn(self, id: str, message: str) -> None:
        """Record a warning. Its id is public."""
        if id not in self.ignored_warnings:
            self.warnings.append((id, message))

    def pass_only_if(self, condition: str) -> None:
        """Make a pass depend on something that was not given. `condition` completes "provided that"."""
        self.provisos.append(condition)

    def take_cautions(self, other: "Sheet") -> None:
        """Add the cautions of a trial that has become the answer."""
        self.assumptions += other.assumptions
        self.warnings += other.warnings
        self.not_checked += other.not_checked
        self.provisos += other.provisos
        self.reservations += other.reservations

    def withhold_verdict(self, reason: str) -> None:
        """Say why checks that hold cannot settle this member. One that fails still fails it."""
        self.reservations.append(reason)

    def doubt_units(self, name: str, demand: float, capacity: float, kind: Kind) -> None:
        """Warn of a demand so far from its capacity that its unit is likely wrong."""
        low, high = _PLAUSIBLE_RATIOS
        if demand and capacity > 0 and not low <= abs(demand) / capacity <= high:
            against = f"{name} = {self.show(abs(demand), kind)} against a capacity of {self.show(capacity, kind)}"
            self.warn("units", f"{against}: check the units. A bare number is in {self.pick(kind.unit)}.")

    def leave_unchecked(self, *topics: str) -> None:
        """Name things that the answer does not cover."""
        self.not_checked.extend(topics)

    def pick(self, values: BySystem[T]) -> T:
        """The value for this sheet's system of units."""
        return values.of(self.system)

    def show(self, value: float, kind: Kind = RATIO, digits: int = 4) -> str:
        """The value with its unit, for prose."""
        return with_unit(value, kind, self.system, digits)

    def show_limit(self, value: float, kind: Kind, *, least: bool = False) -> str:
        """A limit with its unit, rounded so that a remedy followed to the letter passes."""
        return self.show(kind.internal(rounded_safely(kind.shown(value, self.system), up=least), self.system), kind)

    def identified_steps(self) -> dict[str, Step]:
        """The steps by unique id, without the repeats that procedures sharing a first step leave."""
        return identified(self.steps or ())
