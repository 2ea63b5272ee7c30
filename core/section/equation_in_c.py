"""C = T written out with c as the unknown, for a reader. Its terms come from the formulas that compute the forces."""

from typing import cast

from rcbeam.core.engine.expression import Node, lift
from rcbeam.core.engine.kinds import LENGTH, PLAIN_FORCE
from rcbeam.core.engine.numbers import book_number
from rcbeam.core.engine.printing import write
from rcbeam.core.engine.unit_systems import in_system
from rcbeam.core.formulas import equilibrium as f
from rcbeam.core.section.equilibrium import FlexureProblem, Piece, State
from rcbeam.core.sheet import Sheet


class _Terms:
    """Makes the symbols of an expression, and keeps the name and the number of each."""

    def __init__(self) -> None:
        self.names = ["c"]
        self.numbers = ["c"]
        self.c = cast(float, Node("symbol", leaf=0))  # formulas are typed on floats, but run on nodes

    def __call__(self, name: str, value: float) -> float:
        self.names.append(name)
        self.numbers.append(book_number(value))
        return cast(float, Node("symbol", leaf=len(self.names) - 1))


def equilibrium_in_c(
    sheet: Sheet, problem: FlexureProblem, piece: Piece, Cf: float | None, quadratic: tuple[float, float, float]
) -> str:
    """Which steel's stress depends on c; then the equation in symbols, in numbers and as a quadratic."""
    terms = _Terms()
    sides = [in_system(lift(force), sheet.system) for force in _compression_and_tension(terms, problem, piece, Cf)]

    def equation(texts: list[str]) -> str:
        text = " = ".join(write(side, texts.__getitem__) for side in sides)
        return text.replace("*", "×").replace("-", "−")

    compression = ["Cf", "Cw"] if Cf else ["Cc"]
    if problem.steel.compression:
        compression.append("Cs")
    units = f"{sheet.pick(PLAIN_FORCE.unit)} and {sheet.pick(LENGTH.unit)}"
    opening = f"{_what_is_elastic(problem, piece)} Write {' + '.join(compression)} = T in terms of c, in {units}:"
    return "\n\n".join([opening, equation(terms.names), equation(terms.numbers), _collected(*quadratic)])


def _collected(k2: float, k1: float, k0: float) -> str:
    sign = "−" if k1 < 0 else "+"
    quadratic = f"{book_number(k2)} c² {sign} {book_number(abs(k1))} c − {book_number(k0)} = 0"
    return f"Multiplied by c, this is the quadratic k2 c² + k1 c − k0 = 0:\n\n{quadratic}"


def _what_is_elastic(problem: FlexureProblem, piece: Piece) -> str:
    count = len(problem.steel.tension)
    states = {"tension": piece.states[:count], "compression": piece.states[count:]}
    elastic = [name for name, its in states.items() if "elastic" in its]
    if not elastic:
        return "Some bars yield in the opposite sense."
    if len(elastic) > 1:
        return "Steel on both sides of the axis does not yield, so its stress depends on c."
    some = "The" if set(states[elastic[0]]) == {"elastic"} else "Some of the"
    return f"{some} {elastic[0]} steel does not yield, so its stress depends on c."


def _compression_and_tension(
    term: _Terms, problem: FlexureProblem, piece: Piece, Cf: float | None
) -> tuple[float, float]:
    section, steel, materials = problem.section, problem.steel, problem.materials
    fc = term("f'c", materials.fc)
    fy = term("fy", materials.fy)
    Es = term("Es", materials.Es)

    def stress(state: State, own: State, strain: float) -> float:
        if state == "elastic":
            return f.elastic_stress.function(Es=Es, eps_s=strain)
        return fy if state == own else f.reversed_yield_stress.function(fy=fy)

    b = term("bf", section.b) if section.compression_flange and not Cf else term("bw", section.bw)
    C = f.block_force.function(fc=fc, b=b, a=f.block_from_axis.function(beta1=term("β1", problem.beta1), c=term.c))
    if Cf:
        C = term("Cf", Cf) + C

    T = 0.0
    count = len(steel.tension)
    for i, layer in enumerate(steel.tension):
        As, d = (f"As,{i + 1}", f"d_{i + 1}") if count > 1 else ("As", "d")
        fs = stress(piece.states[i], "pulling", f.tensile_strain.function(d=term(d, layer.depth), c=term.c))
        if piece.displacing[i]:
            fs = f.net_of_concrete.function(fs=fs, fc=fc)
        T += f.steel_force.function(As=term(As, layer.As), fs=fs)
    for i, layer in enumerate(steel.compression):
        number = f",{i + 1}" if len(steel.compression) > 1 else ""
        strain = f.compressive_strain.function(d_comp=term(f"d'{number}", layer.depth), c=term.c)
        fs = stress(piece.states[count + i], "pushing", strain)
        displaced = [fc] if piece.displacing[count + i] else []
        C += f.compression_steel_force.function(As_comp=term(f"A's{number}", layer.As), fs_comp=fs, fc=displaced)
    return C, T
