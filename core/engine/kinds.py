"""Kinds of quantity: the unit that each is shown in, and that unit's size in lb-in or N-mm."""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Generic, Literal, NamedTuple, TypeVar

from rcbeam.core.engine.dimensions import PURE_NUMBER, Powers

System = Literal["US", "SI"]
T = TypeVar("T")


class BySystem(NamedTuple, Generic[T]):
    """What ACI 318 and ACI 318M each give."""

    us: T
    si: T

    def of(self, system: System) -> T:
        return self.us if system == "US" else self.si


@dataclass(frozen=True, eq=False)
class Kind:
    name: str  # of what it measures: kinds of one name take the same units
    unit: BySystem[str]
    scale: BySystem[float]

    @property
    def dimension(self) -> Powers:
        return _DIMENSIONS[self.name]

    @cached_property
    def by_system(self) -> dict[System, tuple[float, str]]:
        """Its scale and unit in one look-up, for writing many numbers."""
        return {"US": (self.scale.us, self.unit.us), "SI": (self.scale.si, self.unit.si)}

    def shown(self, value: float, system: System) -> float:
        """From lb-in or N-mm to this kind's unit."""
        return value / (self.scale.us if system == "US" else self.scale.si)

    def internal(self, shown: float, system: System) -> float:
        """From this kind's unit to lb-in or N-mm."""
        return shown * (self.scale.us if system == "US" else self.scale.si)


_DIMENSIONS = {
    "number": PURE_NUMBER,
    "length": Powers(force=0, length=1),
    "area": Powers(force=0, length=2),
    "area per length": Powers(force=0, length=1),
    "volume": Powers(force=0, length=3),
    "moment of inertia": Powers(force=0, length=4),
    "stress": Powers(force=1, length=-2),
    "force": Powers(force=1, length=0),
    "moment": Powers(force=1, length=1),
    "force per length": Powers(force=1, length=-1),
    "force times area": Powers(force=1, length=2),
    "force times volume": Powers(force=1, length=3),
    "unit weight": Powers(force=1, length=-3),
    "weight": Powers(force=1, length=0),
    "price by volume": Powers(force=0, length=-3),
    "price by area": Powers(force=0, length=-2),
    "price by weight": Powers(force=-1, length=0),
}


def _kind(name: str, us: str, si: str, us_scale: float = 1, si_scale: float = 1) -> Kind:
    return Kind(name, BySystem(us, si), BySystem(us_scale, si_scale))


RATIO = _kind("number", "", "")
LENGTH = _kind("length", "in", "mm")
DISTANCE = _kind("length", "ft", "m", 12, 1000)
AREA = _kind("area", "in²", "mm²")
AREA_PER_LENGTH = _kind("area per length", "in²/in", "mm²/mm")
VOLUME = _kind("volume", "in³", "mm³")
INERTIA = _kind("moment of inertia", "in⁴", "mm⁴")
STRESS = _kind("stress", "psi", "MPa")
FLOOR_LOAD = _kind("stress", "psf", "kPa", 1 / 144, 1e-3)
FORCE = _kind("force", "kip", "kN", 1000, 1000)
MOMENT = _kind("moment", "kip-ft", "kN·m", 12_000, 1e6)
LINE_LOAD = _kind("force per length", "kip/ft", "kN/m", 1000 / 12, 1)
FORCE_PER_WIDTH = _kind("force per length", "kip/in", "kN/m", 1000, 1)
# The terms of a quadratic in c are shown as they are computed, so that its root needs no conversion.
PLAIN_LINE_LOAD = _kind("force per length", "lb/in", "N/mm")
PLAIN_FORCE = _kind("force", "lb", "N")
PLAIN_MOMENT = _kind("moment", "lb-in", "N·mm")
ROTATION_LOAD = _kind("force times area", "kip-ft²", "kN·m²", 1000 * 12**2, 1e9)  # EI times an angle
CURVATURE_LOAD = _kind("force times volume", "kip-ft³", "kN·m³", 1000 * 12**3, 1e12)  # EI times a deflection
DENSITY = _kind("unit weight", "pcf", "kg/m³")  # as the code book's empirical formulas take it
UNIT_WEIGHT = _kind("unit weight", "pcf", "kg/m³", 1 / 1728, 1e-9)  # per in³ or mm³, for weighing
WEIGHT = _kind("weight", "lb", "kg")
# Quantities as they are bought, and their prices. Money is a pure number, since the currency is the caller's.
CONCRETE_VOLUME = _kind("volume", "yd³", "m³", 36**3, 1e9)
FORMED_AREA = _kind("area", "ft²", "m²", 12**2, 1e6)
PRICE_BY_VOLUME = _kind("price by volume", "per yd³", "per m³", 1 / 36**3, 1e-9)
PRICE_BY_AREA = _kind("price by area", "per ft²", "per m²", 1 / 12**2, 1e-6)
PRICE_BY_WEIGHT = _kind("price by weight", "per lb", "per kg")

Ratio = Annotated[float, RATIO]
Length = Annotated[float, LENGTH]
Distance = Annotated[float, DISTANCE]
Area = Annotated[float, AREA]
AreaPerLength = Annotated[float, AREA_PER_LENGTH]
Volume = Annotated[float, VOLUME]
Inertia = Annotated[float, INERTIA]
Stress = Annotated[float, STRESS]
FloorLoad = Annotated[float, FLOOR_LOAD]
Force = Annotated[float, FORCE]
Moment = Annotated[float, MOMENT]
LineLoad = Annotated[float, LINE_LOAD]
ForcePerWidth = Annotated[float, FORCE_PER_WIDTH]
PlainLineLoad = Annotated[float, PLAIN_LINE_LOAD]
PlainForce = Annotated[float, PLAIN_FORCE]
PlainMoment = Annotated[float, PLAIN_MOMENT]
RotationLoad = Annotated[float, ROTATION_LOAD]
CurvatureLoad = Annotated[float, CURVATURE_LOAD]
Density = Annotated[float, DENSITY]
UnitWeight = Annotated[float, UNIT_WEIGHT]
Weight = Annotated[float, WEIGHT]
ConcreteVolume = Annotated[float, CONCRETE_VOLUME]
FormedArea = Annotated[float, FORMED_AREA]
PriceByVolume = Annotated[float, PRICE_BY_VOLUME]
PriceByArea = Annotated[float, PRICE_BY_AREA]
PriceByWeight = Annotated[float, PRICE_BY_WEIGHT]
Decision = Annotated[bool, RATIO]
