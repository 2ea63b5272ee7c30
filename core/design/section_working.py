"""Why a section's bars were chosen: the steel that each moment needs, at the depth that those bars give."""

from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.model import OPPOSITE
from rcbeam.core.section.check import SIGN_NAMES, Actions
from rcbeam.core.section.layering import area_of, arrange
from rcbeam.core.section.outline import bent_section
from rcbeam.core.section.required_steel import worked_strength_steel
from rcbeam.core.section.stated_section import StatedSection, with_effective_flange
from rcbeam.core.sheet import Sheet


def show_steel_needed(sheet: Sheet, chosen: StatedSection, actions: Actions) -> None:
    """Record the tension steel for each moment alone (22.2), and the area of the bars that were chosen for it."""
    quiet = sheet.scratch()
    section = with_effective_flange(quiet, bent_section(quiet, chosen.outline, "bottom"), actions).value
    cover = chosen.covering.inside(chosen.stirrup_bar)
    for face, Mu in actions.moments.items():
        if not Mu or face not in chosen.bars:
            continue
        purpose = "What bending alone asks of them. The bars chosen must then pass every check below."
        part = sheet.part(f"for_{SIGN_NAMES[face][0]}", f"Choosing the {face} bars", purpose)
        bars = chosen.bars[face]
        depth = section.depth - arrange(quiet, bars, section, cover).y
        d = part.note("d", "Effective depth", depth, f"That of {bars.callout}, as they are placed below.", LENGTH)
        As = worked_strength_steel(part, section.bent(face), d, chosen.materials, Mu)
        if As is None:
            part.say(
                "This moment is beyond the limit of tension steel alone. So bars are added, and those at the "
                f"{OPPOSITE[face]} counted in compression, until the section passes."
            )
        elif bars.area < As:
            part.say(f"A little less may do, since the {OPPOSITE[face]} bars add to the strength.")
        area_of(part, bars, "As_provided")
