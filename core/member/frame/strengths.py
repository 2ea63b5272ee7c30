"""The moments at which a frame beam yields, and the ratios that they must keep to each other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from rcbeam.core.checks import Check, CheckId
from rcbeam.core.editions.topic import EditionFormula
from rcbeam.core.engine.kinds import MOMENT
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.formulas import equilibrium, flexure, geometry
from rcbeam.core.formulas import seismic as f
from rcbeam.core.member.frame.model import ENDS, PLACE_NAMES, PLACES, Cage, Frame, FrameBeam, Place, PlacedBars
from rcbeam.core.model import OPPOSITE, Face, Section, Steel
from rcbeam.core.records import record
from rcbeam.core.section import layering
from rcbeam.core.section.check import SIGN_NAMES
from rcbeam.core.section.strength import moment_strength
from rcbeam.core.sheet import Sheet

Moments = Mapping[Place, Mapping[Face, float]]  # each under the face that it puts in tension


@record
class YieldMoments:
    """Nominal strengths at every place, and in a special frame the probable ones at its ends."""

    Mn: Moments
    Mpr: Moments

    @property
    def at_hinges(self) -> Moments:
        """Those that the capacity shear follows from."""
        return self.Mpr or self.Mn


class MomentRatios(NamedTuple):
    """The hogging strength over the least sagging one at a face; the greatest at a face over the least anywhere."""

    at_face: int
    anywhere: int
    provision: Provision


MOMENT_RATIOS: Mapping[Frame, MomentRatios] = {
    "intermediate": MomentRatios(3, 5, "intermediate_moments"),
    "special": MomentRatios(2, 4, "special_moments"),
}


class _Level(NamedTuple):
    """Nominal or probable: the symbols of the moment and of its stress block."""

    symbol: str
    block: str
    heading: tuple[str, str]  # with its purpose
    provision: Provision


class _Role(NamedTuple):
    """What one moment's steps are called."""

    name: str
    title: str
    block: str
    provision: Provision


_NOMINAL = _Level("Mn", "a", ("Nominal strengths", "The frame's rules compare what the bars provided can carry."), "Mn")
_PROBABLE = _Level(
    "Mpr", "a_pr", ("Probable strengths", "Find the most that the hinges can deliver, with no φ."), "special_shear"
)


def yield_moments(sheet: Sheet, beam: FrameBeam, cage: Cage) -> YieldMoments:
    """Mn of the bars provided, and in a special frame Mpr, with the bars at 1.25fy and no φ (18.6.5.1)."""
    _state_the_basis(sheet, beam)
    return YieldMoments(nominal_strengths(sheet, beam, cage), _probable_strengths(sheet, beam, cage))


def hinge_strengths(sheet: Sheet, beam: FrameBeam, cage: Cage) -> Moments:
    """Only those that the capacity shear follows from (18.4.2.3, 18.6.5.1)."""
    return _probable_strengths(sheet, beam, cage) or nominal_strengths(sheet, beam, cage)


def nominal_strengths(sheet: Sheet, beam: FrameBeam, cage: Cage) -> Moments:
    """Mn at each place, in both senses (22.3.1.1)."""
    return _strengths(sheet, beam, cage, PLACES, beam.materials.fy, _NOMINAL)


def _probable_strengths(sheet: Sheet, beam: FrameBeam, cage: Cage) -> Moments:
    if not beam.is_special:
        return {}
    f_pr = sheet.part("", *_PROBABLE.heading)(f.probable_stress, fy=beam.materials.fy)
    return _strengths(sheet, beam, cage, ENDS, f_pr, _PROBABLE)


def _strengths(sheet: Sheet, beam: FrameBeam, cage: Cage, places: Sequence[Place], fs: float, level: _Level) -> Moments:
    """Each is named for its place, as Mn_neg_left is. The same steel is worked only once."""
    strengths: dict[Place, dict[Face, float]] = {place: {} for place in places}
    worked: dict[object, float] = {}
    for place, (face, (sign, sense)) in product(places, SIGN_NAMES.items()):
        part = sheet.part(place, *level.heading)
        name = f"{level.symbol}_{sign}"
        title = f"{PLACE_NAMES[place]}, {sense.lower()}"
        steel = _steel(part, beam, cage[place], place, face)
        if steel is None:
            M = part.note(name, title, 0, f"There are no {face} bars.", MOMENT)
        elif (face, steel) in worked:
            M = part(f.same_moment.named(name, f"{title}, with the same steel"), M=worked[face, steel])
        else:
            M = _strength(part, beam, face, steel, fs, _Role(name, title, f"{level.block}_{sign}", level.provision))
        strengths[place][face] = named(f"{name}_{place}", M)
        worked.setdefault((face, steel), strengths[place][face])
    return strengths


def _state_the_basis(sheet: Sheet, beam: FrameBeam) -> None:
    if not beam.counts_compression_steel:
        sheet.assume(
            "The strengths for capacity shear and moment ratios leave out the compression steel, as published "
            "examples do; it adds a few percent (mpr_compression_steel)"
        )
    if beam.slab_steel:
        sheet.assume("The slab bars lie at the top bars' depth. They raise Mn and Mpr at the ends, but do not carry Mu")
    else:
        sheet.assume("No slab bars add to the hogging strength at the ends, and so to the capacity shear (slab_steel)")


def _steel(sheet: Sheet, beam: FrameBeam, bars: Mapping[Face, PlacedBars], place: Place, face: Face) -> Steel | None:
    """What yields with that face in tension, as one layer; None where it has no bars."""
    if face not in bars:
        return None
    placed = bars[face]
    As = named(f"As_{face}", placed.bars.area)
    if beam.slab_steel and face == "top" and place in ENDS:
        As = sheet(geometry.total_area.named("As_with_slab", "Top bars with the slab's"), As=[As, beam.slab_steel])
    other = bars.get(OPPOSITE[face]) if beam.counts_compression_steel else None
    compression = layering.compression_layers(sheet.scratch(), other.arrangement) if other else ()
    return Steel.at(As, named("d", placed.d), compression=compression)


def _strength(sheet: Sheet, beam: FrameBeam, face: Face, steel: Steel, fs: float, role: _Role) -> float:
    """The moment with the tension steel at `fs`."""
    name, title, block, provision = role
    section = beam.section.bent(face)
    if steel.compression:
        Mn = moment_strength(sheet.scratch(), section, steel, replace(beam.materials, fy=fs)).Mn
        how = "By strain compatibility, with the compression steel, as in the sections below."
        return sheet.note(name, title, Mn, how, MOMENT, provision)

    fc = beam.materials.fc
    sheet.say("For each face's bars, C = T gives the stress block, and the moment is T times its lever arm.")
    a, in_web = _block(sheet, section, steel, fs, fc, equilibrium.block_depth.named(block, f"{title}: stress block"))
    if a > steel.d:  # so much steel fails its own limit, and the formula's moment would fall as it grew
        a = steel.d
    if in_web and section.flange:
        rule = flexure.flanged_block_moment.named(name, title, provision)
        return sheet(rule, fc=fc, bf=section.flange.bf, bw=section.bw, hf=section.flange.hf, d=steel.d, a=a)
    return sheet(flexure.steel_couple.named(name, title, provision), As=steel.As, fs=fs, d=steel.d, a=a)


def _block(
    sheet: Sheet, section: Section, steel: Steel, fs: float, fc: float, rule: EditionFormula
) -> tuple[float, bool]:
    """The depth of the stress block, and whether it reaches below a flange."""
    flange = section.compression_flange
    if flange and sheet.evaluate(rule, As=steel.As, fy=fs, Cs=[], fc=fc, b=flange.bf) > flange.hf:
        Cf = sheet(equilibrium.overhang_force, fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf)
        return sheet(rule, As=steel.As, fy=fs, Cs=[Cf], fc=fc, b=section.bw), True
    return sheet(rule, As=steel.As, fy=fs, Cs=[], fc=fc, b=section.b), False


def check_moment_ratios(sheet: Sheet, frame: Frame, Mn: Moments) -> dict[tuple[Place, Face], Check]:
    """Each strength against the least that the others ask of it, since real sways reverse (18.4.2.2, 18.6.3.2)."""
    at_face, anywhere, provision = MOMENT_RATIOS[frame]
    Mn_max = sheet(f.greatest_moment, Mn=[M for end in ENDS for M in Mn[end].values()])
    rule = f.share_of_moment.named("Mn_least", "Least strength anywhere, in either sense", provision)
    least_anywhere = sheet(rule, Mn=Mn_max, divisor=literal(anywhere))

    checks = {}
    for place in PLACES:
        for face, (_, sense) in SIGN_NAMES.items():
            needed = least_anywhere
            share = f"1/{anywhere} of the greatest at a face"
            if face == "bottom" and place in ENDS:
                title = f"Least sagging strength at the {place} face"
                rule = f.share_of_moment.named(f"Mn_pos_least_{place}", title, provision)
                by_hogging = sheet(rule, Mn=Mn[place]["top"], divisor=literal(at_face))
                if by_hogging >= needed:
                    needed = by_hogging
                    share = f"1/{at_face} of the hogging"
            title = f"{PLACE_NAMES[place]}: {sense.lower()} strength, as {share}"
            remedy = f"Add {face} bars there."
            checks[place, face] = Check(CheckId.MOMENT_RATIO, title, needed, Mn[place][face], MOMENT, provision, remedy)
    return checks
