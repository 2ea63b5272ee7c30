"""One row, worked by its tool, and cut down to what a schedule reports."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from typing import Any, Literal

from rcbeam.core.records import record
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.results import NO_VERDICT, PROVISO, Quantity
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.tool import Context
from rcbeam.tools.parsing.problems import InputError
from rcbeam.tools.schedule.cells import is_bare
from rcbeam.tools.schedule.frames.span_check import work_frame_beam
from rcbeam.tools.schedule.row import Doubt, Row
from rcbeam.tools.schedule.table import clipped, text_of
from rcbeam.tools.schedule.vocabulary import STEEL, Mode, is_load

UNEXPLAINED = "unexplained"  # the warning of a failure that may be worse, or a misreading
_OF_A_PASS = (PROVISO, "rests_on_default")
_OF_A_SECTION = ("bottom", "top", "stirrups", "legs", "side")
_LONGEST_ERROR = 1500


@record
class RowVerdict:
    row: int
    mark: str
    status: Literal["pass", "fail", "error"]
    max_ratio: float | None = None
    governing: str | None = None
    remedy: str | None = None
    strength_ratio: float | None = None
    deflection_ratio: float | None = None
    error: str | None = None
    doubts: Sequence[Doubt] = ()
    not_checked: Sequence[str] = ()
    warnings: Sequence[tuple[str, str]] = ()
    assumptions: Sequence[str] = ()
    design: Mapping[str, object] = field(default_factory=dict)
    units: str | None = None
    code: str | None = None
    story: str | None = None
    inputs: Mapping[str, object] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """A label comes again on every storey."""
        return f"{self.story} {self.mark}" if self.story else self.mark

    @property
    def provisos(self) -> list[str]:
        return [message for id, message in self.warnings if id == PROVISO]

    @property
    def is_withheld(self) -> bool:
        """Its checks hold, but cannot settle it."""
        return self.status == "error" and bool(self.doubts)

    @property
    def severity(self) -> tuple[int, float]:
        """Failures, then rows in error, then passes. A failure with no ratio had nothing to resist it."""
        rank = ("pass", "error", "fail").index(self.status)
        main_ratios = [ratio for ratio in (self.strength_ratio, self.deflection_ratio) if ratio is not None]
        if main_ratios and self.status != "fail":
            return rank, max(main_ratios)
        return rank, math.inf if self.max_ratio is None else self.max_ratio


def explained(doubts: Sequence[Doubt]) -> str:
    """What is in doubt, and then each mend once."""
    mends = dict.fromkeys(doubt.mend for doubt in doubts if doubt.mend)
    return " ".join(["; ".join(doubt.what for doubt in doubts) + ".", *mends])


def judge(row: Row, mode: Mode, context: Context) -> RowVerdict:
    """The row itself is left as it was read."""
    verdict = _judged(row.copy(), mode, context)
    if not row.member:
        return verdict
    return replace(
        verdict, story=row.member.story or None, design={**verdict.design, "section": row.member.section or None}
    )


def _judged(row: Row, mode: Mode, context: Context) -> RowVerdict:
    if not row.faults:
        try:
            return _worked(row, mode, context)
        except InputError as error:
            for problem in error.problems:
                row.blame(problem)
        except (ArithmeticError, AssertionError, LookupError, ValueError) as error:  # it must not spoil other rows
            row.refuse(None, f"rcbeam could not work it out ({type(error).__name__}). Please report this row.")
    # What an export lacks of a member is often why it cannot be worked.
    causes = [f"Also, {explained(row.doubts)}"] if row.member and row.doubts else []
    return RowVerdict(
        row.line.number, row.mark, "error", error=clipped(" ".join([*row.faults, *causes]), _LONGEST_ERROR)
    )


def _worked(row: Row, mode: Mode, context: Context) -> RowVerdict:
    if row.kind == "frame":
        return _verdict(row, *work_frame_beam(row, mode, context))
    answer: Any = registry.load(f"{mode}_{row.kind}").run({**row.arguments, "detail": "summary"}, context)
    results = answer.results
    design: dict[str, object] = {}
    if mode == "design" and row.kind == "section" and results.section:
        size = {name: Quantity(**answer.inputs[name]) for name in ("bw", "h")}
        steel = {name: chosen for name in _OF_A_SECTION if (chosen := getattr(results, name))}
        design = size | steel | _layering(results.section)
    elif mode == "design" and row.kind == "beam" and results.beam:
        steel = {name: text_of(results.beam[name]) for name in (*STEEL, "side") if name in results.beam}
        design = {"bw": results.bw, "h": results.h, **steel, "steel_weight": results.steel_weight}
        design |= _layering(results.beam)
        if results.redistribution is not None:  # it may be less than the row asks for
            design["redistribution"] = results.redistribution
    return _verdict(row, answer, design)


def _layering(to_check: Mapping[str, object]) -> dict[str, object]:
    """Without it, bars that were designed to lie 3 + 2 would be checked again as 4 + 1."""
    return {"paired_layers": True} if to_check.get("paired_layers") else {}


def _verdict(row: Row, answer: Answer, design: Mapping[str, object]) -> RowVerdict:
    failed = [check for check in answer.checks if not check.ok]
    worst = max(failed, key=lambda check: check.ratio or math.inf, default=None)
    doubts = [*_reservations(answer), *row.doubts]
    warnings = [*row.warnings, *_warnings(row, answer)]
    status: Literal["pass", "fail", "error"] = "pass" if answer.status == "pass" else "fail"
    error = None
    if doubts and answer.status != "fail":
        status = "error"
        error = clipped(f"Row {row.line.number}: No verdict: {explained(doubts)}", _LONGEST_ERROR)
        warnings = [(id, message) for id, message in warnings if id not in _OF_A_PASS]
    elif doubts:
        warnings.append((UNEXPLAINED, f"Unexplained: {explained(doubts)}"))
    # Not every tool has all of these results.
    return RowVerdict(
        row.line.number,
        row.mark,
        status,
        max_ratio=getattr(answer.results, "max_ratio", None),
        governing=getattr(answer.results, "governing", None),
        remedy=f"{worst.title}: {worst.remedy}" if worst else None,
        strength_ratio=getattr(answer.results, "strength_ratio", None),
        deflection_ratio=getattr(answer.results, "deflection_ratio", None),
        error=error,
        doubts=doubts,
        not_checked=answer.not_checked,
        warnings=warnings,
        assumptions=[*row.assumptions, *answer.assumptions],
        design=design,
        units=answer.units,
        code=answer.code,
        inputs=answer.inputs,
    )


def _reservations(answer: Answer) -> list[Doubt]:
    """Why the row's own tool gave no verdict."""
    messages = [warning.message for warning in answer.warnings if warning.id == NO_VERDICT]
    return [Doubt(message.removeprefix("No verdict: ").removesuffix("."), mend="") for message in messages]


def _warnings(row: Row, answer: Answer) -> list[tuple[str, str]]:
    """The warning on units says what a bare number means, which misleads where the loads have none."""
    has_bare_loads = any(is_load(name) and is_bare(value) for name, value in row.arguments.items())
    if row.kind == "frame":  # an export's numbers had their units
        has_bare_loads = any(map(is_load, row.bare))
    left_out = (NO_VERDICT,) if has_bare_loads else (NO_VERDICT, "units")
    return [(warning.id, warning.message) for warning in answer.warnings if warning.id not in left_out]
