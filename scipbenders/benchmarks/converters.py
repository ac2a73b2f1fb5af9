"""Reads the public benchmark formats: OR-Library `cap` files, and Canad `.dow` files with their scenarios."""

from pathlib import Path

import numpy as np

from scipbenders import InputError
from scipbenders.benchmarks.formulations import Arcs, Sites
from scipbenders.io.text import read_text
from scipbenders.io.tokens import parse_number
from scipbenders.util.arrays import Array


def read_cap(path: Path, capacity: float | None) -> Sites:
    """`capacity` replaces every site's. The large files have the word "capacity" there, and need it."""
    text = read_text(path)
    if capacity is None and "capacity" in text:
        raise InputError(f"{path}: the file leaves the capacities open; give capacity (--capacity)")
    numbers = _numbers(path, text.replace("capacity", "0"))
    count, customers = _sizes(path, numbers, 2)
    sites, rows = _tables(path, numbers[2:], (count, 2), (customers, count + 1))
    return Sites(sites[:, 0] if capacity is None else np.full(count, capacity), sites[:, 1], rows[:, 0], rows[:, 1:])


def read_dow(path: Path) -> Arcs:
    text = read_text(path)
    numbers = _numbers(path, text if text.lstrip()[0].isdigit() else text.replace(text.split()[0], "", 1))
    nodes, count, goods = _sizes(path, numbers, 3)
    arcs, trips = _tables(path, numbers[3:], (count, 7), (goods, 3))
    ends = np.r_[arcs[:, :2], trips[:, :2]]
    if not np.isin(ends, np.arange(1, nodes + 1)).all():
        raise InputError(f"{path}: a node is not one of 1 to {nodes}")
    (tail, head), (origin, destination) = (part.T for part in np.split(ends.astype(int) - 1, [count]))
    return Arcs(nodes, tail, head, arcs[:, 2], arcs[:, 3], arcs[:, 4], origin, destination, trips[:, 2])


def read_demands(path: Path, commodities: int) -> tuple[Array, Array]:
    """The demands and probabilities, from a count followed by a probability and the demands of each scenario."""
    numbers = _numbers(path, read_text(path))
    (table,) = _tables(path, numbers[1:], (_sizes(path, numbers, 1)[0], commodities + 1))
    return table[:, 1:], table[:, 0]


def _numbers(path: Path, text: str) -> Array:
    words = [(number, word) for number, line in enumerate(text.splitlines(), 1) for word in line.split()]
    values = np.array([parse_number(word) for _, word in words])
    for wrong in np.flatnonzero(~np.isfinite(values))[:1]:
        raise InputError(f"{path}, line {words[wrong][0]}: {words[wrong][1][:40]!r} is not a number")
    return values


def _sizes(path: Path, numbers: Array, count: int) -> list[int]:
    sizes = numbers[:count]
    if len(sizes) < count or (sizes < 1).any() or (sizes % 1).any():
        raise InputError(f"{path}: the file must start with its sizes, {count} positive whole numbers")
    return [int(size) for size in sizes]


def _tables(path: Path, numbers: Array, *shapes: tuple[int, int]) -> list[Array]:
    sizes = [rows * columns for rows, columns in shapes]
    if len(numbers) != sum(sizes):
        raise InputError(f"{path}: expected {sum(sizes):,} numbers after the sizes, found {len(numbers):,}")
    return [part.reshape(shape) for part, shape in zip(np.split(numbers, np.cumsum(sizes)[:-1]), shapes, strict=True)]
