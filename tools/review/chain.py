"""Which steps each step is worked from, so that another value can be followed without working everything again.

It is followed along the branches that the calculation took, as whoever made the mistake would most likely have done.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from rcbeam.core.engine.expression import Node
from rcbeam.core.engine.kinds import Kind
from rcbeam.core.engine.numbers import Named, named
from rcbeam.core.steps import Step
from rcbeam.tools.review.trees import worked
from rcbeam.tools.review.working import Working, stem

_DIGITS_BY_CHANCE = 3  # two quantities may well share so round a value, as bw and s do 12 in


class Operand(NamedTuple):
    """What stands for one symbol of a step's formula. `source` is the id of the step that gave it, if one did."""

    name: str
    parameter: str
    item: int | None
    value: float
    kind: Kind
    source: str | None


class Chain:
    """The steps of one working, linked by the numbers that pass between them. Trials lead nowhere, and are left out."""

    def __init__(self, working: Working) -> None:
        self.working = working
        self.steps = {id: step for id, step in working.steps.items() if not step.trial}
        self._places = {id: place for place, id in enumerate(self.steps)}
        self._by_value: dict[float, list[str]] = {}
        for id, step in self.steps.items():
            if not isinstance(step.value, bool):
                self._by_value.setdefault(step.value, []).append(id)
        self._operands: dict[str, list[Operand]] = {}
        self._quantities: dict[tuple[str, str], float | None] = {}

    def operands(self, id: str) -> list[Operand]:
        """In the order of the formula's symbols. A note has one, where it only repeats an earlier step."""
        if id not in self._operands:
            self._operands[id] = list(self._find_operands(id))
        return self._operands[id]

    def upstream(self, id: str) -> list[str]:
        """The step and all that it is worked from, in calculation order."""
        found = {id}
        waiting = [id]
        while waiting:
            sources = {operand.source for operand in self.operands(waiting.pop()) if operand.source} - found
            found |= sources
            waiting += sources
        return sorted(found, key=self._places.__getitem__)

    def quantity(self, name: str, near: str) -> float | None:
        """The value that a name has for whoever works the step `near`: in its own part, if that has one."""
        if (name, near) not in self._quantities:
            self._quantities[name, near] = self._find_quantity(name, near)
        return self._quantities[name, near]

    def value_of(self, tree: Node, id: str) -> float:
        """Another tree's value, on the numbers of that step."""
        return worked(tree, [operand.value for operand in self.operands(id)], partial(self._lent, near=id))

    def followed(self, misread: Mapping[str, Node], through: Iterable[str]) -> dict[str, float] | None:
        """The values that change, of the steps `through`, when some are worked by other trees.

        None where the arithmetic breaks down.
        """
        values: dict[str, float] = {}
        try:
            for id in through:
                if (value := self._value(id, misread.get(id), values)) is not None:
                    values[id] = value
        except (ArithmeticError, ValueError, TypeError):
            return None
        return values

    def reworked(self, misread: Mapping[str, Node]) -> Working:
        """The whole working, with some steps worked by other trees."""
        working = self.working
        values: dict[str, float] = {}
        steps = dict(working.steps)
        for id, step in self.steps.items():
            with suppress(ArithmeticError, ValueError, TypeError):
                if (value := self._value(id, misread.get(id), values)) is not None:
                    steps[id] = replace(step, value=value, arguments=self._arguments(id, values))
                    values[id] = value
        return working.with_steps(steps, {id: values[id] for id in misread if id in values})

    def _value(self, id: str, misread: Node | None, changed: Mapping[str, float]) -> float | None:
        """The step's new value; None where nothing that it rests on has changed."""
        operands = self.operands(id)
        if misread is not None:
            numbers = [changed.get(operand.source or "", operand.value) for operand in operands]
            return worked(misread, numbers, partial(self._lent, near=id))
        if id in self.working.overrides or not any(operand.source in changed for operand in operands):
            return None
        trace = self.steps[id].trace
        value = trace.compute(self._arguments(id, changed)) if trace else changed[operands[0].source or ""]
        return value if isinstance(value, bool) else float(value)

    def _lent(self, name: str, near: str) -> float:
        if (value := self.quantity(name, near)) is None:
            raise ValueError(f"There is no {name}.")
        return value

    def _arguments(self, id: str, changed: Mapping[str, float]) -> dict[str, Any]:
        arguments = dict(self.steps[id].arguments or {})
        for name, parameter, item, _, _, source in self.operands(id):
            if source is None or source not in changed:
                continue
            value = named(name, changed[source])
            if item is None:
                arguments[parameter] = value
            else:
                arguments[parameter] = [*arguments[parameter][:item], value, *arguments[parameter][item + 1 :]]
        return arguments

    def _find_operands(self, id: str) -> Iterable[Operand]:
        step = self.steps[id]
        if not step.trace or step.arguments is None:
            if source := self._source(id, step.symbol, step.value, step.kind):
                yield Operand(step.symbol, step.symbol, None, step.value, step.kind, source)
            return
        for symbol in step.trace.symbols:
            value = step.arguments[symbol.parameter]
            if symbol.item is not None:
                value = value[symbol.item]
            name = value.symbol if isinstance(value, Named) else symbol.name
            source = self._source(id, name, value, symbol.kind)
            yield Operand(name, symbol.parameter, symbol.item, float(value), symbol.kind, source)

    def _source(self, user: str, name: str, value: float, kind: Kind) -> str | None:
        """The step that gave a number: one of its value and its symbol, the nearest first.

        A number may be renamed on its way, and is then known by a like symbol, or by digits that no other would have.
        """
        alike = [id for id in self._by_value.get(value, ()) if self.steps[id].kind.dimension == kind.dimension]
        earlier = [id for id in reversed(alike) if self._places[id] < self._places[user]]
        if not earlier:
            return None
        if same := next((id for id in earlier if self.steps[id].symbol == name), None):
            return same
        if name in self.working.given.values and self.working.given.values[name] == value:
            return None
        is_round = float(f"{value:.{_DIGITS_BY_CHANCE}g}") == value
        return next((id for id in earlier if not is_round or stem(self.steps[id].symbol) == stem(name)), None)

    def _find_quantity(self, name: str, near: str) -> float | None:
        beside: Step | None = self.steps.get(name + self.steps[near].suffix)
        if beside:
            return beside.value
        suffix = self.steps[near].suffix
        in_part = [id for id, step in self.steps.items() if suffix and step.suffix == suffix]
        for id in (*reversed(self.upstream(near)), *in_part):
            for operand in self.operands(id):
                if operand.name == name:
                    return operand.value
        if elsewhere := self.working.with_symbol(name):
            return elsewhere[0].value
        given = self.working.given.value_of(name)
        return given if isinstance(given, float) else None
