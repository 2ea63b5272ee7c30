"""Concrete and steel, by edition."""

from dataclasses import replace

from rcbeam.core.editions.topic import EditionFormula, Topic
from rcbeam.core.engine.kinds import BySystem
from rcbeam.core.formulas import materials as f
from rcbeam.core.records import record


@record
class MaterialRules(Topic):
    fy_max: BySystem[float]
    beta1_falls_from: BySystem[float]
    beta1_least_from: BySystem[float]
    rupture_modulus: EditionFormula
    grade_60_yields_at_0_002: bool


OF_1999 = MaterialRules(
    fy_max=BySystem(80_000, 550),
    beta1_falls_from=BySystem(4000, 30),
    beta1_least_from=BySystem(8000, 58),
    rupture_modulus=f.rupture_modulus_1999,
    grade_60_yields_at_0_002=False,
    clauses={
        "min_fc": "5.1",
        "max_fy": "9.4",
        "max_fyt": "11.5.2",
        "Ec": "8.5.1",
        "fr": "9.5.2.3",
        "lambda": "11.2",
        "beta1": "10.2.7.3",
        "eps_ty": "10.3",
    },
)

OF_2011 = replace(
    OF_1999,
    beta1_falls_from=BySystem(4000, 28),
    beta1_least_from=BySystem(8000, 56),
    rupture_modulus=f.rupture_modulus,
    grade_60_yields_at_0_002=True,
    clauses=OF_1999.clauses
    | {
        "max_fyt": "11.4",
        "fr": "9.5.2",
        "lambda": "8.6",
        "beta1": "10.2.7",
        "eps_ty": "10.3.3",
    },
)

OF_2014 = replace(
    OF_2011,
    beta1_least_from=BySystem(8000, 55),  # 318M drops β1 to 0.65 before its line gets there
    clauses={
        "min_fc": "Table 19.2.1.1",
        "max_fy": "Table 20.2.2.4a",
        "max_fyt": "Table 20.2.2.4a",
        "Ec": "19.2.2.1",
        "fr": "19.2.3.1",
        "lambda": "19.2.4",
        "beta1": "Table 22.2.2.4.3",
        "eps_ty": "21.2.2.1",
    },
)

OF_2019 = replace(
    OF_2014,
    fy_max=BySystem(100_000, 690),
    grade_60_yields_at_0_002=False,
    clauses=OF_2014.clauses
    | {
        "max_fy": "Table 20.2.2.4(a)",
        "max_fyt": "Table 20.2.2.4(a)",
    },
)

OF_2025 = OF_2019
