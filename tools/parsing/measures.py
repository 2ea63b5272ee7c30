"""The sorts of quantity that arguments hold, each with its plausible range."""

from rcbeam.core.engine import kinds
from rcbeam.core.engine.kinds import AREA, DENSITY, DISTANCE, LENGTH, STRESS
from rcbeam.tools.parsing.bar_readers import AreaOrCallout
from rcbeam.tools.parsing.built_up import BuiltUp
from rcbeam.tools.parsing.readers import Measure, YieldStrength

FC = Measure(STRESS, "a concrete strength", (1500, 20_000), (10, 140))
FY = YieldStrength(STRESS, "a yield strength of steel", (30_000, 120_000), (200, 830))
FS = Measure(STRESS, "a service stress in steel", (2000, 100_000), (14, 690))
ES = Measure(STRESS, "a modulus of steel", (25e6, 32e6), (170_000, 220_000))
EC = Measure(STRESS, "a modulus of concrete", (1e6, 10e6), (7000, 70_000))
WC = Measure(DENSITY, "a unit weight of concrete", (80, 200), (1300, 3200))
MODULAR_RATIO = Measure(kinds.RATIO, "a modular ratio", (2, 40))

SIZE = Measure(LENGTH, "a dimension of a beam", (2, 180), (50, 4500))
FLANGE_WIDTH = Measure(LENGTH, "a flange width", (2, 600), (50, 15_000))
FLANGE_THICKNESS = Measure(LENGTH, "a flange thickness", (1, 60), (25, 1500))
COVER = BuiltUp(LENGTH, "a cover", (0.5, 8), (12, 200))
BAR_DEPTH = Measure(LENGTH, "a depth to bars", (0.5, 180), (12, 4500))
SIDE_COVER = Measure(LENGTH, "a side cover", (0.5, 60), (12, 1500))
AGGREGATE = Measure(LENGTH, "an aggregate size", (0.25, 3), (6, 75))
STIRRUP_SPACING = Measure(LENGTH, "a stirrup spacing", (1.5, 48), (40, 1200))
SLAB_BAR_SPACING = Measure(LENGTH, "a spacing of slab bars", (1.5, 48), (40, 1200))
INCREMENT = Measure(LENGTH, "an increment of spacing", (0.1, 6), (1, 150))
SPAN = Measure(DISTANCE, "a span", (1, 200), (0.3, 60))
BEAM_SPACING = BuiltUp(DISTANCE, "a spacing of beams", (1, 40), (0.3, 12))
TRIBUTARY = Measure(DISTANCE, "a tributary width", (0.5, 60), (0.15, 18))
COLUMN_HEIGHT = Measure(DISTANCE, "a storey height", (3, 100), (1, 30))
ECCENTRICITY = Measure(LENGTH, "an eccentricity", (0.25, 600), (6, 15_000), zero=True, signed=True)
POSITION = Measure(DISTANCE, "a position along a beam", (0, 4000), (0, 1200))

STEEL = AreaOrCallout(Measure(AREA, "an area of steel", (0.01, 2000), (5, 1_300_000)))
STEEL_OR_NONE = AreaOrCallout(Measure(AREA, "an area of steel", (0.01, 2000), (5, 1_300_000), zero=True))
STIRRUP_AREA = Measure(AREA, "an area of stirrup legs", (0.02, 10), (12, 6500))

MOMENT = Measure(kinds.MOMENT, "a moment on a beam", (-1e7, 1e7))
FORCE = Measure(kinds.FORCE, "a force on a beam", (-1e6, 1e6))
DOWN_FORCE = Measure(kinds.FORCE, "a downward load on a beam", (0, 1e5))
LINE_LOAD = BuiltUp(kinds.LINE_LOAD, "a line load", (-200, 200), (-3000, 3000))
DOWN_LOAD = BuiltUp(kinds.LINE_LOAD, "a downward line load", (0, 200), (0, 3000))
FLOOR_LOAD = BuiltUp(kinds.FLOOR_LOAD, "a floor load", (1, 3000), (0.05, 150), zero=True)
