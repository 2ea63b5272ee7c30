"""How much of a slab works as the beam's flange."""

from dataclasses import replace
from typing import Literal

from rcbeam.core.checks import ALLOWANCE, Check, Checked, CheckId
from rcbeam.core.editions.topic import EditionFormula
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.engine.numbers import named
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.formulas import geometry as f
from rcbeam.core.model import Flange, Position, Section
from rcbeam.core.records import record
from rcbeam.core.section.explaining import as_it_applies, conclude
from rcbeam.core.sheet import Sheet

WidthLimit = Literal["span", "thickness", "spacing", "web", "actual"]
_SET_BY = {
    "span": "the span",
    "thickness": "the slab's thickness",
    "spacing": "the spacing",
    "web": "the web",
    "actual": "the flange itself",
}


@record
class FlangeWidth:
    """An effective width, and the limit that set it."""

    bf: float
    governed_by: WidthLimit


def under_flange(sheet: Sheet) -> Sheet:
    """The sheet, under the heading for a flange's width."""
    purpose = "Concrete far from the web takes little stress, so the code counts only the least of these widths."
    return sheet.under("Effective flange", purpose)


def slab_flange(
    sheet: Sheet, position: Position, bw: float, hf: float, span: float | None, spacing: float | None
) -> FlangeWidth:
    """The effective width of a slab as a beam's flange (Table 6.3.2.1).

    `span` is the clear span where the edition asks for it. A limit whose length is not known is left out.
    """
    by_span: EditionFormula
    if position == "interior":
        by_span = sheet.edition.geometry.interior_flange_by_span
        by_thickness = f.interior_flange_by_thickness
        by_spacing = f.interior_flange_by_spacing
    else:
        by_span = f.edge_flange_by_span
        by_thickness = f.edge_flange_by_thickness
        by_spacing = f.edge_flange_by_spacing
        assume_level_axis(sheet)

    sw = None if spacing is None else sheet(f.clear_between_webs, beam_spacing=spacing, bw=bw)
    limits: dict[WidthLimit, float] = {}
    if span is not None:
        span = named("ln" if sheet.edition.geometry.flange_on_clear_span else "span", span)
        limits["span"] = as_it_applies(sheet, by_span, bw=bw, span=span)
    limits["thickness"] = sheet(by_thickness, bw=bw, hf=hf)
    if sw is not None:
        limits["spacing"] = sheet(by_spacing, bw=bw, sw=sw)
    return _narrowest(sheet, limits, "flange_interior" if position == "interior" else "flange_edge")


def effective_part(
    sheet: Sheet, bw: float, given: Flange, span: float | None = None, spacing: float | None = None
) -> Checked[Flange]:
    """A flange of given width, cut down to what the code lets work (6.3.2).

    Where its position is not known it is held to an interior beam's limits, since no beam has more.
    """
    if given.position == "isolated":
        width, checks = isolated_flange(sheet, bw, given.hf, given.bf)
        return Checked(replace(given, bf=width.bf), checks)
    position = given.position or "interior"
    if position == "edge":
        assume_level_axis(sheet)
    if given.position is None:
        sheet.assume("bf is held to the limits of a beam with a slab on both sides; others are narrower (position)")
    if given.bf <= slab_flange(sheet.scratch(), position, bw, given.hf, span, spacing).bf * (1 + ALLOWANCE):
        return Checked(given, [])
    bf = slab_flange(sheet, position, bw, given.hf, span, spacing).bf
    allowed = f"the code allows an {position} beam at most {sheet.show(bf, LENGTH)}"
    sheet.warn("flange_width", f"bf = {sheet.show(given.bf, LENGTH)}, but {allowed}, so only that is counted.")
    return Checked(replace(given, bf=bf), [])


def isolated_flange(sheet: Sheet, bw: float, hf: float, bf: float) -> Checked[FlangeWidth]:
    """The effective width of a T that stands alone, with the check of its thickness (6.3.2.2)."""
    hf_min = sheet(f.isolated_flange_thickness, bw=bw)
    title = "Thickness of an isolated flange"
    remedy = f"Thicken the flange to {sheet.show_limit(hf_min, LENGTH, least=True)}, or count the web alone."
    thickness = Check(CheckId.FLANGE_THICKNESS, title, hf_min, hf, LENGTH, "flange_isolated", remedy)
    conclude(sheet, thickness, f.is_thick_enough, hf=hf, hf_min=hf_min)
    limits: dict[WidthLimit, float] = {"actual": named("bf_actual", bf), "web": sheet(f.isolated_flange_by_web, bw=bw)}
    return Checked(_narrowest(sheet, limits, "flange_isolated"), [thickness])


def _narrowest(sheet: Sheet, limits: dict[WidthLimit, float], provision: Provision) -> FlangeWidth:
    governed_by = min(limits, key=limits.__getitem__)
    rule = f.shortest.named("bf", f"Effective flange width, set by {_SET_BY[governed_by]}", provision)
    return FlangeWidth(sheet(rule, lengths=list(limits.values())), governed_by)


def assume_level_axis(sheet: Sheet) -> None:
    """Record what lets an L-beam be treated as a T (6.3.2)."""
    sheet.assume("An L-beam's neutral axis is level: the slab must restrain the beam sideways")


def say_if_flange_is_idle(sheet: Sheet, section: Section) -> None:
    """Tell the reader why a T that hogs is worked as a rectangle."""
    if section.flange and section.tension_face == "top":
        sheet.say("The flange is in tension, so only the web's width is compressed.")


def gross_area(sheet: Sheet, section: Section) -> float:
    """Ag, the area of the concrete."""
    if section.flange:
        return sheet(f.tee_area, bw=section.bw, h=section.depth, bf=section.flange.bf, hf=section.flange.hf)
    return sheet(f.rectangle_area, bw=section.bw, h=section.depth)
