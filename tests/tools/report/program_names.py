"""Finds the program's own names in a sheet."""

import html
import re

from rcbeam.tools.framework import registry

ARGUMENTS = {name for tool in registry.all_tools() for name in tool.arguments.args}
# Arguments that are ordinary words, in the places where only a program would use them.
_WORDS = "|".join(sorted(name for name in ARGUMENTS if name.isalpha() and name.islower() and len(name) > 2))
_PATTERNS = (
    r"\w*[^\W_]_[^\W_]\w*",
    r"(?<![\w-])(?:true|false|null|None|True|False)(?=[.,;)]|\s*$)",
    rf" \((?:{_WORDS})\)(?=[.:]|\s*$)",
    rf"(?:^|- |\. )(?:{_WORDS}) = [a-z]{{3,}}\b(?!\()",
    r"\((?:or )?give ",
    r"\b(?:spans|loads|arguments|common)[.\[]\w",
    r"[{}]|\"value\"",
)
_PROGRAM_NAME = re.compile("|".join(_PATTERNS), re.MULTILINE)


def program_names(text):
    """Each with a little of what stands round it."""
    return [text[max(0, found.start() - 40) : found.end() + 25] for found in _PROGRAM_NAME.finditer(text)]


def text_of_page(page):
    """What a reader of the web page sees, a block to a line."""
    body = re.sub(r"</(?:p|li|td|th|h\d|div|text|figcaption)>", "\n", page.decode().partition("<body>")[2])
    return html.unescape(re.sub(r"<[^>]*>", "", body))
