"""Computes rows of the tables in data/groups/, and puts each in its place when it is finished.

    python3 tools/tabulate_groups.py orders {1..64} 81   by-group, by-order, verdicts and witnesses
    python3 tools/tabulate_groups.py thorough {1..47}    second-witness
    python3 tools/tabulate_groups.py groups Z27xZ3 D66   past-63, for single groups
    python3 tools/tabulate_groups.py missing             past-63-missing

$SLATTICE is the program, and the folder $SLATTICE_RESULTS keeps the parts of long searches.
"""

import csv
import io
import json
import os
import re
import select
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
TABLES = ROOT / "data/groups"
PROGRAM = os.environ.get("SLATTICE", str(ROOT / "tools/run"))
RESULTS = os.environ.get("SLATTICE_RESULTS", str(ROOT / "build/parts"))

Row = dict[str, Any]


def output(*words: str) -> str:
    return subprocess.check_output([PROGRAM, *words], text=True)


def rows_in(text: str) -> list[Row]:
    return list(csv.DictReader(io.StringIO(text)))


def table(name: str) -> list[Row]:
    path = TABLES / name
    return rows_in(path.read_text()) if path.exists() else []


def write_table(name: str, rows: list[Row]) -> None:
    with (TABLES / name).open("w") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def merged(old: list[Row], new: list[Row], key: str = "n") -> list[Row]:
    """The new rows take the place of those with the same value in that column."""
    replaced = {str(row[key]) for row in new}
    kept = [row for row in old if str(row[key]) not in replaced]
    return sorted(kept + new, key=lambda row: int(row["n"]))


def update(name: str, rows: list[Row], key: str = "n") -> None:
    write_table(name, merged(table(name), rows, key))


def verdict_cells(row: Row) -> Row:
    flat = {name: row[name] for name in ("n", "group", "structure", "schur", "dci", "ci", "ci2")}
    flat |= {f"separable_among_{name}": value for name, value in row["separable_among"].items()}
    flat |= {name: row[name] for name in ("digraph_index", "cayley_index", "drr", "grr")}
    return {
        name: "" if value is None else value if isinstance(value, str) else json.dumps(value)
        for name, value in flat.items()
    }


def add_order(n: str) -> None:
    subject = ("--over", "all", "--n", n, "--resume", RESULTS)
    *groups, total = rows_in(output("count", *subject, "--by-group", "--format", "csv"))
    verdicts = json.loads(output("classify", *subject, "--json"))
    update("by-group.csv", groups)
    totals = {name: total[name] for name in ("isomorphism_classes", "digraphs", "graphs")}
    update("by-order.csv", [{"n": n, "groups": len(groups)} | totals])
    update("verdicts.csv", [verdict_cells(row) for row in verdicts])
    witnesses = TABLES / "witnesses.json"
    rows = merged(json.loads(witnesses.read_text()), verdicts)
    lines = (json.dumps(row, separators=(",", ":")) for row in rows)
    witnesses.write_text("[" + ",\n".join(lines) + "]\n")


def add_second_witnesses(n: str) -> None:
    """The program fails if the two searches differ. Its counts must also be those of the table."""
    options = ("--thorough", "--family", "digraphs,graphs", "--json")
    reports = json.loads(output("verify", "--over", "all", "--n", n, *options))["orders"]
    groups = [row for row in table("by-group.csv") if row["n"] == n]
    rows = []
    for group, report in zip(groups, reports, strict=True):
        found = {family["family"]: family["count"] for family in report["families"]}
        found |= {"group": report["group"], "rings": str(report["rings"])}
        if any(group[name] != value for name, value in found.items()):
            sys.exit(f"the row of {group['group']} is not what the program finds")
        row = {"n": n, "group": group["group"]}
        rows.append(
            row | {each["family"]: " ".join(each["methods"]) for each in report["families"]}
        )
    update("second-witness.csv", rows)


def add_group(name: str) -> None:
    """It enters once `verify` has passed too, which looks for missing rings."""
    subject = ("--over", name, "--resume", RESULTS)
    rows = rows_in(output("count", *subject, "--by-group", "--format", "csv"))
    output("verify", *subject, "--family", "graphs")
    update("past-63.csv", rows, "group")


def abelian_groups(order: int, multiple: int) -> Iterator[str]:
    """Those of this order whose exponent divides the multiple."""
    for factor in range(order, 1, -1):
        if order % factor == 0 and multiple % factor == 0:
            if factor == order:
                yield f"Z{factor}"
            yield from (f"Z{factor}x{rest}" for rest in abelian_groups(order // factor, factor))


def other_groups(order: int) -> Iterator[tuple[str, str]]:
    """The name and the table of each that is not abelian, from one run of GAP."""
    script = f"""SetPrintFormattingStatus("*stdout*", false);
        for G in AllSmallGroups({order}, IsAbelian, false) do
          Print(IdGroup(G)[2], " ", MultiplicationTable(Elements(G)), "\\n");
        od;"""
    for line in subprocess.check_output(["gap", "-q", "-b"], input=script, text=True).splitlines():
        number, rows = line.split(" ", 1)
        yield f"SmallGroup({order},{number})", rows


def first_stage(text: str) -> str:
    """What the program foresees on one core, for a name or a table."""
    patience = 5  # seconds; an estimate of over a minute mostly comes in the second
    command = [PROGRAM, "rings", "--count", "--table", "-", "--threads", "1", "--shard", "0/1"]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=subprocess.DEVNULL, stderr=pipe) as run:
        assert run.stdin and run.stderr
        run.stdin.write(text.encode())
        run.stdin.close()
        said = ""
        while select.select([run.stderr], [], [], patience)[0]:
            if not (more := os.read(run.stderr.fileno(), 4096)):
                return "past the limit" if run.wait() == 2 else "under a minute"
            said += more.decode()
            if estimate := re.search("will take about ([^;]*);", said):
                run.kill()
                return estimate[1]
        run.kill()
        return f"no estimate within {patience} seconds"


def list_missing() -> None:
    """Of all groups to order 100, and the abelian ones to order 128."""
    complete = {int(row["n"]) for row in table("by-order.csv")}
    single = {row["group"] for row in table("past-63.csv")}
    rows = []
    for n in sorted(set(range(64, 129)) - complete):
        groups = [(name, name) for name in abelian_groups(n, n)]
        groups += other_groups(n) if n <= 100 else []
        rows += [
            {"n": n, "group": name, "first_stage": first_stage(text)}
            for name, text in groups
            if name not in single
        ]
    write_table("past-63-missing.csv", rows)


def main() -> None:
    each = {"orders": add_order, "thorough": add_second_witnesses, "groups": add_group}
    match sys.argv[1:]:
        case ["missing"]:
            list_missing()
        case [task, *items] if task in each:
            for item in items:
                each[task](item)
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
