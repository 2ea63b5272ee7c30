"""The book's symbols for shear, torsion, service and development, by the name of a step or of a parameter."""

_SHEAR = {
    "Av_s": "(Av/s)",
    "increment": "Δs",
    "legs": "n_legs",
    "s_across": "sw",
    "s_max_across": "sw_max",
    "s_max_Av_min": "s_area",
    "s_max_depth": "s_depth",
    "s_provided": "s",
    "s_required": "s_req",
    "V_threshold": "V_lim",
    "Vc_formula": "Vc_calc",
    "Vd_M": "(Vd/M)",
    "Vs_formula": "Vs_calc",
    "Vs_required": "Vs_req",
    "x_no_stirrups": "x_stop",
}
_TORSION = {
    "Al": "Aℓ",
    "Al_required": "Aℓ_req",
    "At_s": "(At/s)",
    "b_torsion": "bt",
    "s_max_outer_legs": "s_outer",
    "s_max_shear": "s_shear",
    "s_max_torsion": "s_torsion",
    "sides": "n_sides",
}
_SERVICE = {
    "A_sum": "A",
    "delta_after_attachment": "Δafter",
    "delta_long_term": "Δlong",
    "fc_service": "fc",
    "l_limit": "ℓ_limit",
    "lambda_delta": "λΔ",
    "nAs_comp": "A's_tr",
    "Q_compression": "Qc",
    "Q_sum": "Q",
    "Q_tension": "Qt",
    "skin_As_s": "(Ask/s)",
    "skin_s_max": "s_skin",
}
_DEVELOPMENT = {
    "available": "ℓ_available",
    "bar_spacing": "s",
    "confinement": "((cb+Ktr)/db)",
    "lap_A": "ℓst_A",
    "lap_B": "ℓst_B",
    "lap_comp": "ℓsc",
    "ld": "ℓd",
    "ld_formula": "ℓd_calc",
    "ldc": "ℓdc",
    "ldh": "ℓdh",
    "ldh_formula": "ℓdh_calc",
    "psi_e_hook": "ψe",
    "psi_s_hook": "ψs",
}
SYMBOLS = _SHEAR | _TORSION | _SERVICE | _DEVELOPMENT
