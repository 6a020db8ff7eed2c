"""The fusions of schemes, from Python."""

import pickle

import pytest
import slattice

PENTAGON = "(1,2,3,4,5),(2,5)(3,4)"


def test_each_kind_of_source():
    assert [ring.basic_sets for ring in slattice.rings(orbitals=PENTAGON)] == [
        ((0,), (1, 2)),
        ((0,), (1,), (2,)),
    ]
    assert slattice.count(10, vertex_transitive=True, family="graphs") == 22  # OEIS A006799
    assert slattice.count_rings(over="S5", central=True) == 5  # Lamar
    assert slattice.count_rings(fusions="J(8,4)") == 4
    assert slattice.count_rings(fusions=b'!"##!""#!\n') == 2
    assert slattice.verify(fusions="H(3,2)").agrees


def test_a_matrix_keeps_its_own_numbers():
    lattice = slattice.lattice(fusions=[[7, 1, 2], [2, 7, 1], [1, 2, 7]])
    assert lattice.ring(1).basic_sets == ((7,), (1, 2))
    assert lattice.counts == slattice.lattice(3).counts
    assert slattice.load(lattice.write("json")).rings == lattice.rings
    with pytest.raises(slattice.InputError, match="not coherent"):
        slattice.rings(fusions=[[0, 1, 0], [1, 0, 1], [0, 1, 0]])


def test_the_fusions_of_a_ring_are_its_subrings():
    rings = slattice.rings(over="D8")
    for ring in rings[::5]:
        assert slattice.count_rings(fusions=ring) == sum(other <= ring for other in rings)


def test_the_petersen_graph_has_its_parameters():
    (ring,) = slattice.rings(fusions="J(5,2)", where="strongly-regular")
    assert ring.strongly_regular[1] == (10, 3, 0, 1)
    assert ring.intersection_arrays[2] == ((3, 2), (1, 1))
    assert (ring.n, ring.aut_order, ring.scheme().multiplicities) == (10, 120, (1, 4, 5))


def test_the_finest_supercharacters_are_the_characters_times_their_degrees():
    table = slattice.rings(over="S3", central=True)[-1].scheme().supercharacters
    assert sorted(table) == [(1, -1, 1), (1, 1, 1), (4, 0, -2)]


def test_ranks_and_classes():
    every = slattice.rings(over="Z4xZ2")
    assert slattice.rings(over="Z4xZ2", rank=range(3, 5)) == [r for r in every if r.rank in (3, 4)]
    classes = slattice.lattice(over="Z4xZ2", up_to="isomorphism")
    assert sum(map(classes.class_size, classes.ids)) == len(every)


def test_generation_gives_as_many_as_the_count():
    lines = list(slattice.generate(8, vertex_transitive=True, family="graphs"))
    assert len(set(lines)) == 14  # OEIS A006799
    assert len(list(slattice.generate(over="Q8"))) == slattice.count(over="Q8")


def test_fusions_and_their_rings_can_be_pickled():
    ring = slattice.rings(orbitals=PENTAGON)[1]
    classes = slattice.Fusions(over="A4", central=True)
    for value in (
        ring,
        classes,
        slattice.lattice(over=classes),
        slattice.Fusions(fusions=b"J(4,2)\nH(1,6)"),
    ):
        assert pickle.loads(pickle.dumps(value)) == value


def test_a_resumed_search_does_only_the_missing_parts(tmp_path):
    plain = slattice.Group("D46")
    expected = slattice.count_rings(over=plain)
    assert plain.resuming(tmp_path) == plain
    assert slattice.count_rings(over=plain.resuming(tmp_path)) == expected
    lost, *kept = sorted(tmp_path.iterdir())
    written = [path.stat().st_ino for path in kept]
    lost.unlink()
    assert slattice.count_rings(over=plain.resuming(str(tmp_path))) == expected
    assert lost.exists()
    assert [path.stat().st_ino for path in kept] == written != []

    cube = slattice.Fusions(fusions="H(3,2)").resuming(tmp_path / "cube")
    assert slattice.count_rings(over=cube) == slattice.count_rings(fusions="H(3,2)")
    assert len(list((tmp_path / "cube").iterdir())) == 1
    for folder in ("", "a\0b", 3):
        with pytest.raises((slattice.InputError, TypeError), match="folder"):
            plain.resuming(folder)
