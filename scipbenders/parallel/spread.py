"""An oracle whose blocks are spread over processes. They keep their LPs, and exchange only x and cuts."""

import time
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any, Protocol

from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.words import Note
from scipbenders.benders.subproblem import Evaluation, Oracle, Query
from scipbenders.isolation.call import POLL_SECONDS
from scipbenders.isolation.child import portable
from scipbenders.oracles.recipe import Recipe

_CANCEL = "cancel"


class Channel(Protocol):
    """Raises EOFError or OSError once the other end is gone."""

    def send(self, message: Any, /) -> None: ...
    def recv(self) -> Any: ...
    def poll(self, timeout: float, /) -> bool: ...


@dataclass(frozen=True)
class _Task:
    """A query with the seconds that are left for it, which a worker needs inside one long LP."""

    query: Query
    seconds: float


class Portion:
    """The blocks of one process. It holds back their solutions until they are asked for."""

    def __init__(self, recipe: Recipe, clock: Clock) -> None:
        self._recipe, self._clock = recipe, clock
        self._oracle: Oracle | None = None
        self._held: dict[bytes, Evaluation] = {}

    def evaluate(self, query: Query) -> Evaluation:
        key = query.x.tobytes()
        if query.send_solution and key in self._held:
            return replace(self._held[key], counts=Counter(), work=0.0)
        self._oracle = self._oracle or self._recipe.build(self._clock)
        evaluation = self._oracle.evaluate(query)
        if query.keep_solution and evaluation.exact:
            self._held = {key: evaluation}
        return evaluation if query.send_solution else replace(evaluation, solutions=[])


class SpreadOracle:
    """This process takes the first portion itself, and also those of the workers that die or never started."""

    def __init__(self, portions: list[Recipe], channels: list[Channel], clock: Clock, note: Note) -> None:
        self._clock, self._note = clock, note
        self._own = [Portion(portion, clock) for portion in (portions[0], *portions[1 + len(channels) :])]
        self._workers = dict(zip(channels, portions[1:], strict=False))
        self._busy: list[Channel] = []

    def evaluate(self, query: Query) -> Evaluation:
        self.cancel()
        for channel in list(self._workers):
            if self._send(channel, _Task(query, self._clock.remaining)):
                self._busy.append(channel)
        evaluations = [portion.evaluate(query) for portion in self._own]
        while self._busy:
            reply = self._await(self._busy[0], self._clock)
            if isinstance(reply, BaseException):
                raise reply
            evaluations.append(reply or self._own[-1].evaluate(query))
        return Evaluation.joined(evaluations)

    def cancel(self) -> None:
        """Ends the round that a stop left unfinished."""
        for channel in self._busy:
            self._send(channel, _CANCEL)
        self._busy = [channel for channel in self._busy if channel in self._workers]
        while self._busy:
            self._await(self._busy[0], Clock())

    def _send(self, channel: Channel, message: Any) -> bool:
        try:
            channel.send(message)
        except OSError:
            self._take_over(channel)
        return channel in self._workers

    def _await(self, channel: Channel, clock: Clock) -> Any:
        try:
            while not channel.poll(POLL_SECONDS):
                clock.check()
            reply = channel.recv()
        except (EOFError, OSError):
            self._take_over(channel)
            reply = None
        self._busy.remove(channel)
        return reply

    def _take_over(self, channel: Channel) -> None:
        self._note("a worker died, and the main process took over its blocks")
        self._own.append(Portion(self._workers.pop(channel), self._clock))


def serve(channel: Channel, recipe: Recipe | None = None) -> Any:
    """Answers queries until something else than a query or a recipe arrives, and returns that."""
    clock = _ListeningClock(channel)
    portion = recipe and Portion(recipe, clock)
    while True:
        message = channel.recv()
        if isinstance(message, Recipe):
            portion = Portion(message, clock)
        elif isinstance(message, _Task) and portion:
            clock.limit_to(message.seconds)
            try:
                reply: Any = portion.evaluate(message.query)
            except Exception as error:
                reply = portable(error)
            channel.send(reply)
        elif message != _CANCEL:
            return message


class _ListeningClock(Clock):
    """Any message in the middle of a round cancels the round."""

    def __init__(self, channel: Channel) -> None:
        super().__init__()
        self._channel, self._next_poll = channel, 0.0

    def check(self, grace: float = 0.0) -> None:
        super().check(grace)
        if (now := time.perf_counter()) > self._next_poll:
            self._next_poll = now + POLL_SECONDS
            if self._channel.poll(0):
                raise Stop(Status.INTERRUPTED)
