from collections.abc import Iterator
from typing import Any, Literal

from rcbeam.core.analysis.loads import Loading
from rcbeam.core.analysis.model import Geometry
from rcbeam.core.analysis.uniform_loads import UniformLoads
from rcbeam.core.bars import Bar
from rcbeam.core.design.slab import SLAB_BAR_SIZES, StatedSlab, work_slab
from rcbeam.core.member.model import Specification
from rcbeam.core.member.slab_model import Place
from rcbeam.core.model import Covering
from rcbeam.core.section.detailing import SLAB_COVER
from rcbeam.core.section.development import Hook
from rcbeam.core.section.slab import SlabBars
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.layout import LayoutGroup, one_for_each
from rcbeam.tools.calculations.arguments.loads import LoadsGroup, has_live_load, unmet_by
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup, weight_if_lightweight
from rcbeam.tools.calculations.arguments.service import ServiceGroup
from rcbeam.tools.calculations.arguments.stretches import MOST_SPANS
from rcbeam.tools.calculations.beam_verdict import BeamResults
from rcbeam.tools.calculations.slab_verdict import give_slab_verdict
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import When, always, argument, differ
from rcbeam.tools.parsing.bar_readers import BarSize, SlabCallout
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Flag, ListOf, OneOrEach

_Callout = SlabBars | Literal["none"]
_CALLOUTS = OneOrEach(ListOf(SlabCallout(m.SLAB_BAR_SPACING), MOST_SPANS + 1))
_SELF_WEIGHT = Choice(("section", "none"), {"true": "section", "yes": "section", "false": "none", "no": "none"})


def has_service_loads(given: CalculationCall) -> bool:
    return not given.has("qu")


class Input(CalculationCall):
    layout: LayoutGroup
    loading: LoadsGroup
    materials: MaterialsGroup
    placing: CoverGroup
    service: ServiceGroup
    h: float | None = argument(m.SIZE, "Thickness; chosen when omitted")
    qu: float | None = argument(m.FLOOR_LOAD, "Or one factored load; nothing is added")
    bottom: _Callout | list[_Callout] | None = argument(
        _CALLOUTS, '"#4@12", or one a span. Omit bottom and top to design them'
    )
    top: _Callout | list[_Callout] | None = argument(
        _CALLOUTS, "Or one a support. Give one face, and the other has none"
    )
    bar_sizes: list[Bar] | None = argument(ListOf(BarSize(main=True), 20), help="Sizes to choose from")
    epoxy: bool = argument(Flag(), help="The bars are epoxy-coated", default=False)

    takes = """units code detail spans spans_are_clear left right support_width method h fc fy q_dead q_live qu
        bottom top cover bar_sizes use sustained_live concrete wc epoxy aggregate drawing self_weight
        pattern_live months Ec n Es eps_ty"""
    requires = "fc fy"
    unlisted = "pattern_live months Es eps_ty n"
    undescribed = "drawing"
    differs = (
        differ("cover", about="To the bars", help="Clear, to the bars", default=SLAB_COVER),
        differ("q_dead", about="Dead load, beside self-weight"),
        differ("q_live", about="Live load"),
        differ("self_weight", reader=_SELF_WEIGHT, about="none if in q_dead", help="`none` where `q_dead` includes it"),
    )
    applies = (
        When(always, "cover"),
        When(has_live_load, "pattern_live"),
        When(has_service_loads, "self_weight sustained_live months Ec n"),
    )

    def stated_bars(self, geometry: Geometry) -> dict[Place, SlabBars] | None:
        """One callout stands for every span, or for every support."""
        if not self.has("bottom", "top"):
            return None
        spans = [Place("bottom", span) for span in geometry.each_span]
        supports = [Place("top", node) for node in geometry.supports]
        found: dict[Place, SlabBars] = {}
        for places, given in ((spans, self.bottom), (supports, self.top)):
            each = given if isinstance(given, list) else [given] * len(places)
            found |= {place: bars for place, bars in zip(places, each, strict=True) if isinstance(bars, SlabBars)}
        return found

    def sizes(self) -> list[Bar]:
        return sorted(set(self.bar_sizes or SLAB_BAR_SIZES.of(self.system)))


@Input.rule()
def slab_has_its_loads(given: Input, loading: LoadsGroup, materials: MaterialsGroup) -> Iterator[Problem]:
    if given.has("qu"):
        yield from given.only_one("qu", "q_dead", "q_live")
        if loading.self_weight == "section":
            yield given.problem("self_weight", "cannot be added to qu, which is already factored. Include it in qu.")
    else:
        for name in ("q_dead", "q_live"):
            if not given.has(name):
                yield given.problem(name, "is missing. Give it (psf or kPa), as 0 if there is none; or give qu alone.")
    if given.qu == 0 or (loading.self_weight == "none" and loading.q_dead == loading.q_live == 0):
        yield given.conflict("qu" if given.has("qu") else "q_dead", "leaves the slab with no load. Give one.")
    yield from weight_if_lightweight(given, materials, "least thickness")


@Input.rule()
def coefficients_apply(given: Input, layout: LayoutGroup) -> Iterator[Problem]:
    yield from unmet_by(given, layout, Loading(()))


@Input.rule()
def bars_are_for_this_slab(given: Input, layout: LayoutGroup, placing: CoverGroup) -> Iterator[Problem]:
    if problems := [
        *one_for_each(given, "bottom", len(layout.spans), "span"),
        *one_for_each(given, "top", layout.support_count(), "support"),
    ]:
        yield from problems
        return
    bars = given.stated_bars(layout.geometry())
    if bars == {}:
        yield given.problem(
            "bottom" if given.has("bottom") else "top", "gives no bars. Omit bottom and top to have them designed."
        )
        return
    db = max(each.bar.db for each in bars.values()) if bars else given.sizes()[0].db
    layers = len({place.face for place in bars}) if bars else 2
    if given.h and given.h < 2 * placing.cover + layers * db:
        yield given.conflict("h", f"leaves no room for bars inside {given.said('cover')}. Check both.")


class SpanSteel(r.Model):
    Mu_pos: r.Moment = r.always("Zero where the span never sags")
    As_required: r.Area | None = r.about("No less than As_min; null where no steel will do")
    bottom: str | None = r.about("The bars; null where there are none")


class SupportSteel(r.Model):
    Mu: r.Moment = r.always("The greatest hogging moment, ≤ 0")
    As_required: r.Area | None = r.about("No less than As_min, though a support that never hogs needs none")
    top: str | None = r.about("The bars; null where there are none, or none are needed")
    reach_left: r.Distance | None = r.about("How far they run past the support's left face")
    reach_right: r.Distance | None = r.about("And past its right face")


class Results(BeamResults):
    h: r.Length
    h_min: r.Length = r.always("From the code's table")
    d: r.Length | None = r.about("Of the bottom bars; or of the top, in a cantilever")
    qu: r.FloorLoad = r.always("Factored load, with any self-weight")
    Mu_pos: r.Moment = r.always("Every force and area is for a strip 1 ft|1 m wide")
    Mu_neg: r.Moment = r.always("≤ 0")
    Vu: r.Force | None = r.about("Where shear governs")
    phi_Vc: r.Force | None = r.about("At the same place")
    As_min: r.Area
    As_shrinkage: r.Area = r.always("Across the span")
    shrinkage_bars: str | None = r.about("Bars that give it")
    s_max: r.Length = r.always("Of the main bars")
    spans: list[SpanSteel]
    supports: list[SupportSteel] = r.always("From the left; a free end is not one")
    slab: dict[str, Any] | None = r.about("Complete arguments that check a design; null for a check")


class OneWaySlabResult(Answer):
    results: Results


@calculation(
    Input,
    OneWaySlabResult,
    question="What thickness and bars does this one-way slab need, or is it all right?",
    example={"units": "US", "spans": [12, 12], "fc": 4000, "fy": 60000, "q_dead": 20, "q_live": 100},
    long=True,
)
def one_way_slab(given: Input, sheet: Sheet) -> Outcome:
    """Checks or designs a simple, cantilevered or continuous one-way slab: thickness, bars, shear, deflection. With no
    span, use flexural_capacity. Also needs both q_dead and q_live (0 if none), or qu."""
    geometry = given.layout.geometry()
    loading, materials = given.loading, given.materials
    specification = Specification(
        concrete=materials.stated_concrete(),
        materials=materials.for_flexure(given.code),
        fyt=0.0,  # there are no stirrups
        covering=Covering(given.placing.cover, to_main_bars=True, aggregate=given.placing.aggregate),
        service=given.service.stated(),
        n=materials.n,
        detailed_Vc=False,
        epoxy=given.epoxy,
        hook=Hook(),
    )
    stated = StatedSlab(
        geometry=geometry,
        h=given.h,
        specification=specification,
        uniform=UniformLoads(
            q_dead=loading.q_dead, q_live=loading.q_live, self_weight=loading.self_weight or "section", wc=materials.wc
        ),
        qu=given.qu,
        pattern_live=loading.pattern_live,
        by_coefficients=given.layout.method == "coefficients",
        bars=given.stated_bars(geometry),
        sizes=given.sizes(),
    )
    return give_slab_verdict(sheet, given, stated, work_slab(sheet, stated))
