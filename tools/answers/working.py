"""The core's checks and steps, as an answer has them."""

import math
from collections.abc import Mapping

from pydantic import BaseModel

from rcbeam.core.checks import Check
from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.core.engine.numbers import Spellings, six_digits
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step
from rcbeam.tools.answers.results import WrittenStep
from rcbeam.tools.parsing.readers import Json, quantity_json

_BLANK_STEP: Json = dict.fromkeys(WrittenStep.model_fields)
_STEP_FIELDS = set(_BLANK_STEP)
_new = object.__new__
_set_fields, _set_names_given, _set_extra, _set_private = (
    vars(BaseModel)[slot].__set__
    for slot in ("__dict__", "__pydantic_fields_set__", "__pydantic_extra__", "__pydantic_private__")
)


def written_check(sheet: Sheet, check: Check) -> Json:
    scale, unit = check.kind.by_system[sheet.system]
    entry = {
        "id": str(check.id),
        "title": check.title,
        "ok": check.ok,
        "demand": six_digits(check.demand / scale),
        "limit": six_digits(check.limit / scale),
        "unit": unit,
        "ratio": six_digits(check.ratio) if check.limit > 0 and math.isfinite(check.ratio) else None,
        "clause": sheet.edition.clauses[check.provision],
        "combination": check.combination,
    }
    if not check.ok:
        entry["remedy"] = check.remedy_text
    if check.at is not None:
        entry["at"] = quantity_json(check.at, DISTANCE, sheet.system)
    return entry


def written_steps(sheet: Sheet, steps: Mapping[str, Step]) -> list[WrittenStep]:
    written = []
    group = ""
    before = None
    spellings = Spellings()
    clauses = sheet.edition.clauses
    for id, step in steps.items():
        value, trace, heading = step.value, step.trace, step.heading
        if not math.isfinite(value):
            raise ArithmeticError(f"The step {id} comes to {value}.")
        scale, unit = step.kind.by_system[sheet.system]
        fields = _BLANK_STEP.copy()
        fields["id"] = id
        fields["title"] = f"Trial: {step.title}" if step.trial else step.title
        fields["value"] = value if type(value) is bool else six_digits(value / scale)
        fields["unit"] = unit
        if step.provision:
            fields["clause"] = clauses[step.provision]
        if trace:
            arguments = step.arguments or {}
            fields["formula"], fields["substitution"], _ = trace.print(arguments, value, spellings)
            if type(value) is bool:
                fields["sides"] = [six_digits(side) for side in trace.sides(arguments)]
                fields["sides_unit"] = trace.unit_compared or None
        if step.note:
            fields["note"] = step.note
        if step.symbol != id:
            fields["symbol"] = step.symbol
        if heading.title != group:
            group = heading.title
            fields["heading"] = group or None
            fields["purpose"] = heading.purpose or None
        if step.principles:
            fields["principle"] = " ".join([each if isinstance(each, str) else each() for each in step.principles])
        if step.reason and step.reason is before:  # a decision that was made earlier is not listed again
            fields["follows"] = True
        if step.folded:
            fields["folded"] = True

        # As `model_construct` does it, but several times as fast. Validating the steps is a tenth of a short call.
        made = _new(WrittenStep)
        _set_fields(made, fields)
        _set_names_given(made, _STEP_FIELDS)
        _set_extra(made, None)
        _set_private(made, None)
        written.append(made)
        before = step
    return written
