"""Cayley graphs and their recognition, from Python."""

import pickle

import networkx
import pytest
import slattice
from slattice import Cayley


def test_a_cayley_graph_behaves_as_a_circulant_does():
    cube = Cayley("D8", ["r", "s"], undirected=True)
    assert cube == Cayley.parse("Cay(D8,{r,r^-1,s})") == pickle.loads(pickle.dumps(cube))
    assert networkx.is_isomorphic(cube.to_networkx(), networkx.hypercube_graph(3))
    assert (cube.valency, cube.diameter, cube.girth, cube.aut_order) == (3, 3, 4, 48)
    assert cube.ring().aut_order == 48
    assert cube.scheme().valencies == (1, 3, 3, 1)
    assert networkx.is_isomorphic(
        networkx.from_graph6_bytes(cube.write("graph6").encode()), cube.to_networkx()
    )


def test_a_map_between_graphs_over_different_groups_keeps_the_edges():
    first, second = Cayley("D8", ["r*s", "s"]), slattice.Circulant.parse("C8(1)")
    image = first.isomorphism(second)
    assert all(
        second.to_networkx().has_edge(image[x], image[y]) for x, y in first.to_networkx().edges
    )


def test_a_witness_is_isomorphic():
    squares = Cayley("Z4xZ2", ["(1,0)", "(3,0)"])
    found = squares.inspect()
    assert found.ci is False
    assert squares.is_isomorphic(Cayley(squares.group, found.ci_witness))


def test_bad_elements_are_refused_by_name():
    for elements, cause in ((["t"], "'t' is no element"), (["r^4"], "loop"), ([8], "no element")):
        with pytest.raises(slattice.InputError, match=cause):
            Cayley("D8", elements)


def test_recognition_gives_graphs_that_are_the_given_one():
    graph = networkx.hypercube_graph(3)
    found = slattice.recognise(graph)
    assert [form.small_group for form in found.groups] == [(8, 2), (8, 3), (8, 5)]
    for form in found.groups:
        renamed = networkx.relabel_nodes(graph, dict(zip(found.vertices, form.map, strict=True)))
        assert networkx.utils.edges_equal(renamed.edges, form.graph().to_networkx().edges)
    assert slattice.recognise(graph, over="Q8").cayley is False
    assert not slattice.recognise(networkx.path_graph(3)).vertex_transitive


def test_one_valency_needs_no_lattice():
    graphs = list(slattice.generate(over="S5", valency=3, family="graphs", connected=True))
    assert len(graphs) == slattice.count(over="S5", valency=3, family="graphs", connected=True)
    assert not any(a.is_isomorphic(b) for i, a in enumerate(graphs) for b in graphs[:i])
    assert len({graph.group for graph in slattice.generate(8, over="all")}) > 1
