"""What a seismic frame asks of a beam's materials, its proportions and the amount of its steel."""

from rcbeam.core.bars import NO_BARS, Bars
from rcbeam.core.checks import Check, CheckId, absent, at_most, failures
from rcbeam.core.engine.kinds import AREA, DISTANCE, LENGTH, RATIO, STRESS, BySystem
from rcbeam.core.engine.numbers import named
from rcbeam.core.engine.provisions import Provision
from rcbeam.core.formulas import flexure
from rcbeam.core.formulas import seismic as f
from rcbeam.core.member.folding import steps_since
from rcbeam.core.member.frame.model import PLACE_NAMES, PLACES, Cage, Frame, FrameBeam, Place, PlacedBars
from rcbeam.core.model import FACES, Concrete, Face, Steel
from rcbeam.core.section.flexure import check_min_steel
from rcbeam.core.section.materials import grade_of
from rcbeam.core.sheet import Sheet

CONTINUOUS_BARS = 2  # in each face
_SPECIAL_FC_MIN = BySystem(3000, 21)
_FY_OF_GRADE = {60: BySystem(60_000, 420), 80: BySystem(80_000, 550)}
_RHO_MAX = 0.025
_RHO_MAX_GRADE_80 = 0.02


def check_frame_materials(sheet: Sheet, frame: Frame, concrete: Concrete, fy: float) -> list[Check]:
    """The failed checks of the narrower limits that a seismic frame puts on its materials (18.2.5, 18.2.6)."""
    rules = sheet.edition.seismic
    if frame == "gravity":
        return []
    if frame != "special":
        return _check_grade(sheet, fy, rules.greatest_grade, "frame_grade")

    checks = _check_grade(sheet, fy, rules.special.greatest_grade, "special_grade")
    fc_min = sheet.pick(_SPECIAL_FC_MIN)
    title = "Least concrete strength of a special frame"
    remedy = f"Use concrete of at least {sheet.show(fc_min, STRESS)}."
    checks.append(Check(CheckId.MATERIALS, title, fc_min, concrete.fc, STRESS, "special_concrete", remedy))
    if concrete.type != "normalweight":
        fc_max = sheet.pick(rules.special.lightweight_fc_max)
        title = "Greatest strength of lightweight concrete in a special frame"
        remedy = f"Design with f'c of at most {sheet.show(fc_max, STRESS)}, or use normalweight concrete."
        checks.append(at_most(CheckId.MATERIALS, title, concrete.fc, fc_max, STRESS, "special_concrete", remedy))
        if has_grade_80_rules(sheet, fy):
            title = "Grade 80 bars need joints of normalweight concrete"
            checks.append(absent(CheckId.MATERIALS, title, "joint_depth", "Use Grade 60, or normalweight concrete."))
    return failures(*checks)


def _check_grade(sheet: Sheet, fy: float, greatest: int, provision: Provision) -> list[Check]:
    if grade_of(fy, sheet.system) <= greatest:
        return []
    fy_max = sheet.pick(_FY_OF_GRADE[greatest])
    remedy = f"Use bars of Grade {greatest} ({sheet.show(fy_max, STRESS)}) or lower."
    return [at_most(CheckId.MATERIALS, "Greatest steel strength in this frame", fy, fy_max, STRESS, provision, remedy)]


def has_grade_80_rules(sheet: Sheet, fy: float) -> bool:
    """Whether a special frame's bars are above Grade 60, in an edition that allows that on stricter terms (18.2.6)."""
    return min(grade_of(fy, sheet.system), sheet.edition.seismic.special.greatest_grade) > 60


def check_proportions(sheet: Sheet, beam: FrameBeam, d: float) -> list[Check]:
    """The least span and width of a special frame's beam (18.6.2.1)."""
    ln_min = sheet(f.least_span, d=d)
    bw_min = sheet(sheet.edition.seismic.special.least_width, h=beam.section.depth)
    shallower = "Make the beam shallower, or design it as a coupling beam, which is out of scope."
    wider = f"Widen the beam to {sheet.show_limit(bw_min, LENGTH, least=True)}."
    return [
        Check(
            CheckId.FRAME_SIZE, "Clear span in a special frame", ln_min, beam.ln, DISTANCE, "special_size", shallower
        ),
        Check(CheckId.FRAME_SIZE, "Width in a special frame", bw_min, beam.section.bw, LENGTH, "special_size", wider),
    ]


def check_frame_steel(sheet: Sheet, beam: FrameBeam, cage: Cage) -> list[Check]:
    """The bars that must run through, and a special frame's least and greatest steel (18.3.2, 18.4.2.1, 18.6.3.1)."""
    rules = sheet.edition.seismic
    if beam.is_special:
        checks = _check_continuous_bars(sheet, cage, "special_steel")
        sheet.say("Too much steel would keep a hinge from turning. As and d are those of the sections below.")
        mark = sheet.mark()
        for place in PLACES:
            for face, placed in cage[place].items():
                checks += _check_amount(sheet.tagged(f"{place}_{face}"), beam, place, face, placed)
        ratios = steps_since(sheet, mark)
        greatest = max(ratios, key=lambda step: step.value, default=None)
        for step in ratios:
            step.folded = step is not greatest
        return checks
    if beam.frame == "gravity" or not rules.asks_for_two_bars:
        return []
    provision: Provision = "ordinary_bars" if beam.frame == "ordinary" else "intermediate_bars"
    checks = _check_continuous_bars(sheet, cage, provision)
    if rules.asks_for_a_quarter:
        checks.append(_check_quarter(sheet, cage, provision))
    return checks


def bars_along(cage: Cage, face: Face) -> list[Bars]:
    """That face's bars at each place."""
    return [cage[place][face].bars if face in cage[place] else NO_BARS for place in PLACES]


def through_bars(cage: Cage, face: Face) -> Bars:
    """The bars that all three places have, and that can so run from end to end."""
    through, *others = bars_along(cage, face)
    for bars in others:
        through -= through - bars
    return through


def _check_continuous_bars(sheet: Sheet, cage: Cage, provision: Provision) -> list[Check]:
    checks = []
    for face in FACES:
        fewest = min(map(len, bars_along(cage, face)))
        title = f"Continuous {face} bars"
        remedy = f"Run at least two {face} bars from end to end."
        checks.append(Check(CheckId.FRAME_STEEL, title, CONTINUOUS_BARS, fewest, RATIO, provision, remedy))
        if len(through_bars(cage, face)) < CONTINUOUS_BARS <= fewest:
            sheet.pass_only_if(f"two {face} bars are spliced where the size changes, so that they are continuous")
    return failures(*checks)


def _check_quarter(sheet: Sheet, cage: Cage, provision: Provision) -> Check:
    areas = [bars.area for bars in bars_along(cage, "bottom")]
    needed = sheet(f.quarter_of_steel.named("As_continuous", provision=provision), As=max(areas))
    remedy = f"Run {sheet.show_limit(needed, AREA, least=True)} of bottom steel from end to end."
    return Check(CheckId.FRAME_STEEL, "Continuous bottom steel", needed, min(areas), AREA, provision, remedy)


def least_special_steel(sheet: Sheet, beam: FrameBeam, place: Place, face: Face, steel: Steel) -> float:
    """The steel that a special frame needs in a face, whether or not the analysis puts it in tension (18.6.3.1)."""
    Mu = beam.envelopes[place].moments.get(face, 0.0) if sheet.edition.seismic.special.waives_min_steel else None
    _, (minimum,) = check_min_steel(sheet, beam.section.bent(face), steel, beam.materials, Mu, determinate=False)
    return minimum.demand


def _check_amount(sheet: Sheet, beam: FrameBeam, place: Place, face: Face, placed: PlacedBars) -> list[Check]:
    As = named("As", placed.bars.area)
    d = named("d", placed.d)
    where = f"{PLACE_NAMES[place]}, {face}"
    As_min = least_special_steel(sheet.quiet(), beam, place, face, Steel.at(As, d))
    rho_max = _RHO_MAX_GRADE_80 if has_grade_80_rules(sheet, beam.materials.fy) else _RHO_MAX
    rule = flexure.web_ratio.named("rho", f"{where}: steel ratio, at most {rho_max}", "special_steel")
    rho = sheet(rule, As=As, b=beam.section.bw, d=d)

    def more() -> str:
        return f"Raise the {face} steel to {sheet.show_limit(As_min, AREA, least=True)}."

    less = "Use less steel, or enlarge the beam."
    return [
        Check(CheckId.FRAME_STEEL, f"{where}: least steel of the frame", As_min, As, AREA, "special_steel", more),
        at_most(CheckId.FRAME_STEEL, f"{where}: greatest steel ratio", rho, rho_max, RATIO, "special_steel", less),
    ]
