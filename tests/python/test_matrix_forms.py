"""A matrix that one option reads, every option reads."""

import json

import pytest
from program import attempt, output, refusal


def lines(matrix, gap=" ", before="", after=""):
    return "".join(before + gap.join(map(str, row)) + after + "\n" for row in matrix)


def labelled(matrix, labels, corner="", **layout):
    body = [[label, *row] for label, row in zip(labels, matrix, strict=True)]
    return lines([[corner, *labels], *body], **layout)


def markdown(matrix):
    head, *body = labelled(matrix, "abcde", gap=" | ", before="| ", after=" |").splitlines(True)
    return head + "|---" * 6 + "|\n" + "".join(body)


def as_r_prints(matrix):
    head = "     " + " ".join(f"[,{j}]" for j in range(1, 6)) + "\n"
    return head + "".join(
        f"[{i}]".replace("]", ",] ") + lines([row]) for i, row in enumerate(matrix, 1)
    )


FORMS = {
    "spaces": lines,
    "commas": lambda m: lines(m, ","),
    "semicolons": lambda m: lines(m, ";"),
    "tabs": lambda m: lines(m, "\t"),
    "packed": lambda m: lines(m, ""),
    "size": lambda m: "5\n" + lines(m),
    "json": json.dumps,
    "json object": lambda m: json.dumps({"A": m}),
    "gap": lambda m: f"# a comment\nA := {m};;\n",
    "return": lambda m: f"return {m};\n",
    "mathematica": lambda m: str(m).replace("[", "{").replace("]", "}"),
    "tuples": lambda m: str(tuple(map(tuple, m))),
    "matlab": lambda m: "[" + lines(m, after=";").replace("\n", " ").rstrip("; ") + "]\n",
    "sage": lambda m: lines(m, before="[", after="]"),
    "numpy": lambda m: f"np.array({m}, dtype=int)\n",
    "savetxt": lambda m: lines([[f"{x:.18e}" for x in row] for row in m]),
    "pandas": lambda m: labelled(m, "01234", gap=","),
    "letters": lambda m: labelled(m, "abcde"),
    "r": as_r_prints,
    "pmatrix": lambda m: "\\begin{pmatrix}\n" + lines(m, " & ", after=" \\\\") + "\\end{pmatrix}\n",
    "markdown": markdown,
}
PENTAGON = [[int((x - y) % 5 in (1, 4)) for y in range(5)] for x in range(5)]
DISTANCES = [[min((x - y) % 5, (y - x) % 5) for y in range(5)] for x in range(5)]
SUMS = [[(x + y) % 5 for y in range(5)] for x in range(5)]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_every_option_reads_it(form, encoding, tmp_path):
    def saved(matrix):
        (tmp_path / "matrix").write_text(FORMS[form](matrix), encoding=encoding)
        return tmp_path / "matrix"

    assert output("canon", saved(PENTAGON)) == "C5(1)\n"
    assert output("rings", "--load", saved(DISTANCES)) == "⟨0; 1,4; 2,3⟩\n"
    assert output("rings", "--count", "--fusions", saved(DISTANCES)) == "2\n"
    assert output("rings", "--count", "--table", saved(SUMS)) == "3\n"


@pytest.mark.parametrize("form", FORMS)
def test_every_option_reads_several(form):
    def both(first, second):
        return FORMS[form](first) + "\n" + FORMS[form](second)

    complete = [[int(x != y) for y in range(5)] for x in range(5)]
    graphs, schemes = both(PENTAGON, complete), both(DISTANCES, complete)
    for options in [], ["--from", "matrix"], ["--from", "colours"]:
        assert output("canon", *options, stdin=graphs) == "C5(1)\nC5(1,2)\n"
    assert output("rings", "--load", "-", stdin=schemes) == "⟨0; 1,2,3,4⟩\n⟨0; 1,4; 2,3⟩\n"
    fusions = json.loads(output("rings", "--count", "--json", "--fusions", "-", stdin=schemes))
    assert [row["count"] for row in fusions] == ["2", "1"]
    closures = json.loads(output("closure", "--json", "--input", "-", stdin=schemes))
    assert [closure["rank"] for closure in closures] == [3, 2]


@pytest.mark.parametrize(
    "words", ["return @;", "np.array(@, dtype=int)", "the second: @", "A[[2]] = @"]
)
@pytest.mark.parametrize("brackets", [("[", "]"), ("[ ", " ]"), ("{", "}")])
def test_words_before_a_matrix_do_not_make_it_a_title(words, brackets):
    matrix = str(PENTAGON).replace("[", brackets[0]).replace("]", brackets[1])
    assert output("canon", stdin="0 1\n1 0\n" + words.replace("@", matrix)) == "C2(1)\nC5(1)\n"
    cut_short = attempt("canon", stdin="0 1\n1 0\n" + words.split("@")[0] + matrix[:30])
    assert (cut_short.returncode, "line 3" in cut_short.stderr) == (2, True)


@pytest.mark.parametrize(
    "title", ["its product with [[0,1],[1,0]]", "code: [[5,1,3]]", "C5 (the next one,\nsee below)"]
)
def test_a_title_may_have_brackets(title):
    assert output("canon", stdin=f"0 1\n1 0\n{title}\n{lines(PENTAGON)}") == "C2(1)\nC5(1)\n"


@pytest.mark.parametrize("graph", ["C7(1)", "FhCKG"])
@pytest.mark.parametrize("shape", ["{m}{g}\n", "{m}\n{g}\n{m}"])
@pytest.mark.parametrize("command", ["rings --count --fusions -", "closure --input -"])
def test_a_graph_beside_a_matrix_is_no_title(graph, shape, command):
    text = shape.format(m=lines(DISTANCES), g=graph)
    assert refusal(*command.split(), stdin=text)


def test_a_matrix_of_colours_that_is_cut_short_is_no_list_of_rows():
    text = "[[0,1,1],[1,0,1],[1,1,0]]\n\n[[0,1,1,1,1],[1,0,1,"
    assert "cut short" in refusal("canon", "--from", "colours", stdin=text)


def test_an_empty_row_of_a_spreadsheet_parts_two_matrices():
    text = ",,,,,\n".join([FORMS["pandas"](DISTANCES)] * 2)
    assert output("canon", "--from", "colours", stdin=text) == "C5(1)\n" * 2


def test_the_matrix_of_a_record_counts_before_its_basic_sets():
    # Z2 x Z2 has five rings, and Z4 three.
    matrix = [[x ^ y for y in range(4)] for x in range(4)]
    text = f"[rec(matrix := {matrix}, basic_sets := [[0],[1],[2],[3]])]"
    assert output("rings", "--count", "--fusions", "-", stdin=text) == "5\n"


def test_fusions_skip_no_group_above_graphs_and_take_no_rings_for_graphs():
    command = "rings", "--count", "--fusions", "-"
    assert refusal(*command, stdin="D8\nQ8\nC7(1)\n")
    table = 'n,id,basic_sets\n5,1,"[[0],[1,2,3,4]]"\n5,2,"[[0],[1,4],[2,3]"\n'
    assert "line 3" in refusal(*command, stdin=table)


def test_other_data_between_matrices_is_not_dropped():
    matrix = FORMS["r"](DISTANCES)
    assert refusal("rings", "--count", "--fusions", "-", stdin=f"{matrix}\nDhc\n\n{matrix}")


def test_numpy_s_entries_from_ten_on():
    cycle = [[(y - x) % 13 for y in range(13)] for x in range(13)]
    text = FORMS["savetxt"](cycle) * 2
    # The rings over Z_p are as many as the divisors of p - 1.
    counts = json.loads(output("rings", "--count", "--json", "--fusions", "-", stdin=text))
    assert [row["count"] for row in counts] == ["6", "6"]


@pytest.mark.parametrize(
    "text",
    [
        'graph,d\n"C7(1)",3\n',
        'n,jumps\n7,"1 6"\n',
        '[{"graph": "C7(1)"}]\n',
        "My graphs\nC7(1)\n",
        "My graphs\nFhCKG\n",
        "$C_7(1)$\n",
        "My colourings\nC7({1},{2})\n",
        "D14\n",
    ],
)
def test_fusions_take_a_graph_or_a_group_as_other_options_do(text):
    # The distances in a heptagon have one fusion beside themselves, that of rank 2.
    assert output("rings", "--count", "--fusions", "-", stdin=text) == "2\n"


def test_the_sets_of_a_colouring_are_no_matrix():
    text = "C9({1,4},{2,3})\n"
    rings = output("rings", "--fusions", "-", stdin=text)
    assert output("rings", "--fusions", "-", stdin="My colourings\n" + text) == rings


@pytest.mark.parametrize("command", ["closure --input -", "canon --from colours"])
def test_a_colouring_that_is_broken_over_two_lines_is_no_title(command):
    assert refusal(*command.split(), stdin="# by name\nC13({1,5},{2\n,3})\n")


def test_one_number_is_a_matrix_only_as_the_closure_of_one_vertex():
    assert output("closure", "-", stdin=output("closure", "@")) == "0\n"
    assert "--n" in refusal("closure", "5")


def test_the_name_of_a_group_may_be_the_title_of_a_matrix():
    assert output("rings", "--count", "--fusions", "-", stdin="S5\n" + lines(DISTANCES)) == "2\n"


@pytest.mark.parametrize("error", ["#N/A", "#REF!", "#DIV/0!", "#NAME?", "#WERT!"])
@pytest.mark.parametrize(
    ("command", "text"),
    [
        ("inspect --input - --format csv", 'graph,d\n"C13(1,5)",2\n@,3\n"C16(1,6)",3\n'),
        ("canon", 'graph,d\n@,3\n"C16(1,6)",3\n'),
        ("canon", "n,jumps\n13,1 5\n@,1 6\n"),
        ("canon", "@\nC5(1)\n"),
        ("canon --n 13", "1,5\n1,@\n"),
        ("inspect --input -", "@\nCay(D8,{r})\n"),
        ("canon --from edges", "Source,Target\na,b\nb,c\nc,a\n@,c\n"),
        ("canon --from edges", "@ 1\n0 1\n1 2\n2 0\n"),
        ("canon --from edges", "0 1\n1 @\n"),
        ("canon", "0,1,1\n@,0,1\n1,1,0\n"),
        ("rings --fusions -", "0,1,1\n@,0,1\n1,1,0\n"),
        ("rings --fusions -", "@,1,1\n1,0,1\n1,1,0\n"),
        ("rings --fusions -", "0 1 1\n1 0 @\n1 1 0\n"),
        ("rings --load -", "[[0],[1,2]]\n@\n"),
        ("rings --over S3 --load -", "⟨(); (2,3), (1,2), (1,3); (1,2,3), (1,3,2)⟩\n@\n"),
        ("rings --table -", "0,1,2\n@,2,0\n2,0,1\n"),
    ],
)
def test_the_error_of_a_spreadsheet_is_no_comment(command, text, error):
    outcome = attempt(*command.split(), stdin=text.replace("@", error))
    assert outcome.returncode == 2
    assert error in outcome.stderr


@pytest.mark.parametrize("comment", ["# N/A", "#N/A means unknown", "#TODO!", "#NVIDIA", "#C7(1)"])
def test_a_comment_may_look_like_the_error_of_a_spreadsheet(comment):
    assert output("canon", stdin=f"C5(1) {comment}\n{comment}\n") == "C5(1)\n"


def test_the_error_of_a_spreadsheet_may_stand_in_a_column_that_is_not_read():
    text = "d,n,jumps,mean\n#N/A,13,1 5,#DIV/0!\n"
    assert output("canon", "--undirected", stdin=text) == "C13(1,5)\n"


@pytest.mark.parametrize("gap", ",;\t")
@pytest.mark.parametrize(
    ("command", "rows"),
    [
        ("rings --fusions -", ["012", "101", "210", "121"]),
        ("rings --load -", ["012", "101", "210", "121"]),
        ("rings --fusions -", ["011", "101", "110", "111"]),
        ("rings --table -", ["010", "101", "010", "101"]),
        ("canon", ["010", "101", "010", "101"]),
    ],
)
def test_an_empty_last_column_is_named(command, rows, gap):
    assert "column 4 is empty" in refusal(*command.split(), stdin=lines(rows, gap, after=gap))


@pytest.mark.parametrize("header", [[], ["012"], ["123"], ["abc"]])
def test_each_row_may_end_with_a_separator(header):
    text = lines([*header, "011", "101", "110"], ",", after=",")
    assert output("rings", "--load", "-", stdin=text) == "⟨0; 1,2⟩\n"
    assert output("canon", stdin=text) == "C3(1)\n"


def test_a_second_matrix_does_not_make_the_first_lack_a_column():
    assert output("canon", stdin=lines(["011", "101", "110"] * 2, ",", after=",")) == "C3(1)\n" * 2


@pytest.mark.parametrize(
    ("corner", "cause"), [("", "is empty"), ("#N/A", "holds '#N/A'"), ("x", "holds 'x'")]
)
def test_a_stray_corner_of_a_table_is_named(corner, cause):
    message = refusal("rings", "--table", "-", stdin=corner + ",1,2,3\n1,2,3,0\n2,3,0,1\n3,0,1,2\n")
    assert f"row 1, column 1 of the table {cause}" in message
    assert "should hold '0'" in message
