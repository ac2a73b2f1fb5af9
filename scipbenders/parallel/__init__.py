"""Runs work in other processes, which are children of this one or MPI ranks. Knows nothing of Benders.

`protocol.py` has the messages, and `serving.py` the loop that another process runs. A `Worker` is that process as this
one sees it. A `WorkerPool` is several workers, and a `Call` is a worker with a single order.
"""
