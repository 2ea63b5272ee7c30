from collections.abc import Iterator

from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.member.service import DIVISORS, Service
from rcbeam.core.sheet import Sheet
from rcbeam.core.span.deflection import SpanDeflection, SpanInService, deflection_of_span
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import transformed
from rcbeam.tools.calculations.arguments.actions import ActionsGroup
from rcbeam.tools.calculations.arguments.cover import CoverGroup
from rcbeam.tools.calculations.arguments.layout import LayoutGroup, span_is_given
from rcbeam.tools.calculations.arguments.loads import SERVICE_LOADS, LoadsGroup, is_weighed, width_is_from_the_spacing
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup, weight_if_lightweight
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, flange_is_a_slab
from rcbeam.tools.calculations.arguments.service import ServiceGroup
from rcbeam.tools.calculations.arguments.steel import SteelGroup, moot_in_one_layer
from rcbeam.tools.calculations.arguments.stirrups import StirrupsGroup, covers_agree
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always, differ, never
from rcbeam.tools.parsing.problems import Problem


def spacing_limits_the_flange(outline: OutlineGroup, layout: LayoutGroup) -> bool:
    return layout.support == "simple" and outline.stated().section().compression_flange is not None


def Es_is_given(materials: MaterialsGroup) -> bool:
    """Beside n, it still counts in the strength."""
    return materials.has("Es")


class Input(CalculationCall):
    outline: OutlineGroup
    steel: SteelGroup
    placing: CoverGroup
    shear: StirrupsGroup
    materials: MaterialsGroup
    actions: ActionsGroup
    layout: LayoutGroup
    loading: LoadsGroup
    service: ServiceGroup

    takes = f"""{transformed.TAKES} span clear_span
        w_dead self_weight w_live q_dead q_live tributary_width beam_spacing position
        use sustained_live months bending drawing support P_dead P_live"""
    requires = "bw h fc support"
    differs = (
        *transformed.DIFFERS,
        differ("position", about=""),
        differ("support", about="A cantilever's As is its top steel"),
    )
    applies = (
        When(flange_is_a_slab, "position"),
        *transformed.APPLIES,
        When(Es_is_given, "Es"),
        When(always, "use sustained_live months concrete"),
        When(spacing_limits_the_flange, "beam_spacing"),
        When(width_is_from_the_spacing, "position beam_spacing"),
        When(is_weighed, "wc"),
        When(never, "bending"),  # the support sets it
    )
    rules = (covers_agree, span_is_given)


@Input.rule()
def flange_that_counts_has_a_width(given: Input, layout: LayoutGroup, loading: LoadsGroup) -> Iterator[Problem]:
    if layout.support != "cantilever" or loading.weight_counted() == "section":
        yield from given.needs("hf", "bf")


@Input.rule()
def bending_suits_the_support(given: Input, actions: ActionsGroup, layout: LayoutGroup) -> Iterator[Problem]:
    if given.has("bending") and (actions.bending == "negative") != (layout.support == "cantilever"):
        yield given.conflict("bending", f"contradicts {given.said('support')}, which sets it. Leave it out.")


@Input.rule()
def there_is_a_load(given: Input) -> Iterator[Problem]:
    yield from given.needs_one(*SERVICE_LOADS, "P_dead", "P_live")


@Input.rule()
def there_is_a_modulus(given: Input, materials: MaterialsGroup) -> Iterator[Problem]:
    if not given.has("Ec"):
        yield from weight_if_lightweight(given, materials, "modulus")


class Results(r.Model):
    delta_live: r.Length = r.always("Immediate, from live load")
    delta_dead: r.Length = r.always("Immediate, from dead load")
    delta_total: r.Length = r.always("Immediate, from both")
    delta_long_term: r.Length = r.always("Added by creep and shrinkage")
    delta_after_attachment: r.Length = r.always("delta_long_term plus delta_live")
    delta_limit: r.Length = r.always("The limit for this use")
    Ig: r.Inertia
    Icr: r.Inertia
    Mcr: r.Moment
    Ie_dead: r.Inertia
    Ie_total: r.Inertia


class DeflectionResult(Answer):
    results: Results


@calculation(
    Input,
    DeflectionResult,
    question="How far does a simple span or cantilever deflect?",
    example={
        "units": "US", "bw": 12, "h": 20, "d": 17, "As": "3#9", "fc": 3000,
        "span": 20, "support": "simple", "w_dead": 0.75, "w_live": 0.7,
    },
)  # fmt: skip
def deflection(given: Input, sheet: Sheet) -> Outcome:
    """Immediate and long-term deflection of a simple span or cantilever, against its limit. For continuous spans use
    check_beam. Also needs As or layers; span or clear_span; and a service load (w_dead...)."""
    beam = SpanInService(
        one=given.layout.one_span(),
        outline=given.outline.stated(),
        beam_spacing=given.outline.beam_spacing,
        steel=given.steel.stated(given.placing.round_bars(given.shear.bar())),
        materials=given.materials.for_service(),
        uniform=given.loading.uniform(given.outline, given.materials),
        P_dead=given.loading.P_dead or 0.0,
        P_live=given.loading.P_live or 0.0,
        service=given.service.stated(),
    )
    found = deflection_of_span(sheet, beam)

    subject = transformed.subject(found.transformed)
    headline = _headline(sheet, found, beam.service)
    others = {"delta_total": "At once, under all the load, it is", "delta_long_term": "Creep and shrinkage add"}
    return Outcome(
        headline, found.checks, "check", subject=subject, moot=moot_in_one_layer(subject.steel), quoting=others
    )


def _headline(sheet: Sheet, found: SpanDeflection, service: Service) -> str:
    delta, face = found.limited.delta, found.transformed.cracked.section.tension_face
    which = "after attachment" if service.limits_long_term else "from live load"
    limit = f"{sheet.show(found.limited.check.limit, LENGTH)} (ℓ/{DIVISORS[service.use]})"
    headline = f"Deflection {which} is {sheet.show(delta, LENGTH)} against {limit}, {face} in tension."
    if not delta:
        in_time = sheet.show(found.delta_sustained_in_time, LENGTH)
        headline += f" There is no live load; dead load gives {in_time} in time."
    return headline
