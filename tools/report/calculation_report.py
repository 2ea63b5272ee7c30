"""The tool that gives another tool's answer as a calculation sheet or a drawing."""

from collections.abc import Iterator

from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer, Attachment
from rcbeam.tools.answers.results import worst_of_each_kind
from rcbeam.tools.framework.files import writable_path, write_atomically
from rcbeam.tools.framework.tool import Context, tool
from rcbeam.tools.parsing.problems import InputError
from rcbeam.tools.report.arguments import FILE_TYPES, OF_A_PAGE, PICTURES, TITLE_BLOCK, Format, Input

_LARGEST_RESULT = 1_000_000  # in bytes: some hosts refuse more
_LONGEST_LIST = 30  # that the answer repeats from its sheet


class Results(r.Model):
    format: Format
    size: int = r.always("In bytes")
    attachment: str | None = r.about("The name of the attached document")
    path: str | None = r.about("Where the document was written")


class CalculationReportResult(Answer):
    results: Results


@tool(
    Input,
    CalculationReportResult,
    question="Can I have that as a calculation sheet or a drawing?",
    example={
        "tool": "flexural_capacity",
        "arguments": {"units": "US", "bw": 12, "h": 20, "As": "3#9", "fc": 4000, "fy": 60000, "Mu": 180},
        "format": "pdf",
        "title": "Beam B1",
    },
    writes_files=True,
)
def calculation_report(given: Input, context: Context) -> CalculationReportResult:
    """A calculation sheet to file or print, for a section, beam, slab, schedule, limit or comparison: verdict,
    drawings, checks and typeset steps with their clauses."""
    format = given.chosen_format()
    path = None
    if given.output_path is not None:
        path = writable_path("output_path", given.output_path, context, given.overwrite)
    from rcbeam.tools.report import making  # here, since listing the tools does without it

    answer, data, cautions = making.report(given, context)

    name = f"{answer.tool}{FILE_TYPES[format].suffixes[0]}"
    document = Attachment(name, FILE_TYPES[format].media_type, data)
    what = "drawing" if format in PICTURES else "calculation sheet"
    where = f"was written to {given.output_path}." if path else f"is attached as {name}.{_how_to_get_a_file(context)}"
    checks = answer.checks if len(answer.checks) <= _LONGEST_LIST else worst_of_each_kind(answer.checks)
    report = CalculationReportResult(
        tool="calculation_report",
        code=answer.code,
        units=answer.units,
        status=answer.status,
        summary=f"{answer.summary} The {what} {where}",
        inputs=given.echo() | {"arguments": {name: _brief(value) for name, value in answer.inputs.items()}},
        results=Results(format=format, size=len(data), attachment=None if path else name, path=given.output_path),
        checks=checks,
        assumptions=answer.assumptions,
        warnings=[*answer.warnings, *cautions, *_warnings(given, checks_left_out=len(answer.checks) - len(checks))],
        not_checked=answer.not_checked,
        steps=[],
    )
    attachments = answer.attachments if path else [document, *answer.attachments]
    report._attach(tuple(dict.fromkeys(attachments)))  # a png report is also the drawing
    if path:
        context.stop_if_cancelled()
        write_atomically("output_path", path, data, given.overwrite)
    elif context.confined:
        _refuse_if_too_big(given, report, context)
    return report


def _how_to_get_a_file(context: Context) -> str:
    """Several hosts drop an attachment without a word."""
    if not context.confined:
        return ""
    if context.folder:
        return " If the user cannot open it, call again with output_path to save it in the server's folder."
    return (
        " If the user cannot open it, they must add --files DIR after serve in the host's settings for rcbeam;"
        " then output_path saves it in that folder."
    )


def _brief(echo: object) -> object:
    return f"{len(echo)} items" if isinstance(echo, list) and len(echo) > _LONGEST_LIST else echo


def _warnings(given: Input, checks_left_out: int) -> Iterator[r.Caution]:
    if checks_left_out:
        message = f"The worst check of each kind is listed here. The calculation sheet has {checks_left_out} more."
        yield r.Caution(id="checks_left_out", message=message)
    format = given.chosen_format()
    unused = [name for name in ("length", *TITLE_BLOCK) if given.has(name)] if format in PICTURES else []
    if given.overwrite and not given.has("output_path"):
        unused.append("overwrite")
    if given.tool == "check_schedule":
        unused += [f"arguments.{name}" for name in OF_A_PAGE if given.inner.has(name)]
    if unused:
        yield r.Caution(id="unused", message=f"No effect on this report: {', '.join(unused)}.")


def _refuse_if_too_big(given: Input, report: Answer, context: Context) -> None:
    """Base64, or the escapes of JSON, add up to a third; and the answer itself goes twice."""
    size = sum(len(each.data) for each in report.attachments) * 4 // 3 + 2 * len(report.model_dump_json())
    if size > _LARGEST_RESULT:
        folder = "" if context.folder else " (the server must be started with --files DIR)"
        why = f"the result would be {size / 1e6:.1f} MB, and hosts refuse more than 1 MB"
        shorter = 'ask for length: "brief"' if given.length == "full" else 'ask for format: "markdown"'
        mend = f"Give it{folder}; or {shorter}."
        raise InputError([given.problem("output_path", f"is missing: {why}. {mend}")])
