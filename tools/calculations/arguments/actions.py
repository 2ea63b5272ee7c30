"""The moments and forces on one section, and which way they bend it."""

from collections.abc import Iterator
from typing import Literal, overload

from rcbeam.core.engine.numbers import named
from rcbeam.core.model import Face
from rcbeam.core.section.check import Actions
from rcbeam.core.section.moment_capacity import Flexing
from rcbeam.core.section.torsion import Twist
from rcbeam.core.section.web_in_shear import overhangs_differ
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Flag

_BENDING = Choice(("positive", "negative"), {"sagging": "positive", "hogging": "negative"})


@overload
def magnitude(value: float, symbol: str) -> float: ...
@overload
def magnitude(value: None, symbol: str) -> None: ...
def magnitude(value: float | None, symbol: str) -> float | None:
    """An action without its sign, under the symbol that formulas print for it."""
    return None if value is None else named(symbol, abs(value))


def flange_is_in_tension(actions: "ActionsGroup") -> bool:
    return actions.has("hf") and actions.tension_face() == "top"


def is_twisted(actions: "ActionsGroup") -> bool:
    return actions.has("Tu")


class ActionsGroup(Group):
    Mu: float | None = argument(m.MOMENT, "Factored moment, to get a verdict")
    Mu_pos: float | None = argument(m.MOMENT, "Or this and Mu_neg")
    Mu_neg: float | None = argument(m.MOMENT, "Hogging; sign ignored", help="Factored hogging moment, of either sign")
    M_dead: float | None = argument(m.MOMENT, "Or service moments, self-weight included")
    M_live: float | None = argument(m.MOMENT, help="Service live moment")
    Ma: float | None = argument(m.MOMENT, "Service moment, for Ie and stresses")
    Vu: float | None = argument(m.FORCE, "Factored shear")
    Tu: float | None = argument(m.MOMENT, "Factored torsion")
    Nu: float | None = argument(m.FORCE, "Compression +", help="Factored axial force, compression positive")
    bending: Literal["positive", "negative"] = argument(
        _BENDING, "negative: top in tension; give it if hogging", default="positive"
    )
    determinate: bool = argument(
        Flag(),
        help="Statically determinate: more As,min with the flange in tension",
        default=False,
        applies=flange_is_in_tension,
    )
    compatibility: bool = argument(Flag(), "Tu may redistribute; default false", default=False, applies=is_twisted)

    def tension_face(self) -> Face:
        return "top" if self.bending == "negative" else "bottom"

    def flexing(self) -> Flexing:
        return Flexing(self.tension_face(), self.Mu, self.Nu, self.determinate)

    def moments_by_face(self) -> dict[Face, float]:
        """Each moment's magnitude, by the face that it puts in tension. A zero beside a real moment asks nothing."""
        signed: dict[Face, float | None] = {"bottom": self.Mu_pos, "top": self.Mu_neg}
        if self.Mu is not None:
            signed["top" if self.Mu < 0 else "bottom"] = self.Mu
        moments = {face: magnitude(Mu, "Mu") for face, Mu in signed.items() if Mu is not None}
        return {face: Mu for face, Mu in moments.items() if Mu} or moments

    def on_section(self, outline: OutlineGroup) -> Actions:
        return Actions(self.moments_by_face(), magnitude(self.Vu, "Vu"), self.twist(outline), self.Nu)

    def twist(self, outline: OutlineGroup) -> Twist | None:
        if self.Tu is None:
            return None
        return Twist(magnitude(self.Tu, "Tu"), self.compatibility, outline.position)


@ActionsGroup.rule(if_given="Tu")
def overhangs_are_certain(given: Call, outline: OutlineGroup) -> Iterator[Problem]:
    if overhangs_differ(outline.stated(), given.system):
        yield from given.needs_one("position", why="in torsion a T and an L of this flange differ")


@ActionsGroup.rule(if_given="Nu")
def axial_force_has_an_area(given: Call, actions: ActionsGroup) -> Iterator[Problem]:
    if actions.Nu and not given.args["h"].required:
        yield from given.needs("Nu", "h")


def sign_is_confirmed(given: Call, actions: ActionsGroup, name: str) -> Iterator[Problem]:
    """The problem of a negative moment of that name, where `bending` does not say that As is the top steel."""
    if (given.value_of(name) or 0) < 0 and actions.bending != "negative":
        mend = 'If As is the top steel, add bending: "negative". Otherwise give a positive moment.'
        yield given.conflict(name, f"puts the top in tension. {mend}")
