"""A student at work: in one system of units, to one edition, rounding each line, and with at most one mistake."""

import math
import random
from collections.abc import Callable
from dataclasses import dataclass

EDITIONS = ("318-99", "318-11", "318-14", "318-19", "318-25")
# Name, diameter and area, from the smallest.
INCH_BARS = [
    ("#3", 0.375, 0.11), ("#4", 0.5, 0.2), ("#5", 0.625, 0.31), ("#6", 0.75, 0.44), ("#7", 0.875, 0.6), ("#8", 1, 0.79),
    ("#9", 1.128, 1), ("#10", 1.27, 1.27), ("#11", 1.41, 1.56),
]  # fmt: skip
METRIC_BARS = [(f"Ø{db}", db, math.pi * db**2 / 4) for db in (10, 12, 14, 16, 18, 20, 22, 25, 28)]


class NotThisExercise(Exception):
    """The numbers drawn need another method than the exercise's, such as a φ in the transition."""


@dataclass(frozen=True)
class Exercise:
    """`work` sets a problem for `tool` and works it. `mistakes` has each one's name, and words that must name it."""

    tool: str
    work: Callable[["Student"], dict]
    mistakes: dict[str, str]


def exercise(tool, **mistakes):
    return lambda work: Exercise(tool, work, mistakes)


class Student:
    """Two of the same seed draw the same problem. They work in lb-in or N-mm, and write in the usual units."""

    def __init__(self, seed, mistake=None):
        self.random = random.Random(seed)
        self.mistake = mistake
        self.units = self.random.choice(["US", "SI"])
        self.code = self.random.choice(EDITIONS)
        self.digits = self.random.choice([3, 3, 4])
        self.lines = {}
        self.is_old = self.code == "318-99"
        self.is_new = self.code in ("318-19", "318-25")
        self.kip = 1000  # or kN
        self.ft = self.pick(12, 1000)  # or m
        self.kip_ft = self.kip * self.ft
        self.klf = self.kip / self.ft
        self.psf = self.pick(1 / 144, 1e-3)
        self.unit_weight = self.pick(150 / 1728, 2400 * 9.80665e-9)
        self.bars = self.pick(INCH_BARS, METRIC_BARS)
        self.fc = self.draw([3000, 3500, 4000, 4500, 5000, 6000], [21, 25, 28, 30, 35, 40])
        self.fy = self.draw([60000, 60000, 40000], [420, 420, 280])
        self.Es = self.pick(29e6, 2e5)
        self.bw = self.draw(range(10, 19), range(250, 451, 25))
        self.h = self.draw(range(18, 33), range(450, 801, 25))
        self.d = self.h - self.draw([2.5, 3], [60, 65, 75])
        self.dead_factor, self.live_factor = (1.4, 1.7) if self.is_old else (1.2, 1.6)
        self.phi_shear = 0.85 if self.is_old else 0.75
        self.Vc_factor = self.pick(2, 1 / 6 if self.is_old else 0.17)
        self.beta1 = min(
            0.85, 0.85 - 0.05 * self.pick((self.fc - 4000) / 1000, (self.fc - (30 if self.is_old else 28)) / 7)
        )

    def pick(self, us, si):
        return us if self.units == "US" else si

    def draw(self, us, si=None):
        return self.random.choice(self.pick(us, si or us))

    def between(self, us, si=None):
        """A number of three digits in that range."""
        return float(f"{self.random.uniform(*self.pick(us, si or us)):.3g}")

    def either(self, right, **mistaken):
        """The right value, unless the student's mistake is one of these."""
        return mistaken.get(self.mistake, right)

    def write(self, name, value, unit=1):
        """Round a line as it is written down, and work on with that. A line without a name is never claimed."""
        written = float(f"{value / unit:.{self.digits}g}")
        if name:
            self.lines[name] = written
        return written * unit

    def factored(self, dead, live):
        on_dead, on_live = self.dead_factor, self.live_factor
        other_edition = 1.2 * dead + 1.6 * live if self.is_old else 1.4 * dead + 1.7 * live
        return self.either(
            on_dead * dead + on_live * live,
            unfactored=dead + live,
            factors_exchanged=on_live * dead + on_dead * live,
            other_factors=other_edition,
            no_live_load=on_dead * dead,
        )

    def need(self, condition):
        if not condition:
            raise NotThisExercise

    def arguments(self, *names, **others):
        return {"units": self.units, "code": self.code, **{name: getattr(self, name) for name in names}, **others}
