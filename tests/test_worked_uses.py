"""docs/worked-uses.md and the README's question, run as they are printed. The figures are worked here by hand."""

import io
import re
import shutil
from contextlib import chdir, redirect_stdout
from math import sqrt
from pathlib import Path
from types import SimpleNamespace

import pytest

from rcbeam.tools import check_beam

DOCS = Path(__file__).parents[1] / "docs"
PAGE = (DOCS / "worked-uses.md").read_text(encoding="utf-8")
USES = dict(re.findall(r"^## (.*?)\n(.*?)(?=^## |\Z)", PAGE, re.DOTALL | re.MULTILINE))


@pytest.fixture
def worked(tmp_path):
    """Runs one use, holds what it prints against the page, and gives the names that it defined."""
    shutil.copytree(DOCS / "examples", tmp_path / "docs" / "examples")

    def run(title):
        names = {}
        for code, shown in re.findall(r"```python\n(.*?)```\n\n```text\n(.*?)```", USES[title], re.DOTALL):
            with chdir(tmp_path), redirect_stdout(io.StringIO()) as printed:
                exec(code, names)
            assert printed.getvalue().split() == shown.split()
        return SimpleNamespace(**names)

    return run


def near(value):
    return pytest.approx(value, rel=0.002)


def test_the_question_in_the_readme():
    section = {"bw": 14, "h": 24, "bottom": "3#8", "top": "4#8", "stirrups": "#3@9", "fc": "4 ksi", "fy": "Grade 60"}
    answer = check_beam(units="US", spans=[22, 24], support_width=16, w_dead=1.2, w_live=1.3, **section)
    readme = (DOCS.parent / "README.md").read_text(encoding="utf-8")
    assert answer.summary in " ".join(readme.replace("\n> ", " ").split())
    wu = 1.2 * (1.2 + 0.150 * 14 * 24 / 144) + 1.6 * 1.3
    hogging = max(check.demand for check in answer.checks if check.id == "flexure")
    assert hogging == near(wu * (22**3 + 24**3) / (8 * (22 + 24)))  # by the three-moment equation


def test_a_homework_problem(worked):
    use = worked("A homework problem")
    Rn = 200 * 12 / (0.9 * 12 * 21.5**2)
    rho = 0.85 * 4 / 60 * (1 - sqrt(1 - 2 * Rn / (0.85 * 4)))
    assert use.design.results.As_required.value == near(rho * 12 * 21.5)
    assert 229 == near(0.9 * 2.37 * 60 * 21.5 / 12)  # the student's lever arm is d
    assert use.review.results.first_wrong == "phi_Mn"


def test_an_office_floor(worked, tmp_path):
    use = worked("An office floor")
    assert use.slab.results.h.value == 170  # 4000 / 24, rounded up
    qu = 1.2 * (0.17 * 2.4 * 9.81 + 1.5) + 1.6 * 3
    assert use.slab.results.Mu_neg.value == near(-qu * (4 - 0.35) ** 2 / 10)
    assert use.beam.status == "pass"
    assert (tmp_path / "B1.pdf").read_bytes().startswith(b"%PDF")


def test_an_existing_beam(worked):
    use = worked("An existing beam")
    T = 4 * 0.79 * 40
    d = 22 - 1.5 - 0.375 - 0.5
    phi_Mn = 0.9 * T * (d - T / (0.85 * 3 * 12) / 2) / 12
    dead = 0.9 + 0.150 * 22 / 12
    assert use.check.results.strength_ratio == near((1.2 * dead + 1.6 * 1.1) * 22**2 / 8 / phi_Mn)
    assert use.limit.results.value.value == near((8 * phi_Mn / 22**2 - 1.2 * dead) / 1.6)


def test_a_building(worked, tmp_path):
    use = worked("A building")
    # Level 2 B1 is fixed over 6 m under 1.4 × 22 + 10 kN/m, with 110 kN·m from the earthquake.
    assert use.building.results.rows[1].places[0].Mu_neg.value == near(-(40.8 * 6**2 / 12 + 110))
    assert (tmp_path / "beams.xlsx").exists()
