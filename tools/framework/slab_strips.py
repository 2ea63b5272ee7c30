"""A strip of slab that was given to a beam's tool, which holds it to a beam's cover, minimum steel and stirrups."""

from rcbeam.core.section.outline import looks_like_slab_strip
from rcbeam.core.sheet import Sheet
from rcbeam.tools.answers.results import SLAB_STRIP
from rcbeam.tools.parsing.call import Call


def point_to_slab_tool(sheet: Sheet, given: Call) -> None:
    """Warn where the section is a unit width of something thin and flat."""
    values = given.values
    bw, depth = values.get("bw"), values.get("h") or values.get("d")
    if bw and depth and "hf" not in values and "slab_bars" not in values and looks_like_slab_strip(sheet, bw, depth):
        sheet.warn(SLAB_STRIP, "If this is a strip of slab, use one_way_slab: these are the rules for a beam.")
