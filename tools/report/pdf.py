"""A sheet as a PDF. The typst source never changes: everything else reaches it as data."""

import json
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from rcbeam.tools.drawing.fonts import needs_machine_fonts
from rcbeam.tools.report.document import Document
from rcbeam.tools.report.markup import resource
from rcbeam.tools.report.math_layout import typeset_symbol
from rcbeam.tools.report.typeset_working import typeset_groups
from rcbeam.tools.report.working import Part, Working, worth_of

_SPARE = 0.02  # of a page: for naming what is left out, and for lines that move to the next page


def as_pdf(document: Document, checkpoint: Callable[[], None]) -> bytes:
    """The PDF, within its pages if less working can bring that about.

    `checkpoint` is called between tries, since typesetting itself cannot be stopped.
    """
    import typst  # slow to load

    source = resource("sheet.typ").encode()
    working, most_pages = document.body.working, document.body.most_pages
    while True:
        checkpoint()
        data = json.dumps(_data(document, working), default=_fields, ensure_ascii=False)
        options: dict[str, Any] = {
            "sys_inputs": {"sheet": data},
            "ignore_system_fonts": not needs_machine_fonts([data]),
        }
        if working and most_pages:
            places = json.loads(typst.query(source, "<place>", field="value", **options))
            if shorter := _shorter(working, places, most_pages):
                working = shorter
                continue
        # Tags for screen readers would more than double its size; the web page serves those readers better.
        pdf = typst.compile(source, pdf_tags=False, **options)
        assert isinstance(pdf, bytes)
        return pdf


def _shorter(working: Working, places: Sequence[float], most_pages: int) -> Working | None:
    """The working, first without its teaching and then without its least parts; None if it fits, or can lose no more.

    `places` are where each printed group begins and where the last one ends, in pages from the top of the first.
    """
    if places[-1] <= most_pages:
        return None
    if not working.is_terse:
        return replace(working, is_terse=True)
    firsts = (group.lines[0].step.id for group in working.groups)
    heights = {id: end - start for id, (start, end) in zip(firsts, pairwise(places), strict=True)}
    room = most_pages - places[0] - _SPARE
    left_out: list[Part] = []
    for part in sorted(working.parts, key=worth_of, reverse=True):
        height = sum(heights.get(line.step.id, 0) for group in part.groups for line in group.lines)
        if height <= room and not any(other.chain == part.chain for other in left_out):
            room -= height
        else:
            left_out.append(part)
    if len(left_out) == len(working.parts):  # it is better to run over than to give no working at all
        del left_out[0]
    return working.without(left_out) if left_out else None


def _data(document: Document, working: Working | None) -> dict[str, object]:
    return {
        **{name: getattr(document, name) for name in ("title", "fields", "status", "verdict", "summary", "paper")},
        "blocks": document.body.blocks,
        "opening": working.opening if working else "",
        "groups": list(typeset_groups(working.groups, working.worked, tight=not working.is_full)) if working else [],
    }


def _fields(block: object) -> dict[str, object]:
    """A record as JSON, with its kind, and with its symbol typeset."""
    fields = vars(block) | {"kind": type(block).__name__}
    if symbol := fields.get("symbol"):
        fields["symbol"] = typeset_symbol(symbol)
    return fields
