"""The mistakes that people make in beam calculations, topic by topic.

Each is a change to the working: other arguments, other values for some steps, or an amended edition. The calculation
itself follows it through, so the only arithmetic here is the mistaken kind.
"""

from rcbeam.tools.review.causes import Cause
from rcbeam.tools.review.mistakes import flexure, loads, problem, service, shear
from rcbeam.tools.review.working import Working

# Loads first: on a long beam the search may not get through the rest.
_TOPICS = (*loads.TOPICS, *flexure.TOPICS, *shear.TOPICS, *service.TOPICS, *problem.TOPICS)


def mistakes(working: Working) -> list[Cause]:
    """Each known mistake that would change this working."""
    return [cause for topic in _TOPICS for cause in topic(working) if cause.change]
