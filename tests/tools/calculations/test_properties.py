"""What must hold of every answer of the section and span tools."""

import json
import random

import pytest

from rcbeam.tools import InputError
from rcbeam.tools.framework import registry
from tests.calculator import assert_steps_can_be_redone
from tests.cases import only_some, sampled
from tests.verification.answers import call, failures, look_up
from tests.verification.calls import DRAWS, only, without
from tests.verification.wild import CHANCES, any_value, optional_arguments, ordinary_call, wild_call

EVERY_TOOL = pytest.mark.parametrize("tool", DRAWS)


def assert_sound(answer):
    assert_steps_can_be_redone(answer)
    assert (answer.status == "fail") == bool(failures(answer))
    assert all(check.demand >= 0 and (check.ok or check.remedy) for check in answer.checks)
    assert answer.markdown().startswith(f"# {answer.tool}: {answer.status.upper()}")
    json.dumps(answer.model_dump(mode="json"), allow_nan=False)
    shown = {name: echo["value"] if isinstance(echo, dict) else echo for name, echo in answer.inputs.items()}
    shown |= {step.id: step.value for step in answer.steps}
    for name, _ in answer.results:
        if type(value := look_up(answer, name)) is float:
            assert value == shown.get(name) or (name == "d" and "layers" in shown), name


@EVERY_TOOL
@sampled(CHANCES, quick=3, swept=15)
def test_an_ordinary_call_is_explained_and_repeatable(tool, chance):
    arguments = ordinary_call(tool, chance)
    answer = call(tool, arguments)
    assert_sound(answer)
    assert call(tool, arguments).model_dump_json() == answer.model_dump_json()


@EVERY_TOOL
@sampled(CHANCES, quick=16, swept=80)
def test_any_input_gives_a_sound_answer_or_a_clear_error(tool, chance):
    problems = []
    try:
        assert_sound(call(tool, wild_call(tool, chance)))
    except InputError as error:
        problems = error.problems
    assert all(problem.message.startswith(problem.argument) for problem in problems)


@EVERY_TOOL
@sampled(CHANCES, quick=3, swept=8)
def test_another_spelling_changes_nothing(tool, chance):
    arguments = ordinary_call(tool, chance)
    length, stress = (("mm", 25.4), ("ksi", 0.001)) if arguments["units"] == "US" else (("m", 0.001), ("kPa", 1000))
    respelt = {name: json.dumps(value) for name, value in arguments.items() if not isinstance(value, str)}
    for names, (unit, factor) in ((("bw", "h", "d", "hf"), length), (("fc", "fy"), stress)):
        respelt |= {name: f"{value * factor:.14g} {unit}" for name, value in only(arguments, *names).items()}
    assert call(tool, arguments | respelt).results == call(tool, arguments).results


def substance(answer):
    """All that an answer says, but for its account of what it was given."""
    return answer and (answer.results, answer.checks, [each for each in answer.warnings if each.id != "unused"])


def attempt(tool, arguments):
    try:
        return call(tool, arguments | {"detail": "summary"})
    except InputError:
        return None


# What an argument needs beside it, or out of its way, to have any bearing.
COMPANIONS = {
    "Av": {"stirrup": None},
    "span": {"clear_span": None},
    "wu": dict.fromkeys(("w_dead", "w_live", "q_dead", "q_live", "self_weight")),
    "layers": dict.fromkeys(("As", "d", "dt", "As_comp", "d_comp")),
    "eps_ty": {"eps_ty": 0.002, "code": "318-19", "rho": "max"},
    "stirrup": {"stirrups": None, "legs": None, "As": "7#7", "d": None},
    **{name: {"As": "7#7", "d": None} for name in ("cover", "bar_cover", "aggregate")},
    **{name: {"tributary_width": "10 ft"} for name in ("q_dead", "q_live")},
    **{name: {"q_live": "100 psf"} for name in ("tributary_width", "beam_spacing")},
    "position": {"q_live": "100 psf", "beam_spacing": "10 ft", "Tu": "20 kip-ft"}
    | {"bw": "12 in", "h": "16 in", "d": "13 in", "bf": "40 in", "hf": "7 in", "Vu": "10 kip"},
    "at": {"P_live": "10 kip", "wu": None, "self_weight": "none", "at": "1.5 ft"},
    "Pu": dict.fromkeys(("w_dead", "w_live", "q_dead", "q_live")) | {"wu": "1 klf", "self_weight": None},
    "compatibility": {"Tu": "200 kip-ft", "position": "edge"},
}
IN_A_SLAB = {"bf": None, "hf": "4 in", "beam_spacing": "10 ft", "position": "interior", "span": "20 ft"}
STRIP = dict.fromkeys(("As", "As_comp", "d", "d_comp", "dt", "bf", "hf", "layers", "stirrup", "Nu", "bar_cover"))
IN_A_COLUMN = {"available": None, "anchorage": "hook", "column_depth": "20 in", "tail_cover": "2 in"}
NO_SPAN = dict.fromkeys(("span", "clear_span", "zones", "stirrup", "Av", "legs", "zone_check", "self_weight"))
IN_ONE_TOOL = {
    **{
        (tool, name): IN_A_SLAB | ({"span": None, "clear_span": "19 ft"} if name == "clear_span" else {})
        for tool in ("flexural_capacity", "design_flexural_steel")
        for name in ("beam_spacing", "position", "span", "clear_span")
    },
    ("flexural_capacity", "slab_bars"): STRIP | {"bw": "12 in", "h": "7 in", "cover": "1 in", "slab_bars": "#5@9 in"},
    ("development_length", "clear_spacing"): {"bar_spacing": None},
    ("development_length", "column_depth"): IN_A_COLUMN,
    ("development_length", "tail_cover"): IN_A_COLUMN,
    ("max_uniform_load", "w_live"): NO_SPAN | {"w_dead": "1 klf", "w_live": "1 klf"},
    ("max_uniform_load", "wu"): NO_SPAN | {"w_dead": None, "wu": "2 klf"},
    ("size_section", "d_over_b"): dict.fromkeys(("bw", "h", "d")),
}


@pytest.mark.parametrize("tool", only_some(DRAWS, quick=["flexural_capacity", "shear_capacity", "deflection"]))
def test_every_optional_argument_can_change_the_answer_or_is_always_called_unused(tool):
    chance, args = random.Random(tool), registry.load(tool).arguments.args

    def is_accounted_for(name, reader):
        needed = IN_ONE_TOOL.get((tool, name)) or COMPANIONS.get(name, {})
        companions = {key: value for key, value in needed.items() if key in args}
        companions = {key: value for key, value in companions.items() if value or not args[key].required}
        called_unused = []
        for _ in range(150):
            arguments = ordinary_call(tool, chance)
            arguments = {name: any_value(reader, chance, arguments["units"])} | arguments | companions
            if (tool, name) == ("size_section", "Mu"):  # it stands in for the loads
                arguments = without(arguments, "w_dead", "w_live")
            if answer := attempt(tool, arguments):
                if substance(answer) != substance(attempt(tool, without(arguments, name))):
                    return True
                called_unused.append(look_up(answer, "warning:unused"))
                if len(called_unused) == 20 and all(called_unused):
                    break
        return called_unused and all(called_unused)

    assert [name for name, reader in optional_arguments(tool).items() if not is_accounted_for(name, reader)] == []


BEAM = {"units": "US", "bw": 12, "h": 24, "d": 21, "fc": 4000, "fy": 60_000}
BAR = {"units": "US", "bar": "#8", "fc": 4000, "fy": 60_000, "bar_cover": 2, "bar_spacing": 4}
SPAN = {"As": 3, "span": 20, "support": "simple", "w_live": 1}


@pytest.mark.parametrize(("tool", "arguments", "idle"), [
    ("flexural_capacity", BEAM | {"As": 3}, {"cover": 2, "aggregate": 1, "stirrup": "#4", "determinate": True}),
    ("flexural_capacity", BEAM | {"As": 3, "code": "318-99"}, {"eps_ty": 0.002, "deduct_displaced_concrete": False}),
    ("design_flexural_steel", BEAM | {"Mu": 200}, {"deduct_displaced_concrete": False, "determinate": True}),
    ("stirrup_spacing", BEAM | {"stirrup": "#3", "Vu": 40, "code": "318-14"}, {"As": 3, "Mu": 100, "cover": 2}),
    ("stirrup_spacing", BEAM | {"stirrup": "#3", "Vu": 2}, {"increment": 1}),
    ("shear_capacity", BEAM | {"As": 3, "fy": None}, {"fyt": 60_000, "cover": 2}),
    ("cracked_moment_of_inertia", BEAM | {"As": 3, "n": 8}, {"Es": 29e6}),
    ("deflection", BEAM | SPAN, {"tributary_width": 10, "position": "edge"}),
    ("check_section", BEAM | {"d": None, "bottom": "3#8", "Mu": 100}, {"compatibility": True, "fyt": 40_000}),
    ("development_length", BAR | {"code": "318-14"}, {"anchorage": "hook", "hook_in_column": True}),
])  # fmt: skip
def test_an_argument_that_has_no_bearing_is_named(tool, arguments, idle):
    answer, plain = call(tool, arguments | idle), call(tool, arguments)
    (message,) = (warning.message for warning in answer.warnings if warning.id == "unused")
    assert set(message.removesuffix(".").split(": ")[1].split(", ")) >= idle.keys()
    assert (answer.results, answer.checks) == (plain.results, plain.checks)
