"""The verdict on a one-way slab, with its bars place by place."""

from typing import Any

from rcbeam.core.analysis.figures import cleaned
from rcbeam.core.checks import MAIN_CHECKS, CheckId, worst
from rcbeam.core.design.slab import CheckedSlab, StatedSlab
from rcbeam.core.design.slab_bars import shrinkage_bars
from rcbeam.core.engine.kinds import DISTANCE, LENGTH
from rcbeam.core.member.slab import is_settled_by_thickness
from rcbeam.core.member.slab_figures import note_slab_cautions, steel_needed
from rcbeam.core.member.slab_model import Place
from rcbeam.core.member.slab_reach import Reach, top_bar_reaches
from rcbeam.core.member.working import explain_findings
from rcbeam.core.model import FACES
from rcbeam.core.section.slab import SlabBars, depth_of
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.answers.summary import Outcome, governing
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.readers import Json

_Reaches = dict[int, list[Reach]]  # by node
_SHRINKAGE = ("Shrinkage and temperature steel", "Bars across the span keep the cracks from shrinkage fine.")
_TOP_BARS_STOP = "They must pass the point of inflection, and be developed beyond the support's face."


def give_slab_verdict(sheet: Sheet, given: CalculationCall, stated: StatedSlab, found: CheckedSlab) -> Outcome:
    slab, analysis, checks = found.slab, found.analysis, found.checks
    is_design = stated.bars is None or not stated.h
    if found.findings and given.detail == "steps":
        shown = [each for each in found.findings.findings if each.check.id in MAIN_CHECKS or not each.check.ok]
        if stated.bars is None:
            sheet.say("The bars are of one size to a face, at the widest practical spacing that passes these checks.")
        explain_findings(sheet, shown, None)
    reaches = _reaches(sheet, found)
    across = shrinkage_bars(sheet.part("", *_SHRINKAGE), slab, stated.sizes)
    note_slab_cautions(sheet, analysis, slab)
    if stated.bars is not None:
        _ask_for_details(sheet, reaches, across)

    spans = [_span_row(sheet, stated, found, span) for span in slab.geometry.each_span]
    supports = [_support_row(sheet, stated, found, node, reaches.get(node, [])) for node in slab.geometry.supports]
    results = (
        governing(sheet, checks)
        | _shear(found)
        | {
            "h": slab.section.depth,
            "d": _depth(sheet, found),
            "qu": found.qu,
            "Mu_pos": max(row["Mu_pos"] for row in spans),
            "Mu_neg": min(row["Mu"] for row in supports),
            "shrinkage_bars": across.callout if across else None,
            "spans": spans,
            "supports": supports,
            "slab": _to_check(given, found, spans, supports) if is_design and not found.failed else None,
        }
    )
    findings = found.findings.findings if found.findings else ()
    sections = (slab.section,) * len(spans)
    subject = BeamSubject(sheet, checks, analysis, sections, findings=findings, slab=slab, across=across)
    described = _in_words(sheet, found, across)
    if is_design and not found.failed:
        return Outcome("", checks, "design", results, subject, _moot(found), chosen=f"a slab {described}")
    headline = f"A slab {described}."
    if stated.bars is None and found.failed:
        headline = f"No design was found; the checks are those of the nearest attempt. {headline}"
    return Outcome(headline, checks, "design" if is_design else "check", results, subject, _moot(found))


def _needed_bars(found: CheckedSlab, place: Place) -> SlabBars | None:
    """A callout for every support is of use only at those that hog."""
    return found.slab.bars.get(place) if place in found.demands else None


def _reaches(sheet: Sheet, found: CheckedSlab) -> _Reaches:
    """Of the top bars at each support. Only the support with the greatest moment shows its steps."""
    places = [place for place in found.demands if place.face == "top" and place in found.slab.bars]
    shown = max(places, key=lambda place: found.demands[place].peak.value, default=None)
    reaches = {}
    for place in places:
        heading = f"Where the top bars stop, at {found.slab.geometry.support_name(place.number).lower()}"
        part = sheet.part("top", heading, _TOP_BARS_STOP) if place == shown else sheet.scratch()
        reaches[place.number] = top_bar_reaches(part, found.analysis, found.slab, place.number)
    return reaches


def _ask_for_details(sheet: Sheet, reaches: _Reaches, across: SlabBars | None) -> None:
    """A check is told of neither the length of the top bars nor any bars across the span."""
    if reaches:
        longest = sheet.show(max(reach.length for each in reaches.values() for reach in each), DISTANCE)
        sheet.pass_only_if(f"the top bars run as far past each face as the results give, up to {longest}")
    sheet.pass_only_if(f"there are shrinkage bars across the span{f', such as {across.callout}' if across else ''}")


def _steel_needed(sheet: Sheet, stated: StatedSlab, found: CheckedSlab, place: Place) -> float | None:
    return steel_needed(sheet, found.slab, place, found.demands.get(place), found.limits.As_min, stated.sizes[0])


def _span_row(sheet: Sheet, stated: StatedSlab, found: CheckedSlab, span: int) -> Json:
    place = Place("bottom", span)
    bars = found.slab.bars.get(place)
    return {
        "Mu_pos": found.demands[place].peak.value if place in found.demands else 0.0,
        "As_required": _steel_needed(sheet, stated, found, place),
        "bottom": bars.callout if bars else None,
    }


def _support_row(sheet: Sheet, stated: StatedSlab, found: CheckedSlab, node: int, reaches: list[Reach]) -> Json:
    analysis = found.analysis
    x = analysis.geometry.nodes[node]
    Mu = max(analysis.moment_at(span, "top", x) for span, _ in analysis.geometry.spans_beside(node))
    bars = _needed_bars(found, Place("top", node))
    return {
        "Mu": -max(cleaned(analysis, Mu), 0.0),
        "As_required": _steel_needed(sheet, stated, found, Place("top", node)),
        "top": bars.callout if bars else None,
        **{f"reach_{reach.side.other.name.lower()}": reach.length for reach in reaches},
    }


def _shear(found: CheckedSlab) -> dict[str, Any]:
    shears = [check for check in found.checks if check.id == CheckId.SHEAR]
    return {"Vu": worst(shears).demand, "phi_Vc": worst(shears).limit} if shears else {}


def _depth(sheet: Sheet, found: CheckedSlab) -> float | None:
    """That of the bars under the greatest sagging moment; or hogging, where nothing sags."""
    for face in FACES:
        places = [place for place in found.demands if place.face == face and place in found.slab.bars]
        if places:
            bars = found.slab.bars[max(places, key=lambda place: found.demands[place].peak.value)]
            return depth_of(sheet.scratch(), found.slab.section, found.slab.cover, bars.bar)
    return None


def _in_words(sheet: Sheet, found: CheckedSlab, across: SlabBars | None) -> str:
    parts = []
    for face in FACES:
        callouts = [
            bars.callout for place in found.demands if place.face == face and (bars := found.slab.bars.get(place))
        ]
        if len(set(callouts)) == 1:
            parts.append(f"{face} {callouts[0]}")
        elif callouts:
            parts.append(f"{face} {' / '.join(callouts)} from the left")
    thickness = f"{sheet.show(found.slab.section.depth, LENGTH)} thick"
    if not parts:
        return thickness
    shrinkage = f", and {across.callout} across the span" if across else ""
    return f"{thickness}, with {', '.join(parts)}{shrinkage}"


def _to_check(given: CalculationCall, found: CheckedSlab, spans: list[Json], supports: list[Json]) -> Json:
    kept = {name: value for name, value in given.bare().items() if name not in ("detail", "drawing")}
    chosen: Json = {"h": float(found.slab.section.depth)}
    for face, rows in (("bottom", spans), ("top", supports)):
        if any(row[face] for row in rows):
            chosen[face] = [row[face] or "none" for row in rows]
    return {"units": given.units, "code": given.code.name} | kept | chosen


def _moot(found: CheckedSlab) -> list[str]:
    """What this slab had no use for."""
    moot: list[str] = [face for face in FACES if not any(place.face == face for place in found.demands)]
    if is_settled_by_thickness(found.slab, found.h_min):
        return [*moot, "sustained_live", "months", "Ec", "n"]
    return moot if found.slab.specification.service.limits_long_term else [*moot, "sustained_live", "months"]
