"""A quantity that is written as its parts: "50 psf + 15 psf", or a wall's "230 mm × 3 m × 19 kN/m³"."""

import math
import re

from rcbeam.core.engine import kinds
from rcbeam.core.engine.kinds import Kind, System
from rcbeam.tools.parsing.problems import Refusal, quoted
from rcbeam.tools.parsing.quantities import read_with_unit, tidy
from rcbeam.tools.parsing.readers import Measure
from rcbeam.tools.parsing.units import NEWTONS_PER_KILOGRAM, output_unit

_PLUS = re.compile(r"(?<=[^eE ]) ?\+ ?")  # neither a sign nor an exponent's
_TIMES = re.compile(r" ?[×*x] ?(?=[\d.])")

# What each factor of a product may be, with its powers of force and of length.
_POWERS = {kinds.LENGTH: (0, 1), kinds.LINE_LOAD: (1, -1), kinds.FLOOR_LOAD: (1, -2), kinds.DENSITY: (1, -3)}


class BuiltUp(Measure):
    """A load or a length. Every part must have its unit, for in "500 + 200 plf" the first could be either."""

    def read(self, given: object, system: System, name: str) -> float:
        if isinstance(given, str):
            terms = [_TIMES.split(term) for term in _PLUS.split(tidy(given))]
            if len(terms) > 1 or len(terms[0]) > 1:
                total = sum(_product(factors, self.kind, system) for factors in terms)
                given = total / output_unit(self.kind, system).size
        return super().read(given, system, name)


def _product(factors: list[str], kind: Kind, system: System) -> float:
    """In newtons and millimetres."""
    sizes, powers = zip(*(_factor(text, system) for text in factors), strict=True)
    if tuple(map(sum, zip(*powers, strict=True))) != _POWERS[kinds.LENGTH if kind is kinds.DISTANCE else kind]:
        unit = output_unit(kind, system).name
        raise Refusal(f"has the part {quoted(' × '.join(factors))}, which does not come to {unit}. Check its units.")
    return float(math.prod(sizes))


def _factor(text: str, system: System) -> tuple[float, tuple[int, int]]:
    """Its size in newtons and millimetres, and its powers."""
    if not re.search(r"""[^\W\deE]|["']""", text):
        raise Refusal("has a part with no unit. Give each its own.")
    for kind, powers in _POWERS.items():
        try:
            value, _ = read_with_unit(text, kind, system)
        except Refusal:
            continue
        weight = NEWTONS_PER_KILOGRAM if kind is kinds.DENSITY else 1
        return value * output_unit(kind, system).size * weight, powers
    raise Refusal(f"has the part {quoted(text)}, which cannot be read as a length, a load or a unit weight.")
