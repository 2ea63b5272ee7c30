"""The shear in a frame beam whose ends both yield. It follows from the bars provided, whatever the analysis found."""

from collections.abc import Mapping

from rcbeam.core.editions.topic import EditionFormula
from rcbeam.core.engine.numbers import named
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.formulas import seismic as f
from rcbeam.core.formulas.shear import least_force
from rcbeam.core.member.frame.hoops import Zones
from rcbeam.core.member.frame.model import ENDS, OTHER_END, FrameBeam, Gravity, Place
from rcbeam.core.member.frame.strengths import Moments
from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet


@record
class CapacityShear:
    """The design shear `Ve` of one place, and the part of it that the sway causes."""

    Ve: float
    V_sway: float
    counts_Vc: bool = True


def capacity_shears(sheet: Sheet, beam: FrameBeam, hinges: Moments, zones: Zones) -> dict[Place, CapacityShear]:
    """Ve at each place, for a sway in either direction, and whether Vc may help to carry it (18.4.2.3, 18.6.5)."""
    assert beam.gravity, "the tool must require a gravity load"
    sways = {}  # by the end that hogs
    sheet.say("In a sway one end hogs and the other sags. By statics, the two moments over ℓn are a shear.")
    for end in ENDS:
        rule = f.sway_shear.named("V_sway", f"Shear from the sway in which the {end} end hogs", shear_provision(beam))
        M_neg, M_pos = hinges[end]["top"], hinges[OTHER_END[end]]["bottom"]
        sways[end] = named(f"V_sway_{end}", _part(sheet, end)(rule, M_neg=M_neg, M_pos=M_pos, ln=beam.ln))
    sheet.say("The gravity load's shear adds to the sway's.")
    left, right = (_at_face(_part(sheet, end), beam, beam.gravity, sways, end) for end in ENDS)
    mid = _between_zones(_part(sheet, "mid"), beam, beam.gravity, sways, zones.end)
    return {"left": left, "mid": mid, "right": right}


def _part(sheet: Sheet, place: Place) -> Sheet:
    return sheet.part(place, "Capacity shear", "The beam must not fail in shear before both of its ends have yielded.")


def shear_provision(beam: FrameBeam) -> Provision:
    """The one that gives this frame its capacity shear (18.4.2.3, 18.6.5.1)."""
    return "special_shear" if beam.is_special else "intermediate_shear"


def _at_face(
    sheet: Sheet, beam: FrameBeam, gravity: Gravity, sways: Mapping[Place, float], end: Place
) -> CapacityShear:
    title = f"Shear at the {end} face"
    Vg = gravity.Vg[end]
    rule, V_sway = f.capacity_shear, sways[end]
    reversed_Ve = sheet.evaluate(f.reversed_capacity_shear, V_sway=sways[OTHER_END[end]], Vg=Vg)
    if reversed_Ve > sheet.evaluate(rule, V_sway=V_sway, Vg=Vg):
        rule, V_sway = f.reversed_capacity_shear, sways[OTHER_END[end]]
        title += ", where the other sway outweighs the gravity load"
    Ve = _design_shear(sheet, beam, end, rule.named("Ve", title, shear_provision(beam)), V_sway, Vg)
    either_sway = max(V_sway, *sways.values())  # the one that gives the lesser shear here cracks the hinge too
    loses_Vc = beam.is_special and sheet(f.sway_dominates, V_sway=either_sway, Ve=Ve)
    return CapacityShear(Ve, V_sway, counts_Vc=not loses_Vc)


def _between_zones(
    sheet: Sheet, beam: FrameBeam, gravity: Gravity, sways: Mapping[Place, float], x: float
) -> CapacityShear:
    """The greater of the shears where the end stirrups stop. The sway's part is the same all along."""
    quiet = sheet.scratch()
    end = max(ENDS, key=lambda end: sways[end] + _gravity_shear(quiet, beam, gravity, end, x))
    Vg = _gravity_shear(sheet, beam, gravity, end, x)
    rule = f.capacity_shear.named("Ve", "Shear in the middle", shear_provision(beam))
    return CapacityShear(_design_shear(sheet, beam, "mid", rule, sways[end], Vg), sways[end])


def _gravity_shear(sheet: Sheet, beam: FrameBeam, gravity: Gravity, end: Place, x: float) -> float:
    """At `x` from that end. Point loads would keep it high, and then the analysis shear stays high too."""
    near, far = (named(f"Vg_{each}", gravity.Vg[each]) for each in (end, OTHER_END[end]))
    Vg = sheet(f.gravity_shear_along, Vg_near=near, Vg_far=far, x=x, ln=beam.ln)
    V_face, V_mid = beam.envelopes[end].Vu, beam.envelopes["mid"].Vu
    if gravity.is_uniform:
        return Vg
    if V_face is None or V_mid is None:
        sheet.assume("The load that causes Vg is spread evenly along the span (Vu)")
        return Vg
    V_face, V_mid = named(f"Vu_{end}", V_face), named("Vu_mid", V_mid)
    rule = f.gravity_shear_by_analysis.named("Vg_analysis")
    if sheet.evaluate(rule, Vg_near=near, V_face=V_face, V_mid=V_mid) <= Vg:
        return Vg
    return sheet(rule, Vg_near=near, V_face=V_face, V_mid=V_mid)


def _design_shear(sheet: Sheet, beam: FrameBeam, place: Place, rule: EditionFormula, V_sway: float, Vg: float) -> float:
    """The hinges' shear, kept between that of the analysis and any that was given with the earthquake doubled."""
    V = sheet.evaluate(rule, V_sway=V_sway, Vg=Vg)
    Vu = beam.Vu[place]
    if place in ENDS and beam.hoops_reach_the_middle:
        Vu = max(filter(None, [Vu, beam.envelopes["mid"].Vu]), default=None)
    doubled = _doubled_shear(sheet, beam, place) if beam.frame == "intermediate" else None
    if doubled is not None and Vu is not None:
        doubled = max(doubled, Vu)
    if Vu is not None and Vu > V:
        bound, other, title = f.greatest_force, Vu, "But no less than the shear from the analysis"
    elif doubled is not None and doubled < V:
        bound, other, title = least_force, doubled, "But no more than the shear with the earthquake doubled"
    else:
        return sheet(rule, V_sway=V_sway, Vg=Vg)
    V = sheet(rule.named("V_hinges"), V_sway=V_sway, Vg=Vg)
    return sheet(bound.named("Ve", title, shear_provision(beam)), V=[V, other])


def _doubled_shear(sheet: Sheet, beam: FrameBeam, place: Place) -> float | None:
    doubled = beam.envelopes[place].Vu_2E
    if place != "mid" or doubled is None:
        return doubled
    left, right = (beam.envelopes[end].Vu_2E for end in ENDS)
    if left is None or right is None:
        return None  # the shear at the quarter points is not known
    rule = f.shear_at_quarter.named("Vu_2E", "Shear in the middle half, with the earthquake doubled")
    return sheet(rule, V_centre=named("V_centre", doubled), V_face=named("V_face", max(left, right)))
