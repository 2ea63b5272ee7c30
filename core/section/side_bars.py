"""Bars on the side faces: skin steel in a deep web (9.7.2.3), and longitudinal steel for torsion (9.7.5)."""

from collections.abc import Collection, Mapping

from rcbeam.core.bars import Bars
from rcbeam.core.checks import ALLOWANCE, Check, CheckId, all_hold, at_most, failures
from rcbeam.core.engine.kinds import AREA, LENGTH, BySystem
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import cracks as f
from rcbeam.core.formulas import torsion
from rcbeam.core.model import Cover, Face
from rcbeam.core.records import record
from rcbeam.core.section.explaining import as_it_applies
from rcbeam.core.section.layering import Arrangement, area_of
from rcbeam.core.sheet import Sheet

_GREATEST_H_LESS_D = BySystem(4, 100)  # two layers of bars
TORSION_BAR_SPACING = BySystem(12, 300)


@record
class SideFace:
    """One side of the web. `offsets` run from the top and the bottom to the nearest main bars on it."""

    h: float
    offsets: Mapping[Face, float]
    cover: Cover
    bars: Bars | None

    @classmethod
    def between(cls, h: float, main: Mapping[Face, Arrangement], cover: Cover, bars: Bars | None) -> "SideFace":
        """The side face between those main bars. A face without bars has its hangers in the stirrup's corners."""
        offsets: dict[Face, float] = {"bottom": cover.to_bar, "top": cover.to_bar}
        for face, arrangement in main.items():
            rows = arrangement.rows
            offsets[face] = max((row.y for row in rows if len(row.bars) > 1), default=rows[0].y)
        return cls(h, offsets, cover, bars)

    def spacing(self, sheet: Sheet) -> float:
        """The spacing of the bars up the face, with the side bars spread evenly between the top and bottom ones."""
        y = [named(f"y_{face}", offset) for face, offset in self.offsets.items()]
        return sheet(f.side_bar_spacing, h=self.h, y=y, n=len(self.bars) if self.bars else 0)


@record
class Skin:
    """What each side face needs over the half in tension. Only 318-99 asks for an area."""

    s_max: float
    As_s: float = 0.0


def may_need_skin(sheet: Sheet, h: float | None, d: float | None) -> bool:
    """Whether the web needs skin steel, or is not known to be too shallow for it (9.7.2.3)."""
    if d and sheet.edition.service.skin_on_d:
        return sheet.evaluate(f.needs_skin, depth=d)
    if h:
        return sheet.evaluate(f.needs_skin, depth=h)
    return not d or sheet.evaluate(f.needs_skin, depth=d + sheet.pick(_GREATEST_H_LESS_D))


def skin_needed(sheet: Sheet, h: float | None, d: float | None, bar_cover: float, fs: float) -> Skin | None:
    """The skin steel that each side face needs (9.7.2.3). None where the web is not known to be deep enough."""
    depth = (d or h) if sheet.edition.service.skin_on_d else h
    if depth is None and d and sheet.evaluate(f.needs_skin, depth=d):
        depth = d  # h is more still
    if depth is None:
        return None
    depth = named("d" if depth == d else "h", depth)
    if not sheet(f.needs_skin, depth=depth):
        return None
    if sheet.edition.service.skin_on_d:
        return Skin(as_it_applies(sheet, f.skin_spacing_1999, d=depth), sheet(f.skin_area_1999, d=depth))
    rule = sheet.edition.service.max_bar_spacing.named("skin_s_max", "Greatest spacing of skin bars", "skin")
    return Skin(as_it_applies(sheet, rule, fs=fs, cc=bar_cover))


def usual_skin(sheet: Sheet, h: float, d: float | None, cover: Cover, fy: float) -> Skin | None:
    """The same, at the service stress that the code allows us to assume (24.3.2)."""
    fs = named("fs_service", sheet.evaluate(sheet.edition.service.default_fs, fy=fy))
    return skin_needed(sheet, h, d, cover.to_bar, fs)


def ask_for_skin(sheet: Sheet, skin: Skin, *, given: bool = False) -> None:
    """Warn of the skin steel (9.7.2.3), and make a pass depend on it unless side bars are `given`."""
    spacing = sheet.show_limit(max(skin.s_max, 0), LENGTH)
    sheet.warn("skin_steel", f"Both side faces need skin bars over the half in tension, at most {spacing} apart.")
    if not given:
        sheet.pass_only_if(f"side bars are added as skin steel, at most {spacing} apart")


def check_skin(
    sheet: Sheet, side: SideFace, d: float, As: float, fy: float, in_tension: Collection[Face], *, spread: bool = False
) -> list[Check]:
    """The side bars as skin steel, over each half that is in tension (9.7.2.3).

    With `spread`, they must also serve the whole depth.
    """
    skin = usual_skin(sheet.scratch(), side.h, d, side.cover, fy)
    if not skin:
        return []
    ask_for_skin(sheet, skin, given=bool(side.bars))
    if not side.bars:
        return []

    skin = usual_skin(sheet, side.h, d, side.cover, fy) or skin  # its steps show only beside a check
    trial = sheet.scratch()
    will_do_spread = all_hold(_check_skin_at(trial, side.bars, side.spacing(trial), skin, d, As))
    if will_do_spread or spread or len(in_tension) != 1:
        return _check_skin_at(sheet, side.bars, side.spacing(sheet), skin, d, As)
    (face,) = in_tension
    sheet.pass_only_if(f"the side bars all stand in the {face} half of the web")
    s = sheet(f.skin_bar_spacing, h=side.h, y=side.offsets[face], n=len(side.bars))
    return _check_skin_at(sheet, side.bars, s, skin, d, As)


def _check_skin_at(sheet: Sheet, bars: Bars, s: float, skin: Skin, d: float, As: float) -> list[Check]:
    s_max = max(skin.s_max, 0)
    remedy = f"Use more side bars, at most {sheet.show_limit(s_max, LENGTH)} apart."
    checks = [at_most(CheckId.SIDE_BARS, "Spacing of the side bars, as skin steel", s, s_max, LENGTH, "skin", remedy)]
    if skin.As_s:
        needed = sheet(f.skin_bar_area_1999, As_s=skin.As_s, s=s, As=As, d=d)
        remedy = "Use larger side bars, or more of them."
        checks.append(
            Check(CheckId.SIDE_BARS, "Area of each side bar", needed, bars.smallest.area, AREA, "skin", remedy)
        )
    return checks


def check_torsion_bars(
    sheet: Sheet, side: SideFace, main: Mapping[Face, Arrangement], bw: float, s: float
) -> list[Check]:
    """The bars round closed stirrups at `s`: near enough to each other, and stiff enough to span that (9.7.5)."""
    limit = sheet.pick(TORSION_BAR_SPACING)
    apart = f"at most {sheet.show(limit, LENGTH)} apart"
    db_min = as_it_applies(sheet, torsion.least_bar_diameter, s=s)

    def check_spacing(id: CheckId, which: str, spacing: float) -> Check:
        title = f"Spacing of the {which} bars, for torsion"
        return at_most(id, title, spacing, limit, LENGTH, "torsion_bars", f"Use more {which} bars, {apart}.")

    def check_size(id: CheckId, which: str, bars: Bars) -> Check:
        title = f"Diameter of the {which} bars, for torsion"
        remedy = "Use larger bars, or space the stirrups closer."
        return Check(id, title, db_min, bars.smallest.db, LENGTH, "torsion_bars", remedy)

    checks = []
    for face, arrangement in main.items():
        outer = arrangement.rows[0]
        across = sheet.evaluate(
            f.bar_spacing, bw=bw, dc=outer.y, n=max(len(outer.bars), 2)
        )  # from corner to corner, at most
        checks += failures(check_spacing(CheckId.TORSION, face, across), check_size(CheckId.TORSION, face, outer.bars))
    if side.bars:
        checks.append(check_spacing(CheckId.SIDE_BARS, "side", side.spacing(sheet)))
        checks += failures(check_size(CheckId.SIDE_BARS, "side", side.bars))
    elif needs_torsion_bars(sheet, side):
        sheet.pass_only_if(f"side bars are added for torsion, {apart}")
    return checks


def needs_torsion_bars(sheet: Sheet, side: SideFace) -> bool:
    """Whether the bars up a side face are too far apart for torsion (9.7.5)."""
    return side.spacing(sheet.scratch()) > sheet.pick(TORSION_BAR_SPACING) * (1 + ALLOWANCE)


def torsion_steel_for_faces(sheet: Sheet, side: SideFace, Al: float, ph: float) -> float:
    """What the top and bottom bars must supply of Aℓ (9.7.5).

    Side bars count for the part of the perimeter that is theirs.
    """
    if not side.bars:
        sheet.assume("The top and bottom bars each supply half of the longitudinal torsion steel")
        return Al
    As_side = area_of(sheet, side.bars, "As_side")
    return sheet(torsion.left_for_faces, Al=Al, As_side=As_side, n=len(side.bars), s=side.spacing(sheet), ph=ph)
