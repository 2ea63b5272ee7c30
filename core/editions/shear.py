"""One-way shear and stirrups, by edition."""

from dataclasses import replace

from rcbeam.core.editions.topic import EditionFormula, Topic
from rcbeam.core.engine.formula import Formula
from rcbeam.core.formulas import shear as f
from rcbeam.core.formulas import stirrups
from rcbeam.core.records import record


@record
class VcByEquations:
    """Vc is the same with stirrups or without. The detailed equation takes in the steel and the moment."""

    simple: EditionFormula
    detailed: EditionFormula
    detailed_cap: EditionFormula
    cap_with_compression: EditionFormula
    with_tension: EditionFormula


@record
class VcByTable:
    """Without minimum stirrups, Vc falls with the depth and the steel ratio (Table 22.5.5.1)."""

    simple: EditionFormula
    has_floor: bool


@record
class ShearRules(Topic):
    phi: float
    capped_root: EditionFormula
    Vc: VcByEquations | VcByTable
    stirrup_threshold: EditionFormula | None  # the shear that calls for minimum stirrups; None: half of φVc
    min_stirrups: EditionFormula
    max_stirrup_strength: EditionFormula
    halves_spacing: Formula[..., bool]
    stirrups_to_lift_cap: EditionFormula | None  # None: minimum stirrups lift the cap on √f'c
    limits_leg_spacing: bool
    shallow_needs_slab: bool

    def Vc_needs_moment(self, *, detailed: bool) -> bool:
        """Whether Vc depends on Vu·d/Mu."""
        return detailed and isinstance(self.Vc, VcByEquations)

    def Vc_needs_steel(self, *, detailed: bool) -> bool:
        """Whether Vc may depend on the tension steel."""
        return detailed or isinstance(self.Vc, VcByTable)


OF_1999 = ShearRules(
    phi=0.85,
    capped_root=f.capped_root_1999,
    Vc=VcByEquations(
        simple=f.simple_1999,
        detailed=f.detailed_1999,
        detailed_cap=f.detailed_cap_1999,
        cap_with_compression=f.cap_with_compression_1999,
        with_tension=f.with_tension_1999,
    ),
    stirrup_threshold=None,
    min_stirrups=stirrups.min_stirrups_1999,
    max_stirrup_strength=stirrups.max_stirrup_strength_1999,
    halves_spacing=stirrups.halves_spacing_1999,
    stirrups_to_lift_cap=stirrups.stirrups_to_lift_cap_1999,
    limits_leg_spacing=False,
    shallow_needs_slab=False,
    clauses={
        "phi_shear": "9.3.2",
        "root_fc": "11.1.2",
        "Vc": "11.3.1.1",
        "Vc_detailed": "11.3.2.1",
        "Vc_compression": "11.3",
        "Vc_tension": "11.3.2.3",
        "Vc_bounds": "11.3",
        "size_effect": "11.3",
        "Vn": "11.1",
        "Vs": "11.5.6",
        "Vs_max": "11.5.6",
        "stirrups_needed": "11.5.5.1",
        "Av_min": "11.5.5.3",
        "stirrup_spacing": "11.5.4",
        "stirrup_anchorage": "12.13",
        "critical_section": "11.1.3.1",
    },
)

OF_2011 = replace(
    OF_1999,
    phi=0.75,
    capped_root=f.capped_root,
    Vc=VcByEquations(
        simple=f.simple,
        detailed=f.detailed,
        detailed_cap=f.detailed_cap,
        cap_with_compression=f.cap_with_compression,
        with_tension=f.with_tension,
    ),
    min_stirrups=stirrups.min_stirrups,
    max_stirrup_strength=stirrups.max_stirrup_strength_2011,
    halves_spacing=stirrups.halves_spacing_2011,
    stirrups_to_lift_cap=None,
    shallow_needs_slab=True,
    clauses=OF_1999.clauses
    | {
        "root_fc": "11.1",
        "Vc": "11.2.1",
        "Vc_detailed": "11.2.2",
        "Vc_compression": "11.2",
        "Vc_tension": "11.2.2",
        "Vc_bounds": "11.2",
        "size_effect": "11.2",
        "Vs": "11.4.7",
        "Vs_max": "11.4.7",
        "stirrups_needed": "11.4.6",
        "Av_min": "11.4.6",
        "stirrup_spacing": "11.4.5",
        "critical_section": "11.1.3",
    },
)

OF_2014 = replace(
    OF_2011,
    max_stirrup_strength=stirrups.max_stirrup_strength,
    halves_spacing=stirrups.halves_spacing,
    clauses={
        "phi_shear": "Table 21.2.1",
        "root_fc": "22.5.3",
        "Vc": "22.5.5.1",
        "Vc_detailed": "Table 22.5.5.1",
        "Vc_compression": "22.5.6.1",
        "Vc_tension": "22.5.7.1",
        "Vc_bounds": "22.5.5",
        "size_effect": "22.5.5",
        "Vn": "22.5.1.1",
        "Vs": "22.5.10.5.3",
        "Vs_max": "22.5.1.2",
        "stirrups_needed": "9.6.3.1",
        "Av_min": "Table 9.6.3.3",
        "stirrup_spacing": "Table 9.7.6.2.2",
        "stirrup_anchorage": "25.7.1",
        "critical_section": "9.4.3.2",
    },
)

OF_2019 = replace(
    OF_2014,
    Vc=VcByTable(simple=f.row_a, has_floor=False),
    stirrup_threshold=stirrups.stirrup_threshold,
    limits_leg_spacing=True,
    clauses=OF_2014.clauses
    | {
        "Vc": "Table 22.5.5.1",
        "Vc_compression": "Table 22.5.5.1",
        "Vc_tension": "Table 22.5.5.1",
        "Vc_bounds": "22.5.5.1.1",
        "size_effect": "22.5.5.1.3",
        "Vs": "22.5.8.5.3",
        "Av_min": "Table 9.6.3.4",
    },
)

OF_2025 = replace(OF_2019, Vc=VcByTable(simple=f.row_a, has_floor=True))
