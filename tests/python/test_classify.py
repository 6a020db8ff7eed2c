"""`classify`, and the census of its verdicts against published theorems."""

import csv
import json
import os
import subprocess
from dataclasses import asdict
from pathlib import Path

import pytest
import slattice
import witnesses
from program import answer_and_remarks, data, output, refusal, save_labelled_s3
from test_tables import compiles

DATA = Path(__file__).parents[2] / "data"
CENSUS = json.loads((DATA / "groups/witnesses.json").read_text())
VERDICTS = ("schur", "dci", "ci", "ci2", "digraph_index", "cayley_index")


def ids(rows):
    return {tuple(row["small_group"]) for row in rows}


def verdicts(row):
    return [row[name] for name in (*VERDICTS, "separable_among")]


def in_census(order, number):
    return next(row for row in CENSUS if row["small_group"] == [order, number])


def orders_in(row):
    group = witnesses.Group(row["table"])
    return [len(group.generated([x])) for x in range(group.n)]


def is_abelian(row):
    return row["table"] == [list(column) for column in zip(*row["table"], strict=True)]


def commutators(group, elements):
    t, inverse = group.table, group.inverse
    return group.generated({t[inverse[t[x][y]]][t[y][x]] for x in elements for y in elements})


def is_generalised_dicyclic(row):
    """Outside an abelian subgroup of index 2, all elements have the same square, of order 2."""
    group = witnesses.Group(row["table"])
    t, n = group.table, group.n
    for square in {t[x][x] for x in range(n)} - {0} if not is_abelian(row) else ():
        half = group.generated([x for x in range(n) if t[x][x] != square])
        if 2 * len(half) == n and t[square][square] == 0 and len(commutators(group, half)) == 1:
            return True
    return False


def test_each_witness_of_the_census_holds():
    assert len(ids(row for row in CENSUS if row["n"] <= 64)) == 586  # OEIS A000001
    largest = 128 if os.environ.get("SLATTICE_DEEP_TESTS") else 27
    for row in (row for row in CENSUS if row["n"] <= largest):
        witnesses.check(row)


def read(name):
    return list(csv.DictReader((DATA / "groups" / name).read_text().splitlines()))


def test_a_group_that_was_computed_alone_has_the_row_of_its_order():
    def figures(row):
        return tuple(value for name, value in row.items() if name not in ("group", "structure"))

    by_order = set(map(figures, read("by-group.csv")))
    orders = {row["n"] for row in read("by-order.csv")}
    alone = [row for row in read("past-63.csv") if row["n"] in orders]
    assert len(alone) > 30
    assert [row for row in alone if figures(row) not in by_order] == []


def test_the_elementary_abelian_group_of_order_64_has_its_published_figures():
    (row,) = (row for row in read("by-group.csv") if row["group"] == "SmallGroup(64,267)")
    assert row["isomorphism_classes"] == "2082"  # Ziv-Av
    assert row["graphs_up_to_automorphisms"] == "475499108"  # OEIS A000613
    assert row["ci"] == "false"  # Nowitz, 1992


def test_the_tables_of_the_census_agree():
    for row, short, counts in zip(CENSUS, read("verdicts.csv"), read("by-group.csv"), strict=True):
        assert [json.loads(short[name]) for name in VERDICTS] == verdicts(row)[:-1]
        assert (short["group"], short["dci"], short["ci"]) == (
            counts["group"],
            counts["dci"],
            counts["ci"],
        )
        assert row["schur"] == (counts["non_schurian"] == "0")


def test_the_program_gives_the_census_and_the_prototype():
    rows = data("classify", "--over", "all", "--n", "1..24")
    assert list(map(verdicts, rows)) == list(map(verdicts, CENSUS[: len(rows)]))
    lines = (DATA / "reference/unpublished-verdicts.tsv").read_text().splitlines()[2:]
    for order, number, *expected in ([json.loads(cell) for cell in line.split()] for line in lines):
        assert verdicts(in_census(order, number))[:-1] == expected


@pytest.mark.parametrize("name", ["Z1", "Z8", "Z4xZ2", "A4", "Z2^4", "Q8xZ2", "Z3xS3", "Z25"])
def test_one_group_has_the_verdicts_of_the_census(name):
    row = asdict(slattice.classify(over=name))
    assert verdicts(row) == verdicts(in_census(*row["small_group"]))
    witnesses.check(row)


@pytest.mark.parametrize("name", ["Z4xZ2", "D8", "A4", "Z9"])
def test_no_smaller_sets_are_a_witness(name):
    found = slattice.classify(over=name)
    for verdict, family in (("dci", "digraphs"), ("ci", "graphs")):
        counts = [
            slattice.count(over=name, family=family, by_valency=True, up_to=up_to)
            for up_to in ("isomorphism", "automorphisms")
        ]
        differing = [k for k, (a, b) in enumerate(zip(*counts, strict=True)) if a != b]
        sets = found.witnesses.get(verdict, {}).get("sets", ())
        assert [len(each) for each in sets[:1]] == differing[:1]


def test_the_relations_define_the_group():
    program = ""
    for row in CENSUS[1:]:
        letters = row["presentation"]["letters"]
        relations = [
            "({}) / ({})".format(*each.split(" = ")).replace("(1)", "One(F)")
            for each in row["presentation"]["relations"]
        ]
        program += f"F := FreeGroup({len(letters)});;"
        program += "".join(f"{letter} := F.{i};;" for i, letter in enumerate(letters, 1))
        program += f'Print(Size(F / [{",".join(relations)}]), "\\n");\n'
    sizes = subprocess.check_output(
        ["gap", "-q", "-b", "-r", "-A", "--quitonbreak"], input=program, text=True
    )
    assert list(map(int, sizes.split())) == [row["n"] for row in CENSUS[1:]]


def test_the_schur_groups_are_those_of_the_theorems():
    schur = [row for row in CENSUS if row["schur"]]
    # Muzychuk and Ponomarenko, arXiv:1503.02621.
    abelian_2_groups = [row for row in schur if is_abelian(row) and 64 % row["n"] == 0]
    assert ids(abelian_2_groups) == {(2**k, 1) for k in range(7)} | {
        *((4, 2), (8, 5), (16, 14), (32, 51)),  # elementary
        *((8, 2), (16, 5), (32, 16), (64, 50)),  # Z2 x Z_(2^k)
    }
    # Ponomarenko and Vasil'ev, arXiv:1310.4460.
    for group in (witnesses.Group(row["table"]) for row in schur):
        assert commutators(group, commutators(group, range(group.n))) == [0]
    # Ryabov, arXiv:2308.14209 and arXiv:2602.14215.
    assert {(2 * p, 1) for p in (3, 5, 13, 17, 29)} <= ids(schur)
    assert {(12, 5), (20, 5), (28, 4), (36, 5), (44, 4), (52, 5), (60, 13)} <= ids(schur)


def test_the_ci_groups_are_those_of_the_theorems():
    # Dobson, Muzychuk and Spiga, arXiv:2404.13938.
    assert not any(row["dci"] for row in CENSUS if 8 in orders_in(row))
    assert ids(row for row in CENSUS if row["n"] < 32 and row["dci"] != row["ci2"]) == {(12, 3)}


def test_the_regular_representations_are_those_of_the_theorems():
    # Babai, 1980.
    assert ids(row for row in CENSUS if not row["drr"]) == {
        (4, 2),
        (8, 5),
        (16, 14),
        (9, 2),
        (8, 4),
    }
    # Hetzel and Godsil, as in doi:10.1007/s10801-018-0814-6.
    sporadic = {(4, 2), (8, 5), (16, 14), (6, 1), (8, 3), (10, 1), (12, 3)}
    sporadic |= {(24, 11), (32, 26), (16, 13), (16, 6), (18, 4), (27, 3)}
    families = [
        row
        for row in CENSUS
        if (is_abelian(row) and max(orders_in(row)) > 2) or is_generalised_dicyclic(row)
    ]
    hamiltonian = {(8, 4), (16, 12), (32, 47), (64, 262)}  # x inverts more than half of these
    assert ids(row for row in CENSUS if not row["grr"]) == sporadic | hamiltonian | ids(families)


def test_the_separable_abelian_p_groups_are_those_of_the_theorem():
    # Ryabov, Ars Math. Contemp. 17 (2019).
    for row in filter(is_abelian, CENSUS[1:]):
        n, exponent = row["n"], max(orders_in(row))
        p = next(p for p in range(2, n + 1) if n % p == 0)
        if p**6 % n == 0:
            expected = exponent == n or (p <= 3 and (exponent * p == n or n == p**3))
            assert row["separable_among"]["abelian"] == expected, row["group"]


def test_a_verdict_past_a_limit_is_null_with_a_remark():
    for words in (["--over", "Z2^8"], ["--n", "96", "--max-rings", "10"]):
        answer, remarks = answer_and_remarks("classify", *words, "--json")
        (row,) = json.loads(answer)
        assert verdicts(row) == [None] * 6 + [dict.fromkeys(("itself", "abelian", "all"))]
        assert "limit" in row["remark"] and row["remark"] in remarks and row["witnesses"] == {}
    (row,) = data("classify", "--n", "68")
    assert (
        row["separable_among"] == {"itself": True, "abelian": None, "all": None} and row["remark"]
    )
    assert "4096" in refusal("classify", "--n", "5000")
    assert "give a group" in refusal("classify")


def test_a_large_cyclic_group_has_its_witnesses():
    (row,) = data("classify", "--n", "72")  # the least order of a cyclic group that is not Schur
    assert not row["schur"]
    witnesses.check(row)


def test_the_prose_states_the_group_and_compiles(tmp_path):
    text = " ".join(output("classify", "--over", "D8").split())
    assert "<a, b | a^4 = 1, b^2 = 1, b^-1*a*b = a^-1>" in text and "G is no DCI-group" in text
    odd = save_labelled_s3(tmp_path, ["é", "ρ²", "$", "a_b", "\\input", "%&#^"])
    for words in (["--over", "Z4xZ4"], ["--n", "8"], ["--table", odd, "--names"]):
        assert compiles(tmp_path, output("classify", *words, "--format", "latex"))


def test_scheme_shows_the_tree_in_the_names_of_the_group(tmp_path):
    graph = "Cay(D16,{r,r^5,s})"
    assert "along <r^4, s>/<r^4>" in output("scheme", graph)
    assert compiles(tmp_path, output("scheme", graph, "--format", "latex"))
    for ring in slattice.rings(over="D8"):
        listed = data("scheme", "--over", "D8", "--load", "-", stdin=str(ring))["constructions"]
        assert [each["kind"] for each in listed] == [each.kind for each in ring.constructions]
        assert ring.scheme().constructions == ring.constructions


def test_an_order_is_resumed_from_the_folder_of_a_count(tmp_path):
    assert slattice.count(12, over="all", family="graphs", resume=tmp_path) == 74  # OEIS A185959
    kept = {path: path.stat().st_ino for path in tmp_path.iterdir()}
    assert slattice.classify(12, over="all", resume=tmp_path) == slattice.classify(12, over="all")
    assert {path: path.stat().st_ino for path in tmp_path.iterdir()} == kept != {}
