"""The elastic section, gross and cracked."""

from typing import NamedTuple

from rcbeam.core.engine.kinds import STRESS
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import elastic as f
from rcbeam.core.formulas import geometry
from rcbeam.core.model import Concrete, Section, Steel
from rcbeam.core.records import record
from rcbeam.core.section.explaining import as_it_applies, shown_if, stands_alone, topic
from rcbeam.core.section.flange import say_if_flange_is_idle
from rcbeam.core.section.materials import USUAL_FY, lambda_of
from rcbeam.core.sheet import Sheet

_ELASTIC_UP_TO = 0.6  # of f'c, past which concrete's stress is far from proportional to its strain
TRANSFORMED = ("Transformed section", "Replace the steel by concrete of equal stiffness, to have one material.")


@record
class Gross:
    """The uncracked concrete. `yt` runs from its centroid to the tension face."""

    Ig: float
    yt: float


@record
class Cracked:
    """The cracked transformed section."""

    section: Section
    steel: Steel
    n: float
    nAs: tuple[float, ...]  # the transformed area of each of the steel's layers
    displacing: tuple[bool, ...]  # whether each layer's is less the concrete that it displaces
    kd: float
    Icr: float


@record
class Stiffness:
    """What a section's effective moment of inertia is found from."""

    Ig: float
    Icr: float
    Mcr: float


class _Areas(NamedTuple):
    """The parts of a cracked section. `b` is the width at its neutral axis."""

    b: float
    Af: list[float]  # the overhangs, where the axis lies below them
    hf: float
    nAs: list[float]
    depths: list[float]


def gross_section(sheet: Sheet, section: Section) -> Gross:
    """Ig and yt of the concrete alone (24.2.3.5)."""
    Ig, y_top = _inertia_and_centroid(sheet, section)
    if y_top is None:
        return Gross(Ig, sheet(f.half_depth, h=section.depth))
    title = "Centroid to the tension face"
    if section.tension_face == "top":
        return Gross(Ig, sheet(geometry.same_length.named("yt", title), x=y_top))
    return Gross(Ig, sheet(geometry.depth_from_far_face.named("yt", title), h=section.depth, y=y_top))


def gross_inertia(sheet: Sheet, section: Section) -> float:
    """Ig of the concrete alone."""
    Ig, _ = _inertia_and_centroid(sheet, section)
    return Ig


def _inertia_and_centroid(sheet: Sheet, section: Section) -> tuple[float, float | None]:
    """Ig, and the depth of a T's centroid. A rectangle's needs no working."""
    bw, h, flange = section.bw, section.depth, section.flange
    if not flange or flange.bf == bw:
        return sheet(f.rectangle_inertia, bw=bw, h=h), None
    Af = sheet(f.overhang_area, bf=flange.bf, bw=bw, hf=flange.hf)
    y_top = sheet(f.tee_centroid, bw=bw, h=h, Af=Af, hf=flange.hf)
    return sheet(f.tee_inertia, bw=bw, h=h, Af=Af, hf=flange.hf, y_top=y_top), y_top


def cracked_section(sheet: Sheet, section: Section, steel: Steel, n: float, deduct_displaced: bool = True) -> Cracked:
    """kd and Icr of the cracked section, with its steel transformed to concrete (24.2.3.5).

    The neutral axis lies where the first moments of the areas above and below it balance.
    """

    def lies_above_axis(depth: float) -> bool:
        return _first_moment_about(depth, section, steel, n, deduct_displaced) < 0

    displacing = tuple(deduct_displaced and lies_above_axis(layer.depth) for layer in steel.layers)
    nAs = _transformed_areas(topic(sheet, *TRANSFORMED), steel, n, displacing)
    depths = [layer.depth for layer in steel.layers]

    sheet = topic(sheet, "Neutral axis", "Find the depth kd of the concrete that is in compression.")
    flange = section.compression_flange
    hf = flange.hf if flange else 0.0
    if flange and lies_above_axis(hf):
        sheet.say("Take the axis to lie in the web, so that the overhangs are wholly in compression.")
        areas = _Areas(section.bw, [sheet(f.overhang_area, bf=flange.bf, bw=section.bw, hf=hf)], hf, nAs, depths)
    else:
        if flange:
            sheet.say("Take the axis to lie in the flange, so that the section acts as a rectangle of width bf.")
        say_if_flange_is_idle(sheet, section)
        areas = _Areas(section.b, [], hf, nAs, depths)
    kd = _neutral_axis(sheet, areas)
    if flange:
        sheet(f.axis_in_web, kd=kd, hf=hf)
    if stands_alone(sheet):
        _show_balance(sheet, areas, kd)

    sheet = topic(sheet, "Cracked inertia", "Sum the second moments of the same areas about the neutral axis.")
    Icr = sheet(f.cracked_inertia, b=areas.b, kd=kd, nAs=nAs, d=depths, Af=areas.Af, hf=hf)
    return Cracked(section, steel, n, tuple(nAs), displacing, kd, Icr)


def _transformed_areas(sheet: Sheet, steel: Steel, n: float, displacing: tuple[bool, ...]) -> list[float]:
    """The area of concrete that is as stiff as each layer of the steel."""
    sheet.say("Cracked concrete carries no tension, and the steel acts as n times its area of concrete.")
    areas = []
    for layer, displaces in zip(steel.layers, displacing, strict=True):
        rule = f.transformed_displacing if displaces else f.transformed
        name = "n" + getattr(layer.As, "symbol", "As")
        areas.append(sheet(rule.named(name), n=n, As=layer.As))
    return areas


def _neutral_axis(sheet: Sheet, areas: _Areas) -> float:
    """kd, as the root of the quadratic in which the first moments balance."""
    b, Af, hf, nAs, depths = areas
    is_singly_reinforced = len(nAs) == 1 and not Af
    width = getattr(b, "symbol", "b")
    others = "nAs·(d − kd)" if is_singly_reinforced else "ΣAi·(yi − kd), for each other area Ai at its depth yi"
    sheet.say(lambda: f"The first moments about the neutral axis balance: {width}·kd²/2 = {others}.")
    A = shown_if(sheet, not is_singly_reinforced)(f.area_sum, nAs=nAs, Af=Af)
    Q = sheet(f.first_moment, nAs=nAs, d=depths, Af=Af, hf=hf)
    area = "nAs" if is_singly_reinforced else "A"
    sheet.say(
        lambda: (
            f"So ({width}/2)·kd² + {area}·kd − Q = 0, which is "
            f"{sheet.show(b / 2)} kd² + {sheet.show(A)} kd − {sheet.show(Q)} = 0."
        )
    )
    return sheet(f.cracked_axis, A=named("nAs", A) if is_singly_reinforced else A, Q=Q, b=b)


def _show_balance(sheet: Sheet, areas: _Areas, kd: float) -> None:
    """The first moment on each side of the axis, by which a reader can prove the root."""
    b, Af, hf, nAs, depths = areas
    above = [i for i, depth in enumerate(depths) if depth < kd]
    below = [i for i, depth in enumerate(depths) if depth >= kd]
    sheet.say("To check the root, compare the first moments on the two sides of the axis.")
    sheet(f.moment_in_compression, b=b, kd=kd, Af=Af, hf=hf, nAs=[nAs[i] for i in above], d=[depths[i] for i in above])
    sheet(f.moment_in_tension, nAs=[nAs[i] for i in below], d=[depths[i] for i in below], kd=kd)


def _first_moment_about(depth: float, section: Section, steel: Steel, n: float, deduct_displaced: bool) -> float:
    """Of the cracked section, were its axis at `depth`. It is negative while the true axis lies deeper."""
    concrete = section.bw * depth**2 / 2
    if flange := section.compression_flange:
        compressed = min(depth, flange.hf)
        concrete += (flange.bf - section.bw) * compressed * (depth - compressed / 2)
    bars = 0.0
    for layer in steel.layers:
        ratio = n - 1 if deduct_displaced and layer.depth < depth else n
        bars += ratio * layer.As * (depth - layer.depth)
    return concrete + bars


def stiffness_of(sheet: Sheet, section: Section, concrete: Concrete, Icr: float) -> Stiffness:
    """Ig and Mcr of the section, beside its Icr (24.2.3.5)."""
    sheet = topic(sheet, "Cracking moment", "Find the moment that cracks the gross section, whose steel is ignored.")
    gross = gross_section(sheet, section)
    return Stiffness(gross.Ig, Icr, cracking_moment(sheet, gross, concrete))


def cracking_moment(sheet: Sheet, gross: Gross, concrete: Concrete) -> float:
    """Mcr, at which the tension face reaches the modulus of rupture (24.2.3.5, 19.2.3.1)."""
    sheet.say("The section cracks when the stress at its tension face reaches the modulus of rupture.")
    fr = sheet(sheet.edition.materials.rupture_modulus, lam=lambda_of(sheet, concrete), fc=concrete.fc)
    return sheet(f.cracking_moment, fr=fr, Ig=gross.Ig, yt=gross.yt)


def effective_inertia(sheet: Sheet, stiffness: Stiffness, Ma: float, tag: str = "") -> float:
    """Ie under the service moment `Ma` (24.2.3.5). `tag` ends the ids of its steps."""
    rules = sheet.edition.service
    Ig, Icr, Mcr = stiffness.Ig, stiffness.Icr, stiffness.Mcr
    if rules.has_cracked is f.past_two_thirds_cracking:
        sheet.say("Restrained shrinkage cracks a member early, so only two thirds of Mcr counts.")
    if sheet(rules.has_cracked.named(f"cracked{tag}"), Ma=Ma, Mcr=Mcr):
        sheet.say("Once cracked, a member is still stiffened by the concrete between its cracks: Icr ≤ Ie ≤ Ig.")
        return as_it_applies(sheet.so(), rules.effective_inertia.named(f"Ie{tag}"), Mcr=Mcr, Ma=Ma, Ig=Ig, Icr=Icr)
    return sheet.so()(f.uncracked.named(f"Ie{tag}"), Ig=Ig)


def service_stresses(sheet: Sheet, cracked: Cracked, Ma: float, fc: float | None, fy: float | None) -> float:
    """The greatest stress in the steel under `Ma`, with a warning where the section is no longer elastic."""
    kd, Icr = cracked.kd, cracked.Icr
    sheet = topic(sheet, "Service stresses", "Apply the bending formula to the cracked section.")
    sheet.say("Stress grows with the distance from the neutral axis, and is n times as great in the steel.")
    fs = sheet(f.steel_stress, n=cracked.n, Ma=Ma, d=cracked.steel.d, kd=kd, Icr=Icr)
    fc_service = sheet(f.concrete_stress, Ma=Ma, kd=kd, Icr=Icr)
    if cracked.steel.dt != cracked.steel.d:
        rule = f.steel_stress.named("fs_outer", "Service stress in the outer layer")
        fs = sheet(rule, n=cracked.n, Ma=Ma, d=cracked.steel.dt, kd=kd, Icr=Icr)
    usual_fy = sheet.pick(USUAL_FY)
    if fs > (fy or usual_fy):
        yields = "is past yield" if fy else "would yield ordinary bars"
        sheet.warn("not_elastic", f"fs = {sheet.show(fs, STRESS)} {yields}: the elastic figures do not hold.")
    elif fc and fc_service > _ELASTIC_UP_TO * fc:
        stress = sheet.show(fc_service, STRESS)
        sheet.warn("not_elastic", f"The concrete stress, {stress}, is over 0.6 f'c: the elastic figures are rough.")
    return fs
