"""The proportions within which ribs count as joists (9.8), and so earn more shear strength and less cover."""

from rcbeam.core.checks import Check, CheckId, absent, at_most, failures
from rcbeam.core.engine.kinds import LENGTH, BySystem
from rcbeam.core.formulas import floors as f
from rcbeam.core.model import Section
from rcbeam.core.sheet import Sheet

_NARROWEST_RIB = BySystem(4, 100)
_WIDEST_GAP = BySystem(30, 750)
_AS_A_BEAM = "Or leave joist out, and check the rib as a beam."


def check_joist(sheet: Sheet, section: Section, d: float | None, beam_spacing: float | None) -> list[Check]:
    """The failed checks of a rib's width, depth and spacing (9.8.1), and of its slab (9.8.3.1).

    What was not given becomes a condition of the pass. `d` stands in for a depth that is not known.
    """
    sheet = sheet.part("joist", "The proportions of a joist", "See that the ribs may count as joists.")
    least = sheet.pick(_NARROWEST_RIB)
    remedy = f"Widen the rib to {sheet.show(least, LENGTH)}. {_AS_A_BEAM}"
    width = Check(CheckId.JOIST, "Width of a joist's rib", least, section.bw, LENGTH, "joist", remedy)
    if section.flange and section.flange.position == "isolated":
        return [absent(CheckId.JOIST, "An isolated beam is no joist", "joist", "Leave joist out.")]
    return failures(width, _check_depth(sheet, section, d), *_check_floor(sheet, section, beam_spacing))


def _check_depth(sheet: Sheet, section: Section, d: float | None) -> Check:
    deepest = sheet(f.deepest_rib, bw=section.bw)
    depth = section.h or d
    assert depth, "the tool must require one of them"
    if not section.h:
        sheet.pass_only_if(f"the rib is at most {sheet.show_limit(deepest, LENGTH)} deep below its slab")
    if section.flange:
        depth = sheet(f.rib_depth, h=depth, hf=section.flange.hf)
        remedy = f"Widen the rib, or make it shallower. {_AS_A_BEAM}"
    else:
        remedy = f"Give the slab as bf and hf, since it does not count; or widen the rib. {_AS_A_BEAM}"
    return at_most(CheckId.JOIST, "Depth of a joist's rib", depth, deepest, LENGTH, "joist", remedy)


def _check_floor(sheet: Sheet, section: Section, beam_spacing: float | None) -> list[Check]:
    """The ribs' clear spacing, and the slab over them. Ribs stand at least as far apart as their flange is wide."""
    flange = section.flange
    widest = sheet.pick(_WIDEST_GAP)
    if not beam_spacing:
        sheet.pass_only_if(f"the ribs are regularly spaced, at most {sheet.show(widest, LENGTH)} apart in the clear")
    if not flange:
        sheet.pass_only_if(
            "the ribs are cast with a slab of at least 2 in (50 mm), and a twelfth of their clear spacing"
        )

    spacing = beam_spacing or (flange.bf if flange else None)
    if not spacing:
        return []
    gap = sheet(f.rib_gap, beam_spacing=spacing, bw=section.bw)
    remedy = "Ribs so far apart are beams: leave joist out."
    checks = [at_most(CheckId.JOIST, "Clear spacing of the ribs", gap, widest, LENGTH, "joist", remedy)]
    if flange:
        thinnest = sheet(f.thinnest_topping, rib_gap=gap)
        remedy = f"Thicken the slab to {sheet.show_limit(thinnest, LENGTH, least=True)}."
        checks.append(Check(CheckId.JOIST, "Slab over the ribs", thinnest, flange.hf, LENGTH, "joist_slab", remedy))
    return checks
