"""A formula's operator tree, as someone may have misread it: how it is rebuilt, worked and written.

Beside the engine's own nodes, such a tree may hold two more: a `borrowed` quantity, and an `unconverted` part.
"""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.engine.expression import Node
from rcbeam.core.engine.printing import write
from rcbeam.core.numerics import NOISE
from rcbeam.tools.answers.symbols import algebra

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "neg": operator.neg, "abs": abs, "sqrt": math.sqrt, "min": min, "max": max,
    "floor": lambda x: math.floor(x + NOISE), "ceil": lambda x: math.ceil(x - NOISE),
}  # fmt: skip


def borrowed(name: str) -> Node:
    """A quantity of the calculation that the formula does not hold."""
    return Node("borrowed", leaf=name)


def unconverted(node: Node, factor: float) -> Node:
    """The node times a factor that nobody writes down: it comes of working in kip and ft, and not in lb and in."""
    return node if factor == 1 else Node("unconverted", (node,), factor)


class Spot(NamedTuple):
    """One node of a tree, and the means of making the same tree with another node in its place."""

    node: Node
    parent: Node | None
    holding: Callable[[Node], Node]


def spots(node: Node, parent: Node | None = None, holding: Callable[[Node], Node] = lambda new: new) -> Iterator[Spot]:
    """Every node of the tree, from its root. An exponent is a part of its power, and is not visited."""
    yield Spot(node, parent, holding)
    for place, operand in enumerate(node.operands[:1] if node.op == "^" else node.operands):

        def in_place(new: Node, place: int = place) -> Node:
            return holding(Node(node.op, (*node.operands[:place], new, *node.operands[place + 1 :])))

        yield from spots(operand, node, in_place)


def with_symbols(node: Node, others: dict[int, Node]) -> Node:
    """The tree with other nodes for some symbols, wherever they stand."""
    if node.op == "symbol":
        return others.get(node.leaf, node)
    return replace(node, operands=tuple(with_symbols(operand, others) for operand in node.operands))


def worked(node: Node, values: Sequence[float], lend: Callable[[str], float]) -> float:
    """The tree's value. Raises `ArithmeticError` or `ValueError` where it has none."""
    match node.op:
        case "number":
            return float(node.leaf)
        case "symbol":
            return values[int(node.leaf)]
        case "borrowed":
            return lend(node.leaf)
        case "unconverted":
            return float(node.leaf) * worked(node.operands[0], values, lend)
    return _OPERATIONS[node.op](*[worked(operand, values, lend) for operand in node.operands])


def written(tree: Node, names: Sequence[str]) -> str:
    """The tree in the book's symbols."""
    texts = list(names)

    def printable(node: Node) -> Node:
        if node.op == "borrowed":
            texts.append(node.leaf)
            return Node("symbol", leaf=len(texts) - 1)
        if node.op == "unconverted":
            return printable(node.operands[0])
        return replace(node, operands=tuple(map(printable, node.operands)))

    return algebra(write(printable(tree), texts.__getitem__))
