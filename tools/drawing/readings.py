"""The moments, shears and strengths along a member, as numbers: those from which its envelopes are drawn."""

from collections.abc import Iterator
from typing import NamedTuple

from rcbeam.core.analysis.torques import Torques
from rcbeam.core.engine.kinds import DISTANCE, FORCE, MOMENT, Kind, System
from rcbeam.core.member.frame.check import FrameCheck
from rcbeam.core.member.frame.model import PLACE_NAMES, PLACES
from rcbeam.core.member.positions import evenly_spaced
from rcbeam.core.model import FACES
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import BeamSubject, FrameSubject
from rcbeam.tools.drawing.pictures import Cancellable, sheet_for
from rcbeam.tools.drawing.strip import Strip, strips_of


class Reading(NamedTuple):
    """One station, in magnitudes. The demands are those designed for; a strength is None where no steel was given.

    A frame beam whose ends yield has the capacity shear `Ve`, and `Vu` only where its analysis gave one.
    """

    place: str
    x: float
    Mu_pos: float
    Mu_neg: float
    Vu: float | None
    Tu: float
    phi_Mn_pos: float | None = None
    phi_Mn_neg: float | None = None
    phi_Vn: float | None = None
    Ve: float | None = None


def readings_along(answer: Answer, context: Cancellable | None = None) -> list[Reading]:
    """From left to right, in the answer's units; none unless it is about a beam, a slab or a frame beam."""
    sheet = sheet_for(answer, context)
    match subject := answer._origin.subject:
        case BeamSubject():
            found = [reading for strip in strips_of(sheet, subject) for reading in _along_strip(strip)]
        case FrameSubject():
            found = list(_of_frame(subject.found))
        case _:
            found = []
    return [_shown(reading, sheet.system) for reading in found]


def _along_strip(strip: Strip) -> Iterator[Reading]:
    torques = Torques(strip.analysis)
    for station in strip.stations:
        span, _, demand, capacity = station
        sagging, hogging = (strip.moments_at(station, face)[1] for face in FACES)
        Vu = max(demand.V_max, -demand.V_min)
        reading = Reading(strip.geometry.span_name(span), demand.x, sagging, hogging, Vu, torques.at(span, demand.x))
        if capacity:
            reading = reading._replace(
                Vu=capacity.Vu, phi_Mn_pos=capacity.phi_Mn_pos, phi_Mn_neg=capacity.phi_Mn_neg, phi_Vn=capacity.phi_Vn
            )
        yield reading


def _of_frame(found: FrameCheck) -> Iterator[Reading]:
    for place, x in zip(PLACES, evenly_spaced(0, found.beam.ln, len(PLACES) - 1), strict=True):
        actions, section = found.actions[place], found.sections[place]
        sagging, hogging = (actions.moments.get(face, 0.0) for face in FACES)
        for_sagging, for_hogging = (
            section.strengths[face].phi_Mn if face in section.strengths else 0.0 for face in FACES
        )
        Tu = actions.twist.Tu if actions.twist else 0.0
        phi_Vn = section.shear.phi_Vn if section.shear else None
        Vu = found.beam.Vu[place]
        Ve = found.hinging.shears[place].Ve if found.hinging else None
        yield Reading(PLACE_NAMES[place], x, sagging, hogging, Vu, Tu, for_sagging, for_hogging, phi_Vn, Ve)


def _shown(reading: Reading, system: System) -> Reading:
    def if_any(value: float | None, kind: Kind) -> float | None:
        return None if value is None else kind.shown(value, system)

    return Reading(
        reading.place,
        DISTANCE.shown(reading.x, system),
        MOMENT.shown(reading.Mu_pos, system),
        MOMENT.shown(reading.Mu_neg, system),
        if_any(reading.Vu, FORCE),
        MOMENT.shown(reading.Tu, system),
        if_any(reading.phi_Mn_pos, MOMENT),
        if_any(reading.phi_Mn_neg, MOMENT),
        if_any(reading.phi_Vn, FORCE),
        if_any(reading.Ve, FORCE),
    )
