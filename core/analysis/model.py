"""A beam's spans and supports. Every position runs from its left end: the centre line of any support there."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace
from enum import IntEnum
from functools import cached_property
from itertools import accumulate
from typing import Literal, NamedTuple

from rcbeam.core.analysis.frame import FIXED, PINNED, Frame
from rcbeam.core.engine.numbers import named
from rcbeam.core.model import Face
from rcbeam.core.records import record

EndCondition = Literal["pin", "fixed", "free", "spandrel"]
"""How a caller may say that an end is held. A spandrel is an edge beam, which restrains it a little."""
End = EndCondition | Literal["column"]
_SAME_PLACE = 1e-5  # of the beam's length: six printed digits cannot tell closer positions apart
_EQUATIONS_OF_STATICS = 2  # of forces and of moments


class Side(IntEnum):
    """An end of a span, of a bar or of the beam. It indexes a pair that runs from left to right."""

    LEFT = 0
    RIGHT = 1

    @cached_property
    def inward(self) -> int:
        """The sign of a step away from this end."""
        return 1 if self is Side.LEFT else -1

    @cached_property
    def outward(self) -> int:
        """The sign of a step out past this end."""
        return -self.inward

    @cached_property
    def other(self) -> "Side":
        """The opposite end."""
        return Side.RIGHT if self is Side.LEFT else Side.LEFT


SIDES = (Side.LEFT, Side.RIGHT)


class Column(NamedTuple):
    """A column's section: `c1` along the span, and `c2` across it."""

    c1: float
    c2: float


@record
class Columns:
    """The columns that a beam is cast into. Their heights run from floor to floor."""

    sizes: tuple[Column | None, ...]  # one for each support; None where the beam only rests on it
    height_below: float
    height_above: float  # zero at a roof
    cracked: bool = False

    @property
    def heights(self) -> list[float]:
        """Of the one column or two at a joint."""
        return [height for height in (self.height_below, self.height_above) if height]


@record
class Geometry:
    """The spans, between centre lines, and their supports. Spans and nodes are counted from 0."""

    spans: tuple[float, ...]
    left: EndCondition = "pin"
    right: EndCondition = "pin"
    support_width: float | tuple[float, ...] = 0.0  # or one for each support. A column has its own
    columns: Columns | None = None
    column_springs: tuple[float, ...] = ()  # by node, over the beam's EI: `with_column_springs` gives them
    from_clear_spans: bool = False  # they were stated between the faces

    def widened_to_centres(self) -> "Geometry":
        """The beam whose clear spans are these spans: each gains half of the support at either end."""
        spans = tuple(
            named(f"spans_{span + 1}", clear + (self.widths[span] + self.widths[span + 1]) / 2)
            for span, clear in enumerate(self.spans)
        )
        return replace(self, spans=spans, from_clear_spans=True)

    @cached_property
    def nodes(self) -> tuple[float, ...]:
        """Where the spans meet, and the two ends."""
        return (0.0, *accumulate(self.spans))

    @property
    def length(self) -> float:
        """The length of the whole beam."""
        return self.nodes[-1]

    @cached_property
    def ends(self) -> tuple[End, End]:
        """How the beam ends, on the left and on the right."""
        left: End = "column" if self.column_at(0) else self.left
        right: End = "column" if self.column_at(len(self.spans)) else self.right
        return left, right

    @property
    def limits(self) -> tuple[float, float]:
        """Where the beam's two ends are."""
        return 0.0, self.length

    @cached_property
    def each_span(self) -> range:
        """The spans' numbers, from left to right."""
        return range(len(self.spans))

    def end_span(self, side: Side) -> int:
        """The span at one end of the beam."""
        return 0 if side is Side.LEFT else len(self.spans) - 1

    def end_node(self, side: Side) -> int:
        """The node at one end of the beam."""
        return 0 if side is Side.LEFT else len(self.spans)

    def end_width(self, side: Side) -> float:
        """The width of the support at one end of the beam."""
        return self.widths[self.end_node(side)]

    @cached_property
    def widthless_ends(self) -> tuple[Side, ...]:
        """The ends that stand on a support of unknown width."""
        return tuple(side for side in SIDES if self.ends[side] != "free" and not self.end_width(side))

    def is_built_in(self, side: Side, face: Face) -> bool:
        """Whether that face's bars may have to hold the end against turning. In an edge beam only the top ones do."""
        end = self.ends[side]
        return end in ("fixed", "column") or (end == "spandrel" and face == "top")

    def is_in_built_in_end(self, x: float, face: Face) -> bool:
        """Whether `x` lies within the support at an end that is built in for that face."""
        return any(
            self.is_built_in(side, face) and abs(x - self.limits[side]) <= self.end_width(side) / 2 + self.tolerance
            for side in SIDES
        )

    def is_end_support(self, node: int) -> bool:
        """Whether the beam ends at this node, on a support."""
        return self.end_at(node) not in (None, "free")

    def is_hinged(self, node: int) -> bool:
        """Whether the node is an end that the elastic analysis takes as a pin."""
        return self.end_at(node) in ("pin", "spandrel")

    @cached_property
    def tolerance(self) -> float:
        """The distance within which two positions are one."""
        return _SAME_PLACE * self.length

    def end_at(self, node: int) -> End | None:
        """How the beam ends at a node; None at an inner one."""
        if node == 0:
            return self.ends[Side.LEFT]
        return self.ends[Side.RIGHT] if node == len(self.spans) else None

    @cached_property
    def supports(self) -> tuple[int, ...]:
        """The nodes that have a support."""
        first = 1 if self.left == "free" else 0
        last = len(self.spans) - 1 if self.right == "free" else len(self.spans)
        return tuple(range(first, last + 1))

    def column_at(self, node: int) -> Column | None:
        """The column at a node, if it has one."""
        return self.columns.sizes[self.supports.index(node)] if self.columns and node in self.supports else None

    @cached_property
    def column_nodes(self) -> tuple[int, ...]:
        """The nodes that have a column."""
        return tuple(node for node in self.supports if self.column_at(node))

    @cached_property
    def widths(self) -> tuple[float, ...]:
        """The width of the support at each node: zero at a free end, and where it is not known."""
        widths = [0.0] * len(self.nodes)
        for index, node in enumerate(self.supports):
            given = self.support_width[index] if isinstance(self.support_width, tuple) else self.support_width
            column = self.column_at(node)
            widths[node] = column.c1 if column else given
        return tuple(widths)

    @property
    def redundants(self) -> int:
        """The restraints that statics cannot find: below zero a mechanism, at zero a determinate beam."""
        return len(self.supports) + self.ends.count("fixed") + len(self.column_nodes) - _EQUATIONS_OF_STATICS

    @cached_property
    def frame(self) -> Frame:
        """The spans and supports as the analysis sees them, with one EI throughout (6.3.1.1), which is taken as 1."""
        nodes = range(len(self.nodes))
        springs = [FIXED if self.end_at(node) == "fixed" else PINNED for node in nodes]
        for node in self.column_nodes:
            springs[node] = self.column_springs[node]
        tips = [node for node in nodes if self.end_at(node) == "free"]
        return Frame(self.spans, [1.0] * len(self.spans), springs, tips)

    def is_cantilever(self, span: int) -> bool:
        """Whether the span has a free end."""
        return self.end_at(span) == "free" or self.end_at(span + 1) == "free"

    @cached_property
    def supported_spans(self) -> tuple[int, ...]:
        """The spans that have a support at each end."""
        return tuple(span for span in self.each_span if not self.is_cantilever(span))

    def is_determinate(self, span: int) -> bool:
        """Whether statics alone gives the span's moments."""
        return not self.redundants or self.is_cantilever(span)

    def ends_of(self, span: int) -> tuple[float, float]:
        """Where the span's two nodes are."""
        return self.nodes[span], self.nodes[span + 1]

    def breaks_of(self, span: int, places: Iterable[float]) -> tuple[float, ...]:
        """The span's two ends, and between them those of `places` that lie within it, in order."""
        start, end = self.ends_of(span)
        return (start, *sorted(x for x in places if start < x < end), end)

    def faces(self, span: int) -> tuple[float, float]:
        """Where the faces of the span's supports are; at a free end, the tip."""
        left, right = self.ends_of(span)
        return left + self.widths[span] / 2, right - self.widths[span + 1] / 2

    def clear_span(self, span: int) -> float:
        """ℓn, the length between the faces."""
        left, right = self.faces(span)
        return right - left

    def spans_beside(self, node: int) -> list[tuple[int, Side]]:
        """The one span or two that meet at a node, from left to right, each with its end that is there."""
        both = ((node - 1, Side.RIGHT), (node, Side.LEFT))
        return [(span, side) for span, side in both if span in self.each_span]

    def span_at(self, x: float) -> int:
        """The span that holds `x`; at an inner node, the one to its right."""
        return min(max(bisect_right(self.nodes, x) - 1, 0), len(self.spans) - 1)

    def nearest_support(self, x: float) -> int:
        """The supported node that is nearest to `x`."""
        return min(self.supports, key=lambda node: abs(self.nodes[node] - x))

    def snapped(self, x: float) -> float:
        """The position of the node that `x` is all but on; or else `x` itself."""
        node = min(self.nodes, key=lambda node: abs(node - x))
        return node if abs(node - x) <= self.tolerance else x

    def span_name(self, span: int) -> str:
        """The span as an answer names it, counting from 1."""
        return f"Span {span + 1}"

    def support_name(self, node: int) -> str:
        """The support as an answer names it, counting from 1. A free end is not counted."""
        return f"Support {self.supports.index(node) + 1}"
