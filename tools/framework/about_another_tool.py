"""What a tool about another tool's work takes: that tool's name, and its arguments."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, cast

from rcbeam.core.engine.kinds import System
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.calculation import Calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import reading
from rcbeam.tools.parsing.argument import Unreadable, argument
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.problems import InputError, Problem, Refusal
from rcbeam.tools.parsing.readers import AnyObject, Choice, Json

_RUN_IT_FIRST = {
    "find_limit": "Run it first, and then give its tool here, with the arguments that it returns.",
    "compare_options": "Run it first, and then give its tool here, with the arguments of the option that you choose.",
}


class ToolName(Choice):
    def read(self, given: object, system: System, name: str) -> str:
        if isinstance(given, str) and given in _RUN_IT_FIRST and given not in self.options:
            raise Refusal(f"is not one calculation. {_RUN_IT_FIRST[given]}")
        return super().read(given, system, name)

    def schema(self) -> Json:
        return {"type": "string"}  # a model has the list of tools already


class NamesAnotherTool(Call):
    """For a tool that changes the arguments before it reads them, so that they need not be complete."""

    tool: str = argument(
        ToolName(registry.CALCULATIONS), "Such as check_beam", help="A section, span or whole-beam tool", required=True
    )
    arguments: dict[str, object] = argument(AnyObject(), "That tool's, with units and code", required=True)

    @classmethod
    def unknown_name(cls, name: str) -> str:
        return "belongs inside arguments. Move it there." if name in ("units", "code") else super().unknown_name(name)

    @property
    def calculation(self) -> Calculation[..., Any]:
        return cast(Calculation[..., Any], registry.load(self.tool))

    def system_of(self, arguments: Mapping[str, object]) -> System | None:
        """The units of some arguments of the calculation; None where they cannot be read."""
        return reading.system_of(self.calculation.arguments.args, arguments)


class AboutAnotherTool(NamesAnotherTool):
    """For a tool that works the calculation as it is given."""

    @property
    def inner(self) -> CalculationCall:
        """The calculation's arguments, as it reads them. In a rule, bad ones skip that rule."""
        if isinstance(self.inner_or_error, InputError):
            raise Unreadable
        return self.inner_or_error

    @cached_property
    def inner_or_error(self) -> CalculationCall | InputError:
        try:
            return self.calculation.arguments.read(self.arguments, path="arguments.")
        except InputError as error:
            return error


@AboutAnotherTool.rule()
def inner_call_is_readable(given: AboutAnotherTool) -> Iterator[Problem]:
    if isinstance(given.inner_or_error, InputError):
        yield from given.inner_or_error.problems
