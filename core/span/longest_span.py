"""The longest simple span that a section's flexural strength allows."""

from rcbeam.core.analysis.stated_loads import StatedLoads, loads_of
from rcbeam.core.analysis.uniform_loads import combine, service_loads
from rcbeam.core.engine.numbers import named
from rcbeam.core.formulas import loads as f
from rcbeam.core.member.one_span import OneSpan
from rcbeam.core.model import Materials, Steel
from rcbeam.core.section.stated_steel import amount_area
from rcbeam.core.section.stated_web import StatedWeb, web_of
from rcbeam.core.section.strength import moment_strength
from rcbeam.core.sheet import Sheet


def longest_span(sheet: Sheet, stated: StatedWeb, materials: Materials, loads: StatedLoads) -> OneSpan:
    """The span at which the factored load (5.3) brings the moment to φMn (22.3). `greatest_load` then checks it."""
    web = web_of(sheet.scratch(), stated).value
    steel = Steel.at(amount_area(stated.As), web.d)
    phi_Mn = moment_strength(sheet.scratch(), web.section, steel, materials).phi_Mn

    sheet = sheet.part("", "The longest span", "The moment at midspan may reach φMn, which is worked out below.")
    wu = loads.uniform.wu
    if not wu:
        dead, live = service_loads(sheet, loads_of(sheet, loads), web.section)
        wu, _ = combine(sheet, f.factored_load, "w", dead, live)
    span = sheet(f.span_for_moment, phi_Mn=named("phi_Mn", phi_Mn), wu=wu)
    sheet.assume("The longest span is between the supports' centres, and shear is taken as if they had no width")
    return OneSpan(span, span)
