"""A small file cannot ask for much time, memory or stack, and the limits hold for every file that is read."""

import gzip
import io
import zipfile
from pathlib import Path

import numpy as np
import pytest
from test_stops import expiring_clock

from scipbenders import InputError, evaluate, load_policy, read, solve, value
from scipbenders.io.reading import read_source
from scipbenders.util.clock import Stop

BLANKS = gzip.compress(b" " * 2_000_000)
FACILITY = "instances/facility.mps"


def nl(columns, body):
    header = f"g3 1 1 0\n{columns} 0 1 0 0\n0 1\n0 0\n0 {columns} 0\n0 0 0 1\n0 0 0 0 0\n0 0\n0 0\n0 0 0 0 0\n"
    return header + body + "b\n" + "0 0 1\n" * columns


def cip(constraint):
    column = "  [continuous] <x>: obj=1, original bounds=[0,9]"
    return f"STATISTICS\nOBJECTIVE\n  Sense : minimize\nVARIABLES\n{column}\nCONSTRAINTS\n  {constraint}\nEND\n"


def test_a_discounted_sum_in_horners_form(here):
    count = 15_000
    nested = "".join(f"o0\nv{j}\no2\nn0.9999\n" for j in range(count - 1))
    Path("m.nl").write_text(nl(count, f"O0 0\n{nested}v{count - 1}\n"))
    assert read("m.nl").cost == pytest.approx(0.9999 ** np.arange(count))
    with pytest.raises(Stop):
        read_source("m.nl", 99, expiring_clock(3))


BEYOND_A_LIMIT = {
    "deep.nl": (nl(1, "O0 0\n" + "o16\n" * 100_001 + "v0\n"), "nested more than 100,000"),
    "digits.nl": (nl(1, f"O0 0\nv{'9' * 5000}\n"), "expected a whole number"),
    "count.nl": (nl(1, "O0 0\nv0\n").replace("\n1 0 1", f"\n{10**12} 0 1"), "counts more than the file can hold"),
    "deep.sof.json": ("[" * 101 + "]" * 101, "nested more than 100"),
    "options.json": ('{"a":' * 100_000, "nested more than 100"),
    "deep.cip": (cip(f"[nonlinear] <c>: {'(' * 100_000}<x>{')' * 100_000}^2 <= 1;"), "nested more than 1,000"),
    "long.mps": (f"ROWS\n N {'c' * 1025}\nCOLUMNS\nENDATA\n", "line 2.*longer than 1,024"),
}


@pytest.mark.parametrize("name", BEYOND_A_LIMIT)
def test_what_passes_a_limit_is_refused(name, tmp_path):
    text, cause = BEYOND_A_LIMIT[name]
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=f"{name}.*{cause}"):
        read(tmp_path / name)


@pytest.mark.parametrize(
    ("name", "source", "argument"),
    [
        ("structure.txt", ".", None),
        ("options.json", ".", None),
        ("m.smps", "m.smps", None),
        ("m.col", "m.nl", None),
        ("m.sol", FACILITY, "start"),
        ("m.dec", FACILITY, "decomposition"),
        ("m.ann", FACILITY, "decomposition"),
    ],
)
def test_the_size_limit_holds_for_every_file(name, source, argument, here):
    Path("m.nl").write_text(nl(1, "O0 0\nv0\n"))
    Path(name).write_bytes(BLANKS)
    with pytest.raises(InputError, match=f"{name}: more than 1 MB"):
        solve(source, max_file_mb=1, time_limit=20, **({argument: name} if argument else {}))


def test_the_time_limit_holds_while_a_file_is_unpacked(here):
    Path("m.sof.json.gz").write_bytes(BLANKS)
    with pytest.raises(Stop):
        read_source("m.sof.json.gz", 99, expiring_clock(2))


def test_saved_arrays_are_no_larger_than_the_limit_or_their_file(here):
    np.savez_compressed("large.npz", numbers=np.zeros(200_000))
    np.lib.format.write_array_header_1_0(
        header := io.BytesIO(), {"descr": "<f8", "fortran_order": False, "shape": (10**13,)}
    )
    with zipfile.ZipFile("hollow.npz", "w") as archive:
        archive.writestr("format.npy", header.getvalue())
    for name, cause in (("large.npz", "more than 1 MB"), ("hollow.npz", "declares more numbers than it holds")):
        with pytest.raises(InputError, match=cause):
            solve(FACILITY, checkpoint=name, max_file_mb=1, time_limit=20)
        with pytest.raises(InputError, match=cause):
            load_policy(name, "instances/bakery.sto", max_file_mb=1)


def test_evaluate_and_value_stop_while_they_read(here):
    Path("m.sof.json.gz").write_bytes(gzip.compress(b" " * 30) * 1_000_000)  # so many members take seconds to unpack
    assert evaluate("m.sof.json.gz", {}, time_limit=0).status == "time_limit"
    assert "before the model had been read" in value("m.sof.json.gz", time_limit=0).notes[0]
