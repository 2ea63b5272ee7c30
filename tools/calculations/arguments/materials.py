"""The concrete and the main bars' steel."""

from collections.abc import Iterator
from typing import get_args

from rcbeam.core.editions import Edition
from rcbeam.core.engine.kinds import RATIO
from rcbeam.core.model import Concrete, ConcreteType, Materials, YieldStrain
from rcbeam.core.section.elastic import ElasticMaterials
from rcbeam.core.section.materials import HEAVIEST_LIGHTWEIGHT, USUAL_ES, is_grade_60, permitted_yield_strain
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import argument
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Choice, Flag, Measure, WordOrNumber

_WHICH_LIGHTWEIGHT = 'Give concrete: "sand-lightweight"; or "all-lightweight", which is safe if you do not know.'
_CONCRETE = Choice(
    get_args(ConcreteType),
    also={"normal": "normalweight"},
    unclear={"lightweight": _WHICH_LIGHTWEIGHT, "light": _WHICH_LIGHTWEIGHT},
)
_YIELD_STRAIN = WordOrNumber("fy/Es", Measure(RATIO, "a yield strain", (0.0009, 0.005)))
_ROUNDED_RATIO = 1  # textbooks round n to a whole number


def edition_limits_strain(given: CalculationCall) -> bool:
    return given.code.flexure.strain_limit is not None


class MaterialsGroup(Group):
    fc: float | None = argument(m.FC, help="f'c")
    concrete: ConcreteType = argument(
        _CONCRETE, help="Sets λ; lightweight concrete needs `wc` wherever Ec or weight is used", default="normalweight"
    )
    wc: float | None = argument(m.WC, help="Unit weight of the concrete")
    Ec: float | None = argument(m.EC, help="Modulus of the concrete; default from fc")
    n: float | None = argument(m.MODULAR_RATIO, "Es/Ec", help="Modular ratio; default Es/Ec")
    fy: float | None = argument(m.FY, help="Yield strength of the main bars")
    Es: float = argument(m.ES, help="Modulus of the steel", default=USUAL_ES)
    eps_ty: float | str | None = argument(_YIELD_STRAIN, help='0.002 or "fy/Es"', applies=edition_limits_strain)
    deduct_displaced_concrete: bool = argument(
        Flag(), help="Take off the concrete that compression bars displace", default=True
    )

    def for_flexure(self, code: Edition) -> Materials:
        assert self.fc, "the tool must require it"
        assert self.fy, "and this"
        eps_ty = self.yield_strain(self.fy) if self.eps_ty and code.flexure.strain_limit else None
        return Materials(self.fc, self.fy, self.Es, eps_ty, self.deduct_displaced_concrete)

    def for_service(self) -> ElasticMaterials:
        return ElasticMaterials(
            self.fc, self.concrete, self.wc, self.Ec, self.n, self.Es, self.fy, self.deduct_displaced_concrete
        )

    def stated_concrete(self) -> Concrete:
        assert self.fc, "the tool must require it"
        return Concrete(self.fc, self.concrete, self.wc, self.Ec)

    def yield_strain(self, fy: float) -> YieldStrain | None:
        """Which of the code's two values `eps_ty` means; None if neither, or if it was not given."""
        if isinstance(self.eps_ty, float):
            return permitted_yield_strain(self.eps_ty, fy, self.Es, self.system)
        return "fy/Es" if self.eps_ty else None


@MaterialsGroup.rule(if_given="eps_ty")
def eps_ty_is_permitted(given: Call, materials: MaterialsGroup) -> Iterator[Problem]:
    fy = materials.fy
    if fy and isinstance(materials.eps_ty, float) and materials.yield_strain(fy) is None:
        allowed = "0.002 or " if is_grade_60(fy, given.system) else ""
        yield given.conflict("eps_ty", f'is not permitted for this steel. Give {allowed}"fy/Es".')


@MaterialsGroup.rule(if_given="wc")
def weight_suits_the_concrete(given: Call, materials: MaterialsGroup) -> Iterator[Problem]:
    if not materials.wc:
        return
    limit = HEAVIEST_LIGHTWEIGHT.of(given.system)
    if materials.concrete != "normalweight" and materials.wc > limit:
        yield given.conflict("wc", f"is too heavy for {materials.concrete} concrete. Correct wc or concrete.")
    if materials.concrete == "normalweight" and materials.wc < limit:
        yield given.conflict("wc", f"is lightweight. {_WHICH_LIGHTWEIGHT}")


@MaterialsGroup.rule("Ec", if_given="n")
def ratio_suits_the_moduli(given: Call, materials: MaterialsGroup) -> Iterator[Problem]:
    if materials.n and materials.Ec and abs(materials.n - materials.Es / materials.Ec) > _ROUNDED_RATIO:
        yield given.conflict("n", f"is not Es/Ec, which is {materials.Es / materials.Ec:.3g}. Give n or Ec.")


def weight_if_lightweight(given: Call, materials: MaterialsGroup, what: str) -> Iterator[Problem]:
    """The problem of lightweight concrete without `wc`, on which `what` depends."""
    if materials.concrete != "normalweight":
        yield from given.needs_one("wc", why=f"the {what} of lightweight concrete depends on it")
