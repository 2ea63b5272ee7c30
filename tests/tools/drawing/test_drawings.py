import re
import struct
from itertools import combinations, pairwise
from pathlib import Path
from typing import get_args

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbeam.core.editions.combinations import Case
from rcbeam.tools.drawing.canvas import RED, Canvas
from rcbeam.tools.drawing.fonts import missing_letters
from rcbeam.tools.drawing.marks import failure_name, spread
from rcbeam.tools.drawing.pictures import drawing_svg, figures_of, png_of
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.tool import Cancelled, Context
from tests.tools.drawing.browser import do_without, measured, needs_a_font_like_times
from tests.tools.drawing.inventory import inventory
from tests.tools.drawing.looking import answer_of, drawn, elements, figure, hatched, labels, outline, svg_of
from tests.tools.drawing.specimens import BEAMS, SPECIMENS, US

IMAGES = Path(__file__).parents[3] / "docs" / "images"
DRAWN = [tool for tool in registry.all_tools() if "drawing" in tool.arguments.args]


@pytest.mark.parametrize("tool", DRAWN, ids=lambda tool: tool.name)
def test_drawing_true_adds_a_png_and_changes_nothing_else(tool):
    plain, with_drawing = tool.run(tool.example), tool.run({**tool.example, "drawing": True})
    (picture,) = with_drawing.attachments
    assert (picture.name, picture.media_type) == (f"{tool.name}.png", "image/png")
    assert picture.data.startswith(b"\x89PNG\r\n\x1a\n")
    assert 600 < struct.unpack(">I", picture.data[16:20])[0] < 1600
    assert not plain.attachments
    assert with_drawing.model_dump() == plain.model_dump()


def test_a_failed_design_says_why_it_has_no_drawing():
    answer = registry.load("design_flexural_steel").run(US | {"bw": 10, "d": 12, "Mu": 900, "drawing": True})
    assert answer.status == "fail"
    assert not answer.attachments
    assert "no_drawing" in [warning.id for warning in answer.warnings]


def test_a_section_shows_the_figures_of_a_hand_calculation():
    # T = 3 × 60 = 180 kip; a = 180 / (0.85 × 4 × 12); c = a / 0.85; εt = 0.003 (17.5 − c) / c; Mn = T (d − a/2).
    found = labels(svg_of("area_only"))
    for label in ("T = 180 kip", "Cc = 180 kip", "a = 4.412 in", "c = 5.19 in", "εt = 0.007115", "d = 17.5 in"):
        assert label in found
    assert "Mn = 229.4 kip-ft, φ = 0.9, φMn = 206.5 kip-ft, bottom in tension" in found
    assert not [label for label in found if label.startswith("h =")]


@pytest.mark.parametrize("name", ["tee", "three_layers", "hogging_tee", "over_reinforced", "many_layers", "four_legs"])
def test_the_forces_drawn_are_in_balance(name):
    forces = [re.fullmatch(r"([CT])\S* = (\S+) (?:kip|kN)", label) for label in labels(svg_of(name))]
    push, pull = (sum(float(m[2].replace("−", "-")) for m in forces if m and m[1] == kind) for kind in "CT")
    assert push == pytest.approx(pull, rel=2e-3)
    assert pull > 0


@pytest.mark.parametrize(("bending", "depth"), [("positive", 21.5), ("negative", 2.5)])
def test_a_section_is_to_scale_with_its_bars_on_the_face_in_tension(bending, depth):
    svg = drawn("flexural_capacity", bw=12, h=24, d=21.5, bf=30, hf=4, As="3#8", bending=bending)
    scale = max(y for _, y in outline(svg)) / 24
    corners = [coordinate / scale for corner in outline(svg)[:4] for coordinate in corner]
    assert corners == pytest.approx([15, 0, 15, 4, 6, 4, 6, 24], abs=0.02)
    bars = [(float(bar.get("cy")) / scale, float(bar.get("r")) / scale) for bar in elements(svg, "circle")]
    assert bars == [pytest.approx((depth, 0.5), abs=0.02)] * 3


def test_bars_that_need_two_rows_are_drawn_in_two():
    bars = elements(svg_of("designed_in_two_rows"), "circle")
    assert (
        len({bar.get("cy") for bar in bars}) == answer_of("designed_in_two_rows").results.bar_options[0].n_layers == 2
    )


@pytest.mark.parametrize(
    ("name", "remark"),
    [
        ("wide_flange_tiny_block", "The flange is drawn shorter"),
        ("band_beam", "different scales"),
        ("area_only", "h was not given"),
        ("edge_flange", "drawn thicker"),
        ("many_loads", "no room to name every load"),
    ],
)
def test_a_drawing_says_what_should_not_be_read_from_it(name, remark):
    assert any(remark in label for label in labels(svg_of(name)))
    assert not any(remark in label for label in labels(svg_of("tee")))


@pytest.mark.parametrize(("deduct", "label"), [(True, "(n − 1)A′s = 8 in²"), (False, "nA′s = 9 in²")])
def test_transformed_compression_steel_follows_the_calculation(deduct, label):
    steel = {"As": 4, "d": 20, "As_comp": 1, "d_comp": 2.5, "n": 9, "deduct_displaced_concrete": deduct}
    assert {label, "nAs = 36 in²"} <= set(labels(drawn("cracked_moment_of_inertia", bw=12, **steel)))


def test_a_layout_draws_every_stirrup():
    stirrups = [line for line in elements(svg_of("layout"), "polyline") if line.get("stroke-width") == "1.2"]
    assert len(stirrups) == sum(zone.count for zone in answer_of("layout").results.zones) > 20


@pytest.mark.parametrize("name", BEAMS)
def test_a_beam_is_marked_as_failing_only_if_it_fails(name):
    failures = {check.id for check in answer_of(name).checks if not check.ok}
    assert (RED in svg_of(name)) == bool(failures)
    assert bool(hatched(svg_of(name))) == bool(failures & {"flexure", "shear"})
    assert all(failure_name(id) in " ".join(labels(svg_of(name))) for id in failures)


def test_envelopes_name_the_peaks_of_two_equal_spans():
    # wL²/8 over the support, 9wL²/128 in the spans; 3wL/8 and 5wL/8.
    svg = drawing_svg(registry.load("analyze_beam").run({"units": "US", "spans": [16, 16], "wu": 2}))
    assert {"−64", "36", "12", "−20", "20", "−12", "2 kip/ft"} <= set(labels(svg))


@pytest.mark.sweep
def test_in_a_browser_no_label_is_clipped_or_touches_another(tmp_path):
    needs_a_font_like_times()
    script = """page => [page.querySelector("svg"), ...page.querySelectorAll("text")].map(each => {
        const box = each.getBoundingClientRect();
        return [each.textContent, box.left, box.top, box.right, box.bottom];
    })"""
    pages = measured(tmp_path, [svg_of(name) for name in SPECIMENS], script)
    for name, ((_, *frame), *texts) in zip(SPECIMENS, pages, strict=True):
        assert len(texts) >= 4
        for text, left, top, right, bottom in texts:
            assert frame[0] < left < right < frame[2], (name, text)
            assert frame[1] < top < bottom < frame[3], (name, text)
        for a, b in combinations(texts, 2):
            across, down = min(a[3], b[3]) - max(a[1], b[1]), min(a[4], b[4]) - max(a[2], b[2])
            assert across <= 0 or down <= 2, (name, a[0], b[0])  # a line's box is a little taller than its letters


@given(st.lists(st.floats(0, 300), max_size=25).map(sorted))
def test_spread_keeps_labels_apart_and_about_where_they_were_wanted(wanted):
    placed = spread(wanted, 19)
    assert all(second - first > 19 - 1e-6 for first, second in pairwise(placed))
    assert sum(placed) == pytest.approx(sum(wanted), abs=1e-6)


@pytest.mark.parametrize(
    "name", ["hogging_tee", "cracked_tee", "interior_flange", "layout", "layout_off_centre", "no_fit", "special_frame"]
)
def test_snapshot(name, file_snapshot):
    assert inventory(figures_of(answer_of(name))[0].svg) == file_snapshot("txt")


@pytest.mark.parametrize("name", ["member", "sections", "loads", "envelopes", "steel", "deflection"])
def test_snapshot_of_a_failing_beam(name, file_snapshot):
    assert inventory(figure(answer_of("failing"), name).svg) == file_snapshot("txt")


@pytest.mark.parametrize(
    ("file", "name"), [("section.svg", "tee"), ("beam.svg", "two_spans"), ("frame.svg", "special_frame")]
)
def test_the_pictures_in_the_docs_are_fresh(file, name, request):
    """`pytest tests/tools/drawing --snapshot-update` draws them again."""
    svg = drawing_svg(answer_of(name), only=("section", "member", "sections", "envelopes"))
    if request.config.getoption("--snapshot-update"):
        (IMAGES / file).write_bytes(svg.encode())
    assert answer_of(name).status == "pass"
    assert (IMAGES / file).read_text(encoding="utf-8") == svg


@pytest.mark.parametrize("load_case", get_args(Case))
def test_every_load_case_is_drawn(load_case):
    loads = [{"case": load_case, "P": 7, "at": 5}]
    answer = registry.load("analyze_beam").run({"units": "US", "spans": [20], "self_weight": "none", "loads": loads})
    assert {load_case.replace("_", " ").capitalize(), "7 kip"} <= set(labels(drawing_svg(answer)))


def test_drawing_a_beam_stops_when_it_is_cancelled():
    tool = registry.load("check_beam")
    with pytest.raises(Cancelled):
        drawing_svg(tool.run(tool.example), Context(cancelled=lambda: True))


def test_a_layout_of_one_leg_says_so():
    tool = registry.load("stirrup_layout")
    assert any(label.endswith(", 1 leg") for label in labels(drawing_svg(tool.run({**tool.example, "legs": 1}))))


def test_halves_that_differ_are_both_drawn_with_every_stirrup_in_its_place():
    results = answer_of("layout_off_centre").results
    heavy = [each for each in elements(svg_of("layout_off_centre"), "polyline") if each.get("stroke-width") == "1.2"]
    places = {round(float(each.get("points").split(",")[0]) / 740 * 288) for each in heavy}  # in, of 24 ft
    left, right = results.zones_left, results.zones_right
    assert len(places) == sum(zone.count for zone in left + right) - 1  # that at midspan serves both
    assert (min(places), max(places)) == (round(left[0].s.value / 2), round(288 - right[0].s.value / 2))
    assert "Pu = 60 kip" in labels(svg_of("layout_off_centre"))


def test_a_frame_beams_sections_show_every_bar():
    # Top 7 + 2 + 4, bottom 2 + 3 + 0, and three on each side of three sections.
    assert len(elements(svg_of("short_flanged_frame"), "circle")) == 13 + 5 + 18


def test_a_frame_beam_names_its_hoop_zones_and_only_real_failures():
    assert (
        "Shaded: hoop zones, 1300 mm from each face, with no laps."
        in figure(answer_of("special_frame"), "member").caption
    )
    assert RED not in svg_of("special_frame")
    assert not any("hoop" in label for label in labels(svg_of("band_frame")))
    failed = {failure_name(check.id) for check in answer_of("short_flanged_frame").checks if not check.ok}
    assert all(name in " ".join(labels(svg_of("short_flanged_frame"))) for name in failed | {"no bottom bars"})


def test_bars_are_drawn_with_the_clear_spacing_that_bar_fit_finds():
    # (12 − 2 × 1.875 − 4 × 1.128) / 3 = 1.246 in, in a web of 420 units.
    circles = elements(svg_of("fit_in_two_layers"), "circle")
    assert len(circles) == 6
    for left, right in pairwise(circles[:4]):
        clear = float(right.get("cx")) - float(left.get("cx")) - 2 * float(left.get("r"))
        assert clear * 12 / 420 == pytest.approx(1.246, abs=0.01)
    assert RED not in svg_of("fit_in_two_layers")
    assert RED in svg_of("no_fit")


@pytest.mark.parametrize(("first", "second"), [("梁", "柱"), ("ก", "ข")])
def test_letters_that_our_fonts_lack_are_not_printed_as_boxes(first, second):
    """Two boxes would look alike."""
    if missing_letters(first + second):
        do_without("no font has these letters")

    def picture(letter):
        canvas = Canvas()
        canvas.label(0, 0, f"B1 {letter}")
        return png_of(canvas.svg("A mark"))

    assert picture(first) != picture(second)


def test_a_designed_section_shows_every_bar_that_was_chosen():
    results = answer_of("twisted_section").results
    counts = re.findall(r"(\d+)#", " ".join([results.top, results.bottom, results.side, results.side]))
    assert len(elements(svg_of("twisted_section"), "circle")) == sum(map(int, counts))
    assert f"{results.side} each side" in labels(svg_of("twisted_section"))


def test_a_web_is_drawn_with_its_stirrups_to_scale():
    # Vc = 2√4000 × 12 × 21.5, and Vs = 0.22 × 60 × 21.5 / 8.
    svg = svg_of("web")
    assert {"#3 at 8 in", "d = 21.5 in", "Vc = 32.63 kip, Vs = 35.48 kip, φVn = 51.08 kip"} <= set(labels(svg))
    scale = 2 * outline(svg)[0][0] / 12
    heavy = [line for line in elements(svg, "polyline") if line.get("stroke-width") == "1.2"]
    places = [float(line.get("points").partition(",")[0]) / scale for line in heavy]
    assert [second - first for first, second in pairwise(places)] == pytest.approx([8] * 3, abs=0.02)
