import pytest
from mcp import Client
from structlog.testing import capture_logs

from rcbeam.server.app import build_server
from rcbeam.server.settings import Settings
from rcbeam.tools.framework import listing, registry
from rcbeam.tools.framework.tool import Tool
from tests.cases import in_sweep


@pytest.fixture
def logs():
    with capture_logs() as entries:
        yield entries


@pytest.fixture(params=["auto", in_sweep("legacy")])
def connect(request):
    """`async with connect(**settings) as client`: the SDK's client in memory, in each era of the protocol."""
    return lambda **settings: Client(build_server(Settings(**settings)), mode=request.param, raise_exceptions=True)


@pytest.fixture
def stand_in(monkeypatch):
    """`stand_in(name, work)`: the tool does `work(context)`, then answers as flexural_capacity does."""
    real = registry.load("flexural_capacity")
    stand_ins, load = {}, registry.load
    monkeypatch.setattr(registry, "load", lambda name: stand_ins.get(name) or load(name))
    monkeypatch.setattr(listing, "entries", lambda names: [listing.entry_of(name) for name in names])

    def install(name, work, attachments=()):
        def function(given, context):
            work(context)
            answer = real.solve(given)
            answer._attach(attachments)
            return answer

        function.__name__ = name
        stand_ins[name] = Tool(function, real.arguments, real.result, real.example)

    return install
