"""From one member of an export to the arguments of `frame_beam`."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from rcbeam.core.analysis.station_forces import (
    Action,
    Extent,
    PlaceEnvelope,
    envelopes_by_place,
    load_beyond,
    load_near_a_face,
    seems_upright,
    shears_beside_hinges,
)
from rcbeam.core.engine.kinds import AREA, DISTANCE, FORCE, LENGTH, MOMENT, STRESS, Kind, System
from rcbeam.core.engine.numbers import six_digits, with_unit
from rcbeam.core.member.frame.model import YIELDING_FRAMES
from rcbeam.core.records import record
from rcbeam.core.section.centre_cover import clear_cover_from
from rcbeam.tools.parsing.measures import SPAN
from rcbeam.tools.parsing.problems import quoted
from rcbeam.tools.parsing.units import output_unit
from rcbeam.tools.schedule.exports.members import Member
from rcbeam.tools.schedule.exports.model import Description
from rcbeam.tools.schedule.exports.section_names import size_in
from rcbeam.tools.schedule.frames.headings import SHEAR_STEP
from rcbeam.tools.schedule.grades import grades_in
from rcbeam.tools.schedule.row import Doubt, FrameMember, Row
from rcbeam.tools.schedule.table import Line, clipped
from rcbeam.tools.schedule.vocabulary import declared, value_of

GRAVITY_LOADS = ("wu", "w_dead", "w_live", "SDS", "live_factor", "self_weight", "Vg")

_DECIMALS = 4  # as the programs round; what is beyond them is noise
_LONGEST_NAME = 80
_DEEP_REACH = 2  # depths from a face, within which a concentrated load makes a deep beam
_ENVELOPED: dict[Action, Kind] = {"Mu_neg": MOMENT, "Mu_pos": MOMENT, "Vu": FORCE, "Tu": MOMENT}
# Each with its column, and the greatest anywhere along the member is kept.
_OTHERS: dict[Action, tuple[str, Kind]] = {
    "Nu_max": ("P", FORCE),
    "Mu_minor": ("M2", MOMENT),
    "Vu_minor": ("V3", FORCE),
}


@record
class RowMaker:
    system: System
    file_system: System  # of the export's own units
    common: Mapping[str, object]
    columns: Collection[str]  # of the table of actions

    def row(self, number: int, member: Member, found: Description, stated: Mapping[str, object]) -> Row:
        """`stated` is what the caller gave for its section. That rules, then the export's tables, then `common`."""
        row = Row(Line(number, []), _short(member.label or member.unique_name), "frame", self.system)
        row.member = FrameMember(_short(member.story), _short(found.section_name), _short(member.unique_name))
        row.doubts = list(member.doubts)
        in_the_file = self._size_and_materials(found, row, {**self.common, **stated})
        row.arguments = {**self.common, **in_the_file, **stated}
        self._size_from_the_name(found, row)
        if "fc" not in (*in_the_file, *stated):
            self._compare_with_the_named_grade(found, row)
        self._span_and_actions(member, found, row, stated)
        self._gravity(member, row, stated)
        if member.force_lines:
            row.doubts += self._of_too_light_a_load(member, row)
        for face, areas in member.own_steel.items():
            row.member.etabs_steel[face] = [As and self._written(As, AREA) for As in areas]
        if not {"bw", "h"} <= stated.keys():
            row.doubts += _of_the_shape(found)
        if angle := found.member.amounts.get("Axis Angle", 0) % 360:
            what = f"its section is turned by {angle:g}°, so M3 may not bend it in the vertical plane"
            row.doubts.append(Doubt(what, "Give it to frame_beam with the actions that do."))
        where = f"section {quoted(found.section_name)}" if found.section_name else f"member {quoted(member.name)}"
        row.origins = dict.fromkeys(("bw", "h", "fc", "fy", "clear_span"), f"{where} (give it in sections or common)")
        return row

    def _written(self, value: float, kind: Kind) -> float:
        return six_digits(round(kind.shown(value, self.system), _DECIMALS))

    def _size_and_materials(self, found: Description, row: Row, given: Mapping[str, object]) -> dict[str, object]:
        size = found.section.amounts if found.is_rectangular else {}
        amounts = {
            "bw": (size.get("Width"), LENGTH),
            "h": (size.get("Depth"), LENGTH),
            "fc": (found.concrete.amounts.get("Fc"), STRESS),
            "fy": (found.bars.amounts.get("Fy"), STRESS),
            "fyt": (found.ties.amounts.get("Fy"), STRESS),
        }
        arguments: dict[str, object] = {
            name: self._written(value, kind) for name, (value, kind) in amounts.items() if value is not None
        }
        if found.is_lightweight and value_of("concrete", given.get("concrete"), self.system) != "sand-lightweight":
            arguments["concrete"] = "all-lightweight"
            row.assumptions.append("The export's lightweight concrete is taken as all-lightweight (concrete)")
        cover = clear_cover_from(max(found.reinforcing.amounts.values(), default=0), self.system)
        if cover > declared("cover").defaults.of(self.system) and given.keys().isdisjoint(("cover", "bar_cover")):
            arguments["cover"] = self._written(cover, LENGTH)
            said = f"{arguments['cover']:g} {LENGTH.unit.of(self.system)}"
            row.assumptions.append(f"The export's cover to the bars' centre is taken to leave {said} clear (cover)")
        return arguments

    def _size_from_the_name(self, found: Description, row: Row) -> None:
        lacking = [name for name in ("bw", "h") if name not in row.arguments]
        if lacking and (size := size_in(found.section_name, self.file_system)):
            read = dict(zip(("bw", "h"), size, strict=True))
            row.arguments |= {name: read[name] for name in lacking}
            said = " and ".join(f"{name} = {read[name]}" for name in lacking)
            row.assumptions.append(f"{said}, from the name {quoted(found.section_name)}, which may be wrong (sections)")

    def _compare_with_the_named_grade(self, found: Description, row: Row) -> None:
        """A name is too often stale to supply f'c, but it may show that one value does not suit every section."""
        fc = value_of("fc", row.arguments.get("fc"), self.system)
        fc = fc and fc * output_unit(STRESS, self.system).size  # grades are in MPa
        name = found.material_name or found.section_name
        grades = [grade for grade in grades_in(re.sub(r"[-_]", " ", name.casefold())) if "fc" in grade.names]
        if fc and grades and fc > max(grades[0].readings) and not grades[0].may_be(fc):
            row.warnings.append(("named_grade", f"{quoted(name)} names a weaker concrete than common.fc."))

    def _span_and_actions(self, member: Member, found: Description, row: Row, stated: Mapping[str, object]) -> None:
        assert row.member
        length = found.member.amounts.get("Length")
        envelopes: Sequence[PlaceEnvelope] = member.envelopes
        if member.force_lines:
            extent = Extent.of(member.force_lines)
            if extent.is_between_faces(length) and "clear_span" not in stated:
                row.arguments["clear_span"] = self._span(extent.length, row)
                row.assumptions.append("The first and last stations are taken as the faces of the supports")
            length = extent.length
            envelopes = envelopes_by_place(member.force_lines, extent, self._clear_span(row))
            self._concentrated_load(member, extent, row)
            if seems_upright(member.force_lines):
                what = "its axial force changes along it and its shear does not, as in a column"
                row.doubts.append(Doubt(what, "Export only the beams."))
        elif found.clear_span and "clear_span" not in stated:
            row.arguments["clear_span"] = self._span(found.clear_span, row)
            row.assumptions.append("The end offsets are taken to reach the faces of the supports")
        if length and "clear_span" not in row.arguments:
            row.member.length = self._span(length, row)
        elif length and Extent(0, max(length, self._shortest_span)).is_shorter_than(self._clear_span(row) or 0):
            what = "the clear_span that was given is more than its length in the export"
            row.doubts.append(Doubt(what, "Give it its own in sections."))
        self._actions(envelopes, row)

    def _concentrated_load(self, member: Member, extent: Extent, row: Row) -> None:
        assert row.member
        h = value_of("h", row.arguments.get("h"), self.system)
        if h and (load := load_near_a_face(member.force_lines, extent, _DEEP_REACH * h)):
            row.member.other_actions[SHEAR_STEP] = self._written(load, FORCE)

    @property
    def _shortest_span(self) -> float:
        return DISTANCE.internal(SPAN.range(self.system)[0], self.system)

    def _span(self, length: float, row: Row) -> float:
        """Models have stubs that are shorter than any span that a tool takes. They fail as deep beams all the same."""
        if 0 < length < self._shortest_span:
            row.assumptions.append("A member too short to be a span is worked as the shortest that is one")
            length = self._shortest_span
        return self._written(length, DISTANCE)

    def _clear_span(self, row: Row) -> float | None:
        span: float | None = value_of("clear_span", row.arguments.get("clear_span"), self.system)
        return span

    def _actions(self, envelopes: Sequence[PlaceEnvelope], row: Row) -> None:
        assert row.member
        for action, kind in _ENVELOPED.items():
            peaks = [envelope.get(action) for envelope in envelopes]
            if any(peaks) and (action != "Tu" or self.has_torsion):
                values = row.arguments[action] = [peak and self._written(peak.value, kind) for peak in peaks]
                names = [peak and _short(peak.combination) for peak in peaks]
                row.member.combinations[action] = [
                    name if value else None for name, value in zip(names, values, strict=True)
                ]
        if "P" in self.columns and any(envelopes):
            least = [envelope.get("Nu_min") for envelope in envelopes]
            row.arguments["Nu"] = [peak and self._written(peak.value, FORCE) for peak in least]
        for action, (column, kind) in _OTHERS.items():
            if column in self.columns and any(envelopes):
                greatest = max(envelope[action].value for envelope in envelopes if envelope)
                row.member.other_actions[action] = self._written(greatest, kind)

    @property
    def has_torsion(self) -> bool:
        return any(column == "T" or column.startswith("Torsion") for column in self.columns)

    def _gravity(self, member: Member, row: Row, stated: Mapping[str, object]) -> None:
        """There are several ways to give the gravity load, so the one that rules displaces all of the others."""
        is_stated = not stated.keys().isdisjoint(("wu", "w_dead", "Vg"))
        if member.gravity_lines and not is_stated:
            row.arguments = {name: value for name, value in row.arguments.items() if name not in GRAVITY_LOADS}
            row.arguments["Vg"] = [self._written(V, FORCE) for V in shears_beside_hinges(member.gravity_lines)]
            row.assumptions.append("Vg at each face is no less than the gravity load's reaction as a simple span")
        elif is_stated:
            displaced = ("wu", "Vg") if "w_dead" in stated else GRAVITY_LOADS
            row.arguments = {
                name: value for name, value in row.arguments.items() if name in stated or name not in displaced
            }

    def _of_too_light_a_load(self, member: Member, row: Row) -> Iterator[Doubt]:
        """One `wu` for a whole building leaves out what its girders carry."""
        wu = value_of("wu", row.arguments.get("wu"), self.system)
        if wu and value_of("frame", row.arguments.get("frame"), self.system) in YIELDING_FRAMES:
            length = Extent.of(member.force_lines).length
            if load := load_beyond(member.force_lines, wu * length):
                carried = with_unit(load, FORCE, self.system)
                what = f"it carries {carried} or more in every combination, so wu understates its capacity shear"
                yield Doubt(what, "Name the gravity_combination, or give the member its own wu or Vg in sections.")


def _of_the_shape(found: Description) -> Iterator[Doubt]:
    mend = "Give its bw, h and any flange in sections."
    if not found.is_rectangular:
        yield Doubt(f"its section is {quoted(found.shape)}, and no rectangle", mend)
    elif found.is_undefined:
        what = f"{quoted(found.section_name)} is not among the export's sections, so it may be no concrete rectangle"
        yield Doubt(what, mend)


def _short(name: str) -> str:
    return clipped(name, _LONGEST_NAME)
