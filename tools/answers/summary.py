"""From a finished sheet to its verdict: the status, the ratios and the summary's words."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import Any, Literal

from rcbeam.core.checks import Check, CheckId, all_hold, failures, worst
from rcbeam.core.engine.kinds import DISTANCE, RATIO
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.results import NO_VERDICT, PROVISO, SLAB_STRIP, Status

_FAILURES_IN_SUMMARY = 3
_WARNINGS_IN_SUMMARY = ("layers", "extra_steel", SLAB_STRIP)
OF_STRENGTH_RATIO = (CheckId.FLEXURE, CheckId.SHEAR, CheckId.CAPACITY_SHEAR, CheckId.TORSION)
_RATIOS = {  # what each is of, in words and by id
    "strength_ratio": ("flexure, shear, torsion", OF_STRENGTH_RATIO),
    "deflection_ratio": ("deflection", (CheckId.DEFLECTION,)),
}


@record
class Outcome:
    """What a calculation found, beside the steps and cautions on its sheet.

    `basis` says what a pass would rest on; without one the status is `info`, unless a check fails.
    `results` holds those that are neither a step nor an input of the same name, in lb-in or N-mm.
    `moot` names arguments that apply to the call, but that what was found has no use for.
    A pass is worked again on other defaults, unless `bears_other_defaults` says that it is sure to hold on them.
    `opening` comes before a pass or a fail, to say what that is a verdict on.
    `chosen` is what a design was asked for, such as its size, and stands ahead of its ratios.
    `quoting` has the words for steps, by id, whose values follow the headline wherever they were worked.
    `told` has the ids of warnings that the headline has put in its own words.
    """

    headline: str
    checks: Sequence[Check]
    basis: Literal["check", "design"] | None = None
    results: Mapping[str, Any] = field(default_factory=dict)
    subject: object = None
    moot: Sequence[str] = ()
    bears_other_defaults: bool = False
    opening: str = ""
    chosen: str = ""
    quoting: Mapping[str, str] = field(default_factory=dict)
    told: Sequence[str] = ()

    @property
    def ok(self) -> bool:
        return all_hold(self.checks)


def status_of(sheet: Sheet, outcome: Outcome) -> Status:
    if not outcome.ok:
        return "fail"
    return "pass" if outcome.basis and not sheet.reservations else "info"


def governing(sheet: Sheet, checks: Sequence[Check]) -> dict[str, Any]:
    """The results `governing`, `max_ratio`, `strength_ratio` and `deflection_ratio`.

    A check against nothing at all has no ratio.
    """
    part = sheet.part("", "Verdict", "A ratio is a demand over its limit, and holds up to 1.")
    results = dict[str, Any](governing=worst(checks).id)

    def record(name: str, title: str, checks: Sequence[Check], among: str) -> None:
        if checks and math.isfinite((check := worst(checks)).ratio):
            results[name] = part.note(name, title, check.ratio, f"The greatest {among}: {check.title}.")

    for name, (words, ids) in _RATIOS.items():
        title = name.replace("_", " ").capitalize()
        record(name, title, [check for check in checks if check.id in ids], f"for {words}")
    record("max_ratio", "Governing ratio", checks, "of all")
    return results


def summary_of(sheet: Sheet, outcome: Outcome) -> str:
    untold = [id for id in _WARNINGS_IN_SUMMARY if id not in outcome.told]
    repeated = dict.fromkeys(message for id, message in sheet.warnings if id in untold)
    verdict = [outcome.opening, _verdict(sheet, outcome)]
    if outcome.ok and sheet.reservations:
        verdict.reverse()  # a reader must meet "No verdict" first
    return " ".join(filter(None, [*verdict, outcome.headline, _quoted(sheet, outcome), *repeated]))


def _quoted(sheet: Sheet, outcome: Outcome) -> str:
    if not outcome.quoting:
        return ""
    steps = sheet.identified_steps()
    worked = {words: steps[id] for id, words in outcome.quoting.items() if id in steps}
    return " ".join(f"{words} {sheet.show(step.value, step.kind)}." for words, step in worked.items())


def conditions_of(sheet: Sheet, status: Status) -> list[tuple[str, str]]:
    """The warnings that repeat, as data, why there is no verdict or what a pass depends on."""
    if status != "fail" and sheet.reservations:
        return [(NO_VERDICT, _no_verdict(sheet))]
    if status == "pass":
        return [(PROVISO, f"This passes provided that {each}.") for each in dict.fromkeys(sheet.provisos)]
    return []


def _verdict(sheet: Sheet, outcome: Outcome) -> str:
    ratios = _ratios(outcome)
    if not outcome.ok:
        return _failures(sheet, outcome) + (f" It has {ratios}." if ratios else "")
    if sheet.reservations:
        design = f" The design is {outcome.chosen}." if outcome.chosen else ""
        return _no_verdict(sheet) + design + (f" As far as it was checked, it has {ratios}." if ratios else "")
    if not outcome.basis:
        return ""
    verdict = "Passes" if outcome.basis == "check" else "Design found"
    if outcome.chosen:
        verdict += f": {outcome.chosen}"
    if ratios:
        verdict += f", at {ratios}" if outcome.chosen else f" with {ratios}"
    if sheet.provisos:
        verdict += f", provided that {'; and that '.join(dict.fromkeys(sheet.provisos))}"
    return f"{verdict}."


def _ratios(outcome: Outcome) -> str:
    found = {name: name.replace("_", " ") for name in _RATIOS if name in outcome.results}
    if "deflection_ratio" in found and _goes_by_thickness(outcome.checks):
        found["deflection_ratio"] = "thickness ratio (the table's least over h)"
    return " and ".join(f"a {words} of {outcome.results[name]:.2f}" for name, words in found.items())


def _goes_by_thickness(checks: Sequence[Check]) -> bool:
    """Whether a slab's thickness stands in for its deflection, which was then not calculated."""
    return any(check.provision == "slab_depth" for check in checks if check.id == CheckId.DEFLECTION)


def _no_verdict(sheet: Sheet) -> str:
    return f"No verdict: {' '.join(dict.fromkeys(sheet.reservations))}"


def _failures(sheet: Sheet, outcome: Outcome) -> str:
    failed = sorted(failures(*outcome.checks), key=lambda check: -check.ratio)
    faults = list(dict.fromkeys(describe(sheet, check) for check in failed))  # one fault may have two ids
    named = faults[:_FAILURES_IN_SUMMARY]
    more = f"; and {len(faults) - len(named)} more" if len(faults) > len(named) else ""
    return f"Fails: {'; '.join(named)}{more}. {failed[0].remedy_text}"


def describe(sheet: Sheet, check: Check) -> str:
    where = f" at {sheet.show(check.at, DISTANCE)}" if check.at is not None else ""
    demand = sheet.show(check.demand, check.kind)
    limit = sheet.show(check.limit, check.kind)
    figures = f" ({demand}, at most {limit})" if check.is_ceiling else f" (needs {demand}, has {limit})"
    return check.title + where + ("" if check.kind is RATIO and not check.limit else figures)
