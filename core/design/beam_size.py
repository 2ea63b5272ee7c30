"""The order in which a whole beam's sizes are tried: those with no drawback first, by a rough cost."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.analysis.loading import analyse, sections_of
from rcbeam.core.analysis.model import Geometry
from rcbeam.core.analysis.torques import Torques
from rcbeam.core.checks import all_hold
from rcbeam.core.design.bare_beam import BareBeam
from rcbeam.core.design.beam_stirrups import NOMINAL
from rcbeam.core.design.drivers import Driver
from rcbeam.core.design.estimates import rough_steel
from rcbeam.core.design.size import Rating, Size, SizeLimits
from rcbeam.core.engine.kinds import BySystem
from rcbeam.core.formulas.torsion import torsion_stress
from rcbeam.core.member.proportions import Continuity, continuity_of, is_on_deep_limit, min_depth_of
from rcbeam.core.member.scope import check_depths, loads_near_supports
from rcbeam.core.model import FACES, Face, Section
from rcbeam.core.section.assumed import usual_offset
from rcbeam.core.section.side_bars import may_need_skin
from rcbeam.core.section.steel_target import design_target
from rcbeam.core.section.strength import PHI_TENSION
from rcbeam.core.sheet import Sheet

# Everything here is a rule of thumb. It only sets the order of the trials, and each trial is checked in full.

# A size has no drawback up to 1. Beyond that it is unlikely to work, or is not one that an office would draw.
_MOST_MOMENT = 1.1  # of what tension steel alone can carry with the full φ: the code allows a little more
_MOST_LAYERS = 2.1  # of the largest bar
_MOST_DEPTH_TO_WIDTH = 3
# These faults are matters of taste or scope, so they count for less than any real overload.
_OUT_OF_PROPORTION = 1.001
_WITHOUT_VERDICT = 1.002
_WEIGHT_OF_MIN_DEPTH = 0.01  # where factored loads leave deflection unchecked, a depth under the code's table

# Estimates of strength and steel.
_CONCRETE_SHEAR = 2 / 8  # of Vs,max: 2√f'c against 8√f'c
_WITHOUT_STIRRUPS = 0.5  # of Vc
_SAGGING_STEEL = 0.9  # of that at a span's peak, averaged along the span
_HOGGING_STEEL = 0.2  # likewise, of what is added to the through bars at a span's two ends
_THROUGH_TOP_STEEL = 1 / 3
_SKIN_STEEL = BySystem(0.03, 0.75)  # of both faces, for a unit of depth
_DEPTH_TO_SPAN = 0.1
_SHEARS_ALONG = (1.0, 0.65, 0.25)  # of the greatest, each on a third of the beam


class _Actions(NamedTuple):
    """The greatest, and the means of the spans' peaks."""

    sagging: float
    hogging: float
    shear: float
    torque: float
    mean_sagging: float
    mean_hogging: float
    mean_shear: float


class SizeRater:
    """Rates a size from its peak actions alone. These grow in step with the self-weight, so two analyses serve all.

    `sizes` run from the smallest to the largest. One that would make a deep beam has an infinite drawback.
    """

    def __init__(self, sheet: Sheet, bare: BareBeam, limits: SizeLimits, sizes: Sequence[Size]) -> None:
        self.sheet = sheet
        loaded = bare.loaded
        self.geometry = loaded.geometry
        self.limits = limits
        self.materials = materials = bare.specification.materials
        self.fyt = bare.specification.fyt
        self.sheds_torque = bare.specification.compatibility
        self.costs = bare.rough_costs(sheet)
        self.increment = bare.stirrups.increment
        self.stirrup = bare.stirrup_choices(sheet)[0]
        self.cover = bare.cover_with(self.stirrup)
        self.offset = usual_offset(sheet, self.cover)
        self.smallest, self.largest = sizes[0], sizes[-1]
        bar_sizes = bare.bar_sizes(sheet, self.smallest)
        self.thinnest_bar, self.thickest_bar = bar_sizes[0], bar_sizes[-1]
        self.h_min = 0.0
        if loaded.loading.factored:
            self.h_min = max(
                min_depth_of(sheet, length, _continuity(self.geometry, span), materials.fy, loaded.uniform.wc)
                for span, length in enumerate(self.geometry.spans)
            )

        sections = sections_of(sheet, loaded, *self.smallest).value
        self.flange_width = min(section.b for section in sections)
        self.has_flange = loaded.flange is not None
        lightest = analyse(sheet, loaded, sections)
        heaviest = analyse(sheet, loaded, sections_of(sheet, loaded, *self.largest).value)
        self.least_actions = _actions_of(lightest)
        self.most_actions = _actions_of(heaviest)
        self.depth_drawbacks = {h: self._drawbacks_of_depth(lightest, h) for h in {size.h for size in sizes}}

        # What a web of unit width and depth can carry.
        shear = sheet.edition.shear
        self.phi_shear = shear.phi
        self.unit_moment = PHI_TENSION * design_target(sheet, Section(1), 1, 1, materials).Mn
        self.unit_Vs_max = sheet(shear.max_stirrup_strength, fc=materials.fc, bw=1, d=1)

    def rate(self, size: Size) -> Rating:
        """The size's drawback, which is 1 where it has none, and its rough cost."""
        actions = self._actions(size)
        return Rating(max(1, *self._drawbacks(size, actions).values()), self._cost(size, actions))

    def drawbacks(self, size: Size) -> set[Driver]:
        """What speaks against the size."""
        return {driver for driver, drawback in self._drawbacks(size, self._actions(size)).items() if drawback > 1}

    def makes_a_deep_beam(self, size: Size) -> bool:
        """Whether the shortest span would be a deep beam (9.9.1.1)."""
        return Driver.DEEP_BEAM in self.depth_drawbacks[size.h]

    def _actions(self, size: Size) -> _Actions:
        least_area = self.smallest.bw * self.smallest.h
        most_area = self.largest.bw * self.largest.h
        grown = (size.bw * size.h - least_area) / (most_area - least_area) if most_area > least_area else 0
        pairs = zip(self.least_actions, self.most_actions, strict=True)
        return _Actions._make([least + grown * (most - least) for least, most in pairs])

    def _depth(self, size: Size) -> float:
        return max(size.h - self.offset, size.h / 2)

    def _drawbacks(self, size: Size, actions: _Actions) -> dict[Driver, float]:
        bw, h = size
        d = self._depth(size)
        on_web = actions.hogging if self.has_flange else max(actions.sagging, actions.hogging)
        shear_stress = actions.shear / (bw * d)
        most_shear_stress = self.phi_shear * (1 + _CONCRETE_SHEAR) * self.unit_Vs_max
        As = max(self._steel(size, "bottom", actions.sagging), self._steel(size, "top", actions.hogging))
        is_too_slender = not (self.limits.bw or self.limits.h) and h > _MOST_DEPTH_TO_WIDTH * bw
        return {
            Driver.STRENGTH: max(
                on_web / (self.unit_moment * bw * d**2) / _MOST_MOMENT, shear_stress / most_shear_stress
            ),
            Driver.TORSION: math.hypot(shear_stress, self._torsion_stress(size, actions.torque)) / most_shear_stress,
            Driver.BAR_ROOM: As / self._in_one_layer(bw) / _MOST_LAYERS,
            Driver.PROPORTIONS: _OUT_OF_PROPORTION if is_too_slender else 0.0,
            **self.depth_drawbacks[h],
        }

    def _steel(self, size: Size, face: Face, Mu: float) -> float:
        b = max(size.bw, self.flange_width) if face == "bottom" else size.bw
        return rough_steel(Mu, b, self._depth(size), self.materials)

    def _in_one_layer(self, bw: float) -> float:
        bar = self.thickest_bar
        return max((bw - 2 * self.cover.to_bar + bar.db) // (2 * bar.db), 2) * bar.area

    def _torsion_stress(self, size: Size, torque: float) -> float:
        if not torque or self.sheds_torque:
            return 0.0
        x1, y1 = (max(side - 2 * self.cover.to_bar, side / 2) for side in size)
        return torsion_stress.function(Tu=torque, ph=2 * (x1 + y1), Aoh=x1 * y1)

    def _drawbacks_of_depth(self, lightest: Analysis, h: float) -> dict[Driver, float]:
        checks = check_depths(self.sheet.scratch(), self.geometry, h)
        if not all_hold(checks) or (is_on_deep_limit(checks) and not self.limits.h):
            return {Driver.DEEP_BEAM: math.inf}
        drawbacks = {}
        if h < self.h_min:
            drawbacks[Driver.MIN_DEPTH] = 1 + _WEIGHT_OF_MIN_DEPTH * self.h_min / h
        if any(near.makes_it_deep for near in loads_near_supports(lightest, h)):
            drawbacks[Driver.LOAD_NEAR_SUPPORT] = _WITHOUT_VERDICT
        return drawbacks

    def _cost(self, size: Size, actions: _Actions) -> float:
        """For a unit of the beam's length."""
        corner_bars = 2 * self.thinnest_bar.area
        bottom = max(_SAGGING_STEEL * self._steel(size, "bottom", actions.mean_sagging), corner_bars)
        through = max(_THROUGH_TOP_STEEL * self._steel(size, "top", actions.hogging), corner_bars)
        top = through + _HOGGING_STEEL * max(2 * self._steel(size, "top", actions.mean_hogging) - 2 * through, 0)
        skin = self.sheet.pick(_SKIN_STEEL) * size.h if may_need_skin(self.sheet, size.h, self._depth(size)) else 0.0
        stirrups = self._stirrups_in_unit_length(size, actions) * self.costs.stirrup(
            self.stirrup, size, self.cover.clear
        )
        return self.costs.web(size, 1) + self.costs.steel * (bottom + top + skin) + stirrups

    def _stirrups_in_unit_length(self, size: Size, actions: _Actions) -> float:
        d = self._depth(size)
        widest = max(d / 2 // self.increment, 1) * self.increment
        Vc = _CONCRETE_SHEAR * self.unit_Vs_max * size.bw * d
        Vn = actions.mean_shear / self.phi_shear
        if Vn < _WITHOUT_STIRRUPS * Vc:
            widest = max(widest, self.sheet.pick(NOMINAL))
        of_one = self.stirrup.Av * self.fyt * d
        return sum([max((part * Vn - Vc) / of_one, 1 / widest) for part in _SHEARS_ALONG]) / len(_SHEARS_ALONG)


def _continuity(geometry: Geometry, span: int) -> Continuity:
    """The span's row in the table of minimum depths (Table 9.3.1.1)."""
    if geometry.is_cantilever(span):
        return "cantilever"
    return continuity_of(sum(not geometry.is_hinged(node) for node in (span, span + 1)))


def _actions_of(analysis: Analysis) -> _Actions:
    geometry = analysis.geometry
    spans = geometry.each_span

    def mean(by_span: Sequence[float]) -> float:
        return sum(value * length for value, length in zip(by_span, geometry.spans, strict=True)) / geometry.length

    sagging, hogging = ([max(analysis.peak_moment(span, face).value, 0) for span in spans] for face in FACES)
    shears = [_shear_near_supports(analysis, span) for span in spans]
    greatest = max(sagging), max(hogging), max(shears), _greatest_torque(analysis)
    return _Actions(*greatest, mean(sagging), mean(hogging), mean(shears))


def _shear_near_supports(analysis: Analysis, span: int) -> float:
    left, right = analysis.geometry.faces(span)
    about_d = _DEPTH_TO_SPAN * (right - left)
    return analysis.peak_shear(span, left + about_d, right - about_d).value


def _greatest_torque(analysis: Analysis) -> float:
    torques = Torques(analysis)
    return max((torques.greatest(span, *analysis.geometry.faces(span)).value for span in torques.spans), default=0.0)
