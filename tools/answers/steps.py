"""The steps as a teacher sets them out: in headed groups, each thing once. Text, sheets and the view all start here."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from rcbeam.core.engine.numbers import FEWEST_DIGITS, book_number
from rcbeam.tools.answers.results import WrittenStep
from rcbeam.tools.answers.symbols import algebra, arithmetic, symbol_in_text

OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}  # what holds where a decision comes out "no"
_COMPARISON = re.compile(r" ([<>]=?) ")
_NUMBER = re.compile(r"\(?-?[\d.]+\)?")
_BETWEEN_SENTENCES = re.compile(r"(?<=\.) (?=[A-Z])")
_OUTCOME = ", which "  # opens the end of a title that says whether a limit is met
_DIGITS_KEPT = 6  # of a number in an answer's data


class Line(NamedTuple):
    """A step, with the principle that is stated before it, and the decision that it follows from."""

    step: WrittenStep
    principle: str = ""
    reason: WrittenStep | None = None

    @property
    def clause(self) -> str | None:
        return self.step.clause or (self.reason.clause if self.reason else None)


@dataclass(slots=True)
class Group:
    """The lines under one heading. That of a calculation's first steps may be empty."""

    heading: str = ""
    purpose: str = ""
    lines: list[Line] = field(default_factory=list)


def explanation(steps: Sequence[WrittenStep]) -> list[Group]:
    """What a reader needs: no folded step, and nothing twice."""
    return said_once(grouped(steps))


def grouped(steps: Sequence[WrittenStep]) -> list[Group]:
    """Every step, the folded ones too. A decision shares the line of the step that follows from it."""
    groups: list[Group] = []
    for step in steps:
        if step.heading or not groups:
            groups.append(Group(step.heading or "", step.purpose or ""))
        lines = groups[-1].lines
        if step.follows and lines:
            decision = lines.pop()
            lines.append(Line(step, _joined(decision.principle, step.principle), decision.step))
        else:
            lines.append(Line(step, step.principle or ""))
    return groups


def said_once(groups: Sequence[Group]) -> list[Group]:
    """The groups without folded steps, and without what an earlier one of them has said.

    A group keeps its last line even so, since that is its conclusion. A principle moves down to the next line kept.
    """
    said: set[object] = set()
    kept = []
    for group in groups:
        lines = []
        principle = ""
        conclusion = next((line for line in reversed(group.lines) if not line.step.folded), None)
        for line in group.lines:
            step = line.step
            if line.principle:
                unsaid = [sentence for sentence in sentences(line.principle) if sentence not in said]
                principle = " ".join(dict.fromkeys([*sentences(principle), *unsaid]))
            if step.folded:
                continue
            working = _working(step, step.title)
            if working not in said or line is conclusion:
                lines.append(line if principle == line.principle else Line(step, principle, line.reason))
                without_outcome = _working(step, step.title.partition(_OUTCOME)[0])
                said.update((working, without_outcome, *sentences(principle)))
                principle = ""
        if lines:
            kept.append(Group(group.heading, group.purpose, lines))
    return kept


def _working(step: WrittenStep, title: str) -> object:
    """What makes two steps the same to a reader."""
    return step.symbol or step.id, title, step.formula, step.substitution, step.note, step.value


def sentences(principle: str) -> list[str]:
    """Each procedure on the way to a step may add one, so they are told apart to be said once."""
    return _BETWEEN_SENTENCES.split(principle) if principle else []


def _joined(first: str, second: str | None) -> str:
    return f"{first} {second or ''}".strip()


def converts_units(groups: Sequence[Group]) -> bool:
    """Whether the numbers of some line hold a factor that its formula lacks. Only a change of unit adds one."""
    steps = (step for group in groups for line in group.lines for step in (line.step, line.reason) if step)
    return any(_factors(step.substitution) > _factors(step.formula) for step in steps)


def _factors(text: str | None) -> int:
    return text.count("*") + text.count("/") if text else 0


def steps_markdown(groups: Sequence[Group]) -> str:
    """Numbered lines under their headings."""
    return "\n\n".join(_blocks(groups))


def _blocks(groups: Sequence[Group]) -> Iterator[str]:
    number = 0
    for group in groups:
        if group.heading:
            yield f"### {group.heading}"
        if group.purpose:
            yield group.purpose
        listed: list[str] = []
        for line in group.lines:
            if line.principle:
                if listed:
                    yield "\n".join(listed)
                yield line.principle
                listed = []
            number += 1
            listed.append(f"{number}. {_sentence(line)}")
        yield "\n".join(listed)


def _sentence(line: Line) -> str:
    step = line.step
    clause = f" ({line.clause})" if line.clause else ""
    note = f" {step.note}" if step.note else ""
    if line.reason:
        return f"{step.title}{clause}: `{step_line(line.reason)}, so {step_line(step)}`{note}"
    if isinstance(step.value, bool):
        return f"{step.title}{clause} {'Yes' if step.value else 'No'}: `{step_line(step)}`{note}"
    return f"{step.title}{clause}: `{step_line(step)}`{note}"


def step_line(step: WrittenStep) -> str:
    """The symbol, the formula, its numbers and the value, without saying any of them twice."""
    if isinstance(step.value, bool):
        return _what_holds(step)
    return _worked(_opening(step.symbol or step.id, step.formula), step.substitution, _amount(step.value, step.unit))


def _what_holds(decision: WrittenStep) -> str:
    """The comparison that is true, with each side worked out: εt = 0.0012 < εy = 0.002069."""
    assert decision.formula
    assert decision.substitution
    assert decision.sides
    left, test, right = _COMPARISON.split(decision.formula)
    left_numbers, _, right_numbers = _COMPARISON.split(decision.substitution)
    sign = arithmetic(test if decision.value else OPPOSITES[test])
    left_amount, right_amount = amounts_compared(decision)
    if _NUMBER.fullmatch(right) and left_amount == right_amount and " " not in left:
        return f"{algebra(left)} {sign} {right_amount}"
    return f"{_side(left, left_numbers, left_amount)} {sign} {_side(right, right_numbers, right_amount)}"


def amounts_compared(decision: WrittenStep) -> tuple[str, str]:
    """The two sides of a decision with their unit, to as many digits as tell them apart."""
    assert decision.sides
    for digits in range(FEWEST_DIGITS, _DIGITS_KEPT + 1):
        left, right = (_amount(side, decision.sides_unit or "", digits) for side in decision.sides)
        if left != right or decision.sides[0] == decision.sides[1]:
            break
    return left, right


def _side(formula: str, numbers: str, amount: str) -> str:
    if _NUMBER.fullmatch(formula):
        return amount
    return _worked(algebra(formula), None if " " not in formula else numbers, amount)


def _worked(opening: str, substitution: str | None, amount: str) -> str:
    if substitution is None or _NUMBER.fullmatch(substitution):
        return f"{opening} = {amount}"
    return f"{opening} = {arithmetic(substitution)} = {amount}"


def _amount(value: float, unit: str, digits: int = FEWEST_DIGITS) -> str:
    return f"{book_number(value, digits).replace('-', '−')} {unit}".rstrip()


@lru_cache(maxsize=2048)
def _opening(name: str, formula: str | None) -> str:
    """The symbol and its formula; or the symbol alone, where the formula would add nothing."""
    written = symbol_in_text(name)
    if formula is None or _NUMBER.fullmatch(formula) or algebra(formula) == written:
        return written
    if algebra(formula).startswith(f"min({written}, "):  # a value that is capped keeps its symbol
        return written
    if written == f"({algebra(formula).replace(' ', '')})":  # a symbol that is its own formula: (Av/s)
        return algebra(formula)
    return f"{written} = {algebra(formula)}"
