"""Bars in the bottom of a web, to scale, with the room that they have."""

from rcbeam.core.engine.kinds import LENGTH
from rcbeam.tools.answers.subjects import FitSubject
from rcbeam.tools.drawing.canvas import CONCRETE, FAINT, INK, RED, WHITE
from rcbeam.tools.drawing.marks import Drawing, PointLabel, break_line, closing_line, column_of_notes, dimension_across
from rcbeam.tools.drawing.section import across_the_web, largest_outermost

# Sizes on the page.
_WIDEST = 420
_TALLEST = 220
_ABOVE_THE_BARS = 40


def draw_fit(drawing: Drawing, subject: FitSubject) -> str:
    """Draws the web, broken off above its bars, and returns the title. Its bottom is at y = 0."""
    cover, bw = subject.web.cover, subject.web.section.bw
    arrangement = subject.found.arrangement
    innermost = arrangement.rows[-1]
    height = innermost.y + innermost.bars.largest.db / 2
    scale = min(_WIDEST / bw, _TALLEST / height)
    web = bw * scale / 2
    inside = web - cover.to_bar * scale
    top = -height * scale - _ABOVE_THE_BARS
    drawing.polygon((web, 0), (-web, 0), *break_line((-web, top), (web, top)), fill=CONCRETE, width=1.5)
    if cover.stirrup_db and inside > 0:
        thickness = cover.stirrup_db * scale
        x, y = inside + thickness / 2, -cover.clear * scale - thickness / 2
        drawing.line((-x, top + 8), (-x, y), (x, y), (x, top + 8), stroke=FAINT, width=thickness)

    notes = []
    for row in arrangement.rows:
        widths = [bar.db * scale for bar in largest_outermost(row.bars)]
        middles = across_the_web(widths, inside)
        y = -row.y * scale
        for x, width in zip(middles, widths, strict=True):
            drawing.circle(x, y, width / 2, fill=INK if arrangement.fits else RED, stroke=WHITE)
        notes.append(PointLabel(middles[-1] + widths[-1] / 2, y, row.bars.callout))
    column_of_notes(drawing, web + 12, notes)

    available, needed = (
        drawing.show(each, LENGTH) for each in (max(arrangement.width_available, 0), arrangement.width_needed)
    )
    dimension_across(
        drawing, -max(inside, 0), max(inside, 0), top - 16, top, f"{available} for the bars, which need {needed}"
    )
    dimension_across(drawing, -web, web, 16, 0, drawing.says("bw", bw))
    figures = [f"cover {drawing.show(cover.clear, LENGTH)}"]
    if subject.found.clear_spacing is not None and subject.found.clear_spacing >= 0:
        figures.append(f"{drawing.show(subject.found.clear_spacing, LENGTH)} clear between bars")
    closing_line(drawing, f"{'They fit' if arrangement.fits else 'They do not fit'}: {', '.join(figures)}")
    return f"{subject.web.bars.callout} in the web, in {arrangement.layers}"
