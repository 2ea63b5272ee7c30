"""Deflection and crack control, by edition."""

from dataclasses import replace

from rcbeam.core.editions.topic import EditionFormula, Topic
from rcbeam.core.engine.formula import Formula
from rcbeam.core.formulas import cracks, elastic
from rcbeam.core.records import record


@record
class ServiceRules(Topic):
    has_cracked: Formula[..., bool]
    effective_inertia: EditionFormula
    cantilever_span_factor: int
    default_fs: EditionFormula
    max_bar_spacing: EditionFormula
    skin_on_d: bool


OF_1999 = ServiceRules(
    has_cracked=elastic.past_cracking,
    effective_inertia=elastic.branson,
    cantilever_span_factor=1,
    default_fs=cracks.default_fs_1999,
    max_bar_spacing=cracks.max_bar_spacing_1999,
    skin_on_d=True,
    clauses={
        "Ie": "9.5.2.3",
        "Ie_span": "9.5.2",
        "long_term": "9.5.2.5",
        "deflection": "Table 9.5(b)",
        "bar_spacing": "10.6.4",
        "crack_width": "318-95, 10.6",
        "skin": "10.6",
    },
)

OF_2011 = replace(
    OF_1999,
    default_fs=cracks.default_fs,
    max_bar_spacing=cracks.max_bar_spacing,
    skin_on_d=False,
    clauses=OF_1999.clauses
    | {
        "Ie": "9.5.2",
        "long_term": "9.5.2",
        "skin": "10.6.7",
    },
)

OF_2014 = replace(
    OF_2011,
    clauses=OF_2011.clauses
    | {
        "Ie": "24.2.3.5",
        "Ie_span": "24.2.3.6",
        "long_term": "24.2.4.1",
        "deflection": "Table 24.2.2",
        "bar_spacing": "24.3.2",
        "skin": "9.7.2.3",
    },
)

OF_2019 = replace(
    OF_2014,
    has_cracked=elastic.past_two_thirds_cracking,
    effective_inertia=elastic.bischoff,
)

OF_2025 = replace(OF_2019, cantilever_span_factor=2)
