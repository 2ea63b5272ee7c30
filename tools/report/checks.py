"""The checks on a sheet: the few that govern, for page one, and the table of them all."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from rcbeam.core.checks import CheckId
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.results import WrittenCheck, severity, worst_of_each_kind
from rcbeam.tools.parsing.readers import Json
from rcbeam.tools.report.blocks import Block, Column, Ratio, Ratios, Remark, Row, Table
from rcbeam.tools.report.labels import in_a_sentence, label
from rcbeam.tools.report.quantities import NO_BREAK, amount
from rcbeam.tools.report.words import capital, plain_working

LEADING = (
    CheckId.STRENGTH, CheckId.FLEXURE, CheckId.SHEAR, CheckId.CAPACITY_SHEAR, CheckId.TORSION, CheckId.DEFLECTION,
)  # fmt: skip
VERDICT_COLUMNS = (
    Column("Strength ratio", is_amount=True),
    Column("Deflection ratio", is_amount=True),
    Column("Greatest ratio of all"),
    Column("Result"),
)
KEY_TO_VERDICTS = Remark("A ratio above 1 fails. The strength ratio is the greatest for flexure, shear and torsion.")
_MOST_ON_PAGE_ONE = 8
_LONGEST_BAR = 1.25  # as a ratio
_TIE = 1e-4  # between the ratios of places that are alike, as in a symmetric beam
_FEW_CHECKS = 20  # so few that even a brief sheet gives each a row


class Amounts(NamedTuple):
    required: str
    provided: str


def governing_checks(answer: Answer) -> list[WrittenCheck]:
    """The worst check of each kind of strength and of deflection, and of each other kind that fails.

    Where there is none of those, the worst check of all.
    """
    worst = [_first_alike(check, answer.checks) for check in worst_of_each_kind(answer.checks)]
    leading = sorted((check for check in worst if check.id in LEADING), key=lambda check: LEADING.index(check.id))
    failing = sorted((check for check in worst if not check.ok and check.id not in LEADING), key=severity, reverse=True)
    if leading or failing:
        return [*leading, *failing]
    return [max(worst, key=severity)] if worst and answer.status == "pass" else []


def is_as_severe(check: WrittenCheck, other: WrittenCheck) -> bool:
    return check.ok == other.ok and math.isclose(severity(check)[1], severity(other)[1], rel_tol=_TIE)


def _first_alike(check: WrittenCheck, checks: Sequence[WrittenCheck]) -> WrittenCheck:
    """Of places that tie, the summary names the first."""
    return next(other for other in checks if other.id == check.id and is_as_severe(other, check))


def governing_ratios(answer: Answer) -> Iterator[Block]:
    checks = governing_checks(answer)
    if checks:
        yield Ratios([_ratio(answer, check) for check in checks[:_MOST_ON_PAGE_ONE]])
    if more := [in_a_sentence(label(check.id, "check").words) for check in checks[_MOST_ON_PAGE_ONE:]]:
        yield Remark(f"These fail too: {', '.join(more)}.")


def _ratio(answer: Answer, check: WrittenCheck) -> Ratio:
    place, topic = _place_and_topic(check)
    where = ", ".join(filter(None, [place, _at(check) and f"at {_at(check)}"]))
    required, provided = amounts_of(answer, check)
    detail = "; ".join(filter(None, [where, f"required {required}, provided {provided}"]))
    return ratio_bar(capital(topic), capital(detail), check.ratio, fails=not check.ok)


def ratio_bar(words: str, detail: str, ratio: float | None, *, fails: bool) -> Ratio:
    """A failure without a ratio had nothing to resist it, and fills its bar."""
    share = float(fails) if ratio is None else min(max(ratio, 0) / _LONGEST_BAR, 1)
    return Ratio(words, detail, share, ratio_in_digits(ratio, fails=fails), fails)


def table_of_checks(answer: Answer, *, brief: bool) -> Iterator[Block]:
    """Kind by kind. In a long brief one, a detail that passes is given by its ratio, under the worst of its kind."""
    kinds: dict[str, list[WrittenCheck]] = {}
    for check in sorted(answer.checks, key=lambda check: check.id not in LEADING):
        kinds.setdefault(check.id, []).append(check)
    is_placed = any(check.at for check in answer.checks)
    combinations = {check.combination for check in answer.checks if check.combination}
    is_condensed = brief and len(answer.checks) > _FEW_CHECKS

    rows = []
    remedies: set[str] = set()
    for kind, checks in kinds.items():
        worst = max(checks, key=severity)
        has_a_row = [not is_condensed or kind in LEADING or not check.ok or check is worst for check in checks]
        in_rows = [check for check, own in zip(checks, has_a_row, strict=True) if own]
        for check in in_rows:
            remedy = "" if not check.remedy or check.remedy in remedies else plain_working(check.remedy)
            remedies.add(check.remedy or "")
            cells = _cells(
                answer,
                check,
                is_placed,
                names_combination=len(combinations) > 1 and (kind in LEADING or not is_condensed),
            )
            rows.append(Row(cells, remedy, fails=not check.ok))
        if others := [check for check, own in zip(checks, has_a_row, strict=True) if not own]:
            also = _ratios_alone(others, _place_and_topic(in_rows[-1])[1])
            rows.append(Row((), also) if rows[-1].fails else replace(rows.pop(), note=also))

    at = [Column("At", is_amount=True)] if is_placed else []
    amounts = [Column(words, is_amount=True) for words in ("Required", "Provided", "Ratio")]
    yield Table([Column("Check", stretches=True), *at, *amounts, Column("Clause"), Column("Result")], rows)
    key = ["A ratio above 1 fails."]
    if is_placed:
        key.append("Places are measured from the left end.")
    if len(combinations) == 1:
        key.append(f"The combination that governs is {combinations.pop()}.")
    yield Remark(" ".join(key))


def _cells(answer: Answer, check: WrittenCheck, is_placed: bool, names_combination: bool) -> list[str]:
    title = plain_working(check.title)
    if names_combination and check.combination:
        title += f" ({check.combination.replace(' ', '')})"
    at = [_at(check)] if is_placed else []
    return [title, *at, *amounts_of(answer, check), _ratio_text(check), check.clause, "ok" if check.ok else "FAILS"]


def _ratios_alone(checks: Sequence[WrittenCheck], topic_above: str) -> str:
    """Such as "Also ok: Span 1 0.41; Span 2 0.38". A topic is named where it is not that of the row above."""
    topics: dict[str, list[str]] = {topic_above: []}
    for check in checks:
        place, topic = _place_and_topic(check)
        topics.setdefault(topic, []).append(f"{in_a_sentence(place)} ({_ratio_text(check)})".lstrip())
    listed = (
        "; ".join(places)
        if topic == topic_above
        else f"{in_a_sentence(topic)}: {'; '.join(places)}".replace(": (", " (")
        for topic, places in topics.items()
        if places
    )
    first, *others = listed
    return ". ".join([f"Also ok: {first}", *map(capital, others)]) + "."


def amounts_of(answer: Answer, check: WrittenCheck) -> Amounts:
    """What the code requires, and what the member has. For a maximum, the limit is what is required."""
    demand = amount(check.demand, check.unit)
    limit = amount(check.limit, check.unit)
    if (check.demand, check.limit, check.unit) == (1, 0, ""):  # something that must be there is not
        return Amounts("some", "none")
    if any(own.is_ceiling and (own.id, own.title) == (check.id, check.title) for own in answer._origin.checks):
        return Amounts(f"≤{NO_BREAK}{limit}", demand)
    return Amounts(f"≥{NO_BREAK}{demand}", limit)


def _place_and_topic(check: WrittenCheck) -> tuple[str, str]:
    place, _, topic = plain_working(check.title).rpartition(": ")
    return place, topic


def _at(check: WrittenCheck) -> str:
    return amount(round(check.at.value, 2), check.at.unit) if check.at else ""


def _ratio_text(check: WrittenCheck) -> str:
    return ratio_in_digits(check.ratio, fails=not check.ok)


def ratio_in_digits(ratio: float | None, *, fails: bool) -> str:
    """Two decimals; or as many as show that a failure is above 1."""
    if ratio is None:
        return "–"
    decimals = next((count for count in (2, 3) if not fails or round(ratio, count) > 1), 4)
    return f"{ratio:.{decimals}f}"


def verdict_cells(row: Json, result: str) -> list[str]:
    """The cells under `VERDICT_COLUMNS`, for a row of a schedule or of a comparison."""
    fails = row["status"] == "fail"
    ratios = [row.get("strength_ratio"), row.get("deflection_ratio")]
    cells = ["" if ratio is None else ratio_in_digits(ratio, fails=fails and ratio > 1) for ratio in ratios]
    greatest = ""
    if governing := row.get("governing"):
        greatest = f"{label(governing, 'check').words} {ratio_in_digits(row.get('max_ratio'), fails=fails)}"
    return [*cells, greatest, result]
