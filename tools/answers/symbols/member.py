"""The book's symbols for loads, analysis and whole members, by the name of a step or of a formula's parameter."""

SYMBOLS = {
    "EI_delta": "EIΔ",
    "la": "ℓa",
    "ln": "ℓn",
}
