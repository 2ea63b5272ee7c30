from collections.abc import Iterator
from typing import Any

from rcbeam.core.checks import all_hold
from rcbeam.core.engine.kinds import DISTANCE, LENGTH
from rcbeam.core.section.required_stirrups import Regime
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.layout import HalfSpanLayout, SpanStirrups, stirrups_along_span
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import LayoutSubject
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import point_loads, web
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.layout import LayoutGroup, clear_span_is_missing, span_is_given
from rcbeam.tools.calculations.arguments.loads import (
    LoadsGroup,
    depth_to_weigh,
    is_weighed,
    width_is_from_the_spacing,
)
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.calculations.arguments.point_loads import PointLoadsGroup
from rcbeam.tools.calculations.arguments.steel import SteelGroup
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup
from rcbeam.tools.calculations.headlines import stirrups_named
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always, differ
from rcbeam.tools.parsing.problems import Problem


class Input(CalculationCall):
    outline: OutlineGroup
    steel: SteelGroup
    shear: StirrupsGroup
    materials: MaterialsGroup
    placing: CoverGroup
    layout: LayoutGroup
    loading: LoadsGroup
    points: PointLoadsGroup

    takes = f"""{web.TAKES} increment span clear_span
        w_dead self_weight w_live q_dead q_live tributary_width beam_spacing position wu {point_loads.TAKES} drawing"""
    requires = "bw fc"
    differs = (*web.DIFFERS, *point_loads.DIFFERS, differ("position", about=""))
    applies = (
        *web.APPLIES,
        When(width_is_from_the_spacing, "position beam_spacing"),
        When(is_weighed, "wc"),
        When(clear_span_is_missing, "span"),
        When(point_loads.has_point_loads, "span"),
        web.LEGS_ARE_SPACED,
        When(always, "increment"),
    )
    rules = (*web.RULES, web.there_is_a_stirrup_to_space, span_is_given)
    undescribed = "loads P_live"


@Input.rule()
def there_is_a_load(given: Input) -> Iterator[Problem]:
    yield from given.needs_one(*point_loads.ANY_LOAD)


@Input.rule()
def self_weight_has_a_depth(given: Input, loading: LoadsGroup) -> Iterator[Problem]:
    if given.has(*point_loads.ANY_LOAD) and is_weighed(loading):
        yield from depth_to_weigh(given, loading)


class ZoneResult(r.Model):
    start: r.Distance
    end: r.Distance = r.always("At the zone's last stirrup")
    s: r.Length
    count: int = r.always("The very first stirrup stands at s/2 from the face; one at midspan serves both halves")


class Results(r.Model):
    zones: list[ZoneResult] = r.always("From each support's face. Where the halves differ, it is safe at either end")
    zones_left: list[ZoneResult] | None = r.unless_none("The left half's own, where the loads are not symmetric")
    zones_right: list[ZoneResult] | None = r.unless_none("The right half's own, from the right face")
    x_no_stirrups: r.Distance | None = r.about("From the face; null where stirrups are needed to midspan")
    wu: r.LineLoad
    Vu: r.Force = r.always("At the critical section with more shear, as are Mu and the rest")
    Vu_left: r.Force | None = r.unless_none("At the left critical section, where the loads are not symmetric")
    Vu_right: r.Force | None = r.unless_none("At the right one")
    Mu: r.Moment
    Vc: r.Force
    Vs_required: r.Force
    regime: Regime
    s_required: r.Length | None = None
    s_provided: r.Length | None = None
    d: r.Length


class StirrupLayoutResult(Answer):
    results: Results


@calculation(
    Input,
    StirrupLayoutResult,
    question="Where do the stirrups go along a simple span?",
    example={"units": "US", "bw": 14, "d": 22, "fc": 4000, "fyt": 60000, "stirrup": "#3", "clear_span": 24, "wu": 7},
)
def stirrup_layout(given: Input, sheet: Sheet) -> Outcome:
    """Stirrups along a simple span: the critical section, zones with counts, and where they may stop. Also needs span
    or clear_span; d or h; stirrup or Av; fyt or fy; wu or service loads (w_dead...), and for those h or self_weight
    none."""
    stated = web.stated(given.outline, given.materials, given.placing, given.steel, given.shear)
    uniform = given.loading.uniform(given.outline, given.materials)
    points = given.points.stated(given.loading, given.layout)
    found = stirrups_along_span(sheet, given.layout.one_span(), stated, uniform, points, given.shear.increment)

    subject = LayoutSubject(found.halves, found.web, found.stirrup, found.point_loads)
    return Outcome(_headline(sheet, found), found.checks, "design", _results(found), subject)


def _results(found: SpanStirrups) -> dict[str, Any]:
    """Those that are not steps."""
    layout = found.from_each_face
    results: dict[str, Any] = {"regime": layout.critical.need.regime, "zones": _zones_json(layout)}
    if len(found.halves) > 1:
        for name, half in zip(("zones_left", "zones_right"), found.halves, strict=True):
            results[name] = _zones_json(half) if layout.is_found else []
    return results


def _zones_json(layout: HalfSpanLayout) -> list[dict[str, Any]]:
    return [vars(zone) for zone in layout.zones]


def _headline(sheet: Sheet, found: SpanStirrups) -> str:
    if not found.from_each_face.zones:
        return "No stirrups are required." if all_hold(found.checks) else "No layout was found."
    stirrups = stirrups_named(sheet, found.stirrup)
    left, right = found.halves[0], found.halves[-1]
    if left.zones == right.zones:
        return f"From each face, {stirrups}: {_in_words(sheet, left)}"
    return (
        f"The halves differ. From the left face, {stirrups}: {_in_words(sheet, left)} "
        f"From the right face: {_in_words(sheet, right)} The result zones is one layout that is safe from either face."
    )


def _in_words(sheet: Sheet, layout: HalfSpanLayout) -> str:
    zones = layout.zones
    if not zones:
        return "none are required, as far as midspan."
    counts = ", then ".join(f"{zone.count} at {sheet.show(zone.s, LENGTH)}" for zone in zones)
    reach = sheet.show(zones[-1].end, DISTANCE) if zones[-1].end < layout.half.ln / 2 else "midspan"
    return f"{counts}, to {reach}. The first stands at {sheet.show(zones[0].places[0], LENGTH)}."
