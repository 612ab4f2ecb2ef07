"""Keeps Java running between calls. The package org.trimem.cli.bridge describes the conversation."""

import atexit
import contextlib
import io
import json
import os
import subprocess
import sys
import tempfile
import weakref
from collections.abc import Mapping
from typing import IO, Any, cast

from trimem import _java, _messages

# Java's own words on a failure come last, and need no more room than this.
_QUOTED_CHARACTERS = 500


class _Process:
    def __init__(self) -> None:
        command = _java.command()
        self._log = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        # In a session of its own, Java does not hear a Ctrl-C that is meant for something else.
        self._java = subprocess.Popen(
            command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            start_new_session=True,
        )
        self._requests = cast(IO[bytes], self._java.stdin)
        self._output = cast(io.RawIOBase, self._java.stdout)
        self._replies = io.BufferedReader(self._output)
        self._ready = False
        _all.add(self)

    def alive(self) -> bool:
        return self._java.poll() is None

    def ask(self, request: Mapping[str, object], show_progress: bool) -> dict[str, Any]:
        if not self._ready:
            self._listen(show_progress)
            self._ready = True
        unsent = memoryview(json.dumps(request).encode() + b"\n")
        with contextlib.suppress(BrokenPipeError):  # Listening tells why.
            while unsent:
                unsent = unsent[self._requests.write(unsent) :]
        return self._listen(show_progress)

    def _listen(self, show_progress: bool) -> dict[str, Any]:
        for line in self._replies:
            if not line.startswith(b"{"):
                self._log.write(line)
            elif (reply := json.loads(line))["event"] != "progress":
                return cast(dict[str, Any], reply)
            elif show_progress:
                print(reply["text"], end="", file=sys.stderr, flush=True)
        code = self._java.wait()
        if not self._ready:
            _java.check_version()
        self._log.seek(0)
        lines = self._log.read().decode(errors="replace").splitlines()
        said = " ".join(line for line in lines if "incubator modules" not in line)[-_QUOTED_CHARACTERS:]
        raise RuntimeError(f"Java ended with code {code}. {said or 'The machine may have run out of memory.'}")

    def end(self) -> None:
        self._java.kill()
        self._java.wait()
        self.close()

    def close(self) -> None:
        """Closes only unbuffered streams, which have no lock that another thread may have held during a fork."""
        for stream in self._requests, self._output, self._log:
            stream.close()


# A caller takes one from here or starts one, so threads never wait for each other.
_idle: list[_Process] = []
_all: "weakref.WeakSet[_Process]" = weakref.WeakSet()


def ask(request: Mapping[str, object], show_progress: bool = False) -> dict[str, Any]:
    """Java's answer. Whatever breaks the wait, such as Ctrl-C, also ends the work."""
    process = _take()
    try:
        reply = process.ask(request, show_progress)
    except BaseException:
        process.end()
        raise
    if reply.get("kind") == "memory":
        process.end()  # The next one gets the heap that TRIMEM_JAVA_OPTS then names.
    else:
        _idle.append(process)
    if reply["event"] == "error":
        raise _messages.error(reply["kind"], reply["message"])
    return reply


def _take() -> _Process:
    while True:
        try:
            process = _idle.pop()
        except IndexError:
            return _Process()
        if process.alive():
            return process
        process.end()


@atexit.register
def end_idle() -> None:
    while _idle:
        _idle.pop().end()


def _disown() -> None:
    """A forked child must neither talk to its parent's Java, nor keep it alive by holding its pipe."""
    for process in _all:
        process.close()
    _idle.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown)
