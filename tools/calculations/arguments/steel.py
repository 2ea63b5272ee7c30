"""The longitudinal steel of one section: areas or callouts with their depths, or layers."""

from collections.abc import Iterator
from typing import Literal

from rcbeam.core.bars import Bars
from rcbeam.core.engine.kinds import AREA
from rcbeam.core.engine.numbers import with_unit
from rcbeam.core.model import Cover, Steel
from rcbeam.core.section.assumed import usual_bars
from rcbeam.core.section.slab import SlabBars
from rcbeam.core.section.stated_steel import Amount, StatedLayer, StatedSteel, amount_area, innermost_depth
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import When, argument
from rcbeam.tools.parsing.bar_readers import SlabCallout
from rcbeam.tools.parsing.call import Call, Item
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import ListOf

_FARTHEST_OUTER_LAYER = 1.5  # times d; beyond that the bars are not one group


class LayerItem(Call):
    As: Amount = argument(m.STEEL, help="The steel in this layer", required=True)
    depth: float = argument(m.BAR_DEPTH, help="From the compression face", required=True)


def has_compression_steel(steel: "SteelGroup") -> bool:
    return bool(steel.As_comp)


class SteelGroup(Group):
    As: Amount | None = argument(m.STEEL, 'Tension steel: an area, or "4#9", "3Ø20"')
    d: float | None = argument(
        m.SIZE,
        "Effective depth; default from h",
        help="Compression face to the tension steel's centroid; default from h",
    )
    dt: float | None = argument(m.SIZE, "To the outer tension layer", help="To the outer tension layer; default d")
    As_comp: Amount | None = argument(m.STEEL_OR_NONE, "Compression steel; an area needs d_comp")
    d_comp: float | None = argument(m.BAR_DEPTH, "To the compression steel", applies=has_compression_steel)
    layers: list[LayerItem] | None = argument(
        ListOf(Item(LayerItem), 20), "In place of As and d; depths from the compression face"
    )
    slab_bars: SlabBars | Literal["none"] | None = argument(
        SlabCallout(m.SLAB_BAR_SPACING),
        'Or "#5@9", in a slab strip bw wide; adds φVc',
        help='In place of `As`, a slab\'s bars, such as `"#5@9"`, in a strip `bw` wide; with `h`, and a cover or `d`',
    )

    def stated(self, cover: Cover) -> StatedSteel:
        layers = [StatedLayer(item.As, item.depth) for item in self.layers or ()]
        return StatedSteel(cover, self.As, self.d, self.dt, self.As_comp, self.d_comp, layers)


def bars_are_placed(steel: SteelGroup) -> bool:
    """Whether a depth follows from the cover, or bars are tried inside it."""
    if steel.layers:
        return False
    return not steel.d or isinstance(steel.As, Bars) or (isinstance(steel.As_comp, Bars) and not steel.d_comp)


def bars_are_placed_by_the_stirrup(steel: SteelGroup) -> bool:
    return bars_are_placed(steel) and not steel.has("bar_cover")


# When the cover applies, in a tool that takes this steel in any of its forms.
PLACING_APPLIES = (
    When(bars_are_placed_by_the_stirrup, "stirrup cover"),
    When(bars_are_placed, "aggregate bar_cover"),
)


def moot_in_one_layer(steel: Steel) -> tuple[str, ...]:
    """The argument that steel has no use for once it turns out to lie in one layer."""
    return ("deduct_displaced_concrete",) if len(steel.layers) == 1 else ()


@SteelGroup.rule("h", if_given="d")
def steel_is_inside(given: Call) -> Iterator[Problem]:
    yield from given.ordered("d", "h", "The steel must lie inside the concrete.")


@SteelGroup.rule(if_given="dt")
def outer_layer_is_outermost(given: Call, steel: SteelGroup) -> Iterator[Problem]:
    yield from given.needs("dt", "d")
    yield from given.ordered("d", "dt", "The outer layer is the deepest.", blame="dt", or_equal=True)
    yield from given.ordered("dt", "h", "The steel must lie inside the concrete.")
    if steel.d and steel.dt and steel.dt > _FARTHEST_OUTER_LAYER * steel.d:
        yield given.conflict("dt", f"is too far beyond {given.said('d')} for one group of bars. Check both.")


@SteelGroup.rule(if_given="d_comp")
def compression_steel_is_above(given: Call) -> Iterator[Problem]:
    yield from given.ordered("d_comp", "d", "Measure both from the compression face.")


@SteelGroup.rule("As layers")
def steel_is_given_once_with_its_depths(given: Call, steel: SteelGroup) -> Iterator[Problem]:
    if "slab_bars" in given.present:
        return
    yield from given.needs_one("As", "layers")
    yield from given.only_one("layers", "As", "d", "dt", "As_comp", "d_comp")
    if given.has("As"):
        yield from given.needs_one("d", "h")
    if not given.has("layers"):
        yield from given.needs("d_comp", "As_comp")
    if steel.As_comp and not isinstance(steel.As_comp, Bars):
        yield from given.needs("As_comp", "d_comp")


@SteelGroup.rule(if_given="layers")
def layers_are_inside(given: Call, steel: SteelGroup, outline: OutlineGroup) -> Iterator[Problem]:
    if not steel.layers:
        return
    for layer in steel.layers:
        if outline.h and layer.depth >= outline.h:
            yield layer.conflict("depth", f"is not less than {given.said('h')}. The steel must lie inside.")
    least_depth, _ = m.SIZE.range(given.system)
    if max(layer.depth for layer in steel.layers) < least_depth:
        yield given.problem("layers", "has no tension steel. Measure each depth from the compression face.")


@SteelGroup.rule("As layers")
def there_is_more_concrete_than_steel(given: Call, steel: SteelGroup, outline: OutlineGroup) -> Iterator[Problem]:
    layers = steel.layers or ()
    total = amount_area(steel.As) + amount_area(steel.As_comp) + sum([amount_area(layer.As) for layer in layers])
    depth = outline.h or steel.d or max((layer.depth for layer in layers), default=0)
    if depth and outline.stated().is_outweighed_by(total, depth):
        name = "layers" if layers else "As"
        amount = with_unit(total, AREA, given.system)
        yield given.problem(name, f"comes to {amount}: more steel than concrete. Check its unit.")


@SteelGroup.rule("As As_comp")
def derived_depth_is_possible(
    given: Call, steel: SteelGroup, outline: OutlineGroup, placing: CoverGroup, shear: StirrupsGroup
) -> Iterator[Problem]:
    if not steel.As or not outline.h or given.has("d"):
        return
    faces = (usual_bars(steel.As, given.system), steel.As_comp)
    largest = max([bars.largest.db for bars in faces if isinstance(bars, Bars)])
    if outline.h <= 2 * placing.round_bars(shear.bar()).to_bar + largest:
        yield given.conflict("h", "leaves no room for the bars inside their cover. Check both.")
    else:
        yield from compression_steel_in_its_half(given, steel, outline.h)


@SteelGroup.rule(if_given="As_comp")
def derived_d_comp_is_possible(
    given: Call, steel: SteelGroup, outline: OutlineGroup, placing: CoverGroup, shear: StirrupsGroup
) -> Iterator[Problem]:
    if not isinstance(steel.As_comp, Bars) or given.has("d_comp") or not steel.d:
        return
    section = outline.stated().section()
    cover = placing.round_bars(shear.bar())
    if innermost_depth(steel.As_comp, section, cover, given.system) >= steel.d:
        yield given.conflict("d", "is no deeper than the compression bars lie. Check it and the cover.")


def compression_steel_in_its_half(given: Call, steel: SteelGroup, h: float) -> Iterator[Problem]:
    """Where d is derived, each face's bars keep to their own half of the depth."""
    if steel.d_comp and steel.d_comp >= h / 2:
        yield given.conflict("d_comp", f"is not in the compression half of {given.said('h')}. Check both.")
