"""What the program writes as a ring, a set or a graph, it reads back, whatever the labels."""

import json
import random

import pytest
from program import attempt, data, output, refusal, rows, save_labelled_s3

AWKWARD = ["a", "b", "a,b", "a b", "a;b", "ρ²", "é", "$", "a\tb", "=x", 'q"', "(", "x}", "#1", "7"]
AWKWARD += ["a'", "a^2", "\\", "[a]", "<b>", "-a", "a*b", "1", "0", "群"]


def label_lists():
    chance = random.Random(29)
    fixed = [["e", "a", "a,b", "b", "ρ²", "é"], ["0", "2", "1", "5", "4", "3"]]
    fixed.append(["e", "a//b", "`", "/*", "*/", "a#"])
    return fixed + [chance.sample(AWKWARD, 6) for _ in range(12)]


@pytest.fixture(params=label_lists(), ids=ascii)
def labels(request):
    return request.param


@pytest.fixture
def group(labels, tmp_path):
    return ["--table", save_labelled_s3(tmp_path, labels)]


def test_labels_stay_whole_in_a_dataset(group, labels):
    dataset = output("rings", *group, "--json")
    assert json.loads(dataset)["elements"] == labels
    assert data("rings", "--load", "-", stdin=dataset)["elements"] == labels


@pytest.mark.parametrize("form", ["text", "json", "gap"])
@pytest.mark.parametrize("names", [[], ["--names"]])
def test_rings_read_back(group, form, names):
    written = output("rings", *group, *names, "--format", form)
    again = output("rings", *group, "--load", "-", stdin=written)
    assert again == output("rings", *group)
    assert len(again.splitlines()) == 10


def test_the_cells_of_a_table_of_rings_read_back(group, labels):
    if all(label.isdigit() for label in labels):
        remark = attempt("rings", *group, "--load", "-", stdin="[[0],[1,2,3,4,5]]").stderr
        assert "the labels are numbers in another order" in remark
        return
    cells = [row["basic_sets"] for row in rows("rings", *group, "--names")]
    assert output("rings", *group, "--load", "-", stdin="\n".join(cells)) == output("rings", *group)


@pytest.mark.parametrize("form", ["text", "csv", "json"])
def test_graphs_read_back(group, form):
    written = output("generate", *group, "--format", form)
    again = output("inspect", *group, "--input", "-", "--format", "digraph6", stdin=written)
    assert again == output("generate", *group, "--format", "digraph6")


@pytest.mark.parametrize("source", ["--n 12", "--over D8", "--over all --n 8"])
def test_a_table_of_graphs_reads_back(source):
    written = output("generate", *source.split(), "--family", "graphs", "--format", "csv")
    listed = rows("generate", *source.split(), "--family", "graphs")
    for row, again in zip(listed, rows("inspect", "--input", "-", stdin=written), strict=True):
        assert again["circulant"] == row["graph"]
        for name in ("valency", "aut_order", "rank", "strongly_regular", "intersection_array"):
            assert again[name] == row[name]


def test_a_ring_as_gap_prints_it():
    text = "[ [ () ], [ (1,2,3), (1,3,2) ], [ (1,2), (1,3), (2,3) ] ]"
    (ring,) = data("rings", "--over", "S3", "--load", "-", "--names", stdin=text)["rings"]
    assert sorted(map(len, ring["named_sets"])) == [1, 2, 3]


@pytest.mark.parametrize("scope", [[], ["--symmetric"]])
@pytest.mark.parametrize("command", [["lattice"], ["rings", "--count"], ["scheme", "--id", 3]])
def test_a_saved_list_has_the_classes_of_its_group(command, scope):
    saved = output("rings", "--over", "Z4xZ2", *scope, "--json")
    classes = [*command, "--up-to", "isomorphism"]
    assert output(*classes, "--load", "-", stdin=saved) == output(
        *classes, "--over", "Z4xZ2", *scope
    )


def test_classes_need_a_complete_list():
    saved = output("rings", "--over", "Z4xZ2", "--rank", 3, "--json")
    assert (
        "complete list"
        in attempt("lattice", "--load", "-", "--up-to", "isomorphism", stdin=saved).stderr
    )


@pytest.mark.parametrize("name", ["S3", "D8", "Z2xZ2"])
def test_names_ask_for_their_group(name):
    written = output("rings", "--over", name, "--names")
    assert "--over or --table" in refusal("rings", "--load", "-", stdin=written)


ROW_FORMS = ["--format text", "--names", "--format json", "--format csv", "--format csv --names"]
RECORD_FORMS = ["--format json --names", "--format gap", "--format gap --names"]


@pytest.mark.parametrize("form", RECORD_FORMS)
def test_a_table_of_records_that_is_cut_short_is_refused(form):
    lines = output("rings", "--over", "all", "--n", 6, *form.split()).splitlines(keepends=True)
    load = ["rings", "--over", "SmallGroup(6,1)", "--load", "-"]
    assert output(*load, stdin="".join(lines)) == output(*load[:3])
    assert "cut short" in refusal(*load, stdin="".join(lines[:5]))
    assert "cut short" in refusal(*load, stdin="".join(lines[:5]) + lines[5][:60])
    assert "one record" in refusal(*load, stdin="".join([lines[0].rstrip(",\n"), *lines[1:]]))


@pytest.mark.parametrize("form", RECORD_FORMS)
def test_rings_beside_a_table_of_records_are_not_dropped(form):
    table = output("rings", "--over", "all", "--n", 4, *form.split())
    load = ["rings", "--over", "SmallGroup(4,2)", "--load", "-"]
    for text in "⟨0; 1,2,3⟩\n" + table, table + "⟨0; 1,2,3⟩\n":
        assert refusal(*load, stdin=text)
    assert output(*load, stdin=f"# all of order 4\n```\n{table}```\n") == output(*load[:3])


@pytest.mark.parametrize("names", [[], ["--names"]])
def test_no_ring_is_lost_to_backticks_or_to_an_open_comment(names):
    first, second, *rest = output("rings", "--over", "S3", *names).splitlines()
    load = ["rings", "--over", "S3", "--load", "-", "--count"]
    assert output(*load, stdin="\n".join([f"```{first}", f"`{second}`", *rest, "```"])) == "10\n"
    assert output(*load, stdin="\n".join(["```{gap}", first, second, *rest, "```"])) == "10\n"
    assert refusal(*load, stdin="\n".join([first, second, "/* more", *rest]))


def test_a_rounded_figure_is_refused():
    saved = output("lattice", "--n", 12, "--json").replace('"479001600"', "4.79e+08")
    assert "whole number" in refusal("lattice", "--load", "-", stdin=saved)


def test_a_record_needs_only_its_basic_sets():
    table = json.loads(output("rings", "--over", "all", "--n", 6, "--json", "--names"))
    load = ["rings", "--over", "SmallGroup(6,1)", "--load", "-"]
    bare = [{"basic_sets": row["basic_sets"]} for row in table if row["group"] == load[2]]
    assert output(*load, stdin=json.dumps(bare)) == output(*load[:3])
    assert "all or none a group" in refusal(*load, stdin=json.dumps([bare[0], *table[1:]]))


@pytest.mark.parametrize("comment", ["# {}\n", "// {}\n", "/* {} */"])
@pytest.mark.parametrize("names", [[], ["--names"]])
def test_rings_by_name_have_the_comments_of_rings_by_number(comment, names):
    written = output("rings", "--over", "D8", *names)
    text = comment.format("[[0],[1]] is no ring") + written
    assert output("rings", "--over", "D8", "--load", "-", *names, stdin=text) == written


@pytest.mark.parametrize("layout", [{}, {"indent": 2}, {"separators": (",", ":")}])
def test_a_table_of_records_reads_back_in_another_layout(layout):
    rows = json.loads(output("rings", "--over", "all", "--n", "1..8", "--json", "--names"))
    text = json.dumps(rows, sort_keys=True, **layout)
    for group in "SmallGroup(4,1)", "SmallGroup(6,1)", "SmallGroup(8,3)":
        over = ["rings", "--over", group]
        assert output(*over, "--load", "-", stdin=text) == output(*over)


@pytest.mark.parametrize("form", ROW_FORMS + RECORD_FORMS)
def test_the_rows_of_several_groups_need_a_choice(form):
    written = output("rings", "--over", "all", "--n", 4, *form.split())
    for over in [], ["--over", "Z2xZ2"]:
        message = refusal("rings", *over, "--load", "-", stdin=written)
        assert "2 groups" in message
        assert "--over" in message
    over = ["--over", "SmallGroup(4,2)"]
    assert output("rings", *over, "--load", "-", stdin=written) == output("rings", *over)


@pytest.mark.parametrize(
    "text",
    [
        "⟨0; 1,2,3⟩  # SmallGroup(4,2)\n",
        '[{"group": "SmallGroup(4,2)", "basic_sets": [[0],[1,2,3]]}]',
    ],
)
def test_the_rows_of_one_group_are_not_read_over_another(text):
    for over in [], ["--over", "SmallGroup(4,1)"]:
        assert "over 'SmallGroup(4,2)'" in refusal("rings", *over, "--load", "-", stdin=text)
    assert output("rings", "--over", "Z2xZ2", "--load", "-", stdin=text) == "⟨0; 1,2,3⟩\n"


def test_a_fault_over_another_group_names_that_of_the_rows():
    text = "⟨0; 1; 2,3⟩  # SmallGroup(4,2)\n"
    assert "SmallGroup(4,2)" in refusal("rings", "--over", "Z4", "--load", "-", stdin=text)


@pytest.mark.parametrize("name", ["SmallGroup(5,1)", "SmallGroup(10,1)", "D10"])
def test_a_group_beside_a_ring_may_be_z_p_or_its_automorphism_group(name):
    ring = "⟨0; 1,4; 2,3⟩"
    for text in f"{ring}  # {name}", json.dumps([{"group": name, "basic_sets": [[1, 4], [2, 3]]}]):
        assert output("rings", "--load", "-", stdin=text) == ring + "\n"


@pytest.mark.parametrize("command", ["rings", "lattice"])
def test_a_table_of_rings_over_z_n_reads_back(command):
    written = output(command, "--n", 8, "--format", "csv")
    assert output("rings", "--load", "-", stdin=written) == output("rings", "--n", 8)
    assert "line 12" in refusal("rings", "--load", "-", stdin=written + "8,Z_8\n")


@pytest.mark.parametrize("source", ["--over S3", "--over S3 --names", "--orbitals D12"])
def test_another_table_of_rings_needs_its_source(source):
    written = output("rings", *source.split(), "--format", "csv")
    assert output("rings", *source.split(), "--load", "-", stdin=written) == output(
        "rings", *source.split()
    )
    assert "--over" in refusal("rings", "--load", "-", stdin=written)


def test_a_table_of_graphs_in_json_has_one_row_a_line():
    words = ["generate", "--n", 8, "--undirected"]
    written = output(*words, "--json")
    assert output("canon", stdin=written) == output(*words)
    assert output("canon", stdin="\n".join(map(json.dumps, json.loads(written)))) == output(*words)
    for indent in None, 2:
        assert "--format csv" in refusal(
            "canon", stdin=json.dumps(json.loads(written), indent=indent)
        )
    assert "--format csv" in refusal("pick", stdin=written)
