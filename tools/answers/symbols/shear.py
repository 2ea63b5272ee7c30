"""The book's symbols for shear, torsion, service and development, by the name of a step or of a parameter."""

SYMBOLS = {
    "Al": "Aℓ",
    "At_s": "(At/s)",
    "Av_s": "(Av/s)",
    "fc_service": "fc",
    "lambda_delta": "λΔ",
    "ld": "ℓd",
    "ldc": "ℓdc",
    "ldh": "ℓdh",
    "nAs_comp": "nA's",
    "Vd_M": "(Vd/M)",
}
