"""Keeps dense algebra on one core. BLAS would wake all cores and leave them spinning, while the workers need them."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from threadpoolctl import ThreadpoolController

_controller = cache(ThreadpoolController)  # it looks through all loaded libraries, which takes milliseconds
_LOCK = threading.RLock()  # two threads would restore each other's limit


@contextmanager
def one_blas_thread() -> Iterator[None]:
    with _LOCK, _controller().limit(limits=1, user_api="blas"):
        yield
