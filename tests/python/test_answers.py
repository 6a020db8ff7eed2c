import copy
import doctest
import json
import math
import os
import pickle
import subprocess
from pathlib import Path
from types import SimpleNamespace

import networkx as nx
import pytest
import slattice
from slattice import Circulant, Group, Ring

ROOT = Path(__file__).parents[2]


def program(*words):
    return subprocess.check_output([os.environ.get("SLATTICE", "slattice"), *words])


def test_the_four_totals_of_the_thesis():
    assert [
        slattice.count(n, family=family) for n in (27, 125) for family in ("graphs", "digraphs")
    ] == [928, 3728891, 92233720411499283, 212676479325586539710725989876778596]


def test_integers_of_any_size_are_exact():
    p = 100_003  # Turner's formula, by Burnside's lemma
    assert slattice.count(p) * (p - 1) == sum(2 ** math.gcd(k, p - 1) for k in range(p - 1))
    assert Circulant(3000).aut_order == math.factorial(3000)


@pytest.mark.parametrize("over", [None, "D8", "Z4xZ2"])
def test_a_lattice_equals_the_programs(over, tmp_path):
    lattice = slattice.lattice(over=over) if over else slattice.lattice(12)
    saved = program(*(["--over", over] if over else ["--n", "12"]), "--json")
    for ring, row in zip(lattice, json.loads(saved)["rings"], strict=True):
        for each in (ring, Ring(row["basic_sets"], over)):
            assert each == ring
            assert (each.aut_order, each.index) == (int(row["aut_order"]), row["index"])
            assert (list(each.properties), each.construction) == (
                row["properties"],
                row["construction"],
            )
        assert [lattice.id_of(cover) for cover in lattice.covers(ring)] == row["covers"]
        assert lattice.share(ring, "graphs") == int(row["shares"]["graphs"])
        if over is None:
            assert lattice.id_of(ring.dual()) == row["dual"]
    lattice.save(tmp_path / "saved.json")
    assert (tmp_path / "saved.json").read_bytes() == saved
    assert slattice.load(tmp_path / "saved.json").rings == lattice.rings
    assert slattice.count(load=saved) == lattice.counts["digraphs"]
    assert slattice.verify(load=saved)


def test_the_order_of_rings_is_that_of_the_diagram():
    lattice = slattice.lattice(16)
    graph = lattice.to_networkx()
    for id, ring in graph.nodes(data="ring"):
        assert {lattice.ring(other) for other in nx.descendants(graph, id)} == {
            r for r in lattice if r < ring
        }


def test_generation_counts_and_shares_agree():
    for family in ("graphs", "oriented", "self_complementary_digraphs"):
        shards = [list(slattice.generate(15, family=family, shard=(i, 3))) for i in range(3)]
        assert (
            len(set().union(*shards)) == sum(map(len, shards)) == slattice.count(15, family=family)
        )
    assert sum(slattice.count(12, by_aut_order=True).values()) == slattice.count(12)
    lattice = slattice.lattice(9, polynomials=True)
    assert tuple(
        map(sum, zip(*(lattice.polynomials(r)[1] for r in lattice), strict=True))
    ) == slattice.count(9, by_valency=True)
    assert slattice.count(8, over="all", family="graphs") == 14  # OEIS A185959
    assert "Total" in slattice.explain(9)


def test_values_are_immutable_hashable_and_pickle():
    c = Circulant.parse("C8(1,2)")
    for value in (
        c,
        c.ring(),
        c.scheme(),
        c.inspect(sets=True),
        Group("S3"),
        slattice.rings(over="Q8")[3],
        slattice.rings(6),
        slattice.lattice(over="S3"),
        slattice.optimal(13, 4),
        slattice.verify(6),
    ):
        for twin in (pickle.loads(pickle.dumps(value)), copy.deepcopy(value)):
            assert twin == value and hash(twin) == hash(value)
        assert " at 0x" not in repr(value)
    with pytest.raises(AttributeError):
        c.n = 9


def test_a_notebook_gets_pictures():
    assert (
        "<svg" in slattice.lattice(27)._repr_svg_() and slattice.lattice(27)._repr_html_() is None
    )
    assert (
        "<iframe" in slattice.lattice(32)._repr_html_()
        and slattice.lattice(32)._repr_svg_() is None
    )
    assert "<svg" in Circulant(7, [1, 2])._repr_svg_()


def test_the_examples_run():
    results = [
        doctest.testmod(module)
        for name, module in vars(slattice).items()
        if type(module) is type(slattice) and name != "_core"
    ]
    results += [doctest.testmod(slattice)]
    for page in ("README.md", "docs/python.md"):
        text = (ROOT / page).read_text(encoding="utf-8").replace("```", "")
        results.append(
            doctest.DocTestRunner().run(
                doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
            )
        )
    assert sum(result.attempted for result in results) > 30
    assert sum(result.failed for result in results) == 0


def test_symmetric_rings_count_the_graphs_and_nothing_directed():
    path = ROOT / "data/z27-symmetric.json"
    assert slattice.count(load=path, family="graphs") == 928
    for family in ("digraphs", "oriented", "tournaments", "self_complementary_digraphs"):
        with pytest.raises(slattice.InputError, match="undirected families only"):
            slattice.count(load=path, family=family)


@pytest.mark.parametrize("over", [None, "Z2"])
def test_a_ring_is_a_partition_of_the_whole_group(over):
    for sets in ([[1]], [[0, 1], [1, 0]]):
        with pytest.raises(slattice.InputError):
            Ring(sets, over)


def test_verify_takes_the_rings_and_families_that_it_needs():
    assert slattice.verify(27, family="graphs", max_rings=8).rings == 8  # as in the thesis
    assert len(slattice.verify(9).families) == 6
    assert len(slattice.verify(9, where="normal").families) == 4
    assert len(slattice.verify(over="S3").families) == 6
    assert len(slattice.verify(load=ROOT / "data/z27-symmetric.json").families) == 2


def test_a_page_shows_a_command_only_if_there_is_one():
    named = pickle.loads(pickle.dumps(slattice.lattice(over="S3", max_rings=99)))
    assert b'"command": "slattice scheme --over S3 --max-rings 99 --id ID"' in named.write("html")
    for unnamed in (slattice.lattice(over=[[0, 1], [1, 0]]), slattice.load(b"[[0],[1]]")):
        assert b'"command": ""' in unnamed.write("html")


def test_over_a_cyclic_group_each_ring_is_a_class():
    assert slattice.rings(12, up_to="isomorphism") == slattice.rings(12)
    assert slattice.count_rings(12, up_to="automorphisms") == 32  # OEIS A270789


def test_one_ring_needs_no_search():
    # The search over Z_2^6 takes minutes.
    ring = slattice.Ring([[0], range(1, 32), range(32, 64)], over="Z2^6")
    assert (ring.aut_order, ring.construction) == (2 * math.factorial(32) ** 2, "wreath 32")
    assert ring.dual().rank == 3
    with pytest.warns(UserWarning, match="not decided"):
        assert "schurian" in ring.properties


def test_verify_names_the_counts_without_a_second_witness():
    digraphs = slattice.verify(over="S4", family="digraphs").families[0]
    assert (digraphs.count, digraphs.methods, digraphs.second_witness) == (
        351680,
        ("structural",),
        False,
    )
    assert digraphs.up_to_automorphisms == 355968


def test_a_table_keeps_its_own_numbers_in_named_sets():
    with pytest.warns(UserWarning, match="identity of the table is 1"):
        group = slattice.Group([[2, 0, 1], [0, 1, 2], [1, 2, 0]])
    coarsest = slattice.rings(over=group)[0]
    assert coarsest.named_sets == (("1",), ("0", "2"))
    assert slattice.Ring(coarsest.named_sets, over=group) == coarsest


def test_a_group_can_be_looked_at():
    square = slattice.Group("D8")
    assert (square.abelian, square.aut_order, square.small_group) == (False, 8, (8, 3))
    assert "D16" in square.remark
    assert len(slattice.groups(16)) == 14

    class FromSympy:
        generators = (SimpleNamespace(array_form=[1, 2, 0]), SimpleNamespace(array_form=[1, 0, 2]))

    assert slattice.Group(FromSympy()) == slattice.Group("S3")


def test_records_name_the_classes():
    records = slattice.rings(over="Z4xZ2").records()
    assert len({row["cayley_class"] for row in records}) == 17
    assert len({row["isomorphism_class"] for row in records}) == 13
    last = slattice.Ring(records[-1]["basic_sets"], over="Z4xZ2")
    assert last.cayley_class == last.isomorphism_class == 28


def test_a_text_is_no_truth_value():
    for call in (
        lambda: slattice.count(8, connected="no"),
        lambda: slattice.rings(8, symmetric="false"),
        lambda: slattice.Circulant(8, [1], undirected="no"),
    ):
        with pytest.raises(TypeError, match="True or False"):
            call()


def test_an_unwritten_jump() -> None:
    paley = Circulant(13, [1, 5], undirected=True)
    assert Circulant.parse("C13(5)", with_jump=1) == paley
    table = b"N,s,diameter\n13,5,2\n"
    assert slattice.read_circulants(table, undirected=True, with_jump=1) == (paley,)
    # At order 12, only C12(2,3) has diameter 2 and valency 4.
    assert slattice.optimal(12, 4).diameter == 2
    assert slattice.optimal(12, 4, with_jump=1).diameter == 3
