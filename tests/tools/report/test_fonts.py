"""The PDF's fonts. These need Debian's fonts-wqy-microhei and fonts-tlwg-loma-otf, or others for Chinese and Thai."""

import subprocess

import pytest

from rcbeam.tools import calculation_report
from rcbeam.tools.drawing.fonts import missing_letters, needs_machine_fonts
from tests.tools.drawing.browser import installed
from tests.tools.report.calls import call_of, pdf_text

IN_NO_FONT = "\U0010fffd"  # the last character for private use
OWN_FONTS = ("Libertinus", "NewCM", "DejaVuSansMono")


def fonts_of(report):
    listing = subprocess.run(
        [installed("pdffonts"), "-"], input=report.attachments[0].data, capture_output=True, check=True
    )
    return {line.split()[0].partition("+")[2] for line in listing.stdout.decode().splitlines()[2:]}


def glyph_warnings(report):
    return [warning.message for warning in report.warnings if warning.id == "missing_glyphs"]


@pytest.mark.parametrize("project", ["图书馆扩建", "อาคารเรียน"], ids=["Chinese", "Thai"])
def test_a_script_that_our_fonts_lack_is_set_in_one_of_the_machines(project):
    if missing_letters(project):
        pytest.skip("this machine has no font for that script")
    report = calculation_report(**call_of("rectangle"), project=project)
    assert not glyph_warnings(report)
    assert any(not font.startswith(OWN_FONTS) for font in fonts_of(report))
    assert set(project) <= set(pdf_text(report.attachments[0].data))


def test_other_sheets_use_only_our_own_fonts(monkeypatch):
    needed = []
    monkeypatch.setattr(
        "rcbeam.tools.report.pdf.needs_machine_fonts", lambda texts: needed.append(needs_machine_fonts(texts))
    )
    report = calculation_report(**call_of("twisted"), project="Łódź – Балка β, 5 €")
    assert set(needed) == {False}
    assert not glyph_warnings(report)


def test_a_letter_that_no_font_has_draws_a_warning_in_a_pdf_only():
    assert missing_letters(f"Łódź {IN_NO_FONT}") == IN_NO_FONT
    (message,) = glyph_warnings(calculation_report(**call_of("rectangle"), title="B1", checked_by=IN_NO_FONT))
    assert "characters of checked_by," in message
    assert not glyph_warnings(calculation_report(**call_of("rectangle"), checked_by=IN_NO_FONT, format="html"))


def test_so_does_such_a_letter_in_a_schedules_mark():
    beam = {"mark": f"B{IN_NO_FONT}", "bw": 12, "h": 24, "bottom": "4#8", "fc": 4000, "fy": 60000, "Mu": 100}
    report = calculation_report(tool="check_schedule", arguments={"units": "US", "beams": [beam]})
    assert "characters of arguments," in glyph_warnings(report)[0]
