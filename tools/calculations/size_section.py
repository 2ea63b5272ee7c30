from collections.abc import Iterator

from rcbeam.core.design.stated import SpanToSize, section_for_span
from rcbeam.core.design.uniform_span import MostAllowed, SizedSection
from rcbeam.core.engine.kinds import LENGTH, MOMENT, RATIO
from rcbeam.core.model import Face
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments import point_loads
from rcbeam.tools.calculations.arguments.actions import ActionsGroup, magnitude
from rcbeam.tools.calculations.arguments.bars import BarsGroup
from rcbeam.tools.calculations.arguments.cover import CoverGroup, cover_is_to_the_stirrup
from rcbeam.tools.calculations.arguments.layout import LayoutGroup
from rcbeam.tools.calculations.arguments.loads import LoadsGroup, is_weighed, width_is_from_the_spacing
from rcbeam.tools.calculations.arguments.materials import MaterialsGroup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, room_for_bars
from rcbeam.tools.calculations.arguments.point_loads import PointLoadsGroup
from rcbeam.tools.calculations.arguments.steel import SteelGroup
from rcbeam.tools.calculations.arguments.stirrups import ONLY_PLACES_BARS, StirrupsGroup, covers_agree
from rcbeam.tools.calculations.bar_options import BarOption, best_option, option_subject, options_json
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import When, always, argument, differ
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Measure, WordOrNumber

_RHO = WordOrNumber("max", Measure(RATIO, "a steel ratio", (0.001, 0.08)))
_PROPORTION = Measure(RATIO, "a ratio of d to bw", (0.5, 4))


class Input(CalculationCall):
    materials: MaterialsGroup
    layout: LayoutGroup
    outline: OutlineGroup
    loading: LoadsGroup
    points: PointLoadsGroup
    actions: ActionsGroup
    placing: CoverGroup
    shear: StirrupsGroup
    steel: SteelGroup
    main: BarsGroup
    rho: float | MostAllowed | None = argument(_RHO, 'Steel ratio to size for, or "max"')
    d_over_b: float | None = argument(_PROPORTION, help="The ratio d/bw to size for; by default near 2")

    takes = f"""units code detail Es eps_ty concrete wc fc fy span clear_span
        w_dead self_weight w_live q_dead q_live tributary_width beam_spacing position wu {point_loads.TAKES} Mu
        bw cover aggregate bar_cover stirrup bar_sizes drawing support h d rho d_over_b"""
    requires = "fc fy"
    differs = (
        *point_loads.DIFFERS,
        differ("position", about=""),
        differ("support", default=None, help="A simple span, or a cantilever. Required with a span"),
        differ("Mu", about="Needs no span", help="Or a factored moment, in place of the loads. It needs no span"),
        ONLY_PLACES_BARS,
        differ("h", about="Total depth; chosen, like bw, when omitted"),
        differ("d", about="Effective depth"),
    )
    applies = (
        When(width_is_from_the_spacing, "position beam_spacing"),
        When(always, "concrete"),
        When(cover_is_to_the_stirrup, "stirrup cover"),
        When(always, "aggregate"),
    )
    rules = (covers_agree,)
    undescribed = "loads P_live"

    def has_a_span(self) -> bool:
        return self.has("span", "clear_span")

    def tension_face(self) -> Face:
        return "top" if self.layout.support == "cantilever" or (self.actions.Mu or 0) < 0 else "bottom"


@Input.rule()
def there_are_loads_on_a_span_or_a_moment(given: Input) -> Iterator[Problem]:
    if given.has("Mu"):
        yield from given.only_one("Mu", *point_loads.ANY_LOAD)
    else:
        yield from given.needs_one("span", "clear_span")
        yield from given.needs_one(*point_loads.ANY_LOAD, "Mu")
    if given.has_a_span() or not given.has("Mu"):
        yield from given.needs_one("support")


@Input.rule(if_given="Mu")
def moment_suits_the_span(given: Input, layout: LayoutGroup, loading: LoadsGroup) -> Iterator[Problem]:
    if layout.support == "simple" and given.tension_face() == "top":
        mend = "Give a positive moment; or, over a continuous beam's support, leave span and support out."
        yield given.conflict("Mu", f"puts the top in tension, which a simple span cannot have. {mend}")
    if is_weighed(loading):
        yield from given.needs_one("span", "clear_span", why="the moment of the self-weight depends on it")


@Input.rule()
def bars_have_room(given: Input, placing: CoverGroup, shear: StirrupsGroup, main: BarsGroup) -> Iterator[Problem]:
    yield from room_for_bars(given, placing.round_bars(shear.bar()).to_bar + main.sizes()[-1].db / 2)


@Input.rule(if_given="d_over_b")
def proportion_is_for_a_free_size(given: Input) -> Iterator[Problem]:
    yield from given.only_one("d_over_b", "bw", "h", "d")


class Results(r.Model):
    bw: r.Length
    h: r.Length
    d: r.Length
    As_required: r.Area | None = r.about("Steel that this section needs")
    h_min: r.Length | None = r.always("Least depth without a deflection check; null without a span")
    w_self: r.LineLoad | None = None
    wu: r.LineLoad | None = r.always("Factored line load; null where Mu was given")
    Mu: r.Moment = r.always("By magnitude")
    rho: float
    bd2_required: r.Volume
    bd2: r.Volume
    As_at_rho: r.Area
    bar_options: list[BarOption]
    bw_at_ratio: r.Length | None = r.unless_none("The width that gives bd2_required at exactly d_over_b")
    d_at_ratio: r.Length | None = r.unless_none("And the effective depth")


class SizeSectionResult(Answer):
    results: Results


@calculation(
    Input,
    SizeSectionResult,
    question="How big must a simple span or cantilever be, or a section for a moment?",
    example={"units": "US", "span": 22, "support": "simple", "w_dead": 1, "w_live": 2, "fc": 4000, "fy": 60000},
)
def size_section(given: Input, sheet: Sheet) -> Outcome:
    """Chooses bw, h and steel by bd² for a rectangular simple span or cantilever, with minimum depth and self-weight.
    Also needs Mu alone; or span, support and loads (w_dead... or wu)."""
    stated = SpanToSize(
        one=given.layout.one_span() if given.has_a_span() else None,
        tension_face=given.tension_face(),
        Mu=magnitude(given.actions.Mu, "Mu"),
        uniform=given.loading.uniform(given.outline, given.materials),
        points=given.points.stated(given.loading, given.layout),
        concrete=given.materials.stated_concrete(),
        materials=given.materials.for_flexure(given.code),
        cover=given.placing.round_bars(given.shear.bar()),
        sizes=given.main.sizes(),
        rho=given.rho,
        bw=given.outline.bw,
        h=given.outline.h,
        d=given.steel.d,
        d_over_b=given.d_over_b,
    )
    sized = section_for_span(sheet, stated)

    results = {
        "bar_options": options_json(sized.bars),
        "Mu": sized.demand.Mu,
        "wu": sized.demand.wu,
        "h_min": sized.h_min,
    }
    subject = option_subject(sized.bars, stated.cover)
    exact = {
        "bw_at_ratio": "At exactly that d/b, before rounding, the width is",
        "d_at_ratio": "The effective depth is then",
    }
    quoting = exact if given.d_over_b else {}
    return Outcome(_headline(sheet, given, sized), sized.checks, "design", results, subject, quoting=quoting)


def _headline(sheet: Sheet, given: Input, sized: SizedSection) -> str:
    section = sized.section
    size = f"bw = {sheet.show(section.bw, LENGTH)}, h = {sheet.show(section.depth, LENGTH)}"
    sentences = [
        f"{size} for Mu = {sheet.show(sized.demand.Mu, MOMENT)}, {section.tension_face} in tension.",
        best_option(sized.bars),
    ]
    if given.has("Mu"):
        if is_weighed(given.loading):
            sentences.append("That moment has this section's own weight added.")
        else:
            sentences.append("No self-weight is added: Mu must include it.")
        sentences.append("Shear is not checked." if given.has_a_span() else "Shear and deflection are not checked.")
    return " ".join(sentences)
