"""The certificate with its checker, and the second search of `verify --thorough`."""

import os
import subprocess
from pathlib import Path

import pytest
import slattice
from program import data, output, refusal, save_labelled_s3

CHECKER = Path(__file__).parents[2] / "apps/checker/check.g"
DEEP = "SLATTICE_DEEP_TESTS" in os.environ


def gap(script):
    """The program is not on the PATH of the checker."""
    outcome = subprocess.run(
        ["gap", "-q", "-b", "-A", "--quitonbreak"],
        input=f'SetPrintFormattingStatus("*stdout*", false);\nRead("{CHECKER}");\n{script}\nQUIT;',
        capture_output=True,
        encoding="utf-8",
        env={"PATH": "/usr/local/bin:/usr/bin:/bin"},
    )
    assert (outcome.returncode, outcome.stderr) == (0, ""), outcome.stdout
    return outcome.stdout


def certified(folder, *options):
    path = folder / f"{len(list(folder.iterdir()))}.g"
    assert "PASSED" in output("verify", *options, "--family", "graphs", "--certificate", path)
    return path


def test_true_certificates_pass_with_the_whole_scan(tmp_path):
    table = save_labelled_s3(tmp_path, ['e"', "a\\", "b;", "c'", "#d", "f)"])
    sources = [("--n", 1), ("--n", 2), ("--n", 12), ("--table", table), ("--over", "A4")]
    sources += [("--over", "(2,3,4,5,6,7,8,1)"), ("--over", "Q8"), ("--over", "Z4xZ4")]
    if DEEP:
        sources += [("--over", f"SmallGroup(16,{k})") for k in range(1, 15)] + [("--over", "S4")]
    paths = [certified(tmp_path, *source) for source in sources]
    text = gap("".join(f'Read("{path}"); CheckCertificate(certificate);\n' for path in paths))
    assert text.splitlines().count("true") == len(paths), text
    assert text.count("confirmed: no ring is missing") == len(paths)
    assert "it is SmallGroup(12,3)" in text


def test_a_short_scan_says_what_it_leaves_open(tmp_path):
    path = tmp_path / "z27.g"
    path.write_text(slattice.certificate(27))
    text = gap(f'Read("{path}"); CheckCertificate(certificate);')
    assert "3728891 digraphs and 928 graphs" in text  # Gatt's thesis
    assert "NOT CHECKED: that no other ring is missing" in text
    assert "confirmed: no ring is missing" not in text
    assert text.endswith("true\n")


# What each forgery does to the certificate c over Z4xZ2, and what the checker must say. Class t has
# several rings, and classes p and q are isomorphic.
FORGERIES = {
    "c := 5": "no certificate",
    "c.version := 2": "no certificate",
    "c.version := 1.0": "no certificate",
    "Unbind(c.table)": "no certificate",
    "Unbind(c.graphs)": "a total is missing",
    "c.graphs := String(c.graphs)": "a total is missing",
    "c.table := []": "no list of rows",
    "Unbind(c.table[2])": "no list of rows",
    "Remove(c.table)": "each element once",
    "c.table[2][3] := c.table[2][4]": "each element once",
    "c.table := Reversed(c.table)": "no identity",
    "c.table[3]{[4, 5]} := c.table[3]{[5, 4]}": "not associative",
    "c.table := List([0 .. 7], x -> ([0 .. 7] + x) mod 8)": "no S-ring",
    "c.classes := []": "no list of classes",
    "c.classes[2] := 7": "a figure of class 2",
    "Unbind(t.index)": "is missing, or is no integer",
    "t.size := Float(t.size)": "is missing, or is no integer",
    "Unbind(t.basic_sets)": "no partition",
    "Add(t.basic_sets, [])": "no partition",
    "Add(t.basic_sets[2], 0)": "no partition",
    "Add(t.basic_sets[2], 8)": "no partition",
    "Remove(t.basic_sets)": "no partition",
    "t.basic_sets := [[0 .. 7]]": "no S-ring",
    "t.basic_sets := [[0], [1, 2], [3 .. 7]]": "no S-ring",
    "t.basic_sets := [[0], [2, 6], [1, 3, 4, 5, 7]]": "no S-ring",
    "t.aut_order := 2 * t.aut_order": "has aut_order",
    "t.index := 2 * t.index": "has aut_order",
    "t.index := 0": "has aut_order",
    "t.size := t.size + 1; c.rings := c.rings + 1": "has size",
    "t.size := t.size - 1; c.classes[1].size := 2": "has size",
    "c.rings := c.rings - 1": "the classes hold",
    "q.isomorphism_class := 0; c.isomorphism_classes := 14": "wrong isomorphism class",
    "c.classes[2].isomorphism_class := 1; c.isomorphism_classes := 12": "wrong isomorphism class",
    "c.isomorphism_classes := 14": "isomorphism classes",
    "c.digraphs := c.digraphs + 1": "the classes give",
    "c.graphs := c.graphs - 1": "the classes give",
    "Add(c.classes, t); c.rings := c.rings + t.size": "Cayley isomorphic to another",
    "Add(c.classes, moved(t)); c.rings := c.rings + t.size": "Cayley isomorphic to another",
}

# A forger who takes out a class, and mends every total with the checker's own functions.
FORGERS_TOOLS = """
G := Cert.GroupData(certificate.table + 1);;
moved := function(class)
  local images;
  images := Orbit(G.automorphisms, Set(class.basic_sets + 1), OnSetsSets);
  class := ShallowCopy(class);
  class.basic_sets := images[2] - 1;
  return class;
end;;
without := function(i)
  local c, classes, rings, pairs;
  c := StructuralCopy(certificate);
  Remove(c.classes, i);
  c.rings := Sum(c.classes, class -> class.size);
  c.isomorphism_classes := Length(Set(c.classes, class -> class.isomorphism_class));
  classes := List([1 .. Length(c.classes)], k -> Cert.Class(G, c, k));
  Cert.CheckGroups(G, classes);
  Cert.CheckSizes(G, c, classes);
  rings := Cert.AllRings(G, classes);
  pairs := labels -> Set([2 .. G.n], x -> Set([labels[x], labels[G.inverse[x]]]));
  c.digraphs := Cert.Total(classes, rings, class -> 2 ^ (class.rank - 1));
  c.graphs := Cert.Total(classes, rings, class -> 2 ^ Length(pairs(class.labels)));
  return c;
end;;
judge := function(c) Print(CheckCertificate(c), "\\n----\\n"); end;;
"""

FRESH_COPY = """
c := StructuralCopy(certificate);;
t := First(c.classes, class -> class.size > 1);;
q := First(c.classes, class ->
  First(c.classes, p -> p.isomorphism_class = class.isomorphism_class) <> class);;
"""


def verdicts(folder, script):
    path = certified(folder, "--over", "Z4xZ2")
    return gap(f'Read("{path}");\n{FORGERS_TOOLS}{script}').split("----\n")[:-1]


def test_each_forgery_fails_for_its_own_reason(tmp_path):
    script = "".join(f"{FRESH_COPY}{edit.replace(';', ';;')};; judge(c);\n" for edit in FORGERIES)
    for (edit, reason), text in zip(FORGERIES.items(), verdicts(tmp_path, script), strict=True):
        *_, complaint, verdict = text.splitlines()
        assert verdict == "false", edit
        assert complaint.startswith("FAILED") and reason in complaint, edit


def test_any_class_that_is_left_out_is_missed_though_the_totals_are_mended(tmp_path):
    found = verdicts(tmp_path, "for i in [1 .. 17] do judge(without(i)); od;")
    assert [text.splitlines()[-1] for text in found] == ["false"] * 17
    # A total that is no longer an integer gives the others away.
    assert sum("FAILED: the ring" in text for text in found) >= 8


def test_the_order_of_the_classes_and_the_choice_of_their_rings_are_free(tmp_path):
    edit = "t.basic_sets := Reversed(moved(t).basic_sets);; c.classes := Reversed(c.classes);;"
    (text,) = verdicts(tmp_path, f"{FRESH_COPY}{edit} judge(c);")
    assert text.endswith("true\n")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--certificate {}", "one group"),
        ("--certificate {} --n 4..5", "one order"),
        ("--certificate {} --over all --n 8", "one group"),
        ("--certificate {} --n 129", "certificates"),
        ("--certificate {} --n 8 --connected", "excludes --connected"),
        ("--certificate {} --fusions J(5,2)", "not for the fusions"),
        ("--certificate {0} --n 8 -o {0} --json", "the same file"),
        ("--certificate - --n 8", "name of a file"),
        ("--thorough --n 65", "plain search"),
        ("--thorough --over S3 --colours 3", "excludes --colours"),
        ("--thorough --over S3 --central", "not for the fusions"),
    ],
)
def test_evidence_is_refused_at_once_where_there_is_none(tmp_path, options, cause):
    assert cause in refusal("verify", *options.format(tmp_path / "c.g").split())
    assert list(tmp_path.iterdir()) == []


def test_the_plain_search_is_a_second_witness_for_each_group():
    orders = "1..31" if DEEP else "1..18,21,27"
    report = data("verify", "--over", "all", "--n", orders, "--thorough", "--family", "digraphs")
    assert report["agree"]
    assert all("thorough" in group["families"][0]["methods"] for group in report["orders"])


def test_the_plain_search_counts_four_families():
    report = slattice.verify(over="S4", thorough=True)
    assert report.agrees
    witnessed = [each.family for each in report.families if "thorough" in each.methods]
    assert witnessed == ["digraphs", "graphs", "oriented", "tournaments"]
    assert "structural = thorough = multiplier" in output("verify", "--n", 27, "--thorough")
