"""The pool of workers by itself, on states that are plain lists."""

import os
import signal
import sys
import time
from functools import partial

import pytest
from conftest import children

from scipbenders.parallel.pool import WorkerPool
from scipbenders.util.clock import Clock, Stop

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="looks for child processes in /proc")


def new_state(number, clock, _source):
    return [number, clock]


def own_number(state):
    return state[0]


def process_id(_state):
    return os.getpid()


def work_for_ever(state):
    while True:
        state[1].check()
        time.sleep(0.001)


def fail_after(seconds, state):
    time.sleep(seconds)
    raise Stop(state[0])


@pytest.fixture
def notes():
    return []


@pytest.fixture
def pool(notes):
    with WorkerPool(lambda number: partial(new_state, number), Clock(30), notes.append) as pool:
        pool.grow(3)
        yield pool
    assert children() == []


def test_a_slow_worker_holds_up_no_other(pool):
    pool.submit(1, work_for_ever)
    for number in (2, 0, 2):
        pool.submit(number, own_number)
        replier, reply = pool.next_reply()
        assert (replier, reply.result()) == (number, number)


def test_orders_to_the_main_process_do_not_crowd_out_the_replies_of_others(pool):
    pool.submit(1, own_number)
    replier = 0
    clock = Clock(30)
    while replier == 0:
        clock.check()
        pool.submit(0, own_number)
        replier, _ = pool.next_reply()


def test_a_new_order_cancels_the_one_before_and_gets_its_own_reply(pool, notes):
    for number in range(3):
        pool.submit(number, work_for_ever)
    assert list(pool.ask({2: own_number, 1: own_number}).items()) == [(2, 2), (1, 1)]
    assert notes == []


def test_of_several_errors_that_of_the_first_worker_is_raised(pool):
    with pytest.raises(Stop) as caught:
        pool.ask({1: partial(fail_after, 0.05), 2: partial(fail_after, 0.0)})
    assert caught.value.status == 1


def test_the_order_of_a_worker_that_dies_is_carried_out_here(pool, notes):
    victim = pool.ask({1: process_id})[1]
    os.kill(victim, signal.SIGSTOP)
    pool.submit(1, process_id)
    os.kill(victim, signal.SIGKILL)
    assert pool.next_reply()[1].result() == os.getpid()
    assert notes == ["a worker died (signal 9, Killed), and the main process took over its blocks"]
    assert pool.ask_all(own_number) == [0, 1, 2] and not pool.is_intact
