"""A formula without its caps and floors, for showing where none of them binds."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, wraps
from typing import Any, ParamSpec, TypeVar

from rcbeam.core.engine.expression import Node, lift
from rcbeam.core.engine.formula import Formula

P = ParamSpec("P")
R = TypeVar("R", bound=float)

_KEPT = 256  # more than there are roles of formulas with a limit


def without_limits(limited: Formula[P, R]) -> Formula[P, R]:
    """The same formula in the same role, with each `least` and `greatest` cut down to its first operand."""
    return _in_same_role(limited)


@lru_cache(maxsize=_KEPT)
def _in_same_role(limited: Formula[Any, Any]) -> Formula[Any, Any]:
    function, traces = _unlimited(limited.function)
    return replace(limited, function=function, traces=traces)


@lru_cache(maxsize=_KEPT)
def _unlimited(function: Callable[..., float]) -> tuple[Callable[..., Any], dict[Any, Any]]:
    """The function, and a store for its traces that all its roles share."""

    @wraps(function)
    def unlimited(**symbols: Any) -> Node:
        return _first_operands(lift(function(**symbols)))

    return unlimited, {}


def _first_operands(node: Node) -> Node:
    if node.op in ("min", "max"):
        return _first_operands(node.operands[0])
    return replace(node, operands=tuple(map(_first_operands, node.operands)))
