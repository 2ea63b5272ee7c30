"""The typeset form must mean what the engine computed: each test reads it back as a person would."""

import math
import operator
import re
from functools import reduce

import pytest
from hypothesis import assume
from hypothesis import strategies as st

from rcbeam.core.engine.expression import Node, cbrt, fraction, greatest, lift, sqrt
from rcbeam.core.engine.formula import Spelt
from rcbeam.core.engine.numbers import Spellings
from rcbeam.core.engine.printing import write
from rcbeam.tools.answers.results import WrittenStep
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.registry import CALCULATIONS
from rcbeam.tools.report.math_layout import typeset_symbol
from rcbeam.tools.report.notation import LINE, trees_of, typeset_step
from tests.calculator import FUNCTIONS
from tests.cases import case, cases, in_sweep, sampled

SIGNS = {
    "−": "-",
    "×": "*",
    "≥": ">=",
    "≤": "<=",
    "√": "sqrt",
    "\u2009": "",
    "⌊": "floor(",
    "⌋": ")",
    "⌈": "ceil(",
    "⌉": ")",
}
LETTERS = {"x": 1.7, "y": 0.6, "z": 2.9}


def read(math):
    """As Python. Fractions and powers bring their own brackets, as their layout does."""
    parts = [read(part) for part in math.parts]
    match math.shape:
        case "row" | "scaled":
            return "".join(parts)
        case "space":
            return "*"
        case "fraction":
            return f"(({parts[0]})/({parts[1]}))"
        case "power":
            return f"{parts[0]}**({parts[1]})"
        case "root":
            return f"sqrt({parts[0]})"
        case "script":
            return parts[0] + "'" * (len(parts) - 1) + f"[{math.text}]" * bool(math.text)
        case "fence" if math.text == "||":
            return f"abs({parts[0]})"
        case "fence":
            return (
                math.text[0].translate(str.maketrans(SIGNS)) + parts[0] + math.text[1].translate(str.maketrans(SIGNS))
            )
    return math.text.translate(str.maketrans(SIGNS))


def written(equation):
    return "".join(read(line).lstrip() for line in equation.lines)


def equation_of(value, *working, stacked=True):
    fields = {"formula": None, "substitution": None, "clause": None, "sides": [3, 4], "sides_unit": "in"}
    return typeset_step(WrittenStep(id="R", title="", value=value, unit="", **fields), working, stacked=stacked)


def value_of(text):
    return eval(text, {"__builtins__": {}, **FUNCTIONS, **LETTERS})


@pytest.mark.parametrize("name", [in_sweep(name) if name.endswith("_beam") else name for name in CALCULATIONS])
@pytest.mark.parametrize("stacked", [True, False])
def test_every_typeset_substitution_gives_its_value(name, stacked):
    tool = registry.load(name)
    answer = tool.run({**tool.example, "detail": "steps"})
    assert answer.steps
    for step in answer.steps:
        text = written(typeset_step(step, trees_of(answer._origin.steps[step.id], Spellings()), stacked=stacked))
        if isinstance(step.value, bool):
            (sign,) = re.findall(r"[<>]=?", text)
            assert value_of(f"{step.sides[0]} {sign} {step.sides[1]}") or step.sides[0] == step.sides[1], step.id
        elif step.substitution and re.search(r" |\w\(", step.substitution):
            assert value_of(text.split("=")[-2]) == pytest.approx(step.value, rel=1e-3, abs=1e-9), step.id


def expressions(texts):
    """Long ones, each with the texts of its symbols."""
    arithmetic = st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv])

    def grown(inner):
        return st.one_of(
            st.builds(operator.call, arithmetic, inner, inner),
            st.builds(operator.neg, inner),
            st.builds(operator.pow, inner, st.just(2)),
            st.builds(lambda x: cbrt(abs(x)), inner),
            st.builds(lambda x: sqrt(abs(x)), inner),
            st.builds(greatest, inner, inner),
        )

    leaves = st.sampled_from([Node("symbol", leaf=place) for place in range(len(texts))] + [lift(2), lift(-0.5)])
    terms = st.lists(st.recursive(leaves, grown, max_leaves=12), min_size=2, max_size=9)
    return st.builds(Spelt, st.builds(reduce, arithmetic, terms), st.just(texts))


@sampled(
    expressions([*LETTERS, "0.00001"]) | expressions(["3", "0.85", "-7", "29000000", "60000.5"]), quick=5, swept=300
)
def test_no_bracket_is_lost_and_no_line_is_too_long(expression):
    as_text = write(expression.tree, lambda place: f"({expression.texts[place]})")
    try:
        expected = value_of(as_text.replace("^", "**"))
    except (ZeroDivisionError, OverflowError):
        assume(False)
    assume(math.isfinite(expected))
    for stacked in (True, False):
        equation = equation_of(1.0, expression, stacked=stacked)
        assert value_of(written(equation).split("=")[1]) == pytest.approx(expected, rel=1e-6, abs=1e-6)
        assert all(line.width <= LINE for line in equation.lines)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("phi_Mn_pos", "φM[n,pos]"),
        ("fc", "f'[c]"),
        ("root_fc", "sqrt(f'[c])"),
        ("As_comp_2", "A'[s,2]"),
        ("eps_ty", "ε[ty]"),
        ("fyt", "f[yt]"),
        ("Av_s_min", "(A[v]/s)[min]"),
        ("kd", "kd"),
        ("side_cover_of_hooks", "side cover of hooks"),
    ],
)
def test_symbols_are_the_code_books(name, expected):
    assert read(typeset_symbol(name)) == expected


A, B, C = (Node("symbol", leaf=place) for place in range(3))


@cases(
    case("a copy", tree=A, names=["fy"], numbers=["60000"], value=60000, expected="=f[y]=60000"),
    case("a negative copy", tree=-A, names=["fy"], numbers=["6"], value=-6, expected="=-f[y]=-6"),
    case(
        "a fraction",
        tree=fraction(2, 3) * A,
        names=["fy"],
        numbers=["6"],
        value=4,
        expected="=((2)/(3))*f[y]=((2)/(3))*6=4",
    ),
    case(
        "a negative number",
        tree=A + (B - C),
        names=["x", "y", "z"],
        numbers=["-1", "-2", "-4"],
        value=1,
        expected="=x+y-z=-1+(-2)-(-4)=1",
    ),
    case("a decision", tree=A > B, names=["a", "hf"], numbers=["3", "4"], value=False, expected="a=3 in<=h[f]=4 in"),
    case(
        "a long divisor",
        tree=A / B,
        names=["fy", "Es"],
        numbers=["58000", "29000000"],
        value=0.002,
        expected="=((f[y])/(E[s]))=((58000)/(29*10**(6)))=0.002",
    ),
)
def test_a_step_says_nothing_twice(tree, names, numbers, value, expected):
    assert written(equation_of(value, Spelt(tree, names), Spelt(tree, numbers))) == expected


def test_a_value_that_was_looked_up_stands_alone():
    assert written(equation_of(0.9)) == "=0.9"
