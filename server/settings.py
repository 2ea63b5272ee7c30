"""What the operator chose when starting the server."""

import ipaddress
import os
from collections.abc import Sequence
from dataclasses import dataclass

from rcbeam.tools.framework import registry

TOKEN_VARIABLE = "RCBEAM_TOKEN"


@dataclass(frozen=True)
class Settings:
    """Plain values, which reach each worker as JSON. The token is not among them, so that it cannot be logged."""

    tools: Sequence[str] = registry.NAMES
    files: str | None = None
    host: str = "127.0.0.1"
    port: int = 8000
    workers: int = 1
    grace: int | None = None  # seconds that running calls get after SIGTERM; None lets them finish
    allow_host: Sequence[str] = ()
    allow_origin: Sequence[str] = ()

    @property
    def tools_left_out(self) -> list[str]:
        return [name for name in registry.NAMES if name not in self.tools]


def token() -> str:
    """Empty if there is none."""
    return os.environ.get(TOKEN_VARIABLE, "").strip()


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
