"""A section beside its cracked transformed section."""

from rcbeam.core.engine.kinds import AREA, INERTIA, RATIO
from rcbeam.core.section.cracked import Cracked
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.subjects import SectionSubject
from rcbeam.tools.drawing.canvas import BLUE, DASHED, GREY, SHADE
from rcbeam.tools.drawing.marks import (
    THIN,
    Drawing,
    PointLabel,
    captions,
    closing_line,
    column_of_notes,
    dimension_line,
)
from rcbeam.tools.drawing.section import draw_section, neutral_axis, strip

_OVERSHOOT = 26  # of the widest band of steel, past the web


def draw_cracked(drawing: Drawing, sheet: Sheet, subject: SectionSubject, cracked: Cracked) -> str:
    """Draws both sections, and returns the title."""
    kd = cracked.kd
    view = draw_section(drawing, sheet, subject, compressed=kd, axis=kd)
    half = max(view.half_width, view.half_web + _OVERSHOOT)
    x = drawing.bounds.right + 34 + half
    outline = view.outline(x)
    drawing.line(*outline, outline[0], stroke=GREY, width=THIN, dash=DASHED)
    drawing.polygon(*view.outline(x, kd), fill=SHADE, stroke=BLUE, width=1.3)
    neutral_axis(drawing, x - half - 8, x + half + 14, view.y(kd))
    dimension_line(drawing, (x + half + 10, view.y(0)), (x + half + 10, view.y(kd)))

    notes = [
        PointLabel(x + half + 10, view.y(kd / 2), drawing.says("kd", kd)),
        PointLabel(x + half + 14, view.y(kd), "neutral axis"),
    ]
    for layer, nAs, displaces_concrete in zip(cracked.steel.layers, cracked.nAs, cracked.displacing, strict=True):
        reach = view.half_web + _OVERSHOOT * nAs / max(cracked.nAs)
        strip(drawing, view, x, layer.depth, nAs, reach, fill=BLUE)
        factor = "({n} − 1)" if displaces_concrete else "{n}"
        steel = "{As}" if layer in cracked.steel.tension else "{As_comp}"
        notes.append(PointLabel(x + reach, view.y(layer.depth), f"{factor}{steel} = {drawing.show(nAs, AREA)}"))
    column_of_notes(drawing, x + half + 18, notes)

    captions(drawing, [(0, "Section"), (x, "Cracked transformed section")])
    figures = f"{drawing.says('n', cracked.n, RATIO)}, {drawing.says('Icr', cracked.Icr, INERTIA)}"
    closing_line(drawing, f"{figures}, {view.section.tension_face} in tension")
    return "The section and its cracked transformed section"
