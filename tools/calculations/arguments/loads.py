"""The loads on a span or on a whole beam."""

from collections.abc import Iterator
from typing import get_args

from rcbeam.core.analysis.coefficients import unmet_conditions
from rcbeam.core.analysis.loads import Loading
from rcbeam.core.analysis.model import Geometry
from rcbeam.core.analysis.stated_loads import StatedLoads, usual_self_weight, width_from_spacing
from rcbeam.core.analysis.uniform_loads import EdgeOfSlab, SelfWeight, UniformLoads
from rcbeam.tools.calculations.arguments.layout import LayoutGroup
from rcbeam.tools.calculations.arguments.load_items import LoadItem
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup, weight_if_lightweight
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.calculations.arguments.stretches import MOST_ITEMS, measured_from_a_face, off_the_beam
from rcbeam.tools.framework.refusals import outside_the_method
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.call import Call, Item
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Flag, ListOf

SERVICE_LOADS = ("w_dead", "w_live", "q_dead", "q_live")
_SELF_WEIGHT = Choice(get_args(SelfWeight), {"true": "section", "yes": "section", "false": "none", "no": "none"})


def has_live_load(loading: "LoadsGroup") -> bool:
    return loading.has("w_live", "q_live") or any(load.case == "live" for load in loading.loads or ())


def is_factored(loading: "LoadsGroup") -> bool:
    return loading.has("wu", "Pu") or any(load.case == "factored" for load in loading.loads or ())


def is_twisted(loading: "LoadsGroup") -> bool:
    return any(load.twists for load in loading.loads or ())


def is_weighed(loading: "LoadsGroup") -> bool:
    """Whether any of the beam's own weight is added. To a moment it is added only on request."""
    if loading.has("Mu"):
        return loading.self_weight not in (None, "none")
    return not is_factored(loading) and loading.self_weight != "none"


def acts_over_a_width(loading: "LoadsGroup") -> bool:
    return loading.has("q_dead", "q_live") or loading.self_weight == "slab"


def width_is_from_the_spacing(loading: "LoadsGroup") -> bool:
    return acts_over_a_width(loading) and not loading.has("tributary_width")


class LoadsGroup(Group):
    w_dead: float | None = argument(m.DOWN_LOAD, "Service dead load")
    w_live: float | None = argument(m.DOWN_LOAD, "Service live load")
    q_dead: float | None = argument(m.FLOOR_LOAD, "Floor dead load")
    q_live: float | None = argument(m.FLOOR_LOAD, "Floor live load")
    tributary_width: float | None = argument(
        m.TRIBUTARY,
        "For q loads; or beam_spacing",
        help="For floor loads; default from beam_spacing",
        applies=acts_over_a_width,
    )
    self_weight: SelfWeight | None = argument(
        _SELF_WEIGHT,
        "Added by default; none if in the dead load",
        help="What is added to the dead load. Default `section`; `slab` with floor loads and a flange",
        written=str | bool,
    )
    wu: float | None = argument(m.DOWN_LOAD, "Or one factored load; nothing is added")
    P_dead: float | None = argument(m.DOWN_FORCE, "At midspan or the tip")
    P_live: float | None = argument(m.DOWN_FORCE, help="Service live point load, at midspan or the tip")
    loads: list[LoadItem] | None = argument(
        ListOf(Item(LoadItem), MOST_ITEMS, least=0),
        "Point (P; at: 8, midspan, 2L/3) or line (w) loads, down +; M clockwise, T torque, e off centre (in|mm)",
        help="More loads: line loads, point loads, couples and torques. Downwards is positive",
    )
    pattern_live: bool = argument(
        Flag(), help="Take the worst of every on/off pattern of live load by span", default=True, applies=has_live_load
    )

    def weight_counted(self) -> SelfWeight:
        return self.self_weight or usual_self_weight(floor_loads=self.has("q_dead", "q_live"), flanged=self.has("hf"))

    def uniform(self, outline: OutlineGroup, materials: MaterialsGroup) -> StatedLoads:
        """The loads that stand on every span."""
        if is_factored(self) and self.self_weight in (None, "none"):
            return StatedLoads(UniformLoads(wu=self.wu or 0.0))
        width: float | EdgeOfSlab | None = self.tributary_width
        if width_is_from_the_spacing(self) and outline.beam_spacing:
            width = width_from_spacing(outline.beam_spacing, outline.position)
        uniform = UniformLoads(
            self.w_dead, self.w_live, self.q_dead, self.q_live, width, self.weight_counted(), materials.wc
        )
        return StatedLoads(uniform, weight_is_assumed=self.self_weight is None)

    def placed(self, geometry: Geometry) -> Loading:
        """The loads that each have a place of their own."""
        loads = self.loads or []
        lines = tuple(load.line(geometry, load.w) for load in loads if load.w is not None)
        points = tuple(load.point(geometry, load.P) for load in loads if load.P is not None)
        couples = tuple(load.moment(geometry, load.M) for load in loads if load.M is not None)
        torques = tuple(load.moment(geometry, load.T) for load in loads if load.T is not None)
        return Loading(lines, points, self.pattern_live and has_live_load(self), is_factored(self), couples, torques)


@LoadsGroup.rule("tributary_width")
def floor_has_a_width(given: Call, loading: LoadsGroup, outline: OutlineGroup) -> Iterator[Problem]:
    if acts_over_a_width(loading):
        names = ("tributary_width",) if outline.position == "isolated" else ("tributary_width", "beam_spacing")
        yield from given.needs_one(*names, why="floor loads and the slab's weight act over it")


@LoadsGroup.rule("self_weight q_dead")  # not max_uniform_load, which weighs the beam only beside a dead load
def self_weight_can_be_found(given: Call, loading: LoadsGroup, materials: MaterialsGroup) -> Iterator[Problem]:
    if not is_weighed(loading):
        return
    yield from weight_if_lightweight(given, materials, "self-weight")
    if (counted := loading.weight_counted()) != "section" and not given.has("hf"):
        yield given.problem("self_weight", f'= "{counted}" needs a flange, and there is none. Use "section".')


@LoadsGroup.rule(if_given="wu")
def factored_load_stands_alone(given: Call, loading: LoadsGroup) -> Iterator[Problem]:
    yield from given.only_one("wu", *SERVICE_LOADS)
    if loading.self_weight not in (None, "none"):
        yield given.problem("self_weight", "cannot be added to wu, which is already factored. Include it in wu.")


@LoadsGroup.rule("loads spans")
def beam_has_loads(given: Call, loading: LoadsGroup) -> Iterator[Problem]:
    if not loading.loads:
        yield from given.needs_one(*SERVICE_LOADS, "wu", why="the beam has no loads")
    else:
        yield from factored_loads_stand_alone(given, loading)


def factored_loads_stand_alone(given: Call, loading: LoadsGroup) -> Iterator[Problem]:
    """The problem of placed loads of which only some are factored, or to which self-weight would be added."""
    if not is_factored(loading):
        return
    loads = loading.loads or []
    service = [load for load in loads if load.case != "factored"]
    if given.has("wu") and service:
        mend = 'Give w_dead and w_live in its place, or give each of them factored, with case: "factored".'
        yield given.problem("loads", f"cannot be given with wu while they are service loads. {mend}")
    elif given.has("wu"):
        return
    elif service or given.has(*SERVICE_LOADS):
        first = next(load for load in loads if load.case == "factored")
        mend = "Give it unfactored, in its own case; or give wu, and every load factored."
        yield first.conflict("case", f"cannot stand beside service loads. {mend}")
    elif loading.self_weight != "none":
        mend = 'Give wu, with the factored self-weight in it; or self_weight: "none".'
        yield given.problem("wu", f"is missing: no self-weight can be added to factored loads. {mend}")


@LoadsGroup.rule("loads", if_given="method")
def coefficients_apply(given: Call, loading: LoadsGroup, layout: LayoutGroup) -> Iterator[Problem]:
    yield from unmet_by(given, layout, loading.placed(layout.geometry()))


def unmet_by(given: Call, layout: LayoutGroup, placed: Loading) -> Iterator[Problem]:
    """The problems of spans and loads that the code's coefficients do not cover, where those are asked for."""
    if layout.method == "coefficients":
        for unmet in unmet_conditions(layout.geometry(), placed):
            yield outside_the_method(given, unmet)


@LoadsGroup.rule("loads spans")
def loads_are_on_the_beam(loading: LoadsGroup, layout: LayoutGroup) -> Iterator[Problem]:
    for load in loading.loads or ():
        yield from off_the_beam(load, load.stretch, layout.geometry())
        yield from measured_from_a_face(load, load.stretch, layout.geometry())


def depth_to_weigh(given: Call, loading: LoadsGroup) -> Iterator[Problem]:
    """The problem of a self-weight without `h`."""
    if loading.self_weight != "none" and not given.has("h"):
        yield given.problem("h", 'is missing: the self-weight depends on it. Give h, or self_weight: "none".')
