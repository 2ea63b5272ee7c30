"""Uniform loads: from floor loads and self-weight to service loads, and from those to factored ones."""

from typing import Literal

from rcbeam.core.editions import Edition
from rcbeam.core.editions.combinations import Combination
from rcbeam.core.engine.formula import Formula
from rcbeam.core.engine.kinds import DENSITY, UNIT_WEIGHT
from rcbeam.core.engine.numbers import literal, named
from rcbeam.core.formulas import loads as f
from rcbeam.core.model import Section
from rcbeam.core.records import record
from rcbeam.core.section.flange import gross_area
from rcbeam.core.section.materials import NORMAL_WEIGHT
from rcbeam.core.sheet import Sheet

SelfWeight = Literal["section", "stem", "slab", "none"]


@record
class EdgeOfSlab:
    """An edge beam's tributary width, which depends on its own web."""

    beam_spacing: float


@record
class UniformLoads:
    """Service loads, or else `wu` alone."""

    w_dead: float | None = None
    w_live: float | None = None
    q_dead: float | None = None
    q_live: float | None = None
    tributary_width: float | EdgeOfSlab | None = None
    self_weight: SelfWeight = "none"
    wc: float | None = None
    wu: float | None = None


@record
class FactoredUniformLoad:
    """A factored uniform load, with the service live load within it and that load's factor."""

    wu: float
    wL: float = 0.0
    live_factor: float = 0.0


def service_loads(sheet: Sheet, loads: UniformLoads, section: Section) -> tuple[float, float]:
    """The service dead load, with the self-weight, and the service live load, for each unit of length."""
    width = loads.tributary_width or 0.0
    if isinstance(width, EdgeOfSlab):
        width = sheet(f.edge_tributary, beam_spacing=width.beam_spacing, bw=section.bw)

    def total(name: str, title: str, w: list[float | None], q: float | None) -> float:
        lines = [load for load in w if load]
        floors = [q] if q else []
        if not floors and len(lines) <= 1:  # there is nothing to work out
            is_weight_alone = lines and not w[0]
            return lines[0] if is_weight_alone else named(name, sum(lines, 0.0))
        return sheet(f.line_load.named(name, title), w=lines, q=floors, tributary_width=width)

    dead = total("wD", "Service dead load", [loads.w_dead, _self_weight(sheet, loads, section, width)], loads.q_dead)
    live = total("wL", "Service live load", [loads.w_live], loads.q_live)
    return dead, live


def _self_weight(sheet: Sheet, loads: UniformLoads, section: Section, width: float) -> float | None:
    if loads.self_weight == "none":
        return None
    flange = section.flange
    if flange and loads.self_weight == "stem":
        area = sheet(f.stem_area, bw=section.bw, h=section.depth, hf=flange.hf)
    elif flange and loads.self_weight == "slab":
        area = sheet(f.stem_and_slab_area, bw=section.bw, h=section.depth, hf=flange.hf, tributary_width=width)
    else:
        area = gross_area(sheet, section)
    wc = loads.wc or sheet.pick(NORMAL_WEIGHT)
    if not loads.wc:
        sheet.assume(f"Concrete weighs {sheet.show(wc, DENSITY)} (wc)")
    return sheet(f.self_weight, wc=UNIT_WEIGHT.internal(wc, sheet.system), A=area)


def dead_and_live(edition: Edition) -> Combination:
    """The edition's combination of dead and live load, such as 1.2D + 1.6L (Table 5.3.1)."""
    _dead_alone, both = edition.loads.combinations.gravity
    return both


def combine(
    sheet: Sheet, rule: Formula[..., float], parameter: str, dead: float, live: float
) -> tuple[float, Combination]:
    """The greater gravity combination of `dead` and `live`, and which it is (Table 5.3.1).

    `rule` sums factors times its `parameter`, which may be a load or a moment.
    """
    service = {"dead": dead, "live": live}

    def apply(sheet: Sheet, combination: Combination) -> float:
        factors = [literal(factor) for _, factor in combination.terms]
        loads = {parameter: [service[case] for case, _ in combination.terms]}
        return sheet(rule.named(rule.name, f"{rule.title}: {combination.name} governs"), factor=factors, **loads)

    governing = max(sheet.edition.loads.combinations.gravity, key=lambda each: abs(apply(sheet.scratch(), each)))
    return apply(sheet, governing), governing


def factored_loads(sheet: Sheet, loads: UniformLoads, section: Section) -> FactoredUniformLoad:
    """The factored uniform load, wu (Table 5.3.1)."""
    if loads.wu is not None:
        sheet.assume("wu is the whole factored load: no self-weight is added to it")
        return FactoredUniformLoad(loads.wu)
    dead, live = service_loads(sheet, loads, section)
    wu, _ = combine(sheet, f.factored_load, "w", dead, live)
    return FactoredUniformLoad(wu, live, literal(dead_and_live(sheet.edition).factor("live")))
