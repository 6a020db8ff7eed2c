import random

import networkx as nx
import numpy as np
import pytest
import slattice
from slattice import Circulant


def random_circulant(rng, n):
    elements = rng.sample(range(1, n), rng.randrange(min(n, 5)))
    return Circulant(n, elements, undirected=rng.random() < 0.5)


def as_digraph(c):
    graph = nx.DiGraph((x, (x + s) % c.n) for x in range(c.n) for s in c.connection_set)
    graph.add_nodes_from(range(c.n))
    return graph


def test_isomorphism_and_each_vertex_map_agree_with_networkx():
    rng = random.Random(1)
    found = 0
    for _ in range(1500):
        n = rng.choice([4, 6, 7, 8, 8, 9, 9, 10])
        a, b = random_circulant(rng, n), random_circulant(rng, n)
        images = a.isomorphism(b)
        assert (images is not None) == nx.is_isomorphic(as_digraph(a), as_digraph(b))
        assert (images is not None) == (a.canonical() == b.canonical())
        if images is not None:
            found += 1
            assert sorted(images) == list(range(n))
            assert {(images[x], images[y]) for x, y in as_digraph(a).edges} == set(
                as_digraph(b).edges
            )
    assert found > 100


def test_distances_agree_with_networkx():
    rng = random.Random(2)
    for _ in range(200):
        c = random_circulant(rng, rng.randrange(2, 50))
        graph = as_digraph(c)
        if nx.is_strongly_connected(graph):
            assert c.diameter == nx.diameter(graph) == c.inspect().diameter
            assert c.distance_sum == sum(nx.shortest_path_length(graph, 0).values())
        else:
            assert c.diameter is None


def test_graphs_with_any_labels_go_both_ways():
    rng = random.Random(3)
    for _ in range(100):
        c = random_circulant(rng, rng.randrange(1, 30))
        labels = [rng.choice([str(x), (x, "a"), frozenset([x])]) for x in range(c.n)]
        graph = c.to_networkx(labels)
        shuffled = type(graph)()
        shuffled.add_nodes_from(rng.sample(labels, c.n))
        shuffled.add_edges_from(graph.edges)
        found, vertices = Circulant.recognise(shuffled)
        assert nx.utils.graphs_equal(found.to_networkx(vertices), graph)
    assert Circulant.from_networkx(nx.circulant_graph(13, [1, 5])) == Circulant.parse("C13(1,5)")


@pytest.mark.parametrize(
    "graph, cause",
    [
        (nx.petersen_graph(), "not circulant"),
        (nx.path_graph(3), "not circulant"),
        (nx.Graph([(0, 0)]), "loop"),
        (nx.MultiGraph([(0, 1), (0, 1)]), "parallel"),
        (nx.Graph(), "no vertices"),
        ([1], "networkx"),
    ],
)
def test_other_graphs_are_refused(graph, cause):
    with pytest.raises(ValueError, match=cause):
        Circulant.from_networkx(graph)


def test_sage_graphs_go_both_ways():
    pytest.importorskip("sage.graphs.graph")
    for text in ["C13(1,5)", "Cay(8,{1,2,5})"]:
        c = Circulant.parse(text)
        graph = c.to_sage([f"v{x}" for x in range(c.n)])
        assert graph.size() == c.n * c.valency // (2 if c.is_undirected else 1)
        assert Circulant.from_sage(graph).is_isomorphic(c)


def test_numpy_integers_and_huge_elements_are_taken():
    assert Circulant(np.int64(7), np.array([1, -2], dtype=np.int8)) == Circulant(7, [1 + 7**99, 5])
    assert slattice.count(np.uint8(27), family="graphs") == 928


def test_files_read_in_any_encoding(tmp_path):
    path = tmp_path / "table.csv"
    path.write_text("n,graph\r\n5,Dhc\r\n", encoding="utf-16")
    assert slattice.read_circulants(path) == (Circulant(5, [1, 4]),)
    assert Circulant.parse(Circulant(5, [1, 2]).write("graph6")) == Circulant(5, [1, 2])
