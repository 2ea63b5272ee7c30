"""The closed table of units that a quantity may be written in."""

import re
from functools import cache

from rcbeam.core.engine.kinds import Kind, System
from rcbeam.core.records import record

# Sizes in newtons, millimetres and kilograms.
_IN = 25.4
_FT = 304.8
_M = 1000.0
_KGF = 9.80665
_LB_MASS = 0.45359237
_LB = _LB_MASS * _KGF
_KIP = 1000 * _LB_MASS * _KGF
_KN = 1000.0
NEWTONS_PER_KILOGRAM = _KGF  # unit weights are held as masses


@record
class Unit:
    name: str
    dimension: str
    size: float
    system: System

    @property
    def groups_thousands(self) -> bool:
        """Whether "1,500" of it can only mean fifteen hundred."""
        return self.system == "US" or self.name in ("mm", "mm²")


# dimension: (name, size, system, other spellings). The likelier units come first, for suggestions.
_TABLE: dict[str, list[tuple[str, float, System, str]]] = {
    "length": [
        ("in", _IN, "US", 'inch inches "'),
        ("ft", _FT, "US", "foot feet '"),
        ("mm", 1, "SI", "millimeter millimeters millimetre millimetres"),
        ("m", _M, "SI", "meter meters metre metres"),
        ("cm", 10, "SI", "centimeter centimeters centimetre centimetres"),
    ],
    "area": [
        ("in²", _IN**2, "US", "sqin"),
        ("ft²", _FT**2, "US", "sqft"),
        ("mm²", 1, "SI", "sqmm"),
        ("cm²", 100, "SI", "sqcm"),
        ("m²", _M**2, "SI", "sqm"),
    ],
    "area per length": [
        ("in²/in", _IN, "US", ""),
        ("in²/ft", _IN**2 / _FT, "US", ""),
        ("mm²/mm", 1, "SI", ""),
        ("mm²/m", 1 / _M, "SI", ""),
        ("cm²/m", 100 / _M, "SI", ""),
    ],
    "volume": [
        ("in³", _IN**3, "US", ""),
        ("yd³", (3 * _FT) ** 3, "US", ""),
        ("mm³", 1, "SI", ""),
        ("cm³", 1e3, "SI", ""),
        ("m³", _M**3, "SI", ""),
    ],
    "moment of inertia": [
        ("in⁴", _IN**4, "US", ""),
        ("ft⁴", _FT**4, "US", ""),
        ("mm⁴", 1, "SI", ""),
        ("cm⁴", 1e4, "SI", ""),
        ("m⁴", _M**4, "SI", ""),
    ],
    "stress": [
        ("psi", _LB / _IN**2, "US", "lb/in2 lbf/in2"),
        ("ksi", _KIP / _IN**2, "US", "kip/in2 kips/in2 k/in2"),
        ("psf", _LB / _FT**2, "US", "lb/ft2 lbf/ft2 lbs/ft2"),
        ("ksf", _KIP / _FT**2, "US", "kip/ft2 kips/ft2 k/ft2"),
        ("MPa", 1, "SI", "N/mm2 MN/m2"),
        ("GPa", 1e3, "SI", "kN/mm2"),
        ("kgf/cm²", _KGF / 100, "SI", "kg/cm2 ksc"),
        ("kPa", 1e-3, "SI", "kN/m2"),
        ("Pa", 1e-6, "SI", "N/m2"),
        ("kgf/m²", _KGF / _M**2, "SI", "kg/m2"),
        ("tf/m²", 1000 * _KGF / _M**2, "SI", "t/m2 tn/m2 tonf/m2 ton/m2 tons/m2 tonne/m2 tonnes/m2"),
    ],
    "force": [
        ("kip", _KIP, "US", "kips k"),
        ("lb", _LB, "US", "lbs lbf"),
        ("kN", _KN, "SI", ""),
        ("N", 1, "SI", ""),
        ("MN", 1e6, "SI", ""),
        ("kgf", _KGF, "SI", ""),
        ("tf", 1000 * _KGF, "SI", "tonf"),
    ],
    "moment": [
        ("kip-ft", _KIP * _FT, "US", "kips-ft k-ft ft-kip ft-kips ft-k"),
        ("kip-in", _KIP * _IN, "US", "kips-in k-in in-kip in-kips in-k"),
        ("lb-ft", _LB * _FT, "US", "lbf-ft lbs-ft ft-lb ft-lbs ft-lbf"),
        ("lb-in", _LB * _IN, "US", "lbf-in lbs-in in-lb in-lbs in-lbf"),
        ("kN·m", _KN * _M, "SI", "m-kN"),
        ("N·mm", 1, "SI", ""),
        ("N·m", _M, "SI", ""),
        ("kN·mm", _KN, "SI", ""),
        ("kN·cm", _KN * 10, "SI", ""),
        ("MN·m", 1e6 * _M, "SI", ""),
        ("kgf·m", _KGF * _M, "SI", "kg-m"),
        ("kgf·cm", _KGF * 10, "SI", "kg-cm"),
        ("tf·m", 1000 * _KGF * _M, "SI", "t-m tn-m tonf-m ton-m tons-m tonne-m tonnes-m"),
        ("tf·cm", 1000 * _KGF * 10, "SI", "t-cm tonf-cm ton-cm"),
    ],
    "force per length": [
        ("kip/ft", _KIP / _FT, "US", "kips/ft k/ft klf"),
        ("lb/ft", _LB / _FT, "US", "lbs/ft lbf/ft plf"),
        ("kip/in", _KIP / _IN, "US", "kips/in k/in"),
        ("lb/in", _LB / _IN, "US", "lbf/in"),
        ("kN/m", 1, "SI", "N/mm"),
        ("N/m", 1 / _M, "SI", ""),
        ("MN/m", 1e3, "SI", "kN/mm"),
        ("kgf/m", _KGF / _M, "SI", "kg/m"),
        ("tf/m", _KGF, "SI", "t/m tn/m tonf/m ton/m tons/m tonne/m tonnes/m"),
    ],
    "unit weight": [
        ("pcf", _LB_MASS / _FT**3, "US", "lb/ft3 lbs/ft3 lbf/ft3"),
        ("kcf", 1000 * _LB_MASS / _FT**3, "US", "kip/ft3 k/ft3"),
        ("kg/m³", 1 / _M**3, "SI", "kgf/m3"),
        ("kN/m³", _KN / _KGF / _M**3, "SI", ""),
        ("t/m³", 1000 / _M**3, "SI", "tf/m3 tonf/m3 ton/m3 tonne/m3"),
    ],
    "force times volume": [("kip-ft³", _KIP * _FT**3, "US", ""), ("kN·m³", _KN * _M**3, "SI", "")],
    "weight": [("lb", _LB_MASS, "US", "lbs"), ("kg", 1, "SI", "")],
}

# Masses that stand for their weight, but only where a force is expected.
_AS_FORCES = {"kg": "kgf", "t": "tf", "ton": "tf", "tons": "tf", "tonne": "tf", "tonnes": "tf"}

_SUPERSCRIPTS = str.maketrans("²³⁴", "234")
_SEPARATORS = re.compile(r"[\s.·⋅•*×^_-]")


def _key(spelling: str) -> str:
    return _SEPARATORS.sub("", spelling.translate(_SUPERSCRIPTS).lower().replace(" per ", "/"))


@cache
def _by_spelling() -> dict[str, list[Unit]]:
    found: dict[str, list[Unit]] = {}
    for dimension, rows in _TABLE.items():
        for name, size, system, others in rows:
            for spelling in (name, *others.split()):
                found.setdefault(_key(spelling), []).append(Unit(name, dimension, size, system))
    return found


def find_unit(spelling: str, dimension: str | None = None) -> Unit | None:
    """The unit so spelt; of the given dimension, where the spelling has two meanings."""
    key = _key(spelling)
    units = _by_spelling().get(_AS_FORCES.get(key, key) if dimension == "force" else key, [])
    return next((unit for unit in units if unit.dimension == dimension), units[0] if units else None)


def could_be_short_tons(spelling: str) -> bool:
    """Beside a metre, a ton is a tonne. Alone, with US units, it may be 2,000 lb."""
    return _key(spelling) in ("t", "ton", "tons")


def units_of(dimension: str) -> list[Unit]:
    return [Unit(name, dimension, size, system) for name, size, system, _ in _TABLE.get(dimension, [])]


def spellings() -> dict[str, dict[str, list[str]]]:
    """Each dimension's units with their other spellings, for the reference pages."""
    return {dimension: {row[0]: row[3].split() for row in rows} for dimension, rows in _TABLE.items()}


@cache
def output_unit(kind: Kind, system: System) -> Unit:
    return find_unit(kind.unit.of(system), kind.name) or Unit("", kind.name, 1, system)
