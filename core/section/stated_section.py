"""The check of a whole section, from what was stated of it."""

from collections.abc import Mapping
from dataclasses import replace

from rcbeam.core.bars import Bar, Bars
from rcbeam.core.checks import ALLOWANCE, CHECKS_OF_STRENGTH, Check, Checked
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.model import Concrete, Covering, Face, Materials, Section, Stirrups
from rcbeam.core.records import record
from rcbeam.core.section.check import Actions, ReinforcedSection, SectionCheck, check_lone_section
from rcbeam.core.section.detailing import check_clear_cover, check_cover, check_slab_cover
from rcbeam.core.section.flange import effective_part, under_flange
from rcbeam.core.section.joist import check_joist
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.outline import Outline, bent_section
from rcbeam.core.section.stated_web import StirrupGrade, stirrups_fyt
from rcbeam.core.sheet import Sheet

_ROUNDED_DEPTH = 1.01  # a stated d may be this much more than the bars give, as h − 2.5 in often is


@record
class StatedSection:
    """The bars lie inside `stirrup_bar`, whether or not there are stirrups. Only a joist may do without it."""

    outline: Outline
    concrete: Concrete
    materials: Materials
    covering: Covering
    bars: Mapping[Face, Bars]
    side: Bars | None
    stirrups: Stirrups | None
    stirrup_bar: Bar | None
    grade: StirrupGrade
    detailed_Vc: bool
    determinate: bool
    joist: bool = False
    d: float | None = None  # in place of the depth at which the bars lie


def with_effective_flange(sheet: Sheet, section: Section, actions: Actions) -> Checked[Section]:
    """The section, with its flange cut to what the code lets work (6.3.2) if the actions compress it."""
    is_compressed = "bottom" in actions.moments or (actions.Nu or 0) > 0
    if not section.compression_flange or not is_compressed:
        return Checked(section, [])
    flange, checks = effective_part(under_flange(sheet), section.bw, section.compression_flange)
    return Checked(replace(section, flange=flange), checks)


def check_stated_section(sheet: Sheet, stated: StatedSection, actions: Actions) -> SectionCheck:
    """Every check of a section (chapter 9), after those of its materials, its cover and its flange (6.3.2)."""
    materials, stirrups = stated.materials, stated.stirrups
    section = bent_section(sheet, stated.outline, "bottom")
    checks = check_materials(sheet, materials.fc, materials.fy)
    cover = stated.covering.inside(stated.stirrup_bar)
    if stated.joist:
        checks += check_joist(sheet, section, d=None, beam_spacing=None)
        checks += check_slab_cover(sheet, cover, max(bars.largest for bars in stated.bars.values()))
    else:
        checks += check_cover(sheet, stated.covering, stated.stirrup_bar if stirrups else None)
    section, of_flange = with_effective_flange(sheet, section, actions)
    checks += of_flange
    reinforced = ReinforcedSection(
        section=section,
        concrete=stated.concrete,
        materials=materials,
        fyt=stirrups_fyt(sheet, stated.grade, materials.fy) if stirrups else materials.fy,
        cover=cover,
        bars=stated.bars,
        stirrups=stirrups,
        detailed_Vc=stated.detailed_Vc,
        determinate=stated.determinate,
        side=stated.side,
        joist=stated.joist,
        d=stated.d,
    )
    found = check_lone_section(sheet, reinforced, actions)
    if stated.d:
        checks += _check_given_depth(sheet, stated, found, actions, stated.d)
    return replace(found, checks=checks + found.checks)


def _check_given_depth(
    sheet: Sheet, stated: StatedSection, found: SectionCheck, actions: Actions, d: float
) -> list[Check]:
    """A `d` below where the bars lie is a condition of a pass, and fails if it leaves too little cover (20.5.1.3)."""
    h, cover = found.reinforced.section.depth, found.reinforced.cover
    checks = []
    for face in actions.pulled_of(found.arrangements):
        arrangement = found.arrangements[face]
        if len(arrangement.rows) > 1:
            sheet.assume(f"Every layer of the {face} bars counts at the given d, for εt too (d)")
        placed = h - arrangement.y
        is_rounded = d <= placed * _ROUNDED_DEPTH
        given, real = sheet.show(d, LENGTH), sheet.show(placed, LENGTH)
        if not is_rounded or _rests_on_depth(found, d / placed):
            sheet.pass_only_if(f"the {face} bars lie at d = {given}, though their cover and layers give {real}")
        if is_rounded:
            continue
        bar = arrangement.bars.largest
        stirrup = stated.stirrups and stated.stirrup_bar
        left = max(h - d - bar.db / 2 - (stirrup.db if stirrup else 0), 0)  # even if they all lay in one layer
        thin = (
            check_slab_cover(sheet, replace(cover, clear=left), bar) if stated.joist else check_clear_cover(sheet, left)
        )
        remedy = f"Leave d out: the cover and the layers put the {face} bars at {real}."
        checks += [replace(check, title=f"Cover that d leaves at the {face}", remedy=remedy) for check in thin]
    return checks


def _rests_on_depth(found: SectionCheck, excess: float) -> bool:
    """Whether a strength could fall short without that much more depth. None grows faster than its square."""
    strengths = (check for check in found.checks if check.id in CHECKS_OF_STRENGTH)
    return excess > 1 + ALLOWANCE and any(check.ratio * excess**2 > 1 for check in strengths)
