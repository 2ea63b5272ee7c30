"""A scene: all that the page shows of one answer, ready to lay out."""

import json
from bisect import bisect
from collections.abc import Collection, Mapping, Sequence
from itertools import accumulate
from typing import Any

from rcbeam.server.view.form import Form
from rcbeam.server.view.requests import DESIGNS, ToolCall
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.results import PROVISO, WrittenCheck
from rcbeam.tools.drawing import typesetter
from rcbeam.tools.drawing.pictures import figures_of
from rcbeam.tools.drawing.readings import Reading, readings_along
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.tool import Context
from rcbeam.tools.parsing.readers import Json
from rcbeam.tools.report.checks import amounts_of
from rcbeam.tools.report.labels import label
from rcbeam.tools.report.markup import working_html
from rcbeam.tools.report.words import plain, plain_working

_BYTES_OF_STEPS = 400_000  # some hosts refuse a result of over 1 MB
_VERDICTS = {"pass": "passes", "fail": "FAILS", "info": "has no verdict"}
_READING_UNITS = {
    "US": {"distance": "ft", "moment": "kip-ft", "force": "kip"},
    "SI": {"distance": "m", "moment": "kN·m", "force": "kN"},
}


def scene_of(call: ToolCall, answer: Answer, served: Collection[str], context: Context, *, with_steps: bool) -> Json:
    call = _as_understood(call)
    form = Form(call, _design_in(answer))
    design = form.design
    readings = readings_along(answer, context)
    return {
        **_verdict(answer),
        "checks": [_check(answer, check, readings) for check in answer.checks],
        "figures": [
            {"name": figure.name, "caption": figure.caption, "svg": figure.svg, "width": figure.width}
            for figure in figures_of(answer, context)
        ],
        "readings": [reading._asdict() for reading in readings],
        "reading_units": _READING_UNITS[answer.units],
        "steps": _steps(answer) if with_steps else None,
        "call": call._asdict(),
        "design": {"call": design._asdict(), "is_served": design.tool in served} if design else None,
        "form": form.groups(),
        "values": form.values(),
        "message": _message(design or call, answer),
        "has_pdf": typesetter.is_installed(),
    }


def _verdict(answer: Answer) -> Json:
    """Under the names that an answer's data has, so that the page shows either in the same way."""
    return {
        "title": label(answer.tool, "tool").words.removesuffix(" calculation"),
        "code": answer.code,
        "units": answer.units,
        "status": answer.status,
        "summary": plain(answer.summary),
        "warnings": [{"id": warning.id, "message": plain(warning.message)} for warning in answer.warnings],
        "assumptions": [plain(text) for text in answer.assumptions],
        "not_checked": [plain(text) for text in answer.not_checked],
    }


def _check(answer: Answer, check: WrittenCheck, readings: Sequence[Reading]) -> Json:
    """With `x`, its place along the drawing. A frame beam's checks have no `at`, and open with their place's name."""
    named = (reading.x for reading in readings if check.title.startswith((f"{reading.place}:", f"{reading.place},")))
    x = check.at.value if check.at else next(named, None)
    required, provided = amounts_of(answer, check)
    words = {
        "title": plain_working(check.title),
        "amounts": f"Needs {required}, has {provided}",
        "remedy": plain_working(check.remedy or ""),
    }
    return check.model_dump(mode="json") | words | {"x": x if readings else None}


def _steps(answer: Answer) -> Json:
    """The groups of typeset steps that a host will carry, and the count of any beyond them."""
    groups = working_html(answer)
    kept = bisect(list(accumulate(len(html.encode()) for _, html in groups)), _BYTES_OF_STEPS)
    return {"groups": groups[:kept], "left_out": len(groups) - kept}


def _design_in(answer: Answer) -> ToolCall | None:
    """The call that checks what was found, if the tool finds such things."""
    result, checker = DESIGNS.get(answer.tool, ("", ""))
    arguments = answer.results.model_dump(mode="json", include={result}).get(result)
    return _as_understood(ToolCall(checker, arguments)) if arguments else None


def _as_understood(call: ToolCall) -> ToolCall:
    """The same call with each argument under its own name, in the answer's units, as a field would hold it."""
    return ToolCall(call.tool, _as_typed(registry.load(call.tool).arguments.read(call.arguments).bare()))


def _as_typed(value: Any) -> Any:
    """Bars by their callout, and a quantity by its number."""
    match value:
        case {"callout": str(callout), "value": _}:
            return callout
        case {"value": number, "unit": _}:
            return number
        case Mapping():
            return {name: _as_typed(each) for name, each in value.items()}
        case list():
            return list(map(_as_typed, value))
    return value


def _message(call: ToolCall, answer: Answer) -> str:
    """What "Use this design" tells the model."""
    is_conditional = any(warning.id == PROVISO for warning in answer.warnings)
    verdict = "passes only on a condition" if is_conditional else _VERDICTS[answer.status]
    return (
        f"Use this design, which I chose in the rcbeam view, in place of the earlier one. "
        f"It {verdict}. {answer.summary}\n\n"
        f"Its arguments for {call.tool}:\n{json.dumps(call.arguments, ensure_ascii=False)}"
    )
