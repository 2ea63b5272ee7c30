"""A beam's reactions as a table, for a sheet that has no figure of them."""

from collections.abc import Iterator
from typing import cast, get_args

from rcbeam.core.analysis.figures import cleaned_force, support_figures
from rcbeam.core.editions.combinations import Case
from rcbeam.core.engine.kinds import FORCE, System
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.answers.subjects import BeamSubject
from rcbeam.tools.parsing.readers import quantity_json
from rcbeam.tools.report.blocks import Block, Heading
from rcbeam.tools.report.quantities import tables_of


def reactions(answer: Answer) -> Iterator[Block]:
    """Nothing for an analysis, whose results have them."""
    if not isinstance(answer._origin.subject, BeamSubject) or answer.tool == "analyze_beam":
        return
    analysis = answer._origin.subject.analysis
    system = cast(System, answer.units)
    rows = []
    for node in analysis.geometry.supports:
        support = support_figures(analysis, node)
        cases = () if analysis.loading.factored else [case for case in get_args(Case) if case in analysis.cases]
        forces = {f"R_{case}": support.service[case] for case in cases}
        forces |= {"Ru_max": support.greatest.value, "Ru_min": support.least.value}
        rows.append({name: quantity_json(cleaned_force(analysis, R), FORCE, system) for name, R in forces.items()})
    yield Heading("Reactions", level=2)
    yield from tables_of("supports", rows)
