"""A beam under its loads, with the reactions of its supports."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import get_args

from rcbeam.core.analysis.coefficients import ByCoefficients
from rcbeam.core.analysis.figures import SupportFigures, cleaned, cleaned_force, support_figures
from rcbeam.core.editions.combinations import Case
from rcbeam.core.engine.kinds import FORCE, LENGTH, MOMENT
from rcbeam.core.engine.numbers import readable
from rcbeam.tools.drawing.along import table_row
from rcbeam.tools.drawing.canvas import INK
from rcbeam.tools.drawing.elevation import draw_elevation, draw_spans
from rcbeam.tools.drawing.loads import case_name, draw_loads
from rcbeam.tools.drawing.marks import Drawing, arrow
from rcbeam.tools.drawing.strip import Strip

_ARROW = 18


def draw_loads_and_reactions(drawing: Drawing, strip: Strip) -> str:
    """Draws the loads on the beam, and under it a table of reactions. Returns the title."""
    analysis, geometry = strip.analysis, strip.geometry
    has_patterns = len(geometry.spans) > 1 and not isinstance(analysis, ByCoefficients)
    top = draw_loads(drawing, strip.reach, analysis.loading, 0, has_patterns=has_patterns)
    draw_elevation(drawing, strip.reach, geometry, strip.spans, None, top + 3)
    draw_spans(drawing, strip.reach, geometry, strip.spans)

    y = drawing.bounds.bottom - 10  # between the lengths of the spans
    for node in strip.supports:
        x = strip.reach.x(geometry.nodes[node])
        arrow(drawing, (x, y + _ARROW + 8), (x, y + 8), width=1.4, head=8)
    _table(drawing, strip, [support_figures(analysis, node) for node in strip.supports])
    if strip.subject.slab:
        return f"Loads and reactions, on a strip {drawing.show(strip.subject.slab.section.bw, LENGTH)} wide"
    return "Loads and reactions"


def _table(drawing: Drawing, strip: Strip, supports: Sequence[SupportFigures]) -> None:
    analysis, geometry = strip.analysis, strip.geometry
    unit = FORCE.unit.of(drawing.system)

    def row(title: str, text: Callable[[SupportFigures], str]) -> None:
        cells = [(strip.reach.x(geometry.nodes[each.node]), text(each), INK) for each in supports]
        table_row(drawing, title, [cell for cell in cells if cell[1]])

    def force(R: float) -> str:
        return readable(FORCE.shown(cleaned_force(analysis, R), drawing.system))

    def under(case: Case, support: SupportFigures) -> str:
        return force(support.service[case])

    def moment(support: SupportFigures) -> str:
        """That which a fixed end or a joint's columns take."""
        if not support.joint and geometry.end_at(support.node) != "fixed":
            return ""
        Mu = support.joint.on_columns if support.joint else max(support.hogging.value, 0)
        return readable(MOMENT.shown(cleaned(analysis, Mu), drawing.system))

    row("Support", lambda each: str(geometry.supports.index(each.node) + 1))
    if not analysis.loading.factored:
        for case in get_args(Case):
            if case in analysis.cases:
                row(f"{case_name(case)}, {unit}", partial(under, case))
        drawing.remarks.append("The loads, and the reaction to each, are unfactored.")
        if "live" in analysis.cases and len(geometry.spans) > 1 and analysis.loading.pattern_live:
            drawing.remarks.append("For each support, live load is on the spans that press on it.")
    if any(force(each.least.value) != force(each.greatest.value) for each in supports):
        row(f"{{Ru}} max, {unit}", lambda each: force(each.greatest.value))
        row(f"{{Ru}} min, {unit}", lambda each: force(each.least.value))
    else:
        row(f"{{Ru}}, {unit}", lambda each: force(each.greatest.value))
    if any(analysis.lifts(each.node) for each in supports):
        drawing.remarks.append("A negative reaction holds the beam down.")
    if any(moment(each) for each in supports):
        row(f"{{Mu}}, {MOMENT.unit.of(drawing.system)}", moment)
        drawing.remarks.append("{Mu} is the hogging at a fixed end, or the moment on a joint's columns.")
