"""A section's flange that is given as the slab which it is part of, in place of `bf`."""

from collections.abc import Iterator

from rcbeam.core.checks import Check
from rcbeam.core.engine.kinds import LENGTH, System
from rcbeam.core.member.one_span import OneSpan
from rcbeam.core.model import Face
from rcbeam.core.section.outline import Outline
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.flange_width import check_if_deep, note_what_the_span_settled, outline_in_slab
from rcbeam.tools.calculations.arguments.outline import OutlineGroup
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing import measures as m
from rcbeam.tools.parsing.argument import When, argument, differ
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.group import Group
from rcbeam.tools.parsing.problems import Problem, Refusal
from rcbeam.tools.parsing.readers import Choice


class _PlaceInSlab(Choice):
    def read(self, given: object, system: System, name: str) -> str:
        if given == "isolated":
            raise Refusal("has no slab. Leave position out, and give the bf that effective_flange_width allows.")
        return super().read(given, system, name)


_IN_A_SLAB = _PlaceInSlab(("interior", "edge"), {"exterior": "edge", "spandrel": "edge"})
TAKES = "beam_spacing position span clear_span"
DIFFERS = (
    differ(
        "beam_spacing",
        about="Webs, centre to centre; with hf, position and a span, finds bf",
        help="Webs, centre to centre. With `hf`, `position`, and `span` or `clear_span`, in place of `bf`",
    ),
    differ("position", reader=_IN_A_SLAB, about="", help="Slab on both sides, or on one", default=None),
)


def span_limits_it(given: CalculationCall) -> bool:
    return not (given.code.geometry.flange_on_clear_span and given.has("clear_span"))


def clear_span_limits_it(given: CalculationCall) -> bool:
    return given.code.geometry.flange_on_clear_span or not given.has("span")


APPLIES = (When(span_limits_it, "span"), When(clear_span_limits_it, "clear_span"))


class SlabFlangeGroup(Group):
    span: float | None = argument(m.SPAN, help="Centre to centre, for the flange's width")
    clear_span: float | None = argument(m.SPAN, help="Face to face, for the flange's width")

    def around(self, sheet: Sheet, outline: OutlineGroup) -> Outline:
        """The outline, with the flange that the slab gives it."""
        assert outline.beam_spacing, "the tool must ask only where there is a slab"
        return outline_in_slab(sheet, outline.stated(), OneSpan(self.span, self.clear_span), outline.beam_spacing)

    def checks(self, sheet: Sheet, h: float | None, d: float, tension_face: Face) -> list[Check]:
        """What the span shows to be wrong with the section. Ask once the section itself has been worked."""
        one = OneSpan(self.span, self.clear_span)
        note_what_the_span_settled(sheet, one, h, tension_face)
        return check_if_deep(sheet, one, h, d, tension_face)


@SlabFlangeGroup.rule(if_given="beam_spacing")
def slab_is_described(given: Call) -> Iterator[Problem]:
    yield from given.only_one("beam_spacing", "bf")
    if given.has("bf"):
        return
    why = "the flange's width depends on it"
    yield from given.needs_one("hf", why=why)
    yield from given.needs_one("position", why=why)
    yield from given.needs_one("span", "clear_span", why=why)


@SlabFlangeGroup.rule(if_given="position")
def position_is_in_a_slab(given: Call) -> Iterator[Problem]:
    yield from given.needs("position", "beam_spacing")


@SlabFlangeGroup.rule(if_given="span")
def span_is_for_a_slab(given: Call) -> Iterator[Problem]:
    yield from given.needs("span", "beam_spacing")


@SlabFlangeGroup.rule(if_given="clear_span")
def clear_span_is_for_a_slab(given: Call) -> Iterator[Problem]:
    yield from given.needs("clear_span", "beam_spacing")
    yield from given.ordered("clear_span", "span", "Have they changed places?", or_equal=True)


def width_found(sheet: Sheet, outline: Outline) -> str:
    """The summary's sentence on a flange that was worked out."""
    return f" The effective flange is bf = {sheet.show(outline.bf or outline.bw, LENGTH)}."
