"""The figures of whole beams and slabs, by what they mean."""

import math
import re
from collections import Counter
from itertools import combinations

import pytest

from rcbeam.tools.drawing.pictures import figures_of, png_of
from rcbeam.tools.drawing.readings import readings_along
from rcbeam.tools.framework import registry
from tests.tools.drawing.looking import answer_of, elements, figure, hatched, labels, svg_of
from tests.tools.drawing.specimens import BEAMS, FLOORS, FRAMES, SPECIMENS, US

LONG_DESIGN = {"spans": [24] * 3, "bw": 18, "h": 40, "w_dead": 2, "w_live": 3, "support_width": 16, "legs": 4}


def run(tool, **arguments):
    return registry.load(tool).run(US | arguments)


def labels_in(answer, name):
    return labels(figure(answer, name).svg)


def inches(text):
    """Of a label such as 5'-7½"."""
    feet, whole, part = re.fullmatch(r"(?:(\d+)'-)?(\d+)([¼½¾]?)\"", text).groups()
    return 12 * int(feet or 0) + int(whole) + ["", "¼", "½", "¾"].index(part) / 4


def bars_in_sections(answer):
    """For each section, its bars as (x, y, diameter, is open), in inches from the middle of its top."""
    found = []
    for group in elements(figure(answer, "sections").svg, "g"):
        if group.get("transform") and (outline := group.find("{*}polygon")) is not None:
            depth = max(float(point.split(",")[1]) for point in outline.get("points").split())
            scale = depth / answer.inputs["h"]["value"]
            circles = [
                (
                    *(float(bar.get(name)) / scale for name in ("cx", "cy")),
                    2 * float(bar.get("r")) / scale,
                    bar.get("fill") == "#fff",
                )
                for bar in group.iterfind("{*}circle")
            ]
            found.append(sorted(circles))
    return found


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("two_spans", "member sections loads envelopes steel deflection"),
        ("cantilever", "member sections loads envelopes steel"),  # factored loads give no deflection
        ("many_loads", "loads envelopes"),
        ("thin_slab", "member loads envelopes steel deflection"),
        ("special_frame", "member sections"),
        ("no_fit", "section"),
    ],
)
def test_the_member_comes_first_and_each_figure_has_a_plain_caption(name, figures):
    found = figures_of(answer_of(name))
    assert [each.name for each in found] == figures.split()
    for each in found:
        assert each.caption.endswith(".")
        assert not re.search(r"[{}_]", each.caption)
        assert f'width="{each.width}" height="{each.height}"' in each.svg.partition("\n")[0]


@pytest.mark.parametrize("name", BEAMS | FLOORS | FRAMES)
def test_the_figures_of_a_member_line_up_and_each_fits_a_page(name):
    figures = figures_of(answer_of(name))
    assert len({each.width for each in figures}) == 1
    assert max(each.height for each in figures) < 600


def test_each_strip_says_what_distances_it_spans():
    members = [each for each in figures_of(answer_of("six_deep_spans")) if each.name == "member"]
    boxes = [box.attrib for each in members for box in elements(each.svg, "rect") if box.get("class") == "along"]
    assert [(box["data-start"], box["data-end"]) for box in boxes] == [("0", "21"), ("21", "44")]
    assert [float(box["width"]) for box in boxes] == pytest.approx([740 * 21 / 23, 740], abs=0.1)


def test_cut_offs_are_from_the_faces_and_never_shorten_a_bar():
    # The faces are at 7'-3", 8'-9" and 37'-3". 15.37 ft is 79.44 in past one; 24.1 ft is 157.8 in short of another.
    found = labels_in(answer_of("sagging_edge_beam"), "member")
    assert {label for label in found if label.endswith('"')} == {"6'-7½\"", "4'-3\"", '3"', "11'-6½\"", "13'-1¾\""}
    assert {"T1: 5#9", "T2: 2#6", "B1: 2#7 + B2: 1#5", "B3: 3#7"} <= set(found)


def test_without_the_supports_widths_cut_offs_are_from_their_centre_lines_in_mm():
    top = {"face": "top", "callout": "3Ø20", "start": 4.2004, "end": 7.65}
    job = {"units": "SI", "fc": 28, "fy": 420, "spans": [6, 6], "bw": 300, "h": 500, "wu": 20, "bottom": "3Ø20"}
    member = figure(run("check_beam", **job, bars=[top]), "member")
    assert {"1800", "1650"} <= set(labels(member.svg))
    assert "centre lines" in member.caption


def test_the_cut_offs_of_a_design_give_the_lengths_in_its_schedule():
    answer = answer_of("three_tees")
    found = labels_in(answer, "member")
    straight = {entry.mark: 12 * entry.length.value for entry in answer.results.bar_schedule}

    def cut_offs_of(mark):
        index = next(index for index, label in enumerate(found) if label.startswith(f"{mark}: "))
        return sum(map(inches, found[index + 1 : index + 3]))

    assert cut_offs_of("T3") + 17 == pytest.approx(straight["T3"], abs=0.01)  # over a support
    assert 360 - 17 - cut_offs_of("B4") == pytest.approx(straight["B4"], abs=0.01)  # within the middle span


def test_sections_have_the_bars_where_the_cover_and_the_layering_put_them():
    extra = {"face": "bottom", "callout": "3#8", "start": 4, "end": 16}
    answer = run("check_beam", span=20, bw=12, h=24, wu=3, bottom="2#8", top="2#5", bars=[extra], stirrups="#3@8")
    assert {"A: supports 1, 2", "B: span 1"} <= set(labels_in(answer, "sections"))
    at_supports, at_midspan = bars_in_sections(answer)
    corner = 6 - 1.875 - 0.5
    top = [(x, 1.875 + 0.3125) for x in (-3.8125, 3.8125)]
    outer = [(corner * share, 21.625) for share in (-1, -1 / 3, 1 / 3, 1)]
    for drawn, expected in ((at_supports, [*top, outer[0], outer[-1]]), (at_midspan, [*top, *outer, (0, 19.625)])):
        assert [bar[:2] for bar in drawn] == [pytest.approx(each, abs=0.03) for each in sorted(expected)]


@pytest.mark.parametrize(("bw", "is_stacked"), [(18, False), (10, True)])
def test_in_a_lap_each_bar_touches_its_partner(bw, is_stacked):
    pieces = [{"face": "bottom", "callout": "3#8", "end": 13}, {"face": "bottom", "callout": "3#8", "start": 7}]
    answer = run("check_beam", span=20, bw=bw, h=20, wu=1, bars=pieces, stirrups="#3@8")
    _, in_the_lap = bars_in_sections(answer)
    touching = [(a, b) for a, b in combinations(in_the_lap, 2) if math.dist(a[:2], b[:2]) < 1.03]
    assert len(in_the_lap) == 2 * len(touching) == 6
    for a, b in touching:
        assert math.dist(a[:2], b[:2]) == pytest.approx(1, abs=0.03)
        assert (a[3] != b[3], a[1] != b[1]) == (True, is_stacked)


@pytest.mark.parametrize("name", ["two_spans", "three_tees", "sagging_edge_beam", "on_columns", "designed"])
def test_the_sections_show_as_many_bars_as_they_name(name):
    svg = figure(answer_of(name), "sections").svg
    named = re.findall(r"[BTK]\d+: (\d+)", " ".join(labels(svg)))
    assert len(elements(svg, "circle")) == sum(map(int, named)) > 0


def test_mixed_bars_lie_symmetrically_with_the_largest_in_the_corners():
    _, at_midspan, *_ = bars_in_sections(answer_of("two_spans"))
    top = [db for _, y, db, _ in at_midspan if y < 13]
    assert top == pytest.approx([1.128, 0.75, 1.128, 0.75, 1.128], abs=0.06)  # 3#9 and 2#6


def test_the_reactions_of_two_equal_spans():
    # Dead: 3wL/8 and 10wL/8. Live: 7wL/16 with one span loaded, and −wL/16 with the other.
    answer = registry.load("analyze_beam").run(
        {"units": "US", "spans": [16, 16], "w_dead": 1, "w_live": 2, "self_weight": "none"}
    )
    found = labels_in(answer, "loads")
    table = found[found.index("Support") :]
    assert [table[i : i + 4] for i in range(0, len(table), 4)] == [
        ["Support", "1", "2", "3"],
        ["Dead, kip", "6", "20", "6"],
        ["Live, kip", "14", "40", "14"],
        ["Ru max, kip", "29.6", "88", "29.6"],
        ["Ru min, kip", "4", "24", "4"],
    ]


def test_a_fixed_end_has_a_moment_among_its_reactions():
    assert labels_in(answer_of("cantilever"), "loads")[-4:] == ["Ru, kip", "30", "Mu, kip-ft", "150"]


@pytest.mark.parametrize("name", ["two_spans", "three_tees", "sagging_edge_beam", "on_columns", "thin_slab"])
def test_the_deflections_drawn_are_those_that_were_checked(name):
    answer = answer_of(name)
    checks = [check for check in answer._origin.subject.checks if check.id == "deflection"]
    found = labels_in(answer, "deflection")
    greatest = found[found.index("Greatest") + 1 : found.index("Limit")]
    assert [float(text.split()[0]) for text in greatest] == pytest.approx([each.demand for each in checks], rel=1e-3)
    assert ("creep" in figure(answer, "deflection").caption) == ("use" in SPECIMENS[name][1])


def test_each_deflection_says_which_spans_carry_live_load():
    assert labels_in(answer_of("three_tees"), "deflection")[-4:] == [
        "Live load on",
        "spans 1, 3",
        "span 2",
        "spans 1, 3",
    ]


def test_the_steel_required_is_named_beside_that_provided():
    # Rn = 150 × 12 / (0.9 × 12 × 19.625²) = 0.4327 ksi, so ρ = 0.00774.
    assert {"1.823", "2.37"} <= set(labels_in(answer_of("cantilever"), "steel"))


def test_readings_are_the_envelopes_and_strengths_in_the_answers_units():
    readings = readings_along(run("check_beam", span=20, bw=12, h=20, wu=3, bottom="2#8", stirrups="#3@8"))
    assert [each.x for each in readings] == sorted(each.x for each in readings)
    assert (readings[0].x, readings[-1].x) == (0, 20)
    for each in readings:
        assert (each.Mu_pos, each.Mu_neg) == pytest.approx((3 * each.x * (20 - each.x) / 2, 0), abs=1e-6)
        assert each.Vu == pytest.approx(3 * min(abs(10 - each.x), 10 - 17.625 / 12), abs=1e-6)
    assert max(each.phi_Mn_pos for each in readings) == pytest.approx(117.1, abs=0.05)


@pytest.mark.parametrize("name", ["two_spans", "on_columns", "slab", "special_frame"])
def test_no_reading_of_a_member_that_passes_exceeds_its_strength(name):
    assert answer_of(name).status == "pass"
    readings = readings_along(answer_of(name))
    assert len(readings) >= 3
    for each in readings:
        for demand, strength in (
            (each.Mu_pos, each.phi_Mn_pos),
            (each.Mu_neg, each.phi_Mn_neg),
            (each.Ve or each.Vu, each.phi_Vn),
        ):
            assert demand <= 1.001 * strength + 1e-6


def test_a_frame_beam_has_three_readings_an_analysis_no_strengths_and_a_section_none():
    frame = readings_along(answer_of("special_frame"))
    assert [(each.x, each.Mu_neg) for each in frame] == [(0, 520), (3.5, 60), (7, 430)]
    assert {each.phi_Vn for each in readings_along(answer_of("many_loads"))} == {None}
    assert readings_along(answer_of("tee")) == []


def test_a_frame_beams_capacity_shear_is_read_apart_from_the_shear_that_was_given():
    steel = {"top": "4#8", "bottom": "4#8", "stirrups": "#4@4"}
    beam = {"clear_span": 20, "bw": 16, "h": 24, "Mu_neg": 200, "Mu_pos": 100, "Vu": [30, 10, 32], "wu": 2, **steel}
    special = readings_along(run("frame_beam", frame="special", **beam))
    assert (special[0].Vu, special[-1].Vu) == pytest.approx((30, 32))
    # Mpr = 3.16 × 75 × (21.5 − 4.357 / 2) / 12 = 381.6 kip-ft, so Ve = 2 × 381.6 / 20 + 2 × 20 / 2.
    assert special[0].Ve == pytest.approx(58.2, rel=0.02)


def test_a_design_is_drawn_under_the_marks_of_its_schedule():
    answer = run("design_beam", **LONG_DESIGN)
    found = labels_in(answer, "member")
    drawn_bars = Counter()
    for mark, count, size in re.findall(r"([BTK]\d+): (\d+)(#\d+)", " ".join(found)):
        drawn_bars[mark, size] += int(count)
    results = answer.results
    assert drawn_bars == {(entry.mark, entry.bar): entry.count for entry in results.bar_schedule if entry.place}
    assert any(label.startswith("S1 + 2 S2: #") for label in found)
    zones = [label for label in found if " at " in label]
    assert sorted(zones) == sorted(f"{row.count} at {row.spacing.value:g} in" for row in results.stirrup_schedule)


def test_couplers_are_drawn_where_they_stand():
    found = labels_in(run("design_beam", **LONG_DESIGN | {"bar_sizes": ["#14"], "legs": 2}), "member")
    assert found.count("Couplers") == 2
    assert not any(label.startswith("lap") for label in found)


def test_a_lap_that_was_given_is_dimensioned():
    pieces = [{"face": "bottom", "callout": "2#8", "end": 8}, {"face": "bottom", "callout": "2#8", "start": 4}]
    answer = run("check_beam", span=20, support_width=12, bw=12, h=20, wu=1, bars=pieces, stirrups="#3@8")
    assert {"B1: 2#8", "B2: 2#8", "7'-6\"", "lap 4'-0\""} <= set(labels_in(answer, "member"))


def test_the_hatched_stretch_is_where_the_moment_exceeds_the_strength():
    # φMn = 0.9 × 94.8 × (17.625 − 2.324 / 2) / 12 = 117.1 kip-ft, and 3 x (20 − x) / 2 reaches it at x = 5.316 ft.
    answer = run("check_beam", span=20, bw=12, h=20, wu=3, bottom="2#8", stirrups="#3@8")
    for name in ("envelopes", "steel"):
        assert hatched(figure(answer, name).svg) == [pytest.approx((5.316 / 20, 14.684 / 20), abs=0.01)]
    assert {"150", "117.1"} <= set(labels_in(answer, "envelopes"))
    assert "flexure" in labels_in(answer, "member")


def test_twenty_spans_are_drawn_five_at_a_time_in_a_small_png():
    members = [each for each in figures_of(answer_of("twenty_spans")) if each.name == "member"]
    titles = [[label for label in labels(each.svg) if label.startswith("Spans")] for each in members]
    assert titles == [["Spans 1–5"], ["Spans 6–10"], ["Spans 11–15"], ["Spans 16–20"]]
    png = png_of(svg_of("twenty_spans"))
    assert len(png) <= 400_000
    assert int.from_bytes(png[16:20]) >= members[0].width  # at least a pixel to the unit, so that it can be read
    assert any("sheet has the rest" in label for label in labels(svg_of("twenty_spans")))
