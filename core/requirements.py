"""Everything that the code asks of a beam: chapters 9 and 18, and what they call in chapters 20, 24 and 25.

In any verdict each requirement is checked, does not apply to the beam, or is named as not checked.
Clauses are those of ACI 318-19.
"""

from collections.abc import Mapping, Set
from enum import Flag, StrEnum, auto
from functools import lru_cache

from rcbeam.core.records import record
from rcbeam.core.sheet import Sheet


class Scope(Flag):
    """What a calculation sets out to judge."""

    NONE = 0
    FLEXURE = auto()
    STEEL = auto()
    SIZE = auto()
    SHEAR = auto()
    LAYOUT = auto()
    LOAD = auto()
    TORSION = auto()
    CRACKS = auto()
    DEFLECTION = auto()
    SECTION = auto()
    BEAM = auto()
    FRAME = auto()
    FIT = auto()


class Trait(StrEnum):
    """What brings a requirement into play. A beam has a trait unless it is known not to."""

    FLANGE = "it has a flange"
    FLANGE_IN_TENSION = "a flange is in tension"
    STIRRUPS = "it has stirrups"
    COMPRESSION_BARS = "it has compression bars"
    DEEP_WEB = "h is over 36 in (900 mm)"
    TORSION = "torsion cannot be neglected"
    HIGH_GRADE = "the bars are Grade 80 (550) or more"
    SLENDER = "a span is over 50 widths"
    POINT_LOADS = "it carries point loads"
    PINNED_END = "an end is taken as pinned"
    CANTILEVER = "a cantilever is taken as fixed"
    HOOKS = "it has hooked bars"
    COLUMNS = "it is cast into columns"
    SPANDREL = "an end is built into an edge beam"
    REDISTRIBUTED = "its moments are redistributed"
    JOIST = "it is a joist"
    SWAYS = "it is part of an intermediate or special moment frame"
    SPECIAL = "it is part of a special moment frame"
    NEVER = "never, in a nonprestressed, cast-in-place beam of constant section"


class Need(StrEnum):
    """What a check cannot be made without."""

    MOMENT = "a moment and the bars"
    DEMAND = "a moment, and the steel's grade"
    SHEAR = "a shear"
    TORQUE = "a torque"
    AXIAL = "an axial force"
    BARS = "bar callouts and h"
    LEGS = "the number of legs"
    STIRRUPS = "the stirrups"
    HANGERS = "bars at both faces"
    SIDE_BARS = "side bars"
    SERVICE_LOADS = "service loads"
    LONG_TERM = "a use that limits it"
    SUPPORT_WIDTH = "the supports' width"
    INTEGRITY = "its place in the floor"
    SEISMIC_FRAME = "a seismic frame"
    COLUMN_DEPTH = "the columns' depth"


@record
class Requirement:
    """One thing that the code asks, with the calculations that check it and the beams that it applies to."""

    clause: str
    rule: str
    topic: str  # how an answer names it; several rules may share one
    checked_by: Scope = Scope.NONE
    check: str | None = None  # the id that fails; None where the rule is built into the working
    needs: Need | None = None
    applies_if: Trait | None = None


_SECTIONS = Scope.SECTION | Scope.FRAME
_WHOLE = _SECTIONS | Scope.BEAM
_FLEXURE = _WHOLE | Scope.FLEXURE | Scope.STEEL | Scope.SIZE | Scope.LOAD
_SHEAR = _WHOLE | Scope.SHEAR | Scope.LAYOUT | Scope.LOAD | Scope.TORSION
_TORSION = _WHOLE | Scope.TORSION
_SPAN = Scope.BEAM | Scope.SIZE | Scope.LAYOUT | Scope.LOAD | Scope.DEFLECTION
_DEFLECTION = Scope.BEAM | Scope.DEFLECTION
_CONCRETE = _FLEXURE | _SHEAR | _DEFLECTION
_R = Requirement
FLANGE_WIDTH = "the flange's effective width"
DEEP_BEAM = "whether the beam is deep"

# fmt: off
TABLE: Mapping[str, tuple[Requirement, ...]] = {
    "Strength": (
        _R("9.2.1, 19.2.1", "Least f'c", "strength of the concrete", _CONCRETE, "materials"),
        _R("9.2.1, 20.2.2.4", "Greatest fy", "flexure", _FLEXURE | Scope.DEFLECTION, "materials", Need.DEMAND),
        _R("9.4.1, 5.3, 6.4", "Load combinations and arrangements", "how the actions were found", _SPAN),
        _R("6.6.5", "Ductility for redistribution", "redistribution", Scope.BEAM, "redistribution",
           applies_if=Trait.REDISTRIBUTED),
        _R("9.5.2, 22.3", "Flexural strength", "flexure", _FLEXURE | Scope.DEFLECTION, "strength", Need.DEMAND),
        _R("9.3.3", "Strain limit", "steel limits", _FLEXURE, "max_steel", Need.MOMENT),
        _R("9.6.1", "Minimum flexural steel", "steel limits", _FLEXURE, "min_steel", Need.MOMENT),
        _R("9.2.4.2, 6.3.2", "Effective flange width", FLANGE_WIDTH, _DEFLECTION | Scope.FRAME,
           applies_if=Trait.FLANGE),
        _R("9.5.2.2, 22.4", "Axial force", "axial force", _SECTIONS | Scope.FLEXURE, "strength", Need.AXIAL),
        _R("9.5.3, 22.5, 9.4.3", "Shear strength", "shear", _SHEAR, "strength", Need.SHEAR),
        _R("22.5.1.2", "Size of the web", "shear", _SHEAR | Scope.SIZE, "section_size", Need.SHEAR),
        _R("9.6.3", "Minimum stirrups", "shear", _SHEAR, "min_stirrups", Need.SHEAR),
        _R("9.5.4, 22.7, 9.4.4, 9.2.4.4", "Torsional strength", "torsion", _TORSION, "torsion", Need.TORQUE),
        _R("9.6.4, 9.7.6.3.3", "Minimum torsion steel and its spacing", "torsion", _TORSION, "torsion", Need.TORQUE,
           Trait.TORSION),
        _R("9.9", "Deep beams", DEEP_BEAM, _SPAN | Scope.FRAME, "deep_beam"),
        _R("9.8.1, 9.8.3", "Proportions of joists", "a joist's proportions", Scope.SECTION | Scope.BEAM | Scope.SHEAR,
           "joist", applies_if=Trait.JOIST),
        _R("9.2.3.1", "Lateral bracing", "lateral bracing", applies_if=Trait.SLENDER),
    ),
    "Service": (
        _R("9.3.1, 9.3.2, 24.2", "Minimum depth, or immediate deflection", "deflection", _DEFLECTION | Scope.SIZE,
           "deflection", Need.SERVICE_LOADS),
        _R("24.2.4", "Long-term deflection", "long-term deflection under partitions", _DEFLECTION, "deflection",
           Need.LONG_TERM),
        _R("24.2.3", "Rotation of a cantilever's support", "rotation of the cantilever's support",
           applies_if=Trait.CANTILEVER),
        _R("9.7.2.2, 24.3", "Bar spacing for crack control", "crack control", _WHOLE | Scope.CRACKS, "bar_spacing",
           Need.MOMENT),
        _R("24.3.4", "Top bars spread into a flange", "spreading top bars into the flange",
           applies_if=Trait.FLANGE_IN_TENSION),
        _R("9.7.2.3", "Skin steel", "skin steel", _WHOLE, "side_bars", Need.SIDE_BARS, Trait.DEEP_WEB),
    ),
    "Bars": (
        _R("9.7.1.1, 20.5.1", "Least cover", "cover", _WHOLE, "cover"),
        _R("9.7.2.1, 25.2", "Clear spacing", "fit of the bars", (_FLEXURE | Scope.CRACKS | Scope.FIT) & ~Scope.LOAD,
           "bar_fit", Need.BARS),
        _R("9.7.1.2, 9.7.3.1-2, 25.4", "Development from the peaks", "development", Scope.BEAM, "development"),
        _R("9.7.3.3-5", "Cut-offs", "cut-offs", Scope.BEAM, "development"),
        _R("9.7.3.8", "Steel into supports and past inflections", "cut-offs", Scope.BEAM, "development"),
        _R("9.7.3.8, 25.4", "Anchorage in end supports", "anchorage in the end supports", Scope.BEAM, "development",
           Need.SUPPORT_WIDTH),
        _R("25.4.3.4, 25.3.1", "Ties and room for hooks outside the supports", "development", Scope.BEAM,
           "development"),
        _R("25.3.1, 25.4.3", "Bends, ties and room for hooks in the supports", "hooks inside the supports",
           applies_if=Trait.HOOKS),
        _R("9.7.1.3, 25.5", "Laps", "laps", Scope.BEAM, "lap"),
        _R("9.7.1.4", "Ktr along high-strength bars", "Ktr ≥ 0.5db along ld and laps", Scope.BEAM,
           "development", applies_if=Trait.HIGH_GRADE),
        _R("9.7.5.1-2", "Size and spacing of torsion bars", "torsion bars round the stirrup", _WHOLE,
           "side_bars", Need.SIDE_BARS, Trait.TORSION),
        _R("9.7.5.3-4, 9.7.6.3.2", "Extent and anchorage of torsion steel", "extent of the torsion steel",
           Scope.BEAM, "torsion", applies_if=Trait.TORSION),
        _R("9.2.4.3, 7.5.2.3", "Transverse steel in a flange", "transverse steel in the flange",
           applies_if=Trait.FLANGE),
        _R("9.7.7, 9.8.1.6", "Structural integrity", "structural integrity", Scope.BEAM, "integrity", Need.INTEGRITY),
        _R("9.7.7.3", "Integrity bars inside the column's", "that the continuous bars pass inside the columns' bars",
           applies_if=Trait.COLUMNS),
    ),
    "Stirrups": (
        _R("9.7.6.2.2", "Spacing along the beam", "spacing", _SHEAR, "max_spacing", Need.STIRRUPS, Trait.STIRRUPS),
        _R("9.7.6.2.2", "Spacing of legs across the web", "spacing of the legs", _SHEAR, "leg_spacing", Need.LEGS,
           Trait.STIRRUPS),
        _R("9.7.6.1, 25.7.1", "A bar in each bend", "a bar in each bend", _WHOLE, "stirrup_anchorage", Need.HANGERS,
           Trait.STIRRUPS),
        _R("25.7.1, 25.3.2, 9.7.6.3.1", "Hooks and closure of stirrups", "their hooks and closure",
           applies_if=Trait.STIRRUPS),
        _R("9.7.6.4.3", "Spacing of ties round compression bars", "ties round compression bars", _WHOLE, "max_spacing",
           Need.STIRRUPS, Trait.COMPRESSION_BARS),
        _R("9.7.6.4.2", "Size of those ties", "ties round compression bars", _WHOLE, "tie_size", Need.STIRRUPS,
           Trait.COMPRESSION_BARS),
        _R("9.7.6.4.1, 9.7.6.4.4", "Closed ties that brace alternate bars", "that closed ties brace compression bars",
           applies_if=Trait.COMPRESSION_BARS),
        _R("R9.7.6.2.1", "Hanger stirrups", "hangers where another beam frames in", applies_if=Trait.POINT_LOADS),
    ),
    "Seismic frames": (
        _R("18.4.2.2, 18.6.3.2", "Ratios of moment strengths", "moment ratios", Scope.FRAME, "moment_ratio",
           applies_if=Trait.SWAYS),
        _R("18.4.2.3, 18.6.5", "Shear when both ends yield", "capacity shear", Scope.FRAME, "capacity_shear",
           applies_if=Trait.SWAYS),
        _R("18.4.2.4-5, 18.6.4", "Spacing of hoops", "hoops", Scope.FRAME, "hoop_spacing", applies_if=Trait.SWAYS),
        _R("18.6.2.1(a-b)", "Span and width", "proportions", Scope.FRAME, "frame_size", applies_if=Trait.SPECIAL),
        _R("18.6.4.2", "Legs that hold the bars", "hoops", Scope.FRAME, "hoop_legs", applies_if=Trait.SPECIAL),
        _R("18.8.2.3", "Depth of the joint", "depth of the joints", Scope.FRAME, "joint_depth", Need.COLUMN_DEPTH,
           Trait.SPECIAL),
        _R("18.6.2.1(c)", "Width beside the column", "how far the beam overhangs the column",
           applies_if=Trait.SPECIAL),
        _R("18.7.3.2", "Strong column, weak beam", "strong column, weak beam", applies_if=Trait.SPECIAL),
        _R("18.4.4, 18.8.3-4", "Shear and hoops in the joints", "joint shear", applies_if=Trait.SWAYS),
        _R("18.2.6-8, 20.2.2.5", "Ductile bars, couplers and welds", "the bars' specification, couplers and welds",
           applies_if=Trait.SPECIAL),
    ),
    "In the building": (
        _R("18.3.2, 18.4.2.1, 18.6.3.1", "Seismic detailing", "seismic detailing", Scope.FRAME, "frame_steel",
           Need.SEISMIC_FRAME),
        _R("20.5.1, 19.3, 4.11", "Exposure and fire", "exposure and fire"),
        _R("9.2.2, 22.8", "Joints and bearing", "joints and bearing"),
        _R("6.3.1, 9.7.3", "Restraint of an end taken as pinned", "top steel for any restraint of a pinned end",
           applies_if=Trait.PINNED_END),
        _R("10, 15, 6.6.4", "The columns, and sway", "the columns, and lateral loads", applies_if=Trait.COLUMNS),
        _R("22.7", "Torsion in the supporting edge beam", "torsion in the edge beam", applies_if=Trait.SPANDREL),
        _R("9.8.1.7, 24.4", "The slab between joists", "the slab between the ribs, and its steel",
           applies_if=Trait.JOIST),
        _R("9.2.1.3, 20.6", "Embedments and openings", "openings"),
        _R("9.2.3.2, 9.3.4, 9.6.2, 9.7.4, 20.3, 24.5, 25.8-9", "Prestressing", "", applies_if=Trait.NEVER),
        _R("9.2.4.1, 9.3.2.2", "Composite beams", "", applies_if=Trait.NEVER),
        _R("9.7.1.5, 9.7.3.6-7, 9.7.6.2.3-4, 25.6", "Bundled, bent and inclined bars; varying sections", "",
           applies_if=Trait.NEVER),
    ),
}
# fmt: on


def name_the_unchecked(sheet: Sheet, scope: Scope, traits: Set[Trait], lacking: Mapping[Need, str]) -> None:
    """List on the sheet the requirements that apply to this beam and were not checked.

    `lacking` says, for each thing that a check needs and was not given, how to give it.
    """
    sheet.not_checked[:0] = _lines(scope, frozenset(traits), tuple(lacking.items()))


def count_as_checked(sheet: Sheet, topic: str) -> None:
    """Take a topic off that list, where a calculation has gone beyond its scope to check it."""

    def without_it(line: str) -> str:
        group, _, topics = line.partition(": ")
        if group not in TABLE:
            return line
        left = [each for each in topics.split("; ") if each != topic]
        return f"{group}: {'; '.join(left)}" if left else ""

    sheet.not_checked[:] = filter(None, map(without_it, sheet.not_checked))


@lru_cache(maxsize=256)
def _lines(scope: Scope, traits: frozenset[Trait], lacking: tuple[tuple[Need, str], ...]) -> tuple[str, ...]:
    mends = dict(lacking)
    lines = []
    for group, requirements in TABLE.items():
        topics: dict[str, str] = {}
        for each in requirements:
            if each.applies_if and each.applies_if not in traits:
                continue
            if scope not in each.checked_by:
                topics.setdefault(each.topic, each.topic)
            elif each.needs and each.needs in mends:
                topics[each.topic] = f"{each.topic} ({mends[each.needs]})"
        if topics:
            lines.append(f"{group}: {'; '.join(topics.values())}")
    return tuple(lines)
