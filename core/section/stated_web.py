"""From a web and its stirrups as they were stated to the web that shear sees."""

from collections.abc import Mapping, Set
from typing import NamedTuple

from rcbeam.core.bars import Bar
from rcbeam.core.checks import Checked
from rcbeam.core.engine.kinds import STRESS, System
from rcbeam.core.engine.numbers import named
from rcbeam.core.model import USUAL_LEGS, Concrete, Covering, Section, Stirrup
from rcbeam.core.records import record
from rcbeam.core.requirements import Need, Scope, Trait
from rcbeam.core.section.assumed import depth_from_h, usual_stirrup
from rcbeam.core.section.axial import column_threshold
from rcbeam.core.section.concrete_shear import Web
from rcbeam.core.section.explaining import THE_SECTION, topic
from rcbeam.core.section.joist import check_joist
from rcbeam.core.section.materials import check_materials
from rcbeam.core.section.stated_steel import Amount, shown_area
from rcbeam.core.section.traits import ALONG_ANY_SPAN
from rcbeam.core.section.unchecked import name_unchecked_beside
from rcbeam.core.sheet import Sheet


class StirrupGrade(NamedTuple):
    """The stirrups' yield strength, as far as it was stated."""

    fyt: float | None
    plain_bar: Bar | None = None  # one of them that has no ribs


@record
class StatedWeb:
    """Without `d` the bars are laid inside the cover, and without `stirrup` there are none."""

    section: Section
    concrete: Concrete
    covering: Covering
    d: float | None
    As: Amount | None
    fy: float | None
    stirrup: Stirrup | None
    grade: StirrupGrade
    detailed: bool
    Nu: float | None = None
    joist: bool = False


def stirrups_fyt(sheet: Sheet, grade: StirrupGrade, fy: float | None) -> float:
    """The stirrups' yield strength: their own, or else that of the main bars (20.2.2.4)."""
    if not grade.fyt:
        assert fy, "the tool must require fyt or fy"
        sheet.assume("The stirrups have the main bars' strength (fyt)")
        return named("fyt", fy)
    if plain := grade.plain_bar:
        taken = f"It is taken at fyt = {sheet.show(grade.fyt, STRESS)}, as given; mild steel has about 250 MPa."
        sheet.warn("plain_bars", f"{plain.name} is a plain bar, and ACI 318 asks for deformed stirrups. {taken}")
    return grade.fyt


def bar_of(stirrup: Stirrup | None, system: System) -> Bar:
    """The bar inside which the main bars lie: the stirrup's own, or a usual one that gives its area."""
    if stirrup and stirrup.bar:
        return stirrup.bar
    return usual_stirrup(stirrup.Av / (stirrup.legs or USUAL_LEGS) if stirrup else 0.0, system)


def web_of(sheet: Sheet, stated: StatedWeb, *, counts_bars: bool = False) -> Checked[Web]:
    """The web, with the checks of its materials (19.2.1.1, 20.2.2.4).

    `counts_bars` is for a calculation that also counts the main bars at their full strength.
    """
    sheet = topic(sheet, *THE_SECTION)
    rules, fc = sheet.edition.shear, stated.concrete.fc
    checks = check_materials(sheet, fc, stated.fy if counts_bars else None)
    d = stated.d or _depth(sheet, stated)
    fyt = stirrups_fyt(sheet, stated.grade, stated.fy) if stated.stirrup else None
    As = None
    fy = None
    if stated.As and rules.Vc_needs_steel(detailed=stated.detailed):
        As = shown_area(sheet, stated.As, "As")
    elif rules.Vc_needs_steel(detailed=False):
        fy = stated.fy or stated.grade.fyt  # for As,min
    if stated.Nu and stated.Nu >= column_threshold(sheet.scratch(), stated.section, fc):
        sheet.warn("column", "Nu is 0.10 f'c Ag or more, so the member is a column: only its shear is treated here.")
    if stated.joist:
        checks += check_joist(sheet, stated.section, d, beam_spacing=None)
    return Checked(
        Web(stated.section, d, stated.concrete, fyt, fy, As, stated.detailed, stated.Nu, stated.joist), checks
    )


def _depth(sheet: Sheet, stated: StatedWeb) -> float:
    if stated.joist and not stated.stirrup:
        return depth_from_h(sheet, stated.section, stated.covering.inside(None), stated.As)
    bar = bar_of(stated.stirrup, sheet.system)
    if not (stated.stirrup and stated.stirrup.bar):
        sheet.assume(f"The bars lie inside a {bar.name} stirrup (d)")
    return depth_from_h(sheet, stated.section, stated.covering.inside(bar), stated.As)


def name_unchecked_beside_web(
    sheet: Sheet,
    scope: Scope,
    stated: StatedWeb,
    d: float,
    lacking: Mapping[Need, str],
    *,
    along: Set[Trait] = ALONG_ANY_SPAN,
    stirrups: bool = True,
    torsion: bool = False,
) -> None:
    """List what a calculation of shear leaves unchecked, with the spacing of legs whose number is not known."""
    knows_legs = stated.stirrup and stated.stirrup.legs
    if sheet.edition.shear.limits_leg_spacing and not knows_legs:
        lacking = {**lacking, Need.LEGS: "give legs"}
    section, fy = stated.section, stated.fy
    if stated.joist:
        along = {*along, Trait.JOIST}
    name_unchecked_beside(sheet, scope, section, d, fy, lacking, along=along, stirrups=stirrups, torsion=torsion)
