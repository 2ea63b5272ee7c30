"""Each requirement is checked, does not apply, or is named, in every tool that judges a beam or a section."""

import re

import pytest

from rcbeam.core.requirements import TABLE, Need, Trait
from rcbeam.tools.framework import registry
from tests.requirements_page import PAGE, SCOPES, page

REQUIREMENTS = {each.rule: each for group in TABLE.values() for each in group}
NO_VERDICT_ON_A_MEMBER = {
    "analyze_beam", "effective_flange_width", "cracked_moment_of_inertia", "development_length", "steel_limits",
    "find_limit", "compare_options", "review_calculation", "calculation_report", "check_schedule",
}  # fmt: skip
OF_CHAPTER_7 = {"one_way_slab"}  # the table is for beams; test_one_way_slab.py holds what a slab leaves unchecked

US = {"units": "US", "bw": 14, "h": 24, "fy": 60000}
CONCRETE = US | {"fc": 4000}
WEB = CONCRETE | {"stirrup": "#3", "As": "4#8"}
BARS = CONCRETE | {"bottom": "4#8", "top": "2#5", "stirrups": "#3@8"}
SPAN = {"span": 24, "support": "simple", "w_dead": 1, "w_live": 1}
SOUND = {
    "check_beam": BARS | {"spans": [24], "w_dead": 1, "w_live": 1, "support_width": 12},
    "design_beam": CONCRETE | {"spans": [24], "w_dead": 1, "w_live": 1, "support_width": 12},
    "check_section": BARS | {"Mu": 200, "Vu": 30},
    "design_section": CONCRETE | {"Mu": 200, "Vu": 30},
    "frame_beam": BARS | {"frame": "gravity", "clear_span": 24, "Mu_neg": 0, "Mu_pos": 200, "Vu": 30},
    "flexural_capacity": CONCRETE | {"As": "4#8", "Mu": 200},
    "design_flexural_steel": CONCRETE | {"Mu": 200},
    "size_section": CONCRETE | SPAN,
    "shear_capacity": WEB | {"s": 8, "Vu": 30},
    "stirrup_spacing": WEB | {"Vu": 30},
    "stirrup_layout": WEB | {"span": 24, "wu": 4},
    "max_uniform_load": WEB | {"span": 24, "w_dead": 1, "zones": [{"start": 0, "end": 12, "s": 8}]},
    "torsion_design": WEB | {"Vu": 30, "Tu": 15},
    "crack_control": US | {"As": "4#8"},
    "deflection": CONCRETE | SPAN | {"As": "4#8"},
    "bar_fit": {"units": "US", "bw": 14, "h": 24, "bars": "4#8"},
}


def added(face, callout, start=None, end=None, hooks=None):
    return {"face": face, "callout": callout, "start": start, "end": end, "hooks": hooks}


def twisted(e):
    return {"loads": [{"case": "dead", "w": 0.5, "e": e}]}


def zones(s):
    return [{"start": 0, "end": 12, "s": s}]


TIP = {"spans": [20, 5], "right": "free", "top": None, "epoxy": True, "loads": [{"case": "dead", "P": 40, "at": 25}]}
SPECIAL = {"frame": "special", "wu": 2, "top": "4#8"}
DOUBLY = {"bottom": "6#10", "top": "2#11"}
# Each breaks one requirement. A tool takes those of the changes that are its arguments.
BREACHES = {
    "Least f'c": {"fc": 2400},
    "Greatest fy": {"fy": 110_000},
    "Flexural strength": {"Mu": 900, "w_dead": 9},
    "Strain limit": {"As": "8#11", "bottom": "8#11"},
    "Minimum flexural steel": {"As": "2#4", "bottom": "2#4"},
    "Axial force": {"Nu": -300},
    "Shear strength": {"Vu": 300, "w_dead": 20},
    "Size of the web": {"Vu": 300, "w_dead": 30, "wu": 40},
    "Minimum stirrups": {"stirrups": "#3@22", "s": 22, "zones": zones(22)},
    "Ductility for redistribution": {"spans": [24, 24], "top": "6#9", "redistribution": 10},
    "Proportions of joists": {"joist": True, "h": 52},
    "Structural integrity": {"integrity": "perimeter"},
    "Extent and anchorage of torsion steel": twisted(24),
    "Torsional strength": {"Tu": 30} | twisted(48),
    "Minimum torsion steel and its spacing": {"Tu": 8, "stirrups": "#4@9", "top": "3#6"} | twisted(16),
    "Deep beams": {"spans": [7], "span": 7, "zones": [{"start": 0, "end": 3.5, "s": 8}]},
    "Minimum depth, or immediate deflection": {"h": 14, "bw": 40, "As": "9#8", "bottom": "9#8", "w_live": 2},
    "Long-term deflection": {"use": "damageable", "h": 20, "bw": 16},
    "Bar spacing for crack control": {"bw": 24, "As": "2#11", "bottom": "2#11"},
    "Skin steel": {"h": 48, "side": "1#4"},
    "Least cover": {"cover": 1},
    "Clear spacing": {"As": "30#5", "bottom": "30#5"},
    "Development from the peaks": {"bottom": "2#8", "bars": [added("bottom", "2#8", 10.5)]},
    "Cut-offs": {"bottom": "2#8", "bars": [added("bottom", "2#8", 6)]},
    "Steel into supports and past inflections": {"bottom": "2#5", "bars": [added("bottom", "3#9", 0.6, 23.4)]},
    "Anchorage in end supports": {"left": "fixed", "top": "4#8"},
    "Ties and room for hooks outside the supports": TIP | {"bars": [added("top", "3#10", hooks="right")]},
    "Laps": {"bottom": None, "bars": [added("bottom", "3#9", end=13), added("bottom", "3#9", 11)]},
    "Ktr along high-strength bars": {"fy": 80000},
    "Size and spacing of torsion bars": {"Tu": 20, "h": 34, "side": "1#4"} | twisted(36),
    "Spacing along the beam": {"stirrups": "#3@12", "s": 12, "zones": zones(12)},
    "Spacing of legs across the web": {"bw": 30, "Vu": 70, "w_dead": 2.5, "wu": 7, "Tu": 30},
    "A bar in each bend": {"legs": 4},
    "Spacing of ties round compression bars": {"bottom": "7#9", "top": "6#4", "stirrups": "#3@9"},
    "Size of those ties": DOUBLY,
    "Ratios of moment strengths": SPECIAL | {"bottom": "2#6"},
    "Shear when both ends yield": SPECIAL | {"wu": 6},
    "Spacing of hoops": SPECIAL,
    "Span and width": SPECIAL | {"span": 6},
    "Legs that hold the bars": SPECIAL,
    "Depth of the joint": SPECIAL | {"column_depth": 16},
    "Seismic detailing": {"frame": "ordinary", "top": "1#8"},
}
# These tools choose the steel, so that only a size can defeat them; other tests hold that their choices pass.
DESIGNERS = {
    "design_beam",
    "design_section",
    "design_flexural_steel",
    "size_section",
    "stirrup_spacing",
    "stirrup_layout",
    "torsion_design",
}
DEFEATS_A_DESIGN = {"Least f'c", "Greatest fy", "Size of the web", "Deep beams", "Least cover"}
# A frame beam has these in place of a section's moment and a span.
FOR_A_FRAME = {"Mu": lambda Mu: {"Mu_pos" if Mu > 0 else "Mu_neg": Mu}, "span": lambda span: {"clear_span": span}}
# max_uniform_load finds the load that strength allows, and fails only where that is less than the dead load.
BY_CONSTRUCTION = {("max_uniform_load", "Size of the web")}


def call(tool, changes):
    tool, arguments = registry.load(tool), dict(SOUND[tool])
    if tool.name == "frame_beam":
        for name in FOR_A_FRAME.keys() & changes.keys():
            changes = changes | FOR_A_FRAME[name](changes[name])
        arguments |= {"wu": 2} if "frame" in changes else {}
    if tool.name == "bar_fit" and "As" in changes:
        changes = {"bars": changes["As"]}
    if tool.name in ("size_section", "stirrup_layout"):  # these take either of two forms, and Mu only for loads
        changes = {name: value for name, value in changes.items() if name not in ("loads", "Mu")}
        changes = {"Pu" if name == "P_dead" and "wu" in arguments else name: value for name, value in changes.items()}
    if tool.name in ("flexural_capacity", "design_flexural_steel"):  # these take a slab only in place of bf
        changes = {name: value for name, value in changes.items() if name not in ("position", "span", "clear_span")}
    for name, value in changes.items():
        other_form = name in ("wu", "w_dead") and name not in arguments
        if name in tool.arguments.args and not other_form:
            arguments[name] = value
    return tool.run(arguments)


def topics(answer):
    """Without their groups and their advice."""
    lines = (line.split(": ", 1)[-1] for line in answer.not_checked)
    return {re.sub(r" \((give|no) .*\)$", "", topic) for line in lines for topic in line.split("; ")}


def test_every_tool_that_judges_a_member_has_a_scope():
    assert set(registry.NAMES) == SCOPES.keys() | NO_VERDICT_ON_A_MEMBER | OF_CHAPTER_7


def test_every_section_of_chapter_9_is_in_the_table():
    listed = " ".join(each.clause for each in REQUIREMENTS.values())
    sections = "2.1 2.2 2.3 2.4 3.1 3.2 3.3 3.4 4.1 4.3 4.4 5.2 5.3 5.4 6.1 6.2 6.3 6.4 7.1 7.2 7.3 7.4 7.5 7.6 7.7 8 9"
    assert [number for number in sections.split() if not re.search(rf"(?<![\d.])9\.{number}\b", listed)] == []


@pytest.mark.parametrize("tool", SCOPES)
def test_the_sound_calls_pass(tool):
    has_no_demand = tool == "max_uniform_load"  # it finds the load
    assert call(tool, {}).status == ("info" if has_no_demand else "pass")


CLAIMED = [
    (tool, each.rule)
    for each in REQUIREMENTS.values()
    for tool, scope in SCOPES.items()
    if scope in each.checked_by and each.check and (tool not in DESIGNERS or each.rule in DEFEATS_A_DESIGN)
]


@pytest.mark.parametrize(("tool", "rule"), sorted(set(CLAIMED) - BY_CONSTRUCTION))
def test_a_requirement_that_is_said_to_be_checked_can_fail(tool, rule):
    answer, check = call(tool, BREACHES[rule]), REQUIREMENTS[rule].check
    ids = {check, "flexure", "shear"} if check == "strength" else {check}
    assert answer.status == "fail"
    assert ids & {each.id for each in answer.checks if not each.ok}


SLAB = {"bf": 40, "hf": 5, "position": "interior"}
HOGGING = {"Mu": -60, "bending": "negative", "left": "fixed", "top": "4#8", "support": "cantilever", "span": 8}
HAVING = {
    Trait.FLANGE: (SLAB, set(SCOPES) - {"size_section", "crack_control", "bar_fit"}),
    Trait.FLANGE_IN_TENSION: (
        SLAB | HOGGING,
        {"check_beam", "design_beam", "check_section", "flexural_capacity", "design_flexural_steel", "deflection"}
        | {"design_section", "frame_beam"},
    ),
    Trait.STIRRUPS: ({}, set(SCOPES)),
    Trait.COMPRESSION_BARS: (
        DOUBLY | {"As_comp": "2#8", "d_comp": 2.5, "Mu": 520},
        {"check_beam", "check_section", "flexural_capacity", "design_flexural_steel", "deflection"} | {"frame_beam"},
    ),
    Trait.DEEP_WEB: ({"h": 44}, set(SCOPES) - {"design_beam"}),
    Trait.COLUMNS: ({"columns": "20x20", "column_height": 12}, {"check_beam", "design_beam"}),
    Trait.SPANDREL: ({"left": "spandrel"}, {"check_beam", "design_beam"}),
    Trait.REDISTRIBUTED: ({"spans": [24, 24], "redistribution": 10}, {"check_beam", "design_beam"}),
    Trait.JOIST: ({"joist": True}, {"check_beam", "design_beam", "check_section", "shear_capacity"}),
    Trait.TORSION: (
        {"Tu": 20} | twisted(48),
        {"check_beam", "design_beam", "check_section", "design_section", "frame_beam", "torsion_design"},
    ),
    Trait.HIGH_GRADE: ({"fy": 80000}, set(SCOPES) - {"bar_fit"}),
    Trait.SLENDER: ({"spans": [60], "span": 60, "h": 44}, set(SCOPES)),
    Trait.POINT_LOADS: (
        {"loads": [{"case": "dead", "P": 5, "at": 12}], "P_dead": 5},
        set(SCOPES) - {"max_uniform_load"},
    ),
    Trait.PINNED_END: ({}, {"check_beam", "design_beam", "size_section", "stirrup_layout", "deflection"}),
    Trait.CANTILEVER: (
        HOGGING | {"spans": [8], "right": "free", "support_width": 0},
        {"check_beam", "design_beam", "size_section", "deflection"},
    ),
    Trait.HOOKS: ({"bars": [added("bottom", "2#5", hooks="both")]}, {"check_beam"}),
    Trait.SWAYS: (SPECIAL | {"frame": "intermediate"}, {"frame_beam"}),
    Trait.SPECIAL: (SPECIAL, {"frame_beam"}),
    None: ({}, set(SCOPES)),
}


def test_every_trait_is_tried():
    assert HAVING.keys() == set(Trait) - {Trait.NEVER} | {None}


@pytest.mark.parametrize(
    ("trait", "tool"), [(trait, tool) for trait, (_, tools) in HAVING.items() for tool in sorted(tools)]
)
def test_a_requirement_that_applies_and_is_not_checked_is_named(trait, tool):
    unchecked = [
        each for each in REQUIREMENTS.values() if each.applies_if == trait and SCOPES[tool] not in each.checked_by
    ]
    assert {each.topic for each in unchecked} <= topics(call(tool, HAVING[trait][0]))


LACKING = [
    (Need.DEMAND, "flexural_capacity", {"Mu": None}),
    (Need.DEMAND, "deflection", {"fy": None}),
    (Need.MOMENT, "check_section", {"Mu": None}),
    (Need.MOMENT, "max_uniform_load", {"As": None}),
    (Need.SHEAR, "check_section", {"Vu": None}),
    (Need.SHEAR, "shear_capacity", {"Vu": None}),
    (Need.TORQUE, "check_section", {}),
    (Need.AXIAL, "check_section", {}),
    (Need.BARS, "flexural_capacity", {"As": 3.16}),
    (Need.LEGS, "shear_capacity", {"stirrup": None, "Av": 0.22}),
    (Need.STIRRUPS, "check_section", {"stirrups": None, "Vu": None}),
    (Need.HANGERS, "check_section", {"top": None}),
    (Need.HANGERS, "check_beam", {"top": None}),
    (Need.SIDE_BARS, "check_section", {"h": 44}),
    (Need.SIDE_BARS, "check_beam", {"h": 44}),
    (Need.SERVICE_LOADS, "check_beam", {"w_dead": None, "w_live": None}),
    (Need.LONG_TERM, "check_beam", {}),
    (Need.LONG_TERM, "deflection", {}),
    (Need.SUPPORT_WIDTH, "check_beam", {"support_width": None}),
    (Need.INTEGRITY, "check_beam", {}),
    (Need.TORQUE, "check_beam", {}),
    (Need.SEISMIC_FRAME, "frame_beam", {}),
    (Need.COLUMN_DEPTH, "frame_beam", SPECIAL),
]


@pytest.mark.parametrize(("need", "tool", "changes"), LACKING)
def test_a_check_that_lacks_its_input_is_named_with_what_to_give(need, tool, changes):
    arguments = SOUND[tool] | changes | ({"wu": 3} if need == Need.SERVICE_LOADS else {})
    lines = " ".join(registry.load(tool).run(arguments).not_checked)
    first = next(each for each in REQUIREMENTS.values() if each.needs == need and SCOPES[tool] in each.checked_by)
    assert f"{first.topic} (give " in lines
    assert {each for each, _, _ in LACKING} == set(Need)


def test_only_what_applies_is_listed_and_in_a_few_lines():
    answer = call("check_beam", {"use": "not_damageable"})
    assert answer.not_checked == [
        "Strength: axial force; torsion (give loads with T or e)",
        "Bars: structural integrity (give integrity)",
        "Stirrups: their hooks and closure",
        "In the building: seismic detailing; exposure and fire; joints and bearing; "
        "top steel for any restraint of a pinned end; openings",
    ]


def test_the_manuals_page_is_fresh():
    assert PAGE.read_text("utf-8") == page(), "run: python -m tests.requirements_page"
