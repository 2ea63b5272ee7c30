"""The drawing of an answer: SVG of our own, which typst turns into PNG."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import partial
from typing import NamedTuple, Protocol, cast

from rcbeam.core.editions import EDITIONS
from rcbeam.core.engine.kinds import System
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.answer import Answer, Attachment
from rcbeam.tools.answers.results import Caution
from rcbeam.tools.answers.subjects import (
    BeamSubject,
    FitSubject,
    FlangeSubject,
    FrameSubject,
    LayoutSubject,
    SectionSubject,
    WebSubject,
)
from rcbeam.tools.answers.symbols import symbol
from rcbeam.tools.drawing.beam import parts_of_beam
from rcbeam.tools.drawing.canvas import FAINT, Canvas, label_width
from rcbeam.tools.drawing.cracked import draw_cracked
from rcbeam.tools.drawing.fit import draw_fit
from rcbeam.tools.drawing.flange import draw_flange
from rcbeam.tools.drawing.fonts import needs_machine_fonts
from rcbeam.tools.drawing.frame import parts_of_frame
from rcbeam.tools.drawing.layout import draw_layout
from rcbeam.tools.drawing.marks import Drawing, Part
from rcbeam.tools.drawing.strength import draw_strength
from rcbeam.tools.drawing.web import draw_web

_SYMBOL = re.compile(r"\{(\w+)\}")
_BETWEEN_FIGURES = 26
_MOST_IN_ONE = 12  # figures: all those of ten spans
_CHIEF = ("member", "envelopes")
_PICTURE = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
_PIXELS_PER_INCH = (130, 96, 72, 50)  # the first that keeps within what hosts accept
_LARGEST_PNG = 400_000  # bytes
_TALLEST_PNG = 7_500  # pixels
_PNG_HEIGHT = slice(20, 24)  # the bytes of its header that hold it


class Cancellable(Protocol):
    """The call that a drawing is made for."""

    def stop_if_cancelled(self) -> None: ...


class Figure(NamedTuple):
    """One picture of an answer. Its caption has its key, and says what should not be read from it."""

    name: str
    caption: str
    svg: str
    width: int
    height: int


class _Drawn(NamedTuple):
    name: str
    title: str
    drawing: Drawing


def figures_of(answer: Answer, context: Cancellable | None = None) -> list[Figure]:
    """Each figure as an SVG that fits a page, the member with its steel first. A long beam's come in several strips."""
    figures = []
    sheet = sheet_for(answer, context)
    for name, title, drawing in _drawn(sheet, _parts(answer, sheet)):
        caption = _SYMBOL.sub(lambda match: symbol(match[1]), " ".join([f"{title}.", *dict.fromkeys(drawing.remarks)]))
        _, _, width, height = drawing.frame
        figures.append(Figure(name, caption, drawing.svg(title), width, height))
    return figures


def drawing_svg(answer: Answer, context: Cancellable | None = None, only: Collection[str] = ()) -> str | None:
    """Every figure, or `only` those of some names, in one SVG with their captions; None if there is nothing to draw.

    Of a very long beam it has only the chief figures, so that a PNG of it can still be read.
    """
    sheet = sheet_for(answer, context)
    parts = [part for part in _parts(answer, sheet) if not only or part.name in only]
    is_too_long = len(parts) > _MOST_IN_ONE
    figures = list(_drawn(sheet, [part for part in parts if not is_too_long or part.name in _CHIEF]))
    if not figures:
        return None
    whole = Canvas()
    said: set[tuple[str, str]] = set()
    for name, title, drawing in figures:
        whole.insert(drawing, 0, whole.bounds.bottom + _BETWEEN_FIGURES - drawing.bounds.top if whole.labels else 0)
        remarks = [each for each in dict.fromkeys(drawing.remarks) if (name, each) not in said]
        said.update((name, each) for each in remarks)
        _write_under(whole, [f"{title}.", *remarks] if len(figures) > 1 else remarks)
    if is_too_long:
        _write_under(
            whole, ["This beam is too long for all its figures to be here. Its calculation sheet has the rest."]
        )
    return whole.svg(figures[0].title)


def _write_under(canvas: Canvas, sentences: Sequence[str]) -> None:
    """Writes the sentences at the foot, as many to a line as the width holds."""
    left, _, right, _ = canvas.bounds
    lines: list[str] = []
    for sentence in sentences:
        if lines and label_width(f"{lines[-1]} {sentence}") <= right - left:
            lines[-1] += f" {sentence}"
        else:
            lines.append(sentence)
    for index, line in enumerate(lines):
        canvas.label((left + right) / 2, canvas.bounds.bottom + (10 if index else 15), line, "middle", fill=FAINT)


def sheet_for(answer: Answer, context: Cancellable | None) -> Sheet:
    """A sheet that keeps no steps, in the answer's units and edition."""
    checkpoint = context.stop_if_cancelled if context else lambda: None
    return Sheet(cast(System, answer.units), EDITIONS[answer.code], steps=None, checkpoint=checkpoint)


def _drawn(sheet: Sheet, parts: Sequence[Part]) -> Iterator[_Drawn]:
    for name, draw in parts:
        drawing = Drawing(sheet.system)
        yield _Drawn(name, draw(drawing), drawing)


def _parts(answer: Answer, sheet: Sheet) -> list[Part]:
    match subject := answer._origin.subject:
        case SectionSubject() if subject.strength:
            axial = "Nu" in answer.inputs
            draw = partial(draw_strength, sheet=sheet, subject=subject, strength=subject.strength, axial=axial)
            return [Part("section", draw)]
        case SectionSubject() if subject.cracked:
            return [Part("section", partial(draw_cracked, sheet=sheet, subject=subject, cracked=subject.cracked))]
        case FlangeSubject():
            return [Part("section", partial(draw_flange, subject=subject))]
        case WebSubject():
            return [Part("section", partial(draw_web, sheet=sheet, subject=subject))]
        case FitSubject():
            return [Part("section", partial(draw_fit, subject=subject))]
        case LayoutSubject():
            return [Part("member", partial(draw_layout, sheet=sheet, subject=subject))]
        case FrameSubject():
            return parts_of_frame(sheet, subject)
        case BeamSubject():
            return parts_of_beam(sheet, subject)
    assert subject is None, f"no drawing for {type(subject).__name__}"
    return []


def png_of(svg: str, context: Cancellable | None = None) -> bytes:
    """The SVG as a PNG, as fine as hosts accept."""
    import typst  # slow to load, and an SVG does without it

    own_fonts_only = not needs_machine_fonts([svg])
    for ppi in _PIXELS_PER_INCH:
        if context:
            context.stop_if_cancelled()
        png = typst.compile(
            _PICTURE, format="png", ppi=ppi, ignore_system_fonts=own_fonts_only, sys_inputs={"svg": svg}
        )
        assert isinstance(png, bytes)
        if len(png) <= _LARGEST_PNG and int.from_bytes(png[_PNG_HEIGHT]) <= _TALLEST_PNG:
            break
    return png


def attach_drawing(answer: Answer, context: Cancellable | None = None) -> None:
    """Attaches the drawing to the answer as a PNG, or warns that there is none."""
    if svg := drawing_svg(answer, context):
        answer._attach((Attachment(f"{answer.tool}.png", "image/png", png_of(svg, context)),))
    else:
        answer.warnings.append(Caution(id="no_drawing", message="There is no drawing: no section was found to draw."))
