"""Messages between two processes. No wait outlasts its timeout, even if the other side stops within a message."""

import math
import pickle
import selectors
import socket
import struct
import time
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, Self

_HEADER = struct.Struct("!Q")  # the length of a message

# A selector serves one wait here, and these two need no system calls to be set up, as epoll and kqueue do.
_Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)


class Unsendable(OSError):
    """A message cannot be pickled."""


class Channel:
    """One end of a pair of sockets. Its methods raise `EOFError` or `OSError` once the other end is gone."""

    def __init__(self, end: socket.socket, dumps: Callable[[Any], bytes] = pickle.dumps) -> None:
        end.setblocking(False)
        self._socket = end
        self._dumps = dumps
        self._unsent = deque[memoryview]()
        self._incoming: bytearray  # the header or the body of the next message
        self._missing: memoryview  # the part of it that has yet to arrive
        self._is_in_header: bool
        self._expect_header()

    def send(self, message: Any) -> None:
        """Sends as much as the system takes at once. `flush` and `poll` send the rest."""
        try:
            data = self._dumps(message)
        except Exception as error:
            raise Unsendable(str(error)) from None
        self._unsent.append(memoryview(_HEADER.pack(len(data)) + data))
        self._write()

    def flush(self, timeout: float) -> bool:
        """Says whether everything has been sent within this time."""
        deadline = time.perf_counter() + timeout
        while not self._write():
            if (left := deadline - time.perf_counter()) <= 0:
                return False
            _select({self._socket: selectors.EVENT_WRITE}, left)
        return True

    def poll(self, timeout: float) -> bool:
        """Says whether a whole message has arrived within this time."""
        deadline = time.perf_counter() + timeout
        while not self._read():
            self._write()
            if (left := deadline - time.perf_counter()) <= 0:
                return False
            self.active([self], left)
        return True

    def recv(self) -> Any:
        """Returns the next message. Only a child, which dies with its parent, may call this without a `poll`."""
        self.poll(math.inf)
        data = self._incoming
        self._expect_header()
        return pickle.loads(data)

    @classmethod
    def active(cls, channels: Sequence[Self], timeout: float) -> list[Self]:
        """Waits until some of the channels can read or write further, and returns those."""
        events = {
            channel._socket: selectors.EVENT_READ | (selectors.EVENT_WRITE if channel._unsent else 0)
            for channel in channels
        }
        ready = _select(events, timeout)
        return [channel for channel in channels if channel._socket in ready]

    def close(self) -> None:
        self._socket.close()

    def _write(self) -> bool:
        """Writes what it can without waiting, and says whether that was all."""
        with suppress(BlockingIOError):
            while self._unsent:
                count = self._socket.send(self._unsent[0])
                self._unsent[0] = self._unsent[0][count:]
                if not self._unsent[0]:
                    self._unsent.popleft()
        return not self._unsent

    def _read(self) -> bool:
        """Reads what it can of the next message without waiting, and says whether that is complete."""
        with suppress(BlockingIOError):
            while self._missing:
                if not (count := self._socket.recv_into(self._missing)):
                    raise EOFError
                self._missing = self._missing[count:]
                if self._is_in_header and not self._missing:
                    self._is_in_header = False
                    self._expect(*_HEADER.unpack(self._incoming))
        return not self._missing

    def _expect_header(self) -> None:
        self._is_in_header = True
        self._expect(_HEADER.size)

    def _expect(self, size: int) -> None:
        self._incoming = bytearray(size)
        self._missing = memoryview(self._incoming)


def _select(events: dict[socket.socket, int], timeout: float) -> list[Any]:
    with _Selector() as selector:
        for end, wanted in events.items():
            selector.register(end, wanted)
        return [key.fileobj for key, _ in selector.select(None if timeout == math.inf else timeout)]
