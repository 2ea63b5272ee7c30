"""A whole sheet: its title block, its verdict, its blocks and its working."""

from collections.abc import Iterator, Mapping, Sequence
from importlib.metadata import version

from rcbeam.core.records import record
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.results import PROVISO
from rcbeam.tools.report.blocks import Block, Facts, Heading, Notes
from rcbeam.tools.report.labels import label
from rcbeam.tools.report.quantities import default_facts
from rcbeam.tools.report.words import capital, default_in, plain, plain_but_for
from rcbeam.tools.report.working import Working

_VERDICTS = {"pass": "PASS", "fail": "FAIL", "info": "NO VERDICT"}
_UNITS = {"US": "US customary"}


@record
class TitleBlock:
    """The user's own words, each on one line."""

    title: str = ""
    project: str = ""
    job: str = ""
    author: str = ""
    checked_by: str = ""
    date: str = ""
    revision: str = ""


@record
class Body:
    """All that stands under the verdict. A PDF leaves out the least of the working until it has `most_pages`."""

    blocks: Sequence[Block]
    working: Working | None = None
    most_pages: int | None = None
    marks: Sequence[str] = ()  # the user's names for beams, which the verdict may quote


@record
class Document:
    title: str
    fields: Mapping[str, str]  # of the title block, by their labels
    status: str
    verdict: str
    summary: str
    paper: str
    body: Body


def document_of(answer: Answer, words: TitleBlock, body: Body) -> Document:
    """No clock is read, so that the same call gives the same bytes. A field that was not given is left to be filled."""
    calculation = label(answer.tool, "tool").words
    fields = {
        "Project": words.project,
        "Job": words.job,
        "Revision": words.revision,
        "Prepared by": words.author,
        "Checked by": words.checked_by,
        "Date": words.date,
        "Calculation": calculation.removesuffix(" calculation"),
        "Code": answer.code.replace("318", "318M") if answer.units == "SI" else answer.code,
        "Units": _UNITS.get(answer.units, answer.units),
        "Program": f"rcbeam {version('rcbeam')}",
    }
    paper = "us-letter" if answer.units == "US" else "a4"
    verdict = _VERDICTS[answer.status]
    summary = plain_but_for(body.marks, answer.summary)
    return Document(words.title or calculation, fields, answer.status, verdict, summary, paper, body)


def warnings_of(answer: Answer) -> Iterator[Block]:
    """Those that the verdict has not said already."""
    summary = plain(answer.summary)
    warnings = []
    for warning in answer.warnings:
        message = plain(warning.message)
        gist = message.removeprefix("This passes provided ") if warning.id == PROVISO else message
        if gist.removesuffix(".") not in summary:
            warnings.append(message)
    yield from listed("Warnings", warnings)


def assumptions_of(answer: Answer) -> Iterator[Block]:
    defaults = default_facts(answer.assumptions)
    sentences = [plain(text) for text in answer.assumptions if not default_in(text)]
    if defaults or sentences:
        yield Heading("Assumptions")
    if defaults:
        yield Facts(defaults)
    if sentences:
        yield Notes(sentences)


def not_checked_of(answer: Answer) -> Iterator[Block]:
    yield from listed("Not checked", [capital(plain(topic)) for topic in answer.not_checked])


def listed(title: str, items: Sequence[str]) -> Iterator[Block]:
    if items:
        yield Heading(title)
        yield Notes(list(dict.fromkeys(items)))
