"""Marking a hand calculation. `review_calculation` is the tool, and `comments` writes its summary.

- `working`: one way through a calculation. `claims`: someone's values for its figures.
- `names`: the figure that a claim's name stands for. `reading`: a whole paper's claims, and those left unmarked.
- `textbook`: steps that only a textbook has, added to a working so that they can be claimed.
- `choices`: judging a spacing, bars or a size by its checks. `choosable`: what each tool chooses.
- `mistakes` and `alternatives`: the known `causes` of a difference. `slips`: those in a number itself.
- `by_rule`: the search among `misreadings` of a step's own formula, which use `trees` and `lookalikes`, and are
  followed along the `chain` of steps.
- `paths`: the workings that causes lead to. `marking`: which of them each claim lies on. `rivals`: of
  several that fit, which differ.
- `allowance`: the bound on all that work. `parts`: working only some of a whole beam again.
"""
