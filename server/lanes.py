"""Where a call runs, so that a long one never holds up a short one."""

import asyncio
import threading
import time
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

import anyio

from rcbeam.server import background, limits
from rcbeam.tools.framework.tool import Context, Tool

T = TypeVar("T")
SendProgress = Callable[[float, float], Awaitable[None]]

_SMALL_CALL = 500  # values and characters
_SECONDS_BETWEEN_REPORTS = 0.1
_SECONDS_BETWEEN_LOOKS = 0.1  # at whether the server is stopping
_SECONDS_TO_STOP = 0.4  # enough for a job to notice, or to finish writing a file


class Lanes:
    """A quick call runs on the event loop: a thread would add a good part of what it costs.

    Those that their tool calls long share a few threads. Schedules have their own, and cannot take those.
    """

    def __init__(self, folder: Path | None, interrupted: Callable[[], bool]) -> None:
        self._context = Context(confined=True, folder=folder, cancelled=interrupted)
        self._beams = _Lane(limits.RUNNING_BEAMS)
        self._schedules = _Lane(limits.RUNNING_SCHEDULES)

    async def run(
        self, tool: Tool[..., Any], arguments: Mapping[str, object], job: Callable[[Context], T], report: SendProgress
    ) -> T:
        """What the job returns. Raises `OverLimit`, `Cancelled`, or whatever the job raises."""
        small = limits.weigh(arguments) <= _SMALL_CALL
        if small and not tool.is_long(arguments):
            return job(self._context)
        lane = self._schedules if tool.name == "check_schedule" else self._beams
        return await lane.run(job, self._context, report)

    async def run_for_the_view(
        self, arguments: Mapping[str, object], job: Callable[[Context], T], report: SendProgress
    ) -> T:
        """As `run`. The view's requests are all long, since each draws or typesets."""
        limits.weigh(arguments)
        return await self._beams.run(job, self._context, report)


class _Lane:
    def __init__(self, threads: int) -> None:
        self._threads = asyncio.Semaphore(threads)
        self._places = threads + limits.WAITING_CALLS

    async def run(self, job: Callable[[Context], T], context: Context, report: SendProgress) -> T:
        if not self._places:
            raise limits.OverLimit("The server is busy, and nothing was calculated. Try again shortly.")
        self._places -= 1
        waiting = anyio.move_on_after(limits.CALL_SECONDS)
        watch = asyncio.create_task(_give_up_if_the_server_stops(waiting, context))
        try:
            with waiting:
                return await self._in_a_thread(job, context, report)
        finally:
            watch.cancel()
            self._places += 1
        context.stop_if_cancelled()
        raise limits.OverLimit(f"The call was stopped after {limits.CALL_SECONDS} seconds. Split it into smaller ones.")

    async def _in_a_thread(self, job: Callable[[Context], T], context: Context, report: SendProgress) -> T:
        """A cancelled call returns at once, but its thread counts against the lane until it has really stopped."""
        await self._threads.acquire()
        progress = _Progress()
        abandoned = threading.Event()
        watched = replace(context, progress=progress.note, cancelled=lambda: abandoned.is_set() or context.cancelled())
        try:
            outcome = background.start(lambda: job(watched))
        except RuntimeError:  # the system has no thread to give
            self._threads.release()
            raise
        outcome.add_done_callback(lambda _: progress.end(then=self._threads.release))
        try:
            await progress.pass_on(report)
        finally:
            abandoned.set()
        return outcome.result()


async def _give_up_if_the_server_stops(waiting: anyio.CancelScope, context: Context) -> None:
    """Most jobs stop by themselves, but typesetting cannot."""
    while not context.cancelled():
        await anyio.sleep(_SECONDS_BETWEEN_LOOKS)
    await anyio.sleep(_SECONDS_TO_STOP)
    waiting.cancel()


class _Progress:
    """From a job's thread to the event loop: the first report, the last, a few a second between them, and the end."""

    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self._reports = asyncio.Queue[tuple[int, int] | None]()
        self._due = 0.0

    def note(self, done: int, total: int) -> None:
        if done == total or time.monotonic() >= self._due:
            self._on_the_loop(lambda: self._reports.put_nowait((done, total)))
            self._due = time.monotonic() + _SECONDS_BETWEEN_REPORTS

    def end(self, then: Callable[[], None]) -> None:
        self._on_the_loop(lambda: self._reports.put_nowait(None))
        self._on_the_loop(then)

    async def pass_on(self, report: SendProgress) -> None:
        """Returns when the job has ended."""
        while latest := await self._reports.get():
            with suppress(anyio.BrokenResourceError, anyio.ClosedResourceError):  # the caller has gone
                await report(*latest)

    def _on_the_loop(self, action: Callable[[], None]) -> None:
        with suppress(RuntimeError):  # the loop has closed
            self._loop.call_soon_threadsafe(action)
