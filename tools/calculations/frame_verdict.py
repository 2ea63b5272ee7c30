"""From a frame beam and its steel to the tool's results and words."""

from rcbeam.core.bars import Bars
from rcbeam.core.checks import all_hold
from rcbeam.core.design.frame_beam import reinforce_frame_beam
from rcbeam.core.design.frame_choices import FrameChoices
from rcbeam.core.design.practice import say_if_steps_are_finer
from rcbeam.core.engine.kinds import FORCE, LENGTH
from rcbeam.core.member.frame.check import FrameCheck
from rcbeam.core.member.frame.findings import HoopZone, governing_hoop_zone, name_what_is_unchecked, steel_needed
from rcbeam.core.member.frame.from_stated import frame_beam_of
from rcbeam.core.member.frame.model import ENDS, PLACES, FrameSteel, Place
from rcbeam.core.member.frame.required import Required
from rcbeam.core.member.frame.stated import StatedFrameBeam
from rcbeam.core.model import Face
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.subjects import FrameSubject
from rcbeam.tools.answers.summary import Outcome, governing
from rcbeam.tools.calculations.headlines import stirrups_callout, warn_if_crowded
from rcbeam.tools.parsing.readers import Json

_ABSENT = "none"


def frame_verdict(sheet: Sheet, stated: StatedFrameBeam, choices: FrameChoices, call: Json) -> Outcome:
    """Checks the beam, with any steel that has to be chosen. `call` holds the arguments that `beam` passes on."""
    beam, of_concrete = frame_beam_of(sheet, stated)
    found = reinforce_frame_beam(sheet, beam, choices)
    checks = of_concrete + found.checks

    if not choices.is_complete:
        sheet.say("The steel that was not given was found by trial, each choice being put through the checks above.")
    needed = steel_needed(sheet, found)
    zone = governing_hoop_zone(sheet, found)
    name_what_is_unchecked(sheet, found)
    if choices.stirrups is None:
        chosen = [each.stirrups for each in found.steel.places.values() if each.stirrups]
        say_if_steps_are_finer(sheet, [each.s for each in chosen], choices.limits.increment)
        warn_if_crowded(sheet, chosen)
    results = {
        **governing(sheet, checks),
        "places": [_place(found, place, needed[place]) for place in PLACES],
        "legs": _most_legs(found.steel),
        "side": _callout(found.steel.side),
        "end_zone": found.zones.end,
        **_hinging(found, zone),
        "beam": _to_check(call, found),
    }
    return Outcome(
        _headline(sheet, found, zone),
        checks,
        "check" if choices.is_complete else "design",
        results,
        FrameSubject(found, checks),
        opening=_what_was_chosen(choices, found.steel, passes=all_hold(checks)),
    )


def _callout(bars: Bars | None) -> str | None:
    return bars.callout if bars else None


def _most_legs(steel: FrameSteel) -> int | None:
    return max((each.stirrups.stirrup.legs or 0 for each in steel.places.values() if each.stirrups), default=None)


def _stirrups_at(steel: FrameSteel, place: Place) -> str | None:
    """The callout names its legs only where they are not those of the result `legs`."""
    stirrups = steel.places[place].stirrups
    if not stirrups:
        return None
    legs = stirrups.stirrup.legs
    return stirrups_callout(stirrups) + ("" if legs == _most_legs(steel) else f" ({legs} legs)")


def _place(found: FrameCheck, place: Place, needed: Required) -> Json:
    envelope = found.beam.envelopes[place]
    bars = found.steel.places[place].bars
    return {
        "place": place,
        "Mu_neg": None if envelope.Mu_neg is None else -envelope.Mu_neg,
        "Mu_pos": envelope.Mu_pos,
        "Vu": found.beam.Vu[place],
        "Tu": envelope.Tu,
        "As_top_required": needed.As["top"],
        "As_bottom_required": needed.As["bottom"],
        "Av_s_required": needed.Av_s,
        "At_s_required": needed.torsion.At_s if needed.torsion else None,
        "Al_required": needed.torsion.Al_required if needed.torsion else None,
        "top": _callout(bars.get("top")),
        "bottom": _callout(bars.get("bottom")),
        "stirrups": _stirrups_at(found.steel, place),
    }


def _hinging(found: FrameCheck, zone: HoopZone | None) -> Json:
    hinging = found.hinging
    if not hinging or not zone:
        return {}
    Mn, Mpr = hinging.moments.Mn, hinging.moments.Mpr
    ends = [
        {
            "place": end,
            "Mn_neg": Mn[end]["top"],
            "Mn_pos": Mn[end]["bottom"],
            "Mpr_neg": Mpr[end]["top"] if Mpr else None,
            "Mpr_pos": Mpr[end]["bottom"] if Mpr else None,
            "Ve": hinging.shears[end].Ve,
        }
        for end in ENDS
    ]
    return {
        "ends": ends,
        "Ve": zone.Ve,
        "V_sway": zone.V_sway,
        "Vc_hoop_zone": zone.Vc,
        "s_hoop_strength": zone.s_strength,
        "hoop_zone": found.zones.hoop,
        "s_hoop_max": zone.s_max,
        "s_lap_max": hinging.s_lap_max,
        "ldh": hinging.joint.ldh,
        "column_depth_min": hinging.joint.column_depth_min,
    }


def _along(steel: FrameSteel) -> dict[str, list[str]]:
    """The callouts of `top`, `bottom` and `stirrups` at the three places."""
    faces: tuple[Face, Face] = ("top", "bottom")
    along: dict[str, list[str | None]] = {
        face: [_callout(steel.places[place].bars.get(face)) for place in PLACES] for face in faces
    }
    along["stirrups"] = [_stirrups_at(steel, place) for place in PLACES]
    return {name: [each or _ABSENT for each in callouts] for name, callouts in along.items()}


def _to_check(call: Json, found: FrameCheck) -> Json:
    """The call with all of the steel."""
    steel = found.steel
    written = call | _along(steel)
    if all(each.stirrups for each in steel.places.values()):
        written.pop("stirrup", None)
    if legs := _most_legs(steel):
        written["legs"] = legs
    if steel.side:
        written["side"] = steel.side.callout
    layers = max(len(placed.arrangement.rows) for bars in found.cage.values() for placed in bars.values())
    if layers > 1 and found.beam.covering.paired_layers:
        written["paired_layers"] = True
    return written


def _what_was_chosen(choices: FrameChoices, steel: FrameSteel, *, passes: bool) -> str:
    if choices.is_complete:
        return ""
    chosen: list[str] = [name for name in ("top", "bottom") if name in choices.open_faces]
    chosen += ["stirrups"] if choices.stirrups is None else []
    along = _along(steel)
    parts = [f"{name} {' / '.join(along[name] if len(set(along[name])) > 1 else along[name][:1])}" for name in chosen]
    if choices.stirrups is None:
        parts[-1] += f" with {_most_legs(steel)} legs"
    if steel.side and not choices.side:
        parts.append(f"{steel.side.callout} on each side face")
    return f"{'Chose' if passes else 'No design was found. The nearest attempt has'} {'; '.join(parts)}."


def _headline(sheet: Sheet, found: FrameCheck, zone: HoopZone | None) -> str:
    if not zone or not found.zones.hoop:
        return ""
    without_Vc = " with Vc = 0" if found.beam.is_special and not zone.Vc else ""
    laps = ", with no laps there" if found.beam.is_special else ""
    reach = sheet.show(found.zones.hoop, LENGTH)
    return (
        f"Ve = {sheet.show(zone.Ve, FORCE)} against φVn = {sheet.show(zone.phi_Vn, FORCE)}{without_Vc}. "
        f"Hoop zones reach {reach} from each face{laps}. "
        f"Confinement alone needs hoops at {sheet.show_limit(zone.s_max, LENGTH)} or less."
    )
