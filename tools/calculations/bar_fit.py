from collections.abc import Iterator

from rcbeam.core.bars import Bars
from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.section.bar_fit import BarsInWeb, Fit, fit_of_bars, least_width
from rcbeam.core.section.layering import MAX_LAYERS
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers import results as r
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import FitSubject
from rcbeam.tools.answers.summary import Outcome
from rcbeam.tools.calculations.arguments.cover import CoverGroup, cover_is_to_the_stirrup
from rcbeam.tools.calculations.arguments.outline import OutlineGroup, room_for_bars
from rcbeam.tools.calculations.arguments.stirrups import ONLY_PLACES_BARS, StirrupsGroup, covers_agree
from rcbeam.tools.framework.calculation import calculation
from rcbeam.tools.framework.common import CalculationCall
from rcbeam.tools.parsing.argument import Alias, When, always, argument
from rcbeam.tools.parsing.bar_readers import Callout
from rcbeam.tools.parsing.call import Call
from rcbeam.tools.parsing.problems import Problem
from rcbeam.tools.parsing.readers import Count

_ONLY_THE_FIT = "Only the fit is checked: not strength, nor the spacing for crack control."


def has_a_web(given: Call) -> bool:
    return given.has("bw")


class Input(CalculationCall):
    outline: OutlineGroup
    placing: CoverGroup
    shear: StirrupsGroup
    bars: Bars = argument(
        Callout(), '"4#9", "3Ø20"', help="Such as `4#9`, `2#10+1#8` or `3Ø20`", required=True, alias=Alias("As")
    )
    max_layers: int = argument(Count(1, MAX_LAYERS), help="The most layers that they may stand in", default=1)

    takes = "units code detail bw bars h stirrup cover bar_cover aggregate max_layers drawing"
    differs = (ONLY_PLACES_BARS,)
    applies = (
        When(cover_is_to_the_stirrup, "stirrup cover"),
        When(always, "aggregate max_layers"),
        When(has_a_web, "h"),
    )
    rules = (covers_agree,)
    undescribed = "cover"
    unlisted = "detail drawing bar_cover"


@Input.rule()
def bars_have_room(given: Input, placing: CoverGroup, shear: StirrupsGroup) -> Iterator[Problem]:
    yield from room_for_bars(given, placing.round_bars(shear.bar()).to_bar + given.bars.largest.db / 2)


@Input.rule()
def layers_are_in_a_web(given: Input) -> Iterator[Problem]:
    if given.max_layers > 1:
        yield from given.needs("max_layers", "bw")


class Results(r.Model):
    layers: list[int] = r.always("Bars in each layer, outermost first; spread evenly if they do not fit")
    layer_bars: list[str] = r.always("The same, as callouts")
    bw_one_layer: r.Length = r.always("Narrowest web that holds them all in one layer")
    bars_per_layer: int = r.always(
        "Most bars of the largest size that one layer holds; with no bw, in the narrowest web"
    )
    clear_spacing: r.Length | None = r.about("As they stand, in the tightest layer; null for one bar, or with no bw")
    s_clear: r.Length = r.always("Least clear spacing that the code allows")
    As: r.Area = r.always("Area of the bars")
    d: r.Length | None = r.about("To their centroid; needs bw and h")


class BarFitResult(Answer):
    results: Results


@calculation(
    Input,
    BarFitResult,
    question="Do these bars fit this web?",
    example={"units": "US", "bw": 14, "bars": "4#9"},
)
def bar_fit(given: Input, sheet: Sheet) -> Outcome:
    """Whether bars fit a web, how many a layer holds, and the least width, which needs no bw."""
    cover = given.placing.round_bars(given.shear.bar())
    if not has_a_web(given):
        bw, most = least_width(sheet, given.bars, cover)
        needs = _needs(sheet, given.bars, bw)
        in_one_layer = {"layers": [len(given.bars)], "layer_bars": [given.bars.callout], "bars_per_layer": most}
        return Outcome(f"{needs}. That is for the fit alone: give bw to check a web.", [], results=in_one_layer)
    web = BarsInWeb(given.bars, given.outline.stated().section(), cover, given.max_layers)
    found = fit_of_bars(sheet, web)

    layers = [row.bars for row in found.arrangement.rows]
    results = {
        "layers": [len(layer) for layer in layers],
        "layer_bars": [layer.callout for layer in layers],
        "bars_per_layer": found.bars_per_layer,
    }
    return Outcome(_headline(sheet, web, found), found.checks, "check", results, FitSubject(web, found))


def _needs(sheet: Sheet, bars: Bars, bw: float) -> str:
    return f"{bars.callout} in one layer needs bw = {sheet.show_limit(bw, LENGTH, least=True)}"


def _headline(sheet: Sheet, web: BarsInWeb, found: Fit) -> str:
    bars = web.bars
    holds = f"One layer of this web holds {found.bars_per_layer}{bars.largest.name}"
    needs = _needs(sheet, bars, found.bw_one_layer)
    if not found.arrangement.fits:
        return f"{holds}; {needs}."
    stand = f"{bars.callout} fits in {found.arrangement.layers}"
    if found.clear_spacing is not None:
        stand += f", {sheet.show(found.clear_spacing, LENGTH)} clear"
    if found.d:
        stand += f", at d = {sheet.show(found.d, LENGTH)}"
    return f"{stand}. {holds}; {needs}. {_ONLY_THE_FIT}"
