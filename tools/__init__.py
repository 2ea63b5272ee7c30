"""rcbeam's Python API: the tool functions, their result classes and `InputError`. All else is private."""

from typing import TYPE_CHECKING, Any

from rcbeam.tools.framework import registry as _registry
from rcbeam.tools.parsing.problems import InputError


def __dir__() -> list[str]:
    return __all__


if not TYPE_CHECKING:  # hidden, so that a type checker still reports a misspelt import

    def __getattr__(name: str) -> Any:
        """Each tool is loaded on first use."""
        for tool in _registry.NAMES:
            if name in (tool, _registry.result_class_name(tool)):
                loaded = _registry.load(tool)
                globals().update({tool: loaded, loaded.result.__name__: loaded.result})
                return globals()[name]
        raise AttributeError(f"rcbeam.tools has no {name!r}")


# The rest is written from the tools themselves, by python -m tests.tool_reference.
# fmt: off
__all__ = [
    "AnalyzeBeamResult", "BarFitResult", "CalculationReportResult", "CheckBeamResult", "CheckScheduleResult",
    "CheckSectionResult", "CompareOptionsResult", "CrackControlResult", "CrackedMomentOfInertiaResult",
    "DeflectionResult", "DesignBeamResult", "DesignFlexuralSteelResult", "DesignSectionResult",
    "DevelopmentLengthResult", "EffectiveFlangeWidthResult", "FindLimitResult", "FlexuralCapacityResult",
    "FrameBeamResult", "InputError", "MaxUniformLoadResult", "OneWaySlabResult", "ReviewCalculationResult",
    "ShearCapacityResult", "SizeSectionResult", "SteelLimitsResult", "StirrupLayoutResult", "StirrupSpacingResult",
    "TorsionDesignResult", "analyze_beam", "bar_fit", "calculation_report", "check_beam", "check_schedule",
    "check_section", "compare_options", "crack_control", "cracked_moment_of_inertia", "deflection", "design_beam",
    "design_flexural_steel", "design_section", "development_length", "effective_flange_width", "find_limit",
    "flexural_capacity", "frame_beam", "max_uniform_load", "one_way_slab", "review_calculation", "shear_capacity",
    "size_section", "steel_limits", "stirrup_layout", "stirrup_spacing", "torsion_design",
]

if TYPE_CHECKING:
    from collections.abc import Callable, Mapping, Sequence
    from pathlib import Path
    from typing import ParamSpec, TypeVar

    from rcbeam.tools.answers.answer import Answer
    from rcbeam.tools.calculations.analyze_beam import AnalyzeBeamResult
    from rcbeam.tools.calculations.bar_fit import BarFitResult
    from rcbeam.tools.calculations.check_beam import CheckBeamResult
    from rcbeam.tools.calculations.check_section import CheckSectionResult
    from rcbeam.tools.calculations.crack_control import CrackControlResult
    from rcbeam.tools.calculations.cracked_moment_of_inertia import CrackedMomentOfInertiaResult
    from rcbeam.tools.calculations.deflection import DeflectionResult
    from rcbeam.tools.calculations.design_beam import DesignBeamResult
    from rcbeam.tools.calculations.design_flexural_steel import DesignFlexuralSteelResult
    from rcbeam.tools.calculations.design_section import DesignSectionResult
    from rcbeam.tools.calculations.development_length import DevelopmentLengthResult
    from rcbeam.tools.calculations.effective_flange_width import EffectiveFlangeWidthResult
    from rcbeam.tools.calculations.flexural_capacity import FlexuralCapacityResult
    from rcbeam.tools.calculations.frame_beam import FrameBeamResult
    from rcbeam.tools.calculations.max_uniform_load import MaxUniformLoadResult
    from rcbeam.tools.calculations.one_way_slab import OneWaySlabResult
    from rcbeam.tools.calculations.shear_capacity import ShearCapacityResult
    from rcbeam.tools.calculations.size_section import SizeSectionResult
    from rcbeam.tools.calculations.steel_limits import SteelLimitsResult
    from rcbeam.tools.calculations.stirrup_layout import StirrupLayoutResult
    from rcbeam.tools.calculations.stirrup_spacing import StirrupSpacingResult
    from rcbeam.tools.calculations.torsion_design import TorsionDesignResult
    from rcbeam.tools.explore.comparison import CompareOptionsResult
    from rcbeam.tools.explore.find_limit import FindLimitResult
    from rcbeam.tools.framework.tool import Tool
    from rcbeam.tools.report.calculation_report import CalculationReportResult
    from rcbeam.tools.review.review_calculation import ReviewCalculationResult
    from rcbeam.tools.schedule.results import CheckScheduleResult

    _P = ParamSpec("_P")
    _Result = TypeVar("_Result", bound=Answer)
    _Quantity = float | str | Mapping[str, object]

    def _tool(signature: Callable[_P, _Result]) -> Tool[_P, _Result]: ...

    @_tool
    def check_beam(
        *, units: str, code: str | None = None, detail: str | None = None, spans: Sequence[_Quantity] | _Quantity,
        spans_are_clear: bool | None = None, left: str | None = None, right: str | None = None, bw: _Quantity,
        bf: _Quantity | None = None, hf: _Quantity | None = None, concrete: str | None = None,
        wc: _Quantity | None = None, w_dead: _Quantity | None = None, self_weight: str | bool | None = None,
        w_live: _Quantity | None = None, q_dead: _Quantity | None = None, q_live: _Quantity | None = None,
        tributary_width: _Quantity | None = None, beam_spacing: _Quantity | None = None, position: str | None = None,
        wu: _Quantity | None = None, drawing: bool | None = None,
        support_width: _Quantity | Sequence[_Quantity] | None = None, h: _Quantity,
        loads: Sequence[Mapping[str, object]] | str | None = None, pattern_live: bool | None = None,
        show_span: int | None = None, columns: str | Sequence[str] | None = None,
        column_height: _Quantity | None = None, column_height_above: _Quantity | None = None,
        stiffness: str | None = None, method: str | None = None, redistribution: _Quantity | None = None,
        compatibility: bool | None = None, integrity: str | None = None, joist: bool | None = None,
        Es: _Quantity | None = None, eps_ty: float | str | None = None, fc: _Quantity, fy: _Quantity,
        fyt: _Quantity | None = None, Ec: _Quantity | None = None, n: _Quantity | None = None,
        cover: _Quantity | None = None, aggregate: _Quantity | None = None, bar_cover: _Quantity | None = None,
        vc_method: str | None = None, use: str | None = None, sustained_live: _Quantity | None = None,
        months: _Quantity | None = None, epoxy: bool | None = None, hook_side_cover: _Quantity | None = None,
        hook_confined: bool | None = None, hook_in_column: bool | None = None,
        deduct_displaced_concrete: bool | None = None, side: str | None = None, bottom: str | None = None,
        top: str | None = None, bars: Sequence[Mapping[str, object]] | str | None = None,
        stirrups: Sequence[Mapping[str, object]] | str | None = None, legs: int | None = None,
        paired_layers: bool | None = None,
    ) -> CheckBeamResult:
        """From 1-20 spans, loads and bars, checks flexure, shear, torsion, deflection, spacing and development all
        along it. Use it first: it factors and patterns the loads, adds self-weight and finds d. Also needs bottom, top
        or bars; and w_dead, w_live, q_dead, q_live, loads or wu. A cantilever has left: fixed, right: free and top
        bars. For a T-beam in a floor give hf, beam_spacing and position. Positions (ft|m) run from the left end, or
        from that of span_no. Not for deep beams, web openings, columns or prestress."""

    @_tool
    def design_beam(
        *, units: str, code: str | None = None, detail: str | None = None, spans: Sequence[_Quantity] | _Quantity,
        spans_are_clear: bool | None = None, left: str | None = None, right: str | None = None,
        bw: _Quantity | None = None, bf: _Quantity | None = None, hf: _Quantity | None = None,
        concrete: str | None = None, wc: _Quantity | None = None, w_dead: _Quantity | None = None,
        self_weight: str | bool | None = None, w_live: _Quantity | None = None, q_dead: _Quantity | None = None,
        q_live: _Quantity | None = None, tributary_width: _Quantity | None = None,
        beam_spacing: _Quantity | None = None, position: str | None = None, wu: _Quantity | None = None,
        drawing: bool | None = None, support_width: _Quantity | Sequence[_Quantity] | None = None,
        h: _Quantity | None = None, loads: Sequence[Mapping[str, object]] | str | None = None,
        pattern_live: bool | None = None, show_span: int | None = None, columns: str | Sequence[str] | None = None,
        column_height: _Quantity | None = None, column_height_above: _Quantity | None = None,
        stiffness: str | None = None, method: str | None = None, redistribution: _Quantity | None = None,
        compatibility: bool | None = None, integrity: str | None = None, joist: bool | None = None,
        Es: _Quantity | None = None, eps_ty: float | str | None = None, fc: _Quantity, fy: _Quantity,
        fyt: _Quantity | None = None, Ec: _Quantity | None = None, n: _Quantity | None = None,
        cover: _Quantity | None = None, aggregate: _Quantity | None = None, bar_cover: _Quantity | None = None,
        vc_method: str | None = None, use: str | None = None, sustained_live: _Quantity | None = None,
        months: _Quantity | None = None, epoxy: bool | None = None, hook_side_cover: _Quantity | None = None,
        hook_confined: bool | None = None, hook_in_column: bool | None = None,
        deduct_displaced_concrete: bool | None = None, side: str | None = None,
        bar_sizes: Sequence[str] | str | None = None, increment: _Quantity | None = None,
        h_max: _Quantity | None = None, stirrup: str | None = None, legs: int | None = None,
        prices: Mapping[str, object] | None = None,
    ) -> DesignBeamResult:
        """Designs a whole beam from spans and loads, given as for check_beam: bw and h where omitted, bars, cut-offs,
        stirrup zones and a bar schedule. Also needs w_dead, w_live, q_dead, q_live, loads or wu."""

    @_tool
    def analyze_beam(
        *, units: str, code: str | None = None, detail: str | None = None, spans: Sequence[_Quantity] | _Quantity,
        spans_are_clear: bool | None = None, left: str | None = None, right: str | None = None,
        bw: _Quantity | None = None, bf: _Quantity | None = None, hf: _Quantity | None = None,
        concrete: str | None = None, wc: _Quantity | None = None, w_dead: _Quantity | None = None,
        self_weight: str | bool | None = None, w_live: _Quantity | None = None, q_dead: _Quantity | None = None,
        q_live: _Quantity | None = None, tributary_width: _Quantity | None = None,
        beam_spacing: _Quantity | None = None, position: str | None = None, wu: _Quantity | None = None,
        drawing: bool | None = None, support_width: _Quantity | Sequence[_Quantity] | None = None,
        h: _Quantity | None = None, loads: Sequence[Mapping[str, object]] | str | None = None,
        pattern_live: bool | None = None, show_span: int | None = None, columns: str | Sequence[str] | None = None,
        column_height: _Quantity | None = None, column_height_above: _Quantity | None = None,
        stiffness: str | None = None, method: str | None = None, redistribution: _Quantity | None = None,
        compatibility: bool | None = None, integrity: str | None = None, joist: bool | None = None,
    ) -> AnalyzeBeamResult:
        """Factored moments, shears and reactions of 1-20 spans, over all load combinations and live-load patterns.
        Arguments are as for check_beam. Also needs w_dead, w_live, q_dead, q_live, loads or wu; and, for service loads,
        bw and h: ask, unless the user says that the dead load includes self-weight."""

    @_tool
    def one_way_slab(
        *, units: str, code: str | None = None, detail: str | None = None, spans: Sequence[_Quantity] | _Quantity,
        spans_are_clear: bool | None = None, left: str | None = None, right: str | None = None,
        support_width: _Quantity | Sequence[_Quantity] | None = None, method: str | None = None,
        h: _Quantity | None = None, fc: _Quantity, fy: _Quantity, q_dead: _Quantity | None = None,
        q_live: _Quantity | None = None, qu: _Quantity | None = None, bottom: str | Sequence[str] | None = None,
        top: str | Sequence[str] | None = None, cover: _Quantity | None = None,
        bar_sizes: Sequence[str] | str | None = None, use: str | None = None, sustained_live: _Quantity | None = None,
        concrete: str | None = None, wc: _Quantity | None = None, epoxy: bool | None = None,
        aggregate: _Quantity | None = None, drawing: bool | None = None, self_weight: str | bool | None = None,
        pattern_live: bool | None = None, months: _Quantity | None = None, Ec: _Quantity | None = None,
        n: _Quantity | None = None, Es: _Quantity | None = None, eps_ty: float | str | None = None,
    ) -> OneWaySlabResult:
        """Checks or designs a simple, cantilevered or continuous one-way slab: thickness, bars, shear, deflection. With
        no span, use flexural_capacity. Also needs both q_dead and q_live (0 if none), or qu."""

    @_tool
    def flexural_capacity(
        *, units: str, code: str | None = None, detail: str | None = None, Es: _Quantity | None = None,
        eps_ty: float | str | None = None, concrete: str | None = None, wc: _Quantity | None = None, fc: _Quantity,
        fy: _Quantity, bw: _Quantity, h: _Quantity | None = None, bf: _Quantity | None = None,
        hf: _Quantity | None = None, d: _Quantity | None = None, dt: _Quantity | None = None,
        d_comp: _Quantity | None = None, cover: _Quantity | None = None, aggregate: _Quantity | None = None,
        bar_cover: _Quantity | None = None, stirrup: str | None = None, As: _Quantity | None = None,
        slab_bars: str | None = None, As_comp: _Quantity | None = None,
        layers: Sequence[Mapping[str, object]] | str | None = None, bending: str | None = None,
        determinate: bool | None = None, deduct_displaced_concrete: bool | None = None, Nu: _Quantity | None = None,
        drawing: bool | None = None, Mu: _Quantity | None = None, beam_spacing: _Quantity | None = None,
        position: str | None = None, span: _Quantity | None = None, clear_span: _Quantity | None = None,
    ) -> FlexuralCapacityResult:
        """φMn and steel limits of a rectangular, T or L section, singly or doubly reinforced. With Mu it gives a
        verdict. Also needs As with d or h; layers; or slab_bars with h and cover."""

    @_tool
    def design_flexural_steel(
        *, units: str, code: str | None = None, detail: str | None = None, Es: _Quantity | None = None,
        eps_ty: float | str | None = None, concrete: str | None = None, wc: _Quantity | None = None, fc: _Quantity,
        fy: _Quantity, bw: _Quantity, h: _Quantity | None = None, bf: _Quantity | None = None,
        hf: _Quantity | None = None, d: _Quantity | None = None, dt: _Quantity | None = None,
        d_comp: _Quantity | None = None, cover: _Quantity | None = None, aggregate: _Quantity | None = None,
        bar_cover: _Quantity | None = None, stirrup: str | None = None, bar_sizes: Sequence[str] | str | None = None,
        bending: str | None = None, determinate: bool | None = None, deduct_displaced_concrete: bool | None = None,
        drawing: bool | None = None, Mu: _Quantity | None = None, M_dead: _Quantity | None = None,
        M_live: _Quantity | None = None, beam_spacing: _Quantity | None = None, position: str | None = None,
        span: _Quantity | None = None, clear_span: _Quantity | None = None,
    ) -> DesignFlexuralSteelResult:
        """The steel As that a rectangular or T section needs for a moment, with bar options that fit. With no solution,
        gives the depth that would work. Also needs d or h; and Mu, or M_dead and M_live."""

    @_tool
    def effective_flange_width(
        *, units: str, code: str | None = None, detail: str | None = None, span: _Quantity | None = None,
        clear_span: _Quantity | None = None, drawing: bool | None = None, position: str, bw: _Quantity, hf: _Quantity,
        beam_spacing: _Quantity | None = None, bf: _Quantity | None = None,
    ) -> EffectiveFlangeWidthResult:
        """Effective flange width bf of a T- or L-beam, alone: flexural_capacity and design_flexural_steel find it too.
        Also needs span or clear_span, and beam_spacing; if isolated, bf."""

    @_tool
    def shear_capacity(
        *, units: str, code: str | None = None, detail: str | None = None, bw: _Quantity, h: _Quantity | None = None,
        bf: _Quantity | None = None, hf: _Quantity | None = None, d: _Quantity | None = None,
        fyt: _Quantity | None = None, concrete: str | None = None, wc: _Quantity | None = None,
        cover: _Quantity | None = None, aggregate: _Quantity | None = None, vc_method: str | None = None, fc: _Quantity,
        fy: _Quantity | None = None, stirrup: str | None = None, legs: int | None = None, Av: _Quantity | None = None,
        As: _Quantity | None = None, Nu: _Quantity | None = None, position: str | None = None,
        s: _Quantity | None = None, Vu: _Quantity | None = None, Mu: _Quantity | None = None, joist: bool | None = None,
        drawing: bool | None = None,
    ) -> ShearCapacityResult:
        """Shear strength φVn and φVc of a section with given stirrups, or none. With Vu it gives a verdict. Also needs
        d or h; for stirrups, stirrup or Av, s, and fyt or fy."""

    @_tool
    def stirrup_spacing(
        *, units: str, code: str | None = None, detail: str | None = None, bw: _Quantity, h: _Quantity | None = None,
        bf: _Quantity | None = None, hf: _Quantity | None = None, d: _Quantity | None = None,
        fyt: _Quantity | None = None, concrete: str | None = None, wc: _Quantity | None = None,
        cover: _Quantity | None = None, aggregate: _Quantity | None = None, vc_method: str | None = None, fc: _Quantity,
        fy: _Quantity | None = None, stirrup: str | None = None, legs: int | None = None, Av: _Quantity | None = None,
        As: _Quantity | None = None, increment: _Quantity | None = None, Nu: _Quantity | None = None,
        position: str | None = None, Vu: _Quantity, Mu: _Quantity | None = None,
    ) -> StirrupSpacingResult:
        """Are stirrups needed for Vu at one section, and at what spacing? Also needs d or h; fyt or fy; and stirrup (#3
        or Ø10 if none is named) or Av."""

    @_tool
    def cracked_moment_of_inertia(
        *, units: str, code: str | None = None, detail: str | None = None, bw: _Quantity, h: _Quantity | None = None,
        bf: _Quantity | None = None, hf: _Quantity | None = None, d: _Quantity | None = None,
        dt: _Quantity | None = None, d_comp: _Quantity | None = None, cover: _Quantity | None = None,
        aggregate: _Quantity | None = None, bar_cover: _Quantity | None = None, stirrup: str | None = None,
        As: _Quantity | None = None, As_comp: _Quantity | None = None,
        layers: Sequence[Mapping[str, object]] | str | None = None, Es: _Quantity | None = None,
        concrete: str | None = None, wc: _Quantity | None = None, Ec: _Quantity | None = None,
        n: _Quantity | None = None, deduct_displaced_concrete: bool | None = None, fc: _Quantity | None = None,
        fy: _Quantity | None = None, bending: str | None = None, drawing: bool | None = None,
        Ma: _Quantity | None = None,
    ) -> CrackedMomentOfInertiaResult:
        """Cracked transformed section: kd and Icr. With h and fc also Ig and Mcr; with Ma, Ie and service stresses.
        Also needs As with d or h, or layers; and fc, Ec or n."""

    @_tool
    def check_section(
        *, units: str, code: str | None = None, detail: str | None = None, Es: _Quantity | None = None,
        eps_ty: float | str | None = None, concrete: str | None = None, wc: _Quantity | None = None, fc: _Quantity,
        fy: _Quantity, bw: _Quantity, h: _Quantity, bf: _Quantity | None = None, hf: _Quantity | None = None,
        fyt: _Quantity | None = None, cover: _Quantity | None = None, aggregate: _Quantity | None = None,
        bar_cover: _Quantity | None = None, vc_method: str | None = None, position: str | None = None,
        compatibility: bool | None = None, Nu: _Quantity | None = None, side: str | None = None,
        determinate: bool | None = None, deduct_displaced_concrete: bool | None = None, drawing: bool | None = None,
        bottom: str | None = None, top: str | None = None, stirrups: str | None = None, legs: int | None = None,
        stirrup: str | None = None, Mu: _Quantity | None = None, Mu_pos: _Quantity | None = None,
        Mu_neg: _Quantity | None = None, Vu: _Quantity | None = None, Tu: _Quantity | None = None,
        joist: bool | None = None, paired_layers: bool | None = None, d: _Quantity | None = None,
    ) -> CheckSectionResult:
        """One verdict on a section from its bars, stirrups and factored actions: both signs of moment, shear, torsion,
        steel limits, bar fit and spacing. Also needs bottom or top; and Mu, Mu_pos, Mu_neg, Vu or Tu."""

    @_tool
    def design_section(
        *, units: str, code: str | None = None, detail: str | None = None, drawing: bool | None = None, bw: _Quantity,
        h: _Quantity, fc: _Quantity, fy: _Quantity, Mu: _Quantity | None = None, Mu_pos: _Quantity | None = None,
        Mu_neg: _Quantity | None = None, Vu: _Quantity | None = None, Tu: _Quantity | None = None,
        Nu: _Quantity | None = None, bf: _Quantity | None = None, hf: _Quantity | None = None,
        position: str | None = None, bar_sizes: Sequence[str] | str | None = None, stirrup: str | None = None,
        legs: int | None = None, fyt: _Quantity | None = None, cover: _Quantity | None = None,
        aggregate: _Quantity | None = None, concrete: str | None = None, determinate: bool | None = None,
        side: str | None = None, increment: _Quantity | None = None, bar_cover: _Quantity | None = None,
        compatibility: bool | None = None, vc_method: str | None = None, Es: _Quantity | None = None,
        eps_ty: float | str | None = None, wc: _Quantity | None = None, deduct_displaced_concrete: bool | None = None,
    ) -> DesignSectionResult:
        """Chooses bars and stirrups for one section's factored actions, with compression steel, side bars or more legs
        as needed. Also needs Mu, Mu_pos, Mu_neg, Vu or Tu."""

    @_tool
    def frame_beam(
        *, units: str, code: str | None = None, detail: str | None = None, drawing: bool | None = None, frame: str,
        clear_span: _Quantity, bw: _Quantity, h: _Quantity, fc: _Quantity, fy: _Quantity,
        Mu_neg: _Quantity | Sequence[_Quantity | None] | None = None,
        Mu_pos: _Quantity | Sequence[_Quantity | None] | None = None,
        Vu: _Quantity | Sequence[_Quantity | None] | None = None,
        Tu: _Quantity | Sequence[_Quantity | None] | None = None,
        Nu: _Quantity | Sequence[_Quantity | None] | None = None, top: str | Sequence[str] | None = None,
        bottom: str | Sequence[str] | None = None, stirrups: str | Sequence[str] | None = None, legs: int | None = None,
        wu: _Quantity | None = None, Vg: _Quantity | Sequence[_Quantity] | None = None, w_dead: _Quantity | None = None,
        w_live: _Quantity | None = None, SDS: _Quantity | None = None, column_depth: _Quantity | None = None,
        slab_steel: _Quantity | None = None, d: _Quantity | None = None, fyt: _Quantity | None = None,
        cover: _Quantity | None = None, concrete: str | None = None, bf: _Quantity | None = None,
        hf: _Quantity | None = None, position: str | None = None, aggregate: _Quantity | None = None,
        mpr_compression_steel: bool | None = None, side: str | None = None,
        Vu_2E: _Quantity | Sequence[_Quantity | None] | None = None, live_factor: _Quantity | None = None,
        self_weight: str | bool | None = None, wc: _Quantity | None = None, bar_cover: _Quantity | None = None,
        compatibility: bool | None = None, stirrup: str | None = None, bar_sizes: Sequence[str] | str | None = None,
        increment: _Quantity | None = None, paired_layers: bool | None = None, Es: _Quantity | None = None,
        eps_ty: float | str | None = None, deduct_displaced_concrete: bool | None = None,
    ) -> FrameBeamResult:
        """Checks or designs one span of a gravity or seismic frame from factored envelopes: Mu_neg, Mu_pos, Vu. Actions
        and steel: [left quarter, middle half, right quarter], or one value for all three. Omitted top, bottom or
        stirrups (hoops) are designed. Also needs, if intermediate or special, wu, Vg, or w_dead with SDS."""

    @_tool
    def stirrup_layout(
        *, units: str, code: str | None = None, detail: str | None = None, bw: _Quantity, h: _Quantity | None = None,
        bf: _Quantity | None = None, hf: _Quantity | None = None, d: _Quantity | None = None,
        fyt: _Quantity | None = None, concrete: str | None = None, wc: _Quantity | None = None,
        cover: _Quantity | None = None, aggregate: _Quantity | None = None, vc_method: str | None = None, fc: _Quantity,
        fy: _Quantity | None = None, stirrup: str | None = None, legs: int | None = None, Av: _Quantity | None = None,
        As: _Quantity | None = None, increment: _Quantity | None = None, span: _Quantity | None = None,
        clear_span: _Quantity | None = None, w_dead: _Quantity | None = None, self_weight: str | bool | None = None,
        w_live: _Quantity | None = None, q_dead: _Quantity | None = None, q_live: _Quantity | None = None,
        tributary_width: _Quantity | None = None, beam_spacing: _Quantity | None = None, position: str | None = None,
        wu: _Quantity | None = None, loads: Sequence[Mapping[str, object]] | str | None = None,
        P_dead: _Quantity | None = None, P_live: _Quantity | None = None, Pu: _Quantity | None = None,
        at: float | str | Sequence[float | str] | None = None, drawing: bool | None = None,
    ) -> StirrupLayoutResult:
        """Stirrups along a simple span: the critical section, zones with counts, and where they may stop. Also needs
        span or clear_span; d or h; stirrup or Av; fyt or fy; wu or service loads (w_dead...), and for those h or
        self_weight none."""

    @_tool
    def max_uniform_load(
        *, units: str, code: str | None = None, detail: str | None = None, bw: _Quantity, h: _Quantity | None = None,
        bf: _Quantity | None = None, hf: _Quantity | None = None, d: _Quantity | None = None,
        fyt: _Quantity | None = None, concrete: str | None = None, wc: _Quantity | None = None,
        cover: _Quantity | None = None, aggregate: _Quantity | None = None, vc_method: str | None = None, fc: _Quantity,
        fy: _Quantity | None = None, stirrup: str | None = None, legs: int | None = None, Av: _Quantity | None = None,
        As: _Quantity | None = None, Es: _Quantity | None = None, eps_ty: float | str | None = None,
        span: _Quantity | None = None, clear_span: _Quantity | None = None, w_dead: _Quantity | None = None,
        self_weight: str | bool | None = None, position: str | None = None,
        zones: Sequence[Mapping[str, object]] | str | None = None, zone_check: str | None = None,
        w_live: _Quantity | None = None, wu: _Quantity | None = None,
    ) -> MaxUniformLoadResult:
        """Greatest uniform load on a simple span and, with w_dead, the live load left; or its longest span. For other
        beams use find_limit. Also needs span or clear_span (to find it: w_dead and w_live, or wu); d or h; fy; and As
        (flexure), zones with stirrup or Av (shear), or both."""

    @_tool
    def size_section(
        *, units: str, code: str | None = None, detail: str | None = None, Es: _Quantity | None = None,
        eps_ty: float | str | None = None, concrete: str | None = None, wc: _Quantity | None = None, fc: _Quantity,
        fy: _Quantity, span: _Quantity | None = None, clear_span: _Quantity | None = None,
        w_dead: _Quantity | None = None, self_weight: str | bool | None = None, w_live: _Quantity | None = None,
        q_dead: _Quantity | None = None, q_live: _Quantity | None = None, tributary_width: _Quantity | None = None,
        beam_spacing: _Quantity | None = None, position: str | None = None, wu: _Quantity | None = None,
        loads: Sequence[Mapping[str, object]] | str | None = None, P_dead: _Quantity | None = None,
        P_live: _Quantity | None = None, Pu: _Quantity | None = None,
        at: float | str | Sequence[float | str] | None = None, Mu: _Quantity | None = None, bw: _Quantity | None = None,
        cover: _Quantity | None = None, aggregate: _Quantity | None = None, bar_cover: _Quantity | None = None,
        stirrup: str | None = None, bar_sizes: Sequence[str] | str | None = None, drawing: bool | None = None,
        support: str | None = None, h: _Quantity | None = None, d: _Quantity | None = None,
        rho: float | str | None = None, d_over_b: _Quantity | None = None,
    ) -> SizeSectionResult:
        """Chooses bw, h and steel by bd² for a rectangular simple span or cantilever, with minimum depth and
        self-weight. Also needs Mu alone; or span, support and loads (w_dead... or wu)."""

    @_tool
    def crack_control(
        *, units: str, code: str | None = None, detail: str | None = None, bw: _Quantity, h: _Quantity | None = None,
        cover: _Quantity | None = None, aggregate: _Quantity | None = None, bar_cover: _Quantity | None = None,
        stirrup: str | None = None, As: str, fy: _Quantity, d: _Quantity | None = None, dc: _Quantity | None = None,
        fs: _Quantity | None = None, exposure: str | None = None,
    ) -> CrackControlResult:
        """Crack control: the code's bar-spacing limit, skin steel, and the Gergely-Lutz crack width and z."""

    @_tool
    def deflection(
        *, units: str, code: str | None = None, detail: str | None = None, bw: _Quantity, h: _Quantity,
        bf: _Quantity | None = None, hf: _Quantity | None = None, d: _Quantity | None = None,
        dt: _Quantity | None = None, d_comp: _Quantity | None = None, cover: _Quantity | None = None,
        aggregate: _Quantity | None = None, bar_cover: _Quantity | None = None, stirrup: str | None = None,
        As: _Quantity | None = None, As_comp: _Quantity | None = None,
        layers: Sequence[Mapping[str, object]] | str | None = None, Es: _Quantity | None = None,
        concrete: str | None = None, wc: _Quantity | None = None, Ec: _Quantity | None = None,
        n: _Quantity | None = None, deduct_displaced_concrete: bool | None = None, fc: _Quantity,
        fy: _Quantity | None = None, span: _Quantity | None = None, clear_span: _Quantity | None = None,
        w_dead: _Quantity | None = None, self_weight: str | bool | None = None, w_live: _Quantity | None = None,
        q_dead: _Quantity | None = None, q_live: _Quantity | None = None, tributary_width: _Quantity | None = None,
        beam_spacing: _Quantity | None = None, position: str | None = None, use: str | None = None,
        sustained_live: _Quantity | None = None, months: _Quantity | None = None, bending: str | None = None,
        drawing: bool | None = None, support: str, P_dead: _Quantity | None = None, P_live: _Quantity | None = None,
    ) -> DeflectionResult:
        """Immediate and long-term deflection of a simple span or cantilever, against its limit. For continuous spans
        use check_beam. Also needs As or layers; span or clear_span; and a service load (w_dead...)."""

    @_tool
    def torsion_design(
        *, units: str, code: str | None = None, detail: str | None = None, bw: _Quantity, h: _Quantity,
        bf: _Quantity | None = None, hf: _Quantity | None = None, d: _Quantity | None = None,
        fyt: _Quantity | None = None, concrete: str | None = None, wc: _Quantity | None = None,
        cover: _Quantity | None = None, aggregate: _Quantity | None = None, vc_method: str | None = None, fc: _Quantity,
        fy: _Quantity, stirrup: str, legs: int | None = None, As: _Quantity | None = None,
        increment: _Quantity | None = None, position: str | None = None, compatibility: bool | None = None,
        Nu: _Quantity | None = None, Tu: _Quantity, Vu: _Quantity, Mu: _Quantity | None = None,
    ) -> TorsionDesignResult:
        """Torsion with shear on a solid section: threshold, section size, closed stirrups and longitudinal steel. With
        no shear, give Vu 0."""

    @_tool
    def development_length(
        *, units: str, code: str | None = None, detail: str | None = None, concrete: str | None = None,
        wc: _Quantity | None = None, epoxy: bool | None = None, hook_side_cover: _Quantity | None = None,
        hook_confined: bool | None = None, hook_in_column: bool | None = None, bar: str, fc: _Quantity, fy: _Quantity,
        bar_cover: _Quantity, bar_spacing: _Quantity | None = None, clear_spacing: _Quantity | None = None,
        top_bar: bool | None = None, Ktr: _Quantity | None = None, available: _Quantity | None = None,
        anchorage: str | None = None, column_depth: _Quantity | None = None, tail_cover: _Quantity | None = None,
    ) -> DevelopmentLengthResult:
        """A bar's development lengths, hooks and laps, in tension and compression. Also needs bar_spacing or
        clear_spacing."""

    @_tool
    def bar_fit(
        *, units: str, code: str | None = None, detail: str | None = None, bw: _Quantity | None = None, bars: str,
        h: _Quantity | None = None, stirrup: str | None = None, cover: _Quantity | None = None,
        bar_cover: _Quantity | None = None, aggregate: _Quantity | None = None, max_layers: int | None = None,
        drawing: bool | None = None,
    ) -> BarFitResult:
        """Whether bars fit a web, how many a layer holds, and the least width, which needs no bw."""

    @_tool
    def steel_limits(
        *, units: str, code: str | None = None, detail: str | None = None, fc: _Quantity, fy: _Quantity,
        Es: _Quantity | None = None, eps_ty: float | str | None = None, bw: _Quantity | None = None,
        d: _Quantity | None = None, h: _Quantity | None = None, bf: _Quantity | None = None,
        hf: _Quantity | None = None, dt: _Quantity | None = None, bending: str | None = None,
        determinate: bool | None = None, cover: _Quantity | None = None, bar_cover: _Quantity | None = None,
        stirrup: str | None = None,
    ) -> SteelLimitsResult:
        """β1, ρmin, ρb, ρmax; with bw and d or h, the areas."""

    @_tool
    def find_limit(
        *, tool: str, arguments: Mapping[str, object] | str, vary: str, find: str,
        checks: Sequence[str] | str | None = None, detail: str | None = None,
    ) -> FindLimitResult:
        """The greatest or least value of one argument at which another tool passes or finds a design: greatest load,
        longest span, least depth or fc. The rest stay as given; the one varied may be omitted, but for loads.0.P give
        its case and at."""

    @_tool
    def compare_options(
        *, tool: str, arguments: Mapping[str, object] | str, options: Sequence[Mapping[str, object] | str] | str,
        show: Sequence[str] | str | None = None,
    ) -> CompareOptionsResult:
        """What if? Runs another tool once for each option, such as sizes, bars, strengths or editions, and gives one
        table of verdicts, ratios and results. Each row has its own status."""

    @_tool
    def review_calculation(
        *, tool: str, arguments: Mapping[str, object] | str, claims: Mapping[str, object] | str,
        tolerance: _Quantity | None = None, detail: str | None = None,
    ) -> ReviewCalculationResult:
        """Marks someone's values for another tool's problem: the first wrong one, its likely cause, and errors carried
        forward. status judges the claims; calculation_status judges the beam."""

    @_tool
    def calculation_report(
        *, tool: str, arguments: Mapping[str, object] | str, format: str | None = None, length: str | None = None,
        title: str | None = None, project: str | None = None, job: str | None = None, revision: str | None = None,
        author: str | None = None, checked_by: str | None = None, date: str | None = None,
        output_path: str | None = None, overwrite: bool | None = None,
    ) -> CalculationReportResult:
        """A calculation sheet to file or print, for a section, beam, slab, schedule, limit or comparison: verdict,
        drawings, checks and typeset steps with their clauses."""

    @_tool
    def check_schedule(
        *, units: str | None = None, code: str | None = None, beams: Sequence[Mapping[str, object]] | str | None = None,
        csv: str | None = None, input_path: str | Path | None = None, sheet: str | None = None, mode: str | None = None,
        common: Mapping[str, object] | str | None = None,
        sections: Mapping[str, Mapping[str, object]] | str | None = None,
        combinations: Sequence[str] | str | None = None, gravity_combination: str | None = None,
        group: bool | None = None, ignore_columns: Sequence[str] | str | None = None,
        ignore_notes: Sequence[str | int] | str | int | None = None, offset: int | None = None,
        max_rows: int | None = None, output_path: str | Path | None = None, overwrite: bool | None = None,
        detail: str | None = None,
    ) -> CheckScheduleResult:
        """Check or design many beams from a list, CSV or XLSX. A row has check_beam's arguments (design_beam's in
        design mode) or, with Mu or Vu and no span, check_section's. An ETABS or SAP2000 export, or left, mid and right
        columns, needs common.frame, and rows are frame_beam's. Also needs beams, csv or input_path."""
