"""The core's checks and steps, as an answer has them."""

import math
from collections.abc import Mapping

from rcbeam.core.checks import Check
from rcbeam.core.engine.kinds import DISTANCE
from rcbeam.core.engine.numbers import Spellings
from rcbeam.core.sheet import Sheet
from rcbeam.core.steps import Step
from rcbeam.tools.parsing.readers import Json, quantity_json, six_digits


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


def written_steps(sheet: Sheet, steps: Mapping[str, Step]) -> list[Json]:
    written = []
    group = ""
    before = None
    spellings = Spellings()
    clauses = sheet.edition.clauses
    for id, step in steps.items():
        value = step.value
        scale, unit = step.kind.by_system[sheet.system]
        formula = substitution = None
        if step.trace:
            formula, substitution, _, _ = step.trace.print(step.arguments or {}, value, spellings)
        entry: Json = {
            "id": id,
            "title": f"Trial: {step.title}" if step.trial else step.title,
            "formula": formula,
            "substitution": substitution,
            "value": value if type(value) is bool else six_digits(value / scale),
            "unit": unit,
            "clause": step.provision and clauses[step.provision],
        }
        if step.note:
            entry["note"] = step.note
        if step.symbol != id:
            entry["symbol"] = step.symbol
        if step.heading.title != group:
            group = step.heading.title
            entry["heading"] = group or None
            entry["purpose"] = step.heading.purpose or None
        if step.principles:
            entry["principle"] = " ".join(each if isinstance(each, str) else each() for each in step.principles)
        if step.reason and step.reason is before:  # a decision that was made earlier is not listed again
            entry["follows"] = True
        if step.folded:
            entry["folded"] = True
        if step.trace and type(value) is bool:
            entry["sides"] = [six_digits(side) for side in step.trace.sides(step.arguments or {})]
            entry["sides_unit"] = step.trace.unit_compared or None
        written.append(entry)
        before = step
    return written
