"""What a calculation hands to its drawing: the core's own objects, in lb-in or N-mm."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from rcbeam.core.analysis.envelope import Analysis
from rcbeam.core.bars import Bars
from rcbeam.core.checks import Check
from rcbeam.core.member.reinforcement import Reinforcement
from rcbeam.core.member.survey import Finding
from rcbeam.core.model import Cover, Position, Section, Steel, Stirrup, Stirrups
from rcbeam.core.records import record
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.cracked import Cracked
from rcbeam.core.section.side_bars import SideFace
from rcbeam.core.section.strength import Strength
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.layout import HalfSpanLayout

if TYPE_CHECKING:  # so that the server starts without them
    from rcbeam.core.member.bar_schedule import ScheduleEntry
    from rcbeam.core.member.frame.check import FrameCheck
    from rcbeam.core.member.slab_model import Slab
    from rcbeam.core.section.bar_fit import BarsInWeb, Fit
    from rcbeam.core.section.shear import ShearStrength
    from rcbeam.core.section.slab import SlabBars
    from rcbeam.core.section.stated_web import StatedWeb


@record
class FlangeSubject:
    section: Section  # with the effective flange, and no depth
    position: Position
    available: float  # the spacing of the webs, or an isolated flange's real width


@record
class SectionSubject:
    section: Section
    steel: Steel
    bars: tuple[Bars | None, ...]  # one for each of `steel.layers`; None where only an area is known
    strength: Strength | None = None
    cracked: Cracked | None = None
    cover: Cover | None = None  # where it placed the bars
    stirrups: Stirrups | None = None
    side: SideFace | None = None


@record
class LayoutSubject:
    """A simple span: one half, which stands for both; or the left and the right."""

    halves: Sequence[HalfSpanLayout]
    web: Web
    stirrup: Stirrup
    point_loads: Sequence[tuple[float, float]]  # from the left face, and factored


@record
class WebSubject:
    stated: "StatedWeb"
    s: float | None
    strength: "ShearStrength"


@record
class FitSubject:
    web: "BarsInWeb"
    found: "Fit"


@record
class FrameSubject:
    found: "FrameCheck"
    checks: Sequence[Check]  # those of its concrete too


@record
class BeamSubject:
    """`core.member.stations` gives its envelopes and capacities. Without `reinforcement` it was only analysed."""

    sheet: Sheet
    checks: Sequence[Check]  # every one, with its place
    analysis: Analysis  # with the geometry and all loads, self-weight included
    sections: tuple[Section, ...]  # one for each span; empty where none was given
    reinforcement: Reinforcement | None = None  # its `beam` has the bars and stirrup zones
    findings: Sequence[Finding] = ()  # each check, with the work that a review may do again
    slab: "Slab | None" = None  # where it is a strip of slab
    across: "SlabBars | None" = None  # its bars for shrinkage
    schedule: Sequence["ScheduleEntry"] = ()  # where it was designed
