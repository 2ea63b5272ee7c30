"""What the tools that work on a web in shear have in common."""

from collections.abc import Iterator

from rcbeam.core.section.assumed import usual_bars
from rcbeam.core.section.stated_steel import amount_area
from rcbeam.core.section.stated_web import StatedWeb, bar_of
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, flange_is_a_slab, room_for_bars
from rcbeam.tools.calculations.arguments.steel import SteelGroup
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup, room_for_legs
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always, differ
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.problems import Problem

TAKES = "units code detail bw h bf hf d fyt concrete wc cover aggregate vc_method fc fy stirrup legs Av As"
_ROUNDED_AREA = 0.02  # as a share of Av


def stated(
    outline: OutlineGroup,
    materials: MaterialsGroup,
    placing: CoverGroup,
    steel: SteelGroup,
    shear: StirrupsGroup,
    Nu: float | None = None,
) -> StatedWeb:
    return StatedWeb(
        section=outline.stated().section(),
        concrete=materials.stated_concrete(),
        covering=placing.covering(),
        d=steel.d,
        As=steel.As,
        fy=materials.fy,
        stirrup=shear.one_stirrup(),
        grade=shear.grade(),
        detailed=shear.detailed,
        Nu=Nu,
        joist=outline.joist,
    )


# When the arguments apply.


def has_stirrup(shear: StirrupsGroup) -> bool:
    return shear.has("stirrup", "Av")


def depth_is_derived(steel: SteelGroup) -> bool:
    return not steel.has("d")


def legs_give_the_bar(steel: SteelGroup, shear: StirrupsGroup) -> bool:
    return depth_is_derived(steel) and shear.has("Av") and not shear.has("stirrup")


def legs_are_known(shear: StirrupsGroup) -> bool:
    return shear.has("stirrup", "legs")


def legs_are_spaced(given: CalculationCall, shear: StirrupsGroup) -> bool:
    return given.code.shear.limits_leg_spacing and has_stirrup(shear)


def steel_counts(given: CalculationCall, steel: SteelGroup, shear: StirrupsGroup) -> bool:
    return depth_is_derived(steel) or given.code.shear.Vc_needs_steel(detailed=shear.detailed)


def steel_is_taken_as_minimum(given: CalculationCall) -> bool:
    return given.code.shear.Vc_needs_steel(detailed=False) and not given.has("As")


def fy_counts(given: CalculationCall, shear: StirrupsGroup) -> bool:
    return (has_stirrup(shear) and not given.has("fyt")) or steel_is_taken_as_minimum(given)


def fyt_counts(given: CalculationCall, shear: StirrupsGroup) -> bool:
    return has_stirrup(shear) or (steel_is_taken_as_minimum(given) and not given.has("fy"))


def moment_counts(given: CalculationCall, shear: StirrupsGroup) -> bool:
    return given.code.shear.Vc_needs_moment(detailed=shear.detailed)


APPLIES = (
    When(legs_give_the_bar, "legs"),
    When(depth_is_derived, "cover aggregate"),
    When(always, "vc_method"),
    When(flange_is_a_slab, "position"),
    When(always, "concrete"),
    When(legs_are_known, "legs"),
    When(steel_counts, "As"),
    When(fy_counts, "fy"),
    When(fyt_counts, "fyt"),
)
LEGS_ARE_SPACED = When(legs_are_spaced, "cover")
DIFFERS = (
    differ("d", about="Effective depth; default from h"),
    differ("As", about="Tension steel: an area or bars"),
    differ("fy", help="Main bars' yield strength"),
)


# The rules.


def flange_has_a_width(given: Call) -> Iterator[Problem]:
    yield from given.needs("hf", "bf")


def there_is_a_depth(
    given: Call, outline: OutlineGroup, placing: CoverGroup, steel: SteelGroup, shear: StirrupsGroup
) -> Iterator[Problem]:
    if not given.args["h"].required:
        yield from given.needs_one("d", "h")
    if outline.h and not given.has("d"):
        is_bare = outline.joist and not has_stirrup(shear)
        cover = placing.covering().inside(
            None if is_bare else shear.stirrup or bar_of(shear.one_stirrup(), given.system)
        )
        yield from room_for_bars(given, cover.to_bar + usual_bars(steel.As, given.system).largest.db / 2)


def stirrup_is_given_once(given: Call, shear: StirrupsGroup) -> Iterator[Problem]:
    yield from given.needs("legs", "stirrup", "Av")
    if shear.stirrup and shear.Av and abs(shear.legs * shear.stirrup.area / shear.Av - 1) > _ROUNDED_AREA:
        yield given.conflict("Av", f"is not the area of {shear.legs} legs of {shear.stirrup.name}. Give Av or stirrup.")


def stirrups_have_a_strength(given: Call) -> Iterator[Problem]:
    if given.has("stirrup", "Av"):
        yield from given.needs_one("fyt", "fy")


def stirrups_have_room(
    given: Call, outline: OutlineGroup, placing: CoverGroup, shear: StirrupsGroup
) -> Iterator[Problem]:
    if shear.stirrup:
        yield from room_for_legs(given, placing, "stirrup", shear.stirrup, shear.legs)
    ds = shear.stirrup.db if shear.stirrup else 0
    if has_stirrup(shear) and outline.bw and outline.bw <= 2 * placing.cover + ds:
        yield given.conflict("bw", f"leaves no room for a stirrup inside {given.said('cover')}. Check both.")


def detailed_method_has_its_steel(given: Call, shear: StirrupsGroup) -> Iterator[Problem]:
    if shear.detailed:
        yield from given.needs_one("As", why="the detailed Vc depends on it")


def web_has_more_concrete_than_steel(given: Call, outline: OutlineGroup, steel: SteelGroup) -> Iterator[Problem]:
    depth = outline.h or steel.d
    if steel.As and depth and outline.stated().is_outweighed_by(amount_area(steel.As), depth):
        yield given.conflict("As", "is more steel than concrete. Check its unit.")


RULES = (
    flange_has_a_width,
    there_is_a_depth,
    stirrup_is_given_once,
    stirrups_have_a_strength,
    stirrups_have_room,
    detailed_method_has_its_steel,
    web_has_more_concrete_than_steel,
)


def there_is_a_stirrup_to_space(given: Call) -> Iterator[Problem]:
    """For a tool that designs the spacing to list among its rules."""
    yield from given.needs_one("stirrup", "Av")
    yield from given.needs_one("fyt", "fy")


def action_for_detailed_Vc(given: CalculationCall, shear: StirrupsGroup, *names: str) -> Iterator[Problem]:
    """The problem where none of these is given, and Vc depends on the moment."""
    if moment_counts(given, shear):
        yield from given.needs_one(*names, why=f"the detailed Vc of {given.code.name} depends on Vu·d/Mu")


def detailed_method_has_its_moment(given: CalculationCall, shear: StirrupsGroup) -> Iterator[Problem]:
    """For a tool that requires Vu to list among its rules."""
    yield from action_for_detailed_Vc(given, shear, "Mu")
