"""Hand calculations with a mistake planted in each, in plain arithmetic that shares nothing with the engine.

`python -m tests.tools.review.planted` measures how often a review names the mistake, for docs/review.md.
"""
