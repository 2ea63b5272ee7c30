"""Reads the Markdown beside it. A file opens with TOML between `+++` lines, and marks its blanks as `{{name}}`.

A server may lack some tools. Each sentence that names one of those is left out, so write sentences that stand alone.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

_FOLDER = Path(__file__).parent
_BLANK = re.compile(r"\{\{(\w+)\}\}")
_LIST_MARK = re.compile(r"(?:\d+\. |- )?")
_BETWEEN_SENTENCES = re.compile(r"(?<=[.?]) ")


@dataclass(frozen=True)
class PromptArgument:
    name: str
    description: str
    required: bool = False


@dataclass(frozen=True)
class Prompt:
    name: str
    title: str
    description: str
    arguments: tuple[PromptArgument, ...]
    template: str

    def render(self, arguments: Mapping[str, str]) -> str:
        """The prompt filled in, or `ValueError`. An empty argument counts as omitted, and takes its paragraph along."""
        names = [argument.name for argument in self.arguments]
        given = {name: arguments[name] for name in names if arguments.get(name, "").strip()}
        problems = [f"{name[:60]!r} is not one of {', '.join(names)}." for name in arguments if name not in names]
        problems += [
            f"{argument.name} is missing. Give it: {argument.description}."
            for argument in self.arguments
            if argument.required and argument.name not in given
        ]
        if problems:
            raise ValueError(f"The prompt {self.name} cannot be filled in. {' '.join(problems)}")
        if _were_split_at_spaces(given):
            filling = {names[0]: f"{_quoted(' '.join(given.values()))}\n\n{_read(_FOLDER / 'split_words.md')}"}
        else:
            filling = {name: _quoted(text) for name, text in given.items()}
        filling["ground_rules"] = _read(_FOLDER / "ground_rules.md")
        kept = [part for part in self.template.split("\n\n") if filling.keys() >= set(_BLANK.findall(part))]
        return _filled("\n\n".join(kept), filling)


@dataclass(frozen=True)
class Page:
    name: str
    title: str
    description: str
    template: str

    def render(self, tables: Mapping[str, str]) -> str:
        return _filled(f"# {self.title}\n\n{self.template}", tables)


def instructions(lacking: Collection[str] = ()) -> str:
    return _without_tools(_read(_FOLDER / "instructions.md"), lacking)


def prompts(lacking: Collection[str] = ()) -> list[Prompt]:
    """All but those that cannot do without a tool that is lacking."""
    return [
        Prompt(arguments=tuple(PromptArgument(**each) for each in fields.pop("arguments")), **fields)
        for fields in _files_in("templates", lacking)
        if fields.pop("needs", None) not in lacking
    ]


def pages(lacking: Collection[str] = ()) -> list[Page]:
    return [Page(**fields) for fields in _files_in("pages", lacking)]


def _without_tools(text: str, lacking: Collection[str]) -> str:
    """The text without the sentences that name those tools, nor any line that this leaves empty."""
    names = {name for name in lacking if "_" in name}  # "deflection" is a plain word too
    lines = []
    for line in text.split("\n"):
        mark = _LIST_MARK.findall(line)[0]
        sentences = _BETWEEN_SENTENCES.split(line.removeprefix(mark))
        if kept := [each for each in sentences if names.isdisjoint(re.findall(r"\w+", each))]:
            lines.append(mark + " ".join(kept))
    return "\n".join(lines)


def _were_split_at_spaces(given: Mapping[str, str]) -> bool:
    """Whether the host gave each argument one word, as Claude Code does: the "ft" of "20 ft" would be the edition."""
    one_word_each = len(given) > 1 and all(len(text.split()) == 1 for text in given.values())
    return one_word_each and "318" not in given.get("code", "")


def _files_in(folder: str, lacking: Collection[str]) -> Iterator[dict[str, Any]]:
    import tomllib  # a server that is only asked for tools never needs it

    for path in sorted((_FOLDER / folder).glob("*.md")):
        _, header, template = _read(path).split("+++\n", 2)
        yield {"name": path.stem, "template": _without_tools(template, lacking), **tomllib.loads(header)}


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8").strip()


def _filled(template: str, filling: Mapping[str, str]) -> str:
    return _BLANK.sub(lambda blank: filling[blank[1]], template) + "\n"


def _quoted(text: str) -> str:
    """The text as a Markdown quotation, so that the user's words stand apart from the prompt's own."""
    return "\n".join(f"> {line}".rstrip() for line in text.strip().splitlines())
