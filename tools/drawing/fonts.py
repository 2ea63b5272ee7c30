"""Which fonts a text needs. Typst's own are the same everywhere, so the machine's are used only where they must be."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Final

# An archival PDF may hold no missing glyph, so typst refuses to make one of a text that it cannot set.
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.letters"
_ARCHIVAL: Final = "a-2b"
_ENOUGH_TO_NAME = 5  # missing letters


def needs_machine_fonts(texts: Iterable[str]) -> bool:
    """Whether any of the texts has a letter that typst's own fonts lack."""
    return not _can_set(_unusual("".join(texts)), machine_fonts=False)


def missing_letters(text: str) -> str:
    """The first few letters of the text that no font on this machine has."""
    return _missing(_unusual(text), _ENOUGH_TO_NAME) if needs_machine_fonts([text]) else ""


def _missing(letters: str, most: int) -> str:
    """By halves, since each question makes typst look through the machine's fonts."""
    if most == 0 or _can_set(letters, machine_fonts=True):
        return ""
    if len(letters) == 1:
        return letters
    half = len(letters) // 2
    first = _missing(letters[:half], most)
    return first + _missing(letters[half:], most - len(first))


def _unusual(text: str) -> str:
    """Each visible letter beyond ASCII, once."""
    letters = (letter for letter in sorted(set(text)) if not letter.isascii())
    return "".join(letter for letter in letters if unicodedata.category(letter) not in ("Cc", "Cf", "Cs"))


@lru_cache(maxsize=256)
def _can_set(letters: str, *, machine_fonts: bool) -> bool:
    if not letters:
        return True
    import typst  # slow to load

    inputs = {"letters": " ".join(letters)}
    try:
        typst.compile(_PROBE, pdf_standards=_ARCHIVAL, ignore_system_fonts=not machine_fonts, sys_inputs=inputs)
    except typst.TypstError:
        return False
    return True
