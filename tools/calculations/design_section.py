from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from rcbeam.core.bars import STIRRUP_SIZES
from rcbeam.core.design.outcomes import MomentTooGreat, NearMiss, NoDesign
from rcbeam.core.design.practice import FINER_INCREMENT, OFFICE_INCREMENT, say_if_steps_are_finer, say_why_bars_are_thin
from rcbeam.core.design.section import SectionSteel
from rcbeam.core.design.section_working import show_steel_needed
from rcbeam.core.design.stated import design_stated_section
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.section.stated_section import check_stated_section
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome, governing
from rcbeam.tools.calculations.arguments import whole_section
from rcbeam.tools.calculations.arguments.actions import ActionsGroup, is_twisted
from rcbeam.tools.calculations.arguments.bars import BarsGroup
from rcbeam.tools.calculations.arguments.cover import (
    CoverGroup,
    cover_is_to_the_stirrup,
    covers_suit_any,
    stirrup_to_allow_for,
)
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, room_for_bars
from rcbeam.tools.calculations.arguments.stirrups import CLOSED_LEGS, StirrupsGroup, room_for_legs
from rcbeam.tools.calculations.check_section import check_section, section_verdict
from rcbeam.tools.calculations.headlines import stirrups_callout, warn_if_crowded
from rcbeam.tools.calculations.no_design import checks_of
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always, differ, never
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Json

_NOT_PASSED_ON = ("detail", "drawing", "legs")
_ONLY_FOR_STIRRUPS = ("legs", "fyt", "increment")


class Input(CalculationCall):
    materials: MaterialsGroup
    outline: OutlineGroup
    placing: CoverGroup
    main: BarsGroup
    shear: StirrupsGroup
    actions: ActionsGroup

    takes = """units code detail drawing bw h fc fy Mu Mu_pos Mu_neg Vu Tu Nu bf hf position bar_sizes stirrup legs
        fyt cover aggregate concrete determinate
        side increment bar_cover compatibility vc_method Es eps_ty wc deduct_displaced_concrete"""
    unlisted = "side increment bar_cover compatibility vc_method Es eps_ty wc deduct_displaced_concrete"
    undescribed = "position determinate"
    requires = whole_section.REQUIRES
    differs = (
        differ("detail", default="summary"),
        differ("Mu", about="Factored; negative puts the top in tension"),
        differ("Vu", about=""),
        differ("Tu", about=""),
        differ("stirrup", about="", help="Bar size of the stirrups; chosen when omitted"),
        differ("legs", reader=CLOSED_LEGS, default=None, help="Legs of each stirrup; chosen when omitted"),
        differ("increment", default=OFFICE_INCREMENT),
        differ("side", help="Bars on each side face; chosen when omitted, if any are needed"),
    )
    applies = (
        When(never, "wc"),
        When(always, "concrete deduct_displaced_concrete Es"),
        When(cover_is_to_the_stirrup, "cover"),
        When(always, "aggregate increment vc_method"),
        When(whole_section.flange_hogs, "determinate"),
        When(is_twisted, "compatibility"),
    )
    rules = whole_section.RULES


@Input.rule()
def bars_have_room(given: Input, placing: CoverGroup, shear: StirrupsGroup, main: BarsGroup) -> Iterator[Problem]:
    stirrup = shear.stirrup or stirrup_to_allow_for(placing)
    yield from covers_suit_any(given, placing, stirrup, is_chosen=not shear.stirrup)
    yield from room_for_legs(given, placing, "legs", stirrup, shear.legs or 0)
    yield from room_for_bars(given, placing.covering().inside(stirrup).to_bar + main.sizes()[-1].db / 2)


class Results(r.Model):
    top: str | None = r.about("Null where the face needs no bars, or there is no design")
    bottom: str | None = None
    side: str | None = r.about("On each side face")
    stirrups: str | None = None
    legs: int | None = None
    strength_ratio: float | None = r.about("The greatest ratio for flexure, shear and torsion")
    max_ratio: float | None = r.about("The greatest ratio of any check; null where the governing limit is zero")
    governing: str = r.always("That check's id")
    phi_Mn_pos: r.Moment | None = r.about("With the bottom in tension")
    phi_Mn_neg: r.Moment | None = r.about("With the top in tension")
    phi_Vn: r.Force | None = None
    section: dict[str, Any] | None = r.about("Complete arguments for check_section; null where there is no design")


class DesignSectionResult(Answer):
    results: Results


@calculation(
    Input,
    DesignSectionResult,
    question="What bars and stirrups does this section need for these factored actions?",
    example={"units": "SI", "bw": 300, "h": 550, "fc": 28, "fy": 420, "Mu": -220, "Vu": 180},
    long=True,
)
def design_section(given: Input, sheet: Sheet) -> Outcome:
    """Chooses bars and stirrups for one section's factored actions, with compression steel, side bars or more legs as
    needed. Also needs Mu, Mu_pos, Mu_neg, Vu or Tu."""
    shear = given.shear
    lightest = shear.stirrup or STIRRUP_SIZES.of(given.system)[0]
    stated = whole_section.stated(
        given.code, given.outline, given.materials, given.placing, given.main, shear, given.actions, lightest
    )
    actions = given.actions.on_section(given.outline)
    limits = replace(shear.limits(), finer_increment=None if given.has("increment") else sheet.pick(FINER_INCREMENT))
    search = sheet.draft()
    outcome = design_stated_section(search, stated, actions, given.main.bar_sizes, limits)
    steel = outcome.attempt if isinstance(outcome, NearMiss) else outcome
    if isinstance(steel, NoDesign):
        sheet.adopt(search)
        return _no_design(sheet, steel)

    stirrup_bar = steel.stirrups.stirrup.bar if steel.stirrups else None
    stated = replace(
        stated,
        covering=replace(stated.covering, paired_layers=steel.paired_layers),
        bars=steel.bars,
        side=steel.side,
        stirrups=steel.stirrups,
        stirrup_bar=stirrup_bar or lightest,
    )
    show_steel_needed(sheet, stated, actions)
    verdict = section_verdict(sheet, check_stated_section(sheet, stated, actions), actions)
    if not verdict.ok:
        opening = f"No design was found. The nearest attempt has {_in_words(steel)}."
        return replace(verdict, basis=None, opening=opening)

    _say_what_was_assumed(sheet, steel, given)
    callouts = _callouts(steel)
    return replace(
        verdict,
        chosen=_in_words(steel),
        basis="design",
        results={**verdict.results, **callouts, "section": _to_check(given, callouts, steel)},
        moot=() if steel.stirrups else _ONLY_FOR_STIRRUPS,
    )


def _no_design(sheet: Sheet, reason: NoDesign) -> Outcome:
    checks = checks_of(reason)
    if isinstance(reason, MomentTooGreat):
        d = sheet.show_limit(reason.d_required, LENGTH, least=True)
        remedy = f"No bars that fit will do, even with compression steel. Deepen the beam to d = {d}, or widen it."
        checks = [replace(check, remedy=remedy) for check in checks]
    return Outcome("", checks, results=governing(sheet.aside(), checks), opening="No design was found.")


def _say_what_was_assumed(sheet: Sheet, steel: SectionSteel, given: Input) -> None:
    for face in steel.hangers:
        sheet.assume(f"The {face} bars only hold the stirrups, so they are of the smallest usual size (bar_sizes)")
    if not steel.stirrups and not given.has("stirrup", "bar_cover"):
        sheet.assume(
            f"No stirrups are needed, but the bars lie inside one of {STIRRUP_SIZES.of(sheet.system)[0].name} (stirrup)"
        )
    if steel.thin_because:
        say_why_bars_are_thin(sheet, steel.thin_because)
    if steel.stirrups:
        say_if_steps_are_finer(sheet, [steel.stirrups.s], given.shear.increment)
    warn_if_crowded(sheet, [steel.stirrups])


def _callouts(steel: SectionSteel) -> Json:
    callouts: Json = {face: bars.callout for face, bars in steel.bars.items()}
    if steel.side:
        callouts["side"] = steel.side.callout
    if steel.stirrups:
        callouts |= {"stirrups": stirrups_callout(steel.stirrups), "legs": steel.stirrups.stirrup.legs}
    return callouts


def _in_words(steel: SectionSteel) -> str:
    parts = [f"{face} {bars.callout}" for face, bars in steel.bars.items()]
    if steel.side:
        parts.append(f"{steel.side.callout} on each side face")
    stirrups = steel.stirrups
    return f"{', '.join(parts)} and " + (
        f"stirrups {stirrups_callout(stirrups)} with {stirrups.stirrup.legs} legs" if stirrups else "no stirrups"
    )


def _to_check(given: Input, callouts: Json, steel: SectionSteel) -> Json:
    """check_section's arguments: what was given, in bare numbers, and what was chosen."""
    taken = check_section.arguments.args.keys() - {*_NOT_PASSED_ON, "stirrup" if "stirrups" in callouts else "fyt"}
    kept = {name: value for name, value in given.bare().items() if name in taken}
    if steel.paired_layers:
        kept["paired_layers"] = True
    return {"units": given.units, "code": given.code.name} | kept | callouts
