"""A formula is a plain function of its symbols. It is traced once, and then both computes and prints."""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, Generic, NamedTuple, ParamSpec, TypeVar, get_args, get_origin

from rcbeam.core.engine.compiling import Arguments, Speller, Symbol, computer, speller
from rcbeam.core.engine.dimensions import DimensionError, check_dimensions
from rcbeam.core.engine.expression import COMPARISONS, Node, lift
from rcbeam.core.engine.kinds import RATIO, Kind, System
from rcbeam.core.engine.numbers import FEWEST_DIGITS, MOST_DIGITS, Spellings, plain
from rcbeam.core.engine.printing import write
from rcbeam.core.engine.provisions import PROVISIONS, Provision
from rcbeam.core.engine.unit_systems import in_shown_units, in_system
from rcbeam.core.numerics import NOISE

P = ParamSpec("P")
R = TypeVar("R", bound=float)

_AGREEMENT = 5e-4  # of a substitution with its step's value: half a unit in the fourth digit
_AGREEMENT_AT_ZERO = 5e-10
_ROLES_KEPT = 1024  # a search asks for the same few again and again
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


class Spelt(NamedTuple):
    """An operator tree, and the text of each of its symbols."""

    tree: Node
    texts: Sequence[str]


class Trace:
    """One formula in one unit system, for one number of layers. Raises `DimensionError`."""

    def __init__(self, function: Callable[..., float], system: System, arguments: Arguments) -> None:
        annotations = dict(function.__annotations__)
        result = _kind_of(annotations.pop("return"))
        self._scale = result.scale.of(system)
        self.symbols: list[Symbol] = []

        def symbol(parameter: str, item: int | None, name: str) -> Node:
            kind = _kind_of(annotations[parameter])
            self.symbols.append(Symbol(parameter, item, kind.scale.of(system), name, kind))
            return Node("symbol", leaf=len(self.symbols) - 1)

        def symbols(parameter: str) -> Node | list[Node]:
            if not _is_sequence(annotations[parameter]):
                return symbol(parameter, None, parameter)
            count = len(arguments[parameter])
            return [symbol(parameter, i, f"{parameter}_{i + 1}" if count > 1 else parameter) for i in range(count)]

        tree = lift(function(**{parameter: symbols(parameter) for parameter in annotations}))
        kinds = [each.kind for each in self.symbols]
        try:
            check_dimensions(tree, [kind.dimension for kind in kinds], result.dimension)
        except DimensionError as slip:
            raise DimensionError(f"The formula {function.__name__} {slip}.") from None
        self.tree = in_system(tree, system)
        self.compute: Callable[[Arguments], Any] = self._decide
        self._shown_scale = self._scale  # of the unit that the substitution comes out in
        self.unit_compared = ""
        if self.tree.op in COMPARISONS:
            compared = _kind_compared(self.tree, kinds)
            self._shown_scale, self.unit_compared = compared.by_system[system]
        else:
            self.compute = computer(self.symbols, self.tree)

    def sides(self, arguments: Arguments) -> tuple[float, float]:
        """The two values that a decision compares, in `unit_compared`."""
        left, right = self._sides(arguments)
        return left / self._shown_scale, right / self._shown_scale

    def print(self, arguments: Arguments, value: float, spellings: Spellings) -> tuple[str, str, int | None]:
        """The formula, and its substitution with as few digits as still give `value` on a calculator; and how many.

        A decision that was a tie to within rounding error has none that would, and gets one number on both sides.
        """
        wanted = value / self._scale
        tolerance = _AGREEMENT * abs(wanted) + _AGREEMENT_AT_ZERO
        digits = FEWEST_DIGITS
        while True:
            formula, substitution, result = self._spell(arguments, digits, spellings.by_digits[digits])
            if -tolerance <= result - wanted <= tolerance:
                return formula, substitution, digits
            if digits == MOST_DIGITS:
                break
            digits += 1
        if self.tree.op not in COMPARISONS:
            return formula, substitution, digits
        tie = self._tie(arguments)
        return formula, write(tie.tree, tie.texts.__getitem__), None

    def trees(self, arguments: Arguments, value: float, spellings: Spellings) -> tuple[Spelt, Spelt]:
        """The formula and its substitution that `print` writes, for whoever lays them out another way.

        A negative number comes without its brackets.
        """
        _, _, digits = self.print(arguments, value, spellings)
        names, numbers, _ = self._spell_symbols(arguments, digits or MOST_DIGITS, {})
        if digits is None:
            return Spelt(self.tree, names), self._tie(arguments)
        return Spelt(self.tree, names), Spelt(self._shown, [number.strip("()") for number in numbers])

    def _tie(self, arguments: Arguments) -> Spelt:
        """The decision with the same number on both sides."""
        side = Node("symbol", leaf=0)
        return Spelt(Node(self.tree.op, (side, side)), [plain(self.sides(arguments)[1], 6)])

    def _decide(self, arguments: Arguments) -> bool:
        left, right = self._sides(arguments)
        if math.isclose(left, right, rel_tol=NOISE):
            left = right
        return bool(_COMPARE[self.tree.op](left, right))

    @cached_property
    def _sides(self) -> Callable[[Arguments], Any]:
        return computer(self.symbols, *self.tree.operands)

    # What follows is needed only for printing, so a search never pays for it.

    @cached_property
    def _shown(self) -> Node:
        return in_shown_units(self.tree, [symbol.scale for symbol in self.symbols], self._shown_scale)

    @cached_property
    def _spell(self) -> Speller:
        return speller(self.symbols, self.tree, self._shown, as_text=True)

    @cached_property
    def _spell_symbols(self) -> Speller:
        return speller(self.symbols, self.tree, self._shown, as_text=False)


def _kind_compared(decision: Node, kinds: Sequence[Kind]) -> Kind:
    """That of the first side which is one symbol. Where neither is, the sides are shown as bare numbers."""
    return next((kinds[side.leaf] for side in decision.operands if side.op == "symbol"), RATIO)


def _is_sequence(annotation: Any) -> bool:
    return get_origin(annotation) is Sequence


def _kind_of(annotation: Any) -> Kind:
    """The kind of `Length`, or of each item of `Sequence[Length]`."""
    single = get_args(annotation)[0] if _is_sequence(annotation) else annotation
    kind: Kind = single.__metadata__[0]
    return kind


@dataclass(slots=True, eq=False)
class Formula(Generic[P, R]):
    name: str
    title: str
    provision: Provision | None
    kind: Kind
    function: Callable[P, R]
    sequences: tuple[str, ...]  # the parameters that take one number for each layer
    traces: dict[object, Trace] = field(default_factory=dict)

    def named(self, name: str, title: str | None = None, provision: str | None = None) -> "Formula[P, R]":
        """The same expression in another role. It keeps the title and provision that are not given anew."""
        return _in_role(self, name, title, provision)

    def trace(self, system: System, arguments: Arguments) -> Trace:
        """The trace for sequences as long as those in `arguments`. It is made on first use, and kept."""
        key: object = system
        for name in self.sequences:
            key = (key, len(arguments[name]))
        trace = self.traces.get(key)
        if trace is None:
            trace = self.traces[key] = Trace(self.function, system, arguments)
        return trace


def formula(name: str, title: str, provision: Provision | None = None) -> Callable[[Callable[P, R]], Formula[P, R]]:
    """A decorator. `name` is the step's id and symbol, and `provision` is what it cites."""

    def wrap(function: Callable[P, R]) -> Formula[P, R]:
        annotations = function.__annotations__
        sequences = tuple(parameter for parameter, annotation in annotations.items() if _is_sequence(annotation))
        cited = None if provision is None else _known(provision)
        return Formula(name, title, cited, _kind_of(annotations["return"]), function, sequences)

    return wrap


@lru_cache(maxsize=_ROLES_KEPT)
def _in_role(first: Formula[Any, Any], name: str, title: str | None, provision: str | None) -> Formula[Any, Any]:
    cited = _known(provision) if provision else first.provision
    return Formula(name, title or first.title, cited, first.kind, first.function, first.sequences, first.traces)


def _known(provision: str) -> Provision:
    if provision not in PROVISIONS:
        raise ValueError(f"{provision!r} is not a provision: see core/engine/provisions.py.")
    return provision
