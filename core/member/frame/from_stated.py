"""From a frame beam as it was stated to the one that is checked or designed."""

from collections.abc import Mapping
from dataclasses import replace

from rcbeam.core.analysis.stated_loads import loads_of
from rcbeam.core.analysis.uniform_loads import service_loads
from rcbeam.core.checks import Check, Checked, CheckId
from rcbeam.core.engine.kinds import FORCE
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import seismic as f
from rcbeam.core.formulas.loads import face_shear
from rcbeam.core.member.frame.limits import check_frame_materials
from rcbeam.core.member.frame.model import ENDS, PLACES, YIELDING_FRAMES, Envelope, FrameBeam, Gravity, Place
from rcbeam.core.member.frame.stated import StatedFrameBeam, StatedGravity
from rcbeam.core.model import Section
from rcbeam.core.section.axial import check_not_a_column
from rcbeam.core.section.flange import effective_part
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.stated_steel import shown_area
from rcbeam.core.section.stated_web import stirrups_fyt
from rcbeam.core.sheet import Sheet

_NEEDED_FOR_A_VERDICT = ("Mu_neg", "Mu_pos", "Vu")
_ACTIONS = (*_NEEDED_FOR_A_VERDICT, "Tu", "Nu")
_MIDDLE_SHEAR = ("Shear from the analysis", "The middle stirrups must do for the whole of the middle half.")


def frame_beam_of(sheet: Sheet, stated: StatedFrameBeam) -> Checked[FrameBeam]:
    """The beam with its effective flange (6.3.2) and gravity shears (5.3), and the checks that no steel can mend."""
    materials = stated.materials
    ln = named("ln", stated.ln)
    whole = stated.outline.section()
    checks = check_materials(sheet, materials.fc, materials.fy)
    checks += check_frame_materials(sheet, stated.frame, stated.concrete, materials.fy)
    section, of_flange = _with_effective_flange(
        sheet.part("", "The flange", "Only the slab near the web works with it."), whole, ln
    )
    axial = sheet.part("", "Axial force", "With much compression, the member would be a column.")
    checks += of_flange + _check_compression(axial, section, stated)

    gravity = None
    slab_steel = None
    if stated.frame in YIELDING_FRAMES:
        gravity = _gravity(
            sheet.part("", "Gravity load", "Its shear acts together with that of the earthquake."),
            stated.gravity,
            whole,
            ln,
        )
        if not any(gravity.Vg.values()):
            sheet.withhold_verdict("The gravity load is zero, but every beam carries its own weight. Give that load.")
        if stated.slab_steel:
            slab_steel = shown_area(
                sheet.part("", "Slab bars", "They yield with the top bars, and so raise the shear."),
                stated.slab_steel,
                "As_slab",
            )
    _say_what_was_omitted(sheet, stated.envelopes)
    beam = FrameBeam(
        frame=stated.frame,
        ln=ln,
        section=section,
        concrete=stated.concrete,
        materials=materials,
        fyt=stirrups_fyt(sheet, stated.grade, materials.fy),
        covering=stated.covering,
        usual_stirrup=stated.usual_stirrup,
        envelopes=stated.envelopes,
        Vu=_shears(sheet.part("mid", *_MIDDLE_SHEAR), stated.envelopes),
        gravity=gravity,
        d=stated.d,
        compatibility=stated.compatibility,
        position=stated.outline.position,
        column_depth=stated.column_depth,
        slab_steel=slab_steel,
        counts_compression_steel=stated.counts_compression_steel,
    )
    return Checked(beam, checks)


def _with_effective_flange(sheet: Sheet, section: Section, ln: float) -> Checked[Section]:
    if not section.compression_flange:
        return Checked(section, [])
    if not sheet.edition.geometry.flange_on_clear_span:
        sheet.assume("The clear span stands in for the span in the limit on the flange's width")
    flange, checks = effective_part(sheet, section.bw, section.compression_flange, ln)
    return Checked(replace(section, flange=flange), checks)


def _check_compression(sheet: Sheet, section: Section, stated: StatedFrameBeam) -> list[Check]:
    Nu = max(envelope.Nu or 0.0 for envelope in stated.envelopes.values())
    if Nu <= 0:
        return []
    sheet.assume("Compression adds nothing to the strength in shear or torsion, since it may not act with them")
    return check_not_a_column(sheet, section, stated.materials.fc, Nu, CheckId.FLEXURE)


def _gravity(sheet: Sheet, stated: StatedGravity, section: Section, ln: float) -> Gravity:
    if stated.Vg:
        return Gravity(dict(zip(ENDS, stated.Vg, strict=True)), is_uniform=False)
    loads = loads_of(sheet, stated.loads)
    wu = loads.wu
    if wu is None:
        rules = sheet.edition.seismic
        wD, wL = service_loads(sheet, loads, section)
        factors = {"SDS": stated.SDS, "live_factor": stated.live_factor} if rules.has_vertical_effect else {}
        wu = sheet(rules.gravity_load, wD=wD, wL=wL, **factors)
        if loads.w_live is None:
            sheet.assume("No live load acts with the earthquake (w_live)")
    Vg = sheet(face_shear.named("Vg", "Its shear at each face"), wu=wu, ln=ln)
    return Gravity(dict.fromkeys(ENDS, Vg), is_uniform=True)


def _shears(sheet: Sheet, envelopes: Mapping[Place, Envelope]) -> dict[Place, float | None]:
    """The shear for each place. Callers give midspan's for the middle half, so it is raised to the quarter points'."""
    left, mid, right = (envelopes[place].Vu for place in PLACES)
    at_faces = [Vu for Vu in (left, right) if Vu is not None]
    if not at_faces or (mid is not None and mid >= max(at_faces)):
        return {"left": left, "mid": mid, "right": right}
    if mid is None:
        V_left, V_right = named("Vu_left", left or 0.0), named("Vu_right", right or 0.0)
        V_centre = sheet(f.shear_between_faces, V_left=V_left, V_right=V_right)
    else:
        V_centre = named("V_centre", mid)
    at_quarter = sheet(f.shear_at_quarter, V_centre=V_centre, V_face=named("V_face", max(at_faces)))
    if mid is None:
        most = sheet.show(at_quarter, FORCE)
        sheet.pass_only_if(f"the shear in the middle half, which was not given, is at most {most}")
    return {"left": left, "mid": at_quarter, "right": right}


def _say_what_was_omitted(sheet: Sheet, envelopes: Mapping[Place, Envelope]) -> None:
    """Withholds the verdict if a moment or the shear is wholly missing, and names each place that lacks an action."""
    without = {name: [place for place in PLACES if getattr(envelopes[place], name) is None] for name in _ACTIONS}
    if missing := [name for name in _NEEDED_FOR_A_VERDICT if len(without[name]) == len(PLACES)]:
        sheet.withhold_verdict(f"The actions are incomplete. Give {', '.join(missing)}; 0 says that there is none.")
    for name, places in without.items():
        if name == "Mu_neg" and 0 < len(places) < len(PLACES) and (ends := [each for each in places if each in ENDS]):
            sheet.pass_only_if(f"there is no hogging at the {' or '.join(ends)} end, where Mu_neg was not given")
        if name != "Vu" and 0 < len(places) < len(PLACES):
            sheet.assume(f"There is no {name} at {' or '.join(places)}, since none was given ({name})")
    for end in ENDS:
        if end in without["Vu"]:
            sheet.pass_only_if(f"the analysis has no shear at the {end} end, where Vu was not given")
