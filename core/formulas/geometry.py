"""Flange widths, the places of bars, and the proportions of a beam."""

from collections.abc import Sequence
from math import prod

from rcbeam.core.engine.expression import coef, fraction, greatest, least
from rcbeam.core.engine.formula import formula
from rcbeam.core.engine.kinds import Area, Decision, Density, Distance, Length, Ratio, Stress


@formula("sw", "Clear distance to the next web")
def clear_between_webs(*, beam_spacing: Distance, bw: Length) -> Length:
    return beam_spacing - bw


@formula("bf_span", "Width that the span allows", "flange_interior")
def flange_quarter_span(*, bw: Length, span: Distance) -> Length:
    return greatest(span / 4, bw)


@formula("bf_span", "Width that the span allows", "flange_interior")
def flange_eighth_overhangs(*, bw: Length, span: Distance) -> Length:
    return bw + 2 * span / 8


@formula("bf_thickness", "Width that the slab's thickness allows", "flange_interior")
def interior_flange_by_thickness(*, bw: Length, hf: Length) -> Length:
    return bw + 2 * (8 * hf)


@formula("bf_spacing", "Width that the spacing allows", "flange_interior")
def interior_flange_by_spacing(*, bw: Length, sw: Length) -> Length:
    return bw + 2 * sw / 2


@formula("bf_span", "Width that the span allows", "flange_edge")
def edge_flange_by_span(*, bw: Length, span: Distance) -> Length:
    return bw + span / 12


@formula("bf_thickness", "Width that the slab's thickness allows", "flange_edge")
def edge_flange_by_thickness(*, bw: Length, hf: Length) -> Length:
    return bw + 6 * hf


@formula("bf_spacing", "Width that the spacing allows", "flange_edge")
def edge_flange_by_spacing(*, bw: Length, sw: Length) -> Length:
    return bw + sw / 2


@formula("bf_web", "Width that the web allows", "flange_isolated")
def isolated_flange_by_web(*, bw: Length) -> Length:
    return 4 * bw


@formula("hf_min", "Least thickness of an isolated flange", "flange_isolated")
def isolated_flange_thickness(*, bw: Length) -> Length:
    return bw / 2


@formula("thick_enough", "Is the flange thick enough to count?", "flange_isolated")
def is_thick_enough(*, hf: Length, hf_min: Length) -> Decision:
    return hf >= hf_min


@formula("shortest", "The least")
def shortest(*, lengths: Sequence[Length]) -> Length:
    return least(*lengths)


@formula("longest", "The greatest")
def longest(*, lengths: Sequence[Length]) -> Length:
    return greatest(*lengths)


@formula("As", "The same area")
def same_area(*, As: Area) -> Area:
    return As


@formula("x", "The same length")
def same_length(*, x: Length) -> Length:
    return x


@formula("Ag", "Gross area")
def rectangle_area(*, bw: Length, h: Length) -> Area:
    return bw * h


@formula("Ag", "Gross area")
def tee_area(*, bw: Length, h: Length, bf: Length, hf: Length) -> Area:
    return bw * h + (bf - bw) * hf


@formula("As", "Area of the bars")
def bar_area(*, N: Sequence[Ratio], Ab: Sequence[Area]) -> Area:
    return sum(count * area for count, area in zip(N, Ab, strict=True))


@formula("As", "Area as far as the bars are developed here", "anchorage")
def developed_area(*, As: Area, share: Ratio) -> Area:
    return share * As


@formula("As", "Area of all tension layers")
def total_area(*, As: Sequence[Area]) -> Area:
    return sum(As)


@formula("d", "Depth to the centroid of the tension steel")
def centroid(*, As: Sequence[Area], d: Sequence[Length]) -> Length:
    return sum(area * depth for area, depth in zip(As, d, strict=True)) / sum(As)


@formula("bar_cover", "Clear cover to the main bars, inside a stirrup of diameter ds")
def cover_to_bar(*, cover: Length, ds: Length) -> Length:
    return cover + ds


@formula("b_inside", "Width inside that cover")
def width_inside(*, bw: Length, bar_cover: Length) -> Length:
    return bw - 2 * bar_cover


@formula("s_clear", "Least clear distance between bars", "bar_fit")
def clear_spacing(*, db: Length, aggregate: Length) -> Length:
    return greatest(coef(us=1, si=25), db, fraction(4, 3) * aggregate)


@formula("b_bars", "Width that the fullest layer needs", "bar_fit")
def layer_width(*, N: Sequence[Ratio], db: Sequence[Length], s_clear: Length) -> Length:
    return _side_by_side(N, db) + (sum(N) - 1) * s_clear


@formula("bw_one_layer", "Narrowest web that holds all the bars in one layer", "bar_fit")
def web_for_layer(*, N: Sequence[Ratio], db: Sequence[Length], s_clear: Length, bar_cover: Length) -> Length:
    return layer_width.function(N=N, db=db, s_clear=s_clear) + 2 * bar_cover


@formula("fits", "Do the bars fit?")
def layer_fits(*, b_bars: Length, b_inside: Length) -> Decision:
    return b_bars <= b_inside


@formula("clear_spacing", "Clear distance between the bars")
def clear_between_bars(*, b_inside: Length, N: Sequence[Ratio], db: Sequence[Length]) -> Length:
    return (b_inside - _side_by_side(N, db)) / (sum(N) - 1)


def _side_by_side(counts: Sequence[float], diameters: Sequence[float]) -> float:
    return sum(count * diameter for count, diameter in zip(counts, diameters, strict=True))


@formula("y", "From the face to the centre of the outer layer")
def outer_layer_offset(*, bar_cover: Length, db: Length) -> Length:
    return bar_cover + db / 2


@formula("y", "From the face to the centre of the next layer", "bar_fit")
def next_layer_offset(*, y: Length, db_outer: Length, db: Length) -> Length:
    return y + db_outer / 2 + coef(us=1, si=25) + db / 2


@formula("d", "Effective depth")
def depth_from_far_face(*, h: Length, y: Length) -> Length:
    return h - y


@formula("h_min", "Least depth without a deflection check", "min_depth")
def min_depth(*, span: Distance, divisor: Ratio, factors: Sequence[Ratio]) -> Length:
    return span / divisor * prod(factors)


@formula("k_fy", "Depth factor for the steel's grade", "min_depth")
def depth_factor_for_steel(*, fy: Stress) -> Ratio:
    return 0.4 + fy / coef(us=100_000, si=700)


@formula("k_wc", "Depth factor for lightweight concrete", "min_depth")
def depth_factor_for_weight(*, wc: Density) -> Ratio:
    return greatest(1.65 - coef(us=0.005, si=0.0003) * wc, 1.09)


@formula("ln_deep", "Clear span under which the beam is deep", "deep_beam")
def deep_span(*, times: Ratio, depth: Length) -> Distance:
    return times * depth
