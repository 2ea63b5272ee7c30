"""Typeset symbols and working as HTML with MathML, for the sheet's page and for the view in a chat."""

from functools import cache
from html import escape
from importlib.resources import files

from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.steps import explanation
from rcbeam.tools.report.math_layout import Math, typeset_symbol
from rcbeam.tools.report.notation import Equation
from rcbeam.tools.report.typeset_working import SetGroup, SetLine, typeset_groups

_LEAVES = {
    "letter": "<mi>{}</mi>",
    "number": "<mn>{}</mn>",
    "word": "<mtext>{}</mtext>",
    "operator": '<mo form="infix">{}</mo>',
    "sign": '<mo stretchy="false" lspace="0" rspace="0">{}</mo>',
    "space": '<mspace width="0.15em"/>',
}
_BRANCHES = {"row": "mrow", "scaled": "mrow", "fraction": "mfrac", "root": "msqrt", "power": "msup"}


def working_html(answer: Answer) -> list[tuple[str, str]]:
    """The heading of each group of an answer's steps, as text, and the group itself as HTML. See `working_style`."""
    groups = typeset_groups(explanation(answer.steps), answer._origin.steps or {})
    return [(group.heading, group_html(group)) for group in groups]


def working_style() -> str:
    """The CSS for that HTML. It sets no colour of its own."""
    return resource("working.css")


def symbol_html(name: str) -> str:
    """A symbol, spelt as formulas spell it: `phi_Mn`."""
    return f"<math>{mathml(typeset_symbol(name))}</math>"


def group_html(group: SetGroup) -> str:
    """All of the group but its heading."""
    return "\n".join(filter(None, [_paragraph("purpose", group.purpose), *map(_line_html, group.lines)]))


def _line_html(line: SetLine) -> str:
    equations = "".join(map(_equation_html, line.equations))
    return (
        f'{_paragraph("principle", line.principle)}<div class="step"><span class="number">{line.number}</span>'
        f'<span>{escape(line.title)}</span><span class="clause">{escape(line.clause)}</span>\n'
        f'<div class="worked">{equations}{_paragraph("note", line.note)}</div></div>'
    )


def _equation_html(equation: Equation) -> str:
    lines = "".join(f'<math displaystyle="true">{mathml(line)}</math>' for line in (equation.lead, *equation.lines))
    return f'<div class="equation">{lines}</div>'


def _paragraph(role: str, text: str) -> str:
    return f'<p class="{role}">{escape(text)}</p>' if text else ""


def mathml(math: Math) -> str:
    """What goes inside a `math` element."""
    text = escape(math.text.replace(" ", "\u00a0"))
    parts = [mathml(part) for part in math.parts]
    if math.shape in _LEAVES:
        return _LEAVES[math.shape].format(text)
    if math.shape == "fence":
        return f"<mrow><mo>{math.text[0]}</mo>{parts[0]}<mo>{math.text[1]}</mo></mrow>"
    if math.shape == "script":
        base = parts[0] if len(parts) == 1 else f"<mrow>{parts[0]}<mtext>′</mtext></mrow>"
        return f"<msub>{base}<mtext>{text}</mtext></msub>"
    tag = _BRANCHES[math.shape]
    return f"<{tag}>{''.join(parts)}</{tag}>"


@cache
def resource(name: str) -> str:
    return files(__package__).joinpath(name).read_text(encoding="utf-8")
