"""A whole beam from its spans and loads: the size, where it is free, and all of the steel."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from rcbeam.core.analysis.loading import FlangeFromSlab, analyse_within_method, sections_of
from rcbeam.core.bars import MAIN_BAR_SIZES
from rcbeam.core.checks import Check, CheckId
from rcbeam.core.design.bare_beam import Allowed, BareBeam
from rcbeam.core.design.beam_size import SizeRater
from rcbeam.core.design.cheapest import Priced
from rcbeam.core.design.drivers import Driver, driver_of
from rcbeam.core.design.outcomes import Miss, NearMiss, NoDesign, TooMuchSag, shortfall
from rcbeam.core.design.practice import say_why_bars_are_thin
from rcbeam.core.design.redistribution import redistribution_in, reinforce, with_redistribution
from rcbeam.core.design.size import (
    SHALLOWEST,
    SIZE_STEP,
    WIDEST,
    CheapestSizes,
    Rating,
    Size,
    SizeLimits,
    practical_sizes,
    search_cheapest_sizes,
    search_narrower_sizes,
    search_smaller_sizes,
)
from rcbeam.core.design.widths import search_widths
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.formulas.floors import deepest_rib
from rcbeam.core.member.stated_beam import check_rib_and_cover
from rcbeam.core.member.survey import Survey
from rcbeam.core.numerics import round_down
from rcbeam.core.records import record
from rcbeam.core.section.materials import check_materials
from rcbeam.core.sheet import Sheet

_STEPS_UNDER_A_FLANGE = 2  # of depth: the least web that is tried
_ALTERNATIVES = 3
_MUCH_LARGER = 1.15  # in area, than the size that strength asks for


@record
class DrivenSize:
    """Why the size is not about `for_strength`."""

    driver: Driver
    for_strength: Size


@record
class SizedBeam:
    """A size, and the check along the beam of the steel found for it; or, at the nearest size, why none was.

    `checks` are those that have no place along the beam, and may fail where the steel passes.
    A near miss holds the check of its own steel. `alternatives` are the designs at the next cheapest sizes.
    """

    size: Size
    steel: Survey | NoDesign
    checks: Sequence[Check] = ()
    alternatives: Sequence[Survey] = ()
    driven: DrivenSize | None = None
    sags: bool = False  # no size within the limits would keep it to ℓ/240


def design_beam(sheet: Sheet, bare: BareBeam, limits: SizeLimits) -> SizedBeam:
    """The cheapest practical size tried, with the cheapest steel that passes every check of the beam (chapter 9)."""
    if limits.bw and limits.h:
        size = Size(limits.bw, limits.h)
        chosen = SizedBeam(size, _reinforce_at_all(sheet, bare, size))
    else:
        chosen = _choose_size(sheet, bare, limits)

    size = chosen.size
    steel = chosen.steel
    bw, h = _explain_size(sheet, limits, chosen)
    sections, of_flange = sections_of(sheet, bare.loaded, bw, h)  # again, this time on the record
    survey = steel.attempt if isinstance(steel, NearMiss) else steel
    loaded = with_redistribution(bare, redistribution_in(survey)).loaded if isinstance(survey, Survey) else bare.loaded
    analyse_within_method(sheet, loaded, sections)
    given = bare.specification
    checks = check_materials(sheet, given.materials.fc, given.materials.fy) + of_flange
    if isinstance(survey, Survey):
        survey = survey.moved_to(sheet)
        steel = replace(steel, attempt=survey) if isinstance(steel, NearMiss) else survey
        checks += check_rib_and_cover(sheet, loaded, survey.beam)
        if min(run.bars.smallest for run in survey.beam.runs) < bare.bar_sizes(sheet, size)[0]:
            say_why_bars_are_thin(sheet, [CheckId.DEVELOPMENT])
    return replace(chosen, size=Size(bw, h), steel=steel, checks=checks)


def _explain_size(sheet: Sheet, limits: SizeLimits, chosen: SizedBeam) -> tuple[float, float]:
    """The width and the depth, with how each was found if it was not given."""
    part = sheet.part("", "The size", "No formula gives the size or the bars: they are found by trial, then checked.")
    if isinstance(chosen.steel, NoDesign):
        how = "No size that was tried passes, and this one came nearest."
    else:
        part.say(
            "Practical sizes were tried in order of a rough cost. Each was given bars and stirrups for its own "
            "moments and shears, and was put through the checks below."
        )
        how = "From the cheapest size that passed."
    bw = limits.bw or part.note("bw", "Width chosen", chosen.size.bw, how, LENGTH)
    return bw, limits.h or part.note("h", "Depth chosen", chosen.size.h, how, LENGTH)


def _reinforce_at_all(sheet: Sheet, bare: BareBeam, size: Size) -> Survey | NoDesign:
    """Steel for a size that cannot grow. Bars thinner than an office likes are the last resort."""
    steel = reinforce(sheet, bare, size, Allowed.ANY_STEEL)
    if isinstance(steel, NoDesign) and (with_thin_bars := _with_thin_bars(sheet, bare, [steel])):
        thinner = reinforce(sheet, with_thin_bars, size, Allowed.ANY_STEEL)
        return steel if isinstance(thinner, NoDesign) else thinner
    return steel


def _with_thin_bars(sheet: Sheet, bare: BareBeam, reasons: Sequence[NoDesign]) -> BareBeam | None:
    """The beam with every size of bar to choose from; None where they were given, or no reason is their anchorage."""
    if bare.sizes or not any(driver_of(reason) is Driver.ANCHORAGE for reason in reasons):
        return None
    return replace(bare, sizes=sheet.pick(MAIN_BAR_SIZES))


def _choose_size(sheet: Sheet, bare: BareBeam, limits: SizeLimits) -> SizedBeam:
    sizes = practical_sizes(sheet, _within_the_flange(sheet, bare, limits))
    rater = SizeRater(sheet.scratch(), bare, limits, sizes)
    ratings = {size: rater.rate(size) for size in sizes}
    slender = {size: rating for size, rating in ratings.items() if not rater.makes_a_deep_beam(size)}
    misses: list[Miss[Size]] = []
    wished: BareBeam | None = replace(bare, limits_sag=True)
    while wished:
        search = _cheapest_sizes(sheet, wished, slender)
        if search.found:
            best, *others = search.found
            driven = _what_drives(bare, best.candidate, rater, ratings, search.misses)
            alternatives = [other.design.item for other in others[:_ALTERNATIVES]]
            return SizedBeam(best.candidate, best.design.item, (), alternatives, driven, sags=not wished.limits_sag)
        misses += search.misses
        wished = _with_one_wish_less(sheet, wished, [miss.reason for miss in search.misses])

    too_deep = [size.h for size in sizes if rater.makes_a_deep_beam(size)]
    if too_deep and not limits.h:
        depth = sheet.show(min(too_deep), LENGTH)
        sheet.warn("deep_beam", f"From h = {depth} the shortest span would be a deep beam, so no more was tried.")
    size = _last_resort(sizes, rater, misses)
    steel = _reinforce_at_all(sheet, bare, size)
    if not isinstance(steel, NoDesign):
        return SizedBeam(size, steel)
    nearest = _nearest([*misses, Miss(size, steel)], ratings)
    return SizedBeam(nearest.candidate, nearest.reason)


def _cheapest_sizes(sheet: Sheet, bare: BareBeam, ratings: Mapping[Size, Rating]) -> CheapestSizes[Survey]:
    """Where deflection rules sizes out, much more steel is tried in them too. That is slow, so it comes second."""
    search = search_cheapest_sizes(
        ratings, partial(_priced_design, sheet, bare, Allowed.USUAL_STEEL), 1 + _ALTERNATIVES
    )
    if not any(CheckId.DEFLECTION in miss.reason.failed for miss in search.misses):
        return search
    stiffened = partial(_priced_design, sheet, bare, Allowed.STEEL_FOR_STIFFNESS)
    deepest = max(size.h for size in ratings)
    if search.found and search.found[0].candidate.h < deepest:
        return search_smaller_sizes(search_narrower_sizes(search, ratings, stiffened), ratings, stiffened)
    return search_widths(search, ratings, stiffened, bare.loaded.geometry.length, 1 + _ALTERNATIVES)


def _with_one_wish_less(sheet: Sheet, bare: BareBeam, reasons: Sequence[NoDesign]) -> BareBeam | None:
    """The beam without the limit on sag, or else on thin bars, if that stood in the way; None if neither did."""
    if any(isinstance(reason, TooMuchSag) for reason in reasons):
        return replace(bare, limits_sag=False)
    return _with_thin_bars(sheet, bare, reasons)


def _priced_design(sheet: Sheet, bare: BareBeam, allowed: Allowed, size: Size) -> Priced[Survey] | NoDesign:
    steel = reinforce(sheet, bare, size, allowed)
    if isinstance(steel, NoDesign):
        return steel
    return Priced(bare.cost_of(sheet, steel), steel)


def _what_drives(
    bare: BareBeam, size: Size, rater: SizeRater, ratings: Mapping[Size, Rating], misses: Sequence[Miss[Size]]
) -> DrivenSize | None:
    """What stands between the size and the one that strength asks for; None where the two are much alike."""
    by_cost = sorted(ratings, key=lambda each: ratings[each].cost)
    not_details = {Driver.STRENGTH, Driver.PROPORTIONS}
    natural = next((each for each in by_cost if rater.drawbacks(each).isdisjoint(not_details)), size)
    if size.bw * size.h < _MUCH_LARGER * natural.bw * natural.h:
        return None
    cheaper = [miss for miss in misses if ratings[miss.candidate].cost < ratings[size].cost]
    drivers = [driver_of(miss.reason) for miss in sorted(cheaper, key=lambda miss: -ratings[miss.candidate].cost)]
    if not bare.sizes:
        not_details.add(Driver.BAR_ROOM)  # the largest bars were free to be used
    driver = next((each for each in [*drivers, *sorted(rater.drawbacks(natural))] if each not in not_details), None)
    return DrivenSize(driver, natural) if driver else None


def _within_the_flange(sheet: Sheet, bare: BareBeam, limits: SizeLimits) -> SizeLimits:
    """The limits, narrowed so that the web is no wider than its flange and reaches well below it."""
    flange = bare.loaded.flange
    if not flange:
        return limits
    step = sheet.pick(SIZE_STEP)
    widest = flange.beam_spacing - step if isinstance(flange, FlangeFromSlab) else flange.flange.bf
    shallowest = round_down(flange.hf, step) + _STEPS_UNDER_A_FLANGE * step
    limits = replace(limits, bw_max=min(widest, sheet.pick(WIDEST)), h_min=max(shallowest, sheet.pick(SHALLOWEST)))
    if bare.specification.joist and limits.bw:
        deepest = flange.hf + sheet.evaluate(deepest_rib, bw=limits.bw)
        return replace(limits, h_max=min(limits.h_max or deepest, deepest))
    return limits


def _last_resort(sizes: Sequence[Size], rater: SizeRater, misses: Sequence[Miss[Size]]) -> Size:
    """The size at which to try everything: the strongest, unless one failed only for anchorage."""
    for miss in misses:
        if miss.reason.failed == {CheckId.DEVELOPMENT}:
            return miss.candidate  # size does little for that, but three layers of small bars may mend it
    slender = [size for size in sizes if not rater.makes_a_deep_beam(size)]
    return max(slender or sizes, key=lambda size: size.bw * size.h**2)


def _nearest(misses: Sequence[Miss[Size]], ratings: Mapping[Size, Rating]) -> Miss[Size]:
    """Of the misses with the fewest kinds of failure: the cheapest that has steel, or else the last."""

    def distance(miss: Miss[Size]) -> tuple[float, ...]:
        short = shortfall(miss.reason)
        cost = 0 if short.has_no_steel else ratings[miss.candidate].cost
        return short.has_no_steel, short.kinds_failed, cost

    return min((miss for miss in reversed(misses) if not isinstance(miss.reason, TooMuchSag)), key=distance)
