"""The tables of the reference pages, read off the code so that they cannot drift from it."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from operator import attrgetter
from typing import Any

from rcbeam.core import bars
from rcbeam.core.editions import DEFAULT_EDITION, EDITIONS, Edition
from rcbeam.core.editions.combinations import SYMBOLS, CombinationRow
from rcbeam.core.engine import kinds
from rcbeam.core.engine.formula import Formula
from rcbeam.core.engine.kinds import BySystem, System
from rcbeam.core.engine.numbers import Spellings, readable
from rcbeam.tools.answers.markdown import table
from rcbeam.tools.answers.symbols import algebra
from rcbeam.tools.framework import registry
from rcbeam.tools.parsing import measures, units
from rcbeam.tools.parsing.bar_readers import AreaOrCallout
from rcbeam.tools.parsing.callouts import read_bars
from rcbeam.tools.parsing.codes import NATIONAL_CODES, NationalCode, nearest_edition
from rcbeam.tools.parsing.readers import Measure

SYSTEMS: tuple[System, ...] = ("US", "SI")


_BARE_NUMBERS = {
    "Section size, cover, bar or stirrup spacing, deflection, crack width": kinds.LENGTH,
    "Along or between beams: spans, beam_spacing, tributary_width, at, start, end": kinds.DISTANCE,
    "Area": kinds.AREA,
    "Area per length": kinds.AREA_PER_LENGTH,
    "bd²": kinds.VOLUME,
    "Moment of inertia": kinds.INERTIA,
    "Stress, modulus": kinds.STRESS,
    "Force": kinds.FORCE,
    "Moment": kinds.MOMENT,
    "Line load": kinds.LINE_LOAD,
    "Crack control factor z": kinds.FORCE_PER_WIDTH,
    "Floor load": kinds.FLOOR_LOAD,
    "Unit weight": kinds.DENSITY,
    "Weight": kinds.WEIGHT,
}
_CALLOUTS = (
    "4#9", "4-#9", "(4) #9", "4 No. 9", "2#10+1#8", "3#25", '5Ø3/4"',
    "3Ø20", "3φ20", "3T20", "3D20", "3N20", "3x20mm", "3-20Ø", "3 Nos 20mm", "3-20M",
)  # fmt: skip

# A field of `Edition`: what it is, and the words for those of its values that do not speak for themselves.
PROVISIONS: Mapping[str, tuple[str, Mapping[object, str]]] = {
    "loads.combinations.wind_level": ("Level at which wind load is given", {}),
    "loads.combinations.snow_level": ("Level at which snow load is given", {}),
    "floors.redistributes_by_strain": ("Redistribution is limited by", {True: "εt", False: "(ρ − ρ')/ρb"}),
    "floors.integrity_on_required_steel": ("Integrity steel is a share of the steel", {True: "needed", False: "given"}),
    "floors.integrity_bars": ("Fewest continuous bars, for integrity", {}),
    "floors.integrity_stress": ("Integrity steel develops this many times fy at an end", {None: "none: it is hooked"}),
    "floors.slab_integrity": ("A quarter of a slab's bottom steel is continuous", {}),
    "floors.integrity_stirrup_spacing": ("A perimeter beam's stirrups have spacing limits of their own", {}),
    "floors.shrinkage_ratio": ("A slab's least steel ratio, from Grade 60; below it, 0.0020", {None: "always 0.0018"}),
    "floors.widest_slab_spacing": ("Greatest spacing of a slab's bars (in, mm)", {}),
    "materials.fy_max": ("Greatest fy of main bars", {}),
    "materials.beta1_falls_from": ("f'c (psi, MPa) above which β1 falls from 0.85, by 0.05 a ksi (7 MPa)", {}),
    "materials.beta1_least_from": ("f'c (psi, MPa) from which β1 is 0.65", {}),
    "materials.rupture_modulus": ("Modulus of rupture", {}),
    "geometry.interior_flange_by_span": ("Interior flange width that the span allows", {}),
    "geometry.flange_on_clear_span": ("Span for the flange width", {True: "clear span", False: "centre to centre"}),
    "geometry.deep_beam_on_d": ("A beam is deep under a clear span of", {True: "5d", False: "4h"}),
    "geometry.lightweight_depth_up_to": ("Unit weight (pcf, kg/m³) up to which minimum depth is raised", {}),
    "flexure.strain_limit": ("Least εt of a beam", {None: "none: As ≤ 0.75 of balanced"}),
    "flexure.phi_follows_strain": ("φ for flexure", {True: "follows εt", False: "0.9 throughout"}),
    "flexure.tension_controlled_strain": ("εt from which a section is tension-controlled", {}),
    "materials.grade_60_yields_at_0_002": ("Default εty of Grade 60", {True: "0.002", False: "fy/Es"}),
    "flexure.min_steel": ("As,min", {}),
    "flexure.min_steel_flange_in_tension": (
        "As,min, determinate with the flange in tension",
        {None: "on min(bf, 2bw)"},
    ),
    "shear.phi": ("φ for shear and torsion", {}),
    "shear.stirrup_threshold": ("Shear above which minimum stirrups are needed", {None: "φVc/2"}),
    "shear.capped_root": ("√f'c that may be counted", {}),
    "shear.Vc.simple": ("Simple Vc. From 318-19, with less than minimum stirrups, Vc depends on λs and ρw instead", {}),
    "shear.Vc.detailed": ("Detailed Vc", {}),
    "shear.Vc.detailed_cap": ("Upper bound on the detailed Vc", {}),
    "shear.Vc.cap_with_compression": ("That bound with axial compression", {}),
    "shear.Vc.with_tension": ("Vc with axial tension", {}),
    "shear.Vc.has_floor": ("Vc has a lower bound", {}),
    "shear.min_stirrups": ("Av,min / s", {}),
    "shear.max_stirrup_strength": ("Vs,max", {}),
    "shear.halves_spacing": ("The limits on the spacing of stirrups are halved when", {}),
    "shear.stirrups_to_lift_cap": ("Av / s that lifts the cap on √f'c", {None: "minimum stirrups"}),
    "shear.limits_leg_spacing": ("The spacing of legs across the web is limited", {}),
    "shear.shallow_needs_slab": ("Over 10 in (250 mm), the shallow-beam exemption needs a slab", {}),
    "torsion.threshold": ("Threshold torque", {}),
    "torsion.cracking": ("Cracking torque", {}),
    "torsion.min_longitudinal": ("Aℓ,min", {}),
    "service.has_cracked": ("The section counts as cracked when", {}),
    "service.effective_inertia": ("Ie", {}),
    "service.cantilever_span_factor": ("A cantilever's deflection limit is on this many times its length", {}),
    "service.default_fs": ("Default service stress in the bars", {}),
    "service.max_bar_spacing": ("Greatest bar spacing for crack control", {}),
    "service.skin_on_d": ("Depth that decides on skin steel", {True: "d", False: "h"}),
    "development.straight_length": ("ℓd, with ψ the product of its factors", {}),
    "development.transverse_index": ("Ktr of stirrups", {}),
    "development.lightweight_bond": ("λ for development in lightweight concrete", {}),
    "development.grade_factor": ("ℓd has the grade factor ψg", {}),
    "development.hook_length": ("ℓdh", {}),
    "development.excess_steel_shortens_hooks": ("Excess steel may shorten ℓdh", {}),
    "development.hook_factors": ("A hook's factors depend on", {}),
    "seismic.gravity_load": ("Gravity load that acts with the earthquake", {}),
    "seismic.has_vertical_effect": ("That load depends on SDS", {}),
    "seismic.asks_for_two_bars": ("Ordinary and intermediate frames need two continuous bars in each face", {}),
    "seismic.asks_for_a_quarter": ("In those frames a quarter of the bottom steel is continuous", {}),
    "seismic.greatest_grade": ("Greatest grade of main bars in those frames", {}),
    "seismic.hooks_in_intermediate_joints": ("An intermediate frame's joint takes the special frame's ℓdh", {}),
    "seismic.special.greatest_grade": ("Special frames: greatest grade of main bars", {}),
    "seismic.special.lightweight_fc_max": ("Special frames: greatest f'c of lightweight concrete", {}),
    "seismic.special.usable_fyt": ("Special frames: fyt that shear may count", {None: "as in any beam"}),
    "seismic.special.least_width": ("Special frames: least width", {}),
    "seismic.special.column_width": ("Special frames: least width of a column under a wide beam", {}),
    "seismic.special.waives_min_steel": ("Special frames: 4/3 of the need may stand in for As,min", {}),
    "seismic.special.hoop_spacing": ("Special frames: hoop spacing, with Grade 60 bars", {}),
    "seismic.special.limits_held_spacing": ("Special frames: held bars are at most 14 in (350 mm) apart", {}),
    "seismic.special.joint_follows_beam": ("Special frames: a joint is at least half as deep as the beam", {}),
    "seismic.special.lightweight_joint_depth": ("Special frames: depth of a joint of lightweight concrete", {}),
    "seismic.special.lightweight_hook": ("Special frames: ℓdh in a joint of lightweight concrete", {}),
}


def tables(tools: Iterable[str] = registry.NAMES) -> dict[str, str]:
    """Markdown for the blanks of the reference pages, by name. `tools` are those on offer."""
    return {
        "inch_bars": _bar_table((bars.numbered_bar(number, "US") for number in bars.INCH_BARS), "US"),
        "soft_metric_bars": _bar_table((bars.numbered_bar(number, "SI") for number in bars.SOFT_METRIC_BARS), "SI"),
        "metric_bars": _bar_table((bars.metric_bar(diameter, "SI") for diameter in bars.METRIC_DIAMETERS), "SI"),
        "canadian_bars": _bar_table((bars.canadian_bar(size, "SI") for size in bars.CANADIAN_BARS), "SI"),
        "design_bars": table(["", *SYSTEMS], _design_bars()),
        "ambiguous_bars": ", ".join(f"`#{number}`" for number in bars.AMBIGUOUS_IN_SI),
        "bare_numbers": table(["Quantity", *SYSTEMS], ([what, *kind.unit] for what, kind in _BARE_NUMBERS.items())),
        "accepted_units": table(["Quantity", "Units, with their other spellings"], _accepted_units()),
        "callouts": table(["Written", "Read as", "Area (in²)", "Area (mm²)"], map(_callout, _CALLOUTS)),
        "ranges": table(["Value", *SYSTEMS], _ranges()),
        "default_edition": DEFAULT_EDITION.name,
        "national_codes": table(["Code", "Follows", "Nearest in rcbeam"], map(_national_code, NATIONAL_CODES)),
        "load_combinations": table(["Editions", "Combination"], _combinations()),
        "edition_differences": table(["Provision", "Editions", *SYSTEMS], _differences()),
        "tool_questions": table(["Question", "Tool", "Typical arguments"], map(_question, tools)),
    }


def plausible_range(measure: Measure, system: System) -> str:
    low, high = measure.range(system)
    return f"{'0, or ' * measure.zero}{readable(low)} to {readable(high)} {measure.kind.unit.of(system)}".rstrip()


def _bar_table(sizes: Iterable[bars.Bar], system: System) -> str:
    header = ["Bar", f"Diameter ({kinds.LENGTH.unit.of(system)})", f"Area ({kinds.AREA.unit.of(system)})"]
    return table(header, ([bar.name, readable(bar.db), readable(bar.area)] for bar in sizes))


def _design_bars() -> Iterator[list[str]]:
    for what, sizes in (("Main bars", bars.MAIN_BAR_SIZES), ("Stirrups", bars.STIRRUP_SIZES)):
        yield [what, *(" ".join(bar.name for bar in each) for each in sizes)]


def _accepted_units() -> Iterator[list[str]]:
    for dimension, names in units.spellings().items():
        each = (f"{name} ({', '.join(others)})" if others else name for name, others in names.items())
        yield [dimension.capitalize(), "; ".join(each)]


def _callout(written: str) -> list[str]:
    in_inches = read_bars(written, "US")
    area = in_inches.area
    return [f"`{written}`", in_inches.callout, readable(area), readable(area * bars.MM_PER_INCH**2)]


def _ranges() -> Iterator[list[str]]:
    readers = (reader.area if isinstance(reader, AreaOrCallout) else reader for reader in vars(measures).values())
    first_of_each = {reader.what: reader for reader in reversed(list(readers)) if isinstance(reader, Measure)}
    for what, measure in sorted(first_of_each.items()):
        yield [what[0].upper() + what[1:], *(plausible_range(measure, system) for system in SYSTEMS)]


def _national_code(code: NationalCode) -> list[str]:
    return [code.name, code.follows, nearest_edition(code.follows)]


def _span_of(editions: Iterable[Edition]) -> str:
    names = [edition.name.removeprefix("ACI ") for edition in editions]
    return names[0] if len(names) == 1 else f"{names[0]} to {names[-1]}"


def _combinations() -> Iterator[list[str]]:
    def written(row: CombinationRow) -> str:
        choices = [[f"{factor}{SYMBOLS[case]}" for case, factor in choice] for choice in row]
        return " + ".join(terms[0] if len(terms) == 1 else f"({' or '.join(terms)})" for terms in choices)

    for rows, editions in groupby(EDITIONS.values(), attrgetter("loads.combinations.rows")):
        label = _span_of(editions)
        for index, row in enumerate(rows):
            yield ["" if index else label, written(row)]


def _differences() -> Iterator[list[str]]:
    for field, (what, words) in PROVISIONS.items():
        having = [edition for edition in EDITIONS.values() if _has(edition, field)]
        for index, (value, editions) in enumerate(groupby(having, attrgetter(field))):
            us, si = (words.get(value) or _provision(value, system) for system in SYSTEMS)
            yield ["" if index else what, _span_of(editions), us, "" if si == us else si]


def _has(edition: Edition, field: str) -> bool:
    record, _, name = field.rpartition(".")
    return hasattr(attrgetter(record)(edition), name)


def _provision(value: Any, system: System) -> str:
    match value:
        case Formula():
            symbols = [name for name in value.function.__annotations__ if name != "return"]
            ones = {name: [1.0] if name in value.sequences else 1.0 for name in symbols}
            return algebra(value.trace(system, ones).print(ones, 0.0, Spellings())[0])
        case BySystem():
            return _provision(value.of(system), system)
        case bool():
            return "yes" if value else "no"
        case int() | float():
            return readable(value, 3 if value < 1 else 4)
    return str(value)


def _question(name: str) -> list[str]:
    tool = registry.load(name)
    return [tool.question, f"`{name}`", ", ".join(tool.example)]
