"""Every spelling of every unit, against pint's definitions."""

import re

import pint

from rcbeam.core.engine import kinds
from rcbeam.tools.parsing.units import find_unit, spellings
from tests.peers.agreement import Pair

SPELLINGS, OUTPUT = "Size of a unit, under each spelling", "Size of an output unit"
TOLERANCES = {SPELLINGS: 1e-12, OUTPUT: 1e-12}

BASES = {
    "length": "mm", "area": "mm**2", "area per length": "mm", "volume": "mm**3", "moment of inertia": "mm**4",
    "stress": "N/mm**2", "force": "N", "moment": "N*mm", "force per length": "N/mm", "unit weight": "kg/mm**3",
    "force times area": "N*mm**2", "force times volume": "N*mm**3", "weight": "kg",
    "price by volume": "1/mm**3", "price by area": "1/mm**2", "price by weight": "1/kg",
}  # fmt: skip
# Engineers' words that pint lacks, or reads as something else.
WORDS = {
    '"': "inch", "'": "foot", "in": "inch", "k": "kip", "kips": "kip", "lbs": "lb", "tf": "metric_ton_force",
    "tonf": "metric_ton_force", "psf": "(lbf/ft**2)", "ksf": "(kip/ft**2)", "ksc": "(kgf/cm**2)", "klf": "(kip/ft)",
    "plf": "(lbf/ft)", "pcf": "(lb/ft**3)", "kcf": "(kip/ft**3)",
    "ton": "metric_ton", "tons": "metric_ton", "tn": "metric_ton",
    "sqin": "inch**2", "sqft": "ft**2", "sqmm": "mm**2", "sqcm": "cm**2", "sqm": "m**2",
}  # fmt: skip
units = pint.UnitRegistry()


def size(spelling, base):
    """A mass and its weight stand for each other, under standard gravity."""
    text = re.sub(r"(\d)", r"**\1", spelling.translate(str.maketrans("²³⁴·-", "234**"))).replace("per ", "1/")
    quantity, gravity = (
        units.Quantity(1, re.sub(r"[A-Za-z\"']+", lambda word: WORDS.get(word[0], word[0]), text)),
        units.g_0,
    )
    fitting = (each for each in (quantity, quantity * gravity, quantity / gravity) if each.is_compatible_with(base))
    return next(fitting).m_as(base)


def pairs():
    for dimension, names in spellings().items():
        for spelling in (each for name, others in names.items() for each in (name, *others)):
            yield Pair(SPELLINGS, find_unit(spelling, dimension).size, size(spelling, BASES[dimension]), spelling)
    for kind in vars(kinds).values():
        if isinstance(kind, kinds.Kind) and kind not in (kinds.RATIO, kinds.DENSITY):
            si_base = BASES[kind.name]
            us_base = si_base.replace("mm", "inch").replace("N", "lbf").replace("kg", "lb")
            for unit, scale, base in zip(kind.unit, kind.scale, (us_base, si_base), strict=True):
                yield Pair(OUTPUT, scale, size(unit, base), unit)
