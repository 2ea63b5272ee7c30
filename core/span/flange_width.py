"""The effective flange of one span."""

from rcbeam.core.checks import Checked
from rcbeam.core.member.one_span import OneSpan, length_of
from rcbeam.core.section.flange import FlangeWidth, isolated_flange, slab_flange, under_flange
from rcbeam.core.section.outline import Outline
from rcbeam.core.sheet import Sheet


def flange_of_span(sheet: Sheet, outline: Outline, one: OneSpan, beam_spacing: float | None) -> Checked[FlangeWidth]:
    """The width of slab that works with the web (6.3.2), with the check of an isolated flange's thickness."""
    bw = outline.bw
    hf = outline.hf
    assert hf, "the tool must require it"
    assert outline.position, "the tool must require it"
    sheet = under_flange(sheet)
    sheet.leave_unchecked("strength of the beam")
    if outline.position == "isolated":
        assert outline.bf, "the tool must require it of an isolated T"
        return isolated_flange(sheet, bw, hf, outline.bf)
    span = length_of(sheet, one, clear=sheet.edition.geometry.flange_on_clear_span)
    return Checked(slab_flange(sheet, outline.position, bw, hf, span, beam_spacing), [])
