"""What is wrong with a call, and how to mend it."""

import json
import reprlib
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from rcbeam.core.records import record

_LONGEST_QUOTE = 60
MOST_PROBLEMS = 40
_MOST_LISTED = 20


@record
class Problem:
    """`argument` is a name, or a path such as `loads[2].at`. `message` names it too, and says the mend."""

    argument: str
    message: str

    def __str__(self) -> str:
        return self.message


class InputError(ValueError):
    """The arguments cannot be used. `problems` lists everything that is wrong with them."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        lines = [f"- {problem}" for problem in self.problems[:MOST_PROBLEMS]]
        if len(self.problems) > MOST_PROBLEMS:
            lines.append(f"- and {len(self.problems) - MOST_PROBLEMS} more.")
        count = "1 problem" if len(self.problems) == 1 else f"{len(self.problems)} problems"
        return "\n".join([f"Nothing was calculated: {count} with the input.", *lines])


class Refusal(Exception):
    """Raised by a reader with the rest of a sentence that begins `name = value`."""


def quoted(value: object) -> str:
    """What was given, cut short, and safe to print whatever it holds."""
    try:
        text = json.dumps(value, ensure_ascii=False)
    except (TypeError, ValueError, RecursionError):
        text = "a huge number" if isinstance(value, int) else reprlib.repr(value)
    text = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
    return text.encode(errors="replace").decode()


def listed(items: Sequence[str], most: int = _MOST_LISTED) -> str:
    return ", ".join(items[:most]) + (f" and {len(items) - most:,} more" if len(items) > most else "")


def nearest(word: str, options: Iterable[str]) -> str | None:
    by_lower = {option.lower(): option for option in options}
    matches = get_close_matches(word[:_LONGEST_QUOTE].lower(), by_lower, n=1, cutoff=0.6)
    return by_lower[matches[0]] if matches else None
