"""The spans and their supports: of one simple span or cantilever, or of a whole beam, with how that is analysed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, get_args

from rcbeam.core.analysis.loading import Method
from rcbeam.core.analysis.model import Column, Columns, EndCondition, Geometry, Side
from rcbeam.core.analysis.redistribution import hinge_nodes
from rcbeam.core.engine.kinds import LENGTH, RATIO
from rcbeam.core.member.one_span import OneSpan
from rcbeam.core.model import Support
from rcbeam.tools.calculations.arguments.stretches import MOST_SPANS, SPAN_NUMBER
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import Alias, Condition, Unreadable, argument
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.column_reader import ColumnSize, NoColumn
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Flag, ListOf, Measure, OneOrEach, Percentage, Quantified

_SUPPORTS = Choice(get_args(Support), {"simply supported": "simple"})
_ENDS = Choice(get_args(EndCondition), {"pinned": "pin", "simple": "pin", "roller": "pin"})
_SUPPORT_WIDTH = Measure(LENGTH, "a width of support", (2, 180), (50, 4500), zero=True)
_MOST_SUPPORTS = MOST_SPANS + 1
_LEAST_CLEAR = 0.1  # of a span; supports that leave less have a wrong unit


def has_columns(layout: "LayoutGroup") -> bool:
    sizes = layout.columns if isinstance(layout.columns, list) else [layout.columns]
    return any(isinstance(size, Column) for size in sizes)


def can_redistribute(layout: "LayoutGroup") -> bool:
    return not layout.redistribution or bool(hinge_nodes(layout.geometry()))


class LayoutGroup(Group):
    span: float | None = argument(m.SPAN, "Centre to centre")
    clear_span: float | None = argument(m.SPAN, "Face to face")
    support: Support = argument(_SUPPORTS, help="A simple span, or a cantilever", default="simple")

    spans: list[float] = argument(
        ListOf(m.SPAN, MOST_SPANS),
        "Centre to centre; an overhang is a span",
        help="Each span, between the centres of its supports",
        required=True,
        alias=Alias("span"),
        written=Sequence[Quantified] | Quantified,
    )
    spans_are_clear: bool = argument(
        Flag(),
        "Face to face; needs support_width",
        help="`spans` are between the supports' faces, and half of each support is added. It needs their widths",
        default=False,
        stated=False,
    )
    left: EndCondition = argument(
        _ENDS,
        "Default pin. A cantilever is fixed and free",
        help="How the left end is held; `free` makes the end span a cantilever, and `spandrel` is an edge beam",
        default="pin",
    )
    right: EndCondition = argument(_ENDS, help="How the right end is held", default="pin")
    support_width: float | list[float] = argument(
        OneOrEach(ListOf(_SUPPORT_WIDTH, _MOST_SUPPORTS)),
        "in|mm",
        help="One, or one for each support. At 0, bars that reach an end are assumed anchored",
        default=0,
    )
    columns: Column | NoColumn | list[Column | NoColumn] | None = argument(
        OneOrEach(ListOf(ColumnSize(), _MOST_SUPPORTS)),
        '"20x20", along × across; or one a support, "none" for a bearing',
        help='The columns that the beam is cast into, as `"20x20"`: along the span, then across it. Or a list with one '
        'for each support, `"none"` where the beam only rests',
    )
    column_height: float | None = argument(m.COLUMN_HEIGHT, help="Floor to floor, below", applies=has_columns)
    column_height_above: float | None = argument(
        replace(m.COLUMN_HEIGHT, zero=True),
        "0 at a roof",
        help="0 at a roof; default `column_height`",
        applies=has_columns,
    )
    stiffness: Literal["gross", "cracked"] = argument(
        Choice(("gross", "cracked")),
        help="`cracked` takes 0.35 of the beam's Ig and 0.70 of the columns'",
        default="gross",
        applies=has_columns,
    )
    method: Literal["elastic", "coefficients"] = argument(
        Choice(("elastic", "coefficients"), {"coefficient": "coefficients", "approximate": "coefficients"}),
        "ACI's coefficients if asked",
        help="`coefficients` takes the code's approximate moments and shears (6.5)",
        default="elastic",
        stated=False,
    )
    redistribution: float = argument(
        Percentage(RATIO, "a percentage of redistribution", (1, 20), zero=True),
        "Per cent, up to 20",
        help="The percentage, up to 20, by which the peak moments at the supports are reduced",
        default=0,
        stated=False,
        applies=can_redistribute,
    )
    show_span: int | None = argument(SPAN_NUMBER, help="Detail one span")

    def one_span(self) -> OneSpan:
        return OneSpan(self.span, self.clear_span, self.support)

    def geometry(self) -> Geometry:
        """Raises `Unreadable` while a list lacks a value for each support, so that rules wait for that mend."""
        if any(
            isinstance(each, list) and len(each) != self.support_count() for each in (self.support_width, self.columns)
        ):
            raise Unreadable
        widths = tuple(self.support_width) if isinstance(self.support_width, list) else self.support_width
        geometry = Geometry(tuple(self.spans), self.left, self.right, widths, self._columns())
        return geometry.widened_to_centres() if self.spans_are_clear else geometry

    def support_count(self) -> int:
        return len(Geometry(tuple(self.spans), self.left, self.right).supports)

    def _columns(self) -> Columns | None:
        if not has_columns(self):
            return None
        each = self.columns if isinstance(self.columns, list) else [self.columns] * self.support_count()
        sizes = tuple(size if isinstance(size, Column) else None for size in each)
        below = self.column_height or 0.0  # a rule asks for it
        above = below if self.column_height_above is None else self.column_height_above
        return Columns(sizes, below, above, cracked=self.stiffness == "cracked")

    def stated_method(self) -> Method:
        return Method(self.method == "coefficients", self.redistribution)

    def shown_span(self) -> int | None:
        """Counted from 0, as the core does."""
        return self.show_span - 1 if self.show_span else None


@LayoutGroup.rule("span clear_span")
def clear_span_is_the_shorter(given: Call) -> Iterator[Problem]:
    yield from given.ordered("clear_span", "span", "Have they changed places?", or_equal=True)


@LayoutGroup.rule("spans")
def beam_is_stable(given: Call, layout: LayoutGroup) -> Iterator[Problem]:
    if layout.geometry().redundants < 0:
        name = "left" if layout.left == "free" else "right"
        yield given.conflict(name, "leaves the beam unstable. Fix the other end, or add a span behind the cantilever.")


@LayoutGroup.rule("spans support_width")
def supports_leave_a_span(given: Call, layout: LayoutGroup) -> Iterator[Problem]:
    geometry = layout.geometry()
    for span, length in enumerate(geometry.spans):
        if geometry.clear_span(span) < _LEAST_CLEAR * length:
            name = "columns" if geometry.column_at(span) or geometry.column_at(span + 1) else "support_width"
            yield given.conflict(name, f"takes up nearly all of spans[{span}]. Check both units.")


@LayoutGroup.rule("spans", if_given="spans_are_clear")
def clear_spans_have_their_supports(given: Call, layout: LayoutGroup) -> Iterator[Problem]:
    is_one_cantilever = not layout.geometry().supported_spans and len(layout.spans) == 1
    lacks_a_width = some_support_has_no_column(layout) and not given.has("support_width")
    if layout.spans_are_clear and lacks_a_width and not is_one_cantilever:
        mend = "Give it; or 0, to analyse the clear spans as they are, which understates the moments."
        yield given.problem("support_width", f"is missing: a clear span is analysed between centres. {mend}")


@LayoutGroup.rule("spans support_width")
def lists_have_one_for_each_support(given: Call, layout: LayoutGroup) -> Iterator[Problem]:
    for name in ("support_width", "columns"):
        yield from one_for_each(given, name, layout.support_count(), "support")


@LayoutGroup.rule("spans", if_given="columns")
def columns_have_a_height(given: Call, layout: LayoutGroup) -> Iterator[Problem]:
    if has_columns(layout):
        yield from given.needs_one("column_height", why="the columns' stiffness depends on it")


@LayoutGroup.rule("spans", if_given="columns")
def an_end_is_held_in_one_way(given: Call, layout: LayoutGroup) -> Iterator[Problem]:
    for name, end, held in zip(("left", "right"), (layout.left, layout.right), layout.geometry().ends, strict=True):
        if held == "column" and end != "pin":
            mend = f'Leave {name} out, or give columns as a list with "none" at that end.'
            yield given.conflict(name, f"cannot have a column too, which would hold that end itself. {mend}")


@LayoutGroup.rule("method", if_given="redistribution")
def coefficients_are_not_redistributed(given: Call, layout: LayoutGroup) -> Iterator[Problem]:
    if layout.redistribution and layout.method == "coefficients":
        mend = 'Leave it out, or use method: "elastic".'
        yield given.conflict("redistribution", f"is not permitted with the code's coefficients. {mend}")


def one_for_each(given: Call, name: str, count: int, place: str) -> Iterator[Problem]:
    """The problem of a list that does not have a value for each of `count` places."""
    value = given.value_of(name)
    if isinstance(value, list) and len(value) != count:
        free = (
            " A free end is not a support."
            if place == "support" and "free" in map(given.value_of, ("left", "right"))
            else ""
        )
        yield given.problem(name, f"has {len(value)} items. Give one value, or {count}: one for each {place}.{free}")


def end_has_no_column(side: Side) -> Condition:
    def condition(layout: LayoutGroup) -> bool:
        return layout.geometry().ends[side] != "column"

    return condition


def some_support_has_no_column(layout: LayoutGroup) -> bool:
    geometry = layout.geometry()
    return geometry.column_nodes != geometry.supports


@LayoutGroup.rule("spans", if_given="show_span")
def shown_span_exists(given: Call, layout: LayoutGroup) -> Iterator[Problem]:
    if layout.show_span and layout.show_span > len(layout.spans):
        yield given.conflict("show_span", f"is not a span. Count them from 1 to {len(layout.spans)}.")


def span_is_given(given: Call) -> Iterator[Problem]:
    """For a tool of one span to list among its rules."""
    yield from given.needs_one("span", "clear_span")


def clear_span_is_missing(layout: LayoutGroup) -> bool:
    return not layout.has("clear_span")
