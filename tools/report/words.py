"""An answer's sentences, without the names that only a caller of the program needs."""

import re
from collections.abc import Iterable
from functools import lru_cache

from rcbeam.tools.answers.symbols import symbol_in_text
from rcbeam.tools.framework.registry import NAMES
from rcbeam.tools.report.labels import choice_in_words, in_a_sentence, known_label, label

# Control characters, those that reorder the text around them, and halves of a pair.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_HINT = re.compile(r" \((?:or )?give [^()]*\)")  # at how to have something checked
_AFTERTHOUGHT = re.compile(r"(?<!\brow) \((\w+)(?:, (?:with a span|and d or h))?\)(?=$|[:;.,]| \(| [A-Z])")
_UNUSED = re.compile(r"(?<=No effect on this answer: )[\w., ]+(?=\.(?: |$))")
_DEFAULT = re.compile(r"(?:(Options? [\d–, ]+): )?(\w+) = ((?:(?!, )[^;:])+)(?:: (rows? .*))?")
_QUOTED_OR_NAME = re.compile(r'"[^"]*"|(?<![\w./])(?:common\.)?([A-Za-z][A-Za-z0-9]*(?:_\w+)+|fc)\b(?!\.\w)( = )?')
_PATH = re.compile(r"\b(?:spans|loads|bars|stirrups|zones|layers|supports|support_width|at)(?:\.\w+)+")
_SPELT_SYMBOL = re.compile(r"\b[A-Za-z][A-Za-z0-9]*_\w+")
_HAS_ITS_ARTICLE = re.compile(r"\b(?:the|a|an|other|greater|larger|assumed|of|but|its|no|every) $", re.IGNORECASE)
_SUBSCRIPT = re.compile(r"(?<=[^\W_]|['′)])_([^\W_]+)")
_LONGEST_JOINED = 3  # letters of a subscript that needs no comma: smax, but s,strength
_PHRASES = {  # whose names are ordinary words, or stand for more than their labels say
    "give compatibility": "treat it as compatibility torsion",
    'give checks: "strength"': "count only the checks of strength",
    "give d_comp to add": "add",
    "leave joist out": "do not treat this as a joist",
    'Lower rho, or use "max"': "Lower the steel ratio, or take the greatest allowed",
    "give common.frame": "give the kind of frame",
    "as frame is given": "as the kind of frame is given",
    "Give left and right, each": "Give the left and the right end, each",
    "the deflection tool": "a deflection check",
    "claim hook_confined and hook_side_cover": "take credit for ties round the hooks and for their side cover",
    "claim hook_confined": "take credit for ties round the hooks",
    ": see other_failures": "",
    " if true.": ", where they apply.",
    "the row's arguments": "the row's inputs",
    "an argument's heading": "a known heading",
    "Every argument but": "Everything but",
    "that the argument accepts": "that is accepted",
}


def one_line(text: str | None) -> str:
    """A user's text, with nothing that could disturb what stands around it."""
    return " ".join(_UNPRINTABLE.sub(" ", text or "").split())


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """A summary, remedy, warning or assumption in an engineer's words. Names that are not ours are left alone."""
    text = _HINT.sub("", one_line(text))
    for phrase, words in _PHRASES.items():
        text = text.replace(phrase, words)
    text = _AFTERTHOUGHT.sub(lambda match: "" if _is_a_name(match[1]) else match[0], text)
    text = _UNUSED.sub(lambda match: ", ".join(map(named, match[0].split(", "))), text)
    text = _PATH.sub(lambda match: _if_a_path(match[0]), text)
    return _QUOTED_OR_NAME.sub(_in_words, text)


def plain_but_for(marks: Iterable[str], text: str) -> str:
    """As `plain`, for a text that names a user's beams: "B1 (left)" is a mark, and no afterthought."""
    at_risk = sorted({mark for mark in marks if plain(mark) != mark}, key=len, reverse=True)
    stand_ins = {mark: f"\ue000{number}\ue000" for number, mark in enumerate(at_risk)}
    text = one_line(text)
    for mark, stand_in in stand_ins.items():
        text = text.replace(mark, stand_in)
    text = plain(text)
    for mark, stand_in in stand_ins.items():
        text = text.replace(stand_in, mark)
    return text


def plain_working(text: str) -> str:
    """A step's title, note or principle. It holds no user's text, so any name left in it is a symbol."""
    text = "\n".join(map(plain, filter(None, text.splitlines())))
    return without_underscores(_SPELT_SYMBOL.sub(lambda match: symbol_in_text(match[0]), text))


def symbol_in_prose(name: str) -> str:
    return without_underscores(symbol_in_text(name))


def without_underscores(symbols: str) -> str:
    """Symbols in text that cannot set a subscript low."""
    return _SUBSCRIPT.sub(lambda match: match[1] if len(match[1]) <= _LONGEST_JOINED else f",{match[1]}", symbols)


def named(path: str) -> str:
    """An argument, or a path into one, within a sentence: `loads.0.P` is "point load of load 1"."""
    name, *rest = path.removeprefix("arguments.").split(".")
    words = in_a_sentence(label(name).words)
    for part in rest:
        if part.isdecimal():
            words = f"{words.removeprefix('other ').removesuffix('s')} {int(part) + 1}"
        else:
            words = f"{in_a_sentence(label(part, name).words)} of {words}"
    return words


def capital(text: str) -> str:
    """The text, to open a sentence. Only a word takes a capital: bd² and εt are symbols."""
    first = text.partition(" ")[0].replace("-", "").rstrip(",;:")
    return text[0].upper() + text[1:] if first.isascii() and first.isalpha() else text


def default_in(assumption: str) -> tuple[str, str] | None:
    """The name and the value, in words, of an assumption that only states a default, such as `epoxy = false`.

    The value names the rows or the options that it is for, if the assumption does.
    """
    match = _DEFAULT.fullmatch(assumption)
    if not match or not known_label(match[2]):
        return None
    options, name, value, rows = match.groups()
    value = {"true": "yes", "false": "no"}.get(value) or choice_in_words(name, value)
    return name, f"{value} ({(options or rows).lower()})" if options or rows else value


def _if_a_path(text: str) -> str:
    """It may be the name of a file, such as spans.csv."""
    return text if text.lower().endswith((".csv", ".tsv", ".txt", ".xlsx")) else named(text)


def _is_a_name(word: str) -> bool:
    return bool(known_label(word) or known_label(word, "check"))


def _in_words(match: re.Match[str]) -> str:
    name, equals = match[1], match[2] or ""
    if name is None:
        return match[0]
    before = match.string[: match.start()]
    is_a_tool = name in NAMES and (not known_label(name, "check") or before.endswith(("use ", "options of ")))
    if is_a_tool:
        words = f"the {in_a_sentence(label(name, 'tool').words)}"
    elif found := known_label(name):
        if found.symbol and (equals or name == "fc"):
            return symbol_in_prose(found.symbol) + equals
        words = in_a_sentence(found.words)
        if not equals and not _HAS_ITS_ARTICLE.search(before):
            words = f"the {words}"
    elif found := known_label(name, "check"):
        words = in_a_sentence(found.words)
    else:
        return match[0]
    opens_a_sentence = not before or before.endswith(". ")
    return (capital(words) if opens_a_sentence else words) + equals
