"""Named graphs with large groups, and the table of strongly regular Cayley graphs."""

import csv
import math
import os
import subprocess
import sys
from pathlib import Path

import pytest
import slattice
from named_graphs import GRAPHS, shuffled

ROOT = Path(__file__).parents[2]
IS_DEEP = bool(os.environ.get("SLATTICE_DEEP_TESTS"))
REFERENCE = (ROOT / "data/reference/unpublished-regular-subgroups.tsv").read_text()
BY_GAP = dict(line.split("\t") for line in REFERENCE.splitlines() if not line.startswith("#"))
TABLE = (ROOT / "data/groups/strongly-regular.csv").read_text().splitlines()


def chosen(names, quick):
    return [name for name in names if IS_DEEP or name in quick]


def recognised(name):
    """Each labelling that comes back is checked here."""
    graph = shuffled(GRAPHS[name]())
    found = slattice.recognise(graph)
    for form in found.groups:
        element = dict(zip(found.vertices, form.map, strict=True))
        assert sorted(form.map) == list(range(len(graph)))
        for x in graph:
            reached = {form.table[element[x]][s] for s in form.connection_set}
            assert reached == {element[y] for y in graph[x]}
    return found


@pytest.mark.parametrize(
    "name",
    chosen(BY_GAP, {"Hoffman-Singleton", "PG(2,4)", "W(3,4)", "K(8,3)", "PG(3,4)", "W(7,2)"}),
)
def test_the_groups_are_those_that_gap_finds(name):
    found = recognised(name)
    assert found.complete
    assert (" ".join(str(form.small_group[1]) for form in found.groups) or "-") == BY_GAP[name]


@pytest.mark.parametrize("name", chosen([name for name in GRAPHS if name[:2] == "H("], {"H(3,3)"}))
def test_a_hamming_graph_is_a_cayley_graph(name):
    assert recognised(name).cayley


@pytest.mark.parametrize("n", chosen([11, 16, 19, 23, 25], {11}))
def test_a_triangular_graph_follows_the_theorem(n):
    # That needs a sharply 2-homogeneous group, so n is a prime power 3 mod 4 (Kantor, 1972).
    # J(25,2) is past the limit.
    assert recognised(f"J({n},2)").cayley == {16: False, 25: None}.get(n, True)


def test_the_incidence_graph_of_a_plane_has_its_verdict():
    assert slattice.Cayley.parse("Cay(D42,{s,r*s,r^4*s,r^14*s,r^16*s})").inspect().ci is not None


def test_the_table_meets_the_figures_of_brady():
    # arXiv:2406.09550. The first is exact, and the others are lower bounds.
    groups = {(int(row["n"]), int(row["k"])): int(row["groups"]) for row in csv.DictReader(TABLE)}
    assert groups[64, 18] == 73
    least = {(64, 14): 168, (64, 21): 139, (64, 27): 184, (64, 28): 184, (81, 16): 8}
    least |= {(81, 20): 4, (81, 24): 10, (81, 30): 4, (81, 32): 10, (81, 40): 6}
    least |= {(100, 18): 8, (100, 22): 4, (100, 27): 8, (100, 36): 2, (100, 44): 2, (100, 45): 2}
    assert all(groups[key] >= bound for key, bound in least.items())


def test_the_table_has_the_paley_graphs_of_prime_order():
    # Bridges and Mena (1979): they are the only primitive strongly regular circulants.
    primes = [p for p in range(2, 65) if math.gcd(p, math.factorial(p - 1)) == 1]
    paley = [f"{p},{p // 2},{p // 4 - 1},{p // 4},1,1,1" for p in primes if p % 4 == 1]
    assert [row for row in TABLE[1:] if int(row.split(",")[0]) in primes] == paley


def test_the_table_is_current():
    orders = ["16", "21", "27", *(["36", "49", "50", "57", "64", "81", "100"] if IS_DEEP else [])]
    command = [sys.executable, ROOT / "tools/strongly_regular.py", *orders]
    written = subprocess.check_output(command, text=True).splitlines()
    assert written == [row for row in TABLE if row.split(",")[0] in ("n", *orders)]
