"""Measures the time, the memory and the messages of a `BlockModel`. Run nothing else meanwhile.

mpiexec -n RANKS python instances/scaling.py BLOCKS

Ten kinds of plant supply 50 resources. Each block makes 100 to 300 products from them, with recipes of its own, so
2,000 blocks have over 20 million nonzeros. Memory is each rank's peak, above its peak after a solve of one block.
"""

import pickle
import resource
import sys
from typing import Any

import numpy as np
from mpi4py import MPI

import scipbenders
from scipbenders import BlockModel, Problem

PLANTS, RESOURCES = [f"plant{j}" for j in range(10)], 50
YIELDS = np.random.default_rng(0).uniform(0, 1, (RESOURCES, len(PLANTS))) ** 3


def model(count: int) -> BlockModel:
    def make(k: int) -> tuple[Problem, float]:
        random = np.random.default_rng([1, k])
        products = 100 + 200 * k // count  # so the later blocks are the larger ones
        recipes, demands = random.uniform(0.1, 1, (RESOURCES, products)), random.uniform(0, 400 / products, products)
        block = Problem(
            np.r_[np.zeros(len(PLANTS)), -random.uniform(1, 9, products)],
            constraints=(np.c_[-YIELDS, recipes], -np.inf, 10),
            bounds=(0, np.r_[np.full(len(PLANTS), np.inf), demands]),
            names=[*PLANTS, *(f"product{j}" for j in range(products))],
        )
        return block, 1 / count

    return BlockModel(Problem(YIELDS.mean(axis=0) * 6, bounds=(0, 100), names=PLANTS), count, make)


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def measure(count: int) -> None:
    sent: list[int] = []

    def counting_dumps(*arguments: Any) -> bytes:
        sent.append(len(data := pickle.dumps(*arguments)))
        return data

    scipbenders.solve(model(1), mpi=True, time_limit=60)
    empty = peak_megabytes()
    MPI.pickle.__init__(counting_dumps, pickle.loads)
    result = scipbenders.solve(model(count), mpi=True, time_limit=600)
    ranks = MPI.COMM_WORLD.gather((round(peak_megabytes() - empty), len(sent), int(np.median(sent or [0])), sum(sent)))
    if ranks:
        print(result, f"rounds     {result.statistics.evaluations}", sep="\n")
        for rank, (megabytes, messages, usual, total) in enumerate(ranks):
            print(f"rank {rank}: {megabytes} MB; sent {messages} messages, median {usual} bytes, {total} in all")


if __name__ == "__main__":
    measure(int(sys.argv[1])) if len(sys.argv) == 2 else sys.exit(__doc__)
