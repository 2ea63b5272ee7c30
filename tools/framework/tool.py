"""A tool: a function with an input model, a result model and one example."""

import inspect
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, ParamSpec, TypeVar, cast

from rcbeam.core.records import record
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.schemas import json_schema
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.readers import Json

P = ParamSpec("P")
Given = TypeVar("Given", bound=Call)
Result = TypeVar("Result", bound=Answer)


class Cancelled(Exception):
    """The caller no longer wants the answer."""


@record
class Context:
    """What the way in adds to a call. The default suits a script or the shell, which may use any path."""

    confined: bool = False  # paths must lie inside `folder`, and are refused without one
    folder: Path | None = None
    progress: Callable[[int, int], None] = lambda done, total: None
    cancelled: Callable[[], bool] = lambda: False
    paged: bool = True  # a schedule answers with a page of its rows; for a sheet, with all

    def stop_if_cancelled(self) -> None:
        if self.cancelled():
            raise Cancelled


@dataclass(eq=False, repr=False)
class Tool(Generic[P, Result]):
    """Call it with keyword arguments; or `run` it on arguments that came from outside."""

    function: Callable[..., Any]
    arguments: type[Call]
    result: type[Result]
    example: Mapping[str, object]
    question: str = ""  # that it answers, for a list of the tools
    writes_files: bool = False

    def __post_init__(self) -> None:
        self.name = self.__name__ = self.function.__name__
        self.__doc__ = inspect.cleandoc(self.function.__doc__ or "")

    def __call__(self, *_: P.args, **arguments: P.kwargs) -> Result:
        if _:
            raise TypeError(f"{self.name} takes keyword arguments only")
        return self.run(arguments)

    def run(self, arguments: Mapping[str, object], context: Context | None = None) -> Result:
        """Raises `InputError`."""
        return cast(Result, self.function(self.arguments.read(arguments), context or Context()))

    def is_long(self, arguments: Mapping[str, object]) -> bool:
        """Whether a call may take more than a few milliseconds, so that a server should give it a thread."""
        return True

    @cached_property
    def purpose(self) -> str:
        return " ".join((self.__doc__ or "").split())

    @cached_property
    def description(self) -> str:
        return f"{self.purpose}\nExample: {json.dumps(self.example, ensure_ascii=False, separators=(',', ':'))}"

    @cached_property
    def input_schema(self) -> Json:
        return self.arguments.schema()

    @cached_property
    def output_schema(self) -> Json:
        return json_schema(self.result)

    @property
    def __signature__(self) -> inspect.Signature:
        """For `help()` and editors that look at the live object."""
        parameters = [
            inspect.Parameter(
                name,
                inspect.Parameter.KEYWORD_ONLY,
                default=inspect.Parameter.empty if arg.required else None,
                annotation=arg.written or arg.reader.written_type(),
            )
            for name, arg in self.arguments.args.items()
        ]
        return inspect.Signature(parameters, return_annotation=self.result)


def tool(
    arguments: type[Given],
    result: type[Result],
    *,
    question: str,
    example: Mapping[str, object],
    writes_files: bool = False,
) -> Callable[[Callable[[Given, Context], Result]], Tool[..., Result]]:
    """Makes a tool of a function that builds its own answer. The docstring is the description that a model reads."""
    return lambda function: Tool(function, arguments, result, example, question, writes_files)
