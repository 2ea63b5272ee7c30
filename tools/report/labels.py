"""What an engineer calls each argument, result, check and tool. The words are in labels.csv."""

import csv
from functools import cache
from importlib.resources import files
from typing import NamedTuple


class Label(NamedTuple):
    """`symbol` is spelt as formulas spell it (`phi_Mn`), and is empty where the book has none."""

    words: str
    symbol: str = ""


def label(name: str, within: str = "") -> Label:
    """The label of a name. `within` is its tool or its list, or `check` or `tool`, where that changes its meaning."""
    return known_label(name, within) or Label(name.replace("_", " ").capitalize())


def known_label(name: str, within: str = "") -> Label | None:
    return _labels().get(f"{within}.{name}") or _labels().get(name)


def choice_in_words(name: str, choice: str) -> str:
    """One of the values that an argument or a result can take. Any other text is returned as it is."""
    found = _labels().get(f"{name}={choice}")
    return found.words if found else choice


def in_a_sentence(words: str) -> str:
    """A label's words, where they do not come first."""
    return words[:1].lower() + words[1:]


@cache
def _labels() -> dict[str, Label]:
    lines = files(__package__).joinpath("labels.csv").read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    return {row["name"]: Label(row["words"], row["symbol"]) for row in rows}
