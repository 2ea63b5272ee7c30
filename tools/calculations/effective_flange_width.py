from collections.abc import Iterator

from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.section.flange import WidthLimit
from rcbeam.core.section.outline import Outline
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.flange_width import flange_of_span
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import FlangeSubject
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import slab_flange
from rcbeam.tools.calculations.arguments.layout import LayoutGroup, span_is_given
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, differ
from rcbeam.tools.parsing.problems import Problem

_LIMITS = {"span": "span", "thickness": "slab's thickness", "spacing": "spacing", "web": "web", "actual": "real width"}


def is_in_a_slab(outline: OutlineGroup) -> bool:
    return outline.position != "isolated"


def span_limits_it(given: CalculationCall, outline: OutlineGroup) -> bool:
    return is_in_a_slab(outline) and slab_flange.span_limits_it(given)


def clear_span_limits_it(given: CalculationCall, outline: OutlineGroup) -> bool:
    return is_in_a_slab(outline) and slab_flange.clear_span_limits_it(given)


class Input(CalculationCall):
    layout: LayoutGroup
    outline: OutlineGroup

    takes = "units code detail span clear_span drawing position bw hf beam_spacing bf"
    requires = "position bw hf"
    differs = (
        differ("bw", alias=None),
        differ("hf", about="Slab thickness"),
        differ("bf", about="Real width of an isolated T"),
    )
    applies = (
        When(span_limits_it, "span"),
        When(clear_span_limits_it, "clear_span"),
        When(is_in_a_slab, "beam_spacing"),
    )


@Input.rule()
def width_has_its_limits(given: Input, outline: OutlineGroup) -> Iterator[Problem]:
    if not is_in_a_slab(outline):
        yield from given.needs_one("bf", why="an isolated T has a flange of its own")
        return
    yield from span_is_given(given)
    yield from given.needs_one("beam_spacing")
    if given.has("bf"):
        yield given.problem("bf", 'is what this tool finds. Leave it out, or set position: "isolated".')


class Results(r.Model):
    bf: r.Length = r.always("Effective flange width")
    bf_span: r.Length | None = r.about("Width that the span allows")
    bf_thickness: r.Length | None = r.about("Width that the slab's thickness allows")
    bf_spacing: r.Length | None = r.about("Width that the spacing allows")
    governed_by: WidthLimit


class EffectiveFlangeWidthResult(Answer):
    results: Results


@calculation(
    Input,
    EffectiveFlangeWidthResult,
    question="How much of the slab acts as a flange?",
    example={"units": "US", "position": "interior", "bw": 12, "hf": 4, "clear_span": 20, "beam_spacing": 10},
)
def effective_flange_width(given: Input, sheet: Sheet) -> Outcome:
    """Effective flange width bf of a T- or L-beam, alone: flexural_capacity and design_flexural_steel find it too.
    Also needs span or clear_span, and beam_spacing; if isolated, bf."""
    outline = given.outline.stated()
    beam_spacing = given.outline.beam_spacing
    width, checks = flange_of_span(sheet, outline, given.layout.one_span(), beam_spacing)

    available = outline.bf or beam_spacing
    assert available
    subject = FlangeSubject(
        Outline(outline.bw, bf=width.bf, hf=outline.hf).section(), given.outline.position, available
    )
    headline = f"bf = {sheet.show(width.bf, LENGTH)}, governed by the {_LIMITS[width.governed_by]}."
    return Outcome(headline, checks, results={"governed_by": width.governed_by}, subject=subject)
