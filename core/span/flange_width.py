"""The effective flange of one span."""

from rcbeam.core.checks import Check, Checked, failures
from rcbeam.core.member.one_span import OneSpan, length_of
from rcbeam.core.model import Face
from rcbeam.core.requirements import DEEP_BEAM, FLANGE_WIDTH, count_as_checked
from rcbeam.core.section.flange import FlangeWidth, isolated_flange, slab_flange, under_flange
from rcbeam.core.section.outline import Outline
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.clear_span import check_slender, clear_span_of


def outline_in_slab(sheet: Sheet, outline: Outline, one: OneSpan, beam_spacing: float) -> Outline:
    """The section with as much of the slab as works with its web (6.3.2.1)."""
    return outline._replace(bf=_width_of_slab(under_flange(sheet), outline, one, beam_spacing).bf)


def check_if_deep(sheet: Sheet, one: OneSpan, h: float | None, d: float, tension_face: Face) -> list[Check]:
    """A failed check where the span that gave the flange is surely a deep beam's (9.9.1.1).

    A section that hogs may be a cantilever's, which can be shorter.
    """
    return failures(check_slender(sheet, clear_span_of(sheet, one), h, d, cantilever=tension_face == "top"))


def note_what_the_span_settled(sheet: Sheet, one: OneSpan, h: float | None, tension_face: Face) -> None:
    """Strike the flange's width from what is not checked; and deep beams, where `check_if_deep` leaves no doubt."""
    count_as_checked(sheet, FLANGE_WIDTH)
    if one.clear_span and h and tension_face == "bottom":
        count_as_checked(sheet, DEEP_BEAM)
        sheet.leave_unchecked("Any point load within 2h of a support, which needs a strut-and-tie model")


def flange_of_span(sheet: Sheet, outline: Outline, one: OneSpan, beam_spacing: float | None) -> Checked[FlangeWidth]:
    """The width of slab that works with the web (6.3.2), with the check of an isolated flange's thickness."""
    sheet = under_flange(sheet)
    sheet.leave_unchecked("strength of the beam")
    if outline.position == "isolated":
        assert outline.bf, "the tool must require it of an isolated T"
        assert outline.hf, "the tool must require it"
        return isolated_flange(sheet, outline.bw, outline.hf, outline.bf)
    return Checked(_width_of_slab(sheet, outline, one, beam_spacing), [])


def _width_of_slab(sheet: Sheet, outline: Outline, one: OneSpan, beam_spacing: float | None) -> FlangeWidth:
    assert outline.hf, "the tool must require it"
    assert outline.position, "the tool must require it"
    span = length_of(sheet, one, clear=sheet.edition.geometry.flange_on_clear_span)
    return slab_flange(sheet, outline.position, outline.bw, outline.hf, span, beam_spacing)
