"""Pictures, from the `plot` extra. They use no global state of matplotlib, and need no screen."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.util.arrays import Array
from scipbenders.util.atomic import PathLike, check_writable, replacing
from scipbenders.util.errors import InputError, import_extra
from scipbenders.util.events import Event

_FORMATS = (".png", ".pdf", ".svg")
_PIXELS = 500
_BLUE, _ORANGE = (0.12, 0.40, 0.67), (0.90, 0.45, 0.05)


def check_plot_path(path: PathLike) -> None:
    import_extra("matplotlib.figure", "plot")
    if Path(path).suffix.lower() not in _FORMATS:
        raise InputError(f"{path}: a picture must end in {', '.join(_FORMATS)}")
    check_writable(path)


def new_axes(width: float = 6.4, height: float = 4.0) -> Any:
    return import_extra("matplotlib.figure", "plot").Figure((width, height), layout="constrained").subplots()


def finish(axes: Any, path: PathLike | None) -> Any:
    if path is not None:
        check_plot_path(path)
        with replacing(path) as scratch:
            axes.figure.savefig(scratch, dpi=130)
    return axes.figure


def plot_bounds(history: Sequence[Event], path: PathLike | None) -> Any:
    axes = new_axes()
    seconds = [event.seconds for event in history]
    curves = np.array([(event.objective, event.bound) for event in history], float).reshape(-1, 2).T
    for curve, label, colour in zip(curves, ("incumbent", "bound"), (_ORANGE, _BLUE), strict=True):
        axes.step(seconds, curve, where="post", label=label, color=colour, marker="o", markevery=[-1])
    known = curves[np.isfinite(curves)]
    if len(known) > 10 and (spread := np.ptp(ends := np.quantile(known, [0.15, 0.95]))) > 0:
        # The first bounds are so far off that they would flatten the rest.
        axes.set_ylim(
            max(known.min(), ends[0] - spread) - 0.05 * spread, min(known.max(), ends[1] + spread) + 0.05 * spread
        )
    axes.set(xlabel="seconds", ylabel="objective", xlim=(0, None))
    axes.grid(alpha=0.3)
    axes.legend()
    return finish(axes, path)


def plot_fan(values: Array, name: str, path: PathLike | None) -> Any:
    """`values` has a row for each path and a column for each stage."""
    axes, stages = new_axes(), np.flatnonzero(~np.isnan(values).all(axis=0))
    lines = np.nanquantile(values[:, stages], [0.05, 0.25, 0.5, 0.75, 0.95], axis=0)
    for k, label in enumerate(("90% of the paths", "half of the paths")):
        axes.fill_between(stages, lines[k], lines[-1 - k], color=_BLUE, alpha=0.2 * (k + 1), linewidth=0, label=label)
    axes.plot(stages, lines[2], color=_BLUE, label="median")
    axes.set_xlabel("stage")
    axes.set_ylabel(name, parse_math=False)
    axes.legend()
    return finish(axes, path)


def plot_matrix(
    rows: Array, columns: Array, shape: tuple[int, int], master_columns: int, title: str, path: PathLike | None
) -> Any:
    """Nonzeros are binned into pixels, so the cost hardly grows with their number. The master comes first."""
    height, width = (min(max(size, 1), _PIXELS) for size in shape)
    # A narrow master is widened, or it would vanish.
    master_pixels = (
        master_columns
        if width == shape[1]
        else max(master_columns * width // shape[1], min(master_columns, width // 12))
    )
    across = np.interp(columns, [0, master_columns, shape[1]], [0, master_pixels, width]).astype(int)
    image = np.ones((height, width, 3))
    image[rows.astype(np.int64) * height // max(shape[0], 1), across] = np.where(
        (columns < master_columns)[:, None], _ORANGE, _BLUE
    )
    axes = new_axes(6.4, 5.0)
    axes.imshow(image, aspect="auto", interpolation="nearest", extent=(0, width, max(shape[0], 1), 0))
    axes.axvline(master_pixels, color="0.6", linewidth=0.6)
    labels = [f"{master_columns:,} master\ncolumns", f"{shape[1] - master_columns:,} block columns"]
    axes.set_xticks([master_pixels / 2, (master_pixels + width) / 2], labels)
    axes.tick_params(axis="x", length=0)
    axes.set(ylabel="rows", title=title)
    return finish(axes, path)
