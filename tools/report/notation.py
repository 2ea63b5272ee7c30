"""A line of the working as an equation, broken into lines that fit the page."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rcbeam.core.engine.formula import Spelt
from rcbeam.core.engine.numbers import Spellings, book_number
from rcbeam.core.steps import Step
from rcbeam.tools.answers.results import WrittenStep
from rcbeam.tools.answers.steps import OPPOSITES, Line, amounts_compared
from rcbeam.tools.report.expressions import OPERATORS, typeset_expression
from rcbeam.tools.report.math_layout import COMMA, SLASH, Math, is_a_number, row, typeset_amount, typeset_symbol

LINE = 40.0  # in ems: the room for an equation on A4 paper
_INDENT = 2.0  # of a line that carries on the one above
_MOST_FLAT_LINES = 2
_EQUALS = Math("operator", "=")
_NOTHING = Math("row")
_AND = Math("word", ";\u2003")


class Equation(NamedTuple):
    """`lead` stands to the left of all the lines."""

    lead: Math
    lines: list[Math]


def typeset_line(line: Line, worked: Mapping[str, Step], spellings: Spellings, *, tight: bool) -> list[Equation]:
    """The step; or the decision that it follows from and then the step, which share a line if they fit one.

    Where room is `tight`, fractions are written with a slash, at half the height, unless that takes many lines.
    """

    def typeset(step: WrittenStep) -> Equation:
        working = trees_of(worked[step.id], spellings)
        if tight and len((flat := typeset_step(step, working, stacked=False)).lines) <= _MOST_FLAT_LINES:
            return flat
        return typeset_step(step, working)

    equation = typeset(line.step)
    if line.reason is None:
        return [equation]
    *before, last = typeset(line.reason).lines
    together = row([last, Math("word", ",  so  "), equation.lead, *equation.lines])
    if len(equation.lines) == 1 and together.width <= LINE:
        return [Equation(_NOTHING, [*before, together])]
    return [Equation(_NOTHING, [*before, row([last, Math("word", ",  so")])]), equation]


def trees_of(step: Step, spellings: Spellings) -> Sequence[Spelt]:
    """The step's formula and its substitution; nothing for a value that was looked up."""
    return step.trace.trees(step.arguments or {}, step.value, spellings) if step.trace else ()


def typeset_step(step: WrittenStep, working: Sequence[Spelt], *, stacked: bool = True) -> Equation:
    """The symbol, the formula, its numbers and the value: on one line if they fit, and none of them twice."""
    if isinstance(step.value, bool):
        return Equation(_NOTHING, list(_lines(_what_holds(step, working, stacked), LINE)))
    lead = _symbol(step)
    length = LINE - lead.width
    sides = [side for side in _telling(working, length, stacked) if _without_spaces(side) != lead]
    return Equation(lead, list(_lines([row([_EQUALS, side]) for side in (*sides, _value(step))], length)))


def typeset_values(steps: Sequence[WrittenStep]) -> Equation:
    """Each symbol with its value and no working, as many to a line as fit."""
    values = [row([_symbol(step), _EQUALS, _value(step)]) for step in steps]
    return Equation(_NOTHING, list(_lines([*(row([value, _AND]) for value in values[:-1]), values[-1]], LINE)))


def _symbol(step: WrittenStep) -> Math:
    return typeset_symbol(step.symbol or step.id)


def _value(step: WrittenStep) -> Math:
    return typeset_amount(f"{book_number(step.value)} {step.unit}")


def _what_holds(decision: WrittenStep, working: Sequence[Spelt], stacked: bool) -> list[Math]:
    """The comparison that is true, with each side worked out."""
    test = working[0].tree.op if decision.value else OPPOSITES[working[0].tree.op]
    amounts = amounts_compared(decision)
    left, right = (
        [
            *_telling([Spelt(each.tree.operands[side], each.texts) for each in working], LINE, stacked),
            typeset_amount(amounts[side]),
        ]
        for side in (0, 1)
    )
    if amounts[0] == amounts[1] and (len(left), len(right)) == (2, 1):  # f'c ≤ 4000 psi, of 4000 psi itself
        left.pop()
    signs = [_NOTHING, *[_EQUALS] * (len(left) - 1), Math("operator", OPERATORS[test]), *[_EQUALS] * (len(right) - 1)]
    return [row([sign, side]) for sign, side in zip(signs, [*left, *right], strict=True)]


def _without_spaces(math: Math) -> Math:
    """So that the product of φ and Mn is known for the symbol φMn."""
    return row(part for part in math.parts if part.shape != "space") if math.shape == "row" else math


def _telling(working: Sequence[Spelt], length: float, stacked: bool) -> list[Math]:
    """The expressions that say more than the value does."""
    sides = dict.fromkeys(typeset_expression(side, length - _INDENT, stacked=stacked) for side in working)
    return [side for side in sides if not is_a_number(side)]


def _lines(clauses: list[Math], length: float) -> Iterator[Math]:
    """The clauses in lines. A line ends between clauses; or within one that is too long, before an operator."""
    line: list[Math] = []
    for clause in clauses:
        if line and row([*line, clause]).width > length:
            yield row(line)
            line = []
        for term in _terms(clause):
            if line and row([*line, *term]).width > length:
                yield row(line)
                line = [Math("word", "\u2003\u2003")]
            line += term
    yield row(line)


def _terms(clause: Math) -> list[list[Math]]:
    """The clause, cut wherever a line may end."""
    terms: list[list[Math]] = [[]]
    for part in clause.parts if clause.shape == "row" else (clause,):
        if terms[-1] and (part.shape in ("operator", "space") or part == SLASH or terms[-1][-1] == COMMA):
            terms.append([])
        terms[-1].append(part)
    return terms
