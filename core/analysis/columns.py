"""The columns of the sub-frame (6.3.1.2): their stiffness at each joint, and the moments that they take."""

from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.analysis.coefficients import ByCoefficients
from rcbeam.core.analysis.envelope import Analysis, Situation
from rcbeam.core.analysis.model import Column, Columns, Geometry, Side
from rcbeam.core.analysis.statics import Response
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import floors as f
from rcbeam.core.model import Section
from rcbeam.core.section.cracked import gross_inertia
from rcbeam.core.sheet import Sheet

# Table 6.6.3.1.1(a): the part of Ig that is left at factored loads.
_CRACKED_BEAM = 0.35
_CRACKED_COLUMN = 0.7


class JointMoments(NamedTuple):
    """The beam's moments just before a joint and just after it, and any couple on it, in one situation."""

    before: float
    after: float
    couple: float
    situation: Situation

    @property
    def on_columns(self) -> float:
        """What the columns above and below take between them, by magnitude."""
        return abs(self.before + self.couple - self.after)


def with_column_springs(sheet: Sheet, geometry: Geometry, sections: tuple[Section, ...]) -> Geometry:
    """The geometry, with the stiffness of each joint's columns beside the beam's (6.3.1).

    The beam has one stiffness throughout: that of its longest span's section.
    """
    columns = geometry.columns
    if not columns or not geometry.column_nodes:
        return geometry
    part = sheet.part(
        "frame", "Stiffness of the beam", "Beam and columns share each joint's moment by their stiffness."
    )
    longest = max(geometry.each_span, key=lambda span: geometry.spans[span])
    Ib = gross_inertia(part, sections[longest])
    if columns.cracked:
        Ib = part(f.cracked_inertia.named("Ib"), k=literal(_CRACKED_BEAM), Ig=Ib)

    by_size: dict[Column, float] = {}
    springs = [0.0] * len(geometry.nodes)
    for node in geometry.column_nodes:
        size = geometry.column_at(node)
        assert size
        if size not in by_size:
            name = geometry.support_name(node).lower()
            own = sheet.part(
                name.replace(" ", ""), f"Stiffness of the columns at {name}", "They resist the turning of the joint."
            )
            by_size[size] = _stiffness(own, columns, size)
        springs[node] = by_size[size] / Ib
    return replace(geometry, column_springs=tuple(springs))


def at_service(analysis: Analysis) -> Analysis:
    """The analysis for deflection. The cracked stiffnesses are for factored loads, and would stiffen the columns."""
    geometry = analysis.geometry
    if not geometry.columns or not geometry.columns.cracked:
        return analysis
    gross = tuple(spring * _CRACKED_BEAM / _CRACKED_COLUMN for spring in geometry.column_springs)
    return Analysis(replace(geometry, column_springs=gross), analysis.loading, analysis.table)


def _stiffness(sheet: Sheet, columns: Columns, size: Column) -> float:
    Ic = sheet(f.column_inertia, c1=named("c1", size.c1), c2=named("c2", size.c2))
    if columns.cracked:
        Ic = sheet(f.cracked_inertia.named("Ic_cracked"), k=literal(_CRACKED_COLUMN), Ig=Ic)
    names = ("lc_below", "lc_above")
    return sheet(f.column_stiffness, Ic=Ic, lc=[named(*each) for each in zip(names, columns.heights, strict=False)])


def worst_joint_moments(analysis: Analysis, node: int) -> JointMoments:
    """The moments at a joint, under the loads that leave its columns the most (6.4.2, 6.5.5).

    The coefficients give that only at an end. At an inner joint they miss the pattern that unbalances it, so there the
    elastic sub-frame is used.
    """
    geometry = analysis.geometry
    if isinstance(analysis, ByCoefficients) and geometry.end_at(node):
        ((span, side),) = geometry.spans_beside(node)
        x = geometry.nodes[node]
        peak = analysis.peak_moment(span, "top", x, x)
        before, after = (0.0, -peak.value) if side is Side.LEFT else (-peak.value, 0.0)
        return JointMoments(before, after, 0.0, peak.situation)

    def unbalanced(response: Response) -> float:
        on_spans = sum(side.outward * response.end_moments[span][side] for span, side in geometry.spans_beside(node))
        return on_spans + response.couples.get(node, 0.0)

    clockwise = analysis.responses.pattern_where(lambda response: unbalanced(response) > 0)
    anticlockwise = analysis.responses.pattern_where(lambda response: unbalanced(response) < 0)
    situations = analysis.situations_at(node, clockwise) + analysis.situations_at(node, anticlockwise)
    return max((_joint_moments(analysis, node, each) for each in situations), key=lambda joint: joint.on_columns)


def _joint_moments(analysis: Analysis, node: int, situation: Situation) -> JointMoments:
    by_side = {side: analysis.end_moments(span, situation)[side] for span, side in analysis.geometry.spans_beside(node)}
    responses = analysis.responses.factored(situation.combination, situation.pattern)
    couple = sum(factor * response.couples.get(node, 0.0) for factor, response in responses)
    return JointMoments(by_side.get(Side.RIGHT, 0.0), by_side.get(Side.LEFT, 0.0), couple, situation)


def column_rotation(analysis: Analysis, node: int, situation: Situation) -> float:
    """The beam's EI times the clockwise angle through which a joint's columns let it turn, elastically."""
    beside = analysis.geometry.spans_beside(node)
    on_spans = sum(side.outward * analysis.elastic_end_moments(span, situation)[side] for span, side in beside)
    return (on_spans + _joint_moments(analysis, node, situation).couple) / analysis.geometry.column_springs[node]


def share_below(columns: Columns) -> float:
    """The part of a joint's moment that the column below takes. The two share it as their stiffnesses (6.5.5)."""
    return (1 / columns.height_below) / sum(1 / height for height in columns.heights)
