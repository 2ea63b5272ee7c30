"""The book's symbols for materials, sections and flexure, by the name of a step or of a formula's parameter."""

SYMBOLS = {
    "As_comp": "A's",
    "bar_cover": "cc",
    "bd2": "bd²",
    "beta1": "β1",
    "d_comp": "d'",
    "eps_comp": "ε's",
    "fc": "f'c",
    "fs_comp": "f's",
    "lam": "λ",
    "rho_comp": "ρ'",
    "root_fc": "√f'c",
}
