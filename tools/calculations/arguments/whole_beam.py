"""What the tools that work on a whole beam have in common."""

from collections.abc import Iterator
from dataclasses import replace

from rcbeam.core.analysis.model import Side
from rcbeam.core.editions import Edition
from rcbeam.core.member.service import Service
from rcbeam.core.member.stated_beam import StatedBeam, StatedSpecification
from rcbeam.tools.calculations.arguments.bars import BarsGroup
from rcbeam.tools.calculations.arguments.cover import CoverGroup, cover_is_to_the_stirrup
from rcbeam.tools.calculations.arguments.floor import FloorGroup
from rcbeam.tools.calculations.arguments.layout import (
    LayoutGroup,
    end_has_no_column,
    has_columns,
    some_support_has_no_column,
)
from rcbeam.tools.calculations.arguments.loads import (
    LoadsGroup,
    has_live_load,
    is_factored,
    is_twisted,
    is_weighed,
    width_is_from_the_spacing,
)
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup, weight_if_lightweight
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, flange_is_a_slab
from rcbeam.tools.calculations.arguments.service import ServiceGroup
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup
from rcbeam.tools.parsing.argument import When, always, differ
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.problems import Problem

# To analyse a beam; and, beside those, to check or design it.
LOADED = """units code detail spans spans_are_clear left right bw bf hf concrete wc w_dead self_weight w_live
    q_dead q_live tributary_width beam_spacing position wu drawing support_width h loads pattern_live show_span
    columns column_height column_height_above stiffness method redistribution compatibility integrity joist"""
SPECIFIED = """Es eps_ty fc fy fyt Ec n cover aggregate bar_cover vc_method use sustained_live months
    epoxy hook_side_cover hook_confined hook_in_column deduct_displaced_concrete side"""
DIFFERS = (
    differ("detail", default="summary"),
    differ("q_dead", about="Floor dead load; hf's slab is added", help="Floor dead load, beside the slab of `hf`"),
    differ("position", about="Needed with hf and beam_spacing", help="Slab on both sides, on one, or a T alone"),
)


def stated(layout: LayoutGroup, outline: OutlineGroup, loading: LoadsGroup, materials: MaterialsGroup) -> StatedBeam:
    geometry = layout.geometry()
    uniform = loading.uniform(outline, materials)
    return StatedBeam(
        geometry=geometry,
        bw=outline.bw,
        h=outline.h,
        flange=outline.flange_of_beam(),
        uniform=uniform,
        loading=loading.placed(geometry),
        method=layout.stated_method(),
        beam_spacing=outline.beam_spacing or loading.tributary_width,
        height_above_is_assumed=not layout.has("column_height_above"),
    )


def specification(
    code: Edition,
    materials: MaterialsGroup,
    placing: CoverGroup,
    shear: StirrupsGroup,
    main: BarsGroup,
    service: ServiceGroup,
    loading: LoadsGroup,
    outline: OutlineGroup,
    floor: FloorGroup,
) -> StatedSpecification:
    """With factored loads there is no service load, and so no use for a modulus."""
    concrete = materials.stated_concrete()
    if not is_in_service(loading):
        concrete = replace(concrete, wc=None, Ec=None)
    elif concrete.Ec:
        concrete = replace(concrete, wc=None)
    return StatedSpecification(
        concrete=concrete,
        materials=materials.for_flexure(code),
        grade=shear.grade(),
        covering=placing.covering(),
        service=stated_service(loading, service),
        n=materials.n if is_in_service(loading) else None,
        detailed_Vc=shear.detailed,
        epoxy=main.epoxy,
        hook=main.hook(),
        compatibility=floor.compatibility,
        integrity=floor.integrity,
        position=outline.position,
        joist=outline.joist,
    )


def stated_service(loading: LoadsGroup, service: ServiceGroup) -> Service:
    if creep_is_limited(loading, service):
        return service.stated()
    return Service(service.use) if is_in_service(loading) else Service()


# When the arguments apply.


def is_in_service(loading: LoadsGroup) -> bool:
    return not is_factored(loading)


def creep_is_limited(loading: LoadsGroup, service: ServiceGroup) -> bool:
    return is_in_service(loading) and service.stated().limits_long_term


def slab_counts(outline: OutlineGroup, loading: LoadsGroup) -> bool:
    return flange_is_a_slab(outline) or width_is_from_the_spacing(loading)


def weight_counts(loading: LoadsGroup, service: ServiceGroup) -> bool:
    return is_weighed(loading) or (is_in_service(loading) and not service.has("Ec"))


def integrity_is_from_position(layout: LayoutGroup, floor: FloorGroup) -> bool:
    return has_columns(layout) and not floor.integrity


def is_a_joist(outline: OutlineGroup) -> bool:
    return outline.joist


LOADED_APPLIES = (
    When(end_has_no_column(Side.LEFT), "left"),
    When(end_has_no_column(Side.RIGHT), "right"),
    When(some_support_has_no_column, "support_width"),
    When(has_live_load, "pattern_live"),
    When(slab_counts, "position beam_spacing"),
)
SPECIFIED_APPLIES = (
    When(always, "deduct_displaced_concrete Es concrete"),
    When(weight_counts, "wc"),
    When(cover_is_to_the_stirrup, "cover"),
    When(always, "aggregate"),
    When(is_in_service, "Ec n use"),
    When(creep_is_limited, "sustained_live months"),
    When(always, "vc_method epoxy"),
    When(integrity_is_from_position, "position"),
    When(is_a_joist, "beam_spacing"),
)


# The rules.


def flange_has_a_width_or_a_slab(given: Call, outline: OutlineGroup) -> Iterator[Problem]:
    yield from given.needs("hf", "bf", "beam_spacing")
    if given.has("hf") and not given.has("bf"):
        yield from given.needs("hf", "position")
    if given.has("hf") and outline.position == "isolated":
        yield from given.needs_one("bf", why="an isolated T has a flange of its own")


def flange_is_within_the_spacing(given: Call) -> Iterator[Problem]:
    yield from given.ordered("bf", "beam_spacing", "Neighbouring beams cannot share a flange.", or_equal=True)


def twisted_flange_has_a_position(given: Call, loading: LoadsGroup) -> Iterator[Problem]:
    if given.has("bf") and is_twisted(loading):
        yield from given.needs_one("position", why="in torsion a T and an L of this flange differ")


def there_is_a_modulus(given: Call, materials: MaterialsGroup, loading: LoadsGroup) -> Iterator[Problem]:
    if not given.has("Ec") and is_in_service(loading):
        yield from weight_if_lightweight(given, materials, "modulus")


LOADED_RULES = (flange_has_a_width_or_a_slab, flange_is_within_the_spacing)
SPECIFIED_RULES = (*LOADED_RULES, twisted_flange_has_a_position, there_is_a_modulus)
