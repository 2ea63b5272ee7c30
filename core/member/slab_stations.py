"""A slab's bars and strengths at stations along it, for drawings."""

from functools import partial

from rcbeam.core.analysis.diagram import Stretch
from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.analysis.model import SIDES
from rcbeam.core.member.bond import INTO_SUPPORT
from rcbeam.core.member.positions import clamped, node_at
from rcbeam.core.member.shearing import critical_sections, shear_to_design_for
from rcbeam.core.member.slab import slab_web_at, stiffening_cut
from rcbeam.core.member.slab_model import Place, Slab, demands_of
from rcbeam.core.member.slab_reach import top_bar_reaches
from rcbeam.core.member.stations import StationCapacity
from rcbeam.core.member.steel_along import Need, SteelAtStation, need_for_moment
from rcbeam.core.member.stiffness_sections import InService
from rcbeam.core.model import FACES, Face, Steel
from rcbeam.core.section import slab as strip
from rcbeam.core.section.strength import moment_strength
from rcbeam.core.sheet import Sheet


class LaidSlab:
    """A checked slab. `stretches` has the length over which each place's bars lie."""

    def __init__(self, sheet: Sheet, analysis: Analysis, slab: Slab) -> None:
        self.slab = slab
        self._sheet = sheet.scratch()
        self._analysis = analysis
        needed = demands_of(analysis)  # a callout for every support is of use only at those that hog
        self.stretches = {
            place: self._stretch(place) for place in slab.bars if place.face == "bottom" or place in needed
        }

    def _stretch(self, place: Place) -> Stretch:
        """Bottom bars enter an inner support and run to an end (7.7.3.8); top ones reach as far as they must."""
        geometry = self.slab.geometry
        if place.face == "top":
            reaches = top_bar_reaches(self._sheet, self._analysis, self.slab, place.number)
            ends = [geometry.faces(span)[side] + side.inward * length for span, side, length in reaches]
            ends.append(geometry.nodes[place.number])
        else:
            span = place.number
            ends = [
                geometry.limits[side]
                if geometry.end_at(node_at(span, side))
                else geometry.faces(span)[side] + side.outward * self._sheet.pick(INTO_SUPPORT)
                for side in SIDES
            ]
        return clamped(min(ends), *geometry.limits), clamped(max(ends), *geometry.limits)

    @property
    def in_service(self) -> InService:
        """The slab, as deflection sees it."""
        return InService(self.slab.specification, self.slab.section.depth, partial(stiffening_cut, self.slab))

    def _steel(self, span: int, face: Face, x: float) -> Steel | None:
        """The bars that the checks count at `x`; where those top bars do not reach, any others that do."""
        slab = self.slab
        bars = slab.bars_at(span, face, x)
        if face == "top":
            reaching = [
                slab.bars[place]
                for place, (start, end) in self.stretches.items()
                if place.face == face and start <= x <= end
            ]
            if bars not in reaching:
                bars = reaching[0] if reaching else None
        return strip.steel_of(self._sheet, slab.section, slab.cover, bars) if bars else None

    def _strength(self, span: int, face: Face, x: float) -> float:
        steel = self._steel(span, face, x)
        if steel is None:
            return 0.0
        return moment_strength(
            self._sheet, self.slab.section.bent(face), steel, self.slab.specification.materials
        ).phi_Mn

    def capacities(self, span: int, places: list[float]) -> list[StationCapacity]:
        """φMn of each face (7.5.2) and φVc (22.5.5) at each of `places` in a span."""
        faces = self.slab.geometry.faces(span)
        web_at = partial(slab_web_at, self._sheet, self._analysis, self.slab, span)
        critical = critical_sections(self._analysis, span, (web_at(faces[0]).d, web_at(faces[1]).d))
        found = []
        for x in places:
            sagging, hogging = (self._strength(span, face, x) for face in FACES)
            x_clear = clamped(x, *faces)  # over a support there is no check of shear
            Vu = shear_to_design_for(self._analysis, span, critical, x_clear, x_clear).value
            shear = strip.check_slab_shear(self._sheet, web_at(x_clear), Vu)
            found.append(StationCapacity(sagging, hogging, shear.limit, Vu, shear.ok))
        return found

    def steel_at(self, span: int, face: Face, x: float) -> SteelAtStation:
        """What the moment at `x` needs of that face (7.5.1.1, 7.6.1.1), and what it has."""
        slab = self.slab
        steel = self._steel(span, face, x)
        provided = steel.As if steel else 0.0
        Mu = self._analysis.moment_at(span, face, x)
        if Mu <= self._analysis.negligible:
            return SteelAtStation(Need(0.0), 0.0, provided, provided)
        materials = slab.specification.materials
        # A bare face is taken at the depth of any other bars.
        steel = steel or strip.steel_of(self._sheet, slab.section, slab.cover, next(iter(slab.bars.values())))
        need = need_for_moment(self._sheet, slab.section.bent(face), steel, materials, Mu)
        # Older editions allow more steel than a tension-controlled section has.
        if need.is_more and Mu <= self._strength(span, face, x):
            need = Need(provided)
        As_min = strip.slab_limits(self._sheet, slab.section, slab.cover, materials.fy).As_min
        return SteelAtStation(need, As_min, provided, provided)
