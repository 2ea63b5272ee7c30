"""Calls for the tests of sheets, and ways to read what they give."""

import subprocess

from rcbeam.tools import calculation_report
from tests.tools.drawing.browser import installed

US = {"units": "US", "fc": 4000, "fy": 60000}
SI = {"units": "SI", "fc": 30, "fy": 420}
TITLE_BLOCK = {
    "title": "Beam B1, second floor",
    "project": "Library extension",
    "job": "2417",
    "revision": "B",
    "author": "A. B.",
    "checked_by": "C. D.",
    "date": "3 May 2026",
}
_THREE = US | {"spans": [24, 28, 24], "w_dead": 1.2, "w_live": 1.3, "support_width": 16}
_LOADS = [
    {"case": "live", "P": 60, "at": 3},
    {"case": "dead", "P": 40, "at": 10},
    {"case": "snow", "w": 4},
    {"case": "wind", "w": -3},
    {"case": "roof_live", "w": 3, "span_no": 2},
    {"case": "dead", "w": 6, "e": 300},
    {"case": "live", "M": 30, "at": 17},
]
_FLOOR = SI | {
    "spans": [7, 8, 6.5], "bw": 400, "h": 700, "hf": 120, "position": "edge", "beam_spacing": 3,
    "q_dead": 2, "q_live": 4, "loads": _LOADS,
    "columns": "500x500", "column_height": 3.5, "use": "damageable", "redistribution": 10, "sustained_live": 0.3,
}  # fmt: skip
_TWISTED = {
    "bw": 400,
    "h": 950,
    "bf": 1200,
    "hf": 120,
    "position": "edge",
    "Mu_pos": 700,
    "Mu_neg": 800,
    "Vu": 450,
    "Tu": 90,
    "Nu": -100,
}
_SPECIAL = US | {
    "frame": "special", "clear_span": 24, "bw": 20, "h": 28, "Mu_neg": [480, 90, 420], "Mu_pos": [200, 220, 180],
    "Vu": [70, 50, 66], "w_dead": 2, "w_live": 1, "SDS": 1,
}  # fmt: skip
_CHECKED = _THREE | {"bw": 14, "h": 26, "bottom": "3#8", "top": "4#9", "stirrups": "#3@8"}

# Each with its tool, its arguments, and the most pages of its brief sheet.
HARD = {
    "checked": ("check_beam", _CHECKED, 6),
    "designed": ("design_beam", _THREE | {"bw": 10}, 6),
    "failing": ("check_beam", _THREE | {"bw": 10, "h": 16, "bottom": "2#7", "top": "6#9", "stirrups": "#3@14"}, 6),
    "floor_designed": ("design_beam", _FLOOR, 6),
    "floor_failing": ("check_beam", _FLOOR | {"bottom": "3Ø20", "top": "3Ø25", "stirrups": "Ø10@250"}, 6),
    "overhang": (
        "design_beam",
        _THREE | {"spans": [26, 30, 8], "right": "free", "left": "fixed", "bw": 16, "h": 30},
        6,
    ),
    "slab": ("one_way_slab", US | {"spans": [12, 13, 12], "q_dead": 20, "q_live": 100, "support_width": 12}, 6),
    "frame": ("frame_beam", _SPECIAL, 6),
    "frame_failing": ("frame_beam", _SPECIAL | {"top": "5#8", "bottom": "2#8", "stirrups": "#3@10", "Tu": 40}, 6),
    "section": (
        "check_section",
        US | {"bw": 12, "h": 24, "bottom": "4#8", "top": "2#6", "stirrups": "#3@8", "Mu": 250, "Vu": 45},
        3,
    ),
    "twisted": (
        "check_section",
        SI | _TWISTED | {"bottom": "7Ø25", "top": "8Ø25", "side": "3Ø16", "stirrups": "Ø12@120"},
        3,
    ),
    "twisted_failing": ("check_section", SI | _TWISTED | {"bottom": "4Ø25", "top": "14Ø32", "stirrups": "Ø8@350"}, 3),
    "rectangle": ("flexural_capacity", US | {"bw": 12, "h": 20, "As": "3#9", "Mu": 180}, 2),
    "doubly": ("flexural_capacity", US | {"bw": 12, "h": 24, "As": "8#9", "As_comp": "3#8", "Mu": 700, "Nu": 20}, 2),
    "tee": (
        "flexural_capacity",
        SI | {"bw": 300, "h": 650, "bf": 700, "hf": 80, "As": "8Ø32", "As_comp": "2Ø20", "Mu": 900},
        2,
    ),
    "layered": (
        "flexural_capacity",
        US | {"bw": 16, "h": 30, "layers": [{"As": 1.6, "depth": 3 + 6 * n} for n in range(5)]},
        2,
    ),
}


def call_of(name):
    tool, arguments, _ = HARD[name]
    return {"tool": tool, "arguments": arguments}


def document(call, format, **more):
    return calculation_report(**call, format=format, **more).attachments[0].data


def pdf_text(pdf, *flags):
    command = [installed("pdftotext"), "-enc", "UTF-8", *flags, "-", "-"]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()


def pages_of(pdf):
    """The text of each, on one line."""
    return [" ".join(page.split()) for page in pdf_text(pdf, "-raw").split("\f")[:-1]]
