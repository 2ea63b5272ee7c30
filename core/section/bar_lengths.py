"""Every length of one bar: straight, hooked, in compression and lapped."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Literal, NamedTuple

from rcbeam.core.bars import Bar
from rcbeam.core.checks import Check, CheckId
from rcbeam.core.editions import Edition
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.formulas.development import column_less_cover, is_long_enough, spacing_of_pairs
from rcbeam.core.section import development
from rcbeam.core.section.detailing import check_clear_cover
from rcbeam.core.section.development import Embedment, Hook
from rcbeam.core.section.explaining import conclude
from rcbeam.core.section.materials import check_materials
from rcbeam.core.sheet import Sheet

Anchoring = Literal["straight", "hook", "compression", "lap"]
_PROVISION_AND_REMEDY: Mapping[Anchoring, tuple[Provision, str]] = {
    "straight": ("ld", "Lengthen the embedment, use smaller bars, or hook them."),
    "hook": ("ldh", "Deepen the support, use smaller bars, or confine the hooks."),
    "compression": ("ldc", "Lengthen the embedment or use smaller bars: a hook does not help in compression."),
    "lap": ("lap", "Lengthen the lap, use smaller bars, or use mechanical splices."),
}


class BarLengths(NamedTuple):
    ld: float
    ldh: float
    ldc: float
    checks: list[Check]


def column_core_counts(edition: Edition, side_cover: float | None) -> bool:
    """Whether a hook can earn a credit for ending in a column's core (Table 25.4.3.2)."""
    return edition.development.hook_factors == "confinement and location" and bool(side_cover)


def credited_hook(sheet: Sheet, claimed: Hook) -> Hook:
    """Those of the claimed credits that the edition gives (Table 25.4.3.2), with what they assume."""
    if not claimed.side_cover:
        sheet.assume("Hooks take no credit for side cover (hook_side_cover)")
    hook = replace(claimed, in_column=claimed.in_column and column_core_counts(sheet.edition, claimed.side_cover))
    development.state_hook_claims(sheet, hook)
    return hook


def spacing_from_clear(sheet: Sheet, bar: Bar, clear: float) -> float:
    """The spacing between centres of bars that have that clear distance."""
    return sheet(
        spacing_of_pairs.named("bar_spacing", "Spacing of the bars, centre to centre", "ld"), clear=clear, db=bar.db
    )


def room_in_column(sheet: Sheet, column_depth: float, tail_cover: float) -> float:
    """From the column's near face to the outside of a hook that reaches its far side (25.4.3.1)."""
    sheet.assume("The hook reaches the far side of the column, and its length is measured from the near face")
    sheet = sheet.under("Room in the column", "The hook may use the column's depth, less the cover behind its tail.")
    return sheet(column_less_cover, column_depth=column_depth, tail_cover=tail_cover)


def bar_lengths(
    sheet: Sheet, embedded: Embedment, hook: Hook, available: float | None, anchoring: Anchoring
) -> BarLengths:
    """The development lengths (25.4) and laps (25.5), with the check of any `available` length."""
    checks = check_materials(sheet, embedded.concrete.fc, embedded.fy)
    if hook.tail_cover:
        checks += check_clear_cover(sheet, hook.tail_cover, "column", "steel")
    straight = sheet.part("", "A straight bar in tension", "Find the length over which bond takes the bar to yield.")
    ld, ld_formula = development.straight_length(straight, embedded)
    laps = sheet.part("", "Laps in tension", "Find the overlap that hands the bar's force on to the next bar.")
    lap = development.lap_lengths(laps, embedded.bar, ld_formula)
    if development.lacks_confinement(sheet, embedded):
        development.warn_of_confinement(sheet)
        sheet.pass_only_if("stirrups give Ktr ≥ 0.5db along the bar")
        sheet.leave_unchecked("Ktr ≥ 0.5db along bars of Grade 80 (550) and up")
    hooked = sheet.part("", "A standard hook", "A hook bears on the concrete, so the bar needs less length.")
    ldh = development.hooked_length(hooked, embedded, credited_hook(sheet, hook))
    pushed = sheet.part("", "A bar in compression", "Its end bears on concrete that is not cracked, which helps bond.")
    ldc = development.compression_length(pushed, embedded)
    lapped = sheet.part("", "A lap in compression", "The bars' ends bear too, so fy and db set the lap.")
    lap_comp = development.compression_lap(lapped, embedded, lap) if lap else None
    _note_compression_lap(sheet, lap_comp, available, anchoring)
    sheet.leave_unchecked("ties for a hook at a member's end, where its side and top covers are under 2.5 in (65 mm)")
    sheet.leave_unchecked("room for the hook's bend and tail", "seismic detailing")
    sheet.assume("No reduction is taken for excess steel")

    needed = {"straight": ld, "hook": ldh, "compression": ldc, "lap": lap}[anchoring]
    if available and needed:
        checks.append(_check_embedment(sheet, needed, available, anchoring))
    elif available:
        remedy = "Bars of this size may not be lapped in tension. Use mechanical splices."
        checks.append(Check(CheckId.LENGTH, "Embedment, lap", available, 0, LENGTH, "lap", remedy))
    else:
        sheet.leave_unchecked("the length that there is (give available)")
    return BarLengths(ld, ldh, ldc, checks)


def _note_compression_lap(sheet: Sheet, lap: float | None, available: float | None, anchoring: Anchoring) -> None:
    """No `anchoring` checks a compression lap, so a length that passes may still be too short for one."""
    if not lap:
        sheet.leave_unchecked("a compression lap: bars over No. 11 (36) may be lapped only to No. 11 or smaller")
        return
    sheet.assume("A compression lap is of two bars of this size, with no credit for a column's ties or spiral")
    if available and available < lap and anchoring in ("compression", "lap"):
        sheet.pass_only_if(f"this is not a lap in compression, which needs {sheet.show(lap, LENGTH)}")


def _check_embedment(sheet: Sheet, needed: float, available: float, anchoring: Anchoring) -> Check:
    provision, remedy = _PROVISION_AND_REMEDY[anchoring]
    check = Check(CheckId.LENGTH, f"Embedment, {anchoring}", needed, available, LENGTH, provision, remedy)
    sheet = sheet.under("Embedment", "Compare the length that there is with the length that the bar needs.")
    question = is_long_enough.named("long_enough", provision=provision)
    conclude(sheet, check, question, available=available, needed=needed)
    return check
