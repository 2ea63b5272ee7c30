"""The answer of compare_options: a row for each option, and the table of them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, Literal, Self

from rcbeam.core.checks import CheckId
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.markdown import answer_markdown, escaped, shown, table
from rcbeam.tools.answers.results import severity
from rcbeam.tools.answers.summary import OF_STRENGTH_RATIO
from rcbeam.tools.explore.columns import OF_EVERY_ROW, value_at
from rcbeam.tools.explore.echoes import echoed
from rcbeam.tools.explore.options import Tried
from rcbeam.tools.parsing.readers import Json

_MOST_FAULTS = 3  # in one row
_OF_SOME = "Option"  # opens a caution that is not for every option
_LEFT_OUT = "left_out"


class Row(r.Model):
    option: dict[str, Any] = r.always("The changes, as they were given")
    status: Literal["pass", "fail", "info", "error"]
    strength_ratio: float | None = r.about("The greatest ratio for flexure, shear and torsion")
    max_ratio: float | None = r.about("The greatest ratio of any check")
    governing: str | None = r.about("That check's id")
    values: dict[str, Any] = r.always("The results shown, by name; null where this option has none")
    note: str | None = r.unless_none("What a pass depends on, what fails, or why there is no verdict")
    error: str | None = r.unless_none("Why the option could not be worked")

    @property
    def verdict(self) -> str:
        """Its status in words, so that a pass on a condition does not look plain."""
        if self.status == "pass" and self.note:
            return "conditional pass"
        return "no verdict" if self.status == "info" and self.note else self.status


class Results(r.Model):
    rows: list[Row] = r.always("In the order of the options, which the text numbers from 1")


class CompareOptionsResult(Answer):
    results: Results

    def markdown(self) -> str:
        return answer_markdown(self, results=[_table(self.results.rows)])

    def abridged(self) -> Self | None:
        """Without the cautions of single options; then without repeated notes; then without its last rows."""
        rows = self.results.rows
        if not self._says(f"cautions_{_LEFT_OUT}"):
            kinds = sorted({each.id for each in self.warnings if each.message.startswith(_OF_SOME)})
            message = "Assumptions, warnings and unchecked topics that are not for every option are left out"
            message += f", with the warnings {', '.join(kinds)}" if kinds else ""
            shorter = self.model_copy(
                update={
                    "assumptions": [each for each in self.assumptions if not each.startswith(_OF_SOME)],
                    "not_checked": [each for each in self.not_checked if not each.startswith(_OF_SOME)],
                    "warnings": [each for each in self.warnings if not each.message.startswith(_OF_SOME)],
                    "results": Results(rows=_without_repeats(rows)),
                }
            )
            return shorter._saying(f"cautions_{_LEFT_OUT}", f"{message}. Run the option that you choose by itself.")
        if not rows:
            return None
        kept = len(rows) * 9 // 10
        message = f"The rows from option {kept + 1} on are left out. Compare fewer options, or show fewer results."
        return self.model_copy(update={"results": Results(rows=rows[:kept])})._saying(f"rows_{_LEFT_OUT}", message)

    def _says(self, id: str) -> bool:
        return any(warning.id == id for warning in self.warnings)

    def _saying(self, id: str, message: str) -> Self:
        notice = r.Caution(id=id, message=f"{message} The whole answer is attached.")
        return self.model_copy(update={"warnings": [*(each for each in self.warnings if each.id != id), notice]})


def row_of(tried: Tried, columns: Sequence[str]) -> Row:
    option = echoed(tried.option)
    answer = tried.answer
    if answer is None:
        error = _first_few([problem.message for problem in tried.problems], " ")
        return Row(option=option, status="error", values=dict.fromkeys(columns), error=error)
    results = answer.results.model_dump(mode="json")
    results = _ratios(answer) | results
    values = {name: value_at(results, name) for name in columns}
    verdict = {name: results.get(name) for name in OF_EVERY_ROW}
    return Row(option=option, status=answer.status, values=values, note=_note(answer), **verdict)


def merged(answers: Mapping[int, Answer], cautions: Callable[[Answer], Iterable[str]]) -> list[str]:
    """Each caution once, from the answers by their numbers. One that is not for all of them names its options."""
    numbers: dict[str, list[int]] = {}
    for number, answer in answers.items():
        for caution in dict.fromkeys(cautions(answer)):
            numbers.setdefault(caution, []).append(number)
    of_all = [caution for caution, some in numbers.items() if len(some) == len(answers)]
    return of_all + [f"{options_named(some)}: {caution}" for caution, some in numbers.items() if caution not in of_all]


def options_named(numbers: Sequence[int]) -> str:
    """Such as "Options 1, 4–7"."""
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    named = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
    return f"{_OF_SOME}{'s' if len(numbers) > 1 else ''} {named}"


def _ratios(answer: Answer) -> Json:
    """For a calculation that has none among its results. Without a demand they would say nothing."""
    if not answer.checks or (answer.status == "info" and not answer.verdict_is_withheld):
        return {}
    worst = max(answer.checks, key=severity)
    ratios: Json = {"max_ratio": worst.ratio, "governing": worst.id}
    if of_strength := [check for check in answer.checks if check.id in (CheckId.STRENGTH, *OF_STRENGTH_RATIO)]:
        ratios["strength_ratio"] = max(of_strength, key=severity).ratio
    return ratios


def _note(answer: Answer) -> str | None:
    if answer.status == "fail":
        failed = sorted((check for check in answer.checks if not check.ok), key=severity, reverse=True)
        return f"Fails: {_first_few([*dict.fromkeys(check.title for check in failed)], '; ')}."
    return " ".join(each.message for each in answer.warnings if each.id in (r.PROVISO, r.NO_VERDICT)) or None


def _first_few(faults: Sequence[str], separator: str) -> str:
    more = len(faults) - _MOST_FAULTS
    return separator.join(faults[:_MOST_FAULTS]) + (f" (and {more} more)" if more > 0 else "")


def _without_repeats(rows: Sequence[Row]) -> list[Row]:
    first_with: dict[str | None, int] = {}
    shorter = []
    for number, row in enumerate(rows, 1):
        name, text = ("error", row.error) if row.error else ("note", row.note)
        first = first_with.setdefault(text, number)
        shorter.append(row.model_copy(update={name: f"As option {first}."}) if text and first < number else row)
    return shorter


def _table(rows: Sequence[Row]) -> str:
    """A column that is empty in every row is left out."""
    cells = [dict(_cells(number, row)) for number, row in enumerate(rows, 1)]
    header = [name for name in next(iter(cells), ()) if any(row[name] for row in cells)]
    return table([escaped(name) for name in header], ([row[name] for name in header] for row in cells))


def _cells(number: int, row: Row) -> Iterator[tuple[str, str]]:
    changes = [f"{escaped(name)} = {shown(value) or 'omitted'}" for name, value in row.option.items()]
    yield "No.", str(number)
    yield "Option", ", ".join(changes) or ("" if row.error else "as given")
    yield "Status", f"**{row.verdict.upper()}**" if row.status in ("fail", "error") else row.verdict
    yield "strength_ratio", "" if row.strength_ratio is None else f"{row.strength_ratio:.3f}"
    yield "max_ratio", "" if row.max_ratio is None else f"{row.max_ratio:.3f}"
    yield "governing", row.governing or ""
    yield from ((name, shown(value)) for name, value in row.values.items() if name not in OF_EVERY_ROW)
    yield "Note", escaped(row.error or row.note or "")
