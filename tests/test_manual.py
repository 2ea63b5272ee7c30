"""The manual's links lead somewhere, and its commands print what it shows."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from rcbeam.server import cli
from rcbeam.tools import __all__ as EXPORTED

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
GENERATED = ROOT / "docs" / "tools.md"  # its examples are the tools' own, and have their own tests

FENCED = re.compile(r"^```.*?^```", re.DOTALL | re.MULTILINE)
RELATIVE_LINK = re.compile(r"\]\((?![a-z]+:)([^)#]*)#?([^)]*)\)")
COMMAND = re.compile(r"^```sh\n[^`\n]*?\brcbeam ((\w+) [^`]*)```(?:\n\n```text\n(.*?)^```)?", re.DOTALL | re.MULTILINE)


def text_of(page):
    return page.read_text(encoding="utf-8")


def prose_of(page):
    return FENCED.sub("", text_of(page))


def anchors_of(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def resolves(page, path, anchor):
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors_of(target))


def calculations():
    """Each shell example that runs a tool, with the text under it."""
    for page in PAGES:
        for command, tool, shown in COMMAND.findall(text_of(page)):
            if tool in EXPORTED and page != GENERATED:
                yield pytest.param(shlex.split(command.replace("\\\n", "")), shown, id=f"{page.stem}-{tool}")


def flowed(text):
    return " ".join(text.replace("`", "").split())


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "docs" / "examples", tmp_path / "docs" / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_relative_link_resolves(page):
    assert [link for link in RELATIVE_LINK.findall(prose_of(page)) if not resolves(page, *link)] == []


@pytest.mark.parametrize(("words", "shown"), list(calculations()))
def test_a_command_prints_what_the_page_shows(words, shown, clone, capsys):
    """A page shows excerpts, parted by lines of three dots."""
    exit_code = cli.main(words)
    printed = capsys.readouterr()
    assert exit_code == 0 or (exit_code == 1 and shown), printed.err
    for excerpt in shown.split("\n...\n"):
        assert flowed(excerpt) in flowed(printed.out)


def test_the_schedule_given_as_text(capsys):
    page = text_of(ROOT / "docs" / "schedules.md")
    code, shown = re.search(r"```python\n(.*?)```\n\n```text\n(.*?)```", page, re.DOTALL).groups()
    exec(code, {})
    assert capsys.readouterr().out == shown
