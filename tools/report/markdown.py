"""A sheet as Markdown, which cannot hold the figures."""

from collections.abc import Iterator

from rcbeam.tools.answers.markdown import escaped, table
from rcbeam.tools.answers.steps import Group, Line, steps_markdown
from rcbeam.tools.report.blocks import Block, Column, Facts, Heading, Notes, Ratios, Remark, Table
from rcbeam.tools.report.document import Document
from rcbeam.tools.report.quantities import NO_BREAK
from rcbeam.tools.report.words import plain_working, symbol_in_prose, without_underscores


def as_markdown(document: Document) -> bytes:
    return ("\n\n".join(_pieces(document)).replace(NO_BREAK, " ") + "\n").encode()


def _pieces(document: Document) -> Iterator[str]:
    fields = {name: _literal(text) for name, text in document.fields.items() if text}
    yield f"# {_literal(document.title)}"
    yield table(list(fields), [list(fields.values())])
    yield f"## Verdict: {document.verdict}"
    yield _escaped(document.summary)
    yield from filter(None, map(_block, document.body.blocks))
    if working := document.body.working:
        yield f"## Working, with the clauses of {document.fields['Code']}"
        yield working.opening
        yield without_underscores(steps_markdown([_in_plain_words(group) for group in working.groups]))


def _block(block: Block) -> str:
    match block:
        case Heading(text, level):
            return f"{'#' * (level + 1)} {_literal(text)}"
        case Remark(text):
            return _escaped(text)
        case Notes(items):
            return "\n".join(f"- {_escaped(item)}" for item in items)
        case Facts(facts):
            return "\n".join(f"- {_escaped(_named(each.words, each.symbol))}: {_escaped(each.value)}" for each in facts)
        case Ratios(ratios):
            rows = ([each.words, each.text, "FAILS" if each.fails else "ok", each.detail] for each in ratios)
            return table(["Governing check", "Ratio", "Result", "Detail"], ([*map(_escaped, row)] for row in rows))
        case Table():
            return _table(block)
    return ""


def _table(block: Table) -> str:
    """No cell can span others here, so the rows' notes have a column of their own."""
    has_notes = any(row.note for row in block.rows)
    header = [_heading(column) for column in block.columns]
    rows = []
    for row in block.rows:
        cells = [f"**{cell}**" if cell == "FAILS" else _escaped(cell) for cell in row.cells or [""] * len(header)]
        rows.append([*cells, _escaped(row.note)] if has_notes else cells)
    return table([*map(_escaped, [*header, "Notes"] if has_notes else header)], rows)


def _heading(column: Column) -> str:
    return _named(column.words, column.symbol) + (f" ({column.unit})" if column.unit else "")


def _named(words: str, symbol: str) -> str:
    return f"{words}, {symbol_in_prose(symbol)}" if symbol else words


def _in_plain_words(group: Group) -> Group:
    lines = []
    for step, principle, reason in group.lines:
        words = {"title": plain_working(step.title), "note": plain_working(step.note or "")}
        lines.append(Line(step.model_copy(update=words), plain_working(principle), reason))
    return Group(plain_working(group.heading), plain_working(group.purpose), lines)


def _escaped(text: str) -> str:
    """Many viewers also take $ for mathematics."""
    return escaped(text).replace("$", r"\$")


def _literal(text: str) -> str:
    """For a heading, which a # may close."""
    return _escaped(text).replace("#", r"\#")
