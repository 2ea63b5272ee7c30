"""Which of a frame beam's three sections a reader is shown: each kind of working once, where it governs."""

from collections.abc import Mapping, Sequence

from rcbeam.core.checks import Check, CheckId, all_hold
from rcbeam.core.member.folding import fold_away
from rcbeam.core.member.frame.model import Place
from rcbeam.core.section.check import SIGN_NAMES, SectionCheck
from rcbeam.core.steps import Step

_SENSES = [sense for _, sense in SIGN_NAMES.values()]
_WEB = "Web"  # shear, torsion and side bars
_OF_STRENGTH = (CheckId.FLEXURE, CheckId.SHEAR, CheckId.TORSION)


def fold_lesser_places(steps: Sequence[Step], sections: Mapping[Place, SectionCheck]) -> None:
    """Fold each section's sagging, hogging and web, unless it fails or is the nearest of the three to its strength."""
    shown: set[tuple[Place, str]] = set()
    for topic in (*_SENSES, _WEB):
        checks = {
            place: [check for check in found.checks if _topic_of(check.title) == topic]
            for place, found in sections.items()
            if not (place == "right" and found is sections["left"])  # ends that are alike are worked once
        }
        shown |= {(place, topic) for place in checks if not all_hold(checks[place])}
        shown.add((max(checks, key=lambda place: _strength_ratio(checks[place])), topic))

    def is_shown(step: Step) -> bool:
        place = step.suffix.split("_")[1]
        title = step.heading.part.removeprefix(step.heading.lead)
        if title == "Bars":  # every other topic needs their depth
            return any(place == each for each, _ in shown)
        return (place, _topic_of(title)) in shown

    fold_away(step for step in steps if not is_shown(step))


def _topic_of(title: str) -> str:
    return next((sense for sense in _SENSES if title.startswith(sense)), _WEB)


def _strength_ratio(checks: Sequence[Check]) -> float:
    return max((check.ratio for check in checks if check.id in _OF_STRENGTH), default=0.0)
