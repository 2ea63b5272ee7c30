"""One call of `check_schedule`: read, work, answer and write."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from rcbeam.tools.framework.files import readable_path, writable_path, write_atomically
from rcbeam.tools.framework.tool import Context
from rcbeam.tools.parsing.problems import InputError, Problem
from rcbeam.tools.schedule.arguments import Input
from rcbeam.tools.schedule.exports.export import Export
from rcbeam.tools.schedule.frames import writing
from rcbeam.tools.schedule.frames.grouping import with_types
from rcbeam.tools.schedule.frames.issue import Issue, IssuedBeam
from rcbeam.tools.schedule.frames.places import story_column
from rcbeam.tools.schedule.listing import stage, work
from rcbeam.tools.schedule.opening import open_listing
from rcbeam.tools.schedule.output import Output
from rcbeam.tools.schedule.page import Pages
from rcbeam.tools.schedule.results import CheckScheduleResult
from rcbeam.tools.schedule.row import Row
from rcbeam.tools.schedule.schedule import Schedule
from rcbeam.tools.schedule.verdicts import RowVerdict

# The shares of a call's time at which an export has been read, and its rows worked before they are grouped.
_READ = 0.2
_WORKED = 0.75


def answer_to(given: Input, context: Context) -> CheckScheduleResult:
    source = None if given.input_path is None else readable_path("input_path", given.input_path, context)
    target = writable_path("output_path", given.output_path, context, given.overwrite) if given.output_path else None
    listing = open_listing(given, source, stage(context, 0, _READ))
    rows = listing.rows()
    if problems := list(_problems(given, listing, len(rows), source, target)):
        raise InputError(problems)

    if given.group:
        verdicts = work(rows, given.mode, stage(context, _READ, _WORKED))
        verdicts = with_types(rows, verdicts, given.mode, stage(context, _WORKED, 1))
    else:
        verdicts = work(rows, given.mode, stage(context, _READ, 1) if isinstance(listing, Export) else context)
    # A host's page holds only about ten frame beams, and a script or the shell has no need of that limit.
    is_limited = context.paged and (context.confined or not _is_of_frame_beams(listing))
    pages = Pages(listing, verdicts, given.echo(), given.output_path, is_limited)
    answer = pages.page(CheckScheduleResult, given.offset, given.max_rows if context.paged else len(verdicts))
    answer._row_inputs = {verdict.row: verdict.inputs for verdict in verdicts}
    if target:
        as_a_workbook = str(given.output_path).lower().endswith(".xlsx")
        data = _output(listing, rows, verdicts, pages, as_a_workbook)
        context.stop_if_cancelled()
        write_atomically("output_path", target, data, given.overwrite)
    return answer


def _problems(
    given: Input, listing: Schedule | Export, count: int, source: Path | None, target: Path | None
) -> Iterator[Problem]:
    if given.offset >= count:
        yield given.conflict("offset", f"is past the last of {count:,} rows. Give 0 to {count - 1}.")
    if given.group and not _is_of_frame_beams(listing):
        yield given.problem("group", "applies only to frame beams. Give common.frame, or leave group out.")
    if source and target and target.exists() and target.samefile(source):
        if isinstance(listing, Export):
            yield given.conflict("output_path", "is the export being read, which would be lost. Name another file.")
        elif not listing.layout.table.delimiter:
            why = "is the workbook being read, which would lose its formulas and other sheets. Name another file."
            yield given.conflict("output_path", why)


def _is_of_frame_beams(listing: Schedule | Export) -> bool:
    return isinstance(listing, Export) or listing.layout.header.is_framed


def _output(
    listing: Schedule | Export, rows: Sequence[Row], verdicts: Sequence[RowVerdict], pages: Pages, as_a_workbook: bool
) -> bytes:
    carried = []
    if isinstance(listing, Schedule):
        if not _is_of_frame_beams(listing):
            output = Output(listing, verdicts)
            return output.xlsx() if as_a_workbook else output.csv()
        unread = listing.layout.with_role("ignored", "harmless", "unknown")
        carried = [column for column in unread if not column.is_empty and column is not story_column(listing.layout)]
    issue = Issue([IssuedBeam(row, verdict) for row, verdict in zip(rows, verdicts, strict=True)], carried)
    if as_a_workbook:
        return writing.as_xlsx(issue, list(pages.notes()), listing.checkpoint)
    return writing.as_csv(issue, listing.checkpoint)
