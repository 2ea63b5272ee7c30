"""A frame beam's actions and steel at its three places, and the gravity load that acts with the earthquake."""

from collections.abc import Iterator, Mapping
from typing import Literal, TypeVar, get_args

from rcbeam.core.analysis.stated_loads import StatedLoads
from rcbeam.core.analysis.uniform_loads import UniformLoads
from rcbeam.core.bars import MAIN_BAR_SIZES, STIRRUP_SIZES, Bar, Bars
from rcbeam.core.design.frame_choices import FrameChoices
from rcbeam.core.design.practice import FINER_INCREMENT, OFFICE_INCREMENT, BarStock
from rcbeam.core.design.stirrups import StirrupLimits
from rcbeam.core.engine.kinds import FORCE, RATIO
from rcbeam.core.engine.numbers import with_unit
from rcbeam.core.member.frame.model import ENDS, PLACES, YIELDING_FRAMES, Envelope, Frame, Place
from rcbeam.core.member.frame.stated import StatedGravity
from rcbeam.core.model import USUAL_LEGS, Face, Stirrup, Stirrups
from rcbeam.core.section.stated_steel import Amount
from rcbeam.core.section.stated_web import StirrupGrade
from rcbeam.tools.calculations.arguments.actions import magnitude
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup, weight_if_lightweight
from rcbeam.tools.calculations.arguments.outline import steel_is_inside
from rcbeam.tools.calculations.arguments.stirrups import plain_bar_has_its_strength
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.bar_readers import BarSize, Callout
from rcbeam.tools.parsing.by_place import ByPlace, LeggedCallout, LeggedStirrups, OrNone
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Count, Flag, ListOf, Measure

T = TypeVar("T")
Along = tuple[T | None, ...]  # a value for each place

_FRAMES = Choice(get_args(Frame), {"OMF": "ordinary", "IMF": "intermediate", "SMF": "special", "SMRF": "special"})
_MOMENTS = ByPlace(m.MOMENT, PLACES, gaps=True)
_FORCES = ByPlace(m.FORCE, PLACES, gaps=True)
_BARS = ByPlace(OrNone(Callout()), PLACES)
_STIRRUPS = ByPlace(OrNone(LeggedCallout(m.STIRRUP_SPACING, most_legs=12)), PLACES)
_SDS = Measure(RATIO, "a design spectral acceleration, in g", (0, 4))
_LIVE_FACTOR = Measure(RATIO, "a factor on the live load that acts with the earthquake", (0.5, 1))
_SELF_WEIGHT = Choice(("section", "stem", "none"), {"true": "section", "yes": "section", "false": "none", "no": "none"})
_NOWHERE = (None,) * len(PLACES)


def by_place(values: Along[T] | None) -> dict[Place, T | None]:
    return dict(zip(PLACES, values or _NOWHERE, strict=True))


def ends_yield(kind: "FrameGroup") -> bool:
    return kind.frame in YIELDING_FRAMES


def is_intermediate(kind: "FrameGroup") -> bool:
    return kind.frame == "intermediate"


def joint_has_rules(given: CalculationCall, kind: "FrameGroup") -> bool:
    return kind.frame == "special" or (is_intermediate(kind) and given.code.seismic.hooks_in_intermediate_joints)


class FrameGroup(Group):
    frame: Frame = argument(_FRAMES, help="The kind of moment frame; `gravity` resists no earthquake", required=True)
    clear_span: float = argument(m.SPAN, help="Between the faces of the supports", required=True)
    d: float | None = argument(m.SIZE, help="Effective depth of both faces, in place of that of the bars' layers")
    column_depth: float | None = argument(
        m.SIZE, help="Of the shallower column, along the span", applies=joint_has_rules
    )
    slab_steel: Amount | None = argument(
        m.STEEL_OR_NONE,
        "Adds to Mpr",
        help="Slab bars, as an area or a callout, that add to the hogging strength at each end and so to Ve",
        applies=ends_yield,
    )
    mpr_compression_steel: bool = argument(
        Flag(), help="Count the compression steel in Mn and Mpr", default=False, stated=False, applies=ends_yield
    )


FrameGroup.rule(if_given="d")(steel_is_inside)


def is_twisted(forces: "EnvelopesGroup") -> bool:
    return forces.has("Tu")


class EnvelopesGroup(Group):
    Mu_neg: Along[float] | None = argument(
        _MOMENTS, "Hogging; sign ignored", help="Greatest factored hogging moment in each place"
    )
    Mu_pos: Along[float] | None = argument(_MOMENTS, help="Greatest factored sagging moment in each place")
    Vu: Along[float] | None = argument(_FORCES, help="Greatest factored shear; `mid` is raised to the quarter points'")
    Tu: Along[float] | None = argument(_MOMENTS, help="Greatest factored torsion")
    Nu: Along[float] | None = argument(_FORCES, "Compression +", help="Factored axial force, compression positive")
    Vu_2E: Along[float] | None = argument(
        _FORCES, help="Intermediate frames: the shear with the earthquake doubled", applies=is_intermediate
    )
    compatibility: bool = argument(Flag(), help="Tu may redistribute on cracking", default=False, applies=is_twisted)

    def envelopes(self) -> dict[Place, Envelope]:
        Mu_neg, Mu_pos, Vu, Tu, Nu, Vu_2E = map(
            by_place, (self.Mu_neg, self.Mu_pos, self.Vu, self.Tu, self.Nu, self.Vu_2E)
        )
        return {
            place: Envelope(
                magnitude(Mu_neg[place], "Mu"),
                magnitude(Mu_pos[place], "Mu"),
                magnitude(Vu[place], "Vu"),
                magnitude(Tu[place], "Tu"),
                Nu[place],
                magnitude(Vu_2E[place], "Vu_2E"),
            )
            for place in PLACES
        }


@EnvelopesGroup.rule(if_given="Vu_2E")
def doubling_does_not_lower_the_shear(given: Call, forces: EnvelopesGroup) -> Iterator[Problem]:
    yield from given.needs("Vu_2E", "Vu")
    for place, envelope in forces.envelopes().items():
        if envelope.Vu is not None and envelope.Vu_2E is not None and envelope.Vu_2E < envelope.Vu:
            doubled, plain = (with_unit(V, FORCE, given.system) for V in (envelope.Vu_2E, envelope.Vu))
            mend = "Give the whole factored shear, gravity included, with the earthquake doubled."
            yield given.problem("Vu_2E", f"= {doubled} at {place} is less than Vu = {plain}. {mend}")
            return


def loads_are_factored_here(given: Call, kind: FrameGroup) -> bool:
    return ends_yield(kind) and given.has("w_dead")


def earthquake_is_also_vertical(given: CalculationCall, kind: FrameGroup) -> bool:
    return loads_are_factored_here(given, kind) and given.code.seismic.has_vertical_effect


def live_load_has_a_factor(given: CalculationCall, kind: FrameGroup) -> bool:
    return earthquake_is_also_vertical(given, kind) and given.has("w_live")


def is_weighed(given: Call, kind: FrameGroup, gravity: "GravityGroup") -> bool:
    return loads_are_factored_here(given, kind) and gravity.self_weight != "none"


class GravityGroup(Group):
    wu: float | None = argument(
        m.DOWN_LOAD,
        "Factored gravity load acting with the earthquake",
        help="Factored gravity load that acts with the earthquake, with its vertical effect; nothing is added",
        applies=ends_yield,
    )
    Vg: Along[float] | None = argument(
        ByPlace(m.FORCE, ENDS), "Or its face shears", help="Or that load's shear at the faces", applies=ends_yield
    )
    w_dead: float | None = argument(
        m.DOWN_LOAD, "Or service loads; self-weight is added", help="Or the service dead load", applies=ends_yield
    )
    w_live: float | None = argument(m.DOWN_LOAD, help="Service live load", applies=ends_yield)
    SDS: float | None = argument(
        _SDS,
        "Design acceleration, g; ask",
        help="Short-period design acceleration: dead load takes 1.2 + 0.2 SDS",
        applies=earthquake_is_also_vertical,
    )
    live_factor: float = argument(
        _LIVE_FACTOR, help="On `w_live`; 0.5 where 5.3.3 allows it", default=1, applies=live_load_has_a_factor
    )
    self_weight: Literal["section", "stem", "none"] | None = argument(
        _SELF_WEIGHT, help="Added to `w_dead`; default section", written=str | bool, applies=loads_are_factored_here
    )

    def stated(self, wc: float | None) -> StatedGravity:
        uniform = UniformLoads(self.w_dead, self.w_live, self_weight=self.self_weight or "section", wc=wc, wu=self.wu)
        loads = StatedLoads(uniform, weight_is_assumed=self.has("w_dead") and self.self_weight is None)
        Vg = [magnitude(V or 0.0, "Vg") for V in self.Vg] if self.Vg else None
        return StatedGravity(loads, self.SDS, self.live_factor, Vg)


@GravityGroup.rule()
def gravity_load_is_given_once(given: CalculationCall, kind: FrameGroup) -> Iterator[Problem]:
    yield from given.only_one("wu", "w_dead", "w_live", "Vg")
    yield from given.only_one("Vg", "w_dead", "w_live")
    if not ends_yield(kind):
        return
    why = f"the capacity shear of {'a' if kind.frame == 'special' else 'an'} {kind.frame} frame adds the gravity load"
    yield from given.needs_one("wu", "w_dead", "Vg", why=why)
    if given.code.seismic.has_vertical_effect and given.has("w_dead"):
        yield from given.needs_one("SDS", why="the earthquake's vertical effect adds 0.2 SDS to the factor on w_dead")


@GravityGroup.rule()
def self_weight_can_be_found(
    given: Call, kind: FrameGroup, gravity: GravityGroup, materials: MaterialsGroup
) -> Iterator[Problem]:
    if is_weighed(given, kind, gravity):
        yield from weight_if_lightweight(given, materials, "self-weight")
        if gravity.self_weight == "stem" and not given.has("hf"):
            yield given.conflict("self_weight", 'needs a flange, and there is none. Use "section".')
    elif gravity.self_weight not in (None, "none") and given.has("wu", "Vg"):
        factored = "wu" if given.has("wu") else "Vg"
        yield given.problem(
            "self_weight", f"cannot be added to {factored}, which is already factored. Include it there."
        )


def bars_are_chosen(steel: "FrameSteelGroup") -> bool:
    return not (steel.has("top") and steel.has("bottom"))


def stirrups_are_chosen(steel: "FrameSteelGroup") -> bool:
    return not steel.has("stirrups")


def stirrups_take_their_legs(steel: "FrameSteelGroup") -> bool:
    return any(each.legs is None for each in steel.given_stirrups())


def there_are_stirrups(steel: "FrameSteelGroup") -> bool:
    return stirrups_are_chosen(steel) or bool(steel.given_stirrups())


def some_place_has_no_callout(steel: "FrameSteelGroup") -> bool:
    return len(steel.given_stirrups()) < len(PLACES)


class FrameSteelGroup(Group):
    top: Along[Bars] | None = argument(_BARS, '"4#9", "3Ø20"', help="Top bars; designed when omitted")
    bottom: Along[Bars] | None = argument(_BARS, help="Bottom bars; designed when omitted")
    stirrups: Along[LeggedStirrups] | None = argument(
        _STIRRUPS, '"#4@5", "Ø10@100"', help="Designed when omitted; hoops at the ends"
    )
    side: Bars | None = argument(Callout(), help="Bars on each side face; chosen with the main bars, if needed")
    legs: int | None = argument(
        Count(1, 12), help="Legs of each stirrup: 2 in given stirrups, and otherwise chosen", applies=there_are_stirrups
    )
    stirrup: Bar | None = argument(
        BarSize(),
        "Or a size, to space",
        help="Bar size of stirrups that are designed",
        applies=some_place_has_no_callout,
    )
    fyt: float | None = argument(m.FY, help="Yield strength of the stirrups; default fy")
    bar_sizes: list[Bar] | None = argument(
        ListOf(BarSize(main=True), 20), help="Sizes to choose from", applies=bars_are_chosen
    )
    increment: float = argument(
        m.INCREMENT, help="Spacings are rounded down to it", default=OFFICE_INCREMENT, applies=stirrups_are_chosen
    )

    def given_bars(self) -> dict[Face, Mapping[Place, Bars | None]]:
        faces: dict[Face, Along[Bars] | None] = {"bottom": self.bottom, "top": self.top}
        return {face: by_place(along) for face, along in faces.items() if along}

    def given_stirrups(self) -> list[LeggedStirrups]:
        return [each for each in self.stirrups or () if each]

    def stirrup_bars(self) -> list[Bar]:
        """All that were named."""
        return [each.bar for each in self.given_stirrups()] + ([self.stirrup] if self.stirrup else [])

    def usual_stirrup(self) -> Bar:
        """The bar that places the main bars where there are no stirrups."""
        return self.stirrup or max(self.stirrup_bars(), default=STIRRUP_SIZES.of(self.system)[0])

    def legs_of(self, stirrups: LeggedStirrups) -> int:
        return stirrups.legs or self.legs or USUAL_LEGS

    def grade(self) -> StirrupGrade:
        return StirrupGrade(self.fyt, next((bar for bar in self.stirrup_bars() if bar.plain), None))

    def largest_size(self) -> Bar:
        """Of those that may be chosen."""
        return max(self.bar_sizes or MAIN_BAR_SIZES.of(self.system))

    def stirrups_by_place(self) -> dict[Place, Stirrups | None] | None:
        """None where they are to be designed."""
        if not self.stirrups:
            return None
        return {
            place: Stirrups(Stirrup.of(each.bar, self.legs_of(each)), each.s) if each else None
            for place, each in by_place(self.stirrups).items()
        }

    def choices(self, stock: BarStock) -> FrameChoices:
        finer = None if self.has("increment") else FINER_INCREMENT.of(self.system)
        limits = StirrupLimits(self.increment, self.stirrup, self.legs, finer)
        return FrameChoices(self.given_bars(), self.stirrups_by_place(), self.side, stock, limits)


@FrameSteelGroup.rule()
def every_place_has_bars(given: Call, steel: FrameSteelGroup) -> Iterator[Problem]:
    if steel.top and steel.bottom:
        for place, top, bottom in zip(PLACES, steel.top, steel.bottom, strict=True):
            if not top and not bottom:
                yield given.problem("bottom", f"and top are both none at {place}. Give that place some bars.")
                return


@FrameSteelGroup.rule()
def stirrups_agree_with_the_rest(given: Call, steel: FrameSteelGroup) -> Iterator[Problem]:
    callouts = steel.given_stirrups()
    counted = {each.legs for each in callouts}
    if steel.legs and callouts and None not in counted and steel.legs not in counted:
        yield given.conflict("legs", f"contradicts {given.said('stirrups')}. Correct one, or leave legs out.")
    if steel.stirrup and callouts and steel.stirrup not in {each.bar for each in callouts}:
        yield given.conflict("stirrup", f"is not the bar of {given.said('stirrups')}. Leave it out.")
    if steel.legs == 1 and stirrups_are_chosen(steel):
        yield given.conflict("legs", "cannot make a closed stirrup. Give 2 or more, or leave it out.")
    yield from plain_bar_has_its_strength(given, steel.grade().plain_bar)
