"""The flags of `rcbeam serve`. Nothing here opens a socket."""

import httpx2
import pytest

from rcbeam.server.http import build_app
from rcbeam.server.serve import read_flags
from rcbeam.server.settings import Settings
from rcbeam.tools.framework import registry


@pytest.fixture(autouse=True)
def no_token(monkeypatch):
    monkeypatch.delenv("RCBEAM_TOKEN", raising=False)


def refusal(capsys, *flags):
    with pytest.raises(SystemExit) as exit:
        read_flags(flags)
    assert exit.value.code == 2
    return capsys.readouterr().err


def test_the_defaults_are_stdio_and_loopback():
    assert read_flags([])[0] == "stdio"
    transport, settings = read_flags(["--http"])
    assert (transport, settings.host, settings.port, settings.files) == ("http", "127.0.0.1", 8000, None)


@pytest.mark.parametrize("host", ["localhost", "127.0.0.2", "::1"])
def test_loopback_needs_no_token(host):
    assert read_flags(["--http", "--host", host])[1].host == host


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "192.0.2.1", "localhost.example"])
def test_any_other_address_needs_one(host, capsys, monkeypatch):
    assert "set RCBEAM_TOKEN" in refusal(capsys, "--http", "--host", host)
    monkeypatch.setenv("RCBEAM_TOKEN", " ")
    assert "set RCBEAM_TOKEN" in refusal(capsys, "--http", "--host", host)
    monkeypatch.setenv("RCBEAM_TOKEN", "secret")
    assert read_flags(["--http", "--host", host])[1].host == host


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--port 9000", "--port has no effect without --http"),
        ("--allow-host a.example", "--allow-host has no effect without --http"),
        ("--http --port 70000", "from 1 to 65535"),
        ("--http --workers 0", "from 1 to 256"),
        ("--grace 0", "--grace has no effect without --http"),
        ("--http --grace -1", "from 0 to 86400"),
        ("--http --allow-host https://a.example", "like beams.example.com"),
        ("--http --allow-host *", "like beams.example.com"),
        ("--http --allow-origin https://a.example/", "like https://app.example.com"),
        ("--files no-such-folder", "is not a folder"),
        ("--tools deflection,chek_section", "Did you mean check_section?"),
    ],
)
def test_a_flag_that_would_do_nothing_is_refused(flags, words, capsys):
    assert words in refusal(capsys, *flags.split())


def test_the_folder_is_made_absolute_and_tools_keep_their_order(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    _, settings = read_flags(["--files", ".", "--tools", "deflection, flexural_capacity"])
    assert (settings.files, settings.tools) == (str(tmp_path.resolve()), ("flexural_capacity", "deflection"))


@pytest.mark.anyio
@pytest.mark.parametrize(
    ("headers", "status"), [({"Host": "other.example"}, 421), ({"Origin": "https://other.example"}, 403)]
)
async def test_host_and_origin_are_still_checked_on_every_address(headers, status):
    app = build_app(Settings(host="0.0.0.0"), secret="")
    in_memory = httpx2.AsyncClient(transport=httpx2.ASGITransport(app), base_url="http://localhost", trust_env=False)
    async with app.router.lifespan_context(app), in_memory as client:
        assert (await client.post("/mcp", json={}, headers=headers)).status_code == status


def test_a_named_set_of_tools_can_be_added_to():
    _, settings = read_flags(["--tools", "essential,frame_beam,check_beam"])
    assert sorted(settings.tools) == sorted([*registry.ESSENTIAL, "frame_beam"])
