"""The factored actions on half of a simple span, from the face of its support to midspan."""

from typing import NamedTuple, Protocol

from rcbeam.core.analysis.model import Side
from rcbeam.core.engine.kinds import DISTANCE, MOMENT
from rcbeam.core.formulas import loads as f
from rcbeam.core.member.point_loads import SPAN, PointLoadedSpan
from rcbeam.core.member.positions import evenly_spaced, nudge
from rcbeam.core.member.shearing import critical_sections, greatest_moment
from rcbeam.core.records import record
from rcbeam.core.section.explaining import as_it_applies
from rcbeam.core.sheet import Sheet


class Actions(NamedTuple):
    """The shear and the moment at a section, by magnitude."""

    Vu: float
    Mu: float


class HalfSpan(Protocol):
    """Every `x` runs from the face."""

    @property
    def ln(self) -> float:
        """The whole clear span."""

    def critical_section(self, sheet: Sheet, d: float) -> float:
        """The section for whose shear those nearer the support are designed (9.4.3.2)."""

    def actions_at(self, sheet: Sheet, x: float) -> Actions:
        """Where a point load makes the shear jump, those on its far side."""

    def stations(self, start: float, end: float, steps: int) -> list[float]:
        """Even steps from `start` to `end`, and both sides of each point load between them."""


@record
class UniformHalf:
    """Under uniform load, the shear falls in a straight line from the face to midspan."""

    ln: float
    wu: float
    Vu_face: float
    Vu_mid: list[float]  # empty without live load, so that the formula shows no such term

    def critical_section(self, sheet: Sheet, d: float) -> float:
        return _at_d(sheet, d, self.ln)

    def actions_at(self, sheet: Sheet, x: float) -> Actions:
        Vu = sheet(f.shear_along, Vu_face=self.Vu_face, Vu_mid=self.Vu_mid, x=x, ln=self.ln)
        return Actions(Vu, sheet(f.moment_along, wu=self.wu, x=x, ln=self.ln))

    def stations(self, start: float, end: float, steps: int) -> list[float]:
        return evenly_spaced(start, end, steps)


@record
class PointLoadedHalf:
    """One side of a span with point loads. Its live loads stand only where they add to the shear."""

    ln: float
    span: PointLoadedSpan
    side: Side

    def critical_section(self, sheet: Sheet, d: float) -> float:
        face = self.span.geometry.faces(SPAN)[self.side]
        if critical_sections(self.span.analysis, SPAN, (d, d))[self.side] != face:
            return _at_d(sheet, d, self.ln)
        how = "The shear changes sharply at a point load within d of the face, so the face itself is critical."
        sheet.assume("Where a point load stands within d of a face, the critical section is at that face")
        return sheet.note("x", f.critical_section.title, 0.0, how, DISTANCE, "critical_section")

    def actions_at(self, sheet: Sheet, x: float) -> Actions:
        Vu = self.span.shear_at(sheet, self.side, x)
        Mu = greatest_moment(self.span.analysis, SPAN, self.span.position(self.side, x))
        if x == 0 and not self.span.geometry.end_width(self.side):
            Mu = 0.0  # on the pin itself
        return Actions(Vu, sheet.note("Mu", "Moment there", Mu, "By statics, with all the loads in place.", MOMENT))

    def stations(self, start: float, end: float, steps: int) -> list[float]:
        geometry = self.span.geometry
        face = geometry.faces(SPAN)[self.side]
        loads = [self.side.inward * (at - face) for at in self.span.places]
        beside_loads = [x for load in loads for x in (load - nudge(geometry), load) if start < x < end]
        return sorted({*evenly_spaced(start, end, steps), *beside_loads})


def _at_d(sheet: Sheet, d: float, ln: float) -> float:
    sheet.assume(
        "The load is on top and the reaction compresses the end, so the critical section is at d from the face"
    )
    sheet.say("Load within d of the face goes straight into the support, without crossing an inclined crack.")
    return as_it_applies(sheet, f.critical_section, d=d, ln=ln)
