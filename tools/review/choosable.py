"""What each design tool chooses, and the calls that check someone else's choice in its place."""

import re
from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple

from rcbeam.core.checks import Check, CheckId, at_most
from rcbeam.core.engine.kinds import AREA, LENGTH, RATIO, Kind
from rcbeam.core.model import Cover, Section
from rcbeam.core.section.layering import MAX_LAYERS
from rcbeam.core.section.slab import SlabBars, steel_of
from rcbeam.tools.calculations.arguments import slab_flange
from rcbeam.tools.calculations.arguments.stirrups import CalloutOrZones
from rcbeam.tools.framework import registry
from rcbeam.tools.parsing import measures
from rcbeam.tools.parsing.bar_readers import SlabCallout
from rcbeam.tools.parsing.problems import Problem, Refusal
from rcbeam.tools.parsing.readers import Json
from rcbeam.tools.review.causes import blank_sheet, operand
from rcbeam.tools.review.working import Working

Choices = Mapping[str, Any]  # by name: a callout, or a number in the output units


class Trial(NamedTuple):
    """A call whose checks a choice must pass. `chosen` names the arguments that hold the choice."""

    tool: str
    arguments: Json
    chosen: Collection[str] = ()

    def is_about_the_choice(self, problem: Problem) -> bool:
        """Whether a problem with the call lies in one of those arguments, or quotes one."""
        named = re.findall(r"^\w+", problem.argument) + re.findall(r"(\w+) = ", problem.message)
        return any(name in self.chosen for name in named)


class Stage(NamedTuple):
    """Choices that are made together. `kinds` has the pattern of each one's name, and no kind for a callout.

    Where the stage `replaces` the design, the later stages and the other claims are about its first trial.
    """

    kinds: Mapping[str, Kind | None]
    tests: Callable[[Working, Choices], list[Trial | Check]]
    replaces: bool = False
    is_one_choice: bool = False  # its parts cannot be blamed one by one, as a width and a depth cannot


def _call(working: Working, tool: str, chosen: Collection[str] = (), /, **changes: object) -> Trial:
    """The problem as that tool takes it, with some arguments changed. None leaves one out."""
    given = working.given
    taken = registry.load(tool).arguments.args.keys() - {"drawing"}
    arguments = {**given.bare(), "units": given.units, "code": given.code.name, **changes}
    kept = {name: value for name, value in arguments.items() if name in taken and value is not None}
    return Trial(tool, kept, chosen)


def _number(working: Working, name: str) -> float | None:
    figure = working.figure(name)
    return figure.number if figure else None


def _same_problem(working: Working, choices: Choices) -> list[Trial | Check]:
    """A design tool tries a size that it is given."""
    depth = {"d": None} if "h" in choices and not working.given.has("d") else {}
    proportion = {} if choices.keys() == {"rho"} else {"d_over_b": None}  # it only guides a size that is left free
    return [_call(working, working.calculation.name, choices, **{**choices, **depth, **proportion})]


def _tension_steel(working: Working, choices: Choices) -> list[Trial | Check]:
    """Strength and the limits on steel; and for bars, their fit and spacing."""
    given = working.given
    Mu = _number(working, "Mu") or 0
    section = {name: _number(working, name) for name in ("bw", "h", "d")}
    compression = choices.get("As_comp_provided") or choices.get("comp_bars") or _number(working, "As_comp_required")
    bending = "negative" if Mu < 0 else given.values.get("bending")
    flexure = {"Mu": Mu, "bending": bending, "As_comp": compression or None} | ({} if compression else {"d_comp": None})
    if not given.has("hf"):  # a span or a spacing of beams then gives the load, and no flange
        flexure |= dict.fromkeys(slab_flange.TAKES.split())

    chosen = ("As", "As_comp", "bars")
    steel = [value for name, value in choices.items() if "comp" not in name] or [_number(working, "As_required")]
    steel.sort(key=lambda As: not isinstance(As, str))  # the other claims are about the first, and bars say the most
    trials: list[Trial | Check] = []
    for As in steel:
        if not isinstance(As, str):
            trials.append(_call(working, "flexural_capacity", chosen, **section, **flexure, As=As))
            continue
        placed = section if given.has("d") else section | {"d": None}  # the bars then find their own depth
        trials.append(_call(working, "flexural_capacity", chosen, **placed, **flexure, As=As))
        trials.append(_call(working, "bar_fit", chosen, **section, bars=As, max_layers=MAX_LAYERS))
        trials.append(_call(working, "crack_control", chosen, **placed, As=As))
    return trials


def _spacing_in_shear(working: Working, choices: Choices) -> list[Trial | Check]:
    """At the critical section, where a span's first spacing must hold."""
    actions = {name: _number(working, name) for name in ("Vu", "Mu", "d")}
    spacings = dict(choices)
    stirrup: Json = {}
    if callout := choices.get("stirrups"):
        bar, spacings["stirrups"] = CalloutOrZones.callout.read(callout, working.given.system, "stirrups")
        stirrup = {"stirrup": bar.name, "Av": None, **CalloutOrZones.callout.implied(callout)}
    return [_call(working, "shear_capacity", ("s", *stirrup), **actions, **stirrup, s=s) for s in spacings.values()]


def _spacing_within(working: Working, s: float, step_id: str) -> list[Check]:
    """Against the greatest spacing that the calculation's own checks allow."""
    measures.STIRRUP_SPACING.read(s, working.given.system, "s")
    limit = working.step(step_id)
    remedy = "Set the stirrups closer."
    return [at_most(CheckId.MAX_SPACING, "Spacing", s, limit.value, LENGTH, "stirrup_spacing", remedy)] if limit else []


def _later_zones(working: Working, choices: Choices) -> list[Trial | Check]:
    """Each from where our own zone begins."""
    checks: list[Trial | Check] = []
    for name, s in choices.items():
        checks += _spacing_within(working, s, f"s_required_zone{int(name.split('.')[1]) + 1}")
    return checks if len(checks) == len(choices) else []


def _steel_for_torsion(working: Working, choices: Choices) -> list[Trial | Check]:
    checks: list[Trial | Check] = [_call(working, "torsion_design")]
    if "s_provided" in choices:
        checks += _spacing_within(working, choices["s_provided"], "s_required")
    if "Al_provided" in choices and (needed := _number(working, "Al_required")):
        title = "Longitudinal steel for torsion"
        checks.append(Check(CheckId.TORSION, title, needed, choices["Al_provided"], AREA, "torsion_bars", "Add steel."))
    return checks


def _shrinkage_bars(working: Working, choices: Choices) -> list[Trial | Check]:
    bars = SlabCallout(measures.SLAB_BAR_SPACING).read(choices["shrinkage_bars"], working.given.system, "bars")
    if not isinstance(bars, SlabBars):
        raise Refusal("leaves the slab without steel across its span.")
    needed, widest = working.steps["As_shrinkage"], working.steps["s_max_shrinkage"]
    strip = Section(operand(needed, "b"), operand(needed, "h"))
    area = steel_of(blank_sheet(working), strip, Cover(0, 0, 0), bars).As  # their depth does not matter
    remedy = "Set the bars closer."
    return [
        Check(CheckId.MIN_STEEL, "Shrinkage steel", needed.value, area, AREA, "shrinkage_steel", remedy),
        at_most(CheckId.BAR_SPACING, "Spacing of the bars", bars.s, widest.value, LENGTH, "shrinkage_steel", remedy),
    ]


def _in_our_design(tool: str, result: str) -> Callable[[Working, Choices], list[Trial | Check]]:
    """For a tool whose `result` is the complete call that checks its design."""

    def tests(working: Working, choices: Choices) -> list[Trial | Check]:
        ours = working.designed.get(result)
        arguments = dict(ours or _call(working, tool).arguments)
        for name, value in choices.items():
            *place, argument = name.split(".")
            if not place:
                arguments[argument] = value
                continue
            rows = working.designed.get(place[0]) or []
            so_far = arguments.get(argument)
            each = list(so_far) if isinstance(so_far, list) else [so_far or "none"] * len(rows)
            if int(place[1]) >= len(each):
                return []
            each[int(place[1])] = value
            arguments[argument] = each
        if "stirrups" in choices:
            arguments.pop("stirrup", None)
            if "legs" not in choices and not working.given.has("legs"):
                arguments.pop("legs", None)  # ours were chosen for our own stirrups
        return [Trial(tool, arguments, [name.split(".")[-1] for name in choices])]

    return tests


def _steel_of_a_beam(working: Working, choices: Choices) -> list[Trial | Check]:
    """In our own design. The bars of a face run the beam's length; those of one place among several are not tried,
    since the paper does not say where they stop."""
    if len(working.given.values["spans"]) == 1:
        choices = {name.removeprefix("spans.0."): value for name, value in choices.items()}
    if not working.designed.get("beam") or any("." in name for name in choices):
        return []
    (trial,) = _in_our_design("check_beam", "beam")(working, choices)
    assert isinstance(trial, Trial)
    trial.arguments["bars"] = [run for run in trial.arguments.get("bars", []) if run["face"] not in choices]
    return [trial]


_SIZE = Stage({"bw": LENGTH, "h": LENGTH}, _same_problem, replaces=True, is_one_choice=True)
_TENSION_STEEL = Stage(
    {
        "As_provided": AREA,
        "bars": None,
        r"bar_options\.\d+\.callout": None,
        "As_comp_provided": AREA,
        "comp_bars": None,
    },
    _tension_steel,
)
_SPACING = Stage({"s_provided": LENGTH, "stirrups": None, r"zones\.0\.s": LENGTH}, _spacing_in_shear)
_FACES: dict[str, Kind | None] = {"bottom": None, "top": None}
_BY_PLACE: dict[str, Kind | None] = {r"spans\.\d+\.bottom": None, r"supports\.\d+\.top": None}
_CAGE: dict[str, Kind | None] = {**_FACES, "side": None, "stirrups": None, "legs": RATIO}

STAGES: dict[str, list[Stage]] = {
    "design_flexural_steel": [_TENSION_STEEL],
    "size_section": [
        _SIZE._replace(kinds={**_SIZE.kinds, "d": LENGTH}),
        Stage({"rho": RATIO}, _same_problem, replaces=True),
        _TENSION_STEEL,
    ],
    "stirrup_spacing": [_SPACING],
    "stirrup_layout": [_SPACING, Stage({r"zones\.[1-9]\d*\.s": LENGTH}, _later_zones)],
    "torsion_design": [Stage({"s_provided": LENGTH, "Al_provided": AREA}, _steel_for_torsion)],
    "design_section": [Stage(_CAGE, _in_our_design("check_section", "section"), replaces=True)],
    "design_beam": [_SIZE, Stage({**_FACES, **_BY_PLACE, "stirrups": None}, _steel_of_a_beam, replaces=True)],
    "one_way_slab": [
        _SIZE._replace(kinds={"h": LENGTH}),
        Stage({**_FACES, **_BY_PLACE}, _in_our_design("one_way_slab", "slab"), replaces=True),
        Stage({"shrinkage_bars": None}, _shrinkage_bars),
    ],
    "frame_beam": [
        Stage(
            {**_CAGE, r"places\.\d+\.(bottom|top|stirrups)": None}, _in_our_design("frame_beam", "beam"), replaces=True
        )
    ],
}
