"""Result models, read from their annotations: their JSON schemas, and how to fill them from the core's floats."""

import types
from collections.abc import Callable, Mapping
from functools import cache
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from rcbeam.core.engine.kinds import RATIO, Kind, System
from rcbeam.core.engine.numbers import six_digits
from rcbeam.tools.parsing.readers import Json, quantity_json

Converter = Callable[[Any, System], Any]
_PLAIN = {str: "string", float: "number", int: "integer", bool: "boolean", type(None): "null"}


def _members(annotation: Any) -> tuple[Any, ...]:
    """The types of a union, or the one type of anything else."""
    return get_args(annotation) if get_origin(annotation) in (Union, types.UnionType) else (annotation,)


def _is_model(annotation: Any) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, BaseModel)


def json_schema(annotation: Any) -> Json:
    """The JSON schema of a type. Unlike pydantic's it has no `$ref`, which some hosts cannot follow, and is cheap."""
    origin = get_origin(annotation)
    arguments = get_args(annotation)
    members = _members(annotation)
    if len(members) > 1:
        return {"anyOf": [json_schema(member) for member in members]}
    if origin is Annotated:
        return json_schema(arguments[0])
    if origin is Literal:
        return {"type": "string", "enum": list(arguments)}
    if origin is list:
        return {"type": "array", "items": json_schema(arguments[0])}
    if origin is dict:
        return {"type": "object"}
    return _model_schema(annotation) if _is_model(annotation) else {"type": _PLAIN[annotation]}


@cache
def _model_schema(model: type[BaseModel]) -> Json:
    properties: Json = {}
    required = []
    for name, field in model.model_fields.items():
        public_name = field.serialization_alias or name
        never_null = field.exclude_if is not None  # it is left out instead
        schema = json_schema(_members(field.annotation)[0] if never_null else field.annotation)
        properties[public_name] = schema | {"description": field.description} if field.description else schema
        if field.is_required():
            required.append(public_name)
    return {"type": "object", "properties": properties, **({"required": required} if required else {})}


@cache
def kinds_of(model: type[BaseModel]) -> dict[str, Kind]:
    """The kind of each field that holds one number."""
    found = {}
    for name, field in model.model_fields.items():
        first = _members(field.annotation)[0]
        metadata = field.metadata or getattr(first, "__metadata__", [])
        if kinds := [each for each in metadata if isinstance(each, Kind)]:
            found[name] = kinds[0]
        elif first is float:
            found[name] = RATIO
    return found


@cache
def _converters(model: type[BaseModel]) -> dict[str, Converter]:
    def converter(annotation: Any, kind: Kind | None) -> Converter:
        if kind is RATIO:
            return lambda value, system: six_digits(value)
        if kind:
            return lambda value, system: quantity_json(value, kind, system)
        if get_origin(annotation) is list:
            each = converter(get_args(annotation)[0], None)
            return lambda values, system: [each(value, system) for value in values]
        if _is_model(annotation):
            return lambda values, system: in_output_units(annotation, values, system)
        return lambda value, system: value

    kinds = kinds_of(model)
    return {
        name: converter(_members(field.annotation)[0], kinds.get(name)) for name, field in model.model_fields.items()
    }


def in_output_units(model: type[BaseModel], values: Mapping[str, Any], system: System) -> Json:
    """The fields of `model`, from values in lb-in or N-mm."""
    converters = _converters(model)
    return {name: None if value is None else converters[name](value, system) for name, value in values.items()}
