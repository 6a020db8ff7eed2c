import contextlib
import itertools
import os
import signal
import subprocess
import sys
import threading
import time

import pytest
import slattice
from slattice import Circulant, Group, Ring

ODD_VALUES = [
    None,
    -1,
    0,
    1,
    6,
    2**31,
    10**5000,
    2.5,
    True,
    "",
    "x",
    "\udc80\0",
    b"\xff",
    [],
    [[]],
    [[0], [0]],
    [[1, 0], [0]],
    [0, 9],
    {},
    (3, 2),
]

CALLS = [
    (slattice.count, {"n": 6}, "n over family up_to where valency method max_rings"),
    (slattice.count, {"over": "S3"}, "n family up_to where valency method"),
    (slattice.rings, {"n": 6}, "n over where up_to max_rings"),
    (slattice.count_rings, {"over": "S3"}, "over where up_to"),
    (slattice.lattice, {"n": 6}, "n below above family groups where"),
    (slattice.verify, {"n": 6}, "n family where groups up_to"),
    (slattice.generate, {"n": 6}, "n family valency shard where"),
    (slattice.optimal, {"n": 9, "valency": 4}, "n valency by first shard"),
    (slattice.largest, {"valency": 3, "diameter": 2}, "valency diameter"),
    (slattice.explain, {"n": 6}, "n family"),
    (slattice.load, {"source": b"[[0],[1]]"}, "over family"),
    (Circulant, {"n": 7, "connection_set": [1]}, "n connection_set"),
    (Circulant.parse, {"text": "1,2", "n": 7}, "text n form"),
    (Ring, {"basic_sets": [[0], [1]]}, "basic_sets over"),
    (Ring, {"over": "Z2"}, "basic_sets"),
    (Group, {}, "description"),
    (slattice.lattice(6).write, {}, "format"),
    (slattice.lattice(6).covers, {}, "ring"),
]


def test_a_bad_argument_raises_nothing_but_a_value_error():
    refused = 0
    for function, good, names in CALLS:
        for name, value in itertools.product(names.split(), ODD_VALUES):
            try:
                function(**{**good, name: value})
            except slattice.InputError as error:
                refused += isinstance(error, ValueError)
    assert refused > 900


def test_limits_have_a_class_of_their_own():
    for call in (
        lambda: slattice.count(10**7),
        lambda: slattice.rings(2048),
        lambda: Group("S7"),
        lambda: slattice.count(over="S5"),
        lambda: slattice.generate(10**30),
    ):
        with pytest.raises(slattice.LimitError):
            call()


@pytest.mark.parametrize(
    "call",
    [
        lambda: slattice.optimal(3000, 12),
        lambda: slattice.count(7776, by_valency=True),
        lambda: slattice.count(over="D62"),
        lambda: slattice.lattice(1024),
    ],
)
def test_long_calls_let_other_threads_run_and_stop_on_ctrl_c(call):
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        call()
    signal.signal(signal.SIGINT, previous)


def test_abandoned_iterators_leave_no_threads():
    def threads():
        return len(os.listdir("/proc/self/task"))

    slattice.count(720720)
    before = threads()
    for _ in range(30):
        assert next(slattice.generate(60)).n == 60
        slattice.generate(60)
    with contextlib.closing(slattice.generate(60)) as classes:
        next(classes)
    del classes
    time.sleep(0.1)
    assert threads() <= before + os.cpu_count()


def test_the_interpreter_ends_with_an_iterator_open():
    script = "import slattice; g = slattice.generate(60); print(next(g).n)"
    assert subprocess.check_output([sys.executable, "-c", script], timeout=60) == b"60\n"


def test_a_graph_that_is_no_circulant_has_a_class_of_its_own():
    petersen = "IheA@GUAo"
    with pytest.raises(slattice.NotCirculantError):
        Circulant.parse(petersen)
    with pytest.raises(slattice.NotCirculantError, match="graph 2"):
        slattice.read_circulants(f"C5(1)\n{petersen}\n".encode())


@pytest.mark.skipif(os.geteuid() == 0, reason="root may write any file")
def test_a_read_only_file_is_not_replaced(tmp_path):
    kept = tmp_path / "kept.json"
    kept.write_text("mine")
    kept.chmod(0o444)
    with pytest.raises(PermissionError):
        slattice.lattice(6).save(kept)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
