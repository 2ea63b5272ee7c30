"""Headless Chromium, as the judge of how a page or a drawing really lays out."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

FLAGS = [
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync", "--window-size=1000,800",
]  # fmt: skip


def installed(*names):
    """The first of these programs on PATH. Without one the test is skipped, but never in CI."""
    if program := next(filter(None, map(shutil.which, names)), None):
        return program
    return do_without(f"{names[0]} is not on PATH")


def do_without(reason):
    return (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def needs_a_font_like_times():
    """Windows and macOS always have one. A bare Linux falls back on DejaVu Serif, which is far wider."""
    if fc_list := shutil.which("fc-list"):
        families = subprocess.run([fc_list, ":", "family"], capture_output=True, check=True, text=True).stdout
        if not re.search("Times|Liberation Serif|Libertinus Serif", families):
            do_without("there is no font with the widths of Times")


def measured(folder, pages, script):
    """What `script`, a JavaScript function of a document, finds in each page. Each has a frame of its own."""
    chromium = installed("chromium", "chromium-browser", "google-chrome")
    frames = "".join(f'<iframe width="950" srcdoc="{html.escape(page)}"></iframe>' for page in pages)
    host = folder / "host.html"
    host.write_text(
        f"""<!DOCTYPE html><meta charset="utf-8"><body>{frames}<script>onload = () => {{
            const found = [...document.querySelectorAll("iframe")].map(frame => ({script})(frame.contentDocument));
            document.body.textContent = JSON.stringify(found);
        }}</script>""",
        encoding="utf-8",
    )
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [chromium, *FLAGS, *as_root, f"--user-data-dir={folder / 'profile'}", "--dump-dom", host.as_uri()]
    dom = subprocess.run(command, capture_output=True, check=True, encoding="utf-8", timeout=180).stdout
    return json.loads(html.unescape(re.search(r"<body>(.*)</body>", dom, re.DOTALL)[1]))
