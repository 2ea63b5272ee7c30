"""The results that a comparison shows: named by the caller, or else the calculation's leading ones."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.explore.paths import steps_of
from rcbeam.tools.framework.calculation import Calculation
from rcbeam.tools.parsing.problems import Problem, nearest, quoted
from rcbeam.tools.parsing.readers import Json

OF_EVERY_ROW = ("strength_ratio", "max_ratio", "governing")

_LEADING = 4  # results, where the table below does not name the calculation
_SOUGHT = ("span_max",)
_USUAL = {
    "design_beam": ("bw", "h", "cost", "steel_weight"),
    "one_way_slab": ("h", "h_min", "spans.0.bottom", "supports.1.top"),
    "frame_beam": ("places.0.top", "places.1.bottom", "places.0.stirrups", "Ve"),
    "stirrup_layout": ("Vu", "s_provided", "x_no_stirrups"),
}


def usual_columns(calculation: Calculation[..., Any]) -> list[str]:
    results = _results_schema(calculation)
    if usual := _USUAL.get(calculation.name):
        return [name for name in usual if not _fault(name, results)]
    singles = [name for name, schema in results["properties"].items() if _form(schema)["type"] != "array"]
    return [name for name in singles if name not in OF_EVERY_ROW][:_LEADING]


def sought_columns(answers: Iterable[Answer]) -> list[str]:
    """The results that these answers were asked for in place of the usual ones."""
    return [name for answer in answers for name in _SOUGHT if getattr(answer.results, name, None)]


def named_columns(calculation: Calculation[..., Any], name: str) -> list[str]:
    """That result; or both signs of it, where the calculation has only those, as check_section has of phi_Mn."""
    results = _results_schema(calculation)["properties"]
    signed = [f"{name}_pos", f"{name}_neg"]
    return signed if name not in results and all(each in results for each in signed) else [name]


def unknown_columns(calculation: Calculation[..., Any], names: Sequence[str]) -> Iterator[Problem]:
    for index, name in enumerate(names):
        column = named_columns(calculation, name)[0]
        if name not in ("status", *OF_EVERY_ROW) and (fault := _fault(column, _results_schema(calculation))):
            path = f"show[{index}]"
            yield Problem(path, f"{path} = {quoted(name)} is not a result of {calculation.name}. {fault}")


def value_at(results: Json, name: str) -> Any:
    """None where this answer has no such result."""
    value: Any = results
    for step in steps_of(name):
        if isinstance(value, list):
            value = dict(enumerate(value)).get(int(step)) if _is_index(step) else None
        else:
            value = value.get(step) if isinstance(value, dict) else None
    return value


def _results_schema(calculation: Calculation[..., Any]) -> Json:
    schema: Json = calculation.output_schema["properties"]["results"]
    return schema


def _form(schema: Json) -> Json:
    """The schema of a result where it is not null."""
    form: Json = schema.get("anyOf", [schema])[0]
    return form


def _is_index(step: str) -> bool:
    return step.isascii() and step.isdigit()


def _fault(name: str, schema: Json) -> str:
    """The mend for a name that leads to no result; nothing for one that does."""
    for step in steps_of(name):
        schema = _form(schema)
        if schema["type"] == "array":
            if not _is_index(step):
                return "Name an item of a list by its place, counted from 0, as in spans.0.Mu_pos."
            schema = schema["items"]
        elif schema["type"] != "object":
            return "That result is one value, with nothing inside it."
        elif "properties" not in schema:  # the arguments of a call, which may hold anything
            break
        elif step in schema["properties"]:
            schema = schema["properties"][step]
        else:
            guess = nearest(step, schema["properties"])
            return (f"Did you mean {guess}? " if guess else "") + f"There are {', '.join(schema['properties'])}."
    return ""
