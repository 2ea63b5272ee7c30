"""The tension steel that the moment needs at a station, beside that which is there, for a drawing."""

from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.bars import Bars
from rcbeam.core.checks import ALLOWANCE
from rcbeam.core.formulas.equilibrium import steel_for_force
from rcbeam.core.formulas.flexure import couple_force, min_steel_relief, required_moment
from rcbeam.core.member.cross_section import CrossSection
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.model import Face, Materials, Section, Steel
from rcbeam.core.numerics import boundary
from rcbeam.core.records import record
from rcbeam.core.section.required_steel import strength_steel
from rcbeam.core.section.steel_limits import min_steel
from rcbeam.core.section.steel_target import design_target
from rcbeam.core.section.strength import PHI_TENSION
from rcbeam.core.sheet import Sheet

_HALVINGS = 14  # to find a share of the bars within 0.01%


class Need(NamedTuple):
    """The area that strength needs. Where tension steel alone will not do, the need `is_more` than this."""

    As: float
    is_more: bool = False


@record
class SteelAtStation:
    """The steel of one face. Strength is judged on that which is `developed`, and the minimum on all `provided`."""

    for_strength: Need
    minimum: float
    provided: float
    developed: float

    @property
    def required(self) -> float:
        return max(self.for_strength.As, self.minimum)

    @property
    def is_strong_enough(self) -> bool:
        return not self.for_strength.is_more and self.for_strength.As <= self.developed * (1 + ALLOWANCE)

    @property
    def has_the_minimum(self) -> bool:
        return self.minimum <= self.provided * (1 + ALLOWANCE)


def need_for_moment(sheet: Sheet, section: Section, steel: Steel, materials: Materials, Mu: float) -> Need:
    """What strength asks of tension steel at the depths of `steel` (9.5.1.1), without any in compression."""
    As = strength_steel(sheet, section, steel, materials, Mu)
    if As is not None:
        return Need(As)
    # Whatever carries the rest of the moment has a lever arm of less than d.
    target = design_target(sheet, section, steel.d, steel.dt, materials)
    Mn = sheet.evaluate(required_moment, Mu=Mu, phi=PHI_TENSION)
    force = sheet.evaluate(couple_force, M=Mn - target.Mn, d=steel.d, d_comp=0.0)
    return Need(target.As + sheet.evaluate(steel_for_force, C=[force], fs=materials.fy), is_more=True)


def steel_at(
    sheet: Sheet, analysis: Analysis, reinforcement: Reinforcement, span: int, face: Face, x: float
) -> SteelAtStation:
    """What the moment at `x` needs of that face (9.5.1.1, 9.6.1), at the depth of its bars, and what it has.

    Torsion's steel is not included.
    """
    sheet = sheet.scratch()
    beam = reinforcement.beam
    runs = reinforcement.runs_at(face, x)
    cut = reinforcement.cross_section(span, face, x)
    provided = cut.tension.area if cut else 0.0
    share = reinforcement.share(runs, x) if cut else 0.0
    Mu = analysis.moment_at(span, face, x)
    if Mu <= analysis.negligible:
        return SteelAtStation(Need(0.0), 0.0, provided, share * provided)

    section = beam.sections[span].bent(face)
    materials = beam.specification.materials
    steel = reinforcement.strength(cut).problem.steel if cut else _in_place_of_none(reinforcement)
    need = need_for_moment(sheet, section, steel, materials, Mu)
    minimum = min_steel(sheet, section, steel.d, materials, beam.geometry.is_determinate(span))
    if not need.is_more:
        minimum = min(minimum, sheet.evaluate(min_steel_relief, As_strength=need.As))
    if cut and share and (need.is_more or need.As > share * provided):
        need = _as_it_is_built(reinforcement, cut, share, Mu) or need
    return SteelAtStation(need, minimum, provided, share * provided)


def _in_place_of_none(reinforcement: Reinforcement) -> Steel:
    """Where a face is bare, the need is found at the depth of one of the beam's largest bars."""
    bars = Bars.of((1, max(run.bars.largest for run in reinforcement.beam.runs)))
    return Steel.at(bars.area, reinforcement.depth(bars))


def _as_it_is_built(reinforcement: Reinforcement, cut: CrossSection, share: float, Mu: float) -> Need | None:
    """The part of the cut's bars that will do, with the help of those in compression; None if `share` will not.

    So the steel of a section that passes is never shown to be short.
    """

    def carries(part: float) -> bool:
        return Mu <= reinforcement.strength(replace(cut, share=part)).phi_Mn * (1 + ALLOWANCE)

    if not carries(share):
        return None
    return Need(cut.tension.area * boundary(carries, fails_at=0.0, holds_at=share, halvings=_HALVINGS))
